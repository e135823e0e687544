/** Tells what some offsets stand in, by watching the scanner read up to them. */
import type { Language } from '../../engine/languages/language';
import type { Frame, MarkupFrame } from '../../engine/scanner/frames';
import type { Tag } from '../../engine/scanner/nesting';
import { type Scan, newScan, nextTarget } from '../../engine/scanner/scan';
import { enterText, step } from '../../engine/scanner/scanner';
import { deadlineIn } from '../../engine/text/deadline';
import { END, clamp, hasAt, textBetween } from '../../engine/text/reader';
import { matchEnd } from '../../host/text';
import { PRESERVING_SIGN } from './preserved';
import { restartTimeout, startFor } from './scanning';
import { type Spacing, spacingOf } from './spacing';

/**
 * A comment, a string or the like that holds an offset. `from` and `to` leave out its delimiters. A
 * `statement` is template code that one pattern matches whole, such as Svelte's `{/if}`, and its `to` is past
 * the last brace.
 */
export interface Enclosure {
  kind: 'comment' | 'string' | 'value' | 'raw' | 'statement';
  from: number;
  to: number;
  inMarkup: boolean;
}

export interface Context {
  /**
   * What the offset stands in. At the `<` of `return <b />` that is `code`, and not the element itself.
   * `opaque` is code whose strings the scanner cannot follow over a line's end.
   */
  ground: 'text' | 'tag' | 'code' | 'opaque';
  /** Where that text, tag or code starts. */
  start: number;
  spacing: Spacing;
  /** Whether the scanner knows no line comments for this code, as in `<% a # b %>`, so that it may miss one. */
  hidesComments: boolean;
  /** Tells the branches of a template's blocks in that text apart. */
  branch: number;
  /** From the outermost inwards. */
  enclosures: Enclosure[];
}

export interface Survey {
  contexts: Map<number, Context>;
  /** The tags that were read, which include all that hold or touch an offset. */
  tags: Tag[];
  tagsByStart: Map<number, Tag>;
  tagsByEnd: Map<number, Tag>;
}

const PLAIN_TEXT: Context = {
  ground: 'text',
  start: 0,
  spacing: 'html',
  hidesComments: false,
  branch: 0,
  enclosures: [],
};

/** The scanner treats `<![CDATA[`, `{literal}` and the like as comments, but their text is data or code. */
const DATA_OPENER: RegExp = /(?:CDATA\[|<\?(?:php|=)?|<%|\{literal\}|`)$/;

/** The `=` of a quoted value in which a line begins with a tag. */
const VALUE_WITH_TAGS: RegExp = /=(?="[^"]*\n[ \t]*<[A-Za-z]|'[^']*\n[ \t]*<[A-Za-z])/;

function enclosureKind({ realm, start }: MarkupFrame, outer: Frame): Enclosure['kind'] {
  if (realm === 'string') return 'string';
  if (realm !== 'text')
    return DATA_OPENER.test(textBetween(Math.max(0, start - 9), start)) ? 'raw' : 'comment';
  if (outer.kind === 'tag') return 'value';
  const matches = outer.language.inText.filter(({ kind }) => kind === 'match');
  return matches.some(({ open }) => hasAt(start - 1, open)) ? 'statement' : 'raw';
}

/** The context that the lowest `depth` frames make. */
function contextOf(frames: Frame[], depth: number): Context {
  const enclosures: Enclosure[] = [];
  for (let index = 1; index < depth; index++) {
    const each = frames[index];
    if (each.kind !== 'markup' || each.resume === undefined) continue;
    const outer = frames[index - 1];
    const kind = enclosureKind(each, outer);
    enclosures.push({ kind, from: each.start, to: each.limit, inMarkup: outer.kind === 'markup' });
  }
  const frame = frames[depth - 1];
  const start = frame.kind === 'tag' ? frame.tag.start : frame.start;
  const context: Context = { ...PLAIN_TEXT, start, spacing: spacingOf(frame.language), enclosures };
  if (frame.kind === 'tag') {
    context.ground = 'tag';
  } else if (frame.kind !== 'markup') {
    const syntax = frame.syntax;
    context.ground = syntax.javascript || syntax.multilineStrings ? 'code' : 'opaque';
    context.hidesComments = syntax.lineComments.length === 0;
  }
  return context;
}

/** Takes one step, and gives the offsets that it passes the top frame's context. */
function watchStep(scan: Scan, contexts: Map<number, Context>): void {
  const frames = scan.frames;
  const frame = frames[frames.length - 1];
  const first = nextTarget(scan, frame.position);
  const before = [...frames];
  const branch = frame.kind === 'markup' ? frame.nest.branch : 0;
  step(scan, frame);
  const reached = frames.length === 0 ? END : frames[frames.length - 1].position;
  // What the step passed over and has yet to enter gets its own context later.
  const end = Math.min(frame.limit, Math.max(frame.position, reached));
  if (first >= end) return;
  const context: Context = { ...contextOf(before, before.length), branch };
  for (let offset = first; offset < end; offset = nextTarget(scan, offset + 1))
    contexts.set(offset, context);
  if (frame.kind === 'markup' && frame.single && first === frame.start)
    contexts.set(first, contextOf(before, before.length - 1));
}

/** Whether the scan is past the last offset, and has closed every tag that opened since the first. */
function isDone(frames: Frame[], first: number, last: number): boolean {
  if (frames.length === 0) return true;
  const frame = frames[frames.length - 1];
  if (frame.position <= last) return false;
  if (frame.kind !== 'markup') return frames.length === 1;
  const newest = Math.max(
    frame.nest.open.at(-1)?.start ?? -1,
    frame.controls.open.at(-1)?.start ?? -1,
  );
  return newest < first && (frames.length === 1 || (frame.single && newest >= 0));
}

/**
 * Where a scan for an offset must start at the latest. A `<pre>`, a `v-pre` or a value with tags in it
 * changes how the text after it is read, so it is the first of those above, or else the offset itself.
 */
function firstInfluence(language: Language, offset: number): number {
  if (language.script) return offset;
  // Any brace may begin code that holds elements.
  if (language.jsx || language.bareCode) return 0;
  const above = textBetween(0, offset);
  const signs = [
    matchEnd(above, PRESERVING_SIGN),
    matchEnd(above, VALUE_WITH_TAGS),
    language.verbatimAttribute ? above.indexOf(language.verbatimAttribute) : -1,
  ];
  return signs.reduce((first, sign) => (sign < 0 ? first : Math.min(first, sign)), offset);
}

/** No timeout applies: this is the work that was asked for, and no search. */
export function surveyAt(language: Language, offsets: number[]): Survey {
  const targets = offsets.sort((one, other) => one - other);
  const scan = newScan(targets, deadlineIn(0));
  const last = targets[targets.length - 1];
  const contexts = new Map<number, Context>();
  const frames = scan.frames;
  enterText(scan, language, startFor(language, firstInfluence(language, targets[0]), clamp(last)));
  while (!isDone(frames, targets[0], last)) watchStep(scan, contexts);
  restartTimeout();
  const tagsByEnd = new Map<number, Tag>();
  for (const tag of scan.tags) tagsByEnd.set(tag.end, tag);
  return { contexts, tags: scan.tags, tagsByStart: scan.tagsByStart, tagsByEnd };
}

export function contextAt(survey: Survey, offset: number): Context {
  return survey.contexts.get(offset) ?? PLAIN_TEXT;
}
