/** Plays edits against the engine, as the editor layer does. */
import { planRenames } from '../../ts-src/bundles/engine';
import { planNearby } from '../../ts-src/bundles/near';
import type { RenameRequest } from '../../ts-src/engine/rename/draft';
import type { Link } from '../../ts-src/engine/rename/link';
import type { Hunk } from '../../ts-src/engine/text/old-text';
import { setBuffer } from '../../ts-src/host/buffer';
import { requestFor } from '../parsers/ours';

/** One hunk for each changed line if the count of lines is the same, and else one for all. */
function hunksBetween(before: string[], after: string[]): Hunk[] {
  const hunk = (first: number, count: number, old: string[]) => ({
    first,
    count,
    oldFirst: first,
    before: old,
    replaced: 0,
  });
  if (before.length === after.length)
    return before.flatMap((line, row) => (line === after[row] ? [] : [hunk(row, 1, [line])]));
  const shorter = Math.min(before.length, after.length);
  let [first, last] = [0, 0];
  while (first < shorter && before[first] === after[first]) first++;
  while (first + last < shorter && before.at(-1 - last) === after.at(-1 - last)) last++;
  return [hunk(first, after.length - first - last, before.slice(first, before.length - last))];
}

/** The plan for an edit that turned one text into another. */
export function planFor(
  filetype: string,
  before: string,
  after: string,
  more: Partial<RenameRequest> = {},
) {
  const lines = after.split('\n');
  setBuffer(lines);
  const request = {
    ...requestFor(filetype, 0, 0, []),
    hunks: hunksBetween(before.split('\n'), lines),
    ...more,
  };
  return planNearby(request)[0] ?? planRenames(request);
}

/** The text once the plan's edits are made, and the links for the next. */
export function play(
  filetype: string,
  before: string,
  after: string,
  more: Partial<RenameRequest> = {},
) {
  const { edits, failure, links, outcome } = planFor(filetype, before, after, more);
  if (failure !== '') throw new Error(failure);
  const lines = after.split('\n');
  for (const { row, column, bracket, oldName, newName } of edits.sort(
    (a, b) => b.column - a.column,
  )) {
    const start = column - bracket.length;
    if (!lines[row].startsWith(bracket + oldName, start))
      throw new Error(`no ${oldName} at ${row}:${column}`);
    lines[row] = lines[row].slice(0, column) + newName + lines[row].slice(column + oldName.length);
  }
  return { text: lines.join('\n'), links, outcome };
}

/** Makes each replacement as a command of its own, and gives the text after each. */
export function playAll(filetype: string, text: string, replacements: string[][]): string[] {
  let state = { text, links: [] as Link[] };
  return replacements.map(([old, now]) => {
    if (!state.text.includes(old)) throw new Error(`no ${old} in ${state.text}`);
    state = play(filetype, state.text, state.text.replace(old, now), { links: state.links });
    return state.text;
  });
}
