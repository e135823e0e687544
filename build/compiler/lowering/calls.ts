/** Sends each call to what lowers it. */
import ts from 'typescript';
import { type Callable, builtInName, functionOf } from '../analysis/declarations';
import { callbackOf } from '../analysis/closures';
import { clash, isUnknownCallee } from '../analysis/effects';
import { type MethodCall, isMethodCall, unwrapped } from '../analysis/syntax';
import { categoryOf, holdsAbsent, traitsOf } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, DONE } from './ast';
import { assign, evaluate, knowing, variable } from './blocks';
import type { Context } from './context';
import { callFunction, isWrittenInPlace, writeInPlace } from './functions';
import { lowerGlobalCall } from './globals';
import { lowerMethod } from './methods';
import { type Operand, converted, inOrder, operate } from './operands';
import { kept, known } from './values';

function argumentsOf(
  call: ts.CallExpression,
  callable: Callable | undefined,
  context: Context,
): Operand[] {
  // Nothing shows what a function that is a value takes its booleans for.
  if (!callable)
    return call.arguments.map((each) => converted(each, () => kept(known(each, context), context)));
  const { parameters, body } = callable;
  return call.arguments.map((argument, index) => {
    const parameter = parameters.at(index);
    if (parameter?.initializer && traitsOf(argument, context).absent)
      refuse(argument, refusals.absentArgument);
    if (
      body &&
      parameter &&
      holdsAbsent(argument, context) &&
      !holdsAbsent(parameter.name, context)
    )
      refuse(argument, refusals.absentItem);
    // Under another type, a boolean may be kept or compared with nothing to show what it is.
    if (!body || !parameter || categoryOf(parameter.name, context) === 'bool') return argument;
    if (categoryOf(argument, context) !== 'bool') return argument;
    return converted(argument, () => kept(known(argument, context), context));
  });
}

/** Works out a callback that is a value once, ahead of the loop that calls it. */
function withCallback(call: MethodCall, context: Context, write: () => Expression): Expression {
  const callback = callbackOf(call, context);
  if (!callback || !isUnknownCallee(callback, context)) return write();
  const owner = call.expression.expression;
  const earlier = call.arguments.filter((each) => each.pos < callback.pos);
  if (!ts.isIdentifier(callback) && earlier.some((each) => clash(each, callback, context)))
    refuse(callback, refusals.callbackOrder);
  const parts = builtInName(owner, context) ? [callback] : [owner, callback];
  const values = inOrder(context, parts, () => true);
  return knowing(
    context,
    parts.map((part, index) => [part, values[index]]),
    write,
  );
}

/** These are commands in Vim. Their value is the Map or the Set, or the list's new length. */
function lowerGrowing(call: MethodCall, context: Context): Expression {
  const owner = call.expression.expression;
  const [held] = inOrder(context, [owner], () => true);
  knowing(context, [[owner, held]], () => evaluate(context, lowerMethod(call, context)));
  return categoryOf(owner, context) === 'list' ? operate(context, 'list.length', held) : held;
}

/** Gives a command, or DONE, for a call that has no value. With `isUsed` false, it need give none. */
export function lowerCall(call: ts.CallExpression, isUsed: boolean, context: Context): Expression {
  const callee = unwrapped(call.expression);
  if (builtInName(callee, context)) return lowerGlobalCall(call, context);
  if (isMethodCall(call) && !isUnknownCallee(callee, context)) {
    const lower = builtInName(call.expression.expression, context) ? lowerGlobalCall : lowerMethod;
    if (isUsed && isMethodCall(call, 'push', 'unshift', 'set', 'add'))
      return lowerGrowing(call, context);
    return withCallback(call, context, () => lower(call, context));
  }
  const callable = functionOf(callee, context);
  const operands = argumentsOf(call, callable, context);
  if (!callable || !isWrittenInPlace(callee, callable, context))
    return callFunction(callable ? callee : call.expression, operands, context);

  const args = inOrder(context, operands);
  const isBlock = callable.body !== undefined && ts.isBlock(callable.body);
  let result = isUsed && isBlock ? variable(context, 'result', vim9TypeOf(call, context)) : DONE;
  writeInPlace(callable, args, context, (answer) => {
    if (!isUsed) answer.discard();
    else if (isBlock) assign(context, result, answer.known().value);
    else result = answer.known().value;
  });
  return result;
}
