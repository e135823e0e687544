" Generated from ts-src/elements/engine/range.ts by `npm run build`. Do not edit.

" Reads a range of the user's, which must not take apart what belongs together.

function! s:IsInside(tag, offset) abort
  return a:tag.start < a:offset && a:offset < a:tag.end
endfunction

" The range without the white space at its ends.
function! tagalong#legacy#elements#range#PassageIn(buffer, range) abort
  let end = tagalong#legacy#text#reader#OffsetOf(a:range[1])
  let from = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, tagalong#legacy#text#reader#OffsetOf(a:range[0]), end)
  return tagalong#legacy#elements#passage#ReadPassage(a:buffer, from, tagalong#legacy#scanner#characters#SpaceStart(end, from), [])
endfunction

" Whether a text stands across an offset.
function! s:Straddles(text, offset) abort
  if strlen(a:text) < 2
    return 0
  endif
  return stridx(tagalong#legacy#text#reader#TextBetween(max([0, a:offset - strlen(a:text) + 1]), a:offset + strlen(a:text) - 1), a:text) >= 0
endfunction

" The scanner passes over delimiters with the text around them, so it cannot tell this.
function! s:CutsDelimiter(passage, buffer) abort
  for delimiter in a:buffer.inText
    let closes = delimiter.kind ==# 'comment' || delimiter.kind ==# 'code'
    if !closes && delimiter.kind !=# 'expression'
      continue
    endif
    if closes && tagalong#legacy#text#reader#HasAt(a:passage.from, delimiter.close)
      return 1
    endif
    for offset in [a:passage.from, a:passage.to]
      if s:Straddles(delimiter.open, offset) || s:Straddles(delimiter.close, offset)
        return 1
      endif
    endfor
  endfor
  return 0
endfunction

function! tagalong#legacy#elements#range#CheckBalanced(passage, buffer) abort
  let from = a:passage.from
  let to = a:passage.to
  for tag in a:passage.survey.tags
    " A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= a:passage.home.start && (s:IsInside(tag, from) || s:IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    let held = tag.start >= from && tag.end <= to
    if held && tag.partner >= 0 && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' . tagalong#legacy#scanner#nesting#NameOfTag(tag) . '>'
    endif
  endfor
  let last = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, to - 1)
  let endsAtHome = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, to).start == a:passage.home.start
  " The delimiter after a string or a comment is not in it.
  for enclosure in to > from ? last.enclosures : []
    if enclosure.to == to
      let endsAtHome = enclosure.from == a:passage.home.start
    endif
  endfor
  if !endsAtHome || s:CutsDelimiter(a:passage, a:buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
endfunction
