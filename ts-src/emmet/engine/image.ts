/** Finds an image's file name, and writes its size. The editor reads the file in between. */
import { type Change, KEEP_CURSOR } from '../../elements/engine/change';
import { replaceAll } from '../../elements/engine/strings';
import { lowerAscii, matches } from '../../host/text';
import type { Dialect } from './dialect';
import { type OpeningTag, openingTagAt } from './document';
import type { NodeAttribute } from './markup/tree';
import { attributeSplices, nameOfAttribute, valueOfAttribute } from './tag-attributes';

export function imageSource(cursor: number): string {
  const tag = openingTagAt(cursor);
  for (const attribute of tag.attributes) {
    const name = nameOfAttribute(attribute);
    if (lowerAscii(name) !== 'src') continue;
    const value = valueOfAttribute(attribute);
    const source = matches(value, '^["\']') ? value.slice(1, value.length - 1) : value;
    if (matches(source, '[{<]')) throw 'the src is code, so its file is not known';
    if (source !== '') return replaceAll(source, '&amp;', '&');
  }
  throw `<${tag.name}> has no src`;
}

/** A number in braces keeps them. Other code is the user's, and is not overwritten. */
function dimension(tag: OpeningTag, name: string, value: string): NodeAttribute {
  for (const attribute of tag.attributes) {
    const written = lowerAscii(nameOfAttribute(attribute));
    const present = valueOfAttribute(attribute);
    if (written === name && matches(present, '^\\{\\d+\\}$')) return { name, value, form: 'code' };
    const bound = [`:${name}`, `v-bind:${name}`, `[${name}]`].includes(written);
    if (bound || (written === name && matches(present, '[{<]'))) throw `the ${name} is set by code`;
  }
  return { name, value, form: 'text' };
}

export function setImageSize(cursor: number, size: string[], dialect: Dialect): Change {
  const tag = openingTagAt(cursor);
  const wanted = [dimension(tag, 'width', size[0]), dimension(tag, 'height', size[1])];
  return { splices: attributeSplices(tag, wanted, dialect), cursor: KEEP_CURSOR };
}
