" Generated from ts-src/emmet/editor/leader.ts by `npm run build`. Do not edit.

" Gives Emmet's keys, under g:tagalong_leader_key, to the buffers that are to have them.

let s:USUAL_FILETYPES = split('css scss less sass stylus haml pug jade slim xsl', '\%#=1\C\V ', 1)

" Given raw, a tab, a line feed or a return would end the keys, and CTRL-V quote the next.
function! s:WithNamedControls(keys) abort
  let named = a:keys
  for code in [9, 13, 22]
    let named = substitute(named, '\%d' . code, '<Char-' . code . '>', 'g')
  endfor
  return substitute(named, "\n", '<NL>', 'g')
endfunction

function! s:LeaderKey() abort
  let leader = get(g:, 'tagalong_leader_key', '')
  if type(leader) == v:t_string
    return s:WithNamedControls(tagalong#editor#keys#mappings#Notation(leader))
  endif
  call tagalong#editor#settings#Reject('g:tagalong_leader_key', "keys, such as '<C-y>'")
  return ''
endfunction

" Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone.
function! s:MapKeys() abort
  let leader = s:LeaderKey()
  let unmaps = []
  if leader ==# ''
    return unmaps
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for each in tagalong#emmet#editor#keys#PlugBindings(tagalong#emmet#editor#syntaxes#IsTagless(split(&filetype, '\%#=1\C\V.', 1)))
    execute each.mode . 'noremap <buffer><silent> ' . each.lhs . ' ' . each.rhs
    call add(unmaps, each.mode . 'unmap <buffer> ' . each.lhs)
  endfor
  for each in tagalong#emmet#editor#keys#KeyBindings(leader)
    if get(maparg(each.lhs, each.mode, 0, 1), 'buffer', 0)
      continue
    endif
    execute each.mode . 'map <buffer> ' . each.lhs . ' ' . each.rhs
    call add(unmaps, each.mode . 'unmap <buffer> ' . each.lhs)
  endfor
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  return unmaps
endfunction

function! s:DropOwnKeys() abort
  if !has_key(b:, 'tagalong_leader')
    return
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for command in b:tagalong_leader.unmaps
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
  let value = b:
  let b:tagalong_leader = {'unmaps': s:MapKeys(), 'automatic': a:automatic ? v:true : v:false}
endfunction

" For a buffer that is being turned on, which removes the keys when it is turned off.
function! tagalong#emmet#editor#leader#MapForRenaming() abort
  call s:DropOwnKeys()
  return s:MapKeys()
endfunction

function! tagalong#emmet#editor#leader#MapOnRequest() abort
  if s:LeaderKey() ==# ''
    call tagalong#editor#messages#Warn("set g:tagalong_leader_key first, to keys such as '<C-y>'")
  else
    call s:MapOwnKeys(0)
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
  let requested = has_key(b:, 'tagalong_leader') && !b:tagalong_leader.automatic
  if requested || s:IsListed(&filetype)
    call s:MapOwnKeys(!requested)
  else
    call s:DropOwnKeys()
  endif
endfunction
