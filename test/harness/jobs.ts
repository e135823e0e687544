import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runBatch } from './batch';
import { PROJECT } from './editor';
import type { Target } from './targets';

/** Calls an entry of a compiled engine with each request, in a buffer that holds its lines. */
export function runJobs(
  target: Target,
  entry: string,
  jobs: { lines: string[]; request: unknown }[],
) {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
  try {
    writeFileSync(
      join(folder, 'jobs'),
      JSON.stringify(jobs.map(({ lines, request }) => [lines, request])),
    );
    return runBatch(target, folder, [
      `let [&runtimepath, g:tagalong_engine, g:result] = ['${PROJECT}', '${target.engine}', []]`,
      "for [s:lines, s:request] in json_decode(readfile('jobs')[0])",
      'silent %delete _',
      'call setline(1, s:lines)',
      `call add(g:result, deepcopy(tagalong#editor#engine#RunEngine('${entry}', s:request), 1))`,
      'endfor',
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
