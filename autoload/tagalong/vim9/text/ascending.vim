vim9script
# Generated from ts-src/engine/text/ascending.ts by `npm run build`. Do not edit.

export def AscendingOf(values: list<number>): dict<any>
  return {values: values, at: -1}
enddef

# The index of the last that is at most `value`, or -1.
export def FloorIndex(sorted: dict<any>, value: number): number
  final values: list<number> = sorted.values
  if len(values) == 1
    return value < values[0] ? -1 : 0
  endif
  var low: number = sorted.at
  final found: any = (low + 1) < 0 ? null : get(values, low + 1, null)
  if value < (type(found) != v:t_none ? found : value + 1) && (low < 0 || values[low] <= value)
    return low
  endif
  final last: number = len(values) - 1
  var high: number = low
  var stride: number = 1
  while low >= 0 && values[low] > value
    high = low - 1
    low = max([-1, low - stride])
    stride += stride
  endwhile
  while high < last && values[high + 1] <= value
    low = high + 1
    high = min([last, low + stride - 1])
    stride += stride
  endwhile
  while low < high
    final middle: number = (low + high + 1) / 2
    if values[middle] <= value
      low = middle
    else
      high = middle - 1
    endif
  endwhile
  sorted.at = low
  return low
enddef
