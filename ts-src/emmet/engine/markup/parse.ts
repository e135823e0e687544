/** Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts. */
import { type CharSet, anyBut, anyOf, indexOfAny, matches, toNumber } from '../../../host/text';

/** An attribute that the abbreviation asks for. `bare` has no value, and `flag` repeats its name. */
export interface Wanted {
  name: string;
  value: string;
  form: 'bare' | 'flag' | 'text' | 'code';
}

/** The `repeat` of a `*` with no number. */
export const EACH_LINE: number = -1;

export interface Node {
  group: boolean;
  name: string;
  attributes: Wanted[];
  text: string;
  selfClosing: boolean;
  /** 0 if it is not repeated. */
  repeat: number;
  children: Node[];
}

export interface Abbreviation {
  nodes: Node[];
  filters: string[];
}

/** Deeper trees would not fit in 'maxfuncdepth'. */
export const DEEPEST: number = 30;

const FILTERS: string[] = ['e', 'c', 's', 't'];
const WORD_END: CharSet = anyOf(' \t\n>+^*()[]{}.#/|<="\'\\`,;&?~%');
const ATTRIBUTE_NAME_END: CharSet = anyOf(' \t\n=[]{}<>"\'');
const NOT_DIGIT: CharSet = anyBut('0123456789');

let source: string = '';
let position: number = 0;
let dottedNames: boolean = false;

export function newNode(): Node {
  return {
    group: false,
    name: '',
    attributes: [],
    text: '',
    selfClosing: false,
    repeat: 0,
    children: [],
  };
}

function fail(problem: string): void {
  throw `${problem} at character ${position + 1} of the abbreviation`;
}

function unexpected(): void {
  if (position >= source.length) throw 'the abbreviation ends too soon';
  fail(`unexpected "${source.charAt(position)}"`);
}

function take(character: string): boolean {
  const found = source.charAt(position) === character;
  if (found) position++;
  return found;
}

function readUntil(ends: CharSet): string {
  const start = position;
  const end = indexOfAny(source, ends, start);
  position = end < 0 ? source.length : end;
  return source.slice(start, position);
}

/** The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing. */
function readWord(): string {
  let word = readUntil(WORD_END);
  while (
    word.endsWith('$')
      ? take('#')
      : word !== '' && matches(source.slice(position - 1), '^\\d/\\d') && take('/')
  ) {
    word += source.charAt(position - 1) + readUntil(WORD_END);
  }
  return word;
}

/** Reads up to the `close` that matches an `open` just taken. */
function readEnclosed(open: string, close: string): string {
  const start = position;
  let depth = 1;
  while (position < source.length) {
    const character = source.charAt(position);
    position += character === '\\' ? 2 : 1;
    if (character === close) depth--;
    else if (character === open) depth++;
    if (depth === 0) return source.slice(start, position - 1);
  }
  position = start - 1;
  fail(`unclosed ${open}`);
  return '';
}

function readAttribute(): Wanted {
  const name = readUntil(ATTRIBUTE_NAME_END);
  if (name === '') unexpected();
  if (!take('=')) {
    return name.endsWith('.')
      ? { name: name.slice(0, name.length - 1), value: '', form: 'flag' }
      : { name, value: '', form: 'bare' };
  }
  if (take('{')) return { name, value: readEnclosed('{', '}'), form: 'code' };
  const quote = source.charAt(position);
  const value = take('"') || take("'") ? readEnclosed(quote, quote) : readUntil(anyOf(' \t]'));
  return { name, value, form: 'text' };
}

function readAttributes(node: Node): void {
  while (!take(']')) {
    if (position >= source.length) throw 'unclosed [ in the abbreviation';
    if (!take(' ')) node.attributes.push(readAttribute());
  }
}

function readRepeat(): number {
  const digits = readUntil(NOT_DIGIT);
  // Anything longer is past the limit, and might overflow.
  return digits === '' ? EACH_LINE : Math.max(1, toNumber(digits.slice(0, 8)));
}

function readName(): string {
  let name = readWord();
  // In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while (dottedNames && matches(name, '^\\u') && matches(source.slice(position), '^\\.\\u')) {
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
      const value = readWord();
      if (value === '') fail(`a name is missing after "${character}"`);
      node.attributes.push({ name: character === '.' ? 'class' : 'id', value, form: 'text' });
    } else if (take('[')) {
      readAttributes(node);
    } else if (take('{')) {
      node.text += readEnclosed('{', '}');
    } else if (position > start && node.repeat === 0 && take('*')) {
      node.repeat = readRepeat();
    } else if (position > start && take('/')) {
      node.selfClosing = true;
    } else {
      break;
    }
  }
  if (position === start) unexpected();
  return node;
}

function readGroup(depth: number): Node {
  const node = newNode();
  node.group = true;
  node.children = readSiblings(depth + 1);
  if (position >= source.length) throw 'unclosed ( in the abbreviation';
  if (!take(')')) unexpected();
  if (take('*')) node.repeat = readRepeat();
  return node;
}

function readSiblings(depth: number): Node[] {
  const parents: Node[] = [newNode()];
  let more = true;
  while (more) {
    if (depth + parents.length > DEEPEST) throw `the abbreviation is nested deeper than ${DEEPEST}`;
    const node = take('(') ? readGroup(depth + parents.length - 1) : readElement();
    parents[parents.length - 1].children.push(node);
    if (take('>')) {
      parents.push(node);
    } else if (!take('+')) {
      more = source.charAt(position) === '^';
      while (take('^')) {
        if (parents.length > 1) parents.pop();
      }
    }
  }
  return parents[0].children;
}

export function parse(abbreviation: string, jsx: boolean): Abbreviation {
  source = abbreviation;
  position = 0;
  dottedNames = jsx;
  if (source === '') throw 'the abbreviation is empty';
  const nodes = readSiblings(0);
  const filters: string[] = [];
  while (take('|')) {
    const filter = readWord();
    if (!FILTERS.includes(filter)) throw `"${filter}" is no filter; there are e, c, s and t`;
    filters.push(filter);
  }
  if (position < source.length) unexpected();
  return { nodes, filters };
}
