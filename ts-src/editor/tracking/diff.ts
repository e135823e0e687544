/** Tells diff mode's `do` and `dp` from edits. */
import type { Hunk } from '../../engine/text/old-text';
import { readText } from '../../host/buffer';
import { bufnr, empty, getbufline, getwinvar, winbufnr, winnr } from '../../host/vim';

/** Whether another window of the diff has these lines. */
export function isFromDiff(hunk: Hunk): boolean {
  const lines = `\n${readText(hunk.first, hunk.first + hunk.count)}\n`;
  for (let window = 1; window <= winnr('$'); window++) {
    const other = winbufnr(window);
    if (other === bufnr('%') || empty(getwinvar(window, '&diff'))) continue;
    if (`\n${getbufline(other, 1, '$').join('\n')}\n`.includes(lines)) return true;
  }
  return false;
}
