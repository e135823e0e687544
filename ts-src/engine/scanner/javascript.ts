/** The parts of JavaScript and TypeScript that look like markup, or that hide it. */
import { matchEnd, vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import { QUOTED_MARKUP, span } from '../languages/table';
import { charAt, find, findAny, textBetween } from '../text/reader';
import { isNameStart } from '../text/tag-text';
import { NOT_SPACE, WORD_CHARACTERS, cachedSet, readName, spaceStart } from './characters';
import type { CodeFrame } from './frames';
import { type Scan, enterExpression, leave, passMarkup } from './scan';

const BEFORE_A_VALUE: string[] =
  'await case default delete do else in new of return throw typeof void yield'.split(' ');

/** How far ahead a closer is sought, to tell an element from a type. */
const TYPE_LOOKAHEAD: number = 20000;

/** Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds. */
export function endsInValue(from: number, to: number, before: boolean): boolean {
  let end = spaceStart(to, from);
  // A `!` after a value is TypeScript's non-null assertion.
  while (end > from && charAt(end - 1) === '!') end--;
  if (end === from) return before;
  const last = charAt(end - 1);
  if (last === '+' || last === '-') return charAt(end - 2) === last;
  if (' \t\n({[}<>=,;:?&|*/%^~'.includes(last)) return false;
  let start = end;
  while (start > from && end - start < 8 && WORD_CHARACTERS.includes(charAt(start - 1))) start--;
  return !BEFORE_A_VALUE.includes(textBetween(start, end)) || charAt(start - 1) === '.';
}

/** Past the regular expression at `start`; or past the slash, if it is not closed on its line. @rare */
export function skipRegExp(start: number, limit: number): number {
  let inClass = false;
  let position = start + 1;
  while (position < limit) {
    const hit = findAny(cachedSet('/[]\\\n'), position, limit);
    const character = hit < limit ? charAt(hit) : '\n';
    if (character === '\n') break;
    if (character === '/' && !inClass) return hit + 1;
    if (character === '[' || character === ']') inClass = character === '[';
    position = hit + (character === '\\' ? 2 : 1);
  }
  return start + 1;
}

/** Whether the `<` at `start`, where a value may begin, opens an element and not a type. */
export function startsElement(language: Language, start: number, limit: number): boolean {
  const first = charAt(start + 1);
  if (first === '>') return language.jsx;
  if (!isNameStart(first)) return false;
  const name = readName(start + 1, limit);
  const nameEnd = start + 1 + name.length;
  if (name.includes(',') || name.includes('[') || name === 'const') return false;
  const next = findAny(NOT_SPACE, nameEnd, limit);
  const ahead = textBetween(next, next + 200);
  if (/^(?:[,=|]|extends[ \t\n]+[^ =>/]|>[ \t\n]*\([^<{)]*\)[^<{]*=>)/.test(ahead)) return false;
  if (!language.casts && !/^>[ \t\n]*\(/.test(ahead)) return true;
  // `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  const reach = Math.min(limit, start + TYPE_LOOKAHEAD);
  return find(`</${name}`, nameEnd, reach) < reach || /^[^<>]*\/>/.test(ahead);
}

function anglesPattern(depth: number): string {
  const nested = depth === 0 ? '' : `|${anglesPattern(depth - 1)}`;
  return String.raw`\<%([?%])@!%(%([^<>/=]+|\=\>?${nested})@>)*\>`;
}

/** Past the `<Row>` of `<List<Row> rows={rows}>`. @rare */
export function skipTypeArguments(start: number): number {
  const length = matchEnd(textBetween(start, start + 2000), vimPattern(`^${anglesPattern(4)}`));
  return start + Math.max(0, length);
}

export function stepInTemplateLiteral(scan: Scan, frame: CodeFrame): void {
  const hit = findAny(cachedSet('`\\$'), frame.position, frame.limit);
  const character = hit < frame.limit ? charAt(hit) : '`';
  if (character === '`') {
    leave(scan, frame, hit + 1);
    passMarkup(scan, QUOTED_MARKUP, 'string', { from: frame.start, to: hit });
  } else if (character === '$' && charAt(hit + 1) === '{') {
    frame.position = hit + 2;
    enterExpression(scan, span('expression', '${', '}', frame.syntax), hit);
  } else {
    frame.position = hit + (character === '$' ? 1 : 2);
  }
}
