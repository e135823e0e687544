vim9script
# Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.

import '../elements/attributes.vim' as from_attributes
import '../elements/comment_forms.vim' as from_comment_forms
import '../elements/element.vim' as from_element
import '../elements/layout.vim' as from_layout
import '../elements/rename.vim' as from_rename
import '../elements/scanning.vim' as from_scanning
import '../elements/survey.vim' as from_survey
import '../runtime/primitives.vim' as from_primitives
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader

# What Emmet asks about the buffer's language and tags.

final LONGEST_TYPED: number = 1000
final LONGEST_LITERAL_TAG: number = 500

# How far back an abbreviation can start.
export def TypedFloor(end: number): number
  return max([tagalong#vim9#elements#layout#LineStart(end), end - LONGEST_TYPED])
enddef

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

def TextInTag(language: dict<any>, tag: dict<any>, offset: number): any
  if tag.kind == 'close' || offset == tag.start
    return null
  endif
  final whole: dict<any> = tagalong#vim9#elements#attributes#PartsOf(tag, tagalong#vim9#elements#element#LanguageOf(tag, language))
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
  return tagalong#vim9#text#reader#TextBetween(holder != null ? holder.start : tag.start, offset)
enddef

def StringAt(language: dict<any>, offset: number): any
  final whole: dict<any> = tagalong#vim9#elements#survey#ContextAt(tagalong#vim9#elements#survey#SurveyAt(language, [offset]), offset)
  final enclosures: list<dict<any>> = whole.enclosures
  var index: number = len(enclosures)
  while index > 0
    index -= 1
    final item: dict<any> = enclosures[index]
    var kind: string = item.kind
    if kind == 'string'
      return item
    endif
  endwhile
  return null
enddef

def LiteralTagAt(language: dict<any>, offset: number): any
  # A closing backquote is outside its literal.
  final quoted: any = StringAt(language, tagalong#vim9#text#reader#CharAt(offset) == '`' ? offset - 1 : offset)
  if quoted == null || tagalong#vim9#text#reader#CharAt(quoted.from - 1) != '`'
    return null
  endif
  # Of literals within each other, the survey gives the outermost.
  final inside: string = tagalong#vim9#text#reader#TextBetween(quoted.from, offset)
  final start: number = quoted.from + ((count(inside, '`') % 2) == 1 ? strridx(inside, '`') : -1)
  return tagalong#vim9#text#reader#TextBetween(max([0, start - LONGEST_LITERAL_TAG]), start)
enddef

# Reads only from the nearest line that begins with a tag, as that of a `<style>` does.
export def SurroundingsOf(language: dict<any>, range: dict<any>): dict<any>
  final from: number = range.from
  final to: number = range.to
  final signs: list<number> = []
  var hit: number = tagalong#vim9#text#reader#Find('>', TypedFloor(from), from)
  while hit < from
    add(signs, hit)
    hit = tagalong#vim9#text#reader#Find('>', hit + 1, from)
  endwhile
  final top: dict<any> = tagalong#vim9#elements#scanning#StartFor(language, get(signs, 0, from), to)
  final scan: dict<any> = tagalong#vim9#elements#scanning#ScanAt(language, signs + [from, to], top)
  final afterBackquote: bool = tagalong#vim9#text#reader#Find('`', tagalong#vim9#text#reader#OffsetOf({row: top.row, column: 0}), from) < from
  final found: any = tagalong#vim9#elements#scanning#ReadParent(scan, language, range)
  final parent: any = found != null ? found.opener : null
  var tag: any = null
  for item: dict<any> in scan.sought
    var start: number = item.start
    var end: number = item.end
    if start <= from && from < end
      tag = item
      break
    endif
  endfor
  # An element in a tag's value is nearer than that tag.
  final isTagNearer: any = tag != null ? tag.start > (parent != null ? parent.start : -1) : tag
  final value: any = parent != null ? tagalong#vim9#text#reader#TextBetween(parent.start, parent.end) : parent
  final value2: any = !empty(isTagNearer) ? TextInTag(language, tag, from) : null
  final mapped: list<number> = []
  for item2: dict<any> in scan.sought
    var end: number = item2.end
    add(mapped, end)
  endfor
  return {
    parentText: value,
    inTag: value2,
    tagEnds: mapped,
    literalTag: afterBackquote ? LiteralTagAt(language, from) : null,
  }
enddef

# Whether it is in a string of code that a `"` would end or upset.
export def IsInString(language: dict<any>, offset: number): bool
  final quoted: any = StringAt(language, offset)
  return quoted != null && tagalong#vim9#text#reader#CharAt(quoted.from - 1) != '`'
enddef

# The opening tag of the innermost element at the cursor.
export def OpeningTagAt(buffer: dict<any>, cursor: number): dict<any>
  final whole: dict<any> = tagalong#vim9#elements#element#ElementAt(buffer, cursor, 1)
  final opener: dict<any> = whole.opener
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
  return tagalong#vim9#elements#rename#RenameSplices(tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#ElementAt(language, cursor, 1)), name)
enddef

# Whether some text ends in code. In JSX it does not count as code where an element commonly starts: at a
# line's start, or after `return`, `=>` or a `(` that is no call's.
export def IsAmidCode(language: dict<any>, from: number, to: number): bool
  final whole: dict<any> = tagalong#vim9#elements#survey#ContextAt(tagalong#vim9#elements#survey#SurveyAt(language, [to - 1]), to - 1)
  final ground: string = whole.ground
  if ground != 'code' && ground != 'opaque'
    return false
  endif
  var holds: bool = !language.jsx
  if !holds
    final value: string = tagalong#vim9#text#reader#TextBetween(tagalong#vim9#elements#layout#LineStart(from), from)
    holds = value !~# '\%#=1\C\v%(^|[^)0-9A-Z_a-z]\(|return|\=\>)[[:space:]]*$'
  endif
  return holds
enddef
