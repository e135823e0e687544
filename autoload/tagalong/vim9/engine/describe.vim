vim9script
# Generated from ts-src/engine/describe.ts by `npm run build`. Do not edit.

import './bonds.vim' as bonds
import './deadline.vim' as deadline
import './languages.vim' as languages
import './locate.vim' as locate
import './nesting.vim' as nesting
import './reader.vim' as reader
import './scanner.vim' as scanner
import './tag.vim' as tag_vim

# Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

def Label(tag: dict<any>): string
  final place: dict<number> = reader.PlaceOf(tag.start)
  return reader.TextBetween(tag.start, tag.nameEnd) .. '> at line ' .. (place.row + 1) .. ', column ' .. (place.column + 1)
enddef

def DescribeTag(language: dict<any>, place: dict<number>): dict<string>
  locate.ScanFrom(0, language, [place], 'enough')
  if len(tag_vim.soughtTags) == 0
    return {language: language.name, tag: 'none', partner: 'none'}
  endif
  # A tag in another's attribute ends first.
  final tag: dict<any> = tag_vim.soughtTags[0]
  const reason: string = bonds.ReasonForNoPartner(tag)
  const partner: string = reason == '' ? Label(nesting.TagAt(tag.partner)) : 'none, since ' .. reason
  return {language: language.name, tag: Label(tag), partner: partner}
enddef

export def Describe(query: dict<any>): dict<string>
  final language: dict<any> = languages.LanguageFor(query.filetypes)
  deadline.StartClock(query.timeout)
  try
    return DescribeTag(language, query.place)
  catch /^\%(Vim:Interrupt\)\@!/
    const error: string = v:exception
    return {
      language: language.name,
      tag: 'unknown, since ' .. ('' .. error),
      partner: 'unknown',
    }
  finally
    scanner.ReleaseText()
  endtry
  return {} # not reached
enddef
