/** Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled. */
import { checkName } from '../../../elements/engine/rename';
import { linesOf, replaceAll } from '../../../elements/engine/strings';
import { occurrences } from '../../../host/text';
import type { Dialect } from '../dialect';
import { type Site, parentAt } from '../site';
import { CHILD, CURSOR, fillSnippet } from '../snippets';
import { aliasFor, snippetFor } from './aliases';
import { fillAttributes, placeLoneValues, withDefaults } from './attributes';
import { type Tally, checkCount, spend } from './limits';
import { lorem, loremLength } from './lorem';
import { checkVariant, implicitName, isVoid } from './names';
import { type Counter, fill } from './numbering';
import { type Abbreviation, parse } from './parse';
import {
  type Node,
  type NodeAttribute,
  DEEPEST,
  TOO_DEEP,
  isText,
  lastBranch,
  newNode,
} from './tree';

/** What one expansion shares. */
interface Job {
  dialect: Dialect;
  site?: Site;
  made: Tally;
  wrapping: boolean;
  /** The wrapped lines that are not blank. */
  lines: string[];
  /** Those that the aliases ask for. */
  filters: string[];
}

/** Where in the tree a node is unrolled. */
interface Scope {
  parent?: string;
  depth: number;
  /** How often the repeats around it make it, so that too many are refused before they are made. */
  copies: number;
  counter: Counter;
  /** The aliases that led here. They are not expanded again, so that `a` can stand for `a[href]`. */
  aliases: string[];
}

/** How deep aliases may lead to others. Each level uses up three calls of 'maxfuncdepth'. */
const MOST_ALIASES: number = 10;
const ADDRESS: RegExp = /^(?:https?:\/\/|mailto:)[^ \t\n\f<>"'{}]+$/;
const LIST_MARKER: RegExp = /^(?:\d+[.)]|[*#+-]+) +/;

function writtenText({ name, text, attributes }: Node): string {
  return name + text + attributes.map((each) => ` ${each.name}=${each.value}`).join('');
}

/** How often a node's `$#` asks for the text. */
function textUses(node: Node): number {
  return occurrences(writtenText(node), '$#') - occurrences(writtenText(node), '\\$#');
}

/** Whether some `$#` or bare `*` says where wrapped text goes. */
export function placesText(nodes: Node[], byLine: boolean): boolean {
  return nodes.some((node) => {
    const places = textUses(node) > 0 || (byLine && node.repeat === 'each line');
    return places || placesText(node.children, byLine);
  });
}

function isUnfilled(attribute: NodeAttribute, name: string): boolean {
  return attribute.name === name && attribute.value === '';
}

/** Puts wrapped text in the last, deepest element. An `<a>` around an address gets that as its `href` too. */
function appendText(job: Job, nodes: Node[], text: string): void {
  spend(job.made, 0, text.length);
  const branch = lastBranch(nodes);
  const node = branch[branch.length - 1];
  if (node.selfClosing && text !== '') throw `<${node.name}> cannot hold the text to wrap`;
  node.text += text;
  if (node.name !== 'a' || !ADDRESS.test(text)) return;
  const href: NodeAttribute = { name: 'href', value: text, form: 'text' };
  node.attributes = node.attributes.map((each) => (isUnfilled(each, 'href') ? href : each));
}

function dropIfEmpty(node: Node, name: string): void {
  node.attributes = node.attributes.filter((each) => !isUnfilled(each, name));
}

function firstField(nodes: Node[]): Node | undefined {
  for (const node of nodes) {
    const found = ['input', 'textarea'].includes(node.name) ? node : firstField(node.children);
    if (found) return found;
  }
  return undefined;
}

/** Drops the default attributes that an element's children make needless. */
function adopt(parent: Node, children: Node[]): void {
  parent.children = children;
  if (children.length > 0 && /^xsl:(?:variable|(?:with-)?param)$/.test(parent.name))
    dropIfEmpty(parent, 'select');
  const field = parent.name === 'label' ? firstField(children) : undefined;
  if (!field) return;
  dropIfEmpty(parent, 'for');
  dropIfEmpty(field, 'id');
}

function parseAlias(name: string, alias: string, dialect: Dialect): Abbreviation {
  try {
    return parse(alias, dialect.traits);
  } catch (error) {
    throw `in the alias "${name}", ${String(error)}`;
  }
}

function unrollAlias(job: Job, element: Node, alias: string, scope: Scope): Node[] {
  if (scope.aliases.length >= MOST_ALIASES)
    throw `the alias "${scope.aliases[0]}" leads through more than ${MOST_ALIASES} others`;
  const parsed = parseAlias(element.name, alias, job.dialect);
  job.filters.push(...parsed.filters);
  const aliases = [...scope.aliases, element.name];
  const nodes = unrollAll(job, parsed.nodes, { ...scope, aliases });
  for (const node of nodes) {
    if (isText(node)) continue;
    node.attributes = withDefaults(element, node.attributes, job.dialect);
    placeLoneValues(node);
    node.selfClosing ||= element.selfClosing;
    if (element.text !== '') node.text = element.text;
  }
  return nodes;
}

/** With no `${child}`, what the snippet holds goes to its cursor, or else after it. */
function snippetNode(job: Job, element: Node, snippet: string): Node {
  if (element.attributes.length > 0) throw `the snippet "${element.name}" takes no attributes`;
  spend(job.made, 1, snippet.length);
  const text = fillSnippet(snippet, job.dialect);
  const mark = text.includes(CHILD) ? text.indexOf(CHILD) : text.indexOf(CURSOR);
  const split = mark < 0 ? text.length : mark;
  const after = replaceAll(text.slice(split), CHILD, '');
  return { ...newNode(), text: element.text, snippet: { before: text.slice(0, split), after } };
}

/** One copy of a node, without its children. An alias may make that several elements. */
function unrollHead(job: Job, node: Node, scope: Scope): Node[] {
  const { dialect } = job;
  const words = loremLength(node.name);
  const filling = textUses(node) * scope.counter.text.length + (words ?? 0) * 6;
  spend(job.made, 0, node.name.length + writtenText(node).length + filling);
  const element = { ...newNode(), selfClosing: node.selfClosing };
  element.name = fill(node.name, scope.counter, dialect);
  element.text = fill(node.text, scope.counter, dialect);
  // With nothing to wrap, `$#` is the element's own text.
  const counter: Counter = job.wrapping ? scope.counter : { ...scope.counter, text: element.text };
  element.attributes = fillAttributes(node.attributes, counter, dialect);
  if (!scope.aliases.includes(element.name)) {
    const snippet = snippetFor(element.name, dialect);
    if (snippet) return [snippetNode(job, element, snippet)];
    const alias = aliasFor(element.name, dialect);
    if (alias) return unrollAlias(job, element, alias, scope);
    element.attributes = withDefaults(element, [], dialect);
  }
  if (element.name.endsWith('+'))
    throw `"${element.name}" is no expando, and no sibling follows it`;
  if (scope.aliases.length === 0) checkVariant(element.name, dialect);
  spend(job.made, 1, 0);
  if (words) {
    element.name = '';
    element.text = lorem(words);
  }
  const needsTag = words ? node.repeat !== undefined && scope.depth > 0 : node.text === '';
  if (element.name === '' && (needsTag || element.attributes.length > 0))
    element.name = implicitName(scope.parent ?? (job.site && parentAt(job.site)));
  if (element.name !== '') checkName(element.name);
  if (isVoid(element.name, dialect)) element.selfClosing = true;
  placeLoneValues(element);
  return [element];
}

function unrollAll(job: Job, nodes: Node[], scope: Scope): Node[] {
  if (nodes.length > 0 && scope.depth >= DEEPEST) throw TOO_DEEP;
  const unrolled: Node[] = [];
  for (const node of nodes) {
    const count = Math.max(1, node.repeat === 'each line' ? job.lines.length : (node.repeat ?? 1));
    const copies = scope.copies * count;
    checkCount(copies);
    const byLine = node.repeat === 'each line' && job.lines.length > 0;
    for (let index = 0; index < count; index++) {
      const text = byLine ? job.lines[index] : scope.counter.text;
      const counter: Counter = { copy: { index, count }, text };
      const own = node.repeat === undefined ? scope : { ...scope, counter, copies };
      const made = node.group ? [] : unrollHead(job, node, own);
      const branch = lastBranch(made);
      const last = branch.at(-1);
      // Text and groups have no tags, so their children stand beside them.
      const holder = last && !isText(last) ? last : undefined;
      const children = unrollAll(job, node.children, {
        ...own,
        parent: holder ? holder.name.toLowerCase() : scope.parent,
        depth: own.depth + Math.max(1, branch.length),
      });
      if (holder) adopt(holder, children);
      else made.push(...children);
      if (byLine && !placesText([node], false)) appendText(job, made, text);
      unrolled.push(...made);
    }
  }
  return unrolled;
}

export function unroll(
  nodes: Node[],
  dialect: Dialect,
  site?: Site,
  wrapped?: string,
): Abbreviation {
  const trims = dialect.filters.includes('t');
  const lines = linesOf(wrapped ?? '')
    .map((line) => (trims ? line.trim().replace(LIST_MARKER, '') : line.trim()))
    .filter((line) => line !== '');
  const whole = trims ? lines.join('\n') : (wrapped ?? '');
  const made: Tally = { elements: 0, bytes: 0 };
  const job: Job = { dialect, site, made, wrapping: wrapped !== undefined, lines, filters: [] };
  const top: Scope = { depth: 0, copies: 1, counter: { text: whole }, aliases: [] };
  const unrolled = unrollAll(job, nodes, top);
  if (!placesText(nodes, true)) appendText(job, unrolled, whole);
  return { nodes: unrolled, filters: job.filters };
}
