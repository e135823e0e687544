/** Copies a mapping of any sort to other keys, or back to its own. */
import { matchEnd } from '../../host/text';
import {
  type Mapping,
  bufnr,
  ex,
  get,
  has_key,
  keyCode,
  mapset,
  nameOf,
  normalMapping,
  remove,
  substitute,
} from '../../host/vim';
import { defineKeymap, rememberGlobalKeymap, rememberKeymap } from '../../neovim/bridge';
import { runLua } from '../engine';
import { MAPSET } from '../features';
import { EARLIER_PLUG, NATIVE_PLUG, quoted } from './keys';

function slotOf(lhs: string): string {
  return `${bufnr('%')} ${lhs}`;
}

export function saveMapping(lhs: string): Mapping {
  const mapping = normalMapping(lhs);
  if (has_key(mapping, 'callback'))
    runLua(nameOf(rememberKeymap), { slot: slotOf(lhs), lhs, native: '' });
  return mapping;
}

/** For Neovim, which can look past the buffer's own mapping. */
export function saveGlobalMapping(lhs: string): Mapping {
  for (const mapping of runLua(nameOf(rememberGlobalKeymap), {
    slot: slotOf(lhs),
    lhs,
    native: '',
  }))
    return mapping;
  return {} as Mapping;
}

function defineByCommand(lhs: string, mapping: Mapping): void {
  let flags = '<buffer>';
  for (const flag of ['expr', 'nowait', 'script', 'silent']) {
    if (get(mapping, flag, false)) flags += `<${flag}>`;
  }
  const rhs = substitute(substitute(mapping.rhs, '|', '<Bar>', 'g'), '^ ', '<Space>', '');
  ex(`${mapping.noremap ? 'nnoremap' : 'nmap'} ${flags} ${lhs} ${rhs === '' ? '<Nop>' : rhs}`);
}

/** The mapset() of Vim 9.0 would type `<Nop>` out. */
function suitsMapset(mapping: Mapping): boolean {
  return MAPSET && matchEnd(mapping.rhs, /^<[Nn][Oo][Pp]>$/) < 0;
}

/** `<SID>` would otherwise come to mean this script. */
function withScriptNumber(mapping: Mapping): Mapping {
  return { ...mapping, rhs: substitute(mapping.rhs, '\\c<SID>', `<SNR>${mapping.sid}_`, 'g') };
}

export function restoreMapping(lhs: string, mapping: Mapping): void {
  if (has_key(mapping, 'callback'))
    runLua(nameOf(defineKeymap), { slot: slotOf(lhs), lhs, native: '' });
  else if (suitsMapset(mapping)) mapset('n', 0, withScriptNumber(mapping));
  else defineByCommand(lhs, withScriptNumber(mapping));
}

/** Vim does not remap a mapping's own key at the start of its result. A copy must do the same. */
export function unloop(lhs: string, result: unknown): string {
  const own = keyCode(lhs);
  const keys = String(result);
  return keys.startsWith(own) ? keyCode(NATIVE_PLUG) + keys.slice(own.length) : keys;
}

/** Makes `EARLIER_PLUG` do what `earlier`, a mapping of `lhs`, did. */
export function forwardTo(earlier: Mapping, lhs: string): void {
  if (has_key(earlier, 'callback')) {
    runLua(nameOf(defineKeymap), { slot: slotOf(lhs), lhs: EARLIER_PLUG, native: NATIVE_PLUG });
    return;
  }
  const copy = withScriptNumber(earlier);
  if (!copy.noremap && copy.expr) {
    copy.rhs = `${nameOf(unloop)}(${quoted(lhs)}, ${copy.rhs})`;
  } else if (!copy.noremap && copy.rhs.startsWith(lhs)) {
    copy.rhs = NATIVE_PLUG + copy.rhs.slice(lhs.length);
  }
  if (!suitsMapset(copy)) {
    defineByCommand(EARLIER_PLUG, copy);
    return;
  }
  // Unlike a command, mapset() keeps the script that the mapping runs in.
  if (has_key(copy, 'lhsrawalt')) remove(copy, 'lhsrawalt');
  mapset('n', 0, { ...copy, lhs: EARLIER_PLUG, lhsraw: keyCode(EARLIER_PLUG), buffer: 1 });
}
