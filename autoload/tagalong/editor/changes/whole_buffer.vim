" Generated from ts-src/editor/changes/whole-buffer.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Compares the whole buffer with its copy, for when it is not known which lines have changed.

" How many lines two lists share at their starts or their ends, up to `most`.
function! s:SharedLines(one, other, most, atEnd) abort
  let low = 0
  let high = a:most
  while low < high
    let middle = (low + high + 1) / 2
    let same = a:atEnd ? ((len(a:one) - low) > 0 ? a:one[(len(a:one) - middle) : len(a:one) - low - 1] : []) ==# ((len(a:other) - low) > 0 ? a:other[(len(a:other) - middle) : len(a:other) - low - 1] : []) : (middle > 0 ? a:one[low : middle - 1] : []) ==# (middle > 0 ? a:other[low : middle - 1] : [])
    if same
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  return low
endfunction

function! tagalong#editor#changes#whole_buffer#DifferingLines(before, replaced) abort
  let after = getline(0 + 1, line('$'))
  if a:before ==# after
    return v:null
  endif
  let shorter = min([len(a:before), len(after)])
  let first = s:SharedLines(a:before, after, shorter, 0)
  let last = s:SharedLines(a:before, after, shorter - first, 1)
  let l:count = len(after) - last - first
  let changed = (len(a:before) - last) > 0 ? a:before[first : len(a:before) - last - 1] : []
  return {
        \   'first': first,
        \   'count': l:count,
        \   'oldFirst': first,
        \   'before': changed,
        \   'replaced': a:replaced ? v:true : v:false,
        \ }
endfunction

let &cpoptions = s:cpoptions
