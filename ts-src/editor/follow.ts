/** The one path from an edit to its partner's edit, for mapped keys, Apply() and the watcher. */
import type { Hunk } from '../engine/old-text';
import type { Place } from '../engine/places';
import { type RenamePlan, planRenames } from '../engine/rename';
import { readText } from '../host/buffer';
import { keepGroups } from '../host/text';
import { getline, nameOf, options } from '../host/vim';
import { announce } from './announce';
import { planEcho } from './echo';
import { applyEdit, applyEdits } from './edits';
import { bufferQuery, runEngine } from './engine';
import { reportError, warn } from './messages';
import { hasChangedOnly, stopCounting, takeHunks, takeRows } from './mirror';
import { isRepeatOffered, keepRepeatOffered } from './repeat';
import type { State } from './state';

/** The engine's own test is the better one for a text longer than this. */
const LONGEST_GLANCE: number = 2000;

/** A glance that spares most edits the loading of the engine. */
function mayChangeNames(hunks: Hunk[]): boolean {
  const heads = '(\\<[^ \t\n<>]*)|[^<]+';
  for (const hunk of hunks) {
    const before = hunk.before.join('\n');
    const after = readText(hunk.first, hunk.first + hunk.count);
    if (before.length + after.length > LONGEST_GLANCE) return true;
    if (keepGroups(before, heads) !== keepGroups(after, heads)) return true;
  }
  return false;
}

function hasBondsToCarry(state: State): boolean {
  for (const bond of state.bonds) {
    if (bond.life === 'fresh' || bond.life === 'lasting') return true;
  }
  return false;
}

function carryOut(state: State, plan: RenamePlan): void {
  const offered = isRepeatOffered();
  const made = applyEdits(plan.edits);
  state.bonds = plan.bonds;
  takeHunks(state.mirror);
  if (offered) keepRepeatOffered();
  state.renamed = !offered;
  announce(made, state.inserting);
}

export function follow(state: State, hunks: Hunk[], noted: Place): void {
  const needed =
    hunks.length > 0 && options.modifiable && (hasBondsToCarry(state) || mayChangeNames(hunks));
  const bonds = state.bonds;
  // If the search is interrupted, nothing is left over.
  state.bonds = [];
  if (!needed) return;

  try {
    const plan = runEngine(nameOf(planRenames), {
      ...bufferQuery(),
      hunks,
      bonds,
      noted,
    });
    if (plan.outcome !== '') state.outcome = plan.outcome;
    if (plan.failure !== '') warn(`${plan.failure}; the matching tag was NOT updated`);
    else if (plan.edits.length === 0) state.bonds = plan.bonds;
    else carryOut(state, plan);
  } catch (error) {
    reportError(String(error));
  }
}

/** The short way for a key in live mode, once the Insert has had a rename. Returns whether it did. */
export function echoKey(state: State): boolean {
  if (!state.renamed || state.bonds.length !== 1) return false;
  const mirror = state.mirror;
  const row = state.bonds[0].place.row;
  if (!hasChangedOnly(mirror, row)) return false;
  const plan = planEcho(state.bonds[0], mirror.lines[row], getline(row + 1));
  if (plan.edits.length === 0) return false;
  state.bonds = [];
  stopCounting(mirror);
  try {
    applyEdit(plan.edits[0]);
    takeRows(mirror, row, plan.edits[0].row);
    state.bonds = plan.bonds;
    state.outcome = plan.outcome;
    announce(plan.edits, true);
  } catch (error) {
    reportError(String(error));
  }
  return true;
}
