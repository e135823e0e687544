vim9script
# Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.

import '../elements/tag_at.vim' as from_tag_at
import '../languages/table.vim' as from_table
import '../pairing/layout.vim' as from_layout
import '../pairing/partners.vim' as from_partners
import '../pairing/verdict.vim' as from_verdict
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader

# Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

def Label(place: dict<any>): string
  final whole: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
  final closing: bool = whole.closing
  final stem: string = whole.stem
  return '<' .. (closing ? '/' : '') .. stem .. '> at line ' .. (place.row + 1) .. ', column ' .. (place.column + 1)
enddef

def DescribeTag(language: dict<any>, given: dict<any>): dict<string>
  var place: dict<any> = given.place
  var timeout: number = given.timeout
  final scan: dict<any> = tagalong#vim9#elements#tag_at#ScanToPlace(language, tagalong#vim9#elements#tag_at#StartForTag(language, place.row), place, tagalong#vim9#text#deadline#DeadlineIn(timeout))
  if len(scan.sought) == 0
    return {language: language.name, tag: 'none', partner: 'none'}
  endif
  # In `<A b={<C />}>`, the cursor can be in two tags. The inner one ends first, so it is listed
  # first.
  final start: dict<any> = tagalong#vim9#text#reader#PlaceOf(scan.sought[0].start)
  final whole: list<dict<any>> = tagalong#vim9#pairing#partners#FindPartners(language, timeout, [start])
  final whole2: dict<any> = get(whole, 0, null)
  final kind: string = whole2.kind
  final partner: any = get(whole2, 'partner', null)
  final found: string = partner != null ? Label(partner) .. ', ' .. from_verdict.REASONS[kind] : 'none, since ' .. from_verdict.REASONS[kind]
  return {language: language.name, tag: Label(start), partner: found}
enddef

export def Describe(query: dict<any>): dict<string>
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(query.filetypes)
  for _ in [0]
    try
      return DescribeTag(language, query)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {
        language: language.name,
        tag: 'unknown, since ' .. error,
        partner: 'unknown',
      }
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
