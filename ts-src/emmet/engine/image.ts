/** Finds an image's file name, and writes its size. The editor reads the file in between. */
import type { Change } from '../../elements/engine/request';
import { lowerAscii } from '../../host/text';
import type { Dialect } from './dialect';
import { openingTagAt } from './document';
import type { Wanted } from './markup/tree';
import { fits, replaceAll } from './text';
import { attributeSplices, nameOfAttribute, valueOfAttribute } from './update';

export function imageSource(cursor: number): string {
  const tag = openingTagAt(cursor);
  for (const attribute of tag.attributes) {
    const name = nameOfAttribute(attribute);
    if (lowerAscii(name) !== 'src') continue;
    const value = valueOfAttribute(attribute);
    const source = fits(value, '^["\']') ? value.slice(1, value.length - 1) : value;
    if (fits(source, '[{<]')) throw 'the src is code, so its file is not known';
    if (source !== '') return replaceAll(source, '&amp;', '&');
  }
  throw `<${tag.name}> has no src`;
}

export function setImageSize(cursor: number, size: string[], dialect: Dialect): Change {
  const wanted: Wanted[] = [
    { name: 'width', value: size[0], form: 'text' },
    { name: 'height', value: size[1], form: 'text' },
  ];
  return { splices: attributeSplices(openingTagAt(cursor), wanted, dialect), cursor: 1 };
}
