/** Splits and joins the arrays and objects in the value of a JSX or Vue attribute. */
import { vimPattern } from '../../host/text';
import { type Group, groupsAround, joinGroup, spansLines } from './brackets';
import { expectsValue, maskScript } from './script-mask';
import { type Rewrite, type Source, STRING, indentAt, trimmed } from './source';

const NEAR_VALUES: number = 10;
const JSX_NAME: string = '[ \t\n][A-Za-z][-A-Za-z0-9_:]*$';
const VUE_NAME: string = '[ \t\n]%([:@#]|v-)[^ \t\n="\'<>]*$';

/** The mask of the value after the `=` at an offset, or nothing if that is no attribute's code. */
function valueMask(text: string, equals: number): string {
  const name = text.slice(Math.max(0, equals - 100), equals);
  const opener = text.charAt(equals + 1);
  if (opener === '{')
    return vimPattern(JSX_NAME).test(name) ? maskScript(text.slice(equals + 2)) : '';
  if (!/["']/.test(opener) || !vimPattern(VUE_NAME).test(name)) return '';
  const end = Math.max(equals + 2, text.indexOf(opener, equals + 2));
  return maskScript(text.slice(equals + 2, end));
}

/** Masks all but the innermost value that holds the cursor. One source or none. */
export function withinValue(source: Source): Source[] {
  const pieces = source.text.slice(0, source.cursor).split('=');
  let equals = source.cursor;
  let unclosed = 0;
  for (let index = pieces.length - 1; index > 0; index--) {
    const piece = pieces[index];
    equals -= piece.length + 1;
    unclosed += piece.split('{').length - piece.split('}').length;
    // Masking is slow, so a far value is read only if a count of braces says that it is still open.
    const near = pieces.length - index <= NEAR_VALUES;
    const open = piece.startsWith('{') ? unclosed > 0 : /^(?:"[^"]*|'[^']*)$/.test(piece);
    const mask = near || open ? valueMask(source.text, equals) : '';
    const from = equals + 2;
    // The value's own braces count as the list's.
    if (mask !== '' && source.cursor <= from + mask.length) {
      const cursor = Math.min(Math.max(source.cursor, from), from + mask.length - 1);
      return [{ ...source, mask: `${STRING.repeat(from - 1)}=${mask}`, cursor }];
    }
  }
  return [];
}

/** Neither an index, nor a block, nor a call's arguments. */
function isList(source: Source, group: Group): boolean {
  const before = source.mask.slice(0, group.open);
  const isBody = group.bracket === '{' && /(?:=>|;)[ \t\n]*$/.test(before);
  return group.bracket !== '(' && expectsValue(before) && !isBody;
}

function splitGroup(source: Source, group: Group): Rewrite {
  const indent = indentAt(source, group.open);
  const level = source.spaces === 1 ? ' '.repeat(source.shiftwidth) : '\t';
  let text = group.bracket;
  let sign = group.open;
  for (const next of group.commas.concat([group.close])) {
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

/** The outermost one that is on one line. One rewrite or none. */
export function splitAttributeList(source: Source): Rewrite[] {
  const groups = groupsAround(source);
  for (let index = groups.length - 1; index >= 0; index--) {
    const group = groups[index];
    const filled = trimmed(source, group.open + 1, group.close) !== '';
    if (filled && isList(source, group) && !spansLines(source, group))
      return [splitGroup(source, group)];
  }
  return [];
}

/** The innermost one that spans lines. One rewrite or none. */
export function joinAttributeList(source: Source): Rewrite[] {
  for (const group of groupsAround(source)) {
    if (!isList(source, group) || !spansLines(source, group)) continue;
    // A statement may end with its line.
    if (/(?:=>|\))[ \t]*\{[^}]*\n/.test(source.mask.slice(group.open, group.close)))
      throw 'the list holds a block, whose line breaks matter';
    return [joinGroup(source, group, true)];
  }
  return [];
}
