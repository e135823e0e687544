" Generated from ts-src/elements/editor/placeholder.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Lets `c` act on the content of `<b></b>`. Vim cannot give an operator an empty range away from the cursor,
" so a space is put there for `c` to delete, and the registers are then put back.

" The arguments of setreg() for each.
let s:saved = {'registers': []}

function! tagalong#elements#editor#placeholder#RestoreRegisters() abort
  autocmd! tagalong InsertEnter
  for register in s:saved.registers
    call call('setreg', register)
  endfor
endfunction

function! tagalong#elements#editor#placeholder#SelectPlaceholder(place) abort
  " Setting a capital would append. Older editors cannot set `"` without overwriting register 0.
  let names = [
        \   '-',
        \   v:register =~# '\%#=1[A-Z]' ? substitute(v:register, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : v:register,
        \   '"',
        \ ]
  if g:tagalong#editor#features#REGISTER_INFO
    let mapped = []
    for name in names
      call add(mapped, [name, getreginfo(name)])
    endfor
    let chosen = mapped
  else
    let kept = []
    for name in names
      if name !=# '"'
        call add(kept, name)
      endif
    endfor
    let mapped2 = []
    for name in kept
      call add(mapped2, [name, getreg(name), getregtype(name)])
    endfor
    let chosen = mapped2
  endif
  let s:saved.registers = chosen
  autocmd! tagalong InsertEnter * call tagalong#elements#editor#placeholder#RestoreRegisters()
  call tagalong#elements#editor#text_edits#MakeEdits([{'from': a:place, 'to': a:place, 'lines': [' ']}])
  call tagalong#elements#editor#selection#Select(a:place, {'row': a:place.row, 'column': a:place.column + 1})
endfunction

let &cpoptions = s:cpoptions
