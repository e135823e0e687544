import {
  type Dialect,
  type Expression,
  type Name,
  type Operator,
  type Template,
  COMPARING_TEMPLATE,
  concatenate,
  literal,
} from './ast';
import { unreserved } from './reserved';

export interface Style {
  dialect: Dialect;
  /** Collects the types that need a typing function. */
  typed: Set<string>;
  /** How the file being printed knows a top-level name. A public one may be reached from outside. */
  topLevel: (name: Name) => { text: string; isPublic: boolean };
}

const TERNARY = 0;
const COMPARISON = 3;
const SUM = 4;
const UNARY = 6;
const ATOM = 7;
const PRECEDENCE: Record<Operator, number> = {
  '||': 1,
  '&&': 2,
  '==': COMPARISON,
  '!=': COMPARISON,
  '<': COMPARISON,
  '<=': COMPARISON,
  '>': COMPARISON,
  '>=': COMPARISON,
  '+': SUM,
  '-': SUM,
  concat: SUM,
  '*': 5,
};

/** Without a scope, legacy script takes these for `v:` variables. */
const ALIASES_OF_VIM_VARIABLES = ['count', 'errmsg', 'shell_error', 'this_session', 'version'];
const WIDEST_COLLECTION = 72;

export function printName(name: Name, style: Style, call = false): string {
  const { scope } = name;
  if (scope === 'native') return name.text;
  const legacy = style.dialect === 'legacy';
  if (scope === 'script' || scope === 'exported') {
    const known = style.topLevel(name);
    if (!known.isPublic) return (legacy ? 's:' : '') + unreserved(known.text);
    return (legacy && !call ? 'g:' : '') + known.text;
  }
  const text = unreserved(name.text);
  if (legacy && scope === 'parameter') return `a:${text}`;
  return legacy && ALIASES_OF_VIM_VARIABLES.includes(text) ? `l:${text}` : text;
}

/** `list<dict<any>>` is set by `AsListDictAny()`. */
export function typingFunction(type: string): string {
  return `As${type.replace(/(\w)(\w*)\W*/g, (_, first: string, rest: string) => first.toUpperCase() + rest)}`;
}

function printString(text: string): string {
  const plain = !/[\n\t\r\f]/.test(text) && (!text.includes("'") || /["\\]/.test(text));
  return plain ? `'${text.replaceAll("'", "''")}'` : JSON.stringify(text);
}

/** Breaks a long collection into lines; the statement printer adds indent and continuation marks. */
function printCollection(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (line.length <= WIDEST_COLLECTION) return open + line + close;
  const rows: string[] = [];
  for (const item of items) {
    const joined = `${rows.at(-1)} ${item},`;
    if (rows.length > 0 && open === '[' && joined.length <= WIDEST_COLLECTION) {
      rows[rows.length - 1] = joined;
    } else {
      rows.push(`${item},`);
    }
  }
  return [open, ...rows.map((row) => `  ${row.replaceAll('\n', '\n  ')}`), close].join('\n');
}

/** `$1`, or `'prefix' .. $1` as a whole argument, whose literals are joined into one. */
const HOLE = /'((?:[^']|'')*)' \.\. \$(\d)|\$(\d)/g;

function printPrefixed(prefix: string, right: Expression, style: Style): string {
  return printExpression(concatenate(literal(prefix.replaceAll("''", "'")), right), style);
}

function printTemplate(node: Template, style: Style): string {
  const text = node[style.dialect];
  const [first] = node.args;
  if (text === 'execute $1' && first.kind === 'literal' && !/[|"]/.test(String(first.value))) {
    return String(first.value);
  }
  const argument = (number: string): Expression => node.args[Number(number) - 1];
  return text.replace(HOLE, (hole, prefix, prefixed, plain, offset: number) => {
    if (prefixed !== undefined) return printPrefixed(prefix, argument(prefixed), style);
    const after = text.slice(offset + hole.length);
    const alone = /(^|[([]|, |[a-z=] )$/.test(text.slice(0, offset)) && /^([,)\]]|$)/.test(after);
    const needed = alone ? TERNARY : after.startsWith(' - ') ? SUM : UNARY;
    return printExpression(argument(plain), style, needed);
  });
}

function printBare(node: Expression, style: Style): [text: string, precedence: number] {
  const vim9 = style.dialect === 'vim9';
  const print = (child: Expression, needed = TERNARY): string =>
    printExpression(child, style, needed);
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'string') return [printString(node.value), ATOM];
      return [String(vim9 ? node.value : Number(node.value)), ATOM];
    case 'name':
      return [printName(node.name, style), ATOM];
    case 'list': {
      const items = node.items.map((item) => print(item));
      return [printCollection('[', items, ']'), ATOM];
    }
    case 'dictionary': {
      const items = node.entries.map(
        ([key, value]) => `${vim9 && /^\w+$/.test(key) ? key : printString(key)}: ${print(value)}`,
      );
      return [printCollection('{', items, '}'), ATOM];
    }
    case 'member':
      return [`${print(node.owner, ATOM)}.${node.key}`, ATOM];
    case 'index':
      return [`${print(node.owner, ATOM)}[${print(node.index)}]`, ATOM];
    case 'call': {
      const args = node.args.map((argument) => print(argument));
      const name = printName(node.callee, style, true);
      // Vim9 compiles all that a function names along with it, but not what it calls by a string.
      if (node.rare && vim9) return [`call('${name}', [${args.join(', ')}])`, ATOM];
      return [`${name}(${args.join(', ')})`, ATOM];
    }
    case 'unary':
      return [node.operator + print(node.operand, ATOM), UNARY];
    case 'binary': {
      const level = PRECEDENCE[node.operator];
      const exact = node.strings && !vim9 ? '#' : '';
      const operator = node.operator === 'concat' ? (vim9 ? '..' : '.') : node.operator + exact;
      return [`${print(node.left, level)} ${operator} ${print(node.right, level + 1)}`, level];
    }
    case 'ternary':
      return [`${print(node.test, 1)} ? ${print(node.yes, 1)} : ${print(node.no)}`, TERNARY];
    case 'typed':
      if (!vim9 || /^(list<any>|dict<any>|any)$/.test(node.type))
        return printBare(node.value, style);
      style.typed.add(node.type);
      return [`${typingFunction(node.type)}(${print(node.value)})`, ATOM];
    case 'template': {
      const text = printTemplate(node, style);
      // A template with an operator is written in parentheses, which most places do not need.
      if (node.command || !node[style.dialect].startsWith('(')) return [text, ATOM];
      const compares = COMPARING_TEMPLATE.test(node[style.dialect]);
      return [text.slice(1, -1), compares ? COMPARISON : TERNARY];
    }
  }
}

export function printExpression(node: Expression, style: Style, needed = TERNARY): string {
  const [text, precedence] = printBare(node, style);
  return precedence < needed ? `(${text})` : text;
}
