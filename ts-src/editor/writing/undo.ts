/** Makes `u` and CTRL-R treat a rename as one step, and leave the cursor at the end that was edited. */
import type { Link } from '../../engine/rename/link';
import type { NameEdit } from '../../engine/rename/plan';
import type { Place } from '../../engine/text/places';
import { b, changenr, cursor, ex, line, undotree } from '../../host/vim';
import type { Look } from '../changes/hunks';

/** A rename, by the numbers that undo gives to changes. */
interface Rename {
  /**
   * Both ends had the old name at `before`, and have the new one at `after`. From `first` up to
   * that, only one end has it.
   */
  before: number;
  first: number;
  after: number;
  /**
   * Undo leaves the cursor on the topmost line that it changes. If that is the partner's, the
   * cursor is sent on to the tag that the user edited.
   */
  jump?: { fromRow: number; to: Place };
}

export interface History {
  /** changenr() after the last command. */
  seen: number;
  renames: Rename[];
}

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_undo?: History;
  }
}

/** To be called once the partners of the changes in `look` are written. */
export function rememberRename(look: Look, partners: NameEdit[], links: Link[]): void {
  const above = partners.length === 1 && links.length === 1 && partners[0].row < links[0].place.row;
  const rename: Rename = {
    before: look.change,
    first: look.newestChange + 1,
    after: changenr(),
    jump: above ? { fromRow: partners[0].row, to: links[0].place } : undefined,
  };
  // A macro renames many times within one change.
  if (rename.after === rename.before || (!above && rename.first >= rename.after)) return;
  b.tagalong_undo ??= { seen: 0, renames: [] };
  b.tagalong_undo.seen = rename.after;
  b.tagalong_undo.renames.push(rename);
}

/**
 * To be called after each command. If `u` or CTRL-R has stopped with only one end renamed, this
 * goes on in the same direction.
 */
export function passOverHalfRename(): void {
  const history = b.tagalong_undo;
  if (!history) return;
  const { seen: from, renames } = history;
  const landed = changenr();
  for (let index = renames.length - 1; index >= 0 && landed !== from; index--) {
    const rename = renames[index];
    if (rename.after < Math.min(from, landed)) break;
    const halfway = rename.first <= landed && landed < rename.after;
    if (halfway) ex(`silent! undo ${landed < from ? rename.before : rename.after}`);
    const crossed = halfway || rename.after === Math.max(from, landed);
    const { jump } = rename;
    if (crossed && jump?.fromRow === line('.') - 1) cursor(jump.to.row + 1, jump.to.column + 3);
  }
  history.seen = changenr();
  if (landed >= from) return;
  // `:undo!` forgets changes, whose numbers are then used again.
  const newest = undotree().seq_last;
  while ((renames.at(-1)?.after ?? 0) > newest) renames.pop();
}
