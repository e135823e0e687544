" Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What Emmet asks about the buffer's language and tags.

function! tagalong#legacy#emmet#document#TraitsOf(language) abort
  let some = 0
  for item in a:language.inTag
    let open = item.open
    let kind = item.kind
    if open ==# '{' && kind ==# 'expression'
      let some = 1
      break
    endif
  endfor
  return {
        \   'name': a:language.name,
        \   'jsx': a:language.jsx ? v:true : v:false,
        \   'react': (a:language.jsx && !a:language.frontMatter) ? v:true : v:false,
        \   'braceValues': some ? v:true : v:false,
        \   'foldsCase': a:language.foldsCase ? v:true : v:false,
        \   'voidNames': a:language.voidNames,
        \   'comment': a:language.script ? tagalong#legacy#elements#comment_forms#CommentForms(a:language)[0] : g:tagalong#legacy#elements#comment_forms#HTML_COMMENT,
        \ }
endfunction

" Where the tags between two offsets end.
function! tagalong#legacy#emmet#document#TagEnds(language, from, to) abort
  let targets = []
  let offset = tagalong#legacy#text#reader#Find('>', a:from, a:to)
  while offset < a:to
    call add(targets, offset)
    let offset = tagalong#legacy#text#reader#Find('>', offset + 1, a:to)
  endwhile
  if len(targets) == 0
    let chosen = []
  else
    let mapped = []
    for tag in tagalong#legacy#elements#scanning#ScanAt(a:language, targets).sought
      call add(mapped, tag.end)
    endfor
    let chosen = mapped
  endif
  return chosen
endfunction

function! s:TextInTag(language, given, offset) abort
  let opener = a:given.opener
  if opener.kind ==# 'close' || a:offset <= opener.start || a:offset >= opener.end
    return v:null
  endif
  let whole = tagalong#legacy#elements#attributes#PartsOf(opener, tagalong#legacy#elements#element#LanguageOf(opener, a:language))
  let attributes = whole.attributes
  let holder = v:null
  for item in attributes
    let start = item.start
    let end = item.end
    if start < a:offset && a:offset < end
      let holder = item
      break
    endif
  endfor
  return tagalong#legacy#text#reader#TextBetween(holder isnot v:null ? holder.start : opener.start, a:offset)
endfunction

function! tagalong#legacy#emmet#document#SurroundingsOf(language, from, to) abort
  let elements = tagalong#legacy#elements#element#ElementsAround(a:language, a:from)
  let parents = []
  for item in elements
    let opener = item.opener
    let closer = get(item, 'closer', v:null)
    if closer isnot v:null && opener.end <= a:from && closer.start >= a:to
      call add(parents, item)
    endif
  endfor
  let found = get(parents, 0, v:null)
  let parent = found isnot v:null ? found.opener : v:null
  let mapped = []
  for item2 in parents
    let opener = item2.opener
    call add(mapped, opener.key)
  endfor
  return {
        \   'parentNames': mapped,
        \   'parentText': parent isnot v:null ? tagalong#legacy#text#reader#TextBetween(parent.start, parent.end) : parent,
        \   'inTag': len(elements) > 0 ? s:TextInTag(a:language, elements[0], a:from) : v:null,
        \ }
endfunction

" Whether it is in a string of code that a `"` would end or upset.
function! tagalong#legacy#emmet#document#IsInString(language, offset) abort
  let whole = tagalong#legacy#elements#survey#ContextAt(tagalong#legacy#elements#survey#SurveyAt(a:language, [a:offset]), a:offset)
  let enclosures = whole.enclosures
  for item in enclosures
    let kind = item.kind
    let from = item.from
    if kind ==# 'string' && tagalong#legacy#text#reader#CharAt(from - 1) !=# '`'
      return 1
    endif
  endfor
  return 0
endfunction

" The opening tag of the innermost element at the cursor.
function! tagalong#legacy#emmet#document#OpeningTagAt(buffer, cursor) abort
  let whole = tagalong#legacy#elements#element#Innermost(tagalong#legacy#elements#element#ElementsAround(a:buffer, a:cursor))
  let opener = whole.opener
  if opener.kind ==# 'close'
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  let language = tagalong#legacy#elements#element#LanguageOf(opener, a:buffer)
  let parts = tagalong#legacy#elements#attributes#PartsOf(opener, language)
  return {
        \   'name': tagalong#legacy#scanner#nesting#NameOfTag(opener),
        \   'start': opener.start,
        \   'attributes': parts.attributes,
        \   'attributesEnd': tagalong#legacy#elements#attributes#AttributesEnd(parts),
        \   'traits': tagalong#legacy#emmet#document#TraitsOf(language),
        \ }
endfunction

function! tagalong#legacy#emmet#document#RenamingAt(language, cursor, name) abort
  return tagalong#legacy#elements#rename#RenameSplices(tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#Innermost(tagalong#legacy#elements#element#ElementsAround(a:language, a:cursor))), a:name)
endfunction

let &cpoptions = s:cpoptions
