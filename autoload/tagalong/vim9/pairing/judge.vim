vim9script
# Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.

import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './doubt.vim' as from_doubt
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins
import './verdict.vim' as from_verdict

# Weighs the partner that nesting gives against the one that the layout gives.

# `nested` and `linedUp` are the partners that nesting and the layout give.
export def Judge(language: dict<any>, twins: dict<any>, tag: dict<any>, nested: any = null, linedUp: any = null): dict<any>
  final found: any = tagalong#vim9#pairing#verdict#LackOf(tag)
  final failure: dict<any> = {kind: type(found) != v:t_none ? found : 'undecided'}
  if tag.kind == 'empty' || tag.ambiguous
    return failure
  endif
  final opens: bool = tag.kind == 'open'
  if nested != null
    final whole: list<dict<any>> = opens ? [tag, nested] : [nested, tag]
    final opener: dict<any> = whole[0]
    final closer: dict<any> = whole[1]
    # Raw text in which a line starts with an opener of its own name has lost a closer.
    final inner: string = "\\%#=1\\C\\v\n[ \t]*" .. tagalong#vim9#text#tag_text#NamePattern(tagalong#vim9#scanner#nesting#NameOfTag(opener), '')
    if index(language.rawNames, tag.key) >= 0 && tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, inner)
      return failure
    endif
    final forked: bool = opener.nest != closer.nest && tagalong#vim9#pairing#doubt#HasAlternative(twins, opener, closer)
    if !forked && !tagalong#vim9#pairing#doubt#IsInDoubt(language, twins, opener, closer)
      return {
        kind: 'nesting',
        partner: tagalong#vim9#text#reader#PlaceOf(nested.start),
      }
    endif
    # In markup, what lies between must be indented. A program's lines say nothing of that.
    final program: bool = tag.realm != 'markup' || type(get(language, 'prints', null)) != v:t_none
    final laidOut: bool = program || (linedUp != null ? linedUp.start : null) == nested.start || tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opener, closer)
      return {kind: 'layout', partner: tagalong#vim9#text#reader#PlaceOf(nested.start)}
    endif
  endif
  if [linedUp != null ? linedUp.kind : null] != [opens ? 'close' : 'open']
    return failure
  endif
  final fits: bool = (linedUp.realm == tag.realm || tagalong#vim9#pairing#twins#IsOnPage(language, tag) && tagalong#vim9#pairing#twins#IsOnPage(language, linedUp)) && !linedUp.ambiguous && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(tag) && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(linedUp) && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag)
  return fits ? {
    kind: 'layout',
    partner: tagalong#vim9#text#reader#PlaceOf(linedUp.start),
  } : failure
enddef
