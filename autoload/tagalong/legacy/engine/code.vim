" Generated from ts-src/engine/code.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads code: it finds the end, and the strings, comments and elements on the way.

function! s:FinishCode(frame, end) abort
  call tagalong#legacy#engine#frames#Leave(a:frame, a:end)
  for markup in a:frame.steered
    let statementEnd = tagalong#legacy#engine#reader#Clamp(a:end)
    let resume = tagalong#legacy#engine#delimiters#Obey(markup, a:frame.start, statementEnd)
    if resume > statementEnd
      call tagalong#legacy#engine#frames#PassMarkup(g:tagalong#legacy#engine#frames#frames[len(g:tagalong#legacy#engine#frames#frames) - 1], markup.language, a:end, resume, resume)
    endif
  endfor
endfunction

function! s:ReadString(frame, start, quote) abort
  let stops = tagalong#legacy#engine#characters#CachedSet(a:quote . '\' . (a:frame.syntax.multilineStrings ? '' : "\n"))
  let close = tagalong#legacy#engine#reader#FindAny(stops, a:start + 1, a:frame.limit)
  while close < a:frame.limit && tagalong#legacy#engine#reader#CharAt(close) ==# '\'
    call tagalong#legacy#engine#deadline#Tick()
    let close = tagalong#legacy#engine#reader#FindAny(stops, close + 2, a:frame.limit)
  endwhile
  if close < a:frame.limit && tagalong#legacy#engine#reader#CharAt(close) ==# a:quote
    let a:frame.afterValue = 1
    call tagalong#legacy#engine#frames#PassMarkup(a:frame, g:tagalong#legacy#engine#languages#HTML, a:start + 1, close, close + 1)
  else
    let a:frame.position = a:start + 1
  endif
endfunction

" Returns whether a comment began at `start`.
function! s:ReadComment(frame, start) abort
  let language = a:frame.language.jsx ? a:frame.language : g:tagalong#legacy#engine#languages#QUOTED_MARKUP
  let opener = tagalong#legacy#engine#reader#TextBetween(a:start, a:start + 2)
  if opener ==# '/*'
    let close = tagalong#legacy#engine#reader#Find('*/', a:start + 2, a:frame.limit)
    call tagalong#legacy#engine#frames#PassMarkup(a:frame, language, a:start + 2, close, close + 2)
    return 1
  endif
  for marker in a:frame.syntax.lineComments
    if !(stridx(opener, marker) == 0)
      continue
    endif
    let end = tagalong#legacy#engine#reader#Find("\n", a:start, a:frame.limit)
    if a:frame.close ==# '?>'
      let end = tagalong#legacy#engine#reader#Find('?>', a:start, end)
    endif
    call tagalong#legacy#engine#frames#PassMarkup(a:frame, language, a:start + strlen(marker), end, end)
    return 1
  endfor
  return 0
endfunction

function! s:ReadHeredoc(frame, start) abort
  let labelStart = stridx(' "''', tagalong#legacy#engine#reader#CharAt(a:start + 3)) >= 0 ? a:start + 4 : a:start + 3
  let labelEnd = tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_WORD, labelStart, a:frame.limit)
  let label = tagalong#legacy#engine#reader#TextBetween(labelStart, labelEnd)
  let a:frame.position = a:start + 3
  if label ==# ''
    return
  endif
  let close = tagalong#legacy#engine#reader#Find(label, labelEnd, a:frame.limit)
  while close < a:frame.limit && !s:EndsHeredoc(close, strlen(label))
    call tagalong#legacy#engine#deadline#Tick()
    let close = tagalong#legacy#engine#reader#Find(label, close + 1, a:frame.limit)
  endwhile
  call tagalong#legacy#engine#frames#PassMarkup(a:frame, g:tagalong#legacy#engine#languages#HTML, labelEnd + 1, close, close + strlen(label))
endfunction

function! s:EndsHeredoc(start, length) abort
  return tagalong#legacy#engine#characters#StartsLine(a:start) && !(stridx(g:tagalong#legacy#engine#characters#WORD_CHARACTERS, tagalong#legacy#engine#reader#CharAt(a:start + a:length)) >= 0)
endfunction

function! s:ReadOperator(frame, start, character) abort
  let syntax = a:frame.syntax
  let afterValue = a:frame.afterValue
  let a:frame.position = a:start + 1
  let a:frame.afterValue = 0
  if a:character ==# '/' && syntax.javascript && !afterValue
    let a:frame.position = tagalong#legacy#engine#javascript#SkipRegExp(a:start, a:frame.limit)
    let a:frame.afterValue = a:frame.position > a:start + 1
  elseif a:character !=# '<'
    return
  elseif syntax.heredocs && tagalong#legacy#engine#reader#HasAt(a:start, '<<<')
    call s:ReadHeredoc(a:frame, a:start)
  elseif tagalong#legacy#engine#reader#CharAt(a:start + 1) ==# '<' || tagalong#legacy#engine#reader#CharAt(a:start + 1) ==# '/'
    let a:frame.position = a:start + 2
  elseif syntax.elements && !afterValue && tagalong#legacy#engine#javascript#StartsElement(a:frame.language, a:start, a:frame.limit)
    call tagalong#legacy#engine#frames#EnterElement(a:frame.language, a:start, a:frame.limit)
  endif
endfunction

function! s:StopsOf(frame) abort
  let syntax = a:frame.syntax
  let closer = strpart(a:frame.close, 0, 1)
  let opener = closer ==# '}' ? '{' : closer ==# ')' ? '(' : ''
  let comments = join(syntax.lineComments, '')
  return syntax.quotes . comments . opener . closer . (syntax.elements || syntax.heredocs ? '<' : '')
endfunction

function! tagalong#legacy#engine#code#StepInCode(frame) abort
  let syntax = a:frame.syntax
  let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet(s:StopsOf(a:frame)), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:FinishCode(a:frame, a:frame.limit)
    return
  endif
  let character = tagalong#legacy#engine#reader#CharAt(hit)
  if a:frame.depth == 0 && (stridx(a:frame.close, character) == 0) && tagalong#legacy#engine#reader#HasAt(hit, a:frame.close)
    call s:FinishCode(a:frame, hit + strlen(a:frame.close))
  elseif character ==# '`' && syntax.javascript
    let a:frame.afterValue = 1
    call add(g:tagalong#legacy#engine#frames#frames, {
          \   'kind': 'literal',
          \   'language': a:frame.language,
          \   'position': hit + 1,
          \   'limit': a:frame.limit,
          \   'resume': -1,
          \   'syntax': syntax,
          \   'start': hit + 1,
          \ })
  elseif stridx(syntax.quotes, character) >= 0
    call s:ReadString(a:frame, hit, character)
  elseif stridx('{}()', character) >= 0
    let a:frame.depth = max([0, a:frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    let a:frame.afterValue = character ==# ')'
    let a:frame.position = hit + 1
  else
    let a:frame.afterValue = tagalong#legacy#engine#javascript#EndsInValue(a:frame.position, hit, a:frame.afterValue)
    if !s:ReadComment(a:frame, hit)
      call s:ReadOperator(a:frame, hit, character)
    endif
  endif
endfunction

let &cpoptions = s:cpoptions
