import ts from 'typescript';
import { type Expression, type Operator, concatenate, literal, template } from './ast';
import { checkNotNegated, lowerCall } from './calls';
import type { Constant, Context, Visitors } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { changesBase, clash } from './effects';
import { lowerFallback } from './fallbacks';
import { logical, negate } from './logic';
import {
  checkSpelling,
  declarationOf,
  isCaughtError,
  modulePath,
  resolveName,
  spelling,
} from './names';
import { categoriesOf, categorise, categoryOf, isFromVim, vim9Type, vim9TypeOf } from './types';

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
  [Kind.PlusEqualsToken]: refusals.statementOnly,
  [Kind.MinusEqualsToken]: refusals.statementOnly,
  [Kind.InKeyword]: refusals.computedKey,
  [Kind.InstanceOfKeyword]: refusals.typeTest,
};

export function lowerCondition(node: ts.Expression, context: Context): Expression {
  if (categoryOf(node, context) !== 'bool') refuse(node, refusals.condition);
  return lowerExpression(node, context);
}

export function checkPrintable(node: ts.Node, type: ts.Type, context: Context): void {
  if (isCaughtError(node, context) || type.flags & ts.TypeFlags.Never) return;
  const prints = categoriesOf(type, context).every((each) => ['string', 'number'].includes(each));
  if (!prints && !isFromVim(type, context)) refuse(node, refusals.interpolation);
}

/** Joins strings and numbers. */
export function lowerText(parts: (Expression | ts.Expression)[], context: Context): Expression {
  const lowered = parts.map((part): Expression => {
    if (!('parent' in part)) return part;
    checkPrintable(part, context.checker.getTypeAtLocation(part), context);
    return lowerExpression(part, context);
  });
  const filled = lowered.filter((part) => part.kind !== 'literal' || part.value !== '');
  return (filled.length > 1 ? filled : [literal(''), ...filled]).reduce(concatenate);
}

function misuseOf(operator: Operator): string {
  if (operator === '==' || operator === '!=') return refusals.equality;
  return /[<>]/.test(operator) ? refusals.ordering : refusals.mixedOperands;
}

function lowerBinary(node: ts.BinaryExpression, context: Context): Expression {
  const token = node.operatorToken;
  if (token.kind === Kind.QuestionQuestionToken) return lowerFallback(node, context);
  const operator =
    OPERATORS[token.kind] ??
    refuse(token, REFUSED_OPERATORS[token.kind] ?? refusals.syntax(token.getText()));
  if (operator === '&&' || operator === '||') {
    return logical(
      operator,
      lowerCondition(node.left, context),
      lowerCondition(node.right, context),
    );
  }
  const [left, right] = [node.left, node.right].map((side) => lowerExpression(side, context));
  const category = categoryOf(node.left, context);
  const strings = category === 'string';
  const fits = category === 'number' || (strings && ['==', '!=', '+'].includes(operator));
  if (!fits || category !== categoryOf(node.right, context)) refuse(node, misuseOf(operator));
  // At the top of a module, Lua reads a variable only when it applies the operator.
  const isOutside = !ts.findAncestor(node, ts.isFunctionDeclaration);
  if (isOutside && ts.isIdentifier(node.left) && clash(node.left, node.right, context)) {
    refuse(node.left, refusals.order);
  }
  if (strings && operator === '+') return concatenate(left, right);
  return { kind: 'binary', operator, left, right, strings };
}

function lowerProperty(node: ts.PropertyAccessExpression, context: Context): Expression {
  if (node.questionDotToken) refuse(node, refusals.nothing);
  const key = node.name.text;
  if (/\W/.test(key)) refuse(node.name, refusals.spelling);
  const field = context.checker.getSymbolAtLocation(node.name);
  const isOptional = field && field.flags & ts.SymbolFlags.Optional;
  if (isOptional && context.isPortable(context.module)) refuse(node, refusals.nothing);
  if (ts.isIdentifier(node.expression)) {
    const scope = spelling(declarationOf(node.expression, context), 'vim');
    if (scope !== undefined) return { kind: 'name', name: { scope: 'native', text: scope + key } };
  }
  const owner = lowerExpression(node.expression, context);
  const category = categoryOf(node.expression, context);
  if (category === 'object') {
    // A key that only an index signature allows may be missing.
    const isNamed = context.checker.getTypeAtLocation(node.expression).getProperty(key);
    if (!isNamed && context.isPortable(context.module)) refuse(node, refusals.computedKey);
    return { kind: 'member', owner, key };
  }
  if (category === 'any' && context.isPortable(context.module)) refuse(node, refusals.receiver);
  if (key !== 'length') refuse(node.name, refusals.method(key));
  return template(category === 'string' ? 'strlen($1)' : 'len($1)', [owner]);
}

function lowerField(node: ts.Expression, context: Context): Expression {
  const value = lowerExpression(node, context);
  const isNew = !ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node);
  const declared = context.checker.getContextualType(node);
  if (!isNew || !declared || !['list', 'map'].includes(categoryOf(node, context))) return value;
  return { kind: 'typed', type: vim9Type(declared, context), value };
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
    if (ts.isIdentifier(field.name)) checkSpelling(field.name);
    if (ts.isStringLiteral(field.name)) checkAscii(field.name);
    return [field.name.text, lowerField(field.initializer, context)];
  });
  const own: Expression = { kind: 'dictionary', entries };
  if (!base) return own;
  // Vim9 lets only a dictionary of anything take a field of another type.
  const keepsType = vim9TypeOf(base, context) === vim9TypeOf(node, context);
  return template(
    'extend(copy($1), $2)',
    [lowerExpression(base, context), own],
    keepsType && !changesBase(node, context) ? 'extendnew($1, $2)' : 'extend(extend({}, $1), $2)',
  );
}

function lowerMap(node: ts.NewExpression, context: Context): Expression {
  if (categoryOf(node, context) !== 'map') refuse(node, refusals.construction);
  const expected = context.checker.getContextualType(node);
  const made =
    expected?.symbol?.name === 'Map' ? expected : context.checker.getTypeAtLocation(node);
  const [keyType] = context.checker.getTypeArguments(made as ts.TypeReference);
  const isTyped = keyType && !(keyType.flags & ts.TypeFlags.Any);
  if (isTyped && !['string', 'number'].includes(categorise(keyType, context.checker))) {
    refuse(node, refusals.mapKey);
  }
  const keys = new Set<string>();
  const [pairs] = node.arguments ?? [];
  if (pairs && !ts.isArrayLiteralExpression(pairs)) refuse(pairs, refusals.mapEntries);
  const entries = (pairs?.elements ?? []).map((pair): [string, Expression] => {
    if (!ts.isArrayLiteralExpression(pair)) refuse(pair, refusals.mapEntries);
    const [key, value] = pair.elements;
    if (!ts.isStringLiteral(key)) refuse(key, refusals.mapEntries);
    if (keys.has(key.text)) refuse(key, refusals.duplicateKey);
    keys.add(key.text);
    checkAscii(key);
    return [key.text, lowerExpression(value, context)];
  });
  return { kind: 'dictionary', entries };
}

/** typescript-to-lua writes other characters as UTF-8, where Node sees one Latin-1 byte. */
function checkAscii(node: ts.LiteralLikeNode): void {
  if (/[^\n\t\r\f -~]/.test(node.text)) refuse(node, refusals.nonAscii);
}

function lowerString(node: ts.LiteralLikeNode): Expression {
  checkAscii(node);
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
    Number.isSafeInteger(Number(node.text))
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
    const isBuilt = /(^|\/)constants$/.test(modulePath(declaration.getSourceFile(), context.root));
    if (isBuilt && Object.hasOwn(context.constants, node.text))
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
    if (node.questionDotToken) refuse(node, refusals.nothing);
    const category = categoryOf(node.expression, context);
    if (category === 'string') refuse(node, refusals.stringIndex);
    if (category !== 'list') refuse(node, refusals.computedKey);
    if (categoryOf(node.argumentExpression, context) !== 'number')
      refuse(node, refusals.computedKey);
    checkNotNegated(node.argumentExpression);
    const owner = lowerExpression(node.expression, context);
    return { kind: 'index', owner, index: lowerExpression(node.argumentExpression, context) };
  },
  [Kind.CallExpression]: (node, context) => {
    const { parent } = node;
    const isUsed =
      !ts.isExpressionStatement(parent) &&
      !ts.isForStatement(parent) &&
      !ts.isReturnStatement(parent);
    const isVoid = context.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Void;
    if (isUsed && isVoid) refuse(node, refusals.voidValue);
    return lowerCall(node, context);
  },
  [Kind.PrefixUnaryExpression]: (node, context) => {
    if (node.operator === Kind.ExclamationToken) {
      return negate(lowerCondition(node.operand, context));
    }
    if (node.operator !== Kind.MinusToken) refuseSyntax(node);
    if (categoryOf(node.operand, context) !== 'number') refuse(node, refusals.mixedOperands);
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
