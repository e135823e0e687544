/** What the public functions and the element commands ask of tracking. */
import { b, ex } from '../../host/vim';
import { SAFE_STATE } from '../features';
import { isTyping } from '../moment';
import { scheduleWait, settle } from './events';
import { discardChanges, follow, makeKnown, note, writePartners } from './follow';
import { endInsert, noticeCtrlC } from './insert';
import { type Noter, bufferState, hasState, isFollowed, noteCursor } from './state';

export function noteTag(by: Noter): void {
  const state = bufferState();
  if (state.phase === 'inserting') noticeCtrlC(state);
  note(state, by);
  if (by === 'key' && !SAFE_STATE) scheduleWait();
}

export function applyNow(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (isTyping()) {
    if (isFollowed(state)) follow(state, true);
    if (state.notedBy !== 'nobody') noteCursor(state, state.notedBy);
    return;
  }
  for (const edit of state.copy.tick === b.changedtick ? state.skipped : []) {
    writePartners(state, edit);
    makeKnown(edit);
  }
  state.skipped = [];
  endInsert(state);
}

/** Follows what is pending: before the buffer is left, and before an element command. */
export function flushEdits(): void {
  if (isTyping()) applyNow();
  else if (hasState()) settle(bufferState());
}

/** Keeps an element command's edits from being taken for renames. */
export function ignoreEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.copy.listener !== 0 || state.notedBy !== 'nobody') discardChanges(state);
  state.notedBy = 'nobody';
}

/** Repeats the last change, and follows whichever tag that renames. */
export function repeatChange(count: string): void {
  const state = bufferState();
  settle(state);
  discardChanges(state);
  state.notedBy = 'nobody';
  ex(`normal! ${count}.`);
  state.phase = 'idle';
  follow(state, true);
}
