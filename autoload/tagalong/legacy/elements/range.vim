" Generated from ts-src/elements/engine/range.ts by `npm run build`. Do not edit.

" A range of the user's, or an element's, must not take apart what belongs together.

function! s:IsInside(tag, offset) abort
  return a:tag.start < a:offset && a:offset < a:tag.end
endfunction

" The range without the white space at its ends.
function! tagalong#legacy#elements#range#PassageIn(buffer, range) abort
  let end = tagalong#legacy#text#reader#OffsetOf(a:range[1])
  let from = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, tagalong#legacy#text#reader#OffsetOf(a:range[0]), end)
  let to = tagalong#legacy#scanner#characters#SpaceStart(end, from)
  " Within a whole element, each closer's opener is known.
  call tagalong#legacy#elements#scanning#ScanAround(a:buffer, {'from': from, 'to': to}, 1)
  return tagalong#legacy#elements#passage#ReadPassage(a:buffer, from, to, [])
endfunction

" Whether a text stands across an offset.
function! s:Straddles(text, offset) abort
  let reach = strlen(a:text) - 1
  return reach > 0 && stridx(tagalong#legacy#text#reader#TextBetween(max([0, a:offset - reach]), a:offset + reach), a:text) >= 0
endfunction

" Whether the range starts or ends within a delimiter such as `<!--`. The survey cannot tell, since the
" scanner reads a delimiter in one step with the text beside it.
function! s:CutsDelimiter(given, buffer) abort
  let from = a:given.from
  let to = a:given.to
  for delimiter in a:buffer.inText
    let kind = delimiter.kind
    let open = delimiter.open
    if kind !=# 'comment' && kind !=# 'code' && kind !=# 'expression'
    else
      let close = delimiter.close
      if kind !=# 'expression' && tagalong#legacy#text#reader#HasAt(from, close)
        return 1
      endif
      let some = 0
      for text in [open, close]
        if s:Straddles(text, from) || s:Straddles(text, to)
          let some = 1
          break
        endif
      endfor
      if some
        return 1
      endif
    endif
  endfor
  return 0
endfunction

" Throws unless two offsets of one text stand in the same branch of a template's blocks.
function! tagalong#legacy#elements#range#CheckWholeBlocks(buffer, from, to) abort
  let some = 0
  for item in a:buffer.inText
    let steers = item.steers
    if steers
      let some = 1
      break
    endif
  endfor
  if !some
    return
  endif
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, [a:from, a:to])
  let before = tagalong#legacy#elements#survey#ContextAt(survey, a:from)
  let after = tagalong#legacy#elements#survey#ContextAt(survey, a:to)
  if before.start == after.start && before.branch != after.branch
    throw "the text holds only one end of a template's block"
  endif
endfunction

function! tagalong#legacy#elements#range#CheckBalanced(passage, buffer) abort
  let from = a:passage.from
  let to = a:passage.to
  let survey = a:passage.survey
  let home = a:passage.home
  for tag in survey.tags
    " A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= home.start && (s:IsInside(tag, from) || s:IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    let held = tag.start >= from && tag.end <= to
    if held && get(tag, 'partner', v:null) isnot v:null && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' . tagalong#legacy#scanner#nesting#NameOfTag(tag) . '>'
    endif
  endfor
  " The delimiter after a string or a comment is not in it.
  let enclosures = to > from ? tagalong#legacy#elements#survey#ContextAt(survey, to - 1).enclosures : []
  let ended = v:null
  let index = len(enclosures)
  while index > 0
    let index -= 1
    let each = enclosures[index]
    if each.to == to && each.kind !=# 'statement'
      let ended = each
      break
    endif
  endwhile
  let found2 = ended isnot v:null ? ended.from : v:null
  if (found2 isnot v:null ? found2 : tagalong#legacy#elements#survey#ContextAt(survey, to).start) != home.start || s:CutsDelimiter(a:passage, a:buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
  call tagalong#legacy#elements#range#CheckWholeBlocks(a:buffer, from, to)
endfunction
