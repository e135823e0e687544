/** Reads the title and the description of a fetched page, as text that is safe in markup. */
import { replaceAll } from '../../elements/engine/strings';
import { matchEnd } from '../../host/text';
import { escapeCode, escapeMarkup } from './escape';
import { leading, wordsOf } from './text';

const LONGEST: number = 1000;

function oneLine(text: string): string {
  const line = [...'\n\r\t\f'].reduce((spaced, blank) => replaceAll(spaced, blank, ' '), text);
  let length = 0;
  const kept = wordsOf(line).filter((word) => {
    length += word.length + 1;
    return length <= LONGEST;
  });
  return kept.join(' ');
}

/** The page's own entities stay. Every other sign is escaped. */
function fromMarkup(text: string): string {
  return escapeCode(escapeMarkup(oneLine(text)).replace(/&amp;(?=#?\w+;)/g, '&'));
}

/** A program that prints no page is taken to print the title alone. */
export function pageTitle(page: string): string | undefined {
  const lower = page.toLowerCase();
  const start = matchEnd(lower, /<title(?:[ \t\n][^>]*)?>/);
  const end = lower.indexOf('</title', Math.max(0, start));
  if (start >= 0 && end >= 0) return fromMarkup(page.slice(start, end));
  if (/<(?:!doctype|html|head|body)/.test(lower)) return undefined;
  return escapeCode(escapeMarkup(oneLine(page.trim().split('\n')[0])));
}

export function pageDescription(page: string): string | undefined {
  const lower = page.toLowerCase();
  for (let hit = lower.indexOf('<meta'); hit >= 0; hit = lower.indexOf('<meta', hit + 1)) {
    const tag = leading(lower.slice(hit, hit + 4 * LONGEST), /^(?:"[^"]*"|'[^']*'|[^>"'])*/);
    const start = matchEnd(tag, /content *= *["']/);
    if (start < 0 || !/(?:name|property) *= *["']?(?:og:)?description/.test(tag)) continue;
    const end = Math.max(start, tag.indexOf(tag.charAt(start - 1), start));
    return fromMarkup(page.slice(hit + start, hit + end));
  }
  return undefined;
}
