/** Puts attributes or content on lines of their own, and back. */
import type { Language } from '../../engine/languages/language';
import { textBetween } from '../../engine/text/reader';
import { matches } from '../../host/text';
import { type TagParts, partsOf } from './attributes';
import { type Element, requireWhole, tagName } from './element';
import { indentAt, indentation, leastIndent, levels, linesOf, shiftText, trim } from './layout';
import type { Change } from './request';

/** The cursor goes to the element's name. */
function replacing(element: Element, from: number, to: number, text: string): Change {
  const start = element.opener.start;
  return {
    splices: [
      { from: start, to: start, text: '' },
      { from, to, text },
    ],
    cursor: 1,
  };
}

/** Code that spans lines moves with its attribute. A quoted value must stay as it is. */
function shiftCode(attribute: string, columns: number): string {
  return attribute.endsWith('}') ? shiftText(attribute, columns) : attribute;
}

function splitAttributes(element: Element, parts: TagParts): Change {
  const base = indentAt(element.opener.start);
  const inner = base + levels(1);
  let text = '';
  for (const attribute of parts.attributes) {
    text += `\n${indentation(inner)}${shiftCode(attribute.text, inner - indentAt(attribute.start))}`;
  }
  return replacing(element, parts.headEnd, parts.tailStart, `${text}\n${indentation(base)}`);
}

function joinAttributes(element: Element, parts: TagParts): Change {
  const base = indentAt(element.opener.start);
  let text = '';
  for (const attribute of parts.attributes) {
    if (attribute.text.startsWith('//'))
      throw 'a // comment would swallow the rest of the joined line';
    text += ` ${shiftCode(attribute.text, base - indentAt(attribute.start))}`;
  }
  const selfClosing = parts.tailStart < element.opener.end - 1;
  return replacing(element, parts.headEnd, parts.tailStart, selfClosing ? `${text} ` : text);
}

function contentOf(element: Element): string {
  requireWhole(element);
  if (!element.paired) throw `<${tagName(element.opener)}> has no content`;
  if (['pre', 'textarea'].includes(element.opener.key))
    throw `white space in <${element.opener.key}> is part of its text`;
  return trim(textBetween(element.opener.end, element.closer.start));
}

function splitContent(element: Element): Change {
  const content = contentOf(element);
  const base = indentAt(element.opener.start);
  const inner = base + levels(1);
  const columns = Math.max(0, inner - leastIndent(content));
  const middle = content === '' ? '' : `\n${indentation(inner)}${shiftText(content, columns)}`;
  return replacing(
    element,
    element.opener.end,
    element.closer.start,
    `${middle}\n${indentation(base)}`,
  );
}

/** JSX drops the white space around a line break next to a tag; HTML shows it as a space. */
function separator(before: string, after: string, jsx: boolean): string {
  const nextToTag = before.endsWith('>') || after.startsWith('<');
  const nextToCode = before.endsWith('}') || after.startsWith('{');
  const amongProps = matches(before, '\\<\\a[^<>]*$|\\=\\{.*\\}$') || after.startsWith('{...');
  if (before === '' || after.startsWith('>')) return '';
  return jsx && (nextToTag || (nextToCode && !amongProps)) ? '' : ' ';
}

function joinContent(element: Element, language: Language): Change {
  const content = contentOf(element);
  const code = element.opener.key === 'script' || !['html', 'xml'].includes(language.name);
  const fragile =
    matches(content, '\\<%(pre|textarea|script)[ \n>]') ||
    (code && matches(content, '%(^|[^:"])//.*\n'));
  if (content.includes('\n') && (fragile || element.opener.key === 'script')) {
    throw 'the content holds code or text whose line breaks matter';
  }
  const pieces: string[] = [];
  let before = '';
  for (const line of linesOf(content)) {
    const after = trim(line);
    if (after === '') continue;
    pieces.push(separator(before, after, element.opener.jsx) + after);
    before = after;
  }
  return replacing(element, element.opener.end, element.closer.start, pieces.join(''));
}

/** On an opening tag that has nothing to split, the content is split. */
export function split(element: Element, language: Language, cursor: number): Change {
  if (cursor < element.opener.end) {
    const parts = partsOf(element.opener, language);
    if (parts.attributes.length > 0) return splitAttributes(element, parts);
  }
  return splitContent(element);
}

export function join(element: Element, language: Language, cursor: number): Change {
  const opener = element.opener;
  const spansLines = textBetween(opener.start, opener.end).includes('\n');
  if (cursor < opener.end && spansLines) return joinAttributes(element, partsOf(opener, language));
  return joinContent(element, language);
}
