" Generated from ts-src/editor/writing/announce.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Makes a rename known: a message, an event and a brief highlight.

" As many as matchaddpos() takes in every editor.
let s:MOST_FLASHED = 8
let s:LONGEST_TOLD_ROWS = 20

let s:flashes = {}

function! tagalong#editor#writing#announce#EndFlash(_timer) abort
  if get(s:flashes, 'current', v:null) is v:null
    return
  endif
  let whole = s:flashes.current
  let match = whole.match
  let window = whole.window
  let timer = whole.timer
  call timer_stop(timer)
  try
    if win_getid() == window
      call matchdelete(match)
    else
      call matchdelete(match, window)
    endif
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
  let s:flashes.current = v:null
endfunction

augroup tagalong_announce
" Older editors can delete a match only from its own window.
autocmd! WinLeave,BufLeave * call tagalong#editor#writing#announce#EndFlash(0)
" With no listener at all, the event would give a message.
autocmd! User TagalongRenamed :
augroup END

function! s:Flash(edits) abort
  let duration = tagalong#editor#settings#Amount('flash', 'milliseconds', 300)
  call tagalong#editor#writing#announce#EndFlash(0)
  if duration == 0 || !g:tagalong#editor#features#TIMERS
    return
  endif
  let top = len(a:edits) > s:MOST_FLASHED ? line('w0') : 1
  let kept = []
  for edit in a:edits
    if edit.row + 1 >= top && edit.newName !=# ''
      call add(kept, edit)
    endif
  endfor
  let positions = []
  for edit in s:MOST_FLASHED > 0 ? kept[0 : s:MOST_FLASHED - 1] : []
    call add(positions, [edit.row + 1, edit.column + 1, strlen(edit.newName)])
  endfor
  if len(positions) == 0
    return
  endif
  " Defining a highlight group redraws every window.
  if synIDattr(synIDtrans(hlID('TagalongChanged')), 'name') !=# 'IncSearch'
    highlight default link TagalongChanged IncSearch
  endif
  let match = matchaddpos('TagalongChanged', positions)
  let s:flashes.current = {
        \   'match': match,
        \   'window': win_getid(),
        \   'timer': timer_start(duration, 'tagalong#editor#writing#announce#EndFlash'),
        \ }
endfunction

function! s:Tell(edit) abort
  let text = strpart(join(getline(a:edit.row + 1, a:edit.row + s:LONGEST_TOLD_ROWS), "\n"), a:edit.column - strlen(a:edit.bracket))
  let tag = tagalong#editor#engine#RunEngine('scanner#lone_tag#TagOnOneLine', {'filetypes': tagalong#editor#settings#FiletypeParts(), 'text': text})
  call tagalong#editor#messages#Say((a:edit.bracket ==# '</' ? 'Closing' : 'Opening') . ' tag changed to ' . tag)
endfunction

function! s:IsInSight(edit) abort
  let lnum = a:edit.row + 1
  if !&wrap
    let across = virtcol([lnum, a:edit.column + 1]) - get(winsaveview(), 'leftcol', 0)
    if across < 0 || across > winwidth(0)
      return 0
    endif
  endif
  return lnum == line('.') || lnum >= line('w0') && lnum <= line('w$') && foldclosed(lnum) < 0
endfunction

function! tagalong#editor#writing#announce#Announce(made) abort
  let edits = []
  for edit in a:made
    if edit.putBack
      call tagalong#editor#writing#report#Report([edit])
    else
      call add(edits, edit)
    endif
  endfor
  if len(edits) == 0
    return
  endif
  let unseen = len(edits) > 1 || !s:IsInSight(edits[0])
  if len(edits) > 1 || !unseen
    call s:Flash(edits)
  endif
  let verbose = tagalong#editor#settings#Flag('verbose', 0)
  if unseen && !verbose && tagalong#editor#settings#Flag('report', 1)
    call tagalong#editor#writing#report#Report(edits)
  endif
  for edit in edits
    if verbose
      call s:Tell(edit)
    endif
    let g:tagalong_renamed = {
          \   'old_name': edit.oldName,
          \   'new_name': edit.newName,
          \   'buffer': bufnr('%'),
          \   'line': edit.row + 1,
          \   'column': edit.column + 1,
          \ }
    doautocmd <nomodeline> User TagalongRenamed
  endfor
endfunction

let &cpoptions = s:cpoptions
