" Generated from ts-src/engine/locate.ts by `npm run build`. Do not edit.

" Scans as little of the old text as will settle the partners of the tags at some places.

" Returns the places' offsets, by which their tags can then be looked up.
function! tagalong#legacy#engine#locate#ScanFrom(row, language, places, extent) abort
  call tagalong#legacy#engine#reader#OpenReader(a:row)
  let spots = []
  for place in a:places
    call add(spots, tagalong#legacy#engine#reader#OffsetOf(place))
  endfor
  call tagalong#legacy#engine#scanner#Scan(a:language, 0, spots, a:extent)
  return spots
endfunction

" The row at which a scan for this tag may start, or 0.
function! s:NearbyStart(language, place) abort
  if a:place.row <= g:tagalong#legacy#engine#tuning#tuning.nearbyRows
    return 0
  endif
  if a:language.script
    return tagalong#legacy#engine#restart#StatementStart(a:place.row)
  endif
  if a:language.name !=# 'html' && a:language.name !=# 'xml'
    return 0
  endif
  let closing = strpart(tagalong#legacy#engine#old_text#ReadOldText(a:place.row, a:place.row + 1), a:place.column + 1, 1) ==# '/'
  return closing ? a:place.row - g:tagalong#legacy#engine#tuning#tuning.nearbyRows : a:place.row
endfunction

" The same for the `<` of each tag, ascending.
function! tagalong#legacy#engine#locate#Locate(language, places) abort
  let row = len(a:places) == 1 ? s:NearbyStart(a:language, a:places[0]) : 0
  if row > 0
    let spots = tagalong#legacy#engine#locate#ScanFrom(row, a:language, a:places, 'partial')
    let tag = tagalong#legacy#engine#nesting#TagAt(spots[0])
    if tag.partner >= 0 && !tag.doubtful
      let end = max([tag.end, tagalong#legacy#engine#nesting#TagAt(tag.partner).end])
      if a:language.script ? tag.jsx : tagalong#legacy#engine#restart#IsSafeMarkupStart(a:language, row, tagalong#legacy#engine#reader#TextBetween(0, end))
        return spots
      endif
    endif
  endif
  return tagalong#legacy#engine#locate#ScanFrom(0, a:language, a:places, 'enough')
endfunction
