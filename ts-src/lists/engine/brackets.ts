/** Finds the brackets around the cursor, and puts what they hold on one line. */
import type { Splice } from '../../elements/engine/change';
import { type CharSet, anyOf, indexOfAny } from '../../host/text';
import { type Source, LINE_COMMENT, trimmedEnd, trimmedStart } from './source';

export interface Group {
  bracket: string;
  open: number;
  close: number;
  /** Its own commas, and no nested group's. */
  commas: number[];
}

const SIGNS: CharSet = anyOf('([{}]),');
const OPENERS: string = '([{';
const CLOSERS: string = ')]}';

/** The groups that hold the cursor, from the innermost. A bracket that matches none ends the search. */
export function groupsAround(source: Source): Group[] {
  const around: Group[] = [];
  const unclosed: Omit<Group, 'close'>[] = [];
  let offset = 0;
  for (const line of source.mask.split('\n')) {
    for (let hit = indexOfAny(line, SIGNS, 0); hit >= 0; hit = indexOfAny(line, SIGNS, hit + 1)) {
      const [sign, at] = [line.charAt(hit), offset + hit];
      if (OPENERS.includes(sign)) {
        unclosed.push({ bracket: sign, open: at, commas: [] });
      } else if (sign === ',') {
        unclosed.at(-1)?.commas.push(at);
      } else {
        const group = unclosed.pop();
        if (!group) continue;
        if (CLOSERS.indexOf(sign) !== OPENERS.indexOf(group.bracket)) return around;
        if (group.open <= source.cursor && source.cursor <= at)
          around.push({ ...group, close: at });
      }
    }
    offset += line.length + 1;
  }
  return around;
}

export function spansLines(source: Source, group: Group): boolean {
  return source.text.slice(group.open, group.close).includes('\n');
}

/**
 * Blots out brackets and all that they hold: `f (a, b) c` gives `f ______ c`. If one stays open, a `(` is
 * added.
 */
export function flattened(mask: string): string {
  let flat = '';
  let depth = 0;
  for (const character of mask) {
    if (OPENERS.includes(character)) depth++;
    flat += depth > 0 ? '_' : character;
    if (depth > 0 && CLOSERS.includes(character)) depth--;
  }
  return depth > 0 ? `${flat}(` : flat;
}

/** What stands between two characters where a line ended. */
function gapBetween(last: string, next: string, source: Source): string {
  const opener = OPENERS.indexOf(last);
  const closer = CLOSERS.indexOf(next.charAt(0));
  if ((opener >= 0 && closer >= 0) || next.startsWith(',')) return '';
  if (opener < 0 && closer < 0) return ' ';
  return source.padding.includes(OPENERS.charAt(Math.max(opener, closer))) ? ' ' : '';
}

/** `chains` says that a line which begins with a dot continues the one before. */
export function joinGroup(source: Source, group: Group, chains: boolean): Splice {
  const mask = source.mask.slice(group.open, group.close + 1);
  const text = source.text.slice(group.open, group.close + 1);
  if (mask.includes(LINE_COMMENT)) throw 'a comment would swallow the rest of the joined line';
  if (mask.split('\n').length !== text.split('\n').length)
    throw 'the list holds a string, a comment or an element whose line breaks matter';
  let joined = '';
  let last: string | undefined;
  let start = 0;
  for (const line of mask.split('\n')) {
    const piece: Source = { ...source, mask: line };
    const from = trimmedStart(piece, 0, line.length);
    const to = trimmedEnd(piece, from, line.length);
    const next = line.slice(from, to);
    if (next !== '') {
      // A trailing comma goes, unless it marks a hole in an array, as in `[a, ,]`.
      if (last === ',' && CLOSERS.includes(next.charAt(0)) && !/[,[] ?,$/.test(joined))
        joined = joined.slice(0, -1);
      const chained = chains && /^\??\.[^.\d]/.test(next);
      if (last && !chained) joined += gapBetween(last, next, source);
      const kept = text.slice(start + from, start + to);
      // Elm writes `[ a` to match the `, b` below. On one line, `padding` decides whether that space stays.
      const opens = start === 0 || (next.charAt(1) === ' ' && isLeftOpen(next));
      joined += opens && next.length > 1 ? repadded(kept, source) : kept;
      last = next.slice(-1);
    }
    start += line.length + 1;
  }
  return { from: group.open, to: group.close + 1, text: closedEvenly(joined, source) };
}

/** Whether a mask starts with a bracket that it does not close. */
export function isLeftOpen(mask: string): boolean {
  return /^[[{(]/.test(mask) && /^_*\($/.test(flattened(mask));
}

function repadded(line: string, source: Source): string {
  const [bracket, rest] = [line.charAt(0), line.slice(1).replace(/^ +/, '')];
  return bracket + gapBetween(bracket, rest, source) + rest;
}

/** Gives the closing bracket the padding that the opening one got. */
function closedEvenly(joined: string, source: Source): string {
  const [body, closer] = [joined.slice(0, -1).replace(/ +$/, ''), joined.slice(-1)];
  return body + (body.length > 1 ? gapBetween('x', closer, source) : '') + closer;
}
