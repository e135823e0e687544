import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Target, batchArguments, holds } from './targets';

/** Runs Ex commands in `folder` with no screen. Returns what they leave in g:result, or the error. */
export function runBatch(target: Target, folder: string, commands: string[]): unknown {
  const script = [
    'try',
    ...commands,
    'catch',
    'let g:result = v:exception . v:throwpoint',
    'endtry',
    // Vim 8.0 writes some empty strings as null, unless they are made anew.
    'function! Anew(value)',
    "return type(a:value) == v:t_string ? a:value . '' : index([v:t_list, v:t_dict], type(a:value)) < 0 ? a:value : map(copy(a:value), 'Anew(v:val)')",
    'endfunction',
    "call writefile([json_encode(v:version < 802 && !has('nvim') ? Anew(g:result) : g:result)], 'result')",
    'quit!',
  ];
  writeFileSync(join(folder, 'run.vim'), script.join('\n'));
  rmSync(join(folder, 'result'), { force: true });
  try {
    execFileSync(target.binary, [...batchArguments(target), '-S', 'run.vim'], {
      cwd: folder,
      timeout: 120_000,
      killSignal: 'SIGKILL',
    });
  } catch (error) {
    // An older Vim exits with 1 even after an error that was caught.
    const isExact = holds(target, "has('nvim') || has('patch-8.0.0184')");
    if (isExact || (error as { status: number }).status !== 1) throw error;
  }
  return JSON.parse(readFileSync(join(folder, 'result'), 'utf8'));
}
