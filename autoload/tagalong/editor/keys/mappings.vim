" Generated from ts-src/editor/keys/mappings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Maps the keys of g:tagalong_mappings. Each is an expression mapping that notes the tag and gives
" way to what the key did before, so counts, registers and CTRL-O need no care.

" Keys as `:map` takes them.
function! tagalong#editor#keys#mappings#Notation(text) abort
  return substitute(substitute(a:text, '|', '<Bar>', 'g'), ' ', '<Space>', 'g')
endfunction

" `:map` reads its arguments by 'cpoptions'. Returns the value to put back.
function! tagalong#editor#keys#mappings#ResetCpoptions() abort
  let saved = &cpoptions
  " Setting it redraws the screen, so it is left alone where that will do.
  if match(saved, '\%#=1\C\v[<k]|^[^B]*$') >= 0
    noautocmd set cpoptions&vim
  endif
  return saved
endfunction

function! tagalong#editor#keys#mappings#RestoreCpoptions(saved) abort
  if &cpoptions !=# a:saved
    noautocmd let &cpoptions = a:saved
  endif
endfunction

function! s:IsOurs(mapping) abort
  return stridx(get(a:mapping, 'rhs', ''), 'tagalong#TriggerKey(') >= 0
endfunction

function! s:MapKey(key, earlier) abort
  let nowait = get(a:earlier, 'nowait', 0) ? '<nowait>' : ''
  execute 'nmap <buffer><expr>' . nowait . ' ' . a:key.lhs . ' tagalong#TriggerKey(' . a:key.index . ')'
endfunction

function! s:AddKey(mapped, native, lhs) abort
  let earlier = tagalong#editor#keys#earlier_mappings#SaveMapping(tagalong#editor#keys#mappings#Notation(a:lhs))
  let covers = get(earlier, 'buffer', 0) && !s:IsOurs(earlier)
  let key = {
        \   'index': len(a:mapped),
        \   'lhs': tagalong#editor#keys#mappings#Notation(a:lhs),
        \   'native': tagalong#editor#keys#mappings#Notation(a:native),
        \   'forwards': a:native ==# a:lhs,
        \   'covered': covers ? earlier : {},
        \ }
  execute 'nnoremap <buffer> ' . tagalong#editor#keys#keys#NativePlug(key.index) . ' ' . key.native
  call s:MapKey(key, earlier)
  call add(a:mapped, key)
endfunction

function! tagalong#editor#keys#mappings#MapKeys() abort
  let mapped = []
  let b:tagalong_keys = mapped
  let seen = []
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    for entry in tagalong#editor#settings#MappingEntries()
      let single = type(entry) == v:t_string
      for native in single ? [entry] : keys(entry)
        let lhs = single ? native : get(entry, native, '')
        if index(seen, lhs) < 0
          call s:AddKey(mapped, native, lhs)
        endif
        call add(seen, lhs)
      endfor
    endfor
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

function! s:Unmap(lhs) abort
  if get(maparg(a:lhs, 'n', 0, 1), 'buffer', 0)
    execute 'nunmap <buffer> ' . a:lhs
  endif
endfunction

function! tagalong#editor#keys#mappings#UnmapKeys(unmapCommands) abort
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    for command in a:unmapCommands
      execute 'silent! ' . command
    endfor
    for key in tagalong#editor#keys#keys#MappedKeys()
      call s:Unmap(tagalong#editor#keys#keys#NativePlug(key.index))
      call s:Unmap(tagalong#editor#keys#keys#EarlierPlug(key.index))
      " A mapping that was made over ours stays.
      if !s:IsOurs(maparg(key.lhs, 'n', 0, 1))
        continue
      endif
      call s:Unmap(key.lhs)
      if !empty(key.covered)
        call tagalong#editor#keys#earlier_mappings#RestoreMapping(key.lhs, key.covered)
      endif
    endfor
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

" Looked up at each press, since it may be newer than ours. Only ours hides it from maparg().
function! s:GlobalMapping(key) abort
  call s:Unmap(a:key.lhs)
  let earlier = tagalong#editor#keys#earlier_mappings#SaveMapping(a:key.lhs)
  call s:MapKey(a:key, earlier)
  return earlier
endfunction

function! s:PlugFor(index) abort
  if a:index >= len(tagalong#editor#keys#keys#MappedKeys())
    return tagalong#editor#keys#keys#NativePlug(a:index)
  endif
  let key = tagalong#editor#keys#keys#MappedKeys()[a:index]
  if !key.forwards
    return tagalong#editor#keys#keys#NativePlug(a:index)
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    let earlier = empty(key.covered) ? s:GlobalMapping(key) : key.covered
    if empty(earlier)
      return tagalong#editor#keys#keys#NativePlug(a:index)
    endif
    call tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, key)
    return tagalong#editor#keys#keys#EarlierPlug(a:index)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
    return tagalong#editor#keys#keys#NativePlug(a:index)
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

function! tagalong#editor#keys#mappings#KeysToRun(index) abort
  for key in &langmap ==# '' ? [] : (a:index + 1) > 0 ? tagalong#editor#keys#keys#MappedKeys()[a:index : a:index + 1 - 1] : []
    execute 'nnoremap <buffer> ' . tagalong#editor#keys#keys#NativePlug(a:index) . ' ' . tagalong#editor#keys#mappings#Notation(tagalong#editor#langmap#Unlangmapped(key.native))
  endfor
  return eval('"' . escape(s:PlugFor(a:index), '"\<') . '"')
endfunction

let &cpoptions = s:cpoptions
