" Generated from ts-src/editor/writing/saving.ts by `npm run build`. Do not edit.

" Keeps a file from staying half renamed when a write came between an edit and its follow.

" To be called after a follow in a buffer that was not 'modified' before it.
function! tagalong#editor#writing#saving#WriteAgain() abort
  let steps = undotree().entries
  " Only a write gives the step a number. `:set nomodified` does not.
  if &readonly || len(steps) == 0 || !has_key(steps[len(steps) - 1], 'save')
    return
  endif
  " What runs before a write, such as a formatter, has either run or was not wanted.
  let ignored = &eventignore
  noautocmd set eventignore+=BufWritePre
  try
    silent lockmarks update
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#Warn("the file lacks the matching tag's new name: " . error)
  finally
    execute 'noautocmd let &eventignore = ' . string(ignored)
  endtry
endfunction
