/** The commands that change or drop an element's two tags. */
import type { Language } from '../../engine/languages/language';
import { isValidName, startsLine } from '../../engine/scanner/characters';
import { nameStart } from '../../engine/scanner/nesting';
import { charAt, textBetween } from '../../engine/text/reader';
import { attributesEnd, partsOf } from './attributes';
import { type Element, tagName } from './element';
import { blanksEnd, indentAt, leastIndent, lineStart, shiftText, standsAlone } from './layout';
import type { Change, Splice } from './request';

export function checkName(name: string): void {
  if (!isValidName(name) || name.endsWith('/')) throw `"${name}" is not a tag name`;
}

export function renameSplices(element: Element, name: string): Splice[] {
  checkName(name);
  const splices: Splice[] = [];
  for (const tag of element.paired ? [element.opener, element.closer] : [element.opener]) {
    splices.push({ from: nameStart(tag), to: tag.nameEnd, text: name });
  }
  return splices;
}

/** Takes the lines too, if nothing else is on them. */
function removal(from: number, to: number): Splice {
  if (!standsAlone(from, to)) return { from, to, text: '' };
  const start = lineStart(from);
  const end = blanksEnd(to);
  // The last line has no line after it to take the place of.
  if (charAt(end + 1) === '') return { from: Math.max(0, start - 1), to: end, text: '' };
  return { from: start, to: end + 1, text: '' };
}

export function remove(element: Element): Change {
  return { splices: [removal(element.opener.start, element.closer.end)], cursor: 0 };
}

export function unwrap(element: Element): Change {
  const opener = element.opener;
  const closer = element.closer;
  if (!element.paired) return remove(element);
  const first = removal(opener.start, opener.end);
  const last = removal(closer.start, closer.end);
  if (
    first.to >= last.from ||
    (standsAlone(opener.start, closer.end) && blanksEnd(opener.end) === closer.start)
  )
    return remove(element);
  if (!standsAlone(opener.start, opener.end)) return { splices: [first, last], cursor: 0 };

  const content = textBetween(first.to - 1, last.from);
  const columns = Math.min(0, indentAt(opener.start) - leastIndent(content));
  const dedented = { from: first.to, to: last.from, text: shiftText(content, columns).slice(1) };
  return { splices: [first, dedented, last], cursor: 0 };
}

export function toggleEmpty(element: Element, language: Language): Change {
  const opener = element.opener;
  const name = tagName(opener);
  if (name === '') throw 'a fragment cannot be self-closing';
  if (language.voidNames.includes(opener.key)) throw `<${name}> is void, and takes no closing tag`;
  const parts = partsOf(opener, language);
  const ownLine = startsLine(parts.tailStart);
  const from = ownLine ? parts.tailStart : attributesEnd(parts);
  const text = !element.paired ? `></${name}>` : ownLine ? '/>' : ' />';
  const start = { from: opener.start, to: opener.start, text: '' };
  return { splices: [start, { from, to: element.closer.end, text }], cursor: 1 };
}
