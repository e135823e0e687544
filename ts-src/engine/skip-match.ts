/** Matches the patterns of skip-pattern.ts, and fits them to the text as the scan goes on. */
import { matchEnd } from '../host/text';
import type { MarkupFrame } from './frames';
import type { Language } from './language';
import { textBetween } from './reader';
import { repeatedShape } from './shape';
import { FULL_DEPTH, type Habits, wellFormedPattern } from './skip-pattern';
import { tuning } from './tuning';

/** The text being matched. As an argument, Vim would copy it at each call. */
let chunk: string = '';

let habits: Habits = { voidNames: [], textStops: '' };
let habitsOf: string = '';

/** The patterns for these habits, by their depths and shapes. */
let patterns: Map<string, string> = new Map();

/** Vim compiles a pattern at each call, so that for a shape goes only as deep as it has had to. */
const DEEPEST_SHAPE: number = 3;
let shape: string = '';
let shapeDepth: number = 0;

/** A shape is looked for each time that the length passed without one has doubled. */
let shapeless: number = 0;
let shapeDue: number = 0;

export function forgetHabits(): void {
  chunk = '';
  habits = { voidNames: [], textStops: '<' };
  patterns = new Map();
  shape = '';
  shapeless = 0;
  shapeDue = tuning.shapeBytes;
}

function learnStops(stops: string): void {
  for (let index = 0; index < stops.length; index++) {
    const stop = stops.charAt(index);
    if (habits.textStops.includes(stop) || !chunk.includes(stop)) continue;
    habits.textStops += stop;
    patterns = new Map();
  }
}

/** Returns whether the chunk holds any that were not known. */
function learnVoidNames(names: string[]): boolean {
  const known = habits.voidNames.length;
  for (const name of names) {
    if (habits.voidNames.includes(name) || !chunk.includes(`<${name}`)) continue;
    habits.voidNames.push(name);
    patterns = new Map();
  }
  return habits.voidNames.length > known;
}

/** Raw text follows other rules, and a plain search finds it far sooner than the pattern could. */
function cutAtRawText(language: Language): void {
  for (const name of language.rawNames) {
    const raw = chunk.indexOf(`<${name}`);
    if (raw >= 0) chunk = chunk.slice(0, raw);
  }
}

function match(frame: MarkupFrame, first: string, depth: number): number {
  // At no depth, the pattern matches no element but those of its shape.
  if (depth > 0) cutAtRawText(frame.language);
  const key = `${depth}${first}`;
  if (!patterns.has(key))
    patterns.set(key, wellFormedPattern(frame.language, frame.stops, habits, first, depth));
  return matchEnd(chunk, patterns.get(key) ?? '');
}

function matchWithoutShape(frame: MarkupFrame): number {
  const length = match(frame, '', FULL_DEPTH);
  const again = length * 2 < chunk.length && learnVoidNames(frame.language.voidNames);
  return again ? match(frame, '', FULL_DEPTH) : length;
}

/** The length of the run of whole elements from the frame's position, up to `end` at most. */
export function matchedLength(frame: MarkupFrame, end: number): number {
  const language = frame.language;
  if (habitsOf !== language.name) forgetHabits();
  habitsOf = language.name;
  chunk = textBetween(frame.position, end);
  if (language.script) return matchWithoutShape(frame);
  learnStops(frame.single ? `}${frame.stops.inText}` : frame.stops.inText);
  if (shapeless >= shapeDue) {
    shape = repeatedShape(language, chunk);
    shapeDepth = 0;
    shapeDue = shapeless * 2 + 1;
  }
  const shaped = shape === '' ? 0 : match(frame, shape, shapeDepth);
  if (shaped * 2 >= chunk.length) return shaped;
  const length = matchWithoutShape(frame);
  if (length <= shaped) return shaped;
  if (shape !== '' && shapeDepth < DEEPEST_SHAPE) shapeDepth++;
  else shapeless += length;
  return length;
}
