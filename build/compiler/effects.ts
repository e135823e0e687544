/** What evaluating some code can do, so that Vim's own order is kept wherever nobody can tell. */
import ts from 'typescript';
import type { Checked } from './context';
import { findDeclaration, isTopLevel, spelling } from './names';
import { assignedBy } from './syntax';

/** A module's variable, a field by its name, or one of the three below. */
type Place = ts.Declaration | string;

/** What any list or map holds. */
const ITEMS = '[]';
const EDITOR = '<editor>';
/** A `throw` writes this, and whatever has an effect reads it, since it may then not happen. */
const PROGRESS = '<progress>';

export interface Effects {
  reads: Set<Place>;
  writes: Set<Place>;
}

const MUTATORS = ['push', 'pop', 'set'];
/** Vim's functions that change the list or dictionary that they are given. */
const MUTATES = /^(add|call|extend|filter|insert|map|remove|reverse|sort|uniq)\b|^:/;

/** Calls `visit` on a node, on all below it, and on the bodies of the functions that they call. */
export function walkCalls(root: ts.Node, context: Checked, visit: (node: ts.Node) => void): void {
  const entered = new Set<ts.Node>();
  const walk = (node: ts.Node): void => {
    if (ts.isTypeNode(node)) return;
    visit(node);
    ts.forEachChild(node, walk);
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return;
    const callee = findDeclaration(node.expression, context);
    if (!callee || !ts.isFunctionDeclaration(callee) || !callee.body) return;
    if (entered.has(callee) || spelling(callee, 'vim') !== undefined) return;
    entered.add(callee);
    [...callee.parameters, callee.body].forEach(walk);
  };
  walk(root);
}

/** Whether this is a called function's own new list or record, which its caller cannot have seen. */
function isPrivate(owner: ts.Expression, root: ts.Node, context: Checked): boolean {
  const declaration = ts.isIdentifier(owner) ? findDeclaration(owner, context) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  const home = ts.findAncestor(declaration, ts.isFunctionDeclaration);
  if (!home || home === ts.findAncestor(root, ts.isFunctionDeclaration)) return false;
  const value = declaration.initializer;
  if (!value || !(declaration.parent.flags & ts.NodeFlags.Const)) return false;
  return (
    ts.isArrayLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isNewExpression(value)
  );
}

export function effectsOf(root: ts.Node, context: Checked): Effects {
  const { reads, writes }: Effects = { reads: new Set(), writes: new Set() };
  const placeOf = (node: ts.Node): Place | undefined => {
    if (ts.isElementAccessExpression(node) || ts.isPropertyAccessExpression(node)) {
      if (isPrivate(node.expression, root, context)) return undefined;
      if (ts.isElementAccessExpression(node)) return ITEMS;
      const owner = context.checker.getTypeAtLocation(node.expression);
      if (owner.flags & ts.TypeFlags.StringLike) return undefined;
      const isMethod = ts.isCallExpression(node.parent) && node.parent.expression === node;
      return isMethod || context.checker.isArrayLikeType(owner) ? ITEMS : node.name.text;
    }
    const declaration = ts.isIdentifier(node) ? findDeclaration(node, context) : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return EDITOR;
    return isTopLevel(declaration) ? declaration : undefined;
  };
  const noteCall = ({ expression: callee }: ts.CallExpression): void => {
    if (ts.isPropertyAccessExpression(callee)) {
      if (MUTATORS.includes(callee.name.text) && placeOf(callee)) writes.add(ITEMS);
      return;
    }
    const declaration = ts.isIdentifier(callee) ? findDeclaration(callee, context) : undefined;
    if (!declaration || !ts.isFunctionDeclaration(declaration)) return;
    const native = spelling(declaration, 'vim') ?? (declaration.body ? '' : callee.getText());
    if (native === '') return;
    reads.add(EDITOR).add(ITEMS);
    if (MUTATES.test(native)) writes.add(ITEMS).add(EDITOR);
    if (declaration.type?.kind === ts.SyntaxKind.VoidKeyword) writes.add(EDITOR);
  };
  walkCalls(root, context, (node) => {
    const target = assignedBy(node);
    const [read, written] = [placeOf(node), target && placeOf(target)];
    if (read) reads.add(read);
    if (written) writes.add(written);
    if (ts.isCallExpression(node)) noteCall(node);
    if (ts.isThrowStatement(node)) writes.add(PROGRESS);
    if (ts.isForOfStatement(node)) reads.add(ITEMS);
    if (ts.isSpreadAssignment(node)) fieldsOf(node.expression, context).forEach(reads.add, reads);
  });
  if (writes.size > 0) reads.add(PROGRESS);
  return { reads, writes };
}

function fieldsOf(node: ts.Expression, { checker }: Checked): string[] {
  return checker.getPropertiesOfType(checker.getTypeAtLocation(node)).map(({ name }) => name);
}

export function hasEffects(node: ts.Node, context: Checked): boolean {
  return effectsOf(node, context).writes.size > 0;
}

/** Whether the fields of `{ ...base, field }` can change the base, which must be copied first. */
export function changesBase({ properties }: ts.ObjectLiteralExpression, context: Checked): boolean {
  const [first, ...rest] = properties;
  if (!first || !ts.isSpreadAssignment(first)) return false;
  const copied = fieldsOf(first.expression, context);
  return rest.some((field) => {
    const { writes } = effectsOf(field, context);
    return copied.some((name) => writes.has(name));
  });
}

export function mayThrow(node: ts.Node, context: Checked): boolean {
  return effectsOf(node, context).writes.has(PROGRESS);
}

/** Whether the order of the two can show. */
export function clash(one: ts.Node, other: ts.Node, context: Checked): boolean {
  const disturbs = ({ writes }: Effects, { reads }: Effects): boolean =>
    [...writes].some((place) => reads.has(place));
  const [first, second] = [effectsOf(one, context), effectsOf(other, context)];
  return disturbs(first, second) || disturbs(second, first);
}

/** Whether it is harmless to evaluate this when JavaScript would not: no call, and no index. */
export function isInert(node: ts.Node): boolean {
  if (ts.isCallExpression(node) || ts.isElementAccessExpression(node)) return false;
  return !ts.forEachChild(node, (child) => !isInert(child));
}
