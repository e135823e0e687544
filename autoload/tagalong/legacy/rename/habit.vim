" Generated from ts-src/engine/rename/habit.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Someone who is used to editing both ends does so although the partner has followed. After `Card`
" has become `UserCard`, the same edit at the other end makes `UserUserCard`.

let s:MOST_WRITTEN = 20

" Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
function! s:HasTypedIn(was, is_, typed) abort
  let shared = tagalong#legacy#rename#difference#SharedEnds(a:was, a:is_)
  let at = 0
  while at <= shared.start
    let rest = strpart(a:is_, at + strlen(a:typed))
    if strpart(a:is_, at, at + strlen(a:typed) - at) ==# a:typed && strpart(a:was, strlen(a:was) - strlen(rest)) ==# rest
      return a:is_ !=# a:typed
    endif
    let at += 1
  endwhile
  return 0
endfunction

" Whether `was` to `is` is the same edit as `written`: `Card` to `UserCard` is repeated by `UserCard` to
" `UserUserCard`. A deletion is repeated if as many characters go at the same place.
" @rare
function! s:Repeats(written, was, is_) abort
  let shared = tagalong#legacy#rename#difference#SharedEnds(a:written.from, a:written.to)
  let typed = strpart(a:written.to, shared.start, strlen(a:written.to) - shared.end - shared.start)
  " `cw` types the whole new name, even the letters that it shares with the old one.
  if s:HasTypedIn(a:was, a:is_, a:written.to)
    return 1
  endif
  if typed !=# ''
    return s:HasTypedIn(a:was, a:is_, typed)
  endif
  let l:count = strlen(a:written.from) - strlen(a:written.to)
  let before = max([0, strlen(a:was) - shared.end - l:count])
  return a:is_ ==# strpart(a:was, 0, shared.start) . strpart(a:was, shared.start + l:count) || a:is_ ==# strpart(a:was, 0, before) . strpart(a:was, before + l:count)
endfunction

" Whether the user has repeated an edit on a tag that had already followed it. A name may have come in steps,
" as `Card`, `MyCard`, `MyCards`, and a repeat of any step counts.
function! tagalong#legacy#rename#habit#IsDoneTwice(habits, bracket, was, is_) abort
  let earlier = a:was
  for written in a:is_ ==# a:was ? [] : a:habits.written
    let led = written.bracket ==# a:bracket && (written.to ==# a:was || written.to ==# earlier)
    if led && s:Repeats(written, a:was, a:is_)
      return 1
    endif
    let earlier = led ? written.from : a:was
  endfor
  return 0
endfunction

function! tagalong#legacy#rename#habit#WithWritten(habits, bracket, from, to) abort
  let earlier = []
  for each in s:MOST_WRITTEN > 0 ? a:habits.written[0 : s:MOST_WRITTEN - 1] : []
    let same = each.bracket ==# a:bracket && each.from ==# a:from && each.to ==# a:to
    " `Cards` to `Card` types nothing to know a repeat by, so a deletion is kept only while it is the latest.
    if !same && !tagalong#legacy#rename#difference#IsCutShort(each.from, each.to)
      call add(earlier, each)
    endif
  endfor
  return extend(copy(a:habits), {
        \   'written': [{'bracket': a:bracket, 'from': a:from, 'to': a:to}] + earlier,
        \ })
endfunction

let &cpoptions = s:cpoptions
