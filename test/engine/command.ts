import { planCommand } from '../../ts-src/elements/engine/commands';
import type { CommandName } from '../../ts-src/elements/engine/request';
import { setBuffer } from '../../ts-src/host/buffer';

/** Runs an element command on a text with a `‸`. Returns the new text, or `! ` and the failure. */
export function runCommand(
  filetype: string,
  marked: string,
  command: string,
  everyLine = false,
): string {
  const lines = marked.replace('‸', '').split('\n');
  const above = marked.slice(0, marked.indexOf('‸')).split('\n');
  const [, name, argument] = /^(\S+) ?(.*)/s.exec(command) ?? [];
  const end = { row: lines.length - 1, column: lines[lines.length - 1].length };
  setBuffer(lines);
  const { edits, failure } = planCommand({
    filetypes: [filetype],
    timeout: 0,
    place: { row: above.length - 1, column: above[above.length - 1].length },
    command: name as CommandName,
    argument,
    range: everyLine ? [{ row: 0, column: 0 }, end] : [],
    indenting: { shiftwidth: 2, tabstop: 8, spaces: 1 },
    aliases: [],
  });
  if (failure !== '') return `! ${failure}`;
  for (const { from, to, lines: added } of edits) {
    const text =
      lines[from.row].slice(0, from.column) + added.join('\n') + lines[to.row].slice(to.column);
    lines.splice(from.row, to.row - from.row + 1, ...text.split('\n'));
  }
  return lines.join('\n');
}
