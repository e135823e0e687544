/** Makes lists: from literals, and from whatever can be walked. */
import ts from 'typescript';
import { builtInName } from '../analysis/declarations';
import { clash } from '../analysis/effects';
import { isMethodCall, unwrapped } from '../analysis/syntax';
import { categoryOf, isOnly, traitsOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, listOf } from './ast';
import type { Context } from './context';
import { converted, inOrder, operate } from './operands';
import { asItem, known } from './values';

/** The items of anything that can be walked. For a list, that is the list itself. */
export function lowerWalked(source: ts.Expression, context: Context): Expression {
  const node = unwrapped(source);
  if (isMethodCall(node, 'keys', 'values', 'entries', 'matchAll')) return context.lower(node);
  if (ts.isNewExpression(node) && builtInName(node.expression, context) === 'Set') {
    const [items] = node.arguments ?? [];
    return items ? operate(context, 'distinct', lowerWalked(items, context)) : listOf([]);
  }
  switch (categoryOf(source, context)) {
    case 'list':
      return context.lower(source);
    case 'string':
      return operate(context, 'characters', source);
    case 'set':
      return operate(context, 'ordered.keys/0', source);
    case 'map':
      return ts.isNewExpression(node)
        ? refuse(source, refusals.walk)
        : operate(context, 'ordered.entries/0', source);
    default:
      return refuse(source, refusals.walk);
  }
}

/** `Object.keys()` and its like. */
export function lowerView(
  name: 'keys' | 'values' | 'entries',
  record: ts.Expression,
  context: Context,
): Expression {
  if (!isOnly(traitsOf(record, context), 'record')) refuse(record, refusals.keys);
  return operate(context, `record.${name}`, record);
}

export function lowerCopy(source: ts.Expression, context: Context): Expression {
  const items = lowerWalked(source, context);
  return categoryOf(source, context) === 'list' ? operate(context, 'list.slice/0', items) : items;
}

/** `isRun` says which elements give their items. With `mayShare`, one such list is not copied. */
export function lowerItems(
  elements: readonly ts.Expression[],
  context: Context,
  mayShare = false,
  isRun: (element: ts.Expression) => boolean = ts.isSpreadElement,
): Expression {
  const operands = elements.map((element, index) =>
    converted(element, () => {
      if (!isRun(element)) return asItem(known(element, context), context);
      if (!ts.isSpreadElement(element)) return context.lower(element);
      const isDisturbed = elements.slice(index + 1).some((later) => clash(element, later, context));
      const mustCopy = isDisturbed || (elements.length === 1 && !mayShare);
      return (mustCopy ? lowerCopy : lowerWalked)(element.expression, context);
    }),
  );
  const runs: Expression[] = [];
  let open: Expression[] | undefined;
  inOrder(context, operands).forEach((value, index) => {
    if (isRun(elements[index])) {
      runs.push(value);
      open = undefined;
    } else {
      if (!open) runs.push(listOf((open = [])));
      open.push(value);
    }
  });
  if (runs.length === 0) return listOf([]);
  return runs.reduce((all, run) => operate(context, 'concatenate', all, run));
}
