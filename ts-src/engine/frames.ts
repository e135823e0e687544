/**
 * The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
 * be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.
 */
import type { Delimiter, Language, Syntax } from './language';
import { type Nest, type Tag, newNest } from './nesting';
import { nextSpot } from './spots';

interface Common {
  language: Language;
  position: number;
  limit: number;
  /** Where the frame below goes on, or -1 for wherever this one ends. */
  resume: number;
}

export interface MarkupFrame extends Common {
  kind: 'markup';
  stops: Stops;
  nest: Nest;
  /** Holds the tags that begin with the language's `controlPrefix`. */
  controls: Nest;
  /** Whether it is one element in code, and ends with it. */
  single: boolean;
  start: number;
  /** Template delimiters before this offset are plain text. */
  verbatimEnd: number;
}

export interface TagFrame extends Common {
  kind: 'tag';
  markup: MarkupFrame;
  tag: Tag;
  /** The quote of the value being read, if any, and where that value began. */
  quote: string;
  valueStart: number;
}

export interface CodeFrame extends Common {
  kind: 'code';
  syntax: Syntax;
  /** The text that ends it, or nothing if it runs to its limit. */
  close: string;
  start: number;
  /** How many brackets are open. */
  depth: number;
  /** Whether a value came last, so that `<` and `/` are operators. */
  afterValue: boolean;
  /** The markup whose conditionals this code steers: a list of one or none. */
  steered: MarkupFrame[];
}

export interface TemplateLiteralFrame extends Common {
  kind: 'literal';
  syntax: Syntax;
  start: number;
}

export type Frame = MarkupFrame | TagFrame | CodeFrame | TemplateLiteralFrame;

/** The characters that a language's delimiters begin with, in each place. */
export interface Stops {
  inText: string;
  inTag: string;
  inValue: string;
}

export const frames: Frame[] = [];

/** Where each comment, string or the like begins that was read because it holds a spot. */
export const enteredRegions: number[] = [];

/** Where each stretch of code that has been read ends, so that none is read twice. */
let codeEnds: Map<number, number> = new Map();

export function resetFrames(): void {
  while (frames.length > 0) frames.pop();
  while (enteredRegions.length > 0) enteredRegions.pop();
  codeEnds = new Map();
}

export function leave(frame: Frame, end: number): void {
  frames.pop();
  if (frame.kind === 'code' && frame.close !== '') codeEnds.set(frame.start, end);
  if (frames.length === 0) return;
  const below = frames[frames.length - 1];
  below.position = frame.resume < 0 ? end : frame.resume;
}

function firstCharacters(delimiters: Delimiter[]): string {
  let characters = '';
  for (const delimiter of delimiters) {
    const first = delimiter.open.charAt(0);
    if (!characters.includes(first)) characters += first;
  }
  return characters;
}

function stopsOf(language: Language): Stops {
  return {
    inText: firstCharacters(language.inText),
    inTag: firstCharacters(language.inTag),
    inValue: firstCharacters(language.inValue),
  };
}

export function enterMarkup(
  language: Language,
  from: number,
  limit: number,
  resume: number,
): MarkupFrame {
  const nest = newNest();
  const frame: MarkupFrame = {
    kind: 'markup',
    language,
    position: from,
    limit,
    resume,
    stops: stopsOf(language),
    nest,
    controls: language.controlPrefix === '' ? nest : newNest(),
    single: false,
    start: from,
    verbatimEnd: 0,
  };
  frames.push(frame);
  return frame;
}

export function enterElement(language: Language, from: number, limit: number): void {
  const frame = enterMarkup(language, from, limit, -1);
  frame.single = true;
}

export function enterCode(
  language: Language,
  syntax: Syntax,
  from: number,
  limit: number,
  resume: number,
): CodeFrame {
  const frame: CodeFrame = {
    kind: 'code',
    language,
    position: from,
    limit,
    resume,
    syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steered: [],
  };
  frames.push(frame);
  return frame;
}

/** Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own. */
export function passMarkup(
  frame: Frame,
  language: Language,
  from: number,
  to: number,
  resume: number,
): void {
  frame.position = resume;
  if (nextSpot(from) >= to) return;
  enteredRegions.push(from);
  enterMarkup(language, from, to, resume);
}

/** The same for code whose end is known. */
export function passCode(
  frame: Frame,
  language: Language,
  syntax: Syntax,
  from: number,
  to: number,
  resume: number,
): void {
  frame.position = resume;
  if (nextSpot(from) < to) enterCode(language, syntax, from, to, resume);
}

/** Enters code that goes on until `close`. */
export function enterExpression(
  frame: Frame,
  syntax: Syntax,
  start: number,
  from: number,
  close: string,
  steered: MarkupFrame[],
): void {
  frame.position = codeEnds.get(start) ?? from;
  if (codeEnds.has(start)) return;
  const code = enterCode(frame.language, syntax, from, frame.limit, -1);
  code.start = start;
  code.close = close;
  code.steered = steered;
}
