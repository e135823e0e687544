/** Has Vim's syntax files highlight some lines, in a scratch window. */
import { readLines } from '../../host/buffer';
import {
  append,
  ex,
  getline,
  line,
  synIDattr,
  win_getid,
  winnr,
  winrestview,
  winsaveview,
} from '../../host/vim';
import { runtimeFiles, syntaxIds, winrestcmd } from '../../host/vim-emmet';
import type { Run } from '../engine/request';

/** Without the indent that they share. */
function dedented(lines: string[]): string[] {
  const indents = lines.map((text) => text.search(/[^ \t]/)).filter((indent) => indent >= 0);
  if (indents.length === 0) throw 'there is no code to highlight';
  const least = Math.min(...indents);
  return lines.map((text) => text.slice(least));
}

function bufferRuns(): Run[] {
  const runs: Run[] = [];
  for (let lnum = 1; lnum <= line('$'); lnum++) {
    if (lnum > 1) runs.push({ text: '\n' });
    const ids = syntaxIds(lnum);
    let start = 0;
    for (let end = 1; end <= ids.length; end++) {
      if (end < ids.length && ids[end] === ids[start]) continue;
      const group = ids[start] === 0 ? undefined : synIDattr(ids[start], 'name');
      runs.push({ text: getline(lnum).slice(start, end), group });
      start = end;
    }
  }
  return runs;
}

export function highlightedRuns(firstRow: number, lastRow: number, filetype: string): Run[] {
  const script = `syntax/${filetype}.vim`;
  if (!/^\w+$/.test(filetype) || runtimeFiles(script).length === 0)
    throw `there is no syntax named "${filetype}"`;
  const lines = dedented(readLines(firstRow, lastRow + 1));
  const window = win_getid();
  const previous = win_getid(winnr('#'));
  const sizes = winrestcmd();
  const view = winsaveview();
  ex('silent noautocmd keepalt new');
  try {
    ex('noautocmd setlocal buftype=nofile bufhidden=wipe noswapfile modifiable synmaxcol=0');
    append(0, lines);
    ex('silent $delete _');
    ex(`silent runtime! ${script}`);
    return bufferRuns();
  } finally {
    ex('silent noautocmd close!');
    for (const each of [previous, window]) ex(`noautocmd call win_gotoid(${each})`);
    ex(sizes);
    winrestview(view);
  }
}
