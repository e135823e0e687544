" Generated from ts-src/elements/engine/edges.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Whether white space just inside an element's tags can come and go unseen.

" The two edges. Content that is blank belongs to the first.
function! tagalong#legacy#elements#edges#EdgesOf(passage, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  let start = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, opener.end, closer.start)
  let end = tagalong#legacy#scanner#characters#SpaceStart(closer.start, start)
  let whole = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, closer.start)
  let spacing = whole.spacing
  let tag = opener
  let from = opener.end
  let to = start
  let side = tagalong#legacy#elements#passage#SideAfter(a:passage, start)
  let result = {
        \   'tag': tag,
        \   'opening': (tag.start == opener.start) ? v:true : v:false,
        \   'from': from,
        \   'to': to,
        \   'run': tagalong#legacy#text#reader#TextBetween(from, to),
        \   'side': side,
        \   'spacing': spacing,
        \ }
  let tag2 = closer
  let from2 = end
  let to2 = closer.start
  let side2 = tagalong#legacy#elements#passage#SideBefore(a:passage, end)
  let result2 = {
        \   'tag': tag2,
        \   'opening': (tag2.start == opener.start) ? v:true : v:false,
        \   'from': from2,
        \   'to': to2,
        \   'run': tagalong#legacy#text#reader#TextBetween(from2, to2),
        \   'side': side2,
        \   'spacing': spacing,
        \ }
  return [result, result2]
endfunction

function! tagalong#legacy#elements#edges#CheckNotPreserved(passage, element) abort
  if tagalong#legacy#elements#preserved#IsPreserved(a:passage.preserved, a:element.opener.end)
    throw 'white space in <' . tagalong#legacy#scanner#nesting#NameOfTag(a:element.opener) . '> is part of its text'
  endif
endfunction

" Whether a space or the end of a block stands outside one end of the first element.
function! tagalong#legacy#elements#edges#IsSetApart(elements, spacing, opening) abort
  let index = -1
  for item in a:elements
    let index += 1
    let opener = item.opener
    let end = item.end
    if tagalong#legacy#elements#spacing#IsBlock(opener.key)
      return 1
    endif
    let near = a:opening ? opener.start : end
    let far = a:opening ? tagalong#legacy#scanner#characters#SpaceStart(near, 0) : tagalong#legacy#elements#passage#SpaceEnd(near)
    if far == 0 || far == g:tagalong#legacy#text#reader#END
      return 1
    endif
    " Vue drops a line break next to another tag. A component on lines of its own is no word.
    let dropped = a:spacing ==# 'vue' && stridx('<>', tagalong#legacy#text#reader#CharAt(a:opening ? far - 1 : far)) >= 0
    if far != near && (!dropped || tagalong#legacy#elements#spacing#IsComponent(opener.key))
      return 1
    endif
    let parent = get(a:elements, index + 1, v:null)
    if parent is v:null || far isnot# (a:opening ? parent.opener.end : get(parent, 'closer', v:null) isnot v:null ? parent.closer.start : v:null)
      return 0
    endif
  endfor
  return 0
endfunction

" Whether white space at the edge would not show. `elements` are the element and its ancestors.
" JSX has no such edge, since any space there shows.
function! tagalong#legacy#elements#edges#HidesSpace(passage, elements, edge) abort
  let tag = a:edge.tag
  let opening = a:edge.opening
  let spacing = a:edge.spacing
  if spacing ==# 'jsx'
    return 0
  endif
  if spacing ==# 'xml'
    let outside = tagalong#legacy#text#reader#CharAt(opening ? tag.start - 1 : tag.end)
    return !tagalong#legacy#elements#passage#IsInXmlText(a:passage, a:edge.from) && stridx(g:tagalong#legacy#text#tag_text#SPACES . '<>', outside) >= 0
  endif
  if spacing ==# 'vue' && a:edge.side !=# 'text'
    return 1
  endif
  let blank = a:edge.side ==# 'edge'
  return tagalong#legacy#elements#edges#IsSetApart(a:elements, spacing, opening) || blank && tagalong#legacy#elements#edges#IsSetApart(a:elements, spacing, 0)
endfunction

let &cpoptions = s:cpoptions
