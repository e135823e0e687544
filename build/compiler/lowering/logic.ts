/** Builds `&&`, `||` and `!`. */
import { type Expression, type Operator, binary, literal, template } from './ast';
import { assign, capture, emit, variable, when } from './blocks';
import type { Context } from './context';

type Known = string | number | boolean;

const OPERATIONS: Partial<Record<Operator, (left: Known, right: Known) => Known>> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '+': (left, right) => Number(left) + Number(right),
  '-': (left, right) => Number(left) - Number(right),
  '*': (left, right) => Number(left) * Number(right),
  concat: (left, right) => `${left}${right}`,
};

/** The value that Vim9 works out as it compiles. */
function constantOf(node: Expression): Known | undefined {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'unary') {
    const value = constantOf(node.operand);
    if (value === undefined) return undefined;
    return node.operator === '!' ? !value : -value;
  }
  if (node.kind === 'ternary') {
    const test = constantOf(node.test);
    return test === undefined ? undefined : constantOf(test ? node.yes : node.no);
  }
  if (node.kind !== 'binary') return undefined;
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  if (left === undefined || right === undefined) return undefined;
  return OPERATIONS[node.operator]?.(left, right);
}

/** Vim 9.0 can miscompile these with a constant operand, and even crash. None is left in. */
function withoutConstants(operator: '&&' | '||', left: Expression, right: Expression): Expression {
  const decisive = operator === '||';
  const [first, second] = [constantOf(left), constantOf(right)];
  if (first !== undefined) return first === decisive ? literal(decisive) : right;
  if (second === undefined) return binary(operator, asTest(left), asTest(right));
  const result = literal(decisive);
  return second === decisive ? { kind: 'ternary', test: left, yes: result, no: result } : left;
}

/** In Vim the operands are booleans. Lua gives one of any two values. */
export function logical(
  context: Context,
  operator: '&&' | '||',
  left: Expression,
  lowerRight: () => Expression,
): Expression {
  const [before, right] = context.names.scoped(() => capture(context, lowerRight));
  if (before.length === 0)
    return (context.target === 'vim' ? withoutConstants : binary)(operator, left, right);
  const holds = variable(context, 'holds', 'bool', left);
  when(context, operator === '&&' ? holds : negate(holds), () => {
    emit(context, ...before);
    assign(context, holds, right);
  });
  return holds;
}

/** Some of Vim's functions give 1 for `true`, which `!!` mends. A test has no need of that. */
export function asTest(value: Expression): Expression {
  const isNot = (node: Expression): node is Expression & { kind: 'unary' } =>
    node.kind === 'unary' && node.operator === '!';
  return isNot(value) && isNot(value.operand) ? asTest(value.operand.operand) : value;
}

/** A template that is one comparison: what comes before its operator, that, and what comes after. */
export const COMPARISON = /^(\([^?&|]* )([=!~]=|[=!]~|[<>]=?|is|isnot)(#? \S+\))$/;

const OPPOSITES = new Map(
  ['== !=', '< >=', '<= >', '=~ !~', 'is isnot']
    .map((pair) => pair.split(' '))
    .flatMap(([one, other]) => [[one, other] as const, [other, one] as const]),
);

/** A comparison is turned round, which is shorter than `!(…)`. */
export function negate(value: Expression): Expression {
  const operand = asTest(value);
  if (operand.kind === 'binary' && OPPOSITES.has(operand.operator))
    return { ...operand, operator: OPPOSITES.get(operand.operator) as Operator };
  const texts = operand.kind === 'template' ? Object.entries(operand.texts) : [];
  if (operand.kind !== 'template' || !texts.every(([, text]) => COMPARISON.test(text)))
    return { kind: 'unary', operator: '!', operand };
  const turned = texts.map(([dialect, text]) => [
    dialect,
    text.replace(COMPARISON, (_, left: string, operator: string, right: string) => {
      const opposite = OPPOSITES.get(operator.replace('~=', '!='));
      return left + (dialect === 'lua' && opposite === '!=' ? '~=' : opposite) + right;
    }),
  ]);
  return template(Object.fromEntries(turned), operand.args);
}
