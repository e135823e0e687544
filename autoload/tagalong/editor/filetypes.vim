" Generated from ts-src/editor/filetypes.ts by `npm run build`. Do not edit.

" Turns the plugin on in buffers of the listed filetypes, and in files with a known name such as
" `page.twig`.

function! tagalong#editor#filetypes#Combination(filetype) abort
  return join(uniq(sort(split(a:filetype, '\%#=1\C\V.', 1))), '.')
endfunction

function! tagalong#editor#filetypes#IsExcluded(filetype) abort
  for excluded in tagalong#editor#settings#ExcludedFiletypes()
    if tagalong#editor#filetypes#Combination(excluded) ==# tagalong#editor#filetypes#Combination(a:filetype)
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#editor#filetypes#IsEnabled(filetype) abort
  let enabled = tagalong#editor#settings#EnabledFiletypes()
  let listed = 0
  for part in split(a:filetype, '\%#=1\C\V.', 1)
    if index(enabled, part) >= 0
      let listed = 1
      break
    endif
  endfor
  return (listed || tagalong#editor#settings#LanguageByName() isnot v:null) && !tagalong#editor#filetypes#IsExcluded(a:filetype)
endfunction

function! tagalong#editor#filetypes#OnFileType() abort
  if tagalong#editor#filetypes#IsEnabled(&filetype)
    call tagalong#editor#buffer#TurnOn(1)
  elseif has_key(b:, 'tagalong_initialized')
    call tagalong#editor#buffer#TurnOffIfAutomatic()
  endif
endfunction

function! tagalong#editor#filetypes#AdoptBuffer() abort
  if exists('#tagalong#BufEnter#<buffer>')
    autocmd! tagalong BufEnter <buffer>
  endif
  call tagalong#editor#filetypes#OnFileType()
endfunction

" After `:packadd`, open buffers have had their FileType event. Each is checked when it is next
" entered.
function! tagalong#editor#filetypes#AdoptOpenBuffers() abort
  let buffer = 1
  while buffer <= bufnr('$')
    if bufloaded(buffer)
      execute 'autocmd tagalong BufEnter <buffer=' . buffer . '> call tagalong#editor#filetypes#AdoptBuffer()'
    endif
    let buffer += 1
  endwhile
  call tagalong#editor#filetypes#AdoptBuffer()
endfunction
