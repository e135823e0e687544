/** The statements that every target has lowered in the same way. */
import ts from 'typescript';
import { type Jump, checkJump, goalOf } from '../analysis/flow';
import { assignedBy, isCounting, isMethodCall, operatorOf, unwrapped } from '../analysis/syntax';
import { categoryOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { lowerAssignment, lowerCount, lowerDelete } from './assignments';
import { BREAK } from './ast';
import { capture, emit, evaluate, when } from './blocks';
import { lowerCall } from './calls';
import { leadingTrivia } from './comments';
import { lowerCondition } from './conditions';
import type { Context, Visitors } from './context';
import { negate } from './logic';
import { lowerContinue, lowerFor, lowerForIn, lowerForOf, lowerWhile } from './loops';
import { operate } from './operands';
import { performChain, untestedBase } from './reading';
import { lowerSwitch } from './switches';

const Kind = ts.SyntaxKind;

/** Whether the statement comes first under `if (list.length > n)`, or such a `while`. */
function followsLengthTest(statement: ts.Node, list: ts.Expression): boolean {
  const { parent } = statement;
  if (ts.isBlock(parent))
    return parent.statements[0] === statement && followsLengthTest(parent, list);
  const isBody =
    ts.isWhileStatement(parent) || (ts.isIfStatement(parent) && parent.thenStatement === statement);
  return (
    isBody && parent.expression.getText().replace(/ > \d+$/, '') === `${list.getText()}.length`
  );
}

function performCall(call: ts.CallExpression, context: Context): void {
  const list = isMethodCall(call, 'pop') ? call.expression.expression : undefined;
  const isFilled =
    list && categoryOf(list, context) === 'list' && followsLengthTest(call.parent, list);
  evaluate(
    context,
    isFilled ? operate(context, 'drop last', list) : lowerCall(call, false, context),
  );
}

/** Lowers an expression whose value is not used. */
export function perform(expression: ts.Expression, context: Context): void {
  const node = unwrapped(expression);
  const act = (part: ts.Expression) => (): void => perform(part, context);
  const base = untestedBase(node, context);
  if (base) return performChain(base, act(node), context);
  if (ts.isCallExpression(node)) return performCall(node, context);
  if (ts.isDeleteExpression(node)) return lowerDelete(node, context);
  if (isCounting(node)) return void lowerCount(node, false, context);
  if (ts.isConditionalExpression(node))
    return when(
      context,
      lowerCondition(node.condition, context),
      act(node.whenTrue),
      act(node.whenFalse),
    );
  const operator = operatorOf(node) ?? '';
  if (!ts.isBinaryExpression(node)) return evaluate(context, context.lower(node));
  if (assignedBy(node)) return void lowerAssignment(node, context);
  if (![',', '&&', '||'].includes(operator)) return evaluate(context, context.lower(node));
  if (operator === ',') return [node.left, node.right].forEach((part) => perform(part, context));
  const test = lowerCondition(node.left, context);
  when(context, operator === '&&' ? test : negate(test), act(node.right));
}

export function runAll(nodes: readonly ts.Statement[], context: Context): void {
  for (const node of nodes) {
    const [statements] = capture(context, () => context.run(node));
    // A type's comment goes with the type, but the first comment describes the file.
    const keepsComment = statements.length > 0 || (node.pos === 0 && ts.isImportDeclaration(node));
    emit(
      context,
      ...(keepsComment && context.target === 'vim' ? leadingTrivia(node) : []),
      ...statements,
    );
  }
}

/** The body of an `if` or a loop, which is a scope already. */
export function runBody(node: ts.Statement, context: Context): void {
  runAll(ts.isBlock(node) ? node.statements : [node], context);
}

/** Lowers a jump, or says that it is the `return` of a function that the target has too. */
export function lowerJump(node: Jump, context: Context): boolean {
  if (!ts.isReturnStatement(node) && node.label) refuse(node, refusals.label);
  const goal = goalOf(node);
  const give = context.returns.get(goal);
  checkJump(node, give !== undefined || ts.isSwitchStatement(goal), context.isEngine, context);
  if (ts.isReturnStatement(node) && !give) return false;
  if (ts.isReturnStatement(node)) give?.(node.expression);
  if (ts.isContinueStatement(node)) lowerContinue(goal, context);
  else emit(context, give || ts.isSwitchStatement(goal) ? { kind: 'exit', from: goal } : BREAK);
  return true;
}

export type Shared =
  | ts.ExpressionStatement
  | ts.IfStatement
  | ts.SwitchStatement
  | ts.Block
  | ts.WhileStatement
  | ts.DoStatement
  | ts.ForStatement
  | ts.ForInStatement
  | ts.ForOfStatement
  | ts.BreakOrContinueStatement
  | ts.EnumDeclaration
  | ts.EmptyStatement;

export const SHARED_STATEMENTS: Visitors<Shared, unknown> = {
  [Kind.ExpressionStatement]: (node, context) => perform(node.expression, context),
  [Kind.IfStatement]: ({ expression, thenStatement, elseStatement }, context) =>
    when(
      context,
      lowerCondition(expression, context),
      () => runBody(thenStatement, context),
      elseStatement && (() => runBody(elseStatement, context)),
    ),
  [Kind.SwitchStatement]: lowerSwitch,
  [Kind.Block]: (node, context) =>
    emit(context, { kind: 'block', body: capture(context, () => runBody(node, context))[0] }),
  [Kind.WhileStatement]: lowerWhile,
  [Kind.DoStatement]: lowerWhile,
  [Kind.ForStatement]: lowerFor,
  [Kind.ForInStatement]: lowerForIn,
  [Kind.ForOfStatement]: lowerForOf,
  [Kind.BreakStatement]: lowerJump,
  [Kind.ContinueStatement]: lowerJump,
  // Each member is written as its value.
  [Kind.EnumDeclaration]: () => undefined,
  [Kind.EmptyStatement]: () => undefined,
};
