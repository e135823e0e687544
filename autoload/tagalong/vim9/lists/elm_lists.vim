vim9script
# Generated from ts-src/lists/engine/elm-lists.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './source.vim' as from_source

# Splits and joins Elm's lists, tuples and records, with leading commas.

# What may stand before an item on its line.
export final ITEM_LEAD: string = "^[ \t]*%([[{(,|] +)*"

# Its commas, and the `|` of a record's update.
def SeparatorsOf(source: dict<any>, group: dict<any>): list<number>
  if group.bracket != '{'
    return group.commas
  endif
  final bar: number = matchend(tagalong#vim9#lists#brackets#Flattened(strpart(source.mask, group.open + 1, group.close - (group.open + 1))), '\%#=1\C\v^[^,:=|]*\|')
  return bar < 0 ? group.commas : [group.open + bar] + group.commas
enddef

def SplitGroup(source: dict<any>, group: dict<any>, separators: list<number>): dict<any>
  final start: number = tagalong#vim9#lists#source#LineStart(source.text, group.open)
  final before: string = strpart(source.mask, start, group.open - start)
  final inPlace: bool = tagalong#vim9#lists#source#LeadLength(before, ITEM_LEAD) == strlen(before)
  final column: number = tagalong#vim9#lists#source#LeadLength(before, ITEM_LEAD .. '%(let +)?')
  final lineBreak: string = "\n" .. (inPlace ? repeat(' ', strlen(before)) : tagalong#vim9#lists#source#NextStop(source, column))
  var text: string = inPlace ? '' : lineBreak
  var sign: number = group.open
  for next: number in separators + [group.close]
    text = text .. strpart(source.text, sign, 1) .. ' ' .. tagalong#vim9#lists#source#Trimmed(source, sign + 1, next) .. lineBreak
    sign = next
  endfor
  text ..= strpart(source.text, group.close, 1)
  final from: number = inPlace ? group.open : tagalong#vim9#lists#source#TrimmedEnd(source, start, group.open)
  # The children of an element go under its attributes.
  final end: number = tagalong#vim9#lists#source#LineEnd(source.text, group.close)
  final following: number = tagalong#vim9#lists#source#TrimmedStart(source, group.close + 1, end)
  if strpart(source.mask, following, 1) == '['
    return {from: from, to: following, text: text .. lineBreak}
  endif
  return {from: from, to: group.close + 1, text: text}
enddef

# The outermost one that is on one line and has two items or more. One rewrite or none.
export def SplitElmList(source: dict<any>): list<dict<any>>
  final groups: list<dict<any>> = tagalong#vim9#lists#brackets#GroupsAround(source)
  var index: number = len(groups) - 1
  while index >= 0
    final group: dict<any> = groups[index]
    if tagalong#vim9#lists#brackets#SpansLines(source, group)
      index -= 1
      continue
    endif
    final separators: list<number> = SeparatorsOf(source, group)
    if len(separators) > 0
      return [SplitGroup(source, group, separators)]
    endif
    index -= 1
  endwhile
  return []
enddef

# The innermost one that spans lines. One rewrite or none.
export def JoinElmList(source: dict<any>): list<dict<any>>
  for group: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if !tagalong#vim9#lists#brackets#SpansLines(source, group) || group.bracket == '(' && len(group.commas) == 0
      continue
    endif
    if strpart(source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v[^.0-9A-Z_a-z]%(let|of)[\t\n ].*\n|[^.0-9A-Z_a-z]%(let|of)\n"
      throw 'the list holds a let or a case, whose line breaks matter'
    endif
    return [tagalong#vim9#lists#brackets#JoinGroup(source, group, false)]
  endfor
  return []
enddef
