import type { Context } from '../lowering/context';
import type { VimNames } from './names';

export interface VimContext extends Context {
  names: VimNames;
}
