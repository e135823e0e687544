/** Runs functions that take no arguments on each target, from one bundle. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { compileBundle } from '../../build/compiler/compile';
import type { Project } from '../../build/compiler/context';
import { functionName } from '../../build/compiler/names';
import { compileToLua } from '../../build/lua';
import { runBatch } from '../harness/batch';
import { TARGETS, type Target } from '../harness/targets';

export interface Subject {
  file: string;
  /** What it exports. The subjects of one run have different names. */
  name: string;
}

export type Outcome = { value: unknown } | { error: string };

/** Its root lets a subject lie at any path. */
export const ANYWHERE: Project = {
  root: parse(process.cwd()).root,
  constants: {},
  isPortable: () => true,
};

/** Compiles a module named `entry.ts` for each engine, into a folder. Returns the Lua. */
export function writeBundles(entry: string, project: Project, folder: string): string {
  for (const [dialect, text] of Object.entries(compileBundle(entry, project))) {
    mkdirSync(join(folder, 'autoload/tagalong', dialect), { recursive: true });
    writeFileSync(join(folder, 'autoload/tagalong', dialect, 'entry.vim'), text);
  }
  const bundle = compileToLua(project.root, entry);
  writeFileSync(join(folder, 'entry.lua'), bundle);
  return bundle;
}

/** The commands that load such a bundle, under options that change what Vim script means. */
export function loadCommands({ engine }: Target): string[] {
  return [
    'set runtimepath=. ignorecase nomagic cpoptions+=Cl',
    engine === 'lua'
      ? 'lua Bundle = dofile("entry.lua")'
      : `source autoload/tagalong/${engine}/entry.vim`,
  ];
}

export function callOf({ engine }: Target, name: string): string {
  return engine === 'lua'
    ? `luaeval('Bundle.${name}()')`
    : `tagalong#${engine}#entry#${functionName(name)}()`;
}

function inEditor(target: Target, folder: string, names: string[]): Outcome[] {
  const result = runBatch(target, folder, [
    ...loadCommands(target),
    'let g:result = []',
    ...names.flatMap((name) => [
      'try',
      `call add(g:result, {'value': deepcopy(${callOf(target, name)}, 1)})`,
      'catch',
      "call add(g:result, {'error': v:exception . ' in ' . v:throwpoint})",
      'endtry',
    ]),
  ]);
  return Array.isArray(result) ? result : names.map(() => ({ error: String(result) }));
}

function inPlainLua(folder: string, names: string[]): Outcome[] {
  const runner = join(import.meta.dirname, 'run.lua');
  return JSON.parse(
    execFileSync('lua5.1', [runner, ...names], { cwd: folder, encoding: 'utf8', timeout: 60_000 }),
  );
}

/** For each target by name, an outcome for each subject. */
export function runEverywhere(subjects: Subject[], folder: string): Record<string, Outcome[]> {
  const entry = join(folder, 'entry.ts');
  const lines = subjects.map(
    ({ file, name }) =>
      `export { ${name} } from ${JSON.stringify(`./${relative(folder, file).replace(/\.ts$/, '')}`)};`,
  );
  writeFileSync(entry, lines.join('\n'));
  const bundle = writeBundles(entry, ANYWHERE, folder);
  const names = subjects.map(({ name }) => name);
  const attempt = (run: () => Outcome[]): Outcome[] => {
    try {
      return run();
    } catch (crash) {
      return names.map(() => ({ error: String(crash) }));
    }
  };
  const outcomes = TARGETS.map((target) => [
    target.engine,
    attempt(() => inEditor(target, folder, names)),
  ]);
  if (!/\bvim\.(api|regex)\b/.test(bundle))
    outcomes.push(['lua5.1', attempt(() => inPlainLua(folder, names))]);
  return Object.fromEntries(outcomes);
}
