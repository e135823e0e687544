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
import { isLifted } from '../analysis/closures';
import { type Traits, isOnly, only, traitsOfType, typeOf } from '../analysis/types';
import { returnTypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, listOf, literal } from './ast';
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
  if (isTopLevelFunction(callable) || isLifted(callable, context)) return false;
  return isFunctionValue(callee) || context.target === 'vim';
}

export function writeInPlace(
  callable: Callable,
  args: Expression[],
  context: Context,
  use: (answer: Answer) => void,
): void {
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
    context.returns.delete(callable);
  });
}

/** vim/closures.ts says what such a value is in Vim. */
function callValue(
  callee: ts.Expression,
  operands: readonly Operand[],
  context: Context,
): Expression {
  const isLong = (part: ts.Node, index: number): boolean =>
    index === 0 &&
    (!ts.isIdentifier(part) || (context.target === 'vim' && !!functionOf(part, context)));
  const [value, ...args] = inOrder(context, [callee, ...operands], isLong);
  if (context.target === 'lua') return { kind: 'call', callee: value, args, rare: false };
  const text = 'call($1.Run, [$1, $2])';
  return fill(context, { legacy: text, vim9: text }, [value, listOf(args)]);
}

export function callFunction(
  callee: ts.Expression,
  operands: readonly Operand[],
  context: Context,
): Expression {
  const callable = functionOf(callee, context);
  if (!callable || !isTopLevelFunction(callable)) return callValue(callee, operands, context);
  const spellings = context.target === 'vim' ? spellingsOf(callable) : undefined;
  if (spellings) return fill(context, { legacy: spellings[0], vim9: spellings[1] }, operands);
  const args = inOrder(context, operands);
  return { kind: 'call', callee: context.lower(callee), args, rare: isRare(callable) };
}

/** How many arguments a callback's type takes. */
export function parameterCount(callback: ts.Expression, context: Context): number {
  if (builtInName(callback, context)) return 0;
  return typeOf(callback, context).getCallSignatures()[0]?.parameters.length ?? 0;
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
  const callable = functionOf(callback, context);
  if (callable && isWrittenInPlace(callback, callable, context))
    return writeInPlace(callable, args, context, use);
  const [signature] = typeOf(callback, context).getCallSignatures();
  if (!signature || builtInName(callback, context)) refuse(callback, refusals.builtInValue);
  const value = callFunction(callback, args.slice(0, callable?.parameters.length), context);
  answer(traitsOfType(signature.getReturnType(), context), value);
}
