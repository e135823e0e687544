/** Which types stand for which, anywhere in the program. How a record is kept depends on that. */
import ts from 'typescript';
import { type Checked, builtInName, cached, isCallable, symbolOf } from './declarations';
import { isMethodCall, nodesOf } from './syntax';
import { categoryOfType, typeOf } from './types';

/** A record's field names. Records that share them may stand for each other with no flow to see. */
export function fieldKey(type: ts.Type): string {
  return type
    .getProperties()
    .map(({ name }) => name)
    .sort()
    .join(' ');
}

type Flow = [from: ts.Type, to: ts.Type];

export function members(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Whether a type says nothing of its value's shape, as `unknown`, `object` and `T` do. */
export function isOpaque(type: ts.Type, context: Checked): boolean {
  const { Any, Unknown, NonPrimitive, Instantiable, Object } = ts.TypeFlags;
  if (type.isIntersection()) return type.types.some((each) => isOpaque(each, context));
  if (type.flags & Object) return categoryOfType(type, context) === 'any';
  return (type.flags & (Any | Unknown | NonPrimitive | Instantiable)) !== 0;
}

function isBuiltIn({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((each) => each.getSourceFile().isDeclarationFile);
}

/** What a list, a Map or a dictionary holds. */
function itemOf(type: ts.Type, { checker }: Checked): ts.Type | undefined {
  if (type.aliasSymbol?.name === 'Record') return type.aliasTypeArguments?.[1];
  const indexed = type.getNumberIndexType() ?? type.getStringIndexType();
  if (indexed || !type.symbol || !isBuiltIn(type.symbol)) return indexed;
  return checker.getTypeArguments(type as ts.TypeReference)[
    Number(type.symbol.name.endsWith('Map'))
  ];
}

/** The flows between the parts of two types. A part that one of them hides is that type again. */
function innerFlows([from, to]: Flow, context: Checked): Flow[] {
  const { checker } = context;
  const hidden = (type: ts.Type): ts.Type | undefined =>
    isOpaque(type, context) ? type : undefined;
  const item = (type: ts.Type): ts.Type | undefined => itemOf(type, context) ?? hidden(type);
  const field = (type: ts.Type, name: string): ts.Type | undefined => {
    const own = type.getProperty(name);
    return own ? checker.getTypeOfSymbol(own) : item(type);
  };
  const names = [from, to]
    .flatMap((type) => (categoryOfType(type, context) === 'record' ? type.getProperties() : []))
    .filter((each) => !isBuiltIn(each));
  const [given, expected] = [from, to].map((type) => type.getCallSignatures().at(0));
  const parameters = (given ?? expected)?.parameters ?? [];
  const pairs = [
    [item(from), item(to)],
    ...names.map(({ name }) => [field(from, name), field(to, name)]),
    [given?.getReturnType() ?? hidden(from), expected?.getReturnType() ?? hidden(to)],
    ...parameters.map((_, index) => [
      expected?.getTypeParameterAtPosition(index) ?? hidden(to),
      given?.getTypeParameterAtPosition(index) ?? hidden(from),
    ]),
  ];
  return pairs.flatMap(([one, other]): Flow[] => (one && other ? [[one, other]] : []));
}

/** Where the checker merges several types into one, and reports no expected type. */
function mergedType({ parent }: ts.Node, context: Checked): ts.Type | undefined {
  if (ts.isSpreadAssignment(parent)) return typeOf(parent.parent, context);
  if (ts.isArrayLiteralExpression(parent)) return typeOf(parent, context).getNumberIndexType();
  const chooses = ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent);
  if (chooses) return typeOf(parent, context);
  const callable = ts.isReturnStatement(parent) && ts.findAncestor(parent, isCallable);
  return callable
    ? context.checker.getSignatureFromDeclaration(callable)?.getReturnType()
    : undefined;
}

/** Into a generic function of the program's and out of it, which see the types before they are filled in. */
function genericFlows(call: ts.CallExpression, context: Checked): Flow[] {
  const { checker } = context;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !('body' in declaration) || !declaration.body) return [];
  const own = checker.getSignatureFromDeclaration(declaration);
  if (!own?.typeParameters) return [];
  return [
    [own.getReturnType(), typeOf(call, context)],
    ...call.arguments.map((each, index): Flow => [
      typeOf(each, context),
      own.getTypeParameterAtPosition(index),
    ]),
  ];
}

function flowsAt(node: ts.Node, context: Checked): Flow[] {
  const { checker } = context;
  const { parent } = node;
  if (ts.isBindingElement(node) && node.dotDotDotToken)
    return [[typeOf(parent, context), typeOf(node.name, context)]];
  // An empty record, and an argument of `Object.keys()`, would join all the types that they meet.
  const isEmpty = ts.isObjectLiteralExpression(node) && node.properties.length === 0;
  if (
    !ts.isExpression(node) ||
    ts.isLiteralExpression(node) ||
    isEmpty ||
    ts.isPartOfTypeNode(node)
  )
    return [];
  const type = typeOf(node, context);
  const isOnlyRead =
    ts.isSpreadAssignment(parent) ||
    (isMethodCall(parent) && builtInName(parent.expression.expression, context) === 'Object');
  const goals = [
    isOnlyRead ? undefined : checker.getContextualType(node),
    mergedType(node, context),
  ];
  const symbol = ts.isIdentifier(node) ? symbolOf(node, context) : undefined;
  const declared = symbol?.valueDeclaration ? checker.getTypeOfSymbol(symbol) : type;
  const narrowed = members(type).filter((each) => !members(declared).includes(each));
  return [
    ...goals.flatMap((goal): Flow[] => (goal ? [[type, goal]] : [])),
    ...narrowed.map((each): Flow => [declared, each]),
    ...(ts.isCallExpression(node) ? genericFlows(node, context) : []),
  ];
}

/** Each pair of types, neither a union, where a value of the first is used as the second. */
export const flowsOf = cached((program: ts.Program, context: Checked): Flow[] => {
  const seen = new Map<ts.Type, Set<ts.Type>>();
  const isPrimitive = (type: ts.Type): boolean =>
    !(type.flags & ts.TypeFlags.StructuredType) && !isOpaque(type, context);
  const note = ([whole, goal]: Flow): void => {
    for (const from of members(whole))
      for (const to of members(goal)) {
        if (from === to || isPrimitive(from) || isPrimitive(to) || seen.get(from)?.has(to))
          continue;
        seen.set(from, (seen.get(from) ?? new Set<ts.Type>()).add(to));
        innerFlows([from, to], context).forEach(note);
      }
  };
  for (const node of nodesOf(program)) flowsAt(node, context).forEach(note);
  return [...seen].flatMap(([from, goals]) => [...goals].map((to): Flow => [from, to]));
});
