import { echomsg, ex } from '../host/vim';

const said: Map<string, boolean> = new Map();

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
  said.set(message, true);
  warn(message);
}

/** An error of ours is told, not raised, so that the user's keys go on. */
export function reportError(error: string): void {
  warnOnce(`internal error: ${error}`);
}
