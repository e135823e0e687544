vim9script
# Generated from ts-src/lists/engine/elm-lists.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './source.vim' as from_source

# Splits and joins Elm's lists, tuples and records, with leading commas.

# What may stand before an item on its line.
export final ITEM_LEAD: string = '\%#=1\C\v^\s*%([(,[{|] +)*'
final BINDING_LEAD: string = '\%#=1\C\v^\s*%([(,[{|] +)*%(let +)?'

# Its commas, and the `|` of a record's update.
def SeparatorsOf(source: dict<any>, group: dict<any>): list<number>
  if group.bracket != '{'
    return group.commas
  endif
  final bar: number = matchend(tagalong#vim9#lists#brackets#Flattened(strpart(source.mask, group.open + 1, group.close - (group.open + 1))), '\%#=1\C\v^[^,:=|]*\|')
  return bar < 0 ? group.commas : [group.open + bar] + group.commas
enddef

def SplitGroup(source: dict<any>, group: dict<any>): dict<any>
  final start: number = tagalong#vim9#lists#source#LineStart(source.text, group.open)
  final before: string = strpart(source.mask, start, group.open - start)
  final inPlace: bool = tagalong#vim9#lists#source#LeadLength(before, ITEM_LEAD) == strlen(before)
  final column: number = tagalong#vim9#lists#source#LeadLength(before, BINDING_LEAD)
  final lineBreak: string = "\n" .. (inPlace ? repeat(' ', strlen(before)) : tagalong#vim9#lists#source#NextStop(source, column))
  var text: string = inPlace ? '' : lineBreak
  var sign: number = group.open
  for next: number in SeparatorsOf(source, group) + [group.close]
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

# The outermost one that is on one line and has two items or more.
export def SplitElmList(source: dict<any>): any
  final items: list<any> = tagalong#vim9#lists#brackets#GroupsAround(source)
  var group: any = null
  var index: number = len(items)
  while index > 0
    index -= 1
    final each: dict<any> = items[index]
    if !tagalong#vim9#lists#brackets#SpansLines(source, each) && len(SeparatorsOf(source, each)) > 0
      group = each
      break
    endif
  endwhile
  return group != null ? SplitGroup(source, group) : group
enddef

# The innermost one that spans lines.
export def JoinElmList(source: dict<any>): any
  var group: any = null
  for each: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if tagalong#vim9#lists#brackets#SpansLines(source, each) && (each.bracket != '(' || len(each.commas) > 0)
      group = each
      break
    endif
  endfor
  if group == null
    return null
  endif
  if strpart(source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v[^.0-9A-Z_a-z]%(let|of)%([\t\n ].*)?\n"
    throw 'the list holds a let or a case, whose line breaks matter'
  endif
  return tagalong#vim9#lists#brackets#JoinGroup(source, group, false)
enddef
