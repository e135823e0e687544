/**
 * Long files repeat themselves. The shape of what repeats is its tags and indentation, with the
 * values and the text left open. Vim matches a shape three times as fast as any element, since it
 * compares most of it as plain strings.
 */
import { keepGroups, splitAt } from '../host/text';
import { matches } from './blocks';
import type { Language } from './language';
import { wellFormedLength } from './skip-loop';

const SAMPLE_BYTES: number = 4000;
const LONGEST_SHAPE: number = 1000;
const MOST_STARTS: number = 6;
const MOST_ENDS: number = 8;

/** Tags with empty values, and white space: nothing that a language gives a meaning. */
const BLANK_MARKUP: string = '^%(\\</?\\a%([-:./ \t\n0-9A-Za-z_]|\\="")*\\>[ \t\n]*)+$';

function blanked(text: string): string {
  const tags = keepGroups(text, '(\\<[^<>]*\\>%([ \t\n]*%(\\<)@=)?)[^<]*');
  return keepGroups(tags, '(\\=")[^"]*');
}

/** The whole elements at the start of `text` that come again straight after, or nothing. */
function repeatedStart(language: Language, text: string): string {
  const opener = text.slice(0, text.indexOf('>') + 1);
  if (opener === '') return '';
  let end = 0;
  for (let tries = 0; tries < MOST_ENDS; tries++) {
    end = text.indexOf(opener, end + 1);
    if (end < 0 || end > LONGEST_SHAPE) break;
    const unit = text.slice(0, end);
    if (text.slice(end, end + end) !== unit || !matches(unit, BLANK_MARKUP)) continue;
    if (wellFormedLength(language, unit) === end) return keepGroups(unit, '(\\>)[ \t\n]+$');
  }
  return '';
}

/** Blanked elements that repeat near the start of a text, or nothing. */
export function repeatedShape(language: Language, text: string): string {
  const sample = blanked(text.slice(0, SAMPLE_BYTES));
  let start = -1;
  for (let tries = 0; tries < MOST_STARTS; tries++) {
    start = sample.indexOf('<', start + 1);
    if (start < 0) break;
    const shape = repeatedStart(language, sample.slice(start));
    if (shape !== '') return shape;
  }
  return '';
}

/** A pattern for a shape, less its first `<`, from the patterns for its text and its values. */
export function shapePattern(shape: string, text: string, value: string): string {
  let pattern = shape.slice(1);
  for (const special of ['<', '>', '=', '.'])
    pattern = splitAt(pattern, special).join(`\\${special}`);
  pattern = splitAt(pattern, '""').join(`"${value}"`);
  return splitAt(pattern, '\\>\\<').join(`\\>${text}\\<`);
}
