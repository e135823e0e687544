/** Splits and joins the arrays and objects in the value of a JSX or Vue attribute. */
import type { Splice } from '../../elements/engine/change';
import { occurrences } from '../../host/text';
import { type Group, groupsAround, joinGroup, spansLines } from './brackets';
import { expectsValue, maskScript } from './script-mask';
import { type Source, STRING, indentAt, trimmed } from './source';

const NEAR_VALUES: number = 10;
const JSX_NAME: RegExp = /[ \t\n][A-Za-z][-\w:]*$/;
const VUE_NAME: RegExp = /[ \t\n](?:[:@#]|v-)[^ \t\n="'<>]*$/;

/** The mask of the value after the `=` at an offset, if that is an attribute's code. */
function valueMask(text: string, equals: number): string | undefined {
  const name = text.slice(Math.max(0, equals - 100), equals);
  const opener = text.charAt(equals + 1);
  if (opener === '{') return JSX_NAME.test(name) ? maskScript(text.slice(equals + 2)) : undefined;
  if (!/["']/.test(opener) || !VUE_NAME.test(name)) return undefined;
  const end = Math.max(equals + 2, text.indexOf(opener, equals + 2));
  return maskScript(text.slice(equals + 2, end));
}

/** Masks all but the innermost value that holds the cursor. */
export function withinValue(source: Omit<Source, 'mask'>): Source | undefined {
  const pieces = source.text.slice(0, source.cursor).split('=');
  let equals = source.cursor;
  let unclosed = 0;
  for (let index = pieces.length - 1; index > 0; index--) {
    const piece = pieces[index];
    equals -= piece.length + 1;
    unclosed += occurrences(piece, '{') - occurrences(piece, '}');
    // Masking is slow, so a far value is read only if a count of braces says that it is still open.
    const near = pieces.length - index <= NEAR_VALUES;
    const open = piece.startsWith('{') ? unclosed > 0 : /^(?:"[^"]*|'[^']*)$/.test(piece);
    const mask = near || open ? valueMask(source.text, equals) : undefined;
    const from = equals + 2;
    // The value's own braces count as the list's.
    if (mask && source.cursor <= from + mask.length) {
      const cursor = Math.min(Math.max(source.cursor, from), from + mask.length - 1);
      return { ...source, mask: `${STRING.repeat(from - 1)}=${mask}`, cursor };
    }
  }
  return undefined;
}

/** Neither an index, nor a block, nor a call's arguments. */
function isList(source: Source, group: Group): boolean {
  const before = source.mask.slice(0, group.open);
  const isBody = group.bracket === '{' && /(?:=>|;)[ \t\n]*$/.test(before);
  return group.bracket !== '(' && expectsValue(before) && !isBody;
}

function splitGroup(source: Source, group: Group): Splice {
  const indent = indentAt(source, group.open);
  const level = source.spaces ? ' '.repeat(source.shiftwidth) : '\t';
  let text = group.bracket;
  let sign = group.open;
  for (const next of [...group.commas, group.close]) {
    const item = trimmed(source, sign + 1, next);
    if (next < group.close) text += `\n${indent}${level}${item},`;
    else if (item !== '') text += `\n${indent}${level}${item}`;
    sign = next;
  }
  return {
    from: group.open,
    to: group.close + 1,
    text: `${text}\n${indent}${source.text.charAt(group.close)}`,
  };
}

/** The outermost one that is on one line. */
export function splitAttributeList(source: Source): Splice | undefined {
  const isFilled = ({ open, close }: Group): boolean => trimmed(source, open + 1, close) !== '';
  const group = groupsAround(source).findLast(
    (each) => isFilled(each) && isList(source, each) && !spansLines(source, each),
  );
  return group && splitGroup(source, group);
}

/** The innermost one that spans lines. */
export function joinAttributeList(source: Source): Splice | undefined {
  const group = groupsAround(source).find(
    (each) => isList(source, each) && spansLines(source, each),
  );
  if (!group) return undefined;
  // A statement may end with its line.
  if (/(?:=>|\))[ \t]*\{[^\n}]*\n/.test(source.mask.slice(group.open, group.close)))
    throw 'the list holds a block, whose line breaks matter';
  return joinGroup(source, group, true);
}
