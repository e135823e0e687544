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

" The elements that hold an offset, from the innermost outwards. Once more than `count` of them
" reach past `end`, the rest may be missing.
function! tagalong#legacy#elements#element#NearestElements(language, offset, end, count) abort
  let scan = tagalong#legacy#elements#scanning#ScanAround(a:language, a:offset, a:end, a:count)
  " Garbled text may be read twice, and then the later reading counts.
  let byStart = {}
  let starts = []
  for tag in scan.tags
    if tag.start > a:offset || tag.kind ==# 'close' && get(tag, 'partner', v:null) isnot v:null
      continue
    endif
    let element = s:ElementOf(scan, tag)
    if (tagalong#legacy#elements#element#OmitsCloser(element, a:language) ? tag.reach : element.end) <= a:offset
      continue
    endif
    let byStart[tag.start] = element
    call add(starts, tag.start)
  endfor
  call sort(starts, {one2, other2 -> other2 - one2})
  let mapped = []
  for start in starts
    call add(mapped, get(byStart, start, v:null))
  endfor
  let elements = []
  for each in mapped
    if each isnot v:null
      call add(elements, each)
    endif
  endfor
  return s:WithoutEnded(elements, a:language)
endfunction

" All the elements that hold an offset, from the innermost outwards.
function! tagalong#legacy#elements#element#ElementsAround(language, offset) abort
  return tagalong#legacy#elements#element#NearestElements(a:language, a:offset, a:offset, g:tagalong#legacy#text#reader#END)
endfunction

" The `count`th element around an offset, and the ancestors that bear on it.
function! tagalong#legacy#elements#element#ElementsFrom(language, offset, count) abort
  return tagalong#legacy#elements#element#FromCount(tagalong#legacy#elements#element#NearestElements(a:language, a:offset, a:offset, a:count), a:count)
endfunction

function! tagalong#legacy#elements#element#FromCount(elements, count) abort
  if tagalong#legacy#elements#element#Innermost(a:elements).opener.kind ==# 'close'
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  if a:count > len(a:elements)
    throw 'the cursor is not in ' . a:count . ' elements'
  endif
  return a:elements[(a:count - 1) :]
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

" Throws if the first element is a block of a Vue file, which must stay at the top.
function! tagalong#legacy#elements#element#CheckNoVueBlock(elements, language) abort
  let key = a:elements[0].opener.key
  if a:language.name ==# 'vue' && len(a:elements) == 1 && index(s:VUE_BLOCKS, key) >= 0
    throw 'a Vue file needs its <' . key . '> at the top'
  endif
endfunction

function! tagalong#legacy#elements#element#Innermost(elements) abort
  if len(a:elements) == 0
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  return a:elements[0]
endfunction

" JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
function! tagalong#legacy#elements#element#LanguageOf(tag, buffer) abort
  if a:tag.jsx
    return a:buffer.jsx ? a:buffer : tagalong#legacy#languages#table#LanguageFor(['jsx'])
  endif
  return a:buffer.jsx ? g:tagalong#legacy#languages#table#HTML : a:buffer
endfunction

let &cpoptions = s:cpoptions
