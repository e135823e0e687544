" Generated from ts-src/engine/rename/revision.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What an edit did to the tags: which were changed, which came and went, and where the others are.
" This needs no search, so an edit that changes no head costs none.

let s:FEW_LINES = 100

function! tagalong#legacy#rename#revision#TagChange(oldPlace, oldText, newPlace, newText) abort
  let oldHead = tagalong#legacy#text#tag_text#ReadHead(a:oldText)
  let newHead = tagalong#legacy#text#tag_text#ReadHead(a:newText)
  let renamed = oldHead.stem !=# newHead.stem || oldHead.code !=# newHead.code || !oldHead.closing != !newHead.closing
  return {
        \   'oldPlace': a:oldPlace,
        \   'newPlace': a:newPlace,
        \   'oldText': a:oldText,
        \   'newText': a:newText,
        \   'oldHead': oldHead,
        \   'newHead': newHead,
        \   'renamed': renamed ? v:true : v:false,
        \ }
endfunction

" Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
function! s:Tally(revision, text, sign) abort
  let head = tagalong#legacy#text#tag_text#ReadHead(a:text)
  let key = '<' . head.stem
  let a:revision.gained[key] = get(a:revision.gained, key, 0) + (head.closing ? -a:sign : a:sign)
  let a:revision.structural = v:true
endfunction

" Joining lines can run a name and an attribute together. @rare
function! s:IsJoin(before, after) abort
  return substitute(a:before, "\\%#=1\\C\\v[\t\n ]+", '', 'g') ==# substitute(a:after, "\\%#=1\\C\\v[\t\n ]+", '', 'g')
endfunction

" `always` asks for the moves even where no head has changed.
function! s:CompareHunk(revision, index, always) abort
  let hunk = a:revision.hunks[a:index]
  let lines = getline(hunk.first + 1, hunk.first + hunk.count)
  let was = join(hunk.before, "\n")
  let is_ = join(lines, "\n")
  let shift = strlen(is_) - strlen(was)
  let range = strlen(was) > g:tagalong#legacy#rename#difference#MARGIN ? tagalong#legacy#rename#difference#DifferingRange(was, is_) : {'from': 0, 'to': strlen(was)}
  let was = strpart(was, range.from, range.to - range.from)
  let is_ = strpart(is_, range.from, range.to + shift - range.from)
  let oldBare = tagalong#legacy#rename#heads#Skeleton(was)
  let newBare = tagalong#legacy#rename#heads#Skeleton(is_)
  if oldBare ==# newBare && !a:always
    return
  endif

  let before = tagalong#legacy#rename#heads#HeadsOf(a:revision.language, was, oldBare, range.from)
  let after = tagalong#legacy#rename#heads#HeadsOf(a:revision.language, is_, newBare, range.from)
  let oldStarts = tagalong#legacy#text#places#LineStarts(hunk.before, 0)
  let newStarts = tagalong#legacy#text#places#LineStarts(lines, 0)
  let moved = {}
  let a:revision.moves[a:index] = {
        \   'range': range,
        \   'shift': shift,
        \   'moved': moved,
        \   'oldStarts': oldStarts,
        \   'newStarts': newStarts,
        \ }
  let whole = tagalong#legacy#rename#alignment#AlignHeads(before, after, moved)
  let olds = whole.olds
  let news = whole.news
  let shared = whole.shared
  let swapped = hunk.replaced || hunk.count < len(hunk.before) && s:IsJoin(was, is_)
  let went = olds[shared :]
  let came = news[shared :]
  let nth = -1
  for from in shared > 0 ? olds[0 : shared - 1] : []
    let nth += 1
    let to = news[nth]
    let same = (from < 0 ? v:null : get(before.marks, from, v:null)) is# (to < 0 ? v:null : get(after.marks, to, v:null))
    if swapped && !same
      call add(went, from)
      call add(came, to)
      continue
    endif
    let moved[before.offsets[from]] = after.offsets[to]
    if same
      continue
    endif
    let oldPlace = tagalong#legacy#text#places#PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    let newPlace = tagalong#legacy#text#places#PlaceAmong(newStarts, hunk.first, after.offsets[to])
    call add(a:revision.changes, tagalong#legacy#rename#revision#TagChange(oldPlace, tagalong#legacy#rename#heads#TextFrom(before, from), newPlace, tagalong#legacy#rename#heads#TextFrom(after, to)))
  endfor
  for gone in went
    call s:Tally(a:revision, tagalong#legacy#rename#heads#TextFrom(before, gone), -1)
  endfor
  for come in came
    call s:Tally(a:revision, tagalong#legacy#rename#heads#TextFrom(after, come), 1)
  endfor
endfunction

function! tagalong#legacy#rename#revision#CompareHunks(language, hunks) abort
  let revision = {
        \   'language': a:language,
        \   'hunks': a:hunks,
        \   'changes': [],
        \   'gained': {},
        \   'structural': v:false,
        \   'moves': {},
        \ }
  let index = 0
  while index < len(a:hunks)
    call s:CompareHunk(revision, index, 0)
    let index += 1
  endwhile
  return revision
endfunction

" Where the `<` that stood at a place stands now, if that is certain.
function! tagalong#legacy#rename#revision#PlaceNow(revision, old) abort
  let index = tagalong#legacy#text#old_text#HunkAbove(a:old.row)
  if index < 0
    return a:old
  endif
  let hunk = a:revision.hunks[index]
  if a:old.row >= hunk.oldFirst + len(hunk.before)
    return {
          \   'row': a:old.row + tagalong#legacy#text#old_text#ShiftBelow(index),
          \   'column': a:old.column,
          \ }
  endif
  if !has_key(a:revision.moves, index)
    call s:CompareHunk(a:revision, index, 1)
  endif
  let moves = get(a:revision.moves, index, v:null)
  if moves is v:null
    return v:null
  endif
  let range = moves.range
  let shift = moves.shift
  let moved = moves.moved
  let oldStarts = moves.oldStarts
  let newStarts = moves.newStarts
  let was = oldStarts.values[a:old.row - hunk.oldFirst] + a:old.column
  let is_ = was >= range.to ? was + shift : was >= range.from ? get(moved, was, v:null) : was
  return is_ is v:null ? v:null : tagalong#legacy#text#places#PlaceAmong(newStarts, hunk.first, is_)
endfunction

" Whether a few lines have changed, and the only tags that came or went are whole elements.
function! tagalong#legacy#rename#revision#AddsOnlyElements(given) abort
  let filetypes = a:given.filetypes
  let hunks = a:given.hunks
  let some = 0
  for hunk in hunks
    if hunk.count > s:FEW_LINES
      let some = 1
      break
    endif
  endfor
  if some
    return 0
  endif
  let whole = tagalong#legacy#rename#revision#CompareHunks(tagalong#legacy#languages#table#LanguageFor(filetypes), hunks)
  let changes = whole.changes
  let structural = whole.structural
  return len(changes) == 0 && !structural
endfunction

let &cpoptions = s:cpoptions
