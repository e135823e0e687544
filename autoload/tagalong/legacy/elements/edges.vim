" Generated from ts-src/elements/engine/edges.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Whether white space just inside an element's tags can come and go unseen.

" The two edges. Content that is blank belongs to the first.
function! tagalong#legacy#elements#edges#EdgesOf(passage, element) abort
  let opener = a:element.opener
  let closer = a:element.closer
  let start = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, opener.end, closer.start)
  let end = tagalong#legacy#scanner#characters#SpaceStart(closer.start, start)
  let whole = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, closer.start)
  let spacing = whole.spacing
  let tag = opener
  let from = opener.end
  let to = start
  let side = tagalong#legacy#elements#passage#SideAfter(a:passage, start)
  let opening = tag.start == opener.start
  let result = {
        \   'element': a:element,
        \   'tag': tag,
        \   'opening': opening ? v:true : v:false,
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
  let opening2 = tag2.start == opener.start
  let result2 = {
        \   'element': a:element,
        \   'tag': tag2,
        \   'opening': opening2 ? v:true : v:false,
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

" Whether a space or a block's edge already stands outside one end of the element. In `a <b>c</b>d` the start
" is set apart, so a space after `<b>` would not show. The end is not.
function! tagalong#legacy#elements#edges#IsSetApart(given, given2, opening) abort
  let buffer = a:given.buffer
  let element = a:given2.element
  let spacing = a:given2.spacing
  let opener = element.opener
  let end = element.end
  while !tagalong#legacy#elements#spacing#IsBlock(opener.key)
    let near = a:opening ? opener.start : end
    let far = a:opening ? tagalong#legacy#scanner#characters#SpaceStart(near, 0) : tagalong#legacy#elements#passage#SpaceEnd(near)
    if far == 0 || far == g:tagalong#legacy#text#reader#END
      return 1
    endif
    let touchesTag = stridx('<>', tagalong#legacy#text#reader#CharAt(a:opening ? far - 1 : far)) >= 0
    " Vue drops a line break next to another tag. A component on lines of its own is no word.
    if far != near && (spacing !=# 'vue' || !touchesTag || tagalong#legacy#elements#spacing#IsComponent(opener.key))
      return 1
    endif
    let parent = touchesTag ? tagalong#legacy#elements#element#ParentOf({'opener': opener, 'end': end}, buffer) : v:null
    if parent is v:null || far isnot# (a:opening ? parent.opener.end : get(parent, 'closer', v:null) isnot v:null ? parent.closer.start : v:null)
      return 0
    endif
    let opener = parent.opener
    let end = parent.end
  endwhile
  return 1
endfunction

" Whether white space at the edge would not show. JSX has no such edge: any space there shows.
function! tagalong#legacy#elements#edges#HidesSpace(passage, edge) abort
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
  return tagalong#legacy#elements#edges#IsSetApart(a:passage, a:edge, opening) || blank && tagalong#legacy#elements#edges#IsSetApart(a:passage, a:edge, 0)
endfunction

let &cpoptions = s:cpoptions
