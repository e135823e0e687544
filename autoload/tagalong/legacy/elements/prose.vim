" Generated from ts-src/elements/engine/prose.ts by `npm run build`. Do not edit.

" Tells a comment whose text is no markup, and would not parse outside it.

let s:CONDITIONAL = '\%#=1\C\v^\[if .*\]\>|\<!\[endif\]$'
let s:XML_MARKUP = '\%#=1\C\v^%(\<[!?]|\&#?[.0-:A-Z_a-z\-]+;)'
let s:LONGEST_ENTITY = 40

" The first of `signs` that is in the comment's plain text, and not in a tag or in code: the `<` of `a < b`.
function! s:StraySign(buffer, from, to, signs) abort
  let set = tagalong#legacy#scanner#characters#CachedSet(a:signs)
  let offsets = []
  let hit = tagalong#legacy#text#reader#FindAny(set, a:from, a:to)
  while hit < a:to
    call add(offsets, hit)
    let hit = tagalong#legacy#text#reader#FindAny(set, hit + 1, a:to)
  endwhile
  if len(offsets) == 0
    return v:null
  endif
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, offsets)
  let tagEnd = 0
  for offset in offsets
    let found = get(survey.tagsByStart, offset, v:null)
    let tagEnd = max([tagEnd, found isnot v:null ? found.end : 0])
    let context = tagalong#legacy#elements#survey#ContextAt(survey, offset)
    if offset < tagEnd || context.ground !=# 'text' || context.start != a:from
      continue
    endif
    let text = tagalong#legacy#text#reader#TextBetween(offset, offset + s:LONGEST_ENTITY)
    if a:buffer.name !=# 'xml' || text !~# s:XML_MARKUP
      return strpart(text, 0, 1)
    endif
  endfor
  return v:null
endfunction

" Throws unless a comment's text can stand among tags. HTML takes any sign for text.
function! tagalong#legacy#elements#prose#CheckNoProse(buffer, from, to) abort
  let value = tagalong#legacy#text#reader#TextBetween(a:from, a:to)
  if value =~# s:CONDITIONAL
    throw 'this is a conditional comment'
  endif
  let jsx = a:buffer.script && tagalong#legacy#text#reader#TextBetween(a:from - 2, a:from) ==# '/*'
  if !jsx && a:buffer.name !=# 'xml'
    return
  endif
  let sign = s:StraySign(a:buffer, a:from, a:to, jsx ? '<>}' : '<&')
  if !empty(sign)
    throw 'the comment holds a "' . sign . '", which text cannot'
  endif
endfunction
