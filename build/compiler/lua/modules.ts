/** Writes each module once for Neovim, with typescript-to-lua. */
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { failOnDiagnostics, sourceFile } from '../program';
import {
  EXTRAS,
  LIBRARY,
  LUA_LOADER,
  LUA_PRIMITIVES,
  type Project,
  luaTwin,
  notice,
  outputPath,
} from '../project';
import { luaPlugin } from './plugin';

const RUNTIME_MODULES = { library: LIBRARY, extras: EXTRAS, native: LUA_PRIMITIVES };

export function compileToLua(
  program: ts.Program,
  inSubset: ts.SourceFile[],
  forNeovim: ts.SourceFile[],
  project: Project,
): Map<string, string> {
  const plugins = [luaPlugin(inSubset, project)];
  const files = new Set([...inSubset, ...forNeovim, sourceFile(program, LUA_LOADER)]);
  // It is written only if a module requires it.
  files.delete(sourceFile(program, EXTRAS));
  const requireOf = (name: string): string => {
    const file = sourceFile(program, luaTwin(name) ?? name);
    files.add(file);
    return `require("${outputPath(file, project)}")`;
  };
  const outputs = new Map<string, string>();
  for (const file of files) {
    const { diagnostics, transpiledFiles } = tstl.getProgramTranspileResult(
      ts.sys,
      () => undefined,
      {
        program,
        sourceFiles: [file],
        plugins,
      },
    );
    // In the subset no function has a `self`, so none can be given where another kind is expected.
    const isMoot = ({ messageText }: ts.Diagnostic): boolean =>
      inSubset.includes(file) && /^Unable to convert function/.test(String(messageText));
    failOnDiagnostics(diagnostics.filter((each) => !isMoot(each)));
    const code = transpiledFiles[0].code.replace(
      /(?<= = )require\("(\.[^"]*)"\)$/gm,
      (_, path: string) => requireOf(resolve(dirname(file.fileName), `${path}.ts`)),
    );
    const runtime = Object.entries(RUNTIME_MODULES)
      .filter(([name]) => code.includes(`____${name}.`))
      .map(([name, path]) => `local ____${name} = ${requireOf(path)}\n`);
    const body = runtime.join('') + code;
    // The loader passes a `require` of its own, which looks in this folder alone.
    const head = `-- ${notice(file, project)}\n${body.includes('require("') ? 'local require = ...\n' : ''}`;
    outputs.set(`autoload/tagalong/lua/${outputPath(file, project)}.lua`, head + body);
  }
  return outputs;
}
