" Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" What Emmet asks about the buffer's language and tags.

let s:LONGEST_TYPED = 1000
let s:LONGEST_LITERAL_TAG = 500

" How far back an abbreviation can start.
function! tagalong#legacy#emmet#document#TypedFloor(end) abort
  return max([tagalong#legacy#elements#layout#LineStart(a:end), a:end - s:LONGEST_TYPED])
endfunction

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

function! s:TextInTag(language, tag, offset) abort
  if a:tag.kind ==# 'close' || a:offset == a:tag.start
    return v:null
  endif
  let whole = tagalong#legacy#elements#attributes#PartsOf(a:tag, tagalong#legacy#elements#element#LanguageOf(a:tag, a:language))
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
  return tagalong#legacy#text#reader#TextBetween(holder isnot v:null ? holder.start : a:tag.start, a:offset)
endfunction

function! s:StringAt(language, offset) abort
  let whole = tagalong#legacy#elements#survey#ContextAt(tagalong#legacy#elements#survey#SurveyAt(a:language, [a:offset]), a:offset)
  let enclosures = whole.enclosures
  let index = len(enclosures)
  while index > 0
    let index -= 1
    let item = enclosures[index]
    let kind = item.kind
    if kind ==# 'string'
      return item
    endif
  endwhile
  return v:null
endfunction

function! s:LiteralTagAt(language, offset) abort
  " A closing backquote is outside its literal.
  let quoted = s:StringAt(a:language, tagalong#legacy#text#reader#CharAt(a:offset) ==# '`' ? a:offset - 1 : a:offset)
  if quoted is v:null || tagalong#legacy#text#reader#CharAt(quoted.from - 1) !=# '`'
    return v:null
  endif
  " Of literals within each other, the survey gives the outermost.
  let inside = tagalong#legacy#text#reader#TextBetween(quoted.from, a:offset)
  let start = quoted.from + ((s:Count__(inside, '`') % 2) == 1 ? strridx(inside, '`') : -1)
  return tagalong#legacy#text#reader#TextBetween(max([0, start - s:LONGEST_LITERAL_TAG]), start)
endfunction

" Reads only from the nearest line that begins with a tag, as that of a `<style>` does.
function! tagalong#legacy#emmet#document#SurroundingsOf(language, range) abort
  let from = a:range.from
  let to = a:range.to
  let signs = []
  let hit = tagalong#legacy#text#reader#Find('>', tagalong#legacy#emmet#document#TypedFloor(from), from)
  while hit < from
    call add(signs, hit)
    let hit = tagalong#legacy#text#reader#Find('>', hit + 1, from)
  endwhile
  let top = tagalong#legacy#elements#scanning#StartFor(a:language, get(signs, 0, from), to)
  let scan = tagalong#legacy#elements#scanning#ScanAt(a:language, signs + [from, to], top)
  let afterBackquote = tagalong#legacy#text#reader#Find('`', tagalong#legacy#text#reader#OffsetOf({'row': top.row, 'column': 0}), from) < from
  let found = tagalong#legacy#elements#scanning#ReadParent(scan, a:language, a:range)
  let parent = found isnot v:null ? found.opener : v:null
  let tag = v:null
  for item in scan.sought
    let start = item.start
    let end = item.end
    if start <= from && from < end
      let tag = item
      break
    endif
  endfor
  " An element in a tag's value is nearer than that tag.
  let isTagNearer = tag isnot v:null ? tag.start > (parent isnot v:null ? parent.start : -1) : tag
  let value = parent isnot v:null ? tagalong#legacy#text#reader#TextBetween(parent.start, parent.end) : parent
  let value2 = !empty(isTagNearer) ? s:TextInTag(a:language, tag, from) : v:null
  let mapped = []
  for item2 in scan.sought
    let end = item2.end
    call add(mapped, end)
  endfor
  return {
        \   'parentText': value,
        \   'inTag': value2,
        \   'tagEnds': mapped,
        \   'literalTag': afterBackquote ? s:LiteralTagAt(a:language, from) : v:null,
        \ }
endfunction

" Whether it is in a string of code that a `"` would end or upset.
function! tagalong#legacy#emmet#document#IsInString(language, offset) abort
  let quoted = s:StringAt(a:language, a:offset)
  return quoted isnot v:null && tagalong#legacy#text#reader#CharAt(quoted.from - 1) !=# '`'
endfunction

" The opening tag of the innermost element at the cursor.
function! tagalong#legacy#emmet#document#OpeningTagAt(buffer, cursor) abort
  let whole = tagalong#legacy#elements#element#ElementAt(a:buffer, a:cursor, 1)
  let opener = whole.opener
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
  return tagalong#legacy#elements#rename#RenameSplices(tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#ElementAt(a:language, a:cursor, 1)), a:name)
endfunction

" Whether some text ends in code. In JSX it does not count as code where an element commonly starts: at a
" line's start, or after `return`, `=>` or a `(` that is no call's.
function! tagalong#legacy#emmet#document#IsAmidCode(language, from, to) abort
  let whole = tagalong#legacy#elements#survey#ContextAt(tagalong#legacy#elements#survey#SurveyAt(a:language, [a:to - 1]), a:to - 1)
  let ground = whole.ground
  if ground !=# 'code' && ground !=# 'opaque'
    return 0
  endif
  let holds = !a:language.jsx
  if !holds
    let value = tagalong#legacy#text#reader#TextBetween(tagalong#legacy#elements#layout#LineStart(a:from), a:from)
    let holds = value !~# '\%#=1\C\v%(^|[^)0-9A-Z_a-z]\(|return|\=\>)[[:space:]]*$'
  endif
  return holds
endfunction

let &cpoptions = s:cpoptions
