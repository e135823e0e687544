/** Makes records. */
import ts from 'typescript';
import { clash } from '../analysis/effects';
import {
  categoryOf,
  isOnly,
  presentMembers,
  traitsOf,
  traitsOfType,
  typeOf,
} from '../analysis/types';
import { vim9Type, vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse, refuseSyntax } from '../diagnostics';
import { type Expression, literal } from './ast';
import type { Context } from './context';
import { type Operand, converted, inOrder, operate } from './operands';
import { recordKey } from './reading';
import { lowerString } from './text';
import { kept, known } from './values';

type Dictionary = Extract<Expression, { kind: 'dictionary' }>;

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

function checkSpread({ expression, parent }: ts.SpreadAssignment, context: Context): void {
  if (!isOnly(traitsOf(expression, context), 'record')) refuse(expression, refusals.spread);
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

export function lowerRecord(node: ts.ObjectLiteralExpression, context: Context): Expression {
  const { properties } = node;
  const isDisturbed = (index: number): boolean =>
    properties.slice(index + 1).some((later) => clash(properties[index], later, context));
  // Each property has a key and a value.
  const parts = inOrder(
    context,
    properties.flatMap((field, index): Operand[] => {
      const value = valueOf(field);
      if (field.name)
        return [lowerKey(field.name, context), converted(field, () => lowerField(value, context))];
      checkSpread(field as ts.SpreadAssignment, context);
      const copy = (): Expression => operate(context, 'copy record', value);
      return [
        literal(''),
        converted(field, isDisturbed(index) ? copy : () => context.lower(value)),
      ];
    }),
  );
  const steps: ((record: Expression) => Expression)[] = [];
  const first: Dictionary = { kind: 'dictionary', entries: [] };
  let open: Dictionary | undefined = first;
  properties.forEach((field, index) => {
    const [key, value] = parts.slice(index * 2);
    // A field that is `nil` is no field in Lua, and would not replace the one that was spread.
    const isErased = context.target === 'lua' && traitsOf(valueOf(field), context).absent;
    if (!field.name || key.kind !== 'literal' || (isErased && open !== first)) {
      open = undefined;
      steps.push((record) =>
        field.name
          ? operate(context, 'with field', record, key, value)
          : record === first && first.entries.length === 0
            ? operate(context, 'copy record', value)
            : operate(context, 'with fields', record, value),
      );
      return;
    }
    if (!open) {
      const fields: Dictionary = (open = { kind: 'dictionary', entries: [] });
      const base = valueOf(properties[0]);
      const isPlain = index === 1 && !properties[0].name;
      steps.push((record) =>
        isPlain && steps.length === 2 && vim9TypeOf(base, context) === vim9TypeOf(node, context)
          ? operate(context, 'copy with fields', parts[1], fields)
          : operate(context, 'with fields', record, fields),
      );
    }
    open.entries.push([String(key.value), value]);
  });
  return steps.reduce<Expression>((record, step) => step(record), first);
}
