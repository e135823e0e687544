" Generated from ts-src/editor/keys/mappings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Maps the keys of g:tagalong_mappings. Each is an expression mapping that notes the tag and gives
" way to what the key did before, so counts, registers and CTRL-O need no care.

" Keys as `:map` takes them.
function! tagalong#editor#keys#mappings#Notation(text) abort
  return substitute(substitute(a:text, '\%#=1\C\v\|', '<Bar>', 'g'), '\%#=1\C\v ', '<Space>', 'g')
endfunction

" `:map` reads its arguments by 'cpoptions'. Returns the value to put back.
function! tagalong#editor#keys#mappings#ResetCpoptions() abort
  let saved = &cpoptions
  " Setting it redraws the screen, so it is left alone where that will do.
  if saved =~# '\%#=1\C\v[<k]|^[^B]*$'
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
  return stridx(get(a:mapping, 'rhs', v:null) isnot v:null ? a:mapping.rhs : '', 'tagalong#TriggerKey(') >= 0
endfunction

" `:mkview` may save this mapping and load it under other settings, so it spells out its own keys.
function! s:CoverKey(lhs, native) abort
  let earlier = tagalong#editor#keys#earlier_mappings#SaveMapping({'mode': 'n', 'lhs': a:lhs})
  let nowait = !empty(earlier isnot v:null ? get(earlier, 'nowait', v:null) : v:null) ? '<nowait>' : ''
  execute 'nmap <buffer><expr>' . nowait . ' ' . a:lhs . ' tagalong#TriggerKey(' . tagalong#editor#keys#keys#Quoted(a:lhs) . ', ' . tagalong#editor#keys#keys#Quoted(a:native) . ')'
  return {
        \   'lhs': a:lhs,
        \   'covered': !empty(earlier isnot v:null ? earlier.buffer : v:null) && !s:IsOurs(earlier) ? earlier : v:null,
        \ }
endfunction

function! tagalong#editor#keys#mappings#MapKeys() abort
  let mapped = []
  let b:tagalong_keys = mapped
  let seen = {}
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    for entry in tagalong#editor#settings#MappingEntries()
      for item in type(entry) == v:t_string ? [[entry, entry]] : items(entry)
        let native = get(item, 0, v:null)
        let lhs = get(item, 1, v:null)
        if !has_key(seen, lhs)
          call add(mapped, s:CoverKey(tagalong#editor#keys#mappings#Notation(lhs), tagalong#editor#keys#mappings#Notation(native)))
        endif
        let seen[lhs] = v:true
      endfor
    endfor
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

function! s:Unmap(lhs) abort
  if !empty(get(maparg(a:lhs, 'n', 0, 1), 'buffer', v:null))
    execute 'nunmap <buffer> ' . a:lhs
  endif
endfunction

function! tagalong#editor#keys#mappings#UnmapKeys(unmapCommands) abort
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    for command in a:unmapCommands
      execute 'silent! ' . command
    endfor
    call s:Unmap(g:tagalong#editor#keys#keys#NATIVE_PLUG)
    call s:Unmap(g:tagalong#editor#keys#keys#EARLIER_PLUG)
    for key in tagalong#editor#keys#keys#MappedKeys()
      " A mapping that was made over ours stays.
      if !s:IsOurs(maparg(key.lhs, 'n', 0, 1))
        continue
      endif
      call s:Unmap(key.lhs)
      if get(key, 'covered', v:null) isnot v:null
        call tagalong#editor#keys#earlier_mappings#RestoreMapping({'mode': 'n', 'lhs': key.lhs}, key.covered)
      endif
    endfor
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

" What the key did before.
function! s:EarlierMapping(lhs) abort
  let found = v:null
  for key in tagalong#editor#keys#keys#MappedKeys()
    if key.lhs ==# a:lhs
      let found = key
      break
    endif
  endfor
  let found2 = found isnot v:null ? get(found, 'covered', v:null) : v:null
  return found2 isnot v:null ? found2 : tagalong#editor#keys#earlier_mappings#SaveHiddenMapping({'mode': 'n', 'lhs': a:lhs})
endfunction

function! tagalong#editor#keys#mappings#KeysToRun(lhs, native) abort
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    let keys = &langmap ==# '' ? a:native : tagalong#editor#keys#mappings#Notation(tagalong#editor#langmap#Unlangmapped(a:native))
    execute 'nnoremap <buffer> ' . g:tagalong#editor#keys#keys#NATIVE_PLUG . ' ' . keys
    " A dictionary entry asks for the native key.
    let earlier = a:lhs ==# a:native ? s:EarlierMapping(a:lhs) : v:null
    if earlier is v:null
      return eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"')
    endif
    call tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, {'mode': 'n', 'lhs': a:lhs})
    return eval('"' . escape(g:tagalong#editor#keys#keys#EARLIER_PLUG, '"\<') . '"')
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError(error)
    return eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"')
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

" A file from `:mkview` can hold mappings that call TriggerKey() with a number, as version 1.0 made
" them. It then also holds a `<Plug>` mapping for each number, and this gives its name.
function! tagalong#editor#keys#mappings#KeysOfOldView(index) abort
  return eval('"' . escape('<Plug><F37>' . repeat('<F35>', a:index) . '<F36>', '"\<') . '"')
endfunction

let &cpoptions = s:cpoptions
