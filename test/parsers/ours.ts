/** Runs the engine in Node. It reads bytes, so text is given to it as Latin-1. */
import { startClock } from '../../ts-src/engine/deadline';
import { languageFor } from '../../ts-src/engine/languages';
import { locate } from '../../ts-src/engine/locate';
import { tagAt } from '../../ts-src/engine/nesting';
import { setHunks } from '../../ts-src/engine/old-text';
import { lineStarts, placeAmong } from '../../ts-src/engine/places';
import { openReader } from '../../ts-src/engine/reader';
import { scan } from '../../ts-src/engine/scanner';
import { setBuffer } from '../../ts-src/host/buffer';

export function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function anglesIn(bytes: string): number[] {
  return [...bytes.matchAll(/</g)].map((found) => found.index);
}

function load(bytes: string): string[] {
  const lines = bytes.split('\n');
  setBuffer(lines);
  setHunks([]);
  startClock(0);
  return lines;
}

function partnerOf(start: number): number {
  const tag = tagAt(start);
  return tag.doubtful ? -1 : tag.partner;
}

/** The partner of each `<`, or -1, by the plain scanner: with a spot at every `<`, it skips none. */
export function plainPartners(bytes: string, filetype: string): Map<number, number> {
  load(bytes);
  openReader(0);
  const spots = anglesIn(bytes);
  scan(languageFor([filetype]), spots, 'whole');
  return new Map(spots.map((spot) => [spot, partnerOf(spot)]));
}

/** The partner of one `<`, or -1, by the way that a rename takes, with every shortcut. */
export function quickPartner(bytes: string, filetype: string, offset: number): number {
  const place = placeAmong(lineStarts(load(bytes), 0), 0, offset);
  const [spot] = locate(languageFor([filetype]), [place]);
  const partner = partnerOf(spot);
  return partner < 0 ? -1 : partner + offset - spot;
}
