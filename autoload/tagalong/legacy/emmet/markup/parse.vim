" Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

let s:WORD_END = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
let s:ATTRIBUTE_NAME_END = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
let s:VALUE_END = printf('\%%#=1\C[%s]', escape(" \t[]{<", '\]^-'))
let s:NOT_DIGIT = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))
" With no sibling after it, a `+` asks for the usual children.
let s:EXPANDO = '\%#=1\C\v^\+%([)*+>|\^]|$)'

function! s:Fail(parser, problem) abort
  throw a:problem . ' at character ' . (a:parser.position + 1) . ' of the abbreviation'
endfunction

function! s:Unexpected(parser) abort
  if s:Unread(a:parser) ==# ''
    throw 'the abbreviation ends too soon'
  endif
  call s:Fail(a:parser, 'unexpected "' . tagalong#legacy#emmet#text#LeadingCharacter(s:Unread(a:parser)) . '"')
  return v:null
endfunction

function! s:Unread(parser) abort
  return strpart(a:parser.source, a:parser.position)
endfunction

function! s:Peek(parser) abort
  return strpart(a:parser.source, a:parser.position, 1)
endfunction

function! s:Take(parser, character) abort
  if s:Peek(a:parser) !=# a:character
    return 0
  endif
  let a:parser.position += 1
  return 1
endfunction

function! s:ReadUntil(parser, ends) abort
  let source = a:parser.source
  let start = a:parser.position
  let end = match(source, a:ends, start)
  let a:parser.position = end < 0 ? strlen(source) : end
  return strpart(source, start, a:parser.position - start)
endfunction

function! s:ReadCode(parser) abort
  let code = tagalong#legacy#emmet#markup#template_code#LeadingCode(s:Unread(a:parser))
  if !empty(code)
    let a:parser.position += strlen(code)
  endif
  return code
endfunction

" The `#` of `$#` starts no id.
function! s:ReadWord(parser) abort
  let word = s:ReadUntil(a:parser, s:WORD_END)
  while strpart(word, strlen(word) - 1) ==# '$' && s:Take(a:parser, '#')
    let word = word . '#' . s:ReadUntil(a:parser, s:WORD_END)
  endwhile
  return word
endfunction

" A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
function! s:ReadSelector(parser) abort
  let word = s:ReadWord(a:parser)
  while s:Peek(a:parser) ==# '<' || word =~# '\%#=1\C\v^$|[:>_}\-]$'
    let code = s:ReadCode(a:parser)
    if empty(code)
      break
    endif
    let word = word . code . s:ReadWord(a:parser)
  endwhile
  return word
endfunction

" Takes the operators that belong to a utility class, as in `*:p-1.5`, `bg-a/50` and `w-[9px]`.
function! s:ReadClassSigns(parser, word) abort
  let start = a:parser.position
  if a:word =~# '\%#=1\C\v%(^|[!/:@\-])$' && s:Take(a:parser, '[')
    call s:ReadEnclosed(a:parser, '[', ']')
  elseif a:word =~# '\%#=1\C\v[/\-]$' && s:Take(a:parser, '(')
    call s:ReadEnclosed(a:parser, '(', ')')
  elseif a:word =~# '\%#=1\C\v[/\-]\d+$' && s:Unread(a:parser) =~# '\%#=1\C\v^\.\d%(\d*\l+:)@!'
    let a:parser.position += 1
  else
    let a:parser.position += strlen(tagalong#legacy#emmet#text#Leading(s:Unread(a:parser), '\%#=1\C\v^%(/[$(0-9A-[_a-z]@=|\*\*?:|\%)'))
  endif
  let signs = strpart(a:parser.source, start, a:parser.position - start)
  if stridx(signs, ' ') >= 0
    throw 'a class cannot hold the space in ' . signs
  endif
  " A backslash, and the `$` of `$=` or `'$'`, are CSS's own.
  return substitute(signs, '\%#=1\C\v\\|\$["''=]@=', '\\\0', 'g')
endfunction

function! s:ReadClass(parser) abort
  let word = s:ReadSelector(a:parser)
  let signs = s:ReadClassSigns(a:parser, word)
  while signs !=# ''
    let word = word . signs . s:ReadWord(a:parser)
    let signs = s:ReadClassSigns(a:parser, word)
  endwhile
  return word
endfunction

" Reads up to the `close` that matches an `open` just taken.
function! s:ReadEnclosed(parser, open, close) abort
  let source = a:parser.source
  let start = a:parser.position
  let depth = 1
  while a:parser.position < strlen(source)
    let character = strpart(source, a:parser.position, 1)
    " Code in a quoted value may hold the quote.
    if a:open ==# a:close && stridx('{<', character) >= 0 && !empty(s:ReadCode(a:parser))
      continue
    endif
    let a:parser.position += character ==# '\' ? 2 : 1
    if character ==# a:close
      let depth -= 1
    elseif character ==# a:open
      let depth += 1
    endif
    if depth == 0
      return strpart(source, start, a:parser.position - 1 - start)
    endif
  endwhile
  let a:parser.position = start - 1
  call s:Fail(a:parser, 'unclosed ' . a:open)
endfunction

function! s:ReadBraced(parser) abort
  return s:ReadEnclosed(a:parser, '{', '}')
endfunction

" Template code and brackets in pairs belong to it, as in `tags[]` and Angular's `[title]`.
function! s:ReadBare(parser, ends) abort
  let start = a:parser.position
  while 1
    call s:ReadUntil(a:parser, a:ends)
    if !empty(s:ReadCode(a:parser)) || s:Take(a:parser, '<')
      continue
    endif
    if s:Take(a:parser, '[')
      call s:ReadEnclosed(a:parser, '[', ']')
    elseif s:Take(a:parser, '{')
      call s:ReadBraced(a:parser)
    else
      return strpart(a:parser.source, start, a:parser.position - start)
    endif
  endwhile
endfunction

function! s:ReadValue(parser) abort
  let quote = s:Peek(a:parser)
  if s:Take(a:parser, '"') || s:Take(a:parser, "'")
    return s:ReadEnclosed(a:parser, quote, quote)
  endif
  return s:ReadBare(a:parser, s:VALUE_END)
endfunction

function! s:ReadAttribute(parser) abort
  if s:Unread(a:parser) =~# '\%#=1\C\v^%(["'']|[^ <={\]]*[/?])'
    return {'name': '', 'value': s:ReadValue(a:parser), 'form': 'lone'}
  endif
  let code = s:ReadCode(a:parser)
  if !empty(code)
    return {'name': code, 'value': '', 'form': 'flag'}
  endif
  if a:parser.braceValues && s:Take(a:parser, '{')
    return {'name': '{' . s:ReadBraced(a:parser) . '}', 'value': '', 'form': 'flag'}
  endif
  let name = s:ReadBare(a:parser, s:ATTRIBUTE_NAME_END)
  if name ==# ''
    call s:Unexpected(a:parser)
  endif
  if !s:Take(a:parser, '=')
    return strpart(name, strlen(name) - 1) ==# '.' ? {
          \   'name': strpart(name, 0, strlen(name) - 1 - 0),
          \   'value': '',
          \   'form': 'flag',
          \ } : {'name': name, 'value': '', 'form': 'bare'}
  endif
  let template = !a:parser.braceValues && tagalong#legacy#emmet#markup#template_code#LeadingCode(s:Unread(a:parser)) isnot v:null
  if !template && s:Take(a:parser, '{')
    return {'name': name, 'value': s:ReadBraced(a:parser), 'form': 'code'}
  endif
  return {'name': name, 'value': s:ReadValue(a:parser), 'form': 'text'}
endfunction

function! s:ReadAttributes(parser, node) abort
  while !s:Take(a:parser, ']')
    if s:Peek(a:parser) ==# ''
      throw 'unclosed [ in the abbreviation'
    endif
    if !s:Take(a:parser, ' ')
      call add(a:node.attributes, s:ReadAttribute(a:parser))
    endif
  endwhile
endfunction

function! s:ReadShorthand(parser, sign) abort
  let name = a:sign ==# '.' ? 'class' : 'id'
  if a:parser.braceValues && s:Take(a:parser, '{')
    return {'name': name, 'value': s:ReadBraced(a:parser), 'form': 'code'}
  endif
  return {
        \   'name': name,
        \   'value': a:sign ==# '.' ? s:ReadClass(a:parser) : s:ReadSelector(a:parser),
        \   'form': 'text',
        \ }
endfunction

function! s:ReadRepeat(parser) abort
  let digits = s:ReadUntil(a:parser, s:NOT_DIGIT)
  " Anything longer is past the limit, and might overflow.
  return digits ==# '' ? 'each line' : max([1, str2nr(strpart(digits, 0, 8), 10)])
endfunction

function! s:ReadName(parser) abort
  if stridx(s:Unread(a:parser), '<>') == 0 && s:Take(a:parser, '<') && s:Take(a:parser, '>')
    return '<>'
  endif
  let name = s:ReadWord(a:parser)
  " In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while a:parser.dottedNames && name =~# '\%#=1\C\v^\u' && s:Unread(a:parser) =~# '\%#=1\C\v^\.\u'
    let a:parser.position += 1
    let name = name . '.' . s:ReadWord(a:parser)
  endwhile
  return name
endfunction

function! s:ReadElement(parser) abort
  let start = a:parser.position
  let node = extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': s:ReadName(a:parser)})
  while a:parser.position < strlen(a:parser.source)
    let character = s:Peek(a:parser)
    let begun = a:parser.position > start
    if s:Take(a:parser, '.') || s:Take(a:parser, '#')
      call add(node.attributes, s:ReadShorthand(a:parser, character))
    elseif s:Take(a:parser, '[')
      call s:ReadAttributes(a:parser, node)
    elseif s:Take(a:parser, '{')
      let node.text .= s:ReadBraced(a:parser)
    elseif begun && get(node, 'repeat', v:null) is v:null && s:Take(a:parser, '*')
      let node.repeat = s:ReadRepeat(a:parser)
    elseif begun && s:Take(a:parser, '/')
      let node.selfClosing = v:true
    elseif node.name !=# '' && s:Unread(a:parser) =~# s:EXPANDO && s:Take(a:parser, '+')
      let node.name .= '+'
    else
      break
    endif
  endwhile
  if a:parser.position == start
    call s:Unexpected(a:parser)
  endif
  return node
endfunction

" Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
function! s:CloseGroups(parser, parents, last) abort
  let node = a:last
  while s:Peek(a:parser) ==# ')'
    while !a:parents[len(a:parents) - 1].group
      let unused = empty(a:parents) ? v:null : remove(a:parents, -1)
    endwhile
    if len(a:parents) == 1
      call s:Unexpected(a:parser)
    endif
    let a:parser.position += 1
    let node = a:parents[len(a:parents) - 1]
    let unused2 = empty(a:parents) ? v:null : remove(a:parents, -1)
    if s:Take(a:parser, '*')
      let node.repeat = s:ReadRepeat(a:parser)
    endif
  endwhile
  return node
endfunction

function! s:ReadTree(parser) abort
  let parents = [
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'group': v:true}),
        \ ]
  while 1
    if len(parents) > g:tagalong#legacy#emmet#markup#tree#DEEPEST
      throw g:tagalong#legacy#emmet#markup#tree#TOO_DEEP
    endif
    let node = s:Take(a:parser, '(') ? extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'group': v:true}) : s:ReadElement(a:parser)
    call add(parents[len(parents) - 1].children, node)
    if node.group
      call add(parents, node)
      continue
    endif
    let last = s:CloseGroups(a:parser, parents, node)
    if s:Take(a:parser, '>')
      " In `(a)>b` the group is closed already. Its copy is marked as no group, so that `)` and `^` pass it.
      call add(parents, extend(copy(last), {'group': v:false}))
    elseif !s:Take(a:parser, '+')
      if s:Peek(a:parser) !~# '\%#=1\C\v[<\^]'
        break
      endif
      while s:Take(a:parser, '^') || s:Take(a:parser, '<')
        if !parents[len(parents) - 1].group
          let unused = empty(parents) ? v:null : remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  let some = 0
  for parent in parents[1 :]
    if parent.group
      let some = 1
      break
    endif
  endfor
  if !some
    return parents[0].children
  endif
  if s:Peek(a:parser) ==# ''
    throw 'unclosed ( in the abbreviation'
  endif
  call s:Unexpected(a:parser)
endfunction

function! tagalong#legacy#emmet#markup#parse#Parse(source, given) abort
  let jsx = a:given.jsx
  let braceValues = a:given.braceValues
  if a:source ==# ''
    throw 'the abbreviation is empty'
  endif
  let parser = {
        \   'source': a:source,
        \   'position': 0,
        \   'dottedNames': jsx ? v:true : v:false,
        \   'braceValues': braceValues ? v:true : v:false,
        \ }
  let nodes = s:ReadTree(parser)
  let filters = []
  while s:Take(parser, '|')
    call add(filters, s:ReadWord(parser))
  endwhile
  if s:Peek(parser) !=# ''
    call s:Unexpected(parser)
  endif
  return {'nodes': nodes, 'filters': filters}
endfunction

let &cpoptions = s:cpoptions
