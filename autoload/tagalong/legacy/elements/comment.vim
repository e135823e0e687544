" Generated from ts-src/elements/engine/comment.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts an element or a range in a comment, or takes away the comment at the cursor.

" Code needs a value where the element was.
let s:STAND_IN = 'null '
let s:LONGEST_DELIMITER = 20

" A block comment in code, together with what was added to write it: JSX's braces, or the `null` before it.
function! s:CodeComment(survey, buffer, enclosure) abort
  let start = a:enclosure.from - 2
  let end = a:enclosure.to + 2
  let comment = {
        \   'start': start,
        \   'from': a:enclosure.from,
        \   'to': a:enclosure.to,
        \   'end': end,
        \   'inCode': v:true,
        \ }
  let before = tagalong#legacy#scanner#characters#SpaceStart(start, 0) - 1
  let after = tagalong#legacy#elements#passage#SpaceEnd(end)
  if tagalong#legacy#text#reader#CharAt(before) ==# '{' && tagalong#legacy#text#reader#CharAt(after) ==# '}'
    let known = has_key(a:survey.contexts, before) ? a:survey : tagalong#legacy#elements#survey#SurveyAt(a:buffer, [before])
    if tagalong#legacy#elements#survey#ContextAt(known, before).ground ==# 'text'
      return extend(copy(comment), {'start': before, 'end': after + 1, 'inCode': v:false})
    endif
  endif
  if tagalong#legacy#text#reader#TextBetween(max([0, start - strlen(s:STAND_IN)]), start) ==# s:STAND_IN
    let comment.start -= strlen(s:STAND_IN)
  endif
  return comment
endfunction

" The comment that an enclosure is the text of, if it has a form that we write.
function! s:CommentOf(survey, buffer, enclosure) abort
  if a:enclosure.kind !=# 'comment'
    return v:null
  endif
  let from = a:enclosure.from
  let before = tagalong#legacy#text#reader#TextBetween(max([0, from - s:LONGEST_DELIMITER]), from)
  for [open, close] in (a:buffer.jsx ? [] : tagalong#legacy#elements#comment_forms#CommentForms(a:buffer)) + [g:tagalong#legacy#elements#comment_forms#HTML_COMMENT]
    if strpart(before, strlen(before) - strlen(open)) !=# open
      continue
    endif
    let to = tagalong#legacy#text#reader#Find(close, from, g:tagalong#legacy#text#reader#END)
    if to < g:tagalong#legacy#text#reader#END
      return {
            \   'start': from - strlen(open),
            \   'from': from,
            \   'to': to,
            \   'end': to + strlen(close),
            \   'inCode': v:false,
            \ }
    endif
  endfor
  let inCode = !a:enclosure.inMarkup && strpart(before, strlen(before) - 2) ==# '/*' && tagalong#legacy#text#reader#HasAt(a:enclosure.to, '*/')
  return inCode ? s:CodeComment(a:survey, a:buffer, a:enclosure) : v:null
endfunction

" The outermost comment that holds an offset, delimiters and all.
function! s:CommentAt(buffer, offset) abort
  let first = max([0, a:offset - s:LONGEST_DELIMITER])
  let length = a:offset + s:LONGEST_DELIMITER + 1 - first
  let near = []
  let index = -1
  for unused in range(max([0, length]))
    let index += 1
    call add(near, first + index)
  endfor
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, near)
  let seen = {}
  let mapped2 = []
  for probe in near
    call extend(mapped2, tagalong#legacy#elements#survey#ContextAt(survey, probe).enclosures)
  endfor
  for enclosure in mapped2
    if has_key(seen, enclosure.from)
      continue
    endif
    let seen[enclosure.from] = v:true
    let comment = s:CommentOf(survey, a:buffer, enclosure)
    if comment isnot v:null && comment.start <= a:offset && a:offset < comment.end
      return comment
    endif
  endfor
  return v:null
endfunction

" In code, only an element comes out of a comment, and only where no other value stands.
function! s:CheckUncommentable(comment) abort
  let value = substitute(tagalong#legacy#text#reader#TextBetween(a:comment.from, a:comment.to), '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  if value !~# '\%#=1\C\v^\<.*\>$'
    throw 'the comment holds no element'
  endif
  if tagalong#legacy#text#reader#HasAt(a:comment.start, s:STAND_IN)
    return
  endif
  let before = tagalong#legacy#text#reader#CharAt(tagalong#legacy#scanner#characters#SpaceStart(a:comment.start, 0) - 1)
  if stridx('({[,;=?:&|>', before) < 0 || stridx(')}],;:', tagalong#legacy#text#reader#CharAt(tagalong#legacy#elements#passage#SpaceEnd(a:comment.end))) < 0
    throw 'the code has no room for the element in the comment'
  endif
endfunction

function! s:Uncomment(comment, buffer) abort
  if a:comment.inCode
    call s:CheckUncommentable(a:comment)
  else
    call tagalong#legacy#elements#prose#CheckNoProse(a:buffer, a:comment.from, a:comment.to)
  endif
  let first = a:comment.from
  let last = a:comment.to
  " The dashes of `{#- -#}` belong to the delimiters.
  if tagalong#legacy#text#reader#HasAt(a:comment.start, '{#-')
    let first += 1
  endif
  if last > first && tagalong#legacy#text#reader#HasAt(last - 1, '-#}')
    let last -= 1
  endif
  if first < last && tagalong#legacy#text#reader#CharAt(first) ==# ' '
    let first += 1
  endif
  if first < last && tagalong#legacy#text#reader#CharAt(last - 1) ==# ' '
    let last -= 1
  endif
  return {
        \   'splices': [
        \     tagalong#legacy#elements#change#Cut(a:comment.start, first),
        \     tagalong#legacy#elements#change#Cut(last, a:comment.end),
        \   ],
        \   'cursor': 0,
        \ }
endfunction

function! s:FormFor(passage, buffer, text) abort
  let home = a:passage.home
  for enclosure in home.enclosures
    if enclosure.kind ==# 'comment'
      throw 'the text is in a comment already'
    endif
    if !tagalong#legacy#elements#passage#IsOneElement(a:passage, a:passage.from, a:passage.to)
      throw 'in a string, a value or raw text, a comment would be text too'
    endif
  endfor
  if tagalong#legacy#elements#passage#StandsInCode(a:passage)
    if home.ground ==# 'tag' || !tagalong#legacy#elements#passage#IsOneElement(a:passage, a:passage.from, a:passage.to)
      throw 'only markup, or one element in code, can be put in a comment'
    endif
    if home.ground ==# 'code'
      return [s:STAND_IN . '/*', '*/']
    endif
  endif
  let language = a:buffer
  if home.spacing ==# 'jsx'
    let language = tagalong#legacy#languages#table#LanguageFor(['jsx'])
  elseif a:buffer.script
    let language = g:tagalong#legacy#languages#table#HTML
  endif
  let forms = tagalong#legacy#elements#comment_forms#CommentForms(language)
  return forms[stridx(a:text, "\n") >= 0 ? len(forms) - 1 : 0]
endfunction

" What would end a comment before its closer.
function! s:EndersOf(close, buffer) abort
  if a:close ==# '-->'
    return a:buffer.name ==# 'xml' ? ['--'] : ['-->', '--!>']
  endif
  " The statement may be written with other spaces.
  if stridx(a:close, 'endcomment') >= 0
    return ['endcomment']
  endif
  return [stridx(a:close, '*/') >= 0 ? '*/' : a:close]
endfunction

function! s:PutInComment(passage, buffer) abort
  let from = a:passage.from
  let to = a:passage.to
  let text = tagalong#legacy#text#reader#TextBetween(from, to)
  if text ==# ''
    throw 'the range is blank'
  endif
  let whole = s:FormFor(a:passage, a:buffer, text)
  let open = whole[0]
  let close = whole[1]
  let ender = v:null
  for each in s:EndersOf(close, a:buffer)
    if stridx(text, each) >= 0
      let ender = each
      break
    endif
  endfor
  if !empty(ender)
    throw 'the text holds "' . ender . '", which a comment cannot'
  endif
  let splices = [
        \   {'from': from, 'to': from, 'text': open . ' '},
        \   {'from': to, 'to': to, 'text': ' ' . close},
        \ ]
  return {
        \   'splices': splices,
        \   'cursor': strlen(open) + (stridx(text, '<') == 0 ? 2 : 1),
        \ }
endfunction

function! tagalong#legacy#elements#comment#ToggleComment(buffer, cursor, count) abort
  let comment = a:count > 1 ? v:null : s:CommentAt(a:buffer, a:cursor)
  if comment isnot v:null
    return s:Uncomment(comment, a:buffer)
  endif
  let whole = tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#ElementAt(a:buffer, a:cursor, a:count))
  let opener = whole.opener
  let to = whole.end
  let from = opener.start
  " A template's code still runs in an HTML comment.
  if get(tagalong#legacy#elements#comment_forms#CommentForms(a:buffer)[0], 0, v:null) isnot# get(g:tagalong#legacy#elements#comment_forms#HTML_COMMENT, 0, v:null)
    call tagalong#legacy#elements#range#CheckWholeBlocks(a:buffer, from, to)
  endif
  return s:PutInComment(extend(copy(tagalong#legacy#elements#passage#ReadPassage(a:buffer, from, from, [to])), {'to': to}), a:buffer)
endfunction

" A range that lies within one comment takes it away.
function! tagalong#legacy#elements#comment#ToggleCommentIn(buffer, range) abort
  let passage = tagalong#legacy#elements#range#PassageIn(a:buffer, a:range)
  let comment = s:CommentAt(a:buffer, passage.from)
  if comment isnot v:null && passage.to <= comment.end
    return s:Uncomment(comment, a:buffer)
  endif
  call tagalong#legacy#elements#range#CheckBalanced(passage, a:buffer)
  return s:PutInComment(passage, a:buffer)
endfunction

let &cpoptions = s:cpoptions
