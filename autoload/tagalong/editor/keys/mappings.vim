" Generated from ts-src/editor/keys/mappings.ts by `npm run build`. Do not edit.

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
  return stridx(get(a:mapping, 'rhs', ''), 'tagalong#TriggerKey(') >= 0
endfunction

" The mapping names its own keys, so that one which a view has saved keeps its meaning.
function! s:MapKey(lhs, native, earlier) abort
  let nowait = get(a:earlier, 'nowait', 0) ? '<nowait>' : ''
  execute 'nmap <buffer><expr>' . nowait . ' ' . a:lhs . ' tagalong#TriggerKey(' . tagalong#editor#keys#keys#Quoted(a:lhs) . ', ' . tagalong#editor#keys#keys#Quoted(a:native) . ')'
endfunction

function! s:CoverKey(lhs, native) abort
  let earlier = tagalong#editor#keys#earlier_mappings#SaveMapping(a:lhs)
  let covers = get(earlier, 'buffer', 0) && !s:IsOurs(earlier)
  call s:MapKey(a:lhs, a:native, earlier)
  return {'lhs': a:lhs, 'covered': covers ? earlier : {}}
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
          call add(mapped, s:CoverKey(tagalong#editor#keys#mappings#Notation(lhs), tagalong#editor#keys#mappings#Notation(native)))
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
    call s:Unmap(g:tagalong#editor#keys#keys#NATIVE_PLUG)
    call s:Unmap(g:tagalong#editor#keys#keys#EARLIER_PLUG)
    for key in tagalong#editor#keys#keys#MappedKeys()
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

" What the key did before. A global mapping may be newer than ours, which hides it from maparg().
function! s:EarlierMapping(lhs) abort
  for key in tagalong#editor#keys#keys#MappedKeys()
    if key.lhs ==# a:lhs && !empty(key.covered)
      return key.covered
    endif
  endfor
  let isListedTwice = execute('nmap ' . a:lhs) =~# "\\%#=1\\C\\v\n...([^ ]+) .*\n...\\1 "
  if !isListedTwice
    return {}
  endif
  " Neovim 0.7 goes on reading a running mapping after it has been removed.
  if g:tagalong#editor#features#NEOVIM
    return tagalong#editor#keys#earlier_mappings#SaveGlobalMapping(a:lhs)
  endif
  call s:Unmap(a:lhs)
  let earlier = tagalong#editor#keys#earlier_mappings#SaveMapping(a:lhs)
  call s:MapKey(a:lhs, a:lhs, earlier)
  return earlier
endfunction

function! tagalong#editor#keys#mappings#KeysToRun(lhs, native) abort
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    let keys = &langmap ==# '' ? a:native : tagalong#editor#keys#mappings#Notation(tagalong#editor#langmap#Unlangmapped(a:native))
    execute 'nnoremap <buffer> ' . g:tagalong#editor#keys#keys#NATIVE_PLUG . ' ' . keys
    " A dictionary entry asks for the native key.
    let earlier = a:lhs ==# a:native ? s:EarlierMapping(a:lhs) : {}
    if empty(earlier)
      return eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"')
    endif
    call tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, a:lhs)
    return eval('"' . escape(g:tagalong#editor#keys#keys#EARLIER_PLUG, '"\<') . '"')
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError(error)
    return eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"')
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

" A view that version 1.0 saved has a number for each key, and a mapping that goes with it.
function! tagalong#editor#keys#mappings#KeysOfOldView(index) abort
  return eval('"' . escape('<Plug><F37>' . repeat('<F35>', a:index) . '<F36>', '"\<') . '"')
endfunction
