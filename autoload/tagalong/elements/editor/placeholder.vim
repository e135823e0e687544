" Generated from ts-src/elements/editor/placeholder.ts by `npm run build`. Do not edit.

" Lets `c` act on an empty element. An operator takes no empty range away from the cursor, so it
" gets one character to delete, and the registers are then put back.

let s:saved = []

function! tagalong#elements#editor#placeholder#RestoreRegisters() abort
  autocmd! tagalong_placeholder
  for register in s:saved
    if register.kind ==# ''
      call setreg(register.name, register.value)
    else
      call setreg(register.name, register.value, register.kind)
    endif
  endfor
  let s:saved = []
endfunction

function! s:SaveRegisters() abort
  let s:saved = []
  for name in ['-', v:register, '"']
    " Older editors cannot set the unnamed register without overwriting register 0.
    if g:tagalong#editor#features#REGISTER_INFO
      call add(s:saved, {'name': name, 'value': getreginfo(name), 'kind': ''})
    elseif name !=# '"'
      call add(s:saved, {'name': name, 'value': getreg(name), 'kind': getregtype(name)})
    endif
  endfor
  augroup tagalong_placeholder
  autocmd! InsertEnter * call tagalong#elements#editor#placeholder#RestoreRegisters()
  augroup END
endfunction

function! tagalong#elements#editor#placeholder#SelectPlaceholder(place) abort
  call s:SaveRegisters()
  call tagalong#elements#editor#text_edits#MakeEdits([{'from': a:place, 'to': a:place, 'lines': [' ']}])
  call tagalong#elements#editor#selection#Select(a:place, {'row': a:place.row, 'column': a:place.column + 1})
endfunction
