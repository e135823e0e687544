/** Moves between the empty values of the languages that have no tags. */
import { warn } from '../../editor/messages';
import { searchFor } from '../../host/vim-emmet';

const POINT: string = '\\v"\\zs"|\'\\zs\'|\\(\\zs\\)|: \\zs;';

/** Returns nothing to insert, so that Insert mode can call it. */
export function moveToPoint(forward: boolean): string {
  if (searchFor(POINT, forward ? 'W' : 'bW') === 0)
    warn(`no ${forward ? 'next' : 'previous'} edit point`);
  return '';
}
