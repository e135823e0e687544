" Generated from ts-src/engine/text/places.ts by `npm run build`. Do not edit.

" Rows and columns, and their relation to offsets. All count bytes from zero.

function! tagalong#legacy#text#places#PlaceKey(place) abort
  return a:place.row . ':' . a:place.column
endfunction

" Where each line starts when the first starts at `origin` and a line feed follows each.
function! tagalong#legacy#text#places#LineStarts(lines, origin) abort
  let starts = []
  let offset = a:origin
  for line in a:lines
    call add(starts, offset)
    let offset += strlen(line) + 1
  endfor
  return tagalong#legacy#text#ascending#AscendingOf(starts)
endfunction

function! tagalong#legacy#text#places#PlaceAmong(starts, firstRow, offset) abort
  let index = tagalong#legacy#text#ascending#FloorIndex(a:starts, a:offset)
  return {'row': a:firstRow + index, 'column': a:offset - a:starts.values[index]}
endfunction
