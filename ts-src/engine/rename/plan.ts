/** From the text before an edit and the text after, the partners' edits. */
import { lineCount, readText } from '../../host/buffer';
import { tagLine } from '../pairing/layout';
import { findPartners } from '../pairing/partners';
import { newSearch } from '../pairing/search';
import { REASONS } from '../pairing/verdict';
import { walk } from '../pairing/way';
import { loneTag } from '../scanner/lone-tag';
import { oldLineCount, oldText, setHunks } from '../text/old-text';
import { type Place, placeKey } from '../text/places';
import { closeReader } from '../text/reader';
import { isCutShort } from './difference';
import { type Draft, type RenameRequest, draftPlan } from './draft';
import { type Habits, isDoneTwice, withWritten } from './habit';
import { type Link, isWhole, nameFor, newLink } from './link';
import { type TagChange, placeNow, tagChange } from './revision';

/** Replaces one name. The place is that of the name in the buffer as it is. */
export interface NameEdit extends Place {
  /** What stands before the name: `<` or `</`. */
  bracket: string;
  oldName: string;
  newName: string;
  /** Whether it puts back the user's own edit, which was made twice by habit. */
  putBack: boolean;
}

export interface RenamePlan {
  edits: NameEdit[];
  /** For the next request, in the places that they have once the edits are made. */
  links: Link[];
  habits: Habits;
  /** What became of the last name that changed. */
  outcome?: string;
  /** Why the plan could not be finished. */
  failure?: string;
}

const FEW_ROWS: number = 200;
const TALLEST_TAG: number = 30;
const MOST_LINKS: number = 100;

/**
 * Whether the new name mends a mismatch. In `<b><b>x</i></b>`, the second `<b>` made an `<i>` meets the
 * `</i>` before its old partner, which must then stay. An `</i>` that is indented deeper does not count.
 */
function mends(draft: Draft, link: Link, stem: string): boolean {
  const partner = link.partner;
  const top = Math.min(link.place.row, partner.row);
  const bottom = Math.max(link.place.row, partner.row) + 1;
  const mender = link.bracket + stem;
  if (bottom - top <= FEW_ROWS && !oldText(top, bottom).includes(mender)) return false;
  const start = { ...tagLine(link.place), closing: link.bracket === '<', stem };
  const { end } = walk(newSearch(draft.language, draft.request.timeout), start, top, bottom);
  if (!end) return false;
  const beyond = end.row === partner.row ? end.column - partner.column : end.row - partner.row;
  if (start.closing ? beyond <= 0 : beyond >= 0) return false;
  return tagLine(end).indent.length <= start.indent.length;
}

function rename(plan: RenamePlan, link: Link, partner: Place, newName: string): void {
  if (newName === link.name) return;
  const { bracket, name: oldName } = link;
  const column = partner.column + bracket.length;
  plan.edits.push({ row: partner.row, column, bracket, oldName, newName, putBack: false });
  plan.habits = withWritten(plan.habits, bracket, oldName, newName);
}

/** Puts back a tag that followed its partner and was then given the same edit. Returns whether it did. */
function putBack(
  plan: RenamePlan,
  draft: Draft,
  change: TagChange,
  link: Link,
  name: string,
): boolean {
  const habits = draft.request.habits;
  const bracket = link.bracket === '<' ? '</' : '<';
  if (!isDoneTwice(habits, bracket, link.name, name)) return false;
  const first = draft.revision.changes[0] ?? change;
  const refusal = `${placeKey(first.newPlace)} ${first.newHead.stem}`;
  if (refusal === habits.refused) return false;
  plan.habits.refused = refusal;
  const row = change.newPlace.row;
  const column = change.newPlace.column + bracket.length;
  plan.edits.push({ row, column, bracket, oldName: name, newName: link.name, putBack: true });
  return true;
}

/** Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome. */
function follow(plan: RenamePlan, draft: Draft, change: TagChange, link: Link): string {
  const key = placeKey(link.partner);
  if (draft.taken.has(key)) return 'the edit changed both ends';
  draft.taken.add(key);
  const partner = placeNow(draft.revision, link.partner);
  if (!partner) return 'the edit changed its partner too';
  const language = draft.language;
  const named = change.newHead.stem !== '' || language.jsx;
  const whole = named && isWhole(language, change, link.bracket === '<', link.tail);
  const mending = whole && mends(draft, link, change.newHead.stem);
  const name = whole && !mending ? nameFor(language, link, change.newHead) : link.settled;
  if (whole && putBack(plan, draft, change, link, name))
    return 'put back, since it was already renamed';
  rename(plan, link, partner, name);
  const deleting = !draft.request.typed && (name === link.name || isCutShort(link.name, name));
  const settled = deleting ? link.settled : name;
  plan.links.push({ ...link, place: change.newPlace, partner, name, settled, broken: !whole });
  if (mending) return 'it now pairs with a tag that had no partner';
  return whole ? `followed on line ${partner.row + 1}` : 'its partner waits until the tag is whole';
}

/**
 * Keeps the link of a half-made tag, such as `<main` or `<>`, through an edit elsewhere. That edit may finish
 * the tag with a `>` on a later line.
 * @rare
 */
function carryLink(plan: RenamePlan, draft: Draft, link: Link): void {
  if (draft.taken.has(placeKey(link.place)) || draft.taken.has(placeKey(link.partner))) return;
  const place = placeNow(draft.revision, link.place);
  const partner = placeNow(draft.revision, link.partner);
  if (!partner) return;
  // If `<div>` became `<>` and is now gone, it was being deleted, and the partner gets `div` back. But if
  // lines came or went too, the tag may only be moving.
  if (!place && oldLineCount() === lineCount()) rename(plan, link, partner, link.settled);
  if (!place || !link.broken) return;
  const was = oldText(link.place.row, link.place.row + TALLEST_TAG).slice(link.place.column);
  const is = readText(place.row, place.row + TALLEST_TAG).slice(place.column);
  const isMended = !loneTag(draft.language, was) && loneTag(draft.language, is) !== undefined;
  if (isMended) follow(plan, draft, tagChange(link.place, was, place, is), link);
  else plan.links.push({ ...link, place, partner });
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

function finishPlan(draft: Draft): RenamePlan {
  const habits = { written: draft.request.habits.written };
  const plan: RenamePlan = { edits: [], links: [], habits };
  for (const { change, link } of draft.linked)
    plan.outcome = outcomeOf(change, follow(plan, draft, change, link));
  const { language, sought } = draft;
  const places = sought.map(({ oldPlace }) => oldPlace);
  for (const [index, verdict] of findPartners(language, draft.request.timeout, places).entries()) {
    const change = sought[index];
    const what = verdict.partner
      ? follow(plan, draft, change, newLink(language, change, verdict.partner))
      : `no partner, since ${REASONS[verdict.kind]}`;
    plan.outcome = outcomeOf(change, what);
  }
  for (const link of draft.links) {
    if (link.broken || link.name === '') carryLink(plan, draft, link);
  }
  if (plan.links.length > MOST_LINKS) plan.links = [];
  for (const next of plan.links) {
    next.place = afterEdits(next.place, plan.edits);
    next.partner = afterEdits(next.partner, plan.edits);
  }
  return plan;
}

export function planRename(request: RenameRequest): RenamePlan {
  try {
    return finishPlan(draftPlan(request));
  } catch (error) {
    const failure = String(error);
    return { edits: [], links: [], habits: request.habits, outcome: failure, failure };
  } finally {
    setHunks([]);
    closeReader();
  }
}
