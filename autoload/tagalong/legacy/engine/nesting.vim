" Generated from ts-src/engine/nesting.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Every finished tag of this scan, by its start.
let s:tagsByStart = {}
let s:tags = []
let s:nestCount = 0

let g:tagalong#legacy#engine#nesting#NO_TAG = {
      \   'kind': 'empty',
      \   'key': '',
      \   'start': -1,
      \   'nameEnd': -1,
      \   'end': -1,
      \   'jsx': 0,
      \   'nest': -1,
      \   'partner': -1,
      \   'doubtful': 0,
      \   'pending': 0,
      \ }

function! tagalong#legacy#engine#nesting#ForgetTags() abort
  let s:tagsByStart = {}
  let s:tags = []
endfunction

function! tagalong#legacy#engine#nesting#TagAt(start) abort
  return get(s:tagsByStart, a:start, g:tagalong#legacy#engine#nesting#NO_TAG)
endfunction

function! tagalong#legacy#engine#nesting#UnpairedTags() abort
  let unpaired = []
  for tag in s:tags
    if tag.partner < 0 && tag.kind !=# 'empty'
      call add(unpaired, tag)
    endif
  endfor
  return unpaired
endfunction

function! tagalong#legacy#engine#nesting#NameStart(tag) abort
  return a:tag.start + (a:tag.kind ==# 'close' ? 2 : 1)
endfunction

function! tagalong#legacy#engine#nesting#NewNest() abort
  let s:nestCount += 1
  return {
        \   'id': s:nestCount,
        \   'partial': 0,
        \   'open': [],
        \   'openCounts': {},
        \   'conditionals': [],
        \ }
endfunction

function! s:Push(nest, tag) abort
  let a:tag.pending = 1
  call add(a:nest.open, a:tag)
  let a:nest.openCounts[a:tag.key] = get(a:nest.openCounts, a:tag.key, 0) + 1
endfunction

function! s:Pop(nest) abort
  let tag = a:nest.open[len(a:nest.open) - 1]
  let tag.pending = 0
  call remove(a:nest.open, -1)
  let a:nest.openCounts[tag.key] = get(a:nest.openCounts, tag.key, 0) - 1
  return tag
endfunction

" In a partial scan, what ends something unseen may end everything that was seen.
function! s:MeetUnseen(nest) abort
  while a:nest.partial && len(a:nest.open) > 0
    call s:Pop(a:nest)
  endwhile
endfunction

" A closer takes the nearest opener of its name. What lies between was left unclosed.
function! s:Close(nest, closer) abort
  if get(a:nest.openCounts, a:closer.key, 0) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let opener = s:Pop(a:nest)
  while opener.key !=# a:closer.key
    let opener = s:Pop(a:nest)
  endwhile
  if opener.partner >= 0
    let opener.doubtful = 1
    let firstCloser = tagalong#legacy#engine#nesting#TagAt(opener.partner)
    let firstCloser.doubtful = 1
  endif
  let opener.partner = a:closer.start
  let a:closer.partner = opener.start
  let a:closer.doubtful = opener.doubtful
endfunction

function! tagalong#legacy#engine#nesting#AddTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  call add(s:tags, a:tag)
  let s:tagsByStart[a:tag.start] = a:tag
  if a:tag.kind ==# 'open'
    call s:Push(a:nest, a:tag)
  elseif a:tag.kind ==# 'close'
    call s:Close(a:nest, a:tag)
  endif
endfunction

function! tagalong#legacy#engine#nesting#BeginConditional(nest) abort
  call add(a:nest.conditionals, {
        \   'base': copy(a:nest.open),
        \   'opened': [],
        \   'kept': len(a:nest.open),
        \   'forked': 0,
        \ })
endfunction

" Sets aside what the branch left open, and returns how much of the base it left.
function! s:FinishBranch(nest, conditional) abort
  let kept = min([len(a:nest.open), len(a:conditional.base)])
  while kept > 0 && a:nest.open[kept - 1].start != a:conditional.base[kept - 1].start
    let kept -= 1
  endwhile
  let earlier = copy(a:conditional.opened)
  let merged = {}
  for tag in a:nest.open[kept :]
    for rival in earlier
      if rival.key !=# tag.key || has_key(merged, rival.start)
        continue
      endif
      " Two branches open the one element: it stays open once, and neither tag is its opener.
      let merged[rival.start] = 1
      let merged[tag.start] = 1
      let rival.doubtful = 1
      let tag.doubtful = 1
      break
    endfor
    if !has_key(merged, tag.start)
      call add(a:conditional.opened, tag)
    endif
  endfor
  while len(a:nest.open) > kept
    call s:Pop(a:nest)
  endwhile
  let a:conditional.kept = min([a:conditional.kept, kept])
  return kept
endfunction

function! tagalong#legacy#engine#nesting#ForkConditional(nest) abort
  if len(a:nest.conditionals) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  let conditional.forked = 1
  let kept = s:FinishBranch(a:nest, conditional)
  for tag in conditional.base[kept :]
    call s:Push(a:nest, tag)
  endfor
endfunction

function! tagalong#legacy#engine#nesting#EndConditional(nest) abort
  if len(a:nest.conditionals) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  call remove(a:nest.conditionals, -1)
  if !conditional.forked
    return
  endif
  call s:FinishBranch(a:nest, conditional)
  while len(a:nest.open) > conditional.kept
    call s:Pop(a:nest)
  endwhile
  for tag in conditional.opened
    call s:Push(a:nest, tag)
  endfor
endfunction

let &cpoptions = s:cpoptions
