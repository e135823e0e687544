" Generated from ts-src/elements/engine/gaps.ts by `npm run build`. Do not edit.

" What may be done to a line break: whether the line after it may move, and whether it may go.

" No statement can end after or before one of these, so a line break there is only a space.
let s:CONTINUING_END = '%([{([,;:?&|=*%]|\=\>|[^+]\+|[^-]-)$'
let s:CONTINUING_START = '})].,;?:&|='
let s:LONGEST_DIRECTIVE = 40

" The comment, string or the like in the passage that holds a gap, as a list of one or none.
function! s:EnclosureOf(passage, gap) abort
  let depth = len(a:passage.home.enclosures)
  let atBreak = (depth + 1) > 0 ? tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak).enclosures[depth : depth + 1 - 1] : []
  if len(atBreak) > 0
    return atBreak
  endif
  " A heredoc starts after the line break.
  return (depth + 1) > 0 ? tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.to).enclosures[depth : depth + 1 - 1] : []
endfunction

" Whether the indent after a gap means nothing.
function! tagalong#legacy#elements#gaps#IsMovable(passage, gap) abort
  for enclosure in s:EnclosureOf(a:passage, a:gap)
    let holder = tagalong#legacy#elements#passage#TagEnding(a:passage, enclosure.from)
    if enclosure.kind ==# 'raw'
      return holder.key ==# 'style' || holder.key ==# 'title'
    endif
    return enclosure.kind ==# 'comment'
  endfor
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
  let gaps = []
  for gap in a:passage.gaps
    if gap.indent >= a:from && gap.to <= a:to && tagalong#legacy#elements#gaps#IsMovable(a:passage, gap)
      call add(gaps, gap)
    endif
  endfor
  return gaps
endfunction

function! tagalong#legacy#elements#gaps#WidthAfter(gap) abort
  return tagalong#legacy#elements#layout#IndentWidth(tagalong#legacy#text#reader#TextBetween(a:gap.indent, a:gap.to))
endfunction

" Moves the line after each gap by so many columns.
function! tagalong#legacy#elements#gaps#Shifting(gaps, columns) abort
  let splices = []
  if a:columns == 0
    return splices
  endif
  for gap in a:gaps
    let text = tagalong#legacy#elements#layout#Indentation(max([0, tagalong#legacy#elements#gaps#WidthAfter(gap) + a:columns]))
    call add(splices, {'from': gap.indent, 'to': gap.to, 'text': text})
  endfor
  return splices
endfunction

" Throws if the gap ends a comment that would take in the next line.
function! tagalong#legacy#elements#gaps#CheckNoLineComment(passage, gap) abort
  let enclosures = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.from - 1).enclosures
  " The scanner enters no comment that is empty.
  let inText = tagalong#legacy#elements#survey#ContextAt(a:passage.survey, a:gap.firstBreak).ground ==# 'text'
  let ends = !inText
  if ends
    let value = tagalong#legacy#text#reader#TextBetween(a:gap.from - 2, a:gap.from)
    let ends = value =~# '\%#=1\C\v%(//|#)$'
  endif
  for enclosure in enclosures[len(a:passage.home.enclosures) :]
    " Svelte's `{/if}` is read with its last brace, and does not need the line's end.
    let closed = enclosure.kind ==# 'raw' && tagalong#legacy#text#reader#CharAt(enclosure.to - 1) ==# '}'
    if enclosure.to == a:gap.firstBreak && !closed
      let ends = 1
    endif
  endfor
  if ends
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
  let opens = before ==# 'edge' && tagalong#legacy#elements#spacing#IsBlock(tagalong#legacy#elements#passage#TagEnding(a:passage, a:gap.from).key)
  let closes = after ==# 'edge' && tagalong#legacy#elements#spacing#IsBlock(tagalong#legacy#elements#passage#TagStarting(a:passage, a:gap.to).key)
  if spacing ==# 'xml'
    return before ==# 'edge' || after ==# 'edge' ? '' : ' '
  endif
  return opens || closes ? '' : ' '
endfunction

" What stands for a gap on one line. Throws if nothing can.
function! tagalong#legacy#elements#gaps#JointFor(passage, gap) abort
  for enclosure in s:EnclosureOf(a:passage, a:gap)
    let name = enclosure.kind ==# 'raw' ? 'raw text' : 'a ' . enclosure.kind
    throw 'the content holds ' . name . ' of several lines'
  endfor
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
  if context.hidesComments || !(before =~# ('\%#=1\C\v' . s:CONTINUING_END) || stridx(s:CONTINUING_START, next) >= 0)
    throw 'a line break in the code may end a statement'
  endif
  return before =~# '\%#=1\C\v[([]$' || stridx(')]', next) >= 0 ? '' : ' '
endfunction
