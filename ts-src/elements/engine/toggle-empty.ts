/** Makes an element self-closing, or gives one that is a closing tag. */
import type { Language } from '../../engine/languages/language';
import { startsLine } from '../../engine/scanner/characters';
import { nameOfTag } from '../../engine/scanner/nesting';
import { attributesEnd, partsOf } from './attributes';
import { type Change, atName } from './change';
import type { Element } from './element';

export function toggleEmpty(element: Element, language: Language): Change {
  const opener = element.opener;
  const name = nameOfTag(opener);
  if (name === '') throw 'a fragment cannot be self-closing';
  if (language.voidNames.includes(opener.key)) throw `<${name}> is void, and takes no closing tag`;
  const parts = partsOf(opener, language);
  const ownLine = startsLine(parts.tailStart);
  const from = ownLine ? parts.tailStart : attributesEnd(parts);
  const text = !element.closer ? `></${name}>` : ownLine ? '/>' : ' />';
  return atName(opener, [{ from, to: element.end, text }]);
}
