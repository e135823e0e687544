import type ts from 'typescript';
import type { Name, Statement } from './ast';

export type Constant = string | number | Constant[];

/** What holds for a whole program. */
export interface Project {
  /** The folder that module paths are relative to. */
  root: string;
  /** Whether a module is compiled once for each engine. */
  isPortable: (module: string) => boolean;
  /** Values worked out at build time, by name, which are written in place. */
  constants: Record<string, Constant>;
}

/** What lowering one module needs to know. */
export interface Context extends Project {
  program: ts.Program;
  checker: ts.TypeChecker;
  module: string;
  /** The modules whose names this one has used so far. */
  used: Set<string>;
  /** What the compiler adds at the top of the module, by a key that says what it does. */
  helpers: Map<string, Statement & { name: Name }>;
  /** Numbers the variables that the compiler adds. */
  counter: { variables: number };
}

/** A table from syntax kind to the function that lowers it. */
export type Visitors<Node extends ts.Node, Result> = {
  [Each in Node as Each['kind']]: (node: Each, context: Context) => Result;
};

/** All that is needed to ask about a program, which typescript-to-lua's context has too. */
export type Checked = Pick<Context, 'checker'>;
