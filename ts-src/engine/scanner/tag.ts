/** Reads one tag, from its `<` to its `>`. */
import { matchEnd } from '../../host/text';
import { JSX } from '../languages/syntaxes';
import { HTML, languageFor } from '../languages/table';
import { END, charAt, find, findAny, textBetween } from '../text/reader';
import { NAME_ENDERS, SPACES, isName, isNameStart, readHead } from '../text/tag-text';
import { steer } from './blocks';
import { NOT_SPACE, cachedSet, nameKey, readName } from './characters';
import { readDelimiter } from './delimiters';
import { type MarkupFrame, type TagFrame, markupOf } from './frames';
import { skipTypeArguments } from './javascript';
import { type Tag, addTag, addVoidTag } from './nesting';
import { type Scan, enterElement, leave, nextTarget, passCode, passMarkup, topFrame } from './scan';
import { plainTag } from './skip-pattern';

/** A longer tag is read piece by piece. */
export const LOOKAHEAD: number = 600;
const LONGEST_CUT_TAG: number = 2000;
/** The rest of a tag such as `'<a href="' . $user->url . '">'`. The `>` of `->` or `=>` does not end it. */
const REST_OF_CUT_TAG: RegExp = /^(?:[^<>]*[-=]>)*[^<>]*>/;
const MARKUP_TYPE: RegExp = /^[^>]*type=[^ ]*(?:html|te?mpl|handlebars|xml)/i;

/** Whether the `<script>` that begins a text holds JavaScript, and not a template. */
export function isJavaScript(text: string): boolean {
  return !MARKUP_TYPE.test(text.slice(0, 500));
}

export function findRawEnd(markup: MarkupFrame, key: string, from: number): number {
  let close = find('</', from, markup.limit);
  while (close < markup.limit) {
    const nameEnd = close + 2 + key.length;
    const name = nameKey(textBetween(close + 2, nameEnd), markup.language);
    if (name === key && NAME_ENDERS.includes(charAt(nameEnd))) break;
    close = find('</', close + 2, markup.limit);
  }
  return close;
}

function passRawText(scan: Scan, markup: MarkupFrame, tag: Tag): void {
  const close = findRawEnd(markup, tag.key, tag.end);
  markup.position = close;
  if (tag.key === 'script' && isJavaScript(textBetween(tag.start, tag.end)))
    passCode(scan, languageFor(['jsx']), JSX, { from: tag.end, to: close });
  else
    passMarkup(scan, markup.language, markup.realm === 'string' ? 'string' : 'text', {
      from: tag.end,
      to: close,
    });
}

/** Hands a tag to the markup that it stands in, which must be the top frame. */
function finishTag(scan: Scan, tag: Tag, end: number, selfClosing: boolean): void {
  const markup = markupOf(topFrame(scan));
  const language = markup.language;
  tag.end = end;
  markup.position = end;
  tag.selfClosing = selfClosing && tag.kind === 'open';
  if (tag.selfClosing) tag.kind = 'empty';
  scan.tags.push(tag);
  scan.tagsByStart.set(tag.start, tag);
  if (nextTarget(scan, tag.start) < end) scan.sought.push(tag);
  if (language.controlPrefix !== undefined && tag.key.startsWith(language.controlPrefix)) {
    addTag(markup.controls, tag);
    if (language.blocks)
      steer(markup.nest, textBetween(tag.start, tag.nameEnd + 1), language.blocks);
  } else if (tag.kind === 'open' && language.voidNames.includes(tag.key)) {
    addVoidTag(markup.nest, tag);
  } else {
    addTag(markup.nest, tag);
    if (tag.kind !== 'open') return;
    const verbatim = language.verbatimAttribute;
    if (language.rawNames.includes(tag.key)) passRawText(scan, markup, tag);
    else if (verbatim !== undefined && find(verbatim, tag.nameEnd, end) < end)
      markup.verbatimEnd = findRawEnd(markup, tag.key, end);
  }
}

/**
 * Gives up a tag that has no `>`, such as a half-typed `<div`. But in `'<a href="' . $url . '">'` it is only
 * the string that ends, so an opener that a string or a comment cuts off still counts.
 */
function leaveUnfinished(scan: Scan, frame: TagFrame, resume: number): void {
  const tag = frame.tag;
  leave(scan, frame, resume);
  const cutOff = frame.quote !== undefined || resume >= frame.limit;
  if (frame.realm === 'markup' || frame.realm === 'text' || tag.kind !== 'open' || !cutOff) return;
  const rest = textBetween(tag.nameEnd, tag.nameEnd + LONGEST_CUT_TAG);
  const end = matchEnd(rest, REST_OF_CUT_TAG);
  if (end >= 0 || (frame.realm === 'string' && tag.nameEnd < frame.limit))
    finishTag(scan, tag, frame.limit, end > 1 && rest.charAt(end - 2) === '/');
}

/** The name of a tag such as `<{{ name }}>`. @rare */
function readCodeName(text: string): string | undefined {
  const { stem } = readHead(text);
  return isName(stem) ? stem : undefined;
}

function newTag(markup: MarkupFrame, start: number, closing: boolean, name: string): Tag {
  const nameEnd = start + (closing ? 2 : 1) + name.length;
  return {
    realm: markup.realm,
    kind: closing ? 'close' : 'open',
    selfClosing: false,
    key: nameKey(name, markup.language),
    start,
    nameEnd,
    end: nameEnd,
    jsx: markup.language.jsx,
    nest: markup.nest.id,
    ambiguous: false,
    reach: END,
    strays: markup.nest.strays,
    blocks: markup.nest.conditionals.length,
  };
}

/** If a tag begins at the `<` at `start`, enters it, to read it piece by piece. */
export function enterTag(scan: Scan, markup: MarkupFrame, start: number): boolean {
  const ahead = textBetween(start, Math.min(start + LOOKAHEAD, markup.limit));
  const language = markup.language;
  const closing = ahead.startsWith('</');
  const first = ahead.charAt(closing ? 2 : 1);
  const code = '<{$'.includes(first) ? readCodeName(ahead) : undefined;
  if (!code && !isNameStart(first) && !(language.jsx && first === '>')) return false;
  const name = code ?? readName(start + (closing ? 2 : 1), markup.limit);
  const tag = newTag(markup, start, closing, name);
  const hasTypes = language.jsx && charAt(tag.nameEnd) === '<';
  scan.frames.push({
    kind: 'tag',
    realm: markup.realm,
    language,
    position: hasTypes ? skipTypeArguments(tag.nameEnd) : tag.nameEnd,
    limit: markup.limit,
    markup,
    tag,
    valueStart: 0,
  });
  return true;
}

/** The same, but a plain tag is read at once. */
export function readTag(scan: Scan, markup: MarkupFrame, start: number): boolean {
  const ahead = textBetween(start, Math.min(start + LOOKAHEAD, markup.limit));
  const length = matchEnd(ahead, plainTag(markup.language));
  if (length < 0 || nextTarget(scan, start + 1) < start + length)
    return enterTag(scan, markup, start);
  const closing = ahead.charAt(1) === '/';
  const name = ahead.slice(closing ? 2 : 1, matchEnd(ahead, /^..[-.:\w]*/));
  finishTag(
    scan,
    newTag(markup, start, closing, name),
    start + length,
    ahead.charAt(length - 2) === '/',
  );
  return true;
}

function stepInValue(scan: Scan, frame: TagFrame, quote: string): void {
  const language = frame.language;
  const stops = cachedSet(quote + frame.markup.stops.inValue);
  const hit = findAny(stops, frame.position, frame.limit);
  if (hit >= frame.limit) {
    leaveUnfinished(scan, frame, frame.valueStart);
  } else if (charAt(hit) === quote) {
    frame.quote = undefined;
    frame.position = hit + 1;
    passMarkup(scan, language.jsx ? HTML : language, 'text', { from: frame.valueStart, to: hit });
  } else if (!readDelimiter(scan, frame, hit)) {
    frame.position = hit + 1;
  }
}

function beginValue(scan: Scan, frame: TagFrame, equals: number): void {
  const start = findAny(NOT_SPACE, equals + 1, frame.limit);
  const first = charAt(start);
  if (first === '"' || first === "'") {
    frame.quote = first;
    frame.valueStart = start + 1;
    frame.position = start + 1;
    stepInValue(scan, frame, first);
  } else if (first === '<' && frame.language.jsx) {
    frame.position = start;
    enterElement(scan, frame, start);
  } else {
    // A slash at the end of an unquoted value belongs to the value.
    const code = frame.language.jsx ? '{`' : frame.markup.stops.inTag;
    frame.position = findAny(cachedSet(`${SPACES}<>${code}`), start, frame.limit);
  }
}

export function stepInTag(scan: Scan, frame: TagFrame): void {
  if (frame.quote !== undefined) return stepInValue(scan, frame, frame.quote);
  const hit = findAny(cachedSet(`<>=${frame.markup.stops.inTag}`), frame.position, frame.limit);
  const character = hit < frame.limit ? charAt(hit) : '';
  if (character === '=') {
    beginValue(scan, frame, hit);
  } else if (character === '>' || (character === '/' && charAt(hit + 1) === '>')) {
    const end = character === '>' ? hit + 1 : hit + 2;
    scan.frames.pop();
    finishTag(scan, frame.tag, end, end - 1 > frame.position && charAt(end - 2) === '/');
  } else if (character === '' || !readDelimiter(scan, frame, hit)) {
    if (character === '' || character === '<') leaveUnfinished(scan, frame, hit);
    else frame.position = hit + 1;
  }
}
