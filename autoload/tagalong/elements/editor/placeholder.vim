" Generated from ts-src/elements/editor/placeholder.ts by `npm run build`. Do not edit.

" Lets `c` act on an empty element. An operator takes no empty range away from the cursor, so it
" gets one character to delete, and the registers are then put back.

let s:saved = {'registers': []}

function! tagalong#elements#editor#placeholder#RestoreRegisters() abort
  autocmd! tagalong_placeholder
  for item in s:saved.registers
    let name = item.name
    let value = item.value
    let kind = get(item, 'kind', v:null)
    if !empty(kind)
      call setreg(name, value, kind)
    else
      call setreg(name, value)
    endif
  endfor
  let s:saved.registers = []
endfunction

function! s:SaveRegisters() abort
  let mapped = []
  for name in ['-', v:register, '"']
    if g:tagalong#editor#features#REGISTER_INFO
      call extend(mapped, [{'name': name, 'value': getreginfo(name)}])
    else
      " Older editors cannot set the unnamed register without overwriting register 0.
      call extend(mapped, name ==# '"' ? [] : [{'name': name, 'value': getreg(name), 'kind': getregtype(name)}])
    endif
  endfor
  let s:saved.registers = mapped
  augroup tagalong_placeholder
  autocmd! InsertEnter * call tagalong#elements#editor#placeholder#RestoreRegisters()
  augroup END
endfunction

function! tagalong#elements#editor#placeholder#SelectPlaceholder(place) abort
  call s:SaveRegisters()
  call tagalong#elements#editor#text_edits#MakeEdits([{'from': a:place, 'to': a:place, 'lines': [' ']}])
  call tagalong#elements#editor#selection#Select(a:place, {'row': a:place.row, 'column': a:place.column + 1})
endfunction
