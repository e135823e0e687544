/** What an edit did to the tags: which were renamed or added, and where the others went. */
import { readLines } from '../host/buffer';
import { tick } from './deadline';
import { type Comparison, compareHunk } from './heads';
import type { Ladder } from './ladder';
import type { Language } from './language';
import { HTML } from './languages';
import { type Hunk, hunkAbove, shiftBelow } from './old-text';
import { NOWHERE, type Place, lineStarts, placeAmong } from './places';

/** Something that begins with `<` and got another name. It may yet prove to be no tag. */
export interface Renaming {
  oldPlace: Place;
  newPlace: Place;
  closing: boolean;
  oldName: string;
  newName: string;
}

export interface Revision {
  renamings: Renaming[];
  /** Whether tags came, went or moved. */
  structural: boolean;
  /** Tags that were added without a partner. */
  added: Place[];
}

/** A comparison with all that is needed to turn its offsets into places. */
interface MappedHunk {
  comparison: Comparison;
  oldStarts: Ladder;
  newStarts: Ladder;
}

let hunks: Hunk[] = [];
let language: Language = HTML;
let mapped: Map<number, MappedHunk[]> = new Map();

function mapHunk(index: number, comparison: Comparison): MappedHunk {
  const hunk = hunks[index];
  const result: MappedHunk = {
    comparison,
    oldStarts: lineStarts(hunk.before, 0),
    newStarts: lineStarts(readLines(hunk.first, hunk.first + hunk.count), 0),
  };
  mapped.set(index, [result]);
  return result;
}

/** Sorting or moving lines leaves the same names in other places. */
function isShuffle(renamings: Renaming[]): boolean {
  const surplus: Map<string, number> = new Map();
  for (const renaming of renamings) {
    const slash = renaming.closing ? '/' : '';
    surplus.set(slash + renaming.oldName, (surplus.get(slash + renaming.oldName) ?? 0) + 1);
    surplus.set(slash + renaming.newName, (surplus.get(slash + renaming.newName) ?? 0) - 1);
  }
  for (const renaming of renamings) {
    if ((surplus.get((renaming.closing ? '/' : '') + renaming.oldName) ?? 0) !== 0) return false;
  }
  return renamings.length > 0;
}

export function forgetRevision(): void {
  hunks = [];
  mapped = new Map();
}

export function compareRevision(changed: Hunk[], bufferLanguage: Language): Revision {
  forgetRevision();
  hunks = changed;
  language = bufferLanguage;
  const renamings: Renaming[] = [];
  const added: Place[] = [];
  let structural = false;
  for (let index = 0; index < hunks.length; index++) {
    tick();
    const hunk = hunks[index];
    const comparison = compareHunk(hunk, bufferLanguage, false);
    structural = structural || comparison.structural;
    if (comparison.changes.length === 0 && comparison.added.length === 0) continue;
    const starts = mapHunk(index, comparison);
    const oldStarts = starts.oldStarts;
    const newStarts = starts.newStarts;
    for (const offset of comparison.added) added.push(placeAmong(newStarts, hunk.first, offset));
    for (const change of comparison.changes) {
      tick();
      renamings.push({
        oldPlace: placeAmong(oldStarts, hunk.oldFirst, change.oldOffset),
        newPlace: placeAmong(newStarts, hunk.first, change.newOffset),
        closing: change.closing,
        oldName: change.oldName,
        newName: change.newName,
      });
    }
  }
  return isShuffle(renamings)
    ? { renamings: [], structural: true, added }
    : { renamings, structural, added };
}

/** Where the `<` that stood at a place stands now, or NOWHERE if that is not certain. */
export function placeNow(old: Place): Place {
  const index = old.row < 0 ? -1 : hunkAbove(old.row);
  if (index < 0 || old.row >= hunks[index].oldFirst + hunks[index].before.length) {
    return { row: old.row + shiftBelow(index), column: old.column };
  }
  const hunk = hunks[index];
  if (!mapped.has(index)) mapHunk(index, compareHunk(hunk, language, true));
  const starts = (mapped.get(index) ?? [])[0];
  const comparison = starts.comparison;
  let offset = starts.oldStarts.rungs[old.row - hunk.oldFirst] + old.column;
  if (offset >= comparison.oldEnd) offset += comparison.shift;
  else if (offset >= comparison.start) offset = comparison.moved.get(offset) ?? -1;
  return offset < 0 ? NOWHERE : placeAmong(starts.newStarts, hunk.first, offset);
}
