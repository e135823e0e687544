" Generated from ts-src/editor/tracking/hunks.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Says how the buffer differs from its copy, and brings the copy up to date.

" The spans as hunks, or none if they do not account for the buffer's length, as when it was empty.
function! s:SpannedHunks(copy, lines) abort
  let hunks = []
  let shift = 0
  for span in a:copy.spans
    if span.count < 0 || span.oldCount < 0 || span.first + span.count > line('$')
      return []
    endif
    let oldFirst = span.first - shift
    let before = (oldFirst + span.oldCount) > 0 ? a:lines[oldFirst : oldFirst + span.oldCount - 1] : []
    call add(hunks, {
          \   'first': span.first,
          \   'count': span.count,
          \   'oldFirst': oldFirst,
          \   'before': before,
          \   'replaced': span.replaced,
          \ })
    let shift += span.count - span.oldCount
  endfor
  return len(a:lines) + shift == line('$') ? hunks : []
endfunction

function! tagalong#editor#tracking#hunks#Peek(copy) abort
  let lines = tagalong#editor#tracking#copy#CopiedLines(a:copy.buffer)
  if a:copy.tick == b:changedtick || len(lines) == 0
    return {'hunks': [], 'edited': 0}
  endif
  if a:copy.listener != 0 && !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  let hunks = a:copy.changes > g:tagalong#editor#tracking#copy#MOST_CHANGES ? [] : s:SpannedHunks(a:copy, lines)
  if len(hunks) == 0
    let hunks = tagalong#editor#tracking#whole_buffer#DifferingLines(lines)
  endif
  for hunk in a:copy.replaced ? hunks : []
    let hunk.replaced = 1
  endfor
  let undone = changenr() != a:copy.change && changenr() <= a:copy.newestChange
  " A change that the listener was not told of is a reload.
  return {
        \   'hunks': hunks,
        \   'edited': !undone && (a:copy.changes > 0 || a:copy.listener == 0),
        \ }
endfunction

function! tagalong#editor#tracking#hunks#Take(copy) abort
  let look = tagalong#editor#tracking#hunks#Peek(a:copy)
  let lines = tagalong#editor#tracking#copy#CopiedLines(a:copy.buffer)
  for hunk in look.hunks
    let last = hunk.first + len(hunk.before) - 1
    let now = getline(hunk.first + 1, hunk.first + hunk.count)
    " Vim walks a list to find an item, and forgets its place when the length changes.
    if hunk.count == len(hunk.before)
      if hunk.count > 0
        let lines[hunk.first : last] = now
      endif
      continue
    endif
    if len(hunk.before) > 0
      call remove(lines, hunk.first, last)
    endif
    call extend(lines, now, hunk.first)
    if a:copy.listener != 0 && tagalong#editor#tracking#copy#CheckTooLarge(a:copy)
      call tagalong#editor#tracking#copy#StopCopy(a:copy)
    endif
  endfor
  " `:undo!` forgets changes, whose numbers are then used again.
  if !look.edited && len(look.hunks) > 0
    let a:copy.newestChange = undotree().seq_last
  endif
  call tagalong#editor#tracking#copy#MarkLooked(a:copy)
  return look
endfunction

" Takes in our own edits, when nothing else has changed since the last look.
function! tagalong#editor#tracking#hunks#TakeEdits(copy, edits) abort
  let lines = tagalong#editor#tracking#copy#CopiedLines(a:copy.buffer)
  if a:copy.listener != 0 && !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  for edit in len(lines) > 0 ? a:edits : []
    let lines[edit.row] = getline(edit.row + 1)
  endfor
  call tagalong#editor#tracking#copy#MarkLooked(a:copy)
endfunction

let &cpoptions = s:cpoptions
