/** What depends on the type of a value: its truth, its text, and whether it equals another. */
import type ts from 'typescript';
import {
  PRIMITIVES,
  type Traits,
  holdsAbsent,
  isMatch,
  isOnly,
  isUntyped,
  traitsOf,
  typeOf,
} from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, binary, literal } from './ast';
import { choose, hold } from './blocks';
import type { Context } from './context';
import { asTest, negate } from './logic';
import { operate } from './operands';

/** A lowered value, and the node that a refusal points to. */
export interface Known extends Traits {
  value: Expression;
  node: ts.Node;
}

export function described(node: ts.Expression, value: Expression, context: Context): Known {
  return { ...traitsOf(node, context), value, node };
}

export function known(node: ts.Expression, context: Context): Known {
  return described(node, context.lower(node), context);
}

function isPrimitive({ categories }: Traits): boolean {
  return categories.every((category) => PRIMITIVES.includes(category));
}

export function isThere({ value, categories }: Known, context: Context): Expression {
  if (value.kind === 'literal') return literal(value.value !== undefined);
  const isRecord = categories.every((category) => category === 'record');
  return operate(context, isRecord ? 'record is there' : 'is there', value);
}

export function isTruthy(subject: Known, context: Context): Expression {
  const { value, categories } = subject;
  if (value.kind === 'literal') return literal(Boolean(value.value));
  if (isOnly(subject, 'bool')) return value;
  if (isOnly(subject, 'number')) return binary('!=', value, literal(0));
  if (isOnly(subject, 'string')) return binary('!=', value, literal(''), true);
  if (isPrimitive(subject)) return negate(operate(context, 'is falsy', value));
  if (!categories.some((category) => category === 'any' || PRIMITIVES.includes(category)))
    return isThere(subject, context);
  return operate(context, 'is truthy', hold(context, value, 'any'));
}

/** The value as a list, a record or a variable of any type may keep it. */
export function kept(subject: Known, context: Context): Expression {
  const { value, categories, absent } = subject;
  if (context.target === 'lua' || categories.join() !== 'bool') return value;
  if (value.kind === 'literal') return operate(context, value.value ? 'true' : 'false');
  if (!absent) return operate(context, 'kept boolean', value);
  const flag = value.kind === 'name' ? value : hold(context, value, 'any', 'flag');
  const there = isThere({ ...subject, value: flag }, context);
  return choose(
    context,
    there,
    'any',
    () => operate(context, 'kept boolean', flag),
    () => ABSENT,
  );
}

/** In Lua a `nil` would end a list, so there an absent item is `vim.NIL`. */
export function asItem(subject: Known, context: Context): Expression {
  const value = kept(subject, context);
  const { absent, node } = subject;
  return absent || isUntyped(typeOf(node, context), node)
    ? operate(context, 'as item', value)
    : value;
}

/** The value of an item that has been read from a list. */
export function fromItem(item: Expression, list: ts.Node, context: Context): Expression {
  const mayBeAbsent = holdsAbsent(list, context) || isMatch(list, context);
  return mayBeAbsent ? operate(context, 'from item', item) : item;
}

export function checkPrintable(
  { categories, absent }: Traits,
  node: ts.Node,
  context: Context,
): void {
  // In the editor layer, a value of no known type is Vim's, and Vim's own rules hold for it.
  const printable = ['string', 'number', ...(context.isEngine ? [] : ['any'])];
  if (absent || !categories.every((category) => printable.includes(category)))
    refuse(node, refusals.interpolation);
}

/** In Vim a number stays one, until it is joined to a string. */
export function asText(subject: Known, context: Context): Expression {
  const { value } = subject;
  if (value.kind === 'literal' && !subject.absent) return literal(String(value.value));
  if (isOnly(subject, 'string')) return value;
  if (isOnly(subject, 'number')) return operate(context, 'number as text', value);
  if (isOnly(subject, 'bool'))
    return { kind: 'ternary', test: asTest(value), yes: literal('true'), no: literal('false') };
  if (!subject.absent && subject.categories.includes('bool') && isPrimitive(subject))
    return operate(context, 'primitive as text', value);
  checkPrintable(subject, subject.node, context);
  return operate(context, 'string or number as text', value);
}

export function checkComparable({ categories }: Traits, node: ts.Node): void {
  if (categories.includes('pattern')) refuse(node, refusals.equality);
}

export function areEqual(left: Known, right: Known, context: Context): Expression {
  const categories = [...new Set([...left.categories, ...right.categories])];
  const both: Traits = { categories, absent: left.absent || right.absent };
  checkComparable(both, left.node);
  if (isOnly(both, 'number') || isOnly(both, 'string'))
    return binary('==', left.value, right.value, isOnly(both, 'string'));
  if (isOnly(both, 'bool')) {
    const [constant, other] = left.value.kind === 'literal' ? [left, right] : [right, left];
    if (constant.value.kind !== 'literal')
      return operate(context, 'same boolean', left.value, right.value);
    return constant.value.value ? other.value : negate(other.value);
  }
  // The left value is fixed first, since the right one may need statements.
  const first = categories.includes('bool') && right.absent ? holdKnown(left, context) : left;
  const values = [first, right].map((side) => kept(side, context));
  if (!isPrimitive(both)) {
    const isPlain = !both.absent && categories.length === 1 && categories[0] !== 'any';
    return operate(context, isPlain ? 'same container' : 'same anything', ...values);
  }
  const isFilled = ({ value }: Known): boolean => value.kind === 'literal' && value.value !== '';
  const isPlain =
    categories.join() === 'number'
      ? !left.absent || !right.absent
      : categories.join() === 'string' && [left, right].some(isFilled);
  return operate(context, isPlain ? 'same as filled' : 'same primitive', ...values);
}

export function holdKnown(subject: Known, context: Context, type = 'any'): Known {
  return { ...subject, value: hold(context, subject.value, type) };
}
