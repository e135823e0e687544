/** Between Visual mode and ranges of places, whose ends are exclusive. */
import type { Place } from '../../engine/text/places';
import { matchEnd } from '../../host/text';
import { col, cursor, ex, getline, histget, line, options, visualmode } from '../../host/vim';

export function afterCharacter(place: Place): Place {
  const text = getline(place.row + 1);
  const column = Math.min(place.column, text.length);
  return { row: place.row, column: column + Math.max(0, matchEnd(text.slice(column), '^.')) };
}

/** The last selection. */
export function selectedRange(): Place[] {
  const from = { row: line("'<") - 1, column: Math.min(col("'<") - 1, getline(line("'<")).length) };
  const last = { row: line("'>") - 1, column: col("'>") - 1 };
  const length = getline(last.row + 1).length;
  if (options.selection === 'exclusive')
    return [from, { row: last.row, column: Math.min(last.column, length) }];
  const takesLineFeed = last.column >= length && last.row + 1 < line('$') && visualmode() === 'v';
  return [from, takesLineFeed ? { row: last.row + 1, column: 0 } : afterCharacter(last)];
}

export function lineRange(first: number, last: number): Place[] {
  return [
    { row: first - 1, column: 0 },
    { row: last - 1, column: getline(last).length },
  ];
}

/** The last selection, or its whole lines if it was not made by characters. */
export function visualRange(): Place[] {
  return visualmode() === 'v' ? selectedRange() : lineRange(line("'<"), line("'>"));
}

/** A command's range of just the selected lines means the selection, unless typed as numbers. */
export function commandRange(given: number, first: number, last: number): Place[] {
  if (given === 0) return [];
  const typedLines = matchEnd(histget(':'), "^[^'T]+Tagalong") >= 0;
  const selected = first === line("'<") && last === line("'>") && !typedLines;
  return selected ? visualRange() : lineRange(first, last);
}

export function select(from: Place, to: Place): void {
  // Only in Visual mode can the cursor stand on a line's end.
  ex('normal! v');
  cursor(from.row + 1, from.column + 1);
  ex('normal! o');
  if (options.selection === 'exclusive') cursor(to.row + 1, to.column + 1);
  else if (to.column > 0) cursor(to.row + 1, to.column);
  else cursor(to.row, getline(to.row).length + 1);
}
