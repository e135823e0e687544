/** Opens the buffer's text for one command, whose scans share its timeout. */
import type { Language } from '../../engine/languages/language';
import type { Tag } from '../../engine/scanner/nesting';
import { type Scan, newScan } from '../../engine/scanner/scan';
import { enterText, scanText, step } from '../../engine/scanner/scanner';
import { type Deadline, checkDeadline, deadlineIn } from '../../engine/text/deadline';
import { openReader } from '../../engine/text/reader';
import { forgetCheckpoints, isPlain, noteCheckpoint } from './checkpoints';
import { isBlock } from './spacing';

/** The timeout is sized for one partner's search while typing. A command reads from the top. */
const TIMEOUTS_PER_COMMAND: number = 4;
const STEPS_BETWEEN_CHECKS: number = 15;

const reading: { deadline: Deadline } = { deadline: deadlineIn(0) };

export function beginReading(timeout: number): void {
  reading.deadline = deadlineIn(timeout * TIMEOUTS_PER_COMMAND);
  forgetCheckpoints();
  openReader();
}

/** After work that is no search, and whose time must not count against the next one. */
export function restartTimeout(): void {
  reading.deadline = deadlineIn(reading.deadline.allowed);
}

export function scanAt(language: Language, targets: number[]): Scan {
  return scanText(language, targets, reading.deadline);
}

/** Whether no later branch of a conditional can pair anew what has been paired. */
function isSettled(scan: Scan): boolean {
  return scan.frames.every(isPlain);
}

/** Whether what is outside an element has no say in the white space inside it. */
function isBoundary(closer: Tag, language: Language): boolean {
  return closer.jsx || language.name === 'xml' || isBlock(closer.key);
}

/** Reads until more than `count` elements around a range have been closed, or to the end. */
export function scanAround(language: Language, from: number, to: number, count: number): Scan {
  const scan = newScan([from], reading.deadline);
  const { frames, tags, deadline } = scan;
  let seen = 0;
  let closed = 0;
  let enough = false;
  enterText(scan, language);
  while (frames.length > 0 && !(enough && isSettled(scan))) {
    checkDeadline(deadline);
    const top = frames[frames.length - 1];
    noteCheckpoint(scan, top, from);
    if (top.position < from) seen = tags.length;
    for (let steps = 0; steps < STEPS_BETWEEN_CHECKS && frames.length > 0; steps++)
      step(scan, frames[frames.length - 1]);
    if (frames.length > 0 && frames[frames.length - 1].position <= to) continue;
    for (const tag of tags.slice(seen)) {
      if (tag.partner === undefined || tag.partner > from || tag.end <= to) continue;
      if (tag.kind !== 'close' || tag.ambiguous) continue;
      closed++;
      if (closed > count && isBoundary(tag, language)) enough = true;
    }
    seen = tags.length;
  }
  return scan;
}
