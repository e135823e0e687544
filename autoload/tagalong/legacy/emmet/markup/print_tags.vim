" Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.

" Writes unrolled elements as tags, laid out as Emmet lays them out.

" So many inline elements in a row go on lines of their own.
let s:INLINE_BREAK = 3

function! s:IsInline(node, dialect) abort
  if len(a:node.snippet) > 0
    return stridx(join(a:node.snippet, ''), "\n") < 0
  endif
  return a:node.name ==# '' || tagalong#legacy#emmet#markup#names#IsInlineName(a:node.name, a:dialect)
endfunction

" JSX drops the spaces beside a line break, so none may come among these siblings.
function! s:MustTouch(before, nodes, dialect) abort
  if !a:dialect.traits.react
    return 0
  endif
  for node in a:nodes
    if tagalong#legacy#emmet#markup#tree#IsText(node) && node.text =~# '\%#=1\C\v^ | $'
      return 1
    endif
  endfor
  return strpart(a:before, strlen(a:before) - 1) ==# ' '
endfunction

" For each of some siblings, whether it starts a line. At the `top`, a first one never does.
function! s:LineBreaks(before, nodes, top, dialect) abort
  let touching = s:MustTouch(a:before, a:nodes, a:dialect)
  let inline = []
  for node in a:nodes
    call add(inline, s:IsInline(node, a:dialect) ? v:true : v:false)
  endfor
  let breaks = []
  let index = 0
  while index < len(a:nodes)
    let node = a:nodes[index]
    let first = index
    while index - first < s:INLINE_BREAK && ((first - 1) < 0 ? 0 : get(inline, first - 1, 0))
      let first -= 1
    endwhile
    let last = index
    while last - index < s:INLINE_BREAK && ((last + 1) < 0 ? 0 : get(inline, last + 1, 0))
      let last += 1
    endwhile
    let besideText = first < index && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index - 1]) || last > index && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index + 1])
    let afterBlock = index == 0 ? index(inline, v:false) >= 0 : first == index
    let crowded = last - first + 1 >= s:INLINE_BREAK || tagalong#legacy#emmet#markup#tree#IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    let broken = empty(index < 0 ? v:null : get(inline, index, v:null)) || afterBlock || crowded || index(s:LineBreaks(node.text, node.children, a:top, a:dialect), v:true) >= 0
    let afterBreak = index > 0 && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index - 1]) && strpart(a:nodes[index - 1].text, strlen(a:nodes[index - 1].text) - 1) ==# "\n"
    call add(breaks, (broken && !touching && !afterBreak && (index > 0 || !a:top)) ? v:true : v:false)
    let index += 1
  endwhile
  return breaks
endfunction

function! s:NeedsOwnLines(text, dialect) abort
  let name = strpart(tagalong#legacy#emmet#text#Leading(a:text, "^\\<[A-Za-z][^ \t\n/>]*"), 1)
  return stridx(a:text, "\n") >= 0 || name !=# '' && !tagalong#legacy#emmet#markup#names#IsInlineName(name, a:dialect)
endfunction

" Wrapped text keeps the indent that it had, which is relative to the base.
function! s:WriteText(text, level, dialect) abort
  call tagalong#legacy#emmet#output#Write(index(a:dialect.filters, 's') >= 0 ? a:text : tagalong#legacy#elements#layout#ShiftText(a:text, tagalong#legacy#elements#layout#Levels(a:level)))
endfunction

" What the `c` filter calls an element, or nothing if it gets no comment.
function! s:CommentLabel(node, dialect) abort
  let id = ''
  let classes = ''
  for attribute in a:node.attributes
    if attribute.name ==# 'id'
      let id = '#' . attribute.value
    endif
    if attribute.name ==# 'class'
      let classes = '.' . attribute.value
    endif
  endfor
  return index(a:dialect.filters, 'c') >= 0 && !s:IsClosedAtOnce(a:node) ? id . classes : ''
endfunction

function! s:WriteComment(text, dialect) abort
  call tagalong#legacy#emmet#output#Write(a:dialect.traits.comment[0] . ' ' . a:text . ' ' . a:dialect.traits.comment[1])
endfunction

function! s:IsClosedAtOnce(node) abort
  return a:node.selfClosing && tagalong#legacy#emmet#markup#tree#IsEmpty(a:node)
endfunction

function! s:EmptyEnd(name, dialect) abort
  let needsSlash = a:dialect.wellFormed || index(a:dialect.traits.voidNames, a:name) < 0
  let usual = a:dialect.traits.name ==# 'xml' ? '/>' : needsSlash ? ' />' : '>'
  let chosen = get(a:dialect.options, 'empty_element_suffix', usual)
  " HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
endfunction

" Writes all that comes before an element's children.
function! s:OpenElement(node, level, dialect) abort
  let label = s:CommentLabel(a:node, a:dialect)
  if label !=# '' && get(a:dialect.options, 'comment_type', '') ==# 'both'
    call s:WriteComment(label, a:dialect)
    call tagalong#legacy#emmet#output#BreakLine(a:level)
  endif
  call tagalong#legacy#emmet#output#Write('<' . a:node.name)
  for attribute in a:node.attributes
    let text = tagalong#legacy#emmet#markup#attributes#PrintAttribute(attribute, a:dialect)
    call tagalong#legacy#emmet#output#Write(' ' . text)
    if text =~# '\%#=1\C\v\=%(""|''''|\{\})$'
      call tagalong#legacy#emmet#output#NotePoint(1)
    endif
  endfor
  call tagalong#legacy#emmet#output#Write(s:IsClosedAtOnce(a:node) ? s:EmptyEnd(a:node.name, a:dialect) : '>')
  if s:IsClosedAtOnce(a:node)
    return
  endif
  let verbatim = a:node.name ==# 'pre' || a:node.name ==# 'textarea'
  let framed = !verbatim && (s:NeedsOwnLines(a:node.text, a:dialect) || a:node.name ==# 'body' && tagalong#legacy#emmet#markup#tree#IsEmpty(a:node))
  if framed
    call tagalong#legacy#emmet#output#BreakLine(a:level + 1)
  endif
  if tagalong#legacy#emmet#markup#tree#IsEmpty(a:node)
    call tagalong#legacy#emmet#output#NotePoint(0)
  endif
  call s:WriteText(a:node.text, verbatim ? 0 : a:level + 1, a:dialect)
  if framed && len(a:node.children) == 0
    call tagalong#legacy#emmet#output#BreakLine(a:level)
  endif
endfunction

function! s:CloseElement(node, level, dialect) abort
  if !s:IsClosedAtOnce(a:node)
    call tagalong#legacy#emmet#output#Write('</' . a:node.name . '>')
  endif
  let label = s:CommentLabel(a:node, a:dialect)
  if label ==# ''
    return
  endif
  call tagalong#legacy#emmet#output#BreakLine(a:level)
  call s:WriteComment('/' . label, a:dialect)
endfunction

" `outer` is the level of the parent's closing tag, or -1 if none follows.
function! s:WriteNodes(before, nodes, level, outer, dialect) abort
  let breaks = s:LineBreaks(a:before, a:nodes, a:outer < 0, a:dialect)
  let index = 0
  while index < len(a:nodes)
    let node = a:nodes[index]
    if !empty(index < 0 ? v:null : get(breaks, index, v:null))
      call tagalong#legacy#emmet#output#BreakLine(a:level)
    endif
    if tagalong#legacy#emmet#markup#tree#IsText(node)
      call s:WriteText(node.text, a:level, a:dialect)
    elseif len(node.snippet) > 0
      let inner = tagalong#legacy#emmet#output#WriteSnippet(node.snippet[0], a:level)
      if tagalong#legacy#emmet#markup#tree#IsEmpty(node) && get(node.snippet, 1, v:null) isnot# ''
        call tagalong#legacy#emmet#output#NotePoint(0)
      endif
      call s:WriteText(node.text, inner, a:dialect)
      call s:WriteNodes(node.text, node.children, inner, -1, a:dialect)
      call tagalong#legacy#emmet#output#WriteSnippet(node.snippet[1], a:level)
    else
      call s:OpenElement(node, a:level, a:dialect)
      call s:WriteNodes(node.text, node.children, node.name ==# 'html' ? a:level : a:level + 1, a:level, a:dialect)
      call s:CloseElement(node, a:level, a:dialect)
    endif
    let index += 1
  endwhile
  if a:outer >= 0 && ((len(breaks) - 1) < 0 ? 0 : get(breaks, len(breaks) - 1, 0))
    call tagalong#legacy#emmet#output#BreakLine(a:outer)
  endif
endfunction

function! tagalong#legacy#emmet#markup#print_tags#WriteTags(nodes, dialect) abort
  call s:WriteNodes('', a:nodes, 0, -1, a:dialect)
endfunction
