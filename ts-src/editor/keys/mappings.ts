/**
 * Maps the keys of g:tagalong_mappings. Each is an expression mapping that notes the tag and gives
 * way to what the key did before, so counts, registers and CTRL-O need no care.
 */
import { matches } from '../../host/text';
import {
  type Dictionary,
  type Mapping,
  b,
  empty,
  ex,
  get,
  keyCode,
  keys,
  normalMapping,
  options,
  setCpoptions,
  substitute,
  type,
  v,
} from '../../host/vim';
import { unlangmapped } from '../langmap';
import { reportError } from '../messages';
import { mappingEntries } from '../settings';
import { forwardTo, restoreMapping, saveMapping } from './earlier-mappings';
import { type MappedKey, earlierPlug, mappedKeys, nativePlug } from './keys';

/** Keys as `:map` takes them. */
export function notation(text: string): string {
  return substitute(substitute(text, '|', '<Bar>', 'g'), ' ', '<Space>', 'g');
}

/** `:map` reads its arguments by 'cpoptions'. Returns the value to put back. */
export function resetCpoptions(): string {
  const saved = options.cpoptions;
  // Setting it redraws the screen, so it is left alone where that will do.
  if (matches(saved, '[<k]|^[^B]*$')) ex('noautocmd set cpoptions&vim');
  return saved;
}

export function restoreCpoptions(saved: string): void {
  if (options.cpoptions !== saved) setCpoptions(saved);
}

function isOurs(mapping: Mapping): boolean {
  return get(mapping, 'rhs', '').includes('tagalong#TriggerKey(');
}

function mapKey(key: MappedKey, earlier: Mapping): void {
  const nowait = get(earlier, 'nowait', false) ? '<nowait>' : '';
  ex(`nmap <buffer><expr>${nowait} ${key.lhs} tagalong#TriggerKey(${key.index})`);
}

function addKey(mapped: MappedKey[], native: string, lhs: string): void {
  const earlier = saveMapping(notation(lhs));
  const covers = get(earlier, 'buffer', false) && !isOurs(earlier);
  const key: MappedKey = {
    index: mapped.length,
    lhs: notation(lhs),
    native: notation(native),
    forwards: native === lhs,
    covered: covers ? earlier : ({} as Mapping),
  };
  ex(`nnoremap <buffer> ${nativePlug(key.index)} ${key.native}`);
  mapKey(key, earlier);
  mapped.push(key);
}

export function mapKeys(): void {
  const mapped: MappedKey[] = [];
  b.tagalong_keys = mapped;
  const seen: string[] = [];
  const cpoptions = resetCpoptions();
  try {
    for (const entry of mappingEntries()) {
      const single = type(entry) === v.t_string;
      for (const native of single ? [entry as string] : keys(entry as Dictionary)) {
        const lhs = single ? native : get(entry as Dictionary, native, '');
        if (!seen.includes(lhs)) addKey(mapped, native, lhs);
        seen.push(lhs);
      }
    }
  } finally {
    restoreCpoptions(cpoptions);
  }
}

function unmap(lhs: string): void {
  if (get(normalMapping(lhs), 'buffer', false)) ex(`nunmap <buffer> ${lhs}`);
}

export function unmapKeys(unmapCommands: string[]): void {
  const cpoptions = resetCpoptions();
  try {
    for (const command of unmapCommands) ex(`silent! ${command}`);
    for (const key of mappedKeys()) {
      unmap(nativePlug(key.index));
      unmap(earlierPlug(key.index));
      // A mapping that was made over ours stays.
      if (!isOurs(normalMapping(key.lhs))) continue;
      unmap(key.lhs);
      if (!empty(key.covered)) restoreMapping(key.lhs, key.covered);
    }
  } finally {
    restoreCpoptions(cpoptions);
  }
}

/** Looked up at each press, since it may be newer than ours. Only ours hides it from maparg(). */
function globalMapping(key: MappedKey): Mapping {
  unmap(key.lhs);
  const earlier = saveMapping(key.lhs);
  mapKey(key, earlier);
  return earlier;
}

function plugFor(index: number): string {
  if (index >= mappedKeys().length) return nativePlug(index);
  const key = mappedKeys()[index];
  if (!key.forwards) return nativePlug(index);
  const cpoptions = resetCpoptions();
  try {
    const earlier = empty(key.covered) ? globalMapping(key) : key.covered;
    if (empty(earlier)) return nativePlug(index);
    forwardTo(earlier, key);
    return earlierPlug(index);
  } catch (error) {
    reportError(String(error));
    return nativePlug(index);
  } finally {
    restoreCpoptions(cpoptions);
  }
}

export function keysToRun(index: number): string {
  for (const key of options.langmap === '' ? [] : mappedKeys().slice(index, index + 1))
    ex(`nnoremap <buffer> ${nativePlug(index)} ${notation(unlangmapped(key.native))}`);
  return keyCode(plugFor(index));
}
