vim9script
# Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import '../text/reader.vim' as from_reader
import './text.vim' as from_text

# Merges lines into one. Words keep a space between them, and tags need none.

def Touch(before: string, after: string): bool
  if stridx(after, '</') == 0 || after =~# '\%#=1\C\v^\>'
    return true
  endif
  return before =~# ('\%#=1\C\v' .. (stridx(after, '<') == 0 ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$'))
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
  if text =~# '\%#=1\C\v\<%(pre|textarea)[ >]'
    throw 'the lines hold text whose line breaks matter'
  endif
  final indent: string = tagalong#vim9#emmet#text#Leading(lines[0], "^[ \t]*")
  final pieces: list<string> = [indent]
  var previous: string = ''
  for line: string in lines
    final next: string = tagalong#vim9#elements#strings#Trim(line)
    if next == ''
      continue
    endif
    if previous =~# "\\%#=1\\C\\v%(^|[\t ;])//"
      throw 'a // comment would swallow the rest of the merged line'
    endif
    add(pieces, previous == '' || Touch(previous, next) ? next : ' ' .. next)
    previous = next
  endfor
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny([{from: from, to: to, text: join(pieces, '')}]),
    cursor: strlen(indent),
  }
enddef
