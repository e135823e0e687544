/** What an edit did to the tags: which were changed, which came and went, and where the others are. */
import { readLines } from '../../host/buffer';
import { replaceMatches } from '../../host/text';
import type { Ascending } from '../text/ascending';
import { type Hunk, hunkAbove, shiftBelow } from '../text/old-text';
import { NOWHERE, type Place, lineStarts, placeAmong } from '../text/places';
import { type Head, readHead } from '../text/tag-text';
import { type Comparison, compareTexts } from './heads';

/** Something that begins with `<`, before and after. It may yet prove to be no tag. */
export interface TagChange {
  oldPlace: Place;
  newPlace: Place;
  oldText: string;
  newText: string;
  oldHead: Head;
  newHead: Head;
}

/** A comparison with all that is needed to turn its offsets into places. */
interface MappedHunk {
  comparison: Comparison;
  oldStarts: Ascending;
  newStarts: Ascending;
}

export interface Revision {
  hunks: Hunk[];
  changes: TagChange[];
  /** For each `<name`, how many more openers than closers came, less those that went. */
  gained: Map<string, number>;
  /** Whether any tag came or went. */
  structural: boolean;
  mapped: Map<number, MappedHunk[]>;
}

function mapHunk(
  revision: Revision,
  index: number,
  lines: string[],
  comparison: Comparison,
): MappedHunk {
  const oldStarts = lineStarts(revision.hunks[index].before, 0);
  const mapped: MappedHunk = { comparison, oldStarts, newStarts: lineStarts(lines, 0) };
  revision.mapped.set(index, [mapped]);
  return mapped;
}

/** Adds tags to the balances of their names, or with a `sign` of -1 takes them away. @rare */
function tally(revision: Revision, tags: string[], sign: number): void {
  for (const tag of tags) {
    const head = readHead(tag);
    revision.gained.set(
      `<${head.stem}`,
      (revision.gained.get(`<${head.stem}`) ?? 0) + (head.closing ? -sign : sign),
    );
    revision.structural = true;
  }
}

/** Joining lines can run a name and an attribute together. @rare */
function isJoin(hunk: Hunk, before: string, after: string): boolean {
  if (hunk.count >= hunk.before.length) return false;
  return replaceMatches(before, '[ \t\n]+', '') === replaceMatches(after, '[ \t\n]+', '');
}

function compareHunk(revision: Revision, index: number): void {
  const hunk = revision.hunks[index];
  const lines = readLines(hunk.first, hunk.first + hunk.count);
  const before = hunk.before.join('\n');
  const after = lines.join('\n');
  const comparison = compareTexts(before, after, false);
  if (comparison.changes.length > 0 && (hunk.replaced === 1 || isJoin(hunk, before, after))) {
    for (const swap of comparison.changes) {
      comparison.removed.push(swap.oldText);
      comparison.added.push(swap.newText);
      comparison.moved.set(swap.oldOffset, -1);
    }
    comparison.changes = [];
    mapHunk(revision, index, lines, comparison);
  }
  if (comparison.added.length > 0) tally(revision, comparison.added, 1);
  if (comparison.removed.length > 0) tally(revision, comparison.removed, -1);
  if (comparison.changes.length === 0) return;
  const mapped = mapHunk(revision, index, lines, comparison);
  for (const change of comparison.changes) {
    revision.changes.push({
      oldPlace: placeAmong(mapped.oldStarts, hunk.oldFirst, change.oldOffset),
      newPlace: placeAmong(mapped.newStarts, hunk.first, change.newOffset),
      oldText: change.oldText,
      newText: change.newText,
      oldHead: readHead(change.oldText),
      newHead: readHead(change.newText),
    });
  }
}

export function compareHunks(hunks: Hunk[]): Revision {
  const revision: Revision = {
    hunks,
    changes: [],
    gained: new Map(),
    structural: false,
    mapped: new Map(),
  };
  for (let index = 0; index < hunks.length; index++) compareHunk(revision, index);
  return revision;
}

/** Where the `<` that stood at a place stands now, or NOWHERE if that is not certain. */
export function placeNow(revision: Revision, old: Place): Place {
  const index = hunkAbove(old.row);
  if (index < 0) return old;
  const hunk = revision.hunks[index];
  if (old.row >= hunk.oldFirst + hunk.before.length)
    return { row: old.row + shiftBelow(index), column: old.column };
  if (!revision.mapped.has(index)) {
    const lines = readLines(hunk.first, hunk.first + hunk.count);
    mapHunk(revision, index, lines, compareTexts(hunk.before.join('\n'), lines.join('\n'), true));
  }
  const mapped = (revision.mapped.get(index) ?? [])[0];
  const comparison = mapped.comparison;
  let offset = mapped.oldStarts.values[old.row - hunk.oldFirst] + old.column;
  if (offset >= comparison.oldEnd) offset += comparison.shift;
  else if (offset >= comparison.start) offset = comparison.moved.get(offset) ?? -1;
  return offset < 0 ? NOWHERE : placeAmong(mapped.newStarts, hunk.first, offset);
}
