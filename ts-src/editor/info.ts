/** `:TagalongInfo` answers "why did it not rename?". */
import { describe } from '../engine/describe';
import { VERSION } from '../host/constants';
import { echo, get, nameOf, normalMapping, options, printf } from '../host/vim';
import { bufferQuery, engineName, runEngine } from './engine';
import { LISTENERS } from './features';
import { flag, wantsWatch } from './settings';
import { type State, bufferState, hasState } from './state';

function row(label: string, value: string): string {
  return printf('%-12s %s', `${label}:`, value);
}

function watching(state: State): string {
  if (!LISTENERS) return 'no, since this editor does not tell of changes';
  if (state.mirror.tooLarge) return 'no, since the buffer is over g:tagalong_watch_max_lines';
  if (!wantsWatch()) return 'no, by g:tagalong_watch or g:tagalong_mappings';
  return flag('live', false) ? 'yes, live' : 'yes';
}

function mappedKeys(state: State): string {
  const names: string[] = [];
  for (const key of state.keys) {
    const ours = get(normalMapping(key.lhs), 'rhs', '').includes('tagalong#Trigger');
    names.push(ours ? key.lhs : `${key.lhs} (since remapped)`);
  }
  return names.length === 0 ? 'none' : names.join(' ');
}

function bufferRows(): string[] {
  if (!hasState() || !bufferState().on) return [row('Buffer', 'off; :TagalongInit turns it on')];
  const state = bufferState();
  return [
    row('Buffer', options.modifiable ? 'on' : "on, but not 'modifiable'"),
    row('Watched', watching(state)),
    row('Mapped keys', mappedKeys(state)),
    row('Last edit', state.outcome),
  ];
}

export function showInfo(): void {
  const found = runEngine(nameOf(describe), bufferQuery());
  const plugin = [
    row('Version', VERSION),
    row('Engine', engineName()),
    row('Language', `${found.language} (filetype "${options.filetype}")`),
  ];
  echo(
    plugin
      .concat(bufferRows())
      .concat([row('Tag', found.tag), row('Partner', found.partner)])
      .join('\n'),
  );
}
