/** Takes strings apart. */
import { matchEnd } from '../../host/text';

/** The start of a text as far as a pattern that begins with `^` matches it. */
export function leading(text: string, pattern: RegExp): string {
  return text.slice(0, Math.max(0, matchEnd(text, pattern)));
}

export function wordsOf(text: string, separator: string = ' '): string[] {
  return text.split(separator).filter((word) => word !== '');
}

/** Some names, and the value that they share. */
export type Row = [names: string, value: string];

export function tableOf(rows: Row[]): Map<string, string> {
  return new Map(
    rows.flatMap(([names, value]) => wordsOf(names).map((name): Row => [name, value])),
  );
}

/** Of words with hyphens between them. */
export function initials(name: string): string {
  return wordsOf(name, '-').reduce((letters, word) => letters + word.charAt(0), '');
}

/** For a message. Bytes beyond ASCII stay together, so that no character is cut. */
export function leadingCharacter(text: string): string {
  return leading(text, /^(?:[\x20-\x7e]|[^\x20-\x7e]+)/);
}
