/** Loads TypeScript modules and lowers them. */
import ts from 'typescript';
import type { Statement } from './ast';
import type { Context, Project } from './context';
import { CompileError } from './diagnostics';
import { modulePath } from './names';
import { lowerStatements } from './statements';

export interface Module {
  /** The path under the source root, without its extension. */
  path: string;
  file: ts.SourceFile;
  body: Statement[];
  /** The modules whose functions or values it uses. */
  used: string[];
}

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
};

export function failOnDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  throw new CompileError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

const libraries = new Map<string, ts.SourceFile | undefined>();

/** Parses TypeScript's own declarations once, which is most of what a small program costs. */
export function createProgram(
  files: string[],
  options: ts.CompilerOptions = COMPILER_OPTIONS,
  standIn: (file: string) => string = (file) => file,
): ts.Program {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.readFile = (file): string | undefined => ts.sys.readFile(standIn(file));
  host.getSourceFile = (file, ...rest): ts.SourceFile | undefined => {
    if (!/\/lib\.[\w.]+\.d\.ts$/.test(file)) return parse(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, parse(file, ...rest));
    return libraries.get(file);
  };
  return ts.createProgram(files, options, host);
}

export function lowerModule(program: ts.Program, fileName: string, project: Project): Module {
  const file = program.getSourceFile(fileName);
  if (!file) throw new CompileError(`${fileName} does not exist`);
  failOnDiagnostics(program.getSyntacticDiagnostics(file));
  failOnDiagnostics(program.getSemanticDiagnostics(file));
  const path = modulePath(file, project.root);
  const context: Context = {
    ...project,
    program,
    checker: program.getTypeChecker(),
    module: path,
    used: new Set(),
    helpers: new Map(),
    counter: { variables: 0 },
  };
  const own = lowerStatements(file.statements, context);
  const helpers = [...context.helpers.values()];
  const body = [...helpers.flatMap((helper): Statement[] => [helper, { kind: 'blank' }]), ...own];
  return { path, file, body, used: [...context.used].sort() };
}
