" Generated from ts-src/elements/editor/properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Carries Vim's text properties over an edit of any shape, since setline() drops them.

function! s:GoesOn(lnum, edge) abort
  for piece in prop_list(a:lnum)
    if empty(get(piece, a:edge, 1))
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Continued(above, piece, row) abort
  for extent in empty(a:piece.start) ? a:above : []
    let same = extent.piece.type ==# a:piece.type && get(extent.piece, 'id', 0) == get(a:piece, 'id', 0)
    if same && extent.to.row < a:row
      return [extent]
    endif
  endfor
  return []
endfunction

" Takes the properties off the edit's lines, and off all others that those reach.
function! tagalong#elements#editor#properties#LiftProperties(edit) abort
  let first = a:edit.from.row + 1
  let last = a:edit.to.row + 1
  while first > 1 && s:GoesOn(first, 'start')
    let first -= 1
  endwhile
  while last < line('$') && s:GoesOn(last, 'end')
    let last += 1
  endwhile
  let extents = []
  let unfinished = []
  let row = first - 1
  while row < last
    let above = unfinished
    let unfinished = []
    for piece in prop_list(row + 1)
      if !has_key(piece, 'type')
        continue
      endif
      let from = {'row': row, 'column': max([0, piece.col - 1])}
      let begun = s:Continued(above, piece, row)
      let extent = len(begun) > 0 ? begun[0] : {'piece': piece, 'from': from, 'to': from}
      if len(begun) == 0
        call add(extents, extent)
      endif
      let extent.to = {
            \   'row': row,
            \   'column': from.column + (has_key(piece, 'text') ? 0 : piece.length),
            \ }
      if empty(piece.end)
        call add(unfinished, extent)
      endif
    endfor
    let row += 1
  endwhile
  if len(extents) > 0
    call prop_clear(first, last)
  endif
  return extents
endfunction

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

function! s:RestoreVirtualText(piece, place) abort
  let virtual = extend(copy(a:piece), {})
  for key in ['id', 'col', 'length']
    if has_key(virtual, key)
      call remove(virtual, key)
    endif
  endfor
  " Virtual text that is not in the line has no column.
  call prop_add(a:place.row + 1, has_key(a:piece, 'text_align') ? 0 : a:place.column + 1, virtual)
endfunction

" Puts them back once the edit is made, but for those whose text is gone.
function! tagalong#elements#editor#properties#RestoreProperties(extents, edit) abort
  for extent in a:extents
    let piece = extent.piece
    let from = s:PlaceAfter(extent.from, a:edit, 0)
    let point = !s:IsBefore(extent.from, extent.to)
    let to = point ? from : s:PlaceAfter(extent.to, a:edit, 1)
    if has_key(piece, 'text')
      call s:RestoreVirtualText(piece, from)
    elseif point || s:IsBefore(from, to)
      call prop_add(from.row + 1, from.column + 1, {
            \   'type': piece.type,
            \   'id': get(piece, 'id', 0),
            \   'end_lnum': to.row + 1,
            \   'end_col': to.column + 1,
            \ })
    endif
  endfor
endfunction

let &cpoptions = s:cpoptions
