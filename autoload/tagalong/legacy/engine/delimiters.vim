" Generated from ts-src/engine/delimiters.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads what a language's delimiters enclose: comments, template code and Markdown's code.

let s:NOT_DIRECTIVE_NAME = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#engine#characters#WORD_CHARACTERS . '.', '\]^-'))
let s:NOT_BACKTICK = printf('\%%#=1\C[^%s]', escape('`', '\]^-'))
let s:NOT_TILDE = printf('\%%#=1\C[^%s]', escape('~', '\]^-'))

" Directives that may have a space before their parentheses. After others, that is text.
let s:KEYWORD = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php)$'

" Enough of a statement to tell what it does, while a long one costs no more.
let s:LONGEST_STATEMENT = 4000

" Acts on a template statement, and returns where reading goes on.
function! tagalong#legacy#engine#delimiters#Obey(markup, start, end) abort
  if a:end - a:start > s:LONGEST_STATEMENT
    return a:end
  endif
  let statement = tagalong#legacy#engine#reader#TextBetween(a:start, a:end)
  let blocks = a:markup.language.blocks
  if tagalong#legacy#engine#blocks#Matches(statement, blocks.comment)
    return tagalong#legacy#engine#reader#Find('endcomment', a:end, a:markup.limit)
  endif
  if tagalong#legacy#engine#blocks#Matches(statement, blocks.verbatim)
    let a:markup.verbatimEnd = tagalong#legacy#engine#reader#Find(stridx(statement, 'raw') >= 0 ? 'endraw' : 'endverbatim', a:end, a:markup.limit)
  else
    call tagalong#legacy#engine#blocks#Steer(a:markup.nest, statement, blocks)
  endif
  return a:end
endfunction

function! s:ReadGuess(frame, markup, delimiter, start) abort
  let from = a:start + strlen(a:delimiter.open)
  let stop = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet("<\n{}"), from, a:frame.limit)
  let end = stop + strlen(a:delimiter.open) - (a:delimiter.close ==# '%}' ? 1 : 0)
  let closed = end <= a:frame.limit && tagalong#legacy#engine#reader#HasAt(end - strlen(a:delimiter.close), a:delimiter.close)
  let a:frame.position = closed ? tagalong#legacy#engine#delimiters#Obey(a:markup, a:start, end) : from
endfunction

function! s:ReadDirective(frame, markup, delimiter, start) abort
  let nameEnd = tagalong#legacy#engine#reader#FindAny(s:NOT_DIRECTIVE_NAME, a:start + 1, a:frame.limit)
  let spaced = tagalong#legacy#engine#reader#CharAt(nameEnd) ==# ' ' && tagalong#legacy#engine#blocks#Matches(tagalong#legacy#engine#reader#TextBetween(a:start, nameEnd), s:KEYWORD)
  let bracket = spaced ? nameEnd + 1 : nameEnd
  if bracket < a:frame.limit && tagalong#legacy#engine#reader#CharAt(bracket) ==# '('
    call tagalong#legacy#engine#frames#EnterExpression(a:frame, a:delimiter.syntax, a:start, bracket + 1, ')', a:delimiter.steers ? [a:markup] : [])
  else
    let a:frame.position = a:delimiter.steers ? tagalong#legacy#engine#delimiters#Obey(a:markup, a:start, nameEnd) : nameEnd
  endif
endfunction

function! s:ReadBrace(frame, markup, start) abort
  let a:frame.position = a:start + 1
  if tagalong#legacy#engine#reader#CharAt(a:start) ==# '{'
    call tagalong#legacy#engine#nesting#BeginConditional(a:markup.nest)
    return
  endif
  let next = tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_SPACE, a:start + 1, a:frame.limit)
  if tagalong#legacy#engine#blocks#Matches(tagalong#legacy#engine#reader#TextBetween(next, next + 9), '^\@?else\W|^\@%(empty|case|default)\W')
    call tagalong#legacy#engine#nesting#ForkConditional(a:markup.nest)
    let a:frame.position = tagalong#legacy#engine#reader#Find('{', next, a:frame.limit) + 1
  else
    call tagalong#legacy#engine#nesting#EndConditional(a:markup.nest)
  endif
endfunction

" A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
function! s:ReadFence(frame, start) abort
  let others = tagalong#legacy#engine#reader#CharAt(a:start) ==# '`' ? s:NOT_BACKTICK : s:NOT_TILDE
  let from = tagalong#legacy#engine#reader#FindAny(others, a:start, a:frame.limit)
  let run = tagalong#legacy#engine#reader#TextBetween(a:start, from)
  let lineEnd = tagalong#legacy#engine#reader#Find("\n", from, a:frame.limit)
  let fenced = strlen(run) >= 3 && tagalong#legacy#engine#characters#StartsLine(a:start) && tagalong#legacy#engine#reader#Find(run, from, lineEnd) == lineEnd
  let limit = fenced ? a:frame.limit : tagalong#legacy#engine#reader#Find("\n\n", from, a:frame.limit)
  let close = tagalong#legacy#engine#reader#Find(run, from, limit)
  let end = tagalong#legacy#engine#reader#FindAny(others, close, limit)
  while close < limit && (fenced ? !tagalong#legacy#engine#characters#StartsLine(close) : end - close != strlen(run))
    let close = tagalong#legacy#engine#reader#Find(run, end, limit)
    let end = tagalong#legacy#engine#reader#FindAny(others, close, limit)
  endwhile
  if !fenced
    if close < limit
      call tagalong#legacy#engine#frames#PassMarkup(a:frame, g:tagalong#legacy#engine#languages#HTML, from, close, end)
    else
      let a:frame.position = from
    endif
    return
  endif
  let info = tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_SPACE, from, lineEnd)
  let named = tagalong#legacy#engine#reader#TextBetween(info, tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_WORD, info, lineEnd))
  let language = tagalong#legacy#engine#languages#LanguageFor([
        \   named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
        \ ])
  if language.script
    call tagalong#legacy#engine#frames#PassCode(a:frame, language, g:tagalong#legacy#engine#syntaxes#JSX, lineEnd, close, end)
  else
    call tagalong#legacy#engine#frames#PassMarkup(a:frame, language, lineEnd, close, end)
  endif
endfunction

function! s:ReadDelimited(frame, markup, delimiter, start) abort
  let kind = a:delimiter.kind
  let from = a:start + strlen(a:delimiter.open)
  if kind ==# 'comment' || kind ==# 'code'
    let close = tagalong#legacy#engine#reader#Find(a:delimiter.close, from, a:frame.limit)
    let end = close + strlen(a:delimiter.close)
    if kind ==# 'comment'
      call tagalong#legacy#engine#frames#PassMarkup(a:frame, a:frame.language, from, close, end)
    else
      call tagalong#legacy#engine#frames#PassCode(a:frame, a:frame.language, a:delimiter.syntax, from, close, end)
      if a:delimiter.steers
        call tagalong#legacy#engine#delimiters#Obey(a:markup, a:start, tagalong#legacy#engine#reader#Clamp(end))
      endif
    endif
  elseif kind ==# 'expression'
    call tagalong#legacy#engine#frames#EnterExpression(a:frame, a:delimiter.syntax, a:start, from, a:delimiter.close, a:delimiter.steers ? [a:markup] : [])
  elseif kind ==# 'guess'
    call s:ReadGuess(a:frame, a:markup, a:delimiter, a:start)
  elseif kind ==# 'directive'
    call s:ReadDirective(a:frame, a:markup, a:delimiter, a:start)
  elseif kind ==# 'brace'
    call s:ReadBrace(a:frame, a:markup, a:start)
  elseif kind ==# 'fence'
    call s:ReadFence(a:frame, a:start)
  else
    let a:frame.position = from
  endif
endfunction

" If one of the delimiters opens at `start`, moves the frame past it or enters it.
function! tagalong#legacy#engine#delimiters#ReadDelimiter(frame, markup, delimiters, start) abort
  let ahead = tagalong#legacy#engine#reader#TextBetween(a:start, min([a:start + 12, a:frame.limit]))
  for delimiter in a:delimiters
    if !(stridx(ahead, delimiter.open) == 0)
      continue
    endif
    if delimiter.startsLine && !tagalong#legacy#engine#characters#StartsLine(a:start)
      continue
    endif
    if a:start < a:markup.verbatimEnd && !(stridx(ahead, '<') == 0)
      continue
    endif
    call s:ReadDelimited(a:frame, a:markup, delimiter, a:start)
    return 1
  endfor
  return 0
endfunction

let &cpoptions = s:cpoptions
