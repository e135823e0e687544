" Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.

" Writes unrolled elements as tags, laid out as Emmet lays them out.

" So many inline elements in a row go on lines of their own.
let s:INLINE_BREAK = 3

function! s:IsInline(node, dialect) abort
  if get(a:node, 'snippet', v:null) isnot v:null
    return stridx(a:node.snippet.before . a:node.snippet.after, "\n") < 0
  endif
  return a:node.name ==# '' || tagalong#legacy#emmet#markup#names#IsInlineName(a:node.name, a:dialect)
endfunction

" JSX drops the spaces beside a line break, so none may come among these siblings.
function! s:MustTouch(before, nodes, dialect) abort
  if !a:dialect.traits.react
    return 0
  endif
  let holds = strpart(a:before, strlen(a:before) - 1) ==# ' '
  if !holds
    let some = 0
    for node in a:nodes
      if tagalong#legacy#emmet#markup#tree#IsText(node) && node.text =~# '\%#=1\C\v^ | $'
        let some = 1
        break
      endif
    endfor
    let holds = some
  endif
  return holds
endfunction

" For each of some siblings, whether it starts a line. At the `top`, a first one never does.
function! s:LineBreaks(before, nodes, top, dialect) abort
  let touching = s:MustTouch(a:before, a:nodes, a:dialect)
  let inline = []
  for node in a:nodes
    call add(inline, s:IsInline(node, a:dialect) ? v:true : v:false)
  endfor
  let mapped2 = []
  let index = -1
  for node in a:nodes
    let index += 1
    let first = index
    while index - first < s:INLINE_BREAK && !empty((first - 1) < 0 ? v:null : get(inline, first - 1, v:null))
      let first -= 1
    endwhile
    let last = index
    while last - index < s:INLINE_BREAK && !empty((last + 1) < 0 ? v:null : get(inline, last + 1, v:null))
      let last += 1
    endwhile
    let besideText = first < index && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index - 1]) || last > index && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index + 1])
    let afterBlock = index == 0 ? index(inline, v:false) >= 0 : first == index
    let crowded = last - first + 1 >= s:INLINE_BREAK || tagalong#legacy#emmet#markup#tree#IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    let broken = empty(index < 0 ? v:null : get(inline, index, v:null)) || afterBlock || crowded || index(s:LineBreaks(node.text, node.children, a:top, a:dialect), v:true) >= 0
    let afterBreak = index > 0 && tagalong#legacy#emmet#markup#tree#IsText(a:nodes[index - 1]) && strpart(a:nodes[index - 1].text, strlen(a:nodes[index - 1].text) - 1) ==# "\n"
    call add(mapped2, (broken && !touching && !afterBreak && (index > 0 || !a:top)) ? v:true : v:false)
  endfor
  return mapped2
endfunction

function! s:NeedsOwnLines(text, dialect) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(a:text, "\\%#=1\\c\\v^\\<(\\a[^\t\n />]*)", 0, [[1, 0]])
  let name = found isnot v:null ? get(found, 1, v:null) : v:null
  return stridx(a:text, "\n") >= 0 || name isnot v:null && !tagalong#legacy#emmet#markup#names#IsInlineName(name, a:dialect)
endfunction

" Wrapped text keeps the indent that it had, which is relative to the base.
function! s:WriteText(out, text, level, dialect) abort
  call tagalong#legacy#emmet#output#Write(a:out, index(a:dialect.filters, 's') >= 0 ? a:text : tagalong#legacy#elements#layout#ShiftText(a:text, tagalong#legacy#elements#layout#Levels(a:level)))
endfunction

" What the `c` filter calls an element, if it gets a comment.
function! s:CommentLabel(node, dialect) abort
  if index(a:dialect.filters, 'c') < 0 || tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(a:node)
    return v:null
  endif
  let items = a:node.attributes
  let id = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let item = items[index]
    let name = item.name
    if name ==# 'id'
      let id = item
      break
    endif
  endwhile
  let items2 = a:node.attributes
  let classes = v:null
  let index2 = len(items2)
  while index2 > 0
    let index2 -= 1
    let item2 = items2[index2]
    let name = item2.name
    if name ==# 'class'
      let classes = item2
      break
    endif
  endwhile
  let value = (id isnot v:null ? '#' . id.value : '') . (classes isnot v:null ? '.' . classes.value : '')
  return value !=# '' ? value : v:null
endfunction

function! s:WriteComment(out, text, dialect) abort
  call tagalong#legacy#emmet#output#Write(a:out, a:dialect.traits.comment[0] . ' ' . a:text . ' ' . a:dialect.traits.comment[1])
endfunction

function! s:EmptyEnd(name, dialect) abort
  let needsSlash = a:dialect.wellFormed || index(a:dialect.traits.voidNames, a:name) < 0
  let usual = a:dialect.traits.name ==# 'xml' ? '/>' : needsSlash ? ' />' : '>'
  let chosen = get(a:dialect.options, 'empty_element_suffix', usual)
  " HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
endfunction

" Writes all that comes before an element's children.
function! s:OpenElement(out, node, level, dialect) abort
  let label = s:CommentLabel(a:node, a:dialect)
  if !empty(label) && get(a:dialect.options, 'comment_type', v:null) is# 'both'
    call s:WriteComment(a:out, label, a:dialect)
    call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
  endif
  call tagalong#legacy#emmet#output#Write(a:out, '<' . a:node.name)
  for attribute in a:node.attributes
    let text = tagalong#legacy#emmet#markup#attributes#PrintAttribute(attribute, a:dialect)
    call tagalong#legacy#emmet#output#Write(a:out, ' ' . text)
    if text =~# '\%#=1\C\v\=%(""|''''|\{\})$'
      call tagalong#legacy#emmet#output#NotePoint(a:out, 1)
    endif
  endfor
  call tagalong#legacy#emmet#output#Write(a:out, tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(a:node) ? s:EmptyEnd(a:node.name, a:dialect) : '>')
  if tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(a:node)
    return
  endif
  let verbatim = a:node.name ==# 'pre' || a:node.name ==# 'textarea'
  let opensBlocks = get(a:dialect.options, 'indent_blockelement', v:null) is# '1'
  let opens = a:node.name ==# 'body' || opensBlocks && !s:IsInline(a:node, a:dialect)
  let framed = !verbatim && (s:NeedsOwnLines(a:node.text, a:dialect) || opens && tagalong#legacy#emmet#markup#tree#IsEmpty(a:node))
  if framed
    call tagalong#legacy#emmet#output#BreakLine(a:out, a:level + 1)
  endif
  if tagalong#legacy#emmet#markup#tree#IsEmpty(a:node)
    call tagalong#legacy#emmet#output#NotePoint(a:out, 0)
  endif
  call s:WriteText(a:out, a:node.text, verbatim ? 0 : a:level + 1, a:dialect)
  if framed && len(a:node.children) == 0
    call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
  endif
endfunction

function! s:CloseElement(out, node, level, dialect) abort
  if !tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(a:node)
    call tagalong#legacy#emmet#output#Write(a:out, '</' . a:node.name . '>')
  endif
  let label = s:CommentLabel(a:node, a:dialect)
  if empty(label)
    return
  endif
  let trails = get(a:dialect.options, 'comment_type', v:null) is# 'lastonly'
  if !trails
    call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
  endif
  call s:WriteComment(a:out, trails ? label : '/' . label, a:dialect)
endfunction

" `outer` is the level of the parent's closing tag, if one follows.
function! s:WriteNodes(out, before, nodes, level, dialect, ...) abort
  let outer = get(a:, 1, v:null)
  let breaks = s:LineBreaks(a:before, a:nodes, outer is v:null, a:dialect)
  let index = -1
  for node in a:nodes
    let index += 1
    if !empty(index < 0 ? v:null : get(breaks, index, v:null))
      call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
    endif
    if tagalong#legacy#emmet#markup#tree#IsText(node)
      call s:WriteText(a:out, node.text, a:level, a:dialect)
    elseif get(node, 'snippet', v:null) isnot v:null
      let inner = tagalong#legacy#emmet#output#WriteSnippet(a:out, node.snippet.before, a:level)
      if tagalong#legacy#emmet#markup#tree#IsEmpty(node) && node.snippet.after !=# ''
        call tagalong#legacy#emmet#output#NotePoint(a:out, 0)
      endif
      call s:WriteText(a:out, node.text, inner, a:dialect)
      call s:WriteNodes(a:out, node.text, node.children, inner, a:dialect)
      call tagalong#legacy#emmet#output#WriteSnippet(a:out, node.snippet.after, a:level)
    else
      call s:OpenElement(a:out, node, a:level, a:dialect)
      let inner = node.name ==# 'html' ? a:level : a:level + 1
      call s:WriteNodes(a:out, node.text, node.children, inner, a:dialect, a:level)
      call s:CloseElement(a:out, node, a:level, a:dialect)
    endif
  endfor
  if outer isnot v:null && !empty(get(breaks, -1, v:null))
    call tagalong#legacy#emmet#output#BreakLine(a:out, outer)
  endif
endfunction

function! tagalong#legacy#emmet#markup#print_tags#WriteTags(out, nodes, dialect) abort
  call s:WriteNodes(a:out, '', a:nodes, 0, a:dialect)
endfunction
