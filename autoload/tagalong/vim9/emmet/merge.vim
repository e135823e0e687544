vim9script
# Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './text.vim' as from_text

# Merges lines into one. Words keep a space between them, and tags need none.

final PREFORMATTED_OPENER: string = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext)[\t\n\r >]"

def Touch(before: string, after: string): bool
  if after =~# '\%#=1\C\v^%(\</|\>)'
    return true
  endif
  if stridx(after, '<') == 0
    return before =~# '\%#=1\C\v[^=]\>$'
  endif
  return before =~# '\%#=1\c\v\<\a%([^<>]*[^/<=>])?\>$'
enddef

export def MergeLines(from: number, to: number, dialect: dict<any>): dict<any>
  if dialect.output != 'tags' && dialect.output != 'css'
    throw 'line breaks matter in this language'
  endif
  final text: string = tagalong#vim9#text#reader#TextBetween(from, to)
  final lines: list<string> = tagalong#vim9#elements#strings#LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if text =~# PREFORMATTED_OPENER
    throw 'the lines hold text whose line breaks matter'
  endif
  final indent: string = tagalong#vim9#emmet#text#Leading(text, '\%#=1\C\v^\s*')
  final mapped: list<string> = []
  for line: string in lines
    add(mapped, trim(line, " \t\n\r\f\x0b", 0))
  endfor
  final filled: list<string> = []
  for line: string in mapped
    if line != ''
      add(filled, line)
    endif
  endfor
  var some: bool = false
  for line: string in tagalong#vim9#runtime#library#SliceList(filled, 0, -1)
    if line =~# "\\%#=1\\C\\v%(^|[\t ;])//"
      some = true
      break
    endif
  endfor
  if some
    throw 'a // comment would swallow the rest of the merged line'
  endif
  final pieces: list<string> = []
  var index: number = -1
  for line: string in filled
    index += 1
    add(pieces, index == 0 || Touch(filled[index - 1], line) ? line : ' ' .. line)
  endfor
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([{from: from, to: to, text: indent .. join(pieces, '')}]),
    cursor: strlen(indent),
  }
enddef
