/** Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes. */
import { type CharSet, anyOf, indexOfAny, matchEnd } from '../../../host/text';
import type { Dialect } from '../dialect';
import { leadingVariable, variableText } from '../snippets';
import { leading } from '../text';
import { leadingCode } from './template-code';

/** The innermost repetition. */
export interface Counter {
  index: number;
  /** 0 outside any, where every number is 1. */
  count: number;
  /** What `$#` stands for. */
  text: string;
}

const SPECIAL: CharSet = anyOf('$\\{<');

/** `mark` is `$$`, `$@-`, `$@3` or the like. */
function numberFor(mark: string, counter: Counter): string {
  const width = matchEnd(mark, /^\$+/);
  const digits = mark.slice(matchEnd(mark, /^\$+@?-?/));
  const base = digits === '' ? 1 : Number(digits.slice(0, 8));
  const steps = mark.includes('-') ? counter.count - counter.index - 1 : counter.index;
  const number = String(counter.count === 0 ? 1 : base + steps);
  return '0'.repeat(Math.max(0, width - number.length)) + number;
}

/** The mark that a text starts with. The last `$` before a known variable belongs to that. */
function leadingMark(text: string, dialect: Dialect): string {
  const variable = leadingVariable(text);
  if (variable !== '') return variable;
  const mark = leading(text, '^%(\\\\[ -~]?|\\$[#{]|\\$+%(\\@-?\\d*)?|[{<])');
  const next = leadingVariable(text.slice(mark.length - 1));
  const known = next !== '' && variableText(next.slice(2, next.length - 1), dialect) !== next;
  return known ? mark.slice(0, mark.length - 1) : mark;
}

function textFor(mark: string, counter: Counter, dialect: Dialect): string {
  if (mark.startsWith('\\')) return mark.slice(1);
  if (mark === '$#') return counter.text;
  if (mark.endsWith('}')) return variableText(mark.slice(2, mark.length - 1), dialect);
  return /[{<]/.test(mark) ? mark : numberFor(mark, counter);
}

export function fill(template: string, counter: Counter, dialect: Dialect): string {
  let filled = '';
  let position = 0;
  let codeEnd = 0;
  for (
    let hit = indexOfAny(template, SPECIAL, 0);
    hit >= 0;
    hit = indexOfAny(template, SPECIAL, position)
  ) {
    const rest = template.slice(hit);
    if (hit >= codeEnd) codeEnd = hit + leadingCode(rest).length;
    // In template code, `$name` is a variable and `\Name` a namespace.
    const kept = hit < codeEnd && /^[$\\][A-Za-z_]/.test(rest);
    const mark = kept ? rest.charAt(0) : leadingMark(rest, dialect);
    filled += template.slice(position, hit) + (kept ? mark : textFor(mark, counter, dialect));
    position = hit + mark.length;
  }
  return filled + template.slice(position);
}
