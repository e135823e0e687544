/** The state of one scan, which is its result too. */
import type { Language, Syntax } from '../languages/language';
import { type Ascending, ascendingOf, floorIndex } from '../text/ascending';
import type { Deadline } from '../text/deadline';
import { END } from '../text/reader';
import { type CodeFrame, type Frame, type MarkupFrame, stopsOf } from './frames';
import { NO_TAG, type Realm, type Tag, newNest } from './nesting';

export interface Scan {
  deadline: Deadline;
  /** The offsets that the scan is asked about. Nothing that holds one is passed over. */
  targets: Ascending;
  frames: Frame[];
  /** Every tag that was read, and those that hold a target, in the order in which they ended. */
  tags: Tag[];
  sought: Tag[];
  tagsByStart: Map<number, Tag>;
  /** Where each comment, string or the like begins that was read because it holds a target. */
  entered: number[];
  /** Where each piece of code that has been read ends, so that none is read twice. */
  codeEnds: Map<number, number>;
  nests: number;
  /** The patterns that pass over whole elements, by language; and the steps until the next try. */
  skipPatterns: Map<string, string>;
  skipPause: number;
  skipWait: number;
}

export function newScan(targets: number[], deadline: Deadline): Scan {
  return {
    deadline,
    targets: ascendingOf(targets),
    frames: [],
    tags: [],
    sought: [],
    tagsByStart: new Map(),
    entered: [],
    codeEnds: new Map(),
    nests: 0,
    skipPatterns: new Map(),
    skipPause: 0,
    skipWait: 0,
  };
}

export function tagAt(scan: Scan, start: number): Tag {
  return scan.tagsByStart.get(start) ?? NO_TAG;
}

/** The first target at or after `from`, or END. */
export function nextTarget(scan: Scan, from: number): number {
  const index = floorIndex(scan.targets, from - 1) + 1;
  return scan.targets.values[index] ?? END;
}

export function topFrame(scan: Scan): Frame {
  return scan.frames[scan.frames.length - 1];
}

export function leave(scan: Scan, frame: Frame, end: number): void {
  scan.frames.pop();
  for (const unclosed of frame.kind === 'markup' ? frame.nest.open : []) unclosed.reach = end;
  if (frame.kind === 'code' && frame.close !== '') scan.codeEnds.set(frame.start, end);
  if (scan.frames.length === 0) return;
  const below = topFrame(scan);
  below.position = frame.resume < 0 ? end : frame.resume;
}

export function enterMarkup(
  scan: Scan,
  language: Language,
  realm: Realm,
  from: number,
  limit: number,
): MarkupFrame {
  scan.nests++;
  const nest = newNest(scan.nests);
  const frame: MarkupFrame = {
    kind: 'markup',
    language,
    realm,
    position: from,
    limit,
    resume: -1,
    stops: stopsOf(language),
    nest,
    controls: language.controlPrefix === '' ? nest : newNest(-scan.nests),
    single: false,
    start: from,
    verbatimEnd: 0,
    hasEnder: new Map(),
  };
  scan.frames.push(frame);
  return frame;
}

export function enterElement(scan: Scan, outer: Frame, from: number): void {
  const frame = enterMarkup(scan, outer.language, outer.realm, from, outer.limit);
  frame.single = true;
}

export function enterCode(
  scan: Scan,
  language: Language,
  realm: Realm,
  syntax: Syntax,
  from: number,
  limit: number,
): CodeFrame {
  const frame: CodeFrame = {
    kind: 'code',
    language,
    realm,
    position: from,
    limit,
    resume: -1,
    syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steered: [],
  };
  scan.frames.push(frame);
  return frame;
}

/**
 * Passes over a comment, string or the like, whose frame has been moved past it. If it holds a
 * target, it is read as markup of its own.
 */
export function passMarkup(
  scan: Scan,
  outer: Frame,
  language: Language,
  realm: Realm,
  from: number,
  to: number,
): void {
  if (nextTarget(scan, from) >= to) return;
  scan.entered.push(from);
  const frame = enterMarkup(
    scan,
    language,
    outer.realm === 'comment' ? 'comment' : realm,
    from,
    to,
  );
  frame.resume = outer.position;
}

/** The same for code whose end is known. */
export function passCode(
  scan: Scan,
  outer: Frame,
  language: Language,
  syntax: Syntax,
  from: number,
  to: number,
): void {
  if (nextTarget(scan, from) >= to) return;
  const frame = enterCode(scan, language, outer.realm, syntax, from, to);
  frame.resume = outer.position;
}

/** Enters code that begins at `start`, and goes on from the frame's position until `close`. */
export function enterExpression(
  scan: Scan,
  outer: Frame,
  syntax: Syntax,
  start: number,
  close: string,
  steered: MarkupFrame[],
): void {
  if (scan.codeEnds.has(start)) {
    outer.position = scan.codeEnds.get(start) ?? END;
    return;
  }
  const code = enterCode(scan, outer.language, outer.realm, syntax, outer.position, outer.limit);
  code.start = start;
  code.close = close;
  code.steered = steered;
}
