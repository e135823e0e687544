vim9script
# Generated from ts-src/lists/engine/attribute-value.ts by `npm run build`. Do not edit.

import '../elements/attributes.vim' as from_attributes
import '../elements/element.vim' as from_element
import '../elements/layout.vim' as from_layout
import '../elements/scanning.vim' as from_scanning
import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../scanner/characters.vim' as from_characters
import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './source.vim' as from_source

# Finds the attribute's code that holds the cursor, and masks it by watching the scanner read it.

# A name and what opens its value, as in JSX's `a={` and Vue's `:a="`.
final BEFORE_CODE: string = '\%#=1\C\v^%(\a[0-:A-Z_a-z\-]*\=\{|%([#:@]|v-)[^=]*\=["''])'

# Hides strings, comments, patterns, elements and type arguments.
def MaskOf(from: number, to: number): string
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan([], tagalong#vim9#text#deadline#DeadlineIn(0))
  final code: dict<any> = tagalong#vim9#scanner#scan#EnterCode(scan, tagalong#vim9#languages#table#LanguageFor(['jsx']), from_syntaxes.JSX, from)
  code.limit = to
  final signs: string = tagalong#vim9#scanner#characters#CachedSet(from_syntaxes.JSX.quotes .. '/<')
  var mask: string = ''
  var hit: number = tagalong#vim9#text#reader#FindAny(signs, from, to)
  while hit < to
    tagalong#vim9#scanner#scanner#Step(scan, code)
    while len(scan.frames) > 1
      tagalong#vim9#scanner#scanner#Step(scan, tagalong#vim9#scanner#scan#TopFrame(scan))
    endwhile
    final value: string = tagalong#vim9#text#reader#TextBetween(hit - 1, hit + 1)
    final isTyped: bool = value =~# '\%#=1\C\v^\w\<'
    final end: number = min([to, max([code.position, isTyped ? call('tagalong#vim9#scanner#javascript#SkipTypeArguments', [hit]) : 0])])
    # An operator is one sign long, and type arguments may have hidden this already.
    if end <= max([hit + 1, from + strlen(mask)])
      hit = tagalong#vim9#text#reader#FindAny(signs, code.position, to)
      continue
    endif
    final sign: string = tagalong#vim9#text#reader#HasAt(hit, '//') ? from_source.LINE_COMMENT : tagalong#vim9#text#reader#HasAt(hit, '/*') ? from_source.BLOCK_COMMENT : from_source.STRING
    mask ..= tagalong#vim9#text#reader#TextBetween(from + strlen(mask), hit)
    mask ..= repeat(sign, end - from - strlen(mask))
    hit = tagalong#vim9#text#reader#FindAny(signs, code.position, to)
  endwhile
  return mask .. tagalong#vim9#text#reader#TextBetween(from + strlen(mask), to)
enddef

# The innermost attribute's code that holds the cursor. In the mask, the line before the code is blotted out
# and ends in `=`, so that a bracket at the code's start is taken for a list.
# @rare
export def ValueAt(language: dict<any>, cursor: number): any
  for tag: dict<any> in tagalong#vim9#elements#scanning#ScanAround(language, {from: cursor, to: cursor}, 'parent').sought
    for item: dict<any> in tagalong#vim9#elements#attributes#PartsOf(tag, tagalong#vim9#elements#element#LanguageOf(tag, language)).attributes
      final start: number = item.start
      final end: number = item.end
      final text: string = item.text
      final code: number = start + tagalong#vim9#lists#source#LeadLength(text, BEFORE_CODE)
      if code == start || cursor < code - 1 || cursor >= end
        continue
      endif
      final from: number = tagalong#vim9#elements#layout#LineStart(code)
      final mask: string = repeat(from_source.STRING, code - 1 - from) .. '=' .. MaskOf(code, end - 1)
      # A cursor on the outer brace of `a={[1, 2]}`, or on a quote in Vue, is moved in onto the list.
      return {
        from: from,
        mask: mask,
        cursor: min([max([cursor, code]), end - 2]) - from,
      }
    endfor
  endfor
  return null
enddef
