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

export function scanAt(language: Language, targets: number[]): Scan {
  return scanText(language, targets, deadline);
}
