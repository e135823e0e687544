/** The engine's entry: from the text before an edit and the text after, the partners' edits. */
import { type Bond, findBonds, mends, unbonded } from './bonds';
import { isName, nameKey } from './characters';
import { startClock, tick } from './deadline';
import type { Language } from './language';
import { languageFor } from './languages';
import { setStrayHead } from './leap';
import { type Hunk, setHunks } from './old-text';
import { NOWHERE, type Place, placeKey } from './places';
import {
  type Renaming,
  type Revision,
  compareRevision,
  forgetRevision,
  placeNow,
} from './revision';
import { releaseText } from './scanner';

export interface RenameRequest {
  /** The parts of the filetype. */
  filetypes: string[];
  timeout: number;
  hunks: Hunk[];
  /** The bonds that the last plan returned. */
  bonds: Bond[];
  /** Only the tag that held this place is followed. A row of -1 means every tag. */
  noted: Place;
}

/** Replaces one name. The place is that of the name in the buffer as it is. */
export interface NameEdit {
  row: number;
  column: number;
  oldName: string;
  newName: string;
  /** What stands before and after the name in its tag. */
  opener: string;
  tail: string;
}

export interface RenamePlan {
  edits: NameEdit[];
  /** For the next request, in the places that they have once the edits are made. */
  bonds: Bond[];
  /** What became of the last name that changed, or nothing if none did. */
  outcome: string;
  /** Why the plan could not be finished, if it could not. */
  failure: string;
}

const MOST_BONDS: number = 100;

/** The last renaming that starts at or before the noted place. */
function notedRenamings(renamings: Renaming[], noted: Place): Renaming[] {
  let found: Renaming[] = [];
  for (const renaming of renamings) {
    const place = renaming.oldPlace;
    if (place.row < noted.row || (place.row === noted.row && place.column <= noted.column))
      found = [renaming];
  }
  return found;
}

function strayHeadFor(renaming: Renaming, language: Language): string {
  if (!isName(renaming.newName)) return '';
  return (renaming.closing ? '<' : '</') + nameKey(renaming.newName, language);
}

/** A bond for each renaming, by its old place: one that was kept, or else one from a search. */
function bondsFor(
  renamings: Renaming[],
  kept: Bond[],
  language: Language,
  noted: Place,
): Map<string, Bond> {
  const bonds: Map<string, Bond> = new Map();
  const freshKeys: string[] = [];
  for (const bond of kept) {
    if (bond.life === 'fresh') freshKeys.push(placeKey(bond.place));
    else bonds.set(placeKey(bond.place), bond);
    if (bond.life === 'lasting') {
      bonds.set(
        placeKey(bond.partner),
        unbonded('brief', bond.partner, 'its partner is being retyped'),
      );
    }
  }
  const sought: Place[] = [];
  let fresh = false;
  for (const renaming of renamings) {
    const key = placeKey(renaming.oldPlace);
    if (bonds.has(key)) continue;
    if (isName(renaming.oldName) || (renaming.oldName === '' && !language.plain)) {
      sought.push(renaming.oldPlace);
      setStrayHead(strayHeadFor(renaming, language));
      fresh = fresh || freshKeys.includes(key);
    }
  }
  if (sought.length > 0) {
    for (const bond of findBonds(language, sought, fresh, noted))
      bonds.set(placeKey(bond.place), bond);
  }
  return bonds;
}

/** Adds the partner's edit, if there is to be one, and the tag's next bond. Returns the outcome. */
function follow(plan: RenamePlan, renaming: Renaming, bond: Bond, language: Language): string {
  const place = renaming.newPlace;
  if (bond.partner.row < 0) {
    plan.bonds.push({ ...bond, life: 'brief', place });
    return `no partner, since ${bond.reason}`;
  }
  const partner = placeNow(bond.partner);
  if (partner.row < 0) return 'the edit changed its partner too';

  const valid = isName(renaming.newName) || (renaming.newName === '' && bond.jsx === 1);
  const mending = mends(bond, renaming.newName, language);
  const newName = mending ? bond.firstName : valid ? renaming.newName : bond.partnerName;
  const opener = renaming.closing ? '<' : '</';
  if (newName !== bond.partnerName) {
    const column = partner.column + opener.length;
    plan.edits.push({
      row: partner.row,
      column,
      oldName: bond.partnerName,
      newName,
      opener,
      tail: bond.partnerTail,
    });
  }
  const scannable =
    isName(renaming.newName) && !language.voidNames.includes(nameKey(newName, language));
  const life = mending ? 'brief' : scannable ? 'next' : 'lasting';
  plan.bonds.push({ ...bond, life, place, partner, partnerName: newName });
  if (mending) return 'it now pairs with a tag that had no partner';
  return valid ? `followed on line ${partner.row + 1}` : 'its partner waits for a valid name';
}

/** Keeps the bonds of tags that this edit did not touch, and marks the tags that it added. */
function carryBonds(
  plan: RenamePlan,
  kept: Bond[],
  revision: Revision,
  renamed: Map<string, boolean>,
): void {
  for (const bond of kept) {
    if (bond.life !== 'fresh' && bond.life !== 'lasting') continue;
    if (renamed.has(placeKey(bond.partner))) continue;
    if (bond.life === 'lasting' && renamed.has(placeKey(bond.place))) continue;
    plan.bonds.push({ ...bond, place: placeNow(bond.place), partner: placeNow(bond.partner) });
  }
  for (const place of revision.added) plan.bonds.push(unbonded('fresh', place, ''));
}

function afterEdits(place: Place, edits: NameEdit[]): Place {
  let column = place.column;
  for (const edit of edits) {
    if (edit.row === place.row && edit.column <= place.column)
      column += edit.newName.length - edit.oldName.length;
  }
  return { row: place.row, column };
}

function fillPlan(plan: RenamePlan, request: RenameRequest): void {
  const language = languageFor(request.filetypes);
  const revision = compareRevision(request.hunks, language);
  const kept: Bond[] = revision.structural ? [] : request.bonds;
  const renamed: Map<string, boolean> = new Map();
  for (const renaming of revision.renamings) renamed.set(placeKey(renaming.oldPlace), true);

  const renamings =
    request.noted.row < 0 ? revision.renamings : notedRenamings(revision.renamings, request.noted);
  const bonds = bondsFor(renamings, kept, language, request.noted);
  const noTag = unbonded('brief', NOWHERE, 'it is not a tag');
  for (const renaming of renamings) {
    tick();
    const bond = bonds.get(placeKey(renaming.oldPlace)) ?? noTag;
    const outcome = renamed.has(placeKey(bond.partner))
      ? 'the edit renamed both ends'
      : follow(plan, renaming, bond, language);
    plan.outcome = `"${renaming.oldName}" became "${renaming.newName}": ${outcome}`;
  }
  carryBonds(plan, kept, revision, renamed);
  if (plan.bonds.length > MOST_BONDS) plan.bonds = [];
  for (const bond of plan.bonds) {
    bond.place = afterEdits(bond.place, plan.edits);
    bond.partner = afterEdits(bond.partner, plan.edits);
  }
}

export function planRenames(request: RenameRequest): RenamePlan {
  startClock(request.timeout);
  setHunks(request.hunks);
  const plan: RenamePlan = { edits: [], bonds: [], outcome: '', failure: '' };
  try {
    fillPlan(plan, request);
  } catch (error) {
    return { edits: [], bonds: [], outcome: String(error), failure: String(error) };
  } finally {
    forgetRevision();
    releaseText();
  }
  return plan;
}
