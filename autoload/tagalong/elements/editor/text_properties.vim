" Generated from ts-src/elements/editor/text-properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Moves text properties over an edit of any shape.

function! s:IsBefore(one, other) abort
  return a:one.row < a:other.row || a:one.row == a:other.row && a:one.column < a:other.column
endfunction

" Where a place is after the edit. A start goes behind the new text, and an end stays before it.
function! s:PlaceAfter(place, edit, isEnd) abort
  if a:isEnd ? !s:IsBefore(a:edit.from, a:place) : s:IsBefore(a:place, a:edit.from)
    return a:place
  endif
  if a:isEnd && s:IsBefore(a:place, a:edit.to)
    return a:edit.from
  endif
  let added = len(a:edit.lines) - 1
  let row = a:edit.from.row + added
  if a:place.row > a:edit.to.row
    return {'row': row + a:place.row - a:edit.to.row, 'column': a:place.column}
  endif
  let column = (added == 0 ? a:edit.from.column : 0) + strlen(a:edit.lines[added])
  return {
        \   'row': row,
        \   'column': column + (s:IsBefore(a:place, a:edit.to) ? 0 : a:place.column - a:edit.to.column),
        \ }
endfunction

" Puts them back once the edit is made, but for those whose text is gone.
function! tagalong#elements#editor#text_properties#RestoreProperties(extents, edit) abort
  for extent in a:extents
    let from = s:PlaceAfter(extent.from, a:edit, 0)
    let point = !s:IsBefore(extent.from, extent.to)
    let to = point ? from : s:PlaceAfter(extent.to, a:edit, 1)
    if point || s:IsBefore(from, to)
      call tagalong#editor#writing#properties#PutBack(extent.piece, from, to)
    endif
  endfor
endfunction

let &cpoptions = s:cpoptions
