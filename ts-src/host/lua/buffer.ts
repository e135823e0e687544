/** ../buffer.ts for Neovim. Vim's functions are used so that NUL reads the same in every engine. */

export function lineCount(): number {
  return vim.api.nvim_buf_line_count(0);
}

export function readLines(first: number, end: number): string[] {
  return vim.api.nvim_call_function('getline', [first + 1, end]) as string[];
}

export function readText(first: number, end: number): string {
  // Joined in C, the lines cross into Lua as one string.
  return vim.api.nvim_eval(`join(getline(${first + 1}, ${end}), "\\n")`) as string;
}

export function patternKilobytes(): number {
  return vim.api.nvim_eval('&maxmempattern') as number;
}

export type Instant = number[];

const loop = vim.uv ?? vim.loop;

export function now(): Instant {
  return [loop.hrtime()];
}

export function millisecondsSince(start: Instant): number {
  return Math.floor((loop.hrtime() - start[0]) / 1e6);
}
