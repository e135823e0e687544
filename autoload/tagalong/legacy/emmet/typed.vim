" Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.

" Finds where the abbreviation that has just been typed begins and ends.

" Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
let s:TEMPLATE_TAGS = '\%#=1\C\v^%(\{[#%/:@][^{}]*\}|\{\{[^{}]*\}\})*'

" `ends` are the places in the line where a tag ends. Such a `>` is no operator.
function! s:MarkupStart(line, ends) abort
  let depth = 0
  let groups = 0
  let start = strlen(a:line)
  while start > 0
    let character = strpart(a:line, start - 1, 1)
    if depth == 0 && character ==# '>'
      " Code belongs to the abbreviation only as a class or an id.
      let code = tagalong#legacy#emmet#markup#template_code#TrailingCodeLength(strpart(a:line, 0, start))
      if code > 0 && strpart(a:line, 0, start - code) =~# '\%#=1\C\v[#.][0-9A-Z_a-z\-]*$'
        let start -= code
        continue
      endif
      if code > 0 || index(a:ends, start) >= 0
        break
      endif
    endif
    " An `=` usually ends the search. In `.a-b=c` it does not, or `c` alone would be expanded.
    if character ==# '=' && strpart(a:line, 0, start) =~# '\%#=1\C\v\.[0-:A-Z_a-z]*-[0-:A-Z_a-z\-]*\=$'
      let start -= 1
    elseif stridx(']}', character) >= 0
      let depth += 1
    elseif stridx('[{', character) >= 0
      let depth -= 1
    elseif depth == 0 && character ==# ')'
      let groups += 1
    elseif depth == 0 && character ==# '('
      let groups -= 1
    elseif depth == 0 && stridx(" \t\r\f<=\"'`,;&?", character) >= 0
      break
    endif
    if depth < 0 || groups < 0
      break
    endif
    let start -= 1
  endwhile
  return start
endfunction

function! s:CssStart(line) abort
  let depth = 0
  let start = strlen(a:line)
  while start > 0
    let character = strpart(a:line, start - 1, 1)
    if character ==# ')'
      let depth += 1
    elseif character ==# '('
      let depth -= 1
    endif
    if depth < 0 || depth == 0 && stridx(" \t;{}>\"'`", character) >= 0
      break
    endif
    let start -= 1
  endwhile
  return start
endfunction

" In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
" the cursor. In the braces of code, such as `a{b && p`, it does not.
function! tagalong#legacy#emmet#typed#TypedEnd(cursor, dialect) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
    return a:cursor
  endif
  let line = tagalong#legacy#text#reader#TextBetween(tagalong#legacy#emmet#document#TypedFloor(a:cursor), a:cursor)
  let inAttributes = line =~# '\%#=1\C\v\w\[[^<>\]]*$'
  if !inAttributes && line !~# '\%#=1\c\v[0-9A-Za-z\]]\{[^&(<>?{}]*$'
    return a:cursor
  endif
  let rest = tagalong#legacy#text#reader#TextBetween(a:cursor, tagalong#legacy#elements#layout#LineEnd(a:cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' . (inAttributes ? '[' : '{') . ' in the abbreviation'
  endif
  return a:cursor + max([0, matchend(rest, inAttributes ? '\%#=1\C\v^["''}]?\]' : '\%#=1\C\v^\}')])
endfunction

" How many bytes at the start are prose that touches the abbreviation, as in Japanese, which has no spaces.
" Such prose is known by its characters of three bytes or more.
function! s:ProseLength(text) abort
  let items = tagalong#legacy#runtime#library#Characters(tagalong#legacy#emmet#text#Leading(a:text, '\%#=1\C\v^[^#(+.>[{]*'))
  let last = -1
  let index = len(items)
  while index > 0
    let index -= 1
    let byte = items[index]
    if char2nr(strpart(byte, 0, 1)) >= 224
      let last = index
      break
    endif
  endwhile
  return last < 0 ? 0 : last + strlen(tagalong#legacy#emmet#text#LeadingCharacter(strpart(a:text, last)))
endfunction

function! tagalong#legacy#emmet#typed#TypedStart(given, end) abort
  let dialect = a:given.dialect
  let found = get(a:given, 'tagEnds', v:null)
  let tagEnds = found isnot v:null ? found : []
  let floor = tagalong#legacy#emmet#document#TypedFloor(a:end)
  let line = tagalong#legacy#text#reader#TextBetween(floor, a:end)
  if tagalong#legacy#emmet#dialect#IsStylesheet(dialect)
    return floor + s:CssStart(line)
  endif
  let ends = []
  for offset in tagEnds
    call add(ends, offset - floor)
  endfor
  let start = s:MarkupStart(line, ends)
  let pastTags = start + matchend(strpart(line, start), s:TEMPLATE_TAGS)
  let pastText = pastTags + s:ProseLength(strpart(line, pastTags))
  return floor + (strpart(line, pastText, 1) =~# '\%#=1\c\v[#.A-Za-z]' ? pastText : start)
endfunction

function! tagalong#legacy#emmet#typed#WordStart(end) abort
  let line = tagalong#legacy#text#reader#TextBetween(tagalong#legacy#emmet#document#TypedFloor(a:end), a:end)
  return a:end - strlen(line) + match(line, '\%#=1\C\v[$0-:A-Z_a-z\-]*$')
endfunction
