/** Copies a mapping of any sort to other keys, or back to its own. */
import {
  type Mapping,
  bufnr,
  empty,
  ex,
  keyCode,
  mapset,
  nameOf,
  normalMapping,
} from '../../host/vim';
import { defineKeymap, rememberGlobalKeymap, rememberKeymap } from '../../neovim/bridge';
import { runLua } from '../engine';
import { MAPSET } from '../features';
import { EARLIER_PLUG, NATIVE_PLUG, quoted } from './keys';

function slotOf(lhs: string): string {
  return `${bufnr('%')} ${lhs}`;
}

export function saveMapping(lhs: string): Mapping | undefined {
  const mapping = normalMapping(lhs);
  if ('callback' in mapping) runLua(nameOf(rememberKeymap), { slot: slotOf(lhs), lhs });
  return empty(mapping) ? undefined : (mapping as Mapping);
}

/** For Neovim, which can look past the buffer's own mapping. */
export function saveGlobalMapping(lhs: string): Mapping | undefined {
  return runLua(nameOf(rememberGlobalKeymap), { slot: slotOf(lhs), lhs });
}

function defineByCommand(lhs: string, mapping: Mapping): void {
  const flags = (['expr', 'nowait', 'script', 'silent'] as const).filter((flag) => mapping[flag]);
  const rhs = mapping.rhs.replaceAll('|', '<Bar>').replace(/^ /, '<Space>') || '<Nop>';
  ex(`${mapping.noremap ? 'nnoremap' : 'nmap'} <${['buffer', ...flags].join('><')}> ${lhs} ${rhs}`);
}

/** The mapset() of Vim 9.0 would type `<Nop>` out. */
function suitsMapset(mapping: Mapping): boolean {
  return MAPSET && !/^<Nop>$/i.test(mapping.rhs);
}

/** `<SID>` would otherwise come to mean this script. */
function withScriptNumber(mapping: Mapping): Mapping {
  return { ...mapping, rhs: mapping.rhs.replace(/<SID>/gi, `<SNR>${mapping.sid}_`) };
}

export function restoreMapping(lhs: string, mapping: Mapping): void {
  if ('callback' in mapping) runLua(nameOf(defineKeymap), { slot: slotOf(lhs), lhs });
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
  if ('callback' in earlier) {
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
  delete copy.lhsrawalt;
  mapset('n', 0, { ...copy, lhs: EARLIER_PLUG, lhsraw: keyCode(EARLIER_PLUG), buffer: 1 });
}
