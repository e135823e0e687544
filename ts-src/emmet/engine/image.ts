/** Finds an image's file name, and writes its size. The editor reads the file in between. */
import { type Change, KEEP_CURSOR } from '../../elements/engine/change';
import { replaceAll } from '../../elements/engine/strings';
import type { Dialect } from './dialect';
import { type OpeningTag, openingTagAt } from './document';
import type { NodeAttribute } from './markup/tree';
import { attributeSplices, nameOfAttribute, valueOfAttribute } from './tag-attributes';

export function imageSource(cursor: number): string {
  const tag = openingTagAt(cursor);
  for (const attribute of tag.attributes) {
    const name = nameOfAttribute(attribute);
    if (name.toLowerCase() !== 'src') continue;
    const value = valueOfAttribute(attribute);
    const source = /^["']/.test(value) ? value.slice(1, value.length - 1) : value;
    if (/[{<]/.test(source)) throw 'the src is code, so its file is not known';
    if (source !== '') return replaceAll(source, '&amp;', '&');
  }
  throw `<${tag.name}> has no src`;
}

/** A number in braces keeps them. Other code is the user's, and is not overwritten. */
function dimension(tag: OpeningTag, name: string, value: string): NodeAttribute {
  for (const attribute of tag.attributes) {
    const written = nameOfAttribute(attribute).toLowerCase();
    const present = valueOfAttribute(attribute);
    if (written === name && /^\{\d+\}$/.test(present)) return { name, value, form: 'code' };
    const bound = [`:${name}`, `v-bind:${name}`, `[${name}]`].includes(written);
    if (bound || (written === name && /[{<]/.test(present))) throw `the ${name} is set by code`;
  }
  return { name, value, form: 'text' };
}

export function setImageSize(cursor: number, size: string[], dialect: Dialect): Change {
  const tag = openingTagAt(cursor);
  const wanted = [dimension(tag, 'width', size[0]), dimension(tag, 'height', size[1])];
  return { splices: attributeSplices(tag, wanted, dialect), cursor: KEEP_CURSOR };
}
