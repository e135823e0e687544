/** Gives Emmet's keys, under g:tagalong_leader_key, to the buffers that are to have them. */
import { notation, resetCpoptions, restoreCpoptions } from '../../editor/keys/mappings';
import { warn } from '../../editor/messages';
import { areStrings, reject } from '../../editor/settings';
import {
  b,
  ex,
  g,
  get,
  has_key,
  maparg,
  options,
  remove,
  substitute,
  type,
  v,
} from '../../host/vim';
import { keyBindings, plugBindings } from './keys';
import { isTagless } from './syntaxes';

/** The keys of a buffer in which renaming is off. */
interface OwnKeys {
  unmaps: string[];
  /** Whether the filetype brought them, and not `:TagalongEmmet keys`. */
  automatic: boolean;
}

const USUAL_FILETYPES: string[] = 'css scss less sass stylus haml pug jade slim xsl'.split(' ');

/** Given raw, a tab, a line feed or a return would end the keys, and CTRL-V quote the next. */
function withNamedControls(keys: string): string {
  let named = keys;
  for (const code of [9, 13, 22]) named = substitute(named, `\\%d${code}`, `<Char-${code}>`, 'g');
  return substitute(named, '\n', '<NL>', 'g');
}

function leaderKey(): string {
  const leader = get<string>(g, 'tagalong_leader_key', '');
  if (type(leader) === v.t_string) return withNamedControls(notation(leader));
  reject('g:tagalong_leader_key', "keys, such as '<C-y>'");
  return '';
}

/** Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone. */
function mapKeys(): string[] {
  const leader = leaderKey();
  const unmaps: string[] = [];
  if (leader === '') return unmaps;
  const cpoptions = resetCpoptions();
  for (const each of plugBindings(isTagless(options.filetype.split('.')))) {
    ex(`${each.mode}noremap <buffer><silent> ${each.lhs} ${each.rhs}`);
    unmaps.push(`${each.mode}unmap <buffer> ${each.lhs}`);
  }
  for (const each of keyBindings(leader)) {
    if (get(maparg(each.lhs, each.mode, 0, 1), 'buffer', false)) continue;
    ex(`${each.mode}map <buffer> ${each.lhs} ${each.rhs}`);
    unmaps.push(`${each.mode}unmap <buffer> ${each.lhs}`);
  }
  restoreCpoptions(cpoptions);
  return unmaps;
}

function dropOwnKeys(): void {
  if (!has_key(b, 'tagalong_leader')) return;
  const cpoptions = resetCpoptions();
  for (const command of (b.tagalong_leader as OwnKeys).unmaps) ex(`silent! ${command}`);
  restoreCpoptions(cpoptions);
  remove(b, 'tagalong_leader');
}

function mapOwnKeys(automatic: boolean): void {
  dropOwnKeys();
  if (automatic && has_key(b, 'tagalong_initialized')) return;
  b.tagalong_leader = { unmaps: mapKeys(), automatic };
}

/** For a buffer that is being turned on, which removes the keys when it is turned off. */
export function mapForRenaming(): string[] {
  dropOwnKeys();
  return mapKeys();
}

export function mapOnRequest(): void {
  if (leaderKey() === '') warn("set g:tagalong_leader_key first, to keys such as '<C-y>'");
  else mapOwnKeys(false);
}

function isListed(filetype: string): boolean {
  const given = get<string[]>(g, 'tagalong_leader_filetypes', USUAL_FILETYPES);
  const valid = type(given) === v.t_list && areStrings(given);
  if (!valid) reject('g:tagalong_leader_filetypes', 'a list of strings');
  const filetypes = valid ? given : USUAL_FILETYPES;
  for (const part of filetype.split('.').concat(['*'])) {
    if (filetypes.includes(part)) return true;
  }
  return false;
}

export function mapForFiletype(): void {
  const requested = has_key(b, 'tagalong_leader') && !(b.tagalong_leader as OwnKeys).automatic;
  if (requested || isListed(options.filetype)) mapOwnKeys(!requested);
  else dropOwnKeys();
}
