/** Reads what a language's delimiters enclose: comments, template code and Markdown's code. */
import { anyBut, type CharSet, lowerAscii } from '../host/text';
import { matches, steer } from './blocks';
import { NOT_SPACE, NOT_WORD, WORD_CHARACTERS, cachedSet, startsLine } from './characters';
import { type Frame, type MarkupFrame, enterExpression, passCode, passMarkup } from './frames';
import type { Delimiter } from './language';
import { HTML, languageFor } from './languages';
import { beginConditional, endConditional, forkConditional } from './nesting';
import { charAt, clamp, find, findAny, hasAt, textBetween } from './reader';
import { JSX } from './syntaxes';

const NOT_DIRECTIVE_NAME: CharSet = anyBut(`${WORD_CHARACTERS}.`);
const NOT_BACKTICK: CharSet = anyBut('`');
const NOT_TILDE: CharSet = anyBut('~');

/** Directives that may have a space before their parentheses. After others, that is text. */
const KEYWORD: string =
  '^\\@%(if|else\\w*|unless|isset|for\\w*|while|switch|case|can\\w*|using|include\\w*|defer|php)$';

/** Enough of a statement to tell what it does, while a long one costs no more. */
const LONGEST_STATEMENT: number = 4000;

/** Acts on a template statement, and returns where reading goes on. */
export function obey(markup: MarkupFrame, start: number, end: number): number {
  if (end - start > LONGEST_STATEMENT) return end;
  const statement = textBetween(start, end);
  const blocks = markup.language.blocks;
  if (matches(statement, blocks.comment)) return find('endcomment', end, markup.limit);
  if (matches(statement, blocks.verbatim)) {
    markup.verbatimEnd = find(
      statement.includes('raw') ? 'endraw' : 'endverbatim',
      end,
      markup.limit,
    );
  } else {
    steer(markup.nest, statement, blocks);
  }
  return end;
}

function readGuess(frame: Frame, markup: MarkupFrame, delimiter: Delimiter, start: number): void {
  const from = start + delimiter.open.length;
  const stop = findAny(cachedSet('<\n{}'), from, frame.limit);
  const end = stop + delimiter.open.length - (delimiter.close === '%}' ? 1 : 0);
  const closed = end <= frame.limit && hasAt(end - delimiter.close.length, delimiter.close);
  frame.position = closed ? obey(markup, start, end) : from;
}

function readDirective(
  frame: Frame,
  markup: MarkupFrame,
  delimiter: Delimiter,
  start: number,
): void {
  const nameEnd = findAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit);
  const spaced = charAt(nameEnd) === ' ' && matches(textBetween(start, nameEnd), KEYWORD);
  const bracket = spaced ? nameEnd + 1 : nameEnd;
  if (bracket < frame.limit && charAt(bracket) === '(') {
    enterExpression(
      frame,
      delimiter.syntax,
      start,
      bracket + 1,
      ')',
      delimiter.steers ? [markup] : [],
    );
  } else {
    frame.position = delimiter.steers ? obey(markup, start, nameEnd) : nameEnd;
  }
}

function readBrace(frame: Frame, markup: MarkupFrame, start: number): void {
  frame.position = start + 1;
  if (charAt(start) === '{') {
    beginConditional(markup.nest);
    return;
  }
  const next = findAny(NOT_SPACE, start + 1, frame.limit);
  if (matches(textBetween(next, next + 9), '^\\@?else\\W|^\\@%(empty|case|default)\\W')) {
    forkConditional(markup.nest);
    frame.position = find('{', next, frame.limit) + 1;
  } else {
    endConditional(markup.nest);
  }
}

/** A fence ends at a line that starts with its run; a span at an equal run in its paragraph. */
function readFence(frame: Frame, start: number): void {
  const others = charAt(start) === '`' ? NOT_BACKTICK : NOT_TILDE;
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
    if (close < limit) passMarkup(frame, HTML, from, close, end);
    else frame.position = from;
    return;
  }
  const info = findAny(NOT_SPACE, from, lineEnd);
  const named = textBetween(info, findAny(NOT_WORD, info, lineEnd));
  const language = languageFor([lowerAscii(named)]);
  if (language.script) passCode(frame, language, JSX, lineEnd, close, end);
  else passMarkup(frame, language, lineEnd, close, end);
}

function readDelimited(
  frame: Frame,
  markup: MarkupFrame,
  delimiter: Delimiter,
  start: number,
): void {
  const kind = delimiter.kind;
  const from = start + delimiter.open.length;
  if (kind === 'comment' || kind === 'code') {
    const close = find(delimiter.close, from, frame.limit);
    const end = close + delimiter.close.length;
    if (kind === 'comment') {
      passMarkup(frame, frame.language, from, close, end);
    } else {
      passCode(frame, frame.language, delimiter.syntax, from, close, end);
      if (delimiter.steers) obey(markup, start, clamp(end));
    }
  } else if (kind === 'expression') {
    enterExpression(
      frame,
      delimiter.syntax,
      start,
      from,
      delimiter.close,
      delimiter.steers ? [markup] : [],
    );
  } else if (kind === 'guess') {
    readGuess(frame, markup, delimiter, start);
  } else if (kind === 'directive') {
    readDirective(frame, markup, delimiter, start);
  } else if (kind === 'brace') {
    readBrace(frame, markup, start);
  } else if (kind === 'fence') {
    readFence(frame, start);
  } else {
    frame.position = from;
  }
}

/** If one of the delimiters opens at `start`, moves the frame past it or enters it. */
export function readDelimiter(
  frame: Frame,
  markup: MarkupFrame,
  delimiters: Delimiter[],
  start: number,
): boolean {
  const ahead = textBetween(start, Math.min(start + 12, frame.limit));
  for (const delimiter of delimiters) {
    if (!ahead.startsWith(delimiter.open)) continue;
    if (delimiter.startsLine && !startsLine(start)) continue;
    if (start < markup.verbatimEnd && !ahead.startsWith('<')) continue;
    readDelimited(frame, markup, delimiter, start);
    return true;
  }
  return false;
}
