" Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Removes an element's two tags, and keeps what they held.

" Throws if the content would mean something else without its tags: a `<` in a `<script>`, or an XML prefix
" that the tag declares.
function! s:CheckIndependent(element, language) abort
  let opener = a:element.opener
  let closer = get(a:element, 'closer', v:null)
  let end = closer isnot v:null ? closer.start : opener.end
  let name = tagalong#legacy#scanner#nesting#NameOfTag(opener)
  if index(a:language.rawNames, opener.key) >= 0 && tagalong#legacy#text#reader#Find('<', opener.end, end) < end
    throw 'the text of <' . name . '> would be read as markup'
  endif
  call tagalong#legacy#elements#element#CheckNoVueBlock(a:element, a:language)
  if a:language.name !=# 'xml'
    return
  endif
  for attribute in tagalong#legacy#elements#attributes#PartsOf(opener, a:language).attributes
    let declared = tagalong#legacy#runtime#library#MatchFrom(attribute.text, "\\%#=1\\C\\v^xmlns%(:([^\n =]+))?[\n =]", 0, [[1, 1]])
    if declared isnot v:null && tagalong#legacy#text#reader#Find(!empty(get(declared, 1, v:null)) ? declared[1] . ':' : '<', opener.end, end) < end
      throw 'the content needs the namespace that <' . name . '> declares'
    endif
  endfor
endfunction

" For where just one element may stand, as in `return <div>…</div>` or at an XML file's root. An only child
" takes its parent's place. With other content, JSX keeps a fragment: `<>…</>`.
function! s:UnwrapRoot(passage, given, first, last) abort
  let opener = a:given.opener
  let closer = a:given.closer
  let start = a:first.to
  let end = a:last.from
  let padded = tagalong#legacy#elements#spacing#Shows('jsx', a:first.run, 'edge', 'element') || tagalong#legacy#elements#spacing#Shows('jsx', a:last.run, 'element', 'edge')
  if tagalong#legacy#elements#passage#IsOneElement(a:passage, start, end) && !(opener.jsx && padded)
    let gaps = tagalong#legacy#elements#gaps#MovableGaps(a:passage, start + 1, end)
    let dedents = tagalong#legacy#elements#gaps#Shifting(gaps, tagalong#legacy#elements#layout#IndentAt(opener.start) - tagalong#legacy#elements#layout#IndentAt(start))
    return ([tagalong#legacy#elements#change#Cut(opener.start, start)] + dedents) + [tagalong#legacy#elements#change#Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key ==# ''
    throw 'the content needs one element around it here'
  endif
  return [
        \   tagalong#legacy#elements#change#Cut(tagalong#legacy#scanner#nesting#NameStart(opener), opener.end - 1),
        \   tagalong#legacy#elements#change#Cut(tagalong#legacy#scanner#nesting#NameStart(closer), closer.end - 1),
        \ ]
endfunction

" Removes one tag. Where that would make or lose a space between words, it settles the space too.
function! s:TagRemoval(passage, edge) abort
  let tag = a:edge.tag
  let opening = a:edge.opening
  let spacing = a:edge.spacing
  let whole = tagalong#legacy#elements#passage#Beside(a:passage, tag.start, tag.end)
  let from = whole.from
  let to = whole.to
  let lead = whole.lead
  let trail = whole.trail
  let before = whole.before
  let after = whole.after
  let spaced = tagalong#legacy#elements#spacing#Shows(spacing, lead, before, opening ? 'element' : 'edge') || tagalong#legacy#elements#spacing#Shows(spacing, trail, opening ? 'edge' : 'element', after)
  let unseen = !spaced && spacing ==# 'vue' && tagalong#legacy#elements#edges#IsSetApart(a:passage, a:edge, opening)
  let merged = tagalong#legacy#elements#spacing#Shows(spacing, lead . trail, before, after)
  if tagalong#legacy#elements#spacing#IsBlock(tag.key) || unseen || !spaced == !merged
    return tagalong#legacy#elements#remove#Removal(tag.start, tag.end)
  endif
  return {'from': from, 'to': to, 'text': spaced ? ' ' : ''}
endfunction

" Whether the white space next to one of the tags is text.
function! s:TouchesText(passage, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  if tagalong#legacy#elements#preserved#IsPreserved(a:passage.preserved, opener.end)
    return 1
  endif
  let ends = [opener.start, opener.end, closer.start, closer.end]
  let holds = a:passage.home.spacing ==# 'xml'
  if holds
    let some = 0
    for end in ends
      if tagalong#legacy#elements#passage#IsInXmlText(a:passage, end)
        let some = 1
        break
      endif
    endfor
    let holds = some
  endif
  return holds
endfunction

function! s:Unwrapping(element, buffer) abort
  let opener = a:element.opener
  let closer = a:element.closer
  let passage = tagalong#legacy#elements#passage#PassageOf(a:buffer, a:element)
  let whole = tagalong#legacy#elements#edges#EdgesOf(passage, a:element)
  let opening = whole[0]
  let closing = whole[1]
  let document = a:buffer.name ==# 'xml' && opener.realm ==# 'markup' && tagalong#legacy#elements#element#ParentOf(a:element, a:buffer) is v:null
  if tagalong#legacy#elements#passage#StandsInCode(passage) || document
    return s:UnwrapRoot(passage, a:element, opening, closing)
  endif

  let unseenBreak = tagalong#legacy#text#reader#CharAt(opener.end) ==# "\n" && tagalong#legacy#elements#remove#DropsBreak(passage, opener.end)
  let tags = [
        \   tagalong#legacy#elements#remove#ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
        \   tagalong#legacy#elements#change#Cut(closer.start, closer.end),
        \ ]
  if s:TouchesText(passage, a:element)
    return tags
  endif
  if opening.to == closer.start
    return tagalong#legacy#elements#layout#StandsAlone(opener.start, closer.end) ? [tagalong#legacy#elements#remove#Removal(opener.start, closer.end)] : tags
  endif
  let first = s:TagRemoval(passage, opening)
  let last = s:TagRemoval(passage, closing)
  if !tagalong#legacy#elements#layout#StandsAlone(opener.start, opener.end)
    return [first, last]
  endif
  let gaps = tagalong#legacy#elements#gaps#MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  let least = g:tagalong#legacy#text#reader#END
  for gap in gaps
    let least = min([least, tagalong#legacy#elements#gaps#WidthAfter(gap)])
  endfor
  return ([first] + tagalong#legacy#elements#gaps#Shifting(gaps, min([0, tagalong#legacy#elements#layout#IndentAt(opener.start) - least]))) + [last]
endfunction

function! tagalong#legacy#elements#unwrap#Unwrap(element, buffer) abort
  let opener = a:element.opener
  let closer = get(a:element, 'closer', v:null)
  let end = a:element.end
  call s:CheckIndependent(a:element, tagalong#legacy#elements#element#LanguageOf(opener, a:buffer))
  if closer is v:null || opener.end >= closer.start
    return tagalong#legacy#elements#remove#Remove(a:element, a:buffer)
  endif
  return {
        \   'splices': s:Unwrapping({'opener': opener, 'closer': closer, 'end': end}, a:buffer),
        \   'cursor': 0,
        \ }
endfunction

let &cpoptions = s:cpoptions
