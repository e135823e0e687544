" Generated from ts-src/elements/engine/split.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts attributes or content on lines of their own.

function! s:LineBreak(from, to, width) abort
  return {
        \   'from': a:from,
        \   'to': a:to,
        \   'text': "\n" . tagalong#legacy#elements#layout#Indentation(a:width),
        \ }
endfunction

function! s:CheckRoom(passage) abort
  if !tagalong#legacy#elements#passage#TakesLineBreaks(a:passage)
    throw 'the element stands in a string or comment of one line'
  endif
endfunction

function! s:SplitAttributes(element, parts, buffer) abort
  let passage = tagalong#legacy#elements#passage#ReadPassage(a:buffer, a:element.opener.start, a:element.opener.end, [])
  call s:CheckRoom(passage)
  let base = tagalong#legacy#elements#layout#IndentAt(a:element.opener.start)
  let inner = base + tagalong#legacy#elements#layout#Levels(1)
  let splices = []
  let index = -1
  for item in a:parts.attributes
    let index += 1
    let start = item.start
    let end = item.end
    call extend(splices, [
          \   s:LineBreak(tagalong#legacy#elements#attributes#AttributesEnd(a:parts, index), start, inner),
          \ ] + tagalong#legacy#elements#gaps#Shifting(tagalong#legacy#elements#gaps#MovableGaps(passage, start, end), inner - tagalong#legacy#elements#layout#IndentAt(start)))
  endfor
  let end = tagalong#legacy#elements#attributes#AttributesEnd(a:parts)
  " A `/>` with no space before it stays where it is, so that a join knows to add none.
  if end < a:parts.tailStart || tagalong#legacy#text#reader#CharAt(a:parts.tailStart) ==# '>'
    call add(splices, s:LineBreak(end, a:parts.tailStart, base))
  endif
  return splices
endfunction

function! s:TakesBreak(passage, edge) abort
  let spacing = a:edge.spacing
  let run = a:edge.run
  let side = a:edge.side
  if spacing ==# 'jsx'
    return !tagalong#legacy#elements#spacing#Shows(spacing, run, 'edge', side)
  endif
  return tagalong#legacy#elements#edges#HidesSpace(a:passage, a:edge) || spacing !=# 'xml' && run !=# ''
endfunction

function! s:SplitContent(element, buffer) abort
  let passage = tagalong#legacy#elements#passage#PassageOf(a:buffer, a:element)
  call s:CheckRoom(passage)
  call tagalong#legacy#elements#edges#CheckNotPreserved(passage, a:element)
  let whole = tagalong#legacy#elements#edges#EdgesOf(passage, a:element)
  let first = whole[0]
  let last = whole[1]
  let blank = first.to == a:element.closer.start
  if !s:TakesBreak(passage, first) || !(blank || s:TakesBreak(passage, last))
    throw 'a line break would change the text of <' . tagalong#legacy#scanner#nesting#NameOfTag(a:element.opener) . '>'
  endif
  let base = tagalong#legacy#elements#layout#IndentAt(a:element.opener.start)
  if blank
    return [s:LineBreak(first.from, first.to, base)]
  endif

  let inner = base + tagalong#legacy#elements#layout#Levels(1)
  let gaps = tagalong#legacy#elements#gaps#MovableGaps(passage, first.to + 1, last.from)
  let least = inner
  for gap in gaps
    let least = min([least, tagalong#legacy#elements#gaps#WidthAfter(gap)])
  endfor
  " An edge that has its line break is left as it is.
  let splices = stridx(first.run, "\n") >= 0 ? [] : [s:LineBreak(first.from, first.to, inner)] + tagalong#legacy#elements#gaps#Shifting(gaps, inner - least)
  if stridx(last.run, "\n") < 0
    call add(splices, s:LineBreak(last.from, last.to, base))
  endif
  return splices
endfunction

" On an opening tag whose attributes are split already, or that has none, the content is split.
function! tagalong#legacy#elements#split#Split(element, buffer, cursor) abort
  if a:cursor < a:element.opener.end
    let parts = tagalong#legacy#elements#attributes#PartsOf(a:element.opener, tagalong#legacy#elements#element#LanguageOf(a:element.opener, a:buffer))
    let every = 1
    for item in parts.attributes
      let start = item.start
      if !tagalong#legacy#scanner#characters#StartsLine(start)
        let every = 0
        break
      endif
    endfor
    if !every
      return tagalong#legacy#elements#change#AtName(a:element.opener, s:SplitAttributes(a:element, parts, a:buffer))
    endif
  endif
  return tagalong#legacy#elements#change#AtName(a:element.opener, s:SplitContent(tagalong#legacy#elements#element#RequireContent(a:element), a:buffer))
endfunction

let &cpoptions = s:cpoptions
