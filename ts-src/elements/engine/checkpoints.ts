/** Remembers states of the scanner, so that a command's later scans start near what they ask about. */
import type { Frame, MarkupFrame } from '../../engine/scanner/frames';
import { type Tag, addTag, newNest } from '../../engine/scanner/nesting';
import type { Scan } from '../../engine/scanner/scan';
import { END } from '../../engine/text/reader';

interface Checkpoint {
  position: number;
  frames: Frame[];
  /** The tags that were open in each frame. */
  open: Tag[][];
  nests: number;
}

const LEAST_DISTANCE: number = 500;

let checkpoints: Checkpoint[] = [];
let nextPosition: number = 0;

export function forgetCheckpoints(): void {
  checkpoints = [];
  nextPosition = LEAST_DISTANCE;
}

/** Whether a frame's state is no more than its fields and its open tags. */
export function isPlain(frame: Frame): boolean {
  if (frame.kind === 'tag' || frame.resume >= 0) return false;
  if (frame.kind === 'code') return !frame.steers;
  if (frame.kind !== 'markup') return true;
  return frame.nest.conditionals.length === 0 && frame.language.controlPrefix === '';
}

function copyOf(frame: Frame): Frame {
  return { ...frame };
}

/** `top` is the scan's top frame. Nothing past `limit` will be asked for. */
export function noteCheckpoint(scan: Scan, top: Frame, limit: number): void {
  if (top.position < nextPosition || top.position >= limit || top.kind === 'tag') return;
  const frames: Frame[] = [];
  const open: Tag[][] = [];
  for (const frame of scan.frames) {
    if (!isPlain(frame)) {
      nextPosition = top.position + LEAST_DISTANCE;
      return;
    }
    frames.push(copyOf(frame));
    open.push(frame.kind === 'markup' ? frame.nest.open.slice() : []);
  }
  checkpoints.push({ position: top.position, frames, open, nests: scan.nests });
  nextPosition = top.position + LEAST_DISTANCE;
}

/** The tags are copied, since the scan that read them has gone on to pair them. */
function reopened(scan: Scan, frame: MarkupFrame, open: Tag[]): MarkupFrame {
  const nest = newNest(frame.nest.id);
  for (const tag of open) {
    const copy: Tag = { ...tag, partner: -1, reach: END };
    addTag(nest, copy);
    scan.tags.push(copy);
    scan.tagsByStart.set(copy.start, copy);
  }
  return { ...frame, nest, controls: nest };
}

/** Gives a new scan the last state before an offset. Returns whether there is one. */
export function resumeBefore(scan: Scan, offset: number): boolean {
  let last = checkpoints.length - 1;
  while (last >= 0 && checkpoints[last].position >= offset) last--;
  if (last < 0) return false;
  const checkpoint = checkpoints[last];
  scan.nests = checkpoint.nests;
  for (let index = 0; index < checkpoint.frames.length; index++) {
    const frame = checkpoint.frames[index];
    if (frame.kind === 'markup') scan.frames.push(reopened(scan, frame, checkpoint.open[index]));
    else scan.frames.push(copyOf(frame));
  }
  return true;
}
