" Generated from ts-src/engine/scanner/nesting.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Pairs tags as they are read, across the branches of template conditionals.

let s:BEFORE_TEXT = -1

function! tagalong#legacy#scanner#nesting#NameStart(tag) abort
  return a:tag.start + (a:tag.kind ==# 'close' ? 2 : 1)
endfunction

function! tagalong#legacy#scanner#nesting#NameOfTag(tag) abort
  return tagalong#legacy#text#reader#TextBetween(tagalong#legacy#scanner#nesting#NameStart(a:tag), a:tag.nameEnd)
endfunction

function! tagalong#legacy#scanner#nesting#NewNest(id) abort
  return {
        \   'id': a:id,
        \   'open': [],
        \   'openCounts': {},
        \   'closers': {},
        \   'voids': {},
        \   'conditionals': [],
        \   'branch': 0,
        \   'branches': 0,
        \   'strays': 0,
        \ }
endfunction

function! s:Push(nest, tag) abort
  call add(a:nest.open, a:tag)
  let a:nest.openCounts[a:tag.key] = get(a:nest.openCounts, a:tag.key, 0) + 1
endfunction

function! s:Pop(nest) abort
  let tag = empty(a:nest.open) ? v:null : remove(a:nest.open, -1)
  let a:nest.openCounts[tag.key] = get(a:nest.openCounts, tag.key, 0) - 1
  return tag
endfunction

function! s:InnermostStart(nest) abort
  let found = get(a:nest.open, -1, v:null)
  return found isnot v:null ? found.start : s:BEFORE_TEXT
endfunction

" A closer takes the nearest opener of its name. What lies between was left unclosed.
function! s:Close(nest, closer) abort
  if get(a:nest.openCounts, a:closer.key, 0) == 0
    let a:closer.reach = s:InnermostStart(a:nest)
    " A void name may have a closer all the same, as a feed's `<link>` has.
    let last = get(a:nest.voids, a:closer.key, v:null)
    if (last isnot v:null ? last.kind : v:null) isnot# 'empty' || last.reach != a:closer.reach
      let a:nest.strays += 1
      return
    endif
    let last.kind = 'open'
    call s:Push(a:nest, last)
  endif
  let opener = s:Pop(a:nest)
  while opener.key !=# a:closer.key
    let opener.reach = a:closer.start
    let opener = s:Pop(a:nest)
  endwhile
  if get(opener, 'partner', v:null) isnot v:null
    let opener.ambiguous = v:true
    let firstCloser = get(a:nest.closers, opener.start, a:closer)
    let firstCloser.ambiguous = v:true
  endif
  if len(a:nest.conditionals) > 0
    let a:nest.closers[opener.start] = a:closer
  endif
  let opener.partner = a:closer.start
  let a:closer.partner = opener.start
  let a:closer.ambiguous = opener.ambiguous ? v:true : v:false
endfunction

function! tagalong#legacy#scanner#nesting#AddTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  if a:tag.kind ==# 'open'
    call s:Push(a:nest, a:tag)
  elseif a:tag.kind ==# 'close'
    call s:Close(a:nest, a:tag)
  endif
endfunction

function! tagalong#legacy#scanner#nesting#AddVoidTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  let a:tag.kind = 'empty'
  let a:tag.reach = s:InnermostStart(a:nest)
  let a:nest.voids[a:tag.key] = a:tag
endfunction

" Whether no element has been opened since the innermost block began.
function! tagalong#legacy#scanner#nesting#IsDirectlyInBlock(nest) abort
  let block = get(a:nest.conditionals, -1, v:null)
  return block isnot v:null && len(a:nest.open) <= len(block.base)
endfunction

function! s:NewBranch(nest) abort
  let a:nest.branches += 1
  return a:nest.branches
endfunction

function! tagalong#legacy#scanner#nesting#BeginConditional(nest) abort
  call add(a:nest.conditionals, {
        \   'base': copy(a:nest.open),
        \   'opened': [],
        \   'kept': len(a:nest.open),
        \   'forked': v:false,
        \   'outer': a:nest.branch,
        \ })
  let a:nest.branch = s:NewBranch(a:nest)
endfunction

" Sets aside what the branch left open, and returns how much of the base it left.
function! s:FinishBranch(nest, conditional) abort
  let kept = min([len(a:nest.open), len(a:conditional.base)])
  while kept > 0 && a:nest.open[kept - 1].start != a:conditional.base[kept - 1].start
    let kept -= 1
  endwhile
  let unmatched = []
  for earlier in a:conditional.opened
    call add(unmatched, earlier.key)
  endfor
  for tag in a:nest.open[kept :]
    let index = index(unmatched, tag.key)
    if index < 0
      call add(a:conditional.opened, tag)
    else
      " `{% if a %}<p>{% else %}<p id>{% endif %}</p>`: one `<p>` stays open, and both are ambiguous.
      let unmatched[index] = '/'
      let a:conditional.opened[index].ambiguous = v:true
      let tag.ambiguous = v:true
    endif
  endfor
  while len(a:nest.open) > kept
    call s:Pop(a:nest)
  endwhile
  let a:conditional.kept = min([a:conditional.kept, kept])
  return kept
endfunction

" @rare
function! tagalong#legacy#scanner#nesting#ForkConditional(nest) abort
  let conditional = get(a:nest.conditionals, -1, v:null)
  let a:nest.branch = s:NewBranch(a:nest)
  if conditional is v:null
    let a:nest.strays += 1
    return
  endif
  let conditional.forked = v:true
  let kept = s:FinishBranch(a:nest, conditional)
  for tag in conditional.base[kept :]
    call s:Push(a:nest, tag)
  endfor
endfunction

" In `<tr>{% if a %}</tr><tr>{% endif %}</tr>`, either closer may end the first `<tr>`. So where a branch
" closes an element and opens its twin, the tags are ambiguous.
function! s:MarkReopened(nest, base) abort
  let index = min([len(a:base), len(a:nest.open)]) - 1
  while index >= 0
    let closed = a:base[index]
    let opened = a:nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key !=# opened.key || get(closed, 'partner', v:null) is v:null
      let index -= 1
      continue
    endif
    for tag in [closed, opened, get(a:nest.closers, closed.start, closed)]
      let tag.ambiguous = v:true
    endfor
    let index -= 1
  endwhile
endfunction

" @rare
function! tagalong#legacy#scanner#nesting#EndConditional(nest) abort
  let conditional = empty(a:nest.conditionals) ? v:null : remove(a:nest.conditionals, -1)
  let a:nest.branch = conditional isnot v:null ? conditional.outer : s:NewBranch(a:nest)
  if conditional is v:null
    let a:nest.strays += 1
    return
  endif
  if !conditional.forked
    call s:MarkReopened(a:nest, conditional.base)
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
