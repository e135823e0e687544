/** Reads one tag, from its `<` to its `>`. */
import { lowerAscii } from '../host/text';
import { matches, steer } from './blocks';
import {
  NAME_ENDERS,
  NOT_SPACE,
  SPACES,
  cachedSet,
  readName,
  isNameStart,
  nameKey,
} from './characters';
import { tick } from './deadline';
import { readDelimiter } from './delimiters';
import {
  type MarkupFrame,
  type TagFrame,
  enterElement,
  frames,
  leave,
  passCode,
  passMarkup,
} from './frames';
import { HTML, languageFor } from './languages';
import { type Tag, addTag } from './nesting';
import { charAt, find, findAny, textBetween } from './reader';
import { nextSpot } from './spots';
import { JSX } from './syntaxes';

/** The tags that hold a spot, in the order in which they ended. */
export const soughtTags: Tag[] = [];

export function forgetSoughtTags(): void {
  while (soughtTags.length > 0) soughtTags.pop();
}

/** Skips the `<Row>` of `<List<Row> rows={rows}>`. */
function skipTypeArguments(from: number, limit: number): number {
  let depth = 1;
  let position = from + 1;
  while (depth > 0) {
    const hit = findAny(cachedSet('<>/'), position, limit);
    if (hit >= limit || charAt(hit) === '/') return from;
    if (charAt(hit) === '<') depth++;
    else if (charAt(hit - 1) !== '=') depth--;
    if (depth > 8) return from;
    position = hit + 1;
  }
  return position;
}

function findRawEnd(markup: MarkupFrame, key: string, from: number): number {
  let close = find('</', from, markup.limit);
  while (close < markup.limit) {
    const nameEnd = close + 2 + key.length;
    const name = nameKey(textBetween(close + 2, nameEnd), markup.language);
    if (name === key && NAME_ENDERS.includes(charAt(nameEnd))) break;
    tick();
    close = find('</', close + 2, markup.limit);
  }
  return close;
}

function passRawText(markup: MarkupFrame, tag: Tag): void {
  const close = findRawEnd(markup, tag.key, tag.end);
  const attributes = textBetween(tag.nameEnd, Math.min(tag.end, tag.nameEnd + 500));
  if (
    tag.key === 'script' &&
    !matches(lowerAscii(attributes), 'type\\=[^ ]*%(html|te?mpl|handlebars|xml)')
  ) {
    passCode(markup, languageFor(['jsx']), JSX, tag.end, close, close);
  } else {
    passMarkup(markup, markup.language, tag.end, close, close);
  }
}

function finishTag(markup: MarkupFrame, tag: Tag, end: number, selfClosing: boolean): void {
  const language = markup.language;
  tag.end = end;
  markup.position = end;
  if (tag.kind === 'open' && (selfClosing || language.voidNames.includes(tag.key)))
    tag.kind = 'empty';
  if (nextSpot(tag.start) < end) soughtTags.push(tag);
  if (language.controlPrefix !== '' && tag.key.startsWith(language.controlPrefix)) {
    addTag(markup.controls, tag);
    steer(markup.nest, textBetween(tag.start, tag.nameEnd + 1), language.blocks);
    return;
  }
  addTag(markup.nest, tag);
  if (tag.kind === 'open' && language.rawNames.includes(tag.key)) passRawText(markup, tag);
}

/** If a tag begins at the `<` at `start`, reads it or enters it. */
export function readTag(markup: MarkupFrame, start: number): boolean {
  const language = markup.language;
  const ahead = textBetween(start + 1, start + 3);
  const closing = ahead.startsWith('/');
  const first = ahead.charAt(closing ? 1 : 0);
  if (!isNameStart(first) && !(language.jsx && first === '>')) return false;

  const nameStart = start + (closing ? 2 : 1);
  const name = readName(nameStart, markup.limit, language);
  const nameEnd = nameStart + name.length;
  if (nameEnd >= markup.limit) return false;
  const tag: Tag = {
    kind: closing ? 'close' : 'open',
    key: nameKey(name, language),
    start,
    nameEnd,
    end: nameEnd,
    jsx: language.jsx,
    nest: -1,
    partner: -1,
    doubtful: false,
    pending: false,
  };
  const next = charAt(nameEnd);
  if (next === '>') {
    finishTag(markup, tag, nameEnd + 1, false);
    return true;
  }
  const generic = next === '<' && language.jsx && !closing;
  frames.push({
    kind: 'tag',
    language,
    position: generic ? skipTypeArguments(nameEnd, markup.limit) : nameEnd,
    limit: markup.limit,
    resume: -1,
    markup,
    tag,
    quote: '',
    valueStart: 0,
  });
  return true;
}

function stepInValue(frame: TagFrame): void {
  const language = frame.language;
  const hit = findAny(
    cachedSet(frame.quote + frame.markup.stops.inValue),
    frame.position,
    frame.limit,
  );
  if (hit >= frame.limit) {
    leave(frame, frame.valueStart);
  } else if (charAt(hit) === frame.quote) {
    frame.quote = '';
    passMarkup(frame, language.jsx ? HTML : language, frame.valueStart, hit, hit + 1);
  } else if (!readDelimiter(frame, frame.markup, language.inValue, hit)) {
    frame.position = hit + 1;
  }
}

function beginValue(frame: TagFrame, equals: number): void {
  const start = findAny(NOT_SPACE, equals + 1, frame.limit);
  const first = charAt(start);
  if (first === '"' || first === "'") {
    frame.quote = first;
    frame.valueStart = start + 1;
    frame.position = start + 1;
    stepInValue(frame);
  } else if (first === '<' && frame.language.jsx) {
    frame.position = start;
    enterElement(frame.language, start, frame.limit);
  } else {
    // A slash at the end of an unquoted value belongs to the value.
    const code = frame.language.jsx ? '{`' : frame.markup.stops.inTag;
    frame.position = findAny(cachedSet(`${SPACES}<>${code}`), start, frame.limit);
  }
}

export function stepInTag(frame: TagFrame): void {
  if (frame.quote !== '') {
    stepInValue(frame);
    return;
  }
  const markup = frame.markup;
  const hit = findAny(cachedSet(`<>=${markup.stops.inTag}`), frame.position, frame.limit);
  const character = hit < frame.limit ? charAt(hit) : '';
  if (character === '=') {
    beginValue(frame, hit);
  } else if (character === '>') {
    frames.pop();
    finishTag(markup, frame.tag, hit + 1, hit > frame.position && charAt(hit - 1) === '/');
  } else if (character !== '' && readDelimiter(frame, markup, frame.language.inTag, hit)) {
    return;
  } else if (character === '' || character === '<') {
    // A half-typed tag is no tag.
    leave(frame, hit);
  } else if (character === '/' && charAt(hit + 1) === '>') {
    frames.pop();
    finishTag(markup, frame.tag, hit + 2, true);
  } else {
    frame.position = hit + 1;
  }
}
