/**
 * What skip-pattern.ts does, as a loop. LuaJIT compiles it to something several times as fast as
 * Vim's patterns, as long as it holds no inner loop. It knows no template code, and stops at the first.
 */
import { matchEnd } from '../host/text';
import { matches } from './blocks';
import { SPACES, nameKey } from './characters';
import type { Language } from './language';

/**
 * A segment is the part of a tag up to its first quoted value, between two, or after the last.
 * Few are different, so each is judged once. The verdict is a name's key, or one of these.
 */
const IRREGULAR: string = '!';
const NAMELESS: string = '';
const UNJUDGED: string = '?';

const NAME: string = '^\\</?\\a[-:.0-9A-Za-z_]*';
/** One that ends in a slash is left out, since the loop would take its tag for a self-closing one. */
const UNQUOTED: string = `\\=[^${SPACES}<>"']*[^${SPACES}<>"'/]%([ \t\n>])@=`;
const BETWEEN: string = `[^<=/]*%(${UNQUOTED}[^<=/]*)*`;
const SEGMENT: string = `%(${NAME}%([ \t\n]${BETWEEN})?|^["']${BETWEEN})%(\\=["']|/?\\>)$`;

let verdicts: Map<string, string> = new Map();
let verdictsOf: string = '';

export function forgetSegments(): void {
  verdicts = new Map();
}

function judge(language: Language, segment: string): string {
  const closing = segment.startsWith('</');
  let verdict = NAMELESS;
  if (!matches(segment, closing ? `${NAME}[ \t\n]*\\>$` : SEGMENT)) {
    verdict = IRREGULAR;
  } else if (segment.startsWith('<')) {
    const key = nameKey(segment.slice(closing ? 2 : 1, matchEnd(segment, NAME)), language);
    if (language.rawNames.includes(key)) verdict = IRREGULAR;
    else if (!language.voidNames.includes(key)) verdict = key;
  }
  verdicts.set(segment, verdict);
  return verdict;
}

/** Where a needle next stands, or else the text's end. `known` spares a search if it is ahead. */
function next(text: string, needle: string, from: number, known: number): number {
  const hit = known >= from ? known : text.indexOf(needle, from);
  return hit < 0 ? text.length : hit;
}

function commentEnd(text: string, start: number): number {
  const regular = text.slice(start, start + 4) === '<!--' && !'->'.includes(text.charAt(start + 4));
  const close = regular ? text.indexOf('-->', start + 4) : -1;
  return close < 0 ? -1 : close + 3;
}

/** Where the next delimiter may open that does not begin with `<`. */
function nextStop(text: string, language: Language, from: number): number {
  let first = text.length;
  for (const delimiter of language.inText) {
    const stop = delimiter.open.charAt(0);
    if (stop === '<') continue;
    first = Math.min(first, next(text, delimiter.open.slice(0, 2), from, -1));
    // The rest of it may follow the text.
    if (text.endsWith(stop)) first = Math.min(first, text.length - 1);
  }
  return first;
}

/** The length of the run of whole elements at the start of `text`. */
export function wellFormedLength(language: Language, text: string): number {
  if (verdictsOf !== language.name) forgetSegments();
  verdictsOf = language.name;
  // The names are overwritten, not popped: in an old LuaJIT, pop() keeps a loop from being compiled.
  const open: string[] = [IRREGULAR];
  let depth = 0;
  let length = 0;
  let position = 0;
  let inTag = false;
  let name = NAMELESS;
  let stop = -1;
  let angle = -1;
  let double = -1;
  let single = -1;
  while (position >= 0) {
    let start = position;
    if (!inTag) {
      start = next(text, '<', position, -1);
      if (stop < position) stop = nextStop(text, language, position);
      if (depth === 0) length = Math.min(start, stop);
      if (stop <= start) break;
    }
    const second = inTag ? '' : text.charAt(start + 1);
    if (second === '!') {
      position = commentEnd(text, start);
      continue;
    }
    angle = next(text, '>', start + 1, angle);
    double = next(text, '"', start + 1, double);
    single = next(text, "'", start + 1, single);
    const end = Math.min(angle, Math.min(double, single));
    const segment = text.slice(start, end + 1);
    let verdict = verdicts.get(segment) ?? UNJUDGED;
    if (verdict === UNJUDGED) verdict = judge(language, segment);
    if (verdict === IRREGULAR) break;
    if (!inTag) name = verdict;
    inTag = end !== angle;
    position = inTag ? text.indexOf(end === double ? '"' : "'", end + 1) : end + 1;
    if (second === '/') {
      if (name !== open[depth]) break;
      depth--;
    } else if (!inTag && name !== NAMELESS && text.charAt(end - 1) !== '/') {
      depth++;
      if (depth === open.length) open.push(name);
      else open[depth] = name;
    }
  }
  return length;
}
