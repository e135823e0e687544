/** Makes `u` and CTRL-R treat a rename as one step, and leave the cursor at the end that was edited. */
import type { Link } from '../../engine/rename/link';
import type { NameEdit } from '../../engine/rename/plan';
import { b, changenr, cursor, ex, get, has_key, line, undotree } from '../../host/vim';
import type { Look } from '../changes/hunks';

/** A rename, by the numbers that undo gives to changes. */
interface Rename {
  /** The text was whole at `before` and is at `after`. From `first` up to that it is half renamed. */
  before: number;
  first: number;
  after: number;
  /** Undo leaves the cursor on the topmost line that it changes. From this one, it goes to `cursor`. */
  partnerLine: number;
  cursor: number[];
}

interface History {
  /** changenr() after the last command. */
  seen: number;
  renames: Rename[];
}

/** To be called once the partners of the changes in `look` are written. */
export function rememberRename(look: Look, partners: NameEdit[], links: Link[]): void {
  const above = partners.length === 1 && links.length === 1 && partners[0].row < links[0].place.row;
  const rename: Rename = {
    before: look.change,
    first: look.newestChange + 1,
    after: changenr(),
    partnerLine: above ? partners[0].row + 1 : 0,
    cursor: above ? [links[0].place.row + 1, links[0].place.column + 3] : [],
  };
  // A macro renames many times within one change.
  if (rename.after === rename.before || (!above && rename.first >= rename.after)) return;
  const history = get<History>(b, 'tagalong_undo', { seen: 0, renames: [] });
  history.seen = rename.after;
  history.renames.push(rename);
  b.tagalong_undo = history;
}

/** To be called after each command. An undo that has stopped on half a rename goes on. */
export function passOverHalfRename(): void {
  if (!has_key(b, 'tagalong_undo')) return;
  const history = b.tagalong_undo as History;
  const from = history.seen;
  const landed = changenr();
  const renames = history.renames;
  for (let index = renames.length - 1; index >= 0 && landed !== from; index--) {
    const rename = renames[index];
    if (rename.after < Math.min(from, landed)) break;
    const halfway = rename.first <= landed && landed < rename.after;
    if (halfway) ex(`silent! undo ${landed < from ? rename.before : rename.after}`);
    const crossed = halfway || rename.after === Math.max(from, landed);
    if (crossed && rename.partnerLine === line('.')) cursor(rename.cursor[0], rename.cursor[1]);
  }
  history.seen = changenr();
  // `:undo!` forgets changes, whose numbers are then used again.
  const newest = landed < from ? undotree().seq_last : -1;
  while (newest >= 0 && renames.length > 0 && renames[renames.length - 1].after > newest)
    renames.pop();
}
