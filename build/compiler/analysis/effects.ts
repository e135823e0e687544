/** What evaluating some code can do, so that a target's own order is kept wherever nobody can tell. */
import ts from 'typescript';
import {
  type Callable,
  type Checked,
  builtInName,
  cached,
  findDeclaration,
  functionOf,
  hasModifier,
  isConstant,
  isTopLevelFunction,
  spellingsOf,
} from './declarations';
import { isCalled, keptBy } from './closures';
import {
  contains,
  isAccess,
  isInside,
  isMethodCall,
  operatorOf,
  targetsOf,
  unwrapped,
} from './syntax';
import { categoryOf, isLookup, presentMembers, typeOf } from './types';

/** A variable, a field by its name, or one of the four below. */
type Place = ts.Declaration | string;

/** What any list, map or set holds. */
const ITEMS = '[]';
const EDITOR = '<editor>';
/** A `throw` writes this, and whatever has an effect reads it, since it may then not happen. */
const PROGRESS = '<progress>';
/** A function that is a value may be any, so a call of one reads and writes every place. */
const ANYTHING = '<anything>';

interface Effects {
  reads: Set<Place>;
  writes: Set<Place>;
}

/** The methods that change how many items there are. */
export const RESIZERS = 'push pop shift unshift splice set add delete clear'.split(' ');
const MUTATORS = [...RESIZERS, 'sort', 'reverse', 'fill'];
/** Vim's functions that change the list or dictionary that they are given. */
const MUTATES = /^(add|call|extend|filter|insert|map|remove|reverse|sort|uniq)\b|^:/;

/** The function that a node calls or hands over to be called. */
export function calleeOf(node: ts.Node, context: Checked): Callable | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  return isCalled(node, context) ? functionOf(node, context) : keptBy(node, context);
}

/** Whether the node is a value that is called, and so may be any function. */
export function isUnknownCallee(node: ts.Node, context: Checked): boolean {
  if (!ts.isExpression(node) || !isCalled(node, context)) return false;
  const callee = unwrapped(node);
  if (functionOf(callee, context)) return false;
  if (!ts.isPropertyAccessExpression(callee)) return !builtInName(callee, context);
  const field = findDeclaration(callee.name, context);
  return (
    categoryOf(callee.expression, context) === 'record' && !field?.getSourceFile().isDeclarationFile
  );
}

function isNew(node: ts.Expression): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isNewExpression(node) ||
    isMethodCall(node, 'map', 'filter', 'flatMap', 'slice', 'concat', 'split', 'from')
  );
}

/** What some code does by itself. What belongs to `own`, a called function, its caller cannot see. */
function directEffects(
  root: ts.Node,
  context: Checked,
  own?: ts.Node,
): Effects & { callees: Set<Callable> } {
  const { reads, writes }: Effects = { reads: new Set(), writes: new Set() };
  const callees = new Set<Callable>();
  const isOwn = (declaration: ts.Node): boolean => own !== undefined && isInside(declaration, own);
  const isPrivate = (owner: ts.Expression): boolean => {
    const declaration = findDeclaration(owner, context);
    if (!declaration) return isNew(unwrapped(owner));
    const value = isConstant(declaration) && isOwn(declaration) && declaration.initializer;
    return value ? isNew(value) : false;
  };
  const contentsOf = (node: ts.Node): Place[] => {
    if (categoryOf(node, context) !== 'record') return [ITEMS];
    const types = presentMembers(typeOf(node, context), context);
    return [ITEMS, ...types.flatMap((type) => type.getProperties().map(({ name }) => name))];
  };
  const placesOf = (node: ts.Node): Place[] => {
    if (isAccess(node)) {
      const category = categoryOf(node.expression, context);
      if (category === 'string' || isPrivate(node.expression)) return [];
      const scope = findDeclaration(node.expression, context);
      if (scope && spellingsOf(scope)) return [EDITOR];
      const isField = ts.isPropertyAccessExpression(node) && !isLookup(node, context);
      return category === 'record' && isField ? [node.name.text] : contentsOf(node.expression);
    }
    const declaration = findDeclaration(node, context);
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return [];
    // One of Vim's scopes stays what it is. Its variables are read by their names.
    if (hasModifier(declaration, ts.ModifierFlags.Ambient))
      return isAccess(node.parent) ? [] : [EDITOR];
    return isConstant(declaration) || isOwn(declaration) ? [] : [declaration];
  };
  const readAsWhole = (node: ts.Node): Place[] => {
    if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return contentsOf(node.expression);
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return contentsOf(node);
    if (ts.isBinaryExpression(node) && operatorOf(node) === 'in') return contentsOf(node.right);
    if (ts.isForInStatement(node)) return contentsOf(node.expression);
    if (isMethodCall(node) && builtInName(node.expression.expression, context) === 'Object')
      return node.arguments.flatMap(contentsOf);
    return ts.isForOfStatement(node) || ts.isNewExpression(node) ? [ITEMS] : [];
  };
  const noteCall = (callee: Callable): void => {
    const native = spellingsOf(callee)?.[0] ?? (callee.body ? undefined : callee.name?.text);
    if (native === undefined) return void callees.add(callee);
    reads.add(EDITOR).add(ITEMS);
    if (MUTATES.test(native)) writes.add(ITEMS).add(EDITOR);
    if (callee.type?.kind === ts.SyntaxKind.VoidKeyword) writes.add(EDITOR);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node)) return;
    for (const place of [...placesOf(node), ...readAsWhole(node)]) reads.add(place);
    const changed = isMethodCall(node, ...MUTATORS) ? [node.expression] : targetsOf(node);
    for (const place of changed.flatMap(placesOf)) writes.add(place);
    if (ts.isThrowStatement(node)) writes.add(PROGRESS);
    const callee = calleeOf(node, context);
    if (callee) noteCall(callee);
    if (isUnknownCallee(node, context)) writes.add(ANYTHING);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return { reads, writes, callees };
}

const effectsOfCall = cached((callee: Callable, context: Checked) =>
  directEffects(callee, context, isTopLevelFunction(callee) ? callee : undefined),
);

const effectsOf = cached(
  (root: ts.Node, context: Checked): Effects & { callees: Set<Callable> } => {
    const effects = directEffects(root, context);
    // A Set that grows while it is walked is walked to its end.
    for (const callee of effects.callees) {
      const { reads, writes, callees } = effectsOfCall(callee, context);
      for (const place of reads) effects.reads.add(place);
      for (const place of writes) effects.writes.add(place);
      for (const next of callees) effects.callees.add(next);
    }
    if (effects.writes.size > 0) effects.reads.add(PROGRESS);
    return effects;
  },
);

/** The node, and each function that running it may call. */
export function reachedFrom(node: ts.Node, context: Checked): ts.Node[] {
  return [node, ...effectsOf(node, context).callees];
}

export function hasEffects(node: ts.Node, context: Checked): boolean {
  return effectsOf(node, context).writes.size > 0;
}

/** Whether a call is seen to change anything outside the function. One of a value is not. */
export function showsEffects(callable: Callable, context: Checked): boolean {
  const isOutside = (place: Place): boolean =>
    typeof place === 'string' ? place !== ANYTHING : !isInside(place, callable);
  return [...effectsOf(callable, context).writes].some(isOutside);
}

/** Whether it may be evaluated twice, unseen and at little cost. */
export function isRepeatable(node: ts.Node, context: Checked): boolean {
  const { writes, callees } = effectsOf(node, context);
  return writes.size === 0 && callees.size === 0;
}

export function mayThrow(node: ts.Node, context: Checked): boolean {
  const { writes } = effectsOf(node, context);
  return writes.has(PROGRESS) || writes.has(ANYTHING);
}

/** Whether the order of the two can show. */
export function clash(one: ts.Node, other: ts.Node, context: Checked): boolean {
  const disturbs = ({ writes }: Effects, { reads }: Effects): boolean =>
    [...writes].some((place) => (place === ANYTHING ? reads.size > 0 : reads.has(place)));
  const [first, second] = [effectsOf(one, context), effectsOf(other, context)];
  return disturbs(first, second) || disturbs(second, first);
}

/** Whether it is harmless to evaluate this when JavaScript would not. */
export function isInert(node: ts.Node): boolean {
  return !contains(
    node,
    (part) =>
      ts.isCallExpression(part) ||
      ts.isElementAccessExpression(part) ||
      ts.isOptionalChain(part) ||
      ts.isBinaryExpression(part) ||
      targetsOf(part).length > 0,
  );
}
