/** Vim and Lua keep no order among keys, so a Map or a Set that is walked carries a list of them. */
import ts from 'typescript';
import { type Checked, builtInName, cached } from './declarations';
import { isMethodCall, nodesOf, wrapped } from './syntax';
import { categoryOfType, presentMembers, typeOf } from './types';

/** Whether the node's items are taken one after another, by the code around it. */
export function isWalked(item: ts.Node, context: Checked): boolean {
  const node = wrapped(item);
  const { parent } = node;
  if (ts.isForOfStatement(parent)) return parent.expression === node;
  if (ts.isVariableDeclaration(parent)) return ts.isArrayBindingPattern(parent.name);
  if (ts.isNewExpression(parent)) return parent.arguments?.[0] === node;
  if (!isMethodCall(parent, 'from', 'fromEntries')) return ts.isSpreadElement(parent);
  return builtInName(parent.expression.expression, context) !== undefined;
}

/** The types of a Map's keys and values, or of a Set's items. */
export function typeArgumentsOf(type: ts.Type, context: Checked): readonly ts.Type[] {
  const [collection] = presentMembers(type, context);
  return context.checker.getTypeArguments(collection as ts.TypeReference);
}

/** Two collections can stand for each other only if they agree in this. */
function kindOf(type: ts.Type, context: Checked): string | undefined {
  const category = categoryOfType(type, context);
  if (category !== 'map' && category !== 'set') return undefined;
  const [key] = typeArgumentsOf(type, context);
  const isGeneric = key.isTypeParameter() && categoryOfType(key, context) === 'any';
  return `${category} ${isGeneric ? 'generic' : categoryOfType(key, context)}`;
}

const walkedKinds = cached((program: ts.Program, context: Checked) => {
  const walked = nodesOf(program).flatMap((node) => {
    if (isMethodCall(node, 'keys', 'values', 'entries', 'forEach'))
      return node.expression.expression;
    // `[...new Set(list)]` makes no Set.
    return ts.isExpression(node) && !ts.isNewExpression(node) && isWalked(node, context)
      ? node
      : [];
  });
  return new Set(walked.flatMap((node) => kindOf(typeOf(node, context), context) ?? []));
});

const namedKinds = cached((program: ts.Program, context: Checked) => {
  const named = nodesOf(program).filter(
    (node) => ts.isTypeReferenceNode(node) || ts.isNewExpression(node),
  );
  return new Set(named.map((node) => kindOf(typeOf(node, context), context)));
});

/** A generic function may be given a Map with keys of either kind, so then the two are kept alike. */
export function isOrdered(type: ts.Type, context: Checked): boolean {
  const [walked, kind] = [walkedKinds(context.program, context), kindOf(type, context) ?? ''];
  const [category] = kind.split(' ');
  const isGeneric = namedKinds(context.program, context).has(`${category} generic`);
  return [...walked].some((each) => (isGeneric ? each.startsWith(category) : each === kind));
}
