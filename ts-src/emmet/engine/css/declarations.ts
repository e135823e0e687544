/** Turns a CSS abbreviation into declarations. */
import { replaceAll } from '../../../elements/engine/strings';
import { type Dialect, withFilters } from '../dialect';
import { CHILD, fillSnippet } from '../snippets';
import { leading, wordsOf } from '../text';
import {
  keywordsOf,
  nearestKeyword,
  nearestProperty,
  propertyNamed,
  startsProperty,
  propertyBegun,
} from './match';
import type { Property } from './properties';
import { cssSnippet, fullValue, usualValue } from './snippets';
import { enclosedLength, valuesText } from './values';

/** A property, and the part of the abbreviation that is left for its values. */
interface Reading {
  property: Property;
  values: string;
}

const VENDORS: Record<string, string> = { w: '-webkit-', m: '-moz-', o: '-o-', s: '-ms-' };

/** Splits at each `+` between two abbreviations. Parentheses around some only group them. */
function partsOf(abbreviation: string): { items: string[]; filters: string[] } {
  const items: string[] = [];
  let item = '';
  let groups = 0;
  let rest = abbreviation;
  while (rest !== '' && !rest.startsWith('|')) {
    const character = rest.charAt(0);
    const opens = character === '(' && item === '';
    const length = !opens && '("\''.includes(character) ? enclosedLength(rest) : 1;
    if (opens) {
      groups++;
    } else if (character === ')' && groups > 0) {
      groups--;
    } else if (character === '+' && !/^\+(?:[+!)|]|$)/.test(rest)) {
      items.push(item);
      item = '';
    } else {
      item += rest.slice(0, length);
    }
    rest = rest.slice(length);
  }
  if (groups > 0) throw 'unclosed ( in the abbreviation';
  items.push(item);
  if (items.includes('')) throw 'a property is missing in the abbreviation';
  return { items, filters: wordsOf(rest, '|') };
}

function unlisted(name: string): Property {
  return { name, shortNames: [], keywords: '' };
}

/** Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows. */
function withKeyword(name: string, item: string): Reading | undefined {
  for (let length = name.length - 1; length > 0; length--) {
    const property = propertyNamed(name.slice(0, length));
    if (!property) continue;
    const [letters] = wordsOf(name.slice(length), '-');
    const keywords =
      name.charAt(length) === '-' ? keywordsOf(property) : wordsOf(property.keywords);
    if (nearestKeyword(letters, keywords)) return { property, values: item.slice(length) };
  }
  return undefined;
}

function read(item: string): Reading {
  const custom = /^(?:--|\$)[a-z][-\w]*/i.exec(item)?.[0];
  if (custom) return { property: unlisted(custom), values: item.slice(custom.length) };
  const name = leading(item, /^[a-z]+(?:-[a-z]+)*/);
  const values = item.slice(name.length);
  // `lg(` is a gradient, and so itself the value of an image.
  const named = propertyNamed(name === 'lg' ? 'bgi' : name);
  if (named) return { property: named, values: name === 'lg' ? item : values };
  const spelt = startsProperty(name);
  const begun = spelt ? undefined : propertyBegun(name);
  if (begun) return { property: begun, values };
  // `dib` may be a property and a keyword run together. Before a colon or a number it is not, nor if the
  // letters begin a property's name, as `col` does.
  const joined = (values === '' || values.startsWith('(')) && !spelt;
  const reading = joined || name.includes('-') ? withKeyword(name, item) : undefined;
  if (reading) return reading;
  const nearest = nearestProperty(name);
  if (nearest) return { property: nearest, values };
  // CSS grows, so a name that is spelt out is trusted.
  if (name.includes('-')) return { property: unlisted(name), values };
  throw `"${name || item}" stands for no CSS property`;
}

/** The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name. */
function prefixesFor(mark: string): string[] {
  if (mark === '' || /^-(?:webkit|moz|ms)-$/.test(mark)) return [mark];
  const letters = mark === '-' ? 'wmos' : mark.slice(1, -1);
  return [...[...letters].map((letter) => VENDORS[letter]), ''];
}

function snippetText(item: string, dialect: Dialect): string | undefined {
  const own = dialect.snippets.get(item);
  if (own) return replaceAll(fillSnippet(own, dialect), CHILD, '');
  const text = cssSnippet(item);
  return dialect.output === 'sass' ? text?.replace(/;| \{|\n\}/g, '') : text;
}

/** Lets values follow the name of the user's snippet for a property, as in `name10`. */
function withOwnProperty(item: string, dialect: Dialect): string {
  const name = leading(item, /^[a-z]+/);
  const property = dialect.snippets.get(name)?.match(/^[a-z][-a-z]*:/)?.[0];
  return property ? property + item.slice(name.length) : item;
}

function declarationsFor(item: string, dialect: Dialect): string[] {
  const important = item !== '!' && item.endsWith('!');
  const body = important ? item.slice(0, -1) : item;
  const snippet = snippetText(body, dialect);
  if (snippet) return [important ? replaceAll(snippet, ';', ' !important;') : snippet];
  const mark = body.startsWith('--') ? '' : leading(body, /^-(?:(?:webkit|moz|[wmos]+)-)?/);
  const { property, values } = read(withOwnProperty(body.slice(mark.length), dialect));
  const { name } = property;
  const value =
    values === '+' ? fullValue(name) : valuesText(values, property) || usualValue(property);
  const end = (important ? ' !important' : '') + (dialect.output === 'sass' ? '' : ';');
  return prefixesFor(mark).map((prefix) => `${prefix}${name}: ${value}${end}`);
}

/** Returns a text in the form of a snippet. */
export function declarationsText(abbreviation: string, dialect: Dialect, oneLine: boolean): string {
  const parts = partsOf(abbreviation);
  const { filters } = withFilters(dialect, parts.filters);
  const declarations = parts.items.flatMap((item) => {
    const meant = partsOf(dialect.aliases.get(item) ?? item).items;
    return meant.flatMap((each) => declarationsFor(each, dialect));
  });
  return declarations.join(oneLine || filters.includes('s') ? ' ' : '\n');
}

/** For an abbreviation that is typed after a property's name and colon. */
export function valueText(abbreviation: string, name: string): string {
  const important = abbreviation.endsWith('!');
  const values = important ? abbreviation.slice(0, -1) : abbreviation;
  const text = valuesText(values, propertyNamed(name) ?? unlisted(name));
  return !important ? text : text === '' ? '!important' : `${text} !important`;
}
