/** From a change in offsets to the edits and the cursor that the editor gets. */
import type { Tag } from '../../engine/scanner/nesting';
import { type Place, NOWHERE } from '../../engine/text/places';
import { offsetOf, placeOf, textBetween } from '../../engine/text/reader';
import { linesOf } from './layout';
import type { Change, CommandResult, Splice, TextEdit } from './request';

/** A change that leaves the cursor on a tag's name, which no splice comes before. */
export function atName(tag: Tag, splices: Splice[]): Change {
  return { splices: [{ from: tag.start, to: tag.start, text: '' }].concat(splices), cursor: 1 };
}

/** A cursor of -1 stays on its character. */
function cursorAfter(change: Change, place: Place): Place {
  if (change.cursor >= 0) {
    const start = placeOf(change.splices[0].from);
    const text = change.splices[0].text;
    const lines = linesOf(text.slice(0, change.cursor));
    if (lines.length === 1) return { row: start.row, column: start.column + change.cursor };
    return { row: start.row + lines.length - 1, column: lines[lines.length - 1].length };
  }
  const offset = offsetOf(place);
  let column = place.column;
  for (const splice of change.splices) {
    if (placeOf(splice.from).row !== place.row || splice.from >= offset) continue;
    const kept =
      offset >= splice.to
        ? splice.text.length
        : Math.min(offset - splice.from, splice.text.length - 1);
    column += kept - (Math.min(offset, splice.to) - splice.from);
  }
  return { row: place.row, column };
}

function editsOf(change: Change): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let index = change.splices.length - 1; index >= 0; index--) {
    const splice = change.splices[index];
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

export function resultOf(change: Change, place: Place): CommandResult {
  return { edits: editsOf(change), cursor: cursorAfter(change, place), failure: '' };
}

export function failed(failure: string): CommandResult {
  return { edits: [], cursor: NOWHERE, failure };
}
