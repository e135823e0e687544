/** Vim and Lua keep no order among keys, so a Map or a Set that is walked carries a list of them. */
import ts from 'typescript';
import { type Checked, builtInName, cached } from './declarations';
import { isMethodCall, wrapped } from './syntax';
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
  return `${category} ${categoryOfType(typeArgumentsOf(type, context)[0], context)}`;
}

const walkedKinds = cached((program: ts.Program, context: Checked) => {
  const kinds = new Set<string | undefined>();
  const note = (node: ts.Node): unknown => kinds.add(kindOf(typeOf(node, context), context));
  const visit = (node: ts.Node): void => {
    if (isMethodCall(node, 'keys', 'values', 'entries', 'forEach'))
      note(node.expression.expression);
    // `[...new Set(list)]` makes no Set.
    const mayBeOne = ts.isExpression(node) && !ts.isNewExpression(node);
    if (mayBeOne && isWalked(node, context)) note(node);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  kinds.delete(undefined);
  return kinds;
});

export function isOrdered(type: ts.Type, context: Checked): boolean {
  return walkedKinds(context.program, context).has(kindOf(type, context));
}
