import type ts from 'typescript';
import type { Name, Statement } from '../lowering/ast';
import type { Context } from '../lowering/context';
import type { VimNames } from './names';

export interface VimContext extends Context {
  names: VimNames;
  /** The top-level function that has been made of each one that is a value. */
  lifted: Map<ts.Node, Name>;
  /** Those that are yet to be written, before the top-level statement that needs them. */
  pending: Statement[];
}
