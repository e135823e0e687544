/**
 * A copy of the buffer as it was when last looked at. Where the editor tells of changes, only the
 * changed lines are read again. Elsewhere the copy is made when a tag is noted.
 */
import type { Hunk } from '../engine/old-text';
import { lineCount, readLines } from '../host/buffer';
import { DEFAULT_WATCH_MAX_LINES } from '../host/constants';
import { divide } from '../host/text';
import {
  type Change,
  b,
  bufnr,
  changenr,
  empty,
  equalLists,
  extend,
  getbufvar,
  getline,
  listener_add,
  listener_flush,
  listener_remove,
  nameOf,
  remove,
  setItems,
  undotree,
} from '../host/vim';
import { runLua } from './engine';
import { LISTENERS, NEOVIM } from './features';
import { warn } from './messages';
import { amount, wantsWatch } from './settings';
import { type Span, withChange } from './spans';
import type { State } from './state';

export interface Mirror {
  /** Empty while there is no copy. */
  lines: string[];
  /** The listener's id, or 0. */
  listener: number;
  spans: Span[];
  /** How many changes the spans stand for. */
  changes: number;
  /** b:changedtick and changenr() at the last look, and the highest change number seen. */
  tick: number;
  change: number;
  newestChange: number;
  /** Whether a whole tag has been cut since. */
  cutTag: boolean;
  /** Whether the user has been told that the buffer is too large to watch. */
  tooLarge: boolean;
}

/** Past these, comparing the whole buffer is cheaper than keeping count. */
const MOST_CHANGES: number = 1000;
const MOST_SPANS: number = 50;

let attachments: number = 0;

function markLooked(mirror: Mirror): void {
  mirror.spans = [];
  mirror.changes = 0;
  mirror.cutTag = false;
  mirror.tick = b.changedtick;
  mirror.change = changenr();
  mirror.newestChange = Math.max(mirror.newestChange, mirror.change);
}

function record(mirror: Mirror, first: number, end: number, added: number): void {
  mirror.changes += mirror.spans.length > MOST_SPANS ? MOST_CHANGES : 1;
  if (mirror.changes > MOST_CHANGES) return;
  if (mirror.spans.length > 0) mirror.spans = withChange(mirror.spans, first, end, added);
  else mirror.spans = [{ first, count: end - first + added, oldCount: end - first, replaced: 0 }];
}

export function onVimChanges(
  buffer: number,
  _start: number,
  _end: number,
  _added: number,
  changes: Change[],
): void {
  const state = getbufvar(buffer, 'tagalong_state', {} as State);
  if (empty(state)) return;
  for (const change of changes) {
    record(state.mirror, change.lnum - 1, change.end - 1, change.added);
    if (state.mirror.changes > MOST_CHANGES) return;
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
  const state = getbufvar(buffer, 'tagalong_state', {} as State);
  if (empty(state) || state.mirror.listener !== id) return false;
  if (first < 0) stopMirror(state.mirror);
  else record(state.mirror, first, end, added);
  return first >= 0;
}

export function copyBuffer(mirror: Mirror): void {
  mirror.lines = readLines(0, lineCount());
  mirror.newestChange = undotree().seq_last;
  markLooked(mirror);
}

function isTooLarge(mirror: Mirror): boolean {
  const most = amount('watch_max_lines', 'lines', DEFAULT_WATCH_MAX_LINES);
  if (lineCount() <= most) return false;
  if (!mirror.tooLarge && wantsWatch())
    warn(`over ${most} lines, so only mapped keys are followed`);
  mirror.tooLarge = true;
  return true;
}

export function startMirror(mirror: Mirror): void {
  if (!LISTENERS || mirror.listener !== 0 || isTooLarge(mirror)) return;
  mirror.tooLarge = false;
  if (NEOVIM) {
    attachments++;
    mirror.listener = attachments;
    runLua('bridge', 'attach', {
      buffer: bufnr('%'),
      id: attachments,
      onLines: nameOf(onNeovimLines),
    });
  } else {
    mirror.listener = listener_add(nameOf(onVimChanges));
    // Changes that another listener has yet to hear of are in the copy already.
    listener_flush();
  }
  copyBuffer(mirror);
}

export function stopMirror(mirror: Mirror): void {
  if (mirror.listener !== 0 && !NEOVIM) listener_remove(mirror.listener);
  mirror.listener = 0;
  mirror.lines = [];
}

/** A write counts up b:changedtick, which would otherwise be taken for a reload. */
export function ignoreWrite(mirror: Mirror): void {
  if (mirror.listener === 0) return;
  if (!NEOVIM) listener_flush();
  if (mirror.changes === 0) mirror.tick = b.changedtick;
}

/** How many lines two lists share at their starts or their ends, up to `most`. */
function sharedLines(one: string[], other: string[], most: number, atEnd: boolean): number {
  let low = 0;
  let high = most;
  while (low < high) {
    const middle = divide(low + high + 1, 2);
    const same = atEnd
      ? equalLists(
          one.slice(one.length - middle, one.length - low),
          other.slice(other.length - middle, other.length - low),
        )
      : equalLists(one.slice(low, middle), other.slice(low, middle));
    if (same) low = middle;
    else high = middle - 1;
  }
  return low;
}

function compareWhole(mirror: Mirror): Hunk[] {
  const before = mirror.lines;
  const after = readLines(0, lineCount());
  const shorter = Math.min(before.length, after.length);
  const first = sharedLines(before, after, shorter, false);
  const last = sharedLines(before, after, shorter - first, true);
  mirror.lines = after;
  const count = after.length - last - first;
  return [
    {
      first,
      count,
      oldFirst: first,
      before: before.slice(first, before.length - last),
      replaced: 0,
    },
  ];
}

function copySpan(mirror: Mirror, span: Span): void {
  const last = span.first + span.oldCount - 1;
  const lines = readLines(span.first, span.first + span.count);
  if (span.count > 0 && span.count === span.oldCount) {
    // Vim walks a list to find an item, and forgets its place when the length changes.
    setItems(mirror.lines, span.first, last, lines);
    return;
  }
  if (span.oldCount > 0) remove(mirror.lines, span.first, last);
  extend(mirror.lines, lines, span.first);
}

function compareSpans(mirror: Mirror): Hunk[] {
  const hunks: Hunk[] = [];
  let shift = 0;
  for (const span of mirror.spans) {
    const first = span.first;
    const before = mirror.lines.slice(first, first + span.oldCount);
    hunks.push({
      first,
      count: span.count,
      oldFirst: first - shift,
      before,
      replaced: span.replaced,
    });
    copySpan(mirror, span);
    shift += span.count - span.oldCount;
  }
  return hunks;
}

/** Whether the spans account for the buffer's length. Around an empty buffer they do not. */
function spansAddUp(mirror: Mirror): boolean {
  let length = mirror.lines.length;
  let end = 0;
  for (const span of mirror.spans) {
    if (span.count < 0 || span.oldCount < 0) return false;
    length += span.count - span.oldCount;
    end = span.first + span.count;
  }
  return mirror.changes <= MOST_CHANGES && length === lineCount() && end <= length;
}

/** Brings the copy up to date. Returns the edits since the last look, unless they were an undo. */
export function takeHunks(mirror: Mirror): Hunk[] {
  if (mirror.tick === b.changedtick || mirror.lines.length === 0) return [];
  if (mirror.listener !== 0 && !NEOVIM) listener_flush();
  const told = mirror.listener !== 0 && mirror.changes > 0;
  const hunks = told && spansAddUp(mirror) ? compareSpans(mirror) : compareWhole(mirror);
  const undone = changenr() !== mirror.change && changenr() <= mirror.newestChange;
  // A change that the listener was not told of is a reload.
  const edited = !undone && (told || mirror.listener === 0);
  if (mirror.cutTag) {
    for (const hunk of hunks) hunk.replaced = 1;
  }
  markLooked(mirror);
  if (mirror.listener !== 0 && isTooLarge(mirror)) stopMirror(mirror);
  return edited ? hunks : [];
}

/** Whether the only edits since the last look are within one row, and in the same undo step. */
export function hasChangedOnly(mirror: Mirror, row: number): boolean {
  if (!NEOVIM) listener_flush();
  return (
    equalLists(mirror.spans, [{ first: row, count: 1, oldCount: 1, replaced: 0 }]) &&
    mirror.changes <= MOST_CHANGES &&
    mirror.change === changenr() &&
    !mirror.cutTag
  );
}

/** Stops the tracking of changes until the next look, which takeRows() can then be. */
export function stopCounting(mirror: Mirror): void {
  mirror.changes = MOST_CHANGES + 1;
}

/** Brings the copy up to date, when no more than two rows have changed. */
export function takeRows(mirror: Mirror, one: number, other: number): void {
  if (!NEOVIM) listener_flush();
  mirror.lines[one] = getline(one + 1);
  mirror.lines[other] = getline(other + 1);
  markLooked(mirror);
}
