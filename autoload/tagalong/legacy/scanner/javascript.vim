" Generated from ts-src/engine/scanner/javascript.ts by `npm run build`. Do not edit.

" The parts of JavaScript and TypeScript that look like markup, or that hide it.

let s:BEFORE_A_VALUE = split('await case default delete do else in new of return throw typeof void yield', '\%#=1\C\V ', 1)

" How far ahead a closer is sought, to tell an element from a type.
let s:TYPE_LOOKAHEAD = 20000

" Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
function! tagalong#legacy#scanner#javascript#EndsInValue(from, to, before) abort
  let end = tagalong#legacy#scanner#characters#SpaceStart(a:to, a:from)
  " A `!` after a value is TypeScript's non-null assertion.
  while end > a:from && tagalong#legacy#text#reader#CharAt(end - 1) ==# '!'
    let end -= 1
  endwhile
  if end == a:from
    return a:before
  endif
  let last = tagalong#legacy#text#reader#CharAt(end - 1)
  if last ==# '+' || last ==# '-'
    return tagalong#legacy#text#reader#CharAt(end - 2) ==# last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return 0
  endif
  let start = end
  while start > a:from && end - start < 8 && stridx(g:tagalong#legacy#scanner#characters#WORD_CHARACTERS, tagalong#legacy#text#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return index(s:BEFORE_A_VALUE, tagalong#legacy#text#reader#TextBetween(start, end)) < 0 || tagalong#legacy#text#reader#CharAt(start - 1) ==# '.'
endfunction

" Past the regular expression at `start`; or past the slash, if it is not closed on its line. @rare
function! tagalong#legacy#scanner#javascript#SkipRegExp(start, limit) abort
  let inClass = 0
  let position = a:start + 1
  while position < a:limit
    let hit = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet("/[]\\\n"), position, a:limit)
    let character = hit < a:limit ? tagalong#legacy#text#reader#CharAt(hit) : "\n"
    if character ==# "\n"
      break
    endif
    if character ==# '/' && !inClass
      return hit + 1
    endif
    if character ==# '[' || character ==# ']'
      let inClass = character ==# '['
    endif
    let position = hit + (character ==# '\' ? 2 : 1)
  endwhile
  return a:start + 1
endfunction

" Whether the `<` at `start`, where a value may begin, opens an element and not a type.
function! tagalong#legacy#scanner#javascript#StartsElement(language, start, limit) abort
  let first = tagalong#legacy#text#reader#CharAt(a:start + 1)
  if first ==# '>'
    return a:language.jsx
  endif
  if !tagalong#legacy#text#tag_text#IsNameStart(first)
    return 0
  endif
  let name = tagalong#legacy#scanner#characters#ReadName(a:start + 1, a:limit)
  let nameEnd = a:start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name ==# 'const'
    return 0
  endif
  let next = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, nameEnd, a:limit)
  let ahead = tagalong#legacy#text#reader#TextBetween(next, next + 200)
  if ahead =~# "\\%#=1\\C\\v^%([,=|]|extends[\t\n ]+[^ /=>]|\\>[\t\n ]*\\([^)<{]*\\)[^<{]*\\=\\>)"
    return 0
  endif
  if !a:language.casts && ahead !~# "\\%#=1\\C\\v^\\>[\t\n ]*\\("
    return 1
  endif
  " `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  let reach = min([a:limit, a:start + s:TYPE_LOOKAHEAD])
  return tagalong#legacy#text#reader#Find('</' . name, nameEnd, reach) < reach || ahead =~# '\%#=1\C\v^[^<>]*/\>'
endfunction

function! s:AnglesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '|' . s:AnglesPattern(a:depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' . nested . ')@>)*\>'
endfunction

" Past the `<Row>` of `<List<Row> rows={rows}>`. @rare
function! tagalong#legacy#scanner#javascript#SkipTypeArguments(start) abort
  let length = matchend(tagalong#legacy#text#reader#TextBetween(a:start, a:start + 2000), '\%#=1\C\v^' . s:AnglesPattern(4))
  return a:start + max([0, length])
endfunction

function! tagalong#legacy#scanner#javascript#StepInTemplateLiteral(scan, frame) abort
  let hit = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet('`\$'), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#text#reader#CharAt(hit) : '`'
  if character ==# '`'
    call tagalong#legacy#scanner#scan#Leave(a:scan, a:frame, hit + 1)
    call tagalong#legacy#scanner#scan#PassMarkup(a:scan, g:tagalong#legacy#languages#table#QUOTED_MARKUP, 'string', {'from': a:frame.start, 'to': hit})
  elseif character ==# '$' && tagalong#legacy#text#reader#CharAt(hit + 1) ==# '{'
    let a:frame.position = hit + 2
    call tagalong#legacy#scanner#scan#EnterExpression(a:scan, tagalong#legacy#languages#table#Span('expression', '${', '}', a:frame.syntax), hit)
  else
    let a:frame.position = hit + (character ==# '$' ? 1 : 2)
  endif
endfunction
