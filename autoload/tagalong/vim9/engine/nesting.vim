vim9script
# Generated from ts-src/engine/nesting.ts by `npm run build`. Do not edit.

# Every finished tag of this scan, by its start.
var tagsByStart: dict<dict<any>> = {}
var tags: list<dict<any>> = []
var nestCount: number = 0

export final NO_TAG: dict<any> = {
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  doubtful: false,
  pending: false,
}

export def ForgetTags()
  tagsByStart = {}
  tags = []
enddef

export def TagAt(start: number): dict<any>
  return get(tagsByStart, start, NO_TAG)
enddef

export def UnpairedTags(): list<dict<any>>
  final unpaired: list<dict<any>> = []
  for tag: dict<any> in tags
    if tag.partner < 0 && tag.kind != 'empty'
      add(unpaired, tag)
    endif
  endfor
  return unpaired
enddef

export def NameStart(tag: dict<any>): number
  return tag.start + (tag.kind == 'close' ? 2 : 1)
enddef

export def NewNest(): dict<any>
  nestCount += 1
  return {
    id: nestCount,
    partial: false,
    open: [],
    openCounts: {},
    conditionals: [],
  }
enddef

def Push(nest: dict<any>, tag: dict<any>)
  tag.pending = true
  add(nest.open, tag)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) + 1
enddef

def Pop(nest: dict<any>): dict<any>
  final tag: dict<any> = nest.open[len(nest.open) - 1]
  tag.pending = false
  remove(nest.open, -1)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) - 1
  return tag
enddef

# In a partial scan, what ends something unseen may end everything that was seen.
def MeetUnseen(nest: dict<any>)
  while nest.partial && len(nest.open) > 0
    Pop(nest)
  endwhile
enddef

# A closer takes the nearest opener of its name. What lies between was left unclosed.
def Close(nest: dict<any>, closer: dict<any>)
  if get(nest.openCounts, closer.key, 0) == 0
    MeetUnseen(nest)
    return
  endif
  var opener: dict<any> = Pop(nest)
  while opener.key != closer.key
    opener = Pop(nest)
  endwhile
  if opener.partner >= 0
    opener.doubtful = true
    final firstCloser: dict<any> = TagAt(opener.partner)
    firstCloser.doubtful = true
  endif
  opener.partner = closer.start
  closer.partner = opener.start
  closer.doubtful = opener.doubtful
enddef

export def AddTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  add(tags, tag)
  tagsByStart[tag.start] = tag
  if tag.kind == 'open'
    Push(nest, tag)
  elseif tag.kind == 'close'
    Close(nest, tag)
  endif
enddef

export def BeginConditional(nest: dict<any>)
  add(nest.conditionals, {base: copy(nest.open), opened: [], kept: len(nest.open), forked: false})
enddef

# Sets aside what the branch left open, and returns how much of the base it left.
def FinishBranch(nest: dict<any>, conditional: dict<any>): number
  var kept: number = min([len(nest.open), len(conditional.base)])
  while kept > 0 && nest.open[kept - 1].start != conditional.base[kept - 1].start
    kept -= 1
  endwhile
  final earlier: list<dict<any>> = copy(conditional.opened)
  final merged: dict<bool> = {}
  for tag: dict<any> in nest.open[kept :]
    for rival: dict<any> in earlier
      if rival.key != tag.key || has_key(merged, rival.start)
        continue
      endif
      # Two branches open the one element: it stays open once, and neither tag is its opener.
      merged[rival.start] = true
      merged[tag.start] = true
      rival.doubtful = true
      tag.doubtful = true
      break
    endfor
    if !has_key(merged, tag.start)
      add(conditional.opened, tag)
    endif
  endfor
  while len(nest.open) > kept
    Pop(nest)
  endwhile
  conditional.kept = min([conditional.kept, kept])
  return kept
enddef

export def ForkConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    MeetUnseen(nest)
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  conditional.forked = true
  const kept: number = FinishBranch(nest, conditional)
  for tag: dict<any> in conditional.base[kept :]
    Push(nest, tag)
  endfor
enddef

export def EndConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    MeetUnseen(nest)
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  remove(nest.conditionals, -1)
  if !conditional.forked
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
