" Generated from ts-src/engine/revision.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What an edit did to the tags: which were renamed or added, and where the others went.

let s:hunks = []
let s:language = []
let s:mapped = {}

function! s:MapHunk(index, comparison) abort
  let hunk = s:hunks[a:index]
  let result = {
        \   'comparison': a:comparison,
        \   'oldStarts': tagalong#legacy#engine#places#LineStarts(hunk.before, 0),
        \   'newStarts': tagalong#legacy#engine#places#LineStarts(getline(hunk.first + 1, hunk.first + hunk.count), 0),
        \ }
  let s:mapped[a:index] = [result]
  return result
endfunction

" Sorting or moving lines leaves the same names in other places.
function! s:IsShuffle(renamings) abort
  let surplus = {}
  for renaming in a:renamings
    let slash = renaming.closing ? '/' : ''
    let surplus[slash . renaming.oldName] = get(surplus, slash . renaming.oldName, 0) + 1
    let surplus[slash . renaming.newName] = get(surplus, slash . renaming.newName, 0) - 1
  endfor
  for renaming in a:renamings
    if get(surplus, (renaming.closing ? '/' : '') . renaming.oldName, 0) != 0
      return 0
    endif
  endfor
  return len(a:renamings) > 0
endfunction

function! tagalong#legacy#engine#revision#CompareRevision(changed, bufferLanguage) abort
  let s:hunks = a:changed
  let s:language = [a:bufferLanguage]
  let s:mapped = {}
  let renamings = []
  let added = []
  let structural = 0
  let index = 0
  while index < len(s:hunks)
    call tagalong#legacy#engine#deadline#Tick()
    let hunk = s:hunks[index]
    let comparison = tagalong#legacy#engine#heads#CompareHunk(hunk, a:bufferLanguage, 0)
    let structural = structural || comparison.structural
    if len(comparison.changes) == 0 && len(comparison.added) == 0
      let index += 1
      continue
    endif
    let starts = s:MapHunk(index, comparison)
    let oldStarts = starts.oldStarts
    let newStarts = starts.newStarts
    for offset in comparison.added
      call add(added, tagalong#legacy#engine#places#PlaceAmong(newStarts, hunk.first, offset))
    endfor
    for change in comparison.changes
      call tagalong#legacy#engine#deadline#Tick()
      call add(renamings, {
            \   'oldPlace': tagalong#legacy#engine#places#PlaceAmong(oldStarts, hunk.oldFirst, change.oldOffset),
            \   'newPlace': tagalong#legacy#engine#places#PlaceAmong(newStarts, hunk.first, change.newOffset),
            \   'closing': change.closing,
            \   'oldName': change.oldName,
            \   'newName': change.newName,
            \ })
    endfor
    let index += 1
  endwhile
  return s:IsShuffle(renamings) ? {'renamings': [], 'structural': 1, 'added': added} : {'renamings': renamings, 'structural': structural, 'added': added}
endfunction

" Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
function! tagalong#legacy#engine#revision#PlaceNow(old) abort
  let index = a:old.row < 0 ? -1 : tagalong#legacy#engine#old_text#HunkAbove(a:old.row)
  if index < 0 || a:old.row >= s:hunks[index].oldFirst + len(s:hunks[index].before)
    return {
          \   'row': a:old.row + tagalong#legacy#engine#old_text#ShiftBelow(index),
          \   'column': a:old.column,
          \ }
  endif
  let hunk = s:hunks[index]
  if !has_key(s:mapped, index)
    call s:MapHunk(index, tagalong#legacy#engine#heads#CompareHunk(hunk, s:language[0], 1))
  endif
  let starts = get(s:mapped, index, [])[0]
  let comparison = starts.comparison
  let offset = starts.oldStarts[a:old.row - hunk.oldFirst] + a:old.column
  if offset >= comparison.oldEnd
    let offset += comparison.shift
  elseif offset >= comparison.start
    let offset = get(comparison.moved, offset, -1)
  endif
  return offset < 0 ? g:tagalong#legacy#engine#places#NOWHERE : tagalong#legacy#engine#places#PlaceAmong(starts.newStarts, hunk.first, offset)
endfunction

let &cpoptions = s:cpoptions
