vim9script
# Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../text/reader.vim' as from_reader
import './doubt.vim' as from_doubt
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins
import './verdict.vim' as from_verdict

# Weighs the partner that nesting gives against the one that the layout gives.

def PairOf(language: dict<any>, given: dict<any>, other: dict<any>): dict<any>
  var tag: dict<any> = given.tag
  var twins: dict<any> = given.twins
  final opens: bool = tag.kind == 'open'
  return {
    language: language,
    twins: twins,
    opener: opens ? tag : other,
    closer: opens ? other : tag,
  }
enddef

# Within one run of markup, the scanner has followed the branches itself.
def IsInDoubt(pair: dict<any>): bool
  return tagalong#vim9#pairing#doubt#HasLooseTwin(pair) || pair.opener.nest != pair.closer.nest && call('tagalong#vim9#pairing#doubt#HasAlternative', [pair])
enddef

# A program's lines say nothing of what its tags hold. In markup, that must be indented or on their line.
def NeedsNoIndent(given: dict<any>): bool
  var language: dict<any> = given.language
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  return opener.realm != 'markup' || type(get(language, 'prints', null)) != v:t_none || tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
enddef

# Whether a lined-up twin can be the partner against nesting. On one line, both must lack one: `<b><i></b></i>`. @rare
def IsFree(given: dict<any>): bool
  var language: dict<any> = given.language
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  if opener.kind != 'open' || closer.kind != 'close' || opener.start > closer.start
    return false
  endif
  final isAlike: bool = opener.realm == closer.realm || tagalong#vim9#pairing#twins#IsOnPage(language, opener) && tagalong#vim9#pairing#twins#IsOnPage(language, closer)
  final isOneLine: bool = !tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, "\\%#=1\\C\\v\n")
  var holds: bool = isAlike
  if holds
    final tag: dict<any> = opener
    holds = !(tag.ambiguous || (isOneLine ? type(get(tag, 'partner', null)) != v:t_none : tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(tag)))
  endif
  var holds2: bool = holds
  if holds2
    final tag: dict<any> = closer
    holds2 = !(tag.ambiguous || (isOneLine ? type(get(tag, 'partner', null)) != v:t_none : tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(tag)))
  endif
  return holds2
enddef

export def Judge(language: dict<any>, own: dict<any>): dict<any>
  final tag: dict<any> = own.tag
  final nested: any = get(own, 'nested', null)
  final linedUp: any = get(own, 'linedUp', null)
  final found: any = tagalong#vim9#pairing#verdict#LackOf(tag)
  final lack: dict<any> = {kind: type(found) != v:t_none ? found : 'undecided'}
  if tag.kind == 'empty' || tag.ambiguous
    return lack
  endif
  if nested != null
    final pair: dict<any> = PairOf(language, own, nested)
    final isRaw: bool = index(language.rawNames, tag.key) >= 0 && tag.realm == 'markup'
    if isRaw && call('tagalong#vim9#pairing#doubt#HasLostCloser', [pair])
      return lack
    endif
    if isRaw || !IsInDoubt(pair)
      return {
        kind: 'nesting',
        partner: tagalong#vim9#text#reader#PlaceOf(nested.start),
      }
    endif
    if (tagalong#vim9#runtime#library#IsSame(linedUp, nested) || NeedsNoIndent(pair)) && call('tagalong#vim9#pairing#rivals#IsBorneOut', [pair])
      return {kind: 'layout', partner: tagalong#vim9#text#reader#PlaceOf(nested.start)}
    endif
  endif
  if linedUp == null
    return lack
  endif
  final pair: dict<any> = PairOf(language, own, linedUp)
  return call('IsFree', [pair]) && call('tagalong#vim9#pairing#rivals#IsBorneOut', [pair]) ? {
    kind: 'layout',
    partner: tagalong#vim9#text#reader#PlaceOf(linedUp.start),
  } : lack
enddef
