import { planRenames } from '../../ts-src/engine/rename';
import { setBuffer } from '../../ts-src/host/buffer';

/** The plan for an edit that turned one text into another. */
export function planFor(filetype: string, before: string, after: string) {
  const lines = after.split('\n');
  setBuffer(lines);
  const hunk = {
    first: 0,
    count: lines.length,
    oldFirst: 0,
    before: before.split('\n'),
    replaced: 0,
  };
  return planRenames({
    filetypes: filetype.split('.'),
    timeout: 0,
    hunks: [hunk],
    bonds: [],
    noted: { row: -1, column: 0 },
  });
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
