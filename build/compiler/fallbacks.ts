/** `list[index] ?? fallback` and `map.get(key) ?? fallback`. */
import ts from 'typescript';
import { type Expression, type Name, literal, template } from './ast';
import type { Context } from './context';
import { refusals, refuse } from './diagnostics';
import { hasEffects, isInert } from './effects';
import { lowerExpression } from './expressions';
import { addHelper, helperArguments, instantiate } from './templates';
import { categoryOf } from './types';

/** The list or map on the left of `??`, and the index or key. */
function lookupOf(node: ts.Expression, context: Context): [ts.Expression, ts.Expression] {
  if (ts.isOptionalChain(node)) refuse(node, refusals.nothing);
  if (ts.isElementAccessExpression(node) && categoryOf(node.expression, context) === 'list') {
    return [node.expression, node.argumentExpression];
  }
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression: owner, name } = node.expression;
    const isGet = categoryOf(owner, context) === 'map' && name.text === 'get';
    if (isGet) return [owner, node.arguments[0]];
  }
  return refuse(node, refusals.fallback);
}

/** A function that makes the test and leaves the item in a variable, which is read at once. */
function lookUpOnce(test: string, args: Expression[], context: Context): [Expression, Expression] {
  const name: Name = { scope: 'script', text: 'found__', module: context.module };
  const found: Expression = { kind: 'name', name };
  context.helpers.set(name.text, {
    kind: 'declare',
    name,
    type: 'any',
    value: literal(0),
    constant: false,
  });
  const holes = helperArguments(2);
  const callee = addHelper(
    test,
    2,
    'bool',
    [
      {
        kind: 'if',
        branches: [
          {
            test: template(`(${test})`, holes),
            body: [
              { kind: 'assign', target: found, operator: '', value: template('$1[$2]', holes) },
              { kind: 'jump', word: 'return', value: literal(true) },
            ],
          },
        ],
        otherwise: [],
      },
      { kind: 'jump', word: 'return', value: literal(false) },
    ],
    context,
  );
  return [{ kind: 'call', callee, args }, found];
}

export function lowerFallback(node: ts.BinaryExpression, context: Context): Expression {
  const lookup = lookupOf(node.left, context);
  const isList = ts.isElementAccessExpression(node.left);
  if (isInert(node.right)) {
    // Vim would count a negative index from the end.
    const mayBeNegative = isList && !ts.isNumericLiteral(lookup[1]);
    const text = mayBeNegative ? '($2 < 0 ? $3 : get($1, $2, $3))' : 'get($1, $2, $3)';
    return instantiate([text, text], [...lookup, node.right], node, context);
  }
  // get() would evaluate the fallback even when it is not needed.
  const presence = isList ? '$2 < 0 ? 0 : $2 < len($1)' : 'has_key($1, $2)';
  const args = lookup.map((part) => lowerExpression(part, context));
  const [test, yes] = lookup.some((part) => hasEffects(part, context))
    ? lookUpOnce(presence, args, context)
    : [template(`(${presence})`, args), template('$1[$2]', args)];
  return { kind: 'ternary', test, yes, no: lowerExpression(node.right, context) };
}
