/** Loops, and the jumps in them. */
import ts from 'typescript';
import { checkNotResized } from '../analysis/flow';
import { isCaptured, isShared } from '../analysis/closures';
import { isMethodCall, nodesIn } from '../analysis/syntax';
import { categoryOf, holdsAbsent, typeOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, BREAK, literal } from './ast';
import { bind, bindingType, isFixed, lowerDeclaration } from './bindings';
import { block, capture, emit, hold, knowing, when } from './blocks';
import { lowerCondition } from './conditions';
import type { Context } from './context';
import { withExits } from './exits';
import { lowerView, lowerWalked } from './lists';
import { startGlobalSearch } from './match-extras';
import { negate } from './logic';
import { perform, runBody } from './statements';
import { fromItem } from './values';
import { walk } from './walks';

function leaveUnless(test: Expression, context: Context): void {
  when(context, negate(test), () => emit(context, BREAK));
}

/** What comes between one turn and the test before the next. */
function lowerStep(loop: ts.Node, context: Context): void {
  if (ts.isForStatement(loop) && loop.incrementor) perform(loop.incrementor, context);
  if (ts.isDoStatement(loop)) leaveUnless(lowerCondition(loop.expression, context), context);
}

export function lowerContinue(loop: ts.Node, context: Context): void {
  if (context.target === 'lua') return emit(context, { kind: 'exit', from: loop });
  lowerStep(loop, context);
  emit(context, { kind: 'jump', word: 'continue' });
}

/** A function captures one turn's value of a variable in the head of a `for`. Vim's copy it anyway. */
function copiesFor(loop: ts.IterationStatement, context: Context): [ts.Node, Expression][] {
  const head = ts.isForStatement(loop) && loop.initializer ? nodesIn(loop.initializer) : [];
  const names = head.filter(ts.isIdentifier).filter((name) => isCaptured(name, context));
  const shared = names.find((name) => isShared(name, context));
  if (shared) refuse(shared, refusals.sharedCounter);
  if (context.target === 'vim') return [];
  return names.map((name) => [name.parent, hold(context, context.lower(name), 'any', name.text)]);
}

function lowerTurn(loop: ts.IterationStatement, context: Context): void {
  const [body] = capture(context, () =>
    knowing(context, copiesFor(loop, context), () =>
      withExits(context, loop, () => runBody(loop.statement, context)),
    ),
  );
  const [step] = capture(context, () => lowerStep(loop, context));
  emit(context, ...(step.length > 0 ? [{ kind: 'block', body } as const, ...step] : body));
}

export function lowerWhile(
  loop: ts.WhileStatement | ts.DoStatement | ts.ForStatement,
  context: Context,
): void {
  const condition = ts.isForStatement(loop) ? loop.condition : loop.expression;
  let test = literal(true);
  if (condition && ts.isWhileStatement(loop)) startGlobalSearch(loop, context);
  const body = block(context, () => {
    if (condition && !ts.isDoStatement(loop)) {
      const own = lowerCondition(condition, context);
      if (context.statements.length === 0) test = own;
      else leaveUnless(own, context);
    }
    lowerTurn(loop, context);
  });
  emit(context, { kind: 'while', test, body });
}

export function lowerFor(loop: ts.ForStatement, context: Context): void {
  const { initializer } = loop;
  const [body] = capture(context, () => {
    if (initializer && !ts.isVariableDeclarationList(initializer)) perform(initializer, context);
    else if (initializer && !(initializer.flags & ts.NodeFlags.BlockScoped))
      refuse(initializer, refusals.var);
    else for (const each of initializer?.declarations ?? []) lowerDeclaration(each, context);
    lowerWhile(loop, context);
  });
  emit(context, { kind: 'block', body });
}

/** The names in `[index, item] of list.entries()`, as the item and its index. */
function countedNames(
  name: ts.BindingName,
  source: ts.Expression,
  context: Context,
): ts.BindingName[] | undefined {
  if (!isMethodCall(source, 'entries') || !ts.isArrayBindingPattern(name)) return undefined;
  const names = name.elements.filter(ts.isBindingElement).filter((each) => !each.dotDotDotToken);
  const isPair = names.length === 2 && name.elements.length === 2;
  if (!isPair || categoryOf(source.expression.expression, context) !== 'list') return undefined;
  return [names[1].name, names[0].name];
}

/** The names, if a target's own loop can set them. Vim's takes a tuple apart. */
function loopVariables(name: ts.BindingName, context: Context): ts.Identifier[] | undefined {
  if (!ts.isArrayBindingPattern(name)) return isFixed(name, context) ? [name] : undefined;
  const type = typeOf(name, context);
  const length = context.checker.isTupleType(type) && type.getProperty('length');
  const size = length && context.checker.getTypeOfSymbol(length);
  const count = size && size.isNumberLiteral() ? size.value : 0;
  const names = name.elements.flatMap((each) =>
    ts.isBindingElement(each) &&
    !each.dotDotDotToken &&
    !each.initializer &&
    isFixed(each.name, context)
      ? each.name
      : [],
  );
  const fits = count > 1 && names.length === count && name.elements.length === count;
  return fits && context.target === 'vim' ? names : undefined;
}

export function lowerForIn(loop: ts.ForInStatement, context: Context): void {
  const { initializer, expression: record } = loop;
  if (!ts.isVariableDeclarationList(initializer)) refuse(initializer, refusals.walk);
  walk({ list: lowerView('keys', record, context), itemType: 'string' }, context, (key) => {
    bind(initializer.declarations[0].name, key, context, false);
    lowerTurn(loop, context);
  });
}

export function lowerForOf(loop: ts.ForOfStatement, context: Context): void {
  const { initializer, expression: source, statement } = loop;
  if (!ts.isVariableDeclarationList(initializer) || loop.awaitModifier)
    refuse(initializer, refusals.walk);
  checkNotResized(source, statement, context);
  const { name } = initializer.declarations[0];
  const counted = countedNames(name, source, context);
  const names = counted ?? [name];
  const walked = counted && isMethodCall(source) ? source.expression.expression : source;
  const list = lowerWalked(walked, context);
  const itemType = bindingType(names[0], context);
  const isWrapped = context.target === 'lua' && holdsAbsent(walked, context);
  const own = counted || isWrapped ? undefined : loopVariables(name, context);
  if (own) {
    return context.names.scoped(() => {
      const variables = own.map((each) => ({
        name: context.names.declare(each),
        type: bindingType(each, context),
      }));
      emit(context, {
        kind: 'for',
        variables,
        list,
        body: block(context, () => lowerTurn(loop, context)),
      });
    });
  }
  walk({ list, itemType, names, firstIndex: counted && 0 }, context, (item, position) => {
    const values = [fromItem(item, walked, context), position];
    const pairs = names.flatMap((each, index): [ts.Node, Expression][] => {
      if (isFixed(each, context)) return [[each.parent, values[index]]];
      bind(each, values[index], context, (initializer.flags & ts.NodeFlags.Const) !== 0);
      return [];
    });
    knowing(context, pairs, () => lowerTurn(loop, context));
  });
}
