" Generated from ts-src/emmet/engine/markup/print-indented.ts by `npm run build`. Do not edit.

" Writes unrolled elements as Haml, Pug or Slim.

" Other classes, such as `w-1/2`, cannot follow a dot.
let s:PLAIN_NAMES = '\%#=1\c\v^\h[ 0-9A-Z_a-z\-]*$'

function! s:AttributeText(attribute, dialect) abort
  let name = tagalong#legacy#emmet#markup#attributes#AttributeName(a:attribute, a:dialect)
  let output = a:dialect.output
  if tagalong#legacy#emmet#markup#attributes#IsFlag(a:attribute)
    return output ==# 'pug' ? name : name . '=true'
  endif
  if a:attribute.form !=# 'code'
    return name . '=' . tagalong#legacy#emmet#markup#attributes#Quoted(a:attribute.value, a:dialect)
  endif
  if output ==# 'pug' || a:attribute.value =~# '\%#=1\C\v^\@?\w+$'
    return name . '=' . a:attribute.value
  endif
  return output ==# 'haml' ? name . '="#{' . a:attribute.value . '}"' : name . '=(' . a:attribute.value . ')'
endfunction

function! s:WriteHead(out, node, dialect) abort
  let output = a:dialect.output
  let selector = ''
  let texts = []
  for each in a:node.attributes
    let plain = each.form ==# 'text' && each.value =~# s:PLAIN_NAMES
    if plain && each.name ==# 'class'
      let selector = selector . '.' . join(tagalong#legacy#emmet#text#WordsOf(each.value), '.')
    elseif plain && each.name ==# 'id' && stridx(each.value, ' ') < 0
      let selector = selector . '#' . each.value
    else
      call add(texts, s:AttributeText(each, a:dialect))
    endif
  endfor
  if a:node.name !=# 'div' || selector ==# ''
    call tagalong#legacy#emmet#output#Write(a:out, output ==# 'haml' ? '%' . a:node.name : a:node.name)
  endif
  call tagalong#legacy#emmet#output#Write(a:out, selector)
  let index = -1
  for text in texts
    let index += 1
    if index == 0 && output !=# 'slim'
      call tagalong#legacy#emmet#output#Write(a:out, '(')
    else
      call tagalong#legacy#emmet#output#Write(a:out, output ==# 'pug' ? ', ' : ' ')
    endif
    call tagalong#legacy#emmet#output#Write(a:out, text)
    if text =~# '\%#=1\C\v\=%(""|'''')$'
      call tagalong#legacy#emmet#output#NotePoint(a:out, 1)
    endif
  endfor
  if len(texts) > 0 && output !=# 'slim'
    call tagalong#legacy#emmet#output#Write(a:out, ')')
  endif
  if tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(a:node) && output !=# 'pug'
    call tagalong#legacy#emmet#output#Write(a:out, '/')
  endif
endfunction

function! s:TextLine(text, dialect) abort
  if a:text ==# '<!DOCTYPE html>'
    return a:dialect.output ==# 'haml' ? '!!! 5' : 'doctype html'
  endif
  if stridx(a:text, '<!') == 0
    return a:text
  endif
  if a:dialect.output !=# 'haml'
    return '| ' . a:text
  endif
  return a:text =~# '\%#=1\C\v^[!#%&./:=~\-\\]' ? '\' . a:text : a:text
endfunction

function! s:WriteLines(out, text, level, dialect) abort
  let lines = []
  for line in tagalong#legacy#elements#strings#LinesOf(a:text)
    call add(lines, substitute(line, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'))
  endfor
  let kept = []
  for each in lines
    if each !=# ''
      call add(kept, each)
    endif
  endfor
  let index = -1
  for line in kept
    let index += 1
    if index > 0
      call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
    endif
    call tagalong#legacy#emmet#output#Write(a:out, s:TextLine(line, a:dialect))
  endfor
endfunction

" Writes an element's own line and text. Returns the children that are left to write.
function! s:WriteElement(out, node, level, dialect) abort
  let onlyText = len(a:node.children) == 1 && tagalong#legacy#emmet#markup#tree#IsText(a:node.children[0])
  let text = onlyText ? a:node.text . a:node.children[0].text : a:node.text
  let children = onlyText ? [] : a:node.children
  call s:WriteHead(a:out, a:node, a:dialect)
  if tagalong#legacy#emmet#markup#tree#IsEmpty(a:node) && !a:node.selfClosing
    call tagalong#legacy#emmet#output#NotePoint(a:out, 0)
  endif
  " Haml and Slim take no children after text on the element's line.
  let fitsLine = stridx(text, "\n") < 0 && (len(children) == 0 || a:dialect.output ==# 'pug')
  if text !=# '' && fitsLine
    call tagalong#legacy#emmet#output#Write(a:out, ' ' . text)
  elseif text !=# ''
    call tagalong#legacy#emmet#output#BreakLine(a:out, a:level + 1)
    call s:WriteLines(a:out, text, a:level + 1, a:dialect)
  endif
  return children
endfunction

" A first node continues the line unless it is `nested`.
function! s:WriteLevel(out, nodes, level, nested, dialect) abort
  let index = -1
  for node in a:nodes
    let index += 1
    if a:nested || index > 0
      call tagalong#legacy#emmet#output#BreakLine(a:out, a:level)
    endif
    if tagalong#legacy#emmet#markup#tree#IsText(node)
      call s:WriteLines(a:out, node.text, a:level, a:dialect)
    elseif get(node, 'snippet', v:null) isnot v:null
      let inner = tagalong#legacy#emmet#output#WriteSnippet(a:out, node.snippet.before, a:level)
      call tagalong#legacy#emmet#output#WriteSnippet(a:out, node.text, inner)
      call s:WriteLevel(a:out, node.children, inner, 0, a:dialect)
      call tagalong#legacy#emmet#output#WriteSnippet(a:out, node.snippet.after, a:level)
    else
      call s:WriteLevel(a:out, s:WriteElement(a:out, node, a:level, a:dialect), a:level + 1, 1, a:dialect)
    endif
  endfor
endfunction

function! tagalong#legacy#emmet#markup#print_indented#WriteIndented(out, nodes, dialect) abort
  call s:WriteLevel(a:out, a:nodes, 0, 0, a:dialect)
endfunction
