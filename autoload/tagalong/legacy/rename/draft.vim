" Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The first half of a plan: which changes may be renames, and whose partners must be sought.

" Whether the names have only changed places, as when `:sort` swaps a `<b>` line and an `<i>` line. That is
" no rename. Names that are swapped within one line do count as renamed.
function! s:IsShuffle(changes) abort
  let surplus = {}
  let heads = []
  for change in a:changes
    let bracket = change.oldHead.closing ? '</' : '<'
    let was = bracket . change.oldHead.stem
    let is_ = bracket . change.newHead.stem
    let surplus[was] = get(surplus, was, 0) + 1
    let surplus[is_] = get(surplus, is_, 0) - 1
    if was !=# is_
      call add(heads, was)
    endif
  endfor
  let some = 0
  for head in heads
    if get(surplus, head, v:null) isnot# 0
      let some = 1
      break
    endif
  endfor
  if some
    return 0
  endif
  return len(heads) > 0 && a:changes[0].oldPlace.row != a:changes[len(a:changes) - 1].oldPlace.row
endfunction

" The last change that starts at or before the noted place, if it reaches that far. @rare
function! s:NotedChanges(language, changes, given) abort
  let row = a:given.row
  let column = a:given.column
  let change = v:null
  let index = len(a:changes)
  while index > 0
    let index -= 1
    let item = a:changes[index]
    let oldPlace = item.oldPlace
    if oldPlace.row < row || oldPlace.row == row && oldPlace.column <= column
      let change = item
      break
    endif
  endwhile
  if change is v:null
    return []
  endif
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, change.oldText)
  let reaches = tag is v:null || change.oldPlace.row < row || column < change.oldPlace.column + strlen(tag.text)
  return reaches ? [change] : []
endfunction

" The changes whose partners should follow. If one command makes `<b>` an `<i>` and also adds an `</i>` or
" deletes a `</b>`, it has seen to the other end itself, and that change is left out.
" @rare
function! s:Wanting(given) abort
  let changes = a:given.changes
  let gained = a:given.gained
  if s:IsShuffle(changes)
    return []
  endif
  let kept = []
  for item in changes
    let oldHead = item.oldHead
    let newHead = item.newHead
    if empty(get(gained, '<' . oldHead.stem, v:null)) && empty(get(gained, '<' . newHead.stem, v:null))
      call add(kept, item)
    endif
  endfor
  return kept
endfunction

" Sets the old text, which the caller must clear.
function! tagalong#legacy#rename#draft#DraftPlan(request) abort
  call tagalong#legacy#text#old_text#SetHunks(a:request.hunks)
  let language = tagalong#legacy#languages#table#LanguageFor(a:request.filetypes)
  let revision = tagalong#legacy#rename#revision#CompareHunks(language, a:request.hunks)
  let taken = {}
  for each in revision.changes
    if each.renamed || len(revision.changes) == 1
      let value = tagalong#legacy#text#places#PlaceKey(each.oldPlace)
      let taken[value] = v:true
    endif
  endfor
  let mapped = []
  for item in a:request.links
    call add(mapped, tagalong#legacy#rename#link#Confirmed(item))
  endfor
  let links = []
  for link in mapped
    if link isnot v:null
      call add(links, link)
    endif
  endfor
  let keys = []
  for link in links
    call add(keys, tagalong#legacy#text#places#PlaceKey(link.place))
  endfor
  let draft = {
        \   'request': a:request,
        \   'language': language,
        \   'revision': revision,
        \   'links': links,
        \   'taken': taken,
        \   'linked': [],
        \   'sought': [],
        \ }
  let alone = len(revision.changes) < 2 && !revision.structural
  let changes = alone ? revision.changes : s:Wanting(revision)
  for change in get(a:request, 'noted', v:null) isnot v:null ? s:NotedChanges(language, changes, a:request.noted) : changes
    let index = index(keys, tagalong#legacy#text#places#PlaceKey(change.oldPlace))
    let wasTag = tagalong#legacy#text#tag_text#IsName(change.oldHead.stem) || change.oldText =~# '\%#=1\C\v^\</?\>'
    if index >= 0
      call add(draft.linked, {'change': change, 'link': links[index]})
    elseif wasTag && (change.renamed || tagalong#legacy#rename#link#HasBrokenUp(language, change))
      call add(draft.sought, change)
    endif
  endfor
  return draft
endfunction

let &cpoptions = s:cpoptions
