/** Reads the title and the description of a fetched page, as text that is safe in markup. */
import { replaceAll } from '../../elements/engine/strings';
import { matchEnd } from '../../host/text';
import { escapeCode, escapeMarkup } from './escape';
import { leading, wordsOf } from './text';

const LONGEST: number = 1000;

/** Whether it is UTF-8 with no control character. Other bytes would spoil the file when it is read. */
function isText(text: string): boolean {
  let due = 0;
  for (const byte of text) {
    const code = byte.charCodeAt(0);
    const continues = code >= 0x80 && code < 0xc0;
    if (continues !== due > 0 || code < 0x20 || code > 0xf4) return false;
    due = continues ? due - 1 : Number(code >= 0xc0) + Number(code >= 0xe0) + Number(code >= 0xf0);
  }
  return due === 0;
}

function oneLine(text: string): string {
  const line = [...'\n\r\t\f'].reduce((spaced, blank) => replaceAll(spaced, blank, ' '), text);
  let length = 0;
  const kept = wordsOf(line).filter((word) => {
    length += word.length + 1;
    return length <= LONGEST;
  });
  return kept.every(isText) ? kept.join(' ') : '';
}

/** The page's own entities stay. Every other sign is escaped. */
function fromMarkup(text: string): string {
  return escapeCode(escapeMarkup(oneLine(text)).replace(/&amp;(?=#?\w+;)/g, '&'));
}

/** A program may print the title alone. That is one line, and starts as no page, PDF or JSON does. */
export function pageTitle(page: string): string | undefined {
  if (!/^[^\x21-\x7e]*</.test(page)) {
    const isTitle = !/^(?:[%{]|\[[{"])|\n/.test(page.trim());
    return isTitle ? escapeCode(escapeMarkup(oneLine(page))) : undefined;
  }
  // A title in the body is a drawing's.
  const [head] = page.toLowerCase().split('<body');
  const start = matchEnd(head, /<title(?:[ \t\n][^>]*)?>/);
  const end = head.indexOf('</title', Math.max(0, start));
  return start >= 0 && end >= 0 ? fromMarkup(page.slice(start, end)) : undefined;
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
