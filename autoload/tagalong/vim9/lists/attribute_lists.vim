vim9script
# Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './script_mask.vim' as from_script_mask
import './source.vim' as from_source

# Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

final NEAR_VALUES: number = 10
final JSX_NAME: string = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
final VUE_NAME: string = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"

# The mask of the value after the `=` at an offset, or nothing if that is no attribute's code.
def ValueMask(text: string, equals: number): string
  final name: string = strpart(text, max([0, equals - 100]), equals - max([0, equals - 100]))
  final opener: string = strpart(text, equals + 1, 1)
  if opener == '{'
    return name =~# ('\%#=1\C\v' .. JSX_NAME) ? tagalong#vim9#lists#script_mask#MaskScript(strpart(text, equals + 2)) : ''
  endif
  if opener !~# '\%#=1\C\v["'']' || name !~# ('\%#=1\C\v' .. VUE_NAME)
    return ''
  endif
  final end: number = max([equals + 2, stridx(text, opener, equals + 2)])
  return tagalong#vim9#lists#script_mask#MaskScript(strpart(text, equals + 2, end - (equals + 2)))
enddef

# Masks all but the innermost value that holds the cursor. One source or none.
export def WithinValue(source: dict<any>): list<dict<any>>
  final pieces: list<string> = split(strpart(source.text, 0, source.cursor), '\%#=1\C\V=', 1)
  var equals: number = source.cursor
  var unclosed: number = 0
  var index: number = len(pieces) - 1
  while index > 0
    final piece: string = pieces[index]
    equals -= strlen(piece) + 1
    unclosed += len(split(piece, '\%#=1\C\V{', 1)) - len(split(piece, '\%#=1\C\V}', 1))
    # Masking is slow, so a far value is read only if a count of braces says that it is still open.
    final near: bool = len(pieces) - index <= NEAR_VALUES
    final open: bool = stridx(piece, '{') == 0 ? unclosed > 0 : piece =~# '\%#=1\C\v^%("[^"]*|''[^'']*)$'
    final mask: string = near || open ? ValueMask(source.text, equals) : ''
    final from: number = equals + 2
    # The value's own braces count as the list's.
    if mask != '' && source.cursor <= from + strlen(mask)
      final cursor: number = min([max([source.cursor, from]), from + strlen(mask) - 1])
      return [
        extendnew(source, {
          mask: repeat(from_source.STRING, from - 1) .. '=' .. mask,
          cursor: cursor,
        }),
      ]
    endif
    index -= 1
  endwhile
  return []
enddef

# Neither an index, nor a block, nor a call's arguments.
def IsList(source: dict<any>, group: dict<any>): bool
  final before: string = strpart(source.mask, 0, group.open)
  final isBody: bool = group.bracket == '{' && before =~# "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$"
  return group.bracket != '(' && tagalong#vim9#lists#script_mask#ExpectsValue(before) && !isBody
enddef

def SplitGroup(source: dict<any>, group: dict<any>): dict<any>
  final indent: string = tagalong#vim9#lists#source#IndentAt(source, group.open)
  final level: string = source.spaces == 1 ? repeat(' ', source.shiftwidth) : "\t"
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

# The outermost one that is on one line. One rewrite or none.
export def SplitAttributeList(source: dict<any>): list<dict<any>>
  final groups: list<dict<any>> = tagalong#vim9#lists#brackets#GroupsAround(source)
  var index: number = len(groups) - 1
  while index >= 0
    final group: dict<any> = groups[index]
    final filled: bool = tagalong#vim9#lists#source#Trimmed(source, group.open + 1, group.close) != ''
    if filled && IsList(source, group) && !tagalong#vim9#lists#brackets#SpansLines(source, group)
      return [SplitGroup(source, group)]
    endif
    index -= 1
  endwhile
  return []
enddef

# The innermost one that spans lines. One rewrite or none.
export def JoinAttributeList(source: dict<any>): list<dict<any>>
  for group: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if !IsList(source, group) || !tagalong#vim9#lists#brackets#SpansLines(source, group)
      continue
    endif
    # A statement may end with its line.
    if strpart(source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^}]*\n"
      throw 'the list holds a block, whose line breaks matter'
    endif
    return [tagalong#vim9#lists#brackets#JoinGroup(source, group, true)]
  endfor
  return []
enddef
