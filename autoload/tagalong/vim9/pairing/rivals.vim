vim9script
# Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './search.vim' as from_search

# Looks around a pair for a twin that could be one of its ends instead.

# A word that starts another branch, in some template language.
export final FORK: string = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"
# It holds one of these, which are far quicker to seek.
final FORK_WORDS: list<string> = ['els', 'elif', 'otherwise', 'when']

# A blank line, or the one between the sides of a merge conflict.
final PARTING: string = "\\%#=1\\C\\v\n%(\\s*|\\={7})\r?\n"

# How many more openers than closers of a name a text holds. @rare
def Surplus(text: string, stem: string): number
  final openers: list<string> = split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, ''), 1)
  final count: number = len(openers) - len(split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/'), 1))
  if stridx(text, '/>') < 0
    return count
  endif
  final kept: list<string> = []
  for piece: string in openers[1 :]
    if stridx(piece, '/>') >= 0 && tagalong#vim9#text#tag_text#IsSelfClosing(tagalong#vim9#text#tag_text#WholeTag('<' .. piece))
      add(kept, piece)
    endif
  endfor
  return count - len(kept)
enddef

# Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
export def IsBalanced(text: string, stem: string): bool
  final opener: string = '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '')
  final closer: string = '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/')
  if matchend(text, closer) < matchend(text, opener)
    return false
  endif
  var mayFork: bool = false
  for word: string in FORK_WORDS
    if stridx(text, word) >= 0
      mayFork = true
      break
    endif
  endfor
  final pieces: list<string> = mayFork ? split(text, closer, 1) : [text]
  final betweenClosers: list<string> = slice(pieces, 1, len(pieces) - 1)
  var some2: bool = false
  for piece: string in betweenClosers
    if piece =~# FORK && piece !~# opener
      some2 = true
      break
    endif
  endfor
  if some2
    return false
  endif
  return call('Surplus', [text, stem]) == 0
enddef

# Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
export def HasRival(search: dict<any>, start: dict<any>, stem: string): bool
  final own: number = start.place.row
  final beside: number = max([0, own + (start.closing ? 1 : -1)])
  final line: string = tagalong#vim9#text#old_text#OldText(beside, beside + 1)
  # Mostly the line beside it shows that there is none.
  if stridx(line, stem) < 0 && ("\n" .. line) =~# ('\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(strlen(start.indent)))
    return false
  endif
  final row: number = tagalong#vim9#pairing#layout#NextShallowRow(search, own, !start.closing, strlen(start.indent))
  final next: dict<any> = tagalong#vim9#pairing#layout#TagLine({row: row, column: 0})
  if row == own || next.indent != start.indent || stridx(next.line, stem) < 0
    return false
  endif
  final value: string = tagalong#vim9#text#old_text#OldText(min([own, row]), max([own, row]) + 1)
  if value =~# PARTING
    return false
  endif
  return call('Surplus', [next.line, stem]) * (start.closing ? -1 : 1) > 0
enddef

# Whether the name is balanced in the rows around one that are indented by `width` or more, and in
# the two that bound them: the parent may be a twin that has lost its closer. @rare
export def IsBalancedAt(search: dict<any>, row: number, width: number, stem: string): bool
  final first: number = tagalong#vim9#pairing#layout#NextShallowRow(search, row, true, width - 1)
  final end: number = tagalong#vim9#pairing#layout#NextShallowRow(search, row, false, width - 1) + 1
  final key: string = first .. ':' .. end .. ' ' .. stem
  final found: any = get(search.balanced, key, null)
  final balanced: bool = type(found) != v:t_none ? found : call('tagalong#vim9#pairing#rivals#IsBalanced', [tagalong#vim9#pairing#search#ReadChunk(search, first, end), stem])
  search.balanced[key] = balanced
  return balanced
enddef
