/** The small language that TypeScript is lowered to. Each dialect writes all of it. */
import type ts from 'typescript';
import type lua from 'typescript-to-lua';

export type Dialect = 'legacy' | 'vim9' | 'lua';

/** A function or variable. Each dialect spells the scopes in its own way. */
export interface Name {
  scope: 'local' | 'parameter' | 'script' | 'exported' | 'native';
  text: string;
  /** Where an exported name is declared. */
  module?: ts.SourceFile;
  /** Whether the compiler made it up, so that no code of the program's can change it. */
  made?: boolean;
}

export type Operator =
  '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | 'concat';

/** What stands before the `=` of an assignment. */
export type Change = '+' | '-' | 'concat';

export type Value = string | number | boolean | undefined;

export type Expression =
  | { kind: 'literal'; value: Value }
  | { kind: 'name'; name: Name }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'dictionary'; entries: [key: string, value: Expression][] }
  | { kind: 'member'; owner: Expression; key: string }
  | { kind: 'index'; owner: Expression; index: Expression; inList: boolean }
  | { kind: 'call'; callee: Expression; args: Expression[]; rare: boolean }
  | { kind: 'unary'; operator: '!' | '-'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression; strings: boolean }
  | { kind: 'ternary'; test: Expression; yes: Expression; no: Expression }
  | { kind: 'lambda'; parameters: Name[]; value: Expression }
  /** Vim's Funcref to a function of the script. */
  | { kind: 'reference'; name: Name }
  /** A new list or dictionary in a record's field, with the Vim9 type that it should carry. */
  | { kind: 'typed'; type: string; value: Expression }
  /** What typescript-to-lua has made. */
  | { kind: 'lua'; node: lua.Expression }
  | Template;

export type Texts = Partial<Record<Dialect, string>>;

/** A target's own code with `$1`, `$2`… for its arguments. A text after `:` is a whole statement. */
export interface Template {
  kind: 'template';
  texts: Texts;
  args: Expression[];
}

export interface Parameter {
  name: Name;
  type: string;
  fallback?: Expression;
  /** The fallback must not be evaluated when an argument is given. */
  lazy?: boolean;
}

export type Statement =
  | { kind: 'comment'; text: string }
  | { kind: 'blank' }
  | { kind: 'declare'; name: Name; type: string; value?: Expression; constant: boolean }
  | { kind: 'assign'; target: Expression; value: Expression; change?: Change }
  | { kind: 'evaluate'; value: Expression }
  | { kind: 'if'; test: Expression; yes: Statement[]; no: Statement[] }
  | { kind: 'while'; test: Expression; body: Statement[] }
  /** With several variables, each item is a list of as many values. */
  | { kind: 'for'; variables: { name: Name; type: string }[]; list: Expression; body: Statement[] }
  | { kind: 'try'; body: Statement[]; handler?: Statement[]; cleanup?: Statement[] }
  | { kind: 'jump'; word: 'return' | 'throw' | 'break' | 'continue'; value?: Expression }
  /** Goes to the end of what `from` is lowered to. exits.ts turns it into conditions. */
  | { kind: 'exit'; from: ts.Node }
  /** A scope, for Lua. In Vim no name shadows another, so none is needed. */
  | { kind: 'block'; body: Statement[] }
  | { kind: 'function'; name: Name; parameters: Parameter[]; returns: string; body: Statement[] }
  | { kind: 'lua'; nodes: lua.Statement[]; jumps: boolean };

export function literal(value: Value): Expression {
  return { kind: 'literal', value };
}

export const ABSENT = literal(undefined);
export const BREAK: Statement = { kind: 'jump', word: 'break' };

/** Stands for the value of a call that has been written out as statements, and has none. */
export const DONE = template({ legacy: ':' }, []);

export function named(name: Name): Expression {
  return { kind: 'name', name };
}

export function listOf(items: Expression[]): Expression {
  return { kind: 'list', items };
}

export function itemOf(owner: Expression, index: Expression | number): Expression {
  const position = typeof index === 'number' ? literal(index) : index;
  return { kind: 'index', owner, index: position, inList: true };
}

export function memberOf(owner: Expression, key: string): Expression {
  if (/^[a-z_]\w*$/i.test(key)) return { kind: 'member', owner, key };
  return { kind: 'index', owner, index: literal(key), inList: false };
}

export function binary(
  operator: Operator,
  left: Expression,
  right: Expression,
  strings = false,
): Expression {
  return { kind: 'binary', operator, left, right, strings };
}

/** Joins two texts, and the literals that meet where they do. */
export function concatenate(left: Expression, right: Expression): Expression {
  if (right.kind === 'binary' && right.operator === 'concat') {
    return concatenate(concatenate(left, right.left), right.right);
  }
  if (right.kind === 'literal') {
    if (left.kind === 'literal') return literal(`${left.value}${right.value}`);
    if (left.kind === 'binary' && left.operator === 'concat' && left.right.kind === 'literal') {
      return { ...left, right: concatenate(left.right, right) };
    }
  }
  return binary('concat', left, right);
}

export function template(texts: Texts, args: Expression[]): Expression {
  return { kind: 'template', texts, args };
}

export function isCommand(value: Expression): boolean {
  return value.kind === 'template' && Object.values(value.texts)[0].startsWith(':');
}

/** Whether what follows these statements can never run. */
export function endsInJump(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === 'if') return endsInJump(last.yes) && endsInJump(last.no);
  if (last?.kind === 'block') return endsInJump(last.body);
  return last?.kind === 'lua' ? last.jumps : last?.kind === 'jump' || last?.kind === 'exit';
}
