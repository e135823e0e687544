/** What the type checker says of a value, in the targets' terms. */
import ts from 'typescript';
import { isRuntime } from '../project';
import { type Checked, cached, checkedOnce, findDeclaration, isCaughtError } from './declarations';
import { isMethodCall, mayMiss, operatorOf, unwrapped } from './syntax';

export type Category =
  'string' | 'number' | 'bool' | 'list' | 'map' | 'set' | 'record' | 'pattern' | 'function' | 'any';

/** What a value may be. */
export interface Traits {
  categories: Category[];
  /** Whether it may be `undefined` or `null`, which the targets do not tell apart. */
  absent: boolean;
}

export const PRIMITIVES: Category[] = ['string', 'number', 'bool'];

const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void;

const CATEGORY_BY_NAME: Record<string, Category | undefined> = {
  Map: 'map',
  ReadonlyMap: 'map',
  Set: 'set',
  ReadonlySet: 'set',
  RegExp: 'pattern',
  RegExpExecArray: 'list',
  RegExpMatchArray: 'list',
};

export function agreed<Value extends string>(values: Value[]): Value | 'any' {
  return values.length > 0 && values.every((value) => value === values[0]) ? values[0] : 'any';
}

/** The members of a union, or the one type. A type parameter stands for its bound. */
export function membersOf(type: ts.Type, { checker }: Checked): ts.Type[] {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  if (bound.flags & ts.TypeFlags.Never) return [];
  // `keyof T` has symbols, which no program can make.
  return bound.isUnion()
    ? bound.types.filter(({ flags }) => !(flags & ts.TypeFlags.ESSymbol))
    : [bound];
}

export function presentMembers(type: ts.Type, context: Checked): ts.Type[] {
  return membersOf(type, context).filter(({ flags }) => !(flags & ABSENT));
}

/** The type `{}`, which is what a test for absence leaves of `unknown`. */
function isAnythingPresent(type: ts.Type): boolean {
  const flags = type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  const isWritten = flags & ts.ObjectFlags.Anonymous && !(flags & ts.ObjectFlags.ObjectLiteral);
  return (
    Boolean(isWritten) &&
    type.getProperties().length === 0 &&
    !type.getStringIndexType() &&
    !type.getNumberIndexType()
  );
}

function categorise(type: ts.Type, checker: ts.TypeChecker): Category {
  if (type.flags & ts.TypeFlags.StringLike) return 'string';
  if (type.flags & ts.TypeFlags.NumberLike) return 'number';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'bool';
  // A branded primitive is its first member.
  if (type.isIntersection()) return categorise(type.types[0], checker);
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'list';
  if (type.getCallSignatures().length > 0) return 'function';
  if (isAnythingPresent(type)) return 'any';
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive);
  return CATEGORY_BY_NAME[type.symbol?.name] ?? (isObject ? 'record' : 'any');
}

export const traitsOfType = cached((type: ts.Type, context: Checked): Traits => {
  const present = presentMembers(type, context);
  return {
    categories: [...new Set(present.map((member) => categorise(member, context.checker)))],
    absent: present.length < membersOf(type, context).length,
  };
});

export function only(category: Category): Traits {
  return { categories: [category], absent: false };
}

export const typeOf = checkedOnce((node: ts.Node, { checker }) => checker.getTypeAtLocation(node));

export function categoryOfType(type: ts.Type, context: Checked): Category {
  return agreed(traitsOfType(type, context).categories);
}

/** The one category of the node's value, when it is there. */
export function categoryOf(node: ts.Node, context: Checked): Category {
  if (ts.isIdentifier(node) && isCaughtError(node, context)) return 'string';
  return categoryOfType(typeOf(node, context), context);
}

export function itemTypeOf(list: ts.Node, context: Checked): ts.Type {
  const { checker } = context;
  const type = checker.getNonNullableType(typeOf(list, context));
  return checker.getIndexTypeOfType(type, ts.IndexKind.Number) ?? checker.getAnyType();
}

/** Whether it is `unknown` or `any`, and so may be absent. The runtime moves such items as they are. */
export function isUntyped(type: ts.Type, place: ts.Node): boolean {
  return (
    (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) !== 0 &&
    !isRuntime(place.getSourceFile())
  );
}

export function holdsAbsent(list: ts.Node, context: Checked): boolean {
  if (categoryOf(list, context) !== 'list') return false;
  const type = itemTypeOf(list, context);
  return traitsOfType(type, context).absent || isUntyped(type, list);
}

/** Whether a list is a pattern's match, in which a group that took no part is absent. */
export function isMatch(list: ts.Node, context: Checked): boolean {
  return presentMembers(typeOf(list, context), context).some(({ symbol }) =>
    /^RegExp\w+Array$/.test(symbol?.name),
  );
}

/** Whether the node reads by an index or a key that its type does not vouch for. */
export function isLookup(node: ts.Node, context: Checked): boolean {
  if (ts.isElementAccessExpression(node)) return true;
  if (!ts.isPropertyAccessExpression(node)) return false;
  if (categoryOf(node.expression, context) !== 'record') return false;
  const owners = presentMembers(typeOf(node.expression, context), context);
  return !owners.some((owner) => owner.getProperty(node.name.text));
}

/** Whether a variable may be absent though its type says otherwise. */
const isLoose = cached((declaration: ts.Node, context: Checked): boolean => {
  const { parent } = declaration;
  if (ts.isParameter(declaration)) {
    const isGroup = declaration.parent.parameters[0] !== declaration;
    return isGroup && isMethodCall(parent.parent, 'replace', 'replaceAll');
  }
  if (ts.isBindingElement(declaration) && ts.isArrayBindingPattern(parent)) {
    const isFilled = declaration.dotDotDotToken ?? declaration.initializer;
    return !isFilled && !context.checker.isTupleType(typeOf(parent, context));
  }
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return value !== undefined && isSecretlyAbsent(value, context);
});

function isSecretlyAbsent(expression: ts.Expression, context: Checked): boolean {
  const node = unwrapped(expression);
  const either = (...parts: ts.Expression[]): boolean =>
    parts.some((part) => isSecretlyAbsent(part, context));
  if (ts.isConditionalExpression(node)) return either(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = operatorOf(node);
    if (operator === '&&') return either(node.left, node.right);
    return (operator === '??' || operator === '||') && either(node.right);
  }
  const declaration = findDeclaration(node, context);
  if (!declaration) return isLookup(node, context) && mayMiss(node);
  const isDeclared = declaration === node.parent && ts.getNameOfDeclaration(declaration) === node;
  return isLoose(declaration, context) && (isDeclared || mayMiss(node));
}

export function traitsOf(node: ts.Expression, context: Checked): Traits {
  if (isCaughtError(node, context)) return only('string');
  const { categories, absent } = traitsOfType(typeOf(node, context), context);
  return { categories, absent: absent || isSecretlyAbsent(node, context) };
}

export function isOnly({ categories, absent }: Traits, category: Category): boolean {
  return !absent && categories.every((each) => each === category);
}
