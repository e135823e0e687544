/** What the scanner makes of the text up to the cursor. What follows may not be written yet, so it is cut off. */
import { isOutermost, startAbove } from '../../elements/engine/starts';
import { scanToPlace, startForTag } from '../../elements/engine/tag-at';
import type { Language } from '../../engine/languages/language';
import type { Tag } from '../../engine/scanner/nesting';
import type { Scan } from '../../engine/scanner/scan';
import type { Start } from '../../engine/scanner/start';
import type { Deadline } from '../../engine/text/deadline';
import { setHunks } from '../../engine/text/old-text';
import type { Place } from '../../engine/text/places';
import { offsetOf } from '../../engine/text/reader';
import { lineCount, readText } from '../../host/buffer';

export interface Typed {
  language: Language;
  deadline: Deadline;
  cursor: Place;
}

/**
 * In `<a title="<b>`, the quote is not closed yet, and the scanner would take it for plain text.
 * These are added after the cursor, to end any such value, string or pattern.
 */
const QUOTES: string = ' "\'`]/';
/** If the open element is not found, the search starts again this many times as far up. */
const GROWTH: number = 4;

/** Reads as if the text ended at the cursor with `ending`, and seeks the tag that holds the last typed byte. */
function scanToCursor({ language, deadline, cursor }: Typed, start: Start, ending: string): Scan {
  const { row, column } = cursor;
  const last = readText(row, row + 1).slice(0, column) + ending + QUOTES;
  setHunks([
    { first: row, count: lineCount() - row, oldFirst: row, before: [last], replaced: false },
  ]);
  const scan = scanToPlace(language, start, { row, column: column - 1 }, deadline);
  setHunks([]);
  return scan;
}

/** The opener or the empty tag that ends at the cursor, once `ending` is added. It must stand in the page itself. */
export function tagAtCursor(typed: Typed, ending: string): Tag | undefined {
  const { language, cursor } = typed;
  const tag = scanToCursor(typed, startForTag(language, cursor.row), ending).sought.at(0);
  if (tag?.end !== offsetOf(cursor) + ending.length || tag.kind === 'close') return undefined;
  return tag.realm === 'markup' && tag.jsx === language.jsx ? tag : undefined;
}

/**
 * The innermost element that is still open at a closer. In `<li>a<li>b</li></`, the first `<li>` is
 * not, since the second has ended it.
 */
function innermostOpener({ tags }: Scan, closer: Tag, language: Language): Tag | undefined {
  const openers = tags
    .filter(({ kind }) => kind === 'open')
    .sort((one, other) => other.start - one.start);
  return openers.find((tag, index) => {
    // In `{% if a %}<b>{% else %}</`, the `<b>` is open only in the other branch.
    const isMet = tag.nest !== closer.nest || tag.start <= closer.reach;
    const isEnded =
      index > 0 && openers[index - 1].key === tag.key && language.omittedClosers.includes(tag.key);
    return tag.partner === undefined && tag.reach > closer.start && isMet && !isEnded;
  });
}

/** The element that the `</` before the cursor would close. */
export function openElement(typed: Typed): Tag | undefined {
  const { language, cursor } = typed;
  for (let row = cursor.row; ;) {
    const start = startAbove(language, row, cursor.row);
    // No element has this name, so the closer ends none.
    const scan = scanToCursor(typed, start, 'x:_>');
    const closer = scan.sought.at(0);
    if (closer?.kind !== 'close' || closer.realm === 'string' || closer.realm === 'comment')
      return undefined;
    const opener = innermostOpener(scan, closer, language);
    const isSure =
      opener !== undefined && (opener.nest !== closer.nest || opener.strays === closer.strays);
    if (isSure || isOutermost(language, start, closer.strays))
      return closer.realm === 'markup' || language.rawNames.includes(opener?.key ?? '')
        ? opener
        : undefined;
    row = cursor.row - 1 - (cursor.row - start.row) * GROWTH;
  }
}
