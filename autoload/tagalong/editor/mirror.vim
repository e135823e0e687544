" Generated from ts-src/editor/mirror.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A copy of the buffer as it was when last looked at. Where the editor tells of changes, only the
" changed lines are read again. Elsewhere the copy is made when a tag is noted.

" Past these, comparing the whole buffer is cheaper than keeping count.
let s:MOST_CHANGES = 1000
let s:MOST_SPANS = 50

let s:attachments = 0

function! s:MarkLooked(mirror) abort
  let a:mirror.spans = []
  let a:mirror.changes = 0
  let a:mirror.cutTag = 0
  let a:mirror.tick = b:changedtick
  let a:mirror.change = changenr()
  let a:mirror.newestChange = max([a:mirror.newestChange, a:mirror.change])
endfunction

function! s:Record(mirror, first, end, added) abort
  let a:mirror.changes += len(a:mirror.spans) > s:MOST_SPANS ? s:MOST_CHANGES : 1
  if a:mirror.changes > s:MOST_CHANGES
    return
  endif
  if len(a:mirror.spans) > 0
    let a:mirror.spans = tagalong#editor#spans#WithChange(a:mirror.spans, a:first, a:end, a:added)
  else
    let a:mirror.spans = [
          \   {
          \     'first': a:first,
          \     'count': a:end - a:first + a:added,
          \     'oldCount': a:end - a:first,
          \     'replaced': 0,
          \   },
          \ ]
  endif
endfunction

function! tagalong#editor#mirror#OnVimChanges(buffer, _start, _end, _added, changes) abort
  let state = getbufvar(a:buffer, 'tagalong_state', {})
  if empty(state)
    return
  endif
  for change in a:changes
    call s:Record(state.mirror, change.lnum - 1, change.end - 1, change.added)
    if state.mirror.changes > s:MOST_CHANGES
      return
    endif
  endfor
endfunction

" Returns whether this attachment is still wanted. A `first` of -1 means that it has ended.
function! tagalong#editor#mirror#OnNeovimLines(buffer, id, first, end, added) abort
  let state = getbufvar(a:buffer, 'tagalong_state', {})
  if empty(state) || state.mirror.listener != a:id
    return 0
  endif
  if a:first < 0
    call tagalong#editor#mirror#StopMirror(state.mirror)
  else
    call s:Record(state.mirror, a:first, a:end, a:added)
  endif
  return a:first >= 0
endfunction

function! tagalong#editor#mirror#CopyBuffer(mirror) abort
  let a:mirror.lines = getline(0 + 1, line('$'))
  let a:mirror.newestChange = undotree().seq_last
  call s:MarkLooked(a:mirror)
endfunction

function! s:IsTooLarge(mirror) abort
  let most = tagalong#editor#settings#Amount('watch_max_lines', 'lines', 2000000)
  if line('$') <= most
    return 0
  endif
  if !a:mirror.tooLarge && tagalong#editor#settings#WantsWatch()
    call tagalong#editor#messages#Warn('over ' . most . ' lines, so only mapped keys are followed')
  endif
  let a:mirror.tooLarge = 1
  return 1
endfunction

function! tagalong#editor#mirror#StartMirror(mirror) abort
  if !g:tagalong#editor#features#LISTENERS || a:mirror.listener != 0 || s:IsTooLarge(a:mirror)
    return
  endif
  let a:mirror.tooLarge = 0
  if g:tagalong#editor#features#NEOVIM
    let s:attachments += 1
    let a:mirror.listener = s:attachments
    call tagalong#editor#engine#RunLua('bridge', 'attach', {
          \   'buffer': bufnr('%'),
          \   'id': s:attachments,
          \   'onLines': 'tagalong#editor#mirror#OnNeovimLines',
          \ })
  else
    let a:mirror.listener = listener_add('tagalong#editor#mirror#OnVimChanges')
    " Changes that another listener has yet to hear of are in the copy already.
    call listener_flush()
  endif
  call tagalong#editor#mirror#CopyBuffer(a:mirror)
endfunction

function! tagalong#editor#mirror#StopMirror(mirror) abort
  if a:mirror.listener != 0 && !g:tagalong#editor#features#NEOVIM
    call listener_remove(a:mirror.listener)
  endif
  let a:mirror.listener = 0
  let a:mirror.lines = []
endfunction

" A write counts up b:changedtick, which would otherwise be taken for a reload.
function! tagalong#editor#mirror#IgnoreWrite(mirror) abort
  if a:mirror.listener == 0
    return
  endif
  if !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  if a:mirror.changes == 0
    let a:mirror.tick = b:changedtick
  endif
endfunction

" How many lines two lists share at their starts or their ends, up to `most`.
function! s:SharedLines(one, other, most, atEnd) abort
  let low = 0
  let high = a:most
  while low < high
    let middle = (low + high + 1) / 2
    let same = a:atEnd ? ((len(a:one) - low) > 0 ? a:one[(len(a:one) - middle) : len(a:one) - low - 1] : []) ==# ((len(a:other) - low) > 0 ? a:other[(len(a:other) - middle) : len(a:other) - low - 1] : []) : (middle > 0 ? a:one[low : middle - 1] : []) ==# (middle > 0 ? a:other[low : middle - 1] : [])
    if same
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  return low
endfunction

function! s:CompareWhole(mirror) abort
  let before = a:mirror.lines
  let after = getline(0 + 1, line('$'))
  let shorter = min([len(before), len(after)])
  let first = s:SharedLines(before, after, shorter, 0)
  let last = s:SharedLines(before, after, shorter - first, 1)
  let a:mirror.lines = after
  let l:count = len(after) - last - first
  return [
        \   {
        \     'first': first,
        \     'count': l:count,
        \     'oldFirst': first,
        \     'before': (len(before) - last) > 0 ? before[first : len(before) - last - 1] : [],
        \     'replaced': 0,
        \   },
        \ ]
endfunction

function! s:CopySpan(mirror, span) abort
  let last = a:span.first + a:span.oldCount - 1
  let lines = getline(a:span.first + 1, a:span.first + a:span.count)
  if a:span.count > 0 && a:span.count == a:span.oldCount
    " Vim walks a list to find an item, and forgets its place when the length changes.
    let a:mirror.lines[a:span.first : last] = lines
    return
  endif
  if a:span.oldCount > 0
    call remove(a:mirror.lines, a:span.first, last)
  endif
  call extend(a:mirror.lines, lines, a:span.first)
endfunction

function! s:CompareSpans(mirror) abort
  let hunks = []
  let shift = 0
  for span in a:mirror.spans
    let first = span.first
    let before = (first + span.oldCount) > 0 ? a:mirror.lines[first : first + span.oldCount - 1] : []
    call add(hunks, {
          \   'first': first,
          \   'count': span.count,
          \   'oldFirst': first - shift,
          \   'before': before,
          \   'replaced': span.replaced,
          \ })
    call s:CopySpan(a:mirror, span)
    let shift += span.count - span.oldCount
  endfor
  return hunks
endfunction

" Whether the spans account for the buffer's length. Around an empty buffer they do not.
function! s:SpansAddUp(mirror) abort
  let length = len(a:mirror.lines)
  let end = 0
  for span in a:mirror.spans
    if span.count < 0 || span.oldCount < 0
      return 0
    endif
    let length += span.count - span.oldCount
    let end = span.first + span.count
  endfor
  return a:mirror.changes <= s:MOST_CHANGES && length == line('$') && end <= length
endfunction

" Brings the copy up to date. Returns the edits since the last look, unless they were an undo.
function! tagalong#editor#mirror#TakeHunks(mirror) abort
  if a:mirror.tick == b:changedtick || len(a:mirror.lines) == 0
    return []
  endif
  if a:mirror.listener != 0 && !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  let told = a:mirror.listener != 0 && a:mirror.changes > 0
  let hunks = told && s:SpansAddUp(a:mirror) ? s:CompareSpans(a:mirror) : s:CompareWhole(a:mirror)
  let undone = changenr() != a:mirror.change && changenr() <= a:mirror.newestChange
  " A change that the listener was not told of is a reload.
  let edited = !undone && (told || a:mirror.listener == 0)
  if a:mirror.cutTag
    for hunk in hunks
      let hunk.replaced = 1
    endfor
  endif
  call s:MarkLooked(a:mirror)
  if a:mirror.listener != 0 && s:IsTooLarge(a:mirror)
    call tagalong#editor#mirror#StopMirror(a:mirror)
  endif
  return edited ? hunks : []
endfunction

" Whether the only edits since the last look are within one row, and in the same undo step.
function! tagalong#editor#mirror#HasChangedOnly(mirror, row) abort
  if !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  return a:mirror.spans ==# [{'first': a:row, 'count': 1, 'oldCount': 1, 'replaced': 0}] && a:mirror.changes <= s:MOST_CHANGES && a:mirror.change == changenr() && !a:mirror.cutTag
endfunction

" Stops the tracking of changes until the next look, which takeRows() can then be.
function! tagalong#editor#mirror#StopCounting(mirror) abort
  let a:mirror.changes = s:MOST_CHANGES + 1
endfunction

" Brings the copy up to date, when no more than two rows have changed.
function! tagalong#editor#mirror#TakeRows(mirror, one, other) abort
  if !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  let a:mirror.lines[a:one] = getline(a:one + 1)
  let a:mirror.lines[a:other] = getline(a:other + 1)
  call s:MarkLooked(a:mirror)
endfunction

let &cpoptions = s:cpoptions
