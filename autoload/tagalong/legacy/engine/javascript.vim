" Generated from ts-src/engine/javascript.ts by `npm run build`. Do not edit.

" The parts of JavaScript and TypeScript that look like markup, or that hide it.

let s:BEFORE_A_VALUE = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" How far ahead a closer is sought, to tell an element from a type.
let s:TYPE_LOOKAHEAD = 20000

" Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
function! tagalong#legacy#engine#javascript#EndsInValue(from, to, before) abort
  let end = tagalong#legacy#engine#characters#SpaceStart(a:to, a:from)
  " A `!` after a value is TypeScript's non-null assertion.
  while end > a:from && tagalong#legacy#engine#reader#CharAt(end - 1) ==# '!'
    let end -= 1
  endwhile
  if end == a:from
    return a:before
  endif
  let last = tagalong#legacy#engine#reader#CharAt(end - 1)
  if last ==# '+' || last ==# '-'
    return tagalong#legacy#engine#reader#CharAt(end - 2) ==# last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return 0
  endif
  let start = end
  while start > a:from && end - start < 8 && stridx(g:tagalong#legacy#engine#characters#WORD_CHARACTERS, tagalong#legacy#engine#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return !(index(s:BEFORE_A_VALUE, tagalong#legacy#engine#reader#TextBetween(start, end)) >= 0) || tagalong#legacy#engine#reader#CharAt(start - 1) ==# '.'
endfunction

" Past the regular expression at `start`; or past the slash, if it is not closed on its line.
function! tagalong#legacy#engine#javascript#SkipRegExp(start, limit) abort
  let inClass = 0
  let position = a:start + 1
  while position < a:limit
    let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet("/[]\\\n"), position, a:limit)
    let character = hit < a:limit ? tagalong#legacy#engine#reader#CharAt(hit) : "\n"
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
function! tagalong#legacy#engine#javascript#StartsElement(language, start, limit) abort
  let first = tagalong#legacy#engine#reader#CharAt(a:start + 1)
  if first ==# '>'
    return a:language.jsx
  endif
  if !tagalong#legacy#engine#characters#IsNameStart(first)
    return 0
  endif
  let nameEnd = tagalong#legacy#engine#characters#FindNameEnd(a:start + 1, a:limit)
  let name = tagalong#legacy#engine#reader#TextBetween(a:start + 1, nameEnd)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name ==# 'const'
    return 0
  endif
  let next = tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_SPACE, nameEnd, a:limit)
  let ahead = tagalong#legacy#engine#reader#TextBetween(next, next + 200)
  if tagalong#legacy#engine#blocks#Matches(ahead, "^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)")
    return 0
  endif
  if !a:language.casts && !tagalong#legacy#engine#blocks#Matches(ahead, "^\\>[ \t\n]*\\(")
    return 1
  endif
  " `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  let reach = min([a:limit, a:start + s:TYPE_LOOKAHEAD])
  return tagalong#legacy#engine#reader#Find('</' . name, nameEnd, reach) < reach || tagalong#legacy#engine#blocks#Matches(ahead, '^[^<>]*/\>')
endfunction

function! tagalong#legacy#engine#javascript#StepInTemplateLiteral(frame) abort
  let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet('`\$'), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#engine#reader#CharAt(hit) : '`'
  if character ==# '`'
    call tagalong#legacy#engine#frames#Leave(a:frame, hit + 1)
    call tagalong#legacy#engine#frames#PassMarkup(g:tagalong#legacy#engine#frames#frames[len(g:tagalong#legacy#engine#frames#frames) - 1], g:tagalong#legacy#engine#languages#QUOTED_MARKUP, a:frame.start, hit, hit + 1)
  elseif character ==# '$' && tagalong#legacy#engine#reader#CharAt(hit + 1) ==# '{'
    call tagalong#legacy#engine#frames#EnterExpression(a:frame, a:frame.syntax, hit, hit + 2, '}', [])
  else
    let a:frame.position = hit + (character ==# '$' ? 1 : 2)
  endif
endfunction
