/** The patterns and texts that the build can work out from the source. */
import ts from 'typescript';
import {
  type Checked,
  builtInName,
  findDeclaration,
  functionOf,
  isConstant,
} from '../analysis/declarations';
import { isMethodCall, operatorOf, unwrapped } from '../analysis/syntax';
import { refusals, refuse } from '../diagnostics';
import { Untranslatable } from './characters';
import { type Translation, translate } from './translate';

export interface Evident {
  flags: string;
  /** Absent for a vimPattern(), which is put together at run time. */
  source?: string;
  /**
   * The escaped texts that are put in at run time, each where the source has a `HOLE`. With such a
   * list, even an empty one, the source only describes the pattern.
   */
  holes?: ts.Expression[];
}

/** The expression itself, or the one that a constant was given. */
export function origin(expression: ts.Expression, context: Checked): ts.Expression {
  const node = unwrapped(expression);
  const declaration = findDeclaration(node, context);
  const value = declaration && isConstant(declaration) ? declaration.initializer : undefined;
  return value ? origin(value, context) : node;
}

export function isRaw(node: ts.Node): node is ts.TaggedTemplateExpression {
  return ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'String.raw';
}

/** The texts of a template literal, and the expressions between them. */
export function partsOf(
  node: ts.TemplateLiteral | ts.TaggedTemplateExpression,
): (string | ts.Expression)[] {
  const template = isRaw(node) ? node.template : (node as ts.TemplateLiteral);
  const textOf = ({ text, rawText }: ts.TemplateLiteralLikeNode): string =>
    isRaw(node) ? (rawText ?? text) : text;
  if (!ts.isTemplateExpression(template)) return [textOf(template)];
  const spans = template.templateSpans.flatMap((span) => [span.expression, textOf(span.literal)]);
  return [textOf(template.head), ...spans];
}

export function evidentText(expression: ts.Expression, context: Checked): string | undefined {
  const node = origin(expression, context);
  const joined = (parts: (string | ts.Expression)[]): string | undefined => {
    const texts = parts.map((part) =>
      typeof part === 'string' ? part : evidentText(part, context),
    );
    return texts.includes(undefined) ? undefined : texts.join('');
  };
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isTemplateLiteral(node) || isRaw(node)) return joined(partsOf(node));
  if (ts.isBinaryExpression(node) && operatorOf(node) === '+')
    return joined([node.left, node.right]);
  const isSource = ts.isPropertyAccessExpression(node) && node.name.text === 'source';
  const pattern = isSource ? evidentPattern(node.expression, context) : undefined;
  return pattern?.holes ? undefined : pattern?.source;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** Like any text, it may be empty or long; and its translation can be found again. */
const HOLE = '(?:\x01)*';
export const TRANSLATED_HOLE = '%(\x01)*';

/** Whether it is `text.replace(/[…]/g, '\\$&')` of all special signs, or a call that returns that. */
function isEscaped(expression: ts.Expression, context: Checked): boolean {
  const node = origin(expression, context);
  if (!isMethodCall(node, 'replace', 'replaceAll')) {
    const body = ts.isCallExpression(node) ? functionOf(node.expression, context)?.body : undefined;
    const first = body && ts.isBlock(body) ? body.statements.at(0) : body;
    const result = first && ts.isReturnStatement(first) ? first.expression : first;
    return (
      !!result && ts.isExpression(result) && isMethodCall(result) && isEscaped(result, context)
    );
  }
  const [sought, by] = node.arguments;
  const { source = '', flags } = evidentPattern(sought, context) ?? {};
  if (
    flags !== 'g' ||
    !/^\[(?:\\.|[^\\\]])*\]$/.test(source) ||
    evidentText(by, context) !== '\\$&'
  )
    return false;
  const signs = new RegExp(source);
  return [...'\\^$.*+?()[{|'].every((sign) => signs.test(sign)) && !signs.test(LETTERS);
}

/** The texts that the build can see, and the expressions between them. */
function piecesOf(node: ts.Expression, context: Checked): (string | ts.Expression)[] {
  const text = evidentText(node, context);
  if (text !== undefined) return [text];
  const isSum = ts.isBinaryExpression(node) && operatorOf(node) === '+';
  const parts = isSum
    ? [node.left, node.right]
    : ts.isTemplateLiteral(node) || isRaw(node)
      ? partsOf(node)
      : undefined;
  return (
    parts?.flatMap((part) => (typeof part === 'string' ? part : piecesOf(part, context))) ?? [node]
  );
}

/** A choice between patterns is described by one that matches all that either does. */
function eitherOf(node: ts.ConditionalExpression, context: Checked): Evident | undefined {
  const [one, other] = [node.whenTrue, node.whenFalse].map((each) => evidentPattern(each, context));
  if (!one?.source || !other?.source || one.flags !== other.flags) return undefined;
  const source = `${one.source}|${other.source}`;
  return translateAt(node, { ...one, source }).groups.length === 0
    ? { ...one, source, holes: [] }
    : undefined;
}

export function evidentPattern(expression: ts.Expression, context: Checked): Evident | undefined {
  const node = origin(expression, context);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf('/');
    return { source: node.text.slice(1, end), flags: node.text.slice(end + 1) };
  }
  if (ts.isConditionalExpression(node)) return eitherOf(node, context);
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return undefined;
  const [text, given] = node.arguments ?? [];
  const flags = given ? evidentText(given, context) : '';
  if (!text || flags === undefined) return undefined;
  if (node.expression.getText() === 'vimPattern') return { flags };
  if (builtInName(node.expression, context) !== 'RegExp') return undefined;
  const pieces = piecesOf(text, context);
  const holes = pieces.filter((piece) => typeof piece !== 'string');
  const source = pieces.map((piece) => (typeof piece === 'string' ? piece : HOLE)).join('');
  // A text could complete a count, or an escape such as `\x41`.
  const isOpen = source
    .split(HOLE)
    .slice(0, -1)
    .some((before) => /(?<!\\)\{[\d,]*$|\\[\dcux]\w{0,3}$/.test(before));
  if (isOpen || !holes.every((hole) => isEscaped(hole, context))) return undefined;
  return { source, flags, holes: holes.length > 0 ? holes : undefined };
}

/** Translates a pattern, or refuses the node that it came from. */
export function translateAt(
  node: ts.Node,
  { source, flags }: Evident,
  witnessed = false,
): Translation {
  try {
    return translate(source ?? refuse(node, refusals.unseenPattern), flags, witnessed);
  } catch (error) {
    if (error instanceof Untranslatable) refuse(node, refusals.pattern(error.message));
    throw error;
  }
}
