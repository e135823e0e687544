/** String literals, and what joins strings. */
import type ts from 'typescript';
import { isOnly, traitsOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, concatenate, literal } from './ast';
import type { Context } from './context';
import { converted, inOrder } from './operands';
import { type Known, asText, known } from './values';

/** typescript-to-lua writes other characters as UTF-8, where Node sees one Latin-1 byte. */
export function lowerString(text: string, node: ts.Node): Expression {
  if (/[^\t-\r -~]/.test(text)) refuse(node, refusals.nonAscii);
  return literal(text);
}

export function joined(parts: Expression[]): Expression {
  const filled = parts.filter((part) => part.kind !== 'literal' || part.value !== '');
  return filled.length === 0 ? literal('') : filled.reduce(concatenate);
}

/** `String(value)`. */
export function toText(subject: Known, context: Context): Expression {
  const text = asText(subject, context);
  const isText = isOnly(subject, 'string') || text !== subject.value;
  return isText ? text : concatenate(literal(''), text);
}

export function lowerText(
  parts: (string | ts.Expression)[],
  whole: ts.Node,
  context: Context,
): Expression {
  const filled = parts.filter((part) => part !== '');
  const operands = filled.map((part) => {
    if (typeof part === 'string') return lowerString(part, whole);
    if (isOnly(traitsOf(part, context), 'string')) return part;
    const convert = filled.length === 1 ? toText : asText;
    return converted(part, () => convert(known(part, context), context));
  });
  const values = inOrder(context, operands);
  const isAlone = values.filter((each) => each.kind !== 'literal' || each.value !== '').length < 2;
  return isAlone && filled.length > 1 ? concatenate(literal(''), joined(values)) : joined(values);
}
