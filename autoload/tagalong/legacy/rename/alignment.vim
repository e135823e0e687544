" Generated from ts-src/engine/rename/alignment.ts by `npm run build`. Do not edit.

" Which head of an old text became which of the new.

function! s:KindOf(heads, index) abort
  let piece = a:heads.pieces[a:index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  let value = stridx(piece, '/>') >= 0
  if value
    let found = tagalong#legacy#scanner#lone_tag#LoneTag(a:heads.language, tagalong#legacy#rename#heads#TextFrom(a:heads, a:index))
    let empty = found isnot v:null ? found.selfClosing : v:null
  else
    let empty = value
  endif
  return !empty(empty) ? 'empty' : 'opener'
endfunction

" The order of openers, closers and self-closing tags among some heads.
function! s:Order(heads, indexes) abort
  let mapped = []
  for index in a:indexes
    call add(mapped, s:KindOf(a:heads, index))
  endfor
  return join(mapped, ' ')
endfunction

" How many of a line's loose heads (see looseHeads()) are the same tags as before. All are, if openers and
" closers still come in the same order.
function! s:SharedHeads(before, olds, after, news) abort
  let was = s:Order(a:before, a:olds)
  if was ==# s:Order(a:after, a:news)
    return len(a:olds)
  endif
  if was !=# s:Order(a:after, 1 > 0 ? a:news[0 : 1 - 1] : []) || get(a:olds, 0, v:null) isnot# get(a:news, 0, v:null)
    return 0
  endif
  " One Insert may rename `<div>` and go on to type an indented `<p>` below. The first is still the old tag.
  let tail = join(a:news[1] > 0 ? a:after.pieces[a:news[0] : a:news[1] - 1] : [], '<')
  return stridx(a:before.pieces[a:olds[0]], "\n") < 0 && tail =~# "\\%#=1\\C\\v\n\\s" ? 1 : 0
endfunction

" Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
function! s:AlignSeveral(before, after, first, oldEnd) abort
  let newEnd = a:oldEnd + len(a:after.marks) - len(a:before.marks)
  let olds = tagalong#legacy#rename#heads#LooseHeads(a:before, a:first, a:oldEnd)
  let news = tagalong#legacy#rename#heads#LooseHeads(a:after, a:first, newEnd)
  " Where the tags of several lines were replaced, it is anyone's guess which became which.
  let replaced = join((a:oldEnd - 1) > 0 ? a:before.pieces[a:first : a:oldEnd - 1 - 1] : [], '<')
  let shared = stridx(replaced, "\n") >= 0 ? 0 : s:SharedHeads(a:before, olds, a:after, news)
  if a:oldEnd != newEnd || shared == 1 && get(olds, 0, v:null) isnot# get(news, 0, v:null)
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  let all = []
  let index = a:first
  while index < a:oldEnd
    call add(all, index)
    let index += 1
  endwhile
  if s:Order(a:before, all) !=# s:Order(a:after, all)
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  return {'olds': all, 'news': all, 'shared': len(all)}
endfunction

" The unchanged heads at either end are left out, and their offsets go into `moved`.
function! tagalong#legacy#rename#alignment#AlignHeads(before, after, moved) abort
  let first = 1
  let oldEnd = len(a:before.marks)
  let newEnd = len(a:after.marks)
  while first < oldEnd && first < newEnd && (first < 0 ? v:null : get(a:before.marks, first, v:null)) is# (first < 0 ? v:null : get(a:after.marks, first, v:null))
    let a:moved[a:before.offsets[first]] = a:after.offsets[first]
    let first += 1
  endwhile
  while first < oldEnd && first < newEnd && ((oldEnd - 1) < 0 ? v:null : get(a:before.marks, oldEnd - 1, v:null)) is# ((newEnd - 1) < 0 ? v:null : get(a:after.marks, newEnd - 1, v:null))
    let oldEnd -= 1
    let newEnd -= 1
    let a:moved[a:before.offsets[oldEnd]] = a:after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {'olds': [first], 'news': [first], 'shared': 1}
  endif
  return s:AlignSeveral(a:before, a:after, first, oldEnd)
endfunction
