/** What Neovim offers only to Lua: buffer attachment, a look at each key, and mappings to callbacks. */

/** Asks for `onLines(buffer, id, first, end, added)`, a Vim function, to be told of each change. */
interface Attachment {
  buffer: number;
  id: number;
  onLines: string;
}

interface KeymapRequest {
  /** The name under which the mapping is remembered. */
  slot: string;
  lhs: string;
  /** Keys that act as the mapping's own key would with no mapping, or nothing to copy it as it is. */
  native: string;
}

export function attach({ buffer, id, onLines }: Attachment): number {
  // Returning true detaches.
  const report = (first: number, end: number, added: number): boolean =>
    vim.api.nvim_call_function(onLines, [buffer, id, first, end, added]) === 0;
  const lost = (): boolean => report(-1, -1, 0);
  vim.api.nvim_buf_attach(buffer, false, {
    on_lines: (
      _event: string,
      _buffer: number,
      _tick: number,
      first: number,
      end: number,
      newEnd: number,
    ) => report(first, end, newEnd - end),
    on_reload: lost,
    on_detach: lost,
  });
  return 0;
}

/** Takes a key, and the name of the Vim function to call at it. */
export function hearKey([notation, handler]: string[]): number {
  const wanted = keyCodes(notation);
  vim.on_key((key: string) => {
    if (key === wanted) vim.api.nvim_call_function(handler, []);
  });
  return 0;
}

const remembered: Record<string, Keymap | undefined> = {};

function keyCodes(keys: string): string {
  return vim.api.nvim_replace_termcodes(keys, true, true, true);
}

/** Keeps the mapping that `lhs` has now, the buffer's own if there is one. */
export function rememberKeymap({ slot, lhs }: KeymapRequest): number {
  const keymaps = [...vim.api.nvim_buf_get_keymap(0, 'n'), ...vim.api.nvim_get_keymap('n')];
  remembered[slot] = keymaps.find((keymap) => keyCodes(keymap.lhs) === keyCodes(lhs));
  return 0;
}

export function defineKeymap({ slot, lhs, native }: KeymapRequest): number {
  const keymap = remembered[slot];
  const original = keymap?.callback;
  if (!keymap || !original) return 0;
  const encode = keymap.replace_keycodes === 1 ? (keys: string): string => keys : keyCodes;
  const own = encode(keymap.lhs);
  // As in earlier-mappings.ts, a result that starts with its own key means the native key.
  const unlooped = (): unknown => {
    const keys = original();
    return typeof keys === 'string' && keys.startsWith(own)
      ? encode(native) + keys.slice(own.length)
      : keys;
  };
  vim.api.nvim_buf_set_keymap(0, 'n', lhs, '', {
    callback: native !== '' && keymap.noremap === 0 ? unlooped : original,
    desc: keymap.desc,
    expr: keymap.expr === 1,
    noremap: keymap.noremap === 1,
    nowait: keymap.nowait === 1,
    replace_keycodes: keymap.replace_keycodes === 1 ? true : undefined,
    silent: keymap.silent === 1,
  });
  return 0;
}
