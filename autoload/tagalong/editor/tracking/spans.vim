" Generated from ts-src/editor/tracking/spans.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The ascending spans after the rows from `first` up to `end` have changed and grown by `added`.
function! tagalong#editor#tracking#spans#WithChange(spans, first, end, added) abort
  let above = []
  let below = []
  let top = a:first
  let bottom = a:end
  let grown = 0
  let replaced = 0
  for span in a:spans
    if span.first + span.count < a:first
      call add(above, span)
    elseif span.first > a:end
      let span.first += a:added
      call add(below, span)
    else
      let top = min([top, span.first])
      let bottom = max([bottom, span.first + span.count])
      let grown += span.count - span.oldCount
      let swaps = span.count == 0 && a:first == a:end || span.oldCount == 0 && a:end + a:added == a:first
      if swaps || span.replaced == 1
        let replaced = 1
      endif
    endif
  endfor
  call add(above, {
        \   'first': top,
        \   'count': bottom - top + a:added,
        \   'oldCount': bottom - top - grown,
        \   'replaced': replaced,
        \ })
  return above + below
endfunction

let &cpoptions = s:cpoptions
