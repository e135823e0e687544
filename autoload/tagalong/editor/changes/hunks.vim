" Generated from ts-src/editor/changes/hunks.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Says how the buffer differs from its copy, and brings the copy up to date.

" The changed rows that the listener recorded, with their old lines. Gives none if they do not add
" up to the buffer's length, as when it was empty.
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
          \   'replaced': (span.kind ==# 'replaced') ? v:true : v:false,
          \ })
    let shift += span.count - span.oldCount
  endfor
  return len(a:lines) + shift == line('$') ? hunks : []
endfunction

function! s:ChangedLines(copy) abort
  if a:copy.tick == b:changedtick
    return []
  endif
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  let lines = tagalong#editor#changes#copy#CopiedLines(a:copy.buffer)
  if lines is v:null
    return []
  endif
  let spanned = a:copy.changes > g:tagalong#editor#changes#copy#MOST_CHANGES ? [] : s:SpannedHunks(a:copy, lines)
  if len(spanned) > 0
    return spanned
  endif
  let replaced = 0
  for item in a:copy.spans
    let kind = item.kind
    if kind ==# 'replaced'
      let replaced = 1
      break
    endif
  endfor
  let hunk = tagalong#editor#changes#whole_buffer#DifferingLines(lines, replaced)
  return hunk isnot v:null ? [hunk] : []
endfunction

" Whether an undo or a redo has moved the buffer since the last look.
function! tagalong#editor#changes#hunks#IsUndone(copy) abort
  return changenr() != a:copy.change && changenr() <= a:copy.newestChange
endfunction

function! tagalong#editor#changes#hunks#Peek(copy) abort
  let hunks = s:ChangedLines(a:copy)
  " A change that the listener was not told of is a reload.
  let edited = len(hunks) > 0 && !tagalong#editor#changes#hunks#IsUndone(a:copy) && (a:copy.changes > 0 || !a:copy.listening)
  return {
        \   'hunks': hunks,
        \   'edited': edited ? v:true : v:false,
        \   'tick': a:copy.tick,
        \   'change': a:copy.change,
        \   'newestChange': a:copy.newestChange,
        \ }
endfunction

function! tagalong#editor#changes#hunks#Take(copy) abort
  let look = tagalong#editor#changes#hunks#Peek(a:copy)
  let found = tagalong#editor#changes#copy#CopiedLines(a:copy.buffer)
  let lines = found isnot v:null ? found : []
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
    if a:copy.listening && tagalong#editor#changes#copy#CheckTooLarge(a:copy)
      call tagalong#editor#changes#copy#StopCopy(a:copy)
    endif
  endfor
  " `:undo!` forgets changes, whose numbers are then used again, and `:rundo` brings others.
  if !look.edited && changenr() != a:copy.change
    let a:copy.newestChange = undotree().seq_last
  endif
  call tagalong#editor#changes#copy#MarkLooked(a:copy)
  return look
endfunction

" Puts the partners that we wrote into the copy, so that they are not taken for the user's renames.
" Nothing else may have changed since the last look.
function! tagalong#editor#changes#hunks#TakeEdits(copy, edits) abort
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  let lines = tagalong#editor#changes#copy#CopiedLines(a:copy.buffer)
  if lines isnot v:null
    for edit in a:edits
      let lines[edit.row] = getline(edit.row + 1)
    endfor
  endif
  call tagalong#editor#changes#copy#MarkLooked(a:copy)
endfunction

let &cpoptions = s:cpoptions
