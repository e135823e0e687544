vim9script
# Generated from ts-src/engine/rename/habit.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './difference.vim' as from_difference

# Someone who is used to editing both ends does so although the partner has followed. After `Card`
# has become `UserCard`, the same edit at the other end makes `UserUserCard`.

final MOST_WRITTEN: number = 20

# Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
def HasTypedIn(was: string, is_: string, typed: string): bool
  final shared: dict<number> = call('tagalong#vim9#rename#difference#SharedEnds', [was, is_])
  var at: number = 0
  while at <= shared.start
    final rest: string = strpart(is_, at + strlen(typed))
    if strpart(is_, at, at + strlen(typed) - at) == typed && strpart(was, strlen(was) - strlen(rest)) ==# rest
      return is_ != typed
    endif
    at += 1
  endwhile
  return false
enddef

# Whether `was` to `is` is the same edit as `written`: `Card` to `UserCard` is repeated by `UserCard` to
# `UserUserCard`. A deletion is repeated if as many characters go at the same place.
# @rare
def Repeats(written: dict<string>, was: string, is_: string): bool
  final shared: dict<number> = call('tagalong#vim9#rename#difference#SharedEnds', [written.from, written.to])
  final typed: string = strpart(written.to, shared.start, strlen(written.to) - shared.end - shared.start)
  # `cw` types the whole new name, even the letters that it shares with the old one.
  if call('HasTypedIn', [was, is_, written.to])
    return true
  endif
  if typed != ''
    return call('HasTypedIn', [was, is_, typed])
  endif
  final count: number = strlen(written.from) - strlen(written.to)
  final before: number = max([0, strlen(was) - shared.end - count])
  return is_ == strpart(was, 0, shared.start) .. strpart(was, shared.start + count) || is_ == strpart(was, 0, before) .. strpart(was, before + count)
enddef

# Whether the user has repeated an edit on a tag that had already followed it. A name may have come in steps,
# as `Card`, `MyCard`, `MyCards`, and a repeat of any step counts.
export def IsDoneTwice(habits: dict<any>, bracket: string, was: string, is_: string): bool
  var earlier: string = was
  for written: dict<string> in is_ == was ? [] : habits.written
    final led: bool = written.bracket == bracket && (written.to == was || written.to == earlier)
    if led && call('Repeats', [written, was, is_])
      return true
    endif
    earlier = led ? written.from : was
  endfor
  return false
enddef

export def WithWritten(habits: dict<any>, bracket: string, from: string, to: string): dict<any>
  final earlier: list<dict<string>> = []
  for each: dict<string> in slice(habits.written, 0, MOST_WRITTEN)
    final same: bool = each.bracket == bracket && each.from == from && each.to == to
    # `Cards` to `Card` types nothing to know a repeat by, so a deletion is kept only while it is the latest.
    if !same && !tagalong#vim9#rename#difference#IsCutShort(each.from, each.to)
      add(earlier, each)
    endif
  endfor
  return extendnew(habits, {
    written: tagalong#vim9#runtime#primitives#AsListDictString([{bracket: bracket, from: from, to: to}] + earlier),
  })
enddef
