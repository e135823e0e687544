/** Makes records. */
import ts from 'typescript';
import { clash } from '../analysis/effects';
import { categoryOf, presentMembers, traitsOf, traitsOfType, typeOf } from '../analysis/types';
import { vim9Type, vim9TypeOf } from '../analysis/vim9-types';
import { isInOrder } from '../analysis/key-order';
import { refusals, refuse, refuseSyntax } from '../diagnostics';
import { type Expression, listOf, literal } from './ast';
import { choose } from './blocks';
import type { Context } from './context';
import { type Operand, converted, inOrder, operate, stable } from './operands';
import { recordKey } from './reading';
import { lowerString } from './text';
import { asItem, described, isThere, kept, known } from './values';

/** A run of plain fields, a record that is spread, or a field that is set by itself. */
type Part =
  | { kind: 'dictionary'; entries: [string, Expression][] }
  | { kind: 'spread'; record: Expression }
  | { kind: 'field'; key: Expression; value: Expression };

function lowerField(node: ts.Expression, context: Context): Expression {
  const value = kept(known(node, context), context);
  const isNew = value.kind !== 'name' && value.kind !== 'member';
  const declared = context.checker.getContextualType(node);
  if (!isNew || !declared || !['list', 'map', 'set'].includes(categoryOf(node, context)))
    return value;
  return { kind: 'typed', type: vim9Type(declared, context), value };
}

function lowerKey(name: ts.PropertyName, context: Context): Operand {
  return ts.isComputedPropertyName(name)
    ? recordKey(name.expression, context)
    : lowerString(name.text, name);
}

/** An absent record has no fields. */
function lowerSpread(node: ts.Expression, context: Context): Expression {
  const { categories, absent } = traitsOf(node, context);
  if (categories.some((each) => each !== 'record')) refuse(node, refusals.spread);
  if (!absent) return context.lower(node);
  const value = stable(context, node, 'found');
  const test = isThere(described(node, value, context), context);
  return choose(
    context,
    test,
    'dict<any>',
    () => value,
    () => ({ kind: 'dictionary', entries: [] }),
  );
}

function checkSpread({ expression, parent }: ts.SpreadAssignment, context: Context): void {
  if (parent.properties[0] === expression.parent) return;
  const fields = presentMembers(typeOf(expression, context), context).flatMap((type) =>
    type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
  );
  if (fields.some((field) => traitsOfType(context.checker.getTypeOfSymbol(field), context).absent))
    refuse(expression, refusals.laterSpread);
}

function valueOf(field: ts.ObjectLiteralElementLike): ts.Expression {
  if (ts.isShorthandPropertyAssignment(field)) return field.name;
  if (ts.isPropertyAssignment(field)) return field.initializer;
  return ts.isSpreadAssignment(field) ? field.expression : refuseSyntax(field);
}

/** Lowers the properties in their order: a key and a value for each. */
function lowerProperties(
  properties: readonly ts.ObjectLiteralElementLike[],
  context: Context,
): Expression[] {
  const operands = properties.flatMap((field, index): Operand[] => {
    const value = valueOf(field);
    if (field.name)
      return [lowerKey(field.name, context), converted(field, () => lowerField(value, context))];
    checkSpread(field as ts.SpreadAssignment, context);
    const isDisturbed = properties.slice(index + 1).some((later) => clash(field, later, context));
    const lower = (): Expression =>
      isDisturbed
        ? operate(context, 'copy record', lowerSpread(value, context))
        : lowerSpread(value, context);
    return [literal(''), converted(field, lower)];
  });
  return inOrder(context, operands);
}

function partsOf({ properties }: ts.ObjectLiteralExpression, context: Context): Part[] {
  const lowered = lowerProperties(properties, context);
  const parts: Part[] = [];
  for (const [index, field] of properties.entries()) {
    const [key, value] = lowered.slice(index * 2);
    const last = parts.at(-1);
    // A field that is `nil` is no field in Lua, and would not replace one that was spread.
    const isFirstRun = parts.every(({ kind }) => kind === 'dictionary');
    const isLost =
      context.target === 'lua' && !isFirstRun && traitsOf(valueOf(field), context).absent;
    if (!field.name) parts.push({ kind: 'spread', record: value });
    else if (key.kind !== 'literal' || isLost) parts.push({ kind: 'field', key, value });
    else if (last?.kind === 'dictionary') last.entries.push([String(key.value), value]);
    else parts.push({ kind: 'dictionary', entries: [[String(key.value), value]] });
  }
  return parts;
}

function withPart(record: Expression, part: Part, context: Context): Expression {
  if (part.kind === 'field') return operate(context, 'with field', record, part.key, part.value);
  return operate(context, 'with fields', record, part.kind === 'spread' ? part.record : part);
}

/** One that may be walked is made of its entries. */
function lowerInOrder({ properties }: ts.ObjectLiteralExpression, context: Context): Expression {
  const runs = properties.map((field) =>
    converted(field, () => {
      const value = valueOf(field);
      if (!field.name) return operate(context, 'record.entries', lowerSpread(value, context));
      const item = converted(value, () => asItem(known(value, context), context));
      return listOf([listOf(inOrder(context, [lowerKey(field.name, context), item]))]);
    }),
  );
  const entries = inOrder(context, runs).reduce((all, run) =>
    all.kind === 'list' && run.kind === 'list'
      ? listOf([...all.items, ...run.items])
      : operate(context, 'concatenate', all, run),
  );
  return operate(context, 'record in order', entries);
}

export function lowerRecord(node: ts.ObjectLiteralExpression, context: Context): Expression {
  const { properties } = node;
  const isCopy = properties.some(ts.isSpreadAssignment);
  if (properties.length > 0 && isInOrder(node, isCopy ? 'keep' : 'made', context))
    return lowerInOrder(node, context);
  const empty: Expression & Part = { kind: 'dictionary', entries: [] };
  const [first = empty, ...rest] = partsOf(node, context);
  const added = (start: Expression): Expression =>
    rest.reduce((record, part) => withPart(record, part, context), start);
  if (first.kind === 'dictionary') return added(first);
  if (first.kind === 'field') return added(withPart(empty, first, context));
  const [fields, ...others] = rest;
  const base = valueOf(node.properties[0]);
  const keepsType =
    !traitsOf(base, context).absent && vim9TypeOf(base, context) === vim9TypeOf(node, context);
  if (fields?.kind === 'dictionary' && others.length === 0 && keepsType)
    return operate(context, 'copy with fields', first.record, fields);
  return added(operate(context, 'copy record', first.record));
}
