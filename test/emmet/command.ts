import { planEmmet } from '../../ts-src/emmet/engine/commands';
import { INDENTING, openMarked, outcome } from '../elements/command';

export function runCommand(
  filetype: string,
  marked: string,
  command: string,
  everyLine = false,
): string {
  const { lines, place } = openMarked(marked);
  const [, action, argument] = /^(\S+) ?(.*)/s.exec(command) ?? [];
  const end = { row: lines.length - 1, column: lines[lines.length - 1].length };
  const range = everyLine ? [{ row: 0, column: 0 }, end] : [];
  const request = { filetypes: [filetype], timeout: 0, place, action, argument, range };
  return outcome(lines, planEmmet({ ...request, indenting: INDENTING, aliases: [] }).result);
}
