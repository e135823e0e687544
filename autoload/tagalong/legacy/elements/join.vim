" Generated from ts-src/elements/engine/join.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts attributes or content on one line.

function! s:HoldsBreak(from, to) abort
  return tagalong#legacy#text#reader#Find("\n", a:from, a:to) < a:to
endfunction

" A line break inside an attribute does not count.
function! s:BreaksAmongAttributes(parts) abort
  let end = a:parts.headEnd
  for attribute in a:parts.attributes
    if s:HoldsBreak(end, attribute.start)
      return 1
    endif
    let end = attribute.end
  endfor
  return s:HoldsBreak(end, a:parts.tailStart)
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
  let end = a:parts.headEnd
  for attribute in a:parts.attributes
    call add(splices, s:Joining(passage, end, attribute.start, ' '))
    let end = attribute.end
    let gaps = tagalong#legacy#elements#gaps#MovableGaps(passage, attribute.start, end)
    let splices = splices + tagalong#legacy#elements#gaps#Shifting(gaps, base - tagalong#legacy#elements#layout#IndentAt(attribute.start))
  endfor
  let spaced = end < a:parts.tailStart && tagalong#legacy#text#reader#CharAt(a:parts.tailStart) ==# '/'
  call add(splices, s:Joining(passage, end, a:parts.tailStart, spaced ? ' ' : ''))
  return splices
endfunction

" What is left of the white space at an edge.
function! s:Padding(passage, elements, edge) abort
  let spacing = tagalong#legacy#elements#edges#SpacingIn(a:passage, a:elements[0])
  if a:edge.run ==# '' || tagalong#legacy#elements#edges#HidesSpace(a:passage, a:elements, a:edge)
    return ''
  endif
  if stridx(a:edge.run, "\n") < 0
    return a:edge.run
  endif
  if spacing ==# 'xml'
    throw 'white space in <' . tagalong#legacy#scanner#nesting#NameOfTag(a:elements[0].opener) . '> is part of its text'
  endif
  return tagalong#legacy#elements#spacing#Shows(spacing, a:edge.run, 'edge', a:edge.side) ? ' ' : ''
endfunction

function! s:JoinContent(elements, buffer) abort
  let element = tagalong#legacy#elements#element#RequireContent(a:elements[0])
  let passage = tagalong#legacy#elements#passage#PassageOf(a:buffer, element)
  call tagalong#legacy#elements#edges#CheckNotPreserved(passage, element)
  let edges = tagalong#legacy#elements#edges#EdgesOf(passage, element)
  let first = edges[0]
  let last = edges[1]
  let splices = [
        \   s:Joining(passage, first.from, first.to, s:Padding(passage, a:elements, first)),
        \ ]
  for gap in passage.gaps
    if gap.from > first.to && gap.to < last.from
      call add(splices, {
            \   'from': gap.from,
            \   'to': gap.to,
            \   'text': tagalong#legacy#elements#gaps#JointFor(passage, gap),
            \ })
    endif
  endfor
  call add(splices, s:Joining(passage, last.from, last.to, s:Padding(passage, a:elements, last)))
  return splices
endfunction

" On an opening tag whose attributes are joined already, the content is joined.
function! tagalong#legacy#elements#join#Join(elements, buffer, cursor) abort
  let element = a:elements[0]
  if a:cursor < element.opener.end
    let parts = tagalong#legacy#elements#attributes#PartsOf(element.opener, tagalong#legacy#elements#element#LanguageOf(element.opener, a:buffer))
    if s:BreaksAmongAttributes(parts)
      return tagalong#legacy#elements#change#AtName(element.opener, s:JoinAttributes(element, parts, a:buffer))
    endif
  endif
  return tagalong#legacy#elements#change#AtName(element.opener, s:JoinContent(a:elements, a:buffer))
endfunction

let &cpoptions = s:cpoptions
