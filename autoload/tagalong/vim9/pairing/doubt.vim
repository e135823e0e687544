vim9script
# Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.

import './layout.vim' as from_layout
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins

# When a twin is left unpaired, nesting is only a guess, and the layout must decide.

# Matches a text that is more than closers in a row.
final NOT_ONLY_CLOSERS: string = '\%#=1\C\v%(^|\>)%(\</|$)@!'

# Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
def IsBeyond(twin: dict<any>, opener: dict<any>, closer: dict<any>): bool
  return twin.kind == 'open' ? twin.start < opener.start : twin.start > closer.start
enddef

# Whether a twin without a partner stands where it could have shifted this pair's nesting.
export def IsInDoubt(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final nested: bool = opener.nest == closer.nest
  for twin: dict<any> in twins.unpaired
    if !IsBeyond(twin, opener, closer)
    else
      final opens: bool = twin.kind == 'open'
      final omitsCloser: bool = twin.realm == 'markup' && index(language.omittedClosers, twin.key) >= 0
      # `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      # and not with its child, is its own.
      if opens && (omitsCloser || twin.ambiguous)
        if tagalong#vim9#pairing#tag_layout#IndentOf(twin) == tagalong#vim9#pairing#tag_layout#IndentOf(closer) && strlen(tagalong#vim9#pairing#tag_layout#IndentOf(opener)) > strlen(tagalong#vim9#pairing#tag_layout#IndentOf(closer))
          return true
        endif
      elseif nested && (opens ? twin.reach <= opener.start : twin.reach >= closer.start)
      else
        # In a program, only the layout tells where the function that holds the twin ends.
        if nested && type(get(language, 'prints', null)) == v:t_none || tagalong#vim9#pairing#tag_layout#IsOneBlock(twin, opens ? opener : closer)
          return true
        endif
      endif
    endif
  endfor
  return false
enddef

# Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
export def HasAlternative(twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final ends: list<number> = [opener.start, closer.start]
  var index: number = -1
  for other: dict<any> in twins.all[1 :]
    index += 1
    final one: dict<any> = twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
    elseif one.kind == other.kind && tagalong#vim9#pairing#tag_layout#IndentOf(one) == tagalong#vim9#pairing#tag_layout#IndentOf(other) && tagalong#vim9#pairing#tag_layout#IsBetween(one, other, from_layout.FORK)
      return true
    endif
  endfor
  return false
enddef

# Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
def IsRival(twin: dict<any>, end: dict<any>, tidy: bool): bool
  final indent: string = tagalong#vim9#pairing#tag_layout#IndentOf(end)
  if tidy && tagalong#vim9#pairing#tag_layout#IsBetween(twin, end, "\\%#=1\\C\\v\n" .. indent .. "[ \t]+[^ \t\r\n]")
    return false
  endif
  return tagalong#vim9#pairing#tag_layout#IndentOf(twin) == indent && tagalong#vim9#pairing#tag_layout#IsOneBlock(twin, end)
enddef

# Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
export def IsLinedUp(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final indent: string = tagalong#vim9#pairing#tag_layout#IndentOf(opener)
  if indent != tagalong#vim9#pairing#tag_layout#IndentOf(closer)
    return false
  endif
  final tidy: bool = opener.realm == 'markup' && !tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, '\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(strlen(indent)))
  final together: bool = tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
  # What a program prints may go on to close what another began, with closers in a row.
  final printed: bool = type(get(language, 'prints', null)) != v:t_none && tagalong#vim9#pairing#twins#IsOnPage(language, opener)
  final closesMore: bool = printed || together && opener.realm == 'string'
  var rivalled: bool = false
  for twin: dict<any> in twins.all
    if !IsBeyond(twin, opener, closer) || tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(twin)
    elseif together && opener.nest == closer.nest && twin.nest != opener.nest
    else
      final end: dict<any> = twin.kind == 'open' ? opener : closer
      if closesMore && twin.kind == 'close' && !tagalong#vim9#pairing#tag_layout#IsBetween(end, twin, NOT_ONLY_CLOSERS)
      elseif together ? tagalong#vim9#pairing#tag_layout#AreTogether(twin, end) : IsRival(twin, end, tidy)
        rivalled = true
        break
      endif
    endif
  endfor
  return !rivalled && (together || !HasAlternative(twins, opener, closer))
enddef
