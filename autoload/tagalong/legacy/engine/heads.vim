" Generated from ts-src/engine/heads.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
" it. This needs no scan, so an edit that changes no head costs no search.

" How many bytes two texts share at their starts or ends. Each halving is one native comparison.
function! s:SharedLength(one, other, atEnd) abort
  let length = min([strlen(a:one), strlen(a:other)])
  let left = a:atEnd ? strpart(a:one, strlen(a:one) - length) : strpart(a:one, 0, length)
  let right = a:atEnd ? strpart(a:other, strlen(a:other) - length) : strpart(a:other, 0, length)
  if left ==# right
    return length
  endif
  let shared = 0
  while length > 1
    let half = length / 2
    let near = a:atEnd ? length - half : 0
    let same = strpart(left, near, near + half - near) ==# strpart(right, near, near + half - near)
    let from = !same ? near : a:atEnd ? 0 : half
    if same
      let shared += half
    endif
    let length = same ? length - half : half
    let left = strpart(left, from, from + length - from)
    let right = strpart(right, from, from + length - from)
  endwhile
  return shared
endfunction

function! s:Skeleton(text) abort
  return substitute(a:text, printf('\%%#=1\C\v%s', '(\<[^' . g:tagalong#legacy#engine#characters#NAME_ENDERS . ']*)|[^<]+'), '\1', 'g')
endfunction

function! s:SideOf(text, bare, origin) abort
  call tagalong#legacy#engine#deadline#CheckClock()
  let pieces = split(a:text, printf('\%%#=1\C\V%s', escape('<', '\')), 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  return {
        \   'heads': split(a:bare, printf('\%%#=1\C\V%s', escape('<', '\')), 1),
        \   'pieces': pieces,
        \   'offsets': offsets,
        \ }
endfunction

function! s:IsSelfClosing(piece) abort
  return tagalong#legacy#engine#blocks#Matches(a:piece, '^[^/]%([^>]|\=\>)*/\>')
endfunction

" The indexes in a range, less whole elements, empty ones and what only looks like a head.
function! s:LooseHeads(side, first, end, language) abort
  let loose = []
  let index = a:first
  while index < a:end
    call tagalong#legacy#engine#deadline#Tick()
    let head = a:side.heads[index]
    let piece = a:side.pieces[index]
    if tagalong#legacy#engine#blocks#Matches(piece, '^[ =?%]') || s:IsSelfClosing(piece) || index(a:language.voidNames, head) >= 0
      let index += 1
      continue
    endif
    if len(loose) > 0 && head ==# '/' . a:side.heads[loose[len(loose) - 1]]
      call remove(loose, -1)
    else
      call add(loose, index)
    endif
    let index += 1
  endwhile
  return loose
endfunction

function! s:Indexes(first, end) abort
  let all = []
  let index = a:first
  while index < a:end
    call add(all, index)
    let index += 1
  endwhile
  return all
endfunction

" Records that two heads are the same tag. Returns false if they cannot be.
function! s:Align(comparison, before, after, oldIndex, newIndex) abort
  let oldHead = a:before.heads[a:oldIndex]
  let newHead = a:after.heads[a:newIndex]
  let oldOffset = a:before.offsets[a:oldIndex]
  let newOffset = a:after.offsets[a:newIndex]
  if oldHead !=# newHead
    let closing = stridx(oldHead, '/') == 0
    if closing ? !(stridx(newHead, '/') == 0) : stridx(newHead, '/') == 0
      return 0
    endif
    if s:IsSelfClosing(a:after.pieces[a:newIndex]) && !s:IsSelfClosing(a:before.pieces[a:oldIndex])
      return 0
    endif
    let slash = closing ? 1 : 0
    call add(a:comparison.changes, {
          \   'oldOffset': oldOffset,
          \   'newOffset': newOffset,
          \   'closing': closing,
          \   'oldName': strpart(oldHead, slash),
          \   'newName': strpart(newHead, slash),
          \ })
  endif
  let a:comparison.moved[oldOffset] = newOffset
  return 1
endfunction

function! s:AlignSides(comparison, before, after, language) abort
  let first = 1
  let oldEnd = len(a:before.heads)
  let newEnd = len(a:after.heads)
  while first < oldEnd && first < newEnd && a:before.heads[first] ==# a:after.heads[first]
    call s:Align(a:comparison, a:before, a:after, first, first)
    let first += 1
  endwhile
  while first < oldEnd && first < newEnd && a:before.heads[oldEnd - 1] ==# a:after.heads[newEnd - 1]
    let oldEnd -= 1
    let newEnd -= 1
    call s:Align(a:comparison, a:before, a:after, oldEnd, newEnd)
  endwhile
  " The longer side may have gained or lost whole elements beside the rename.
  let olds = oldEnd > newEnd ? s:LooseHeads(a:before, first, oldEnd, a:language) : s:Indexes(first, oldEnd)
  let news = newEnd > oldEnd ? s:LooseHeads(a:after, first, newEnd, a:language) : s:Indexes(first, newEnd)
  let aligned = len(olds) == len(news)
  let index = 0
  while aligned && index < len(olds)
    call tagalong#legacy#engine#deadline#Tick()
    let aligned = s:Align(a:comparison, a:before, a:after, olds[index], news[index])
    let index += 1
  endwhile
  let a:comparison.structural = !aligned || oldEnd != newEnd
  if aligned
    return
  endif
  let a:comparison.changes = []
  if first == oldEnd
    call s:AddFreshHeads(a:comparison, a:before, a:after, news)
  endif
endfunction

" Among equal heads in a row, any may be the one that was added.
function! s:AddFreshHeads(comparison, before, after, added) abort
  for index in a:added
    let twin = index - (len(a:after.heads) - len(a:before.heads))
    if twin > 0 && a:after.heads[twin] ==# a:after.heads[index]
      call add(a:comparison.added, a:after.offsets[twin])
    endif
    call add(a:comparison.added, a:after.offsets[index])
  endfor
endfunction

" Joining lines can run a name and an attribute together.
function! s:IsJoin(hunk, before, after) abort
  let unspaced = "([^ \t\n]+)|[ \t\n]+"
  return a:hunk.count < len(a:hunk.before) && substitute(a:before, printf('\%%#=1\C\v%s', unspaced), '\1', 'g') ==# substitute(a:after, printf('\%%#=1\C\v%s', unspaced), '\1', 'g')
endfunction

" `mapHeads` asks for `moved` even where no head has changed.
function! tagalong#legacy#engine#heads#CompareHunk(hunk, language, mapHeads) abort
  let before = join(a:hunk.before, "\n")
  let after = join(getline(a:hunk.first + 1, a:hunk.first + a:hunk.count), "\n")
  let prefix = s:SharedLength(before, after, 0)
  let suffix = s:SharedLength(strpart(before, prefix), strpart(after, prefix), 1)
  " What differs is widened to whole heads.
  let start = max([0, strridx(strpart(before, 0, prefix), '<')])
  let nextHead = stridx(before, '<', strlen(before) - suffix)
  let oldEnd = nextHead < 0 ? strlen(before) : nextHead
  let shift = strlen(after) - strlen(before)
  let comparison = {
        \   'changes': [],
        \   'structural': 0,
        \   'added': [],
        \   'start': start,
        \   'oldEnd': oldEnd,
        \   'shift': shift,
        \   'moved': {},
        \ }

  let oldText = strpart(before, start, oldEnd - start)
  let newText = strpart(after, start, oldEnd + shift - start)
  let oldBare = s:Skeleton(oldText)
  let newBare = s:Skeleton(newText)
  if oldBare ==# newBare && !a:mapHeads
    return comparison
  endif
  call s:AlignSides(comparison, s:SideOf(oldText, oldBare, start), s:SideOf(newText, newBare, start), a:language)
  if len(comparison.changes) > 0 && (a:hunk.replaced == 1 || s:IsJoin(a:hunk, oldText, newText))
    let comparison.changes = []
    let comparison.structural = 1
  endif
  return comparison
endfunction

let &cpoptions = s:cpoptions
