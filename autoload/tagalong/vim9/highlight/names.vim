vim9script
# Generated from ts-src/highlight/engine/names.ts by `npm run build`. Do not edit.

import '../elements/tag_at.vim' as from_tag_at
import '../languages/table.vim' as from_table
import '../pairing/layout.vim' as from_layout
import '../pairing/partners.vim' as from_partners
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader

# The entry for the highlight: the two names that a rename at the cursor would change.

# A fragment has no name, so its `>` is shown.
def NameAt(place: dict<any>): dict<number>
  final whole: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
  final closing: bool = whole.closing
  final stem: string = whole.stem
  return {
    row: place.row,
    column: place.column + (closing ? 2 : 1),
    length: strlen(stem) != 0 ? strlen(stem) : 1,
  }
enddef

def TagAround(given: dict<any>): any
  var filetypes: list<string> = given.filetypes
  var timeout: number = given.timeout
  var place: dict<any> = given.place
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(filetypes)
  final tag: any = get(tagalong#vim9#elements#tag_at#ScanToPlace(language, tagalong#vim9#elements#tag_at#StartForTag(language, place.row), place, tagalong#vim9#text#deadline#DeadlineIn(timeout)).sought, 0, null)
  return tag != null && tag.kind != 'empty' ? tagalong#vim9#text#reader#PlaceOf(tag.start) : null
enddef

# Gives none if the cursor is on no tag with a partner, or if the time runs out.
export def NamesAt(query: dict<any>): list<dict<number>>
  for _ in [0]
    try
      final tag: any = TagAround(query)
      final partner: any = tag != null ? get(tagalong#vim9#pairing#partners#FindPartners(tagalong#vim9#languages#table#LanguageFor(query.filetypes), query.timeout, [tag])[0], 'partner', null) : tag
      return tag != null && partner != null ? [NameAt(tag), NameAt(partner)] : []
    catch /^\%(Vim:Interrupt\)\@!/
      return []
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return []
enddef
