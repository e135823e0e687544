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

/** Two counting loops in one block may share a counter's name, which Vim9 declares once. */
function mergeRedeclarations(body: Statement[], outer: string[]): void {
  const declared = [...outer];
  body.forEach((node, index) => {
    if (node.kind === 'declare' && declared.includes(node.name.text)) {
      const target = { kind: 'name', name: node.name } as const;
      body[index] = { kind: 'assign', target, operator: '', value: node.value };
    } else if (node.kind === 'declare') {
      declared.push(node.name.text);
    } else if (node.kind === 'if') {
      for (const branch of node.branches) mergeRedeclarations(branch.body, declared);
      mergeRedeclarations(node.otherwise, declared);
    } else if ('body' in node) {
      mergeRedeclarations(node.body, declared);
    }
  });
}

export function lowerModule(program: ts.Program, fileName: string, project: Project): Module {
  const file = program.getSourceFile(fileName);
  if (!file) throw new CompileError(`${fileName} does not exist`);
  failOnDiagnostics(program.getSyntacticDiagnostics(file));
  failOnDiagnostics(program.getSemanticDiagnostics(file));
  const path = modulePath(file, project.root);
  const context: Context = {
    ...project,
    checker: program.getTypeChecker(),
    module: path,
    used: new Set(),
  };
  const body = lowerStatements(file.statements, context);
  mergeRedeclarations(body, []);
  return { path, file, body, used: [...context.used].sort() };
}
