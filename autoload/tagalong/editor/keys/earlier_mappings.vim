" Generated from ts-src/editor/keys/earlier-mappings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Copies a mapping of any sort to other keys, or back to its own.

function! s:SlotOf(lhs) abort
  return bufnr('%') . ' ' . a:lhs
endfunction

function! tagalong#editor#keys#earlier_mappings#SaveMapping(lhs) abort
  let mapping = maparg(a:lhs, 'n', 0, 1)
  if has_key(mapping, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#RememberKeymap', {'slot': s:SlotOf(a:lhs), 'lhs': a:lhs})
  endif
  return empty(mapping) ? v:null : mapping
endfunction

" For Neovim, which can look past the buffer's own mapping.
function! tagalong#editor#keys#earlier_mappings#SaveGlobalMapping(lhs) abort
  return tagalong#editor#engine#RunLua('neovim#bridge#RememberGlobalKeymap', {'slot': s:SlotOf(a:lhs), 'lhs': a:lhs})
endfunction

function! s:DefineByCommand(lhs, mapping) abort
  let flags = []
  for flag in ['expr', 'nowait', 'script', 'silent']
    if !empty(get(a:mapping, flag, v:null))
      call add(flags, flag)
    endif
  endfor
  let value = substitute(substitute(a:mapping.rhs, '\%#=1\C\v\|', '<Bar>', 'g'), '\%#=1\C\v^ ', '<Space>', '')
  let rhs = value !=# '' ? value : '<Nop>'
  execute (a:mapping.noremap ? 'nnoremap' : 'nmap') . ' <' . join(['buffer'] + flags, '><') . '> ' . a:lhs . ' ' . rhs
endfunction

" The mapset() of Vim 9.0 would type `<Nop>` out.
function! s:SuitsMapset(mapping) abort
  return g:tagalong#editor#features#MAPSET && a:mapping.rhs !~# '\%#=1\c\v^\<Nop\>$'
endfunction

" `<SID>` would otherwise come to mean this script.
function! s:WithScriptNumber(mapping) abort
  return extend(copy(a:mapping), {
        \   'rhs': substitute(a:mapping.rhs, '\%#=1\c\v\<SID\>', '<SNR>' . escape('' . a:mapping.sid, '\&') . '_', 'g'),
        \ })
endfunction

function! tagalong#editor#keys#earlier_mappings#RestoreMapping(lhs, mapping) abort
  if has_key(a:mapping, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#DefineKeymap', {'slot': s:SlotOf(a:lhs), 'lhs': a:lhs})
  elseif s:SuitsMapset(a:mapping)
    call mapset('n', 0, s:WithScriptNumber(a:mapping))
  else
    call s:DefineByCommand(a:lhs, s:WithScriptNumber(a:mapping))
  endif
endfunction

" Vim does not remap a mapping's own key at the start of its result. A copy must do the same.
function! tagalong#editor#keys#earlier_mappings#Unloop(lhs, result) abort
  let own = eval('"' . escape(a:lhs, '"\<') . '"')
  let keys = '' . a:result
  return stridx(keys, own) == 0 ? eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"') . strpart(keys, strlen(own)) : keys
endfunction

" Makes `EARLIER_PLUG` do what `earlier`, a mapping of `lhs`, did.
function! tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, lhs) abort
  if has_key(a:earlier, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#DefineKeymap', {
          \   'slot': s:SlotOf(a:lhs),
          \   'lhs': g:tagalong#editor#keys#keys#EARLIER_PLUG,
          \   'native': g:tagalong#editor#keys#keys#NATIVE_PLUG,
          \ })
    return
  endif
  let copy = s:WithScriptNumber(a:earlier)
  if !copy.noremap && copy.expr
    let copy.rhs = 'tagalong#editor#keys#earlier_mappings#Unloop(' . tagalong#editor#keys#keys#Quoted(a:lhs) . ', ' . copy.rhs . ')'
  elseif !copy.noremap && stridx(copy.rhs, a:lhs) == 0
    let copy.rhs = g:tagalong#editor#keys#keys#NATIVE_PLUG . strpart(copy.rhs, strlen(a:lhs))
  endif
  if !s:SuitsMapset(copy)
    call s:DefineByCommand(g:tagalong#editor#keys#keys#EARLIER_PLUG, copy)
    return
  endif
  " Unlike a command, mapset() keeps the script that the mapping runs in.
  if has_key(copy, 'lhsrawalt')
    call remove(copy, 'lhsrawalt')
  endif
  call mapset('n', 0, extend(copy(copy), {
        \   'lhs': g:tagalong#editor#keys#keys#EARLIER_PLUG,
        \   'lhsraw': eval('"' . escape(g:tagalong#editor#keys#keys#EARLIER_PLUG, '"\<') . '"'),
        \   'buffer': 1,
        \ }))
endfunction

let &cpoptions = s:cpoptions
