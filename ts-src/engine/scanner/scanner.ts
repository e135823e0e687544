/** Runs the scanner over the reader's text. */
import type { Language } from '../languages/language';
import { JSX } from '../languages/syntaxes';
import { languageFor } from '../languages/table';
import { type Deadline, checkDeadline } from '../text/deadline';
import { END, find, hasAt, offsetOf } from '../text/reader';
import { stepInCode } from './code';
import type { Frame } from './frames';
import { stepInTemplateLiteral } from './javascript';
import { stepInMarkup } from './markup';
import { type Scan, enterCode, enterExpression, enterMarkup, newScan, passCode } from './scan';
import { type Start, SCRIPT } from './start';
import { findRawEnd, stepInTag } from './tag';

/** Reading the clock at each step would cost more than the step. */
const STEPS_BETWEEN_CHECKS: number = 32;

/** Sets a new scan at the start of the reader's text, or at a start that `startNear()` gave. */
export function enterText(scan: Scan, language: Language, start?: Start): void {
  const from = start ? offsetOf({ row: start.row, column: 0 }) : 0;
  if (language.script) {
    enterCode(scan, language, JSX, from);
    return;
  }
  const markup = enterMarkup(scan, language, { from, to: END });
  if (start?.program === SCRIPT) {
    markup.position = findRawEnd(markup, 'script', from);
    passCode(scan, languageFor(['jsx']), JSX, { from, to: markup.position });
  } else if (start?.program) {
    enterExpression(scan, start.program, from);
  } else if (language.frontMatter && !start?.row && hasAt(0, '---')) {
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

/** Reads on until it is past an offset, and has finished the tag or template literal that holds that. */
export function scanTo(scan: Scan, offset: number): void {
  const frames = scan.frames;
  for (let steps = 0; frames.length > 0; steps++) {
    const frame = frames[frames.length - 1];
    if (
      frame.position >= offset &&
      frames.every(({ kind }) => kind === 'markup' || kind === 'code')
    )
      return;
    if (steps % STEPS_BETWEEN_CHECKS === 0) checkDeadline(scan.deadline);
    step(scan, frame);
  }
}

/**
 * Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
 * are then missing from the result.
 */
export function scanText(language: Language, targets: number[], deadline: Deadline): Scan {
  const scan = newScan(targets, deadline);
  enterText(scan, language);
  scanTo(scan, Number.MAX_SAFE_INTEGER);
  return scan;
}
