/** What syntax alone tells, which the checks in Node must read as the compiler does. */
import ts from 'typescript';

const Kind = ts.SyntaxKind;

/** A thrown `new Error('why')` is `Error: why`, as String() gives it. */
export const ERRORS = ['Error', 'RangeError', 'SyntaxError', 'TypeError'];

/** Vim keeps `Vim…` for its own errors, and Vim9 takes a blank string for an empty one. */
export const UNTHROWABLE = new RegExp(`^(Vim|(${ERRORS.join('|')}): |[ \\t]*$)`);

type Wrapper =
  ts.ParenthesizedExpression | ts.AsExpression | ts.SatisfiesExpression | ts.NonNullExpression;

/** Whether the node gives the value inside it, unchanged. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function unwrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The node with all that wraps it, whose parent is what uses its value. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function operatorOf(node: ts.Node): string | undefined {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;
}

export type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

export function isMethodCall(node: ts.Node, ...names: string[]): node is MethodCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  return names.length === 0 || names.includes(node.expression.name.text);
}

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isNegated(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === Kind.MinusToken;
}

/** Whether a position shows that it may be negative. A slice at one is compiled for that too. */
export function mayCountFromEnd(node: ts.Expression): boolean {
  return isNegated(node) || isMethodCall(node, 'indexOf', 'lastIndexOf', 'search', 'findIndex');
}

export function isCounting(
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && [Kind.PlusPlusToken, Kind.MinusMinusToken].includes(node.operator);
}

/** The target of an assignment, `++` or `--`. */
export function assignedBy(node: ts.Node): ts.Expression | undefined {
  if (isCounting(node)) return node.operand;
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment ? node.left : undefined;
}

/** All that a node assigns to or deletes: in `[a, b] = [b, a]`, both. */
export function targetsOf(node: ts.Node): readonly ts.Expression[] {
  const target = ts.isDeleteExpression(node) ? node.expression : assignedBy(node);
  if (!target) return [];
  return ts.isArrayLiteralExpression(target) ? target.elements : [unwrapped(target)];
}

/** Whether a test holds for the node or for one below it. */
export function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => contains(child, test)) ?? false);
}

/** The node and all below it. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

const NOT_THE_PROGRAM = /(\.d|\/(lua|compiler\/runtime)\/[^/]+|\/host\/constants)\.ts$/;

/** All that the modules hold, but for the runtime and what Lua or the build runs as it is. */
export function nodesOf(program: ts.Program): ts.Node[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !NOT_THE_PROGRAM.test(fileName))
    .flatMap((file) => file.statements.flatMap(nodesIn));
}

export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(node, (up) => up === outer) !== undefined;
}

export function isLoop(node: ts.Node): node is ts.IterationStatement {
  return ts.isIterationStatement(node, false);
}

export function isAbsentLiteral(node: ts.Node): boolean {
  return node.kind === Kind.NullKeyword || (ts.isIdentifier(node) && node.text === 'undefined');
}

function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === Kind.ExclamationToken;
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
}

function admitsAbsent(type: ts.TypeNode | undefined): boolean {
  const members = type && ts.isUnionTypeNode(type) ? type.types : [];
  return members.some(({ kind }) => kind === Kind.UndefinedKeyword);
}

/** The nearest variable that has the node's name. */
function variableFor(name: ts.Node, scope: ts.Node = name): ts.VariableDeclaration | undefined {
  if (!ts.isIdentifier(name) || ts.isSourceFile(scope)) return undefined;
  const { parent } = scope;
  const siblings: readonly ts.Node[] =
    ts.isBlock(parent) || ts.isSourceFile(parent) ? parent.statements : [];
  const declaration = siblings
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((each) => ts.isIdentifier(each.name) && each.name.text === name.text);
  return declaration ?? variableFor(name, parent);
}

/** Whether a search or a walk gave an item's index, so that assigning to it adds no item. */
export function hasFoundIndex({
  expression: list,
  argumentExpression: index,
}: ts.ElementAccessExpression): boolean {
  const source = variableFor(index)?.initializer;
  if (source) return isMethodCall(source, 'indexOf', 'findIndex');
  const loop = ts.findAncestor(index, ts.isForOfStatement);
  return (
    loop?.expression.getText() === `${list.getText()}.entries()` &&
    loop.initializer.getText().startsWith(`const [${index.getText()},`)
  );
}

function isUsedAsMissing({ name, parent }: ts.VariableDeclaration): boolean {
  const isUse = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    ts.isIdentifier(name) &&
    node.text === name.text &&
    node.pos > parent.end &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  const scope = ts.isVariableStatement(parent.parent) ? parent.parent.parent : parent.parent;
  return contains(scope, (node) => isUse(node) && mayMiss(node));
}

/**
 * TypeScript takes `list[index]` to be there. This says whether the code around it is ready for
 * `undefined`: it tests or compares the item, or a variable that holds it.
 */
export function mayMiss(item: ts.Node): boolean {
  const node = wrapped(item);
  const { parent } = node;
  if (isTested(node) || ts.isTypeOfExpression(parent) || ts.isSwitchStatement(parent)) return true;
  if (ts.isSpreadAssignment(parent)) return true;
  if (isAccess(parent)) return parent.expression === node && parent.questionDotToken !== undefined;
  if (ts.isConditionalExpression(parent)) return mayMiss(parent);
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent) ?? '';
    if (/^[=!]==?$/.test(operator)) return true;
    if (/^(\?\?|\|\||&&)$/.test(operator)) return parent.left === node || mayMiss(parent);
    if (operator === '=')
      return parent.right === node && admitsAbsent(variableFor(parent.left)?.type);
    return /^(\?\?|\|\||&&)=$/.test(operator) && parent.left === node;
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return admitsAbsent(ts.findAncestor(parent, ts.isFunctionLike)?.type);
  if (!ts.isVariableDeclaration(parent) || parent.initializer !== node) return false;
  return admitsAbsent(parent.type) || isUsedAsMissing(parent);
}

export function isNumberReader(node: ts.Node): boolean {
  return /^(Number|(Number\.)?parseInt)$/.test(node.getText());
}

export function isFiniteTest(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    /^(Number\.)?is(NaN|Finite|(Safe)?Integer)$/.test(node.expression.getText())
  );
}

/** The uses of the variable that a value is the first of. */
export function usesOf(value: ts.Node): ts.Node[] {
  const { parent } = value;
  if (!ts.isVariableDeclaration(parent) && !ts.isParameter(parent)) return [];
  const scope = ts.isParameter(parent) ? parent.parent : parent.parent.parent.parent;
  return nodesIn(scope).filter((node) => {
    if (!ts.isIdentifier(node) || node.text !== parent.name.getText()) return false;
    const { parent: user } = node;
    return ts.isShorthandPropertyAssignment(user) || !('name' in user && user.name === node);
  });
}

/** Whether the code asks if a number is finite, at once or through its variable. */
export function isTestedNumber(value: ts.Node): boolean {
  return [value, ...usesOf(value)].some(({ parent }) => isFiniteTest(parent));
}

/** Whether a use of a number can only compare it. */
export function isCompared({ parent }: ts.Node): boolean {
  const isExtreme =
    ts.isCallExpression(parent) && /^Math\.m(in|ax)$/.test(parent.expression.getText());
  return isExtreme || isFiniteTest(parent) || /^([<>]=?|[=!]==)$/.test(operatorOf(parent) ?? '');
}

/** Whether `Infinity` is only a bound: it is compared, or is the first value of a variable or a reduce(). */
export function isBound(node: ts.Node): boolean {
  const value = isNegated(node.parent) ? node.parent : node;
  return isCompared(value) || usesOf(value).length > 0 || isMethodCall(value.parent, 'reduce');
}
