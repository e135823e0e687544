/** Builds `&&`, `||` and `!`. */
import { type Expression, type Operator, COMPARING_TEMPLATE, literal, template } from './ast';

type Value = string | number | boolean;

const OPERATIONS: Partial<Record<Operator, (left: Value, right: Value) => Value>> = {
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
function constantOf(node: Expression): Value | undefined {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'template') {
    return ['true', 'false'].includes(node.vim9) ? node.vim9 === 'true' : undefined;
  }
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
export function logical(operator: '&&' | '||', left: Expression, right: Expression): Expression {
  const decisive = operator === '||';
  const [first, second] = [constantOf(left), constantOf(right)];
  const choose = (test: Expression, yes: boolean, no: boolean): Expression => ({
    kind: 'ternary',
    test,
    yes: literal(yes),
    no: literal(no),
  });
  // One of Vim's own functions may give 1, which the operator would have made `true`.
  const alone = (operand: Expression): Expression =>
    operand.kind === 'template' ? choose(operand, true, false) : operand;
  if (first !== undefined) return first === decisive ? literal(decisive) : alone(right);
  if (second !== undefined)
    return second === decisive ? choose(left, decisive, decisive) : alone(left);
  return { kind: 'binary', operator, left, right, strings: false };
}

const OPPOSITES: Record<string, Operator | undefined> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/** A comparison is turned round, which is shorter than `!(…)`. */
export function negate(operand: Expression): Expression {
  if (operand.kind === 'binary') {
    const operator = OPPOSITES[operand.operator];
    if (operator) return { ...operand, operator };
  }
  if (operand.kind === 'template' && operand.legacy === operand.vim9) {
    const [, left, operator, right] = COMPARING_TEMPLATE.exec(operand.legacy) ?? [];
    if (operator) return template(`${left}${OPPOSITES[operator]}${right}`, operand.args);
  }
  return { kind: 'unary', operator: '!', operand };
}
