" Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Removes an element's two tags, and keeps what they held.

function! s:Cut(from, to) abort
  return {'from': a:from, 'to': a:to, 'text': ''}
endfunction

" Throws if the content owes the way it is read to the tag.
function! s:CheckIndependent(elements, language) abort
  let opener = a:elements[0].opener
  let end = a:elements[0].closer.start
  let name = tagalong#legacy#scanner#nesting#NameOfTag(opener)
  if index(a:language.rawNames, opener.key) >= 0 && tagalong#legacy#text#reader#Find('<', opener.end, end) < end
    throw 'the text of <' . name . '> would be read as markup'
  endif
  call tagalong#legacy#elements#element#CheckNoVueBlock(a:elements, a:language)
  if a:language.name !=# 'xml'
    return
  endif
  for attribute in tagalong#legacy#elements#attributes#PartsOf(opener, a:language).attributes
    let length = matchend(attribute.text, "\\%#=1\\C\\v^xmlns%(:[^\n =]+)?%(%([\n =]))@=")
    let use = length > 5 ? strpart(attribute.text, 6, length - 6) . ':' : '<'
    if length >= 0 && tagalong#legacy#text#reader#Find(use, opener.end, end) < end
      throw 'the content needs the namespace that <' . name . '> declares'
    endif
  endfor
endfunction

" Where just one element may stand, an only child takes its parent's place.
function! s:UnwrapRoot(passage, element, edges) abort
  let opener = a:element.opener
  let closer = a:element.closer
  let start = a:edges[0].to
  let end = a:edges[1].from
  let padded = tagalong#legacy#elements#spacing#Shows('jsx', a:edges[0].run, 'edge', 'element') || tagalong#legacy#elements#spacing#Shows('jsx', a:edges[1].run, 'element', 'edge')
  if tagalong#legacy#elements#passage#IsOneElement(a:passage, start, end) && !(opener.jsx && padded)
    let gaps = tagalong#legacy#elements#gaps#MovableGaps(a:passage, start + 1, end)
    return ([s:Cut(opener.start, start)] + tagalong#legacy#elements#gaps#Shifting(gaps, tagalong#legacy#elements#layout#IndentAt(opener.start) - tagalong#legacy#elements#layout#IndentAt(start))) + [s:Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key ==# ''
    throw 'the content needs one element around it here'
  endif
  return [
        \   s:Cut(tagalong#legacy#scanner#nesting#NameStart(opener), opener.end - 1),
        \   s:Cut(tagalong#legacy#scanner#nesting#NameStart(closer), closer.end - 1),
        \ ]
endfunction

" Removes one tag. Where that would make or lose a space between words, it settles the space too.
function! s:TagRemoval(passage, elements, edge) abort
  let element = a:elements[0]
  let spacing = tagalong#legacy#elements#edges#SpacingIn(a:passage, element)
  let tag = a:edge.opening ? element.opener : element.closer
  let from = tagalong#legacy#scanner#characters#SpaceStart(tag.start, 0)
  let to = tagalong#legacy#elements#passage#SpaceEnd(tag.end)
  let lead = tagalong#legacy#text#reader#TextBetween(from, tag.start)
  let trail = tagalong#legacy#text#reader#TextBetween(tag.end, to)
  let before = tagalong#legacy#elements#passage#SideBefore(a:passage, from)
  let after = tagalong#legacy#elements#passage#SideAfter(a:passage, to)
  let spaced = tagalong#legacy#elements#spacing#Shows(spacing, lead, before, a:edge.opening ? 'element' : 'edge') || tagalong#legacy#elements#spacing#Shows(spacing, trail, a:edge.opening ? 'edge' : 'element', after)
  let unseen = !spaced && spacing ==# 'vue' && tagalong#legacy#elements#edges#IsSetApart(a:elements, spacing, a:edge.opening)
  let merged = tagalong#legacy#elements#spacing#Shows(spacing, lead . trail, before, after)
  if tagalong#legacy#elements#spacing#IsBlock(tag.key) || unseen || (spaced ? merged : !merged)
    return tagalong#legacy#elements#remove#Removal(tag.start, tag.end)
  endif
  return {'from': from, 'to': to, 'text': spaced ? ' ' : ''}
endfunction

" Whether the white space next to one of the tags is text.
function! s:TouchesText(passage, element) abort
  if tagalong#legacy#elements#preserved#IsPreserved(a:passage.preserved, a:element.opener.end)
    return 1
  endif
  if a:passage.home.spacing !=# 'xml'
    return 0
  endif
  for tag in [a:element.opener, a:element.closer]
    if tagalong#legacy#elements#passage#IsInXmlText(a:passage, tag.start) || tagalong#legacy#elements#passage#IsInXmlText(a:passage, tag.end)
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#legacy#elements#unwrap#Unwrap(elements, buffer) abort
  let element = a:elements[0]
  let opener = element.opener
  let closer = element.closer
  call s:CheckIndependent(a:elements, tagalong#legacy#elements#element#LanguageOf(opener, a:buffer))
  if opener.end >= closer.start
    return tagalong#legacy#elements#remove#Remove(element, a:buffer)
  endif
  let passage = tagalong#legacy#elements#passage#PassageOf(a:buffer, element)
  let edges = tagalong#legacy#elements#edges#EdgesOf(passage, element)
  let document = a:buffer.name ==# 'xml' && len(a:elements) == 1 && opener.realm ==# 'markup'
  if tagalong#legacy#elements#passage#StandsInCode(passage) || document
    return {'splices': s:UnwrapRoot(passage, element, edges), 'cursor': 0}
  endif

  let unseenBreak = tagalong#legacy#text#reader#CharAt(opener.end) ==# "\n" && tagalong#legacy#elements#remove#DropsBreak(passage, opener.end)
  let tags = [
        \   tagalong#legacy#elements#remove#ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
        \   s:Cut(closer.start, closer.end),
        \ ]
  if s:TouchesText(passage, element)
    return {'splices': tags, 'cursor': 0}
  endif
  if edges[0].to == closer.start
    let alone = tagalong#legacy#elements#layout#StandsAlone(opener.start, closer.end)
    return {
          \   'splices': alone ? [tagalong#legacy#elements#remove#Removal(opener.start, closer.end)] : tags,
          \   'cursor': 0,
          \ }
  endif
  let first = s:TagRemoval(passage, a:elements, edges[0])
  let last = s:TagRemoval(passage, a:elements, edges[1])
  if !tagalong#legacy#elements#layout#StandsAlone(opener.start, opener.end)
    return {'splices': [first, last], 'cursor': 0}
  endif
  let gaps = tagalong#legacy#elements#gaps#MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  let base = tagalong#legacy#elements#layout#IndentAt(opener.start)
  let least = len(gaps) == 0 ? base : tagalong#legacy#elements#gaps#WidthAfter(gaps[0])
  for gap in gaps
    let least = min([least, tagalong#legacy#elements#gaps#WidthAfter(gap)])
  endfor
  let dedents = tagalong#legacy#elements#gaps#Shifting(gaps, min([0, base - least]))
  return {'splices': ([first] + dedents) + [last], 'cursor': 0}
endfunction

let &cpoptions = s:cpoptions
