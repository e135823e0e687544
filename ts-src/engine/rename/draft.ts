/** The first half of a plan: which changes may be renames, and whose partners must be sought. */
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import { loneTag } from '../scanner/lone-tag';
import { type Hunk, setHunks } from '../text/old-text';
import { type Place, placeKey } from '../text/places';
import type { Settings } from '../text/query';
import { isName } from '../text/tag-text';
import type { Habits } from './habit';
import { type Link, confirmed, hasBrokenUp } from './link';
import { type Revision, type TagChange, compareHunks } from './revision';

export interface RenameRequest extends Settings {
  hunks: Hunk[];
  /** Whether the edit was an Insert, which finishes a name. */
  typed: boolean;
  /** As the last plan returned them. */
  links: Link[];
  habits: Habits;
  /** Where a mapped key or Trigger() noted a tag. If it is given, no other tag's change is followed. */
  noted?: Place;
}

export interface Draft {
  request: RenameRequest;
  language: Language;
  revision: Revision;
  /** The links that still hold. */
  links: Link[];
  /** The places of the tags that the edit changed, or that the plan writes to. None is written to twice. */
  taken: Set<string>;
  /** The changes to follow that have a link. */
  linked: { change: TagChange; link: Link }[];
  /** Those that have none yet, and whose partners must be sought. */
  sought: TagChange[];
}

/**
 * Whether the names have only changed places, as when `:sort` swaps a `<b>` line and an `<i>` line. That is
 * no rename. Names that are swapped within one line do count as renamed.
 */
function isShuffle(changes: TagChange[]): boolean {
  const surplus = new Map<string, number>();
  const heads: string[] = [];
  for (const change of changes) {
    const bracket = change.oldHead.closing ? '</' : '<';
    const was = bracket + change.oldHead.stem;
    const is = bracket + change.newHead.stem;
    surplus.set(was, (surplus.get(was) ?? 0) + 1);
    surplus.set(is, (surplus.get(is) ?? 0) - 1);
    if (was !== is) heads.push(was);
  }
  if (heads.some((head) => surplus.get(head) !== 0)) return false;
  return heads.length > 0 && changes[0].oldPlace.row !== changes[changes.length - 1].oldPlace.row;
}

/** The last change that starts at or before the noted place, if it reaches that far. @rare */
function notedChanges(
  language: Language,
  changes: TagChange[],
  { row, column }: Place,
): TagChange[] {
  const change = changes.findLast(
    ({ oldPlace }) => oldPlace.row < row || (oldPlace.row === row && oldPlace.column <= column),
  );
  if (!change) return [];
  const tag = loneTag(language, change.oldText);
  const reaches =
    !tag || change.oldPlace.row < row || column < change.oldPlace.column + tag.text.length;
  return reaches ? [change] : [];
}

/**
 * The changes whose partners should follow. If one command makes `<b>` an `<i>` and also adds an `</i>` or
 * deletes a `</b>`, it has seen to the other end itself, and that change is left out.
 * @rare
 */
function wanting({ changes, gained }: Revision): TagChange[] {
  if (isShuffle(changes)) return [];
  return changes.filter(
    ({ oldHead, newHead }) => !gained.get(`<${oldHead.stem}`) && !gained.get(`<${newHead.stem}`),
  );
}

/** Sets the old text, which the caller must clear. */
export function draftPlan(request: RenameRequest): Draft {
  setHunks(request.hunks);
  const language = languageFor(request.filetypes);
  const revision = compareHunks(language, request.hunks);
  const taken = new Set<string>();
  for (const each of revision.changes) {
    if (each.renamed || revision.changes.length === 1) taken.add(placeKey(each.oldPlace));
  }
  const links = request.links.map(confirmed).filter((link) => link !== undefined);
  const keys = links.map((link) => placeKey(link.place));
  const draft: Draft = { request, language, revision, links, taken, linked: [], sought: [] };
  const alone = revision.changes.length < 2 && !revision.structural;
  const changes = alone ? revision.changes : wanting(revision);
  for (const change of request.noted ? notedChanges(language, changes, request.noted) : changes) {
    const index = keys.indexOf(placeKey(change.oldPlace));
    const wasTag = isName(change.oldHead.stem) || /^<\/?>/.test(change.oldText);
    if (index >= 0) draft.linked.push({ change, link: links[index] });
    else if (wasTag && (change.renamed || hasBrokenUp(language, change))) draft.sought.push(change);
  }
  return draft;
}
