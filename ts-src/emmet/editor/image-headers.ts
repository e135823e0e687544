/** Reads a width and a height from an image's header. Each function gives both or nothing. */
import { asciiOf, matchGroups, scaled } from '../../host/vim-emmet';
import { readBytes } from './bytes';

/** Room for a licence and a doctype before the root of an SVG file. */
const SVG_BYTES: number = 16384;
const EXIF_BYTES: number = 1024;
const MOST_SEGMENTS: number = 500;

const NUMBER: string = '([0-9]*\\.?[0-9]+)';
const PIXELS_PER_UNIT: Map<string, string[]> = new Map([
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

function lowBits14(value: number): number {
  return value - Math.trunc(value / 16384) * 16384;
}

function webpSize(head: number[], chunk: string): number[] {
  if (head.length < (chunk === 'VP8L' ? 25 : 30)) return [];
  if (chunk === 'VP8X') return [numberAt(head, 24, 3, false) + 1, numberAt(head, 27, 3, false) + 1];
  if (chunk === 'VP8 ')
    return [lowBits14(numberAt(head, 26, 2, false)), lowBits14(numberAt(head, 28, 2, false))];
  if (chunk !== 'VP8L') return [];
  const height = lowBits14(Math.trunc(numberAt(head, 22, 3, false) / 64));
  return [lowBits14(numberAt(head, 21, 2, false)) + 1, height + 1];
}

/** Whether the Exif data says that the picture is shown turned on its side. */
function isTurned(exif: number[]): boolean {
  if (asciiOf(exif.slice(0, 4)) !== 'Exif') return false;
  const tiff = exif.slice(6);
  const bigEndian = asciiOf(tiff.slice(0, 2)) === 'MM';
  const directory = numberAt(tiff, 4, 4, bigEndian);
  const entries = numberAt(tiff, directory, 2, bigEndian);
  for (let index = 0; index < entries && index * 12 < tiff.length; index++) {
    const entry = directory + 2 + index * 12;
    if (numberAt(tiff, entry, 2, bigEndian) === 274)
      return numberAt(tiff, entry + 8, 2, bigEndian) >= 5;
  }
  return false;
}

/** Leaps from segment to segment, up to the one that starts the frame. */
function jpegSize(path: string): number[] {
  let offset = 2;
  let turned = false;
  for (let count = 0; count < MOST_SEGMENTS; count++) {
    const segment = readBytes(path, offset, 9);
    if (segment.length < 9 || segment[0] !== 255) break;
    const marker = segment[1];
    if (marker >= 192 && marker <= 207 && ![196, 200, 204].includes(marker)) {
      const height = numberAt(segment, 5, 2, true);
      const width = numberAt(segment, 7, 2, true);
      return turned ? [height, width] : [width, height];
    }
    if (marker === 225 && !turned) turned = isTurned(readBytes(path, offset + 4, EXIF_BYTES));
    offset += marker === 255 ? 1 : 2 + numberAt(segment, 2, 2, true);
  }
  return [];
}

/** In pixels, or 0 if it is missing or relative. */
function svgLength(tag: string, name: string): number {
  const found = matchGroups(tag, `\\s${name}\\s*\\=\\s*["']\\s*${NUMBER}(\\a*)\\s*["']`);
  const ratio = PIXELS_PER_UNIT.get(found[2] ?? '%') ?? [];
  return ratio.length === 0 ? 0 : scaled(found[1], ratio[0], ratio[1]);
}

function svgSize(text: string): number[] {
  const root = matchGroups(
    text,
    '^%([^<]|\\<!--.{-}--\\>|\\<[?!][^>]*\\>)*\\<%(\\w+:)?svg(\\s[^>]*)',
  );
  const tag = root[1] ?? '';
  const width = svgLength(tag, 'width');
  const height = svgLength(tag, 'height');
  const box = matchGroups(
    tag,
    `\\sviewBox\\s*\\=\\s*["']\\s*%([-+0-9.e]+[ ,]+){2}${NUMBER}[ ,]+${NUMBER}`,
  );
  if (box.length === 0 || (width > 0 && height > 0)) return [width, height];
  if (scaled(box[1], '1000', '1') === 0 || scaled(box[2], '1000', '1') === 0) return [];
  if (width > 0) return [width, scaled(String(width), box[2], box[1])];
  if (height > 0) return [scaled(String(height), box[1], box[2]), height];
  return [scaled(box[1], '1', '1'), scaled(box[2], '1', '1')];
}

/** The content decides the format, whatever the file's name. */
export function headerSize(path: string): number[] {
  const head = readBytes(path, 0, 30);
  const text = asciiOf(head);
  if (text.slice(1, 4) === 'PNG' && text.slice(12, 16) === 'IHDR' && head.length >= 24)
    return [numberAt(head, 16, 4, true), numberAt(head, 20, 4, true)];
  if (text.startsWith('GIF8') && head.length >= 10)
    return [numberAt(head, 6, 2, false), numberAt(head, 8, 2, false)];
  if (text.startsWith('RIFF') && text.slice(8, 12) === 'WEBP')
    return webpSize(head, text.slice(12, 16));
  if (numberAt(head, 0, 2, true) === 65496) return jpegSize(path);
  return svgSize(asciiOf(readBytes(path, 0, SVG_BYTES)));
}
