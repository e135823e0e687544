vim9script
# Generated from ts-src/elements/engine/preserved.ts by `npm run build`. Do not edit.

import '../text/ascending.vim' as from_ascending
import '../text/reader.vim' as from_reader
import './attributes.vim' as from_attributes

# Finds the elements that keep the white space in them as it is written.

final PREFORMATTED: list<string> = ['pre', 'textarea', 'listing', 'xmp', 'plaintext']
final PRESERVING: string = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
final VUE_FOREIGN: string = '^lang\=%(.?html)@!'

def HasAttribute(tag: dict<any>, language: dict<any>, pattern: string): bool
  for attribute: dict<any> in tagalong#vim9#elements#attributes#PartsOf(tag, language).attributes
    if attribute.text =~# ('\%#=1\C\v' .. pattern)
      return true
    endif
  endfor
  return false
enddef

def Preserves(tag: dict<any>, language: dict<any>): bool
  # JSX has settled its white space before any element sees it.
  if tag.kind != 'open' || tag.jsx && !language.frontMatter
    return false
  endif
  final xml: bool = language.name == 'xml'
  if xml ? strpart(tag.key, strlen(tag.key) - 5) ==# ':text' : index(PREFORMATTED, tag.key) >= 0
    return true
  endif
  final text: string = tagalong#vim9#text#reader#TextBetween(tag.nameEnd, tag.end)
  if stridx(text, 'space') >= 0 && HasAttribute(tag, language, PRESERVING)
    return true
  endif
  # A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  final block: bool = language.name == 'vue' && tag.key =~# '\%#=1\C\v^%(template|i18n|docs|route)$'
  return block && (tag.key != 'template' || HasAttribute(tag, language, VUE_FOREIGN))
enddef

# The start and the end of each outermost such content, in turn.
export def PreservedBounds(tags: list<dict<any>>, language: dict<any>): dict<any>
  final starts: list<number> = []
  final ends: dict<number> = {}
  for tag: dict<any> in tags
    if !Preserves(tag, language)
      continue
    endif
    add(starts, tag.end)
    ends[tag.end] = (tag.partner >= 0 ? tag.partner : tag.reach) + 1
  endfor
  final bounds: list<number> = []
  var covered: number = 0
  for start: number in sort(starts, 'n')
    if start < covered
      continue
    endif
    covered = get(ends, start, start)
    add(bounds, start)
    add(bounds, covered)
  endfor
  return tagalong#vim9#text#ascending#AscendingOf(bounds)
enddef

export def IsPreserved(bounds: dict<any>, offset: number): bool
  final index: number = tagalong#vim9#text#ascending#FloorIndex(bounds, offset)
  return index >= 0 && (index / 2) * 2 == index
enddef
