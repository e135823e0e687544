/** Makes a link or a quotation of the address at the cursor. */
import type { Change, Splice } from '../../elements/engine/change';
import { nearestElements } from '../../elements/engine/element';
import { lineEnd, lineStart } from '../../elements/engine/layout';
import { replaceAll } from '../../elements/engine/strings';
import type { Language } from '../../engine/languages/language';
import { END, textBetween } from '../../engine/text/reader';
import { type Dialect, checkHasElements } from './dialect';
import { isInString, surroundingsOf } from './document';
import { escapeCode, escapeMarkup } from './escape';
import { printNodes } from './expand';
import { pageDescription, pageTitle } from './fetched-page';
import { type Node, newNode } from './markup/tree';

const ADDRESS: RegExp = /(https?:\/\/|ftp:\/\/|mailto:|www\.)[^ \t<>"`{}|\\^]*/g;
const HOLDS_NO_TAGS = ['script', 'style', 'textarea', 'title'];

/** Leaves out the punctuation of the sentence around it. */
function withoutPunctuation(text: string): string {
  let address = text;
  while (
    /[.,;:!?'*]$/.test(address) ||
    (address.endsWith(')') && address.split(')').length > address.split('(').length) ||
    (address.endsWith(']') && !address.includes('['))
  )
    address = address.slice(0, -1);
  return address;
}

/** The address as it stands in the buffer. The cursor may be just past it, as after typing it. */
function addressAt(cursor: number): Splice {
  const start = lineStart(cursor);
  const line = textBetween(start, lineEnd(cursor));
  let end = start;
  for (const [word, scheme] of line.matchAll(ADDRESS)) {
    const from = start + line.indexOf(word, end - start);
    const text = withoutPunctuation(word);
    end = from + word.length;
    if (from <= cursor && cursor <= end && text.length > scheme.length)
      return { from, to: from + text.length, text };
  }
  throw 'no address at the cursor';
}

function targetOf(text: string): string {
  return (text.startsWith('www.') ? 'https://' : '') + replaceAll(text, '&amp;', '&');
}

export function findAddress(language: Language, cursor: number, dialect: Dialect): string {
  const address = addressAt(cursor);
  checkHasElements(dialect);
  if (dialect.output === 'tags') {
    if (surroundingsOf(language, address).inTag) throw 'the address is inside a tag';
    const ancestors = nearestElements(language, address.from, address.from, END);
    if (ancestors.some(({ opener }) => opener.key === 'a'))
      throw 'the address is in a link already';
    const parent = ancestors.at(0)?.opener.key;
    if (parent && HOLDS_NO_TAGS.includes(parent)) throw `<${parent}> cannot hold a link`;
    if (isInString(language, address.from)) throw 'the address is in a string';
  }
  return targetOf(address.text);
}

function elementWith(name: string, attribute: string, address: Splice): Node {
  const value = escapeMarkup(targetOf(address.text));
  return { ...newNode(), name, attributes: [{ name: attribute, value, form: 'text' }] };
}

function linkNode(address: Splice, page: string | undefined): Node {
  const title = page && pageTitle(page);
  const text = title || escapeCode(escapeMarkup(replaceAll(address.text, '&amp;', '&')));
  return { ...elementWith('a', 'href', address), text };
}

export function makeLink(cursor: number, page: string | undefined, dialect: Dialect): Change {
  const address = addressAt(cursor);
  // Haml, Pug and Slim take a tag amid text as well.
  const plain: Dialect = { ...dialect, output: 'tags', filters: [] };
  const { text } = printNodes([linkNode(address, page)], plain, address.from);
  return { splices: [{ ...address, text }], cursor: text.length };
}

export function makeQuotation(cursor: number, page: string | undefined, dialect: Dialect): Change {
  const address = addressAt(cursor);
  const quotation = elementWith('blockquote', 'cite', address);
  const description = page && pageDescription(page);
  quotation.children.push({ ...newNode(), name: 'p', text: description ?? '' });
  quotation.children.push({ ...newNode(), name: 'cite', children: [linkNode(address, page)] });
  const printed = printNodes([quotation], { ...dialect, filters: [] }, address.from);
  return { splices: [{ ...address, text: printed.text }], cursor: printed.point };
}
