vim9script
# Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import './markup/attributes.vim' as from_attributes
import './snippets.vim' as from_snippets
import './text.vim' as from_text

# Reads and sets the attributes of a tag that is in the buffer.

export def NameOfAttribute(attribute: dict<any>): string
  return trim(split(attribute.text, '\%#=1\C\V=', 1)[0], " \t\n\r\f\x0b", 0)
enddef

# With its quotes or braces.
export def ValueOfAttribute(attribute: dict<any>): string
  final equals: number = stridx(attribute.text, '=')
  return equals < 0 ? '' : trim(strpart(attribute.text, equals + 1), " \t\n\r\f\x0b", 0)
enddef

export def Unquoted(value: string): string
  return value =~# '\%#=1\C\v^["'']' ? strpart(value, 1, strlen(value) - 1 - 1) : value
enddef

def WithClasses(present: dict<any>, classes: string): string
  final name: string = NameOfAttribute(present)
  final value: string = ValueOfAttribute(present)
  if stridx(value, '{') == 0
    throw name .. ' is code, so no class can be added to it'
  endif
  final quote: string = stridx(value, "'") == 0 ? "'" : '"'
  if stridx(classes, quote) >= 0
    throw 'a ' .. quote .. ' in the class would end the value of ' .. name
  endif
  var merged: string = Unquoted(value)
  for added: string in tagalong#vim9#emmet#text#WordsOf(classes)
    if index(split(merged, '\%#=1\C\V ', 1), added) < 0
      merged ..= merged == '' ? added : ' ' .. added
    endif
  endfor
  return name .. '=' .. quote .. merged .. quote
enddef

def Updated(present: dict<any>, wanted: dict<any>, dialect: dict<any>): string
  final merges: bool = wanted.name == 'class' && wanted.form != 'code'
  return tagalong#vim9#emmet#snippets#WithoutCursor(merges ? WithClasses(present, wanted.value) : tagalong#vim9#emmet#markup#attributes#PrintAttribute(wanted, dialect))
enddef

export def AttributeSplices(tag: dict<any>, wanted: list<dict<any>>, buffer: dict<any>): list<dict<any>>
  final dialect: dict<any> = extendnew(buffer, {traits: tag.traits})
  final splices: list<dict<any>> = []
  final present: dict<bool> = {}
  for attribute: dict<any> in tag.attributes
    final written: string = NameOfAttribute(attribute)
    for each: dict<any> in wanted
      final name: string = tagalong#vim9#emmet#markup#attributes#AttributeName(each, dialect)
      final same: bool = tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) == (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name == written
      if !same || has_key(present, each.name)
        continue
      endif
      present[each.name] = true
      final text: string = Updated(attribute, each, dialect)
      add(splices, {from: attribute.start, to: attribute.end, text: text})
    endfor
  endfor
  # New attributes follow the layout of the last one.
  final found: any = get(tag.attributes, -1, null)
  final last: number = found != null ? found.start : tag.attributesEnd
  final gap: string = tagalong#vim9#elements#layout#BlanksEnd(tagalong#vim9#elements#layout#LineStart(last)) == last ? "\n" .. tagalong#vim9#elements#layout#Indentation(tagalong#vim9#elements#layout#IndentAt(last)) : ' '
  final kept: list<dict<any>> = []
  for item: dict<any> in wanted
    var name: string = item.name
    if !has_key(present, name)
      add(kept, item)
    endif
  endfor
  final added: list<string> = []
  for each: dict<any> in kept
    add(added, gap .. tagalong#vim9#emmet#snippets#WithoutCursor(tagalong#vim9#emmet#markup#attributes#PrintAttribute(each, dialect)))
  endfor
  return splices + [{from: tag.attributesEnd, to: tag.attributesEnd, text: join(added, '')}]
enddef
