vim9script
# Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './source.vim' as from_source

# Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

final BEFORE_LIST: string = "\\%#=1\\C\\v%([!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$"

# Neither an index, nor a block, nor a call's arguments.
def IsList(source: dict<any>, group: dict<any>): bool
  final before: string = strpart(source.mask, max([0, group.open - 200]), group.open - max([0, group.open - 200]))
  final isBody: bool = group.bracket == '{' && before =~# "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$"
  return group.bracket != '(' && before =~# BEFORE_LIST && !isBody
enddef

def SplitGroup(source: dict<any>, group: dict<any>): dict<any>
  final indent: string = tagalong#vim9#lists#source#IndentAt(source, group.open)
  final level: string = source.spaces ? repeat(' ', source.shiftwidth) : "\t"
  var text: string = group.bracket
  var sign: number = group.open
  for next: number in group.commas + [group.close]
    final item: string = tagalong#vim9#lists#source#Trimmed(source, sign + 1, next)
    if next < group.close
      text = text .. "\n" .. indent .. level .. item .. ','
    elseif item != ''
      text = text .. "\n" .. indent .. level .. item
    endif
    sign = next
  endfor
  return {
    from: group.open,
    to: group.close + 1,
    text: text .. "\n" .. indent .. strpart(source.text, group.close, 1),
  }
enddef

# The outermost one that is on one line.
export def SplitAttributeList(source: dict<any>): any
  final items: list<any> = tagalong#vim9#lists#brackets#GroupsAround(source)
  var group: any = null
  var index: number = len(items)
  while index > 0
    index -= 1
    final each: dict<any> = items[index]
    var open: number = each.open
    var close: number = each.close
    if tagalong#vim9#lists#source#Trimmed(source, open + 1, close) != '' && IsList(source, each) && !tagalong#vim9#lists#brackets#SpansLines(source, each)
      group = each
      break
    endif
  endwhile
  return group != null ? SplitGroup(source, group) : group
enddef

# The innermost one that spans lines.
export def JoinAttributeList(source: dict<any>): any
  var group: any = null
  for each: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if IsList(source, each) && tagalong#vim9#lists#brackets#SpansLines(source, each)
      group = each
      break
    endif
  endfor
  if group == null
    return null
  endif
  # A statement may end with its line.
  if strpart(source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^\n}]*\n"
    throw 'the list holds a block, whose line breaks matter'
  endif
  return tagalong#vim9#lists#brackets#JoinGroup(source, group, true)
enddef
