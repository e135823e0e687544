/** Adds statements to the block that is being written. */
import type ts from 'typescript';
import { type Change, type Expression, type Statement, DONE, endsInJump, named } from './ast';
import type { Context } from './context';

/** What cannot be reached is left out, since Vim9 and Lua reject it. */
export function emit(context: Context, ...statements: Statement[]): void {
  for (const statement of statements)
    if (!endsInJump(context.statements)) context.statements.push(statement);
}

/** Keeps the statements that `write` adds apart, for the caller to place. */
export function capture<Result>(context: Context, write: () => Result): [Statement[], Result] {
  const outer = context.statements;
  const statements: Statement[] = [];
  context.statements = statements;
  try {
    return [statements, write()];
  } finally {
    context.statements = outer;
  }
}

export function block(context: Context, write: () => void): Statement[] {
  return context.names.scoped(() => capture(context, write)[0]);
}

/** Has nodes stand for values while `write` runs. */
export function knowing<Result>(
  context: Context,
  pairs: [ts.Node, Expression][],
  write: () => Result,
): Result {
  const outer = context.known;
  context.known = new Map([...outer, ...pairs]);
  try {
    return write();
  } finally {
    context.known = outer;
  }
}

export function variable(
  context: Context,
  stem: string,
  type: string,
  value?: Expression,
  constant = false,
): Expression {
  const name = context.names.fresh(stem);
  emit(context, { kind: 'declare', name, type, value, constant });
  return named(name);
}

export function isSettled(value: Expression): boolean {
  return value.kind === 'literal' || (value.kind === 'name' && value.name.made === true);
}

/** Evaluates a value now, for use later or more than once. */
export function hold(
  context: Context,
  value: Expression,
  type: string,
  stem = 'value',
): Expression {
  return isSettled(value) ? value : variable(context, stem, type, value, true);
}

export function assign(
  context: Context,
  target: Expression,
  value: Expression,
  change?: Change,
): void {
  emit(context, { kind: 'assign', target, value, change });
}

/** Evaluates a value for its effect. Only a call or a command can stand as a statement. */
export function evaluate(context: Context, value: Expression): void {
  if (value === DONE || value.kind === 'name' || value.kind === 'literal') return;
  const texts = value.kind === 'template' ? Object.values(value.texts) : [''];
  if (value.kind === 'call' || texts.every((text) => /^:|^[\w#.]+\(.*\)$/.test(text)))
    emit(context, { kind: 'evaluate', value });
  else hold(context, value, 'any', 'unused');
}

export function when(context: Context, test: Expression, yes: () => void, no?: () => void): void {
  const [ifTrue, ifFalse] = [yes, no].map((write) => (write ? block(context, write) : []));
  const taken = test.kind === 'literal' && (test.value ? ifTrue : ifFalse);
  // A branch that declares something keeps its `if`, which is its scope.
  if (
    taken &&
    !taken.some(({ kind }) => kind !== 'evaluate' && kind !== 'assign' && kind !== 'jump')
  )
    emit(context, ...taken);
  else emit(context, { kind: 'if', test, yes: ifTrue, no: ifFalse });
}

/** One of two values, of which the other is not evaluated. */
export function choose(
  context: Context,
  test: Expression,
  type: string,
  ...choices: [yes: () => Expression, no: () => Expression]
): Expression {
  const [[beforeYes, yes], [beforeNo, no]] = choices.map((choice) =>
    context.names.scoped(() => capture(context, choice)),
  );
  // Lua's `test and yes or no` takes a `false` or a `nil` for a failed test.
  const fits = context.target === 'vim' || (type !== 'bool' && type !== 'any');
  if (fits && beforeYes.length + beforeNo.length === 0) return { kind: 'ternary', test, yes, no };
  const chosen = variable(context, 'chosen', type);
  const set = (before: Statement[], value: Expression) => (): void => {
    emit(context, ...before);
    assign(context, chosen, value);
  };
  when(context, test, set(beforeYes, yes), set(beforeNo, no));
  return chosen;
}
