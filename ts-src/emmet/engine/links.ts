/** Makes a link or a quotation of the address at the cursor. */
import type { Change, Splice } from '../../elements/engine/change';
import { lineEnd, lineStart } from '../../elements/engine/layout';
import { replaceAll } from '../../elements/engine/strings';
import { textBetween } from '../../engine/text/reader';
import { matchEnd, vimPattern } from '../../host/text';
import { type Dialect, isStylesheet } from './dialect';
import { isInString, surroundingsOf } from './document';
import { escapeCode, escapeMarkup } from './escape';
import { printNodes } from './expand';
import { pageDescription, pageTitle } from './fetched-page';
import { type Node, newNode } from './markup/tree';
import { leading } from './text';

const SCHEME: string = '%(https?://|ftp://|mailto:|www\\.)';
const HOLDS_NO_TAGS: string[] = ['script', 'style', 'textarea', 'title'];
const REST: string = '^[^ \t<>"`{}|\\\\^]+';

/** Leaves out the punctuation of the sentence around it. */
function withoutPunctuation(text: string): string {
  let address = text;
  while (
    /[.,;:!?'*]$/.test(address) ||
    (address.endsWith(')') && address.split(')').length > address.split('(').length) ||
    (address.endsWith(']') && !address.includes('['))
  )
    address = address.slice(0, address.length - 1);
  return address;
}

/** The address as it stands in the buffer. The cursor may be just past it, as after typing it. */
function addressAt(cursor: number): Splice {
  let offset = lineStart(cursor);
  let rest = textBetween(offset, lineEnd(cursor));
  for (
    let hit = matchEnd(rest, vimPattern(SCHEME));
    hit >= 0;
    hit = matchEnd(rest, vimPattern(SCHEME))
  ) {
    let start = hit - 1;
    while (!vimPattern(`^${SCHEME}`).test(rest.slice(start, hit))) start--;
    const word = leading(rest.slice(start), REST);
    const text = withoutPunctuation(word);
    const from = offset + start;
    if (from <= cursor && cursor <= from + word.length && text.length > hit - start)
      return { from, to: from + text.length, text };
    offset = from + word.length;
    rest = rest.slice(start + word.length);
  }
  throw 'no address at the cursor';
}

function targetOf(text: string): string {
  return (text.startsWith('www.') ? 'https://' : '') + replaceAll(text, '&amp;', '&');
}

export function findAddress(cursor: number, dialect: Dialect): string {
  const address = addressAt(cursor);
  if (isStylesheet(dialect)) throw 'a stylesheet has no elements';
  if (dialect.output === 'tags') {
    const around = surroundingsOf(address.from, address.to);
    if (around.inTag !== '') throw 'the address is inside a tag';
    if (around.parentNames.includes('a')) throw 'the address is in a link already';
    const parent = around.parentNames[0] ?? '';
    if (HOLDS_NO_TAGS.includes(parent)) throw `<${parent}> cannot hold a link`;
    if (isInString(address.from)) throw 'the address is in a string';
  }
  return targetOf(address.text);
}

function elementWith(name: string, attribute: string, address: Splice): Node {
  const node = newNode();
  node.name = name;
  node.attributes.push({
    name: attribute,
    value: escapeMarkup(targetOf(address.text)),
    form: 'text',
  });
  return node;
}

function linkNode(address: Splice, page: string): Node {
  const title = pageTitle(page);
  const node = elementWith('a', 'href', address);
  node.text =
    title === '' ? escapeCode(escapeMarkup(replaceAll(address.text, '&amp;', '&'))) : title;
  return node;
}

/** `page` is what was fetched, or nothing. */
export function makeLink(cursor: number, page: string, dialect: Dialect): Change {
  const address = addressAt(cursor);
  // Haml, Pug and Slim take a tag amid text as well.
  const plain: Dialect = { ...dialect, output: 'tags', filters: [] };
  const text = printNodes([linkNode(address, page)], plain, address.from).text;
  return { splices: [{ ...address, text }], cursor: text.length };
}

export function makeQuotation(cursor: number, page: string, dialect: Dialect): Change {
  const address = addressAt(cursor);
  const quotation = elementWith('blockquote', 'cite', address);
  quotation.children.push({ ...newNode(), name: 'p', text: pageDescription(page) });
  quotation.children.push({ ...newNode(), name: 'cite', children: [linkNode(address, page)] });
  const printed = printNodes([quotation], { ...dialect, filters: [] }, address.from);
  return { splices: [{ ...address, text: printed.text }], cursor: printed.point };
}
