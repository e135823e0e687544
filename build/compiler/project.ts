/** Where modules come from, and where they go. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type ts from 'typescript';

export type Constant =
  string | number | boolean | RegExp | Constant[] | { [key: string]: Constant };

export interface Project {
  /** The folder that module paths are relative to. */
  root: string;
  /** Whether the module at a path is compiled once for each engine. */
  isPortable: (path: string) => boolean;
  /** The files outside the subset that become Lua alone. */
  forNeovim?: string[];
  /** Values worked out at build time, by name, which are written in place. */
  constants: Record<string, Constant>;
}

const RUNTIME = join(import.meta.dirname, 'runtime');

/** What compiled code calls for the methods that a target has no short way to write. */
export const LIBRARY = join(RUNTIME, 'library.ts');
export const EXTRAS = join(RUNTIME, 'extras.ts');
export const PRIMITIVES = join(RUNTIME, 'primitives.ts');
export const LUA_PRIMITIVES = join(RUNTIME, 'lua/primitives.ts');
export const LUA_LOADER = join(RUNTIME, 'lua/loader.ts');
export const DECLARATIONS = [join(RUNTIME, 'replace.d.ts'), join(RUNTIME, 'lua/globals.d.ts')];

/** A module of intrinsics has a namesake in `lua/` beside it, which stands in for it in Neovim. */
export function luaTwin(file: string): string | undefined {
  const twin = join(dirname(file), 'lua', basename(file));
  return existsSync(twin) ? twin : undefined;
}

export function isRuntime({ fileName }: ts.SourceFile): boolean {
  return !relative(RUNTIME, fileName).startsWith('..');
}

/** The path under the root, without its extension. */
export function modulePath(file: ts.SourceFile, { root }: Project): string {
  const path = relative(isRuntime(file) ? dirname(RUNTIME) : root, file.fileName);
  return path.replace(/\.ts$/, '').replaceAll(sep, '/');
}

export function isEngine(file: ts.SourceFile, project: Project): boolean {
  return isRuntime(file) || project.isPortable(modulePath(file, project));
}

/** As Vim can name it. Legacy script reads a function's whole name at each call, so it is kept short. */
export function outputPath(file: ts.SourceFile, project: Project): string {
  return modulePath(file, project)
    .replace(/(?<![^/])(engine|lua)\//g, '')
    .replace(/[^\w/]/g, '_');
}

export function notice(file: ts.SourceFile, project: Project): string {
  const folder = isRuntime(file) ? 'build/compiler' : basename(project.root);
  return `Generated from ${folder}/${modulePath(file, project)}.ts by \`npm run build\`. Do not edit.`;
}
