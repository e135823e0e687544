/** Has Vim's syntax files highlight some lines, in a scratch window. */
import { readLines } from '../../host/buffer';
import { matchEnd } from '../../host/text';
import {
  append,
  ex,
  getline,
  line,
  synIDattr,
  win_getid,
  winrestview,
  winsaveview,
} from '../../host/vim';
import { runtimeFiles, syntaxIds, winrestcmd } from '../../host/vim-emmet';

/** Without the indent that they share. */
function dedented(lines: string[]): string[] {
  let least = -1;
  for (const text of lines) {
    const indent = matchEnd(text, /^[ \t]*/);
    if (indent < text.length && (least < 0 || indent < least)) least = indent;
  }
  if (least < 0) throw 'there is no code to highlight';
  const stripped: string[] = [];
  for (const text of lines) stripped.push(text.slice(least));
  return stripped;
}

function bufferRuns(): string[] {
  const runs: string[] = [];
  for (let lnum = 1; lnum <= line('$'); lnum++) {
    if (lnum > 1) {
      runs.push('');
      runs.push('\n');
    }
    const ids = syntaxIds(lnum);
    let start = 0;
    for (let end = 1; end <= ids.length; end++) {
      if (end < ids.length && ids[end] === ids[start]) continue;
      runs.push(ids[start] === 0 ? '' : synIDattr(ids[start], 'name'));
      runs.push(getline(lnum).slice(start, end));
      start = end;
    }
  }
  return runs;
}

/** A highlight group and its text in turn. Plain text has no group. */
export function highlightedRuns(first: number, last: number, filetype: string): string[] {
  const script = `syntax/${filetype}.vim`;
  if (!/^\w+$/.test(filetype) || runtimeFiles(script).length === 0)
    throw `there is no syntax named "${filetype}"`;
  const lines = dedented(readLines(first - 1, last));
  const window = win_getid();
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
    ex(`noautocmd call win_gotoid(${window})`);
    ex(sizes);
    winrestview(view);
  }
}
