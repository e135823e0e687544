vim9script
# Generated from ts-src/engine/heads.ts by `npm run build`. Do not edit.

import './blocks.vim' as blocks
import './characters.vim' as characters
import './deadline.vim' as deadline

# Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
# it. This needs no scan, so an edit that changes no head costs no search.

# How many bytes two texts share at their starts or ends. Each halving is one native comparison.
def SharedLength(one: string, other: string, atEnd: bool): number
  var length: number = min([strlen(one), strlen(other)])
  var left: string = atEnd ? strpart(one, strlen(one) - length) : strpart(one, 0, length)
  var right: string = atEnd ? strpart(other, strlen(other) - length) : strpart(other, 0, length)
  if left == right
    return length
  endif
  var shared: number = 0
  while length > 1
    const half: number = length / 2
    const near: number = atEnd ? length - half : 0
    const same: bool = strpart(left, near, near + half - near) == strpart(right, near, near + half - near)
    const from: number = !same ? near : atEnd ? 0 : half
    if same
      shared += half
    endif
    length = same ? length - half : half
    left = strpart(left, from, from + length - from)
    right = strpart(right, from, from + length - from)
  endwhile
  return shared
enddef

def Skeleton(text: string): string
  return substitute(text, printf('\%%#=1\C\v%s', '(\<[^' .. characters.NAME_ENDERS .. ']*)|[^<]+'), '\1', 'g')
enddef

def SideOf(text: string, bare: string, origin: number): dict<any>
  deadline.CheckClock()
  final pieces: list<string> = split(text, printf('\%%#=1\C\V%s', escape('<', '\')), 1)
  final offsets: list<number> = []
  var offset: number = origin - 1
  for piece: string in pieces
    add(offsets, offset)
    offset += strlen(piece) + 1
  endfor
  return {
    heads: split(bare, printf('\%%#=1\C\V%s', escape('<', '\')), 1),
    pieces: pieces,
    offsets: offsets,
  }
enddef

def IsSelfClosing(piece: string): bool
  return blocks.Matches(piece, '^[^/]%([^>]|\=\>)*/\>')
enddef

# The indexes in a range, less whole elements, empty ones and what only looks like a head.
def LooseHeads(side: dict<any>, first: number, end: number, language: dict<any>): list<number>
  final loose: list<number> = []
  var index: number = first
  while index < end
    deadline.Tick()
    const head: string = side.heads[index]
    const piece: string = side.pieces[index]
    if blocks.Matches(piece, '^[ =?%]') || IsSelfClosing(piece) || index(language.voidNames, head) >= 0
      index += 1
      continue
    endif
    if len(loose) > 0 && head == '/' .. side.heads[loose[len(loose) - 1]]
      remove(loose, -1)
    else
      add(loose, index)
    endif
    index += 1
  endwhile
  return loose
enddef

def Indexes(first: number, end: number): list<number>
  final all: list<number> = []
  var index: number = first
  while index < end
    add(all, index)
    index += 1
  endwhile
  return all
enddef

# Records that two heads are the same tag. Returns false if they cannot be.
def Align(comparison: dict<any>, before: dict<any>, after: dict<any>, oldIndex: number, newIndex: number): bool
  const oldHead: string = before.heads[oldIndex]
  const newHead: string = after.heads[newIndex]
  const oldOffset: number = before.offsets[oldIndex]
  const newOffset: number = after.offsets[newIndex]
  if oldHead != newHead
    const closing: bool = stridx(oldHead, '/') == 0
    if closing ? !(stridx(newHead, '/') == 0) : stridx(newHead, '/') == 0
      return false
    endif
    if IsSelfClosing(after.pieces[newIndex]) && !IsSelfClosing(before.pieces[oldIndex])
      return false
    endif
    const slash: number = closing ? 1 : 0
    add(comparison.changes, {
      oldOffset: oldOffset,
      newOffset: newOffset,
      closing: closing,
      oldName: strpart(oldHead, slash),
      newName: strpart(newHead, slash),
    })
  endif
  comparison.moved[oldOffset] = newOffset
  return true
enddef

def AlignSides(comparison: dict<any>, before: dict<any>, after: dict<any>, language: dict<any>)
  var first: number = 1
  var oldEnd: number = len(before.heads)
  var newEnd: number = len(after.heads)
  while first < oldEnd && first < newEnd && before.heads[first] == after.heads[first]
    Align(comparison, before, after, first, first)
    first += 1
  endwhile
  while first < oldEnd && first < newEnd && before.heads[oldEnd - 1] == after.heads[newEnd - 1]
    oldEnd -= 1
    newEnd -= 1
    Align(comparison, before, after, oldEnd, newEnd)
  endwhile
  # The longer side may have gained or lost whole elements beside the rename.
  final olds: list<number> = oldEnd > newEnd ? LooseHeads(before, first, oldEnd, language) : Indexes(first, oldEnd)
  final news: list<number> = newEnd > oldEnd ? LooseHeads(after, first, newEnd, language) : Indexes(first, newEnd)
  var aligned: bool = len(olds) == len(news)
  var index: number = 0
  while aligned && index < len(olds)
    deadline.Tick()
    aligned = Align(comparison, before, after, olds[index], news[index])
    index += 1
  endwhile
  comparison.structural = !aligned || oldEnd != newEnd
  if aligned
    return
  endif
  comparison.changes = []
  if first == oldEnd
    AddFreshHeads(comparison, before, after, news)
  endif
enddef

# Among equal heads in a row, any may be the one that was added.
def AddFreshHeads(comparison: dict<any>, before: dict<any>, after: dict<any>, added: list<number>)
  for index: number in added
    const twin: number = index - (len(after.heads) - len(before.heads))
    if twin > 0 && after.heads[twin] == after.heads[index]
      add(comparison.added, after.offsets[twin])
    endif
    add(comparison.added, after.offsets[index])
  endfor
enddef

# Joining lines can run a name and an attribute together.
def IsJoin(hunk: dict<any>, before: string, after: string): bool
  const unspaced: string = "([^ \t\n]+)|[ \t\n]+"
  return hunk.count < len(hunk.before) && substitute(before, printf('\%%#=1\C\v%s', unspaced), '\1', 'g') == substitute(after, printf('\%%#=1\C\v%s', unspaced), '\1', 'g')
enddef

# `mapHeads` asks for `moved` even where no head has changed.
export def CompareHunk(hunk: dict<any>, language: dict<any>, mapHeads: bool): dict<any>
  const before: string = join(hunk.before, "\n")
  const after: string = join(getline(hunk.first + 1, hunk.first + hunk.count), "\n")
  const prefix: number = SharedLength(before, after, false)
  const suffix: number = SharedLength(strpart(before, prefix), strpart(after, prefix), true)
  # What differs is widened to whole heads.
  const start: number = max([0, strridx(strpart(before, 0, prefix), '<')])
  const nextHead: number = stridx(before, '<', strlen(before) - suffix)
  const oldEnd: number = nextHead < 0 ? strlen(before) : nextHead
  const shift: number = strlen(after) - strlen(before)
  final comparison: dict<any> = {
    changes: [],
    structural: false,
    added: [],
    start: start,
    oldEnd: oldEnd,
    shift: shift,
    moved: {},
  }

  const oldText: string = strpart(before, start, oldEnd - start)
  const newText: string = strpart(after, start, oldEnd + shift - start)
  const oldBare: string = Skeleton(oldText)
  const newBare: string = Skeleton(newText)
  if oldBare == newBare && !mapHeads
    return comparison
  endif
  AlignSides(comparison, SideOf(oldText, oldBare, start), SideOf(newText, newBare, start), language)
  if len(comparison.changes) > 0 && (hunk.replaced == 1 || IsJoin(hunk, oldText, newText))
    comparison.changes = []
    comparison.structural = true
  endif
  return comparison
enddef
