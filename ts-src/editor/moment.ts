/** What the editor is in the middle of. */
import type { Place } from '../engine/text/places';
import { col, empty, getchar, keyCode, line, mode, reg_executing, visualmode } from '../host/vim';
import { LISTENERS } from './features';

const commandLine = { runsNormal: false };

export function isTyping(): boolean {
  return 'iR'.includes(mode(0));
}

/**
 * After CTRL-V and `I`, Vim copies the typed text to the block's other lines only after
 * InsertLeave.
 */
export function mayBeBlockInsert(): boolean {
  return line("'<") === line('.') && line("'>") > line('.') && visualmode() === keyCode('<C-V>');
}

/** Takes the command line that is about to run. Returns whether it has a `:normal`. */
export function noteCommandLine(command: string): boolean {
  commandLine.runsNormal = /(?<![A-Za-z])norm(?:al?)?[! ]/.test(command);
  return commandLine.runsNormal;
}

/**
 * Whether a mapping or a script has more keys to run. One such as `cwem<Esc>f/lcwem<Esc>` counts on
 * the text as it is, or edits the partner itself, so the partner must wait. The keys of a macro, or
 * of the user's own `:normal`, count as typed.
 */
export function isMidCommand(): boolean {
  return !commandLine.runsNormal && !empty(getchar(1)) && !(LISTENERS && reg_executing() !== '');
}

/**
 * Whether writing at this place would disturb an unfinished Insert or operator. While the user
 * types in the closer of `<b>x</b>`, completion and CTRL-W remember columns that a longer opener
 * would shift. Replace mode counts the characters after the cursor too.
 */
export function isUnderHands(place: Place): boolean {
  if (place.row + 1 !== line('.')) return false;
  const now = mode(1);
  return now.startsWith('R') || (place.column < col('.') && /^(?:i|no)/.test(now));
}
