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
  let end = a:given.end
  return {'from': opener.end, 'to': closer isnot v:null ? closer.start : end}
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

" The `count`th content or element that holds more than the selection.
function! s:Widen(language, given, count) abort
  let from = a:given.from
  let to = a:given.to
  " The innermost may be no larger than the selection.
  let kept = []
  for item in tagalong#legacy#elements#element#NearestElements(a:language, from, to, a:count + (to > from ? 1 : 0))
    if s:HasKnownEnd(item)
      call add(kept, item)
    endif
  endfor
  let mapped = []
  for each in kept
    call extend(mapped, [s:InnerRange(each), s:OuterRange(each)])
  endfor
  let kept2 = []
  for each in mapped
    if each.from <= from && from < each.to && to <= each.to
      call add(kept2, each)
    endif
  endfor
  let kept3 = []
  for each in kept2
    if each.to - each.from > to - from
      call add(kept3, each)
    endif
  endfor
  let range = get(kept3, a:count - 1, v:null)
  if range is v:null
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  return range
endfunction

" As for Vim's `it`, a selection is in an element from past its first `<` up to its closer's.
function! s:Holds(given, from, to) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  let end = a:given.end
  return opener.start < a:from && a:to <= (closer isnot v:null ? closer.start + 1 : end)
endfunction

" The `count`th element around the selection's start, or the next one that holds its end too.
function! s:ObjectAt(language, given, count, inner) abort
  let from = a:given.from
  let to = a:given.to
  let selects = to > from
  let kept = []
  for each in tagalong#legacy#elements#element#NearestElements(a:language, from, to, a:count + (selects ? 1 : 0))
    if s:HasKnownEnd(each) || !selects && tagalong#legacy#elements#element#OmitsCloser(each, a:language)
      call add(kept, each)
    endif
  endfor
  let kept2 = []
  for each in kept
    if !a:inner || each.opener.kind !=# 'empty'
      call add(kept2, each)
    endif
  endfor
  let kept3 = []
  for each in kept2
    if !selects || s:Holds(each, from, from + 1)
      call add(kept3, each)
    endif
  endfor
  let element = v:null
  for each in kept3[(a:count - 1) :]
    if !selects || s:Holds(each, from, to)
      let element = each
      break
    endif
  endfor
  if element is v:null
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  call tagalong#legacy#elements#element#RequireWhole(element)
  return a:inner ? s:InnerRange(element) : s:OuterRange(element)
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
  let element = tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#ElementAt(a:language, a:selection.from, 1))
  if a:selection.to == a:selection.from
    return s:OuterRange(element)
  endif
  if element.opener.start != a:selection.from || element.end != a:selection.to
    return s:FirstChild(a:language, a:selection)
  endif
  let inner = s:InnerRange(element)
  return inner.from < inner.to ? inner : a:selection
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
  elseif motion ==# 'outward'
    return s:Widen(language, range, l:count)
  else
    return s:ObjectAt(language, range, l:count, motion ==# 'inner')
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
