/** Which functions are values, and which variables those take along. */
import ts from 'typescript';
import {
  type Callable,
  type Checked,
  cached,
  declaredFunction,
  findDeclaration,
  functionOf,
  isAssigned,
  isCallable,
  isTopLevel,
  isTopLevelFunction,
} from './declarations';
import { contains, isInside, isLoop, isMethodCall, nodesIn, nodesOf, wrapped } from './syntax';
import { categoryOf } from './types';

const LOOPS = /^(map|flatMap|filter|some|every|find(Last)?(Index)?|forEach|reduce|sort|toSorted)$/;

/** The argument that one of JavaScript's own methods calls back. */
export function callbackOf(call: ts.Node, context: Checked): ts.Expression | undefined {
  if (!isMethodCall(call)) return undefined;
  const { name } = call.expression;
  const index = LOOPS.test(name.text) ? 0 : /^(from|replace(All)?)$/.test(name.text) ? 1 : -1;
  const isBuiltIn = index >= 0 && findDeclaration(name, context)?.getSourceFile().isDeclarationFile;
  const callback = isBuiltIn ? call.arguments.at(index) : undefined;
  return callback && categoryOf(callback, context) === 'function' ? callback : undefined;
}

/** Whether the code around a function calls it there and then. */
export function isCalled(node: ts.Node, context: Checked): boolean {
  const { parent } = wrapped(node);
  if (ts.isCallExpression(parent) && parent.expression === wrapped(node)) return true;
  return callbackOf(parent, context) === node;
}

/** The function that a node gives as a value, to be called elsewhere. */
export function keptBy(node: ts.Node, context: Checked): Callable | undefined {
  const callable = functionOf(node, context);
  if (!callable || isCalled(node, context)) return undefined;
  const { parent } = node;
  const onlyNames =
    declaredFunction(parent) === callable ||
    parent === callable ||
    ts.isImportSpecifier(parent) ||
    ts.isTypeQueryNode(parent) ||
    (ts.isCallExpression(parent) && parent.expression.getText() === 'nameOf');
  return onlyNames ? undefined : callable;
}

const keptFunctions = cached((program: ts.Program, context: Checked): Set<ts.Node | undefined> => {
  return new Set(nodesOf(program).map((node) => keptBy(node, context)));
});

export function isKept(callable: ts.Node, context: Checked): boolean {
  return keptFunctions(context.program, context).has(callable);
}

/** The inner functions that running a function may call. */
function innerCallees(callable: Callable, context: Checked): Set<Callable> {
  const callees = new Set<Callable>();
  const visit = (caller: Callable): void => {
    for (const node of nodesIn(caller).filter(ts.isIdentifier)) {
      const callee = isCalled(node, context) && functionOf(node, context);
      if (!callee || isTopLevelFunction(callee) || callees.has(callee)) continue;
      callees.add(callee);
      visit(callee);
    }
  };
  visit(callable);
  return callees;
}

/** Whether an inner function needs to be one in the target too. Any other is written in place. */
export const isLifted = cached((callable: Callable, context: Checked): boolean => {
  if (isTopLevelFunction(callable)) return false;
  const needsFunction = (node: ts.Node): boolean => {
    if (!ts.isTryStatement(node) && !ts.isReturnStatement(node)) return false;
    if (ts.findAncestor(node, ts.isFunctionLike) !== callable) return false;
    const loop = ts.findAncestor(node, isLoop);
    return ts.isTryStatement(node) || (loop !== undefined && isInside(loop, callable));
  };
  return (
    isKept(callable, context) ||
    contains(callable, needsFunction) ||
    innerCallees(callable, context).has(callable)
  );
});

/** The names of the variables from outside an inner function that running it needs. */
export const capturesOf = cached((callable: Callable, context: Checked): ts.Identifier[] => {
  const names = [callable, ...innerCallees(callable, context)].flatMap((user) =>
    nodesIn(user).flatMap((node) => {
      const declaration = findDeclaration(node, context);
      if (!declaration || isTopLevel(declaration) || !isVariable(declaration)) return [];
      const isOwn = [user, callable].some((each) => isInside(declaration.parent, each));
      const isValue = !declaredFunction(declaration) || keptBy(node, context);
      return !isOwn && isValue && !ts.isTypeQueryNode(node.parent) ? declaration.name : [];
    }),
  );
  return [...new Set(names)];
});

function isVariable(node: ts.Node): node is ts.Declaration & { name: ts.Identifier } {
  return [
    ts.isVariableDeclaration,
    ts.isParameter,
    ts.isBindingElement,
    ts.isFunctionDeclaration,
  ].some((is) => is(node));
}

const capturedIn = cached((file: ts.SourceFile, context: Checked): Set<ts.Node> => {
  const lifted = nodesIn(file)
    .filter(isCallable)
    .filter((each) => isLifted(each, context));
  return new Set(lifted.flatMap((callable) => capturesOf(callable, context)));
});

export function isCaptured(name: ts.Node, context: Checked): boolean {
  return capturedIn(name.getSourceFile(), context).has(name);
}

/** The `for` in whose head a name is declared. JavaScript gives each turn its own copy. */
function loopOf(name: ts.Node): ts.ForStatement | undefined {
  const statement = ts.findAncestor(name, (up) => ts.isStatement(up) || ts.isFunctionLike(up));
  return statement && ts.isForStatement(statement) ? statement : undefined;
}

/** Whether a captured variable gets a value afterwards, so that a copy of it will not do. */
export const isShared = cached((name: ts.Identifier, context: Checked): boolean => {
  if (!isCaptured(name, context)) return false;
  const capturesIt = (node: ts.Node): boolean => {
    const callable = functionOf(node, context);
    return (
      !!callable && isLifted(callable, context) && capturesOf(callable, context).includes(name)
    );
  };
  const loop = loopOf(name);
  const scopes = loop ? [loop.statement, loop.condition] : [name.getSourceFile()];
  return (
    contains(name.parent, capturesIt) ||
    scopes.some((scope) => scope && isAssigned(name, scope, context))
  );
});
