" Generated from ts-src/editor/moment.ts by `npm run build`. Do not edit.

" What the editor is in the middle of.

let s:commandLine = {'runsNormal': v:false}

function! tagalong#editor#moment#IsTyping() abort
  return stridx('iR', mode(0)) >= 0
endfunction

" After CTRL-V and `I`, Vim copies the typed text to the block's other lines only after
" InsertLeave.
function! tagalong#editor#moment#MayBeBlockInsert() abort
  return line("'<") == line('.') && line("'>") > line('.') && visualmode() ==# eval('"' . escape('<C-V>', '"\<') . '"')
endfunction

" Takes the command line that is about to run. Returns whether it has a `:normal`.
function! tagalong#editor#moment#NoteCommandLine(command) abort
  let s:commandLine.runsNormal = (a:command =~# '\%#=1\C\v\a@1<!norm%(al?)?[ !]') ? v:true : v:false
  return s:commandLine.runsNormal
endfunction

" Whether a mapping or a script has more keys to run. One such as `cwem<Esc>f/lcwem<Esc>` counts on
" the text as it is, or edits the partner itself, so the partner must wait. The keys of a macro, or
" of the user's own `:normal`, count as typed.
function! tagalong#editor#moment#IsMidCommand() abort
  return !s:commandLine.runsNormal && !empty(getchar(1)) && !(g:tagalong#editor#features#LISTENERS && reg_executing() !=# '')
endfunction

" Whether writing at this place would disturb an unfinished Insert or operator. While the user
" types in the closer of `<b>x</b>`, completion and CTRL-W remember columns that a longer opener
" would shift. Replace mode counts the characters after the cursor too.
function! tagalong#editor#moment#IsUnderHands(place) abort
  if a:place.row + 1 != line('.')
    return 0
  endif
  let now = mode(1)
  return stridx(now, 'R') == 0 || a:place.column < col('.') && now =~# '\%#=1\C\v^%(i|no)'
endfunction
