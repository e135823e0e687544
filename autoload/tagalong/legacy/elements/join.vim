" Generated from ts-src/elements/engine/join.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts attributes or content on one line.

function! s:HoldsBreak(from, to) abort
  return tagalong#legacy#text#reader#Find("\n", a:from, a:to) < a:to
endfunction

" A line break inside an attribute does not count.
function! s:BreaksAmongAttributes(given) abort
  let headEnd = a:given.headEnd
  let attributes = a:given.attributes
  let tailStart = a:given.tailStart
  let mapped = []
  for item in attributes
    let end = item.end
    call add(mapped, end)
  endfor
  let ends = [headEnd] + mapped
  let index = -1
  for end in ends
    let index += 1
    let found = index < 0 ? v:null : get(attributes, index, v:null)
    if s:HoldsBreak(end, found isnot v:null ? found.start : tailStart)
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Joining(passage, from, to, text) abort
  for gap in a:passage.gaps
    if gap.firstBreak >= a:from && gap.firstBreak < a:to
      call tagalong#legacy#elements#gaps#CheckNoLineComment(a:passage, gap)
    endif
  endfor
  return {'from': a:from, 'to': a:to, 'text': a:text}
endfunction

function! s:JoinAttributes(element, parts, buffer) abort
  let passage = tagalong#legacy#elements#passage#ReadPassage(a:buffer, a:element.opener.start, a:element.opener.end, [])
  let base = tagalong#legacy#elements#layout#IndentAt(a:element.opener.start)
  let splices = []
  let index = -1
  for item in a:parts.attributes
    let index += 1
    let start = item.start
    let end = item.end
    call extend(splices, [
          \   s:Joining(passage, tagalong#legacy#elements#attributes#AttributesEnd(a:parts, index), start, ' '),
          \ ] + tagalong#legacy#elements#gaps#Shifting(tagalong#legacy#elements#gaps#MovableGaps(passage, start, end), base - tagalong#legacy#elements#layout#IndentAt(start)))
  endfor
  let end = tagalong#legacy#elements#attributes#AttributesEnd(a:parts)
  let spaced = end < a:parts.tailStart && tagalong#legacy#text#reader#CharAt(a:parts.tailStart) ==# '/'
  return copy(splices) + [s:Joining(passage, end, a:parts.tailStart, spaced ? ' ' : '')]
endfunction

" What is left of the white space at an edge.
function! s:Padding(passage, edge) abort
  if a:edge.run ==# '' || tagalong#legacy#elements#edges#HidesSpace(a:passage, a:edge)
    return ''
  endif
  if stridx(a:edge.run, "\n") < 0
    return a:edge.run
  endif
  if a:edge.spacing ==# 'xml'
    throw 'white space in <' . tagalong#legacy#scanner#nesting#NameOfTag(a:edge.element.opener) . '> is part of its text'
  endif
  return tagalong#legacy#elements#spacing#Shows(a:edge.spacing, a:edge.run, 'edge', a:edge.side) ? ' ' : ''
endfunction

" Whether the cursor is in code or a comment within the content. A line that starts with a delimiter, such as
" `{% if a %}`, counts as a whole, since the survey takes the delimiter itself for text.
function! s:IsInCode(given, buffer, cursor) abort
  let opener = a:given.opener
  let closer = a:given.closer
  if a:cursor < opener.end || a:cursor >= closer.start
    return 0
  endif
  let lead = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(a:cursor))
  let some = 0
  for item in a:buffer.inText
    let open = item.open
    if tagalong#legacy#text#reader#HasAt(lead, open)
      let some = 1
      break
    endif
  endfor
  if some
    return 1
  endif
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, [opener.end, a:cursor])
  return tagalong#legacy#elements#survey#ContextAt(survey, a:cursor).start != tagalong#legacy#elements#survey#ContextAt(survey, opener.end).start
endfunction

function! s:JoinContent(element, buffer, cursor) abort
  let passage = tagalong#legacy#elements#passage#PassageOf(a:buffer, a:element)
  call tagalong#legacy#elements#edges#CheckNotPreserved(passage, a:element)
  let whole = tagalong#legacy#elements#edges#EdgesOf(passage, a:element)
  let first = whole[0]
  let last = whole[1]
  let inner = []
  for gap in passage.gaps
    if gap.from > first.to && gap.to < last.from
      call add(inner, gap)
    endif
  endfor
  if len(inner) > 0 && s:IsInCode(a:element, a:buffer, a:cursor)
    throw 'the cursor is in code or a comment; join <' . tagalong#legacy#scanner#nesting#NameOfTag(a:element.opener) . '> from its tag'
  endif
  let value = s:Joining(passage, first.from, first.to, s:Padding(passage, first))
  let mapped = []
  for gap in inner
    call add(mapped, {
          \   'from': gap.from,
          \   'to': gap.to,
          \   'text': tagalong#legacy#elements#gaps#JointFor(passage, gap),
          \ })
  endfor
  return ([value] + copy(mapped)) + [s:Joining(passage, last.from, last.to, s:Padding(passage, last))]
endfunction

" On an opening tag whose attributes are joined already, the content is joined.
function! tagalong#legacy#elements#join#Join(element, buffer, cursor) abort
  if a:cursor < a:element.opener.end
    let parts = tagalong#legacy#elements#attributes#PartsOf(a:element.opener, tagalong#legacy#elements#element#LanguageOf(a:element.opener, a:buffer))
    if s:BreaksAmongAttributes(parts)
      return tagalong#legacy#elements#change#AtName(a:element.opener, s:JoinAttributes(a:element, parts, a:buffer))
    endif
  endif
  return tagalong#legacy#elements#change#AtName(a:element.opener, s:JoinContent(tagalong#legacy#elements#element#RequireContent(a:element), a:buffer, a:cursor))
endfunction

let &cpoptions = s:cpoptions
