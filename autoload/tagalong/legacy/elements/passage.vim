" Generated from ts-src/elements/engine/passage.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A part of the text that a command is about to change, with its line breaks and what is around.

let s:LONGEST_COMMENT = 20000

function! tagalong#legacy#elements#passage#SpaceEnd(offset) abort
  return tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, a:offset, g:tagalong#legacy#text#reader#END)
endfunction

" Back over white space and comments, across which XML's text goes on.
function! s:BackOverComments(offset) abort
  let end = tagalong#legacy#scanner#characters#SpaceStart(a:offset, 0)
  while end >= 3 && tagalong#legacy#text#reader#HasAt(end - 3, '-->')
    let floor = max([0, end - s:LONGEST_COMMENT])
    let start = strridx(tagalong#legacy#text#reader#TextBetween(floor, end), '<!--')
    if start < 0
      break
    endif
    let end = tagalong#legacy#scanner#characters#SpaceStart(floor + start, 0)
  endwhile
  return end
endfunction

function! s:ForwardOverComments(offset) abort
  let start = tagalong#legacy#elements#passage#SpaceEnd(a:offset)
  while start < g:tagalong#legacy#text#reader#END && tagalong#legacy#text#reader#HasAt(start, '<!--')
    let start = tagalong#legacy#elements#passage#SpaceEnd(tagalong#legacy#text#reader#Find('-->', start, g:tagalong#legacy#text#reader#END - 3) + 3)
  endwhile
  return start
endfunction

function! s:GapsBetween(from, to) abort
  let gaps = []
  let firstBreak = tagalong#legacy#text#reader#Find("\n", a:from, a:to)
  while firstBreak < a:to
    let end = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, firstBreak, a:to)
    let indent = firstBreak + strridx(tagalong#legacy#text#reader#TextBetween(firstBreak, end), "\n") + 1
    " A NUL reads as a line feed.
    if tagalong#legacy#text#reader#PlaceOf(indent).column != 0
      throw 'the text holds a NUL byte'
    endif
    call add(gaps, {
          \   'from': tagalong#legacy#scanner#characters#SpaceStart(firstBreak, a:from),
          \   'to': end,
          \   'firstBreak': firstBreak,
          \   'indent': indent,
          \ })
    let firstBreak = tagalong#legacy#text#reader#Find("\n", end, a:to)
  endwhile
  return gaps
endfunction

" `others` are further offsets whose neighbours will be asked about.
function! tagalong#legacy#elements#passage#ReadPassage(buffer, from, to, others) abort
  let gaps = s:GapsBetween(a:from, a:to)
  let offsets = []
  let mapped = []
  for gap in gaps
    call add(mapped, gap.firstBreak)
  endfor
  for offset in (a:others + [a:from, a:to]) + mapped
    call extend(offsets, [
          \   offset,
          \   max([0, tagalong#legacy#scanner#characters#SpaceStart(offset, 0) - 1]),
          \   tagalong#legacy#elements#passage#SpaceEnd(offset),
          \ ])
    if a:buffer.name ==# 'xml'
      call add(offsets, max([0, s:BackOverComments(offset) - 1]))
    endif
  endfor
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, offsets)
  let preserved = tagalong#legacy#elements#preserved#PreservedBounds(survey.tags, a:buffer)
  return {
        \   'buffer': a:buffer,
        \   'from': a:from,
        \   'to': a:to,
        \   'gaps': gaps,
        \   'survey': survey,
        \   'home': tagalong#legacy#elements#survey#ContextAt(survey, a:from),
        \   'preserved': preserved,
        \ }
endfunction

function! tagalong#legacy#elements#passage#PassageOf(buffer, given) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  let end = a:given.end
  return tagalong#legacy#elements#passage#ReadPassage(a:buffer, opener.start, end, closer isnot v:null ? [opener.end, closer.start] : [])
endfunction

function! tagalong#legacy#elements#passage#TagStarting(passage, offset) abort
  return get(a:passage.survey.tagsByStart, a:offset, v:null)
endfunction

function! tagalong#legacy#elements#passage#TagEnding(passage, offset) abort
  return get(a:passage.survey.tagsByEnd, a:offset, v:null)
endfunction

" Whether one whole element, and no more, stands between two offsets.
function! tagalong#legacy#elements#passage#IsOneElement(passage, from, to) abort
  let last = tagalong#legacy#elements#passage#TagEnding(a:passage, a:to)
  return last isnot v:null && (last.kind ==# 'empty' ? last.start : get(last, 'partner', v:null)) is# a:from
endfunction

" What ends at an offset.
function! tagalong#legacy#elements#passage#SideBefore(passage, offset) abort
  let tag = tagalong#legacy#elements#passage#TagEnding(a:passage, a:offset)
  if tag isnot v:null
    return tag.kind ==# 'open' ? 'edge' : 'element'
  endif
  let before = tagalong#legacy#text#reader#TextBetween(max([0, a:offset - 3]), a:offset)
  if before ==# '-->'
    return 'comment'
  endif
  return strpart(before, strlen(before) - strlen(a:passage.home.spacing ==# 'vue' ? '}}' : '}')) ==# (a:passage.home.spacing ==# 'vue' ? '}}' : '}') ? 'code' : 'text'
endfunction

" What starts at an offset.
function! tagalong#legacy#elements#passage#SideAfter(passage, offset) abort
  let tag = tagalong#legacy#elements#passage#TagStarting(a:passage, a:offset)
  if tag isnot v:null
    return tag.kind ==# 'close' ? 'edge' : 'element'
  endif
  if tagalong#legacy#text#reader#HasAt(a:offset, '<!--')
    return 'comment'
  endif
  return tagalong#legacy#text#reader#HasAt(a:offset, a:passage.home.spacing ==# 'vue' ? '{{' : '{') ? 'code' : 'text'
endfunction

function! tagalong#legacy#elements#passage#Beside(passage, start, end) abort
  let from = tagalong#legacy#scanner#characters#SpaceStart(a:start, 0)
  let to = tagalong#legacy#elements#passage#SpaceEnd(a:end)
  let lead = tagalong#legacy#text#reader#TextBetween(from, a:start)
  let trail = tagalong#legacy#text#reader#TextBetween(a:end, to)
  return {
        \   'from': from,
        \   'to': to,
        \   'lead': lead,
        \   'trail': trail,
        \   'before': tagalong#legacy#elements#passage#SideBefore(a:passage, from),
        \   'after': tagalong#legacy#elements#passage#SideAfter(a:passage, to),
        \ }
endfunction

" Whether the XML between the tags on either side of an offset is more than white space.
function! tagalong#legacy#elements#passage#IsInXmlText(passage, offset) abort
  let next = s:ForwardOverComments(a:offset)
  let tagFollows = tagalong#legacy#text#reader#CharAt(next) ==# '<' && stridx('!?', tagalong#legacy#text#reader#CharAt(next + 1)) < 0
  return !tagFollows || tagalong#legacy#elements#passage#TagEnding(a:passage, s:BackOverComments(a:offset)) is v:null
endfunction

" Whether the passage stands for a value in code, and so must stay one expression.
function! tagalong#legacy#elements#passage#StandsInCode(passage) abort
  return a:passage.home.ground !=# 'text'
endfunction

" Whether the string, comment or value around the passage, if any, can take a line break.
function! tagalong#legacy#elements#passage#TakesLineBreaks(passage) abort
  for item in a:passage.home.enclosures
    let from = item.from
    let to = item.to
    let inMarkup = item.inMarkup
    if !(inMarkup || tagalong#legacy#text#reader#CharAt(from - 1) ==# '`' || tagalong#legacy#text#reader#Find("\n", from, to) != to)
      return 0
    endif
  endfor
  return 1
endfunction

let &cpoptions = s:cpoptions
