vim9script
# Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

import '../elements/attributes.vim' as from_attributes
import '../elements/comment_forms.vim' as from_comment_forms
import '../elements/element.vim' as from_element
import '../elements/rename.vim' as from_rename
import '../elements/scanning.vim' as from_scanning
import '../elements/survey.vim' as from_survey
import '../elements/wrap.vim' as from_wrap
import '../languages/table.vim' as from_table
import '../runtime/library.vim' as from_library
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader

# What Emmet asks about the buffer's language and tags.

var bufferLanguage: dict<any> = from_table.HTML

export def OpenDocument(query: dict<any>)
  bufferLanguage = tagalong#vim9#languages#table#LanguageFor(query.filetypes)
  tagalong#vim9#elements#scanning#BeginReading(query.timeout)
enddef

export def DocumentHolds(text: string): bool
  return tagalong#vim9#text#reader#Find(text, 0, from_reader.END) < from_reader.END
enddef

def TraitsOf(language: dict<any>): dict<any>
  var braceValues: bool = false
  for delimiter: dict<any> in language.inTag
    braceValues = braceValues || delimiter.open == '{' && delimiter.kind == 'expression'
  endfor
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues: braceValues,
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: tagalong#vim9#runtime#library#AsListString(language.script ? tagalong#vim9#elements#comment_forms#CommentForms(language) : from_comment_forms.HTML_COMMENT),
  }
enddef

export def BufferTraits(): dict<any>
  return TraitsOf(bufferLanguage)
enddef

export def IsHtmlVoid(name: string): bool
  return index(from_table.HTML.voidNames, name) >= 0
enddef

# Where the tags between two offsets end.
export def TagEnds(from: number, to: number): list<number>
  final targets: list<number> = []
  var offset: number = tagalong#vim9#text#reader#Find('>', from, to)
  while offset < to
    add(targets, offset)
    offset = tagalong#vim9#text#reader#Find('>', offset + 1, to)
  endwhile
  final ends: list<number> = []
  if len(targets) == 0
    return ends
  endif
  for tag: dict<any> in tagalong#vim9#elements#scanning#ScanAt(bufferLanguage, targets).sought
    add(ends, tag.end)
  endfor
  return ends
enddef

def TextInTag(element: dict<any>, offset: number): string
  final opener: dict<any> = element.opener
  if opener.kind == 'close' || offset <= opener.start || offset >= opener.end
    return ''
  endif
  for attribute: dict<any> in tagalong#vim9#elements#attributes#PartsOf(opener, tagalong#vim9#elements#element#LanguageOf(opener, bufferLanguage)).attributes
    if attribute.start < offset && offset < attribute.end
      return tagalong#vim9#text#reader#TextBetween(attribute.start, offset)
    endif
  endfor
  return tagalong#vim9#text#reader#TextBetween(opener.start, offset)
enddef

export def SurroundingsOf(from: number, to: number): dict<any>
  final elements: list<dict<any>> = tagalong#vim9#elements#element#ElementsAround(bufferLanguage, from)
  final parentNames: list<string> = []
  var parentText: string = ''
  for element: dict<any> in elements
    if !element.paired || element.opener.end > from || element.closer.start < to
      continue
    endif
    if len(parentNames) == 0
      parentText = tagalong#vim9#text#reader#TextBetween(element.opener.start, element.opener.end)
    endif
    add(parentNames, element.opener.key)
  endfor
  return {
    parentNames: parentNames,
    parentText: parentText,
    inTag: len(elements) == 0 ? '' : TextInTag(elements[0], from),
  }
enddef

# Whether it is in a string of code that a `"` would end or upset.
export def IsInString(offset: number): bool
  for enclosure: dict<any> in tagalong#vim9#elements#survey#ContextAt(tagalong#vim9#elements#survey#SurveyAt(bufferLanguage, [offset]), offset).enclosures
    if enclosure.kind == 'string' && tagalong#vim9#text#reader#CharAt(enclosure.from - 1) != '`'
      return true
    endif
  endfor
  return false
enddef

export def TargetToWrap(range: list<dict<any>>, cursor: number): dict<any>
  return tagalong#vim9#elements#wrap#WrapTarget(bufferLanguage, range, cursor)
enddef

# The opening tag of the innermost element at the cursor.
export def OpeningTagAt(cursor: number): dict<any>
  final opener: dict<any> = tagalong#vim9#elements#element#Innermost(tagalong#vim9#elements#element#ElementsAround(bufferLanguage, cursor)).opener
  if opener.kind == 'close'
    throw from_element.NO_ELEMENT
  endif
  final language: dict<any> = tagalong#vim9#elements#element#LanguageOf(opener, bufferLanguage)
  final parts: dict<any> = tagalong#vim9#elements#attributes#PartsOf(opener, language)
  return {
    name: tagalong#vim9#scanner#nesting#NameOfTag(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: tagalong#vim9#elements#attributes#AttributesEnd(parts),
    traits: TraitsOf(language),
  }
enddef

export def RenamingAt(cursor: number, name: string): list<dict<any>>
  return tagalong#vim9#elements#rename#RenameSplices(tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#Innermost(tagalong#vim9#elements#element#ElementsAround(bufferLanguage, cursor))), name)
enddef
