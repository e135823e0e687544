import ts from 'typescript';
import { builtInName, findDeclaration, isCaughtError, symbolOf } from '../analysis/declarations';
import {
  type Access,
  ERRORS,
  assignedBy,
  isBound,
  isCounting,
  operatorOf,
} from '../analysis/syntax';
import { categoryOf, isOnly, traitsOf, typeOf } from '../analysis/types';
import { refusals, refuse, refuseSyntax } from '../diagnostics';
import { isRaw, partsOf } from '../patterns/evident';
import { calculate } from './arithmetic';
import { lowerAssignment, lowerCount } from './assignments';
import { type Expression, ABSENT, binary, isCommand, literal } from './ast';
import { evaluate } from './blocks';
import { lowerCall } from './calls';
import { lowerCollection } from './collections';
import { lowerChoice, lowerEquality, lowerLogical, lowerTruth } from './conditions';
import type { Context, Visitors } from './context';
import { CONVERSIONS } from './functions';
import { lowerItems } from './lists';
import { negate } from './logic';
import { isMatchExtra } from './match-extras';
import { lowerPattern } from './matching';
import { INFINITY } from './numbers';
import { inOrder, operate } from './operands';
import {
  lowerChain,
  lowerFallback,
  lowerLookup,
  lowerPlace,
  recordKey,
  untestedBase,
} from './reading';
import { lowerRecord } from './records';
import { lowerString, lowerText } from './text';
import { lowerTypeOf } from './type-tests';
import { described, fromItem, known } from './values';

const Kind = ts.SyntaxKind;

function lowerErrorTest(node: ts.BinaryExpression, context: Context): Expression {
  const name = builtInName(node.right, context) ?? '';
  if (!isCaughtError(node.left, context) || !ERRORS.includes(name)) refuse(node, refusals.typeTest);
  return (name === 'Error' ? ERRORS : [name])
    .map((each) => operate(context, 'string.startsWith/1', node.left, literal(`${each}: `)))
    .reduce((one, other) => binary('||', one, other));
}

function lowerBinary(node: ts.BinaryExpression, context: Context): Expression {
  const { left, right } = node;
  const operator = operatorOf(node) ?? '';
  if (assignedBy(node)) return lowerAssignment(node, context);
  if (/^[=!]==?$/.test(operator)) return lowerEquality(node, context);
  switch (operator) {
    case '??':
      return lowerFallback(node, context);
    case '&&':
    case '||':
      return lowerLogical(node, context);
    case 'in':
      if (categoryOf(right, context) !== 'record') refuse(right, refusals.receiver);
      return negate(negate(operate(context, 'key in', recordKey(left, context), right)));
    case 'instanceof':
      return lowerErrorTest(node, context);
  }
  const [one, other] = inOrder(context, [left, right]);
  return calculate(
    operator,
    described(left, one, context),
    described(right, other, context),
    context,
  );
}

function lowerPrefix(node: ts.PrefixUnaryExpression, context: Context): Expression {
  const { operator, operand } = node;
  if (operator === Kind.ExclamationToken) return negate(lowerTruth(operand, context));
  if (operator === Kind.PlusToken && CONVERSIONS.Number)
    return CONVERSIONS.Number[1](known(operand, context), context);
  if (operator !== Kind.MinusToken)
    return isCounting(node) ? lowerCount(node, true, context) : refuseSyntax(node);
  if (!isOnly(traitsOf(operand, context), 'number')) refuse(node, refusals.operands);
  return { kind: 'unary', operator: '-', operand: context.lower(operand) };
}

function lowerNew(node: ts.NewExpression, context: Context): Expression {
  const name = builtInName(node.expression, context);
  if (name === 'Map' || name === 'Set') return lowerCollection(node, context);
  if (name === 'RegExp') return lowerPattern(node, context);
  if (
    !name ||
    !ERRORS.includes(name) ||
    !ts.isThrowStatement(node.parent) ||
    node.arguments?.length !== 1
  )
    refuse(node, refusals.construction);
  return lowerText([`${name}: `, node.arguments[0]], node, context);
}

function lowerAccess(node: Access, context: Context): Expression {
  const constant = context.checker.getConstantValue(node) ?? enumValue(node, context);
  if (constant !== undefined) return literal(constant);
  if (node.getText() === 'Number.MAX_SAFE_INTEGER') return literal(Number.MAX_SAFE_INTEGER);
  const isForeign = builtInName(node.expression, context) ?? isBuiltInField(node, context);
  if (isForeign && !isMatchExtra(node, context))
    refuse(node, refusals.method(node.getText().replace(/.*\./s, '')));
  const value = lowerLookup(node, context) ?? lowerPlace(node, context);
  return ts.isElementAccessExpression(node) ? fromItem(value, node.expression, context) : value;
}

function enumValue(node: Access, context: Context): string | number | undefined {
  const member = symbolOf(node, context)?.valueDeclaration;
  return member && ts.isEnumMember(member) ? context.checker.getConstantValue(member) : undefined;
}

/** Such as a match's `index`, or a method that is not called. */
function isBuiltInField(node: Access, context: Context): boolean {
  if (!ts.isPropertyAccessExpression(node) || /^(length|size|message|name)$/.test(node.name.text))
    return false;
  const field = symbolOf(node.name, context)?.valueDeclaration;
  return field !== undefined && context.program.isSourceFileDefaultLibrary(field.getSourceFile());
}

function lowerUsedCall(node: ts.CallExpression, context: Context): Expression {
  const value = lowerCall(node, true, context);
  const isVoid = typeOf(node, context).flags & ts.TypeFlags.Void;
  if (!isVoid && !isCommand(value)) return value;
  if (context.target === 'vim') refuse(node, isVoid ? refusals.voidValue : refusals.statementOnly);
  // Vim has shown that nothing uses it: it is what a function of no value returns.
  evaluate(context, value);
  return ABSENT;
}

const inner = ({ expression }: { expression: ts.Expression }, context: Context): Expression =>
  context.lower(expression);

type Shared =
  | ts.NumericLiteral
  | ts.StringLiteral
  | ts.NoSubstitutionTemplateLiteral
  | ts.TemplateExpression
  | ts.TaggedTemplateExpression
  | ts.RegularExpressionLiteral
  | ts.TrueLiteral
  | ts.FalseLiteral
  | ts.NullLiteral
  | ts.ParenthesizedExpression
  | ts.AsExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression
  | ts.ArrayLiteralExpression
  | ts.ObjectLiteralExpression
  | ts.NewExpression
  | Access
  | ts.CallExpression
  | ts.PrefixUnaryExpression
  | ts.PostfixUnaryExpression
  | ts.TypeOfExpression
  | ts.BinaryExpression
  | ts.ConditionalExpression;

const visitors: Visitors<Shared, Expression> = {
  [Kind.NumericLiteral]: (node) =>
    Number.isSafeInteger(Number(node.text))
      ? literal(Number(node.text))
      : refuse(node, refusals.fraction),
  [Kind.StringLiteral]: (node) => lowerString(node.text, node),
  [Kind.NoSubstitutionTemplateLiteral]: (node) => lowerString(node.text, node),
  [Kind.TemplateExpression]: (node, context) => lowerText(partsOf(node), node, context),
  [Kind.TaggedTemplateExpression]: (node, context) =>
    isRaw(node) ? lowerText(partsOf(node), node, context) : refuseSyntax(node),
  [Kind.RegularExpressionLiteral]: lowerPattern,
  [Kind.TrueKeyword]: () => literal(true),
  [Kind.FalseKeyword]: () => literal(false),
  [Kind.NullKeyword]: () => ABSENT,
  [Kind.ParenthesizedExpression]: inner,
  [Kind.AsExpression]: inner,
  [Kind.SatisfiesExpression]: inner,
  [Kind.NonNullExpression]: inner,
  [Kind.ArrayLiteralExpression]: (node, context) => lowerItems(node.elements, context),
  [Kind.ObjectLiteralExpression]: lowerRecord,
  [Kind.NewExpression]: lowerNew,
  [Kind.PropertyAccessExpression]: lowerAccess,
  [Kind.ElementAccessExpression]: lowerAccess,
  [Kind.CallExpression]: lowerUsedCall,
  [Kind.PrefixUnaryExpression]: lowerPrefix,
  [Kind.PostfixUnaryExpression]: (node, context) => lowerCount(node, true, context),
  [Kind.TypeOfExpression]: lowerTypeOf,
  [Kind.BinaryExpression]: lowerBinary,
  [Kind.ConditionalExpression]: lowerChoice,
};

export const EXPRESSION_KINDS = Object.keys(visitors).map(Number);

/** The value that a node is known to stand for, if it has one. */
export function knownValue(node: ts.Expression, context: Context): Expression | undefined {
  if (ts.isIdentifier(node) && node.text === 'undefined') return ABSENT;
  if (ts.isIdentifier(node) && node.text === 'Infinity' && isBound(node)) return INFINITY;
  return context.known.get(node) ?? context.known.get(findDeclaration(node, context) ?? node);
}

/** Lowers any expression but an identifier, which each target names in its own way. */
export function lowerExpression(node: ts.Expression, context: Context): Expression {
  const base = untestedBase(node, context);
  if (base) return lowerChain(node, base, context);
  const visit = visitors[node.kind as Shared['kind']] ?? refuseSyntax(node);
  return visit(node as never, context);
}
