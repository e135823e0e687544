/** The compiler's entry: TypeScript modules in, Vim script files out. */
import { posix } from 'node:path';
import ts from 'typescript';
import type { Dialect, Module, Statement } from './ast';
import type { Context, Project } from './context';
import { CompileError } from './diagnostics';
import { modulePath } from './names';
import { printModule } from './print';
import { lowerStatements } from './statements';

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

function variableNames(node: ts.Node, found: Set<string>): Set<string> {
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) found.add(node.name.getText());
  ts.forEachChild(node, (child) => void variableNames(child, found));
  return found;
}

function lowerModule(file: ts.SourceFile, context: Context): Module {
  const body = lowerStatements(file.statements, context);
  mergeRedeclarations(body, []);
  const taken = variableNames(file, new Set());
  const imports = new Map<string, string>();
  for (const module of [...context.used].sort()) {
    let alias = posix.basename(module).replaceAll('-', '_');
    while (taken.has(alias)) alias += '_vim';
    taken.add(alias);
    imports.set(module, alias);
  }
  return { path: context.module, imports, body };
}

function outputPath(module: string, engine: string): string {
  if (module === 'plugin') return 'plugin/tagalong.vim';
  if (module === 'tagalong') return 'autoload/tagalong.vim';
  return posix.join('autoload/tagalong', engine, `${module.replaceAll('-', '_')}.vim`);
}

/** Returns each output file's text by its path. A portable module is printed in both dialects. */
export function compileToVim(files: string[], project: Project): Map<string, string> {
  const { root, isPortable } = project;
  const program = ts.createProgram(files, COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const outputs = new Map<string, string>();
  for (const file of program.getSourceFiles().filter((each) => files.includes(each.fileName))) {
    failOnDiagnostics(program.getSyntacticDiagnostics(file));
    failOnDiagnostics(program.getSemanticDiagnostics(file));
    const path = modulePath(file, root);
    const module = lowerModule(file, { ...project, checker, module: path, used: new Set() });
    const notice = `Generated from ${posix.basename(root)}/${path}.ts by \`npm run build\`. Do not edit.`;
    const engines: Dialect[] = isPortable(path) ? ['legacy', 'vim9'] : [];
    for (const dialect of engines) {
      const style = { dialect, module, prefix: `tagalong#${dialect}#` };
      outputs.set(outputPath(path, dialect), printModule(style, notice));
    }
    if (engines.length === 0) {
      const style = { dialect: 'legacy', module, prefix: 'tagalong#' } as const;
      outputs.set(outputPath(path, ''), printModule(style, notice));
    }
  }
  return outputs;
}
