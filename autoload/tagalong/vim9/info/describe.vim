vim9script
# Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../pairing/layout.vim' as from_layout
import '../pairing/near.vim' as from_near
import '../pairing/search.vim' as from_search
import '../pairing/whole.vim' as from_whole
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text

# Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

def Label(place: dict<any>): string
  final head: dict<any> = tagalong#vim9#text#tag_text#ReadHead(strpart(tagalong#vim9#pairing#layout#TagLine(place).line, place.column))
  final name: string = (head.closing ? '/' : '') .. head.stem
  return '<' .. name .. '> at line ' .. (place.row + 1) .. ', column ' .. (place.column + 1)
enddef

# The `<` of the tag that holds a place: as the language reads it, or else as it looks.
def TagAround(language: dict<any>, given: dict<any>): any
  var place: dict<any> = given.place
  var timeout: number = given.timeout
  final scan: dict<any> = tagalong#vim9#scanner#scanner#ScanText(language, [tagalong#vim9#text#reader#OffsetOf(place)], tagalong#vim9#text#deadline#DeadlineIn(timeout))
  # A tag in another's attribute ends first.
  if len(scan.sought) > 0
    return tagalong#vim9#text#reader#PlaceOf(scan.sought[0].start)
  endif
  final line: string = tagalong#vim9#pairing#layout#TagLine(place).line
  final column: number = strridx(strpart(line, 0, place.column + 1), '<')
  final tag: string = column < 0 ? '' : tagalong#vim9#text#tag_text#WholeTag(strpart(line, column))
  final holds: bool = column + strlen(tag) > place.column && tagalong#vim9#text#tag_text#IsName(tagalong#vim9#text#tag_text#ReadHead(tag).stem)
  return holds ? {row: place.row, column: column} : null
enddef

def DescribeTag(language: dict<any>, query: dict<any>): dict<string>
  final place: any = TagAround(language, query)
  if place == null
    return {language: language.name, tag: 'none', partner: 'none'}
  endif
  final found2: any = tagalong#vim9#pairing#near#NearPartner(tagalong#vim9#pairing#search#NewSearch(query.timeout), place)
  final found: dict<any> = found2 != null ? found2 : tagalong#vim9#pairing#whole#WholePartners(query, [place])[0]
  final partner: string = get(found, 'partner', null) != null ? Label(found.partner) .. ', ' .. found.reason : 'none, since ' .. found.reason
  return {language: language.name, tag: Label(place), partner: partner}
enddef

export def Describe(query: dict<any>): dict<string>
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(query.filetypes)
  tagalong#vim9#text#reader#OpenReader()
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
