/**
 * An autosave may write `<main></div>` before the partner has followed. This writes the file once
 * more.
 */
import { lineCount, readText } from '../../host/buffer';
import { ex, expand, filereadable, iconv, options, readfile, undotree } from '../../host/vim';
import { warn } from '../messages';

function isOnDisk(): boolean {
  const path = expand('%:p');
  if (!filereadable(path)) return false;
  const bytes = readfile(path).join('\n');
  return iconv(bytes, options.fileencoding, options.encoding) === readText(0, lineCount());
}

/** If the buffer has just been saved under its own name, the command that does that again. */
export function repeatedWrite(): string | undefined {
  if (options.modified || options.readonly) return undefined;
  // What runs at a write, such as a formatter, has either run or was not wanted.
  if (isOnDisk()) return 'noautocmd silent lockmarks update';
  // A plugin may have saved it elsewhere. Only a write marks the step: `:set nomodified` does not.
  const step = undotree().entries.at(-1);
  return step && 'save' in step ? 'silent doautocmd <nomodeline> BufWriteCmd' : undefined;
}

export function writeAgain(command: string): void {
  try {
    ex(command);
  } catch (error) {
    warn(`the file lacks the matching tag's new name: ${String(error)}`);
  }
}
