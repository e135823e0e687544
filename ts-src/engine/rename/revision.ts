/**
 * What an edit did to the tags: which were changed, which came and went, and where the others are.
 * This needs no search, so an edit that changes no head costs none.
 */
import { readLines } from '../../host/buffer';
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import type { Ascending } from '../text/ascending';
import { type Hunk, hunkAbove, shiftBelow } from '../text/old-text';
import { type Place, type Range, lineStarts, placeAmong } from '../text/places';
import { type Head, readHead } from '../text/tag-text';
import { alignHeads } from './alignment';
import { MARGIN, differingRange } from './difference';
import { headsOf, skeleton, textFrom } from './heads';

/**
 * A head that kept its place, and got another name or lost or gained a `>`. Nothing has been scanned yet, so
 * it may only look like a tag, as in `a <b`.
 */
export interface TagChange {
  oldPlace: Place;
  newPlace: Place;
  /** The text from its `<` on. */
  oldText: string;
  newText: string;
  oldHead: Head;
  newHead: Head;
  /** Whether its name or its slash differs. */
  renamed: boolean;
}

/** Where a hunk's heads went. Offsets count from its start. */
interface Moves {
  /** The old text is unchanged before this range, and is moved by `shift` after it. */
  range: Range;
  shift: number;
  /** The new offsets of the heads in the range, by their old ones. */
  moved: Map<number, number>;
  oldStarts: Ascending;
  newStarts: Ascending;
}

export interface Revision {
  language: Language;
  hunks: Hunk[];
  changes: TagChange[];
  /** For each `<name`, the change in openers minus closers. Adding a `<b>` or deleting a `</b>` gives 1. */
  gained: Map<string, number>;
  /** Whether any tag came or went. */
  structural: boolean;
  /** By the hunk's index. */
  moves: Map<number, Moves>;
}

const FEW_LINES: number = 100;

export function tagChange(
  oldPlace: Place,
  oldText: string,
  newPlace: Place,
  newText: string,
): TagChange {
  const oldHead = readHead(oldText);
  const newHead = readHead(newText);
  const renamed =
    oldHead.stem !== newHead.stem ||
    oldHead.code !== newHead.code ||
    oldHead.closing !== newHead.closing;
  return { oldPlace, newPlace, oldText, newText, oldHead, newHead, renamed };
}

/** Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare */
function tally(revision: Revision, text: string, sign: number): void {
  const head = readHead(text);
  const key = `<${head.stem}`;
  revision.gained.set(key, (revision.gained.get(key) ?? 0) + (head.closing ? -sign : sign));
  revision.structural = true;
}

/** Joining lines can run a name and an attribute together. @rare */
function isJoin(before: string, after: string): boolean {
  return before.replace(/[ \t\n]+/g, '') === after.replace(/[ \t\n]+/g, '');
}

/** `always` asks for the moves even where no head has changed. */
function compareHunk(revision: Revision, index: number, always: boolean): void {
  const hunk = revision.hunks[index];
  const lines = readLines(hunk.first, hunk.first + hunk.count);
  let was = hunk.before.join('\n');
  let is = lines.join('\n');
  const shift = is.length - was.length;
  const range = was.length > MARGIN ? differingRange(was, is) : { from: 0, to: was.length };
  was = was.slice(range.from, range.to);
  is = is.slice(range.from, range.to + shift);
  const oldBare = skeleton(was);
  const newBare = skeleton(is);
  if (oldBare === newBare && !always) return;

  const before = headsOf(revision.language, was, oldBare, range.from);
  const after = headsOf(revision.language, is, newBare, range.from);
  const oldStarts = lineStarts(hunk.before, 0);
  const newStarts = lineStarts(lines, 0);
  const moved = new Map<number, number>();
  revision.moves.set(index, { range, shift, moved, oldStarts, newStarts });
  const { olds, news, shared } = alignHeads(before, after, moved);
  const swapped = hunk.replaced || (hunk.count < hunk.before.length && isJoin(was, is));
  const went = olds.slice(shared);
  const came = news.slice(shared);
  for (const [nth, from] of olds.slice(0, shared).entries()) {
    const to = news[nth];
    const same = before.marks[from] === after.marks[to];
    if (swapped && !same) {
      went.push(from);
      came.push(to);
      continue;
    }
    moved.set(before.offsets[from], after.offsets[to]);
    if (same) continue;
    const oldPlace = placeAmong(oldStarts, hunk.oldFirst, before.offsets[from]);
    const newPlace = placeAmong(newStarts, hunk.first, after.offsets[to]);
    revision.changes.push(
      tagChange(oldPlace, textFrom(before, from), newPlace, textFrom(after, to)),
    );
  }
  for (const gone of went) tally(revision, textFrom(before, gone), -1);
  for (const come of came) tally(revision, textFrom(after, come), 1);
}

export function compareHunks(language: Language, hunks: Hunk[]): Revision {
  const revision: Revision = {
    language,
    hunks,
    changes: [],
    gained: new Map(),
    structural: false,
    moves: new Map(),
  };
  for (let index = 0; index < hunks.length; index++) compareHunk(revision, index, false);
  return revision;
}

/** Where the `<` that stood at a place stands now, if that is certain. */
export function placeNow(revision: Revision, old: Place): Place | undefined {
  const index = hunkAbove(old.row);
  if (index < 0) return old;
  const hunk = revision.hunks[index];
  if (old.row >= hunk.oldFirst + hunk.before.length)
    return { row: old.row + shiftBelow(index), column: old.column };
  if (!revision.moves.has(index)) compareHunk(revision, index, true);
  const moves = revision.moves.get(index);
  if (!moves) return undefined;
  const { range, shift, moved, oldStarts, newStarts } = moves;
  const was = oldStarts.values[old.row - hunk.oldFirst] + old.column;
  const is = was >= range.to ? was + shift : was >= range.from ? moved.get(was) : was;
  return is === undefined ? undefined : placeAmong(newStarts, hunk.first, is);
}

/** Whether a few lines have changed, and the only tags that came or went are whole elements. */
export function addsOnlyElements({
  filetypes,
  hunks,
}: {
  filetypes: string[];
  hunks: Hunk[];
}): boolean {
  if (hunks.some((hunk) => hunk.count > FEW_LINES)) return false;
  const { changes, structural } = compareHunks(languageFor(filetypes), hunks);
  return changes.length === 0 && !structural;
}
