vim9script
# Generated from ts-src/emmet/engine/css/context.ts by `npm run build`. Do not edit.

import '../../elements/layout.vim' as from_layout
import '../../runtime/library.vim' as from_library
import '../../text/reader.vim' as from_reader
import '../text.vim' as from_text

# What stands around an abbreviation in a stylesheet: a comment, a selector or a property's name.

final LONGEST_COMMENT: number = 2000

# The `/*` of a path and the `//` of an address follow no space.
def IsInComment(offset: number): bool
  final before: string = tagalong#vim9#text#reader#TextBetween(max([0, offset - LONGEST_COMMENT]), offset)
  final opener: number = strridx(before, '/*')
  final apart: bool = opener == 0 || opener > 0 && strpart(before, opener - 1, 1) =~# "\\%#=1\\C\\v[\t\n ;>{}]"
  if apart && stridx(strpart(before, opener), '*/') < 0
    return true
  endif
  final value: string = tagalong#vim9#text#reader#TextBetween(tagalong#vim9#elements#layout#LineStart(offset), offset)
  return value =~# "\\%#=1\\C\\v%(^|[\t ;])//"
enddef

export def CheckDeclarationFits(from: number, to: number)
  if IsInComment(from)
    throw 'the cursor is in a comment'
  endif
  # The brace of `#{`, `@{` and `${` opens no rule.
  final value: string = tagalong#vim9#text#reader#TextBetween(to, tagalong#vim9#elements#layout#LineEnd(to))
  if value =~# '\%#=1\C\v^%([^;<`{}]*[^#$;<@`{}])?\{'
    throw 'the cursor is in a selector'
  endif
enddef

# The property whose value is being written at an offset.
export def PropertyBefore(offset: number): any
  final line: string = tagalong#vim9#text#reader#TextBetween(tagalong#vim9#elements#layout#LineStart(offset), offset)
  final earlier: string = tagalong#vim9#emmet#text#Leading(line, '\%#=1\C\v^%(.*[;>`{}]|.*\= *["''])?\s*')
  final found: any = tagalong#vim9#runtime#library#MatchFrom(strpart(line, strlen(earlier)), '\%#=1\C\v^([a-z\-]+) *:', 0, [[1, 0]])
  return type(found) != v:t_none ? get(found, 1, null) : null
enddef
