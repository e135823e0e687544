" Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.

" Finds where the abbreviation that has just been typed begins and ends.

let s:LONGEST_TYPED = 1000
" Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
let s:TEMPLATE_TAGS = '^%(\{[#:/%@][^{}]*\}|\{\{[^{}]*\}\})+'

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
    if stridx(']}', character) >= 0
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
  let line = tagalong#legacy#text#reader#TextBetween(max([tagalong#legacy#elements#layout#LineStart(a:cursor), a:cursor - s:LONGEST_TYPED]), a:cursor)
  let inAttributes = line =~# '\%#=1\C\v\w\[[^<>\]]*$'
  if !inAttributes && line !~# '\%#=1\C\v[0-9A-Za-z\]]\{[^&(<>?{}]*$'
    return a:cursor
  endif
  let rest = tagalong#legacy#text#reader#TextBetween(a:cursor, tagalong#legacy#elements#layout#LineEnd(a:cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' . (inAttributes ? '[' : '{') . ' in the abbreviation'
  endif
  return a:cursor + strlen(tagalong#legacy#emmet#text#Leading(rest, inAttributes ? '^["''}]?\]' : '^\}'))
endfunction

function! tagalong#legacy#emmet#typed#TypedStart(end, dialect) abort
  let floor = max([tagalong#legacy#elements#layout#LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = tagalong#legacy#text#reader#TextBetween(floor, a:end)
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
    return floor + s:CssStart(line)
  endif
  let ends = []
  if a:dialect.output ==# 'tags'
    for offset in tagalong#legacy#emmet#document#TagEnds(floor, a:end)
      call add(ends, offset - floor)
    endfor
  endif
  let start = s:MarkupStart(line, ends)
  let tags = tagalong#legacy#emmet#text#Leading(strpart(line, start), s:TEMPLATE_TAGS)
  return floor + start + (strpart(line, start + strlen(tags), 1) =~# '\%#=1\C\v[#.A-Za-z]' ? strlen(tags) : 0)
endfunction

function! tagalong#legacy#emmet#typed#WordStart(end) abort
  let floor = max([tagalong#legacy#elements#layout#LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = tagalong#legacy#text#reader#TextBetween(floor, a:end)
  let start = strlen(line)
  while start > 0 && strpart(line, start - 1, 1) =~# '\%#=1\C\v[$0-:A-Z_a-z\-]'
    let start -= 1
  endwhile
  return floor + start
endfunction
