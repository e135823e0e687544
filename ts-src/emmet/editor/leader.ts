/** Emmet's keys, under g:tagalong_leader_key. */
import { notation, resetCpoptions } from '../../editor/keys/mappings';
import { reject } from '../../editor/settings';
import { ex, g, get, maparg, setCpoptions, type, v } from '../../host/vim';

/** A key, its mapping, and the modes that have one. */
const KEYS: string[][] = [
  [',', 'expand', 'ni'],
  [',', 'wrap', 'x'],
  [';', 'expand-word', 'ni'],
  ['u', 'update', 'ni'],
  ['d', 'inward', 'nxi'],
  ['D', 'outward', 'nxi'],
  ['n', 'next-point', 'ni'],
  ['N', 'previous-point', 'ni'],
  ['m', 'join', 'ni'],
  ['k', 'remove', 'ni'],
  ['j', 'toggle-empty', 'ni'],
  ['/', 'comment', 'ni'],
];

/** What an Insert-mode key needs before a mapping that Insert mode lacks. */
function wayOut(action: string): string {
  if (action.startsWith('expand') || action.endsWith('point')) return '';
  return action.endsWith('ward') ? '<Plug>(tagalong-escape)' : '<Plug>(tagalong-one-command)';
}

/** Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone. */
export function mapForRenaming(): string[] {
  const leader = get<string>(g, 'tagalong_leader_key', '');
  const undo: string[] = [];
  if (type(leader) !== v.t_string) reject('g:tagalong_leader_key', "keys, such as '<C-y>'");
  if (type(leader) !== v.t_string || leader === '') return undo;
  const cpoptions = resetCpoptions();
  ex('inoremap <buffer> <Plug>(tagalong-escape) <Esc>');
  ex('inoremap <buffer> <Plug>(tagalong-one-command) <C-\\><C-O>');
  undo.push('iunmap <buffer> <Plug>(tagalong-escape)');
  undo.push('iunmap <buffer> <Plug>(tagalong-one-command)');
  for (const row of KEYS) {
    const lhs = notation(leader) + row[0];
    for (const mode of ['n', 'x', 'i']) {
      if (!row[2].includes(mode) || get(maparg(lhs, mode, 0, 1), 'buffer', false)) continue;
      ex(
        `${mode}map <buffer> ${lhs} ${mode === 'i' ? wayOut(row[1]) : ''}<Plug>(tagalong-${row[1]})`,
      );
      undo.push(`${mode}unmap <buffer> ${lhs}`);
    }
  }
  setCpoptions(cpoptions);
  return undo;
}
