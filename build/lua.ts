/** Bundles one entry module for Neovim with typescript-to-lua. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { notice } from './compiler/compile';
import { COMPILER_OPTIONS, failOnDiagnostics } from './compiler/program';

const GLOBALS = resolve(import.meta.dirname, '../ts-src/host/lua/globals.d.ts');

/**
 * The LuaJIT of 2022, which Neovim 0.7 comes with, can go on using an array's old length after a
 * compiled `table.remove`. There, `pop()` is kept out of compiled code.
 */
const SAFE_POP = `local function ____pop(list) return (table.remove(list)) end
if jit and jit.version:find("beta") then jit.off(____pop) end
`;

/** A module of `host/` is replaced by its namesake in `host/lua/`. */
function luaTwin(file: string): string {
  const twin = join(dirname(file), 'lua', basename(file));
  return basename(dirname(file)) === 'host' && existsSync(twin) ? twin : file;
}

export function compileToLua(root: string, entry: string): string {
  const options: tstl.CompilerOptions = {
    ...COMPILER_OPTIONS,
    rootDir: root,
    luaTarget: tstl.LuaTarget.LuaJIT,
    // Bundled, the helper library cannot clash with another plugin's copy.
    luaBundle: resolve(root, 'bundle.lua'),
    luaBundleEntry: entry,
    luaLibImport: tstl.LuaLibImportKind.RequireMinimal,
    noImplicitSelf: true,
    noHeader: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file): string | undefined => ts.sys.readFile(luaTwin(file));
  const program = ts.createProgram([entry, GLOBALS], options, host);
  let bundle = '';
  const { diagnostics } = new tstl.Transpiler().emit({
    program,
    writeFile: (_, text) => (bundle = text),
  });
  failOnDiagnostics([...ts.getPreEmitDiagnostics(program), ...diagnostics]);
  const safe = bundle.replaceAll('table.remove(', '____pop(');
  return `-- ${notice(root, relative(root, entry).replace(/\.ts$/, ''))}\n${SAFE_POP}${safe}`;
}
