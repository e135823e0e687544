" Generated from ts-src/elements/engine/element.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds the elements around an offset.

let g:tagalong#legacy#elements#element#NO_ELEMENT = 'no element at the cursor'

let s:VUE_BLOCKS = ['template', 'script', 'style', 'i18n', 'docs', 'route']

function! s:ElementOf(scan, opener) abort
  let closer = tagalong#legacy#scanner#scan#PartnerOf(a:scan, a:opener)
  return {
        \   'opener': a:opener,
        \   'closer': closer,
        \   'end': (closer isnot v:null ? closer : a:opener).end,
        \ }
endfunction

" Whether the element has no closer and needs none. It may then last as long as its parent.
function! tagalong#legacy#elements#element#OmitsCloser(given, language) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  if closer isnot v:null || opener.kind !=# 'open' || opener.jsx
    return 0
  endif
  return index(tagalong#legacy#elements#element#LanguageOf(opener, a:language).omittedClosers, opener.key) >= 0
endfunction

" Drops those that a later one of their name has ended, as `<li>` ends `<li>`.
function! s:WithoutEnded(elements, language) abort
  let kept = []
  let keys = []
  let ended = 0
  for element in a:elements
    let key = element.opener.key
    if tagalong#legacy#elements#element#OmitsCloser(element, a:language)
      if !ended
        let ended = index(keys, key) >= 0
      endif
    else
      let keys = []
      let ended = 0
    endif
    call add(keys, key)
    if !ended
      call add(kept, element)
    endif
  endfor
  return kept
endfunction

" The elements that hold an offset, from the innermost outwards. Once `count` whole ones
" reach past `end`, the rest may be missing.
function! tagalong#legacy#elements#element#NearestElements(language, offset, end, count) abort
  let scan = tagalong#legacy#elements#scanning#ScanAround(a:language, {'from': a:offset, 'to': a:end}, a:count)
  let kept = []
  for tag in scan.tags
    if tag.start <= a:offset && (tag.kind !=# 'close' || get(tag, 'partner', v:null) is v:null)
      call add(kept, tag)
    endif
  endfor
  let mapped = []
  for tag in kept
    call add(mapped, s:ElementOf(scan, get(scan.tagsByStart, tag.start, tag)))
  endfor
  let elements = []
  for each in mapped
    if (tagalong#legacy#elements#element#OmitsCloser(each, a:language) ? each.opener.reach : each.end) > a:offset
      call add(elements, each)
    endif
  endfor
  call sort(elements, {one2, other2 -> other2.opener.start - one2.opener.start})
  return s:WithoutEnded(elements, a:language)
endfunction

function! tagalong#legacy#elements#element#ParentOf(given, language) abort
  let opener = a:given.opener
  let end = a:given.end
  let elements = tagalong#legacy#elements#element#NearestElements(a:language, opener.start, end, 1)
  for each in elements
    if each.opener.start < opener.start
      return each
    endif
  endfor
  return v:null
endfunction

" The `count`th element around an offset.
function! tagalong#legacy#elements#element#ElementAt(language, offset, count) abort
  let elements = tagalong#legacy#elements#element#NearestElements(a:language, a:offset, a:offset, a:count)
  if len(elements) == 0 || elements[0].opener.kind ==# 'close'
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  if a:count > len(elements)
    throw 'the cursor is not in ' . a:count . ' elements'
  endif
  return elements[a:count - 1]
endfunction

" Throws unless it is certain where the element ends.
function! tagalong#legacy#elements#element#RequireWhole(element) abort
  let opener = a:element.opener
  let lack = tagalong#legacy#pairing#verdict#LackOf(opener)
  if !empty(lack) && lack !=# 'empty'
    throw '<' . tagalong#legacy#scanner#nesting#NameOfTag(opener) . '> has no partner, since ' . g:tagalong#legacy#pairing#verdict#REASONS[lack]
  endif
  return a:element
endfunction

function! tagalong#legacy#elements#element#RequireContent(element) abort
  let whole = tagalong#legacy#elements#element#RequireWhole(a:element)
  let opener = whole.opener
  let closer = get(whole, 'closer', v:null)
  let end = whole.end
  if closer is v:null
    throw '<' . tagalong#legacy#scanner#nesting#NameOfTag(opener) . '> has no content'
  endif
  return {'opener': opener, 'closer': closer, 'end': end}
endfunction

" Throws if the element is a block of a Vue file, which must stay at the top.
function! tagalong#legacy#elements#element#CheckNoVueBlock(element, language) abort
  let key = a:element.opener.key
  if a:language.name ==# 'vue' && index(s:VUE_BLOCKS, key) >= 0 && tagalong#legacy#elements#element#ParentOf(a:element, a:language) is v:null
    throw 'a Vue file needs its <' . key . '> at the top'
  endif
endfunction

" JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
function! tagalong#legacy#elements#element#LanguageOf(tag, buffer) abort
  if a:tag.jsx
    return a:buffer.jsx ? a:buffer : tagalong#legacy#languages#table#LanguageFor(['jsx'])
  endif
  return a:buffer.jsx ? g:tagalong#legacy#languages#table#HTML : a:buffer
endfunction

let &cpoptions = s:cpoptions
