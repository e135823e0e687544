/** Declares variables, and takes records and lists apart. */
import ts from 'typescript';
import { isCaptured, isShared } from '../analysis/closures';
import { isAssigned } from '../analysis/declarations';
import { categoryOf, traitsOfType, typeOf } from '../analysis/types';
import { vim9Type, vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, ABSENT, itemOf, listOf, literal, memberOf, named } from './ast';
import { assign, capture, choose, emit, hold, isSettled } from './blocks';
import { checkAbsence } from './conditions';
import type { Context } from './context';
import { lowerWalked } from './lists';
import { operate } from './operands';
import { fromItem } from './values';

/** In Vim, a variable that functions share is the one item of a list. */
export function isBoxed(name: ts.Identifier, context: Context): boolean {
  return context.target === 'vim' && isShared(name, context);
}

export function bindingType(name: ts.BindingName, context: Context): string {
  if (ts.isArrayBindingPattern(name) && categoryOf(name, context) !== 'list') return 'list<any>';
  return ts.isIdentifier(name)
    ? vim9TypeOf(name, context)
    : vim9Type(typeOf(name, context), context);
}

/** Whether a name keeps the value that it is first given, so that it needs no variable of its own. */
export function isFixed(name: ts.BindingName, context: Context): name is ts.Identifier {
  const scope = ts.findAncestor(name, (up) => ts.isFunctionLike(up) || ts.isStatement(up));
  // What stands for the name may change, after one of Lua's closures has captured it.
  if (context.target === 'lua' && isCaptured(name, context)) return false;
  return ts.isIdentifier(name) && !isAssigned(name, scope ?? name, context);
}

export function withDefault(
  value: Expression,
  { name, initializer }: ts.BindingElement | ts.ParameterDeclaration,
  context: Context,
): Expression {
  if (!initializer) return value;
  const found = hold(context, value, 'any', 'found');
  const there = operate(context, 'is there', found);
  const type = bindingType(name, context);
  return choose(
    context,
    there,
    type,
    () => found,
    () => context.lower(initializer),
  );
}

function readElement(element: ts.BindingElement, whole: Expression, context: Context): Expression {
  const pattern = element.parent;
  const type = typeOf(pattern, context);
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    if (element.dotDotDotToken) return operate(context, 'list.slice/1', whole, literal(index));
    const isThere = context.checker.isTupleType(type) && type.getProperty(String(index))?.flags;
    if (isThere && !(isThere & ts.SymbolFlags.Optional))
      return fromItem(itemOf(whole, index), pattern, context);
    const item = operate(context, 'item from the start or', whole, literal(index), ABSENT);
    return fromItem(item, pattern, context);
  }
  const keyOf = ({ name, propertyName }: ts.BindingElement): string => {
    const key = propertyName ?? name;
    return categoryOf(pattern, context) === 'record' && 'text' in key
      ? key.text
      : refuse(key, refusals.receiver);
  };
  if (element.dotDotDotToken) {
    const taken = pattern.elements.slice(0, -1).map((each) => literal(keyOf(each)));
    return operate(context, 'record without', whole, listOf(taken));
  }
  const key = keyOf(element);
  const field = context.checker.getPropertyOfType(context.checker.getApparentType(type), key);
  const isThere = field && !traitsOfType(context.checker.getTypeOfSymbol(field), context).absent;
  if (isThere || context.target === 'lua') return memberOf(whole, key);
  return operate(context, 'entry or', whole, literal(key), ABSENT);
}

/** Calls `take` with each name of a pattern, and its part of the value. */
export function takeApart(
  name: ts.BindingName,
  value: Expression,
  context: Context,
  take: (name: ts.Identifier, value: Expression) => void,
): void {
  if (ts.isIdentifier(name)) return take(name, value);
  const elements = [...name.elements].filter(ts.isBindingElement);
  const isCheap = value.kind === 'name' && elements.every((each) => !each.initializer);
  const whole = isCheap ? value : hold(context, value, bindingType(name, context), 'whole');
  for (const element of elements) {
    if (element.initializer && ts.isIdentifier(element.name))
      checkAbsence(element.name, false, context);
    const part = withDefault(readElement(element, whole, context), element, context);
    takeApart(element.name, part, context, take);
  }
}

export function bind(
  name: ts.BindingName,
  value: Expression,
  context: Context,
  constant: boolean,
): void {
  takeApart(name, value, context, (identifier, part) => {
    if (isBoxed(identifier, context)) return declareBoxed(identifier, () => part, context);
    const [declared, type] = [context.names.declare(identifier), vim9TypeOf(identifier, context)];
    emit(context, { kind: 'declare', name: declared, type, value: part, constant });
  });
}

/** Gives a function that is written in place one argument. Returns it, if its name stands for that. */
export function bindArgument(
  parameter: ts.ParameterDeclaration,
  given: Expression | undefined,
  context: Context,
): [ts.Node, Expression][] {
  if (parameter.dotDotDotToken) refuse(parameter, refusals.rest);
  const { name, initializer } = parameter;
  const value = given ?? (initializer ? context.lower(initializer) : ABSENT);
  if (isSettled(value) && value.kind === 'name' && isFixed(name, context))
    return [[parameter, value]];
  bind(name, value, context, isFixed(name, context));
  return [];
}

/** The names and the values in `const [a, b] = [1, 2]`, which needs no list. */
function listedPairs({
  name,
  initializer,
}: ts.VariableDeclaration): [ts.Identifier, ts.Expression][] | undefined {
  if (!ts.isArrayBindingPattern(name) || !initializer || !ts.isArrayLiteralExpression(initializer))
    return undefined;
  const pairs = name.elements.flatMap((element, index): [ts.Identifier, ts.Expression][] => {
    const item = initializer.elements.at(index);
    const isPlain = ts.isBindingElement(element) && !element.dotDotDotToken && !element.initializer;
    return isPlain && ts.isIdentifier(element.name) && item && !ts.isSpreadElement(item)
      ? [[element.name, item]]
      : [];
  });
  return pairs.length === name.elements.length && pairs.length === initializer.elements.length
    ? pairs
    : undefined;
}

/** The box comes first, since a function in the value may capture it. */
export function declareBoxed(name: ts.Identifier, lower: () => Expression, context: Context): void {
  const box = context.names.declare(name);
  emit(context, {
    kind: 'declare',
    name: box,
    type: 'list<any>',
    value: listOf([ABSENT]),
    constant: true,
  });
  assign(context, itemOf(named(box), 0), lower());
}

export function lowerDeclaration(node: ts.VariableDeclaration, context: Context): void {
  const { name, initializer } = node;
  const constant = (node.parent.flags & ts.NodeFlags.Const) !== 0;
  const listed = listedPairs(node);
  if (listed)
    return listed.forEach(([each, item]) => bind(each, context.lower(item), context, constant));
  if (ts.isIdentifier(name) && isBoxed(name, context))
    return declareBoxed(name, () => (initializer ? context.lower(initializer) : ABSENT), context);
  if (!ts.isIdentifier(name) || context.target === 'lua') {
    const lower = ts.isArrayBindingPattern(name)
      ? lowerWalked
      : (each: ts.Expression) => context.lower(each);
    return bind(name, initializer ? lower(initializer, context) : ABSENT, context, constant);
  }
  const [declared, type] = [context.names.declare(name), vim9TypeOf(name, context)];
  const [before, value] = capture(context, () => {
    if (initializer) return context.lower(initializer);
    return type === 'any' ? ABSENT : undefined;
  });
  emit(context, ...before);
  // A variable that was made for the value takes the name, and no second one is needed.
  const made = value?.kind === 'name' && value.name.made ? value.name : undefined;
  const own = before.find((each) => each.kind === 'declare' && each.name === made);
  if (own?.kind !== 'declare')
    return emit(context, { kind: 'declare', name: declared, type, value, constant });
  Object.assign(own, { type, constant: constant && own.constant });
  Object.assign(own.name, declared, { made: false });
}
