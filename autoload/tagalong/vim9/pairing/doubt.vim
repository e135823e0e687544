vim9script
# Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.

import '../scanner/nesting.vim' as from_nesting
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './tag_layout.vim' as from_tag_layout

# The rules by which nesting is only a guess. In each example, the pair is `<a>` with `</a>`.

# Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
export def IsBeyond(twin: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  return twin.kind == 'open' ? twin.start < opener.start : twin.start > closer.start
enddef

# An opener that may go without a closer casts no doubt, unless the closer lines up with it: `<li>x <li>y</li>`. @rare
def NeedsNoCloser(twin: dict<any>, given: dict<any>): bool
  var language: dict<any> = given.language
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  final isOptional: bool = twin.realm == 'markup' && index(language.omittedClosers, twin.key) >= 0
  if twin.kind != 'open' || !(isOptional || twin.ambiguous)
    return false
  endif
  return tagalong#vim9#pairing#tag_layout#IndentOf(twin) != tagalong#vim9#pairing#tag_layout#IndentOf(closer) || strlen(tagalong#vim9#pairing#tag_layout#IndentOf(opener)) <= strlen(tagalong#vim9#pairing#tag_layout#IndentOf(closer))
enddef

# Nor does a twin whose parent does not hold the pair: `<p><a></p> <a></a>`.
def IsShutOff(twin: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  if opener.nest != closer.nest
    return false
  endif
  return twin.kind == 'open' ? twin.reach <= opener.start : twin.reach >= closer.start
enddef

# Any other twin without a partner may be the true end: `<a> <a></a>`.
export def HasLooseTwin(pair: dict<any>): bool
  for twin: dict<any> in pair.twins.unpaired
    if IsBeyond(twin, pair) && !call('NeedsNoCloser', [twin, pair]) && !IsShutOff(twin, pair)
      return true
    endif
  endfor
  return false
enddef

# An end may be one of two that a program chooses from: `if (x) { '<a id>' } else { '<a>' } '</a>'`. @rare
export def HasAlternative(given: dict<any>): bool
  var twins: dict<any> = given.twins
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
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

# Raw text ends at the first closer, but has lost its own if a line of it starts with its own opener: `<script>⏎<script></script>`. @rare
export def HasLostCloser(given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  return tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, "\\%#=1\\C\\v\n[ \t]*" .. tagalong#vim9#text#tag_text#NamePattern(tagalong#vim9#scanner#nesting#NameOfTag(opener), ''))
enddef
