/** Between Visual mode and ranges of places, whose ends are exclusive. */
import type { Place } from '../../engine/text/places';
import { matchEnd } from '../../host/text';
import { col, cursor, ex, g, get, getline, line, options, v, visualmode } from '../../host/vim';
import { byteidx, characterCount, selectmode, setSelectmode } from '../../host/vim-elements';
import type { PlaceRange } from '../engine/request';

/**
 * How many characters the last range held, if it was a selection within one line. `repeated` is set while `.`
 * runs, so that it takes as many again.
 */
export const widths: { last?: number; repeated?: number } = {};

export function afterCharacter(place: Place): Place {
  const text = getline(place.row + 1);
  const column = Math.min(place.column, text.length);
  return { row: place.row, column: column + Math.max(0, matchEnd(text.slice(column), /^./s)) };
}

function placeAt(mark: string): Place {
  return { row: line(mark) - 1, column: Math.min(col(mark) - 1, getline(line(mark)).length) };
}

/** Whether a range spans lines, and leaves only blanks on them. */
export function fillsLines([from, to]: PlaceRange): boolean {
  const rest = getline(from.row + 1).slice(0, from.column) + getline(to.row + 1).slice(to.column);
  return from.row < to.row && /^[ \t]*$/.test(rest);
}

/** What a selection by characters holds, whose ends are at two marks. */
export function heldBy(one: string, other: string): PlaceRange {
  const order = line(one) - line(other) || col(one) - col(other);
  const from = placeAt(order < 0 ? one : other);
  const last = placeAt(order < 0 ? other : one);
  if (options.selection === 'exclusive') return [from, last];
  const takesLineFeed = last.column === getline(last.row + 1).length && last.row + 1 < line('$');
  return [from, takesLineFeed ? { row: last.row + 1, column: 0 } : afterCharacter(last)];
}

/** A repeat of a selection within a line takes as many characters from the cursor, as `.` does. */
export function lineRange(first: number, last: number): PlaceRange {
  widths.last = widths.repeated;
  if (!widths.repeated) {
    const end = { row: last - 1, column: getline(last).length };
    return [{ row: first - 1, column: 0 }, end];
  }
  const from = { row: first - 1, column: col('.') - 1 };
  const rest = getline(first).slice(from.column);
  const length = byteidx(rest, Math.min(widths.repeated, characterCount(rest)));
  return [from, { row: from.row, column: from.column + length }];
}

export function linesFromCursor(count: number): PlaceRange {
  return lineRange(line('.'), Math.min(line('$'), line('.') + count - 1));
}

export function selectedLines(): PlaceRange {
  return lineRange(line("'<"), line("'>"));
}

/** The last selection, or its whole lines if it was not made by characters. */
export function visualRange(): PlaceRange {
  if (visualmode() !== 'v') return selectedLines();
  const [from, to] = heldBy("'<", "'>");
  const text = getline(from.row + 1).slice(from.column, to.column);
  widths.last = from.row === to.row ? characterCount(text) : undefined;
  return [from, to];
}

/**
 * Whether the running command was typed with `'<,'>`. Vim hands over only two line numbers, so plugin.ts
 * looks at the command line. Without CmdlineLeave we guess: `:` in Visual mode sets v:operator, and puts the
 * cursor at the selection's start.
 */
export function takeSelectionMarks(): boolean {
  const guess = v.operator === ':' && line('.') === line("'<") && col('.') <= col("'<");
  const given = get(g, '_tagalong_marks', guess);
  // A command that a script runs next has no command line of its own.
  if ('_tagalong_marks' in g) g._tagalong_marks = false;
  return given;
}

export function commandRange(first: number, last: number): PlaceRange {
  const selected = takeSelectionMarks() && first === line("'<") && last === line("'>");
  return selected ? visualRange() : lineRange(first, last);
}

/** With "cmd" in 'selectmode', `v` and `gv` would start Select mode, where a key replaces the text. */
export function startVisual(keys: string): void {
  const before = selectmode;
  setSelectmode('');
  ex(`normal! ${keys}`);
  setSelectmode(before);
}

/** With 'selection' "old", no selection starts or ends on a line break, so those are left out. */
export function selectable([from, to]: PlaceRange): PlaceRange {
  if (options.selection !== 'old') return [from, to];
  while (from.row < to.row && from.column >= getline(from.row + 1).length)
    from = { row: from.row + 1, column: 0 };
  while (from.row < to.row && to.column === 0)
    to = { row: to.row - 1, column: getline(to.row).length };
  return [from, to];
}

export function select(from: Place, to: Place): void {
  // Only in Visual mode can the cursor stand on a line's end.
  startVisual('v');
  cursor(from.row + 1, from.column + 1);
  ex('normal! o');
  if (options.selection === 'exclusive') cursor(to.row + 1, to.column + 1);
  else if (to.column > 0) cursor(to.row + 1, to.column);
  else cursor(to.row, getline(to.row).length + 1);
}
