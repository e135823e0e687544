/** Runs functions that take no arguments on each target, from one bundle. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { compileBundle } from '../../build/compiler/compile';
import type { Project } from '../../build/compiler/context';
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

function inEditor(target: Target, folder: string, names: string[]): Outcome[] {
  const callOf = (name: string) =>
    target.engine === 'lua'
      ? `luaeval('Bundle.${name}()')`
      : `tagalong#${target.engine}#entry#${name[0].toUpperCase()}${name.slice(1)}()`;
  const result = runBatch(target, folder, [
    'set runtimepath=. ignorecase nomagic',
    target.engine === 'lua'
      ? 'lua Bundle = dofile("entry.lua")'
      : `source autoload/tagalong/${target.engine}/entry.vim`,
    'let g:result = []',
    ...names.flatMap((name) => [
      'try',
      `call add(g:result, {'value': deepcopy(${callOf(name)}, 1)})`,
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
  for (const [dialect, text] of Object.entries(compileBundle(entry, ANYWHERE))) {
    mkdirSync(join(folder, 'autoload/tagalong', dialect), { recursive: true });
    writeFileSync(join(folder, 'autoload/tagalong', dialect, 'entry.vim'), text);
  }
  const bundle = compileToLua(ANYWHERE.root, entry);
  writeFileSync(join(folder, 'entry.lua'), bundle);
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
