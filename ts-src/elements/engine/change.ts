/** A command's change in offsets, and the edits and the cursor that the editor gets for it. */
import type { Tag } from '../../engine/scanner/nesting';
import type { Place } from '../../engine/text/places';
import { offsetOf, placeOf, textBetween } from '../../engine/text/reader';
import type { CommandResult, TextEdit } from './request';
import { linesOf } from './strings';

/** Text to put between two offsets. */
export interface Splice {
  from: number;
  to: number;
  text: string;
}

export interface Change {
  /** Ascending. */
  splices: Splice[];
  /** How far into the first one's new text the cursor goes. Without it, it stays on its character. */
  cursor?: number;
}

export function cut(from: number, to: number): Splice {
  return { from, to, text: '' };
}

/** A change that leaves the cursor on a tag's name, which no splice comes before. */
export function atName(tag: Tag, splices: Splice[]): Change {
  return { splices: [cut(tag.start, tag.start), ...splices], cursor: 1 };
}

/** Where a text ends that is put at a place. */
function placePast(start: Place, text: string): Place {
  const lines = linesOf(text);
  const added = lines.length - 1;
  return { row: start.row + added, column: (added === 0 ? start.column : 0) + lines[added].length };
}

/** Where the character at a place is once the splices are made. */
function followed(place: Place, splices: Splice[]): Place {
  const offset = offsetOf(place);
  let moved = place;
  for (const splice of splices.toReversed()) {
    if (splice.from >= offset) continue;
    const start = placeOf(splice.from);
    if (offset < splice.to) {
      const kept = Math.max(0, Math.min(offset - splice.from, splice.text.length - 1));
      moved = placePast(start, splice.text.slice(0, kept));
    } else {
      const oldEnd = placeOf(splice.to);
      const newEnd = placePast(start, splice.text);
      const shift = moved.row === oldEnd.row ? newEnd.column - oldEnd.column : 0;
      moved = { row: moved.row + newEnd.row - oldEnd.row, column: moved.column + shift };
    }
  }
  return moved;
}

function editsOf(splices: Splice[]): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const splice of splices.toReversed()) {
    const from = placeOf(splice.from);
    const to = placeOf(splice.to);
    const old = textBetween(splice.from, splice.to);
    // A NUL reads as a line feed here, and would come back as one.
    const garbles = splice.text !== '' && linesOf(old).length !== to.row - from.row + 1;
    if (garbles) throw 'the text holds a NUL byte';
    if (old !== splice.text) edits.push({ from, to, lines: linesOf(splice.text) });
  }
  return edits;
}

export function resultOf({ splices, cursor }: Change, place: Place): CommandResult {
  const edits = editsOf(splices);
  if (cursor === undefined) return { edits, cursor: followed(place, splices) };
  return { edits, cursor: placePast(placeOf(splices[0].from), splices[0].text.slice(0, cursor)) };
}

export function failed(failure: string): CommandResult {
  return { edits: [], failure };
}
