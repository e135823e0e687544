/**
 * A rename shows only by comparison with the text before it, so this keeps a copy of the buffer. A
 * "look" compares the two and brings the copy up to date (hunks.ts).
 *
 * Where the editor tells of changes, a listener records which lines to compare. Elsewhere the copy
 * is made when a mapped key or Trigger() is used.
 */
import { lineCount, readLines } from '../../host/buffer';
import { DEFAULT_WATCH_MAX_LINES } from '../../host/constants';
import {
  type Change,
  b,
  bufloaded,
  bufnr,
  changenr,
  equalLists,
  listener_add,
  listener_flush,
  listener_remove,
  nameOf,
  options,
  undotree,
} from '../../host/vim';
import { attach, detach, takeChanges } from '../../neovim/bridge';
import { runLua } from '../engine';
import { LISTENERS, NEOVIM } from '../features';
import { warn } from '../messages';
import { amount, wantsWatch } from '../settings';
import { isFromDiff } from './diff';
import { type Span, withChange } from './spans';

export interface Copy {
  buffer: number;
  listening: boolean;
  /** The listener's id, in Vim. */
  listener?: number;
  spans: Span[];
  /** How many changes the spans stand for. */
  changes: number;
  /**
   * b:changedtick and changenr() at the last look, and the highest change number seen. The tick is
   * -1 before the first look.
   */
  tick: number;
  change: number;
  newestChange: number;
  /**
   * Whether the next change deletes a tag, as `da<` does. A tag that then takes its place is no
   * rename.
   */
  cutting: boolean;
  /** Whether the user has been told that the buffer is too large to watch. */
  tooLarge: boolean;
}

/**
 * With more changes or spans than these, comparing the whole buffer is cheaper than tracking them.
 */
export const MOST_CHANGES: number = 1000;
const MOST_SPANS: number = 50;

/** Not in a b: variable, which getbufinfo() would convert for Lua at each call. */
const linesByBuffer: Record<number, string[] | undefined> = {};
const listened: Record<number, Copy | undefined> = {};
/** The last change that Vim told of, if it was within one line and has not been looked at. */
const told: { inPlace: number[] } = { inPlace: [] };

export function newCopy(): Copy {
  return {
    buffer: bufnr('%'),
    listening: false,
    spans: [],
    changes: 0,
    tick: -1,
    change: 0,
    newestChange: 0,
    cutting: false,
    tooLarge: false,
  };
}

export function copiedLines(buffer: number): string[] | undefined {
  return linesByBuffer[buffer];
}

export function markLooked(copy: Copy): void {
  told.inPlace = [];
  copy.spans = [];
  copy.changes = 0;
  copy.cutting = false;
  copy.tick = b.changedtick;
  copy.change = changenr();
  if (copy.change > copy.newestChange) copy.newestChange = copy.change;
}

function record(copy: Copy, change: Change): void {
  const first = change.lnum - 1;
  const oldCount = change.end - change.lnum;
  const count = oldCount + change.added;
  const replaced =
    copy.cutting ||
    (options.diff && copy.changes < MOST_SPANS && isFromDiff(copy.buffer, first, first + count));
  const kind = replaced ? 'replaced' : count > 0 && oldCount > 0 ? 'edited' : 'resized';
  const span: Span = { first, count, oldCount, kind };
  copy.cutting = false;
  copy.changes += copy.spans.length > MOST_SPANS ? MOST_CHANGES : 1;
  copy.spans = copy.spans.length === 0 ? [span] : withChange(copy.spans, span);
}

function recordAll(copy: Copy, changes: Change[]): void {
  for (const change of changes) {
    // Lines that have changed already may change again.
    if (change.added === 0 && copy.spans.length === 1) {
      const span = copy.spans[0];
      if (span.first < change.lnum && change.end <= span.first + span.count + 1) continue;
    }
    if (copy.changes > MOST_CHANGES) return;
    record(copy, change);
  }
  if (changes.length > MOST_CHANGES) copy.changes = changes.length;
}

/** Vim calls this at every typed key, so one more key in the same line costs a single test. */
export function onChanges(
  buffer: number,
  start: number,
  end: number,
  added: number,
  changes: Change[],
): void {
  if (equalLists([buffer, start, end, added], told.inPlace)) return;
  told.inPlace = added === 0 && end === start + 1 ? [buffer, start, end, added] : [];
  const copy = listened[buffer];
  if (copy) recordAll(copy, changes);
}

export function stopCopy(copy: Copy): void {
  if (copy.listener !== undefined) listener_remove(copy.listener);
  else if (copy.listening) runLua(nameOf(detach), copy.buffer);
  copy.listening = false;
  copy.listener = undefined;
  delete linesByBuffer[copy.buffer];
  delete listened[copy.buffer];
}

/** Both editors hold changes back until they are asked for them. */
export function collectChanges(buffer: number): void {
  const copy = listened[buffer];
  if (copy && NEOVIM) {
    const queued = runLua(nameOf(takeChanges), buffer);
    if (queued) recordAll(copy, queued);
    else stopCopy(copy);
  } else if (copy) {
    listener_flush(buffer);
  }
}

export function copyBuffer(copy: Copy): void {
  linesByBuffer[copy.buffer] = readLines(0, lineCount());
  copy.newestChange = undotree().seq_last;
  markLooked(copy);
}

export function checkTooLarge(copy: Copy): boolean {
  const most = amount('watch_max_lines', 'lines', DEFAULT_WATCH_MAX_LINES);
  if (lineCount() <= most) return false;
  if (!copy.tooLarge && wantsWatch()) warn(`over ${most} lines, so only mapped keys are followed`);
  copy.tooLarge = true;
  return true;
}

export function startCopy(copy: Copy): void {
  const { buffer } = copy;
  if (!LISTENERS || copy.listening || !bufloaded(buffer) || checkTooLarge(copy)) return;
  copy.tooLarge = false;
  listened[buffer] = copy;
  if (NEOVIM)
    runLua(nameOf(attach), { buffer, most: MOST_CHANGES + 1, collect: nameOf(collectChanges) });
  else copy.listener = listener_add(nameOf(onChanges));
  copy.listening = true;
  // Changes that another listener has yet to hear of are in the copy already.
  collectChanges(buffer);
  copyBuffer(copy);
}

/**
 * `:write` raises b:changedtick with no change. Unless that is noted, the next look compares the
 * whole buffer.
 */
export function ignoreWrite(copy: Copy): void {
  collectChanges(copy.buffer);
  if (copy.listening && copy.changes === 0) copy.tick = b.changedtick;
}

/** To be called just before a tag is cut out. */
export function expectCut(copy: Copy): void {
  collectChanges(copy.buffer);
  copy.cutting = true;
}
