/**
 * Leaps from an opener straight to its closer, when no tag between them has the name of anything
 * that is open. Then nothing in between can close the element, however it is nested.
 */
import { matches } from './blocks';
import { checkClock } from './deadline';
import { type MarkupFrame, nextSpot } from './frames';
import type { Language } from './language';
import { END, find, hasAt, textBetween } from './reader';
import { endsOutsideDelimiters, mayEndInRawText } from './surroundings';
import { tuning } from './tuning';

const MOST_ANCESTORS: number = 6;

/** Whether a stretch holds nothing that could open a twin, or close anything that is open. */
function isUneventful(frame: MarkupFrame, key: string, text: string): boolean {
  const language = frame.language;
  if (text.includes(`<${key}`)) return false;
  for (const tag of frame.nest.open) {
    if (language.foldsCase && !matches(tag.key, '^\\l+\\d*$')) return false;
    if (tag.key !== key && text.includes(`</${tag.key}`)) return false;
  }
  for (const delimiter of language.inText) {
    if (delimiter.steers && text.includes(delimiter.open)) return false;
  }
  // With no capital in a name, no search needs to ignore case.
  return !language.foldsCase || !matches(text, '\\</?\\l*\\u');
}

function endsInText(language: Language, text: string): boolean {
  for (const name of language.rawNames) {
    if (mayEndInRawText(text, name)) return false;
  }
  return endsOutsideDelimiters(language, text);
}

/** The closer's offset, or -1. It goes by stretches, each of which ends in text and before a `<`. */
function findCloser(frame: MarkupFrame, key: string): number {
  let from = frame.position;
  let length = tuning.leapBytes;
  while (from < END) {
    checkClock();
    const to = find('<', from + length, END);
    let text = textBetween(from, to);
    const close = text.indexOf(`</${key}`);
    if (close >= 0) text = text.slice(0, close);
    if (!isUneventful(frame, key, text)) return -1;
    if (endsInText(frame.language, text)) {
      if (close >= 0) return from + close;
      from = to;
      length = tuning.leapBytes;
    } else if (close >= 0 || to === END) {
      return -1;
    } else {
      length += length;
    }
  }
  return -1;
}

/** To be called just after an opener. Returns whether that was the one chance to leap. */
export function leapIfSought(frame: MarkupFrame): boolean {
  const open = frame.nest.open;
  const opener = open[open.length - 1];
  const spot = nextSpot(opener.start);
  if (spot === END) return true;
  if (spot !== opener.start && !hasAt(spot, `</${opener.key}`)) return false;
  const tangled = open.length > MOST_ANCESTORS || frame.nest.conditionals.length > 0;
  if (tangled || frame.language.rawNames.includes(opener.key)) return true;
  const close = findCloser(frame, opener.key);
  const far = close - frame.position >= tuning.leapBytes;
  if (far && close <= nextSpot(frame.position) && hasAt(close, `</${opener.key}>`))
    frame.position = close;
  return true;
}
