" Generated from ts-src/engine/scanner/scan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The state of one scan, which is its result too.

function! tagalong#legacy#scanner#scan#NewScan(targets, deadline) abort
  return {
        \   'deadline': a:deadline,
        \   'targets': tagalong#legacy#text#ascending#AscendingOf(a:targets),
        \   'nearTargets': {'from': 0, 'to': 0},
        \   'frames': [],
        \   'tags': [],
        \   'sought': [],
        \   'tagsByStart': {},
        \   'codeEnds': {},
        \   'nests': 0,
        \   'skipFailures': 0,
        \   'skipWait': 0,
        \ }
endfunction

function! tagalong#legacy#scanner#scan#PartnerOf(scan, given) abort
  let partner = get(a:given, 'partner', v:null)
  return partner is v:null ? v:null : get(a:scan.tagsByStart, partner, v:null)
endfunction

" The first target at or after `from`, or END.
function! tagalong#legacy#scanner#scan#NextTarget(scan, from) abort
  let near = a:scan.nearTargets
  if a:from <= near.from || a:from > near.to
    let index = tagalong#legacy#text#ascending#FloorIndex(a:scan.targets, a:from - 1)
    let near.from = index < 0 ? -1 : get(a:scan.targets.values, index, -1)
    let near.to = (index + 1) < 0 ? g:tagalong#legacy#text#reader#END : get(a:scan.targets.values, index + 1, g:tagalong#legacy#text#reader#END)
  endif
  return near.to
endfunction

function! tagalong#legacy#scanner#scan#TopFrame(scan) abort
  return a:scan.frames[len(a:scan.frames) - 1]
endfunction

function! tagalong#legacy#scanner#scan#Leave(scan, frame, end) abort
  let unused = empty(a:scan.frames) ? v:null : remove(a:scan.frames, -1)
  if a:frame.kind ==# 'markup'
    for unclosed in a:frame.nest.open
      let unclosed.reach = a:end
    endfor
  endif
  if a:frame.kind ==# 'code' && get(a:frame, 'close', v:null) isnot v:null
    let a:scan.codeEnds[a:frame.start] = a:end
  endif
  let outer = get(a:scan.frames, -1, v:null)
  if outer isnot v:null
    let outer.position = get(a:frame, 'resume', v:null) isnot v:null ? a:frame.resume : a:end
  endif
endfunction

function! tagalong#legacy#scanner#scan#EnterMarkup(scan, language, range) abort
  let a:scan.nests += 1
  let nest = tagalong#legacy#scanner#nesting#NewNest(a:scan.nests)
  let found = get(a:scan.frames, -1, v:null)
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'realm': found isnot v:null ? found.realm : 'markup',
        \   'position': a:range.from,
        \   'limit': a:range.to,
        \   'stops': tagalong#legacy#scanner#stops#StopsOf(a:language),
        \   'nest': nest,
        \   'controls': get(a:language, 'controlPrefix', v:null) is v:null ? nest : tagalong#legacy#scanner#nesting#NewNest(-a:scan.nests),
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
  let outer = get(a:scan.frames, -1, v:null)
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'realm': outer isnot v:null ? outer.realm : 'markup',
        \   'position': a:from,
        \   'limit': outer isnot v:null ? outer.limit : g:tagalong#legacy#text#reader#END,
        \   'syntax': a:syntax,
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
  let end = get(a:scan.codeEnds, a:start, v:null)
  if end isnot v:null
    let outer.position = end
    return
  endif
  let code = tagalong#legacy#scanner#scan#EnterCode(a:scan, outer.language, a:delimiter.syntax, outer.position)
  let code.start = a:start
  let code.close = a:delimiter.close
  let code.steers = a:delimiter.steers ? v:true : v:false
endfunction

let &cpoptions = s:cpoptions
