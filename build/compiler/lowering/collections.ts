/** Maps and Sets. One that is never walked is a plain table, in which a Set's items are keys. */
import ts from 'typescript';
import { isCalled, isKept } from '../analysis/closures';
import { functionOf, isCallable } from '../analysis/declarations';
import { type MethodCall, nodesOf } from '../analysis/syntax';
import { categoryOf, categoryOfType, traitsOfType, typeOf } from '../analysis/types';
import { isOrdered, typeArgumentsOf } from '../analysis/walked';
import { refusals, refuse } from '../diagnostics';
import { withTarget } from './assignments';
import { type Expression, DONE, listOf } from './ast';
import { assign, evaluate } from './blocks';
import { lowerForEachEntry } from './callbacks';
import type { Context } from './context';
import { lowerWalked } from './lists';
import { negate } from './logic';
import { type Operand, converted, inOrder, operate } from './operands';
import { isOperation } from './operations';
import { tableOf } from './reading';
import { lowerString } from './text';
import { kept, known } from './values';

function entryValue(node: ts.Expression | undefined, context: Context): Operand {
  return node
    ? converted(node, () => kept(known(node, context), context))
    : operate(context, 'true');
}

/** The keys and values of `[['key', value]]`, or of a Set's `['key']`, if they are written so. */
function listedEntries(
  list: ts.Expression,
): [key: ts.StringLiteral, value?: ts.Expression][] | undefined {
  if (!ts.isArrayLiteralExpression(list)) return undefined;
  const entries = list.elements.map((each) =>
    ts.isArrayLiteralExpression(each) ? each.elements : [each],
  );
  if (!entries.every(([key]) => ts.isStringLiteral(key))) return undefined;
  const keys = entries.map(([key]) => (key as ts.StringLiteral).text);
  return new Set(keys).size === keys.length ? (entries as never) : undefined;
}

/** A type parameter is what each call of its function makes it. */
function checkKeys(
  type: ts.Type,
  node: ts.Node,
  context: Context,
  seen = new Set<ts.Type>(),
): void {
  const { checker } = context;
  const { categories, absent } = traitsOfType(type, context);
  if (seen.has(type) || (!absent && ['string', 'number'].includes(categories.join()))) return;
  const parameter = type.isTypeParameter() ? type.symbol.declarations?.[0] : undefined;
  const owner = parameter?.parent;
  if (!owner || !isCallable(owner) || isKept(owner, context)) refuse(node, refusals.mapKey);
  const index = owner.typeParameters?.findIndex((each) => each === parameter) ?? 0;
  for (const use of nodesOf(context.program)) {
    if (!isCalled(use, context) || functionOf(use, context) !== owner) continue;
    const call = use.parent;
    const signature =
      ts.isCallExpression(call) && call.expression === use && checker.getResolvedSignature(call);
    const given = signature
      ? checker.getTypeArgumentsForResolvedSignature(signature)?.[index]
      : undefined;
    checkKeys(given ?? refuse(use, refusals.mapKey), use, context, seen.add(type));
  }
}

export function lowerCollection(node: ts.NewExpression, context: Context): Expression {
  const category = categoryOf(node, context);
  const expected = context.checker.getContextualType(node);
  const type =
    expected && categoryOfType(expected, context) === category ? expected : typeOf(node, context);
  checkKeys(typeArgumentsOf(type, context)[0], node, context);
  if (typeArgumentsOf(type, context).some((each) => traitsOfType(each, context).absent))
    refuse(node, refusals.absentEntry);
  const [source] = node.arguments ?? [];
  const entries = source ? listedEntries(source) : [];
  if (isOrdered(type, context) || !entries) {
    const from =
      `${isOrdered(type, context) ? 'ordered' : 'table'} of ${category === 'map' ? 'entries' : 'keys'}` as const;
    return operate(context, from, source ? lowerWalked(source, context) : listOf([]));
  }
  entries.forEach(([key]) => lowerString(key.text, key));
  const values = inOrder(
    context,
    entries.map(([, value]) => entryValue(value, context)),
  );
  return { kind: 'dictionary', entries: entries.map(([key], index) => [key.text, values[index]]) };
}

function lowerSet(
  owner: ts.Expression,
  [key, value]: readonly ts.Expression[],
  context: Context,
): void {
  if (isOrdered(typeOf(owner, context), context))
    return evaluate(
      context,
      operate(context, 'ordered set', owner, key, entryValue(value, context)),
    );
  withTarget([owner, key], value ? [value] : [], context, () => {
    const [table, index, entry] = inOrder(context, [owner, key, entryValue(value, context)]);
    assign(context, { kind: 'index', owner: table, index, inList: false }, entry);
  });
}

export function lowerCollectionMethod(call: MethodCall, context: Context): Expression {
  const { expression: owner, name } = call.expression;
  const isSet = categoryOf(owner, context) === 'set';
  if (name.text === 'has')
    return negate(negate(operate(context, 'has key', tableOf(owner, context), call.arguments[0])));
  if (name.text === 'forEach') return lowerForEachEntry(call, context);
  if (name.text === 'set' || name.text === 'add') {
    lowerSet(owner, call.arguments, context);
    return DONE;
  }
  const kind = isOrdered(typeOf(owner, context), context) ? 'ordered' : 'table';
  const method = isSet && name.text === 'values' ? 'keys' : name.text;
  const key = `${kind}.${method}/${call.arguments.length}`;
  if (!isOperation(key) || (isSet && method === 'entries'))
    refuse(name, refusals.method(`${name.text}()`));
  return operate(context, key, owner, ...call.arguments);
}
