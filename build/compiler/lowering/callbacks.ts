/** The methods that take a callback. Each becomes a loop. */
import ts from 'typescript';
import { functionOf, homeOf } from '../analysis/declarations';
import { clash, isUnknownCallee } from '../analysis/effects';
import { checkNotResized } from '../analysis/flow';
import { type MethodCall } from '../analysis/syntax';
import { type Traits, categoryOf, itemTypeOf, traitsOfType, typeOf } from '../analysis/types';
import { vim9Type, vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, BREAK, DONE, itemOf, listOf, literal } from './ast';
import { assign, emit, evaluate, hold, variable, when } from './blocks';
import type { Context } from './context';
import { type Answer, callBack, isWrittenInPlace, parameterCount } from './functions';
import { lowerWalked } from './lists';
import { negate } from './logic';
import { converted, inOrder, operate } from './operands';
import { type Known, asItem, fromItem } from './values';
import { walk } from './walks';

/** One turn of a loop, once the callback has answered. */
interface Turn {
  answer: Answer;
  /** The item as the list has it, and its value. */
  item: Expression;
  value: Expression;
  index: Expression;
  result: Expression;
  /** Ends the loop, with this for the result. */
  finish: (value: Expression) => void;
}

interface Loop {
  /** What to call the result, and what it is for an empty list. */
  stem: string;
  start?: Expression;
  turn: (turn: Turn, context: Context) => void;
  /** Whether it ends at an item, whether it needs the index, and whether it starts from the end. */
  searches?: boolean;
  counts?: boolean;
  backwards?: boolean;
}

function search(
  stem: string,
  start: Expression,
  give: (turn: Turn) => Expression,
  wanted = true,
): Loop {
  const turn: Loop['turn'] = (now, context) => {
    const test = now.answer.test();
    when(context, wanted ? test : negate(test), () => now.finish(give(now)));
  };
  return { stem, start, turn, searches: true };
}

/** Lua's push takes the list's length before the item is made, but nothing else has this list. */
function push(list: Expression, item: Known, context: Context): void {
  evaluate(context, operate(context, 'push', list, asItem(item, context)));
}

const find = search('found', ABSENT, ({ value }) => value);
const findIndex = { ...search('position', literal(-1), ({ index }) => index), counts: true };

const LOOPS = {
  find,
  findIndex,
  findLast: { ...find, backwards: true },
  findLastIndex: { ...findIndex, backwards: true },
  some: search('some', literal(false), () => literal(true)),
  every: search('every', literal(true), () => literal(false), false),
  filter: {
    stem: 'kept',
    start: listOf([]),
    turn: ({ answer, item, result }, context) =>
      when(context, answer.test(), () => evaluate(context, operate(context, 'push', result, item))),
  },
  map: {
    stem: 'mapped',
    start: listOf([]),
    turn: ({ answer, result }, context) => push(result, answer.known(), context),
  },
  flatMap: {
    stem: 'mapped',
    start: listOf([]),
    turn: ({ answer, result }, context) => {
      const given = answer.known();
      const { categories, absent, value } = given;
      if (!categories.some((each) => each === 'list' || each === 'any'))
        return push(result, given, context);
      if (absent || categories.join() !== 'list') refuse(given.node, refusals.receiver);
      evaluate(context, operate(context, 'append', result, value));
    },
  },
  forEach: { stem: '', turn: ({ answer }) => answer.discard() },
} satisfies Record<string, Loop>;

export function isLoopMethod(name: string): name is keyof typeof LOOPS {
  return Object.hasOwn(LOOPS, name);
}

/** The names that a callback written in place has for its arguments. */
function namesOf(callback: ts.Expression, context: Context): ts.BindingName[] {
  const callable = functionOf(callback, context);
  if (!callable || !isWrittenInPlace(callback, callable, context)) return [];
  return callable.parameters.map(({ name }) => name);
}

/** A value may take more arguments than its type shows. */
function countWanted(callback: ts.Expression, context: Context): number {
  return isUnknownCallee(callback, context) ? Infinity : parameterCount(callback, context);
}

function itemsOf(source: ts.Expression, context: Context): [type: string, traits: Traits] {
  const type = itemTypeOf(source, context);
  if (categoryOf(source, context) !== 'list') return ['any', traitsOfType(type, context)];
  return [vim9Type(type, context), traitsOfType(type, context)];
}

/** Whether the search is all that its function returns, so that it can return from the loop. */
function isReturned(call: ts.CallExpression, context: Context): boolean {
  const isOwn = ts.findAncestor(call, ts.isFunctionLike) === homeOf(call);
  return (
    context.target === 'vim' &&
    ts.isReturnStatement(call.parent) &&
    isOwn &&
    !ts.isOptionalChain(call)
  );
}

/** `source` is the list's node, and `listed` its value. */
export function lowerLoop(
  name: keyof typeof LOOPS,
  call: ts.CallExpression,
  [source, callback]: readonly ts.Expression[],
  listed: Expression,
  context: Context,
): Expression {
  const { stem, start, turn, searches, counts, backwards }: Loop = LOOPS[name];
  checkNotResized(source, callback, context);
  const wanted = countWanted(callback, context);
  const isNamed = listed.kind === 'name' && !clash(source, callback, context);
  const list =
    (backwards || wanted > 2) && !isNamed ? hold(context, listed, 'list<any>', 'items') : listed;
  const returns = searches && isReturned(call, context);
  const result =
    start && !returns
      ? variable(context, stem, vim9TypeOf(call, context), start, !searches)
      : start;
  const finish = (value: Expression): void => {
    if (returns) return emit(context, { kind: 'jump', word: 'return', value });
    assign(context, result ?? ABSENT, value);
    emit(context, BREAK);
  };
  const [itemType, traits] = itemsOf(source, context);
  const firstIndex = counts || wanted > 1 ? 0 : undefined;
  const names = namesOf(callback, context);
  walk({ list, itemType, names, firstIndex, backwards }, context, (item, index) => {
    const value = fromItem(item, source, context);
    callBack(callback, [value, index, list], traits, context, (answer) =>
      turn({ answer, item, value, index, result: result ?? ABSENT, finish }, context),
    );
  });
  return result ?? DONE;
}

export function lowerLoopMethod(
  name: keyof typeof LOOPS,
  call: MethodCall,
  context: Context,
): Expression {
  if (call.arguments.length !== 1) refuse(call.expression.name, refusals.arity(name));
  const source = call.expression.expression;
  return lowerLoop(name, call, [source, call.arguments[0]], lowerWalked(source, context), context);
}

/** A Map's callback gets the value and then the key, and a Set's gets the item twice. */
export function lowerForEachEntry(call: MethodCall, context: Context): Expression {
  const [source, callback] = [call.expression.expression, call.arguments[0]];
  if (parameterCount(callback, context) > 2) refuse(callback, refusals.arity('forEach'));
  checkNotResized(source, callback, context);
  const isMap = categoryOf(source, context) === 'map';
  const unknown = traitsOfType(context.checker.getAnyType(), context);
  walk({ list: lowerWalked(source, context), itemType: 'any' }, context, (item) => {
    const args = isMap ? [itemOf(item, 1), itemOf(item, 0)] : [item, item];
    callBack(callback, args, unknown, context, (answer) => answer.discard());
  });
  return DONE;
}

export function lowerReduce(call: MethodCall, context: Context): Expression {
  const source = call.expression.expression;
  const [callback, start] = call.arguments;
  checkNotResized(source, callback, context);
  const wanted = countWanted(callback, context);
  const walked = converted(source, () => context.lower(source));
  const [listed, first] = inOrder(context, start ? [walked, start] : [walked], (_, index) => {
    return index === 0 && (!start || wanted > 3 || clash(source, start, context));
  });
  const result = variable(
    context,
    'result',
    vim9TypeOf(call, context),
    start ? first : itemOf(listed, 0),
  );
  const list = start ? listed : operate(context, 'list.slice/1', listed, literal(1));
  const [itemType] = itemsOf(source, context);
  const firstIndex = wanted > 2 ? Number(!start) : undefined;
  const traits = traitsOfType(typeOf(call, context), context);
  walk(
    { list, itemType, names: namesOf(callback, context).slice(1), firstIndex },
    context,
    (item, index) =>
      callBack(callback, [result, item, index, listed], traits, context, (answer) =>
        assign(context, result, answer.known().value),
      ),
  );
  return result;
}
