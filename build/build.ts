/** Writes plugin/ and autoload/ from ts-src/. With `--check`, fails if they are stale. */
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import * as constants from '../ts-src/host/constants';
import { compile } from './compiler/compile';
import { CompileError } from './compiler/diagnostics';

const ROOT = resolve('ts-src');
const PORTABLE = /^(engine|(closing|elements|emmet|highlight|info|lists)\/engine)\//;
const EDITOR_LAYER =
  /^(plugin|tagalong|lists|((closing|elements|emmet|highlight|info|lists)\/)?editor\/.*)\.ts$/;

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

function compileAll(): Map<string, string> {
  const scripts = filesUnder(ROOT).filter((file) => EDITOR_LAYER.test(relative(ROOT, file)));
  return compile(scripts, {
    root: ROOT,
    constants,
    isPortable: (path) => PORTABLE.test(path),
    forNeovim: [join(ROOT, 'neovim/bridge.ts')],
  });
}

function build(checkOnly: boolean): void {
  const outputs = compileAll();
  const present = ['plugin', 'autoload'].flatMap(filesUnder);
  const stale = [...new Set([...present, ...outputs.keys()])].filter(
    (file) => !present.includes(file) || readFileSync(file, 'utf8') !== outputs.get(file),
  );
  if (checkOnly && stale.length > 0) {
    throw new CompileError(`Stale output; run \`npm run build\`:\n  ${stale.join('\n  ')}`);
  }
  for (const file of stale) {
    const text = outputs.get(file);
    mkdirSync(dirname(file), { recursive: true });
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
}

try {
  build(process.argv.includes('--check'));
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
