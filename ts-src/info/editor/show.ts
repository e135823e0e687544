/** `:TagalongInfo` answers "why did it not rename?". */
import { describe } from '../engine/describe';
import { bufferQuery, engineName, runEngine } from '../../editor/engine';
import { LISTENERS } from '../../editor/features';
import { combination, isEnabled, isExcluded } from '../../editor/filetypes';
import { mappedKeys } from '../../editor/keys/keys';
import {
  additionalFiletypes,
  closingMode,
  flag,
  excludedFiletypes,
  wantsWatch,
} from '../../editor/settings';
import { type State, bufferState, isLive } from '../../editor/tracking/state';
import { VERSION } from '../../host/constants';
import {
  b,
  echo,
  exists,
  expand,
  fnameescape,
  get,
  has_key,
  nameOf,
  normalMapping,
  options,
  printf,
  string,
} from '../../host/vim';

const CLOSING = { all: 'on', slash: 'on, for </ alone', none: 'off, by g:tagalong_close' };

function row(label: string, value: string): string {
  return printf('%-12s %s', `${label}:`, value);
}

function watching(state: State): string {
  if (!LISTENERS) return 'no, since this editor does not tell of changes';
  if (state.copy.tooLarge) return 'no, since the buffer is over g:tagalong_watch_max_lines';
  if (!wantsWatch()) return 'no, by g:tagalong_watch or g:tagalong_mappings';
  return isLive(state) ? 'yes, live' : 'yes';
}

function keyNames(): string {
  const names = mappedKeys().map(({ lhs }) => {
    const ours = get(normalMapping(lhs), 'rhs', '').includes('tagalong#Trigger');
    return ours ? lhs : `${lhs} (since remapped)`;
  });
  return names.join(' ') || 'none';
}

function filePattern(): string {
  return expand('%:e') === '' ? fnameescape(expand('%:t')) : `*.${fnameescape(expand('%:e'))}`;
}

/** The line for the vimrc that would turn the plugin on in a buffer like this. */
function remedy(filetype: string): string | undefined {
  if (filetype === '') {
    if (!exists('g:did_load_filetypes')) return 'filetype plugin on   " filetype detection is off';
    return `autocmd BufNewFile,BufRead ${filePattern()} TagalongInit`;
  }
  if (isExcluded(filetype)) {
    const kept = excludedFiletypes().filter((each) => combination(each) !== combination(filetype));
    return `let g:tagalong_excluded_filetype_combinations = ${string(kept)}`;
  }
  if (isEnabled(filetype)) return undefined;
  const wanted = [...additionalFiletypes(), filetype.split('.')[0]];
  return `let g:tagalong_additional_filetypes = ${string(wanted)}`;
}

function bufferRows(): string[] {
  if (!has_key(b, 'tagalong_setup')) {
    const off = row('Buffer', 'off; :TagalongInit turns it on');
    const line = remedy(options.filetype);
    return line ? [off, row('For vimrc', line)] : [off];
  }
  const state = bufferState();
  return [
    row('Buffer', options.modifiable ? 'on' : "on, but not 'modifiable'"),
    row('Watched', watching(state)),
    row('Mapped keys', keyNames()),
    row('Closing', CLOSING[closingMode() ?? 'none']),
    row('Highlight', flag('highlight', false) ? 'on' : 'off, by g:tagalong_highlight'),
    row('Last edit', state.outcome),
  ];
}

export function showInfo(): void {
  const found = runEngine(nameOf(describe), bufferQuery());
  const rows = [
    row('Version', VERSION),
    row('Engine', engineName()),
    row('Language', `${found.language} (filetype "${options.filetype}")`),
    ...bufferRows(),
    row('Tag', found.tag),
    row('Partner', found.partner),
  ];
  echo(rows.join('\n'));
}
