" Generated from ts-src/emmet/engine/css/values.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Writes out the values of a CSS abbreviation: numbers, units, colours, keywords, functions.

let s:NUMBER = '\%#=1\C\v^-?%(\d+%(\.\d*)?|\.\d+)'
let s:SHORT_UNITS = {'p': '%', 'e': 'em', 'x': 'ex', 'r': 'rem', 're': 'rem'}
let s:UNITS = '\%#=1\C\v^%(\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([dls]?v|cq)%([bhiw]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$'
let s:UNITLESS = "\\%#=1\\C\\v^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-[^\n\r]*|[^\n\r]*-count)$"

function! s:UsualUnit(number, property) abort
  let whole = stridx(a:number, '.') < 0
  if a:property =~# s:UNITLESS
    return ''
  endif
  if a:property =~# '\%#=1\C\v^%(transition|animation)'
    return whole ? 'ms' : 's'
  endif
  if a:number !~# '\%#=1\C\v[1-9]'
    return ''
  endif
  if a:property ==# 'rotate'
    return 'deg'
  endif
  return whole ? 'px' : 'em'
endfunction

" `.50` is `0.5`, and `1.` is `1`.
function! s:PlainNumber(number) abort
  let sign = tagalong#legacy#emmet#text#Leading(a:number, '\%#=1\C\v^-?')
  let digits = strpart(a:number, strlen(sign))
  if stridx(digits, '.') == 0
    let digits = '0' . digits
  endif
  while digits =~# '\%#=1\C\v\.%(\d*0)?$'
    let digits = strpart(digits, 0, strlen(digits) - 1 - 0)
  endwhile
  return digits ==# '0' ? digits : sign . digits
endfunction

function! s:ReadNumber(text, property) abort
  let number = tagalong#legacy#emmet#text#Leading(a:text, s:NUMBER)
  let letters = tagalong#legacy#emmet#text#Leading(strpart(a:text, strlen(number)), '\%#=1\c\v^%(\%|\a*)')
  let unit = get(s:SHORT_UNITS, letters, letters)
  if unit =~# s:UNITS
    return {
          \   'text': s:PlainNumber(number) . unit,
          \   'length': strlen(number) + strlen(letters),
          \ }
  endif
  if letters !=# '' && empty(tagalong#legacy#emmet#css#match#NearestKeyword(letters, tagalong#legacy#emmet#css#match#KeywordsOf(a:property)))
    throw '"' . letters . '" is no unit'
  endif
  return {
        \   'text': s:PlainNumber(number) . s:UsualUnit(number, a:property.name),
        \   'length': strlen(number),
        \ }
endfunction

" The length of the string or the parentheses that a text starts with.
function! tagalong#legacy#emmet#css#values#EnclosedLength(text) abort
  let depth = 0
  let quote = v:null
  let index = 0
  while index < strlen(a:text)
    let character = strpart(a:text, index, 1)
    if character ==# '\'
      let index += 1
    elseif !empty(quote)
      let quote = character ==# quote ? v:null : quote
    elseif character ==# '"' || character ==# "'"
      let quote = character
    elseif character ==# '('
      let depth += 1
    elseif character ==# ')'
      let depth -= 1
    endif
    if depth == 0 && empty(quote)
      return index + 1
    endif
    let index += 1
  endwhile
  throw 'unclosed ' . (quote isnot v:null ? quote : '(') . ' in the abbreviation'
endfunction

" Colours are written out, and commas get a space. An address or a string stays as it is.
function! s:ArgumentsText(text) abort
  let written = ''
  let rest = substitute(a:text, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  while rest !=# ''
    let color = rest =~# '\%#=1\C\v^#\{@!' ? tagalong#legacy#emmet#css#colors#LeadingColor(rest) : v:null
    let piece = color isnot v:null ? color : tagalong#legacy#emmet#text#Leading(rest, '\%#=1\C\v^%(url\([^)]*\)|"[^"]*"|''[^'']*''|#\{|, *|[^"#'',u]+|.)')
    let written .= !empty(color) ? tagalong#legacy#emmet#css#colors#ColorText(color) : stridx(piece, ',') == 0 ? ', ' : piece
    let rest = strpart(rest, strlen(piece))
  endwhile
  return written
endfunction

function! s:ReadFunction(text, name, keywords) abort
  let functions = []
  for keyword in a:keywords
    if strpart(keyword, strlen(keyword) - 1) ==# '('
      call add(functions, keyword)
    endif
  endfor
  let length = strlen(a:name) + tagalong#legacy#emmet#css#values#EnclosedLength(strpart(a:text, strlen(a:name)))
  let inside = strpart(a:text, strlen(a:name) + 1, length - 1 - (strlen(a:name) + 1))
  " Longer names are taken as written: `min(` is not short for `minmax(`.
  let known = a:name !=# '' && strlen(a:name) <= 2 ? tagalong#legacy#emmet#css#match#NearestKeyword(a:name, functions) : v:null
  let opener = known isnot v:null ? known : a:name . '('
  let written = inside ==# '' ? g:tagalong#legacy#emmet#snippets#CURSOR : opener ==# 'url(' ? inside : s:ArgumentsText(inside)
  return {'text': opener . written . ')', 'length': length}
endfunction

" A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name.
function! s:ReadWord(text, keywords) abort
  let words = tagalong#legacy#emmet#text#WordsOf(tagalong#legacy#emmet#text#Leading(a:text, '\%#=1\c\v^\a+%(-\a+)*'), '-')
  let l:count = len(words)
  while l:count > 1
    let joined = join(l:count > 0 ? words[0 : l:count - 1] : [], '-')
    if index(a:keywords, joined) >= 0
      return {'text': joined, 'length': strlen(joined)}
    endif
    let l:count -= 1
  endwhile
  let keyword = tagalong#legacy#emmet#css#match#NearestKeyword(words[0], a:keywords)
  if !empty(keyword)
    let written = strpart(keyword, strlen(keyword) - 1) ==# '(' ? keyword . g:tagalong#legacy#emmet#snippets#CURSOR . ')' : keyword
    return {'text': written, 'length': strlen(words[0])}
  endif
  let next = -1
  let index = -1
  for word in words
    let index += 1
    if index > 0 && index(a:keywords, word) >= 0
      let next = index
      break
    endif
  endfor
  let name = join(next < 0 ? words : next > 0 ? words[0 : next - 1] : [], '-')
  return {'text': name, 'length': strlen(name)}
endfunction

function! s:ReadValue(text, property) abort
  if a:text =~# s:NUMBER
    return s:ReadNumber(a:text, a:property)
  endif
  let color = tagalong#legacy#emmet#css#colors#LeadingColor(a:text)
  if !empty(color)
    return {
          \   'text': tagalong#legacy#emmet#css#colors#ColorText(color),
          \   'length': strlen(color),
          \ }
  endif
  let found = tagalong#legacy#runtime#library#MatchFrom(a:text, '\%#=1\c\v^%([$@]|--)\a[0-9A-Z_a-z\-]*', 0, [])
  let variable = found isnot v:null ? get(found, 0, v:null) : v:null
  if !empty(variable)
    let written = stridx(variable, '-') == 0 ? 'var(' . variable . ')' : variable
    return {'text': written, 'length': strlen(variable)}
  endif
  if a:text =~# '\%#=1\C\v^["'']'
    let length = tagalong#legacy#emmet#css#values#EnclosedLength(a:text)
    return {'text': strpart(a:text, 0, length), 'length': length}
  endif
  let call_ = tagalong#legacy#runtime#library#MatchFrom(a:text, '\%#=1\c\v^(\a[0-9A-Za-z\-]*)?\(', 0, [[1, 1]])
  if call_ isnot v:null
    let found2 = get(call_, 1, v:null)
    return s:ReadFunction(a:text, found2 isnot v:null ? found2 : '', tagalong#legacy#emmet#css#match#KeywordsOf(a:property))
  endif
  if a:text =~# '\%#=1\c\v^\a'
    return s:ReadWord(a:text, tagalong#legacy#emmet#css#match#KeywordsOf(a:property))
  endif
  throw 'unexpected "' . tagalong#legacy#emmet#text#LeadingCharacter(a:text) . '" in the abbreviation'
endfunction

function! tagalong#legacy#emmet#css#values#ValuesText(abbreviation, property) abort
  let written = ''
  let gap = ''
  let rest = a:abbreviation
  " A hyphen is a minus sign at the start (`m-5`) and after a unit (`m1px-5`). In `m1-5` it parts two values.
  let signed = 1
  while rest !=# ''
    let character = strpart(rest, 0, 1)
    let minus = rest =~# '\%#=1\c\v^--\a' || signed && rest =~# s:NUMBER
    if stridx(' :,/', character) >= 0 || character ==# '-' && !minus
      if character ==# ','
        let gap = ', '
      endif
      if character ==# '/'
        let gap = ' / '
      endif
      let rest = strpart(rest, 1)
      let signed = 1
    else
      let value = s:ReadValue(rest, a:property)
      let written = written . gap . value.text
      let signed = strpart(rest, 0, value.length) =~# '\%#=1\C\v^[.0-9\-]+[%a-z]+$'
      let rest = strpart(rest, value.length)
      let gap = ' '
    endif
  endwhile
  return written
endfunction

let &cpoptions = s:cpoptions
