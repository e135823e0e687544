/** What HTML's names mean for an abbreviation. */
import { splitAt } from '../../../host/text';

export const INLINE_NAMES: string[] = splitAt(
  'a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var',
  ' ',
);

export const BOOLEAN_ATTRIBUTES: string[] = splitAt(
  'async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected',
  ' ',
);

const CHILD_NAMES: Map<string, string> = new Map([
  ['p', 'span'],
  ['ul', 'li'],
  ['ol', 'li'],
  ['table', 'tr'],
  ['thead', 'tr'],
  ['tbody', 'tr'],
  ['tfoot', 'tr'],
  ['tr', 'td'],
  ['colgroup', 'col'],
  ['select', 'option'],
  ['optgroup', 'option'],
  ['audio', 'source'],
  ['video', 'source'],
  ['object', 'param'],
  ['map', 'area'],
]);

export function implicitName(parent: string): string {
  return CHILD_NAMES.get(parent) ?? (INLINE_NAMES.includes(parent) ? 'span' : 'div');
}
