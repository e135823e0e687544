/** `throw` and `try`. Vim throws strings. */
import ts from 'typescript';
import { isCaughtError } from '../analysis/declarations';
import { mayThrow } from '../analysis/effects';
import { checkTry } from '../analysis/flow';
import { ERRORS, UNTHROWABLE } from '../analysis/syntax';
import { isOnly, traitsOf, typeOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, binary, literal, template } from '../lowering/ast';
import { bind } from '../lowering/bindings';
import { assign, block, emit, variable, when } from '../lowering/blocks';
import type { Context } from '../lowering/context';
import { runBody } from '../lowering/statements';

const EXCEPTION = template({ legacy: 'v:exception', vim9: 'v:exception' }, []);

export function lowerThrow({ expression: node }: ts.ThrowStatement, context: Context): void {
  if (!isCaughtError(node, context) && !ts.isNewExpression(node)) {
    const type = typeOf(node, context);
    const start = ts.isTemplateExpression(node) ? `${node.head.text}…` : '…';
    const text = type.isStringLiteral() ? type.value : start;
    if (!isOnly(traitsOf(node, context), 'string') || UNTHROWABLE.test(text))
      refuse(node, refusals.thrown);
  }
  if (ts.isNewExpression(node) && !ERRORS.includes(node.expression.getText()))
    refuse(node, refusals.thrown);
  emit(context, { kind: 'jump', word: 'throw', value: context.lower(node) });
}

export function lowerTry(node: ts.TryStatement, context: Context): void {
  if (context.isEngine) checkTry(node, context);
  const { catchClause, finallyBlock } = node;
  const handle = (error: Expression): void => {
    const name = catchClause?.variableDeclaration?.name;
    if (name && !ts.isIdentifier(name)) refuse(name, refusals.receiver);
    if (name) bind(name, error, context, false);
    if (catchClause) runBody(catchClause.block, context);
  };
  // In Vim 9.0, a throw from inside a `catch` ends the script without a word.
  const isPutOff = catchClause && context.isEngine && mayThrow(catchClause, context);
  const caught = isPutOff ? variable(context, 'caught', 'string', literal('')) : undefined;
  emit(context, {
    kind: 'try',
    body: block(context, () => runBody(node.tryBlock, context)),
    handler:
      catchClause &&
      block(context, () => (caught ? assign(context, caught, EXCEPTION) : handle(EXCEPTION))),
    cleanup: finallyBlock && block(context, () => runBody(finallyBlock, context)),
  });
  if (caught) when(context, binary('!=', caught, literal(''), true), () => handle(caught));
}
