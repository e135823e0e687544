" Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Remembers states of the scanner, so that a command's later scans start near what they ask about.

let s:LEAST_DISTANCE = 500

let s:noted = {'checkpoints': [], 'nextPosition': 0}

function! tagalong#legacy#elements#checkpoints#ForgetCheckpoints() abort
  let s:noted.checkpoints = []
  let s:noted.nextPosition = s:LEAST_DISTANCE
endfunction

" Whether a frame's state is no more than its fields and its open tags.
function! tagalong#legacy#elements#checkpoints#IsPlain(frame) abort
  if a:frame.kind ==# 'tag' || get(a:frame, 'resume', v:null) isnot v:null
    return 0
  endif
  if a:frame.kind ==# 'code'
    return !a:frame.steers
  endif
  if a:frame.kind !=# 'markup'
    return 1
  endif
  return len(a:frame.nest.conditionals) == 0 && empty(get(a:frame.language, 'controlPrefix', v:null))
endfunction

" `top` is the scan's top frame. Nothing past `limit` will be asked for.
function! tagalong#legacy#elements#checkpoints#NoteCheckpoint(scan, top, limit) abort
  if a:top.position < s:noted.nextPosition || a:top.position >= a:limit || a:top.kind ==# 'tag'
    return
  endif
  let s:noted.nextPosition = a:top.position + s:LEAST_DISTANCE
  let every = 1
  for item in a:scan.frames
    if !tagalong#legacy#elements#checkpoints#IsPlain(item)
      let every = 0
      break
    endif
  endfor
  if !every
    return
  endif
  let stack = []
  for frame in a:scan.frames
    call add(stack, {
          \   'frame': copy(frame),
          \   'open': frame.kind ==# 'markup' ? copy(frame.nest.open) : [],
          \ })
  endfor
  call add(s:noted.checkpoints, {'position': a:top.position, 'stack': stack, 'nests': a:scan.nests})
endfunction

" The tags are copied, since the scan that read them has gone on to pair them.
function! s:Reopened(scan, frame, open) abort
  let nest = tagalong#legacy#scanner#nesting#NewNest(a:frame.nest.id)
  for tag in a:open
    let copy = extend(copy(tag), {'partner': v:null, 'reach': g:tagalong#legacy#text#reader#END})
    call tagalong#legacy#scanner#nesting#AddTag(nest, copy)
    call add(a:scan.tags, copy)
    let a:scan.tagsByStart[copy.start] = copy
  endfor
  return extend(copy(a:frame), {'nest': nest, 'controls': nest})
endfunction

" Gives a new scan the last state before an offset. Returns whether there is one.
function! tagalong#legacy#elements#checkpoints#ResumeBefore(scan, offset) abort
  let items = s:noted.checkpoints
  let checkpoint = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let item = items[index]
    let position = item.position
    if position < a:offset
      let checkpoint = item
      break
    endif
  endwhile
  if checkpoint is v:null
    return 0
  endif
  let a:scan.nests = checkpoint.nests
  for item2 in checkpoint.stack
    let frame = item2.frame
    let open = item2.open
    call add(a:scan.frames, frame.kind ==# 'markup' ? s:Reopened(a:scan, frame, open) : copy(frame))
  endfor
  return 1
endfunction

let &cpoptions = s:cpoptions
