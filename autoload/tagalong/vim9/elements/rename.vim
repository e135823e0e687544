vim9script
# Generated from ts-src/elements/engine/rename.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './change.vim' as from_change
import './spacing.vim' as from_spacing

# Gives both of an element's tags a new name.

export def CheckName(name: string)
  if !tagalong#vim9#text#tag_text#IsNameStart(strpart(name, 0, 1)) || name =~# ('\%#=1\C\v[' .. from_tag_text.SPACES .. '<>="'']|/$')
    throw '"' .. name .. '" is not a tag name'
  endif
enddef

export def RenameSplices(element: dict<any>, name: string): list<dict<any>>
  CheckName(name)
  final splices: list<dict<any>> = []
  for tag: dict<any> in element.paired ? [element.opener, element.closer] : [element.opener]
    add(splices, {
      from: tagalong#vim9#scanner#nesting#NameStart(tag),
      to: tag.nameEnd,
      text: name,
    })
  endfor
  return splices
enddef

export def Rename(element: dict<any>, name: string, language: dict<any>): dict<any>
  final splices: list<dict<any>> = RenameSplices(element, name)
  final wasVoid: bool = index(language.voidNames, element.opener.key) >= 0
  final isVoid: bool = index(language.voidNames, tagalong#vim9#scanner#characters#NameKey(name, language)) >= 0
  if element.paired && isVoid && !wasVoid
    throw '<' .. name .. '> is void, and takes no closing tag'
  endif
  # HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  final ignoredSlash: bool = wasVoid && language.foldsCase && !tagalong#vim9#elements#spacing#IsComponent(name)
  if !element.paired && !isVoid && (ignoredSlash || tagalong#vim9#text#reader#CharAt(element.opener.end - 2) != '/')
    throw '<' .. name .. '> would need a closing tag'
  endif
  return {splices: splices, cursor: from_change.KEEP_CURSOR}
enddef
