/** Finds the file that an image's `src` names, and gives its size. */
import { expand, filereadable } from '../../host/vim';
import { fnamemodify, getftype, percentDecoded, resolve } from '../../host/vim-emmet';
import type { Size } from '../engine/request';
import { headerSize } from './image-headers';

/** Where web projects keep what they serve from `/`. */
const WEB_ROOTS = ['', '/public', '/static'];

function candidates(name: string): string[] {
  let folder = fnamemodify(expand('%') || 'unnamed', ':p:h');
  if (!name.startsWith('/')) return [`${folder}/${name}`];
  const paths: string[] = [];
  while (folder !== fnamemodify(folder, ':h')) {
    for (const root of WEB_ROOTS) paths.push(folder + root + name);
    folder = fnamemodify(folder, ':h');
  }
  return [...paths, name];
}

export function imageSize(source: string): Size {
  if (/^(?:[a-z][-+.a-z\d]+:|\/\/)/i.test(source))
    throw `${source.slice(0, 60)} is not a local file`;
  const name = percentDecoded(source.replace(/[?#].*/s, ''));
  // Reading a pipe or a device could wait for ever.
  const path = candidates(name).find((each) => getftype(resolve(each)) === 'file');
  if (!path) throw `the image ${name} was not found`;
  if (!filereadable(path)) throw `the image ${name} cannot be read`;
  const size = headerSize(path);
  if (!size || Math.min(...size) <= 0 || Math.max(...size) >= 0x7fffffff)
    throw `${name} is no PNG, JPEG, GIF, WebP or SVG file that gives its size`;
  return size;
}
