/** What the public functions and the element commands ask of tracking. */
import { ex } from '../../host/vim';
import type { Event } from './phases';
import { bufferState, hasState, isWatched } from './state';
import { isTyping, noticeInterrupt, transition } from './transition';

export function noteTag(event: Event): void {
  const state = bufferState();
  noticeInterrupt(state, true);
  transition(state, event);
  if (event === 'key' && !isWatched(state)) transition(state, 'rest');
}

export function applyNow(): void {
  if (hasState()) transition(bufferState(), isTyping() ? 'flush' : 'leave');
}

/** Repeats the last change, and follows whichever tag that renames. */
export function repeatChange(count: string): void {
  const state = bufferState();
  noticeInterrupt(state, true);
  transition(state, 'repeat');
  ex(`normal! ${count}.`);
  transition(state, 'repeated');
}

/** Follows what is pending: before the buffer is left, and before an element command. */
export function flushEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  noticeInterrupt(state, false);
  transition(state, state.phase === 'inserting' ? 'flush' : 'rest');
}

/** Keeps an element command's edits from being taken for renames. */
export function ignoreEdits(): void {
  if (hasState()) transition(bufferState(), 'ignore');
}
