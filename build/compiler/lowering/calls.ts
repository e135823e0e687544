/** Sends each call to what lowers it. */
import ts from 'typescript';
import { type Callable, builtInName, functionOf, isFunctionValue } from '../analysis/declarations';
import { isMethodCall, unwrapped } from '../analysis/syntax';
import { categoryOf, holdsAbsent, traitsOf } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, DONE } from './ast';
import { assign, variable } from './blocks';
import type { Context } from './context';
import { callFunction, isWrittenInPlace, writeInPlace } from './functions';
import { lowerGlobalCall } from './globals';
import { lowerMethod } from './methods';
import { type Operand, converted, inOrder } from './operands';
import { kept, known } from './values';

function argumentsOf(
  call: ts.CallExpression,
  { parameters, body }: Callable,
  context: Context,
): Operand[] {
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

/** Gives a command, or DONE, for a call that has no value. With `isUsed` false, it need give none. */
export function lowerCall(call: ts.CallExpression, isUsed: boolean, context: Context): Expression {
  const callee = unwrapped(call.expression);
  if (builtInName(isMethodCall(call) ? call.expression.expression : callee, context))
    return lowerGlobalCall(call, context);
  if (isMethodCall(call)) return lowerMethod(call, context);
  const callable = isFunctionValue(callee) ? undefined : functionOf(callee, context);
  if (!callable) refuse(callee, refusals.closure);
  const operands = argumentsOf(call, callable, context);
  if (!isWrittenInPlace(callee, callable, context))
    return callFunction(callee, callable, operands, context);

  const args = inOrder(context, operands);
  const isBlock = callable.body !== undefined && ts.isBlock(callable.body);
  let result = isUsed && isBlock ? variable(context, 'result', vim9TypeOf(call, context)) : DONE;
  writeInPlace(callee, callable, args, context, (answer) => {
    if (!isUsed) answer.discard();
    else if (isBlock) assign(context, result, answer.known().value);
    else result = answer.known().value;
  });
  return result;
}
