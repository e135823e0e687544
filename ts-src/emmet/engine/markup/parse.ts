/** Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts. */
import { type CharSet, anyBut, anyOf, indexOfAny } from '../../../host/text';
import type { Traits } from '../document';
import { leading, leadingCharacter } from '../text';
import { leadingCode } from './template-code';
import { type Node, type NodeAttribute, DEEPEST, TOO_DEEP, newNode } from './tree';

export interface Abbreviation {
  nodes: Node[];
  filters: string[];
}

const WORD_END = anyOf(' \t\n>+^*()[]{}.#/|<="\'\\`,;&?~%');
const ATTRIBUTE_NAME_END = anyOf(' \t\n=[]{}<>"\'');
const VALUE_END = anyOf(' \t[]{<');
const NOT_DIGIT = anyBut('0123456789');
/** With no sibling after it, a `+` asks for the usual children. */
const EXPANDO: RegExp = /^\+(?:[+)^|>*]|$)/;

interface Parser {
  source: string;
  position: number;
  dottedNames: boolean;
  braceValues: boolean;
}

function fail(parser: Parser, problem: string): never {
  throw `${problem} at character ${parser.position + 1} of the abbreviation`;
}

function unexpected(parser: Parser): never {
  if (unread(parser) === '') throw 'the abbreviation ends too soon';
  fail(parser, `unexpected "${leadingCharacter(unread(parser))}"`);
}

function unread(parser: Parser): string {
  return parser.source.slice(parser.position);
}

function peek(parser: Parser): string {
  return parser.source.charAt(parser.position);
}

function take(parser: Parser, character: string): boolean {
  if (peek(parser) !== character) return false;
  parser.position++;
  return true;
}

function readUntil(parser: Parser, ends: CharSet): string {
  const { source, position: start } = parser;
  const end = indexOfAny(source, ends, start);
  parser.position = end < 0 ? source.length : end;
  return source.slice(start, parser.position);
}

function readCode(parser: Parser): string | undefined {
  const code = leadingCode(unread(parser));
  if (code) parser.position += code.length;
  return code;
}

/** The `#` of `$#` starts no id. */
function readWord(parser: Parser): string {
  let word = readUntil(parser, WORD_END);
  while (word.endsWith('$') && take(parser, '#')) word += `#${readUntil(parser, WORD_END)}`;
  return word;
}

/** A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`. */
function readSelector(parser: Parser): string {
  let word = readWord(parser);
  while (peek(parser) === '<' || /^$|[-_:}>]$/.test(word)) {
    const code = readCode(parser);
    if (!code) break;
    word += code + readWord(parser);
  }
  return word;
}

/** Takes the operators that belong to a utility class, as in `*:p-1.5`, `bg-a/50` and `w-[9px]`. */
function readClassSigns(parser: Parser, word: string): string {
  const start = parser.position;
  if (/(?:^|[-:/!@])$/.test(word) && take(parser, '[')) readEnclosed(parser, '[', ']');
  else if (/[-/]$/.test(word) && take(parser, '(')) readEnclosed(parser, '(', ')');
  // The digit of `.2xl:p-8` starts the next class.
  else if (/[-/]\d+$/.test(word) && /^\.\d(?!\d*[a-z]+:)/.test(unread(parser))) parser.position++;
  else parser.position += leading(unread(parser), /^(?:\/(?=[\w$[(])|\*\*?:|%)/).length;
  const signs = parser.source.slice(start, parser.position);
  if (signs.includes(' ')) throw `a class cannot hold the space in ${signs}`;
  // A backslash, and the `$` of `$=` or `'$'`, are CSS's own.
  return signs.replace(/\\|\$(?=["'=])/g, '\\$&');
}

function readClass(parser: Parser): string {
  let word = readSelector(parser);
  for (let signs = readClassSigns(parser, word); signs; signs = readClassSigns(parser, word))
    word += signs + readWord(parser);
  return word;
}

/** Reads up to the `close` that matches an `open` just taken. */
function readEnclosed(parser: Parser, open: string, close: string): string {
  const { source, position: start } = parser;
  let depth = 1;
  while (parser.position < source.length) {
    const character = source.charAt(parser.position);
    // Code in a quoted value may hold the quote.
    if (open === close && '{<'.includes(character) && readCode(parser)) continue;
    parser.position += character === '\\' ? 2 : 1;
    if (character === close) depth--;
    else if (character === open) depth++;
    if (depth === 0) return source.slice(start, parser.position - 1);
  }
  parser.position = start - 1;
  fail(parser, `unclosed ${open}`);
}

function readBraced(parser: Parser): string {
  return readEnclosed(parser, '{', '}');
}

/** Template code and brackets in pairs belong to it, as in `tags[]` and Angular's `[title]`. */
function readBare(parser: Parser, ends: CharSet): string {
  const start = parser.position;
  while (true) {
    readUntil(parser, ends);
    if (readCode(parser) || take(parser, '<')) continue;
    if (take(parser, '[')) readEnclosed(parser, '[', ']');
    else if (take(parser, '{')) readBraced(parser);
    else return parser.source.slice(start, parser.position);
  }
}

function readValue(parser: Parser): string {
  const quote = peek(parser);
  if (take(parser, '"') || take(parser, "'")) return readEnclosed(parser, quote, quote);
  return readBare(parser, VALUE_END);
}

function readAttribute(parser: Parser): NodeAttribute {
  if (/^(?:["']|[^\] ={<]*[/?])/.test(unread(parser)))
    return { name: '', value: readValue(parser), form: 'lone' };
  const code = readCode(parser);
  if (code) return { name: code, value: '', form: 'flag' };
  if (parser.braceValues && take(parser, '{'))
    return { name: `{${readBraced(parser)}}`, value: '', form: 'flag' };
  const name = readBare(parser, ATTRIBUTE_NAME_END);
  if (name === '') unexpected(parser);
  if (!take(parser, '=')) {
    return name.endsWith('.')
      ? { name: name.slice(0, -1), value: '', form: 'flag' }
      : { name, value: '', form: 'bare' };
  }
  const template = !parser.braceValues && leadingCode(unread(parser)) !== undefined;
  if (!template && take(parser, '{')) return { name, value: readBraced(parser), form: 'code' };
  return { name, value: readValue(parser), form: 'text' };
}

function readAttributes(parser: Parser, node: Node): void {
  while (!take(parser, ']')) {
    if (peek(parser) === '') throw 'unclosed [ in the abbreviation';
    if (!take(parser, ' ')) node.attributes.push(readAttribute(parser));
  }
}

function readShorthand(parser: Parser, sign: string): NodeAttribute {
  const name = sign === '.' ? 'class' : 'id';
  if (parser.braceValues && take(parser, '{'))
    return { name, value: readBraced(parser), form: 'code' };
  return { name, value: sign === '.' ? readClass(parser) : readSelector(parser), form: 'text' };
}

function readRepeat(parser: Parser): Node['repeat'] {
  const digits = readUntil(parser, NOT_DIGIT);
  // Anything longer is past the limit, and might overflow.
  return digits === '' ? 'each line' : Math.max(1, Number(digits.slice(0, 8)));
}

function readName(parser: Parser): string {
  if (unread(parser).startsWith('<>') && take(parser, '<') && take(parser, '>')) return '<>';
  let name = readWord(parser);
  // In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while (parser.dottedNames && /^[A-Z]/.test(name) && /^\.[A-Z]/.test(unread(parser))) {
    parser.position++;
    name += `.${readWord(parser)}`;
  }
  return name;
}

function readElement(parser: Parser): Node {
  const start = parser.position;
  const node = { ...newNode(), name: readName(parser) };
  while (parser.position < parser.source.length) {
    const character = peek(parser);
    const begun = parser.position > start;
    if (take(parser, '.') || take(parser, '#'))
      node.attributes.push(readShorthand(parser, character));
    else if (take(parser, '[')) readAttributes(parser, node);
    else if (take(parser, '{')) node.text += readBraced(parser);
    else if (begun && node.repeat === undefined && take(parser, '*'))
      node.repeat = readRepeat(parser);
    else if (begun && take(parser, '/')) node.selfClosing = true;
    else if (node.name !== '' && EXPANDO.test(unread(parser)) && take(parser, '+'))
      node.name += '+';
    else break;
  }
  if (parser.position === start) unexpected(parser);
  return node;
}

/** Takes the `)` of each group that ends here off `parents`. Returns the node that ends last. */
function closeGroups(parser: Parser, parents: Node[], last: Node): Node {
  let node = last;
  while (peek(parser) === ')') {
    while (!parents[parents.length - 1].group) parents.pop();
    if (parents.length === 1) unexpected(parser);
    parser.position++;
    node = parents[parents.length - 1];
    parents.pop();
    if (take(parser, '*')) node.repeat = readRepeat(parser);
  }
  return node;
}

function readTree(parser: Parser): Node[] {
  const parents: Node[] = [{ ...newNode(), group: true }];
  while (true) {
    if (parents.length > DEEPEST) throw TOO_DEEP;
    const node = take(parser, '(') ? { ...newNode(), group: true } : readElement(parser);
    parents[parents.length - 1].children.push(node);
    if (node.group) {
      parents.push(node);
      continue;
    }
    const last = closeGroups(parser, parents, node);
    if (take(parser, '>')) {
      // In `(a)>b` the group is closed already. Its copy is marked as no group, so that `)` and `^` pass it.
      parents.push({ ...last, group: false });
    } else if (!take(parser, '+')) {
      if (!/[<^]/.test(peek(parser))) break;
      while (take(parser, '^') || take(parser, '<')) {
        if (!parents[parents.length - 1].group) parents.pop();
      }
    }
  }
  if (!parents.slice(1).some((parent) => parent.group)) return parents[0].children;
  if (peek(parser) === '') throw 'unclosed ( in the abbreviation';
  unexpected(parser);
}

export function parse(source: string, { jsx, braceValues }: Traits): Abbreviation {
  if (source === '') throw 'the abbreviation is empty';
  const parser: Parser = { source, position: 0, dottedNames: jsx, braceValues };
  const nodes = readTree(parser);
  const filters: string[] = [];
  while (take(parser, '|')) filters.push(readWord(parser));
  if (peek(parser) !== '') unexpected(parser);
  return { nodes, filters };
}
