vim9script
# Generated from ts-src/elements/engine/toggle-empty.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import './attributes.vim' as from_attributes
import './change.vim' as from_change

# Makes an element self-closing, or gives one that is a closing tag.

export def ToggleEmpty(element: dict<any>, language: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final name: string = tagalong#vim9#scanner#nesting#NameOfTag(opener)
  if name == ''
    throw 'a fragment cannot be self-closing'
  endif
  if index(language.voidNames, opener.key) >= 0
    throw '<' .. name .. '> is void, and takes no closing tag'
  endif
  final parts: dict<any> = tagalong#vim9#elements#attributes#PartsOf(opener, language)
  final ownLine: bool = tagalong#vim9#scanner#characters#StartsLine(parts.tailStart)
  final from: number = ownLine ? parts.tailStart : tagalong#vim9#elements#attributes#AttributesEnd(parts)
  final text: string = get(element, 'closer', null) == null ? '></' .. name .. '>' : ownLine ? '/>' : ' />'
  return tagalong#vim9#elements#change#AtName(opener, [{from: from, to: element.end, text: text}])
enddef
