import { echomsg, ex } from '../host/vim';

const said: Set<string> = new Set();

export function say(message: string): void {
  echomsg(`Tagalong: ${message}`);
}

export function warn(message: string): void {
  ex('echohl WarningMsg');
  say(message);
  ex('echohl None');
}

/** For what would otherwise be said at every key. */
export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  warn(message);
}

/** An error of ours is told, not raised, so that the user's keys go on. */
export function reportError(error: string): void {
  warnOnce(`internal error: ${error}`);
}
