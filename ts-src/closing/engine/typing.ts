/** The entry for closing: what to add to a key that has just been typed. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { blockAround, indentAt } from '../../engine/pairing/layout';
import { newSearch } from '../../engine/pairing/search';
import { surplus } from '../../engine/pairing/way';
import type { Tag } from '../../engine/scanner/nesting';
import { deadlineIn } from '../../engine/text/deadline';
import { setHunks } from '../../engine/text/old-text';
import type { Range } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';
import { closeReader, placeOf, textBetween } from '../../engine/text/reader';
import { UNFINISHED_NAME, readHead } from '../../engine/text/tag-text';
import { readText } from '../../host/buffer';
import { matchEnd } from '../../host/text';
import { type Typed, openElement, tagAtCursor } from './reading';

export type ClosingKey = '>' | '</' | '/' | 'enter';

/**
 * A closer that `</` has completed. `stepped`: it stood after the cursor already, and was stepped
 * over.
 */
interface Completion {
  closer: string;
  stepped: boolean;
}

export interface TypingRequest extends Query {
  key: ClosingKey;
  /** Whether closers come only when `</` asks for them. */
  slashOnly: boolean;
  /** The last closer that this Insert has added, and that is still ahead. */
  added?: string;
  /** The closer that the previous key completed, if it was the `/` of `</`. */
  completed?: Completion;
}

/** What to do to the text. The fields are in the order in which they are done. */
export interface Typing {
  /** The text that goes: before the cursor, less any indents, and after it. */
  erased?: string;
  deleted?: string;
  /** The line's new indent. */
  indent?: string;
  /** The text that comes, before the cursor and after it. */
  typed?: string;
  ahead?: string;
  /** Whether the cursor goes to a new line above, one level deeper. */
  opensLine?: boolean;
  /** The closer that now follows a new opener, be it ours or another plugin's. */
  added?: string;
  completed?: Completion;
}

/** The cursor's line on both sides of it. */
interface Line extends Typed {
  before: string;
  after: string;
  added?: string;
}

interface Opener {
  stem: string;
  closer: string;
  row: number;
}

/** A closer is sought over so many blank lines. */
const BLANK_ROWS: number = 5;
/** The rest of a closer, which some put on two lines. */
const NAME_AND_BRACKET: RegExp = /^([^\s<>]*)[ \n]?>$/;
/**
 * These look like tags and get no closer: `<T>` mostly begins `<T>(a: T) => T`, and `<https://a.b>`
 * is a link in Markdown.
 */
const NO_ELEMENT: RegExp = /^<[A-Z]>$|^<[^ >]*(?::\/\/|@\w+\.)/;

function openerOf(tag: Tag): Opener {
  const { stem, code } = readHead(textBetween(tag.start, tag.end));
  const closer = `</${stem}${UNFINISHED_NAME.test(stem) ? code : ''}>`;
  return { stem, closer, row: placeOf(tag.start).row };
}

function blockOf({ language, cursor }: Line, { row }: Opener): Range {
  return blockAround(newSearch(language, 0), { from: row, to: cursor.row + 1 }, true);
}

/**
 * Openers less closers of this name, in the indented block around the opener. Below 0, there are
 * closers to spare.
 */
function closersLacking(line: Line, opener: Opener): number {
  const { from, to } = blockOf(line, opener);
  return surplus(readText(from, to), opener.stem);
}

/**
 * Whether the new opener has a closer already: one further down that no element around it needs.
 */
function isClosed(line: Line, opener: Opener): boolean {
  const below = `${line.after}\n${readText(line.cursor.row + 1, blockOf(line, opener).to)}`;
  return surplus(below, opener.stem) < 0 && closersLacking(line, opener) <= 0;
}

/**
 * The element's own closer, if that comes next in `rest`. In `<b><b></b>` with the cursor before
 * `</b>`, a closer is still lacking, so that one does not count. One that this Insert has added may
 * stand after white space. `spare` corrects the count for a closer that the key has made or made
 * needless.
 */
function ownCloserIn(line: Line, rest: string, opener: Opener, spare: number): string | undefined {
  if (line.added !== opener.closer)
    return rest.startsWith(opener.closer) && closersLacking(line, opener) + spare <= 0
      ? opener.closer
      : undefined;
  const text = `${rest}\n${readText(line.cursor.row + 1, line.cursor.row + BLANK_ROWS)}`;
  const space = text.slice(0, matchEnd(text, /^\s*/));
  return text.startsWith(opener.closer, space.length) ? space + opener.closer : undefined;
}

/**
 * `</` has become `</b>`, and the user has typed `b>` anyway. That is erased. If it was another
 * name, such as `i>`, the user's name replaces ours.
 */
function afterTypedName(
  { cursor, before }: Line,
  { closer, stepped }: Completion,
): Typing | undefined {
  const isAlone = before.trimStart() === '>' && cursor.row > 0;
  const typed = isAlone ? `${readText(cursor.row - 1, cursor.row)}\n>` : before;
  const rest = typed.slice(typed.lastIndexOf(closer) + closer.length);
  const name = typed.includes(closer) ? NAME_AND_BRACKET.exec(rest)?.[1] : undefined;
  if (name === undefined) return undefined;
  if (closer === `</${name}>`) return { erased: rest };
  return { erased: closer.slice(2) + rest, typed: `${name}>`, ahead: stepped ? closer : undefined };
}

/**
 * What to delete after the cursor: a second `>`, or the `</b>` that we added for a `<b>` which the
 * user has since backspaced over.
 */
function leftOver(line: Line): string {
  const { after, added, cursor } = line;
  if (after.startsWith('>')) return '>';
  if (added === undefined || !after.startsWith(added)) return '';
  const lacking = closersLacking(line, {
    stem: readHead(added).stem,
    closer: added,
    row: cursor.row,
  });
  return lacking < 0 && !line.before.includes(`<${added.slice(2, -1)}`) ? added : '';
}

function afterBracket(line: Line, slashOnly: boolean): Typing | undefined {
  const { cursor, before, after, added } = line;
  // In a <textarea>, `</` completes nothing, so the user has typed the whole closer. The one that
  // we added goes.
  if (added !== undefined && before.endsWith(added))
    return { deleted: ownCloserIn(line, after, { stem: '', closer: added, row: cursor.row }, 0) };
  const tag = slashOnly ? undefined : tagAtCursor(line, '');
  if (!tag) return undefined;
  const deleted = leftOver(line);
  const isBeforeWord = /^(?:\w|[^\t\x20-\x7e])/.test(after.slice(deleted.length));
  if (tag.kind === 'empty' || isBeforeWord || NO_ELEMENT.test(textBetween(tag.start, tag.end)))
    return { deleted };
  const opener = openerOf(tag);
  if (!isClosed(line, opener)) return { deleted, ahead: opener.closer, added: opener.closer };
  return { deleted, added: after.startsWith(opener.closer) ? opener.closer : undefined };
}

/** Where the element's own closer comes next, the typed one takes its place. */
function afterCloserStart(line: Line): Typing | undefined {
  const { before, after } = line;
  const tag = /^[-.:\w]+>/.test(after) ? undefined : openElement(line);
  if (!tag) return undefined;
  const opener = openerOf(tag);
  const bracket = after.startsWith('>') ? '>' : '';
  // If a pairing plugin has added `>`, the text reads `</>`, which counts as a fragment's closer.
  const own = ownCloserIn(
    line,
    after.slice(bracket.length),
    opener,
    Number(bracket !== '' && opener.stem === ''),
  );
  const deleted = bracket + (own ?? '');
  const completed = { closer: opener.closer, stepped: own !== undefined };
  if (!own || before.trimStart() !== '</')
    return { deleted, typed: opener.closer.slice(2), completed };
  return { erased: '</', deleted, indent: indentAt(opener.row), typed: opener.closer, completed };
}

/** `<div />` is not closed in HTML, but a template language does close its own `<x-icon />`. */
function maySelfClose(language: Language, stem: string): boolean {
  return !language.foldsCase || (language.name !== 'html' && /[-.:]/.test(stem));
}

function afterSlash(line: Line): Typing | undefined {
  const tag = tagAtCursor(line, '>');
  if (!tag?.selfClosing) return undefined;
  const opener = openerOf(tag);
  const deleted = `>${opener.closer}`;
  const isOwn =
    line.after.startsWith(deleted) && ownCloserIn(line, opener.closer, opener, 1) !== undefined;
  return isOwn && maySelfClose(line.language, opener.stem) ? { deleted, ahead: '>' } : undefined;
}

function afterEnter(line: Line): Typing | undefined {
  const row = line.cursor.row - 1;
  const column = row < 0 ? 0 : readText(row, row + 1).trimEnd().length;
  const tag = column > 0 ? tagAtCursor({ ...line, cursor: { row, column } }, '') : undefined;
  if (tag?.kind !== 'open') return undefined;
  const opener = openerOf(tag);
  return line.after.startsWith(opener.closer)
    ? { indent: indentAt(opener.row), opensLine: true }
    : undefined;
}

/** Gives nothing if the key is to stay as it is, as after a timeout. */
export function planTyping({
  filetypes,
  timeout,
  place,
  key,
  slashOnly,
  added,
  completed,
}: TypingRequest): Typing | undefined {
  const text = readText(place.row, place.row + 1);
  const line: Line = {
    language: languageFor(filetypes),
    deadline: deadlineIn(timeout),
    cursor: place,
    before: text.slice(0, place.column),
    after: text.slice(place.column),
    added,
  };
  try {
    if (key === '>')
      return (completed && afterTypedName(line, completed)) ?? afterBracket(line, slashOnly);
    if (key === '</') return afterCloserStart(line);
    if (slashOnly) return undefined;
    return key === '/' ? afterSlash(line) : afterEnter(line);
  } catch {
    return undefined;
  } finally {
    setHunks([]);
    closeReader();
  }
}
