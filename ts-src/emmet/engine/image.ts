/** Finds an image's file name, and writes its size. The editor reads the file in between. */
import type { Change } from '../../elements/engine/change';
import { replaceAll } from '../../elements/engine/strings';
import type { Language } from '../../engine/languages/language';
import type { Dialect } from './dialect';
import { type OpeningTag, openingTagAt } from './document';
import type { NodeAttribute } from './markup/tree';
import type { Size } from './request';
import { attributeSplices, nameOfAttribute, unquoted, valueOfAttribute } from './tag-attributes';

export function imageSource(language: Language, cursor: number): string {
  const tag = openingTagAt(language, cursor);
  for (const attribute of tag.attributes) {
    if (nameOfAttribute(attribute).toLowerCase() !== 'src') continue;
    const source = unquoted(valueOfAttribute(attribute));
    if (/[{<]/.test(source)) throw 'the src is code, so its file is not known';
    if (source !== '') return replaceAll(source, '&amp;', '&');
  }
  throw `<${tag.name}> has no src`;
}

/** A number in braces keeps them. Other code is the user's, and is not overwritten. */
function dimension(tag: OpeningTag, name: string, pixels: number): NodeAttribute {
  const value = String(pixels);
  for (const attribute of tag.attributes) {
    const written = nameOfAttribute(attribute).toLowerCase();
    const present = valueOfAttribute(attribute);
    if (written === name && /^\{\d+\}$/.test(present)) return { name, value, form: 'code' };
    const bound = [`:${name}`, `v-bind:${name}`, `[${name}]`].includes(written);
    if (bound || (written === name && /[{<]/.test(present))) throw `the ${name} is set by code`;
  }
  return { name, value, form: 'text' };
}

export function setImageSize(
  language: Language,
  cursor: number,
  [width, height]: Size,
  dialect: Dialect,
): Change {
  const tag = openingTagAt(language, cursor);
  const wanted = [dimension(tag, 'width', width), dimension(tag, 'height', height)];
  return { splices: attributeSplices(tag, wanted, dialect) };
}
