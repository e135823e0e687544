/**
 * Maps `>`, `/` and Enter. Each first does what it did before, which may be another plugin's work,
 * and only then is the text looked at. So if that plugin has closed the tag, we do not.
 */
import {
  forwardTo,
  restoreMapping,
  saveHiddenMapping,
  saveMapping,
} from '../../editor/keys/earlier-mappings';
import { IGNORE_KEY } from '../../editor/features';
import { EARLIER_PLUG, type MappedKey, NATIVE_PLUG, quoted } from '../../editor/keys/keys';
import { resetCpoptions, restoreCpoptions } from '../../editor/keys/mappings';
import { reportError } from '../../editor/messages';
import { closingMode } from '../../editor/settings';
import { b, ex, get, keyCode, maparg, nameOf, pumvisible } from '../../host/vim';
import { beginInsert, finishKey } from './finish';

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_closing?: MappedKey[];
  }
}

const KEYS: string[] = ['>', '/', '<CR>'];

/** Each key runs two mappings in turn: `press` types it, and `finish` adds to it. */
function plugFor(stage: 'press' | 'finish', lhs: string): string {
  return `<Plug>(tagalong-${stage}-${KEYS.indexOf(lhs)})`;
}

/**
 * `finish` must see the typed key in the line. Vim reads keys ahead before it puts them there, but
 * not past one of these.
 */
const BARRIER: string = IGNORE_KEY ? '<Ignore>' : '<C-G>U';

/** Whether a key has been handed to the earlier mapping, which has not come to its end. */
const press: { isForwarded?: boolean } = {};

export function pressKey(lhs: string): string {
  const key = { mode: 'i', lhs } as const;
  const cpoptions = resetCpoptions();
  try {
    // CTRL-] ends an abbreviation, as the key itself would. It would close a menu too.
    ex(`inoremap <buffer> ${NATIVE_PLUG} ${pumvisible() ? '' : '<C-]>'}${lhs}`);
    // A mapping that comes back to ours must not be run again.
    const covered = b.tagalong_closing?.find((each) => each.lhs === lhs)?.covered;
    const earlier = press.isForwarded ? undefined : (covered ?? saveHiddenMapping(key));
    if (earlier) forwardTo(earlier, key);
    press.isForwarded = earlier !== undefined;
    return keyCode((earlier ? EARLIER_PLUG : NATIVE_PLUG) + BARRIER + plugFor('finish', lhs));
  } catch (error) {
    reportError(String(error));
    return keyCode(NATIVE_PLUG);
  } finally {
    restoreCpoptions(cpoptions);
  }
}

export function endPress(lhs: string): string {
  press.isForwarded = false;
  return finishKey(lhs);
}

function isOurs(lhs: string): boolean {
  return get(maparg(lhs, 'i', 0, 1), 'rhs', '') === plugFor('press', lhs);
}

/**
 * Maps the keys once, at the first Insert, when other plugins have made their buffer mappings. A
 * plugin that maps a key later calls ours, so wrapping its mapping in turn would make a loop.
 */
export function coverKeys(): void {
  // An earlier mapping may leave Insert mode and come back, as vim-closetag's does.
  if (!press.isForwarded) beginInsert();
  press.isForwarded = false;
  const keys = b.tagalong_closing ?? [];
  const mode = closingMode();
  if (!mode || keys.length === KEYS.length) return;
  const cpoptions = resetCpoptions();
  for (const lhs of KEYS.slice(keys.length, mode === 'all' ? KEYS.length : KEYS.length - 1)) {
    const earlier = isOurs(lhs) ? undefined : saveMapping({ mode: 'i', lhs });
    keys.push({ lhs, covered: earlier?.buffer ? earlier : undefined });
    // nvim-cmp would hide the expression of a global mapping behind one of the buffer's.
    ex(`imap <buffer> ${lhs} ${plugFor('press', lhs)}`);
    ex(`imap <buffer><silent><expr> ${plugFor('press', lhs)} ${nameOf(pressKey)}(${quoted(lhs)})`);
    ex(
      `inoremap <buffer><silent><expr> ${plugFor('finish', lhs)} ${nameOf(endPress)}(${quoted(lhs)})`,
    );
  }
  b.tagalong_closing = keys;
  restoreCpoptions(cpoptions);
}

export function releaseKeys(): void {
  const cpoptions = resetCpoptions();
  for (const { lhs, covered } of b.tagalong_closing ?? []) {
    // A mapping that was made over ours stays, and may still lead to ours.
    if (!isOurs(lhs)) continue;
    for (const keys of [
      lhs,
      plugFor('press', lhs),
      plugFor('finish', lhs),
      NATIVE_PLUG,
      EARLIER_PLUG,
    ])
      if (get(maparg(keys, 'i', 0, 1), 'buffer', false)) ex(`iunmap <buffer> ${keys}`);
    if (covered) restoreMapping({ mode: 'i', lhs }, covered);
  }
  delete b.tagalong_closing;
  restoreCpoptions(cpoptions);
}
