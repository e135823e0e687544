" Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What Emmet asks about the buffer's language and tags.

let s:bufferLanguage = g:tagalong#legacy#languages#table#HTML

function! tagalong#legacy#emmet#document#OpenDocument(query) abort
  let s:bufferLanguage = tagalong#legacy#languages#table#LanguageFor(a:query.filetypes)
  call tagalong#legacy#elements#scanning#BeginReading(a:query.timeout)
endfunction

function! tagalong#legacy#emmet#document#DocumentHolds(text) abort
  return tagalong#legacy#text#reader#Find(a:text, 0, g:tagalong#legacy#text#reader#END) < g:tagalong#legacy#text#reader#END
endfunction

function! s:TraitsOf(language) abort
  let braceValues = 0
  for delimiter in a:language.inTag
    let braceValues = braceValues || delimiter.open ==# '{' && delimiter.kind ==# 'expression'
  endfor
  return {
        \   'name': a:language.name,
        \   'jsx': a:language.jsx ? v:true : v:false,
        \   'react': (a:language.jsx && !a:language.frontMatter) ? v:true : v:false,
        \   'braceValues': braceValues ? v:true : v:false,
        \   'foldsCase': a:language.foldsCase ? v:true : v:false,
        \   'voidNames': a:language.voidNames,
        \   'comment': a:language.script ? tagalong#legacy#elements#comment_forms#CommentForms(a:language) : g:tagalong#legacy#elements#comment_forms#HTML_COMMENT,
        \ }
endfunction

function! tagalong#legacy#emmet#document#BufferTraits() abort
  return s:TraitsOf(s:bufferLanguage)
endfunction

function! tagalong#legacy#emmet#document#IsHtmlVoid(name) abort
  return index(g:tagalong#legacy#languages#table#HTML.voidNames, a:name) >= 0
endfunction

" Where the tags between two offsets end.
function! tagalong#legacy#emmet#document#TagEnds(from, to) abort
  let targets = []
  let offset = tagalong#legacy#text#reader#Find('>', a:from, a:to)
  while offset < a:to
    call add(targets, offset)
    let offset = tagalong#legacy#text#reader#Find('>', offset + 1, a:to)
  endwhile
  let ends = []
  if len(targets) == 0
    return ends
  endif
  for tag in tagalong#legacy#elements#scanning#ScanAt(s:bufferLanguage, targets).sought
    call add(ends, tag.end)
  endfor
  return ends
endfunction

function! s:TextInTag(element, offset) abort
  let opener = a:element.opener
  if opener.kind ==# 'close' || a:offset <= opener.start || a:offset >= opener.end
    return ''
  endif
  for attribute in tagalong#legacy#elements#attributes#PartsOf(opener, tagalong#legacy#elements#element#LanguageOf(opener, s:bufferLanguage)).attributes
    if attribute.start < a:offset && a:offset < attribute.end
      return tagalong#legacy#text#reader#TextBetween(attribute.start, a:offset)
    endif
  endfor
  return tagalong#legacy#text#reader#TextBetween(opener.start, a:offset)
endfunction

function! tagalong#legacy#emmet#document#SurroundingsOf(from, to) abort
  let elements = tagalong#legacy#elements#element#ElementsAround(s:bufferLanguage, a:from)
  let parentNames = []
  let parentText = ''
  for element in elements
    if !element.paired || element.opener.end > a:from || element.closer.start < a:to
      continue
    endif
    if len(parentNames) == 0
      let parentText = tagalong#legacy#text#reader#TextBetween(element.opener.start, element.opener.end)
    endif
    call add(parentNames, element.opener.key)
  endfor
  return {
        \   'parentNames': parentNames,
        \   'parentText': parentText,
        \   'inTag': len(elements) == 0 ? '' : s:TextInTag(elements[0], a:from),
        \ }
endfunction

" Whether it is in a string of code that a `"` would end or upset.
function! tagalong#legacy#emmet#document#IsInString(offset) abort
  for enclosure in tagalong#legacy#elements#survey#ContextAt(tagalong#legacy#elements#survey#SurveyAt(s:bufferLanguage, [a:offset]), a:offset).enclosures
    if enclosure.kind ==# 'string' && tagalong#legacy#text#reader#CharAt(enclosure.from - 1) !=# '`'
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#legacy#emmet#document#TargetToWrap(range, cursor) abort
  return tagalong#legacy#elements#wrap#WrapTarget(s:bufferLanguage, a:range, a:cursor)
endfunction

" The opening tag of the innermost element at the cursor.
function! tagalong#legacy#emmet#document#OpeningTagAt(cursor) abort
  let opener = tagalong#legacy#elements#element#Innermost(tagalong#legacy#elements#element#ElementsAround(s:bufferLanguage, a:cursor)).opener
  if opener.kind ==# 'close'
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  let language = tagalong#legacy#elements#element#LanguageOf(opener, s:bufferLanguage)
  let parts = tagalong#legacy#elements#attributes#PartsOf(opener, language)
  return {
        \   'name': tagalong#legacy#scanner#nesting#NameOfTag(opener),
        \   'start': opener.start,
        \   'attributes': parts.attributes,
        \   'attributesEnd': tagalong#legacy#elements#attributes#AttributesEnd(parts),
        \   'traits': s:TraitsOf(language),
        \ }
endfunction

function! tagalong#legacy#emmet#document#RenamingAt(cursor, name) abort
  return tagalong#legacy#elements#rename#RenameSplices(tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#Innermost(tagalong#legacy#elements#element#ElementsAround(s:bufferLanguage, a:cursor))), a:name)
endfunction

let &cpoptions = s:cpoptions
