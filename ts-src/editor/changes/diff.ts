/** `do` and `dp` may turn `<b>` into `<em>`, but they copy a line, and must rename nothing else. */
import { empty, getbufline, getwinvar, mode, winbufnr, winnr } from '../../host/vim';

/** Whether some rows of a buffer hold a tag, and another window of the diff has the same lines. */
export function isFromDiff(buffer: number, first: number, end: number): boolean {
  const lines = `\n${getbufline(buffer, first + 1, end).join('\n')}\n`;
  if (!lines.includes('<') || 'iR'.includes(mode(0))) return false;
  for (let window = 1; window <= winnr('$'); window++) {
    const other = winbufnr(window);
    if (other === buffer || empty(getwinvar(window, '&diff'))) continue;
    if (`\n${getbufline(other, 1, '$').join('\n')}\n`.includes(lines)) return true;
  }
  return false;
}
