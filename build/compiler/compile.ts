/** The compiler's entry: TypeScript modules in, Vim script and Lua out. */
import ts from 'typescript';
import { origins } from './desugaring/rewrite';
import { failOnRefusals, located, locatedAt, refusals } from './diagnostics';
import { compileToLua } from './lua/modules';
import { createProgram, failOnDiagnostics, sourceFile, typeErrorsOf } from './program';
import { EXTRAS, LIBRARY, PRIMITIVES, type Project, isEngine } from './project';
import { type Module, lowerModule } from './vim/lower';
import { printModules } from './vim/modules';

/** Lowers the modules and all that they use. */
export function lowerAll(program: ts.Program, files: ts.SourceFile[], project: Project): Module[] {
  const checked = { program, checker: program.getTypeChecker() };
  const modules = new Map<ts.SourceFile, Module>();
  const typeErrors: ts.Diagnostic[] = [];
  const include = (file: ts.SourceFile, importers: ts.SourceFile[]): void => {
    const known = modules.get(file);
    if (known && importers.includes(file) && isEngine(file, project))
      known.refused.add(located(file, refusals.circle));
    const errors = known ? [] : typeErrorsOf(program, file);
    if (origins.has(file))
      failOnRefusals(
        new Set(
          errors.map(({ start = 0 }) =>
            locatedAt(
              file,
              start,
              file.statements.some(ts.isClassDeclaration) ? refusals.class : refusals.desugared,
            ),
          ),
        ),
      );
    if (known || errors.length > 0) return void typeErrors.push(...errors);
    const module = lowerModule(file, checked, project);
    modules.set(file, module);
    for (const used of module.used) include(used, [...importers, file]);
    for (const named of module.named)
      if (!project.forNeovim?.includes(named.fileName)) include(named, []);
  };
  for (const file of files) include(file, []);
  failOnDiagnostics([...new Set(typeErrors)]);
  failOnRefusals(new Set([...modules.values()].flatMap(({ refused }) => [...refused])));
  return [...modules.values()];
}

/** The files of a plugin, by their paths, for some modules and all that they use. */
export function compile(entries: string[], project: Project): Map<string, string> {
  const { forNeovim = [] } = project;
  const program = createProgram([...entries, ...forNeovim]);
  const [library, extras, primitives, ...files] = [LIBRARY, EXTRAS, PRIMITIVES, ...entries].map(
    (name) => sourceFile(program, name),
  );
  const modules = lowerAll(program, [library, extras, ...files], project);
  const engines = modules.map(({ file }) => file).filter((file) => isEngine(file, project));
  const natives = forNeovim.map((name) => sourceFile(program, name));
  return new Map([
    ...printModules(modules, { library, extras, primitives }, project),
    ...compileToLua(program, engines, natives, project),
  ]);
}
