/** Writes unrolled elements as tags, laid out as Emmet lays them out. */
import { levels, shiftText } from '../../../elements/engine/layout';
import type { Dialect } from '../dialect';
import { breakLine, notePoint, write, writeSnippet } from '../output';
import { leading } from '../text';
import { printAttribute } from './attributes';
import { isInlineName } from './names';
import { type Node, isEmpty, isText } from './tree';

/** So many inline elements in a row go on lines of their own. */
const INLINE_BREAK: number = 3;

function isInline(node: Node, dialect: Dialect): boolean {
  if (node.snippet.length > 0) return !node.snippet.join('').includes('\n');
  return node.name === '' || isInlineName(node.name, dialect);
}

/** JSX drops the spaces beside a line break, so none may come among these siblings. */
function mustTouch(before: string, nodes: Node[], dialect: Dialect): boolean {
  if (!dialect.traits.react) return false;
  for (const node of nodes) {
    if (isText(node) && /^ | $/.test(node.text)) return true;
  }
  return before.endsWith(' ');
}

/** For each of some siblings, whether it starts a line. At the `top`, a first one never does. */
function lineBreaks(before: string, nodes: Node[], top: boolean, dialect: Dialect): boolean[] {
  const touching = mustTouch(before, nodes, dialect);
  const inline: boolean[] = [];
  for (const node of nodes) inline.push(isInline(node, dialect));
  const breaks: boolean[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    let first = index;
    while (index - first < INLINE_BREAK && (inline[first - 1] ?? false)) first--;
    let last = index;
    while (last - index < INLINE_BREAK && (inline[last + 1] ?? false)) last++;
    const besideText =
      (first < index && isText(nodes[index - 1])) || (last > index && isText(nodes[index + 1]));
    const afterBlock = index === 0 ? inline.includes(false) : first === index;
    const crowded =
      last - first + 1 >= INLINE_BREAK ||
      (isText(node) && (besideText || node.text.includes('\n')));
    const broken =
      !inline[index] ||
      afterBlock ||
      crowded ||
      lineBreaks(node.text, node.children, top, dialect).includes(true);
    const afterBreak =
      index > 0 && isText(nodes[index - 1]) && nodes[index - 1].text.endsWith('\n');
    breaks.push(broken && !touching && !afterBreak && (index > 0 || !top));
  }
  return breaks;
}

function needsOwnLines(text: string, dialect: Dialect): boolean {
  const name = leading(text, '^\\<[A-Za-z][^ \t\n/>]*').slice(1);
  return text.includes('\n') || (name !== '' && !isInlineName(name, dialect));
}

/** Wrapped text keeps the indent that it had, which is relative to the base. */
function writeText(text: string, level: number, dialect: Dialect): void {
  write(dialect.filters.includes('s') ? text : shiftText(text, levels(level)));
}

/** What the `c` filter calls an element, or nothing if it gets no comment. */
function commentLabel(node: Node, dialect: Dialect): string {
  let id = '';
  let classes = '';
  for (const attribute of node.attributes) {
    if (attribute.name === 'id') id = `#${attribute.value}`;
    if (attribute.name === 'class') classes = `.${attribute.value}`;
  }
  return dialect.filters.includes('c') && !isClosedAtOnce(node) ? id + classes : '';
}

function writeComment(text: string, dialect: Dialect): void {
  write(`${dialect.traits.comment[0]} ${text} ${dialect.traits.comment[1]}`);
}

function isClosedAtOnce(node: Node): boolean {
  return node.selfClosing && isEmpty(node);
}

function emptyEnd(name: string, dialect: Dialect): string {
  const needsSlash = dialect.wellFormed || !dialect.traits.voidNames.includes(name);
  const usual = dialect.traits.name === 'xml' ? '/>' : needsSlash ? ' />' : '>';
  const chosen = dialect.options.get('empty_element_suffix') ?? usual;
  // HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && !chosen.includes('/') ? usual : chosen;
}

/** Writes all that comes before an element's children. */
function openElement(node: Node, level: number, dialect: Dialect): void {
  const label = commentLabel(node, dialect);
  if (label !== '' && (dialect.options.get('comment_type') ?? '') === 'both') {
    writeComment(label, dialect);
    breakLine(level);
  }
  write(`<${node.name}`);
  for (const attribute of node.attributes) {
    const text = printAttribute(attribute, dialect);
    write(` ${text}`);
    if (/=(?:""|''|\{\})$/.test(text)) notePoint(1);
  }
  write(isClosedAtOnce(node) ? emptyEnd(node.name, dialect) : '>');
  if (isClosedAtOnce(node)) return;
  const verbatim = node.name === 'pre' || node.name === 'textarea';
  const framed =
    !verbatim && (needsOwnLines(node.text, dialect) || (node.name === 'body' && isEmpty(node)));
  if (framed) breakLine(level + 1);
  if (isEmpty(node)) notePoint(0);
  writeText(node.text, verbatim ? 0 : level + 1, dialect);
  if (framed && node.children.length === 0) breakLine(level);
}

function closeElement(node: Node, level: number, dialect: Dialect): void {
  if (!isClosedAtOnce(node)) write(`</${node.name}>`);
  const label = commentLabel(node, dialect);
  if (label === '') return;
  breakLine(level);
  writeComment(`/${label}`, dialect);
}

/** `outer` is the level of the parent's closing tag, or -1 if none follows. */
function writeNodes(
  before: string,
  nodes: Node[],
  level: number,
  outer: number,
  dialect: Dialect,
): void {
  const breaks = lineBreaks(before, nodes, outer < 0, dialect);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (breaks[index]) breakLine(level);
    if (isText(node)) {
      writeText(node.text, level, dialect);
    } else if (node.snippet.length > 0) {
      const inner = writeSnippet(node.snippet[0], level);
      if (isEmpty(node) && node.snippet[1] !== '') notePoint(0);
      writeText(node.text, inner, dialect);
      writeNodes(node.text, node.children, inner, -1, dialect);
      writeSnippet(node.snippet[1], level);
    } else {
      openElement(node, level, dialect);
      writeNodes(
        node.text,
        node.children,
        node.name === 'html' ? level : level + 1,
        level,
        dialect,
      );
      closeElement(node, level, dialect);
    }
  }
  if (outer >= 0 && (breaks[breaks.length - 1] ?? false)) breakLine(outer);
}

export function writeTags(nodes: Node[], dialect: Dialect): void {
  writeNodes('', nodes, 0, -1, dialect);
}
