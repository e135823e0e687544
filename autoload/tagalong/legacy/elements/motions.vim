" Generated from ts-src/elements/engine/motions.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for motions and text objects.

function! s:EmptyAt(offset) abort
  return {'from': a:offset, 'to': a:offset}
endfunction

function! s:OuterRange(given) abort
  let opener = a:given.opener
  let end = a:given.end
  return {'from': opener.start, 'to': end}
endfunction

function! s:InnerRange(given) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  return closer isnot v:null ? {'from': opener.end, 'to': closer.start} : closer
endfunction

function! s:HasKnownEnd(given) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  return closer isnot v:null && !opener.ambiguous || opener.kind ==# 'empty'
endfunction

function! s:JumpTarget(language, cursor, count) abort
  let elements = tagalong#legacy#elements#element#NearestElements(a:language, a:cursor, a:cursor, a:count)
  if a:count == 1 && len(elements) > 0 && elements[0].opener.kind !=# 'empty'
    call tagalong#legacy#elements#element#RequireWhole(elements[0])
  endif
  let kept = []
  for each in elements
    if get(each, 'closer', v:null) isnot v:null && s:HasKnownEnd(each)
      call add(kept, each)
    endif
  endfor
  let element = get(kept, a:count - 1, v:null)
  if (element isnot v:null ? get(element, 'closer', v:null) : v:null) is v:null
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  return tagalong#legacy#scanner#nesting#NameStart(a:cursor < element.opener.end ? element.closer : element.opener)
endfunction

" The `count`th range of a kind that holds more than the selection.
function! s:Widen(language, motion, selection, count) abort
  let selects = a:selection.to > a:selection.from
  let left = a:count
  " The innermost may be no larger than the selection.
  let elements = tagalong#legacy#elements#element#NearestElements(a:language, a:selection.from, a:selection.to, a:count + (selects ? 1 : 0))
  for element in elements
    if !s:HasKnownEnd(element)
      " A text object must not take the parent for it. Outward shows what it takes.
      if a:motion ==# 'outward' || !tagalong#legacy#elements#element#OmitsCloser(element, a:language)
        continue
      endif
      if left == 1 && !selects
        call tagalong#legacy#elements#element#RequireWhole(element)
      endif
      if !selects
        let left -= 1
      endif
      continue
    endif
    let inner = s:InnerRange(element)
    let ranges = []
    " From a tag, the inner text object is that element's, although it does not hold the cursor.
    let holdsCursor = !empty(inner isnot v:null ? inner.from <= a:selection.from : inner) ? a:selection.from < inner.to : inner isnot v:null ? inner.from <= a:selection.from : inner
    if inner isnot v:null && (a:motion ==# 'inner' || a:motion ==# 'outward' && !empty(holdsCursor))
      call add(ranges, inner)
    endif
    if a:motion !=# 'inner'
      call add(ranges, s:OuterRange(element))
    endif
    for range in ranges
      let larger = range.from <= a:selection.from && range.to >= a:selection.to && range.to - range.from > a:selection.to - a:selection.from
      if selects && !larger
        continue
      endif
      let left -= 1
      if left == 0
        return range
      endif
    endfor
  endfor
  throw g:tagalong#legacy#elements#element#NO_ELEMENT
endfunction

function! s:FirstChild(language, range) abort
  let from = a:range.from
  let to = a:range.to
  let start = tagalong#legacy#text#reader#Find('<', from, to)
  while start < to
    let child = get(tagalong#legacy#elements#element#NearestElements(a:language, start, start, 1), 0, v:null)
    if (child isnot v:null ? child.opener.start : v:null) is# start && s:HasKnownEnd(child) && child.end <= to
      return s:OuterRange(child)
    endif
    let start = tagalong#legacy#text#reader#Find('<', start + 1, to)
  endwhile
  return a:range
endfunction

" From the cursor to its element, from an element to its content, and from that to its first child.
function! s:Narrow(language, selection) abort
  let elements = tagalong#legacy#elements#element#NearestElements(a:language, a:selection.from, a:selection.from, 1)
  let element = tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#Innermost(elements))
  if a:selection.to == a:selection.from
    return s:OuterRange(element)
  endif
  if element.opener.start != a:selection.from || element.end != a:selection.to
    return s:FirstChild(a:language, a:selection)
  endif
  let inner = s:InnerRange(element)
  return inner isnot v:null && inner.from < inner.to ? inner : a:selection
endfunction

function! s:FindRange(given) abort
  let filetypes = a:given.filetypes
  let motion = a:given.motion
  let l:count = a:given.count
  let place = a:given.place
  let end = a:given.end
  let language = tagalong#legacy#languages#table#LanguageFor(filetypes)
  let range = {
        \   'from': tagalong#legacy#text#reader#OffsetOf(place),
        \   'to': tagalong#legacy#text#reader#OffsetOf(end),
        \ }
  if range.from == range.to && strpart(motion, strlen(motion) - 5) !=# 'point'
    let range = s:EmptyAt(tagalong#legacy#elements#layout#PastIndent(range.from))
  endif
  if motion ==# 'jump'
    return s:EmptyAt(s:JumpTarget(language, range.from, l:count))
  elseif motion ==# 'next-point'
    return s:EmptyAt(tagalong#legacy#elements#points#FindPoint(language, range.from, l:count))
  elseif motion ==# 'previous-point'
    return s:EmptyAt(tagalong#legacy#elements#points#FindPoint(language, range.from, -l:count))
  elseif motion ==# 'inward'
    let step = 0
    while step < l:count
      let range = s:Narrow(language, range)
      let step += 1
    endwhile
    return range
  else
    return s:Widen(language, motion, range, l:count)
  endif
endfunction

function! tagalong#legacy#elements#motions#PlanMotion(request) abort
  call tagalong#legacy#elements#scanning#BeginReading(a:request.timeout)
  try
    let whole = s:FindRange(a:request)
    let from = whole.from
    let to = whole.to
    return {
          \   'range': [
          \     tagalong#legacy#text#reader#PlaceOf(from),
          \     tagalong#legacy#text#reader#PlaceOf(to),
          \   ],
          \ }
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'failure': error}
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
