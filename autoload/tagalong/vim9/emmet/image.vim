vim9script
# Generated from ts-src/emmet/engine/image.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/primitives.vim' as from_primitives
import './document.vim' as from_document
import './tag_attributes.vim' as from_tag_attributes

# Finds an image's file name, and writes its size. The editor reads the file in between.

export def ImageSource(language: dict<any>, cursor: number): string
  final tag: dict<any> = tagalong#vim9#emmet#document#OpeningTagAt(language, cursor)
  for attribute: dict<any> in tag.attributes
    final value: string = tagalong#vim9#emmet#tag_attributes#NameOfAttribute(attribute)
    if (value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value) != 'src'
      continue
    endif
    final source: string = tagalong#vim9#emmet#tag_attributes#Unquoted(tagalong#vim9#emmet#tag_attributes#ValueOfAttribute(attribute))
    if source =~# '\%#=1\C\v[<{]'
      throw 'the src is code, so its file is not known'
    endif
    if source != ''
      return tagalong#vim9#elements#strings#ReplaceAll(source, '&amp;', '&')
    endif
  endfor
  for _ in [0]
    throw '<' .. tag.name .. '> has no src'
  endfor
  return ''
enddef

# A number in braces keeps them. Other code is the user's, and is not overwritten.
def Dimension(tag: dict<any>, name: string, pixels: number): dict<any>
  final value: string = '' .. pixels
  for attribute: dict<any> in tag.attributes
    final value2: string = tagalong#vim9#emmet#tag_attributes#NameOfAttribute(attribute)
    final written: string = value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2
    final present: string = tagalong#vim9#emmet#tag_attributes#ValueOfAttribute(attribute)
    if written == name && present =~# '\%#=1\C\v^\{\d+\}$'
      return {name: name, value: value, form: 'code'}
    endif
    final bound: bool = index([':' .. name, 'v-bind:' .. name, '[' .. name .. ']'], written) >= 0
    if bound || written == name && present =~# '\%#=1\C\v[<{]'
      throw 'the ' .. name .. ' is set by code'
    endif
  endfor
  return {name: name, value: value, form: 'text'}
enddef

export def SetImageSize(language: dict<any>, cursor: number, given: list<number>, dialect: dict<any>): dict<any>
  var width: number = given[0]
  var height: number = given[1]
  final tag: dict<any> = tagalong#vim9#emmet#document#OpeningTagAt(language, cursor)
  final wanted: list<dict<any>> = [Dimension(tag, 'width', width), Dimension(tag, 'height', height)]
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny(tagalong#vim9#emmet#tag_attributes#AttributeSplices(tag, wanted, dialect)),
  }
enddef
