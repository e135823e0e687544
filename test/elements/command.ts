import { planCommand } from '../../ts-src/elements/engine/commands';
import type { CommandName, CommandResult, PlaceRange } from '../../ts-src/elements/engine/request';
import { setBuffer } from '../../ts-src/host/buffer';

export const INDENTING = { shiftwidth: 2, tabstop: 8, spaces: true };

/** Makes a text with a `‸` the buffer. Returns its lines and the place of the mark. */
export function openMarked(marked: string) {
  const lines = marked.replace('‸', '').split('\n');
  const above = marked.slice(0, marked.indexOf('‸')).split('\n');
  setBuffer(lines);
  return { lines, place: { row: above.length - 1, column: above[above.length - 1].length } };
}

/** Edits the lines. Returns the new text, or `! ` and the failure. */
export function outcome(lines: string[], { edits, failure }: CommandResult): string {
  if (failure) return `! ${failure}`;
  for (const { from, to, lines: added } of edits) {
    const text =
      lines[from.row].slice(0, from.column) + added.join('\n') + lines[to.row].slice(to.column);
    lines.splice(from.row, to.row - from.row + 1, ...text.split('\n'));
  }
  return lines.join('\n');
}

/**
 * `command` is a name with an argument, if any. A count may stand in front, or `%` for the range
 * from the mark up to the offset `end`.
 */
export function runCommand(
  filetype: string,
  marked: string,
  command: string,
  end = Infinity,
): string {
  const { lines, place } = openMarked(marked);
  const [, prefix, name, argument] = /^(%|\d*)(\S+) ?(.*)/s.exec(command) ?? [];
  const above = lines.join('\n').slice(0, end).split('\n');
  const last = { row: above.length - 1, column: above[above.length - 1].length };
  const range = prefix === '%' ? ([place, last] as PlaceRange) : undefined;
  const query = { filetypes: [filetype], timeout: 0, place, argument, range, indenting: INDENTING };
  const count = Number(prefix) || 1;
  return outcome(lines, planCommand({ ...query, command: name as CommandName, count }));
}
