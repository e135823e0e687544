/** The small Vim AST that TypeScript is lowered to, and that both dialects print. */

export type Dialect = 'legacy' | 'vim9';

/** A function or variable. Each dialect spells the scopes in its own way. */
export interface Name {
  scope: 'local' | 'parameter' | 'script' | 'exported' | 'native';
  text: string;
  /** Where a top-level name is declared, as a path under the source root. */
  module?: string;
}

export type Operator =
  '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | 'concat';

/** What stands before the `=` of an assignment. */
export type Change = '' | '+' | '-' | 'concat';

export type Expression =
  | { kind: 'literal'; value: string | number | boolean }
  | { kind: 'name'; name: Name }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'dictionary'; entries: [string, Expression][] }
  | { kind: 'member'; owner: Expression; key: string }
  | { kind: 'index'; owner: Expression; index: Expression }
  | { kind: 'call'; callee: Name; args: Expression[]; rare?: boolean }
  | { kind: 'unary'; operator: '!' | '-'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression; strings: boolean }
  | { kind: 'ternary'; test: Expression; yes: Expression; no: Expression }
  /** A new list or dictionary in a record's field, with the Vim9 type that it should carry. */
  | { kind: 'typed'; type: string; value: Expression }
  | Template;

/** Vim script with `$1`, `$2`… for its arguments: how an intrinsic is spelled. */
export interface Template {
  kind: 'template';
  legacy: string;
  vim9: string;
  args: Expression[];
  /** An Ex command, which stands only as a statement. */
  command: boolean;
}

/** A template that is one comparison, with a number or an argument: before, operator and after. */
export const COMPARING_TEMPLATE = /^(\([^?&|]* )([=!]=|[<>]=?)(#? \$?\d\))$/;

export interface Parameter {
  name: string;
  type: string;
  fallback?: Expression;
  /** The fallback must not be evaluated when an argument is given. */
  lazy?: boolean;
}

export interface Branch {
  test: Expression;
  body: Statement[];
}

export type Statement =
  | { kind: 'comment'; text: string }
  | { kind: 'blank' }
  | { kind: 'declare'; name: Name; type: string; value: Expression; constant: boolean }
  | { kind: 'assign'; target: Expression; operator: Change; value: Expression }
  | { kind: 'evaluate'; value: Expression }
  | { kind: 'if'; branches: Branch[]; otherwise: Statement[] }
  | { kind: 'while'; test: Expression; body: Statement[] }
  | { kind: 'for'; name: Name; type: string; list: Expression; body: Statement[] }
  | { kind: 'try'; body: Statement[]; handler?: Statement[]; cleanup?: Statement[] }
  | { kind: 'jump'; word: 'return' | 'throw' | 'break' | 'continue'; value?: Expression }
  /** A scope for Vim9's sake. */
  | { kind: 'block'; body: Statement[] }
  | { kind: 'function'; name: Name; parameters: Parameter[]; returns: string; body: Statement[] };

export function literal(value: string | number | boolean): Expression {
  return { kind: 'literal', value };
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
  return { kind: 'binary', operator: 'concat', left, right, strings: true };
}

export function template(legacy: string, args: Expression[], vim9: string = legacy): Template {
  const command = legacy.startsWith(':');
  const skip = command ? 1 : 0;
  return { kind: 'template', legacy: legacy.slice(skip), vim9: vim9.slice(skip), args, command };
}
