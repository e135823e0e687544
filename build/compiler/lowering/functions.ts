/** Calls a function with values that are lowered already, or writes it out in place. */
import ts from 'typescript';
import {
  type Callable,
  builtInName,
  functionOf,
  isFunctionValue,
  isRare,
  isTopLevelFunction,
  spellingsOf,
} from '../analysis/declarations';
import { checkNotRecursive } from '../analysis/flow';
import { type Traits, isOnly, only, traitsOfType } from '../analysis/types';
import { returnTypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, literal } from './ast';
import { bindArgument } from './bindings';
import { evaluate, knowing } from './blocks';
import { lowerCondition } from './conditions';
import type { Context } from './context';
import { withExits } from './exits';
import { asTest } from './logic';
import { type Operand, fill, inOrder, operate } from './operands';
import { perform, runAll } from './statements';
import { toText } from './text';
import { type Known, isTruthy, known } from './values';

/** What a function gives back. One of these is called, once. */
export interface Answer {
  known(): Known;
  test(): Expression;
  discard(): void;
}

function answerOfNode(node: ts.Expression, context: Context): Answer {
  return {
    known: () => known(node, context),
    test: () => lowerCondition(node, context),
    discard: () => perform(node, context),
  };
}

function answerOfValue(subject: Known, context: Context): Answer {
  return {
    known: () => subject,
    test: () => asTest(isTruthy(subject, context)),
    discard: () => evaluate(context, subject.value),
  };
}

function toNumber(subject: Known, context: Context): Expression {
  const { value, node } = subject;
  if (isOnly(subject, 'number')) return value;
  if (isOnly(subject, 'string')) return operate(context, 'read number', value, literal(10));
  if (!isOnly(subject, 'bool')) refuse(node, refusals.operands);
  return { kind: 'ternary', test: asTest(value), yes: literal(1), no: literal(0) };
}

type Conversion = [Traits, (subject: Known, context: Context) => Expression];

export const CONVERSIONS: Record<string, Conversion | undefined> = {
  String: [only('string'), toText],
  Number: [only('number'), toNumber],
  Boolean: [only('bool'), isTruthy],
};

/** Vim has no function inside another. Lua has, but LuaJIT gives up on a loop that makes one. */
export function isWrittenInPlace(
  callee: ts.Expression,
  callable: Callable,
  context: Context,
): boolean {
  return isFunctionValue(callee) || (context.target === 'vim' && !isTopLevelFunction(callable));
}

export function writeInPlace(
  callee: ts.Expression,
  callable: Callable,
  args: Expression[],
  context: Context,
  use: (answer: Answer) => void,
): void {
  checkNotRecursive(callee, context);
  const { parameters, body } = callable;
  const pairs = parameters.flatMap((each, index) => bindArgument(each, args[index], context));
  const nothing = answerOfValue(
    { categories: [], absent: true, value: ABSENT, node: callable },
    context,
  );
  knowing(context, pairs, () => {
    if (body && !ts.isBlock(body)) return use(answerOfNode(body, context));
    context.returns.set(callable, (value) => use(value ? answerOfNode(value, context) : nothing));
    withExits(context, callable, () => {
      runAll(body?.statements ?? [], context);
      if (traitsOfType(returnTypeOf(callable, context), context).absent) use(nothing);
    });
  });
}

export function callFunction(
  callee: ts.Expression,
  callable: Callable,
  operands: readonly Operand[],
  context: Context,
): Expression {
  const spellings = context.target === 'vim' ? spellingsOf(callable) : undefined;
  if (spellings) return fill(context, { legacy: spellings[0], vim9: spellings[1] }, operands);
  const args = inOrder(context, operands);
  return { kind: 'call', callee: context.lower(callee), args, rare: isRare(callable) };
}

/** The parameters of what is given to a method such as map(). */
export function parametersOf(
  callback: ts.Expression,
  context: Context,
): readonly ts.ParameterDeclaration[] {
  return functionOf(callback, context)?.parameters ?? [];
}

/** `first` describes the first argument, for a callback such as `Number`. */
export function callBack(
  callback: ts.Expression,
  args: Expression[],
  first: Traits,
  context: Context,
  use: (answer: Answer) => void,
): void {
  const answer = (traits: Traits, value: Expression): void =>
    use(answerOfValue({ ...traits, value, node: callback }, context));
  const conversion = CONVERSIONS[builtInName(callback, context) ?? ''];
  if (conversion)
    return answer(
      conversion[0],
      conversion[1]({ ...first, value: args[0], node: callback }, context),
    );
  const callable = builtInName(callback, context) ? undefined : functionOf(callback, context);
  if (!callable) refuse(callback, refusals.closure);
  if (isWrittenInPlace(callback, callable, context))
    return writeInPlace(callback, callable, args, context, use);
  const value = callFunction(
    callback,
    callable,
    args.slice(0, callable.parameters.length),
    context,
  );
  answer(traitsOfType(returnTypeOf(callable, context), context), value);
}
