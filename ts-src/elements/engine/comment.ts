/** Puts an element in a comment, or takes away the comment at the cursor. */
import type { Language } from '../../engine/languages/language';
import { HTML } from '../../engine/languages/table';
import { END, charAt, find, textBetween } from '../../engine/text/reader';
import { lastIndexOf } from '../../host/text';
import { type Element, elementsAround, innermost, languageOf, requireWhole } from './element';
import { scanAt } from './reading';
import type { Change, Splice } from './request';

const CODE_COMMENT: string[] = ['/*', '*/'];

/** The splices that remove a comment of one form around the cursor, or none. */
function uncommenting(language: Language, cursor: number, open: string, close: string): Splice[] {
  const start = lastIndexOf(textBetween(0, cursor + open.length), open);
  const from = start + open.length;
  const to = start < 0 ? END : find(close, from, END);
  if (to === END || to + close.length <= cursor) return [];
  // The opener may be part of a string or a value.
  if (!scanAt(language, [from]).entered.includes(from)) return [];
  const first = charAt(from) === ' ' ? from + 1 : from;
  const last = to > first && charAt(to - 1) === ' ' ? to - 1 : to;
  return [
    { from: start, to: first, text: '' },
    { from: last, to: to + close.length, text: '' },
  ];
}

/** JSX that is no child of an element stands in code. */
function formFor(elements: Element[], language: Language, text: string): string[] {
  const opener = elements[0].opener;
  const child = elements.length > 1 && elements[1].opener.nest === opener.nest;
  if (language.script && !child) return CODE_COMMENT;
  return language.comment.slice(text.includes('\n') ? language.comment.length - 2 : 0);
}

export function toggleComment(buffer: Language, cursor: number): Change {
  const forms = buffer.comment.concat(HTML.comment).concat(buffer.script ? CODE_COMMENT : []);
  for (let index = 0; index < forms.length; index += 2) {
    const removals = uncommenting(buffer, cursor, forms[index], forms[index + 1]);
    if (removals.length > 0) return { splices: removals, cursor: 0 };
  }

  const elements = elementsAround(buffer, cursor);
  const element = requireWhole(innermost(elements));
  const start = element.opener.start;
  const end = element.closer.end;
  const language = languageOf(element.opener, buffer);
  const text = textBetween(start, end);
  const form = formFor(elements, language, text);
  const ender = form[1].includes('*/') ? '*/' : language.name === 'xml' ? '--' : form[1];
  if (text.includes(ender)) throw `the element holds "${ender}", which a comment cannot`;
  const splices = [
    { from: start, to: start, text: `${form[0]} ` },
    { from: end, to: end, text: ` ${form[1]}` },
  ];
  return { splices, cursor: form[0].length + 2 };
}
