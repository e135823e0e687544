" Generated from ts-src/engine/frames.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
" be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

let g:tagalong#legacy#engine#frames#frames = []

" The offsets that the scan is asked about, ascending. Nothing that holds one is skipped.
let s:spots = []
let s:lastSpot = 0

" Where each stretch of code that has been read ends, so that none is read twice.
let s:codeEnds = {}

function! tagalong#legacy#engine#frames#ResetFrames(ascendingSpots) abort
  while len(g:tagalong#legacy#engine#frames#frames) > 0
    call remove(g:tagalong#legacy#engine#frames#frames, -1)
  endwhile
  let s:spots = a:ascendingSpots
  let s:lastSpot = (len(s:spots) - 1) < 0 ? -1 : get(s:spots, len(s:spots) - 1, -1)
  let s:codeEnds = {}
endfunction

function! tagalong#legacy#engine#frames#NextSpot(from) abort
  return a:from > s:lastSpot ? g:tagalong#legacy#engine#reader#END : s:spots[tagalong#legacy#engine#places#FloorIndex(s:spots, a:from - 1) + 1]
endfunction

function! tagalong#legacy#engine#frames#Leave(frame, end) abort
  call remove(g:tagalong#legacy#engine#frames#frames, -1)
  if a:frame.kind ==# 'code' && a:frame.close !=# ''
    let s:codeEnds[a:frame.start] = a:end
  endif
  if len(g:tagalong#legacy#engine#frames#frames) == 0
    return
  endif
  let below = g:tagalong#legacy#engine#frames#frames[len(g:tagalong#legacy#engine#frames#frames) - 1]
  let below.position = a:frame.resume < 0 ? a:end : a:frame.resume
endfunction

function! s:FirstCharacters(delimiters) abort
  let characters = ''
  for delimiter in a:delimiters
    let first = strpart(delimiter.open, 0, 1)
    if !(stridx(characters, first) >= 0)
      let characters .= first
    endif
  endfor
  return characters
endfunction

function! s:StopsOf(language) abort
  return {
        \   'inText': s:FirstCharacters(a:language.inText),
        \   'inTag': s:FirstCharacters(a:language.inTag),
        \   'inValue': s:FirstCharacters(a:language.inValue),
        \ }
endfunction

function! tagalong#legacy#engine#frames#EnterMarkup(language, from, limit, resume) abort
  let nest = tagalong#legacy#engine#nesting#NewNest()
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'position': a:from,
        \   'limit': a:limit,
        \   'resume': a:resume,
        \   'stops': s:StopsOf(a:language),
        \   'nest': nest,
        \   'controls': a:language.controlPrefix ==# '' ? nest : tagalong#legacy#engine#nesting#NewNest(),
        \   'single': 0,
        \   'start': a:from,
        \   'verbatimEnd': 0,
        \ }
  call add(g:tagalong#legacy#engine#frames#frames, frame)
  return frame
endfunction

function! tagalong#legacy#engine#frames#EnterElement(language, from, limit) abort
  let frame = tagalong#legacy#engine#frames#EnterMarkup(a:language, a:from, a:limit, -1)
  let frame.single = 1
endfunction

function! tagalong#legacy#engine#frames#EnterCode(language, syntax, from, limit, resume) abort
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'position': a:from,
        \   'limit': a:limit,
        \   'resume': a:resume,
        \   'syntax': a:syntax,
        \   'close': '',
        \   'start': a:from,
        \   'depth': 0,
        \   'afterValue': 0,
        \   'steered': [],
        \ }
  call add(g:tagalong#legacy#engine#frames#frames, frame)
  return frame
endfunction

" Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own.
function! tagalong#legacy#engine#frames#PassMarkup(frame, language, from, to, resume) abort
  let a:frame.position = a:resume
  if tagalong#legacy#engine#frames#NextSpot(a:from) < a:to
    call tagalong#legacy#engine#frames#EnterMarkup(a:language, a:from, a:to, a:resume)
  endif
endfunction

" The same for code whose end is known.
function! tagalong#legacy#engine#frames#PassCode(frame, language, syntax, from, to, resume) abort
  let a:frame.position = a:resume
  if tagalong#legacy#engine#frames#NextSpot(a:from) < a:to
    call tagalong#legacy#engine#frames#EnterCode(a:language, a:syntax, a:from, a:to, a:resume)
  endif
endfunction

" Enters code that goes on until `close`.
function! tagalong#legacy#engine#frames#EnterExpression(frame, syntax, start, from, close, steered) abort
  let a:frame.position = get(s:codeEnds, a:start, a:from)
  if has_key(s:codeEnds, a:start)
    return
  endif
  let code = tagalong#legacy#engine#frames#EnterCode(a:frame.language, a:syntax, a:from, a:frame.limit, -1)
  let code.start = a:start
  let code.close = a:close
  let code.steered = a:steered
endfunction

let &cpoptions = s:cpoptions
