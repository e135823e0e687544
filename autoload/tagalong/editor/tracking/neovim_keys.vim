" Generated from ts-src/editor/tracking/neovim-keys.ts by `npm run build`. Do not edit.

" Neovim tells of each key, where Vim does not.

let s:heardKeys = []

" Has Neovim call a function before it acts on a key, whether typed or from a mapping.
function! tagalong#editor#tracking#neovim_keys#HearKey(key, handler) abort
  if index(s:heardKeys, a:key) >= 0
    return
  endif
  call add(s:heardKeys, a:key)
  call tagalong#editor#engine#RunLua('bridge', 'hearKey', [a:key, a:handler])
endfunction
