" Generated from ts-src/editor/writing/report.ts by `npm run build`. Do not edit.

" Says in one line that partners were renamed off the screen, or that an edit made twice was taken
" back.

let s:PROMPT_MILLISECONDS = 100

let s:unsaid = {'edits': []}

function! s:Summary(edits) abort
  let putBack = v:null
  for edit in a:edits
    if edit.putBack
      let putBack = edit
      break
    endif
  endfor
  if putBack isnot v:null
    return putBack.bracket . putBack.newName . '> was already renamed; repeat to insist'
  endif
  let kept = []
  for edit in a:edits
    if edit.bracket ==# '</'
      call add(kept, edit)
    endif
  endfor
  let closers = len(kept)
  let kind = closers == len(a:edits) ? 'closing' : closers == 0 ? 'opening' : 'matching'
  return len(a:edits) == 1 ? kind . ' tag renamed on line ' . (a:edits[0].row + 1) : len(a:edits) . ' ' . kind . ' tags renamed'
endfunction

function! s:IsErrorShown() abort
  if v:errmsg ==# ''
    return 0
  endif
  let row = &lines - &cmdheight + 1
  while row <= &lines
    if join(map(range(1, &columns), 'nr2char(screenchar(' . row . ', v:val))'), '') =~# '\%#=1\C\v\w@1<!E\d+:'
      return 1
    endif
    let row += 1
  endwhile
  return 0
endfunction

" Runs once the command is over, so that its own output and this need no hit-enter prompt.
function! tagalong#editor#writing#report#SayReport(_timer) abort
  if g:tagalong#editor#features#TIMERS && stridx(mode(1), 'r') == 0
    " The user is still reading at a prompt, perhaps an error.
    call timer_start(s:PROMPT_MILLISECONDS, 'tagalong#editor#writing#report#SayReport')
    return
  endif
  let what = s:Summary(s:unsaid.edits)
  let s:unsaid.edits = []
  if stridx(mode(1), 'c') == 0 || s:IsErrorShown()
    return
  endif
  redraw
  call tagalong#editor#messages#Say(strpart(what, 0, max([0, &columns - 24])))
endfunction

function! tagalong#editor#writing#report#Report(edits) abort
  let waiting = len(s:unsaid.edits) > 0
  call extend(s:unsaid.edits, a:edits)
  if !g:tagalong#editor#features#TIMERS
    call tagalong#editor#writing#report#SayReport(0)
  elseif !waiting
    call timer_start(0, 'tagalong#editor#writing#report#SayReport')
  endif
endfunction
