/** Takes strings apart. */
import { matchEnd, vimPattern } from '../../host/text';

/** The start of a text as far as a pattern that begins with `^` matches it. */
export function leading(text: string, pattern: string): string {
  const end = Math.max(0, matchEnd(text, vimPattern(pattern)));
  return text.slice(0, end);
}

export function wordsOf(text: string, separator: string = ' '): string[] {
  const words: string[] = [];
  for (const word of text.split(separator)) {
    if (word !== '') words.push(word);
  }
  return words;
}

export function mapOf(pairs: string[][]): Map<string, string> {
  const map: Map<string, string> = new Map();
  for (const pair of pairs) map.set(pair[0], pair[1]);
  return map;
}
