" Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Opens the buffer's text for one command, and scans no more of it than each question needs.

" The timeout is sized for one partner's search while typing. A command may read from the top.
let s:TIMEOUTS_PER_COMMAND = 4

" Each start is so many times as far away as the last, so that all cost little more than one.
let s:GROWTH = 4

" No scan starts below `row`, so that a later one pairs the tags as the first did.
let s:reading = {
      \   'deadline': tagalong#legacy#text#deadline#DeadlineIn(0),
      \   'row': g:tagalong#legacy#text#reader#END,
      \ }

function! tagalong#legacy#elements#scanning#BeginReading(timeout) abort
  let s:reading.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:timeout * s:TIMEOUTS_PER_COMMAND)
  let s:reading.row = g:tagalong#legacy#text#reader#END
  call tagalong#legacy#text#reader#OpenReader()
endfunction

" After work that is no search, and whose time must not count against the next one.
function! tagalong#legacy#elements#scanning#RestartTimeout() abort
  let s:reading.deadline = tagalong#legacy#text#deadline#DeadlineIn(s:reading.deadline.allowed)
endfunction

function! tagalong#legacy#elements#scanning#StartFor(language, from, to) abort
  return tagalong#legacy#elements#starts#StartAbove(a:language, min([s:reading.row, tagalong#legacy#text#reader#PlaceOf(a:from).row]), tagalong#legacy#text#reader#PlaceOf(a:to).row)
endfunction

" Reads the tags that hold the targets, which ascend.
function! tagalong#legacy#elements#scanning#ScanAt(language, targets, ...) abort
  let start = get(a:, 1, v:null)
  let last = a:targets[len(a:targets) - 1]
  let scan = tagalong#legacy#scanner#scan#NewScan(a:targets, s:reading.deadline)
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language, start isnot v:null ? start : tagalong#legacy#elements#scanning#StartFor(a:language, a:targets[0], last))
  call tagalong#legacy#scanner#scanner#ScanTo(scan, last + 1)
  return scan
endfunction

function! s:NestsOf(given) abort
  let frames = a:given.frames
  let kept = []
  for frame in frames
    if frame.kind ==# 'markup'
      call add(kept, frame)
    endif
  endfor
  let mapped = []
  for item in kept
    let language = item.language
    let nest = item.nest
    let controls = item.controls
    call extend(mapped, !empty(get(language, 'controlPrefix', v:null)) ? [nest, controls] : [nest])
  endfor
  return mapped
endfunction

" From the innermost outwards.
function! s:HoldersOf(scan, given) abort
  let from = a:given.from
  let to = a:given.to
  let holders = []
  for item in s:NestsOf(a:scan)
    let open = item.open
    let strays = item.strays
    for opener in open
      if opener.start <= from
        call add(holders, {
              \   'opener': opener,
              \   'hasStray': (strays > opener.strays) ? v:true : v:false,
              \ })
      endif
    endfor
  endfor
  for closer in a:scan.tags
    if closer.end <= to || (get(closer, 'partner', v:null) isnot v:null ? closer.partner : g:tagalong#legacy#text#reader#END) > from
      continue
    endif
    let opener = tagalong#legacy#scanner#scan#PartnerOf(a:scan, closer)
    if opener isnot v:null
      call add(holders, {
            \   'opener': opener,
            \   'closer': closer,
            \   'hasStray': (closer.strays > opener.strays) ? v:true : v:false,
            \ })
    endif
  endfor
  return sort(holders, {one2, other2 -> other2.opener.start - one2.opener.start})
endfunction

" Reads on, by half of what has been read past the range. To check the holders after each step would be slow.
function! s:ReadOn(scan, given) abort
  let to = a:given.to
  let position = tagalong#legacy#scanner#scan#TopFrame(a:scan).position
  call tagalong#legacy#scanner#scanner#ScanTo(a:scan, position + 1 + (max([0, position - to]) / 2))
endfunction

" Whether reading on could still change a pair from `start` on: an `{% else %}` may close it a second time.
" With a `start` of -1 any tag counts, even a void `<link>`, which may yet meet a `</link>`.
function! s:IsUnsettled(given, start) abort
  let conditionals = a:given.conditionals
  let voids = a:given.voids
  if a:start < 0
    return len(conditionals) + len(voids) > 0
  endif
  for item in conditionals
    let base = item.base
    let found = get(base, -1, v:null)
    if (found isnot v:null ? found.start : -1) >= a:start
      return 1
    endif
  endfor
  return 0
endfunction

" Reads on until `count` holders have their closers. Returns false if the scan must start higher.
function! s:ReadClosers(scan, range, count, isFinal) abort
  while 1
    let holders = s:HoldersOf(a:scan, a:range)
    let kept = []
    for item in holders
      let opener = item.opener
      if !opener.ambiguous
        call add(kept, item)
      endif
    endfor
    let found = (a:count - 1) < 0 ? v:null : get(kept, a:count - 1, v:null)
    let start = found isnot v:null ? found.opener.start : -1
    let needed = []
    for item2 in holders
      let opener = item2.opener
      if opener.start >= start
        call add(needed, item2)
      endif
    endfor
    let holds2 = !a:isFinal
    if holds2
      let holds = start < 0
      if !holds
        let some = 0
        for item3 in needed
          let hasStray = item3.hasStray
          if hasStray
            let some = 1
            break
          endif
        endfor
        let holds = some
      endif
      let holds2 = holds
    endif
    if holds2
      return 0
    endif
    let isClosed = 1
    for item4 in needed
      let closer = get(item4, 'closer', v:null)
      if closer is v:null
        let isClosed = 0
        break
      endif
    endfor
    let holds3 = isClosed
    if holds3
      let some2 = 0
      for nest in s:NestsOf(a:scan)
        if s:IsUnsettled(nest, start)
          let some2 = 1
          break
        endif
      endfor
      let holds3 = !some2
    endif
    if holds3
      return 1
    endif
    call s:ReadOn(a:scan, a:range)
  endwhile
endfunction

" The innermost element, of those that a scan has read, whose content holds a range.
function! tagalong#legacy#elements#scanning#ReadParent(scan, language, range) abort
  while 1
    let parent = v:null
    for item in s:HoldersOf(a:scan, a:range)
      let opener = item.opener
      let closer = get(item, 'closer', v:null)
      if opener.end <= a:range.from && (closer isnot v:null ? closer.start : g:tagalong#legacy#text#reader#END) >= a:range.to
        let parent = item
        break
      endif
    endfor
    if parent is v:null || get(parent, 'closer', v:null) isnot v:null || parent.hasStray
      return parent
    endif
    " Only a closer shows that an `<li>`, or a tag in a string or a comment, lasts this far.
    let whole = parent.opener
    let realm = whole.realm
    let key = whole.key
    if realm ==# 'markup' && index(a:language.omittedClosers, key) < 0
      return parent
    endif
    call s:ReadOn(a:scan, a:range)
  endwhile
  return v:null
endfunction

" Starts ever higher, until it has so many whole elements around a range, or its parent's opener.
function! tagalong#legacy#elements#scanning#ScanAround(language, range, need) abort
  let last = tagalong#legacy#text#reader#PlaceOf(a:range.to).row
  while 1
    let start = tagalong#legacy#elements#scanning#StartFor(a:language, a:range.from, a:range.to)
    let scan = tagalong#legacy#elements#scanning#ScanAt(a:language, [a:range.from, a:range.to], start)
    let found = get(s:NestsOf(scan), 0, v:null)
    let isFinal = tagalong#legacy#elements#starts#IsOutermost(a:language, start, found isnot v:null ? found.strays : 0)
    let s:reading.row = start.row
    if a:need isnot# 'parent' && s:ReadClosers(scan, a:range, a:need, isFinal)
      return scan
    endif
    let holds2 = a:need is# 'parent'
    if holds2
      let holds = isFinal
      if !holds
        let found2 = tagalong#legacy#elements#scanning#ReadParent(scan, a:language, a:range)
        let flag = found2 isnot v:null ? found2.hasStray : v:null
        let holds = (flag isnot v:null ? (flag ? v:true : v:false) : v:null) is# v:false
      endif
      let holds2 = holds
    endif
    if holds2
      return scan
    endif
    let s:reading.row = last - 1 - (last - start.row) * s:GROWTH
  endwhile
endfunction

let &cpoptions = s:cpoptions
