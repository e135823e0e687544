" Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Remembers states of the scanner, so that a command's later scans start near what they ask about.

let s:LEAST_DISTANCE = 500

let s:checkpoints = []
let s:nextPosition = 0

function! tagalong#legacy#elements#checkpoints#ForgetCheckpoints() abort
  let s:checkpoints = []
  let s:nextPosition = s:LEAST_DISTANCE
endfunction

" Whether a frame's state is no more than its fields and its open tags.
function! tagalong#legacy#elements#checkpoints#IsPlain(frame) abort
  if a:frame.kind ==# 'tag' || a:frame.resume >= 0
    return 0
  endif
  if a:frame.kind ==# 'code'
    return !a:frame.steers
  endif
  if a:frame.kind !=# 'markup'
    return 1
  endif
  return len(a:frame.nest.conditionals) == 0 && a:frame.language.controlPrefix ==# ''
endfunction

function! s:CopyOf(frame) abort
  return copy(a:frame)
endfunction

" `top` is the scan's top frame. Nothing past `limit` will be asked for.
function! tagalong#legacy#elements#checkpoints#NoteCheckpoint(scan, top, limit) abort
  if a:top.position < s:nextPosition || a:top.position >= a:limit || a:top.kind ==# 'tag'
    return
  endif
  let frames = []
  let open = []
  for frame in a:scan.frames
    if !tagalong#legacy#elements#checkpoints#IsPlain(frame)
      let s:nextPosition = a:top.position + s:LEAST_DISTANCE
      return
    endif
    call add(frames, s:CopyOf(frame))
    call add(open, frame.kind ==# 'markup' ? copy(frame.nest.open) : [])
  endfor
  call add(s:checkpoints, {
        \   'position': a:top.position,
        \   'frames': frames,
        \   'open': open,
        \   'nests': a:scan.nests,
        \ })
  let s:nextPosition = a:top.position + s:LEAST_DISTANCE
endfunction

" The tags are copied, since the scan that read them has gone on to pair them.
function! s:Reopened(scan, frame, open) abort
  let nest = tagalong#legacy#scanner#nesting#NewNest(a:frame.nest.id)
  for tag in a:open
    let copy = extend(copy(tag), {'partner': -1, 'reach': g:tagalong#legacy#text#reader#END})
    call tagalong#legacy#scanner#nesting#AddTag(nest, copy)
    call add(a:scan.tags, copy)
    let a:scan.tagsByStart[copy.start] = copy
  endfor
  return extend(copy(a:frame), {'nest': nest, 'controls': nest})
endfunction

" Gives a new scan the last state before an offset. Returns whether there is one.
function! tagalong#legacy#elements#checkpoints#ResumeBefore(scan, offset) abort
  let last = len(s:checkpoints) - 1
  while last >= 0 && s:checkpoints[last].position >= a:offset
    let last -= 1
  endwhile
  if last < 0
    return 0
  endif
  let checkpoint = s:checkpoints[last]
  let a:scan.nests = checkpoint.nests
  let index = 0
  while index < len(checkpoint.frames)
    let frame = checkpoint.frames[index]
    if frame.kind ==# 'markup'
      call add(a:scan.frames, s:Reopened(a:scan, frame, checkpoint.open[index]))
    else
      call add(a:scan.frames, s:CopyOf(frame))
    endif
    let index += 1
  endwhile
  return 1
endfunction

let &cpoptions = s:cpoptions
