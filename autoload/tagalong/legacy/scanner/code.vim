" Generated from ts-src/engine/scanner/code.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads code: it finds the end, and the strings, comments and elements on the way.

" Code is skipped by a pattern only after so many bytes. Most ends sooner, and is quicker to step through.
let s:SHORT_CODE = 60

" `</b>` is never valid code. Met in code, it shows that an element above was ended too soon.
let s:STRAY_CLOSER = '\%#=1\C\v^\</[$.0-:A-Z_a-z\-]*\>'
let s:WHOLE_ELEMENT = "\\%#=1\\C\\v^ \\<(\\w+)\\>[^\n<]*\\</\\1\\>"
let s:LONGEST_CLOSER = 100

function! s:FinishCode(scan, frame, end) abort
  call tagalong#legacy#scanner#scan#Leave(a:scan, a:frame, a:end)
  if !a:frame.steers
    return
  endif
  let markup = tagalong#legacy#scanner#frames#MarkupOf(tagalong#legacy#scanner#scan#TopFrame(a:scan))
  let resume = tagalong#legacy#scanner#blocks#Obey(markup, a:frame.start, tagalong#legacy#text#reader#Clamp(a:end))
  if resume == tagalong#legacy#text#reader#Clamp(a:end)
    return
  endif
  let value = tagalong#legacy#scanner#scan#TopFrame(a:scan)
  let value.position = resume
  call tagalong#legacy#scanner#scan#PassMarkup(a:scan, markup.language, 'comment', {'from': a:end, 'to': resume})
endfunction

function! s:ReadString(scan, frame, start, quote) abort
  let escape = a:frame.syntax.escapes ? '\' : ''
  let stops = tagalong#legacy#scanner#characters#CachedSet(a:quote . escape . (a:frame.syntax.multilineStrings ? '' : "\n"))
  let close = tagalong#legacy#text#reader#FindAny(stops, a:start + 1, a:frame.limit)
  while close < a:frame.limit && tagalong#legacy#text#reader#CharAt(close) ==# '\'
    let close = tagalong#legacy#text#reader#FindAny(stops, close + 2, a:frame.limit)
  endwhile
  let closed = close < a:frame.limit && tagalong#legacy#text#reader#CharAt(close) ==# a:quote
  let a:frame.position = (closed ? close : a:start) + 1
  if !closed
    return
  endif
  let a:frame.afterValue = v:true
  call tagalong#legacy#scanner#scan#PassMarkup(a:scan, g:tagalong#legacy#languages#table#HTML, 'string', {'from': a:start + 1, 'to': close})
endfunction

" Returns whether a comment began at `start`.
function! s:ReadComment(scan, frame, start) abort
  let language = a:frame.language.jsx ? a:frame.language : g:tagalong#legacy#languages#table#QUOTED_MARKUP
  let opener = tagalong#legacy#text#reader#TextBetween(a:start, a:start + 2)
  if opener ==# '/*'
    let close = tagalong#legacy#text#reader#Find('*/', a:start + 2, a:frame.limit)
    let a:frame.position = close + 2
    call tagalong#legacy#scanner#scan#PassMarkup(a:scan, language, 'comment', {'from': a:start + 2, 'to': close})
    return 1
  endif
  let marker = v:null
  for each in a:frame.syntax.lineComments
    if stridx(opener, each) == 0
      let marker = each
      break
    endif
  endfor
  if marker is v:null
    return 0
  endif
  let end = tagalong#legacy#text#reader#Find("\n", a:start, a:frame.limit)
  if get(a:frame, 'close', v:null) is# '?>'
    let end = tagalong#legacy#text#reader#Find('?>', a:start, end)
  endif
  let a:frame.position = end
  call tagalong#legacy#scanner#scan#PassMarkup(a:scan, language, 'comment', {'from': a:start + strlen(marker), 'to': end})
  return 1
endfunction

" @rare
function! s:ReadHeredoc(scan, frame, start) abort
  let labelStart = stridx(' "''', tagalong#legacy#text#reader#CharAt(a:start + 3)) >= 0 ? a:start + 4 : a:start + 3
  let labelEnd = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_WORD, labelStart, a:frame.limit)
  let label = tagalong#legacy#text#reader#TextBetween(labelStart, labelEnd)
  let a:frame.position = a:start + 3
  if label ==# ''
    return
  endif
  let close = tagalong#legacy#text#reader#Find(label, labelEnd, a:frame.limit)
  while close < a:frame.limit
    if tagalong#legacy#scanner#characters#StartsLine(close) && stridx(g:tagalong#legacy#scanner#characters#WORD_CHARACTERS, tagalong#legacy#text#reader#CharAt(close + strlen(label))) < 0
      break
    endif
    let close = tagalong#legacy#text#reader#Find(label, close + 1, a:frame.limit)
  endwhile
  let a:frame.position = close + strlen(label)
  call tagalong#legacy#scanner#scan#PassMarkup(a:scan, g:tagalong#legacy#languages#table#HTML, 'string', {'from': labelEnd + 1, 'to': close})
endfunction

" After a value, `<` is usually "less than". It still opens an element if it starts its line, or if its
" closer is next, as in a sample of code such as `see <b>this</b>`.
function! s:StandsOut(start) abort
  let holds = tagalong#legacy#scanner#characters#StartsLine(a:start)
  if !holds
    let value = tagalong#legacy#text#reader#TextBetween(a:start - 1, a:start + 300)
    let holds = value =~# s:WHOLE_ELEMENT
  endif
  return holds
endfunction

function! s:ReadOperator(scan, frame, start, character) abort
  let syntax = a:frame.syntax
  let afterValue = a:frame.afterValue
  let a:frame.position = a:start + 1
  let a:frame.afterValue = v:false
  if a:character ==# '/' && syntax.javascript && !afterValue
    let a:frame.position = tagalong#legacy#scanner#javascript#SkipRegExp(a:start, a:frame.limit)
    let a:frame.afterValue = (a:frame.position > a:start + 1) ? v:true : v:false
  elseif a:character !=# '<'
    return
  elseif syntax.heredocs && tagalong#legacy#text#reader#HasAt(a:start, '<<<')
    call s:ReadHeredoc(a:scan, a:frame, a:start)
  else
    let holds = syntax.elements
    if holds
      let value = tagalong#legacy#text#reader#TextBetween(a:start, a:start + s:LONGEST_CLOSER)
      let holds = value =~# s:STRAY_CLOSER
    endif
    if holds
      call tagalong#legacy#scanner#scan#EnterElement(a:scan, a:frame, a:start)
    elseif tagalong#legacy#text#reader#CharAt(a:start + 1) ==# '<' || syntax.javascript && tagalong#legacy#text#reader#CharAt(a:start + 1) ==# '/'
      let a:frame.position = a:start + 2
    elseif syntax.elements && (!afterValue || s:StandsOut(a:start))
      if tagalong#legacy#scanner#javascript#StartsElement(a:frame.language, a:start, a:frame.limit)
        call tagalong#legacy#scanner#scan#EnterElement(a:scan, a:frame, a:start)
      endif
    endif
  endif
endfunction

function! s:StopsInCode(syntax, closer) abort
  let opener = a:closer ==# '}' ? '{' : a:closer ==# ')' ? '(' : ''
  let comments = join(a:syntax.lineComments, '')
  return a:syntax.quotes . comments . opener . a:closer . (a:syntax.elements || a:syntax.heredocs ? '<' : '')
endfunction

function! tagalong#legacy#scanner#code#StepInCode(scan, frame) abort
  let syntax = a:frame.syntax
  let close = get(a:frame, 'close', v:null) isnot v:null ? a:frame.close : ''
  " `inert` counts no brackets, so it cannot skip code that ends in one. In JavaScript it stops after a `;`,
  " so no value comes last.
  let maySkip = a:frame.position - a:frame.start > s:SHORT_CODE && close !=# '}' && close !=# ')'
  if maySkip && get(syntax, 'inert', v:null) isnot v:null && tagalong#legacy#scanner#skip#SkipMatch(a:scan, a:frame, syntax.inert) > 0
    let a:frame.afterValue = v:false
  endif
  let hit = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(s:StopsInCode(syntax, strpart(close, 0, 1))), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:FinishCode(a:scan, a:frame, a:frame.limit)
    return
  endif
  let character = tagalong#legacy#text#reader#CharAt(hit)
  if a:frame.depth == 0 && stridx(close, character) == 0 && tagalong#legacy#text#reader#HasAt(hit, close)
    call s:FinishCode(a:scan, a:frame, hit + strlen(close))
  elseif character ==# '`' && syntax.javascript
    let a:frame.afterValue = v:true
    call add(a:scan.frames, extend(copy(a:frame), {
          \   'kind': 'template',
          \   'position': hit + 1,
          \   'resume': v:null,
          \   'start': hit + 1,
          \ }))
  elseif stridx(syntax.quotes, character) >= 0
    call s:ReadString(a:scan, a:frame, hit, character)
  elseif stridx('{}()', character) >= 0
    let a:frame.depth = max([0, a:frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    let a:frame.afterValue = (character ==# ')') ? v:true : v:false
    let a:frame.position = hit + 1
  else
    let a:frame.afterValue = tagalong#legacy#scanner#javascript#EndsInValue(a:frame.position, hit, a:frame.afterValue) ? v:true : v:false
    if !s:ReadComment(a:scan, a:frame, hit)
      call s:ReadOperator(a:scan, a:frame, hit, character)
    endif
  endif
endfunction

let &cpoptions = s:cpoptions
