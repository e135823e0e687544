import type ts from 'typescript';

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
  checker: ts.TypeChecker;
  module: string;
  /** The modules whose names this one has used so far. */
  used: Set<string>;
}

/** A table from syntax kind to the function that lowers it. */
export type Visitors<Node extends ts.Node, Result> = {
  [Each in Node as Each['kind']]: (node: Each, context: Context) => Result;
};
