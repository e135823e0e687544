/** Fetches a page through the user's own program. Nothing else here reaches the network. */
import { NEOVIM } from '../../editor/features';
import { areStrings } from '../../editor/settings';
import { g, get, type, v } from '../../host/vim';
import { executable, shellStatus, shellescape, system } from '../../host/vim-emmet';

/** A title and a description stand early in a page. */
const MOST_BYTES: number = 300000;

/** Nothing if no program is named. */
export function fetchPage(address: string): string {
  const command = get<string[]>(g, 'tagalong_fetch_command', []);
  if (type(command) !== v.t_list || !areStrings(command))
    throw "g:tagalong_fetch_command takes a list of a program and its arguments, such as ['curl', '-fsL']";
  if (command.length === 0 || !address.startsWith('http')) return '';
  if (executable(command[0]) !== 1)
    throw `g:tagalong_fetch_command names ${command[0]}, which cannot be run`;
  const words = command.concat([address]);
  // Vim's system() takes only a line for the shell.
  const escaped: string[] = [];
  for (const word of words) escaped.push(shellescape(word));
  const page = system(NEOVIM ? words : escaped.join(' '));
  if (shellStatus !== 0) throw `${command[0]} could not fetch ${address} (status ${shellStatus})`;
  return page.slice(0, MOST_BYTES);
}
