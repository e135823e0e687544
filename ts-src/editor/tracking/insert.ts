/** An Insert is followed once, as a whole, when it ends. */
import { addsOnlyElements } from '../../engine/rename/revision';
import { b, equalLists, getpos, mode, nameOf } from '../../host/vim';
import { isUndone, peek, takeEdits } from '../changes/hunks';
import { runEngine } from '../engine';
import { SHOWS_CTRL_O } from '../features';
import { startPreviews } from '../live/preview';
import { isMidCommand, isTyping, mayBeBlockInsert } from '../moment';
import { filetypeParts } from '../settings';
import { applyEdits, reversed } from '../writing/edits';
import { passOverHalfRename } from '../writing/undo';
import { follow, followIfFree, makeKnown, note, takeEdit, writePartners } from './follow';
import { preloadInName } from './preload';
import {
  type Edit,
  type State,
  bufferState,
  isFollowed,
  isLive,
  isWatched,
  noteCursor,
} from './state';

/** b:changedtick when the Insert began, and when the cursor last moved in it by typing or otherwise. */
const ticks: { entered?: number; typed?: number; moved?: number } = {};

/** The Insert that `r<CR>` makes has no InsertEnter. */
export function isMidInsert(state: State): boolean {
  return state.phase === 'inserting' ? ticks.entered !== b.changedtick : isTyping();
}

export function endInsert(state: State): void {
  if (state.ending) makeKnown(state.ending);
  state.ending = undefined;
  state.phase = 'idle';
  if (state.copy.tick !== b.changedtick && isFollowed(state)) follow(state, true);
  // After CTRL-O the Insert goes on.
  if (state.note && mode(1).startsWith('ni')) noteCursor(state, 'key');
  else state.note = undefined;
}

/**
 * Gives the partner its old name back. When CTRL-C is mapped, it looks like Esc at first, so the
 * partner has followed by the time that we can tell.
 */
function takeBack(state: State, edit: Edit): void {
  if (edit.partners.length > 0) takeEdits(state.copy, applyEdits(edit.partners.map(reversed)));
  edit.partners = [];
  state.links = [];
  state.skipped = edit;
}

/** CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way. */
export function noticeCtrlC(state: State): void {
  if (state.phase !== 'inserting' || isTyping()) return;
  state.phase = isLive(state) ? 'leaving' : 'idle';
  if (state.phase === 'leaving') return;
  try {
    if (state.ending && state.copy.tick === b.changedtick) takeBack(state, state.ending);
    else if (!state.ending && isFollowed(state)) state.skipped = takeEdit(state, true);
  } catch {
    // The text is locked. The partner keeps its new name, which does no harm.
  }
  if (state.skipped) state.outcome = 'Insert mode was left with CTRL-C';
  state.ending = undefined;
  state.note = undefined;
}

export function onInsertEnter(): void {
  const state = bufferState();
  if (state.phase === 'inserting') noticeCtrlC(state);
  if (mode(1).startsWith('ni') && isUndone(state.copy)) {
    passOverHalfRename();
    follow(state, false);
  }
  // An old Vim does not tell that an Insert resumes after CTRL-O. The sign is that it starts where
  // the last one stopped.
  if (!SHOWS_CTRL_O && !state.note && equalLists(getpos('.'), getpos("'^"))) note(state, 'key');
  state.phase = 'inserting';
  ticks.entered = b.changedtick;
  ticks.moved = undefined;
  if (isLive(state)) startPreviews();
  preloadInName();
}

/**
 * The user types `<spn></spn>`, and goes back with the arrow keys to mend the name. For that to be
 * a rename, the new element must be in the copy, so it is put there when the cursor moves.
 */
function takeInNewElements(state: State): void {
  ticks.moved = b.changedtick;
  const hunks = isWatched(state) ? peek(state.copy).hunks : [];
  const filetypes = filetypeParts();
  if (hunks.length > 0 && runEngine(nameOf(addsOnlyElements), { filetypes, hunks }))
    followIfFree(state, false);
}

export function onMovedInInsert(): void {
  if (ticks.typed !== b.changedtick) ticks.typed = b.changedtick;
  else if (ticks.moved !== b.changedtick) takeInNewElements(bufferState());
}

/** Comes before any autosave or formatter that runs on InsertLeave. */
export function onInsertLeavePre(): void {
  const state = bufferState();
  if (state.copy.tick === b.changedtick || isMidCommand() || mayBeBlockInsert()) return;
  state.ending = isFollowed(state) ? takeEdit(state, true) : undefined;
  if (state.ending) writePartners(state, state.ending);
}

/** Returns whether the Insert must wait for the command around it. */
export function leaveInsert(state: State): boolean {
  // After a mapped key the partner follows at once, also in a script.
  const mayWait = !state.note || mode(1).startsWith('ni');
  if (
    state.copy.tick !== b.changedtick &&
    !state.ending &&
    (mayBeBlockInsert() || (mayWait && isMidCommand()))
  )
    state.phase = 'leaving';
  else endInsert(state);
  return state.phase === 'leaving';
}
