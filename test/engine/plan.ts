import { planRenames } from '../../ts-src/bundles/engine';
import { setBuffer } from '../../ts-src/host/buffer';
import { requestFor } from '../parsers/ours';

/** The plan for an edit that turned one text into another. */
export function planFor(filetype: string, before: string, after: string) {
  const lines = after.split('\n');
  setBuffer(lines);
  return planRenames(requestFor(filetype, 0, lines.length, before.split('\n')));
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
