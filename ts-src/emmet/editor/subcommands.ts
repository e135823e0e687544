/** `:TagalongEmmet`. */
import { warn } from '../../editor/messages';
import { lineRange } from '../../elements/editor/selection';
import { ex, input, line } from '../../host/vim';
import { matchGroups } from '../../host/vim-emmet';
import type { Action } from '../engine/request';
import { perform } from './commands';
import { mapOnRequest } from './leader';

const SUBCOMMANDS: string[] = ['highlight', 'image-size', 'keys', 'link', 'merge', 'quote'];

export function subcommands(_lead: string, _line: string, _position: number): string {
  return SUBCOMMANDS.join('\n');
}

export function runSubcommand(words: string, ranged: boolean, first: number, last: number): void {
  const parts = matchGroups(words, '^(\\S*)\\s*(.{-})\\s*$');
  const name = parts[1];
  if (!SUBCOMMANDS.includes(name)) {
    warn(`:TagalongEmmet takes one of ${SUBCOMMANDS.join(', ')}`);
  } else if (name === 'highlight') {
    const filetype = parts[2] === '' ? input('Filetype: ') : parts[2];
    const lines = ranged ? lineRange(first, last) : lineRange(line('.'), line('.'));
    if (filetype !== '') perform(name, filetype, lines);
  } else if (parts[2] !== '') {
    warn(`:TagalongEmmet ${name} takes no argument`);
  } else if (name === 'keys') {
    mapOnRequest();
  } else if (name === 'merge' && !ranged) {
    ex('TagalongJoin');
  } else {
    perform(name as Action, '', name === 'merge' ? lineRange(first, last) : []);
  }
}
