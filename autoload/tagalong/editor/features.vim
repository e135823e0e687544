" Generated from ts-src/editor/features.ts by `npm run build`. Do not edit.

" What this editor can do. plugin.ts makes its own tests, so that start-up need not load this.

let g:tagalong#editor#features#NEOVIM = has('nvim')
let g:tagalong#editor#features#SUPPORTED = v:version >= 800 && (!g:tagalong#editor#features#NEOVIM || has('nvim-0.7'))
let g:tagalong#editor#features#VIM9 = v:version >= 900 && has('vim9script') && !g:tagalong#editor#features#NEOVIM

" Whether the editor tells of changes. Vim's listeners missed some before 8.2.
let g:tagalong#editor#features#LISTENERS = g:tagalong#editor#features#NEOVIM || v:version >= 802 && exists('*listener_add')
let g:tagalong#editor#features#TIMERS = has('timers')
let g:tagalong#editor#features#TEXT_PROPERTIES = v:version >= 802 && has('textprop')
let g:tagalong#editor#features#MAPSET = exists('*mapset') && (g:tagalong#editor#features#NEOVIM || v:version >= 900)
let g:tagalong#editor#features#REGISTER_INFO = exists('*getreginfo')
let g:tagalong#editor#features#VIM_JOBS = !g:tagalong#editor#features#NEOVIM && has('job')
" Whether readblob() can read a part of a file.
let g:tagalong#editor#features#PARTIAL_READS = has('patch-9.0.0810')

" Whether mode() shows that Insert mode will resume after CTRL-O.
let g:tagalong#editor#features#SHOWS_CTRL_O = g:tagalong#editor#features#NEOVIM || has('patch-8.1.0225')

let g:tagalong#editor#features#IGNORE_KEY = g:tagalong#editor#features#NEOVIM || has('patch-8.0.0697')
let g:tagalong#editor#features#SAFE_STATE = exists('##SafeState')
let g:tagalong#editor#features#MODE_CHANGED = exists('##ModeChanged')

function! tagalong#editor#features#HasEvent(event) abort
  return exists('##' . a:event)
endfunction
