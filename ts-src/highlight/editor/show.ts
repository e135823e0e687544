/** Shows the name of the tag at the cursor and that of its partner, once the cursor rests. */
import { bufferQuery, runEngine } from '../../editor/engine';
import { TIMERS } from '../../editor/features';
import { isTyping } from '../../editor/moment';
import { flag } from '../../editor/settings';
import {
  b,
  ex,
  matchaddpos,
  matchdelete,
  col,
  line,
  nameOf,
  timer_start,
  timer_stop,
  win_getid,
} from '../../host/vim';
import { namesAt } from '../engine/names';

/** The wait before a search. A held key repeats sooner, so scrolling starts no search. */
const REST_MILLISECONDS: number = 60;
const FRAME_MILLISECONDS: number = 16;
const FIRST_MILLISECONDS: number = 100;
/** Below that of 'hlsearch', so that a search match still shows. */
const PRIORITY: number = -1;

const shown: {
  timer?: number;
  cursor?: string;
  match?: number;
  window?: number;
  isLoaded?: boolean;
} = {};

function cursorKey(): string {
  return `${win_getid()} ${line('.')} ${col('.')}`;
}

export function hideHighlight(): void {
  if (shown.match === undefined) return;
  try {
    if (shown.window === win_getid()) matchdelete(shown.match);
    else matchdelete(shown.match, shown.window);
  } catch {
    // The window or its matches are gone.
  }
  shown.match = undefined;
  delete b.tagalong_highlighted;
  ex('autocmd! tagalong_highlight');
}

export function showHighlight(_timer: number): void {
  shown.timer = undefined;
  // A search that is being typed moves the cursor without an event.
  if (isTyping() || shown.cursor !== cursorKey() || !b.tagalong_setup) return;
  if (!flag('highlight', false)) return;
  // The first search spends its time on loading the engine.
  const timeout = shown.isLoaded ? FRAME_MILLISECONDS : FIRST_MILLISECONDS;
  const names = runEngine(nameOf(namesAt), { ...bufferQuery(), timeout });
  if (names.length === 0) return;
  shown.isLoaded = true;
  const positions = names.map(({ row, column, length }) => [row + 1, column + 1, length]);
  shown.match = matchaddpos('TagalongPartner', positions, PRIORITY);
  shown.window = win_getid();
  b.tagalong_highlighted = true;
  ex(
    `autocmd tagalong_highlight CursorMoved,InsertEnter,WinLeave,BufLeave * call ${nameOf(hideHighlight)}()`,
  );
}

export function scheduleHighlight(): void {
  hideHighlight();
  if (shown.timer !== undefined) timer_stop(shown.timer);
  shown.cursor = cursorKey();
  if (TIMERS) shown.timer = timer_start(REST_MILLISECONDS, nameOf(showHighlight));
}

ex('highlight default link TagalongPartner MatchParen');
ex('augroup tagalong_highlight');
ex('augroup END');
