" Generated from ts-src/editor/moment.ts by `npm run build`. Do not edit.

" What the editor is in the middle of.

let s:commandLine = {'runsNormal': v:false}

function! tagalong#editor#moment#IsTyping() abort
  return stridx('iR', mode(0)) >= 0
endfunction

" Vim copies a block's first line to the others only after InsertLeave.
function! tagalong#editor#moment#MayBeBlockInsert() abort
  return line("'<") == line('.') && line("'>") > line('.') && visualmode() ==# eval('"' . escape('<C-V>', '"\<') . '"')
endfunction

" Takes the command line that is about to run. Returns whether it has a `:normal`.
function! tagalong#editor#moment#NoteCommandLine(command) abort
  let s:commandLine.runsNormal = (a:command =~# '\%#=1\C\v\a@1<!norm%(al?)?[ !]') ? v:true : v:false
  return s:commandLine.runsNormal
endfunction

" Whether a mapping or a script has more keys to run, which may count on the text as it is or edit
" the partner themselves. The keys of a macro, or of the user's own `:normal`, count as typed.
function! tagalong#editor#moment#IsMidCommand() abort
  return !s:commandLine.runsNormal && !empty(getchar(1)) && !(g:tagalong#editor#features#LISTENERS && reg_executing() !=# '')
endfunction

" Whether writing here would move what an unfinished Insert or operator counts on. Completion and
" CTRL-W hold columns before the cursor, and Replace mode counts the characters after it too.
function! tagalong#editor#moment#IsUnderHands(place) abort
  if a:place.row + 1 != line('.')
    return 0
  endif
  let now = mode(1)
  return stridx(now, 'R') == 0 || a:place.column < col('.') && now =~# '\%#=1\C\v^%(i|no)'
endfunction
