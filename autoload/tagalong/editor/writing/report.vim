" Generated from ts-src/editor/writing/report.ts by `npm run build`. Do not edit.

" Says in one line what was renamed out of sight.

let s:unsaid = []

" Runs once the command is over, so that its own output and this need no hit-enter prompt.
function! tagalong#editor#writing#report#SayRenamed(_timer) abort
  let edits = s:unsaid
  let s:unsaid = []
  let closers = 0
  for edit in edits
    if edit.bracket ==# '</'
      let closers += 1
    endif
  endfor
  let kind = closers == len(edits) ? 'closing' : closers == 0 ? 'opening' : 'matching'
  let what = len(edits) == 1 ? kind . ' tag renamed on line ' . (edits[0].row + 1) : len(edits) . ' ' . kind . ' tags renamed'
  " A redraw would wipe what the user is still reading or typing.
  if match(mode(1), '\%#=1\C\v^[rc]') < 0
    redraw
  endif
  if stridx(mode(1), 'c') != 0
    call tagalong#editor#messages#Say(strpart(what, 0, max([0, &columns - 24])))
  endif
endfunction

function! tagalong#editor#writing#report#Report(edits) abort
  let waiting = len(s:unsaid) > 0
  call extend(s:unsaid, a:edits, len(s:unsaid))
  if !g:tagalong#editor#features#TIMERS
    call tagalong#editor#writing#report#SayRenamed(0)
  elseif !waiting
    call timer_start(0, 'tagalong#editor#writing#report#SayRenamed')
  endif
endfunction
