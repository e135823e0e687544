" Generated from ts-src/editor/keys/earlier-mappings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The user may have mapped `c` before we did. This saves such an earlier mapping, runs it from
" ours, and puts it back when the plugin is turned off.

function! s:RequestFor(given) abort
  let mode = a:given.mode
  let lhs = a:given.lhs
  return {'slot': bufnr('%') . ' ' . mode . ' ' . lhs, 'mode': mode, 'lhs': lhs}
endfunction

function! tagalong#editor#keys#earlier_mappings#SaveMapping(key) abort
  let mapping = maparg(a:key.lhs, a:key.mode, 0, 1)
  if has_key(mapping, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#RememberKeymap', s:RequestFor(a:key))
  endif
  return empty(mapping) ? v:null : mapping
endfunction

function! s:DefineByCommand(given, mapping) abort
  let mode = a:given.mode
  let lhs = a:given.lhs
  let flags = []
  for flag in ['expr', 'nowait', 'script', 'silent']
    if !empty(get(a:mapping, flag, v:null))
      call add(flags, flag)
    endif
  endfor
  let value = substitute(substitute(a:mapping.rhs, '\%#=1\C\v\|', '<Bar>', 'g'), '\%#=1\C\v^ ', '<Space>', '')
  let rhs = value !=# '' ? value : '<Nop>'
  execute mode . (a:mapping.noremap ? 'noremap' : 'map') . ' <' . join(['buffer'] + flags, '><') . '> ' . lhs . ' ' . rhs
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

function! tagalong#editor#keys#earlier_mappings#RestoreMapping(key, mapping) abort
  if has_key(a:mapping, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#DefineKeymap', s:RequestFor(a:key))
  elseif s:SuitsMapset(a:mapping)
    call mapset(a:key.mode, 0, s:WithScriptNumber(a:mapping))
  else
    call s:DefineByCommand(a:key, s:WithScriptNumber(a:mapping))
  endif
endfunction

" The global mapping of a key, which our buffer mapping hides from maparg(). It is looked up at
" each press, since the user may have made it after ours.
function! tagalong#editor#keys#earlier_mappings#SaveHiddenMapping(key) abort
  let mode = a:key.mode
  let lhs = a:key.lhs
  let isListedTwice = execute(mode . 'map ' . lhs) =~# "\\%#=1\\C\\v\n...([^ ]+) .*\n...\\1 "
  if !isListedTwice
    return v:null
  endif
  " Neovim 0.7 goes on reading a running mapping after it has been removed.
  if g:tagalong#editor#features#NEOVIM
    return tagalong#editor#engine#RunLua('neovim#bridge#RememberGlobalKeymap', s:RequestFor(a:key))
  endif
  let own = maparg(lhs, mode, 0, 1)
  execute mode . 'unmap <buffer> ' . lhs
  let hidden = tagalong#editor#keys#earlier_mappings#SaveMapping(a:key)
  " After mapset(), Vim 9.0 would drop the result of the mapping that is running.
  call s:DefineByCommand(a:key, own)
  return hidden
endfunction

" In `nmap c cw`, Vim does not remap the leading `c`. In our copy under another key it would, and
" so come back to us for ever. This swaps that `c` for the unmapped key.
function! tagalong#editor#keys#earlier_mappings#Unloop(lhs, result) abort
  let own = eval('"' . escape(a:lhs, '"\<') . '"')
  let keys = '' . a:result
  return stridx(keys, own) == 0 ? eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"') . strpart(keys, strlen(own)) : keys
endfunction

" Makes `EARLIER_PLUG` do what `earlier`, a mapping of the key, did.
function! tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, key) abort
  let mode = a:key.mode
  let lhs = a:key.lhs
  if has_key(a:earlier, 'callback')
    call tagalong#editor#engine#RunLua('neovim#bridge#DefineKeymap', extend(copy(s:RequestFor(a:key)), {
          \   'lhs': g:tagalong#editor#keys#keys#EARLIER_PLUG,
          \   'native': g:tagalong#editor#keys#keys#NATIVE_PLUG,
          \ }))
    return
  endif
  let copy = s:WithScriptNumber(a:earlier)
  if !copy.noremap && copy.expr
    let copy.rhs = 'tagalong#editor#keys#earlier_mappings#Unloop(' . tagalong#editor#keys#keys#Quoted(lhs) . ', ' . copy.rhs . ')'
  elseif !copy.noremap && stridx(copy.rhs, lhs) == 0
    let copy.rhs = g:tagalong#editor#keys#keys#NATIVE_PLUG . strpart(copy.rhs, strlen(lhs))
  endif
  if !s:SuitsMapset(copy)
    call s:DefineByCommand({'mode': mode, 'lhs': g:tagalong#editor#keys#keys#EARLIER_PLUG}, copy)
    return
  endif
  " Unlike a command, mapset() keeps the script that the mapping runs in.
  if has_key(copy, 'lhsrawalt')
    call remove(copy, 'lhsrawalt')
  endif
  call mapset(mode, 0, extend(copy(copy), {
        \   'lhs': g:tagalong#editor#keys#keys#EARLIER_PLUG,
        \   'lhsraw': eval('"' . escape(g:tagalong#editor#keys#keys#EARLIER_PLUG, '"\<') . '"'),
        \   'buffer': 1,
        \ }))
endfunction

let &cpoptions = s:cpoptions
