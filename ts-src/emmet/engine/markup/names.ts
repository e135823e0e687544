/** What HTML's names mean for an abbreviation. */
import { HTML } from '../../../engine/languages/table';
import { END, find } from '../../../engine/text/reader';
import { type Dialect, listed } from '../dialect';
import { tableOf, wordsOf } from '../text';
import { takesVariants } from './html-aliases';

/** Emmet's own list, which decides layout. What shows white space is in elements/engine/spacing.ts. */
const INLINE_NAMES = wordsOf(
  'a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var',
);

export const BOOLEAN_ATTRIBUTES = wordsOf(
  'async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected',
);

const CHILD_NAMES = tableOf([
  ['p', 'span'],
  ['ul ol', 'li'],
  ['table thead tbody tfoot', 'tr'],
  ['tr', 'td'],
  ['colgroup', 'col'],
  ['select optgroup', 'option'],
  ['audio video', 'source'],
  ['object', 'param'],
  ['map', 'area'],
]);

export function implicitName(parent: string | undefined): string {
  if (!parent) return 'div';
  return CHILD_NAMES.get(parent) ?? (INLINE_NAMES.includes(parent) ? 'span' : 'div');
}

/** Void in HTML, but common XML formats give them content. */
const FILLED_IN_XML = ['link', 'param', 'source'];

export function isInlineName(name: string, dialect: Dialect): boolean {
  const key = name.toLowerCase();
  const inline = listed(dialect, 'inline_elements', INLINE_NAMES);
  return inline.includes(key) && !listed(dialect, 'block_elements', []).includes(key);
}

export function isVoid(name: string, dialect: Dialect): boolean {
  const filled = dialect.vocabulary === 'xml' && FILLED_IN_XML.includes(name);
  return listed(dialect, 'empty_elements', filled ? [] : HTML.voidNames).includes(name);
}

/**
 * Throws for a mistyped name such as `input:txet`, unless the file uses that prefix as a namespace. In a
 * template language, a prefix that is none of HTML's names, as in `c:if`, is always allowed.
 */
export function checkVariant(name: string, dialect: Dialect): void {
  const colon = name.indexOf(':');
  if (colon <= 0 || dialect.vocabulary !== 'html') return;
  const prefix = name.slice(0, colon);
  if (dialect.traits.name !== 'html' && !takesVariants(prefix)) return;
  if (![`xmlns:${prefix}=`, `<${prefix}:`].some((use) => find(use, 0, END) < END))
    throw `"${name}" is no known abbreviation or namespace`;
}
