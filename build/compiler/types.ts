/** What the type checker says of a value, in Vim's terms. */
import ts from 'typescript';
import type { Context } from './context';

export type Category = 'string' | 'number' | 'bool' | 'void' | 'list' | 'map' | 'object' | 'any';

function agreed<Value extends string>(values: Value[]): Value | 'any' {
  return values.length > 0 && values.every((value) => value === values[0]) ? values[0] : 'any';
}

function categorise(type: ts.Type, checker: ts.TypeChecker): Category {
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

export function categoryOf(node: ts.Node, { checker }: Context): Category {
  return categorise(checker.getTypeAtLocation(node), checker);
}

export function vim9Type(type: ts.Type, checker: ts.TypeChecker): string {
  const category = categorise(type, checker);
  if (category === 'object') {
    // Vim 9.0 has no records, so only fields of one primitive type can be named.
    const fields = type.getProperties().map((field) => checker.getTypeOfSymbol(field));
    const common = agreed(fields.map((field) => categorise(field, checker)));
    return `dict<${['string', 'number', 'bool'].includes(common) ? common : 'any'}>`;
  }
  if (category !== 'list' && category !== 'map') return category;
  if (type.isUnion()) return agreed(type.types.map((member) => vim9Type(member, checker)));
  const members = checker
    .getTypeArguments(type as ts.TypeReference)
    .map((member) => vim9Type(member, checker));
  return category === 'map' ? `dict<${members[1]}>` : `list<${agreed(members)}>`;
}

export function vim9TypeOf(node: ts.Node, { checker }: Context): string {
  return vim9Type(checker.getTypeAtLocation(node), checker);
}
