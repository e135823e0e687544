/** Fills in the variables of a snippet, and marks where its cursor goes. */
import { replaceAll } from '../../elements/engine/strings';
import { anyOf, indexOfAny } from '../../host/text';
import type { Dialect } from './dialect';
import { leading } from './text';

/** Marks in generated text, made of control characters so that no typed text is taken for one. */
export const CURSOR: string = '\f\r\f';
export const CHILD: string = '\f\t\r';

const SPECIAL = anyOf('$\\|');

/** What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code. */
export function variableText(variable: string, dialect: Dialect): string {
  const name = variable.slice(2, -1);
  if (name === 'cursor') return CURSOR;
  const stop = /^\d+(?::|$)/.exec(name)?.[0];
  return stop ? CURSOR + name.slice(stop.length) : (dialect.variables.get(name) ?? variable);
}

/** The `${name}` that a text starts with. */
export function leadingVariable(text: string): string | undefined {
  return /^\$\{(?:[a-z_]+|\d+(?::[^{}]*)?)\}/i.exec(text)?.[0];
}

export function fillSnippet(snippet: string, dialect: Dialect): string {
  const pipes = dialect.options.get('use_pipe_for_cursor') !== '0';
  let filled = '';
  let rest = snippet;
  for (let hit = indexOfAny(rest, SPECIAL, 0); hit >= 0; hit = indexOfAny(rest, SPECIAL, 0)) {
    filled += rest.slice(0, hit);
    rest = rest.slice(hit);
    const variable = leadingVariable(rest);
    const mark = variable ?? leading(rest, /^(?:\\[$|]|\|+|.)/s);
    if (mark === '${child}') filled += CHILD;
    else if (variable) filled += variableText(variable, dialect);
    else if (mark === '|' && pipes) filled += CURSOR;
    else filled += mark === '\\$' || mark === '\\|' ? mark.slice(1) : mark;
    rest = rest.slice(mark.length);
  }
  return filled + rest;
}

export function withoutCursor(text: string): string {
  return replaceAll(text, CURSOR, '');
}
