/** Keeps a file from staying half renamed when a write came between an edit and its follow. */
import { lineCount, readText } from '../../host/buffer';
import {
  ex,
  expand,
  filereadable,
  has_key,
  iconv,
  options,
  readfile,
  undotree,
} from '../../host/vim';
import { warn } from '../messages';

function isOnDisk(): boolean {
  const path = expand('%:p');
  if (!filereadable(path)) return false;
  const bytes = readfile(path).join('\n');
  return iconv(bytes, options.fileencoding, options.encoding) === readText(0, lineCount());
}

/** If the buffer has just been saved under its own name, the command that does that again. */
export function repeatedWrite(): string {
  if (options.modified || options.readonly) return '';
  // What runs at a write, such as a formatter, has either run or was not wanted.
  if (isOnDisk()) return 'noautocmd silent lockmarks update';
  // A plugin may have saved it elsewhere. Only a write marks the step: `:set nomodified` does not.
  const steps = undotree().entries;
  const saved = steps.length > 0 && has_key(steps[steps.length - 1], 'save');
  return saved ? 'silent doautocmd <nomodeline> BufWriteCmd' : '';
}

export function writeAgain(command: string): void {
  try {
    ex(command);
  } catch (error) {
    warn(`the file lacks the matching tag's new name: ${String(error)}`);
  }
}
