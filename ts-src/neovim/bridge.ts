/** What Neovim offers only to Lua: a buffer's changes, and mappings to callbacks. */
import type { Change, Mapping } from '../host/vim';

interface Attachment {
  buffer: number;
  /** How many changes are worth keeping. */
  most: number;
  /** The Vim function that takes a buffer's changes. */
  collect: string;
}

interface KeymapRequest {
  /** The name under which the mapping is remembered. */
  slot: string;
  mode: string;
  lhs: string;
  /** Keys that act as the mapping's own key would with no mapping, or none to copy it as it is. */
  native?: string;
}

/** Changes wait here, since Vim script that ran at each would cost time, and take a CTRL-C for its own. */
const queues: Record<number, { changes: Change[] } | undefined> = {};

/** Whether it is one more key in the same line. */
function repeats(change: Change, last: Change | undefined): boolean {
  return (
    change.added === 0 && last?.added === 0 && last.lnum === change.lnum && last.end === change.end
  );
}

export function attach({ buffer, most, collect }: Attachment): void {
  const queue = { changes: [] as Change[] };
  queues[buffer] = queue;
  vim.api.nvim_buf_attach(buffer, false, {
    // Returning true detaches.
    on_lines: (
      _event: string,
      _buffer: number,
      _tick: number,
      first: number,
      end: number,
      newEnd: number,
    ) => {
      if (queues[buffer] !== queue) return true;
      // Lines are known to be put from a diff only while that lasts.
      if (queue.changes.length === 0 && vim.wo.diff)
        vim.schedule(() => vim.api.nvim_call_function(collect, [buffer]));
      const { changes } = queue;
      const change = { lnum: first + 1, end: end + 1, added: newEnd - end };
      if (changes.length < most && !repeats(change, changes[changes.length - 1]))
        changes.push(change);
      return false;
    },
    // Without it, a reload would detach.
    on_reload: () => false,
    on_detach: () => {
      if (queues[buffer] === queue) detach(buffer);
    },
  });
}

export function detach(buffer: number): void {
  queues[buffer] = undefined;
}

/** The changes since the last call, unless the attachment has ended. */
export function takeChanges(buffer: number): Change[] | undefined {
  const queue = queues[buffer];
  if (!queue) return undefined;
  const { changes } = queue;
  queue.changes = [];
  return changes;
}

const remembered: Record<string, Keymap | undefined> = {};

function keyCodes(keys: string): string {
  return vim.api.nvim_replace_termcodes(keys, true, true, true);
}

function keymapOf(lhs: string, keymaps: Keymap[]): Keymap | undefined {
  const keys = keyCodes(lhs);
  return keymaps.find((keymap) => keyCodes(keymap.lhs) === keys);
}

/** Keeps the mapping that `lhs` has now, the buffer's own if there is one. */
export function rememberKeymap({ slot, mode, lhs }: KeymapRequest): void {
  remembered[slot] =
    keymapOf(lhs, vim.api.nvim_buf_get_keymap(0, mode)) ??
    keymapOf(lhs, vim.api.nvim_get_keymap(mode));
}

/** Keeps the global mapping of `lhs`. Returns it as maparg() would. */
export function rememberGlobalKeymap({ slot, mode, lhs }: KeymapRequest): Mapping | undefined {
  const keymap = keymapOf(lhs, vim.api.nvim_get_keymap(mode));
  remembered[slot] = keymap;
  return keymap && ({ ...keymap, callback: keymap.callback && 1 } as unknown as Mapping);
}

export function defineKeymap({ slot, mode, lhs, native }: KeymapRequest): void {
  const keymap = remembered[slot];
  const original = keymap?.callback;
  if (!keymap || !original) return;
  const encode = keymap.replace_keycodes === 1 ? (keys: string): string => keys : keyCodes;
  const own = encode(keymap.lhs);
  // As in earlier-mappings.ts, a result that starts with its own key means the native key.
  const unlooped = (plain: string): unknown => {
    const keys = original();
    return typeof keys === 'string' && keys.startsWith(own)
      ? encode(plain) + keys.slice(own.length)
      : keys;
  };
  vim.api.nvim_buf_set_keymap(0, mode, lhs, '', {
    callback: native !== undefined && keymap.noremap === 0 ? () => unlooped(native) : original,
    desc: keymap.desc,
    expr: keymap.expr === 1,
    noremap: keymap.noremap === 1,
    nowait: keymap.nowait === 1,
    replace_keycodes: keymap.replace_keycodes === 1 ? true : undefined,
    silent: keymap.silent === 1,
  });
}
