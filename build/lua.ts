/** Bundles one entry module for Neovim with typescript-to-lua. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { notice } from './compiler/compile';
import { LUA_PLUGIN, preludeFor } from './compiler/lua-plugin';
import { COMPILER_OPTIONS, createProgram, failOnDiagnostics } from './compiler/program';

const GLOBALS = resolve(import.meta.dirname, '../ts-src/host/lua/globals.d.ts');

/** A module of `host/` is replaced by its namesake in `host/lua/`. */
function luaTwin(file: string): string {
  const twin = join(dirname(file), 'lua', basename(file));
  return basename(dirname(file)) === 'host' && existsSync(twin) ? twin : file;
}

export function compileToLua(root: string, entry: string): string {
  const options: tstl.CompilerOptions = {
    ...COMPILER_OPTIONS,
    rootDir: root,
    // Its `continue` is a `goto`, which the plugin turns into conditions for plain Lua 5.1.
    luaTarget: tstl.LuaTarget.LuaJIT,
    // Bundled, the helper library cannot clash with another plugin's copy.
    luaBundle: resolve(root, 'bundle.lua'),
    luaBundleEntry: entry,
    luaLibImport: tstl.LuaLibImportKind.RequireMinimal,
    noImplicitSelf: true,
    noHeader: true,
    // A bundle is parsed in full at its first call.
    removeComments: true,
  };
  const program = createProgram([entry, GLOBALS], options, luaTwin);
  let bundle = '';
  const { diagnostics } = new tstl.Transpiler().emit({
    program,
    plugins: [LUA_PLUGIN],
    writeFile: (_, text) => (bundle = text),
  });
  failOnDiagnostics([...ts.getPreEmitDiagnostics(program), ...diagnostics]);
  return `-- ${notice(root, relative(root, entry).replace(/\.ts$/, ''))}\n${preludeFor(bundle)}${bundle}`;
}
