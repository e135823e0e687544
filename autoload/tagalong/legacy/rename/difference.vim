" Generated from ts-src/engine/rename/difference.ts by `npm run build`. Do not edit.

" Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

" How much is kept on either side of a difference. A shorter text is compared whole.
let g:tagalong#legacy#rename#difference#MARGIN = 2000

" How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
" a text to slice it, so each step keeps only the half that is in doubt.
function! s:SharedLength(one, other, atEnd) abort
  let half = strlen(a:one) / 2
  if half * 4 < g:tagalong#legacy#rename#difference#MARGIN
    return 0
  endif
  let near = a:atEnd ? strlen(a:one) - half : 0
  let left = strpart(a:one, near, near + half - near)
  let right = strpart(a:other, near, near + half - near)
  if left !=# right
    return s:SharedLength(left, right, a:atEnd)
  endif
  let far = a:atEnd ? near - half : half
  return half + s:SharedLength(strpart(a:one, far, far + half - far), strpart(a:other, far, far + half - far), a:atEnd)
endfunction

" The range of the old text that holds every difference, from one `<` to another. @rare
function! tagalong#legacy#rename#difference#DifferingRange(before, after) abort
  let shorter = min([strlen(a:before), strlen(a:after)])
  let prefix = s:SharedLength(strpart(a:before, 0, shorter), strpart(a:after, 0, shorter), 0)
  let rest = shorter - prefix
  let oldEnd = strpart(a:before, strlen(a:before) - rest)
  let suffix = s:SharedLength(oldEnd, strpart(a:after, strlen(a:after) - rest), 1)
  let start = strridx(strpart(a:before, 0, max([0, prefix - g:tagalong#legacy#rename#difference#MARGIN])), '<')
  let end = stridx(a:before, '<', strlen(a:before) - suffix + g:tagalong#legacy#rename#difference#MARGIN)
  return {'from': max([0, start]), 'to': end < 0 ? strlen(a:before) : end}
endfunction

" @rare
function! tagalong#legacy#rename#difference#SharedEnds(one, other) abort
  let most = min([strlen(a:one), strlen(a:other)])
  let start = 0
  let end = 0
  while start < most && strpart(a:one, start, 1) ==# strpart(a:other, start, 1)
    let start += 1
  endwhile
  while start + end < most && strpart(a:one, strlen(a:one) - end - 1, 1) ==# strpart(a:other, strlen(a:other) - end - 1, 1)
    let end += 1
  endwhile
  return {'start': start, 'end': end}
endfunction

" Whether a name is another with one run of characters left out.
function! tagalong#legacy#rename#difference#IsCutShort(was, is_) abort
  if strlen(a:is_) >= strlen(a:was)
    return 0
  endif
  let shared = tagalong#legacy#rename#difference#SharedEnds(a:was, a:is_)
  return shared.start + shared.end == strlen(a:is_)
endfunction
