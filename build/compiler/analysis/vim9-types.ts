/** The type that Vim9 declares a value with. */
import ts from 'typescript';
import { type Checked, cached } from './declarations';
import { hasOrder } from './key-order';
import { fieldKey, flowsOf, isOpaque } from './records';
import {
  PRIMITIVES,
  agreed,
  categoryOfType,
  presentMembers,
  traitsOf,
  traitsOfType,
  typeOf,
} from './types';
import { isOrdered, typeArgumentsOf } from './walked';

/** Vim 9.0 has no records, so only fields of one primitive type can be named. */
function fieldType(record: ts.Type, widened: Set<string>, context: Checked): string {
  const fields = record
    .getProperties()
    .map((field) => traitsOfType(context.checker.getTypeOfSymbol(field), context));
  const common = agreed(fields.flatMap(({ categories, absent }) => (absent ? 'any' : categories)));
  const isWider = widened.has(fieldKey(record)) || hasOrder(record, 'keep', context);
  return PRIMITIVES.includes(common) && !isWider ? common : 'any';
}

/** The records that must be `dict<any>` though their own fields agree. */
const widenedRecords = cached((program: ts.Program, context: Checked) => {
  const widened = new Set<string>();
  const flows = flowsOf(program, context).filter((flow) =>
    flow.every((type) => !isOpaque(type, context)),
  );
  for (let size = -1; size < widened.size;) {
    size = widened.size;
    for (const [from, to] of flows) {
      const [given, expected] = [from, to].map((type) => fieldType(type, widened, context));
      if (given !== expected && expected !== 'any') widened.add(fieldKey(to));
      // Under the other type, it may be given a field that it lacks, or lose one.
      const mayChange = to.getProperties().some((field) => {
        return traitsOfType(context.checker.getTypeOfSymbol(field), context).absent;
      });
      if (mayChange) widened.add(fieldKey(from));
    }
  }
  return widened;
});

function memberType(type: ts.Type, context: Checked): string {
  const category = categoryOfType(type, context);
  const inside = (): string[] =>
    typeArgumentsOf(type, context).map((each) => vim9Type(each, context));
  switch (category) {
    case 'record':
      return `dict<${fieldType(type, widenedRecords(context.program, context), context)}>`;
    case 'map':
      return `dict<${isOrdered(type, context) ? 'any' : inside()[1]}>`;
    case 'set':
      return `dict<${isOrdered(type, context) ? 'any' : 'bool'}>`;
    case 'list':
      return `list<${type.symbol?.name.startsWith('RegExp') ? 'any' : agreed(inside())}>`;
    case 'function':
      return 'dict<any>';
    case 'pattern':
      return 'string';
    default:
      return category;
  }
}

export function vim9Type(type: ts.Type, context: Checked): string {
  if (traitsOfType(type, context).absent) return 'any';
  const members = presentMembers(type, context).map((member) => memberType(member, context));
  if (agreed(members) !== 'any') return members[0];
  const container = agreed(members.map((member) => member.replace(/<.*/, '')));
  return container === 'list' || container === 'dict' ? `${container}<any>` : 'any';
}

export function vim9TypeOf(node: ts.Expression, context: Checked): string {
  return traitsOf(node, context).absent ? 'any' : vim9Type(typeOf(node, context), context);
}

export function returnTypeOf(callable: ts.SignatureDeclaration, { checker }: Checked): ts.Type {
  return checker.getSignatureFromDeclaration(callable)?.getReturnType() ?? checker.getAnyType();
}
