" Generated from ts-src/engine/pairing/near.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" The near reading: from the tag to its partner and no further, in no particular language. It
" answers only when nesting and a second witness agree. The rest is left to the whole reading.

let s:BY_BOTH = 'by nesting and layout'
let s:LONGEST_TAG_ROWS = 300

function! s:TagAtStart(start) abort
  let text = strpart(a:start.line, a:start.place.column)
  let tag = tagalong#legacy#text#tag_text#WholeTag(text)
  if tag !=# ''
    return tag
  endif
  let next = a:start.place.row + 1
  return tagalong#legacy#text#tag_text#WholeTag(text . "\n" . tagalong#legacy#text#old_text#OldText(next, min([next + s:LONGEST_TAG_ROWS, tagalong#legacy#text#old_text#OldLineCount()])))
endfunction

" HTML lets `</B>` close `<b>`, which the walk does not see.
function! s:MixesCase(texts, stem) abort
  let small = a:stem =~# '\%#=1[A-Z]' ? substitute(a:stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:stem
  if a:stem !=# small && a:stem =~# '\%#=1\C\v\l'
    return 0
  endif
  for text in a:texts
    if a:stem ==# small ? text =~# '\%#=1\C\v\</\u+\d?\>' : stridx(text, '</' . small . '>') >= 0
      return 1
    endif
  endfor
  return 0
endfunction

" The second witness of two tags that nest, or nothing.
function! s:Witness(search, opener, closer, way, stem) abort
  let between = a:way.chunks
  let rows = a:closer.place.row - a:opener.place.row
  let linedUp = rows > 1 && a:opener.indent ==# a:closer.indent
  for chunk in between
    let linedUp = linedUp && tagalong#legacy#pairing#layout#IsDeeper(chunk, a:opener.indent)
  endfor
  if !tagalong#legacy#pairing#surroundings#StandAlike(a:opener, a:closer, between, linedUp)
    return ''
  endif

  let lines = rows == 0 ? a:opener.line : a:opener.line . "\n" . a:closer.line
  if s:MixesCase(linedUp ? [lines] : between + [lines], a:stem)
    return ''
  endif
  let twice = s:Count__(lines, '<' . a:stem) + s:Count__(lines, '</' . a:stem) == 2
  if rows == 0 && twice
    return s:BY_BOTH
  endif
  if !(linedUp && twice && tagalong#legacy#pairing#layout#BeginsLine(a:closer)) && tagalong#legacy#pairing#surroundings#HidesTwin(a:opener, a:closer, between, a:stem)
    return ''
  endif
  let alone = (rows == 0 || linedUp) && (twice || tagalong#legacy#pairing#rivals#IsBalanced(lines, a:stem))
  if alone && !tagalong#legacy#pairing#rivals#HasRival(a:search, a:opener, a:stem) && !tagalong#legacy#pairing#rivals#HasRival(a:search, a:closer, a:stem)
    return s:BY_BOTH
  endif
  if a:opener.indent !=# a:closer.indent && tagalong#legacy#pairing#layout#BeginsLine(a:opener) && tagalong#legacy#pairing#layout#BeginsLine(a:closer)
    return ''
  endif
  let width = min([strlen(a:opener.indent), strlen(a:closer.indent)])
  for each in between
    while width > 0 && each =~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(width - 1))
      let width -= 1
    endwhile
  endfor
  return tagalong#legacy#pairing#rivals#IsBalancedAt(a:search, a:opener.place.row, width, a:stem) ? 'by nesting' : ''
endfunction

" Whether the rest of the text holds no tag that any reading could take for the partner. @rare
function! s:HasNoCandidate(start, way, stem) abort
  let candidate = '\c' . tagalong#legacy#text#tag_text#NamePattern(a:stem, a:start.closing ? '' : '/')
  let column = a:start.place.column
  let side = a:start.closing ? strpart(a:start.line, 0, column) : strpart(a:start.line, column)
  for chunk in a:way.chunks + [side]
    if chunk =~# ('\%#=1\C\v' . candidate)
      return 0
    endif
  endfor
  return 1
endfunction

function! s:NearPartner(search, place) abort
  let start = tagalong#legacy#pairing#layout#TagLine(a:place)
  let tag = s:TagAtStart(start)
  if tag ==# ''
    return g:tagalong#legacy#pairing#pairing#UNSURE
  endif
  if tagalong#legacy#text#tag_text#IsSelfClosing(tag)
    return tagalong#legacy#pairing#pairing#NoPartner(g:tagalong#legacy#pairing#pairing#SELF_CLOSING)
  endif
  let stem = tagalong#legacy#text#tag_text#ReadHead(tag).stem
  let way = tagalong#legacy#pairing#way#Walk(a:search, start, stem, 0, tagalong#legacy#text#old_text#OldLineCount())
  if way.end.row < 0
    let isVoid = !start.closing && index(g:tagalong#legacy#text#tag_text#VOID_NAMES, stem) >= 0
    let reason = isVoid ? g:tagalong#legacy#pairing#pairing#SELF_CLOSING : tagalong#legacy#pairing#pairing#UnpairedReason(start.closing)
    return s:HasNoCandidate(start, way, stem) ? tagalong#legacy#pairing#pairing#NoPartner(reason) : g:tagalong#legacy#pairing#pairing#UNSURE
  endif
  let other = tagalong#legacy#pairing#layout#TagLine(way.end)
  let otherTag = s:TagAtStart(other)
  if otherTag ==# '' || tagalong#legacy#text#tag_text#IsSelfClosing(otherTag)
    return g:tagalong#legacy#pairing#pairing#UNSURE
  endif
  let opener = start.closing ? other : start
  let closer = start.closing ? start : other
  return {
        \   'partner': way.end,
        \   'reason': s:Witness(a:search, opener, closer, way, stem),
        \ }
endfunction

" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

" The timeout bounds each search.
function! tagalong#legacy#pairing#near#NearPartners(search, places) abort
  let pairings = []
  for place in a:places
    let a:search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:search.deadline.allowed)
    let a:search.chunks = {}
    call add(pairings, a:search.bytes > s:MOST_BYTES ? g:tagalong#legacy#pairing#pairing#UNSURE : s:NearPartner(a:search, place))
  endfor
  return pairings
endfunction

let &cpoptions = s:cpoptions
