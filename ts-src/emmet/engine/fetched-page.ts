/** Reads the title and the description of a fetched page, as text that is safe in markup. */
import { replaceAll, trim } from '../../elements/engine/strings';
import { type CharSet, anyOf, indexOfAny, matchEnd } from '../../host/text';
import { escapeAngles, escapeCode, escapeMarkup } from './escape';
import { leading, wordsOf } from './text';

const LONGEST: number = 1000;
const SPACE: CharSet = anyOf('\n\r\t\f');

function oneLine(text: string): string {
  let line = text;
  for (let hit = indexOfAny(line, SPACE, 0); hit >= 0; hit = indexOfAny(line, SPACE, 0))
    line = replaceAll(line, line.charAt(hit), ' ');
  const kept: string[] = [];
  let length = 0;
  for (const word of wordsOf(line)) {
    length += word.length + 1;
    if (length <= LONGEST) kept.push(word);
  }
  return kept.join(' ');
}

/** The page's own entities stay. Every other sign is escaped. */
function fromMarkup(text: string): string {
  let escaped = '';
  let rest = oneLine(text);
  for (let hit = rest.indexOf('&'); hit >= 0; hit = rest.indexOf('&')) {
    escaped += rest.slice(0, hit);
    rest = rest.slice(hit + 1);
    escaped += /^#?\w+;/.test(rest) ? '&' : '&amp;';
  }
  return escapeCode(escapeAngles(escaped + rest));
}

/** A program that prints no page is taken to print the title alone. */
export function pageTitle(page: string): string {
  const lower = page.toLowerCase();
  const start = matchEnd(lower, /<title(?:[ \t\n][^>]*)?>/);
  const end = start < 0 ? -1 : lower.indexOf('</title', start);
  if (end >= 0) return fromMarkup(page.slice(start, end));
  if (/<(?:!doctype|html|head|body)/.test(lower)) return '';
  return escapeCode(escapeMarkup(oneLine(trim(page).split('\n')[0])));
}

export function pageDescription(page: string): string {
  const lower = page.toLowerCase();
  for (let hit = lower.indexOf('<meta'); hit >= 0; hit = lower.indexOf('<meta', hit + 1)) {
    const tag = leading(lower.slice(hit, hit + 4 * LONGEST), '^%("[^"]*"|\'[^\']*\'|[^>"\'])*');
    const start = matchEnd(tag, /content *= *["']/);
    if (start < 0 || !/(?:name|property) *= *["']?(?:og:)?description/.test(tag)) continue;
    const end = Math.max(start, tag.indexOf(tag.charAt(start - 1), start));
    return fromMarkup(page.slice(hit + start, hit + end));
  }
  return '';
}
