vim9script
# Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './script_mask.vim' as from_script_mask
import './source.vim' as from_source

# Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

final NEAR_VALUES: number = 10
final JSX_NAME: string = "\\%#=1\\C\\v[\t\n ]\\a[0-:A-Z_a-z\\-]*$"
final VUE_NAME: string = "\\%#=1\\C\\v[\t\n ]%([#:@]|v-)[^\t\n \"'<=>]*$"

# The mask of the value after the `=` at an offset, if that is an attribute's code.
def ValueMask(text: string, equals: number): any
  final name: string = strpart(text, max([0, equals - 100]), equals - max([0, equals - 100]))
  final opener: string = strpart(text, equals + 1, 1)
  if opener == '{'
    return name =~# JSX_NAME ? tagalong#vim9#lists#script_mask#MaskScript(strpart(text, equals + 2)) : null
  endif
  if opener !~# '\%#=1\C\v["'']' || name !~# VUE_NAME
    return null
  endif
  final end: number = max([equals + 2, stridx(text, opener, equals + 2)])
  return tagalong#vim9#lists#script_mask#MaskScript(strpart(text, equals + 2, end - (equals + 2)))
enddef

# Masks all but the innermost value that holds the cursor.
export def WithinValue(source: dict<any>): any
  final pieces: list<string> = split(strpart(source.text, 0, source.cursor), '\%#=1\C\V=', 1)
  var equals: number = source.cursor
  var unclosed: number = 0
  var index: number = len(pieces) - 1
  while index > 0
    final piece: string = pieces[index]
    equals -= strlen(piece) + 1
    unclosed += count(piece, '{') - count(piece, '}')
    # Masking is slow, so a far value is read only if a count of braces says that it is still open.
    final near: bool = len(pieces) - index <= NEAR_VALUES
    final open: bool = stridx(piece, '{') == 0 ? unclosed > 0 : piece =~# '\%#=1\C\v^%("[^"]*|''[^'']*)$'
    final mask: any = near || open ? ValueMask(source.text, equals) : null
    final from: number = equals + 2
    # The value's own braces count as the list's.
    if !empty(mask) && source.cursor <= from + strlen(mask)
      final cursor: number = min([max([source.cursor, from]), from + strlen(mask) - 1])
      return extendnew(source, {
        mask: repeat(from_source.STRING, from - 1) .. '=' .. mask,
        cursor: cursor,
      })
    endif
    index -= 1
  endwhile
  return null
enddef

# Neither an index, nor a block, nor a call's arguments.
def IsList(source: dict<any>, group: dict<any>): bool
  final before: string = strpart(source.mask, 0, group.open)
  final isBody: bool = group.bracket == '{' && before =~# "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$"
  return group.bracket != '(' && tagalong#vim9#lists#script_mask#ExpectsValue(before) && !isBody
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
