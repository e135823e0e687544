/** Reads a width and a height from an image's header. */
import { matchEnd } from '../../host/text';
import { asciiOf, scaled } from '../../host/vim-emmet';
import type { Size } from '../engine/request';
import { readBytes } from './bytes';

/** Room for a licence and a doctype before the root of an SVG file. */
const SVG_BYTES: number = 16384;
const MOST_SEGMENTS: number = 500;
const BITS_14 = 16384;
/** The tag of an Exif entry. */
const ORIENTATION = 0x112;

/** Text, comments and declarations. */
// eslint-disable-next-line regexp/no-dupe-disjunctions -- nothing follows that could fail
const PROLOG: RegExp = /^[^<]*(?:(?:<!--.*?-->|<[?!][^>]*>)[^<]*)*/s;
const NUMBER: RegExp = /\+?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;
const LENGTH = new RegExp(` (width|height) *= *["'] *(${NUMBER.source})([A-Za-z]*) *["']`, 'g');
const VIEW_BOX = new RegExp(
  String.raw` viewBox *= *["'] *(?:[-+\d.eE]+[ ,]+){2}(${NUMBER.source})[ ,]+(${NUMBER.source})`,
);
const PIXELS_PER_UNIT = new Map<string, [pixels: string, units: string]>([
  ['', ['1', '1']],
  ['px', ['1', '1']],
  ['pt', ['96', '72']],
  ['pc', ['96', '6']],
  ['in', ['96', '1']],
  ['cm', ['96', '2.54']],
  ['mm', ['96', '25.4']],
]);

/** A byte past the end counts as 0. */
function numberAt(bytes: number[], offset: number, length: number, bigEndian: boolean): number {
  let value = 0;
  for (let index = 0; index < length; index++)
    value = value * 256 + (bytes[offset + (bigEndian ? index : length - 1 - index)] ?? 0);
  return value;
}

function webpSize(head: number[], chunk: string): Size | undefined {
  if (head.length < (chunk === 'VP8L' ? 25 : 30)) return undefined;
  switch (chunk) {
    case 'VP8X':
      return [numberAt(head, 24, 3, false) + 1, numberAt(head, 27, 3, false) + 1];
    case 'VP8 ':
      return [numberAt(head, 26, 2, false) % BITS_14, numberAt(head, 28, 2, false) % BITS_14];
    case 'VP8L': {
      const height = Math.trunc(numberAt(head, 22, 3, false) / 64) % BITS_14;
      return [(numberAt(head, 21, 2, false) % BITS_14) + 1, height + 1];
    }
    default:
      return undefined;
  }
}

/** Whether the Exif data at an offset says that the picture is shown turned on its side. */
function isTurned(path: string, offset: number): boolean {
  const head = readBytes(path, offset, 14);
  if (asciiOf(head.slice(0, 4)) !== 'Exif') return false;
  const bigEndian = asciiOf(head.slice(6, 8)) === 'MM';
  const directory = offset + 6 + numberAt(head, 10, 4, bigEndian);
  const count = numberAt(readBytes(path, directory, 2), 0, 2, bigEndian);
  const entries = readBytes(path, directory + 2, count * 12);
  for (let entry = 0; entry < entries.length; entry += 12) {
    if (numberAt(entries, entry, 2, bigEndian) === ORIENTATION)
      return [5, 6, 7, 8].includes(numberAt(entries, entry + 8, 2, bigEndian));
  }
  return false;
}

/** Leaps from segment to segment, up to the one that starts the frame. */
function jpegSize(path: string): Size | undefined {
  let offset = 2;
  let turned = false;
  for (let count = 0; count < MOST_SEGMENTS; count++) {
    const segment = readBytes(path, offset, 9);
    if (segment.length < 9 || segment[0] !== 0xff) break;
    const marker = segment[1];
    if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const height = numberAt(segment, 5, 2, true);
      const width = numberAt(segment, 7, 2, true);
      return turned ? [height, width] : [width, height];
    }
    if (marker === 0xe1) turned ||= isTurned(path, offset + 4);
    offset += marker === 0xff ? 1 : 2 + numberAt(segment, 2, 2, true);
  }
  return undefined;
}

/** In pixels. One that is relative, or rounds to 0, counts as missing. */
function svgLength(tag: string, name: string): number | undefined {
  const found = [...tag.matchAll(LENGTH)].find(([, attribute]) => attribute === name);
  if (!found) return undefined;
  const [, , length, unit] = found;
  const ratio = PIXELS_PER_UNIT.get(unit);
  return ratio && (scaled(length, ratio[0], ratio[1]) || undefined);
}

function svgSize(text: string): Size | undefined {
  const tag = /^<(?:\w+:)?svg [^>]*/.exec(text.slice(matchEnd(text, PROLOG)))?.[0];
  if (!tag) return undefined;
  const width = svgLength(tag, 'width');
  const height = svgLength(tag, 'height');
  if (width && height) return [width, height];
  const box = VIEW_BOX.exec(tag);
  if (!box) return undefined;
  const [, across, down] = box;
  if (scaled(across, '1000', '1') === 0 || scaled(down, '1000', '1') === 0) return undefined;
  if (width) return [width, scaled(String(width), down, across)];
  if (height) return [scaled(String(height), across, down), height];
  return [scaled(across, '1', '1'), scaled(down, '1', '1')];
}

/** The content decides the format, whatever the file's name. */
export function headerSize(path: string): Size | undefined {
  const head = readBytes(path, 0, 30);
  const text = asciiOf(head);
  if (text.slice(1, 4) === 'PNG' && text.slice(12, 16) === 'IHDR' && head.length >= 24)
    return [numberAt(head, 16, 4, true), numberAt(head, 20, 4, true)];
  if (text.startsWith('GIF8') && head.length >= 10)
    return [numberAt(head, 6, 2, false), numberAt(head, 8, 2, false)];
  if (text.startsWith('RIFF') && text.slice(8, 12) === 'WEBP')
    return webpSize(head, text.slice(12, 16));
  if (numberAt(head, 0, 2, true) === 0xffd8) return jpegSize(path);
  return svgSize(asciiOf(readBytes(path, 0, SVG_BYTES)));
}
