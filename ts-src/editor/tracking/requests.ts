/** What the public functions and the element commands ask of tracking. */
import { ex } from '../../host/vim';
import { announce } from '../writing/announce';
import { follow } from './follow';
import { take } from './hunks';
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
  noteTag('trigger');
  transition(state, 'wait');
  state.phase = 'idle';
  state.noted = { row: -1, column: 0 };
  ex(`normal! ${count}.`);
  state.phase = 'idle';
  const look = take(state.copy);
  const made = follow(state, look.hunks, state.noted);
  if (made.length > 0) announce(made);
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
  if (!hasState()) return;
  const state = bufferState();
  take(state.copy);
  state.links = [];
  state.noted = { row: -1, column: 0 };
}
