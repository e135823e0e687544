/** The first half of a plan: which changes may be renames, and whose partners must be sought. */
import { nearPartners } from '../pairing/near';
import type { Pairing } from '../pairing/pairing';
import { type Search, newSearch } from '../pairing/search';
import { type Hunk, setHunks } from '../text/old-text';
import { type Place, placeKey } from '../text/places';
import type { Settings } from '../text/query';
import { isName, wholeTag } from '../text/tag-text';
import type { Habits } from './habit';
import { type Link, confirmed, hasBrokenUp } from './link';
import { type Revision, type TagChange, compareHunks } from './revision';

export interface RenameRequest extends Settings {
  /** 1 if the language has JSX's fragments. */
  fragments: number;
  hunks: Hunk[];
  /** 1 if the edit was an Insert, which finishes a name. */
  typed: number;
  /** As the last plan returned them. */
  links: Link[];
  habits: Habits;
  /** Only the tag that held this place is followed. A row of -1 means every tag. */
  noted: Place;
}

interface LinkedChange {
  change: TagChange;
  link: Link;
}

export interface Draft {
  request: RenameRequest;
  revision: Revision;
  search: Search;
  /** The links that still hold. */
  links: Link[];
  /** The places of the tags that the edit changed, or that the plan writes to. None is written to twice. */
  taken: Map<string, boolean>;
  /** The changes to follow that have a link, and those that have none yet. */
  linked: LinkedChange[];
  sought: TagChange[];
  /** The old place and the partner of each that is sought. */
  places: Place[];
  pairings: Pairing[];
}

/** Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap. */
function isShuffle(changes: TagChange[]): boolean {
  const surplus: Map<string, number> = new Map();
  const heads: string[] = [];
  for (const change of changes) {
    const bracket = change.oldHead.closing ? '</' : '<';
    const was = bracket + change.oldHead.stem;
    const is = bracket + change.newHead.stem;
    surplus.set(was, (surplus.get(was) ?? 0) + 1);
    surplus.set(is, (surplus.get(is) ?? 0) - 1);
    if (was !== is) heads.push(was);
  }
  for (const head of heads) {
    if ((surplus.get(head) ?? 0) !== 0) return false;
  }
  return heads.length > 0 && changes[0].oldPlace.row !== changes[changes.length - 1].oldPlace.row;
}

/** The last change that starts at or before the noted place, if it reaches that far. @rare */
function notedChanges(changes: TagChange[], noted: Place): TagChange[] {
  let found: TagChange[] = [];
  for (const change of changes) {
    const place = change.oldPlace;
    if (place.row > noted.row || (place.row === noted.row && place.column > noted.column)) break;
    const length = wholeTag(change.oldText).length;
    const reaches = length === 0 || place.row < noted.row || noted.column < place.column + length;
    found = reaches ? [change] : [];
  }
  return found;
}

/**
 * The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
 * or removes tags of a name has seen to that name itself.
 * @rare
 */
function wanting(revision: Revision): TagChange[] {
  if (isShuffle(revision.changes)) return [];
  const changes: TagChange[] = [];
  for (const change of revision.changes) {
    const was = revision.gained.get(`<${change.oldHead.stem}`) ?? 0;
    if (was === 0 && (revision.gained.get(`<${change.newHead.stem}`) ?? 0) === 0)
      changes.push(change);
  }
  return changes;
}

/** Sets the old text, which the caller must clear, and makes the near reading. */
export function draftPlan(request: RenameRequest): Draft {
  setHunks(request.hunks);
  const revision = compareHunks(request.hunks);
  const taken: Map<string, boolean> = new Map();
  for (const each of revision.changes) {
    if (each.renamed || revision.changes.length === 1) taken.set(placeKey(each.oldPlace), true);
  }
  let links: Link[] = [];
  for (const kept of request.links) links = links.concat(confirmed(kept));
  const keys: string[] = [];
  for (const link of links) keys.push(placeKey(link.place));
  const linked: LinkedChange[] = [];
  const sought: TagChange[] = [];
  const places: Place[] = [];
  const alone = revision.changes.length < 2 && !revision.structural;
  const changes = alone ? revision.changes : wanting(revision);
  for (const change of request.noted.row < 0 ? changes : notedChanges(changes, request.noted)) {
    const index = keys.indexOf(placeKey(change.oldPlace));
    if (index >= 0) {
      linked.push({ change, link: links[index] });
    } else if (
      (isName(change.oldHead.stem) || /^<\/?>/.test(change.oldText)) &&
      (change.renamed || hasBrokenUp(change))
    ) {
      sought.push(change);
      places.push(change.oldPlace);
    }
  }
  const search = newSearch(request.timeout);
  const pairings = nearPartners(search, places);
  return { request, revision, search, links, taken, linked, sought, places, pairings };
}
