/** From lowered code to typescript-to-lua's own tree. */
import lua from 'typescript-to-lua';
import type { Expression, Operator, Statement } from '../lowering/ast';
import { createTemplate } from './printer';

const Kind = lua.SyntaxKind;

const OPERATORS: Record<Operator, lua.BinaryOperator> = {
  '||': Kind.OrOperator,
  '&&': Kind.AndOperator,
  '==': Kind.EqualityOperator,
  '!=': Kind.InequalityOperator,
  '<': Kind.LessThanOperator,
  '<=': Kind.LessEqualOperator,
  '>': Kind.GreaterThanOperator,
  '>=': Kind.GreaterEqualOperator,
  '+': Kind.AdditionOperator,
  '-': Kind.SubtractionOperator,
  '*': Kind.MultiplicationOperator,
  concat: Kind.ConcatOperator,
};

function operation(
  left: lua.Expression,
  operator: Operator,
  right: lua.Expression,
): lua.Expression {
  return lua.createBinaryExpression(left, right, OPERATORS[operator]);
}

function joinedParts(node: Expression): Expression[] {
  const joins = node.kind === 'binary' && node.operator === 'concat';
  return joins ? [...joinedParts(node.left), ...joinedParts(node.right)] : [node];
}

/** Lua counts from 1. */
function position(index: Expression): lua.Expression {
  if (index.kind === 'literal') return lua.createNumericLiteral(Number(index.value) + 1);
  const isPrevious =
    index.kind === 'binary' &&
    index.operator === '-' &&
    index.right.kind === 'literal' &&
    index.right.value === 1;
  return isPrevious ? toLua(index.left) : operation(toLua(index), '+', lua.createNumericLiteral(1));
}

function literalOf(value: string | number | boolean | undefined): lua.Expression {
  if (value === undefined) return lua.createNilLiteral();
  if (typeof value === 'string') return lua.createStringLiteral(value);
  if (typeof value === 'boolean') return lua.createBooleanLiteral(value);
  const magnitude = lua.createNumericLiteral(Math.abs(value));
  return value < 0 ? lua.createUnaryExpression(magnitude, Kind.NegationOperator) : magnitude;
}

export function toLua(node: Expression): lua.Expression {
  switch (node.kind) {
    case 'lua':
      return node.node;
    case 'literal':
      return literalOf(node.value);
    case 'name':
    case 'reference':
      return lua.createIdentifier(node.name.text);
    case 'list':
      return lua.createTableExpression(
        node.items.map((item) => lua.createTableFieldExpression(toLua(item))),
      );
    case 'dictionary':
      return lua.createTableExpression(
        node.entries.map(([key, value]) =>
          lua.createTableFieldExpression(toLua(value), literalOf(key)),
        ),
      );
    case 'member':
      return lua.createTableIndexExpression(toLua(node.owner), lua.createStringLiteral(node.key));
    case 'index':
      return lua.createTableIndexExpression(
        toLua(node.owner),
        (node.inList ? position : toLua)(node.index),
      );
    case 'call':
      return lua.createCallExpression(toLua(node.callee), node.args.map(toLua));
    case 'unary': {
      const operand = toLua(node.operand);
      if (node.operator === '!') return lua.createUnaryExpression(operand, Kind.NotOperator);
      // Two minus signs in a row would start a comment.
      const safe = lua.isUnaryExpression(operand)
        ? lua.createParenthesizedExpression(operand)
        : operand;
      return lua.createUnaryExpression(safe, Kind.NegationOperator);
    }
    case 'binary':
      if (node.operator !== 'concat')
        return operation(toLua(node.left), node.operator, toLua(node.right));
      // Joined from the right, the parts make one string and none in between.
      return joinedParts(node)
        .map(toLua)
        .reduceRight((right, left) => operation(left, 'concat', right));
    case 'ternary':
      return operation(operation(toLua(node.test), '&&', toLua(node.yes)), '||', toLua(node.no));
    case 'lambda':
      return lua.createFunctionExpression(
        lua.createBlock([lua.createReturnStatement([toLua(node.value)])]),
        node.parameters.map(({ text }) => lua.createIdentifier(text)),
        undefined,
        lua.NodeFlags.Inline,
      );
    case 'typed':
      return toLua(node.value);
    case 'template':
      return createTemplate(node.texts.lua ?? '', node.args.map(toLua));
  }
}

function blockOf(body: Statement[]): lua.Block {
  return lua.createBlock(statementsToLua(body));
}

function ifToLua({ test, yes, no }: Extract<Statement, { kind: 'if' }>): lua.IfStatement {
  const [next, ...others] = no;
  const otherwise =
    next?.kind === 'if' && others.length === 0 ? ifToLua(next) : next && blockOf(no);
  return lua.createIfStatement(toLua(test), blockOf(yes), otherwise);
}

function statementToLua(node: Statement): lua.Statement | lua.Statement[] {
  switch (node.kind) {
    case 'lua':
      return node.nodes;
    case 'declare':
      return lua.createVariableDeclarationStatement(
        lua.createIdentifier(node.name.text),
        node.value && toLua(node.value),
      );
    case 'assign': {
      const [target, value] = [toLua(node.target), toLua(node.value)];
      const whole = node.change ? operation(target, node.change, value) : value;
      return lua.createAssignmentStatement(target as lua.AssignmentLeftHandSideExpression, whole);
    }
    case 'evaluate':
      return lua.createExpressionStatement(toLua(node.value));
    case 'if':
      return ifToLua(node);
    case 'while':
      return lua.createWhileStatement(blockOf(node.body), toLua(node.test));
    case 'for': {
      const items = lua.createCallExpression(lua.createIdentifier('ipairs'), [toLua(node.list)]);
      const names = [
        lua.createAnonymousIdentifier(),
        lua.createIdentifier(node.variables[0].name.text),
      ];
      return lua.createForInStatement(blockOf(node.body), names, [items]);
    }
    case 'block': {
      const body = statementsToLua(node.body);
      const needsScope = body.some((each) => lua.isVariableDeclarationStatement(each));
      return needsScope ? lua.createDoStatement(body) : body;
    }
    default:
      if (node.kind === 'jump' && node.word === 'break') return lua.createBreakStatement();
      throw new Error(`A statement of the kind ${node.kind} was left for Lua`);
  }
}

export function statementsToLua(body: Statement[]): lua.Statement[] {
  return body.flatMap(statementToLua);
}
