/** Emmet's keys, under g:tagalong_leader_key. */
import { notation, resetCpoptions, restoreCpoptions } from '../../editor/keys/mappings';
import { warn } from '../../editor/messages';
import { areStrings, reject } from '../../editor/settings';
import { commentSelection } from '../../elements/editor/commands';
import { move } from '../../elements/editor/motions';
import { splitAt } from '../../host/text';
import {
  b,
  ex,
  g,
  get,
  has_key,
  maparg,
  nameOf,
  options,
  remove,
  substitute,
  type,
  v,
} from '../../host/vim';
import { commentInPage, prompt, runOnLines, runOnSelection } from './commands';
import { runInserting } from './inserting';
import { moveToPoint } from './points';
import { isTagless } from './syntaxes';

/** The keys of a buffer in which renaming is off. */
interface OwnKeys {
  unmaps: string[];
  automatic: boolean;
}

/** A key, its mapping, and the modes in which that mapping is used as it is. */
const KEYS: string[][] = [
  [',', 'expand', 'ni'],
  [';', 'expand-word', 'ni'],
  ['u', 'update', 'ni'],
  ['d', 'inward', 'nxo'],
  ['D', 'outward', 'nxo'],
  ['n', 'next-point', 'nxoi'],
  ['N', 'previous-point', 'nxoi'],
  ['i', 'image-size', 'ni'],
  ['a', 'link', 'ni'],
  ['A', 'quote', 'ni'],
  ['c', 'highlight', 'nxi'],
  ['m', 'merge', 'nxi'],
  ['k', 'remove', 'ni'],
  ['j', 'toggle-empty', 'ni'],
  ['/', 'comment-key', 'nxi'],
];

/** The mappings that get a form for Insert mode here, and their commands. */
const COMMANDS: string[][] = [
  ['image-size', 'TagalongEmmet image-size'],
  ['link', 'TagalongEmmet link'],
  ['quote', 'TagalongEmmet quote'],
  ['merge', 'TagalongEmmet merge'],
  ['remove', 'TagalongRemove'],
  ['toggle-empty', 'TagalongToggleEmpty'],
];

/** Every key is mapped in every mode, so that none is left with Vim's meaning. */
const MODES: string[] = ['n', 'x', 's', 'o', 'i'];

const USUAL_FILETYPES: string[] = splitAt('css scss less sass stylus haml pug jade slim xsl', ' ');

/** After CTRL-O, since `<C-R>=` would move the cursor without undo's knowledge. */
function asOneCommand(command: string): string {
  return `<C-\\><C-O>:call ${nameOf(runInserting)}("${command}")<CR>`;
}

/** Under a name of their own, so that `<Plug>(tagalong-comment)` keeps to elements in a page. */
function commentHelpers(tagless: boolean): string[][] {
  const byLine = `${nameOf(runOnLines)}('comment', '', 0)`;
  const counted = tagless ? byLine : `${nameOf(commentInPage)}(v:count)`;
  const single = tagless ? byLine : `${nameOf(commentInPage)}(0)`;
  const selected = tagless
    ? `${nameOf(runOnSelection)}('comment')`
    : `${nameOf(commentSelection)}()`;
  const rows = [
    ['n', 'comment-key', `:<C-U>call ${counted}<CR>`],
    ['x', 'comment-key', `:<C-U>call ${selected}<CR>`],
    ['i', 'comment-key', `<C-R>=${nameOf(runInserting)}("call ${single}")<CR>`],
  ];
  if (tagless) rows.push(['n', 'comment', `:<C-U>call ${byLine}<CR>`]);
  return rows;
}

/** The buffer's own `<Plug>` mappings, which the keys lead to: a mode, a name, and what it does. */
function helpers(tagless: boolean): string[][] {
  const rows = [
    ['i', 'escape', '<Esc>'],
    ['x', 'escape', '<Esc>'],
    ['o', 'escape', '<Esc>'],
    ['s', 'visual', '<C-G>'],
    ['i', 'update', asOneCommand(`call ${nameOf(prompt)}('update', 0)`)],
    ['i', 'highlight', asOneCommand('TagalongEmmet highlight')],
  ];
  for (const pair of COMMANDS) {
    const own = tagless && !pair[1].startsWith('TagalongEmmet');
    const command = own ? `call ${nameOf(runOnLines)}('${pair[0]}', '', 0)` : pair[1];
    rows.push(['i', pair[0], `<C-R>=${nameOf(runInserting)}("${command}")<CR>`]);
    // Here the buffer's own mappings stand in for those that read tags.
    if (own) rows.push(['n', pair[0], `:<C-U>${command}<CR>`]);
  }
  for (const way of ['next', 'previous']) {
    const command = tagless
      ? `call ${nameOf(moveToPoint)}(${way === 'next' ? 1 : 0})`
      : `call ${nameOf(move)}('${way}-point', 1, 0)`;
    if (tagless) rows.push(['n', `${way}-point`, `:<C-U>${command}<CR>`]);
    rows.push(['i', `${way}-point`, asOneCommand(command)]);
  }
  return rows.concat(commentHelpers(tagless));
}

function plug(name: string): string {
  return `<Plug>(tagalong-${name})`;
}

function keysFor(row: string[], mode: string): string {
  const action = row[1];
  if (row[2].includes(mode)) return plug(action);
  if (mode === 's') return plug('visual') + keysFor(row, 'x');
  if (mode === 'o') return plug('escape');
  if (mode === 'x' && action.startsWith('expand')) return plug('wrap');
  return plug('escape') + plug(action);
}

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
  for (const row of helpers(isTagless(splitAt(options.filetype, '.')))) {
    ex(`${row[0]}noremap <buffer><silent> ${plug(row[1])} ${row[2]}`);
    unmaps.push(`${row[0]}unmap <buffer> ${plug(row[1])}`);
  }
  for (const row of KEYS) {
    const lhs = leader + row[0];
    for (const mode of MODES) {
      if (get(maparg(lhs, mode, 0, 1), 'buffer', false)) continue;
      ex(`${mode}map <buffer> ${lhs} ${keysFor(row, mode)}`);
      unmaps.push(`${mode}unmap <buffer> ${lhs}`);
    }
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
  for (const part of splitAt(filetype, '.').concat(['*'])) {
    if (filetypes.includes(part)) return true;
  }
  return false;
}

export function mapForFiletype(): void {
  const requested = has_key(b, 'tagalong_leader') && !(b.tagalong_leader as OwnKeys).automatic;
  if (requested || isListed(options.filetype)) mapOwnKeys(!requested);
  else dropOwnKeys();
}
