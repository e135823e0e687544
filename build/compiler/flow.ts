/** Refuses the paths through a program that some target would take differently. */
import ts from 'typescript';
import type { Context } from './context';
import { refusals, refuse } from './diagnostics';
import { hasEffects, mayThrow, walkCalls } from './effects';
import { findDeclaration, isCaughtError, isTopLevel } from './names';
import { UNTHROWABLE } from './syntax';
import { categoryOf } from './types';

function isJump(node: ts.Node): boolean {
  return (
    ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node) || ts.isThrowStatement(node)
  );
}

/** Whether the statement after this one can never run, as Vim9 and Lua 5.1 see it. */
export function alwaysJumps(node: ts.Statement | undefined): boolean {
  if (!node) return false;
  if (ts.isBlock(node)) return alwaysJumps(node.statements.at(-1));
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement].every(alwaysJumps);
  return isJump(node);
}

export function checkReachable(nodes: readonly ts.Statement[]): void {
  const dead = nodes.find((_, index) => alwaysJumps(nodes[index - 1]));
  if (dead) refuse(dead, refusals.unreachable);
}

export function loopOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (ancestor) => ts.isIterationStatement(ancestor, false));
}

export function checkJump(
  node: ts.BreakOrContinueStatement | ts.ReturnStatement,
  context: Context,
): void {
  const goal = ts.isReturnStatement(node) ? undefined : loopOf(node);
  const step = goal && ts.isContinueStatement(node) && ts.isForStatement(goal) && goal.incrementor;
  for (let inner: ts.Node = node; inner.parent && inner !== goal; inner = inner.parent) {
    const outer = inner.parent;
    if (!ts.isTryStatement(outer)) continue;
    if (outer.finallyBlock === inner) refuse(node, refusals.jumpFromFinally);
    // Lua's `try` is a function. In Vim, a loop's step is written before its `continue`.
    const stepsEarly = step && (outer.finallyBlock || hasEffects(step, context));
    if (goal && (context.isPortable(context.module) || stepsEarly)) {
      refuse(node, refusals.jumpFromTry);
    }
  }
}

/** Vim 9.0 loses its way among several `try`s of one function, and after a throw near a `finally`. */
export function checkTry(node: ts.TryStatement, context: Context): void {
  if (!context.isPortable(context.module)) return;
  if (ts.findAncestor(node.parent, ts.isTryStatement)) refuse(node, refusals.nestedTry);
  const { catchClause, finallyBlock } = node;
  if (!finallyBlock) return;
  const throwing = [catchClause, finallyBlock].find((block) => block && mayThrow(block, context));
  if (throwing) refuse(throwing, refusals.throwingCleanup);
}

export function checkThrown(node: ts.Expression, context: Context): void {
  if (isCaughtError(node, context)) return;
  if (categoryOf(node, context) !== 'string') refuse(node, refusals.thrown);
  const type = context.checker.getTypeAtLocation(node);
  const start = ts.isTemplateExpression(node) ? `${node.head.text}…` : '…';
  if (UNTHROWABLE.test(type.isStringLiteral() ? type.value : start)) refuse(node, refusals.thrown);
}

/** Legacy script picks the next item before the body runs, so it misses a change of length. */
export function checkLoopedList(
  { expression: list, statement }: ts.ForOfStatement,
  context: Context,
): void {
  const isSameList = (other: ts.Expression): boolean =>
    ts.isIdentifier(list) && ts.isIdentifier(other)
      ? findDeclaration(list, context) === findDeclaration(other, context)
      : other.getText() === list.getText() &&
        ts.findAncestor(other, (up) => up === statement) !== undefined;
  walkCalls(statement, context, (node) => {
    if (!ts.isPropertyAccessExpression(node) || !['push', 'pop'].includes(node.name.text)) return;
    if (!isSameList(node.expression)) return;
    const block = node.parent.parent.parent;
    const last = ts.isBlock(block) && loopOf(block) === statement.parent && block.statements.at(-1);
    if (last && isJump(last) && !ts.isContinueStatement(last)) return;
    refuse(node, refusals.resizeInLoop);
  });
}

/** Vim runs a script from the top, and Vim9 needs all that a function names at its first call. */
export function checkDeclaredBefore(statement: ts.Statement, context: Context): void {
  const isPortable = context.isPortable(context.module);
  walkCalls(statement, context, (node) => {
    if (!ts.isIdentifier(node)) return;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    const declaration = isCalled || isPortable ? findDeclaration(node, context) : undefined;
    if (declaration?.getSourceFile() !== statement.getSourceFile()) return;
    const isNamed = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
    if (isNamed && isTopLevel(declaration) && declaration.pos >= statement.end) {
      refuse(statement, refusals.declaredLater(node.text));
    }
  });
}
