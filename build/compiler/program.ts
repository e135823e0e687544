/** Loads TypeScript modules. */
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { desugar } from './desugaring/desugar';
import { type Rewritten, origins } from './desugaring/rewrite';
import { CompileError } from './diagnostics';
import { DECLARATIONS, EXTRAS, LIBRARY, LUA_LOADER, luaTwin } from './project';

const OPTIONS: tstl.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
  rootDir: '/',
  luaTarget: tstl.LuaTarget.Lua51,
  // Only the modules that are written for Neovim alone call typescript-to-lua's own library.
  luaLibImport: tstl.LuaLibImportKind.Inline,
  noImplicitSelf: true,
  noHeader: true,
  removeComments: true,
};

export function failOnDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  const errors = diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error);
  if (errors.length > 0)
    throw new CompileError(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
}

const libraries = new Map<string, ts.SourceFile | undefined>();

/** Parses TypeScript's own declarations once, which is most of what a small program costs. */
export function createProgram(files: string[]): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const parse = host.getSourceFile;
  const rewritten = new Map<string, Rewritten>();
  host.getSourceFile = (file, ...rest): ts.SourceFile | undefined => {
    const origin = rewritten.get(file);
    if (origin) {
      const parsed = ts.createSourceFile(file, origin.text, rest[0]);
      origins.set(parsed, origin);
      return parsed;
    }
    if (!/\/lib\.[\w.]+\.d\.ts$/.test(file)) return parse(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, parse(file, ...rest));
    return libraries.get(file);
  };
  const roots = [...DECLARATIONS, LIBRARY, EXTRAS, LUA_LOADER, ...files];
  // The first program only finds the modules, and so their twins.
  const found = ts.createProgram(roots, OPTIONS, host);
  const twins = found.getSourceFiles().flatMap(({ fileName }) => luaTwin(fileName) ?? []);
  const program = ts.createProgram([...roots, ...twins], OPTIONS, host, found);
  const checked = { program, checker: program.getTypeChecker() };
  for (const file of program.getSourceFiles()) {
    const simpler = file.isDeclarationFile ? undefined : desugar(file, checked);
    // A type error is reported as it was written.
    if (simpler && typeErrorsOf(program, file).length === 0) rewritten.set(file.fileName, simpler);
  }
  return rewritten.size > 0 ? ts.createProgram([...roots, ...twins], OPTIONS, host) : program;
}

export function sourceFile(program: ts.Program, name: string): ts.SourceFile {
  const file = program.getSourceFile(name);
  if (!file) throw new CompileError(`${name} does not exist`);
  return file;
}

export function typeErrorsOf(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
}
