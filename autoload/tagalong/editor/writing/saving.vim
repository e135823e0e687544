" Generated from ts-src/editor/writing/saving.ts by `npm run build`. Do not edit.

" An autosave may write `<main></div>` before the partner has followed. This writes the file once
" more.

function! s:IsOnDisk() abort
  let path = expand('%:p')
  if !filereadable(path)
    return 0
  endif
  let bytes = join(readfile(path), "\n")
  return iconv(bytes, &fileencoding, &encoding) ==# join(getline(0 + 1, line('$')), "\n")
endfunction

" If the buffer has just been saved under its own name, the command that does that again.
function! tagalong#editor#writing#saving#RepeatedWrite() abort
  if &modified || &readonly
    return v:null
  endif
  " What runs at a write, such as a formatter, has either run or was not wanted.
  if s:IsOnDisk()
    return 'noautocmd silent lockmarks update'
  endif
  " A plugin may have saved it elsewhere. Only a write marks the step: `:set nomodified` does not.
  let step = get(undotree().entries, -1, v:null)
  return step isnot v:null && has_key(step, 'save') ? 'silent doautocmd <nomodeline> BufWriteCmd' : v:null
endfunction

function! tagalong#editor#writing#saving#WriteAgain(command) abort
  try
    execute a:command
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#Warn("the file lacks the matching tag's new name: " . error)
  endtry
endfunction
