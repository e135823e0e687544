/**
 * Takes an edit, asks the engine for the partners' new names, and writes them. Mapped keys, Apply()
 * and watching all come through here.
 */
import { b, g } from '../../host/vim';
import { copiedLines, copyBuffer } from '../changes/copy';
import { take, takeEdits } from '../changes/hunks';
import { withdrawPreview } from '../live/preview';
import { reportError, warn } from '../messages';
import { isUnderHands } from '../moment';
import { announce } from '../writing/announce';
import { applyEdits } from '../writing/edits';
import { keepRepeatOffered, offerReapply } from '../writing/repeat';
import { repeatedWrite, writeAgain } from '../writing/saving';
import { rememberRename } from '../writing/undo';
import { editFrom, foresee, mayRename, planFor } from './plan';
import { type Edit, type Noter, type State, isWatched, noteCursor } from './state';

/** Takes what has changed since the last look. Returns it if it may be a rename. */
export function takeEdit(state: State, typed: boolean): Edit | undefined {
  if (b.tagalong_preview) withdrawPreview(b.tagalong_preview);
  const look = take(state.copy);
  if (look.hunks.length === 0) return undefined;
  state.skipped = undefined;
  const edit = mayRename(look, state) ? editFrom(state, look, typed) : undefined;
  for (const hunk of look.hunks) {
    // Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
    if (state.note?.by === 'trigger') hunk.replaced = false;
    // A link ties a tag to its partner by their places. It stays true after an undo, if no row has
    // moved.
    if (look.edited || hunk.count !== hunk.before.length) state.links = [];
  }
  return edit;
}

export function writePartners(state: State, edit: Edit): void {
  try {
    const plan = planFor(state, edit);
    if (plan.outcome) state.outcome = plan.outcome;
    if (plan.failure) warn(`${plan.failure}; the matching tag was NOT updated`);
    if (plan.edits.length > 0) {
      const write = repeatedWrite();
      const repeatOffered = g.repeat_tick === b.changedtick;
      edit.partners = applyEdits(plan.edits);
      if (write) writeAgain(write);
      if (repeatOffered) keepRepeatOffered();
      takeEdits(state.copy, edit.partners);
      rememberRename(edit.look, edit.partners, plan.links);
    }
    state.links = plan.links;
    state.habits = plan.habits;
  } catch (error) {
    reportError(String(error));
  }
}

export function makeKnown(edit: Edit): void {
  if (edit.partners.length === 0) return;
  if (edit.typed) offerReapply(edit.look.tick);
  announce(edit.partners);
}

export function follow(state: State, typed: boolean): void {
  const edit = takeEdit(state, typed);
  if (!edit) return;
  writePartners(state, edit);
  makeKnown(edit);
}

/**
 * Follows in the middle of an Insert or an operator, unless writing a partner would disturb that.
 * The edit then waits.
 */
export function followIfFree(state: State, typed: boolean): void {
  if (!foresee(state).some(isUnderHands)) follow(state, typed);
}

/** Passes over what has changed since the last look. */
export function discardChanges(state: State): void {
  state.links = [];
  state.skipped = undefined;
  if (state.copy.listening) take(state.copy);
  else copyBuffer(state.copy);
}

/**
 * Notes the tag at the cursor, which is about to be edited, and clears earlier changes out of the
 * way. It may run in an expression mapping, where the buffer cannot be written.
 */
export function note(state: State, by: Noter): void {
  if (state.copy.tick !== b.changedtick || !copiedLines(state.copy.buffer)) {
    if (!isWatched(state)) discardChanges(state);
    else if (state.phase === 'idle' && foresee(state).length === 0) follow(state, false);
  }
  noteCursor(state, by);
}
