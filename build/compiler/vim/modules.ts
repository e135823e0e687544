/** Writes each module once for each dialect. */
import { posix } from 'node:path';
import type ts from 'typescript';
import { type Project, isEngine, notice } from '../project';
import { autoloadPath } from './identifiers';
import type { Module } from './lower';
import { printFile, printTypingFunctions } from './print';
import type { Style } from './print-expression';
import { unreserved } from './reserved';

type Setting = Omit<Style, 'exported'>;

function scriptPath(file: ts.SourceFile, dialect: string, project: Project): string {
  const path = autoloadPath(file, dialect, project).join('/');
  return path === 'tagalong/plugin' ? 'plugin/tagalong.vim' : `autoload/${path}.vim`;
}

/**
 * Vim9 calls a function of another script directly only by its autoload name, and only if that script
 * is loaded when the caller is compiled. So each is imported, unless it is called by a string alone.
 */
function printModule({ file, body }: Module, setting: Setting, project: Project): string {
  const { dialect } = setting;
  const aliases = new Map<ts.SourceFile, string>();
  const aliasOf = (module: ts.SourceFile): string => {
    const stem = `from_${autoloadPath(module, dialect, project).at(-1)}`;
    const isTaken = [...aliases.values()].includes(stem);
    const alias = aliases.get(module) ?? (isTaken ? `${stem}${aliases.size}` : stem);
    aliases.set(module, alias);
    return alias;
  };
  const exported: Style['exported'] = ({ text, module = file }, use) => {
    const own = unreserved(text);
    const whole = [...autoloadPath(module, dialect, project), own].join('#');
    if (dialect === 'legacy') return use === 'call' ? whole : `g:${whole}`;
    if (use === 'string') return whole;
    // Vim 9.0.0 finds a script's own export by its short name only in a function.
    if (module === file && use === 'load') return `g:${whole}`;
    if (module === file) return own;
    const alias = aliasOf(module);
    return use === 'call' ? whole : `${alias}.${own}`;
  };
  const folder = posix.dirname(scriptPath(file, dialect, project));
  const imports = (): string[] =>
    [...aliases]
      .map(([module, alias]) => {
        const path = posix.relative(folder, scriptPath(module, dialect, project));
        return `import '${path.startsWith('.') ? path : `./${path}`}' as ${alias}`;
      })
      .sort();
  return printFile(body, { ...setting, exported }, notice(file, project), imports);
}

/** The scripts by their paths. The editor layer is legacy script on every engine. */
export function printModules(
  modules: Module[],
  runtime: Pick<Style, 'library' | 'extras' | 'primitives'>,
  project: Project,
): Map<string, string> {
  const scripts = new Map<string, string>();
  const typed = new Set<string>();
  for (const dialect of ['legacy', 'vim9'] as const) {
    const print = (module: Module): void => {
      const text = printModule(module, { ...runtime, dialect, typed }, project);
      scripts.set(scriptPath(module.file, dialect, project), text);
    };
    const own = modules.filter(({ file }) => dialect === 'legacy' || isEngine(file, project));
    own.filter(({ file }) => file !== runtime.extras).forEach(print);
    const prefix = autoloadPath(runtime.extras, dialect, project).join('#');
    if ([...scripts.values()].some((text) => text.includes(prefix)))
      own.filter(({ file }) => file === runtime.extras).forEach(print);
  }
  const { primitives } = runtime;
  const typing = [
    'vim9script',
    `# ${notice(primitives, project)}`,
    ...printTypingFunctions(typed),
    '',
  ];
  return scripts.set(scriptPath(primitives, 'vim9', project), typing.join('\n'));
}
