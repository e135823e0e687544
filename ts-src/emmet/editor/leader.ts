/** Gives Emmet's keys, under g:tagalong_leader_key, to the buffers that are to have them. */
import { notation, resetCpoptions, restoreCpoptions } from '../../editor/keys/mappings';
import { warn } from '../../editor/messages';
import { areStrings, reject } from '../../editor/settings';
import { b, ex, g, get, maparg, options, remove, type, v } from '../../host/vim';
import { keyBindings, plugBindings } from './keys';
import { isTagless } from './syntaxes';

/** The keys of a buffer in which renaming is off. */
interface OwnKeys {
  unmaps: string[];
  /** Whether the filetype brought them, and not `:TagalongEmmet keys`. */
  automatic: boolean;
}

const USUAL_FILETYPES = 'css scss less sass stylus haml pug jade slim xsl'.split(' ');

/** Given raw, a tab, a line feed or a return would end the keys, and CTRL-V quote the next. */
function withNamedControls(keys: string): string {
  let named = keys.replaceAll('\n', '<NL>');
  for (const code of [9, 13, 22])
    named = named.replaceAll(String.fromCharCode(code), `<Char-${code}>`);
  return named;
}

function leaderKey(): string | undefined {
  const leader = get<unknown>(g, 'tagalong_leader_key', '');
  if (typeof leader === 'string') return withNamedControls(notation(leader)) || undefined;
  reject('g:tagalong_leader_key', "keys, such as '<C-y>'");
  return undefined;
}

/** Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone. */
function mapKeys(): string[] {
  const leader = leaderKey();
  if (!leader) return [];
  const unmaps: string[] = [];
  const cpoptions = resetCpoptions();
  for (const { mode, lhs, rhs } of plugBindings(isTagless(options.filetype.split('.')))) {
    ex(`${mode}noremap <buffer><silent> ${lhs} ${rhs}`);
    unmaps.push(`${mode}unmap <buffer> ${lhs}`);
  }
  for (const { mode, lhs, rhs } of keyBindings(leader)) {
    if (get(maparg(lhs, mode, 0, 1), 'buffer', false)) continue;
    ex(`${mode}map <buffer> ${lhs} ${rhs}`);
    unmaps.push(`${mode}unmap <buffer> ${lhs}`);
  }
  restoreCpoptions(cpoptions);
  return unmaps;
}

function ownKeys(): OwnKeys | undefined {
  return get<OwnKeys | undefined>(b, 'tagalong_leader', undefined);
}

function dropOwnKeys(): void {
  const own = ownKeys();
  if (!own) return;
  const cpoptions = resetCpoptions();
  for (const command of own.unmaps) ex(`silent! ${command}`);
  restoreCpoptions(cpoptions);
  remove(b, 'tagalong_leader');
}

function mapOwnKeys(automatic: boolean): void {
  dropOwnKeys();
  if (automatic && 'tagalong_initialized' in b) return;
  b.tagalong_leader = { unmaps: mapKeys(), automatic };
}

/** For a buffer that is being turned on, which removes the keys when it is turned off. */
export function mapForRenaming(): string[] {
  dropOwnKeys();
  return mapKeys();
}

export function mapOnRequest(): void {
  if (leaderKey()) mapOwnKeys(false);
  else warn("set g:tagalong_leader_key first, to keys such as '<C-y>'");
}

function isListed(filetype: string): boolean {
  const given = get<string[]>(g, 'tagalong_leader_filetypes', USUAL_FILETYPES);
  const valid = type(given) === v.t_list && areStrings(given);
  if (!valid) reject('g:tagalong_leader_filetypes', 'a list of strings');
  const filetypes = valid ? given : USUAL_FILETYPES;
  return [...filetype.split('.'), '*'].some((part) => filetypes.includes(part));
}

export function mapForFiletype(): void {
  const requested = ownKeys()?.automatic === false;
  if (requested || isListed(options.filetype)) mapOwnKeys(!requested);
  else dropOwnKeys();
}
