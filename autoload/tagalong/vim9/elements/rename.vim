vim9script
# Generated from ts-src/elements/engine/rename.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './spacing.vim' as from_spacing

# Gives both of an element's tags a new name.

final NOT_IN_NAME: string = "\\%#=1\\C\\v[\t\n\f\r \"'<=>]|/$"

export def CheckName(name: string)
  if !tagalong#vim9#text#tag_text#IsNameStart(strpart(name, 0, 1)) || name =~# NOT_IN_NAME
    throw '"' .. name .. '" is not a tag name'
  endif
enddef

export def RenameSplices(given: dict<any>, name: string): list<dict<any>>
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  CheckName(name)
  final tags: list<dict<any>> = closer != null ? [opener, closer] : [opener]
  final mapped: list<dict<any>> = []
  for tag: dict<any> in tags
    add(mapped, {
      from: tagalong#vim9#scanner#nesting#NameStart(tag),
      to: tag.nameEnd,
      text: name,
    })
  endfor
  return mapped
enddef

export def Rename(element: dict<any>, name: string, language: dict<any>): dict<any>
  final splices: list<dict<any>> = RenameSplices(element, name)
  final wasVoid: bool = index(language.voidNames, element.opener.key) >= 0
  final isVoid: bool = index(language.voidNames, tagalong#vim9#scanner#characters#NameKey(name, language)) >= 0
  if get(element, 'closer', null) != null && isVoid && !wasVoid
    throw '<' .. name .. '> is void, and takes no closing tag'
  endif
  # HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  final ignoredSlash: bool = wasVoid && language.foldsCase && !tagalong#vim9#elements#spacing#IsComponent(name)
  if get(element, 'closer', null) == null && !isVoid && (ignoredSlash || tagalong#vim9#text#reader#CharAt(element.opener.end - 2) != '/')
    throw '<' .. name .. '> would need a closing tag'
  endif
  return {splices: splices}
enddef
