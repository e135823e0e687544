" Generated from ts-src/engine/scanner/delimiters.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads what a language's delimiters enclose: comments, template code and Markdown's code.

let s:NOT_DIRECTIVE_NAME = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#scanner#characters#WORD_CHARACTERS . '.', '\]^-'))

" Directives that may have a space before their parentheses. After others, that is text.
let s:KEYWORD = '\%#=1\C\v^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

" A pattern sees this much, or all up to its closer.
let s:LONGEST_MATCH = 2000
let s:FURTHEST_CLOSE = 30000

function! s:ReadMatch(scan, frame, delimiter, start) abort
  let close = get(a:delimiter, 'close', v:null) isnot v:null ? a:delimiter.close : ''
  let closed = close !=# '' ? tagalong#legacy#text#reader#Find(close, a:start, min([a:start + s:FURTHEST_CLOSE, a:frame.limit])) + strlen(close) : a:start
  let ahead = tagalong#legacy#text#reader#TextBetween(a:start, min([max([closed, a:start + s:LONGEST_MATCH]), a:frame.limit]))
  let length = matchend(ahead, a:delimiter.pattern)
  if length < 0
    return 0
  endif
  let a:frame.position = a:delimiter.steers ? tagalong#legacy#scanner#blocks#Obey(tagalong#legacy#scanner#frames#MarkupOf(a:frame), a:start, a:start + length) : a:start + length
  call tagalong#legacy#scanner#scan#PassMarkup(a:scan, g:tagalong#legacy#languages#table#HTML, 'text', {'from': a:start + 1, 'to': a:frame.position})
  return 1
endfunction

" @rare
function! s:ReadDirective(scan, frame, delimiter, start) abort
  let nameEnd = tagalong#legacy#text#reader#FindAny(s:NOT_DIRECTIVE_NAME, a:start + 1, a:frame.limit)
  let spaced = tagalong#legacy#text#reader#CharAt(nameEnd) ==# ' '
  if spaced
    let value = tagalong#legacy#text#reader#TextBetween(a:start, nameEnd)
    let spaced = value =~# s:KEYWORD
  endif
  let bracket = spaced ? nameEnd + 1 : nameEnd
  if bracket < a:frame.limit && tagalong#legacy#text#reader#CharAt(bracket) ==# '('
    let a:frame.position = bracket + 1
    call tagalong#legacy#scanner#scan#EnterExpression(a:scan, a:delimiter, a:start)
  else
    let a:frame.position = a:delimiter.steers ? tagalong#legacy#scanner#blocks#Obey(tagalong#legacy#scanner#frames#MarkupOf(a:frame), a:start, nameEnd) : nameEnd
  endif
endfunction

" @rare
function! s:ReadBrace(frame, start) abort
  let nest = tagalong#legacy#scanner#frames#MarkupOf(a:frame).nest
  let a:frame.position = a:start + 1
  if tagalong#legacy#text#reader#CharAt(a:start) ==# '{'
    call tagalong#legacy#scanner#nesting#BeginConditional(nest)
    return
  endif
  let next = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, a:start + 1, a:frame.limit)
  let value = tagalong#legacy#text#reader#TextBetween(next, next + 9)
  if value =~# '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W'
    call tagalong#legacy#scanner#nesting#ForkConditional(nest)
    let a:frame.position = tagalong#legacy#text#reader#Find('{', next, a:frame.limit) + 1
  else
    call tagalong#legacy#scanner#nesting#EndConditional(nest)
  endif
endfunction

" A fence ends at a line that starts with its run; a span at an equal run in its paragraph. @rare
function! s:ReadFence(scan, frame, start) abort
  let others = printf('\%%#=1\C[^%s]', escape(tagalong#legacy#text#reader#CharAt(a:start), '\]^-'))
  let from = tagalong#legacy#text#reader#FindAny(others, a:start, a:frame.limit)
  let run = tagalong#legacy#text#reader#TextBetween(a:start, from)
  let lineEnd = tagalong#legacy#text#reader#Find("\n", from, a:frame.limit)
  let fenced = strlen(run) >= 3 && tagalong#legacy#scanner#characters#StartsLine(a:start) && tagalong#legacy#text#reader#Find(run, from, lineEnd) == lineEnd
  let limit = fenced ? a:frame.limit : tagalong#legacy#text#reader#Find("\n\n", from, a:frame.limit)
  let close = tagalong#legacy#text#reader#Find(run, from, limit)
  let end = tagalong#legacy#text#reader#FindAny(others, close, limit)
  while close < limit && (fenced ? !tagalong#legacy#scanner#characters#StartsLine(close) : end - close != strlen(run))
    let close = tagalong#legacy#text#reader#Find(run, end, limit)
    let end = tagalong#legacy#text#reader#FindAny(others, close, limit)
  endwhile
  if !fenced
    let a:frame.position = close < limit ? end : from
    if close < limit
      call tagalong#legacy#scanner#scan#PassMarkup(a:scan, g:tagalong#legacy#languages#table#HTML, 'text', {'from': from, 'to': close})
    endif
    return
  endif
  let info = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, from, lineEnd)
  let named = tagalong#legacy#text#reader#TextBetween(info, tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_WORD, info, lineEnd))
  let language = tagalong#legacy#languages#table#LanguageFor([
        \   named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
        \ ])
  let a:frame.position = end
  if language.script
    call tagalong#legacy#scanner#scan#PassCode(a:scan, language, g:tagalong#legacy#languages#syntaxes#JSX, {'from': lineEnd, 'to': close})
  else
    call tagalong#legacy#scanner#scan#PassMarkup(a:scan, language, 'text', {'from': lineEnd, 'to': close})
  endif
endfunction

function! s:ReadDelimited(scan, frame, delimiter, start) abort
  let from = a:start + strlen(a:delimiter.open)
  let a:frame.position = from
  if a:delimiter.kind ==# 'comment' || a:delimiter.kind ==# 'code'
    let to = tagalong#legacy#text#reader#Find(a:delimiter.close, from, a:frame.limit)
    let end = to + strlen(a:delimiter.close)
    let a:frame.position = end
    if a:delimiter.kind ==# 'comment'
      call tagalong#legacy#scanner#scan#PassMarkup(a:scan, a:frame.language, 'comment', {'from': from, 'to': to})
    else
      call tagalong#legacy#scanner#scan#PassCode(a:scan, a:frame.language, a:delimiter.syntax, {'from': from, 'to': to})
    endif
    if a:delimiter.steers
      call tagalong#legacy#scanner#blocks#Obey(tagalong#legacy#scanner#frames#MarkupOf(a:frame), a:start, tagalong#legacy#text#reader#Clamp(end))
    endif
    return
  elseif a:delimiter.kind ==# 'expression'
    call tagalong#legacy#scanner#scan#EnterExpression(a:scan, a:delimiter, a:start)
    return
  elseif a:delimiter.kind ==# 'directive'
    call s:ReadDirective(a:scan, a:frame, a:delimiter, a:start)
    return
  elseif a:delimiter.kind ==# 'brace'
    call s:ReadBrace(a:frame, a:start)
    return
  elseif a:delimiter.kind ==# 'fence'
    call s:ReadFence(a:scan, a:frame, a:start)
    return
  elseif a:delimiter.kind ==# 'literal'
  endif
endfunction

" If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
function! tagalong#legacy#scanner#delimiters#ReadDelimiter(scan, frame, start) abort
  let language = a:frame.language
  let inTag = a:frame.kind ==# 'tag' && get(a:frame, 'quote', v:null) isnot v:null ? language.inValue : language.inTag
  let ahead = tagalong#legacy#text#reader#TextBetween(a:start, min([a:start + g:tagalong#legacy#languages#language#LONGEST_OPENER, a:frame.limit]))
  for delimiter in a:frame.kind ==# 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !tagalong#legacy#scanner#characters#StartsLine(a:start)
      continue
    endif
    if a:start < tagalong#legacy#scanner#frames#MarkupOf(a:frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind !=# 'match'
      call s:ReadDelimited(a:scan, a:frame, delimiter, a:start)
    elseif !s:ReadMatch(a:scan, a:frame, delimiter, a:start)
      continue
    endif
    return 1
  endfor
  return 0
endfunction

let &cpoptions = s:cpoptions
