" Generated from ts-src/elements/engine/gaps.ts by `npm run build`. Do not edit.

" What may be done to a line break: whether the line after it may move, and whether it may go.

" No statement can end after or before one of these, so a line break there is only a space.
let s:CONTINUING_END = '\%#=1\C\v%([%&(*,:;=?[{|]|\=\>|[^+]\+|[^\-]-)$'
let s:CONTINUING_START = '})].,;?:&|='
let s:LONGEST_DIRECTIVE = 40

" The comment, string or the like in the passage that holds a gap.
function! s:EnclosureOf(given, gap) abort
  let survey = a:given.survey
  let home = a:given.home
  let depth = len(home.enclosures)
  let atBreak = depth < 0 ? v:null : get(tagalong#legacy#elements#survey#ContextAt(survey, a:gap.firstBreak).enclosures, depth, v:null)
  " A heredoc starts after the line break.
  return atBreak isnot v:null ? atBreak : depth < 0 ? v:null : get(tagalong#legacy#elements#survey#ContextAt(survey, a:gap.to).enclosures, depth, v:null)
endfunction

" Whether the indent after a gap means nothing.
function! tagalong#legacy#elements#gaps#IsMovable(passage, gap) abort
  let enclosure = s:EnclosureOf(a:passage, a:gap)
  if enclosure isnot v:null
    if enclosure.kind !=# 'raw'
      return enclosure.kind ==# 'comment'
    endif
    let found = tagalong#legacy#elements#passage#TagEnding(a:passage, enclosure.from)
    let holder = found isnot v:null ? found.key : v:null
    return holder is# 'style' || holder is# 'title'
  endif
  let context = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak)
  if context.ground ==# 'tag'
    return 1
  endif
  if context.ground ==# 'opaque' || a:passage.home.spacing ==# 'markdown'
    return 0
  endif
  if context.ground ==# 'code'
    return 1
  endif
  if tagalong#legacy#elements#preserved#IsPreserved(a:passage.preserved, a:gap.firstBreak)
    return 0
  endif
  return context.spacing !=# 'xml' || !tagalong#legacy#elements#passage#IsInXmlText(a:passage, a:gap.firstBreak)
endfunction

" The gaps whose indent lies between two offsets and may change.
function! tagalong#legacy#elements#gaps#MovableGaps(passage, from, to) abort
  let kept = []
  for gap in a:passage.gaps
    if gap.indent >= a:from && gap.to <= a:to && tagalong#legacy#elements#gaps#IsMovable(a:passage, gap)
      call add(kept, gap)
    endif
  endfor
  return kept
endfunction

function! tagalong#legacy#elements#gaps#WidthAfter(gap) abort
  return tagalong#legacy#elements#layout#IndentWidth(tagalong#legacy#text#reader#TextBetween(a:gap.indent, a:gap.to))
endfunction

" Moves the line after each gap by so many columns.
function! tagalong#legacy#elements#gaps#Shifting(gaps, columns) abort
  if a:columns == 0
    return []
  endif
  let mapped = []
  for gap in a:gaps
    let text = tagalong#legacy#elements#layout#Indentation(max([0, tagalong#legacy#elements#gaps#WidthAfter(gap) + a:columns]))
    call add(mapped, {'from': gap.indent, 'to': gap.to, 'text': text})
  endfor
  return mapped
endfunction

" Throws if the gap ends a comment that would take in the next line.
function! tagalong#legacy#elements#gaps#CheckNoLineComment(given, gap) abort
  let survey = a:given.survey
  let home = a:given.home
  " The scanner enters no comment that is empty.
  let inText = tagalong#legacy#elements#survey#ContextAt(survey, a:gap.firstBreak).ground ==# 'text'
  let empty = !inText
  if empty
    let value = tagalong#legacy#text#reader#TextBetween(a:gap.from - 2, a:gap.from)
    let empty = value =~# '\%#=1\C\v%(//|#)$'
  endif
  let enclosures = tagalong#legacy#elements#survey#ContextAt(survey, a:gap.from - 1).enclosures[len(home.enclosures) :]
  " Svelte's `{/if}` is read with its last brace, and does not need the line's end.
  let ends = 0
  for item in enclosures
    let kind = item.kind
    let to = item.to
    if to == a:gap.firstBreak && !(kind ==# 'statement' && tagalong#legacy#text#reader#CharAt(to - 1) ==# '}')
      let ends = 1
      break
    endif
  endfor
  if empty || ends
    throw 'a line comment would swallow the rest of the joined line'
  endif
endfunction

" As Blade's `@else`.
function! s:EndsInDirective(gap) abort
  let value = tagalong#legacy#text#reader#TextBetween(max([0, a:gap.from - s:LONGEST_DIRECTIVE]), a:gap.from)
  return value =~# '\%#=1\C\v\W\@\w+$'
endfunction

function! s:JointInText(passage, gap) abort
  let spacing = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak).spacing
  if spacing ==# 'lines'
    throw 'a line break in this text may end a statement'
  endif
  if spacing ==# 'html' && tagalong#legacy#text#reader#CharAt(a:gap.to) ==# '(' && s:EndsInDirective(a:gap)
    throw 'the directive would take the next line for its arguments'
  endif
  let before = tagalong#legacy#elements#passage#SideBefore(a:passage, a:gap.from)
  let after = tagalong#legacy#elements#passage#SideAfter(a:passage, a:gap.to)
  if !tagalong#legacy#elements#spacing#Shows(spacing, "\n", before, after)
    return ''
  endif
  if spacing ==# 'jsx'
    return ' '
  endif
  if spacing ==# 'xml'
    return before ==# 'edge' || after ==# 'edge' ? '' : ' '
  endif
  let opener = tagalong#legacy#elements#passage#TagEnding(a:passage, a:gap.from)
  let closer = tagalong#legacy#elements#passage#TagStarting(a:passage, a:gap.to)
  let opens = (opener isnot v:null ? opener.kind : v:null) is# 'open' && tagalong#legacy#elements#spacing#IsBlock(opener.key)
  let closes = (closer isnot v:null ? closer.kind : v:null) is# 'close' && tagalong#legacy#elements#spacing#IsBlock(closer.key)
  return opens || closes ? '' : ' '
endfunction

" What replaces a gap when its lines are joined: a space or nothing. Throws if the line break must stay.
function! tagalong#legacy#elements#gaps#JointFor(passage, gap) abort
  let enclosure = s:EnclosureOf(a:passage, a:gap)
  if enclosure isnot v:null
    let name = enclosure.kind ==# 'raw' ? 'raw text' : 'a ' . enclosure.kind
    throw 'the content holds ' . name . ' of several lines'
  endif
  call tagalong#legacy#elements#gaps#CheckNoLineComment(a:passage, a:gap)
  let context = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak)
  let next = tagalong#legacy#text#reader#CharAt(a:gap.to)
  if context.ground ==# 'tag'
    return next ==# '>' ? '' : ' '
  endif
  if context.ground ==# 'text'
    if !tagalong#legacy#elements#gaps#IsMovable(a:passage, a:gap)
      throw 'a line break in the content is part of its text'
    endif
    return s:JointInText(a:passage, a:gap)
  endif
  let before = tagalong#legacy#text#reader#TextBetween(a:gap.from - 2, a:gap.from)
  if context.hidesComments || !(before =~# s:CONTINUING_END || stridx(s:CONTINUING_START, next) >= 0)
    throw 'a line break in the code may end a statement'
  endif
  return before =~# '\%#=1\C\v[([]$' || stridx(')]', next) >= 0 ? '' : ' '
endfunction
