/**
 * What JavaScript's matches and patterns carry besides their texts: `index`, `groups`, and where a
 * global search stopped. Each is kept only in a function that needs it.
 */
import ts from 'typescript';
import { findDeclaration, functionOf, homeOf } from '../analysis/declarations';
import { contains, isMethodCall, wrapped } from '../analysis/syntax';
import { isMatch } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { evidentPattern } from '../patterns/evident';
import { type Expression, itemOf, literal, memberOf } from './ast';
import { variable } from './blocks';
import type { Context } from './context';

/** Where library.ts puts them. */
const EXTRAS = 10;

export function isMatchExtra(node: ts.Node, context: Context): boolean {
  const isExtra =
    ts.isPropertyAccessExpression(node) && ['index', 'groups'].includes(node.name.text);
  return isExtra && isMatch(node.expression, context);
}

export function needsExtras(node: ts.Node, context: Context): boolean {
  return contains(homeOf(node) ?? node.getSourceFile(), (each) => isMatchExtra(each, context));
}

/** Whether a match comes from elsewhere, and has no extras; or is used whole, and would show them. */
function isUnsafe(node: ts.Node, home: ts.Node, context: Context): boolean {
  const isValue =
    ts.isIdentifier(node) || ts.isCallExpression(node) || ts.isArrayBindingPattern(node);
  if (!isValue || !isMatch(node, context)) return false;
  if (ts.isArrayBindingPattern(node))
    return node.elements.some((each) => 'dotDotDotToken' in each && each.dotDotDotToken);
  if (ts.isCallExpression(node) && functionOf(node.expression, context)) return true;
  const { parent } = wrapped(node);
  if (ts.isPropertyAccessExpression(parent)) return !isMatchExtra(parent, context);
  if (ts.isParameter(parent)) return parent.parent === home;
  return [ts.isCallExpression, ts.isReturnStatement, ts.isSpreadElement, ts.isForOfStatement].some(
    (is) => is(parent),
  );
}

export function lowerMatchExtra(node: ts.PropertyAccessExpression, context: Context): Expression {
  const home = homeOf(node) ?? node.getSourceFile();
  if (contains(home, (each) => isUnsafe(each, home, context)))
    refuse(node.name, refusals.matchExtra);
  return memberOf(itemOf(context.lower(node.expression), EXTRAS), node.name.text);
}

/** Declares the position of a global pattern that was made for this loop, and is used by its test alone. */
export function startGlobalSearch(loop: ts.WhileStatement, context: Context): void {
  contains(loop.expression, (call) => {
    if (!isMethodCall(call, 'exec')) return false;
    const pattern = call.expression.expression;
    const declaration = findDeclaration(pattern, context);
    if (declaration?.parent.parent.parent !== loop.parent || ts.isSourceFile(loop.parent))
      return false;
    const isOtherUse = (node: ts.Node): boolean =>
      node !== pattern &&
      node.parent !== declaration &&
      findDeclaration(node, context) === declaration;
    if (evidentPattern(pattern, context)?.flags.includes('g') && !contains(loop.parent, isOtherUse))
      context.known.set(call.expression, variable(context, 'from', 'number', literal(0)));
    return true;
  });
}
