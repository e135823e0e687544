/** The expressions that stand as statements: assignments, and calls made for their effect. */
import ts from 'typescript';
import { type Change, type Expression, type Statement, literal, template } from './ast';
import type { Context } from './context';
import { refusals, refuse } from './diagnostics';
import { clash, hasEffects } from './effects';
import { lowerExpression } from './expressions';
import { declarationOf, isCaughtError, newVariable } from './names';
import { assignedBy } from './syntax';
import { categoryOf, vim9TypeOf } from './types';

const Kind = ts.SyntaxKind;

const ASSIGNMENTS: Partial<Record<ts.SyntaxKind, Change>> = {
  [Kind.EqualsToken]: '',
  [Kind.PlusEqualsToken]: '+',
  [Kind.MinusEqualsToken]: '-',
};

/** Evaluates a node into a new constant, whose declaration is added to `before`. */
function hold(node: ts.Expression, before: Statement[], context: Context): Expression {
  const value = lowerExpression(node, context);
  if (value.kind === 'literal' && !confusesVim9(node)) return value;
  const name = newVariable('held', node, context);
  before.push({ kind: 'declare', name, type: vim9TypeOf(node, context), value, constant: true });
  return { kind: 'name', name };
}

/** Vim9 finds the end of an assignment's target by counting brackets, on its first line. */
function confusesVim9(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return true;
  if (ts.isNewExpression(node)) return true;
  const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
  return isText ? /[[\]{}]/.test(node.text) : (ts.forEachChild(node, confusesVim9) ?? false);
}

/** Vim assigns only to a variable, with members and indexes after it. */
function isPath(node: ts.Expression): boolean {
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isAccess ? isPath(node.expression) : ts.isIdentifier(node);
}

function checkTarget(target: ts.Expression, context: Context): void {
  if (ts.isIdentifier(target)) {
    const declaration = declarationOf(target, context);
    const isFixed =
      ts.isParameter(declaration) ||
      isCaughtError(target, context) ||
      ts.isForOfStatement(declaration.parent.parent);
    if (isFixed) refuse(target, refusals.parameterAssignment);
  } else if (ts.isPropertyAccessExpression(target)) {
    if (categoryOf(target.expression, context) === 'list') refuse(target, refusals.resize);
  } else if (!ts.isElementAccessExpression(target)) {
    refuse(target, refusals.destructuring);
  } else if (target.argumentExpression.getText() === `${target.expression.getText()}.length`) {
    refuse(target, refusals.resize);
  }
}

/** Vim evaluates the value before the target; where that could show, the target is held first. */
function lowerAssignment(
  node: ts.Expression,
  operator: Change,
  source: ts.Expression | undefined,
  context: Context,
): Statement[] {
  checkTarget(node, context);
  const value = source ? lowerExpression(source, context) : literal(1);
  let target = lowerExpression(node, context);
  const before: Statement[] = [];
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const index = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    const parts = index ? [node.expression, index] : [node.expression];
    const moves = (part: ts.Expression): boolean =>
      hasEffects(part, context) || (source !== undefined && clash(part, source, context));
    if (target.kind !== 'name' && (!isPath(node) || confusesVim9(node) || parts.some(moves))) {
      const [owner, key] = parts.map((part) => hold(part, before, context));
      target =
        target.kind === 'member' ? { ...target, owner } : { kind: 'index', owner, index: key };
    }
  }
  if (operator === '' || !source || !clash(node, source, context)) {
    return [...before, { kind: 'assign', target, operator, value }];
  }
  const strings = operator === 'concat';
  const whole: Expression = { kind: 'binary', operator, left: target, right: value, strings };
  return [...before, { kind: 'assign', target, operator: '', value: whole }];
}

/** Whether the statement comes first under `if (list.length > n)`, or such a `while`. */
function followsLengthTest(statement: ts.Node, list: ts.Expression): boolean {
  const { parent } = statement;
  if (ts.isBlock(parent))
    return parent.statements[0] === statement && followsLengthTest(parent, list);
  const isBody =
    ts.isWhileStatement(parent) || (ts.isIfStatement(parent) && parent.thenStatement === statement);
  if (!isBody) return false;
  return parent.expression.getText().replace(/ > \d+$/, '') === `${list.getText()}.length`;
}

/** Vim fails on an empty list, where JavaScript does nothing. */
function lowerPop(call: ts.CallExpression, list: ts.Expression, context: Context): Statement[] {
  const before: Statement[] = [];
  const owner =
    isPath(list) && !hasEffects(list, context)
      ? lowerExpression(list, context)
      : hold(list, before, context);
  const value = template(':call remove($1, -1)', [owner], ':remove($1, -1)');
  const body: Statement[] = [{ kind: 'evaluate', value }];
  if (before.length === 0 && followsLengthTest(call.parent, list)) return body;
  const test = template('!empty($1)', [owner]);
  return [...before, { kind: 'if', branches: [{ test, body }], otherwise: [] }];
}

function lowerCallStatement(call: ts.CallExpression, context: Context): Statement[] {
  const callee = call.expression;
  if (ts.isPropertyAccessExpression(callee)) {
    const owner = callee.expression;
    const key = `${categoryOf(owner, context)}.${callee.name.text}`;
    if (key === 'list.pop') return lowerPop(call, owner, context);
    if (key === 'map.set' && (!isPath(owner) || [owner, call.arguments[0]].some(confusesVim9))) {
      const before: Statement[] = [];
      const [map, index] = [owner, call.arguments[0]].map((part) => hold(part, before, context));
      const target: Expression = { kind: 'index', owner: map, index };
      const value = lowerExpression(call.arguments[1], context);
      return [...before, { kind: 'assign', target, operator: '', value }];
    }
  }
  const value = lowerExpression(call, context);
  const acts = ts.isPropertyAccessExpression(callee)
    ? ['push', 'set'].includes(callee.name.text)
    : value.kind === 'call' ||
      (value.kind === 'template' && (value.command || /^[\w#]+\(.*\)$/.test(value.legacy)));
  if (!acts) refuse(call, refusals.unusedValue);
  return [{ kind: 'evaluate', value }];
}

export function lowerSimpleStatement(node: ts.Expression, context: Context): Statement[] {
  if (ts.isPostfixUnaryExpression(node)) {
    const operator = node.operator === Kind.PlusPlusToken ? '+' : '-';
    return lowerAssignment(node.operand, operator, undefined, context);
  }
  if (ts.isBinaryExpression(node)) {
    const token = node.operatorToken;
    const operator =
      ASSIGNMENTS[token.kind] ??
      refuse(token, assignedBy(node) ? refusals.assignment : refusals.statement);
    const joins = operator === '+' && categoryOf(node.left, context) === 'string';
    if (joins && categoryOf(node.right, context) !== 'string') refuse(node, refusals.mixedOperands);
    return lowerAssignment(node.left, joins ? 'concat' : operator, node.right, context);
  }
  if (ts.isPrefixUnaryExpression(node)) refuse(node, refusals.prefix);
  if (!ts.isCallExpression(node)) refuse(node, refusals.statement);
  return lowerCallStatement(node, context);
}
