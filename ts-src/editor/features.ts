/** What this editor can do. plugin.ts makes its own tests, so that start-up need not load this. */
import { exists, has, v } from '../host/vim';

export const NEOVIM: boolean = has('nvim');
export const SUPPORTED: boolean = v.version >= 800 && (!NEOVIM || has('nvim-0.7'));
export const VIM9: boolean = v.version >= 900 && has('vim9script') && !NEOVIM;

/** Whether the editor tells of changes. Vim's listeners missed some before 8.2. */
export const LISTENERS: boolean = NEOVIM || (v.version >= 802 && exists('*listener_add'));
export const TIMERS: boolean = has('timers');
export const TEXT_PROPERTIES: boolean = v.version >= 802 && has('textprop');
export const MAPSET: boolean = exists('*mapset') && (NEOVIM || v.version >= 900);
export const REGISTER_INFO: boolean = exists('*getreginfo');
export const VIM_JOBS: boolean = !NEOVIM && has('job');
/** Whether readblob() can read a part of a file. */
export const PARTIAL_READS: boolean = has('patch-9.0.0810');

/** Whether mode() shows that Insert mode will resume after CTRL-O. */
export const SHOWS_CTRL_O: boolean = NEOVIM || has('patch-8.1.0225');

export const IGNORE_KEY: boolean = NEOVIM || has('patch-8.0.0697');
export const SAFE_STATE: boolean = exists('##SafeState');
export const MODE_CHANGED: boolean = exists('##ModeChanged');

export function hasEvent(event: string): boolean {
  return exists(`##${event}`);
}
