/**
 * The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
 * be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.
 */
import type { Language, Syntax } from '../languages/language';
import type { Nest, Realm, Tag } from './nesting';
import type { Stops } from './stops';

interface Common {
  language: Language;
  realm: Realm;
  position: number;
  limit: number;
  /** Where the frame below goes on, if not where this one ends. */
  resume?: number;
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
  /** Remembers, for each word such as `@endrole` that has been sought, whether the text holds it. */
  hasEnder: Map<string, boolean>;
}

export interface TagFrame extends Common {
  kind: 'tag';
  markup: MarkupFrame;
  tag: Tag;
  /** The quote of the value being read, if any, and where that value began. */
  quote?: string;
  valueStart: number;
}

export interface CodeFrame extends Common {
  /** A `template` is JavaScript's template literal. */
  kind: 'code' | 'template';
  syntax: Syntax;
  /** The text that ends it. Without one, it runs to its limit. */
  close?: string;
  start: number;
  /** How many brackets are open. */
  depth: number;
  /** Whether a value came last, so that `<` and `/` are operators. */
  afterValue: boolean;
  /** Whether it may open, fork or end a conditional of the markup around it. */
  steers: boolean;
}

export type Frame = MarkupFrame | TagFrame | CodeFrame;

/** The markup that a frame reads, or whose tag it reads. */
export function markupOf(frame: Frame): MarkupFrame {
  return frame.kind === 'tag' ? frame.markup : (frame as MarkupFrame);
}
