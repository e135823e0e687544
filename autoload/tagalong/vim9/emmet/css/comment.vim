vim9script
# Generated from ts-src/emmet/engine/css/comment.ts by `npm run build`. Do not edit.

import '../../elements/layout.vim' as from_layout
import '../../runtime/primitives.vim' as from_primitives
import '../../text/reader.vim' as from_reader

# Puts lines of a stylesheet in a comment, or takes them out.

# The offsets are in the first line and in the last.
export def ToggleLineComment(first: number, last: number): dict<any>
  final start: number = tagalong#vim9#elements#layout#LineStart(first)
  final whole: string = tagalong#vim9#text#reader#TextBetween(start, tagalong#vim9#elements#layout#LineEnd(last))
  final line: string = trim(whole, " \t\n\r\f\x0b", 0)
  if line == ''
    throw 'the line is blank'
  endif
  final from: number = start + stridx(whole, line)
  final commented: bool = strlen(line) >= 4 && stridx(line, '/*') == 0 && strpart(line, strlen(line) - 2) ==# '*/'
  final inside: string = commented ? trim(strpart(line, 2, strlen(line) - 2 - 2), " \t\n\r\f\x0b", 0) : line
  if inside =~# '\%#=1\C\v/\*|\*/'
    throw 'the line holds a part of another comment'
  endif
  final text: string = commented ? inside : '/* ' .. line .. ' */'
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([{from: from, to: from + strlen(line), text: text}]),
    cursor: 0,
  }
enddef
