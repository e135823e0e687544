/**
 * A copy of the buffer as it was when last looked at. Where the editor tells of changes, it knows
 * which lines have changed since. Elsewhere it is made when a tag is noted.
 */
import { lineCount, readLines } from '../../host/buffer';
import { DEFAULT_WATCH_MAX_LINES } from '../../host/constants';
import {
  type Change,
  b,
  bufnr,
  changenr,
  listener_add,
  listener_flush,
  listener_remove,
  nameOf,
  options,
  undotree,
} from '../../host/vim';
import { runLua } from '../engine';
import { LISTENERS, NEOVIM } from '../features';
import { warn } from '../messages';
import { amount, wantsWatch } from '../settings';
import { isFromDiff } from './diff';
import { type Span, withChange } from './spans';

export interface Copy {
  buffer: number;
  /** The listener's id, or 0. */
  listener: number;
  spans: Span[];
  /** How many changes the spans stand for. */
  changes: number;
  /** b:changedtick and changenr() at the last look, and the highest change number seen. */
  tick: number;
  change: number;
  newestChange: number;
  /** Whether a whole tag has been cut since, or lines put from another buffer's diff. */
  replaced: boolean;
  /** Whether the user has been told that the buffer is too large to watch. */
  tooLarge: boolean;
}

/** Past these, comparing the whole buffer is cheaper than keeping count. */
export const MOST_CHANGES: number = 1000;
const MOST_SPANS: number = 50;

/** Not in a b: variable, which getbufinfo() would convert for Lua at each call. */
const linesByBuffer: Map<number, string[]> = new Map();
const listened: Map<number, Copy[]> = new Map();

let attachments: number = 0;

export function newCopy(): Copy {
  return {
    buffer: bufnr('%'),
    listener: 0,
    spans: [],
    changes: 0,
    tick: -1,
    change: 0,
    newestChange: 0,
    replaced: false,
    tooLarge: false,
  };
}

/** Empty while there is no copy. */
export function copiedLines(buffer: number): string[] {
  return linesByBuffer.get(buffer) ?? [];
}

export function markLooked(copy: Copy): void {
  copy.spans = [];
  copy.changes = 0;
  copy.replaced = false;
  copy.tick = b.changedtick;
  copy.change = changenr();
  if (copy.change > copy.newestChange) copy.newestChange = copy.change;
}

function record(copy: Copy, first: number, end: number, added: number): void {
  const spans = copy.spans;
  // Most changes are keys typed into a line that has changed already.
  for (const span of added === 0 && spans.length < 3 ? spans : []) {
    if (span.first <= first && end <= span.first + span.count) return;
  }
  if (options.diff && copy.changes === 0 && isFromDiff(copy.buffer, first, end + added))
    copy.replaced = true;
  copy.changes += spans.length > MOST_SPANS ? MOST_CHANGES : 1;
  if (copy.changes > MOST_CHANGES) return;
  if (spans.length > 0) copy.spans = withChange(spans, first, end, added);
  else copy.spans = [{ first, count: end - first + added, oldCount: end - first, replaced: 0 }];
}

export function stopCopy(copy: Copy): void {
  if (copy.listener !== 0 && !NEOVIM) listener_remove(copy.listener);
  copy.listener = 0;
  linesByBuffer.set(copy.buffer, []);
  listened.set(copy.buffer, []);
}

export function onVimChanges(
  buffer: number,
  _start: number,
  _end: number,
  _added: number,
  changes: Change[],
): void {
  for (const copy of listened.get(buffer) ?? []) {
    for (const change of changes) {
      record(copy, change.lnum - 1, change.end - 1, change.added);
      if (copy.changes > MOST_CHANGES) return;
    }
  }
}

/** Returns whether this attachment is still wanted. A `first` of -1 means that it has ended. */
export function onNeovimLines(
  buffer: number,
  id: number,
  first: number,
  end: number,
  added: number,
): boolean {
  const copies = listened.get(buffer) ?? [];
  if (copies.length === 0 || copies[0].listener !== id) return false;
  if (first < 0) stopCopy(copies[0]);
  else record(copies[0], first, end, added);
  return first >= 0;
}

export function copyBuffer(copy: Copy): void {
  linesByBuffer.set(copy.buffer, readLines(0, lineCount()));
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
  if (!LISTENERS || copy.listener !== 0 || checkTooLarge(copy)) return;
  copy.tooLarge = false;
  listened.set(copy.buffer, [copy]);
  if (NEOVIM) {
    attachments++;
    copy.listener = attachments;
    runLua('bridge', 'attach', {
      buffer: copy.buffer,
      id: attachments,
      onLines: nameOf(onNeovimLines),
    });
  } else {
    copy.listener = listener_add(nameOf(onVimChanges));
    // Changes that another listener has yet to hear of are in the copy already.
    listener_flush();
  }
  copyBuffer(copy);
}

/** A write counts up b:changedtick, after which the whole buffer would be compared. */
export function ignoreWrite(copy: Copy): void {
  if (copy.listener === 0) return;
  if (!NEOVIM) listener_flush();
  if (copy.changes === 0) copy.tick = b.changedtick;
}
