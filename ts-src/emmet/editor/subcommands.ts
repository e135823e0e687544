/** `:TagalongEmmet`. */
import { warn } from '../../editor/messages';
import { lineRange, linesFromCursor } from '../../elements/editor/selection';
import { ex, input } from '../../host/vim';
import type { Edit } from '../engine/request';
import { perform } from './commands';
import { mapOnRequest } from './leader';

const SUBCOMMANDS = ['highlight', 'image-size', 'keys', 'link', 'merge', 'quote'];

export function subcommands(_lead: string, _line: string, _position: number): string {
  return SUBCOMMANDS.join('\n');
}

export function runSubcommand(words: string, ranged: boolean, first: number, last: number): void {
  const [name] = words.split(/[ \t]/);
  const argument = words.slice(name.length).trim();
  if (!SUBCOMMANDS.includes(name)) {
    warn(`:TagalongEmmet takes one of ${SUBCOMMANDS.join(', ')}`);
  } else if (name === 'highlight') {
    const filetype = argument || input('Filetype: ');
    const lines = ranged ? lineRange(first, last) : linesFromCursor(1);
    if (filetype !== '') perform(name, filetype, lines);
  } else if (argument !== '') {
    warn(`:TagalongEmmet ${name} takes no argument`);
  } else if (name === 'keys') {
    mapOnRequest();
  } else if (name === 'merge' && !ranged) {
    ex('TagalongJoin');
  } else {
    perform(name as Edit, '', name === 'merge' ? lineRange(first, last) : undefined);
  }
}
