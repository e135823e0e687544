import type ts from 'typescript';
import type { Checked } from '../analysis/declarations';
import type { Project } from '../project';
import type { Expression, Name, Statement } from './ast';

/** How a target names variables. */
export interface Names {
  declare(node: ts.Identifier): Name;
  /** A name that the program does not use. */
  fresh(stem: string): Name;
  /** What is declared while this runs is forgotten afterwards. */
  scoped<Result>(run: () => Result): Result;
}

/** What lowering one module for one target needs to know. */
export interface Context extends Checked {
  project: Project;
  target: 'vim' | 'lua';
  isEngine: boolean;
  names: Names;
  /** The block that is being written. An expression adds the statements that must run before it. */
  statements: Statement[];
  /** The nodes and declarations that stand for a value which has been worked out already. */
  known: Map<ts.Node, Expression>;
  /** For each function that is being written in place, what becomes of a value that it returns. */
  returns: Map<ts.Node, (value: ts.Expression | undefined) => void>;
  lower(node: ts.Expression): Expression;
  run(node: ts.Statement): void;
}

/** A table from syntax kind to the function that lowers it. */
export type Visitors<Node extends ts.Node, Result, Given = Context> = {
  [Each in Node as Each['kind']]: (node: Each, context: Given) => Result;
};
