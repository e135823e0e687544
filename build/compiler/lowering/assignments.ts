/** Assignments, `++`, `--` and `delete`. */
import ts from 'typescript';
import { clash, isRepeatable } from '../analysis/effects';
import {
  type Access,
  contains,
  hasFoundIndex,
  isAccess,
  operatorOf,
  unwrapped,
} from '../analysis/syntax';
import { categoryOf, isOnly, only, traitsOf } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { isInOrder } from '../analysis/key-order';
import { refusals, refuse, refuseSyntax } from '../diagnostics';
import { calculate } from './arithmetic';
import { type Expression, binary, itemOf, listOf, literal } from './ast';
import { assign, evaluate, hold, knowing, variable, when } from './blocks';
import type { Context } from './context';
import { lowerWalked } from './lists';
import { asTest, negate } from './logic';
import { type Operand, inOrder, operate } from './operands';
import { lowerPlace, recordKey } from './reading';
import { type Known, asItem, described, fromItem, isThere, isTruthy, kept, known } from './values';

/** Vim assigns only through a variable of the script's own, with members and indexes after it. */
function isPath(value: Expression, near: ts.Node): boolean {
  if (value.kind === 'member' || value.kind === 'index') return isPath(value.owner, near);
  const home = value.kind === 'name' ? value.name.module : undefined;
  return (
    value.kind === 'lua' || (value.kind === 'name' && (!home || home === near.getSourceFile()))
  );
}

/** Vim9 finds the end of an assignment's target by counting brackets, on its first line. */
function confusesVim9(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return true;
  if (ts.isCallOrNewExpression(node)) return true;
  return (
    (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) && /[[\]{}]/.test(node.text)
  );
}

/**
 * Vim evaluates a value before its target. Where that could show, this holds the target's owner and
 * key first, and has their nodes stand for them while `write` runs.
 */
export function withTarget<Result>(
  parts: ts.Expression[],
  later: ts.Node[],
  context: Context,
  write: () => Result,
): Result {
  const moves = (part: ts.Node): boolean =>
    !isRepeatable(part, context) || later.some((each) => clash(part, each, context));
  const values = inOrder(context, parts, moves).map((value, index) => {
    const part = parts[index];
    const isPlain = value.kind === 'name' && value.name.made;
    const isNative = value.kind === 'template' && value.args.length === 0;
    const fits = !contains(part, confusesVim9) && (index > 0 || isNative || isPath(value, part));
    if (isPlain || fits) return value;
    return variable(context, index > 0 ? 'key' : 'owner', vim9TypeOf(part, context), value, true);
  });
  return knowing(
    context,
    parts.map((part, index) => [part, values[index]]),
    write,
  );
}

function withPlace<Result>(
  target: ts.Expression,
  later: ts.Node[],
  context: Context,
  write: (place: Expression) => Result,
): Result {
  const node = unwrapped(target);
  if (ts.isIdentifier(node)) return write(context.lower(node));
  if (!isAccess(node)) refuseSyntax(node);
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const parts = key ? [node.expression, key] : [node.expression];
  return withTarget(parts, later, context, () => write(lowerPlace(node, context)));
}

function keyOf(node: Access, context: Context): Operand {
  return ts.isElementAccessExpression(node)
    ? recordKey(node.argumentExpression, context)
    : literal(node.name.text);
}

function isLength(node: ts.Node, context: Context): boolean {
  return ts.isPropertyAccessExpression(node) && categoryOf(node.expression, context) === 'list';
}

function storeItem(
  node: ts.ElementAccessExpression,
  place: Expression,
  item: Expression,
  context: Context,
): void {
  const mayAppend = context.isEngine ? !hasFoundIndex(node) : node.getText().endsWith('.length]');
  if (context.target === 'lua' || !mayAppend) return assign(context, place, item);
  // Legacy script cannot assign to the item after the last.
  const held = hold(context, item, 'any', 'item');
  const length = operate(context, 'list.length', node.expression);
  when(
    context,
    binary('==', context.lower(node.argumentExpression), length),
    () => evaluate(context, operate(context, 'push', node.expression, held)),
    () => assign(context, place, held),
  );
}

function store(target: ts.Expression, place: Expression, subject: Known, context: Context): void {
  const node = unwrapped(target);
  if (!isAccess(node)) return assign(context, place, subject.value);
  const owner = node.expression;
  if (categoryOf(owner, context) !== 'list') {
    const value = kept(subject, context);
    if (!isInOrder(owner, 'keep', context)) return assign(context, place, value);
    return evaluate(context, operate(context, 'set field', owner, keyOf(node, context), value));
  }
  if (ts.isElementAccessExpression(node))
    return storeItem(node, place, asItem(subject, context), context);
  const all = literal(Number.MAX_SAFE_INTEGER);
  evaluate(context, operate(context, 'splice', owner, subject.value, all, listOf([])));
}

/** `[a, b] = [b, a]`. */
function assignEach(
  targets: ts.ArrayLiteralExpression,
  source: ts.Expression,
  context: Context,
): void {
  const isListed = ts.isArrayLiteralExpression(source) && !source.elements.some(ts.isSpreadElement);
  const whole = isListed
    ? undefined
    : hold(context, lowerWalked(source, context), 'list<any>', 'whole');
  const values = isListed ? inOrder(context, source.elements, () => true) : [];
  targets.elements.forEach((target, index) => {
    if (ts.isOmittedExpression(target)) return;
    const value = described(
      target,
      whole ? fromItem(itemOf(whole, index), source, context) : values[index],
      context,
    );
    withPlace(target, [], context, (place) => store(target, place, value, context));
  });
}

function change(
  target: ts.Expression,
  place: Expression,
  operator: string,
  source: ts.Expression | undefined,
  context: Context,
): void {
  const isDisturbed = source !== undefined && clash(target, source, context);
  const old = isDisturbed ? hold(context, place, vim9TypeOf(target, context), 'old') : place;
  const by = source
    ? known(source, context)
    : { ...only('number'), value: literal(1), node: target };
  const value = calculate(operator, described(target, old, context), by, context);
  const isShort =
    value.kind === 'binary' && value.left === place && !isDisturbed && !isLength(target, context);
  if (isShort && (value.operator === '+' || value.operator === '-' || value.operator === 'concat'))
    return assign(context, place, value.right, value.operator);
  store(target, place, described(target, value, context), context);
}

/** Returns the target, which has the value afterwards. */
export function lowerAssignment(node: ts.BinaryExpression, context: Context): Expression {
  const { left, right } = node;
  const operator = (operatorOf(node) ?? '').slice(0, -1);
  if (ts.isArrayLiteralExpression(left)) {
    if (!ts.isExpressionStatement(node.parent)) refuse(node, refusals.statementOnly);
    assignEach(left, right, context);
    return literal(undefined);
  }
  return withPlace(left, [right], context, (place) => {
    const set = (): void => store(left, place, known(right, context), context);
    if (operator === '') {
      set();
    } else if (['??', '||', '&&'].includes(operator)) {
      const old = described(left, context.lower(left), context);
      const test = (operator === '??' ? isThere : isTruthy)(old, context);
      when(context, operator === '&&' ? asTest(test) : negate(test), set);
    } else {
      change(left, place, operator, right, context);
    }
    return place;
  });
}

export function lowerCount(
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  isUsed: boolean,
  context: Context,
): Expression {
  if (!isOnly(traitsOf(node.operand, context), 'number')) refuse(node, refusals.operands);
  return withPlace(node.operand, [], context, (place) => {
    const isEarly = isUsed && ts.isPostfixUnaryExpression(node);
    const value = isEarly ? variable(context, 'old', 'number', place, true) : place;
    const operator = node.operator === ts.SyntaxKind.PlusPlusToken ? '+' : '-';
    change(node.operand, place, operator, undefined, context);
    return value;
  });
}

export function lowerDelete({ expression: node }: ts.DeleteExpression, context: Context): void {
  if (!isAccess(node) || categoryOf(node.expression, context) !== 'record')
    refuseSyntax(node.parent);
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  withTarget(key ? [node.expression, key] : [node.expression], [], context, () => {
    const operands = [node.expression, keyOf(node, context)];
    if (isInOrder(node.expression, 'keep', context))
      return evaluate(context, operate(context, 'delete field', ...operands));
    const drop = (): void => evaluate(context, operate(context, 'drop key', ...operands));
    if (context.target === 'lua') drop();
    else when(context, operate(context, 'has key', ...operands), drop);
  });
}
