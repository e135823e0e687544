/** Reads the text between tags. */
import { cachedSet } from './characters';
import { readDelimiter } from './delimiters';
import { type MarkupFrame, leave } from './frames';
import { charAt, findAny } from './reader';
import { skipWellFormed } from './skip';
import { readTag } from './tag';

export function stepInMarkup(frame: MarkupFrame): void {
  const outside = frame.single && frame.nest.open.length === 0;
  if (outside && frame.position > frame.start) {
    leave(frame, frame.position);
    return;
  }
  if (!outside) skipWellFormed(frame);
  // JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  const stops = `<${frame.stops.inText}${frame.single ? '}' : ''}`;
  const hit = findAny(cachedSet(stops), frame.position, frame.limit);
  const character = hit < frame.limit ? charAt(hit) : '';
  if (character === '' || (character === '}' && frame.single)) {
    leave(frame, hit);
    return;
  }
  // Tags come first, since no delimiter in text looks like one.
  if (character === '<' && readTag(frame, hit)) return;
  if (!readDelimiter(frame, frame, frame.language.inText, hit)) frame.position = hit + 1;
}
