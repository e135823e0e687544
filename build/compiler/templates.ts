/** Fills in a template so that its arguments run as in JavaScript: once each, from the left. */
import type ts from 'typescript';
import { type Expression, type Name, type Statement, template } from './ast';
import type { Context } from './context';
import { hasEffects } from './effects';
import { lowerExpression } from './expressions';
import { vim9TypeOf } from './types';

export type Spellings = [legacy: string, vim9: string];

/** Whether a hole comes once, under no condition, after those before it and before the rest. */
function keepsTurn(text: string, hole: number): boolean {
  const [before, ...after] = text.split(`$${hole}`);
  const holesIn = (part: string): number[] => [...part.matchAll(/(?<=\$)\d/g)].map(Number);
  return (
    after.length === 1 &&
    // In an assignment, the right side runs first.
    !/ \? | && | \|\| |^:.* = /.test(text) &&
    holesIn(before).every((other) => other < hole) &&
    holesIn(after[0]).every((other) => other > hole)
  );
}

export function helperArguments(count: number): (Expression & { name: Name })[] {
  return Array.from({ length: count }, (_, index) => ({
    kind: 'name',
    name: { scope: 'parameter', text: `arg__${index + 1}` },
  }));
}

/** Adds a function to the module, unless one was added under this key. */
export function addHelper(
  key: string,
  count: number,
  returns: string,
  body: Statement[],
  context: Context,
): Name {
  const known = context.helpers.get(key);
  if (known) return known.name;
  const text = `Helper__${context.helpers.size + 1}`;
  const name: Name = { scope: 'script', text, module: context.module };
  const parameters = helperArguments(count).map((each) => ({ name: each.name.text, type: 'any' }));
  context.helpers.set(key, { kind: 'function', name, parameters, returns, body });
  return name;
}

/** Makes the template the body of a function, which costs a call and is right for any arguments. */
export function outline(
  [legacy, vim9]: Spellings,
  args: readonly ts.Expression[],
  whole: ts.Expression,
  context: Context,
): Expression {
  const value = template(legacy, helperArguments(args.length), vim9);
  const returns = value.command ? 'void' : vim9TypeOf(whole, context);
  const step: Statement =
    returns === 'void' ? { kind: 'evaluate', value } : { kind: 'jump', word: 'return', value };
  const callee = addHelper(`${legacy} ${vim9} ${returns}`, args.length, returns, [step], context);
  return { kind: 'call', callee, args: args.map((each) => lowerExpression(each, context)) };
}

export function instantiate(
  spellings: Spellings,
  args: readonly ts.Expression[],
  whole: ts.Expression,
  context: Context,
): Expression {
  const inPlace = args.every(
    (argument, index) =>
      spellings.every((text) => keepsTurn(text, index + 1)) || !hasEffects(argument, context),
  );
  if (!inPlace) return outline(spellings, args, whole, context);
  const lowered = args.map((argument) => lowerExpression(argument, context));
  return template(spellings[0], lowered, spellings[1]);
}
