/** Writes unrolled elements as tags, laid out as Emmet lays them out. */
import { levels, shiftText } from '../../../elements/engine/layout';
import type { Dialect } from '../dialect';
import { type Writer, breakLine, notePoint, write, writeSnippet } from '../output';
import { printAttribute } from './attributes';
import { isInlineName } from './names';
import { type Node, isClosedAtOnce, isEmpty, isText } from './tree';

/** So many inline elements in a row go on lines of their own. */
const INLINE_BREAK: number = 3;

function isInline(node: Node, dialect: Dialect): boolean {
  if (node.snippet) return !(node.snippet.before + node.snippet.after).includes('\n');
  return node.name === '' || isInlineName(node.name, dialect);
}

/** JSX drops the spaces beside a line break, so none may come among these siblings. */
function mustTouch(before: string, nodes: Node[], dialect: Dialect): boolean {
  if (!dialect.traits.react) return false;
  return before.endsWith(' ') || nodes.some((node) => isText(node) && /^ | $/.test(node.text));
}

/** For each of some siblings, whether it starts a line. At the `top`, a first one never does. */
function lineBreaks(before: string, nodes: Node[], top: boolean, dialect: Dialect): boolean[] {
  const touching = mustTouch(before, nodes, dialect);
  const inline = nodes.map((node) => isInline(node, dialect));
  return nodes.map((node, index) => {
    let first = index;
    while (index - first < INLINE_BREAK && inline[first - 1]) first--;
    let last = index;
    while (last - index < INLINE_BREAK && inline[last + 1]) last++;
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
    return broken && !touching && !afterBreak && (index > 0 || !top);
  });
}

function needsOwnLines(text: string, dialect: Dialect): boolean {
  const name = /^<([a-z][^ \t\n/>]*)/i.exec(text)?.[1];
  return text.includes('\n') || (name !== undefined && !isInlineName(name, dialect));
}

/** Wrapped text keeps the indent that it had, which is relative to the base. */
function writeText(out: Writer, text: string, level: number, dialect: Dialect): void {
  write(out, dialect.filters.includes('s') ? text : shiftText(text, levels(level)));
}

/** What the `c` filter calls an element, if it gets a comment. */
function commentLabel(node: Node, dialect: Dialect): string | undefined {
  if (!dialect.filters.includes('c') || isClosedAtOnce(node)) return undefined;
  const id = node.attributes.findLast(({ name }) => name === 'id');
  const classes = node.attributes.findLast(({ name }) => name === 'class');
  return (id ? `#${id.value}` : '') + (classes ? `.${classes.value}` : '') || undefined;
}

function writeComment(out: Writer, text: string, dialect: Dialect): void {
  write(out, `${dialect.traits.comment[0]} ${text} ${dialect.traits.comment[1]}`);
}

function emptyEnd(name: string, dialect: Dialect): string {
  const needsSlash = dialect.wellFormed || !dialect.traits.voidNames.includes(name);
  const usual = dialect.traits.name === 'xml' ? '/>' : needsSlash ? ' />' : '>';
  const chosen = dialect.options.get('empty_element_suffix') ?? usual;
  // HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && !chosen.includes('/') ? usual : chosen;
}

/** Writes all that comes before an element's children. */
function openElement(out: Writer, node: Node, level: number, dialect: Dialect): void {
  const label = commentLabel(node, dialect);
  if (label && dialect.options.get('comment_type') === 'both') {
    writeComment(out, label, dialect);
    breakLine(out, level);
  }
  write(out, `<${node.name}`);
  for (const attribute of node.attributes) {
    const text = printAttribute(attribute, dialect);
    write(out, ` ${text}`);
    if (/=(?:""|''|\{\})$/.test(text)) notePoint(out, 1);
  }
  write(out, isClosedAtOnce(node) ? emptyEnd(node.name, dialect) : '>');
  if (isClosedAtOnce(node)) return;
  const verbatim = node.name === 'pre' || node.name === 'textarea';
  const opensBlocks = dialect.options.get('indent_blockelement') === '1';
  const opens = node.name === 'body' || (opensBlocks && !isInline(node, dialect));
  const framed = !verbatim && (needsOwnLines(node.text, dialect) || (opens && isEmpty(node)));
  if (framed) breakLine(out, level + 1);
  if (isEmpty(node)) notePoint(out, 0);
  writeText(out, node.text, verbatim ? 0 : level + 1, dialect);
  if (framed && node.children.length === 0) breakLine(out, level);
}

function closeElement(out: Writer, node: Node, level: number, dialect: Dialect): void {
  if (!isClosedAtOnce(node)) write(out, `</${node.name}>`);
  const label = commentLabel(node, dialect);
  if (!label) return;
  const trails = dialect.options.get('comment_type') === 'lastonly';
  if (!trails) breakLine(out, level);
  writeComment(out, trails ? label : `/${label}`, dialect);
}

/** `outer` is the level of the parent's closing tag, if one follows. */
function writeNodes(
  out: Writer,
  before: string,
  nodes: Node[],
  level: number,
  dialect: Dialect,
  outer?: number,
): void {
  const breaks = lineBreaks(before, nodes, outer === undefined, dialect);
  for (const [index, node] of nodes.entries()) {
    if (breaks[index]) breakLine(out, level);
    if (isText(node)) {
      writeText(out, node.text, level, dialect);
    } else if (node.snippet) {
      const inner = writeSnippet(out, node.snippet.before, level);
      if (isEmpty(node) && node.snippet.after !== '') notePoint(out, 0);
      writeText(out, node.text, inner, dialect);
      writeNodes(out, node.text, node.children, inner, dialect);
      writeSnippet(out, node.snippet.after, level);
    } else {
      openElement(out, node, level, dialect);
      const inner = node.name === 'html' ? level : level + 1;
      writeNodes(out, node.text, node.children, inner, dialect, level);
      closeElement(out, node, level, dialect);
    }
  }
  if (outer !== undefined && breaks.at(-1)) breakLine(out, outer);
}

export function writeTags(out: Writer, nodes: Node[], dialect: Dialect): void {
  writeNodes(out, '', nodes, 0, dialect);
}
