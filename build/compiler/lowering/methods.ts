/** The methods of strings, lists and numbers. */
import ts from 'typescript';
import { builtInName } from '../analysis/declarations';
import { type MethodCall, isMethodCall, isNegated, mayCountFromEnd } from '../analysis/syntax';
import {
  PRIMITIVES,
  categoryOf,
  categoryOfType,
  holdsAbsent,
  isOnly,
  itemTypeOf,
  traitsOf,
  traitsOfType,
} from '../analysis/types';
import { isWalked } from '../analysis/walked';
import { refusals, refuse } from '../diagnostics';
import { type Expression, listOf, literal } from './ast';
import { evaluate, variable } from './blocks';
import { isLoopMethod, lowerLoopMethod, lowerReduce } from './callbacks';
import { lowerCollectionMethod } from './collections';
import type { Context } from './context';
import { lowerItems } from './lists';
import { lowerMatching } from './matching';
import { type Operand, converted, operate } from './operands';
import { hasMethod, isOperation } from './operations';
import { lowerLookup } from './reading';
import { lowerSort } from './sorting';
import { toText } from './text';
import { asItem, checkComparable, checkPrintable, fromItem, known } from './values';
import { walk } from './walks';

type Lowering = (call: MethodCall, context: Context) => Expression | undefined;

function items(elements: readonly ts.Expression[], call: MethodCall, context: Context): Operand {
  if (elements.length === 0) return listOf([]);
  return converted(elements.length === 1 ? elements[0] : call, () =>
    lowerItems(elements, context, true),
  );
}

/** The count in `-3`. */
function fromEnd(node: ts.Expression | undefined): Expression | undefined {
  const count =
    node && isNegated(node) && ts.isNumericLiteral(node.operand) ? Number(node.operand.text) : 0;
  return count > 0 ? literal(count) : undefined;
}

const lowerSlice: Lowering = ({ expression, arguments: args }, context) => {
  const owner = expression.expression;
  const category = categoryOf(owner, context);
  const [from, to] = args;
  if (category === 'string') {
    const [last, dropped] = [fromEnd(from), fromEnd(to)];
    if (last && !to) return operate(context, 'end of text', owner, last);
    if (dropped && !mayCountFromEnd(from))
      return operate(context, 'text before its end', owner, from, dropped);
    if (to && !mayCountFromEnd(to) && from.getText() === '0')
      return operate(context, 'start of text', owner, to);
  }
  const key = `${category} from either end/${args.length}`;
  return args.some(mayCountFromEnd) && isOperation(key)
    ? operate(context, key, owner, ...args)
    : undefined;
};

/** Vim's index() compares lists and records by what they hold, and legacy script's `true` with 1. */
const lowerSearch: Lowering = ({ expression, arguments: args }, context) => {
  const { expression: owner, name } = expression;
  const traits = traitsOfType(itemTypeOf(owner, context), context);
  checkComparable(traits, owner);
  const isFromVim = !context.isEngine && traits.categories.includes('any');
  const isPlain = isFromVim || traits.categories.every((each) => PRIMITIVES.includes(each));
  const key = `${isPlain || name.text === 'lastIndexOf' ? 'list' : 'same'}.${name.text}/${args.length}`;
  if (!isOperation(key)) return undefined;
  return operate(
    context,
    key,
    owner,
    converted(args[0], () => asItem(known(args[0], context), context)),
  );
};

const lowerJoin: Lowering = (
  { expression: { expression: owner }, arguments: [separator] },
  context,
) => {
  const type = itemTypeOf(owner, context);
  // TypeScript does not know what `filter(Boolean)` leaves.
  const isSifted =
    isMethodCall(owner, 'filter') && builtInName(owner.arguments[0], context) === 'Boolean';
  const { categories, absent } = traitsOfType(type, context);
  const mayBeBoolean = !isSifted || /true|boolean/.test(context.checker.typeToString(type));
  const traits = {
    categories: categories.filter((each) => each !== 'bool' || mayBeBoolean),
    absent: absent && !isSifted,
  };
  checkPrintable(traits, owner, context);
  return operate(
    context,
    isOnly(traits, 'string') ? 'list.join/1' : 'join numbers',
    owner,
    separator ?? literal(','),
  );
};

const lowerPush: Lowering = (call, context) => {
  const [owner, item] = [call.expression.expression, call.arguments[0]];
  if (call.arguments.length !== 1 || ts.isSpreadElement(item))
    return operate(context, 'append', owner, items(call.arguments, call, context));
  return operate(
    context,
    'push',
    owner,
    converted(item, () => asItem(known(item, context), context)),
  );
};

/** `list.keys()` and `list.entries()`, where no `for…of` walks them. */
const lowerIndexes: Lowering = ({ expression: { expression: owner, name } }, context) => {
  if (name.text === 'keys')
    return operate(context, 'range', operate(context, 'list.length', owner));
  const list = context.lower(owner);
  const pairs = variable(context, 'entries', 'list<list<any>>', listOf([]), true);
  walk({ list, itemType: 'any', firstIndex: 0 }, context, (item, index) =>
    evaluate(context, operate(context, 'push', pairs, listOf([index, item]))),
  );
  return pairs;
};

/** For a method that gives one item. */
function taking(lower: Lowering): Lowering {
  return (call, context) => {
    const item = lower(call, context);
    return item && fromItem(item, call.expression.expression, context);
  };
}

const SPECIAL: Record<string, Lowering | undefined> = {
  'string.slice': lowerSlice,
  'string.endsWith': ({ expression, arguments: [end, ...others] }, context) =>
    ts.isStringLiteral(end) && end.text !== '' && others.length === 0
      ? operate(context, 'text ends with', expression.expression, literal(end.text.length), end)
      : undefined,
  'list.at': taking(lowerLookup),
  'list.pop': taking(({ expression }, context) =>
    operate(context, 'list.pop/0', expression.expression),
  ),
  'list.shift': taking(({ expression }, context) =>
    operate(context, 'list.shift/0', expression.expression),
  ),
  'list.slice': lowerSlice,
  'list.includes': lowerSearch,
  'list.indexOf': lowerSearch,
  'list.lastIndexOf': lowerSearch,
  'list.join': lowerJoin,
  'list.keys': lowerIndexes,
  'list.entries': lowerIndexes,
  'list.reduce': lowerReduce,
  'list.sort': lowerSort,
  'list.toSorted': lowerSort,
  'list.push': lowerPush,
  'list.unshift': (call, context) =>
    operate(context, 'prepend', call.expression.expression, items(call.arguments, call, context)),
  'list.concat': ({ expression, arguments: args }, context) => {
    if (args.length === 0 || args.some(ts.isSpreadElement)) return undefined;
    const isList = (each: ts.Expression): boolean => {
      const { categories } = traitsOf(each, context);
      if (categories.includes('any') || (categories.includes('list') && categories.length > 1))
        refuse(each, refusals.receiver);
      return categories.includes('list');
    };
    return args.length === 1
      ? lowerItems([expression.expression, ...args], context, true, isList)
      : undefined;
  },
  'list.splice': (call, context) => {
    const [from, count, ...added] = call.arguments;
    const all = literal(Number.MAX_SAFE_INTEGER);
    return operate(
      context,
      'splice',
      call.expression.expression,
      from,
      count ?? all,
      items(added, call, context),
    );
  },
  'list.flat': ({ expression: { expression: owner }, arguments: args }, context) =>
    args.length === 0 && categoryOfType(itemTypeOf(owner, context), context) === 'list'
      ? operate(context, 'flatten', owner)
      : undefined,
  'list.fill': ({ expression: { expression: owner }, arguments: args }, context) => {
    const isEmpty =
      ts.isCallOrNewExpression(owner) && builtInName(owner.expression, context) === 'Array';
    if (!isEmpty || owner.arguments?.length !== 1 || args.length !== 1) return undefined;
    const item = converted(args[0], () => asItem(known(args[0], context), context));
    return operate(context, 'filled', owner.arguments[0], item);
  },
  'map.get': lowerLookup,
};

export function lowerMethod(call: MethodCall, context: Context): Expression {
  const { expression: owner, name } = call.expression;
  const category = categoryOf(owner, context);
  if (name.text === 'toString' && call.arguments.length === 0)
    return toText(known(owner, context), context);
  if (category === 'any') refuse(name, refusals.receiver);
  if (['keys', 'values', 'entries', 'matchAll'].includes(name.text) && !isWalked(call, context))
    refuse(name, refusals.iterator);
  if (category === 'list' && isLoopMethod(name.text))
    return lowerLoopMethod(name.text, call, context);
  if (['reduce', 'sort', 'toSorted'].includes(name.text) && holdsAbsent(owner, context))
    refuse(name, refusals.absentItem);
  const method = `${category}.${name.text}`;
  const key = `${method}/${call.arguments.length}`;
  const special = SPECIAL[method]?.(call, context) ?? lowerMatching(call, key, context);
  if (special) return special;
  if (category === 'map' || category === 'set') return lowerCollectionMethod(call, context);
  const absent = call.arguments.find((each) => traitsOf(each, context).absent);
  if (absent) refuse(absent, refusals.absentArgument);
  if (isOperation(key)) return operate(context, key, owner, ...call.arguments);
  const isKnown = hasMethod(method) || method in SPECIAL || /^string\.(replace|match)/.test(method);
  return refuse(name, isKnown ? refusals.arity(name.text) : refusals.method(`${name.text}()`));
}
