/** Plays edits against the engine, as the editor layer does. */
import { planRename } from '../../ts-src/engine/rename/plan';
import type { RenameRequest } from '../../ts-src/engine/rename/draft';
import type { Hunk } from '../../ts-src/engine/text/old-text';
import { setBuffer } from '../../ts-src/host/buffer';
import { requestFor } from '../harness/engine';

/** One hunk for each changed line if the count of lines is the same, and else one for all. */
function hunksBetween(before: string[], after: string[]): Hunk[] {
  const hunk = (first: number, count: number, old: string[]) => ({
    first,
    count,
    oldFirst: first,
    before: old,
    replaced: false,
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
  return planRename(request);
}

/** The text once the plan's edits are made, and the links for the next. */
export function play(
  filetype: string,
  before: string,
  after: string,
  more: Partial<RenameRequest> = {},
) {
  const { edits, failure, links, habits, outcome } = planFor(filetype, before, after, more);
  if (failure !== undefined) throw new Error(failure);
  const lines = after.split('\n');
  for (const { row, column, bracket, oldName, newName } of edits.sort(
    (a, b) => b.column - a.column,
  )) {
    const start = column - bracket.length;
    if (!lines[row].startsWith(bracket + oldName, start))
      throw new Error(`no ${oldName} at ${row}:${column}`);
    if (oldName === newName) throw new Error(`a needless write at ${row}:${column}`);
    lines[row] = lines[row].slice(0, column) + newName + lines[row].slice(column + oldName.length);
  }
  return { text: lines.join('\n'), links, habits, outcome };
}

/** In a marked text, `[old|new]` is the user's edit and `«old|new»` is what must follow it. */
export function unmark(marked: string) {
  const [edit, follow] = [/\[([^|]*)\|([^\]]*)\]/g, /«([^|]*)\|([^»]*)»/g];
  return {
    before: marked.replace(edit, '$1').replace(follow, '$1'),
    after: marked.replace(edit, '$2').replace(follow, '$1'),
    want: marked.replace(edit, '$2').replace(follow, '$2'),
  };
}

/** Plays each marked text as a command of its own. Gives the texts that result, and the wanted ones. */
export function playAll(filetype: string, steps: string[], more: Partial<RenameRequest> = {}) {
  let carried: Partial<RenameRequest> = {};
  const texts = { got: [] as string[], want: [] as string[] };
  for (const { before, after, want } of steps.map(unmark)) {
    if (before !== (texts.want.at(-1) ?? before)) throw new Error(`no step leads to ${before}`);
    const played = play(filetype, before, after, { ...more, ...carried });
    carried = { links: played.links, habits: played.habits };
    texts.got.push(played.text);
    texts.want.push(want);
  }
  return texts;
}
