" Generated from ts-src/engine/places.ts by `npm run build`. Do not edit.

" Rows and columns, and their relation to offsets. All count bytes from zero.

let g:tagalong#legacy#engine#places#NOWHERE = {'row': -1, 'column': 0}

function! tagalong#legacy#engine#places#PlaceKey(place) abort
  return a:place.row . ':' . a:place.column
endfunction

" The index of the last of some ascending numbers that is at most `value`, or -1.
function! tagalong#legacy#engine#places#FloorIndex(ascending, value) abort
  let low = -1
  let high = len(a:ascending) - 1
  while low < high
    let middle = (low + high + 1) / 2
    if a:ascending[middle] <= a:value
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  return low
endfunction

" Where each line starts when the first starts at `origin` and a line feed follows each.
function! tagalong#legacy#engine#places#LineStarts(lines, origin) abort
  let starts = []
  let offset = a:origin
  for line in a:lines
    call add(starts, offset)
    let offset += strlen(line) + 1
  endfor
  return starts
endfunction

function! tagalong#legacy#engine#places#PlaceAmong(starts, firstRow, offset) abort
  let index = tagalong#legacy#engine#places#FloorIndex(a:starts, a:offset)
  return {'row': a:firstRow + index, 'column': a:offset - a:starts[index]}
endfunction
