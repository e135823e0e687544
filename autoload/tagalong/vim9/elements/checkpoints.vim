vim9script
# Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader

# Remembers states of the scanner, so that a command's later scans start near what they ask about.

final LEAST_DISTANCE: number = 500

final noted: dict<any> = {
  checkpoints: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  nextPosition: 0,
}

export def ForgetCheckpoints()
  noted.checkpoints = []
  noted.nextPosition = LEAST_DISTANCE
enddef

# Whether a frame's state is no more than its fields and its open tags.
export def IsPlain(frame: dict<any>): bool
  if frame.kind == 'tag' || type(get(frame, 'resume', null)) != v:t_none
    return false
  endif
  if frame.kind == 'code'
    return !frame.steers
  endif
  if frame.kind != 'markup'
    return true
  endif
  return len(frame.nest.conditionals) == 0 && empty(get(frame.language, 'controlPrefix', null))
enddef

# `top` is the scan's top frame. Nothing past `limit` will be asked for.
export def NoteCheckpoint(scan: dict<any>, top: dict<any>, limit: number)
  if top.position < noted.nextPosition || top.position >= limit || top.kind == 'tag'
    return
  endif
  noted.nextPosition = top.position + LEAST_DISTANCE
  var every: bool = true
  for item: dict<any> in scan.frames
    if !IsPlain(item)
      every = false
      break
    endif
  endfor
  if !every
    return
  endif
  final stack: list<dict<any>> = []
  for frame: dict<any> in scan.frames
    add(stack, {
      frame: extend({}, frame),
      open: tagalong#vim9#runtime#primitives#AsListDictAny(frame.kind == 'markup' ? copy(frame.nest.open) : []),
    })
  endfor
  add(noted.checkpoints, {position: top.position, stack: stack, nests: scan.nests})
enddef

# The tags are copied, since the scan that read them has gone on to pair them.
def Reopened(scan: dict<any>, frame: dict<any>, open: list<dict<any>>): dict<any>
  final nest: dict<any> = tagalong#vim9#scanner#nesting#NewNest(frame.nest.id)
  for tag: dict<any> in open
    final copy: dict<any> = extendnew(tag, {partner: null, reach: from_reader.END})
    tagalong#vim9#scanner#nesting#AddTag(nest, copy)
    add(scan.tags, copy)
    scan.tagsByStart[copy.start] = copy
  endfor
  return extendnew(frame, {nest: nest, controls: nest})
enddef

# Gives a new scan the last state before an offset. Returns whether there is one.
export def ResumeBefore(scan: dict<any>, offset: number): bool
  final items: list<any> = noted.checkpoints
  var checkpoint: any = null
  var index: number = len(items)
  while index > 0
    index -= 1
    final item: dict<any> = items[index]
    var position: number = item.position
    if position < offset
      checkpoint = item
      break
    endif
  endwhile
  if checkpoint == null
    return false
  endif
  scan.nests = checkpoint.nests
  for item2: dict<any> in checkpoint.stack
    final frame: dict<any> = item2.frame
    final open: list<dict<any>> = item2.open
    add(scan.frames, frame.kind == 'markup' ? Reopened(scan, frame, open) : extend({}, frame))
  endfor
  return true
enddef
