" Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.

" Opens the buffer's text for one command, whose scans share its timeout.

" The timeout is sized for one partner's search while typing. A command reads from the top.
let s:TIMEOUTS_PER_COMMAND = 4
let s:STEPS_BETWEEN_CHECKS = 15

let s:reading = {'deadline': tagalong#legacy#text#deadline#DeadlineIn(0)}

function! tagalong#legacy#elements#scanning#BeginReading(timeout) abort
  let s:reading.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:timeout * s:TIMEOUTS_PER_COMMAND)
  call tagalong#legacy#elements#checkpoints#ForgetCheckpoints()
  call tagalong#legacy#text#reader#OpenReader()
endfunction

" After work that is no search, and whose time must not count against the next one.
function! tagalong#legacy#elements#scanning#RestartTimeout() abort
  let s:reading.deadline = tagalong#legacy#text#deadline#DeadlineIn(s:reading.deadline.allowed)
endfunction

function! tagalong#legacy#elements#scanning#ScanAt(language, targets) abort
  return tagalong#legacy#scanner#scanner#ScanText(a:language, a:targets, s:reading.deadline)
endfunction

" Whether no later branch of a conditional can pair anew what has been paired.
function! s:IsSettled(scan) abort
  for item in a:scan.frames
    if !tagalong#legacy#elements#checkpoints#IsPlain(item)
      return 0
    endif
  endfor
  return 1
endfunction

" Whether what is outside an element has no say in the white space inside it.
function! s:IsBoundary(closer, language) abort
  return a:closer.jsx || a:language.name ==# 'xml' || tagalong#legacy#elements#spacing#IsBlock(a:closer.key)
endfunction

" Reads until more than `count` elements around a range have been closed, or to the end.
function! tagalong#legacy#elements#scanning#ScanAround(language, from, to, count) abort
  let scan = tagalong#legacy#scanner#scan#NewScan([a:from], s:reading.deadline)
  let frames = scan.frames
  let tags = scan.tags
  let deadline = scan.deadline
  let seen = 0
  let closed = 0
  let enough = 0
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language)
  while len(frames) > 0 && !(enough && s:IsSettled(scan))
    call tagalong#legacy#text#deadline#CheckDeadline(deadline)
    let top = frames[len(frames) - 1]
    call tagalong#legacy#elements#checkpoints#NoteCheckpoint(scan, top, a:from)
    if top.position < a:from
      let seen = len(tags)
    endif
    let steps = 0
    while steps < s:STEPS_BETWEEN_CHECKS && len(frames) > 0
      call tagalong#legacy#scanner#scanner#Step(scan, frames[len(frames) - 1])
      let steps += 1
    endwhile
    if len(frames) > 0 && frames[len(frames) - 1].position <= a:to
      continue
    endif
    for tag in tags[seen :]
      if get(tag, 'partner', v:null) is v:null || tag.partner > a:from || tag.end <= a:to
        continue
      endif
      if tag.kind !=# 'close' || tag.ambiguous
        continue
      endif
      let closed += 1
      if closed > a:count && s:IsBoundary(tag, a:language)
        let enough = 1
      endif
    endfor
    let seen = len(tags)
  endwhile
  return scan
endfunction
