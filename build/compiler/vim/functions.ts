/** Top-level functions, and what they return. */
import ts from 'typescript';
import { type Callable, hasModifier, isCallable } from '../analysis/declarations';
import { isKept } from '../analysis/closures';
import { isInert } from '../analysis/effects';
import { returnTypeOf, vim9Type } from '../analysis/vim9-types';
import { refusals, refuse, refuseSyntax } from '../diagnostics';
import { type Parameter, ABSENT, named } from '../lowering/ast';
import { bind, bindingType, isFixed } from '../lowering/bindings';
import { capture, emit } from '../lowering/blocks';
import { perform, runAll } from '../lowering/statements';
import type { VimContext } from './context';

const MOST_ARGUMENTS = 20;

function isVoid(callable: Callable, context: VimContext): boolean {
  return (returnTypeOf(callable, context).flags & ts.TypeFlags.Void) !== 0;
}

/** One that is kept may be called where a value is expected, and then gives an absent one. */
export function returnType(callable: Callable, context: VimContext): string {
  if (!isVoid(callable, context)) return vim9Type(returnTypeOf(callable, context), context);
  return isKept(callable, context) ? 'any' : 'void';
}

export function lowerReturn(
  node: ts.Node,
  given: ts.Expression | undefined,
  context: VimContext,
): void {
  const callable = ts.findAncestor(node.parent, isCallable) as Callable;
  const isUsed = given && !isVoid(callable, context);
  if (given && !isUsed) perform(given, context);
  if (returnType(callable, context) !== 'void')
    emit(context, { kind: 'jump', word: 'return', value: isUsed ? context.lower(given) : ABSENT });
  else if (ts.isReturnStatement(node)) emit(context, { kind: 'jump', word: 'return' });
}

function lowerParameter(node: ts.ParameterDeclaration, context: VimContext): Parameter {
  const { name, initializer, questionToken } = node;
  if (node.dotDotDotToken) refuse(node, refusals.rest);
  const earlier = node.parent.parameters.filter((each) => each.pos < node.pos);
  const isOptional = (each: ts.ParameterDeclaration): boolean =>
    Boolean(each.initializer ?? each.questionToken);
  if (!isOptional(node) && earlier.some(isOptional)) refuse(node, refusals.parameterOrder);
  const [before, fallback] = capture(context, () =>
    initializer ? context.lower(initializer) : questionToken && ABSENT,
  );
  if (before.length > 0) refuse(node, refusals.parameterDefault);
  // Legacy script has no default values, so such a parameter is copied to a local.
  const scope = fallback ? 'local' : 'parameter';
  const stem = ts.isIdentifier(name) ? `${name.text}Given` : 'given';
  return {
    name: isFixed(name, context)
      ? context.names.declare(name, scope)
      : context.names.fresh(stem, scope),
    type: bindingType(name, context),
    fallback,
    lazy: initializer && !isInert(initializer),
  };
}

export function lowerBody(node: Callable, context: VimContext): void {
  const { body } = node;
  if (!body || node.asteriskToken || hasModifier(node, ts.ModifierFlags.Async)) refuseSyntax(node);
  if (ts.isBlock(body)) runAll(body.statements, context);
  else lowerReturn(body, body, context);
}

export function lowerFunction(
  identifier: ts.Identifier,
  node: Callable,
  context: VimContext,
): void {
  if (node.parameters.length > MOST_ARGUMENTS) refuse(identifier, refusals.parameterCount);
  const name = context.names.declare(identifier);
  const [body, parameters] = context.names.within(node, () =>
    capture(context, () => {
      const given = node.parameters.map((parameter) => lowerParameter(parameter, context));
      // Vim cannot assign to a parameter.
      node.parameters.forEach((parameter, index) => {
        if (!isFixed(parameter.name, context))
          bind(parameter.name, named(given[index].name), context, false);
      });
      lowerBody(node, context);
      return given;
    }),
  );
  emit(context, { kind: 'function', name, parameters, returns: returnType(node, context), body });
}
