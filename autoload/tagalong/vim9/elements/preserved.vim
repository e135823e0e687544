vim9script
# Generated from ts-src/elements/engine/preserved.ts by `npm run build`. Do not edit.

import '../text/ascending.vim' as from_ascending
import '../text/reader.vim' as from_reader
import './attributes.vim' as from_attributes

# Finds the elements that keep the white space in them as it is written.

export final PREFORMATTED: string = 'pre|textarea|listing|xmp|plaintext'
final PRESERVING: string = "\\%#=1\\C\\v^%(xml:space[\n ]*\\=[\n ]*.preserve|style[\n ]*\\=.*white-space:[\n ]*%(pre|break-spaces))"
final VUE_FOREIGN: string = '\%#=1\C\v^lang\=%(.?html)@!'
final VUE_CUSTOM: string = 'i18n|docs|route'

# A quick test for text that may hold a tag such as `<pre>`. It may match too much, but misses none.
export final PRESERVING_SIGN: string = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext|i18n|docs|route|template[^>]*lang\\=)|:%(text[\t\n >]|space|[\n ]*%(pre|break-spaces))"

def HasAttribute(tag: dict<any>, language: dict<any>, pattern: string): bool
  for item: dict<any> in tagalong#vim9#elements#attributes#PartsOf(tag, language).attributes
    var text: string = item.text
    if text =~# pattern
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
  if xml ? strpart(tag.key, strlen(tag.key) - 5) ==# ':text' : tag.key =~# '\%#=1\C\v^%(pre|textarea|listing|xmp|plaintext)$'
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

# Where the content of each outermost `<pre>` or the like starts and ends: `[start, end, start, end, …]`.
export def PreservedBounds(tags: list<dict<any>>, language: dict<any>): dict<any>
  # Of a tag that was read twice, the later reading counts.
  final kept: list<dict<any>> = []
  for tag: dict<any> in tags
    if Preserves(tag, language)
      add(kept, tag)
    endif
  endfor
  final openers: list<dict<any>> = reverse(kept)
  final bounds: list<number> = []
  var covered: number = 0
  for opener: dict<any> in sort(openers, (one2, other2) => one2.end - other2.end)
    if opener.end < covered
      continue
    endif
    covered = (type(get(opener, 'partner', null)) != v:t_none ? opener.partner : opener.reach) + 1
    extend(bounds, [opener.end, covered])
  endfor
  return tagalong#vim9#text#ascending#AscendingOf(bounds)
enddef

export def IsPreserved(bounds: dict<any>, offset: number): bool
  return (tagalong#vim9#text#ascending#FloorIndex(bounds, offset) % 2) == 0
enddef
