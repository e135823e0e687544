" Generated from ts-src/editor/changes/spans.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

function! s:IsSwap(earlier, later) abort
  return a:earlier.count == 0 && a:later.oldCount == 0 || a:earlier.oldCount == 0 && a:later.count == 0
endfunction

" The spans, from top to bottom, after one more change. If the user renames a tag and a formatter
" then replaces that line, the span stays `edited`, so the rename is still followed.
function! tagalong#editor#changes#spans#WithChange(spans, change) abort
  let above = []
  let below = []
  let end = a:change.first + a:change.oldCount
  let added = a:change.count - a:change.oldCount
  let top = a:change.first
  let bottom = end
  let grown = 0
  let kind = a:change.kind
  let edited = 0
  for span in a:spans
    if span.first + span.count < a:change.first
      call add(above, span)
    elseif span.first > end
      let span.first += added
      call add(below, span)
    else
      let top = min([top, span.first])
      let bottom = max([bottom, span.first + span.count])
      let grown += span.count - span.oldCount
      if !edited
        let edited = span.kind ==# 'edited'
      endif
      if span.kind ==# 'replaced' || s:IsSwap(span, a:change)
        let kind = 'replaced'
      endif
    endif
  endfor
  if edited
    let kind = 'edited'
  endif
  let l:count = bottom - top
  return (above + [
        \   {
        \     'first': top,
        \     'count': l:count + added,
        \     'oldCount': l:count - grown,
        \     'kind': kind,
        \   },
        \ ]) + below
endfunction

let &cpoptions = s:cpoptions
