/** Writes plugin/ and autoload/ from ts-src/. With `--check`, fails if they are stale. */
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import * as constants from '../ts-src/host/constants';
import { compileBundle, compileScripts } from './compiler/compile';
import { CompileError } from './compiler/diagnostics';
import { compileToLua } from './lua';

const ROOT = resolve('ts-src');
const PORTABLE = /^(engine|(elements|emmet|info|lists)\/engine)\//;
const EDITOR_LAYER = /^(plugin|tagalong|lists|((elements|emmet|info|lists)\/)?editor\/.*)\.ts$/;

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

function scriptPath(module: string): string {
  if (module === 'plugin') return 'plugin/tagalong.vim';
  if (module === 'tagalong') return 'autoload/tagalong.vim';
  return `autoload/tagalong/${module.replaceAll('-', '_')}.vim`;
}

function compileAll(): Map<string, string> {
  const project = { root: ROOT, constants, isPortable: (module: string) => PORTABLE.test(module) };
  const outputs = new Map<string, string>();
  const scripts = filesUnder(ROOT).filter((file) => EDITOR_LAYER.test(relative(ROOT, file)));
  for (const [module, text] of compileScripts(scripts, project))
    outputs.set(scriptPath(module), text);
  for (const entry of filesUnder(join(ROOT, 'bundles'))) {
    const name = basename(entry, '.ts');
    const { legacy, vim9 } = compileBundle(entry, project);
    outputs.set(`autoload/tagalong/legacy/${name}.vim`, legacy);
    outputs.set(`autoload/tagalong/vim9/${name}.vim`, vim9);
    outputs.set(`autoload/tagalong/lua/${name}.lua`, compileToLua(ROOT, entry));
  }
  outputs.set(
    'autoload/tagalong/lua/bridge.lua',
    compileToLua(ROOT, join(ROOT, 'neovim/bridge.ts')),
  );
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
