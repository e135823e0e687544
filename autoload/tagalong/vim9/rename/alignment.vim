vim9script
# Generated from ts-src/engine/rename/alignment.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../scanner/lone_tag.vim' as from_lone_tag
import './heads.vim' as from_heads

# Which head of an old text became which of the new.

def KindOf(heads: dict<any>, index: number): string
  final piece: string = heads.pieces[index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  final value: bool = stridx(piece, '/>') >= 0
  var empty: any
  if value
    final found: any = tagalong#vim9#scanner#lone_tag#LoneTag(heads.language, tagalong#vim9#rename#heads#TextFrom(heads, index))
    empty = found != null ? found.selfClosing : null
  else
    empty = value
  endif
  return !empty(empty) ? 'empty' : 'opener'
enddef

# The order of openers, closers and self-closing tags among some heads.
def Order(heads: dict<any>, indexes: list<number>): string
  final mapped: list<string> = []
  for index: number in indexes
    add(mapped, KindOf(heads, index))
  endfor
  return join(mapped, ' ')
enddef

# How many of a line's loose heads (see looseHeads()) are the same tags as before. All are, if openers and
# closers still come in the same order.
def SharedHeads(before: dict<any>, olds: list<number>, after: dict<any>, news: list<number>): number
  final was: string = Order(before, olds)
  if was == Order(after, news)
    return len(olds)
  endif
  if was != Order(after, slice(news, 0, 1)) || [get(olds, 0, null)] != [get(news, 0, null)]
    return 0
  endif
  # One Insert may rename `<div>` and go on to type an indented `<p>` below. The first is still the old tag.
  final tail: string = join(slice(after.pieces, news[0], news[1]), '<')
  return stridx(before.pieces[olds[0]], "\n") < 0 && tail =~# "\\%#=1\\C\\v\n\\s" ? 1 : 0
enddef

# Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
def AlignSeveral(before: dict<any>, after: dict<any>, first: number, oldEnd: number): dict<any>
  final newEnd: number = oldEnd + len(after.marks) - len(before.marks)
  final olds: list<number> = tagalong#vim9#rename#heads#LooseHeads(before, first, oldEnd)
  final news: list<number> = tagalong#vim9#rename#heads#LooseHeads(after, first, newEnd)
  # Where the tags of several lines were replaced, it is anyone's guess which became which.
  final replaced: string = join(slice(before.pieces, first, oldEnd - 1), '<')
  final shared: number = stridx(replaced, "\n") >= 0 ? 0 : SharedHeads(before, olds, after, news)
  if oldEnd != newEnd || shared == 1 && [get(olds, 0, null)] != [get(news, 0, null)]
    return {olds: olds, news: news, shared: shared}
  endif
  final all: list<number> = []
  var index: number = first
  while index < oldEnd
    add(all, index)
    index += 1
  endwhile
  if Order(before, all) != Order(after, all)
    return {olds: olds, news: news, shared: shared}
  endif
  return {olds: all, news: all, shared: len(all)}
enddef

# The unchanged heads at either end are left out, and their offsets go into `moved`.
export def AlignHeads(before: dict<any>, after: dict<any>, moved: dict<number>): dict<any>
  var first: number = 1
  var oldEnd: number = len(before.marks)
  var newEnd: number = len(after.marks)
  while first < oldEnd && first < newEnd && [first < 0 ? null : get(before.marks, first, null)] == [first < 0 ? null : get(after.marks, first, null)]
    moved[before.offsets[first]] = after.offsets[first]
    first += 1
  endwhile
  while first < oldEnd && first < newEnd && [(oldEnd - 1) < 0 ? null : get(before.marks, oldEnd - 1, null)] == [(newEnd - 1) < 0 ? null : get(after.marks, newEnd - 1, null)]
    oldEnd -= 1
    newEnd -= 1
    moved[before.offsets[oldEnd]] = after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {
      olds: tagalong#vim9#runtime#primitives#AsListNumber([first]),
      news: tagalong#vim9#runtime#primitives#AsListNumber([first]),
      shared: 1,
    }
  endif
  return call('AlignSeveral', [before, after, first, oldEnd])
enddef
