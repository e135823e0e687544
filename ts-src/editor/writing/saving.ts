/** Keeps a file from staying half renamed when a write came between an edit and its follow. */
import { ex, has_key, options, string, undotree } from '../../host/vim';
import { warn } from '../messages';

/** To be called after a follow in a buffer that was not 'modified' before it. */
export function writeAgain(): void {
  const steps = undotree().entries;
  // Only a write gives the step a number. `:set nomodified` does not.
  if (options.readonly || steps.length === 0 || !has_key(steps[steps.length - 1], 'save')) return;
  // What runs before a write, such as a formatter, has either run or was not wanted.
  const ignored = options.eventignore;
  ex('noautocmd set eventignore+=BufWritePre');
  try {
    ex('silent lockmarks update');
  } catch (error) {
    warn(`the file lacks the matching tag's new name: ${String(error)}`);
  } finally {
    ex(`noautocmd let &eventignore = ${string(ignored)}`);
  }
}
