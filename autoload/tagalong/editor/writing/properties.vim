" Generated from ts-src/editor/writing/properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Keeps a line's text properties, which setline() drops.

function! s:IsPlain(piece) abort
  return has_key(a:piece, 'type') && get(a:piece, 'id', -1) >= 0
endfunction

function! s:GoesOn(lnum, edge) abort
  for piece in prop_list(a:lnum)
    if empty(get(piece, a:edge, 1))
      return 1
    endif
  endfor
  return 0
endfunction

" The properties of these lines, with their pieces put together.
function! s:ExtentsIn(first, last) abort
  let extents = []
  let unfinished = []
  let lnum = a:first
  while lnum <= a:last
    let above = unfinished
    let unfinished = []
    for piece in prop_list(lnum)
      if !s:IsPlain(piece)
        continue
      endif
      let extent = {
            \   'type': piece.type,
            \   'id': piece.id,
            \   'lnum': lnum,
            \   'col': piece.col,
            \   'end_lnum': 0,
            \   'end_col': 0,
            \ }
      for begun in empty(piece.start) ? above : []
        if extent.lnum == lnum && begun.end_lnum < lnum && begun.type ==# piece.type && begun.id == piece.id
          let extent = begun
        endif
      endfor
      if extent.lnum == lnum
        call add(extents, extent)
      endif
      let extent.end_lnum = lnum
      let extent.end_col = piece.col + piece.length
      if empty(piece.end)
        call add(unfinished, extent)
      endif
    endfor
    let lnum += 1
  endwhile
  return extents
endfunction

" Virtual text that is not in the line has no column.
function! s:RestoreVirtualText(lnum, piece, edits) abort
  let virtual = extend(copy(a:piece), {})
  for key in ['id', 'col', 'length']
    if has_key(virtual, key)
      call remove(virtual, key)
    endif
  endfor
  call prop_add(a:lnum, has_key(a:piece, 'text_align') ? 0 : tagalong#editor#writing#columns#Shifted(a:piece.col, a:edits), virtual)
endfunction

function! tagalong#editor#writing#properties#SetLineWithProperties(lnum, text, edits) abort
  let first = a:lnum
  let last = a:lnum
  while first > 1 && s:GoesOn(first, 'start')
    let first -= 1
  endwhile
  while last < line('$') && s:GoesOn(last, 'end')
    let last += 1
  endwhile
  let extents = s:ExtentsIn(first, last)
  let pieces = prop_list(a:lnum)
  keepjumps call setline(a:lnum, a:text)
  if len(prop_list(a:lnum)) > 0
    return
  endif
  for old in first < last ? extents : []
    call prop_remove({'type': old.type, 'all': 1}, first, last)
  endfor
  for extent in extents
    let start = extent.lnum == a:lnum ? tagalong#editor#writing#columns#Shifted(extent.col, a:edits) : extent.col
    let end = extent.end_lnum == a:lnum ? tagalong#editor#writing#columns#Shifted(extent.end_col, a:edits) : extent.end_col
    call prop_add(extent.lnum, start, {
          \   'type': extent.type,
          \   'id': extent.id,
          \   'end_lnum': extent.end_lnum,
          \   'end_col': end,
          \ })
  endfor
  for piece in pieces
    if has_key(piece, 'text')
      call s:RestoreVirtualText(a:lnum, piece, a:edits)
    endif
  endfor
endfunction

let &cpoptions = s:cpoptions
