/** Calls of JavaScript's own functions: `Math.max()`, `Array.from()`, `String()` and the like. */
import ts from 'typescript';
import { isMethodCall, operatorOf, unwrapped } from '../analysis/syntax';
import { isOnly, traitsOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, literal } from './ast';
import { lowerLoop } from './callbacks';
import type { Context } from './context';
import { CONVERSIONS } from './functions';
import { lowerCopy, lowerItems, lowerWalked } from './lists';
import { negate } from './logic';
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

const lowerParseInt: Lowering = ({ arguments: [text, radix] }, context) => {
  const base = radix?.getText() ?? '10';
  if (!['2', '8', '10', '16'].includes(base) || !isOnly(traitsOf(text, context), 'string'))
    return undefined;
  return operate(context, 'read number', text, literal(Number(base)));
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

/** A record's keys come in no order, which does not show when they are counted or sorted. */
const lowerKeys: Lowering = ({ parent, arguments: [record] }, context) => {
  const isCounted = ts.isPropertyAccessExpression(parent) && parent.name.text === 'length';
  const isSorted =
    isMethodCall(parent.parent, 'sort', 'toSorted') && parent.parent.arguments.length === 0;
  return isCounted || isSorted
    ? operate(context, 'table keys', record)
    : refuse(record.parent, refusals.method('keys()'));
};

const SPECIAL: Record<string, Lowering | undefined> = {
  'Array.from': lowerArrayFrom,
  'Math.ceil': rounding('ceil'),
  'Math.floor': rounding('floor'),
  'Math.round': rounding('round'),
  'Math.trunc': rounding('trunc'),
  'Math.max': extreme('max'),
  'Math.min': extreme('min'),
  'Number.parseInt': lowerParseInt,
  'Object.fromEntries': ({ arguments: [entries] }, context) =>
    operate(context, 'record of entries', lowerWalked(entries, context)),
  'Object.hasOwn': ({ arguments: [record, key] }, context) =>
    negate(negate(operate(context, 'has key', record, recordKey(key, context)))),
  'Object.keys': lowerKeys,
  parseInt: lowerParseInt,
};

export function lowerGlobalCall(call: ts.CallExpression, context: Context): Expression {
  const { expression: callee, arguments: args } = call;
  const name = callee.getText();
  const [, convert] = CONVERSIONS[name] ?? [];
  if (convert && args.length === 1) return convert(known(args[0], context), context);
  const special = args.length > 0 ? SPECIAL[name]?.(call, context) : undefined;
  if (special) return special;
  const key = `${name}/${args.length}`;
  if (isOperation(key)) return operate(context, key, ...args);
  const last = name.replace(/.*\./, '');
  const isKnown = convert ?? SPECIAL[name] ?? hasMethod(name);
  return refuse(callee, isKnown ? refusals.arity(last) : refusals.method(`${last}()`));
}
