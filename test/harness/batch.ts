import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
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
    "call writefile([json_encode(g:result)], 'result')",
    'quit!',
  ];
  writeFileSync(join(folder, 'run.vim'), script.join('\n'));
  execFileSync(target.binary, [...batchArguments(target), '-S', 'run.vim'], {
    cwd: folder,
    timeout: 120_000,
    killSignal: 'SIGKILL',
  });
  const text = readFileSync(join(folder, 'result'), 'utf8');
  // Vim 8.0 writes some empty strings as null. From any other editor, null is a fault.
  const blursNull = !target.neovim && holds(target, "json_encode(test_null_string()) ==# 'null'");
  return JSON.parse(text, (_, value) => (blursNull ? (value ?? '') : value));
}
