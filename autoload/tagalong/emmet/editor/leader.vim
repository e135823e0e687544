" Generated from ts-src/emmet/editor/leader.ts by `npm run build`. Do not edit.

" Gives Emmet's keys, under g:tagalong_leader_key, to the buffers that are to have them.

let s:USUAL_FILETYPES = split('css scss less sass stylus haml pug jade slim xsl', '\%#=1\C\V ', 1)

" Given raw, a tab, a line feed or a return would end the keys, and CTRL-V quote the next.
function! s:WithNamedControls(keys) abort
  let named = substitute(a:keys, "\\%#=1\\C\\v\n", '<NL>', 'g')
  for code in [9, 13, 22]
    let named = substitute(named, '\%#=1\C\V' . escape(printf('%c', code), '\'), '<Char-' . escape('' . code, '\&') . '>', 'g')
  endfor
  return named
endfunction

function! s:LeaderKey() abort
  let leader = get(g:, 'tagalong_leader_key', '')
  if type(leader) == v:t_string
    let value = s:WithNamedControls(tagalong#editor#keys#mappings#Notation(leader))
    return value !=# '' ? value : v:null
  endif
  call tagalong#editor#settings#Reject('g:tagalong_leader_key', "keys, such as '<C-y>'")
  return v:null
endfunction

" Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone.
function! s:MapKeys() abort
  let leader = s:LeaderKey()
  if empty(leader)
    return []
  endif
  let unmaps = []
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for item in tagalong#emmet#editor#keys#PlugBindings(tagalong#emmet#editor#syntaxes#IsTagless(split(&filetype, '\%#=1\C\V.', 1)))
    let mode = item.mode
    let lhs = item.lhs
    let rhs = item.rhs
    execute mode . 'noremap <buffer><silent> ' . lhs . ' ' . rhs
    call add(unmaps, mode . 'unmap <buffer> ' . lhs)
  endfor
  for item2 in tagalong#emmet#editor#keys#KeyBindings(leader)
    let mode = item2.mode
    let lhs = item2.lhs
    let rhs = item2.rhs
    if get(maparg(lhs, mode, 0, 1), 'buffer', 0)
      continue
    endif
    execute mode . 'map <buffer> ' . lhs . ' ' . rhs
    call add(unmaps, mode . 'unmap <buffer> ' . lhs)
  endfor
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  return unmaps
endfunction

function! s:OwnKeys() abort
  return get(b:, 'tagalong_leader', v:null)
endfunction

function! s:DropOwnKeys() abort
  let own = s:OwnKeys()
  if own is v:null
    return
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for command in own.unmaps
    execute 'silent! ' . command
  endfor
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  call remove(b:, 'tagalong_leader')
endfunction

function! s:MapOwnKeys(automatic) abort
  call s:DropOwnKeys()
  if a:automatic && has_key(b:, 'tagalong_initialized')
    return
  endif
  let b:tagalong_leader = {'unmaps': s:MapKeys(), 'automatic': a:automatic ? v:true : v:false}
endfunction

" For a buffer that is being turned on, which removes the keys when it is turned off.
function! tagalong#emmet#editor#leader#MapForRenaming() abort
  call s:DropOwnKeys()
  return s:MapKeys()
endfunction

function! tagalong#emmet#editor#leader#MapOnRequest() abort
  if !empty(s:LeaderKey())
    call s:MapOwnKeys(0)
  else
    call tagalong#editor#messages#Warn("set g:tagalong_leader_key first, to keys such as '<C-y>'")
  endif
endfunction

function! s:IsListed(filetype) abort
  let given = get(g:, 'tagalong_leader_filetypes', s:USUAL_FILETYPES)
  let valid = type(given) == v:t_list && tagalong#editor#settings#AreStrings(given)
  if !valid
    call tagalong#editor#settings#Reject('g:tagalong_leader_filetypes', 'a list of strings')
  endif
  let filetypes = valid ? given : s:USUAL_FILETYPES
  for part in split(a:filetype, '\%#=1\C\V.', 1) + ['*']
    if index(filetypes, part) >= 0
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#emmet#editor#leader#MapForFiletype() abort
  let found = s:OwnKeys()
  let flag = found isnot v:null ? found.automatic : v:null
  let requested = (flag isnot v:null ? (flag ? v:true : v:false) : v:null) is# v:false
  if requested || s:IsListed(&filetype)
    call s:MapOwnKeys(!requested)
  else
    call s:DropOwnKeys()
  endif
endfunction
