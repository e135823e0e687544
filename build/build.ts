/** Writes plugin/ and autoload/ from ts-src/. With `--check`, fails if they are stale. */
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import * as constants from '../ts-src/host/constants';
import { compileToVim } from './compiler/compile';
import { CompileError } from './compiler/diagnostics';
import { compileToLua } from './lua';

const ROOT = resolve('ts-src');
const PORTABLE = /^(engine|elements\/engine)\//;
const NOT_FOR_VIM = /\/ts-src\/(host|neovim)\//;

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

function compileAll(): Map<string, string> {
  const sources = filesUnder(ROOT).filter(
    (file) => file.endsWith('.ts') && !NOT_FOR_VIM.test(file),
  );
  const outputs = compileToVim(sources, {
    root: ROOT,
    constants,
    isPortable: (module) => PORTABLE.test(module),
  });
  for (const entry of filesUnder(join(ROOT, 'neovim'))) {
    outputs.set(`autoload/tagalong/lua/${basename(entry, '.ts')}.lua`, compileToLua(ROOT, entry));
  }
  return outputs;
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
