" Generated from ts-src/engine/text/ascending.ts by `npm run build`. Do not edit.

function! tagalong#legacy#text#ascending#AscendingOf(values) abort
  return {'values': a:values, 'at': -1}
endfunction

" The index of the last that is at most `value`, or -1.
function! tagalong#legacy#text#ascending#FloorIndex(sorted, value) abort
  let values = a:sorted.values
  if len(values) == 1
    return a:value < values[0] ? -1 : 0
  endif
  let low = a:sorted.at
  let found = (low + 1) < 0 ? v:null : get(values, low + 1, v:null)
  if a:value < (found isnot v:null ? found : a:value + 1) && (low < 0 || values[low] <= a:value)
    return low
  endif
  let last = len(values) - 1
  let high = low
  let stride = 1
  while low >= 0 && values[low] > a:value
    let high = low - 1
    let low = max([-1, low - stride])
    let stride += stride
  endwhile
  while high < last && values[high + 1] <= a:value
    let low = high + 1
    let high = min([last, low + stride - 1])
    let stride += stride
  endwhile
  while low < high
    let middle = (low + high + 1) / 2
    if values[middle] <= a:value
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  let a:sorted.at = low
  return low
endfunction
