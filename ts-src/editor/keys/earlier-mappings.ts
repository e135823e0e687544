/**
 * The user may have mapped `c` before we did. This saves such an earlier mapping, runs it from
 * ours, and puts it back when the plugin is turned off.
 */
import {
  type Mapping,
  bufnr,
  empty,
  ex,
  execute,
  keyCode,
  maparg,
  mapset,
  nameOf,
} from '../../host/vim';
import { defineKeymap, rememberGlobalKeymap, rememberKeymap } from '../../neovim/bridge';
import { runLua } from '../engine';
import { MAPSET, NEOVIM } from '../features';
import { EARLIER_PLUG, NATIVE_PLUG, quoted } from './keys';

/** Keys in Normal or in Insert mode. */
export interface Key {
  mode: 'n' | 'i';
  lhs: string;
}

function requestFor({ mode, lhs }: Key): { slot: string; mode: string; lhs: string } {
  return { slot: `${bufnr('%')} ${mode} ${lhs}`, mode, lhs };
}

export function saveMapping(key: Key): Mapping | undefined {
  const mapping = maparg(key.lhs, key.mode, 0, 1);
  if ('callback' in mapping) runLua(nameOf(rememberKeymap), requestFor(key));
  return empty(mapping) ? undefined : mapping;
}

function defineByCommand({ mode, lhs }: Key, mapping: Mapping): void {
  const flags = (['expr', 'nowait', 'script', 'silent'] as const).filter((flag) => mapping[flag]);
  const rhs = mapping.rhs.replaceAll('|', '<Bar>').replace(/^ /, '<Space>') || '<Nop>';
  ex(
    `${mode}${mapping.noremap ? 'noremap' : 'map'} <${['buffer', ...flags].join('><')}> ${lhs} ${rhs}`,
  );
}

/** The mapset() of Vim 9.0 would type `<Nop>` out. */
function suitsMapset(mapping: Mapping): boolean {
  return MAPSET && !/^<Nop>$/i.test(mapping.rhs);
}

/** `<SID>` would otherwise come to mean this script. */
function withScriptNumber(mapping: Mapping): Mapping {
  return { ...mapping, rhs: mapping.rhs.replace(/<SID>/gi, `<SNR>${mapping.sid}_`) };
}

export function restoreMapping(key: Key, mapping: Mapping): void {
  if ('callback' in mapping) runLua(nameOf(defineKeymap), requestFor(key));
  else if (suitsMapset(mapping)) mapset(key.mode, 0, withScriptNumber(mapping));
  else defineByCommand(key, withScriptNumber(mapping));
}

/**
 * The global mapping of a key, which our buffer mapping hides from maparg(). It is looked up at
 * each press, since the user may have made it after ours.
 */
export function saveHiddenMapping(key: Key): Mapping | undefined {
  const { mode, lhs } = key;
  const isListedTwice = /\n...([^ ]+) .*\n...\1 /s.test(execute(`${mode}map ${lhs}`));
  if (!isListedTwice) return undefined;
  // Neovim 0.7 goes on reading a running mapping after it has been removed.
  if (NEOVIM) return runLua(nameOf(rememberGlobalKeymap), requestFor(key));
  const own = maparg(lhs, mode, 0, 1);
  ex(`${mode}unmap <buffer> ${lhs}`);
  const hidden = saveMapping(key);
  // After mapset(), Vim 9.0 would drop the result of the mapping that is running.
  defineByCommand(key, own);
  return hidden;
}

/**
 * In `nmap c cw`, Vim does not remap the leading `c`. In our copy under another key it would, and
 * so come back to us for ever. This swaps that `c` for the unmapped key.
 */
export function unloop(lhs: string, result: unknown): string {
  const own = keyCode(lhs);
  const keys = String(result);
  return keys.startsWith(own) ? keyCode(NATIVE_PLUG) + keys.slice(own.length) : keys;
}

/** Makes `EARLIER_PLUG` do what `earlier`, a mapping of the key, did. */
export function forwardTo(earlier: Mapping, key: Key): void {
  const { mode, lhs } = key;
  if ('callback' in earlier) {
    runLua(nameOf(defineKeymap), { ...requestFor(key), lhs: EARLIER_PLUG, native: NATIVE_PLUG });
    return;
  }
  const copy = withScriptNumber(earlier);
  if (!copy.noremap && copy.expr) {
    copy.rhs = `${nameOf(unloop)}(${quoted(lhs)}, ${copy.rhs})`;
  } else if (!copy.noremap && copy.rhs.startsWith(lhs)) {
    copy.rhs = NATIVE_PLUG + copy.rhs.slice(lhs.length);
  }
  if (!suitsMapset(copy)) {
    defineByCommand({ mode, lhs: EARLIER_PLUG }, copy);
    return;
  }
  // Unlike a command, mapset() keeps the script that the mapping runs in.
  delete copy.lhsrawalt;
  mapset(mode, 0, { ...copy, lhs: EARLIER_PLUG, lhsraw: keyCode(EARLIER_PLUG), buffer: 1 });
}
