/** `npm start` opens where the keys that its page suggests work at once. */
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../harness/editor';
import { LEGACY } from '../harness/targets';

test('the keys on the first line of the example rename its outermost element', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'tagalong-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const page = readFileSync(join(PROJECT, 'test/example/page.html'), 'utf8');
  const keys = /Type (\w+)<Esc>/.exec(page)?.[1] ?? '';
  writeFileSync(join(scratch, 'keys'), `${keys}\x1b:write ${scratch}/result\r:quit!\r`);

  const { scripts } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  const start = scripts.start.replace(/^vim/, `'${LEGACY.binary}'`);
  execSync(`${start} -i NONE -s ${scratch}/keys`, { cwd: PROJECT, stdio: 'pipe', timeout: 30_000 });

  expect(readFileSync(join(scratch, 'result'), 'utf8')).toBe(
    page.replace(/^(<\/?)div/gm, '$1main'),
  );
});
