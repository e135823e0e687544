vim9script
# Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

import '../elements/attributes.vim' as from_attributes
import '../elements/comment_forms.vim' as from_comment_forms
import '../elements/element.vim' as from_element
import '../elements/rename.vim' as from_rename
import '../elements/scanning.vim' as from_scanning
import '../elements/survey.vim' as from_survey
import '../runtime/primitives.vim' as from_primitives
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader

# What Emmet asks about the buffer's language and tags.

export def TraitsOf(language: dict<any>): dict<any>
  var some: bool = false
  for item: dict<any> in language.inTag
    var open: string = item.open
    var kind: string = item.kind
    if open == '{' && kind == 'expression'
      some = true
      break
    endif
  endfor
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues: some,
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: tagalong#vim9#runtime#primitives#AsListString(language.script ? tagalong#vim9#elements#comment_forms#CommentForms(language)[0] : from_comment_forms.HTML_COMMENT),
  }
enddef

# Where the tags between two offsets end.
export def TagEnds(language: dict<any>, from: number, to: number): list<number>
  final targets: list<number> = []
  var offset: number = tagalong#vim9#text#reader#Find('>', from, to)
  while offset < to
    add(targets, offset)
    offset = tagalong#vim9#text#reader#Find('>', offset + 1, to)
  endwhile
  var chosen: list<number>
  if len(targets) == 0
    chosen = []
  else
    final mapped: list<number> = []
    for tag: dict<any> in tagalong#vim9#elements#scanning#ScanAt(language, targets).sought
      add(mapped, tag.end)
    endfor
    chosen = mapped
  endif
  return chosen
enddef

def TextInTag(language: dict<any>, given: dict<any>, offset: number): any
  var opener: dict<any> = given.opener
  if opener.kind == 'close' || offset <= opener.start || offset >= opener.end
    return null
  endif
  final whole: dict<any> = tagalong#vim9#elements#attributes#PartsOf(opener, tagalong#vim9#elements#element#LanguageOf(opener, language))
  final attributes: list<dict<any>> = whole.attributes
  var holder: any = null
  for item: dict<any> in attributes
    var start: number = item.start
    var end: number = item.end
    if start < offset && offset < end
      holder = item
      break
    endif
  endfor
  return tagalong#vim9#text#reader#TextBetween(holder != null ? holder.start : opener.start, offset)
enddef

export def SurroundingsOf(language: dict<any>, from: number, to: number): dict<any>
  final elements: list<dict<any>> = tagalong#vim9#elements#element#ElementsAround(language, from)
  final parents: list<dict<any>> = []
  for item: dict<any> in elements
    var opener: dict<any> = item.opener
    var closer: any = get(item, 'closer', null)
    if closer != null && opener.end <= from && closer.start >= to
      add(parents, item)
    endif
  endfor
  final found: any = get(parents, 0, null)
  final parent: any = found != null ? found.opener : null
  final mapped: list<string> = []
  for item2: dict<any> in parents
    var opener: dict<any> = item2.opener
    add(mapped, opener.key)
  endfor
  return {
    parentNames: mapped,
    parentText: parent != null ? tagalong#vim9#text#reader#TextBetween(parent.start, parent.end) : parent,
    inTag: len(elements) > 0 ? TextInTag(language, elements[0], from) : null,
  }
enddef

# Whether it is in a string of code that a `"` would end or upset.
export def IsInString(language: dict<any>, offset: number): bool
  final whole: dict<any> = tagalong#vim9#elements#survey#ContextAt(tagalong#vim9#elements#survey#SurveyAt(language, [offset]), offset)
  final enclosures: list<dict<any>> = whole.enclosures
  for item: dict<any> in enclosures
    var kind: string = item.kind
    var from: number = item.from
    if kind == 'string' && tagalong#vim9#text#reader#CharAt(from - 1) != '`'
      return true
    endif
  endfor
  return false
enddef

# The opening tag of the innermost element at the cursor.
export def OpeningTagAt(buffer: dict<any>, cursor: number): dict<any>
  final whole: dict<any> = tagalong#vim9#elements#element#Innermost(tagalong#vim9#elements#element#ElementsAround(buffer, cursor))
  final opener: dict<any> = whole.opener
  if opener.kind == 'close'
    throw from_element.NO_ELEMENT
  endif
  final language: dict<any> = tagalong#vim9#elements#element#LanguageOf(opener, buffer)
  final parts: dict<any> = tagalong#vim9#elements#attributes#PartsOf(opener, language)
  return {
    name: tagalong#vim9#scanner#nesting#NameOfTag(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: tagalong#vim9#elements#attributes#AttributesEnd(parts),
    traits: TraitsOf(language),
  }
enddef

export def RenamingAt(language: dict<any>, cursor: number, name: string): list<dict<any>>
  return tagalong#vim9#elements#rename#RenameSplices(tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#Innermost(tagalong#vim9#elements#element#ElementsAround(language, cursor))), name)
enddef
