/** From an identifier to what it names. */
import ts from 'typescript';
import { contains, targetsOf, unwrapped } from './syntax';

/** All that is needed to ask about a program. */
export interface Checked {
  program: ts.Program;
  checker: ts.TypeChecker;
}

export type Callable = ts.FunctionDeclaration | ts.ArrowFunction | ts.FunctionExpression;

export const symbolOf = checkedOnce((node: ts.Node, { checker }) =>
  checker.getSymbolAtLocation(node),
);

const declarationOf = checkedOnce((node: ts.Identifier, context) => {
  const { checker } = context;
  let symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : symbolOf(node, context);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol?.valueDeclaration;
  return declaration && ts.isSourceFile(declaration) ? undefined : declaration;
});

export function findDeclaration(node: ts.Node, context: Checked): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
}

/** The name of one of JavaScript's own globals, such as `Math`, if the node is one. */
export function builtInName(node: ts.Node, context: Checked): string | undefined {
  const isBuiltIn = findDeclaration(node, context)?.getSourceFile().isDeclarationFile;
  return isBuiltIn ? node.getText() : undefined;
}

/** Such a variable holds a string, whatever its type, since errors are thrown as strings. */
export function isCaughtError(node: ts.Expression, context: Checked): boolean {
  const declaration = findDeclaration(unwrapped(node), context);
  return declaration !== undefined && ts.isCatchClause(declaration.parent);
}

function tagOf(declaration: ts.Node, name: string): ts.JSDocTag | undefined {
  return ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === name);
}

/** What a declaration's `@vim` and `@vim9` tags say that the two dialects write for it. */
export function spellingsOf(declaration: ts.Node): [legacy: string, vim9: string] | undefined {
  const [legacy, vim9] = ['vim', 'vim9'].map((name) =>
    ts.getTextOfJSDocComment(tagOf(declaration, name)?.comment)?.trim(),
  );
  return legacy === undefined ? undefined : [legacy, vim9 ?? legacy];
}

export function isRare(declaration: ts.Node): boolean {
  return tagOf(declaration, 'rare') !== undefined;
}

export function hasModifier(declaration: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flag) !== 0;
}

export function isTopLevel(declaration: ts.Node): boolean {
  const { parent } = declaration;
  if (ts.isSourceFile(parent)) return true;
  if (ts.isBlock(parent) || ts.isFunctionLike(parent) || ts.isCatchClause(parent)) return false;
  return (ts.isVariableStatement(parent) || !ts.isStatement(parent)) && isTopLevel(parent);
}

export function isConstant(declaration: ts.Node): declaration is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(declaration) && (declaration.parent.flags & ts.NodeFlags.Const) !== 0
  );
}

export function isFunctionValue(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isCallable(node: ts.Node): node is Callable {
  return ts.isFunctionDeclaration(node) || isFunctionValue(node);
}

/** The function that a declaration gives a name to. */
export function declaredFunction(declaration: ts.Node | undefined): Callable | undefined {
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration;
  const value = isConstant(declaration) ? declaration.initializer : undefined;
  return value && isFunctionValue(value) ? value : undefined;
}

/** The function that an expression is, or names. */
export function functionOf(node: ts.Node, context: Checked): Callable | undefined {
  return isFunctionValue(node) ? node : declaredFunction(findDeclaration(node, context));
}

export function isTopLevelFunction(callable: Callable): boolean {
  if (ts.isFunctionDeclaration(callable)) return isTopLevel(callable);
  return declaredFunction(callable.parent) === callable && isTopLevel(callable.parent);
}

/** The top-level function in which a node stands. */
export function homeOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (up) => isCallable(up) && isTopLevelFunction(up));
}

/** Whether anything in `scope` assigns to a variable or a parameter. */
export function isAssigned(name: ts.Identifier, scope: ts.Node, context: Checked): boolean {
  const isName = (target: ts.Node): boolean =>
    ts.isIdentifier(target) &&
    target.text === name.text &&
    findDeclaration(target, context) === name.parent;
  return contains(scope, (node) => targetsOf(node).some(isName));
}

/** Works a thing out once for each key. */
export function cached<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (key, ...rest) => {
    let entry = known.get(key);
    if (!entry) known.set(key, (entry = { value: compute(key, ...rest) }));
    return entry.value;
  };
}

/** The same for each checker, since programs share TypeScript's own declarations. */
export function checkedOnce<Key extends object, Value>(
  compute: (key: Key, context: Checked) => Value,
): (key: Key, context: Checked) => Value {
  const cacheOf = cached((_: ts.TypeChecker) => cached(compute));
  return (key, context) => cacheOf(context.checker)(key, context);
}
