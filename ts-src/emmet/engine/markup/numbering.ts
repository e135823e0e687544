/** Fills in the `$` of numbering and the `$#` of wrapped text, and drops backslashes. */
import { type CharSet, anyOf, indexOfAny, matchEnd, toNumber } from '../../../host/text';

/** The innermost repetition. */
export interface Counter {
  index: number;
  /** 0 outside any, where every number is 1. */
  count: number;
  /** What `$#` stands for. */
  text: string;
}

const SPECIAL: CharSet = anyOf('$\\');

/** `mark` is `$$`, `$@-`, `$@3` or the like. */
function numberFor(mark: string, counter: Counter): string {
  const width = matchEnd(mark, '^\\$+');
  const digits = mark.slice(matchEnd(mark, '^\\$+\\@?-?'));
  const base = digits === '' ? 1 : toNumber(digits.slice(0, 8));
  const steps = mark.includes('-') ? counter.count - counter.index - 1 : counter.index;
  const number = String(counter.count === 0 ? 1 : base + steps);
  return '0'.repeat(Math.max(0, width - number.length)) + number;
}

export function fill(template: string, counter: Counter): string {
  let filled = '';
  let position = 0;
  for (
    let hit = indexOfAny(template, SPECIAL, 0);
    hit >= 0;
    hit = indexOfAny(template, SPECIAL, position)
  ) {
    const rest = template.slice(hit);
    filled += template.slice(position, hit);
    position = hit + 2;
    if (rest.startsWith('\\')) {
      filled += rest.charAt(1);
    } else if (rest.startsWith('$#')) {
      filled += counter.text;
    } else if (rest.startsWith('${')) {
      filled += '${';
    } else {
      position = hit + matchEnd(rest, '^\\$+%(\\@-?\\d*)?');
      filled += numberFor(template.slice(hit, position), counter);
    }
  }
  return filled + template.slice(position);
}
