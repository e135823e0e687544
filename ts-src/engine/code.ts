/** Reads code: it finds the end, and the strings, comments and elements on the way. */
import { NOT_WORD, WORD_CHARACTERS, cachedSet, startsLine } from './characters';
import { tick } from './deadline';
import { obey } from './delimiters';
import { type CodeFrame, enterElement, frames, leave, passMarkup } from './frames';
import { endsInValue, skipRegExp, startsElement } from './javascript';
import { HTML, QUOTED_MARKUP } from './languages';
import { charAt, clamp, find, findAny, hasAt, textBetween } from './reader';

function finishCode(frame: CodeFrame, end: number): void {
  leave(frame, end);
  for (const markup of frame.steered) {
    const statementEnd = clamp(end);
    const resume = obey(markup, frame.start, statementEnd);
    if (resume > statementEnd)
      passMarkup(frames[frames.length - 1], markup.language, end, resume, resume);
  }
}

function readString(frame: CodeFrame, start: number, quote: string): void {
  const stops = cachedSet(`${quote}\\${frame.syntax.multilineStrings ? '' : '\n'}`);
  let close = findAny(stops, start + 1, frame.limit);
  while (close < frame.limit && charAt(close) === '\\') {
    tick();
    close = findAny(stops, close + 2, frame.limit);
  }
  if (close < frame.limit && charAt(close) === quote) {
    frame.afterValue = true;
    passMarkup(frame, HTML, start + 1, close, close + 1);
  } else {
    frame.position = start + 1;
  }
}

/** Returns whether a comment began at `start`. */
function readComment(frame: CodeFrame, start: number): boolean {
  const language = frame.language.jsx ? frame.language : QUOTED_MARKUP;
  const opener = textBetween(start, start + 2);
  if (opener === '/*') {
    const close = find('*/', start + 2, frame.limit);
    passMarkup(frame, language, start + 2, close, close + 2);
    return true;
  }
  for (const marker of frame.syntax.lineComments) {
    if (!opener.startsWith(marker)) continue;
    let end = find('\n', start, frame.limit);
    if (frame.close === '?>') end = find('?>', start, end);
    passMarkup(frame, language, start + marker.length, end, end);
    return true;
  }
  return false;
}

function readHeredoc(frame: CodeFrame, start: number): void {
  const labelStart = ' "\''.includes(charAt(start + 3)) ? start + 4 : start + 3;
  const labelEnd = findAny(NOT_WORD, labelStart, frame.limit);
  const label = textBetween(labelStart, labelEnd);
  frame.position = start + 3;
  if (label === '') return;
  let close = find(label, labelEnd, frame.limit);
  while (close < frame.limit && !endsHeredoc(close, label.length)) {
    tick();
    close = find(label, close + 1, frame.limit);
  }
  passMarkup(frame, HTML, labelEnd + 1, close, close + label.length);
}

function endsHeredoc(start: number, length: number): boolean {
  return startsLine(start) && !WORD_CHARACTERS.includes(charAt(start + length));
}

function readOperator(frame: CodeFrame, start: number, character: string): void {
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
    readHeredoc(frame, start);
  } else if (charAt(start + 1) === '<' || charAt(start + 1) === '/') {
    frame.position = start + 2;
  } else if (syntax.elements && (!afterValue || startsLine(start))) {
    // At the start of a line it is taken for an element even after a value, as in code samples.
    if (startsElement(frame.language, start, frame.limit))
      enterElement(frame.language, start, frame.limit);
  }
}

function stopsInCode(frame: CodeFrame): string {
  const syntax = frame.syntax;
  const closer = frame.close.charAt(0);
  const opener = closer === '}' ? '{' : closer === ')' ? '(' : '';
  const comments = syntax.lineComments.join('');
  return `${syntax.quotes}${comments}${opener}${closer}${syntax.elements || syntax.heredocs ? '<' : ''}`;
}

export function stepInCode(frame: CodeFrame): void {
  const syntax = frame.syntax;
  const hit = findAny(cachedSet(stopsInCode(frame)), frame.position, frame.limit);
  if (hit >= frame.limit) {
    finishCode(frame, frame.limit);
    return;
  }
  const character = charAt(hit);
  if (frame.depth === 0 && frame.close.startsWith(character) && hasAt(hit, frame.close)) {
    finishCode(frame, hit + frame.close.length);
  } else if (character === '`' && syntax.javascript) {
    frame.afterValue = true;
    frames.push({
      kind: 'literal',
      language: frame.language,
      position: hit + 1,
      limit: frame.limit,
      resume: -1,
      syntax,
      start: hit + 1,
    });
  } else if (syntax.quotes.includes(character)) {
    readString(frame, hit, character);
  } else if ('{}()'.includes(character)) {
    frame.depth = Math.max(0, frame.depth + ('{('.includes(character) ? 1 : -1));
    frame.afterValue = character === ')';
    frame.position = hit + 1;
  } else {
    frame.afterValue = endsInValue(frame.position, hit, frame.afterValue);
    if (!readComment(frame, hit)) readOperator(frame, hit, character);
  }
}
