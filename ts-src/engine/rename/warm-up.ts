/** Loads and compiles what a rename needs, by planning one on a text of its own. */
import { lineCount } from '../../host/buffer';
import { languageFor } from '../languages/table';
import { findPartners } from '../pairing/partners';
import { setHunks } from '../text/old-text';
import { planRename } from './plan';

/** The first pair is a plain one. The second holds an unclosed tag, and so needs the scanner. */
const SAMPLE: string[] = ['', '<b c>', '  d', '</b>', '<i c>', '  {d}<u>', '</i>'];

export function warmUp(filetypes: string[]): boolean {
  setHunks([{ first: 0, count: lineCount(), oldFirst: 0, before: SAMPLE, replaced: false }]);
  findPartners(languageFor(filetypes), 0, [
    { row: 1, column: 0 },
    { row: 4, column: 0 },
  ]);
  // This also lets go of the sample.
  const habits = { written: [] };
  return !planRename({ filetypes, timeout: 0, hunks: [], typed: false, links: [], habits }).failure;
}
