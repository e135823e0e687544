/** Reads of a field, an item or an entry, which may find nothing; `?.` and `??`. */
import ts from 'typescript';
import { findDeclaration, isCaughtError, spellingsOf } from '../analysis/declarations';
import { isInert } from '../analysis/effects';
import { type Access, isAccess, isMethodCall, isNegated, unwrapped } from '../analysis/syntax';
import {
  categoryOf,
  holdsAbsent,
  isLookup,
  isMatch,
  isUntyped,
  traitsOf,
  traitsOfType,
  typeOf,
} from '../analysis/types';
import { returnTypeOf, vim9TypeOf } from '../analysis/vim9-types';
import { isOrdered } from '../analysis/walked';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, binary, literal, memberOf, named } from './ast';
import { choose, knowing, when } from './blocks';
import type { Context } from './context';
import { isMatchExtra, lowerMatchExtra } from './match-extras';
import { logical } from './logic';
import { type Operand, converted, inOrder, operate, stable } from './operands';
import type { Operation } from './operations';
import { asText, described, isThere, known } from './values';

/** A read that can give a fallback in place of what is missing. */
interface Lookup {
  operation: Operation;
  operands: Operand[];
  /** Whether what it finds may be absent too. */
  findsAbsent: boolean;
}

/** A record's keys are strings, which Lua has to be told. */
export function recordKey(key: ts.Expression, context: Context): Operand {
  return converted(key, () => asText(known(key, context), context));
}

/** Where a Map or a Set has its entries. */
export function tableOf(owner: ts.Expression, context: Context): Operand {
  if (!isOrdered(typeOf(owner, context), context)) return owner;
  return converted(owner, () => memberOf(context.lower(owner), 'table'));
}

function isDeclaredAbsent(node: ts.Expression, context: Context): boolean {
  const { checker } = context;
  if (ts.isCallExpression(node)) {
    const callee = checker.getResolvedSignature(node)?.getDeclaration();
    return !callee || traitsOfType(returnTypeOf(callee, context), context).absent;
  }
  const field = ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name);
  if (!field || isLookup(node, context)) return true;
  return traitsOfType(checker.getTypeOfSymbol(field), context).absent;
}

function lookupOf(node: ts.Expression, context: Context): Lookup | undefined {
  if (isMethodCall(node, 'get', 'at') && node.arguments.length === 1) {
    const [owner, key] = [node.expression.expression, node.arguments[0]];
    const category = categoryOf(owner, context);
    if (category === 'map')
      return {
        operation: 'entry or',
        operands: [tableOf(owner, context), key],
        findsAbsent: false,
      };
    if (category !== 'list') return undefined;
    const findsAbsent = isMatch(owner, context) || holdsAbsent(owner, context);
    return { operation: 'item from either end or', operands: [owner, key], findsAbsent };
  }
  if (isMatchExtra(node, context)) return undefined;
  const mayMiss =
    traitsOf(node, context).absent || (context.isEngine && isUntyped(typeOf(node, context), node));
  if (!isAccess(node) || !mayMiss || !isDeclaredAbsent(node, context)) return undefined;
  const owner = node.expression;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const category = categoryOf(owner, context);
  if (category === 'list' && key) {
    const operation = ts.isNumericLiteral(key) ? 'item from the start or' : 'item or';
    const findsAbsent = isMatch(owner, context) || holdsAbsent(owner, context);
    return { operation, operands: [owner, key], findsAbsent };
  }
  if (category !== 'record') return undefined;
  const name = key ?? literal((node as ts.PropertyAccessExpression).name.text);
  const type = typeOf(node, context);
  const findsAbsent =
    traitsOfType(type, context).absent || (context.isEngine && isUntyped(type, node));
  return { operation: 'entry or', operands: [owner, name], findsAbsent };
}

export function lowerLookup(node: ts.Expression, context: Context): Expression | undefined {
  const lookup = lookupOf(node, context);
  if (!lookup || (context.target === 'lua' && isAccess(node))) return undefined;
  return operate(context, lookup.operation, ...lookup.operands, ABSENT);
}

function lowerProperty(node: ts.PropertyAccessExpression, context: Context): Expression {
  const { expression: owner, name } = node;
  const declaration = findDeclaration(owner, context);
  const [scope] = (declaration && spellingsOf(declaration)) ?? [];
  if (scope !== undefined && /[:&]$/.test(scope))
    return named({ scope: 'native', text: scope + name.text });
  const category = categoryOf(owner, context);
  if (isCaughtError(owner, context) && (name.text === 'message' || name.text === 'name')) {
    const end = operate(context, 'string.indexOf/1', owner, literal(': '));
    if (name.text === 'name') return operate(context, 'start of text', owner, end);
    return operate(context, 'string.slice/1', owner, binary('+', end, literal(2)));
  }
  if (isMatchExtra(node, context)) return lowerMatchExtra(node, context);
  if (category === 'record') return memberOf(context.lower(owner), name.text);
  if (category === 'any' && context.isEngine) refuse(node, refusals.receiver);
  if (name.text === 'size' && (category === 'map' || category === 'set'))
    return operate(context, 'table size', tableOf(owner, context));
  if (name.text !== 'length') refuse(name, refusals.method(name.text));
  return operate(context, category === 'string' ? 'string.length' : 'list.length', owner);
}

/** A read of what is surely there, which is also the form of an assignment's target. */
export function lowerPlace(node: Access, context: Context): Expression {
  if (ts.isPropertyAccessExpression(node)) return lowerProperty(node, context);
  const { expression: owner, argumentExpression: key } = node;
  const category = categoryOf(owner, context);
  const keys = category === 'record' ? ['string', 'number'] : ['number'];
  if (
    !['string', 'list', 'record'].includes(category) ||
    !traitsOf(key, context).categories.every((each) => keys.includes(each))
  )
    refuse(node, refusals.receiver);
  if (category !== 'record' && isNegated(key)) refuse(key, refusals.negativeIndex);
  if (category === 'string') {
    const mayMiss = traitsOf(node, context).absent;
    return operate(context, mayMiss ? 'character or none' : 'string.charAt/1', owner, key);
  }
  const [list, index] = inOrder(context, [
    owner,
    category === 'list' ? key : recordKey(key, context),
  ]);
  return { kind: 'index', owner: list, index, inList: category === 'list' };
}

/** What stands before the first `?.` of a chain that has not been tested yet. */
export function untestedBase(node: ts.Expression, context: Context): ts.Expression | undefined {
  if (!ts.isOptionalChain(node)) return undefined;
  const isTested = 'questionDotToken' in node && node.questionDotToken !== undefined;
  const own = isTested && !context.known.has(node.expression) ? node.expression : undefined;
  const isEnd = context.known.has(node.expression);
  return (isEnd ? undefined : untestedBase(node.expression, context)) ?? own;
}

/** Gives the base's value, a test for it, and a way to lower what goes on from it. */
function testBase(
  base: ts.Expression,
  context: Context,
): [Expression, Expression, <Result>(write: () => Result) => Result] {
  const value = stable(context, base, 'found');
  // A field that has been found is read without get().
  const plain =
    value.kind === 'template' && context.target === 'vim' && ts.isPropertyAccessExpression(base)
      ? lowerPlace(base, context)
      : value;
  const test = isThere(described(base, value, context), context);
  return [value, test, (write) => knowing(context, [[base, plain]], write)];
}

export function lowerChain(node: ts.Expression, base: ts.Expression, context: Context): Expression {
  const [value, test, withBase] = testBase(base, context);
  const rest = (): Expression => withBase(() => context.lower(node));
  if (context.target === 'lua') return logical(context, '&&', value, rest);
  return choose(context, test, 'any', rest, () => ABSENT);
}

export function performChain(base: ts.Expression, rest: () => void, context: Context): void {
  const [, test, withBase] = testBase(base, context);
  when(context, test, () => withBase(rest));
}

function lowerOr(
  subject: ts.Expression,
  fallback: ts.Expression,
  type: string,
  context: Context,
): Expression {
  const node = unwrapped(subject);
  const other = (): Expression => context.lower(fallback);
  if (context.target === 'lua') {
    const mayBeFalse = traitsOf(node, context).categories.some((each) => /bool|any/.test(each));
    if (!mayBeFalse) return logical(context, '||', context.lower(node), other);
  } else if (isInert(fallback)) {
    const base = untestedBase(node, context);
    if (base) {
      const [, test, withBase] = testBase(base, context);
      const rest = (): Expression => withBase(() => lowerOr(node, fallback, type, context));
      return choose(context, test, type, rest, other);
    }
    const lookup = lookupOf(node, context);
    if (lookup && !lookup.findsAbsent)
      return operate(context, lookup.operation, ...lookup.operands, fallback);
    if (ts.isOptionalChain(node) && !isDeclaredAbsent(node, context)) return context.lower(node);
  }
  const [, test, withBase] = testBase(node, context);
  return choose(context, test, type, () => withBase(() => context.lower(node)), other);
}

export function lowerFallback(node: ts.BinaryExpression, context: Context): Expression {
  return lowerOr(node.left, node.right, vim9TypeOf(node, context), context);
}
