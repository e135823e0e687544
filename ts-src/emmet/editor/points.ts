/** Moves between the empty values of the languages that have no tags. */
import { warn } from '../../editor/messages';
import { searchFor } from '../../host/vim-emmet';

const POINT: string = '\\v"\\zs"|\'\\zs\'|\\(\\zs\\)|: \\zs;';

export function moveToPoint(forward: boolean): void {
  if (searchFor(POINT, forward ? 'W' : 'bW') === 0)
    warn(`no ${forward ? 'next' : 'previous'} edit point`);
}
