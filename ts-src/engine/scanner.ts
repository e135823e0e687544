/** Runs the scanner over the reader's text, until the tags at some spots have their partners. */
import { stepInCode } from './code';
import { tick } from './deadline';
import {
  type Frame,
  type MarkupFrame,
  enterCode,
  enterMarkup,
  frames,
  passCode,
  resetFrames,
} from './frames';
import { stepInTemplateLiteral } from './javascript';
import type { Language } from './language';
import { languageFor } from './languages';
import { leapIfSought, setStrayHead } from './leap';
import { stepInMarkup } from './markup';
import { forgetTags } from './nesting';
import { setHunks } from './old-text';
import type { Place } from './places';
import { END, find, hasAt, openReader } from './reader';
import { resetSkipping } from './skip';
import { nextSpot, setSpots, setSpotsAt, spotOffsets } from './spots';
import { clearStretch } from './stretch';
import { JSX } from './syntaxes';
import { tuning } from './tuning';
import { forgetSoughtTags, soughtTags, stepInTag } from './tag';

/**
 * - `partial`: starts midway, and stops once the spots are settled.
 * - `enough`: starts at the top, and stops once the spots are settled.
 * - `whole`: reads to the end.
 */
export type Extent = 'partial' | 'enough' | 'whole';

/** How many of the sought tags are known to be settled. */
let settledCount: number = 0;

function isSettled(frame: Frame): boolean {
  // Inside a tag or a string, a sought tag may be unfinished or not yet read.
  if (frames.length > 1 || nextSpot(frame.position) < END) return false;
  // A later branch may close an element again.
  if (frame.kind === 'markup' && frame.nest.conditionals.length > 0) return false;
  while (settledCount < soughtTags.length && !soughtTags[settledCount].pending) settledCount++;
  return settledCount === soughtTags.length;
}

function isAfterOpener(frame: MarkupFrame): boolean {
  const open = frame.nest.open;
  return (
    frames.length === 1 &&
    !frame.nest.partial &&
    open.length > 0 &&
    open[open.length - 1].end === frame.position
  );
}

function enterText(language: Language, extent: Extent): void {
  if (language.script) {
    enterCode(language, JSX, 0, END, -1);
    return;
  }
  const markup = enterMarkup(language, 0, END, -1);
  markup.nest.partial = extent === 'partial';
  if (language.frontMatter && hasAt(0, '---')) {
    const close = find('\n---', 3, END);
    passCode(markup, languageFor(['typescript']), JSX, 3, close, close);
  }
}

/** Reads on in the top frame, up to the next thing of interest. */
export function step(frame: Frame): void {
  if (frame.kind === 'markup') stepInMarkup(frame);
  else if (frame.kind === 'tag') stepInTag(frame);
  else if (frame.kind === 'code') stepInCode(frame);
  else stepInTemplateLiteral(frame);
}

function run(language: Language, spotCount: number, extent: Extent): void {
  forgetTags();
  forgetSoughtTags();
  resetFrames();
  resetSkipping();
  settledCount = 0;
  enterText(language, extent);
  let mayLeap = language.plain && !tuning.skipsByLoop && extent !== 'whole' && spotCount === 1;
  while (frames.length > 0) {
    tick();
    const frame = frames[frames.length - 1];
    if (extent !== 'whole' && isSettled(frame)) return;
    if (mayLeap && frame.kind === 'markup' && isAfterOpener(frame)) mayLeap = !leapIfSought(frame);
    step(frame);
  }
}

/** Scans the text that the reader has open. */
export function scan(language: Language, spots: number[], extent: Extent): void {
  setSpots(spots);
  run(language, spots.length, extent);
}

/** Scans from the start of a row. Returns the places' offsets, by which their tags are looked up. */
export function scanFrom(
  row: number,
  language: Language,
  places: Place[],
  extent: Extent,
): number[] {
  openReader(row);
  setSpotsAt(places);
  run(language, places.length, extent);
  return spotOffsets();
}

/** Lets go of the text and its tags, so that no copy outlives a request. */
export function releaseText(): void {
  setHunks([]);
  openReader(0);
  forgetTags();
  forgetSoughtTags();
  resetFrames();
  resetSkipping();
  setSpots([]);
  clearStretch();
  setStrayHead('');
}
