/** Calls of JavaScript's own functions: `Math.max()`, `Array.from()`, `String()` and the like. */
import ts from 'typescript';
import { isAbsentLiteral, isFiniteTest, operatorOf, unwrapped } from '../analysis/syntax';
import { isOnly, traitsOf } from '../analysis/types';
import { isInOrder } from '../analysis/key-order';
import { refusals, refuse } from '../diagnostics';
import type { Expression } from './ast';
import { lowerLoop } from './callbacks';
import type { Context } from './context';
import { CONVERSIONS } from './functions';
import { lowerCopy, lowerItems, lowerView, lowerWalked } from './lists';
import { negate } from './logic';
import { lowerFiniteTest, readNumber } from './numbers';
import { lowerIsList } from './type-tests';
import { recordKey } from './reading';
import { operate } from './operands';
import { hasMethod, isOperation } from './operations';
import { known } from './values';

type Lowering = (call: ts.CallExpression, context: Context) => Expression | undefined;

function rounding(way: 'ceil' | 'floor' | 'round' | 'trunc'): Lowering {
  return ({ arguments: [argument] }, context) => {
    const node = unwrapped(argument);
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== '/') return context.lower(node);
    return operate(context, `${way} of quotient`, node.left, node.right);
  };
}

function extreme(name: 'min' | 'max'): Lowering {
  return ({ arguments: args }, context) =>
    args.length === 2 && !args.some(ts.isSpreadElement)
      ? undefined
      : operate(context, `${name} of list`, lowerItems(args, context, true));
}

const lowerParseInt: Lowering = (call, context) => {
  const [text, radix] = call.arguments;
  const base = radix?.getText() ?? '10';
  if (!['2', '8', '10', '16'].includes(base) || !isOnly(traitsOf(text, context), 'string'))
    return undefined;
  return readNumber(call, Number(base), context);
};

/** The count in `{ length: count }`. */
function lengthIn(node: ts.Expression): ts.Expression | undefined {
  const [field, other] = ts.isObjectLiteralExpression(node) ? node.properties : [];
  if (other || field?.name?.getText() !== 'length') return undefined;
  return ts.isPropertyAssignment(field) ? field.initializer : (field.name as ts.Identifier);
}

const lowerArrayFrom: Lowering = (call, context) => {
  const [source, callback] = call.arguments;
  const length = lengthIn(source);
  if (!callback) return length ? undefined : lowerCopy(source, context);
  const list = length ? operate(context, 'range', length) : lowerWalked(source, context);
  return lowerLoop('map', call, call.arguments, list, context);
};

function view(name: 'keys' | 'values' | 'entries'): Lowering {
  return ({ arguments: [record] }, context) => lowerView(name, record, context);
}

const lowerStringify: Lowering = ({ arguments: [value, ...others] }, context) =>
  others.length === 0 && isOnly(traitsOf(value, context), 'string')
    ? operate(context, 'quoted', value)
    : undefined;

const SPECIAL: Record<string, Lowering | undefined> = {
  'Array.from': lowerArrayFrom,
  'Array.isArray': ({ arguments: [value] }, context) => lowerIsList(value, context),
  'JSON.stringify': lowerStringify,
  'Math.ceil': rounding('ceil'),
  'Math.floor': rounding('floor'),
  'Math.round': rounding('round'),
  'Math.trunc': rounding('trunc'),
  'Math.max': extreme('max'),
  'Math.min': extreme('min'),
  'Number.parseInt': lowerParseInt,
  'Object.create': ({ arguments: [prototype] }) =>
    isAbsentLiteral(prototype) ? { kind: 'dictionary', entries: [] } : undefined,
  'Object.entries': view('entries'),
  'Object.freeze': ({ arguments: [value] }, context) => context.lower(value),
  'Object.fromEntries': (call, context) => {
    const isWalked = isInOrder(call, 'made', context);
    return operate(
      context,
      isWalked ? 'record in order' : 'record of entries',
      lowerWalked(call.arguments[0], context),
    );
  },
  'Object.hasOwn': ({ arguments: [record, key] }, context) =>
    negate(negate(operate(context, 'has key', record, recordKey(key, context)))),
  'Object.keys': view('keys'),
  'Object.values': view('values'),
  Number: (call, context) =>
    isOnly(traitsOf(call.arguments[0], context), 'string')
      ? readNumber(call, undefined, context)
      : undefined,
  parseInt: lowerParseInt,
};

export function lowerGlobalCall(call: ts.CallExpression, context: Context): Expression {
  const { expression: callee, arguments: args } = call;
  const name = callee.getText();
  const [, convert] = CONVERSIONS[name] ?? [];
  const special = args.length > 0 ? SPECIAL[name]?.(call, context) : undefined;
  if (special) return special;
  if (convert && args.length === 1) return convert(known(args[0], context), context);
  if (isFiniteTest(call)) return lowerFiniteTest(call, context);
  const key = `${name}/${args.length}`;
  if (isOperation(key)) return operate(context, key, ...args);
  const last = name.replace(/.*\./, '');
  const isKnown = convert ?? SPECIAL[name] ?? hasMethod(name);
  return refuse(callee, isKnown ? refusals.arity(last) : refusals.method(`${last}()`));
}
