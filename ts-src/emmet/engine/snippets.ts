/** Fills in the variables of a snippet, and marks where its cursor goes. */
import { replaceAll } from '../../elements/engine/strings';
import { type CharSet, anyOf, indexOfAny } from '../../host/text';
import type { Dialect } from './dialect';
import { leading } from './text';

/** Marks in generated text, made of control characters so that no typed text is taken for one. */
export const CURSOR: string = '\f\r\f';
export const CHILD: string = '\f\t\r';

const SPECIAL: CharSet = anyOf('$\\|');

/** What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code. */
export function variableText(name: string, dialect: Dialect): string {
  if (name === 'cursor') return CURSOR;
  if (/^\d+(?::|$)/.test(name)) {
    const number = leading(name, '^\\d+:?');
    return CURSOR + name.slice(number.length);
  }
  return dialect.variables.get(name) ?? `\${${name}}`;
}

/** The `${name}` that a text starts with, or nothing. */
export function leadingVariable(text: string): string {
  return leading(text, '^\\$\\{%([A-Za-z_]+|\\d+%(:[^{}]*)?)\\}');
}

export function fillSnippet(snippet: string, dialect: Dialect): string {
  const pipes = (dialect.options.get('use_pipe_for_cursor') ?? '1') !== '0';
  let filled = '';
  let rest = snippet;
  for (let hit = indexOfAny(rest, SPECIAL, 0); hit >= 0; hit = indexOfAny(rest, SPECIAL, 0)) {
    filled += rest.slice(0, hit);
    rest = rest.slice(hit);
    const variable = leadingVariable(rest);
    const mark = variable === '' ? leading(rest, '^%(\\\\[$|]|\\|+|.)') : variable;
    if (mark === '${child}') filled += CHILD;
    else if (variable !== '') filled += variableText(mark.slice(2, mark.length - 1), dialect);
    else if (mark === '|' && pipes) filled += CURSOR;
    else filled += mark === '\\$' || mark === '\\|' ? mark.slice(1) : mark;
    rest = rest.slice(mark.length);
  }
  return filled + rest;
}

export function withoutCursor(text: string): string {
  return replaceAll(text, CURSOR, '');
}
