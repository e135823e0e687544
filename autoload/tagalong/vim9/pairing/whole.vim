vim9script
# Generated from ts-src/engine/pairing/whole.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../runtime/library.vim' as from_library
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

# Why nesting gives a tag no partner, if it gives none.
export def ReasonForNoPartner(tag: dict<any>): any
  if tag.kind == 'empty'
    return from_pairing.SELF_CLOSING
  endif
  if tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return type(get(tag, 'partner', null)) == v:t_none ? tagalong#vim9#pairing#pairing#UnpairedReason(tag.kind == 'close') : null
enddef

def PairOf(tag: dict<any>, partner: dict<any>, reason: string): dict<any>
  final value: string = tagalong#vim9#scanner#nesting#NameOfTag(tag)
  final value3: string = value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value
  final value2: string = tagalong#vim9#scanner#nesting#NameOfTag(partner)
  final same: bool = value3 == (value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2)
  return same ? {
    partner: tagalong#vim9#text#reader#PlaceOf(partner.start),
    reason: reason,
  } : {reason: 'its closer has a short form'}
enddef

# `nested` and `linedUp` are the partners that nesting and the layout give.
def Judge(language: dict<any>, twins: dict<any>, tag: dict<any>, nested: any = null, linedUp: any = null): dict<any>
  final found: any = ReasonForNoPartner(tag)
  final failure: dict<any> = {reason: type(found) != v:t_none ? found : UNDECIDED}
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
      return PairOf(tag, nested, 'by nesting')
    endif
    # In markup, what lies between must be indented. A program's lines say nothing of that.
    final program: bool = tag.realm != 'markup' || type(get(language, 'prints', null)) != v:t_none
    final laidOut: bool = program || (linedUp != null ? linedUp.start : null) == nested.start || tagalong#vim9#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opener, closer)
      return PairOf(tag, nested, BY_LAYOUT)
    endif
  endif
  if [linedUp != null ? linedUp.kind : null] != [opens ? 'close' : 'open']
    return failure
  endif
  final fits: bool = (linedUp.realm == tag.realm || tagalong#vim9#pairing#twins#IsOnPage(language, tag) && tagalong#vim9#pairing#twins#IsOnPage(language, linedUp)) && !linedUp.ambiguous && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(tag) && !tagalong#vim9#pairing#tag_layout#HasLinedUpPartner(linedUp) && tagalong#vim9#pairing#doubt#IsLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag)
  return fits ? PairOf(tag, linedUp, BY_LAYOUT) : failure
enddef

# Where the names stand as tags would, be it in a string or a comment.
def MentionsOf(stems: list<string>): list<number>
  final offsets: list<number> = []
  final mapped: list<string> = []
  for stem: string in stems
    extend(mapped, ['<' .. stem, '</' .. stem])
  endfor
  for head: string in mapped
    var hit: number = tagalong#vim9#text#reader#Find(head, 0, from_reader.END)
    while hit < from_reader.END
      if stridx(from_tag_text.NAME_ENDERS, tagalong#vim9#text#reader#CharAt(hit + strlen(head))) >= 0
        add(offsets, hit)
      endif
      hit = tagalong#vim9#text#reader#Find(head, hit + 1, from_reader.END)
    endwhile
  endfor
  return offsets
enddef

# A scan passes over strings, comments and whole elements that hold no target. It must read every
# twin where code prints tags, and for a tag whose partner may be in another string or be void.
def ScanFor(language: dict<any>, targets: list<number>, stems: list<string>, deadline: dict<any>): dict<any>
  if type(get(language, 'prints', null)) == v:t_none
    sort(targets, 'n')
    final scan: dict<any> = tagalong#vim9#scanner#scanner#ScanText(language, targets, deadline)
    var some: bool = false
    for tag: dict<any> in scan.sought
      if tag.realm == 'string' || tagalong#vim9#pairing#twins#JoinsOthers(tag) || tag.kind == 'close' && index(language.voidNames, tag.key) >= 0
        some = true
        break
      endif
    endfor
    if !some
      return scan
    endif
  endif
  final widened: list<number> = sort(copy(targets) + MentionsOf(stems), 'n')
  return tagalong#vim9#scanner#scanner#ScanText(language, widened, deadline)
enddef

# The reader must be open.
def ReadPartners(language: dict<any>, search: dict<any>, places: list<dict<any>>): list<dict<any>>
  final starts: list<dict<any>> = []
  for place: dict<any> in places
    final start: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
    final whole: dict<any> = tagalong#vim9#text#tag_text#ReadHead(strpart(start.line, place.column))
    final stem: string = whole.stem
    add(starts, {
      stem: stem,
      offset: tagalong#vim9#text#reader#OffsetOf(place),
      linedUp: tagalong#vim9#pairing#tag_layout#LinedUpTwin(search, start, stem),
    })
  endfor
  final targets: list<number> = []
  for item: dict<any> in starts
    var offset: number = item.offset
    var linedUp: any = get(item, 'linedUp', null)
    extend(targets, type(linedUp) == v:t_none ? [offset] : [offset, linedUp])
  endfor
  final mapped3: list<string> = []
  for item2: dict<any> in starts
    var stem: string = item2.stem
    add(mapped3, stem)
  endfor
  final stems: list<string> = tagalong#vim9#runtime#library#Distinct(mapped3)
  final scan: dict<any> = ScanFor(language, targets, stems, search.deadline)
  final groups: dict<dict<any>> = tagalong#vim9#pairing#twins#GroupTwins(language, scan)
  final tags: dict<dict<any>> = scan.tagsByStart
  final mapped4: list<dict<any>> = []
  for item3: dict<any> in starts
    var offset: number = item3.offset
    var linedUp: any = get(item3, 'linedUp', null)
    tagalong#vim9#text#deadline#CheckDeadline(search.deadline)
    final tag: any = get(tags, offset, null)
    if tag == null
      add(mapped4, {reason: 'it is not a tag'})
    else
      final twin: any = type(linedUp) == v:t_none ? null : get(tags, linedUp, null)
      final found: any = get(groups, offset, null)
      add(mapped4, Judge(language, found != null ? found : tagalong#vim9#pairing#twins#NoTwins(), tag, tagalong#vim9#scanner#scan#PartnerOf(scan, tag), twin))
    endif
  endfor
  return mapped4
enddef

# Takes the `<` of each tag. Each adds its share to the time.
export def WholePartners(settings: dict<any>, places: list<dict<any>>): list<dict<any>>
  if len(places) == 0
    return []
  endif
  final search: dict<any> = tagalong#vim9#pairing#search#NewSearch(settings.timeout * len(places))
  tagalong#vim9#text#reader#OpenReader()
  for _ in [0]
    try
      return ReadPartners(tagalong#vim9#languages#table#LanguageFor(settings.filetypes), search, places)
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return []
enddef
