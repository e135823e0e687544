/** What the type checker says of a value, in Vim's terms. */
import ts from 'typescript';
import type { Checked, Context } from './context';
import { fieldKey, recordFlows } from './records';

export type Category = 'string' | 'number' | 'bool' | 'void' | 'list' | 'map' | 'object' | 'any';

function agreed<Value extends string>(values: Value[]): Value | 'any' {
  return values.length > 0 && values.every((value) => value === values[0]) ? values[0] : 'any';
}

export function categorise(type: ts.Type, checker: ts.TypeChecker): Category {
  if (type.flags & ts.TypeFlags.StringLike) return 'string';
  if (type.flags & ts.TypeFlags.NumberLike) return 'number';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'bool';
  if (type.flags & (ts.TypeFlags.Void | ts.TypeFlags.Never)) return 'void';
  if (type.isUnion()) return agreed(type.types.map((member) => categorise(member, checker)));
  // A branded primitive is its first member.
  if (type.isIntersection()) return categorise(type.types[0], checker);
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'list';
  if (type.symbol?.name === 'Map') return 'map';
  return type.flags & ts.TypeFlags.Object ? 'object' : 'any';
}

export function categoryOf(node: ts.Node, { checker }: Checked): Category {
  return categorise(checker.getTypeAtLocation(node), checker);
}

/** The category of each member of a union, or of the one type. */
export function categoriesOf(type: ts.Type, { checker }: Context): Category[] {
  return (type.isUnion() ? type.types : [type]).map((member) => categorise(member, checker));
}

/** In the editor layer, a value of no known type is Vim's, and Vim's own rules hold for it. */
export function isFromVim(type: ts.Type, context: Context): boolean {
  const isOpen = (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
  return isOpen && !context.isPortable(context.module);
}

export function itemTypeOf(list: ts.Node, { checker }: Checked): ts.Type {
  return checker.getTypeAtLocation(list).getNumberIndexType() ?? checker.getAnyType();
}

/** Vim 9.0 has no records, so only fields of one primitive type can be named. */
function fieldType(record: ts.Type, checker: ts.TypeChecker, widened: Set<string>): string {
  const fields = record.getProperties().map((field) => checker.getTypeOfSymbol(field));
  const common = agreed(fields.map((field) => categorise(field, checker)));
  const isPlain = ['string', 'number', 'bool'].includes(common) && !widened.has(fieldKey(record));
  return isPlain ? common : 'any';
}

const widenedByProgram = new WeakMap<ts.Program, Set<string>>();

/** The records that must be `dict<any>` though their own fields agree. */
function widenedRecords(program: ts.Program): Set<string> {
  const known = widenedByProgram.get(program);
  if (known) return known;
  const widened = new Set<string>();
  const flows = recordFlows(program);
  for (let size = -1; size < widened.size;) {
    size = widened.size;
    for (const flow of flows) {
      const [from, to] = flow.map((type) => fieldType(type, program.getTypeChecker(), widened));
      if (from !== to && to !== 'any') widened.add(fieldKey(flow[1]));
    }
  }
  widenedByProgram.set(program, widened);
  return widened;
}

export function vim9Type(type: ts.Type, context: Context): string {
  const { checker } = context;
  // What never comes back, and the items of `[]`, fit anywhere.
  if (type.flags & ts.TypeFlags.Never) return 'any';
  const category = categorise(type, checker);
  if (category !== 'list' && category !== 'map' && category !== 'object') return category;
  if (type.isUnion()) {
    const common = agreed(type.types.map((member) => vim9Type(member, context)));
    return common === 'any' ? `${category === 'list' ? 'list' : 'dict'}<any>` : common;
  }
  if (category === 'object') {
    return `dict<${fieldType(type, checker, widenedRecords(context.program))}>`;
  }
  const members = checker
    .getTypeArguments(type as ts.TypeReference)
    .map((member) => vim9Type(member, context));
  return category === 'map' ? `dict<${members[1]}>` : `list<${agreed(members)}>`;
}

export function vim9TypeOf(node: ts.Node, context: Context): string {
  return vim9Type(context.checker.getTypeAtLocation(node), context);
}
