" Generated from ts-src/editor/writing/properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Carries Vim's text properties over an edit, since setline() drops them.

function! s:GoesOn(lnum, edge) abort
  for piece in prop_list(a:lnum)
    if empty(get(piece, a:edge, 1))
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Continued(above, piece, row) abort
  if a:piece.start
    return v:null
  endif
  let id = get(a:piece, 'id', v:null) isnot v:null ? a:piece.id : 0
  for each in a:above
    if each.piece.type ==# a:piece.type && (get(each.piece, 'id', v:null) isnot v:null ? each.piece.id : 0) == id && each.to.row < a:row
      return each
    endif
  endfor
  return v:null
endfunction

" Takes the properties off some rows, and off all others that those reach.
function! tagalong#editor#writing#properties#LiftProperties(firstRow, lastRow) abort
  let first = a:firstRow + 1
  let last = a:lastRow + 1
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
      let extent = begun isnot v:null ? begun : {'piece': piece, 'from': from, 'to': from}
      if begun is v:null
        call add(extents, extent)
      endif
      let extent.to = {
            \   'row': row,
            \   'column': from.column + (get(piece, 'text', v:null) is v:null ? piece.length : 0),
            \ }
      if !piece.end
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

function! tagalong#editor#writing#properties#PutBack(piece, from, to) abort
  if get(a:piece, 'text', v:null) is v:null
    let id = get(a:piece, 'id', v:null) isnot v:null ? a:piece.id : 0
    " Where the editor does not tell a virtual text's words, it cannot be put back.
    if id >= 0
      call prop_add(a:from.row + 1, a:from.column + 1, {
            \   'type': a:piece.type,
            \   'id': id,
            \   'end_lnum': a:to.row + 1,
            \   'end_col': a:to.column + 1,
            \ })
    endif
    return
  endif
  let virtual = copy(a:piece)
  for key in ['id', 'col', 'length']
    if has_key(virtual, key)
      call remove(virtual, key)
    endif
  endfor
  " Virtual text that is not in the line has no column.
  call prop_add(a:from.row + 1, has_key(a:piece, 'text_align') ? 0 : a:from.column + 1, virtual)
endfunction

function! s:AfterNames(place, edits) abort
  return a:place.row == a:edits[0].row ? {
        \   'row': a:place.row,
        \   'column': tagalong#editor#writing#columns#Shifted(a:place.column + 1, a:edits) - 1,
        \ } : a:place
endfunction

function! tagalong#editor#writing#properties#SetLineWithProperties(lnum, text, edits) abort
  let extents = tagalong#editor#writing#properties#LiftProperties(a:lnum - 1, a:lnum - 1)
  keepjumps call setline(a:lnum, a:text)
  for extent in extents
    call tagalong#editor#writing#properties#PutBack(extent.piece, s:AfterNames(extent.from, a:edits), s:AfterNames(extent.to, a:edits))
  endfor
endfunction

let &cpoptions = s:cpoptions
