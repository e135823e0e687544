vim9script
# Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.

import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './checkpoints.vim' as from_checkpoints
import './spacing.vim' as from_spacing

# Opens the buffer's text for one command, whose scans share its timeout.

# The timeout is sized for one partner's search while typing. A command reads from the top.
final TIMEOUTS_PER_COMMAND: number = 4
final STEPS_BETWEEN_CHECKS: number = 15

final reading: dict<any> = {deadline: tagalong#vim9#text#deadline#DeadlineIn(0)}

export def BeginReading(timeout: number)
  reading.deadline = tagalong#vim9#text#deadline#DeadlineIn(timeout * TIMEOUTS_PER_COMMAND)
  tagalong#vim9#elements#checkpoints#ForgetCheckpoints()
  tagalong#vim9#text#reader#OpenReader()
enddef

# After work that is no search, and whose time must not count against the next one.
export def RestartTimeout()
  reading.deadline = tagalong#vim9#text#deadline#DeadlineIn(reading.deadline.allowed)
enddef

export def ScanAt(language: dict<any>, targets: list<number>): dict<any>
  return tagalong#vim9#scanner#scanner#ScanText(language, targets, reading.deadline)
enddef

# Whether no later branch of a conditional can pair anew what has been paired.
def IsSettled(scan: dict<any>): bool
  for item: dict<any> in scan.frames
    if !tagalong#vim9#elements#checkpoints#IsPlain(item)
      return false
    endif
  endfor
  return true
enddef

# Whether what is outside an element has no say in the white space inside it.
def IsBoundary(closer: dict<any>, language: dict<any>): bool
  return closer.jsx || language.name == 'xml' || tagalong#vim9#elements#spacing#IsBlock(closer.key)
enddef

# Reads until more than `count` elements around a range have been closed, or to the end.
export def ScanAround(language: dict<any>, from: number, to: number, count: number): dict<any>
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan([from], reading.deadline)
  final frames: list<dict<any>> = scan.frames
  final tags: list<dict<any>> = scan.tags
  final deadline: dict<any> = scan.deadline
  var seen: number = 0
  var closed: number = 0
  var enough: bool = false
  tagalong#vim9#scanner#scanner#EnterText(scan, language)
  while len(frames) > 0 && !(enough && IsSettled(scan))
    tagalong#vim9#text#deadline#CheckDeadline(deadline)
    final top: dict<any> = frames[len(frames) - 1]
    tagalong#vim9#elements#checkpoints#NoteCheckpoint(scan, top, from)
    if top.position < from
      seen = len(tags)
    endif
    var steps: number = 0
    while steps < STEPS_BETWEEN_CHECKS && len(frames) > 0
      tagalong#vim9#scanner#scanner#Step(scan, frames[len(frames) - 1])
      steps += 1
    endwhile
    if len(frames) > 0 && frames[len(frames) - 1].position <= to
      continue
    endif
    for tag: dict<any> in tags[seen :]
      if type(get(tag, 'partner', null)) == v:t_none || tag.partner > from || tag.end <= to
        continue
      endif
      if tag.kind != 'close' || tag.ambiguous
        continue
      endif
      closed += 1
      if closed > count && IsBoundary(tag, language)
        enough = true
      endif
    endfor
    seen = len(tags)
  endwhile
  return scan
enddef
