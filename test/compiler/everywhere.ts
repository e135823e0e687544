/** Compiles functions that take no arguments, and runs them on each target. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { compile } from '../../build/compiler/compile';
import type { Project } from '../../build/compiler/project';
import { functionName } from '../../build/compiler/vim/names';
import { runBatch } from '../harness/batch';
import { PLAIN_LUA, TARGETS, type Target } from '../harness/targets';

export interface Subject {
  file: string;
  /** What it exports. */
  name: string;
}

/** Plain Lua gives none for a program that calls Neovim. */
export type Outcome = { value?: unknown } | { error: string } | null;

/** Its root lets a subject lie at any path. */
export const ANYWHERE: Project = {
  root: parse(process.cwd()).root,
  constants: {},
  isPortable: () => true,
};

/** Writes the compiled modules into a folder. Returns each subject as nameOf() would name it. */
export function writeCompiled(subjects: Subject[], folder: string): string[] {
  const outputs = compile([...new Set(subjects.map(({ file }) => file))], ANYWHERE);
  for (const [path, text] of outputs) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return subjects.map(({ file, name }) => {
    const [path] = [...outputs].find(([, text]) => text.includes(`${file} by`)) ?? [''];
    const module = path.replace(/^autoload\/tagalong\/legacy\/|\.vim$/g, '').replaceAll('/', '#');
    return `${module}#${functionName(name)}`;
  });
}

function callOf({ engine }: Target, entry: string): string {
  return engine === 'lua'
    ? `luaeval('Loader.call("autoload/tagalong/lua", "${entry}")')`
    : `tagalong#${engine}#${entry}()`;
}

export function inEditor(target: Target, folder: string, entries: string[]): Outcome[] {
  const result = runBatch(target, folder, [
    // These options change what Vim script means.
    'set runtimepath=. ignorecase nomagic cpoptions+=Cl',
    target.neovim ? 'lua Loader = dofile("autoload/tagalong/lua/runtime/loader.lua")' : '',
    'let g:result = []',
    ...entries.flatMap((entry) => [
      'try',
      `call add(g:result, {'value': deepcopy(${callOf(target, entry)}, 1)})`,
      'catch',
      "call add(g:result, {'error': v:exception . ' in ' . v:throwpoint})",
      'endtry',
    ]),
  ]);
  return Array.isArray(result) ? result : entries.map(() => ({ error: String(result) }));
}

function inPlainLua(lua: string, folder: string, entries: string[]): Outcome[] {
  const runner = join(import.meta.dirname, 'run.lua');
  return JSON.parse(
    execFileSync(lua, [runner, ...entries], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 60_000,
    }),
  );
}

/** For each target by name, an outcome for each subject. */
export function runEverywhere(subjects: Subject[], folder: string): Record<string, Outcome[]> {
  const entries = writeCompiled(subjects, folder);
  const attempt = (run: () => Outcome[]): Outcome[] => {
    try {
      return run();
    } catch (crash) {
      return entries.map(() => ({ error: String(crash) }));
    }
  };
  return Object.fromEntries([
    ...TARGETS.map((target) => [target.engine, attempt(() => inEditor(target, folder, entries))]),
    ...(PLAIN_LUA ? [[PLAIN_LUA, attempt(() => inPlainLua(PLAIN_LUA, folder, entries))]] : []),
  ]);
}
