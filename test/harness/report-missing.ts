/** Runs once before the tests that need an editor: says what is skipped, or ends the run. */
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export function setup(): void {
  // vitest calls this for each project, and one line is enough.
  if (process.env.TAGALONG_REPORTED) return;
  process.env.TAGALONG_REPORTED = '1';
  const script = resolve(import.meta.dirname, '../../build/setup.sh');
  if (spawnSync('sh', [script, 'report'], { stdio: 'inherit' }).status !== 0) process.exit(1);
}
