vim9script
# Generated from ts-src/lists/engine/brackets.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import './source.vim' as from_source

# Finds the brackets around the cursor, and puts what they hold on one line.

final SIGNS: string = printf('\%%#=1\C[%s]', escape('([{}]),', '\]^-'))
final OPENERS: string = '([{'
final CLOSERS: string = ')]}'

# The groups that hold the cursor, from the innermost. A bracket that matches none ends the search.
export def GroupsAround(source: dict<any>): list<dict<any>>
  final around: list<dict<any>> = []
  final unclosed: list<dict<any>> = []
  var offset: number = 0
  for line: string in split(source.mask, "\\%#=1\\C\\V\n", 1)
    var hit: number = match(line, SIGNS, 0)
    while hit >= 0
      final sign: string = strpart(line, hit, 1)
      final at: number = offset + hit
      if stridx(OPENERS, sign) >= 0
        add(unclosed, {
          bracket: sign,
          open: at,
          commas: tagalong#vim9#runtime#primitives#AsListNumber([]),
        })
      elseif sign == ','
        final found: any = get(unclosed, -1, null)
        if found != null
          add(found.commas, at)
        endif
      else
        final group: any = empty(unclosed) ? null : remove(unclosed, -1)
        if group == null
          hit = match(line, SIGNS, hit + 1)
          continue
        endif
        if stridx(CLOSERS, sign) != stridx(OPENERS, group.bracket)
          return around
        endif
        if group.open <= source.cursor && source.cursor <= at
          add(around, extendnew(group, {close: at}))
        endif
      endif
      hit = match(line, SIGNS, hit + 1)
    endwhile
    offset += strlen(line) + 1
  endfor
  return around
enddef

export def SpansLines(source: dict<any>, group: dict<any>): bool
  return stridx(strpart(source.text, group.open, group.close - group.open), "\n") >= 0
enddef

# Blots out brackets and all that they hold: `f (a, b) c` gives `f ______ c`. If one stays open, a `(` is
# added.
export def Flattened(mask: string): string
  var flat: string = ''
  var depth: number = 0
  for character: string in tagalong#vim9#runtime#library#Characters(mask)
    if stridx(OPENERS, character) >= 0
      depth += 1
    endif
    flat ..= depth > 0 ? '_' : character
    if depth > 0 && stridx(CLOSERS, character) >= 0
      depth -= 1
    endif
  endfor
  return depth > 0 ? flat .. '(' : flat
enddef

# What stands between two characters where a line ended.
def GapBetween(last: string, next: string, source: dict<any>): string
  final opener: number = stridx(OPENERS, last)
  final closer: number = stridx(CLOSERS, strpart(next, 0, 1))
  if opener >= 0 && closer >= 0 || stridx(next, ',') == 0
    return ''
  endif
  if opener < 0 && closer < 0
    return ' '
  endif
  return stridx(source.padding, strpart(OPENERS, max([opener, closer]), 1)) >= 0 ? ' ' : ''
enddef

# `chains` says that a line which begins with a dot continues the one before.
export def JoinGroup(source: dict<any>, group: dict<any>, chains: bool): dict<any>
  final mask: string = strpart(source.mask, group.open, group.close + 1 - group.open)
  final text: string = strpart(source.text, group.open, group.close + 1 - group.open)
  if stridx(mask, from_source.LINE_COMMENT) >= 0
    throw 'a comment would swallow the rest of the joined line'
  endif
  if len(split(mask, "\\%#=1\\C\\V\n", 1)) != len(split(text, "\\%#=1\\C\\V\n", 1))
    throw 'the list holds a string, a comment or an element whose line breaks matter'
  endif
  var joined: string = ''
  var last: any = null
  var start: number = 0
  for line: string in split(mask, "\\%#=1\\C\\V\n", 1)
    final piece: dict<any> = extendnew(source, {mask: line})
    final from: number = tagalong#vim9#lists#source#TrimmedStart(piece, 0, strlen(line))
    final to: number = tagalong#vim9#lists#source#TrimmedEnd(piece, from, strlen(line))
    final next: string = strpart(line, from, to - from)
    if next != ''
      # A trailing comma goes, unless it marks a hole in an array, as in `[a, ,]`.
      if last == ',' && stridx(CLOSERS, strpart(next, 0, 1)) >= 0 && joined !~# '\%#=1\C\v[,[] ?,$'
        joined = strpart(joined, 0, strlen(joined) - 1 - 0)
      endif
      final chained: bool = chains && next =~# '\%#=1\C\v^\??\.[^.0-9]'
      if !empty(last) && !chained
        joined ..= GapBetween(last, next, source)
      endif
      final kept: string = strpart(text, start + from, start + to - (start + from))
      # Elm writes `[ a` to match the `, b` below. On one line, `padding` decides whether that space stays.
      final opens: bool = start == 0 || strpart(next, 1, 1) == ' ' && IsLeftOpen(next)
      joined ..= opens && strlen(next) > 1 ? Repadded(kept, source) : kept
      last = strpart(next, strlen(next) - 1)
    endif
    start += strlen(line) + 1
  endfor
  return {
    from: group.open,
    to: group.close + 1,
    text: ClosedEvenly(joined, source),
  }
enddef

# Whether a mask starts with a bracket that it does not close.
export def IsLeftOpen(mask: string): bool
  return mask =~# '\%#=1\C\v^[([{]' && Flattened(mask) =~# '\%#=1\C\v^_*\($'
enddef

def Repadded(line: string, source: dict<any>): string
  final bracket: string = strpart(line, 0, 1)
  final rest: string = substitute(strpart(line, 1), '\%#=1\C\v^ +', '', '')
  return bracket .. GapBetween(bracket, rest, source) .. rest
enddef

# Gives the closing bracket the padding that the opening one got.
def ClosedEvenly(joined: string, source: dict<any>): string
  final body: string = substitute(strpart(joined, 0, strlen(joined) - 1 - 0), '\%#=1\C\v +$', '', '')
  final closer: string = strpart(joined, strlen(joined) - 1)
  return body .. (strlen(body) > 1 ? GapBetween('x', closer, source) : '') .. closer
enddef
