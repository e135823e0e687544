vim9script
# Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import './markup/attributes.vim' as from_attributes
import './snippets.vim' as from_snippets

# Reads and sets the attributes of a tag that is in the buffer.

export def NameOfAttribute(attribute: dict<any>): string
  return tagalong#vim9#elements#strings#Trim(split(attribute.text, '\%#=1\C\V=', 1)[0])
enddef

# With its quotes or braces.
export def ValueOfAttribute(attribute: dict<any>): string
  final equals: number = stridx(attribute.text, '=')
  return equals < 0 ? '' : tagalong#vim9#elements#strings#Trim(strpart(attribute.text, equals + 1))
enddef

def WithClasses(present: dict<any>, classes: string): string
  final name: string = NameOfAttribute(present)
  final value: string = ValueOfAttribute(present)
  if stridx(value, '{') == 0
    throw name .. ' is code, so no class can be added to it'
  endif
  final isQuoted: bool = value =~# '\%#=1\C\v^["'']'
  final quote: string = isQuoted ? strpart(value, 0, 1) : '"'
  var merged: string = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added: string in split(classes, '\%#=1\C\V ', 1)
    if index(split(merged, '\%#=1\C\V ', 1), added) < 0
      merged ..= merged == '' ? added : ' ' .. added
    endif
  endfor
  return name .. '=' .. quote .. merged .. quote
enddef

def Updated(present: dict<any>, wanted: dict<string>, dialect: dict<any>): string
  final merges: bool = wanted.name == 'class' && wanted.form != 'code'
  return tagalong#vim9#emmet#snippets#WithoutCursor(merges ? WithClasses(present, wanted.value) : tagalong#vim9#emmet#markup#attributes#PrintAttribute(wanted, dialect))
enddef

export def AttributeSplices(tag: dict<any>, wanted: list<dict<string>>, buffer: dict<any>): list<dict<any>>
  final dialect: dict<any> = extendnew(buffer, {traits: tag.traits})
  final splices: list<dict<any>> = []
  final present: list<string> = []
  for attribute: dict<any> in tag.attributes
    final written: string = NameOfAttribute(attribute)
    for each: dict<string> in wanted
      final name: string = tagalong#vim9#emmet#markup#attributes#AttributeName(each, dialect)
      final same: bool = tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) == (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name == written
      if !same || index(present, each.name) >= 0
        continue
      endif
      add(present, each.name)
      add(splices, {
        from: attribute.start,
        to: attribute.end,
        text: Updated(attribute, each, dialect),
      })
    endfor
  endfor
  # New attributes follow the layout of the last one.
  final count: number = len(tag.attributes)
  final last: number = count == 0 ? tag.attributesEnd : tag.attributes[count - 1].start
  final gap: string = tagalong#vim9#elements#layout#BlanksEnd(tagalong#vim9#elements#layout#LineStart(last)) == last ? "\n" .. tagalong#vim9#elements#layout#Indentation(tagalong#vim9#elements#layout#IndentAt(last)) : ' '
  var added: string = ''
  for each: dict<string> in wanted
    if index(present, each.name) < 0
      added = added .. gap .. tagalong#vim9#emmet#snippets#WithoutCursor(tagalong#vim9#emmet#markup#attributes#PrintAttribute(each, dialect))
    endif
  endfor
  add(splices, {from: tag.attributesEnd, to: tag.attributesEnd, text: added})
  return splices
enddef
