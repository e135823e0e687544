/**
 * The ways in for the public functions and the element commands: note a tag, follow now, or ignore
 * an edit.
 */
import { b, ex } from '../../host/vim';
import { SAFE_STATE } from '../features';
import { isTyping } from '../moment';
import { scheduleWait, settle } from './events';
import { discardChanges, follow, makeKnown, note, writePartners } from './follow';
import { endInsert, noticeCtrlC } from './insert';
import { type Noter, bufferState, isFollowed, noteCursor } from './state';

export function noteTag(by: Noter): void {
  const state = bufferState();
  if (state.phase === 'inserting') noticeCtrlC(state);
  note(state, by);
  if (by === 'key' && !SAFE_STATE) scheduleWait();
}

export function applyNow(): void {
  const state = b.tagalong_state;
  if (!state) return;
  if (isTyping()) {
    if (isFollowed(state)) follow(state, true);
    if (state.note) noteCursor(state, state.note.by);
    return;
  }
  const edit = state.skipped;
  if (edit && state.copy.tick === b.changedtick) {
    writePartners(state, edit);
    makeKnown(edit);
  }
  state.skipped = undefined;
  endInsert(state);
}

/** Follows what is pending: before the buffer is left, and before an element command. */
export function flushEdits(): void {
  if (isTyping()) applyNow();
  else if (b.tagalong_state) settle(b.tagalong_state);
}

/** Keeps an element command's edits from being taken for renames. */
export function ignoreEdits(): void {
  const state = b.tagalong_state;
  if (!state) return;
  if (state.copy.listening || state.note) discardChanges(state);
  state.note = undefined;
}

/** Repeats the last change, and follows whichever tag that renames. */
export function repeatChange(count: string): void {
  const state = bufferState();
  settle(state);
  discardChanges(state);
  state.note = undefined;
  ex(`normal! ${count}.`);
  state.phase = 'idle';
  follow(state, true);
}
