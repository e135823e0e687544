/**
 * Plain searches in one long stretch of text, which prove where it ends. The stretch is kept here
 * because Vim would copy an argument at each call.
 */
import { lastIndexOf } from '../host/text';
import { SPACES } from './characters';
import type { Delimiter, Language } from './language';

/** Searching a long text backwards is slow in Vim, so its end is tried first. */
const TAIL_BYTES: number = 2000;

let stretch: string = '';

export function clearStretch(): void {
  stretch = '';
}

export function extendStretch(text: string): void {
  stretch += text;
}

/** Ends the stretch where the needle first stands. Returns that offset, or -1. */
export function cutStretchAt(needle: string): number {
  const hit = stretch.indexOf(needle);
  if (hit >= 0) stretch = stretch.slice(0, hit);
  return hit;
}

export function heldInStretch(needles: string[]): string[] {
  const held: string[] = [];
  for (const needle of needles) {
    if (stretch.includes(needle)) held.push(needle);
  }
  return held;
}

function lastInStretch(needle: string): number {
  const from = Math.max(0, stretch.length - TAIL_BYTES);
  const near = lastIndexOf(stretch.slice(from), needle);
  return near >= 0 ? from + near : lastIndexOf(stretch, needle);
}

/** Whether the quote at an offset may open a value, by following an equals sign or a space. */
export function mayOpenValue(text: string, quote: number): boolean {
  return quote === 0 || (quote > 0 && `=${SPACES}`.includes(text.charAt(quote - 1)));
}

function mayEndInValue(quote: string): boolean {
  if (!stretch.includes(quote)) return false;
  const last = lastInStretch(quote);
  return last === 0 || mayOpenValue(stretch.slice(last - 1, last + 1), 1);
}

/** The stretch must have these names in lower case. */
export function mayEndInRawText(names: string[]): boolean {
  for (const name of names) {
    if (stretch.includes(`<${name}`) && mayEndInside(name)) return true;
  }
  return false;
}

function mayEndInside(rawName: string): boolean {
  const open = lastInStretch(`<${rawName}`);
  const close = stretch.indexOf(`</${rawName}>`, open);
  if (close < 0) return true;
  const element = stretch.slice(open, close);
  return (
    mayOpenValue(element, lastIndexOf(element, '"')) ||
    mayOpenValue(element, lastIndexOf(element, "'"))
  );
}

function mayBeOpen(language: Language, delimiter: Delimiter): boolean {
  if (delimiter.kind === 'literal' || delimiter.kind === 'guess') return false;
  // Only a comment's end is found without knowing what came before, and not inside a tag.
  if (delimiter.kind !== 'comment') return true;
  if (language.inTag.length > 0 && !delimiter.open.startsWith('<!')) return true;
  const from = lastInStretch(delimiter.open) + delimiter.open.length;
  return stretch.indexOf(delimiter.close, from) < 0;
}

/** Whether it ends outside every value, and all that these delimiters enclose. */
export function endsOutside(language: Language, delimiters: Delimiter[]): boolean {
  for (const delimiter of delimiters) {
    if (stretch.includes(delimiter.open) && mayBeOpen(language, delimiter)) return false;
  }
  return !mayEndInValue('"') && !mayEndInValue("'");
}
