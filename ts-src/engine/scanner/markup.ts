/** Reads the text between tags. */
import { matchEnd } from '../../host/text';
import { PLAIN_CODE } from '../languages/syntaxes';
import { charAt, findAny, textBetween } from '../text/reader';
import { cachedSet } from './characters';
import { readDelimiter } from './delimiters';
import type { MarkupFrame } from './frames';
import { isDirectlyInBlock } from './nesting';
import { type Scan, leave, passCode } from './scan';
import { skipWholeElements } from './skip';
import { readTag } from './tag';

const LONGEST_STATEMENTS: number = 4000;

/** Passes over code with no delimiter, as the `n++;` of Razor's `@if (a) { n++; }`. Returns whether it did. */
function passStatements(scan: Scan, frame: MarkupFrame): boolean {
  if (!frame.language.bareCode || !isDirectlyInBlock(frame.nest)) return false;
  const from = frame.position;
  const text = textBetween(from, Math.min(from + LONGEST_STATEMENTS, frame.limit));
  frame.position += matchEnd(text, frame.language.bareCode);
  if (frame.position === from) return false;
  passCode(scan, frame.language, PLAIN_CODE, { from, to: frame.position });
  return true;
}

export function stepInMarkup(scan: Scan, frame: MarkupFrame): void {
  const outside = frame.single && frame.nest.open.length === 0;
  if (outside && frame.position > frame.start) return leave(scan, frame, frame.position);
  if (passStatements(scan, frame)) return;
  // JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  const stops = `<${frame.stops.inText}${frame.single ? '}' : ''}`;
  if (!outside) skipWholeElements(scan, frame, stops);
  const hit = findAny(cachedSet(stops), frame.position, frame.limit);
  const character = hit < frame.limit ? charAt(hit) : '';
  if (character === '' || (character === '}' && frame.single)) return leave(scan, frame, hit);
  // Tags come first, since no delimiter in text looks like one.
  if (character === '<' && readTag(scan, frame, hit)) return;
  if (!readDelimiter(scan, frame, hit)) frame.position = hit + 1;
}
