/** Writes unrolled elements as markup, laid out as Emmet lays it out. */
import { indentation, levels, shiftText } from '../../../elements/engine/layout';
import type { Language } from '../../../engine/languages/language';
import { HTML } from '../../../engine/languages/table';
import { lowerAscii, matchEnd, matches, splitAt } from '../../../host/text';
import { BOOLEAN_ATTRIBUTES, INLINE_NAMES } from './names';
import type { Node, Wanted } from './parse';

export interface Printed {
  text: string;
  /** The offset of the first edit point, or of the end if there is none. */
  point: number;
}

/** So many inline elements in a row go on lines of their own. */
const INLINE_BREAK: number = 3;

let language: Language = HTML;
let filters: string[] = [];
let baseWidth: number = 0;
let pieces: string[] = [];
let length: number = 0;
let point: number = -1;

function write(text: string): void {
  const escapes = filters.includes('e');
  const piece = escapes
    ? splitAt(splitAt(splitAt(text, '&').join('&amp;'), '<').join('&lt;'), '>').join('&gt;')
    : text;
  pieces.push(piece);
  length += piece.length;
}

function breakLine(level: number): void {
  if (!filters.includes('s')) write(`\n${indentation(baseWidth + levels(level))}`);
}

function markPoint(offset: number): void {
  if (point < 0) point = offset;
}

export function attributeName(attribute: Wanted, target: Language): string {
  const react = target.jsx && !target.frontMatter;
  if (react && attribute.name === 'class') return 'className';
  return react && attribute.name === 'for' ? 'htmlFor' : attribute.name;
}

export function printAttribute(attribute: Wanted, target: Language): string {
  const name = attributeName(attribute, target);
  if (attribute.form === 'code') return `${name}={${attribute.value}}`;
  const flag =
    attribute.form === 'flag' || (attribute.form === 'bare' && BOOLEAN_ATTRIBUTES.includes(name));
  const value = flag ? name : attribute.value;
  if (value.includes('"') && !value.includes("'")) return `${name}='${value}'`;
  return `${name}="${splitAt(value, '"').join('&quot;')}"`;
}

function isInline(node: Node): boolean {
  return node.name === '' || INLINE_NAMES.includes(lowerAscii(node.name));
}

/** For each of some siblings, whether it starts a line. At the `top`, a first one never does. */
function lineBreaks(nodes: Node[], top: boolean): boolean[] {
  const inline: boolean[] = [];
  for (const node of nodes) inline.push(isInline(node));
  const breaks: boolean[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    let first = index;
    while (index - first < INLINE_BREAK && (inline[first - 1] ?? false)) first--;
    let last = index;
    while (last - index < INLINE_BREAK && (inline[last + 1] ?? false)) last++;
    const besideText =
      (first < index && nodes[index - 1].name === '') ||
      (last > index && nodes[index + 1].name === '');
    const afterBlock = index === 0 ? inline.includes(false) : first === index;
    const crowded =
      last - first + 1 >= INLINE_BREAK ||
      (node.name === '' && (besideText || node.text.includes('\n')));
    const broken =
      !inline[index] || afterBlock || crowded || lineBreaks(node.children, top).includes(true);
    breaks.push(broken && (index > 0 || !top));
  }
  return breaks;
}

function needsOwnLines(text: string): boolean {
  const nameEnd = matchEnd(text, '^\\<[A-Za-z][^ \t\n/>]*');
  const name = nameEnd < 0 ? '' : text.slice(1, nameEnd);
  return text.includes('\n') || (name !== '' && !INLINE_NAMES.includes(lowerAscii(name)));
}

/** Wrapped text keeps the indent that it had, which is relative to the base. */
function writeText(text: string, level: number): void {
  write(filters.includes('s') ? text : shiftText(text, levels(level)));
}

function writeContent(node: Node, level: number): void {
  const verbatim = node.name === 'pre' || node.name === 'textarea';
  const framed =
    !verbatim &&
    (needsOwnLines(node.text) ||
      (node.name === 'body' && node.text === '' && node.children.length === 0));
  if (framed) breakLine(level + 1);
  if (node.text === '' && node.children.length === 0) markPoint(length);
  writeText(node.text, verbatim ? 0 : level + 1);
  if (node.children.length > 0)
    writeNodes(node.children, node.name === 'html' ? level : level + 1, level);
  else if (framed) breakLine(level);
}

function writeClosingComment(node: Node, level: number): void {
  let id = '';
  let classes = '';
  for (const attribute of node.attributes) {
    if (attribute.name === 'id') id = `#${attribute.value}`;
    if (attribute.name === 'class') classes = `.${attribute.value}`;
  }
  if (id === '' && classes === '') return;
  const form = language.script ? language.comment : HTML.comment;
  breakLine(level);
  write(`${form[0]} /${id}${classes} ${form[1]}`);
}

function writeElement(node: Node, level: number): void {
  write(`<${node.name}`);
  for (const attribute of node.attributes) {
    const text = printAttribute(attribute, language);
    write(` ${text}`);
    if (matches(text, '\\=%(""|\\{\\})$')) markPoint(length - 1);
  }
  if (node.selfClosing && node.text === '' && node.children.length === 0) {
    write(language.name === 'xml' ? '/>' : language.voidNames.includes(node.name) ? '>' : ' />');
    return;
  }
  write('>');
  writeContent(node, level);
  write(`</${node.name}>`);
  if (filters.includes('c')) writeClosingComment(node, level);
}

/** `outer` is the level of the parent's closing tag, or -1 at the top. */
function writeNodes(nodes: Node[], level: number, outer: number): void {
  const breaks = lineBreaks(nodes, outer < 0);
  for (let index = 0; index < nodes.length; index++) {
    if (breaks[index]) breakLine(level);
    if (nodes[index].name === '') writeText(nodes[index].text, level);
    else writeElement(nodes[index], level);
  }
  if (outer >= 0 && breaks[breaks.length - 1]) breakLine(outer);
}

/** `width` is the indent of the line that the markup starts in. */
export function print(nodes: Node[], target: Language, chosen: string[], width: number): Printed {
  language = target;
  filters = chosen;
  baseWidth = width;
  length = 0;
  point = -1;
  pieces = [];
  writeNodes(nodes, 0, -1);
  const text = pieces.join('');
  pieces = [];
  return { text, point: point < 0 ? length : point };
}
