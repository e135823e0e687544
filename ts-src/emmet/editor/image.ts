/** Finds the file that an image's `src` names, and gives its size. */
import { expand, filereadable, substitute } from '../../host/vim';
import { fnamemodify, getftype, percentDecoded, resolve } from '../../host/vim-emmet';
import { headerSize } from './image-headers';

/** Where web projects keep what they serve from `/`. */
const WEB_ROOTS: string[] = ['', '/public', '/static'];

function candidates(name: string): string[] {
  let folder = fnamemodify(expand('%') === '' ? 'unnamed' : expand('%'), ':p:h');
  if (!name.startsWith('/')) return [`${folder}/${name}`];
  const paths: string[] = [];
  while (folder !== fnamemodify(folder, ':h')) {
    for (const root of WEB_ROOTS) paths.push(folder + root + name);
    folder = fnamemodify(folder, ':h');
  }
  return paths.concat([name]);
}

/** The width and the height. */
export function imageSize(source: string): string[] {
  if (/^(?:[A-Za-z][-+.A-Za-z0-9]+:|\/\/)/.test(source))
    throw `${source.slice(0, 60)} is not a local file`;
  const name = percentDecoded(substitute(source, '[?#].*', '', ''));
  for (const path of candidates(name)) {
    // Reading a pipe or a device could wait for ever.
    if (getftype(resolve(path)) !== 'file') continue;
    if (!filereadable(path)) throw `the image ${name} cannot be read`;
    const size = headerSize(path);
    if (size.length === 0 || size[0] <= 0 || size[1] <= 0)
      throw `${name} is no PNG, JPEG, GIF, WebP or SVG file that gives its size`;
    return [String(size[0]), String(size[1])];
  }
  throw `the image ${name} was not found`;
}
