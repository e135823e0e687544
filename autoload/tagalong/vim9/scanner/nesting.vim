vim9script
# Generated from ts-src/engine/scanner/nesting.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader

# Pairs tags as they are read, across the branches of template conditionals.

final BEFORE_TEXT: number = -1

export def NameStart(tag: dict<any>): number
  return tag.start + (tag.kind == 'close' ? 2 : 1)
enddef

export def NameOfTag(tag: dict<any>): string
  return tagalong#vim9#text#reader#TextBetween(NameStart(tag), tag.nameEnd)
enddef

export def NewNest(id: number): dict<any>
  return {
    id: id,
    open: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    openCounts: tagalong#vim9#runtime#primitives#AsDictNumber({}),
    closers: tagalong#vim9#runtime#primitives#AsDictDictAny({}),
    voids: tagalong#vim9#runtime#primitives#AsDictDictAny({}),
    conditionals: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    branch: 0,
    branches: 0,
    strays: 0,
  }
enddef

def Push(nest: dict<any>, tag: dict<any>)
  add(nest.open, tag)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) + 1
enddef

def Pop(nest: dict<any>): dict<any>
  final tag: dict<any> = empty(nest.open) ? null : remove(nest.open, -1)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) - 1
  return tag
enddef

def InnermostStart(nest: dict<any>): number
  final found: any = get(nest.open, -1, null)
  return found != null ? found.start : BEFORE_TEXT
enddef

# A closer takes the nearest opener of its name. What lies between was left unclosed.
def Close(nest: dict<any>, closer: dict<any>)
  if get(nest.openCounts, closer.key, 0) == 0
    closer.reach = InnermostStart(nest)
    # A void name may have a closer all the same, as a feed's `<link>` has.
    final last: any = get(nest.voids, closer.key, null)
    if (last != null ? last.kind : null) != 'empty' || last.reach != closer.reach
      nest.strays += 1
      return
    endif
    last.kind = 'open'
    Push(nest, last)
  endif
  var opener: dict<any> = Pop(nest)
  while opener.key != closer.key
    opener.reach = closer.start
    opener = Pop(nest)
  endwhile
  if type(get(opener, 'partner', null)) != v:t_none
    opener.ambiguous = true
    final firstCloser: dict<any> = get(nest.closers, opener.start, closer)
    firstCloser.ambiguous = true
  endif
  if len(nest.conditionals) > 0
    nest.closers[opener.start] = closer
  endif
  opener.partner = closer.start
  closer.partner = opener.start
  closer.ambiguous = opener.ambiguous
enddef

export def AddTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  if tag.kind == 'open'
    Push(nest, tag)
  elseif tag.kind == 'close'
    Close(nest, tag)
  endif
enddef

export def AddVoidTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  tag.kind = 'empty'
  tag.reach = InnermostStart(nest)
  nest.voids[tag.key] = tag
enddef

# Whether no element has been opened since the innermost block began.
export def IsDirectlyInBlock(nest: dict<any>): bool
  final block: any = get(nest.conditionals, -1, null)
  return block != null && len(nest.open) <= len(block.base)
enddef

def NewBranch(nest: dict<any>): number
  nest.branches += 1
  return nest.branches
enddef

export def BeginConditional(nest: dict<any>)
  add(nest.conditionals, {
    base: tagalong#vim9#runtime#primitives#AsListDictAny(copy(nest.open)),
    opened: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    kept: len(nest.open),
    forked: false,
    outer: nest.branch,
  })
  nest.branch = NewBranch(nest)
enddef

# Sets aside what the branch left open, and returns how much of the base it left.
def FinishBranch(nest: dict<any>, conditional: dict<any>): number
  var kept: number = min([len(nest.open), len(conditional.base)])
  while kept > 0 && nest.open[kept - 1].start != conditional.base[kept - 1].start
    kept -= 1
  endwhile
  final unmatched: list<string> = []
  for earlier: dict<any> in conditional.opened
    add(unmatched, earlier.key)
  endfor
  for tag: dict<any> in nest.open[kept :]
    final index: number = index(unmatched, tag.key)
    if index < 0
      add(conditional.opened, tag)
    else
      # `{% if a %}<p>{% else %}<p id>{% endif %}</p>`: one `<p>` stays open, and both are ambiguous.
      unmatched[index] = '/'
      conditional.opened[index].ambiguous = true
      tag.ambiguous = true
    endif
  endfor
  while len(nest.open) > kept
    Pop(nest)
  endwhile
  conditional.kept = min([conditional.kept, kept])
  return kept
enddef

# @rare
export def ForkConditional(nest: dict<any>)
  final conditional: any = get(nest.conditionals, -1, null)
  nest.branch = NewBranch(nest)
  if conditional == null
    nest.strays += 1
    return
  endif
  conditional.forked = true
  final kept: number = FinishBranch(nest, conditional)
  for tag: dict<any> in conditional.base[kept :]
    Push(nest, tag)
  endfor
enddef

# In `<tr>{% if a %}</tr><tr>{% endif %}</tr>`, either closer may end the first `<tr>`. So where a branch
# closes an element and opens its twin, the tags are ambiguous.
def MarkReopened(nest: dict<any>, base: list<dict<any>>)
  var index: number = min([len(base), len(nest.open)]) - 1
  while index >= 0
    final closed: dict<any> = base[index]
    final opened: dict<any> = nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key != opened.key || type(get(closed, 'partner', null)) == v:t_none
      index -= 1
      continue
    endif
    for tag: dict<any> in [closed, opened, get(nest.closers, closed.start, closed)]
      tag.ambiguous = true
    endfor
    index -= 1
  endwhile
enddef

# @rare
export def EndConditional(nest: dict<any>)
  final conditional: any = empty(nest.conditionals) ? null : remove(nest.conditionals, -1)
  nest.branch = conditional != null ? conditional.outer : NewBranch(nest)
  if conditional == null
    nest.strays += 1
    return
  endif
  if !conditional.forked
    MarkReopened(nest, conditional.base)
    return
  endif
  FinishBranch(nest, conditional)
  while len(nest.open) > conditional.kept
    Pop(nest)
  endwhile
  for tag: dict<any> in conditional.opened
    Push(nest, tag)
  endfor
enddef
