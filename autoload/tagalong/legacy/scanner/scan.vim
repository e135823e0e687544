" Generated from ts-src/engine/scanner/scan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The state of one scan, which is its result too.

function! tagalong#legacy#scanner#scan#NewScan(targets, deadline) abort
  return {
        \   'deadline': a:deadline,
        \   'targets': tagalong#legacy#text#ascending#AscendingOf(a:targets),
        \   'frames': [],
        \   'tags': [],
        \   'sought': [],
        \   'tagsByStart': {},
        \   'codeEnds': {},
        \   'nests': 0,
        \   'skipPatterns': {},
        \   'skipPause': 0,
        \   'skipWait': 0,
        \ }
endfunction

function! tagalong#legacy#scanner#scan#TagAt(scan, start) abort
  return get(a:scan.tagsByStart, a:start, g:tagalong#legacy#scanner#nesting#NO_TAG)
endfunction

" The first target at or after `from`, or END.
function! tagalong#legacy#scanner#scan#NextTarget(scan, from) abort
  let index = tagalong#legacy#text#ascending#FloorIndex(a:scan.targets, a:from - 1) + 1
  return index < 0 ? g:tagalong#legacy#text#reader#END : get(a:scan.targets.values, index, g:tagalong#legacy#text#reader#END)
endfunction

function! tagalong#legacy#scanner#scan#TopFrame(scan) abort
  return a:scan.frames[len(a:scan.frames) - 1]
endfunction

function! tagalong#legacy#scanner#scan#Leave(scan, frame, end) abort
  let unused = empty(a:scan.frames) ? v:null : remove(a:scan.frames, -1)
  for unclosed in a:frame.kind ==# 'markup' ? a:frame.nest.open : []
    let unclosed.reach = a:end
  endfor
  if a:frame.kind ==# 'code' && a:frame.close !=# ''
    let a:scan.codeEnds[a:frame.start] = a:end
  endif
  if len(a:scan.frames) == 0
    return
  endif
  let value = tagalong#legacy#scanner#scan#TopFrame(a:scan)
  let value.position = a:frame.resume < 0 ? a:end : a:frame.resume
endfunction

function! tagalong#legacy#scanner#scan#EnterMarkup(scan, language, range) abort
  let a:scan.nests += 1
  let nest = tagalong#legacy#scanner#nesting#NewNest(a:scan.nests)
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'realm': len(a:scan.frames) == 0 ? 'markup' : tagalong#legacy#scanner#scan#TopFrame(a:scan).realm,
        \   'position': a:range.from,
        \   'limit': a:range.to,
        \   'resume': -1,
        \   'stops': tagalong#legacy#scanner#frames#StopsOf(a:language),
        \   'nest': nest,
        \   'controls': a:language.controlPrefix ==# '' ? nest : tagalong#legacy#scanner#nesting#NewNest(-a:scan.nests),
        \   'single': v:false,
        \   'start': a:range.from,
        \   'verbatimEnd': 0,
        \   'hasEnder': {},
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

function! tagalong#legacy#scanner#scan#EnterElement(scan, outer, from) abort
  let value = tagalong#legacy#scanner#scan#EnterMarkup(a:scan, a:outer.language, {'from': a:from, 'to': a:outer.limit})
  let value.single = v:true
endfunction

" Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
function! tagalong#legacy#scanner#scan#EnterCode(scan, language, syntax, from) abort
  let outermost = len(a:scan.frames) == 0
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'realm': outermost ? 'markup' : tagalong#legacy#scanner#scan#TopFrame(a:scan).realm,
        \   'position': a:from,
        \   'limit': outermost ? g:tagalong#legacy#text#reader#END : tagalong#legacy#scanner#scan#TopFrame(a:scan).limit,
        \   'resume': -1,
        \   'syntax': a:syntax,
        \   'close': '',
        \   'start': a:from,
        \   'depth': 0,
        \   'afterValue': v:false,
        \   'steers': v:false,
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

" Passes over a comment, string or the like, which the top frame has been moved past. If it holds
" a target, it is read as markup of its own.
function! tagalong#legacy#scanner#scan#PassMarkup(scan, language, realm, range) abort
  if tagalong#legacy#scanner#scan#NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = tagalong#legacy#scanner#scan#TopFrame(a:scan).position
  let frame = tagalong#legacy#scanner#scan#EnterMarkup(a:scan, a:language, a:range)
  let frame.resume = resume
  if frame.realm !=# 'comment'
    let frame.realm = a:realm
  endif
endfunction

" The same for code whose end is known.
function! tagalong#legacy#scanner#scan#PassCode(scan, language, syntax, range) abort
  if tagalong#legacy#scanner#scan#NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = tagalong#legacy#scanner#scan#TopFrame(a:scan).position
  let frame = tagalong#legacy#scanner#scan#EnterCode(a:scan, a:language, a:syntax, a:range.from)
  let frame.limit = a:range.to
  let frame.resume = resume
endfunction

" Enters code that begins at `start`, and goes on from the top frame's position until its closer.
function! tagalong#legacy#scanner#scan#EnterExpression(scan, delimiter, start) abort
  let outer = tagalong#legacy#scanner#scan#TopFrame(a:scan)
  if has_key(a:scan.codeEnds, a:start)
    let outer.position = get(a:scan.codeEnds, a:start, g:tagalong#legacy#text#reader#END)
    return
  endif
  let code = tagalong#legacy#scanner#scan#EnterCode(a:scan, outer.language, a:delimiter.syntax, outer.position)
  let code.start = a:start
  let code.close = a:delimiter.close
  let code.steers = a:delimiter.steers ? v:true : v:false
endfunction

let &cpoptions = s:cpoptions
