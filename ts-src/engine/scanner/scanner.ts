/** Runs the scanner over the reader's text. */
import type { Language } from '../languages/language';
import { JSX } from '../languages/syntaxes';
import { languageFor } from '../languages/table';
import { type Deadline, checkDeadline } from '../text/deadline';
import { END, find, hasAt } from '../text/reader';
import { stepInCode } from './code';
import type { Frame } from './frames';
import { stepInTemplateLiteral } from './javascript';
import { stepInMarkup } from './markup';
import { type Scan, enterCode, enterMarkup, newScan, passCode } from './scan';
import { stepInTag } from './tag';

/** Reading the clock at each step would cost more than the step. */
const STEPS_BETWEEN_CHECKS: number = 32;

export function enterText(scan: Scan, language: Language): void {
  if (language.script) {
    enterCode(scan, language, JSX, 0);
    return;
  }
  const markup = enterMarkup(scan, language, { from: 0, to: END });
  if (language.frontMatter && hasAt(0, '---')) {
    markup.position = find('\n---', 3, END);
    passCode(scan, languageFor(['typescript']), JSX, { from: 3, to: markup.position });
  }
}

/** Reads on in the top frame, up to the next thing of interest. */
export function step(scan: Scan, frame: Frame): void {
  switch (frame.kind) {
    case 'markup':
      stepInMarkup(scan, frame);
      break;
    case 'tag':
      stepInTag(scan, frame);
      break;
    case 'code':
      stepInCode(scan, frame);
      break;
    case 'template':
      stepInTemplateLiteral(scan, frame);
  }
}

/**
 * Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
 * are then missing from the result.
 */
export function scanText(language: Language, targets: number[], deadline: Deadline): Scan {
  const scan = newScan(targets, deadline);
  const frames = scan.frames;
  enterText(scan, language);
  while (frames.length > 0) {
    checkDeadline(deadline);
    for (let steps = 0; steps < STEPS_BETWEEN_CHECKS && frames.length > 0; steps++)
      step(scan, frames[frames.length - 1]);
  }
  return scan;
}
