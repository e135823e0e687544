/** Remembers states of the scanner, so that a command's later scans start near what they ask about. */
import type { Frame, MarkupFrame } from '../../engine/scanner/frames';
import { type Tag, addTag, newNest } from '../../engine/scanner/nesting';
import type { Scan } from '../../engine/scanner/scan';
import { END } from '../../engine/text/reader';

interface Checkpoint {
  position: number;
  /** Each frame, with the tags that were open in it. */
  stack: { frame: Frame; open: Tag[] }[];
  nests: number;
}

const LEAST_DISTANCE: number = 500;

const noted: { checkpoints: Checkpoint[]; nextPosition: number } = {
  checkpoints: [],
  nextPosition: 0,
};

export function forgetCheckpoints(): void {
  noted.checkpoints = [];
  noted.nextPosition = LEAST_DISTANCE;
}

/** Whether a frame's state is no more than its fields and its open tags. */
export function isPlain(frame: Frame): boolean {
  if (frame.kind === 'tag' || frame.resume !== undefined) return false;
  if (frame.kind === 'code') return !frame.steers;
  if (frame.kind !== 'markup') return true;
  return frame.nest.conditionals.length === 0 && !frame.language.controlPrefix;
}

/** `top` is the scan's top frame. Nothing past `limit` will be asked for. */
export function noteCheckpoint(scan: Scan, top: Frame, limit: number): void {
  if (top.position < noted.nextPosition || top.position >= limit || top.kind === 'tag') return;
  noted.nextPosition = top.position + LEAST_DISTANCE;
  if (!scan.frames.every(isPlain)) return;
  const stack = scan.frames.map((frame) => ({
    frame: { ...frame },
    open: frame.kind === 'markup' ? [...frame.nest.open] : [],
  }));
  noted.checkpoints.push({ position: top.position, stack, nests: scan.nests });
}

/** The tags are copied, since the scan that read them has gone on to pair them. */
function reopened(scan: Scan, frame: MarkupFrame, open: Tag[]): MarkupFrame {
  const nest = newNest(frame.nest.id);
  for (const tag of open) {
    const copy: Tag = { ...tag, partner: undefined, reach: END };
    addTag(nest, copy);
    scan.tags.push(copy);
    scan.tagsByStart.set(copy.start, copy);
  }
  return { ...frame, nest, controls: nest };
}

/** Gives a new scan the last state before an offset. Returns whether there is one. */
export function resumeBefore(scan: Scan, offset: number): boolean {
  const checkpoint = noted.checkpoints.findLast(({ position }) => position < offset);
  if (!checkpoint) return false;
  scan.nests = checkpoint.nests;
  for (const { frame, open } of checkpoint.stack)
    scan.frames.push(frame.kind === 'markup' ? reopened(scan, frame, open) : { ...frame });
  return true;
}
