" Generated from ts-src/highlight/editor/show.ts by `npm run build`. Do not edit.

" Shows the name of the tag at the cursor and that of its partner, once the cursor rests.

" The wait before a search. A held key repeats sooner, so scrolling starts no search.
let s:REST_MILLISECONDS = 60
let s:FRAME_MILLISECONDS = 16
let s:FIRST_MILLISECONDS = 100
" Below that of 'hlsearch', so that a search match still shows.
let s:PRIORITY = -1

let s:shown = {}

function! s:CursorKey() abort
  return win_getid() . ' ' . line('.') . ' ' . col('.')
endfunction

function! tagalong#highlight#editor#show#HideHighlight() abort
  if get(s:shown, 'match', v:null) is v:null
    return
  endif
  try
    if get(s:shown, 'window', v:null) is# win_getid()
      call matchdelete(s:shown.match)
    else
      call matchdelete(s:shown.match, get(s:shown, 'window', v:null))
    endif
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
  let s:shown.match = v:null
  if has_key(b:, 'tagalong_highlighted')
    call remove(b:, 'tagalong_highlighted')
  endif
  autocmd! tagalong_highlight
endfunction

function! tagalong#highlight#editor#show#ShowHighlight(_timer) abort
  let s:shown.timer = v:null
  " A search that is being typed moves the cursor without an event.
  if tagalong#editor#moment#IsTyping() || get(s:shown, 'cursor', v:null) isnot# s:CursorKey() || get(b:, 'tagalong_setup', v:null) is v:null
    return
  endif
  if !tagalong#editor#settings#Flag('highlight', 0)
    return
  endif
  " The first search spends its time on loading the engine.
  let timeout = !empty(get(s:shown, 'isLoaded', v:null)) ? s:FRAME_MILLISECONDS : s:FIRST_MILLISECONDS
  let names = tagalong#editor#engine#RunEngine('highlight#names#NamesAt', extend(copy(tagalong#editor#engine#BufferQuery()), {'timeout': timeout}))
  if len(names) == 0
    return
  endif
  let s:shown.isLoaded = v:true
  let positions = []
  for item in names
    let row = item.row
    let column = item.column
    let length = item.length
    call add(positions, [row + 1, column + 1, length])
  endfor
  let s:shown.match = matchaddpos('TagalongPartner', positions, s:PRIORITY)
  let s:shown.window = win_getid()
  let b:tagalong_highlighted = v:true
  autocmd tagalong_highlight CursorMoved,InsertEnter,WinLeave,BufLeave * call tagalong#highlight#editor#show#HideHighlight()
endfunction

function! tagalong#highlight#editor#show#ScheduleHighlight() abort
  call tagalong#highlight#editor#show#HideHighlight()
  if get(s:shown, 'timer', v:null) isnot v:null
    call timer_stop(s:shown.timer)
  endif
  let s:shown.cursor = s:CursorKey()
  if g:tagalong#editor#features#TIMERS
    let s:shown.timer = timer_start(s:REST_MILLISECONDS, 'tagalong#highlight#editor#show#ShowHighlight')
  endif
endfunction

highlight default link TagalongPartner MatchParen
augroup tagalong_highlight
augroup END
