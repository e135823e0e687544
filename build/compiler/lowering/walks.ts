/** The loop over a list that `for…of` and the methods with a callback share. */
import type ts from 'typescript';
import { type Expression, type Name, binary, itemOf, literal, named } from './ast';
import { isFixed } from './bindings';
import { assign, capture, emit } from './blocks';
import type { Context } from './context';
import { operate } from './operands';

export interface Walk {
  list: Expression;
  itemType: string;
  /** What the program calls the item and its index. */
  names?: (ts.BindingName | undefined)[];
  /** The first index, if the indexes are needed. */
  firstIndex?: number;
  /** The list must then be a variable. */
  backwards?: boolean;
}

/** Lua scopes a name as it is written, so there it could hide one that the loop needs. */
function nameFor(name: ts.BindingName | undefined, stem: string, context: Context): Name {
  if (!name || !isFixed(name, context)) return context.names.fresh(stem);
  if (context.target === 'lua') return context.names.fresh(name.text);
  return { ...context.names.declare(name), made: true };
}

export function walk(
  { list, itemType: type, names = [], firstIndex, backwards }: Walk,
  context: Context,
  write: (item: Expression, index: Expression) => void,
): void {
  let index = literal(0);
  if (backwards || firstIndex !== undefined) {
    const name = nameFor(names[1], 'index', context);
    const value = backwards
      ? operate(context, 'list.length', list)
      : literal((firstIndex ?? 0) - 1);
    emit(context, { kind: 'declare', name, type: 'number', value, constant: false });
    index = named(name);
  }
  const [name, body] = context.names.scoped(() => {
    const item = nameFor(names[0], 'item', context);
    const [statements] = capture(context, () => {
      // Counted first, the index is right after a `continue` too.
      if (index.kind === 'name') assign(context, index, literal(1), backwards ? '-' : '+');
      if (backwards)
        emit(context, {
          kind: 'declare',
          name: item,
          type,
          value: itemOf(list, index),
          constant: true,
        });
      write(named(item), index);
    });
    return [item, statements];
  });
  if (backwards) emit(context, { kind: 'while', test: binary('>', index, literal(0)), body });
  else emit(context, { kind: 'for', variables: [{ name, type }], list, body });
}
