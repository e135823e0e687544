vim9script
# Generated from ts-src/engine/pairing/whole.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../scanner/nesting.vim' as from_nesting
import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './doubt.vim' as from_doubt
import './layout.vim' as from_layout
import './pairing.vim' as from_pairing
import './search.vim' as from_search
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins

# The whole reading: from the top, as the language reads the text.

final BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired'
final UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide'

# Why nesting gives a tag no partner, or nothing if it gives one.
export def ReasonForNoPartner(tag: dict<any>): string
  if tag.start < 0
    return 'it is not a tag'
  endif
  if tag.kind == 'empty'
    return from_pairing.SELF_CLOSING
  endif
  if tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return tag.partner >= 0 ? '' : tagalong#vim9#pairing#pairing#UnpairedReason(tag.kind == 'close')
enddef

def PairOf(tag: dict<any>, partner: dict<any>, reason: string): dict<any>
  final value: string = tagalong#vim9#scanner#nesting#NameOfTag(tag)
  final value3: string = value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value
  final value2: string = tagalong#vim9#scanner#nesting#NameOfTag(partner)
  final same: bool = value3 == (value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2)
  if !same
    return tagalong#vim9#pairing#pairing#NoPartner('its closer has a short form')
  endif
  return {
    partner: tagalong#vim9#text#reader#PlaceOf(partner.start),
    reason: reason,
  }
enddef

# `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
def Judge(language: dict<any>, twins: dict<any>, tag: dict<any>, nested: dict<any>, linedUp: dict<any>): dict<any>
  if tag.kind == 'empty' || tag.ambiguous
    return tagalong#vim9#pairing#pairing#NoPartner(ReasonForNoPartner(tag))
  endif
  final opens: bool = tag.kind == 'open'
  if nested.start >= 0
    final opener: dict<any> = opens ? tag : nested
    final closer: dict<any> = opens ? nested : tag
    # Raw text in which a line starts with an opener of its own name has lost a closer.
    final inner: string = "\n[ \t]*" .. tagalong#vim9#text#tag_text#NamePattern(tagalong#vim9#scanner#nesting#NameOfTag(opener), '')
    if index(language.rawNames, tag.key) >= 0 && tagalong#vim9#pairing#tag_layout#IsBetween(opener, closer, inner)
      return tagalong#vim9#pairing#pairing#NoPartner(UNDECIDED)
    endif
    final forked: bool = opener.nest != closer.nest && tagalong#vim9#pairing#doubt#HasAlternative(twins, opener, closer)
    if !forked && !tagalong#vim9#pairing#doubt#IsInDoubt(language, twins, opener, closer)
      return PairOf(tag, nested, 'by nesting')
    endif
    # In markup, what lies between must be indented. A program's lines say nothing of that.
    final program: bool = tag.realm != 'markup' || language.prints != ''
    final laidOut: bool = program || linedUp.start == nested.start || tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opener, closer)
      return PairOf(tag, nested, BY_LAYOUT)
    endif
  endif
  final fits: bool = linedUp.kind == (opens ? 'close' : 'open') && (linedUp.realm == tag.realm || tagalong#vim9#pairing#twins#IsOnPage(language, tag) && tagalong#vim9#pairing#twins#IsOnPage(language, linedUp)) && !linedUp.ambiguous && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(tag) && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(linedUp)
  if fits && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag)
    return PairOf(tag, linedUp, BY_LAYOUT)
  endif
  return tagalong#vim9#pairing#pairing#NoPartner(nested.start < 0 ? ReasonForNoPartner(tag) : UNDECIDED)
enddef

# Where the names stand as tags would, be it in a string or a comment.
def MentionsOf(stems: list<string>): list<number>
  final offsets: list<number> = []
  for stem: string in stems
    for head: string in ['<' .. stem, '</' .. stem]
      var hit: number = tagalong#vim9#text#reader#Find(head, 0, from_reader.END)
      while hit < from_reader.END
        if stridx(from_tag_text.NAME_ENDERS, tagalong#vim9#text#reader#CharAt(hit + strlen(head))) >= 0
          add(offsets, hit)
        endif
        hit = tagalong#vim9#text#reader#Find(head, hit + 1, from_reader.END)
      endwhile
    endfor
  endfor
  return offsets
enddef

# A scan passes over strings, comments and whole elements that hold no target. It must read every
# twin where code prints tags, and for a tag whose partner may be in another string or be void.
def ScanFor(language: dict<any>, targets: list<number>, stems: list<string>, deadline: dict<any>): dict<any>
  if language.prints == ''
    final scan: dict<any> = tagalong#vim9#scanner#scanner#ScanText(language, sort(targets, 'n'), deadline)
    var complete: bool = true
    for tag: dict<any> in scan.sought
      final mayBeVoid: bool = tag.kind == 'close' && index(language.voidNames, tag.key) >= 0
      if tag.realm == 'string' || tagalong#vim9#pairing#twins#JoinsOthers(tag) || mayBeVoid
        complete = false
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return tagalong#vim9#scanner#scanner#ScanText(language, sort(targets + MentionsOf(stems), 'n'), deadline)
enddef

# Takes the `<` of each tag. The reader must be open.
def WholePartners(language: dict<any>, search: dict<any>, places: list<dict<any>>): list<dict<any>>
  final stems: list<string> = []
  final offsets: list<number> = []
  final linedUps: list<number> = []
  for place: dict<any> in places
    final start: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
    final stem: string = tagalong#vim9#text#tag_text#ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      add(stems, stem)
    endif
    add(offsets, tagalong#vim9#text#reader#OffsetOf(place))
    add(linedUps, tagalong#vim9#pairing#tag_layout#LinedUpTwin(search, start, stem))
  endfor
  final scan: dict<any> = ScanFor(language, offsets + linedUps, stems, search.deadline)
  final groups: dict<dict<any>> = tagalong#vim9#pairing#twins#GroupTwins(language, scan)
  final pairings: list<dict<any>> = []
  for offset: number in offsets
    tagalong#vim9#text#deadline#CheckDeadline(search.deadline)
    final tag: dict<any> = tagalong#vim9#scanner#scan#TagAt(scan, offset)
    final linedUp: dict<any> = tagalong#vim9#scanner#scan#TagAt(scan, linedUps[len(pairings)])
    final found: any = get(groups, offset, null)
    final twins: dict<any> = found != null ? found : tagalong#vim9#pairing#twins#NoTwins()
    add(pairings, Judge(language, twins, tag, tagalong#vim9#scanner#scan#TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
enddef

# Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
export def SettleUnsure(settings: dict<any>, places: list<dict<any>>, pairings: list<dict<any>>)
  final unsure: list<dict<any>> = []
  final indexes: list<number> = []
  var index: number = 0
  while index < len(places)
    if pairings[index].reason != ''
      index += 1
      continue
    endif
    add(unsure, places[index])
    add(indexes, index)
    index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  final search: dict<any> = tagalong#vim9#pairing#search#NewSearch(settings.timeout * len(unsure))
  tagalong#vim9#text#reader#OpenReader()
  try
    final settled: list<dict<any>> = WholePartners(tagalong#vim9#languages#table#LanguageFor(settings.filetypes), search, unsure)
    var each: number = 0
    while each < len(settled)
      pairings[indexes[each]] = settled[each]
      each += 1
    endwhile
  finally
    tagalong#vim9#text#reader#CloseReader()
  endtry
enddef
