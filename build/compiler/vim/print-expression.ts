import type ts from 'typescript';
import {
  type Expression,
  type Name,
  type Operator,
  type Template,
  concatenate,
  literal,
} from '../lowering/ast';
import { COMPARISON as COMPARING_TEMPLATE, asTest } from '../lowering/logic';
import { functionName } from './names';
import { unreserved } from './reserved';

/** A name is declared, read in a function or while its script loads, called, or called by a string. */
type Use = 'declaration' | 'value' | 'load' | 'call' | 'string';

export interface Style {
  dialect: 'legacy' | 'vim9';
  library: ts.SourceFile;
  extras: ts.SourceFile;
  /** The module whose script has the typing functions. */
  primitives: ts.SourceFile;
  inFunction?: boolean;
  /** Collects the types that need a typing function. */
  typed: Set<string>;
  /** How the file being printed reaches an exported name. */
  exported: (name: Name, use: Use) => string;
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

export function printName(name: Name, style: Style, use: Use = 'value'): string {
  const { scope } = name;
  if (scope === 'native') return name.text;
  if (scope === 'exported')
    return style.exported(name, use === 'value' && !style.inFunction ? 'load' : use);
  const text = unreserved(name.text);
  if (style.dialect === 'vim9') return text;
  if (scope === 'local') return ALIASES_OF_VIM_VARIABLES.includes(text) ? `l:${text}` : text;
  return `${scope === 'script' ? 's' : 'a'}:${text}`;
}

function printRuntimeName(name: string, module: ts.SourceFile, style: Style): string {
  return style.exported({ scope: 'exported', text: functionName(name), module }, 'call');
}

/** `list<dict<any>>` is set by `AsListDictAny()`. */
export function typingFunction(type: string): string {
  return `As${type.replace(/(\w)(\w*)\W*/g, (_, first: string, rest: string) => first.toUpperCase() + rest)}`;
}

function printString(text: string): string {
  const plain = !/[\t-\r]/.test(text) && (!text.includes("'") || /["\\]/.test(text));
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

function printTemplate(node: Template, whole: string, style: Style): string {
  const text = whole.replace(
    /\b(library|extras)\.(\w+)/g,
    (_, module: 'library' | 'extras', name: string) => printRuntimeName(name, style[module], style),
  );
  const [first] = node.args;
  if (text === 'execute $1' && first.kind === 'literal' && !/[|"]/.test(String(first.value))) {
    return String(first.value);
  }
  const argument = (number: string): Expression => node.args[Number(number) - 1];
  return text.replace(HOLE, (hole, prefix, prefixed, plain, offset: number) => {
    if (prefixed !== undefined) return printPrefixed(prefix, argument(prefixed), style);
    const [before, after] = [text.slice(0, offset), text.slice(offset + hole.length)];
    const alone =
      /(^|[([]|, |[a-z=] )$/.test(before) &&
      !/ (is|isnot|[=!]=) $/.test(before) &&
      /^([,)\]]|$)/.test(after);
    const isOperand = /^[.[]/.test(after) || /[!-]$/.test(before);
    const isTerm = /^ [-+] /.test(after) && !/[-*] $/.test(before);
    const needed = alone ? TERNARY : isOperand ? ATOM : isTerm ? SUM : UNARY;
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
      if (node.value === undefined) return [vim9 ? 'null' : 'v:null', ATOM];
      return [
        String(vim9 ? node.value : Number(node.value)),
        Number(node.value) < 0 ? UNARY : ATOM,
      ];
    case 'name':
      return [printName(node.name, style), ATOM];
    case 'reference':
      return [`function('${printName(node.name, style)}')`, ATOM];
    case 'list': {
      const items = node.items.map((item) => print(item));
      return [printCollection('[', items, ']'), ATOM];
    }
    case 'dictionary': {
      const items = node.entries.map(
        ([key, value]) =>
          `${vim9 && /^[a-z_]\w*$/i.test(key) ? key : printString(key)}: ${print(value)}`,
      );
      return [printCollection('{', items, '}'), ATOM];
    }
    case 'member':
      return [`${print(node.owner, ATOM)}.${node.key}`, ATOM];
    case 'index':
      return [`${print(node.owner, ATOM)}[${print(node.index)}]`, ATOM];
    case 'call': {
      const args = node.args.map((argument) => print(argument));
      if (node.callee.kind !== 'name') return [`${print(node.callee)}(${args.join(', ')})`, ATOM];
      // Vim9 compiles all that a function names along with it, but not what it calls by a string.
      if (node.rare && vim9)
        return [
          `call('${printName(node.callee.name, style, 'string')}', [${args.join(', ')}])`,
          ATOM,
        ];
      return [`${printName(node.callee.name, style, 'call')}(${args.join(', ')})`, ATOM];
    }
    case 'lambda': {
      const names = node.parameters.map(({ text }) => text).join(', ');
      return [
        vim9 ? `(${names}) => ${print(node.value)}` : `{${names} -> ${print(node.value)}}`,
        ATOM,
      ];
    }
    case 'unary':
      if (!vim9 && asTest(node) !== node) return printBare(asTest(node), style);
      return [node.operator + print(node.operand, node.operator === '!' ? UNARY : ATOM), UNARY];
    case 'binary': {
      const level = PRECEDENCE[node.operator];
      const exact = node.strings && !vim9 ? '#' : '';
      const operator = node.operator === 'concat' ? (vim9 ? '..' : '.') : node.operator + exact;
      // Comparisons do not chain.
      const left = print(node.left, level === COMPARISON ? level + 1 : level);
      return [`${left} ${operator} ${print(node.right, level + 1)}`, level];
    }
    case 'ternary':
      return [`${print(node.test, 1)} ? ${print(node.yes, 1)} : ${print(node.no)}`, TERNARY];
    case 'typed':
      if (!vim9 || /^(list<any>|dict<any>|any)$/.test(node.type))
        return printBare(node.value, style);
      style.typed.add(node.type);
      return [
        `${printRuntimeName(typingFunction(node.type), style.primitives, style)}(${print(node.value)})`,
        ATOM,
      ];
    case 'template': {
      const whole = node.texts[style.dialect] ?? '';
      if (whole === '$1') return printBare(node.args[0], style);
      const text = printTemplate(node, whole.replace(/^:/, ''), style);
      // A template with an operator is written in parentheses, which most places do not need.
      if (!whole.startsWith('(')) return [text, ATOM];
      return [text.slice(1, -1), COMPARING_TEMPLATE.test(whole) ? COMPARISON : TERNARY];
    }
    case 'lua':
      throw new Error('Lua was lowered for Vim');
  }
}

export function printExpression(node: Expression, style: Style, needed = TERNARY): string {
  const [text, precedence] = printBare(node, style);
  return precedence < needed ? `(${text})` : text;
}
