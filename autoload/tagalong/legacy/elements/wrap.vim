" Generated from ts-src/elements/engine/wrap.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Decides what `:TagalongWrap` replaces, and how. The markup that goes around it is made in emmet/.

" Stands for a line break whose indent must not change, as in a `<pre>`. Repeated, it must not spell CURSOR
" or CHILD of emmet/engine/snippets.ts, which are control characters too.
let s:FIXED_BREAK = "\f_\r"
let s:DEEPEST_LEVEL = 40

" Whether the line after a gap must keep its indent. In `bare` text, which has no closing tag, the lines may
" move all the same, so that `ul>li*` can make an item of each.
function! s:IsFixed(passage, gap, bare) abort
  let own = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak).start == a:passage.home.start
  return !(a:bare && own) && !tagalong#legacy#elements#gaps#IsMovable(a:passage, a:gap)
endfunction

function! s:MaskedText(passage) abort
  let text = tagalong#legacy#text#reader#TextBetween(a:passage.from, a:passage.to)
  if stridx(text, s:FIXED_BREAK) >= 0
    throw 'the text holds a control character'
  endif
  let bare = stridx(text, '</') < 0
  let pieces = []
  let done = a:passage.from
  for gap in a:passage.gaps
    if !s:IsFixed(a:passage, gap, bare)
      continue
    endif
    call extend(pieces, [
          \   tagalong#legacy#text#reader#TextBetween(done, gap.from),
          \   join(tagalong#legacy#elements#strings#LinesOf(tagalong#legacy#text#reader#TextBetween(gap.from, gap.to)), s:FIXED_BREAK),
          \ ])
    let done = gap.to
  endfor
  return join(pieces, '') . tagalong#legacy#text#reader#TextBetween(done, a:passage.to)
endfunction

function! s:TargetOf(passage) abort
  let from = a:passage.from
  let to = a:passage.to
  let home = a:passage.home
  let items = home.enclosures
  let quoted = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let item = items[index]
    let kind = item.kind
    if kind ==# 'string' || kind ==# 'value'
      let quoted = item
      break
    endif
  endwhile
  let quote = quoted isnot v:null ? tagalong#legacy#text#reader#CharAt(quoted.from - 1) : quoted
  let tight = tagalong#legacy#elements#preserved#IsPreserved(a:passage.preserved, from) || !tagalong#legacy#elements#passage#TakesLineBreaks(a:passage)
  return {
        \   'from': from,
        \   'to': to,
        \   'text': s:MaskedText(a:passage),
        \   'inline': (tight || !tagalong#legacy#elements#layout#StandsAlone(from, to)) ? v:true : v:false,
        \   'single': (tagalong#legacy#elements#passage#StandsInCode(a:passage) && tagalong#legacy#elements#passage#IsOneElement(a:passage, from, to)) ? v:true : v:false,
        \   'quote': quote is# "\n" ? v:null : quote,
        \ }
endfunction

" Whether a line break at an offset stands between two words.
function! s:PartsWords(passage, offset) abort
  let whole = tagalong#legacy#elements#passage#Beside(a:passage, a:offset, a:offset)
  let lead = whole.lead
  let trail = whole.trail
  let before = whole.before
  let after = whole.after
  return stridx(lead . trail, "\n") >= 0 && before ==# 'text' && after ==# 'text'
endfunction

function! s:CheckMeaning(passage) abort
  let from = a:passage.from
  let to = a:passage.to
  let home = a:passage.home
  let holds = home.spacing ==# 'xml'
  if holds
    let some = 0
    for item in home.enclosures
      let kind = item.kind
      if kind ==# 'value'
        let some = 1
        break
      endif
    endfor
    let holds = some
  endif
  if holds
    throw 'a value in XML cannot hold an element'
  endif
  if tagalong#legacy#elements#passage#StandsInCode(a:passage)
    if tagalong#legacy#elements#passage#TagStarting(a:passage, from) isnot v:null && tagalong#legacy#elements#passage#TagEnding(a:passage, to) isnot v:null
      return
    endif
    let value = tagalong#legacy#text#reader#TextBetween(from, to)
    if value =~# '\%#=1\C\v[();->{}]'
      throw 'the range is code, which an element would turn into text'
    endif
  elseif home.spacing ==# 'jsx' && (s:PartsWords(a:passage, from) || s:PartsWords(a:passage, to))
    throw 'next to a tag, JSX would drop the line break that parts two words'
  endif
endfunction

" With no range, it is the element at the cursor.
function! tagalong#legacy#elements#wrap#WrapTarget(language, range, cursor) abort
  if a:range isnot v:null
    let passage = tagalong#legacy#elements#range#PassageIn(a:language, a:range)
    call tagalong#legacy#elements#range#CheckBalanced(passage, a:language)
    call s:CheckMeaning(passage)
    return s:TargetOf(passage)
  endif
  let element = tagalong#legacy#elements#element#ElementAt(a:language, tagalong#legacy#elements#layout#PastIndent(a:cursor), 1)
  call tagalong#legacy#elements#element#CheckNoVueBlock(element, a:language)
  return s:TargetOf(tagalong#legacy#elements#passage#PassageOf(a:language, tagalong#legacy#elements#element#RequireWhole(element)))
endfunction

" Where the wrapped text stands whole in the markup, at some depth; or 0.
function! s:WrappedStart(markup, text) abort
  let tight = stridx(a:markup, '>' . a:text . '<')
  if tight >= 0
    return tight + 1
  endif
  let level = 0
  while level <= s:DEEPEST_LEVEL
    let start = stridx(a:markup, tagalong#legacy#elements#layout#ShiftText(a:text, tagalong#legacy#elements#layout#Levels(level)) . "\n")
    if start >= 0
      return start
    endif
    let level += 1
  endwhile
  return 0
endfunction

" Splices around each old line, so that what the editor has attached to the line stays.
function! s:AroundLines(target, markup, start) abort
  let splices = []
  let offset = a:target.from
  let kept = a:target.from
  let done = 0
  for line in tagalong#legacy#elements#strings#LinesOf(tagalong#legacy#text#reader#TextBetween(a:target.from, a:target.to))
    let words = substitute(line, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
    let found = stridx(a:markup, words, max([a:start, done]))
    if words !=# '' && found >= 0
      let at = offset + stridx(line, words)
      call add(splices, {'from': kept, 'to': at, 'text': strpart(a:markup, done, found - done)})
      let kept = at + strlen(words)
      let done = found + strlen(words)
    endif
    let offset += strlen(line) + 1
  endfor
  call add(splices, {'from': kept, 'to': a:target.to, 'text': strpart(a:markup, done)})
  return splices
endfunction

" Takes the markup with the target's text in it, and how many elements it has at its top.
function! tagalong#legacy#elements#wrap#FinishWrap(target, markup, roots) abort
  if a:target.single && a:roots > 1
    throw 'only one element can stand here'
  endif
  let quote = get(a:target, 'quote', v:null)
  if !empty(quote) && s:Count__(a:markup, quote) > s:Count__(a:target.text, quote)
    throw 'a ' . quote . ' in the markup would end the string around it'
  endif
  let unmasked = tagalong#legacy#elements#strings#ReplaceAll(a:markup, s:FIXED_BREAK, "\n")
  return {
        \   'splices': s:AroundLines(a:target, unmasked, s:WrappedStart(a:markup, a:target.text)),
        \   'cursor': 0,
        \ }
endfunction

let &cpoptions = s:cpoptions
