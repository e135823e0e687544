/** Reads the one tag that begins a string, such as a line that has just been edited. */
import { matchEnd } from '../../host/text';
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import { deadlineIn } from '../text/deadline';
import { END, closeReader, openText } from '../text/reader';
import { FIRST_HEAD } from '../text/tag-text';
import { enterMarkup, newScan, topFrame } from './scan';
import { step } from './scanner';
import { plainTag } from './skip-pattern';
import { LOOKAHEAD, enterTag } from './tag';

export interface LoneTag {
  /** From its `<` to its `>`. */
  text: string;
  selfClosing: boolean;
}

/** @rare */
function scanLoneTag(language: Language, text: string): LoneTag | undefined {
  const rest = text.slice(matchEnd(text, FIRST_HEAD));
  // A closer has no attributes, and a word with a value is an attribute and no name.
  if (text.startsWith('</') ? !/^\s*>/.test(rest) : /^\s*=/.test(rest)) return undefined;
  if (text.startsWith('<>')) return { text: '<>', selfClosing: false };
  openText(text);
  const scan = newScan([], deadlineIn(0));
  enterTag(scan, enterMarkup(scan, language, { from: 0, to: END }), 0);
  while (scan.frames.length > 1) step(scan, topFrame(scan));
  closeReader();
  const tag = scan.tagsByStart.get(0);
  return tag && { text: text.slice(0, tag.end), selfClosing: tag.selfClosing };
}

/**
 * Gives nothing if the tag does not end in the text. It may close the reader, so do not call it during a
 * scan.
 */
export function loneTag(language: Language, text: string): LoneTag | undefined {
  const isCloser = text.startsWith('</');
  const end = matchEnd(text.slice(0, LOOKAHEAD), isCloser ? /^<\/[-.:\w]*>/ : plainTag(language));
  if (end < 0) return scanLoneTag(language, text);
  return { text: text.slice(0, end), selfClosing: !isCloser && text.charAt(end - 2) === '/' };
}

/** For a message. A tag that does not end in the text is given as its name alone. */
export function tagOnOneLine({ filetypes, text }: { filetypes: string[]; text: string }): string {
  const tag =
    loneTag(languageFor(filetypes), text)?.text ?? text.slice(0, matchEnd(text, FIRST_HEAD));
  return tag.replace(/[ \t\n]+/g, ' ');
}
