/** Writes unrolled elements as Haml, Pug or Slim. */
import { linesOf } from '../../../elements/engine/strings';
import type { Dialect } from '../dialect';
import { type Writer, breakLine, notePoint, write, writeSnippet } from '../output';
import { wordsOf } from '../text';
import { attributeName, isFlag, quoted } from './attributes';
import { type Node, type NodeAttribute, isClosedAtOnce, isEmpty, isText } from './tree';

/** Other classes, such as `w-1/2`, cannot follow a dot. */
const PLAIN_NAMES: RegExp = /^[a-z_][-\w ]*$/i;

function attributeText(attribute: NodeAttribute, dialect: Dialect): string {
  const name = attributeName(attribute, dialect);
  const { output } = dialect;
  if (isFlag(attribute)) return output === 'pug' ? name : `${name}=true`;
  if (attribute.form !== 'code') return `${name}=${quoted(attribute.value, dialect)}`;
  if (output === 'pug' || /^@?\w+$/.test(attribute.value)) return `${name}=${attribute.value}`;
  return output === 'haml' ? `${name}="#{${attribute.value}}"` : `${name}=(${attribute.value})`;
}

function writeHead(out: Writer, node: Node, dialect: Dialect): void {
  const { output } = dialect;
  let selector = '';
  const texts: string[] = [];
  for (const each of node.attributes) {
    const plain = each.form === 'text' && PLAIN_NAMES.test(each.value);
    if (plain && each.name === 'class') selector += `.${wordsOf(each.value).join('.')}`;
    else if (plain && each.name === 'id' && !each.value.includes(' ')) selector += `#${each.value}`;
    else texts.push(attributeText(each, dialect));
  }
  if (node.name !== 'div' || selector === '')
    write(out, output === 'haml' ? `%${node.name}` : node.name);
  write(out, selector);
  for (const [index, text] of texts.entries()) {
    if (index === 0 && output !== 'slim') write(out, '(');
    else write(out, output === 'pug' ? ', ' : ' ');
    write(out, text);
    if (/=(?:""|'')$/.test(text)) notePoint(out, 1);
  }
  if (texts.length > 0 && output !== 'slim') write(out, ')');
  if (isClosedAtOnce(node) && output !== 'pug') write(out, '/');
}

function textLine(text: string, dialect: Dialect): string {
  if (text === '<!DOCTYPE html>') return dialect.output === 'haml' ? '!!! 5' : 'doctype html';
  if (text.startsWith('<!')) return text;
  if (dialect.output !== 'haml') return `| ${text}`;
  return /^[-%.#=~/!&:\\]/.test(text) ? `\\${text}` : text;
}

function writeLines(out: Writer, text: string, level: number, dialect: Dialect): void {
  const lines = linesOf(text).map((line) => line.trim());
  for (const [index, line] of lines.filter((each) => each !== '').entries()) {
    if (index > 0) breakLine(out, level);
    write(out, textLine(line, dialect));
  }
}

/** Writes an element's own line and text. Returns the children that are left to write. */
function writeElement(out: Writer, node: Node, level: number, dialect: Dialect): Node[] {
  const onlyText = node.children.length === 1 && isText(node.children[0]);
  const text = onlyText ? node.text + node.children[0].text : node.text;
  const children = onlyText ? [] : node.children;
  writeHead(out, node, dialect);
  if (isEmpty(node) && !node.selfClosing) notePoint(out, 0);
  // Haml and Slim take no children after text on the element's line.
  const fitsLine = !text.includes('\n') && (children.length === 0 || dialect.output === 'pug');
  if (text !== '' && fitsLine) {
    write(out, ` ${text}`);
  } else if (text !== '') {
    breakLine(out, level + 1);
    writeLines(out, text, level + 1, dialect);
  }
  return children;
}

/** A first node continues the line unless it is `nested`. */
function writeLevel(
  out: Writer,
  nodes: Node[],
  level: number,
  nested: boolean,
  dialect: Dialect,
): void {
  for (const [index, node] of nodes.entries()) {
    if (nested || index > 0) breakLine(out, level);
    if (isText(node)) {
      writeLines(out, node.text, level, dialect);
    } else if (node.snippet) {
      const inner = writeSnippet(out, node.snippet.before, level);
      writeSnippet(out, node.text, inner);
      writeLevel(out, node.children, inner, false, dialect);
      writeSnippet(out, node.snippet.after, level);
    } else {
      writeLevel(out, writeElement(out, node, level, dialect), level + 1, true, dialect);
    }
  }
}

export function writeIndented(out: Writer, nodes: Node[], dialect: Dialect): void {
  writeLevel(out, nodes, 0, false, dialect);
}
