/** Refuses the paths through a program that some target would take differently. */
import ts from 'typescript';
import { refusals, refuse } from '../diagnostics';
import { type Checked, findDeclaration, isTopLevel } from './declarations';
import { RESIZERS, calleeOf, hasEffects, mayThrow, reachedFrom } from './effects';
import { contains, isInside, isLoop, isMethodCall } from './syntax';

export type Jump = ts.BreakOrContinueStatement | ts.ReturnStatement;

/** The loop, switch or function that a jump leaves or goes on with. */
export function goalOf(jump: Jump): ts.Node {
  const isGoal = (node: ts.Node): boolean =>
    ts.isReturnStatement(jump)
      ? ts.isFunctionLike(node)
      : isLoop(node) || (ts.isBreakStatement(jump) && ts.isSwitchStatement(node));
  return ts.findAncestor(jump, isGoal) ?? jump.getSourceFile();
}

/** `inPlace` says that no loop or function of the target stands for the jump's goal. */
export function checkJump(jump: Jump, inPlace: boolean, isEngine: boolean, context: Checked): void {
  const goal = goalOf(jump);
  const step = ts.isContinueStatement(jump) && ts.isForStatement(goal) && goal.incrementor;
  for (let inner: ts.Node = jump; inner.parent !== goal; inner = inner.parent) {
    const outer = inner.parent;
    if (!ts.isTryStatement(outer)) continue;
    if (outer.finallyBlock === inner) refuse(jump, refusals.jumpFromFinally);
    // Lua's `try` is a function. In Vim, a loop's step is written before its `continue`.
    const stepsEarly = step && (outer.finallyBlock ?? hasEffectsBeyondCounters(step, context));
    if (inPlace || (!ts.isReturnStatement(jump) && (isEngine || stepsEarly)))
      refuse(jump, refusals.jumpFromTry);
  }
}

function hasEffectsBeyondCounters(step: ts.Expression, context: Checked): boolean {
  return contains(step, (part) => ts.isCallExpression(part) && hasEffects(part, context));
}

/** Vim 9.0 loses its way among several `try`s of one function, and after a throw near a `finally`. */
export function checkTry(node: ts.TryStatement, context: Checked): void {
  const outer = ts.findAncestor(
    node.parent,
    (up) => ts.isTryStatement(up) || ts.isFunctionLike(up),
  );
  if (outer && ts.isTryStatement(outer)) refuse(node, refusals.nestedTry);
  const { catchClause, finallyBlock } = node;
  if (!finallyBlock) return;
  const throwing = [catchClause, finallyBlock].find((block) => block && mayThrow(block, context));
  if (throwing) refuse(throwing, refusals.throwingCleanup);
}

function endsLoop(statement: ts.Node, body: ts.Node): boolean {
  const { parent } = statement;
  const last = ts.isBlock(parent) ? parent.statements.at(-1) : undefined;
  if (!last || !isLoop(body.parent) || !isInside(last, body)) return false;
  if (ts.isThrowStatement(last)) return true;
  return (ts.isBreakStatement(last) || ts.isReturnStatement(last)) && !isInside(goalOf(last), body);
}

/** Legacy script picks the next item before the body runs, so it misses a change of length. */
export function checkNotResized(source: ts.Expression, body: ts.Node, context: Checked): void {
  const isView = isMethodCall(source, 'keys', 'values', 'entries');
  const list = isView ? source.expression.expression : source;
  const isSameList = (other: ts.Expression): boolean =>
    ts.isIdentifier(list) && ts.isIdentifier(other)
      ? findDeclaration(list, context) === findDeclaration(other, context)
      : other.getText() === list.getText() && isInside(other, body);
  const visit = (node: ts.Node): void => {
    const resizes = isMethodCall(node, ...RESIZERS) && isSameList(node.expression.expression);
    if (resizes && !endsLoop(node.parent, body)) refuse(node, refusals.resizeInLoop);
    ts.forEachChild(node, visit);
  };
  reachedFrom(body, context).forEach(visit);
}

/** Vim runs a script from the top, and Vim9 needs all that a function names at its first call. */
export function checkDeclaredBefore(
  statement: ts.Statement,
  isEngine: boolean,
  context: Checked,
): void {
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!isEngine && !calleeOf(node, context)) return;
    const declaration = findDeclaration(node, context);
    if (declaration?.getSourceFile() !== statement.getSourceFile()) return;
    const isNamed = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
    if (isNamed && isTopLevel(declaration) && declaration.pos >= statement.end)
      refuse(statement, refusals.declaredLater(node.getText()));
  };
  reachedFrom(statement, context).forEach(visit);
}
