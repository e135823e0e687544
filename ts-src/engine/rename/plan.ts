/** The second half of a plan: from the changed tags and their partners to the partners' edits. */
import { tagLine } from '../pairing/layout';
import { walk } from '../pairing/way';
import { deadlineIn } from '../text/deadline';
import { oldText } from '../text/old-text';
import { type Place, placeKey } from '../text/places';
import type { Draft } from './draft';
import { type Link, isWhole, nameFor, newLink } from './link';
import { type TagChange, placeNow } from './revision';

/** Replaces one name. The place is that of the name in the buffer as it is. */
export interface NameEdit extends Place {
  /** What stands before the name: `<` or `</`. */
  bracket: string;
  oldName: string;
  newName: string;
}

export interface RenamePlan {
  edits: NameEdit[];
  /** For the next request, in the places that they have once the edits are made. */
  links: Link[];
  /** What became of the last name that changed, or nothing if none did. */
  outcome: string;
  /** Why the plan could not be finished, if it could not. */
  failure: string;
}

const FEW_ROWS: number = 200;
const MOST_LINKS: number = 100;

/** @rare */
export function failedPlan(failure: string): RenamePlan {
  return { edits: [], links: [], outcome: failure, failure };
}

/** Whether the new name pairs the tag with one on the way, which the layout does not put inside it. */
function mends(draft: Draft, link: Link, stem: string): boolean {
  const partner = link.partner;
  const top = Math.min(link.place.row, partner.row);
  const bottom = Math.max(link.place.row, partner.row) + 1;
  const mender = link.bracket + stem;
  if (bottom - top <= FEW_ROWS && !oldText(top, bottom).includes(mender)) return false;
  const start = { ...tagLine(link.place), closing: link.bracket === '<' };
  draft.search.deadline = deadlineIn(draft.request.timeout);
  const end = walk(draft.search, start, stem, top, bottom).end;
  if (end.row < 0) return false;
  const beyond = end.row === partner.row ? end.column - partner.column : end.row - partner.row;
  if (start.closing ? beyond <= 0 : beyond >= 0) return false;
  return tagLine(end).indent.length <= start.indent.length;
}

function rename(plan: RenamePlan, link: Link, partner: Place, newName: string): void {
  if (newName === link.name) return;
  const column = partner.column + link.bracket.length;
  plan.edits.push({ row: partner.row, column, bracket: link.bracket, oldName: link.name, newName });
}

/** Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome. */
function follow(plan: RenamePlan, draft: Draft, change: TagChange, link: Link): string {
  const key = placeKey(link.partner);
  if (draft.taken.has(key)) return 'the edit changed both ends';
  draft.taken.set(key, true);
  const partner = placeNow(draft.revision, link.partner);
  if (partner.row < 0) return 'the edit changed its partner too';
  const named = change.newHead.stem !== '' || draft.request.fragments === 1;
  const whole = named && isWhole(change, link.bracket === '<', link.tail);
  const mending = whole && mends(draft, link, change.newHead.stem);
  const name = whole && !mending ? nameFor(link, change.newHead) : link.firstName;
  rename(plan, link, partner, name);
  plan.links.push({ ...link, place: change.newPlace, partner, name, broken: whole ? 0 : 1 });
  if (mending) return 'it now pairs with a tag that had no partner';
  return whole ? `followed on line ${partner.row + 1}` : 'its partner waits until the tag is whole';
}

/**
 * A tag that is taken apart keeps its link through edits elsewhere. One that is deleted after its
 * name was cut short gives its partner the first name back.
 * @rare
 */
function carryLink(plan: RenamePlan, draft: Draft, link: Link): void {
  if (draft.taken.has(placeKey(link.place)) || draft.taken.has(placeKey(link.partner))) return;
  const place = placeNow(draft.revision, link.place);
  const partner = placeNow(draft.revision, link.partner);
  if (partner.row < 0) return;
  if (place.row >= 0) {
    if (link.broken === 1) plan.links.push({ ...link, place, partner });
  } else if (link.firstName.includes(link.name)) rename(plan, link, partner, link.firstName);
}

function afterEdits(place: Place, edits: NameEdit[]): Place {
  let column = place.column;
  for (const edit of edits) {
    if (edit.row === place.row && edit.column <= place.column)
      column += edit.newName.length - edit.oldName.length;
  }
  return { row: place.row, column };
}

function outcomeOf(change: TagChange, what: string): string {
  return `"${change.oldHead.stem}" became "${change.newHead.stem}": ${what}`;
}

export function finishPlan(draft: Draft): RenamePlan {
  const plan: RenamePlan = { edits: [], links: [], outcome: '', failure: '' };
  for (const linked of draft.linked)
    plan.outcome = outcomeOf(linked.change, follow(plan, draft, linked.change, linked.link));
  for (let index = 0; index < draft.sought.length; index++) {
    const change = draft.sought[index];
    const pairing = draft.pairings[index];
    const what =
      pairing.partner.row < 0
        ? `no partner, since ${pairing.reason}`
        : follow(plan, draft, change, newLink(change, pairing.partner));
    plan.outcome = outcomeOf(change, what);
  }
  for (const link of draft.links) carryLink(plan, draft, link);
  if (plan.links.length > MOST_LINKS) plan.links = [];
  for (const next of plan.links) {
    next.place = afterEdits(next.place, plan.edits);
    next.partner = afterEdits(next.partner, plan.edits);
  }
  return plan;
}
