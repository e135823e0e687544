/** Reads code: it finds the end, and the strings, comments and elements on the way. */
import type { Syntax } from '../languages/language';
import { HTML, QUOTED_MARKUP } from '../languages/table';
import { charAt, clamp, find, findAny, hasAt, textBetween } from '../text/reader';
import { obey } from './blocks';
import { NOT_WORD, WORD_CHARACTERS, cachedSet, startsLine } from './characters';
import { type CodeFrame, markupOf } from './frames';
import { endsInValue, skipRegExp, startsElement } from './javascript';
import { type Scan, enterElement, leave, passMarkup, topFrame } from './scan';
import { skipMatch } from './skip';

/** Code is skipped by a pattern only after so many bytes. Most ends sooner, and is quicker to step through. */
const SHORT_CODE: number = 60;

/** `</b>` is never valid code. Met in code, it shows that an element above was ended too soon. */
const STRAY_CLOSER: RegExp = /^<\/[-.:$\w]*>/;
const WHOLE_ELEMENT: RegExp = /^ <(\w+)>[^<\n]*<\/\1>/;
const LONGEST_CLOSER: number = 100;

function finishCode(scan: Scan, frame: CodeFrame, end: number): void {
  leave(scan, frame, end);
  if (!frame.steers) return;
  const markup = markupOf(topFrame(scan));
  const resume = obey(markup, frame.start, clamp(end));
  if (resume === clamp(end)) return;
  topFrame(scan).position = resume;
  passMarkup(scan, markup.language, 'comment', { from: end, to: resume });
}

function readString(scan: Scan, frame: CodeFrame, start: number, quote: string): void {
  const escape = frame.syntax.escapes ? '\\' : '';
  const stops = cachedSet(`${quote}${escape}${frame.syntax.multilineStrings ? '' : '\n'}`);
  let close = findAny(stops, start + 1, frame.limit);
  while (close < frame.limit && charAt(close) === '\\')
    close = findAny(stops, close + 2, frame.limit);
  const closed = close < frame.limit && charAt(close) === quote;
  frame.position = (closed ? close : start) + 1;
  if (!closed) return;
  frame.afterValue = true;
  passMarkup(scan, HTML, 'string', { from: start + 1, to: close });
}

/** Returns whether a comment began at `start`. */
function readComment(scan: Scan, frame: CodeFrame, start: number): boolean {
  const language = frame.language.jsx ? frame.language : QUOTED_MARKUP;
  const opener = textBetween(start, start + 2);
  if (opener === '/*') {
    const close = find('*/', start + 2, frame.limit);
    frame.position = close + 2;
    passMarkup(scan, language, 'comment', { from: start + 2, to: close });
    return true;
  }
  const marker = frame.syntax.lineComments.find((each) => opener.startsWith(each));
  if (marker === undefined) return false;
  let end = find('\n', start, frame.limit);
  if (frame.close === '?>') end = find('?>', start, end);
  frame.position = end;
  passMarkup(scan, language, 'comment', { from: start + marker.length, to: end });
  return true;
}

/** @rare */
function readHeredoc(scan: Scan, frame: CodeFrame, start: number): void {
  const labelStart = ' "\''.includes(charAt(start + 3)) ? start + 4 : start + 3;
  const labelEnd = findAny(NOT_WORD, labelStart, frame.limit);
  const label = textBetween(labelStart, labelEnd);
  frame.position = start + 3;
  if (label === '') return;
  let close = find(label, labelEnd, frame.limit);
  while (close < frame.limit) {
    if (startsLine(close) && !WORD_CHARACTERS.includes(charAt(close + label.length))) break;
    close = find(label, close + 1, frame.limit);
  }
  frame.position = close + label.length;
  passMarkup(scan, HTML, 'string', { from: labelEnd + 1, to: close });
}

/**
 * After a value, `<` is usually "less than". It still opens an element if it starts its line, or if its
 * closer is next, as in a sample of code such as `see <b>this</b>`.
 */
function standsOut(start: number): boolean {
  return startsLine(start) || WHOLE_ELEMENT.test(textBetween(start - 1, start + 300));
}

function readOperator(scan: Scan, frame: CodeFrame, start: number, character: string): void {
  const syntax = frame.syntax;
  const afterValue = frame.afterValue;
  frame.position = start + 1;
  frame.afterValue = false;
  if (character === '/' && syntax.javascript && !afterValue) {
    frame.position = skipRegExp(start, frame.limit);
    frame.afterValue = frame.position > start + 1;
  } else if (character !== '<') {
    return;
  } else if (syntax.heredocs && hasAt(start, '<<<')) {
    readHeredoc(scan, frame, start);
  } else if (syntax.elements && STRAY_CLOSER.test(textBetween(start, start + LONGEST_CLOSER))) {
    enterElement(scan, frame, start);
  } else if (charAt(start + 1) === '<' || (syntax.javascript && charAt(start + 1) === '/')) {
    frame.position = start + 2;
  } else if (syntax.elements && (!afterValue || standsOut(start))) {
    if (startsElement(frame.language, start, frame.limit)) enterElement(scan, frame, start);
  }
}

function stopsInCode(syntax: Syntax, closer: string): string {
  const opener = closer === '}' ? '{' : closer === ')' ? '(' : '';
  const comments = syntax.lineComments.join('');
  return `${syntax.quotes}${comments}${opener}${closer}${syntax.elements || syntax.heredocs ? '<' : ''}`;
}

export function stepInCode(scan: Scan, frame: CodeFrame): void {
  const syntax = frame.syntax;
  const close = frame.close ?? '';
  // `inert` counts no brackets, so it cannot skip code that ends in one. In JavaScript it stops after a `;`,
  // so no value comes last.
  const maySkip = frame.position - frame.start > SHORT_CODE && close !== '}' && close !== ')';
  if (maySkip && syntax.inert && skipMatch(scan, frame, syntax.inert) > 0) frame.afterValue = false;
  const hit = findAny(cachedSet(stopsInCode(syntax, close.charAt(0))), frame.position, frame.limit);
  if (hit >= frame.limit) return finishCode(scan, frame, frame.limit);
  const character = charAt(hit);
  if (frame.depth === 0 && close.startsWith(character) && hasAt(hit, close)) {
    finishCode(scan, frame, hit + close.length);
  } else if (character === '`' && syntax.javascript) {
    frame.afterValue = true;
    scan.frames.push({
      ...frame,
      kind: 'template',
      position: hit + 1,
      resume: undefined,
      start: hit + 1,
    });
  } else if (syntax.quotes.includes(character)) {
    readString(scan, frame, hit, character);
  } else if ('{}()'.includes(character)) {
    frame.depth = Math.max(0, frame.depth + ('{('.includes(character) ? 1 : -1));
    frame.afterValue = character === ')';
    frame.position = hit + 1;
  } else {
    frame.afterValue = endsInValue(frame.position, hit, frame.afterValue);
    if (!readComment(scan, frame, hit)) readOperator(scan, frame, hit, character);
  }
}
