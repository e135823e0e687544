/**
 * Maps the keys of g:tagalong_mappings. Each is an expression mapping that notes the tag and gives
 * way to what the key did before, so counts, registers and CTRL-O need no care.
 */
import {
  type Mapping,
  b,
  ex,
  items,
  keyCode,
  normalMapping,
  options,
  setCpoptions,
} from '../../host/vim';
import { unlangmapped } from '../langmap';
import { reportError } from '../messages';
import { mappingEntries } from '../settings';
import { forwardTo, restoreMapping, saveHiddenMapping, saveMapping } from './earlier-mappings';
import { EARLIER_PLUG, type MappedKey, NATIVE_PLUG, mappedKeys, quoted } from './keys';

/** Keys as `:map` takes them. */
export function notation(text: string): string {
  return text.replaceAll('|', '<Bar>').replaceAll(' ', '<Space>');
}

/** `:map` reads its arguments by 'cpoptions'. Returns the value to put back. */
export function resetCpoptions(): string {
  const saved = options.cpoptions;
  // Setting it redraws the screen, so it is left alone where that will do.
  if (/[<k]|^[^B]*$/.test(saved)) ex('noautocmd set cpoptions&vim');
  return saved;
}

export function restoreCpoptions(saved: string): void {
  if (options.cpoptions !== saved) setCpoptions(saved);
}

function isOurs(mapping: Partial<Mapping>): boolean {
  return (mapping.rhs ?? '').includes('tagalong#TriggerKey(');
}

/**
 * `:mkview` may save this mapping and load it under other settings, so it spells out its own keys.
 */
function coverKey(lhs: string, native: string): MappedKey {
  const earlier = saveMapping({ mode: 'n', lhs });
  const nowait = earlier?.nowait ? '<nowait>' : '';
  ex(`nmap <buffer><expr>${nowait} ${lhs} tagalong#TriggerKey(${quoted(lhs)}, ${quoted(native)})`);
  return { lhs, covered: earlier?.buffer && !isOurs(earlier) ? earlier : undefined };
}

export function mapKeys(): void {
  const mapped: MappedKey[] = [];
  b.tagalong_keys = mapped;
  const seen: Set<string> = new Set();
  const cpoptions = resetCpoptions();
  try {
    for (const entry of mappingEntries()) {
      for (const [native, lhs] of typeof entry === 'string' ? [[entry, entry]] : items(entry)) {
        if (!seen.has(lhs)) mapped.push(coverKey(notation(lhs), notation(native)));
        seen.add(lhs);
      }
    }
  } finally {
    restoreCpoptions(cpoptions);
  }
}

function unmap(lhs: string): void {
  if (normalMapping(lhs).buffer) ex(`nunmap <buffer> ${lhs}`);
}

export function unmapKeys(unmapCommands: string[]): void {
  const cpoptions = resetCpoptions();
  try {
    for (const command of unmapCommands) ex(`silent! ${command}`);
    unmap(NATIVE_PLUG);
    unmap(EARLIER_PLUG);
    for (const key of mappedKeys()) {
      // A mapping that was made over ours stays.
      if (!isOurs(normalMapping(key.lhs))) continue;
      unmap(key.lhs);
      if (key.covered) restoreMapping({ mode: 'n', lhs: key.lhs }, key.covered);
    }
  } finally {
    restoreCpoptions(cpoptions);
  }
}

/** What the key did before. */
function earlierMapping(lhs: string): Mapping | undefined {
  return (
    mappedKeys().find((key) => key.lhs === lhs)?.covered ?? saveHiddenMapping({ mode: 'n', lhs })
  );
}

export function keysToRun(lhs: string, native: string): string {
  const cpoptions = resetCpoptions();
  try {
    const keys = options.langmap === '' ? native : notation(unlangmapped(native));
    ex(`nnoremap <buffer> ${NATIVE_PLUG} ${keys}`);
    // A dictionary entry asks for the native key.
    const earlier = lhs === native ? earlierMapping(lhs) : undefined;
    if (!earlier) return keyCode(NATIVE_PLUG);
    forwardTo(earlier, { mode: 'n', lhs });
    return keyCode(EARLIER_PLUG);
  } catch (error) {
    reportError(String(error));
    return keyCode(NATIVE_PLUG);
  } finally {
    restoreCpoptions(cpoptions);
  }
}

/**
 * A file from `:mkview` can hold mappings that call TriggerKey() with a number, as version 1.0 made
 * them. It then also holds a `<Plug>` mapping for each number, and this gives its name.
 */
export function keysOfOldView(index: number): string {
  return keyCode(`<Plug><F37>${'<F35>'.repeat(index)}<F36>`);
}
