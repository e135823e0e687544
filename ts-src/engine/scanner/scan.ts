/** The state of one scan, which is its result too. */
import type { Language, Span, Syntax } from '../languages/language';
import { type Ascending, ascendingOf, floorIndex } from '../text/ascending';
import type { Deadline } from '../text/deadline';
import type { Range } from '../text/places';
import { END } from '../text/reader';
import type { CodeFrame, Frame, MarkupFrame } from './frames';
import { type Realm, type Tag, newNest } from './nesting';
import { stopsOf } from './stops';

export interface Scan {
  deadline: Deadline;
  /** The offsets that the scan is asked about. Nothing that holds one is passed over. */
  targets: Ascending;
  /** The targets on either side of the offset that nextTarget() last got, to spare it a search. */
  nearTargets: Range;
  frames: Frame[];
  /** Every tag that was read, and those that hold a target, in the order in which they ended. */
  tags: Tag[];
  sought: Tag[];
  tagsByStart: Map<number, Tag>;
  /** Where each piece of code that has been read ends, so that none is read twice. */
  codeEnds: Map<number, number>;
  nests: number;
  /** The failed tries in a row to pass over whole elements, and the steps until the next. */
  skipFailures: number;
  skipWait: number;
}

export function newScan(targets: number[], deadline: Deadline): Scan {
  return {
    deadline,
    targets: ascendingOf(targets),
    nearTargets: { from: 0, to: 0 },
    frames: [],
    tags: [],
    sought: [],
    tagsByStart: new Map(),
    codeEnds: new Map(),
    nests: 0,
    skipFailures: 0,
    skipWait: 0,
  };
}

export function partnerOf(scan: Scan, { partner }: Tag): Tag | undefined {
  return partner === undefined ? undefined : scan.tagsByStart.get(partner);
}

/** The first target at or after `from`, or END. */
export function nextTarget(scan: Scan, from: number): number {
  const near = scan.nearTargets;
  if (from <= near.from || from > near.to) {
    const index = floorIndex(scan.targets, from - 1);
    near.from = scan.targets.values[index] ?? -1;
    near.to = scan.targets.values[index + 1] ?? END;
  }
  return near.to;
}

export function topFrame(scan: Scan): Frame {
  return scan.frames[scan.frames.length - 1];
}

export function leave(scan: Scan, frame: Frame, end: number): void {
  scan.frames.pop();
  if (frame.kind === 'markup') for (const unclosed of frame.nest.open) unclosed.reach = end;
  if (frame.kind === 'code' && frame.close !== undefined) scan.codeEnds.set(frame.start, end);
  const outer = scan.frames.at(-1);
  if (outer) outer.position = frame.resume ?? end;
}

export function enterMarkup(scan: Scan, language: Language, range: Range): MarkupFrame {
  scan.nests++;
  const nest = newNest(scan.nests);
  const frame: MarkupFrame = {
    kind: 'markup',
    language,
    realm: scan.frames.at(-1)?.realm ?? 'markup',
    position: range.from,
    limit: range.to,
    stops: stopsOf(language),
    nest,
    controls: language.controlPrefix === undefined ? nest : newNest(-scan.nests),
    single: false,
    start: range.from,
    verbatimEnd: 0,
    hasEnder: new Map(),
  };
  scan.frames.push(frame);
  return frame;
}

export function enterElement(scan: Scan, outer: Frame, from: number): void {
  enterMarkup(scan, outer.language, { from, to: outer.limit }).single = true;
}

/** Enters code at `from`. It ends with the frame around it, or with `close` if that is set. */
export function enterCode(scan: Scan, language: Language, syntax: Syntax, from: number): CodeFrame {
  const outer = scan.frames.at(-1);
  const frame: CodeFrame = {
    kind: 'code',
    language,
    realm: outer?.realm ?? 'markup',
    position: from,
    limit: outer?.limit ?? END,
    syntax,
    start: from,
    depth: 0,
    afterValue: false,
    steers: false,
  };
  scan.frames.push(frame);
  return frame;
}

/**
 * Passes over a comment, string or the like, which the top frame has been moved past. If it holds
 * a target, it is read as markup of its own.
 */
export function passMarkup(scan: Scan, language: Language, realm: Realm, range: Range): void {
  if (nextTarget(scan, range.from) >= range.to) return;
  const resume = topFrame(scan).position;
  const frame = enterMarkup(scan, language, range);
  frame.resume = resume;
  if (frame.realm !== 'comment') frame.realm = realm;
}

/** The same for code whose end is known. */
export function passCode(scan: Scan, language: Language, syntax: Syntax, range: Range): void {
  if (nextTarget(scan, range.from) >= range.to) return;
  const resume = topFrame(scan).position;
  const frame = enterCode(scan, language, syntax, range.from);
  frame.limit = range.to;
  frame.resume = resume;
}

/** Enters code that begins at `start`, and goes on from the top frame's position until its closer. */
export function enterExpression(scan: Scan, delimiter: Span, start: number): void {
  const outer = topFrame(scan);
  const end = scan.codeEnds.get(start);
  if (end !== undefined) {
    outer.position = end;
    return;
  }
  const code = enterCode(scan, outer.language, delimiter.syntax, outer.position);
  code.start = start;
  code.close = delimiter.close;
  code.steers = delimiter.steers;
}
