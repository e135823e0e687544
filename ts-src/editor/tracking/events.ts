/** The autocommands' handlers, which turn what the editor tells into the events of phases.ts. */
import { matches, toNumber } from '../../host/text';
import {
  b,
  col,
  empty,
  equalLists,
  expand,
  extendWith,
  g,
  get,
  getbufvar,
  getchar,
  getline,
  getpos,
  has_key,
  insertMapping,
  line,
  mode,
  nameOf,
  reg_executing,
  timer_start,
  undotree,
  v,
} from '../../host/vim';
import { LISTENERS, NEOVIM, SAFE_STATE, SHOWS_CTRL_O } from '../features';
import { reportError } from '../messages';
import { wantsWatch } from '../settings';
import { skipEchoedMatch } from './completion';
import { ignoreWrite, startCopy, stopCopy } from './copy';
import { hearKey } from './neovim-keys';
import { refresh } from './preview';
import {
  type State,
  bufferState,
  freshState,
  hasState,
  isLive,
  isWatched,
  mayBeBlockInsert,
} from './state';
import { isTyping, noticeInterrupt, transition } from './transition';

function isReplaying(): boolean {
  return LISTENERS && reg_executing() !== '';
}

function updatePreview(state: State, settled: boolean, undoEnded: boolean): void {
  const followed = state.copy.listener !== 0 && (state.noted.row >= 0 || wantsWatch());
  if (state.phase !== 'inserting' || !followed) return;
  try {
    refresh(state, settled, undoEnded);
  } catch (error) {
    reportError(String(error));
  }
}

function afterCommand(state: State): void {
  if (state.copy.listener === 0 && has_key(b, 'tagalong_initialized')) startCopy(state.copy);
  noticeInterrupt(state, false);
  // A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if (state.phase === 'leaving' && !isReplaying() && !empty(getchar(1))) transition(state, 'defer');
  else if (mode(1) === 'n') transition(state, isWatched(state) ? 'wait' : 'rest');
  // In Neovim each timer brings another SafeState, so none is started while a selection lasts.
  else transition(state, 'select');
}

/** Vim gives no notice of a CTRL-G u in a mapping, so the partner must be written before such a key. */
function mayBreakUndo(): boolean {
  return matches(insertMapping('<Space>') + insertMapping('<CR>'), '\\c\\<c-g\\>u');
}

/** This and the next two run at each key, so each starts with its usual way out. */
export function onTyped(): void {
  const state = get(b, 'tagalong_state', {} as State);
  if (empty(state)) return;
  const column = col('.') - 1;
  state.preview.typed = [b.changedtick, line('.'), column];
  const atName =
    matches(getline(line('.')).slice(Math.max(0, column - 200), column), '\\<[^ \t<>]*$') &&
    (NEOVIM || !mayBreakUndo());
  const shown = state.preview.edits.length > 0;
  if (atName && !shown && empty(get(b, 'tagalong_live', get(g, 'tagalong_live', 0)))) return;
  const live = isLive(state);
  if (live && shown) skipEchoedMatch(state.preview);
  updatePreview(state, live || !atName, false);
}

export function onMovedInInsert(): void {
  const state = get(b, 'tagalong_state', {} as State);
  if (empty(state)) return;
  const pending = state.preview.tick !== b.changedtick && state.copy.tick !== b.changedtick;
  const typed = state.preview.typed;
  const moved =
    (typed[0] ?? 0) === b.changedtick && (typed[1] !== line('.') || typed[2] !== col('.') - 1);
  const undoEnded = pending && LISTENERS && undotree().synced;
  // After an edit on CursorMovedI, the editor would begin an undo step of its own.
  if (undoEnded && !SAFE_STATE) timer_start(0, nameOf(afterUndoBreak));
  else if (undoEnded || (pending && moved)) updatePreview(state, true, undoEnded);
  else if (state.preview.edits.length > 0) updatePreview(state, false, false);
}

export function onCommandEnd(): void {
  const state = get(b, 'tagalong_state', {} as State);
  if (empty(state)) return;
  if (state.phase === 'idle' && state.copy.tick === b.changedtick) {
    // A follow stops being provisional once the user has left the tag.
    const links = state.links;
    if (links.length > 0 && links[0].broken === 0 && links[0].place.row + 1 !== line('.'))
      state.links = [];
  } else if (isTyping()) {
    onMovedInInsert();
  } else if (matches(mode(1), '^%(n$|[vVsS])')) {
    afterCommand(state);
  }
}

/** An arrow key and CTRL-G u end the undo step, which the partner must get into. */
export function beforeUndoBreak(): void {
  if (hasState() && isTyping()) updatePreview(bufferState(), true, false);
}

export function afterUndoBreak(_timer: number): void {
  if (hasState() && isTyping()) updatePreview(bufferState(), true, undotree().synced);
}

export function onInsertEnter(): void {
  if (!hasState()) return;
  const state = bufferState();
  noticeInterrupt(state, false);
  transition(state, equalLists(getpos('.'), getpos("'^")) ? 'resume' : 'enter');
  if (NEOVIM) hearKey('<C-G>', nameOf(beforeUndoBreak));
}

export function onInsertLeave(): void {
  if (!hasState()) return;
  const state = bufferState();
  // An Insert that no mapped key began may be one step of a script that edits the partner next.
  const scripted = state.noted.row < 0 && state.preview.edits.length === 0 && !isReplaying();
  if (mode(1).startsWith('ni')) transition(state, 'suspend');
  else if (mayBeBlockInsert() || (scripted && isWatched(state))) transition(state, 'defer');
  else transition(state, SHOWS_CTRL_O ? 'leave' : 'pause');
}

export function onCommandLine(): void {
  if (hasState() && expand('<afile>') === ':') noticeInterrupt(bufferState(), false);
}

export function onWrite(): void {
  if (hasState()) transition(bufferState(), isTyping() ? 'flush' : 'write');
}

export function onWritten(): void {
  if (hasState()) ignoreWrite(bufferState().copy);
}

export function onYank(): void {
  if (!hasState() || v.event.operator !== 'd') return;
  const copy = bufferState().copy;
  if (v.event.regcontents.join('').includes('<')) copy.replaced = true;
}

export function onUnload(): void {
  const state = getbufvar(toNumber(expand('<abuf>')), 'tagalong_state', {} as State);
  if (empty(state)) return;
  stopCopy(state.copy);
  extendWith(state, freshState(state.copy));
}

export function onRead(): void {
  if (hasState()) startCopy(bufferState().copy);
}
