/** Writes out the values of a CSS abbreviation: numbers, units, colours, keywords, functions. */
import { CURSOR } from '../snippets';
import { leading, leadingCharacter, wordsOf } from '../text';
import { colorText, leadingColor } from './colors';
import { keywordsOf, nearestKeyword } from './match';
import type { Property } from './properties';

/** A value, and how many bytes of the abbreviation it took. */
interface Value {
  text: string;
  length: number;
}

const NUMBER: RegExp = /^-?(?:\d+(?:\.\d*)?|\.\d+)/;
const SHORT_UNITS = new Map([
  ['p', '%'],
  ['e', 'em'],
  ['x', 'ex'],
  ['r', 'rem'],
  ['re', 'rem'],
]);
const UNITS =
  /^(?:%|px|pt|pc|cm|mm|in|r?(?:em|ex|ch|lh|cap|ic)|(?:[sld]?v|cq)(?:[whib]|min|max)|fr|m?s|deg|g?rad|turn|dp(?:i|cm|px))$/;
const UNITLESS =
  /^(?:z-index|line-height|opacity|font-weight|zoom|flex(?:-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-(?:area|(?:row|column)(?:-start|-end)?)|counter-.*|.*-count)$/;

function usualUnit(number: string, property: string): string {
  const whole = !number.includes('.');
  if (UNITLESS.test(property)) return '';
  if (/^(?:transition|animation)/.test(property)) return whole ? 'ms' : 's';
  if (!/[1-9]/.test(number)) return '';
  if (property === 'rotate') return 'deg';
  return whole ? 'px' : 'em';
}

/** `.50` is `0.5`, and `1.` is `1`. */
function plainNumber(number: string): string {
  const sign = leading(number, /^-?/);
  let digits = number.slice(sign.length);
  if (digits.startsWith('.')) digits = `0${digits}`;
  while (/\.(?:\d*0)?$/.test(digits)) digits = digits.slice(0, -1);
  return digits === '0' ? digits : sign + digits;
}

function readNumber(text: string, property: Property): Value {
  const number = leading(text, NUMBER);
  const letters = leading(text.slice(number.length), /^(?:%|[a-z]*)/i);
  const unit = SHORT_UNITS.get(letters) ?? letters;
  if (UNITS.test(unit))
    return { text: plainNumber(number) + unit, length: number.length + letters.length };
  if (letters !== '' && !nearestKeyword(letters, keywordsOf(property)))
    throw `"${letters}" is no unit`;
  return { text: plainNumber(number) + usualUnit(number, property.name), length: number.length };
}

/** The length of the string or the parentheses that a text starts with. */
export function enclosedLength(text: string): number {
  let depth = 0;
  let quote: string | undefined;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? undefined : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    if (depth === 0 && !quote) return index + 1;
  }
  throw `unclosed ${quote ?? '('} in the abbreviation`;
}

/** Colours are written out, and commas get a space. An address or a string stays as it is. */
function argumentsText(text: string): string {
  let written = '';
  let rest = text.trim();
  while (rest !== '') {
    const color = /^#(?!\{)/.test(rest) ? leadingColor(rest) : undefined;
    const piece = color ?? leading(rest, /^(?:url\([^)]*\)|"[^"]*"|'[^']*'|#\{|, *|[^#,"'u]+|.)/s);
    written += color ? colorText(color) : piece.startsWith(',') ? ', ' : piece;
    rest = rest.slice(piece.length);
  }
  return written;
}

function readFunction(text: string, name: string, keywords: string[]): Value {
  const functions = keywords.filter((keyword) => keyword.endsWith('('));
  const length = name.length + enclosedLength(text.slice(name.length));
  const inside = text.slice(name.length + 1, length - 1);
  // Longer names are taken as written: `min(` is not short for `minmax(`.
  const known = name !== '' && name.length <= 2 ? nearestKeyword(name, functions) : undefined;
  const opener = known ?? `${name}(`;
  const written = inside === '' ? CURSOR : opener === 'url(' ? inside : argumentsText(inside);
  return { text: `${opener}${written})`, length };
}

/** A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name. */
function readWord(text: string, keywords: string[]): Value {
  const words = wordsOf(leading(text, /^[a-z]+(?:-[a-z]+)*/i), '-');
  for (let count = words.length; count > 1; count--) {
    const joined = words.slice(0, count).join('-');
    if (keywords.includes(joined)) return { text: joined, length: joined.length };
  }
  const keyword = nearestKeyword(words[0], keywords);
  if (keyword) {
    const written = keyword.endsWith('(') ? `${keyword}${CURSOR})` : keyword;
    return { text: written, length: words[0].length };
  }
  const next = words.findIndex((word, index) => index > 0 && keywords.includes(word));
  const name = (next < 0 ? words : words.slice(0, next)).join('-');
  return { text: name, length: name.length };
}

function readValue(text: string, property: Property): Value {
  if (NUMBER.test(text)) return readNumber(text, property);
  const color = leadingColor(text);
  if (color) return { text: colorText(color), length: color.length };
  const variable = /^(?:[$@]|--)[a-z][-\w]*/i.exec(text)?.[0];
  if (variable) {
    const written = variable.startsWith('-') ? `var(${variable})` : variable;
    return { text: written, length: variable.length };
  }
  if (/^["']/.test(text)) {
    const length = enclosedLength(text);
    return { text: text.slice(0, length), length };
  }
  const call = /^([a-z][-a-z0-9]*)?\(/i.exec(text);
  if (call) return readFunction(text, call[1] ?? '', keywordsOf(property));
  if (/^[a-z]/i.test(text)) return readWord(text, keywordsOf(property));
  throw `unexpected "${leadingCharacter(text)}" in the abbreviation`;
}

export function valuesText(abbreviation: string, property: Property): string {
  let written = '';
  let gap = '';
  let rest = abbreviation;
  // A hyphen is a minus sign at the start (`m-5`) and after a unit (`m1px-5`). In `m1-5` it parts two values.
  let signed = true;
  while (rest !== '') {
    const character = rest.charAt(0);
    const minus = /^--[a-z]/i.test(rest) || (signed && NUMBER.test(rest));
    if (' :,/'.includes(character) || (character === '-' && !minus)) {
      if (character === ',') gap = ', ';
      if (character === '/') gap = ' / ';
      rest = rest.slice(1);
      signed = true;
    } else {
      const value = readValue(rest, property);
      written += gap + value.text;
      signed = /^[-.0-9]+[%a-z]+$/.test(rest.slice(0, value.length));
      rest = rest.slice(value.length);
      gap = ' ';
    }
  }
  return written;
}
