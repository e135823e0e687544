vim9script
# Generated from ts-src/elements/engine/element.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../pairing/verdict.vim' as from_verdict
import '../scanner/nesting.vim' as from_nesting
import '../scanner/scan.vim' as from_scan
import './scanning.vim' as from_scanning

# Finds the elements around an offset.

export final NO_ELEMENT: string = 'no element at the cursor'

final VUE_BLOCKS: list<string> = ['template', 'script', 'style', 'i18n', 'docs', 'route']

def ElementOf(scan: dict<any>, opener: dict<any>): dict<any>
  final closer: any = tagalong#vim9#scanner#scan#PartnerOf(scan, opener)
  return {
    opener: opener,
    closer: closer,
    end: (closer != null ? closer : opener).end,
  }
enddef

# Whether the element has no closer and needs none. It may then last as long as its parent.
export def OmitsCloser(given: dict<any>, language: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  if closer != null || opener.kind != 'open' || opener.jsx
    return false
  endif
  return index(LanguageOf(opener, language).omittedClosers, opener.key) >= 0
enddef

# Drops those that a later one of their name has ended, as `<li>` ends `<li>`.
def WithoutEnded(elements: list<dict<any>>, language: dict<any>): list<dict<any>>
  final kept: list<dict<any>> = []
  var keys: list<string> = []
  var ended: bool = false
  for element: dict<any> in elements
    final key: string = element.opener.key
    if OmitsCloser(element, language)
      if !ended
        ended = index(keys, key) >= 0
      endif
    else
      keys = []
      ended = false
    endif
    add(keys, key)
    if !ended
      add(kept, element)
    endif
  endfor
  return kept
enddef

# The elements that hold an offset, from the innermost outwards. Once `count` whole ones
# reach past `end`, the rest may be missing.
export def NearestElements(language: dict<any>, offset: number, end: number, count: number): list<dict<any>>
  final scan: dict<any> = tagalong#vim9#elements#scanning#ScanAround(language, {from: offset, to: end}, count)
  final kept: list<dict<any>> = []
  for tag: dict<any> in scan.tags
    if tag.start <= offset && (tag.kind != 'close' || type(get(tag, 'partner', null)) == v:t_none)
      add(kept, tag)
    endif
  endfor
  final mapped: list<dict<any>> = []
  for tag: dict<any> in kept
    add(mapped, ElementOf(scan, get(scan.tagsByStart, tag.start, tag)))
  endfor
  final elements: list<dict<any>> = []
  for each: dict<any> in mapped
    if (OmitsCloser(each, language) ? each.opener.reach : each.end) > offset
      add(elements, each)
    endif
  endfor
  sort(elements, (one2, other2) => other2.opener.start - one2.opener.start)
  return WithoutEnded(elements, language)
enddef

export def ParentOf(given: dict<any>, language: dict<any>): any
  var opener: dict<any> = given.opener
  var end: number = given.end
  final elements: list<dict<any>> = NearestElements(language, opener.start, end, 1)
  for each: dict<any> in elements
    if each.opener.start < opener.start
      return each
    endif
  endfor
  return null
enddef

# The `count`th element around an offset.
export def ElementAt(language: dict<any>, offset: number, count: number): dict<any>
  final elements: list<dict<any>> = NearestElements(language, offset, offset, count)
  if len(elements) == 0 || elements[0].opener.kind == 'close'
    throw NO_ELEMENT
  endif
  if count > len(elements)
    throw 'the cursor is not in ' .. count .. ' elements'
  endif
  return elements[count - 1]
enddef

# Throws unless it is certain where the element ends.
export def RequireWhole(element: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final lack: any = tagalong#vim9#pairing#verdict#LackOf(opener)
  if !empty(lack) && lack != 'empty'
    throw '<' .. tagalong#vim9#scanner#nesting#NameOfTag(opener) .. '> has no partner, since ' .. from_verdict.REASONS[lack]
  endif
  return element
enddef

export def RequireContent(element: dict<any>): dict<any>
  final whole: dict<any> = RequireWhole(element)
  final opener: dict<any> = whole.opener
  final closer: any = get(whole, 'closer', null)
  final end: number = whole.end
  if closer == null
    throw '<' .. tagalong#vim9#scanner#nesting#NameOfTag(opener) .. '> has no content'
  endif
  return {opener: opener, closer: closer, end: end}
enddef

# Throws if the element is a block of a Vue file, which must stay at the top.
export def CheckNoVueBlock(element: dict<any>, language: dict<any>)
  final key: string = element.opener.key
  if language.name == 'vue' && index(VUE_BLOCKS, key) >= 0 && ParentOf(element, language) == null
    throw 'a Vue file needs its <' .. key .. '> at the top'
  endif
enddef

# JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
export def LanguageOf(tag: dict<any>, buffer: dict<any>): dict<any>
  if tag.jsx
    return buffer.jsx ? buffer : tagalong#vim9#languages#table#LanguageFor(['jsx'])
  endif
  return buffer.jsx ? from_table.HTML : buffer
enddef
