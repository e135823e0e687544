/** Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes. */
import { anyOf, indexOfAny, matchEnd } from '../../../host/text';
import type { Dialect } from '../dialect';
import { leadingVariable, variableText } from '../snippets';
import { leading } from '../text';
import { leadingCode } from './template-code';

export interface Counter {
  /** The innermost repetition. Outside any, every number is 1. */
  copy?: { index: number; count: number };
  /** What `$#` stands for. */
  text: string;
}

const SPECIAL = anyOf('$\\{<');

/** `mark` is `$$`, `$@-`, `$@3` or the like. */
function numberFor(mark: string, { copy }: Counter): string {
  const digits = mark.replace(/^\$+@?-?/, '');
  const base = digits === '' ? 1 : Number(digits.slice(0, 8));
  const number = copy ? base + (mark.includes('-') ? copy.count - copy.index - 1 : copy.index) : 1;
  return String(number).padStart(matchEnd(mark, /^\$+/), '0');
}

/**
 * The `$$`, `$#`, `${lang}` or the like that a text starts with. In `$${lang}`, the second `$` is the
 * variable's.
 */
function leadingMark(text: string, dialect: Dialect): string {
  const variable = leadingVariable(text);
  if (variable) return variable;
  const mark = leading(text, /^(?:\\[\x20-\x7e]?|\$[#{]|\$+(?:@-?\d*)?|[{<])/);
  const next = leadingVariable(text.slice(mark.length - 1));
  return next && variableText(next, dialect) !== next ? mark.slice(0, -1) : mark;
}

function textFor(mark: string, counter: Counter, dialect: Dialect): string {
  if (mark.startsWith('\\')) return mark.slice(1);
  if (mark === '$#') return counter.text;
  if (mark.endsWith('}')) return variableText(mark, dialect);
  return /[{<]/.test(mark) ? mark : numberFor(mark, counter);
}

export function fill(template: string, counter: Counter, dialect: Dialect): string {
  let filled = '';
  let position = 0;
  let codeEnd = 0;
  let hit = indexOfAny(template, SPECIAL, 0);
  while (hit >= 0) {
    const rest = template.slice(hit);
    if (hit >= codeEnd) codeEnd = hit + (leadingCode(rest)?.length ?? 0);
    // Some `$` are no numbers. In template code, `$a` and `\A` stay as they are. Elsewhere `$a` stays if it
    // starts a word, and `h$a` is numbered.
    const startsWord = !/[-\w]$/.test(template.slice(0, hit));
    const name = /^(?:\$+|\\)[a-z_]/i.exec(rest)?.[0];
    const kept = hit < codeEnd || (startsWord && rest.startsWith('$')) ? name : undefined;
    const mark = kept ?? leadingMark(rest, dialect);
    filled += template.slice(position, hit) + (kept ?? textFor(mark, counter, dialect));
    position = hit + mark.length;
    hit = indexOfAny(template, SPECIAL, position);
  }
  return filled + template.slice(position);
}
