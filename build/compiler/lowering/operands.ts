/** Has operands run as in JavaScript: once each, from the left. */
import ts from 'typescript';
import { clash, hasEffects, isRepeatable } from '../analysis/effects';
import { contains } from '../analysis/syntax';
import { traitsOf } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { type Expression, type Texts, template } from './ast';
import { capture, emit, hold } from './blocks';
import type { Context } from './context';
import { type Operation, textsOf } from './operations';

/** A node that is lowered in a way of its own. */
interface Converted {
  source: ts.Node;
  lower: () => Expression;
}

/** An operand that is an `Expression` already must have no effect, and not change. */
export type Operand = ts.Expression | Converted | Expression;

export function converted(source: ts.Node, lower: () => Expression): Operand {
  return { source, lower };
}

function isNode(operand: Operand): operand is ts.Expression {
  return 'pos' in operand;
}

function sourceOf(operand: Operand): ts.Node | undefined {
  return isNode(operand) ? operand : 'source' in operand ? operand.source : undefined;
}

/** `mustHold` names the operands that are to be evaluated ahead of the expression that uses them. */
export function inOrder(
  context: Context,
  operands: readonly Operand[],
  mustHold: (source: ts.Node, index: number) => boolean = () => false,
): Expression[] {
  const parts = operands.map((operand) => {
    const [before, value] = capture(context, () => {
      if (isNode(operand)) return context.lower(operand);
      return 'source' in operand ? operand.lower() : operand;
    });
    const type = (): string => (isNode(operand) ? vim9TypeOf(operand, context) : 'any');
    return { source: sourceOf(operand), before, value, type, held: false };
  });
  for (const [index, part] of [...parts.entries()].reverse()) {
    const { source, value } = part;
    // Lua reads a variable only when it applies the operator.
    const isLate = context.target === 'lua' && value.kind === 'name';
    const overtakes = (later: typeof part): boolean =>
      (isLate || later.held || later.before.length > 0) &&
      Boolean(source && later.source && clash(source, later.source, context));
    part.held =
      Boolean(source && mustHold(source, index)) || parts.slice(index + 1).some(overtakes);
  }
  return parts.map(({ before, value, type, held }) => {
    emit(context, ...before);
    return held ? hold(context, value, type()) : value;
  });
}

/** Whether a hole comes once, under no condition, after those before it and before the rest. */
function keepsTurn(text: string, hole: number): boolean {
  const [before, ...after] = text.split(`$${hole}`);
  const holesIn = (part: string): number[] => [...part.matchAll(/(?<=\$)\d/g)].map(Number);
  return (
    after.length === 1 &&
    // In an assignment, the right side may run first.
    !/ \? | && | \|\| |^:.* = /.test(text) &&
    holesIn(before).every((other) => other < hole) &&
    holesIn(after[0]).every((other) => other > hole)
  );
}

/** Fills in a template, which may repeat, skip or reorder its holes. */
export function fill(context: Context, texts: Texts, operands: readonly Operand[]): Expression {
  const all = Object.values(texts);
  const args = inOrder(context, operands, (source, index) => {
    const isRepeated = all.some((text) => text.split(`$${index + 1}`).length > 2);
    if (isRepeated) return !isRepeatable(source, context);
    return !all.every((text) => keepsTurn(text, index + 1)) && hasEffects(source, context);
  });
  return all.every((text) => text === '$1') ? args[0] : template(texts, args);
}

export function operate(
  context: Context,
  operation: Operation,
  ...operands: Operand[]
): Expression {
  return fill(context, textsOf(operation, context), operands);
}

/** The node's value, in a form that may be written more than once. */
export function stable(context: Context, node: ts.Expression, stem?: string): Expression {
  const isLong = (part: ts.Node): boolean =>
    ts.isCallOrNewExpression(part) ||
    ts.isArrayLiteralExpression(part) ||
    ts.isObjectLiteralExpression(part) ||
    ts.isConditionalExpression(part) ||
    ts.isOptionalChain(part) ||
    (ts.isElementAccessExpression(part) && traitsOf(part, context).absent);
  const value = context.lower(node);
  if (isRepeatable(node, context) && !contains(node, isLong)) return value;
  return hold(context, value, vim9TypeOf(node, context), stem);
}
