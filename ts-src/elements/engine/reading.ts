/** Opens the buffer's text for one command, whose scans share its timeout. */
import type { Language } from '../../engine/languages/language';
import type { Scan } from '../../engine/scanner/scan';
import { scanText } from '../../engine/scanner/scanner';
import { type Deadline, deadlineIn } from '../../engine/text/deadline';
import { openReader } from '../../engine/text/reader';

let deadline: Deadline = deadlineIn(0);

export function beginReading(timeout: number): void {
  deadline = deadlineIn(timeout);
  openReader();
}

/** After work that is no search, and whose time must not count against the next one. */
export function restartTimeout(): void {
  deadline = deadlineIn(deadline.allowed);
}

export function scanAt(language: Language, targets: number[]): Scan {
  return scanText(language, targets, deadline);
}
