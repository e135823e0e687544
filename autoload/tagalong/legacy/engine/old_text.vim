" Generated from ts-src/engine/old-text.ts by `npm run build`. Do not edit.

" The text as it was before an edit: the buffer, with each hunk's former lines put back.

let s:hunks = []
let s:oldFirsts = []

function! tagalong#legacy#engine#old_text#SetHunks(ascending) abort
  let s:hunks = a:ascending
  let s:oldFirsts = []
  for hunk in a:ascending
    call add(s:oldFirsts, hunk.oldFirst)
  endfor
endfunction

" The index of the last hunk that starts at or above an old row, or -1.
function! tagalong#legacy#engine#old_text#HunkAbove(oldRow) abort
  return tagalong#legacy#engine#places#FloorIndex(s:oldFirsts, a:oldRow)
endfunction

" How far the rows below a hunk have moved.
function! tagalong#legacy#engine#old_text#ShiftBelow(index) abort
  if a:index < 0
    return 0
  endif
  let hunk = s:hunks[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! tagalong#legacy#engine#old_text#OldLineCount() abort
  return line('$') - tagalong#legacy#engine#old_text#ShiftBelow(len(s:hunks) - 1)
endfunction

function! s:OldEnd(index) abort
  return a:index < 0 ? 0 : s:oldFirsts[a:index] + len(s:hunks[a:index].before)
endfunction

function! tagalong#legacy#engine#old_text#ReadOldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = tagalong#legacy#engine#old_text#HunkAbove(row)
    let changed = row < s:OldEnd(index)
    let stop = min([a:end, changed ? s:OldEnd(index) : (index + 1) < 0 ? a:end : get(s:oldFirsts, index + 1, a:end)])
    if changed
      let lines = lines + ((stop - s:oldFirsts[index]) > 0 ? s:hunks[index].before[(row - s:oldFirsts[index]) : stop - s:oldFirsts[index] - 1] : [])
    else
      let shift = tagalong#legacy#engine#old_text#ShiftBelow(index)
      let lines = lines + getline((row + shift) + 1, stop + shift)
    endif
    let row = stop
  endwhile
  return lines
endfunction

function! tagalong#legacy#engine#old_text#ReadOldText(first, end) abort
  let index = tagalong#legacy#engine#old_text#HunkAbove(a:end - 1)
  if s:OldEnd(index) > a:first || (index < 0 ? 0 : get(s:oldFirsts, index, 0)) > a:first
    return join(tagalong#legacy#engine#old_text#ReadOldLines(a:first, a:end), "\n")
  endif
  let shift = tagalong#legacy#engine#old_text#ShiftBelow(index)
  return join(getline((a:first + shift) + 1, a:end + shift), "\n")
endfunction
