/** Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts. */
import { type CharSet, anyBut, anyOf, indexOfAny } from '../../../host/text';
import type { Traits } from '../document';
import { leading } from '../text';
import { leadingCode } from './template-code';
import { type Node, type NodeAttribute, DEEPEST, EACH_LINE, TOO_DEEP, newNode } from './tree';

export interface Abbreviation {
  nodes: Node[];
  filters: string[];
}

const WORD_END: CharSet = anyOf(' \t\n>+^*()[]{}.#/|<="\'\\`,;&?~%');
const ATTRIBUTE_NAME_END: CharSet = anyOf(' \t\n=[]{}<>"\'');
const VALUE_END: CharSet = anyOf(' \t]{<');
const NOT_DIGIT: CharSet = anyBut('0123456789');

let source: string = '';
let position: number = 0;
let dottedNames: boolean = false;
let braceValues: boolean = false;

function fail(problem: string): void {
  throw `${problem} at character ${position + 1} of the abbreviation`;
}

function unexpected(): void {
  if (position >= source.length) throw 'the abbreviation ends too soon';
  const character = leading(source.slice(position), '^%([ -~]|[^ -~]+)');
  fail(`unexpected "${character}"`);
}

function take(text: string): boolean {
  const found = source.slice(position, position + text.length) === text;
  if (found) position += text.length;
  return found;
}

function readUntil(ends: CharSet): string {
  const start = position;
  const end = indexOfAny(source, ends, start);
  position = end < 0 ? source.length : end;
  return source.slice(start, position);
}

function readCode(): string {
  const code = leadingCode(source.slice(position));
  position += code.length;
  return code;
}

/** The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing. */
function readWord(): string {
  let word = readUntil(WORD_END);
  while (
    word.endsWith('$')
      ? take('#')
      : word !== '' && /^\d\/\d/.test(source.slice(position - 1)) && take('/')
  ) {
    word += source.charAt(position - 1);
    word += readUntil(WORD_END);
  }
  return word;
}

/** A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`. */
function readSelector(): string {
  let word = readWord();
  while (source.charAt(position) === '<' || /^$|[-_:}>]$/.test(word)) {
    const code = readCode();
    if (code === '') break;
    word += code + readWord();
  }
  return word;
}

/** Utility classes hold dots and brackets, as `p-1.5` and `w-[9px]` do. */
function readClass(): string {
  let word = readSelector();
  while (word !== '') {
    const rest = source.slice(position);
    let piece = '';
    if (/-\d+$/.test(word)) piece = leading(rest, '^\\.\\d+');
    else if (word.endsWith('-')) piece = leading(rest, '^\\[[^\\] ="]+\\]');
    if (piece === '') break;
    position += piece.length;
    word += piece + readWord();
  }
  return word;
}

/** Reads up to the `close` that matches an `open` just taken. */
function readEnclosed(open: string, close: string): string {
  const start = position;
  let depth = 1;
  while (position < source.length) {
    const character = source.charAt(position);
    // Code in a quoted value may hold the quote.
    if (open === close && '{<'.includes(character) && readCode() !== '') continue;
    position += character === '\\' ? 2 : 1;
    if (character === close) depth--;
    else if (character === open) depth++;
    if (depth === 0) return source.slice(start, position - 1);
  }
  position = start - 1;
  fail(`unclosed ${open}`);
  return '';
}

function readValue(): string {
  const quote = source.charAt(position);
  if (take('"') || take("'")) return readEnclosed(quote, quote);
  const start = position;
  readUntil(VALUE_END);
  while (/[{<]/.test(source.charAt(position))) {
    if (readCode() === '') {
      if (take('{')) readEnclosed('{', '}');
      else position++;
    }
    readUntil(VALUE_END);
  }
  return source.slice(start, position);
}

function readAttribute(): NodeAttribute {
  const rest = source.slice(position);
  if (/^(?:["']|[^\] ={<]*[/?])/.test(rest)) return { name: '', value: readValue(), form: 'lone' };
  if (leadingCode(rest) !== '') return { name: readCode(), value: '', form: 'flag' };
  if (braceValues && take('{'))
    return { name: `{${readEnclosed('{', '}')}}`, value: '', form: 'flag' };
  const name = readUntil(ATTRIBUTE_NAME_END);
  if (name === '') unexpected();
  if (!take('=')) {
    return name.endsWith('.')
      ? { name: name.slice(0, name.length - 1), value: '', form: 'flag' }
      : { name, value: '', form: 'bare' };
  }
  const template = !braceValues && leadingCode(source.slice(position)) !== '';
  if (!template && take('{')) return { name, value: readEnclosed('{', '}'), form: 'code' };
  return { name, value: readValue(), form: 'text' };
}

function readAttributes(node: Node): void {
  while (!take(']')) {
    if (position >= source.length) throw 'unclosed [ in the abbreviation';
    if (!take(' ')) node.attributes.push(readAttribute());
  }
}

function readShorthand(sign: string): NodeAttribute {
  const name = sign === '.' ? 'class' : 'id';
  if (braceValues && take('{')) return { name, value: readEnclosed('{', '}'), form: 'code' };
  const value = sign === '.' ? readClass() : readSelector();
  if (value === '') fail(`a name is missing after "${sign}"`);
  return { name, value, form: 'text' };
}

function readRepeat(): number {
  const digits = readUntil(NOT_DIGIT);
  // Anything longer is past the limit, and might overflow.
  return digits === '' ? EACH_LINE : Math.max(1, Number(digits.slice(0, 8)));
}

function readName(): string {
  let name = readWord();
  // In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while (dottedNames && /^[A-Z]/.test(name) && /^\.[A-Z]/.test(source.slice(position))) {
    position++;
    name += `.${readWord()}`;
  }
  return name;
}

function readElement(): Node {
  const start = position;
  const node = newNode();
  node.name = readName();
  while (position < source.length) {
    const character = source.charAt(position);
    if (take('.') || take('#')) {
      node.attributes.push(readShorthand(character));
    } else if (take('[')) {
      readAttributes(node);
    } else if (take('{')) {
      node.text += readEnclosed('{', '}');
    } else if (position > start && node.repeat === 0 && take('*')) {
      node.repeat = readRepeat();
    } else if (position > start && take('/')) {
      node.selfClosing = true;
    } else if (node.name !== '' && /^\+(?:[+)^|>*]|$)/.test(source.slice(position))) {
      // With no sibling after it, a `+` asks for the usual children.
      position++;
      node.name += '+';
    } else {
      break;
    }
  }
  if (position === start) unexpected();
  return node;
}

/** Takes the `)` of each group that ends here off `parents`. Returns the node that ends last. */
function closeGroups(parents: Node[], last: Node): Node {
  let node = last;
  while (source.charAt(position) === ')') {
    while (!parents[parents.length - 1].group) parents.pop();
    if (parents.length === 1) unexpected();
    position++;
    node = parents[parents.length - 1];
    parents.pop();
    if (take('*')) node.repeat = readRepeat();
  }
  return node;
}

function readTree(): Node[] {
  const parents: Node[] = [{ ...newNode(), group: true }];
  let more = true;
  while (more) {
    if (parents.length > DEEPEST) throw TOO_DEEP;
    const node: Node = take('(') ? { ...newNode(), group: true } : readElement();
    parents[parents.length - 1].children.push(node);
    if (node.group) {
      parents.push(node);
      continue;
    }
    const last = closeGroups(parents, node);
    if (take('>')) {
      // Among the parents, only a group that is still open may count as one.
      parents.push({ ...last, group: false });
    } else if (!take('+')) {
      more = /[<^]/.test(source.charAt(position));
      while (take('^') || take('<')) {
        if (!parents[parents.length - 1].group) parents.pop();
      }
    }
  }
  for (const parent of parents.slice(1)) {
    if (parent.group && position >= source.length) throw 'unclosed ( in the abbreviation';
    if (parent.group) unexpected();
  }
  return parents[0].children;
}

export function parse(abbreviation: string, traits: Traits): Abbreviation {
  source = abbreviation;
  position = 0;
  dottedNames = traits.jsx;
  braceValues = traits.braceValues;
  if (source === '') throw 'the abbreviation is empty';
  const nodes = readTree();
  const filters: string[] = [];
  while (take('|')) filters.push(readWord());
  if (position < source.length) unexpected();
  return { nodes, filters };
}
