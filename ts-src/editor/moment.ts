/** What the editor is in the middle of. */
import type { Place } from '../engine/text/places';
import { col, empty, getchar, keyCode, line, mode, reg_executing, visualmode } from '../host/vim';
import { LISTENERS } from './features';

const commandLine = { runsNormal: false };

export function isTyping(): boolean {
  return 'iR'.includes(mode(0));
}

/** Vim copies a block's first line to the others only after InsertLeave. */
export function mayBeBlockInsert(): boolean {
  return line("'<") === line('.') && line("'>") > line('.') && visualmode() === keyCode('<C-V>');
}

/** Takes the command line that is about to run. Returns whether it has a `:normal`. */
export function noteCommandLine(command: string): boolean {
  commandLine.runsNormal = /(?<![A-Za-z])norm(?:al?)?[! ]/.test(command);
  return commandLine.runsNormal;
}

/**
 * Whether a mapping or a script has more keys to run, which may count on the text as it is or edit
 * the partner themselves. The keys of a macro, or of the user's own `:normal`, count as typed.
 */
export function isMidCommand(): boolean {
  return !commandLine.runsNormal && !empty(getchar(1)) && !(LISTENERS && reg_executing() !== '');
}

/**
 * Whether writing here would move what an unfinished Insert or operator counts on. Completion and
 * CTRL-W hold columns before the cursor, and Replace mode counts the characters after it too.
 */
export function isUnderHands(place: Place): boolean {
  if (place.row + 1 !== line('.')) return false;
  const now = mode(1);
  return now.startsWith('R') || (place.column < col('.') && /^(?:i|no)/.test(now));
}
