import ts from 'typescript';
import { type Expression, type Operator, literal, template } from './ast';
import { checkPosition, hasEffects, lowerCall } from './calls';
import type { Constant, Context, Visitors } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { declarationOf, resolveName, spelling } from './names';
import { categoryOf, vim9Type } from './types';

const Kind = ts.SyntaxKind;

const OPERATORS: Partial<Record<ts.SyntaxKind, Operator>> = {
  [Kind.BarBarToken]: '||',
  [Kind.AmpersandAmpersandToken]: '&&',
  [Kind.EqualsEqualsEqualsToken]: '==',
  [Kind.ExclamationEqualsEqualsToken]: '!=',
  [Kind.LessThanToken]: '<',
  [Kind.LessThanEqualsToken]: '<=',
  [Kind.GreaterThanToken]: '>',
  [Kind.GreaterThanEqualsToken]: '>=',
  [Kind.PlusToken]: '+',
  [Kind.MinusToken]: '-',
  [Kind.AsteriskToken]: '*',
};

const REFUSED_OPERATORS: Partial<Record<ts.SyntaxKind, string>> = {
  [Kind.SlashToken]: refusals.division,
  [Kind.PercentToken]: refusals.division,
  [Kind.EqualsEqualsToken]: refusals.looseEquality,
  [Kind.ExclamationEqualsToken]: refusals.looseEquality,
  [Kind.EqualsToken]: refusals.statementOnly,
};

export function lowerCondition(node: ts.Expression, context: Context): Expression {
  if (categoryOf(node, context) !== 'bool') refuse(node, refusals.condition);
  return lowerExpression(node, context);
}

function concatenate(left: Expression, right: Expression): Expression {
  if (right.kind === 'literal') {
    if (left.kind === 'literal') return literal(`${left.value}${right.value}`);
    if (left.kind === 'binary' && left.operator === 'concat' && left.right.kind === 'literal') {
      return { ...left, right: concatenate(left.right, right) };
    }
  }
  return { kind: 'binary', operator: 'concat', left, right, strings: true };
}

/** Joins strings and numbers. A caught error counts as a string, since only strings are thrown. */
export function lowerText(parts: (Expression | ts.Expression)[], context: Context): Expression {
  const lowered = parts.map((part): Expression => {
    if (!('parent' in part)) return part;
    if (!['string', 'number', 'any'].includes(categoryOf(part, context))) {
      refuse(part, refusals.interpolation);
    }
    return lowerExpression(part, context);
  });
  const filled = lowered.filter((part) => part.kind !== 'literal' || part.value !== '');
  return (filled.length > 1 ? filled : [literal(''), ...filled]).reduce(concatenate);
}

function lowerFallback({ left, right }: ts.BinaryExpression, context: Context): Expression {
  const lower = (nodes: ts.Expression[]): Expression[] =>
    nodes.map((node) => lowerExpression(node, context));
  if (ts.isElementAccessExpression(left) && categoryOf(left.expression, context) === 'list') {
    const args = lower([left.expression, left.argumentExpression, right]);
    if (hasEffects(left.argumentExpression)) refuse(left, refusals.repeatedArgument);
    // Vim would count a negative index from the end.
    const literalIndex = ts.isNumericLiteral(left.argumentExpression);
    return template(literalIndex ? 'get($1, $2, $3)' : '($2 < 0 ? $3 : get($1, $2, $3))', args);
  }
  if (ts.isCallExpression(left) && ts.isPropertyAccessExpression(left.expression)) {
    const owner = left.expression.expression;
    if (categoryOf(owner, context) === 'map') {
      return template('get($1, $2, $3)', lower([owner, left.arguments[0], right]));
    }
  }
  return refuse(left, refusals.fallback);
}

function lowerBinary(node: ts.BinaryExpression, context: Context): Expression {
  const token = node.operatorToken;
  if (token.kind === Kind.QuestionQuestionToken) return lowerFallback(node, context);
  const operator =
    OPERATORS[token.kind] ??
    refuse(token, REFUSED_OPERATORS[token.kind] ?? refusals.syntax(token.getText()));
  const logical = operator === '&&' || operator === '||';
  const [left, right] = [node.left, node.right].map((side) =>
    (logical ? lowerCondition : lowerExpression)(side, context),
  );
  const category = categoryOf(node.left, context);
  const strings = category === 'string';
  if (!logical) {
    if (category !== categoryOf(node.right, context)) refuse(node, refusals.mixedOperands);
    const allowed = category === 'number' || (strings && ['==', '!=', '+'].includes(operator));
    if (!allowed) refuse(node, refusals.comparison);
  }
  const joins = strings && operator === '+';
  return { kind: 'binary', operator: joins ? 'concat' : operator, left, right, strings };
}

function lowerProperty(node: ts.PropertyAccessExpression, context: Context): Expression {
  if (node.questionDotToken) refuse(node, refusals.nothing);
  const key = node.name.text;
  if (ts.isIdentifier(node.expression)) {
    const scope = spelling(declarationOf(node.expression, context), 'vim');
    if (scope !== undefined) return { kind: 'name', name: { scope: 'native', text: scope + key } };
  }
  const owner = lowerExpression(node.expression, context);
  const category = categoryOf(node.expression, context);
  if (category === 'object') return { kind: 'member', owner, key };
  if (key !== 'length') refuse(node.name, refusals.method(key));
  return template(category === 'string' ? 'strlen($1)' : 'len($1)', [owner]);
}

function lowerField(node: ts.Expression, context: Context): Expression {
  const value = lowerExpression(node, context);
  const isNew = !ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node);
  const declared = context.checker.getContextualType(node);
  if (!isNew || !declared || !['list', 'map'].includes(categoryOf(node, context))) return value;
  return { kind: 'typed', type: vim9Type(declared, context.checker), value };
}

function lowerObject(node: ts.ObjectLiteralExpression, context: Context): Expression {
  const [first, ...rest] = node.properties;
  const base = first && ts.isSpreadAssignment(first) ? first.expression : undefined;
  const entries = (base ? rest : [...node.properties]).map((field): [string, Expression] => {
    if (ts.isShorthandPropertyAssignment(field)) {
      return [field.name.text, lowerExpression(field.name, context)];
    }
    if (!ts.isPropertyAssignment(field)) refuseSyntax(field);
    if (ts.isComputedPropertyName(field.name)) refuse(field, refusals.computedKey);
    return [field.name.text, lowerField(field.initializer, context)];
  });
  const own: Expression = { kind: 'dictionary', entries };
  if (!base) return own;
  return template(
    'extend(copy($1), $2)',
    [lowerExpression(base, context), own],
    'extendnew($1, $2)',
  );
}

function lowerMap(node: ts.NewExpression, context: Context): Expression {
  if (categoryOf(node, context) !== 'map') refuse(node, refusals.class);
  const [pairs] = node.arguments ?? [];
  if (pairs && !ts.isArrayLiteralExpression(pairs)) refuseSyntax(pairs);
  const entries = (pairs?.elements ?? []).map((pair): [string, Expression] => {
    if (!ts.isArrayLiteralExpression(pair)) refuseSyntax(pair);
    const [key, value] = pair.elements;
    if (!ts.isStringLiteral(key)) refuseSyntax(key);
    return [key.text, lowerExpression(value, context)];
  });
  return { kind: 'dictionary', entries };
}

function lowerString(node: ts.LiteralLikeNode): Expression {
  // typescript-to-lua writes other characters as UTF-8, where Node sees one Latin-1 byte.
  if (/[^\n\t\r\f -~]/.test(node.text)) refuse(node, refusals.nonAscii);
  return literal(node.text);
}

function lowerConstant(value: Constant): Expression {
  return Array.isArray(value) ? { kind: 'list', items: value.map(lowerConstant) } : literal(value);
}

type Supported =
  | ts.NumericLiteral
  | ts.StringLiteral
  | ts.NoSubstitutionTemplateLiteral
  | ts.TemplateExpression
  | ts.TrueLiteral
  | ts.FalseLiteral
  | ts.Identifier
  | ts.ParenthesizedExpression
  | ts.AsExpression
  | ts.ArrayLiteralExpression
  | ts.ObjectLiteralExpression
  | ts.NewExpression
  | ts.PropertyAccessExpression
  | ts.ElementAccessExpression
  | ts.CallExpression
  | ts.PrefixUnaryExpression
  | ts.BinaryExpression
  | ts.ConditionalExpression;

const visitors: Visitors<Supported, Expression> = {
  [Kind.NumericLiteral]: (node) =>
    Number.isInteger(Number(node.text))
      ? literal(Number(node.text))
      : refuse(node, refusals.fraction),
  [Kind.StringLiteral]: lowerString,
  [Kind.NoSubstitutionTemplateLiteral]: lowerString,
  [Kind.TemplateExpression]: ({ head, templateSpans }, context) =>
    lowerText(
      [
        lowerString(head),
        ...templateSpans.flatMap((span) => [span.expression, lowerString(span.literal)]),
      ],
      context,
    ),
  [Kind.TrueKeyword]: () => literal(true),
  [Kind.FalseKeyword]: () => literal(false),
  [Kind.Identifier]: (node, context) => {
    const declaration = declarationOf(node, context);
    if (ts.isFunctionDeclaration(declaration)) refuse(node, refusals.closure);
    if (Object.hasOwn(context.constants, node.text))
      return lowerConstant(context.constants[node.text]);
    const native = spelling(declaration, 'vim');
    if (native !== undefined) return template(native, [], spelling(declaration, 'vim9'));
    return { kind: 'name', name: resolveName(node, context) };
  },
  [Kind.ParenthesizedExpression]: (node, context) => lowerExpression(node.expression, context),
  [Kind.AsExpression]: (node, context) => lowerExpression(node.expression, context),
  [Kind.ArrayLiteralExpression]: (node, context) => ({
    kind: 'list',
    items: node.elements.map((item) => lowerExpression(item, context)),
  }),
  [Kind.ObjectLiteralExpression]: lowerObject,
  [Kind.NewExpression]: lowerMap,
  [Kind.PropertyAccessExpression]: lowerProperty,
  [Kind.ElementAccessExpression]: (node, context) => {
    const category = categoryOf(node.expression, context);
    if (category === 'string') refuse(node, refusals.stringIndex);
    if (category !== 'list') refuse(node, refusals.computedKey);
    checkPosition(node.argumentExpression);
    const owner = lowerExpression(node.expression, context);
    return { kind: 'index', owner, index: lowerExpression(node.argumentExpression, context) };
  },
  [Kind.CallExpression]: (node, context) => lowerCall(node, context),
  [Kind.PrefixUnaryExpression]: (node, context) => {
    if (node.operator === Kind.ExclamationToken) {
      return { kind: 'unary', operator: '!', operand: lowerCondition(node.operand, context) };
    }
    if (node.operator !== Kind.MinusToken) refuseSyntax(node);
    return { kind: 'unary', operator: '-', operand: lowerExpression(node.operand, context) };
  },
  [Kind.BinaryExpression]: lowerBinary,
  [Kind.ConditionalExpression]: (node, context) => ({
    kind: 'ternary',
    test: lowerCondition(node.condition, context),
    yes: lowerExpression(node.whenTrue, context),
    no: lowerExpression(node.whenFalse, context),
  }),
};

export function lowerExpression(node: ts.Expression, context: Context): Expression {
  const visit = visitors[node.kind as Supported['kind']] ?? refuseSyntax(node);
  return visit(node as never, context);
}
