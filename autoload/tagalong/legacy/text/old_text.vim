" Generated from ts-src/engine/text/old-text.ts by `npm run build`. Do not edit.

" The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
" buffer, it is one for the whole request, and so is kept here and not passed around.

let s:edit = {'hunks': [], 'oldFirsts': tagalong#legacy#text#ascending#AscendingOf([])}

function! tagalong#legacy#text#old_text#SetHunks(ascending) abort
  " This changes no value. Until a list from the editor has been in a typed variable, Vim9 walks all of it
  " each time that its hunk is read.
  for hunk in a:ascending
    let typed = hunk.before
    let hunk.before = typed
  endfor
  let s:edit.hunks = a:ascending
  let mapped = []
  for hunk in a:ascending
    call add(mapped, hunk.oldFirst)
  endfor
  let s:edit.oldFirsts = tagalong#legacy#text#ascending#AscendingOf(mapped)
endfunction

" The index of the last hunk that starts at or above an old row, or -1.
function! tagalong#legacy#text#old_text#HunkAbove(oldRow) abort
  return tagalong#legacy#text#ascending#FloorIndex(s:edit.oldFirsts, a:oldRow)
endfunction

" How far the rows below a hunk have moved.
function! tagalong#legacy#text#old_text#ShiftBelow(index) abort
  if a:index < 0
    return 0
  endif
  let hunk = s:edit.hunks[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! tagalong#legacy#text#old_text#OldLineCount() abort
  return line('$') - tagalong#legacy#text#old_text#ShiftBelow(len(s:edit.hunks) - 1)
endfunction

function! tagalong#legacy#text#old_text#OldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = tagalong#legacy#text#ascending#FloorIndex(s:edit.oldFirsts, row)
    let hunk = index < 0 ? v:null : index < 0 ? v:null : get(s:edit.hunks, index, v:null)
    if hunk isnot v:null && row < hunk.oldFirst + len(hunk.before)
      call extend(lines, (a:end - hunk.oldFirst) > 0 ? hunk.before[(row - hunk.oldFirst) : a:end - hunk.oldFirst - 1] : [])
      let row = a:first + len(lines)
    else
      let stop = min([a:end, (index + 1) < 0 ? a:end : get(s:edit.oldFirsts.values, index + 1, a:end)])
      let shift = tagalong#legacy#text#old_text#ShiftBelow(index)
      call extend(lines, getline(row + shift + 1, stop + shift))
      let row = stop
    endif
  endwhile
  return lines
endfunction

" The rows from `first` up to `end`, with line feeds between them.
function! tagalong#legacy#text#old_text#OldText(first, end) abort
  let index = tagalong#legacy#text#ascending#FloorIndex(s:edit.oldFirsts, a:end - 1)
  if index < 0
    return join(getline(a:first + 1, a:end), "\n")
  endif
  let hunk = s:edit.hunks[index]
  let inside = a:first - hunk.oldFirst
  if inside >= 0 && a:end - hunk.oldFirst <= len(hunk.before)
    return join((a:end - hunk.oldFirst) > 0 ? hunk.before[inside : a:end - hunk.oldFirst - 1] : [], "\n")
  endif
  if inside < len(hunk.before)
    return join(tagalong#legacy#text#old_text#OldLines(a:first, a:end), "\n")
  endif
  let shift = tagalong#legacy#text#old_text#ShiftBelow(index)
  return join(getline(a:first + shift + 1, a:end + shift), "\n")
endfunction
