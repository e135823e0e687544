vim9script
# Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.

import './doubt.vim' as from_doubt
import './layout.vim' as from_layout
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins

# The rules by which the layout bears out a pair that is in doubt. A rival is a twin that fits as well.

# Matches a text that is more than closers in a row.
final NOT_ONLY_CLOSERS: string = '\%#=1\C\v%(^|\>)%(\</|$)@!'

# A later closer is no rival to that of an empty element: `<a></a> text</a>`.
def FollowsEmpty(twin: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  return twin.kind == 'close' && opener.end == closer.start
enddef

# Nor is a twin in another string, if one string holds the pair: `'<a>x</a>' + '</a>'`.
def IsInOtherString(twin: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  return opener.nest == closer.nest && twin.nest != opener.nest && tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
enddef

# Nor is a closer that a program puts right after the pair's, to end what another began: `echo '</a></a>'`.
def EndsAnother(twin: dict<any>, given: dict<any>): bool
  var language: dict<any> = given.language
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  if twin.kind != 'close' || tagalong#vim9#pairing#tag_layout#IsBetween(closer, twin, NOT_ONLY_CLOSERS)
    return false
  endif
  final isPrinted: bool = type(get(language, 'prints', null)) != v:t_none && tagalong#vim9#pairing#twins#IsOnPage(language, opener)
  return isPrinted || opener.realm == 'string' && tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
enddef

# Nor, where content is indented, is a twin with such content of its own: `<a>⏎··x⏎<a>⏎··y⏎</a>`.
def HasOwnContent(twin: dict<any>, end: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  final indent: string = tagalong#vim9#pairing#tag_layout#IndentOf(end)
  return opener.realm == 'markup' && tagalong#vim9#pairing#tag_layout#IsBetween(twin, end, "\\%#=1\\C\\v\n" .. indent .. "[ \t]+[^ \t\r\n]") && !tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, '\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(strlen(indent)))
enddef

# Any other is, if it lacks a lined-up partner and stands as the pair's end does: on its line, or lined up.
def IsRival(twin: dict<any>, pair: dict<any>): bool
  if !tagalong#vim9#pairing#doubt#IsBeyond(twin, pair) || tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(twin)
    return false
  endif
  final end: dict<any> = twin.kind == 'open' ? pair.opener : pair.closer
  final standsAlike: bool = tagalong#vim9#pairing#tag_layout#AreTogether(pair.opener, pair.closer) ? tagalong#vim9#pairing#tag_layout#AreTogether(twin, end) : tagalong#vim9#pairing#tag_layout#IndentOf(twin) == tagalong#vim9#pairing#tag_layout#IndentOf(end) && tagalong#vim9#pairing#tag_layout#IsOneBlock(twin, end) && !HasOwnContent(twin, end, pair)
  return standsAlike && !FollowsEmpty(twin, pair) && !IsInOtherString(twin, pair) && !EndsAnother(twin, pair)
enddef

# Whether the two are lined up, and neither has a rival. @rare
export def IsBorneOut(pair: dict<any>): bool
  final twins: dict<any> = pair.twins
  final opener: dict<any> = pair.opener
  final closer: dict<any> = pair.closer
  if tagalong#vim9#pairing#tag_layout#IndentOf(opener) != tagalong#vim9#pairing#tag_layout#IndentOf(closer)
    return false
  endif
  var some: bool = false
  for twin: dict<any> in twins.all
    if IsRival(twin, pair)
      some = true
      break
    endif
  endfor
  if some
    return false
  endif
  return tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer) || !call('tagalong#vim9#pairing#doubt#HasAlternative', [pair])
enddef
