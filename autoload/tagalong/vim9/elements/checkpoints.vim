vim9script
# Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.

import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader

# Remembers states of the scanner, so that a command's later scans start near what they ask about.

final LEAST_DISTANCE: number = 500

var checkpoints: list<dict<any>> = []
var nextPosition: number = 0

export def ForgetCheckpoints()
  checkpoints = []
  nextPosition = LEAST_DISTANCE
enddef

# Whether a frame's state is no more than its fields and its open tags.
export def IsPlain(frame: dict<any>): bool
  if frame.kind == 'tag' || frame.resume >= 0
    return false
  endif
  if frame.kind == 'code'
    return !frame.steers
  endif
  if frame.kind != 'markup'
    return true
  endif
  return len(frame.nest.conditionals) == 0 && frame.language.controlPrefix == ''
enddef

def CopyOf(frame: dict<any>): dict<any>
  return extend({}, frame)
enddef

# `top` is the scan's top frame. Nothing past `limit` will be asked for.
export def NoteCheckpoint(scan: dict<any>, top: dict<any>, limit: number)
  if top.position < nextPosition || top.position >= limit || top.kind == 'tag'
    return
  endif
  final frames: list<dict<any>> = []
  final open: list<list<dict<any>>> = []
  for frame: dict<any> in scan.frames
    if !IsPlain(frame)
      nextPosition = top.position + LEAST_DISTANCE
      return
    endif
    add(frames, CopyOf(frame))
    add(open, frame.kind == 'markup' ? copy(frame.nest.open) : [])
  endfor
  add(checkpoints, {position: top.position, frames: frames, open: open, nests: scan.nests})
  nextPosition = top.position + LEAST_DISTANCE
enddef

# The tags are copied, since the scan that read them has gone on to pair them.
def Reopened(scan: dict<any>, frame: dict<any>, open: list<dict<any>>): dict<any>
  final nest: dict<any> = tagalong#vim9#scanner#nesting#NewNest(frame.nest.id)
  for tag: dict<any> in open
    final copy: dict<any> = extendnew(tag, {partner: -1, reach: from_reader.END})
    tagalong#vim9#scanner#nesting#AddTag(nest, copy)
    add(scan.tags, copy)
    scan.tagsByStart[copy.start] = copy
  endfor
  return extendnew(frame, {nest: nest, controls: nest})
enddef

# Gives a new scan the last state before an offset. Returns whether there is one.
export def ResumeBefore(scan: dict<any>, offset: number): bool
  var last: number = len(checkpoints) - 1
  while last >= 0 && checkpoints[last].position >= offset
    last -= 1
  endwhile
  if last < 0
    return false
  endif
  final checkpoint: dict<any> = checkpoints[last]
  scan.nests = checkpoint.nests
  var index: number = 0
  while index < len(checkpoint.frames)
    final frame: dict<any> = checkpoint.frames[index]
    if frame.kind == 'markup'
      add(scan.frames, Reopened(scan, frame, checkpoint.open[index]))
    else
      add(scan.frames, CopyOf(frame))
    endif
    index += 1
  endwhile
  return true
enddef
