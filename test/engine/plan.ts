import type { Bond } from '../../ts-src/engine/bonds';
import { planRenames } from '../../ts-src/engine/rename';
import { setBuffer } from '../../ts-src/host/buffer';

/** The plan for an edit that turned some lines, from `first` on, into `count` of the buffer's. */
export function planForLines(
  filetype: string,
  first: number,
  count: number,
  before: string[],
  bonds: Bond[],
) {
  return planRenames({
    filetypes: filetype.split('.'),
    timeout: 0,
    hunks: [{ first, count, oldFirst: first, before, replaced: 0 }],
    bonds,
    noted: { row: -1, column: 0 },
  });
}

/** The plan for an edit that turned one text into another. */
export function planFor(filetype: string, before: string, after: string) {
  const lines = after.split('\n');
  setBuffer(lines);
  return planForLines(filetype, 0, lines.length, before.split('\n'), []);
}

/** The text once the plan's edits are made. */
export function followed(filetype: string, before: string, after: string): string {
  const { edits, failure } = planFor(filetype, before, after);
  if (failure !== '') throw new Error(failure);
  const lines = after.split('\n');
  for (const { row, column, oldName, newName } of edits.sort((a, b) => b.column - a.column)) {
    lines[row] = lines[row].slice(0, column) + newName + lines[row].slice(column + oldName.length);
  }
  return lines.join('\n');
}
