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
" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

function! s:TagAtStart(start) abort
  let text = strpart(a:start.line, a:start.place.column)
  let next = a:start.place.row + 1
  let value = tagalong#legacy#text#tag_text#WholeTag(text)
  return value !=# '' ? value : tagalong#legacy#text#tag_text#WholeTag(text . "\n" . tagalong#legacy#text#old_text#OldText(next, min([next + s:LONGEST_TAG_ROWS, tagalong#legacy#text#old_text#OldLineCount()])))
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

" The second witness of two tags that nest, if they have one.
function! s:Witness(search, opener, closer, between, stem) abort
  let rows = a:closer.place.row - a:opener.place.row
  let linedUp = rows > 1 && a:opener.indent ==# a:closer.indent
  if linedUp
    let every = 1
    for chunk in a:between
      if !tagalong#legacy#pairing#layout#IsDeeper(chunk, a:opener.indent)
        let every = 0
        break
      endif
    endfor
    let linedUp = every
  endif
  if !tagalong#legacy#pairing#surroundings#StandAlike(a:opener, a:closer, a:between, linedUp)
    return v:null
  endif

  let lines = rows == 0 ? a:opener.line : a:opener.line . "\n" . a:closer.line
  if s:MixesCase(linedUp ? [lines] : a:between + [lines], a:stem)
    return v:null
  endif
  let twice = s:Count__(lines, '<' . a:stem) + s:Count__(lines, '</' . a:stem) == 2
  if rows == 0 && twice
    return s:BY_BOTH
  endif
  if !(linedUp && twice && tagalong#legacy#pairing#layout#BeginsLine(a:closer)) && tagalong#legacy#pairing#surroundings#HidesTwin(a:opener, a:closer, a:between, a:stem)
    return v:null
  endif
  let alone = (rows == 0 || linedUp) && (twice || tagalong#legacy#pairing#rivals#IsBalanced(lines, a:stem))
  if alone && !tagalong#legacy#pairing#rivals#HasRival(a:search, a:opener, a:stem) && !tagalong#legacy#pairing#rivals#HasRival(a:search, a:closer, a:stem)
    return s:BY_BOTH
  endif
  if a:opener.indent !=# a:closer.indent && tagalong#legacy#pairing#layout#BeginsLine(a:opener) && tagalong#legacy#pairing#layout#BeginsLine(a:closer)
    return v:null
  endif
  let width = min([strlen(a:opener.indent), strlen(a:closer.indent)])
  for chunk in a:between
    while width > 0 && chunk =~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(width - 1))
      let width -= 1
    endwhile
  endfor
  return tagalong#legacy#pairing#rivals#IsBalancedAt(a:search, a:opener.place.row, width, a:stem) ? 'by nesting' : v:null
endfunction

" Whether the rest of the text holds a tag that some reading could take for the partner. @rare
function! s:HasCandidate(given, chunks, stem) abort
  let closing = a:given.closing
  let line = a:given.line
  let place = a:given.place
  let candidate = '\%#=1\C\v\c' . tagalong#legacy#text#tag_text#NamePattern(a:stem, closing ? '' : '/')
  let side = closing ? strpart(line, 0, place.column) : strpart(line, place.column)
  for chunk in a:chunks + [side]
    if chunk =~# candidate
      return 1
    endif
  endfor
  return 0
endfunction

" Gives nothing if this reading cannot tell. The timeout starts anew for each tag.
function! tagalong#legacy#pairing#near#NearPartner(search, place) abort
  let a:search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:search.deadline.allowed)
  let a:search.chunks = {}
  if a:search.bytes > s:MOST_BYTES
    return v:null
  endif
  let start = tagalong#legacy#pairing#layout#TagLine(a:place)
  let tag = s:TagAtStart(start)
  if tag ==# ''
    return v:null
  endif
  if tagalong#legacy#text#tag_text#IsSelfClosing(tag)
    return {'reason': g:tagalong#legacy#pairing#pairing#SELF_CLOSING}
  endif
  let whole = tagalong#legacy#text#tag_text#ReadHead(tag)
  let stem = whole.stem
  let whole2 = tagalong#legacy#pairing#way#Walk(a:search, start, stem, 0, tagalong#legacy#text#old_text#OldLineCount())
  let end = get(whole2, 'end', v:null)
  let chunks = whole2.chunks
  if end is v:null
    if s:HasCandidate(start, chunks, stem)
      return v:null
    endif
    let isVoid = !start.closing && index(g:tagalong#legacy#text#tag_text#VOID_NAMES, stem) >= 0
    return {
          \   'reason': isVoid ? g:tagalong#legacy#pairing#pairing#SELF_CLOSING : tagalong#legacy#pairing#pairing#UnpairedReason(start.closing),
          \ }
  endif
  let other = tagalong#legacy#pairing#layout#TagLine(end)
  let otherTag = s:TagAtStart(other)
  if otherTag ==# '' || tagalong#legacy#text#tag_text#IsSelfClosing(otherTag)
    return v:null
  endif
  let whole3 = start.closing ? [other, start] : [start, other]
  let opener = whole3[0]
  let closer = whole3[1]
  let reason = s:Witness(a:search, opener, closer, chunks, stem)
  return !empty(reason) ? {'partner': end, 'reason': reason} : v:null
endfunction

let &cpoptions = s:cpoptions
