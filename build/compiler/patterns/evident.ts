/** The patterns and texts that the build can work out from the source. */
import ts from 'typescript';
import { type Checked, builtInName, findDeclaration, isConstant } from '../analysis/declarations';
import { operatorOf, unwrapped } from '../analysis/syntax';
import { refusals, refuse } from '../diagnostics';
import { Untranslatable } from './characters';
import { type Translation, translate } from './translate';

export interface Evident {
  flags: string;
  /** Absent for a vimPattern(), which is put together at run time. */
  source?: string;
}

/** The expression itself, or the one that a constant was given. */
function origin(expression: ts.Expression, context: Checked): ts.Expression {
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
  return isSource ? evidentPattern(node.expression, context)?.source : undefined;
}

export function evidentPattern(expression: ts.Expression, context: Checked): Evident | undefined {
  const node = origin(expression, context);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf('/');
    return { source: node.text.slice(1, end), flags: node.text.slice(end + 1) };
  }
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return undefined;
  const [text, given] = node.arguments ?? [];
  const flags = given ? evidentText(given, context) : '';
  if (!text || flags === undefined) return undefined;
  if (node.expression.getText() === 'vimPattern') return { flags };
  if (builtInName(node.expression, context) !== 'RegExp') return undefined;
  const source = evidentText(text, context);
  return source === undefined ? undefined : { source, flags };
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
