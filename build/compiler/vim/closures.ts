/**
 * A function that is a value is a dictionary: `Run`, a top-level function that takes that dictionary
 * and a list of arguments, and the variables that it captures. A bare Funcref would need a variable
 * with a capital, and fail on an argument too many; and Vim 9.0's closures share a loop's variables.
 */
import ts from 'typescript';
import { capturesOf, isShared } from '../analysis/closures';
import { type Callable, isTopLevelFunction } from '../analysis/declarations';
import { refusals, refuse } from '../diagnostics';
import { type Expression, type Name, ABSENT, literal, memberOf, named } from '../lowering/ast';
import { bind, bindingType, withDefault } from '../lowering/bindings';
import { capture, emit } from '../lowering/blocks';
import { operate } from '../lowering/operands';
import type { VimContext } from './context';
import { lowerBody, returnType } from './functions';
import { functionName } from './names';

function capturedBy(callable: Callable, context: VimContext): [key: string, name: ts.Identifier][] {
  const names = isTopLevelFunction(callable) ? [] : capturesOf(callable, context);
  return names.map((name, index) => [`${name.text}_${index}`, name]);
}

function bindParameters({ parameters }: Callable, args: Expression, context: VimContext): void {
  parameters.forEach((parameter, index) => {
    if (parameter.dotDotDotToken) refuse(parameter, refusals.rest);
    const given = operate(context, 'item from the start or', args, literal(index), ABSENT);
    bind(parameter.name, withDefault(given, parameter, context), context, false);
  });
}

/** Writes the top-level function, once. */
function lift(callable: Callable, context: VimContext): Name {
  const written = context.lifted.get(callable);
  if (written) return written;
  const stem = ts
    .getNameOfDeclaration(callable)
    ?.getText()
    .replace(/^[^a-z]*|\W/gi, '');
  const name = context.names.freshAtTop(`${functionName(stem || 'anonymous')}_run`);
  context.lifted.set(callable, name);
  const { known } = context;
  context.known = new Map();
  try {
    const [body, parameters] = context.names.within(callable, () =>
      capture(context, () => {
        const [closure, args] = ['closure', 'args'].map((each) =>
          context.names.fresh(each, 'parameter'),
        );
        for (const [key, each] of capturedBy(callable, context)) {
          const type = isShared(each, context) ? 'list<any>' : bindingType(each, context);
          const value = memberOf(named(closure), key);
          emit(context, {
            kind: 'declare',
            name: context.names.declare(each),
            type,
            value,
            constant: false,
          });
        }
        bindParameters(callable, named(args), context);
        lowerBody(callable, context);
        return [
          { name: closure, type: 'dict<any>' },
          { name: args, type: 'list<any>' },
        ];
      }),
    );
    const returns = returnType(callable, context);
    context.pending.push({ kind: 'function', name, parameters, returns, body }, { kind: 'blank' });
  } finally {
    context.known = known;
  }
  return name;
}

/** `place` is where the value is made, which must come after all that it captures. */
export function lowerClosure(callable: Callable, place: ts.Node, context: VimContext): Expression {
  const captured = capturedBy(callable, context).map(([key, name]): [string, Expression] => {
    const found = context.names.find(name);
    const value = context.known.get(name.parent) ?? (found && named(found));
    return [key, value ?? refuse(place, refusals.declaredLater(name.text))];
  });
  const run: Expression = { kind: 'reference', name: lift(callable, context) };
  return { kind: 'dictionary', entries: [['Run', run], ...captured] };
}
