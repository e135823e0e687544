" Generated from ts-src/elements/engine/comment.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts an element or a range in a comment, or takes away the comment at the cursor.

" Code needs a value where the element was.
let s:STAND_IN = 'null '
let s:LONGEST_DELIMITER = 20

" A comment in code, with the braces or the stand-in that came with it.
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
    let brace = tagalong#legacy#elements#survey#ContextAt(known, before)
    if brace.ground ==# 'text'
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
  let from = a:enclosure.from
  let before = tagalong#legacy#text#reader#TextBetween(max([0, from - s:LONGEST_DELIMITER]), from)
  if a:enclosure.kind !=# 'comment'
    return []
  endif
  let forms = (a:buffer.jsx ? [] : tagalong#legacy#elements#comment_forms#CommentForms(a:buffer)) + g:tagalong#legacy#elements#comment_forms#HTML_COMMENT
  let index = 0
  while index < len(forms)
    if strpart(before, strlen(before) - strlen(forms[index])) !=# forms[index]
      let index += 2
      continue
    endif
    let to = tagalong#legacy#text#reader#Find(forms[index + 1], from, g:tagalong#legacy#text#reader#END)
    if to == g:tagalong#legacy#text#reader#END
      let index += 2
      continue
    endif
    let start = from - strlen(forms[index])
    return [
          \   {
          \     'start': start,
          \     'from': from,
          \     'to': to,
          \     'end': to + strlen(forms[index + 1]),
          \     'inCode': v:false,
          \   },
          \ ]
  endwhile
  let inCode = !a:enclosure.inMarkup && strpart(before, strlen(before) - 2) ==# '/*' && tagalong#legacy#text#reader#HasAt(a:enclosure.to, '*/')
  return inCode ? [s:CodeComment(a:survey, a:buffer, a:enclosure)] : []
endfunction

" The outermost comment that holds an offset, delimiters and all, as a list of one or none.
function! s:CommentAt(buffer, offset) abort
  let near = []
  let each = a:offset - s:LONGEST_DELIMITER
  while each <= a:offset + s:LONGEST_DELIMITER
    if each >= 0
      call add(near, each)
    endif
    let each += 1
  endwhile
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, near)
  let seen = []
  for probe in near
    for enclosure in tagalong#legacy#elements#survey#ContextAt(survey, probe).enclosures
      if index(seen, enclosure.from) >= 0
        continue
      endif
      call add(seen, enclosure.from)
      for comment in s:CommentOf(survey, a:buffer, enclosure)
        if comment.start <= a:offset && a:offset < comment.end
          return [comment]
        endif
      endfor
    endfor
  endfor
  return []
endfunction

" In code, only an element comes out of a comment, and only where no other value stands.
function! s:CheckUncommentable(comment) abort
  let value = tagalong#legacy#elements#strings#Trim(tagalong#legacy#text#reader#TextBetween(a:comment.from, a:comment.to))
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
  let splices = [
        \   {'from': a:comment.start, 'to': first, 'text': ''},
        \   {'from': last, 'to': a:comment.end, 'text': ''},
        \ ]
  return {'splices': splices, 'cursor': 0}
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
  return forms[(stridx(a:text, "\n") >= 0 ? len(forms) - 2 : 0) :]
endfunction

function! s:PutInComment(passage, buffer) abort
  let text = tagalong#legacy#text#reader#TextBetween(a:passage.from, a:passage.to)
  if text ==# ''
    throw 'the range is blank'
  endif
  let form = s:FormFor(a:passage, a:buffer, text)
  let enders = [stridx(form[1], '*/') >= 0 ? '*/' : form[1]]
  " The statement may be written with other spaces.
  if stridx(form[1], 'endcomment') >= 0
    let enders = ['endcomment']
  endif
  if get(form, 1, v:null) is# '-->'
    let enders = a:buffer.name ==# 'xml' ? ['--'] : ['-->', '--!>']
  endif
  for ender in enders
    if stridx(text, ender) >= 0
      throw 'the text holds "' . ender . '", which a comment cannot'
    endif
  endfor
  let splices = [
        \   {'from': a:passage.from, 'to': a:passage.from, 'text': form[0] . ' '},
        \   {'from': a:passage.to, 'to': a:passage.to, 'text': ' ' . form[1]},
        \ ]
  return {
        \   'splices': splices,
        \   'cursor': strlen(form[0]) + (stridx(text, '<') == 0 ? 2 : 1),
        \ }
endfunction

function! tagalong#legacy#elements#comment#ToggleComment(buffer, cursor, count) abort
  " This scan goes first: it has the timeout, and leaves checkpoints for the others.
  let elements = tagalong#legacy#elements#element#NearestElements(a:buffer, a:cursor, a:cursor, a:count)
  for comment in a:count > 1 ? [] : s:CommentAt(a:buffer, a:cursor)
    return s:Uncomment(comment, a:buffer)
  endfor
  let element = tagalong#legacy#elements#element#RequireWhole(tagalong#legacy#elements#element#FromCount(elements, a:count)[0])
  " A template's code still runs in an HTML comment.
  if get(tagalong#legacy#elements#comment_forms#CommentForms(a:buffer), 0, v:null) isnot# get(g:tagalong#legacy#elements#comment_forms#HTML_COMMENT, 0, v:null)
    call tagalong#legacy#elements#template_blocks#CheckWholeBlocks(element, a:buffer)
  endif
  let from = element.opener.start
  let to = element.closer.end
  return s:PutInComment(extend(copy(tagalong#legacy#elements#passage#ReadPassage(a:buffer, from, from, [to])), {'to': to}), a:buffer)
endfunction

" A range that lies within one comment takes it away.
function! tagalong#legacy#elements#comment#ToggleCommentIn(buffer, range) abort
  let passage = tagalong#legacy#elements#range#PassageIn(a:buffer, a:range)
  for comment in s:CommentAt(a:buffer, passage.from)
    if passage.to <= comment.end
      return s:Uncomment(comment, a:buffer)
    endif
  endfor
  call tagalong#legacy#elements#range#CheckBalanced(passage, a:buffer)
  return s:PutInComment(passage, a:buffer)
endfunction

let &cpoptions = s:cpoptions
