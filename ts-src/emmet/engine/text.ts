/** Small operations on strings. */
import { matchEnd, splitAt } from '../../host/text';

export function fits(text: string, pattern: string): boolean {
  return matchEnd(text, pattern) >= 0;
}

/** The start of a text as far as a pattern that begins with `^` matches it. */
export function leading(text: string, pattern: string): string {
  const end = Math.max(0, matchEnd(text, pattern));
  return text.slice(0, end);
}

export function wordsOf(text: string, separator: string = ' '): string[] {
  const words: string[] = [];
  for (const word of splitAt(text, separator)) {
    if (word !== '') words.push(word);
  }
  return words;
}

/** Unlike splitAt(), this finds a needle before a combining mark too, as escaping must. */
export function replaceAll(text: string, needle: string, by: string): string {
  let replaced = '';
  let start = 0;
  for (let hit = text.indexOf(needle); hit >= 0; hit = text.indexOf(needle, start)) {
    replaced += text.slice(start, hit) + by;
    start = hit + needle.length;
  }
  return replaced + text.slice(start);
}

export function escapeAngles(text: string): string {
  return replaceAll(replaceAll(text, '<', '&lt;'), '>', '&gt;');
}

export function escapeMarkup(text: string): string {
  return escapeAngles(replaceAll(text, '&', '&amp;'));
}

/** Hides what would start code in a template language, in JSX or in a template literal. */
export function escapeCode(text: string): string {
  const braced = replaceAll(replaceAll(text, '{', '&#123;'), '}', '&#125;');
  return replaceAll(replaceAll(braced, '@', '&#64;'), '`', '&#96;');
}

export function mapOf(pairs: string[][]): Map<string, string> {
  const map: Map<string, string> = new Map();
  for (const pair of pairs) map.set(pair[0], pair[1]);
  return map;
}
