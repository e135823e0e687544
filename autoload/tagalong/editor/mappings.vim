" Generated from ts-src/editor/mappings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Maps the keys of g:tagalong_mappings. Each is an expression mapping that notes the tag and gives
" way to what the key did before, so counts, registers and CTRL-O need no care.

function! tagalong#editor#mappings#NativePlug(index) abort
  return '<Plug>(tagalong-native-' . a:index . ')'
endfunction

function! tagalong#editor#mappings#EarlierPlug(index) abort
  return '<Plug>(tagalong-earlier-' . a:index . ')'
endfunction

" Keys as `:map` takes them.
function! tagalong#editor#mappings#Notation(text) abort
  return substitute(substitute(a:text, '|', '<Bar>', 'g'), ' ', '<Space>', 'g')
endfunction

" `:map` reads its arguments by 'cpoptions'. Returns the value to put back.
function! tagalong#editor#mappings#ResetCpoptions() abort
  let saved = &cpoptions
  noautocmd set cpoptions&vim
  return saved
endfunction

function! s:IsOurs(mapping) abort
  return stridx(get(a:mapping, 'rhs', ''), 'tagalong#TriggerKey(') >= 0
endfunction

function! s:MapKey(key, earlier) abort
  let nowait = get(a:earlier, 'nowait', 0) ? '<nowait>' : ''
  execute 'nmap <buffer><expr>' . nowait . ' ' . a:key.lhs . ' tagalong#TriggerKey(' . a:key.index . ')'
endfunction

function! s:AddKey(mapped, native, lhs) abort
  let earlier = tagalong#editor#earlier_mappings#SaveMapping(tagalong#editor#mappings#Notation(a:lhs))
  let covers = get(earlier, 'buffer', 0) && !s:IsOurs(earlier)
  let key = {
        \   'index': len(a:mapped),
        \   'lhs': tagalong#editor#mappings#Notation(a:lhs),
        \   'forwards': a:native ==# a:lhs,
        \   'covered': covers ? earlier : {},
        \ }
  execute 'nnoremap <buffer> ' . tagalong#editor#mappings#NativePlug(key.index) . ' ' . tagalong#editor#mappings#Notation(a:native)
  call s:MapKey(key, earlier)
  call add(a:mapped, key)
endfunction

function! tagalong#editor#mappings#MapKeys() abort
  let mapped = []
  let seen = []
  let cpoptions_ = tagalong#editor#mappings#ResetCpoptions()
  try
    for entry in tagalong#editor#settings#MappingEntries()
      let single = type(entry) == v:t_string
      for native in single ? [entry] : keys(entry)
        let lhs = single ? native : get(entry, native, '')
        if !(index(seen, lhs) >= 0)
          call s:AddKey(mapped, native, lhs)
        endif
        call add(seen, lhs)
      endfor
    endfor
  finally
    noautocmd let &cpoptions = cpoptions_
  endtry
  return mapped
endfunction

function! s:Unmap(lhs) abort
  if get(maparg(a:lhs, 'n', 0, 1), 'buffer', 0)
    execute 'nunmap <buffer> ' . a:lhs
  endif
endfunction

function! tagalong#editor#mappings#UnmapKeys(mapped, unmapCommands) abort
  let cpoptions_ = tagalong#editor#mappings#ResetCpoptions()
  try
    for command in a:unmapCommands
      execute 'silent! ' . command
    endfor
    for key in a:mapped
      call s:Unmap(tagalong#editor#mappings#NativePlug(key.index))
      call s:Unmap(tagalong#editor#mappings#EarlierPlug(key.index))
      " A mapping that was made over ours stays.
      if !s:IsOurs(maparg(key.lhs, 'n', 0, 1))
        continue
      endif
      call s:Unmap(key.lhs)
      if !empty(key.covered)
        call tagalong#editor#earlier_mappings#RestoreMapping(key.lhs, key.covered)
      endif
    endfor
  finally
    noautocmd let &cpoptions = cpoptions_
  endtry
endfunction

" Looked up at each press, since it may be newer than ours. Only ours hides it from maparg().
function! s:GlobalMapping(key) abort
  call s:Unmap(a:key.lhs)
  let earlier = tagalong#editor#earlier_mappings#SaveMapping(a:key.lhs)
  call s:MapKey(a:key, earlier)
  return earlier
endfunction

function! s:PlugFor(index) abort
  if !tagalong#editor#state#HasState() || a:index >= len(tagalong#editor#state#BufferState().keys)
    return tagalong#editor#mappings#NativePlug(a:index)
  endif
  let key = tagalong#editor#state#BufferState().keys[a:index]
  if !key.forwards
    return tagalong#editor#mappings#NativePlug(a:index)
  endif
  let cpoptions_ = tagalong#editor#mappings#ResetCpoptions()
  try
    let earlier = empty(key.covered) ? s:GlobalMapping(key) : key.covered
    if empty(earlier)
      return tagalong#editor#mappings#NativePlug(a:index)
    endif
    call tagalong#editor#earlier_mappings#ForwardTo(earlier, key)
    return tagalong#editor#mappings#EarlierPlug(a:index)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
    return tagalong#editor#mappings#NativePlug(a:index)
  finally
    noautocmd let &cpoptions = cpoptions_
  endtry
endfunction

function! tagalong#editor#mappings#KeysToRun(index) abort
  return eval('"' . escape(s:PlugFor(a:index), '"\<') . '"')
endfunction

let &cpoptions = s:cpoptions
