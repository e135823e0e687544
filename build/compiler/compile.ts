/** The compiler's entry: TypeScript modules in, Vim script out. */
import { basename, join } from 'node:path';
import ts from 'typescript';
import type { Dialect, Name, Statement } from './ast';
import type { Project } from './context';
import { refusals, refuse } from './diagnostics';
import { autoloadName, functionName, modulePath } from './names';
import { printFile } from './print';
import type { Style } from './print-expression';
import { type Module, createProgram, lowerModule } from './program';

export function notice(root: string, module: string): string {
  return `Generated from ${basename(root)}/${module}.ts by \`npm run build\`. Do not edit.`;
}

/** Compiles each module of the editor layer to a legacy script of its own, keyed by its path. */
export function compileScripts(files: string[], project: Project): Map<string, string> {
  const program = createProgram(files);
  const style: Omit<Style, 'typed'> = {
    dialect: 'legacy',
    topLevel: (name) =>
      name.scope === 'exported'
        ? { text: autoloadName(name), isPublic: true }
        : { text: name.text, isPublic: false },
  };
  const modules = files.map((file) => lowerModule(program, file, project));
  return new Map(
    modules.map(({ path, body }) => [path, printFile(body, style, notice(project.root, path))]),
  );
}

/** The functions that an entry module exports, by the names that they have in Vim. */
function entryPoints(program: ts.Program, entry: string, root: string): Name[] {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const symbol = file && checker.getSymbolAtLocation(file);
  return (symbol ? checker.getExportsOfModule(symbol) : []).map((alias) => {
    const [declaration] = checker.getAliasedSymbol(alias).declarations ?? [];
    const text = functionName(alias.name);
    return { scope: 'exported', text, module: modulePath(declaration.getSourceFile(), root) };
  });
}

function countDeclarations(node: ts.Node, counts: Map<string, number>): void {
  const declares =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isFunctionDeclaration(node);
  const name = declares ? node.name?.getText() : undefined;
  if (name !== undefined) {
    const text = ts.isFunctionDeclaration(node) ? functionName(name) : name;
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  ts.forEachChild(node, (child) => countDeclarations(child, counts));
}

/**
 * Links all that an entry module exports into one script for each dialect. Between scripts under
 * autoload/, Vim9 would look each function up by name and check its arguments at every call.
 */
export function compileBundle(entry: string, project: Project): Record<Dialect, string> {
  const program = createProgram([entry]);
  const entries = entryPoints(program, entry, project.root);
  const modules = new Map<string, Module>();
  const include = (path: string, importers: string[]): void => {
    if (modules.has(path)) return;
    const module = lowerModule(program, join(project.root, `${path}.ts`), project);
    if (importers.includes(path)) refuse(module.file, refusals.circle);
    for (const used of module.used) include(used, [...importers, path]);
    modules.set(path, module);
  };
  for (const { module = '' } of entries) include(module, []);

  const counts = new Map<string, number>();
  for (const { file } of modules.values()) countDeclarations(file, counts);
  const body = [...modules.values()].flatMap((module): Statement[] => [
    { kind: 'blank' },
    { kind: 'comment', text: `==== ${module.path}.ts `.padEnd(78, '=') },
    ...(module.body[0]?.kind === 'blank' ? [] : [{ kind: 'blank' } as const]),
    ...module.body,
  ]);
  const print = (dialect: Dialect): string => {
    const prefix = dialect === 'legacy' ? `tagalong#legacy#${basename(entry, '.ts')}#` : '';
    const topLevel: Style['topLevel'] = ({ text, module = '' }) => {
      if (entries.some((each) => each.text === text && each.module === module))
        return { text: prefix + text, isPublic: true };
      // A name that is declared twice takes its module's name after it.
      const suffix = counts.get(text) === 1 ? '' : `_${module.replace(/\W/g, '_')}`;
      return { text: text + suffix, isPublic: false };
    };
    return printFile(
      body,
      { dialect, topLevel },
      notice(project.root, `bundles/${basename(entry, '.ts')}`),
    );
  };
  return { legacy: print('legacy'), vim9: print('vim9') };
}
