/** Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled. */
import { linesOf, trim } from '../../../elements/engine/layout';
import { checkName } from '../../../elements/engine/structure';
import type { Language } from '../../../engine/languages/language';
import { HTML } from '../../../engine/languages/table';
import { lowerAscii, matchEnd, matches } from '../../../host/text';
import { aliasFor } from './aliases';
import { lorem, loremLength } from './lorem';
import { implicitName } from './names';
import { type Counter, fill } from './numbering';
import { type Node, type Wanted, DEEPEST, EACH_LINE, newNode, parse } from './parse';

export interface Setting {
  language: Language;
  /** The name of the element that the markup goes into. */
  parent: string;
  /** The text to wrap, as a list of one or none. */
  wrapped: string[];
  /** Whether bullets and numbers are taken off the wrapped lines. */
  trimsMarkers: boolean;
}

/** Where in the tree a node is unrolled. */
interface Scope {
  parent: string;
  depth: number;
  counter: Counter;
  /** The aliases that led here. Each stands for itself within its own abbreviation. */
  aliases: string[];
}

const MOST_ELEMENTS: number = 10000;
const MOST_BYTES: number = 1000000;
const LIST_MARKER: string = '^%(\\d+[.)]|[*#+-]+) +';

let language: Language = HTML;
let wrappedLines: string[] = [];
let elementsLeft: number = 0;
let bytesLeft: number = 0;

function repeatCount(node: Node): number {
  return node.repeat === EACH_LINE ? Math.max(1, wrappedLines.length) : Math.max(1, node.repeat);
}

/** Counts what the nodes will come to, and throws before any of it is made if that is too much. */
function spend(nodes: Node[], times: number): void {
  for (const node of nodes) {
    const copies = times * Math.min(repeatCount(node), MOST_ELEMENTS + 1);
    if (!node.group) elementsLeft -= copies;
    if (elementsLeft < 0 || copies > MOST_ELEMENTS)
      throw `the abbreviation makes more than ${MOST_ELEMENTS} elements`;
    let bytes = node.name.length * 2 + node.text.length + loremLength(node.name) * 6;
    for (const attribute of node.attributes)
      bytes += attribute.name.length + attribute.value.length;
    bytesLeft -= copies * bytes;
    if (bytesLeft < 0) throw `the abbreviation makes more than ${MOST_BYTES} bytes`;
    spend(node.children, copies);
  }
}

/** Classes add up. Of other attributes, the last value wins at the first one's place. */
function merge(attributes: Wanted[]): Wanted[] {
  const merged: Wanted[] = [];
  const names: string[] = [];
  for (const attribute of attributes) {
    const index = names.indexOf(attribute.name);
    if (index < 0) {
      names.push(attribute.name);
      merged.push(attribute);
    } else if (attribute.name === 'class' && merged[index].value !== '') {
      merged[index] = {
        ...merged[index],
        value: trim(`${merged[index].value} ${attribute.value}`),
      };
    } else {
      merged[index] = attribute;
    }
  }
  return merged;
}

function fillAttributes(attributes: Wanted[], counter: Counter): Wanted[] {
  const filled: Wanted[] = [];
  for (const each of attributes) {
    filled.push({
      name: fill(each.name, counter),
      value: fill(each.value, counter),
      form: each.form,
    });
  }
  return merge(filled);
}

export function resolveAttributes(attributes: Wanted[]): Wanted[] {
  return fillAttributes(attributes, { index: 0, count: 0, text: '' });
}

/** Whether some `$#` or bare `*` says where wrapped text goes. */
function placesText(nodes: Node[], byLine: boolean): boolean {
  for (const node of nodes) {
    let marks = node.name + node.text;
    for (const attribute of node.attributes) marks += ` ${attribute.value}`;
    if (matches(marks, '%(^|[^\\\\])\\$#') || (byLine && node.repeat === EACH_LINE)) return true;
    if (placesText(node.children, byLine)) return true;
  }
  return false;
}

function deepestLast(nodes: Node[]): Node {
  let node = nodes[nodes.length - 1];
  while (node.children.length > 0) node = node.children[node.children.length - 1];
  return node;
}

function appendText(nodes: Node[], text: string): void {
  const node = deepestLast(nodes);
  if (node.selfClosing && text !== '') throw `<${node.name}> cannot hold the text to wrap`;
  node.text += text;
}

function dropIfEmpty(node: Node, name: string): void {
  const attributes = node.attributes;
  node.attributes = [];
  for (const each of attributes) {
    if (each.name !== name || each.value !== '') node.attributes.push(each);
  }
}

function firstField(nodes: Node[]): Node[] {
  for (const node of nodes) {
    const found =
      node.name === 'input' || node.name === 'textarea' ? [node] : firstField(node.children);
    if (found.length > 0) return found;
  }
  return [];
}

/** A label that holds its field needs no `for` and `id` to find it. */
function unlinkLabel(label: Node): void {
  for (const field of firstField(label.children)) {
    dropIfEmpty(label, 'for');
    dropIfEmpty(field, 'id');
  }
}

function unrollAlias(element: Node, alias: string, scope: Scope): Node[] {
  const parsed = parse(alias, language.jsx).nodes;
  elementsLeft++;
  spend(parsed, 1);
  const nodes = unrollAll(parsed, {
    ...scope,
    depth: scope.depth + 1,
    aliases: scope.aliases.concat([element.name]),
  });
  for (const node of nodes) {
    if (node.name === '') continue;
    node.attributes = merge(node.attributes.concat(element.attributes));
    node.selfClosing = node.selfClosing || element.selfClosing;
    if (element.text !== '') node.text = element.text;
  }
  return nodes;
}

/** One copy of a node, without its children. An alias may make that several elements. */
function unrollHead(node: Node, scope: Scope): Node[] {
  const element = newNode();
  element.name = fill(node.name, scope.counter);
  element.attributes = fillAttributes(node.attributes, scope.counter);
  element.text = fill(node.text, scope.counter);
  element.selfClosing = node.selfClosing;
  const html = language.name !== 'xml';
  const alias = scope.aliases.includes(element.name) ? '' : aliasFor(element.name, html);
  if (alias !== '') return unrollAlias(element, alias, scope);

  const words = loremLength(node.name);
  if (words > 0) {
    element.name = '';
    element.text = lorem(words);
  }
  const needsTag = words > 0 ? node.repeat !== 0 && scope.depth > 0 : node.text === '';
  if (element.name === '' && (needsTag || element.attributes.length > 0))
    element.name = implicitName(scope.parent);
  if (element.name !== '') checkName(element.name);
  if (html && HTML.voidNames.includes(element.name)) element.selfClosing = true;
  return [element];
}

function unrollAll(nodes: Node[], scope: Scope): Node[] {
  if (nodes.length > 0 && scope.depth > DEEPEST + 4)
    throw `the abbreviation is nested deeper than ${DEEPEST}`;
  const unrolled: Node[] = [];
  for (const node of nodes) {
    const count = repeatCount(node);
    const byLine = node.repeat === EACH_LINE && wrappedLines.length > 0;
    for (let index = 0; index < count; index++) {
      const text = byLine ? wrappedLines[index] : scope.counter.text;
      const own: Scope = node.repeat === 0 ? scope : { ...scope, counter: { index, count, text } };
      let copy = node.group ? [] : unrollHead(node, own);
      // Text and groups have no tags, so their children stand beside them.
      const holders = copy.length === 0 || deepestLast(copy).name === '' ? [] : [deepestLast(copy)];
      const name = holders.length === 0 ? scope.parent : holders[0].name;
      const children = unrollAll(node.children, {
        ...own,
        parent: lowerAscii(name),
        depth: own.depth + 1,
      });
      if (holders.length === 0) copy = copy.concat(children);
      else holders[0].children = children;
      if (name === 'label' && holders.length > 0) unlinkLabel(holders[0]);
      if (byLine && !placesText([node], false)) appendText(copy, text);
      for (const made of copy) unrolled.push(made);
    }
  }
  return unrolled;
}

function withoutMarker(line: string): string {
  return line.slice(Math.max(0, matchEnd(line, LIST_MARKER)));
}

export function unroll(nodes: Node[], setting: Setting): Node[] {
  language = setting.language;
  wrappedLines = [];
  let whole = setting.wrapped.join('');
  for (const line of linesOf(whole)) {
    const text = trim(line);
    if (text !== '') wrappedLines.push(setting.trimsMarkers ? withoutMarker(text) : text);
  }
  if (setting.trimsMarkers) whole = wrappedLines.join('\n');
  elementsLeft = MOST_ELEMENTS;
  bytesLeft = MOST_BYTES;
  spend(nodes, 1);
  const unrolled = unrollAll(nodes, {
    parent: setting.parent,
    depth: 0,
    counter: { index: 0, count: 0, text: whole },
    aliases: [],
  });
  if (!placesText(nodes, true)) appendText(unrolled, whole);
  wrappedLines = [];
  return unrolled;
}
