/** Reads what a language's delimiters enclose: comments, template code and Markdown's code. */
import { type CharSet, anyBut, matchEnd } from '../../host/text';
import { type Match, type Sign, type Span, LONGEST_OPENER } from '../languages/language';
import { JSX } from '../languages/syntaxes';
import { HTML, languageFor } from '../languages/table';
import { charAt, clamp, find, findAny, textBetween } from '../text/reader';
import { obey } from './blocks';
import { NOT_SPACE, NOT_WORD, WORD_CHARACTERS, startsLine } from './characters';
import { type Frame, type MarkupFrame, type TagFrame, markupOf } from './frames';
import { beginConditional, endConditional, forkConditional } from './nesting';
import { type Scan, enterExpression, passCode, passMarkup } from './scan';

const NOT_DIRECTIVE_NAME: CharSet = anyBut(`${WORD_CHARACTERS}.`);

/** Directives that may have a space before their parentheses. After others, that is text. */
const KEYWORD: RegExp =
  /^@(?:if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$/;

/** A pattern sees this much, or all up to its closer. */
const LONGEST_MATCH: number = 2000;
const FURTHEST_CLOSE: number = 30_000;

function readMatch(scan: Scan, frame: Frame, delimiter: Match, start: number): boolean {
  const close = delimiter.close ?? '';
  const closed = close
    ? find(close, start, Math.min(start + FURTHEST_CLOSE, frame.limit)) + close.length
    : start;
  const ahead = textBetween(start, Math.min(Math.max(closed, start + LONGEST_MATCH), frame.limit));
  const length = matchEnd(ahead, delimiter.pattern);
  if (length < 0) return false;
  frame.position = delimiter.steers ? obey(markupOf(frame), start, start + length) : start + length;
  passMarkup(scan, HTML, 'text', { from: start + 1, to: frame.position });
  return true;
}

/** @rare */
function readDirective(scan: Scan, frame: Frame, delimiter: Span, start: number): void {
  const nameEnd = findAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit);
  const spaced = charAt(nameEnd) === ' ' && KEYWORD.test(textBetween(start, nameEnd));
  const bracket = spaced ? nameEnd + 1 : nameEnd;
  if (bracket < frame.limit && charAt(bracket) === '(') {
    frame.position = bracket + 1;
    enterExpression(scan, delimiter, start);
  } else {
    frame.position = delimiter.steers ? obey(markupOf(frame), start, nameEnd) : nameEnd;
  }
}

/** @rare */
function readBrace(frame: Frame, start: number): void {
  const nest = markupOf(frame).nest;
  frame.position = start + 1;
  if (charAt(start) === '{') {
    beginConditional(nest);
    return;
  }
  const next = findAny(NOT_SPACE, start + 1, frame.limit);
  if (/^@?else\W|^@(?:empty|case|default)\W/.test(textBetween(next, next + 9))) {
    forkConditional(nest);
    frame.position = find('{', next, frame.limit) + 1;
  } else {
    endConditional(nest);
  }
}

/** A fence ends at a line that starts with its run; a span at an equal run in its paragraph. @rare */
function readFence(scan: Scan, frame: Frame, start: number): void {
  const others = anyBut(charAt(start));
  const from = findAny(others, start, frame.limit);
  const run = textBetween(start, from);
  const lineEnd = find('\n', from, frame.limit);
  const fenced = run.length >= 3 && startsLine(start) && find(run, from, lineEnd) === lineEnd;
  const limit = fenced ? frame.limit : find('\n\n', from, frame.limit);
  let close = find(run, from, limit);
  let end = findAny(others, close, limit);
  while (close < limit && (fenced ? !startsLine(close) : end - close !== run.length)) {
    close = find(run, end, limit);
    end = findAny(others, close, limit);
  }
  if (!fenced) {
    frame.position = close < limit ? end : from;
    if (close < limit) passMarkup(scan, HTML, 'text', { from, to: close });
    return;
  }
  const info = findAny(NOT_SPACE, from, lineEnd);
  const named = textBetween(info, findAny(NOT_WORD, info, lineEnd));
  const language = languageFor([named.toLowerCase()]);
  frame.position = end;
  if (language.script) passCode(scan, language, JSX, { from: lineEnd, to: close });
  else passMarkup(scan, language, 'text', { from: lineEnd, to: close });
}

function readDelimited(scan: Scan, frame: Frame, delimiter: Span | Sign, start: number): void {
  const from = start + delimiter.open.length;
  frame.position = from;
  switch (delimiter.kind) {
    case 'comment':
    case 'code': {
      const to = find(delimiter.close, from, frame.limit);
      const end = to + delimiter.close.length;
      frame.position = end;
      if (delimiter.kind === 'comment') passMarkup(scan, frame.language, 'comment', { from, to });
      else passCode(scan, frame.language, delimiter.syntax, { from, to });
      if (delimiter.steers) obey(markupOf(frame), start, clamp(end));
      return;
    }
    case 'expression':
      return enterExpression(scan, delimiter, start);
    case 'directive':
      return readDirective(scan, frame, delimiter, start);
    case 'brace':
      return readBrace(frame, start);
    case 'fence':
      return readFence(scan, frame, start);
    case 'literal':
  }
}

/** If one of the frame's delimiters opens at `start`, moves the frame past it or enters it. */
export function readDelimiter(scan: Scan, frame: MarkupFrame | TagFrame, start: number): boolean {
  const language = frame.language;
  const inTag =
    frame.kind === 'tag' && frame.quote !== undefined ? language.inValue : language.inTag;
  const ahead = textBetween(start, Math.min(start + LONGEST_OPENER, frame.limit));
  for (const delimiter of frame.kind === 'tag' ? inTag : language.inText) {
    if (!ahead.startsWith(delimiter.open)) continue;
    if (delimiter.startsLine && !startsLine(start)) continue;
    if (start < markupOf(frame).verbatimEnd && !ahead.startsWith('<')) continue;
    if (delimiter.kind !== 'match') readDelimited(scan, frame, delimiter, start);
    else if (!readMatch(scan, frame, delimiter, start)) continue;
    return true;
  }
  return false;
}
