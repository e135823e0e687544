/** Writes unrolled elements as Haml, Pug or Slim. */
import { linesOf, trim } from '../../../elements/engine/strings';
import { vimPattern } from '../../../host/text';
import type { Dialect } from '../dialect';
import { breakLine, notePoint, write, writeSnippet } from '../output';
import { wordsOf } from '../text';
import { attributeName, isFlag, quoted } from './attributes';
import { type Node, type NodeAttribute, isEmpty, isText } from './tree';

/** Other classes, such as `w-1/2`, cannot follow a dot. */
const PLAIN_NAMES: string = '^[A-Za-z_][-A-Za-z0-9_ ]*$';

function attributeText(attribute: NodeAttribute, dialect: Dialect): string {
  const name = attributeName(attribute, dialect);
  const output = dialect.output;
  if (isFlag(attribute)) return output === 'pug' ? name : `${name}=true`;
  if (attribute.form !== 'code') return `${name}=${quoted(attribute.value, dialect)}`;
  if (output === 'pug' || /^@?\w+$/.test(attribute.value)) return `${name}=${attribute.value}`;
  return output === 'haml' ? `${name}="#{${attribute.value}}"` : `${name}=(${attribute.value})`;
}

function writeHead(node: Node, dialect: Dialect): void {
  const output = dialect.output;
  let selector = '';
  const texts: string[] = [];
  for (const each of node.attributes) {
    const plain = each.form === 'text' && vimPattern(PLAIN_NAMES).test(each.value);
    if (plain && each.name === 'class') selector += `.${wordsOf(each.value).join('.')}`;
    else if (plain && each.name === 'id' && !each.value.includes(' ')) selector += `#${each.value}`;
    else texts.push(attributeText(each, dialect));
  }
  if (node.name !== 'div' || selector === '')
    write(output === 'haml' ? `%${node.name}` : node.name);
  write(selector);
  for (let index = 0; index < texts.length; index++) {
    if (index === 0 && output !== 'slim') write('(');
    else write(output === 'pug' ? ', ' : ' ');
    write(texts[index]);
    if (/=(?:""|'')$/.test(texts[index])) notePoint(1);
  }
  if (texts.length > 0 && output !== 'slim') write(')');
  if (node.selfClosing && isEmpty(node) && output !== 'pug') write('/');
}

function textLine(text: string, dialect: Dialect): string {
  if (text === '<!DOCTYPE html>') return dialect.output === 'haml' ? '!!! 5' : 'doctype html';
  if (text.startsWith('<!')) return text;
  if (dialect.output !== 'haml') return `| ${text}`;
  return /^[-%.#=~/!&:\\]/.test(text) ? `\\${text}` : text;
}

function writeLines(text: string, level: number, dialect: Dialect): void {
  let first = true;
  for (const line of linesOf(text)) {
    if (trim(line) === '') continue;
    if (!first) breakLine(level);
    write(textLine(trim(line), dialect));
    first = false;
  }
}

/** Writes an element's own line and text. Returns the children that are left to write. */
function writeElement(node: Node, level: number, dialect: Dialect): Node[] {
  const onlyText = node.children.length === 1 && isText(node.children[0]);
  const text = onlyText ? node.text + node.children[0].text : node.text;
  const children: Node[] = onlyText ? [] : node.children;
  writeHead(node, dialect);
  if (isEmpty(node) && !node.selfClosing) notePoint(0);
  // Haml and Slim take no children after text on the element's line.
  const fitsLine = !text.includes('\n') && (children.length === 0 || dialect.output === 'pug');
  if (text !== '' && fitsLine) {
    write(` ${text}`);
  } else if (text !== '') {
    breakLine(level + 1);
    writeLines(text, level + 1, dialect);
  }
  return children;
}

/** A first node continues the line unless it is `nested`. */
function writeLevel(nodes: Node[], level: number, nested: boolean, dialect: Dialect): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (nested || index > 0) breakLine(level);
    if (isText(node)) {
      writeLines(node.text, level, dialect);
    } else if (node.snippet.length > 0) {
      const inner = writeSnippet(node.snippet[0], level);
      writeSnippet(node.text, inner);
      writeLevel(node.children, inner, false, dialect);
      writeSnippet(node.snippet[1], level);
    } else {
      writeLevel(writeElement(node, level, dialect), level + 1, true, dialect);
    }
  }
}

export function writeIndented(nodes: Node[], dialect: Dialect): void {
  writeLevel(nodes, 0, false, dialect);
}
