" Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

let s:WORD_END = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
let s:ATTRIBUTE_NAME_END = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
let s:VALUE_END = printf('\%%#=1\C[%s]', escape(" \t]{<", '\]^-'))
let s:NOT_DIGIT = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))

let s:source = ''
let s:position = 0
let s:dottedNames = 0
let s:braceValues = 0

function! s:Fail(problem) abort
  throw a:problem . ' at character ' . (s:position + 1) . ' of the abbreviation'
endfunction

function! s:Unexpected() abort
  if s:position >= strlen(s:source)
    throw 'the abbreviation ends too soon'
  endif
  let character = tagalong#legacy#emmet#text#Leading(strpart(s:source, s:position), '^%([ -~]|[^ -~]+)')
  call s:Fail('unexpected "' . character . '"')
endfunction

function! s:Take(text) abort
  let found = strpart(s:source, s:position, s:position + strlen(a:text) - s:position) ==# a:text
  if found
    let s:position += strlen(a:text)
  endif
  return found
endfunction

function! s:ReadUntil(ends) abort
  let start = s:position
  let end = match(s:source, a:ends, start)
  let s:position = end < 0 ? strlen(s:source) : end
  return strpart(s:source, start, s:position - start)
endfunction

function! s:ReadCode() abort
  let code = tagalong#legacy#emmet#markup#template_code#LeadingCode(strpart(s:source, s:position))
  let s:position += strlen(code)
  return code
endfunction

" The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
function! s:ReadWord() abort
  let word = s:ReadUntil(s:WORD_END)
  while strpart(word, strlen(word) - 1) ==# '$' ? s:Take('#') : word !=# '' && strpart(s:source, s:position - 1) =~# '\%#=1\C\v^\d/\d' && s:Take('/')
    let word .= strpart(s:source, s:position - 1, 1)
    let word .= s:ReadUntil(s:WORD_END)
  endwhile
  return word
endfunction

" A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
function! s:ReadSelector() abort
  let word = s:ReadWord()
  while strpart(s:source, s:position, 1) ==# '<' || word =~# '\%#=1\C\v^$|[:>_}\-]$'
    let code = s:ReadCode()
    if code ==# ''
      break
    endif
    let word = word . code . s:ReadWord()
  endwhile
  return word
endfunction

" Utility classes hold dots and brackets, as `p-1.5` and `w-[9px]` do.
function! s:ReadClass() abort
  let word = s:ReadSelector()
  while word !=# ''
    let rest = strpart(s:source, s:position)
    let piece = ''
    if word =~# '\%#=1\C\v-\d+$'
      let piece = tagalong#legacy#emmet#text#Leading(rest, '^\.\d+')
    elseif strpart(word, strlen(word) - 1) ==# '-'
      let piece = tagalong#legacy#emmet#text#Leading(rest, '^\[[^\] ="]+\]')
    endif
    if piece ==# ''
      break
    endif
    let s:position += strlen(piece)
    let word = word . piece . s:ReadWord()
  endwhile
  return word
endfunction

" Reads up to the `close` that matches an `open` just taken.
function! s:ReadEnclosed(open, close) abort
  let start = s:position
  let depth = 1
  while s:position < strlen(s:source)
    let character = strpart(s:source, s:position, 1)
    " Code in a quoted value may hold the quote.
    if a:open ==# a:close && stridx('{<', character) >= 0 && s:ReadCode() !=# ''
      continue
    endif
    let s:position += character ==# '\' ? 2 : 1
    if character ==# a:close
      let depth -= 1
    elseif character ==# a:open
      let depth += 1
    endif
    if depth == 0
      return strpart(s:source, start, s:position - 1 - start)
    endif
  endwhile
  let s:position = start - 1
  call s:Fail('unclosed ' . a:open)
  return ''
endfunction

function! s:ReadValue() abort
  let quote = strpart(s:source, s:position, 1)
  if s:Take('"') || s:Take("'")
    return s:ReadEnclosed(quote, quote)
  endif
  let start = s:position
  call s:ReadUntil(s:VALUE_END)
  while strpart(s:source, s:position, 1) =~# '\%#=1\C\v[<{]'
    if s:ReadCode() ==# ''
      if s:Take('{')
        call s:ReadEnclosed('{', '}')
      else
        let s:position += 1
      endif
    endif
    call s:ReadUntil(s:VALUE_END)
  endwhile
  return strpart(s:source, start, s:position - start)
endfunction

function! s:ReadAttribute() abort
  let rest = strpart(s:source, s:position)
  if rest =~# '\%#=1\C\v^%(["'']|[^ <={\]]*[/?])'
    return {'name': '', 'value': s:ReadValue(), 'form': 'lone'}
  endif
  if tagalong#legacy#emmet#markup#template_code#LeadingCode(rest) !=# ''
    return {'name': s:ReadCode(), 'value': '', 'form': 'flag'}
  endif
  if s:braceValues && s:Take('{')
    return {
          \   'name': '{' . s:ReadEnclosed('{', '}') . '}',
          \   'value': '',
          \   'form': 'flag',
          \ }
  endif
  let name = s:ReadUntil(s:ATTRIBUTE_NAME_END)
  if name ==# ''
    call s:Unexpected()
  endif
  if !s:Take('=')
    return strpart(name, strlen(name) - 1) ==# '.' ? {'name': strpart(name, 0, strlen(name) - 1), 'value': '', 'form': 'flag'} : {'name': name, 'value': '', 'form': 'bare'}
  endif
  let template = !s:braceValues && tagalong#legacy#emmet#markup#template_code#LeadingCode(strpart(s:source, s:position)) !=# ''
  if !template && s:Take('{')
    return {'name': name, 'value': s:ReadEnclosed('{', '}'), 'form': 'code'}
  endif
  return {'name': name, 'value': s:ReadValue(), 'form': 'text'}
endfunction

function! s:ReadAttributes(node) abort
  while !s:Take(']')
    if s:position >= strlen(s:source)
      throw 'unclosed [ in the abbreviation'
    endif
    if !s:Take(' ')
      call add(a:node.attributes, s:ReadAttribute())
    endif
  endwhile
endfunction

function! s:ReadShorthand(sign) abort
  let name = a:sign ==# '.' ? 'class' : 'id'
  if s:braceValues && s:Take('{')
    return {'name': name, 'value': s:ReadEnclosed('{', '}'), 'form': 'code'}
  endif
  let value = a:sign ==# '.' ? s:ReadClass() : s:ReadSelector()
  if value ==# ''
    call s:Fail('a name is missing after "' . a:sign . '"')
  endif
  return {'name': name, 'value': value, 'form': 'text'}
endfunction

function! s:ReadRepeat() abort
  let digits = s:ReadUntil(s:NOT_DIGIT)
  " Anything longer is past the limit, and might overflow.
  return digits ==# '' ? g:tagalong#legacy#emmet#markup#tree#EACH_LINE : max([1, str2nr(strpart(digits, 0, 8), 10)])
endfunction

function! s:ReadName() abort
  let name = s:ReadWord()
  " In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while s:dottedNames && name =~# '\%#=1\C\v^\u' && strpart(s:source, s:position) =~# '\%#=1\C\v^\.\u'
    let s:position += 1
    let name = name . '.' . s:ReadWord()
  endwhile
  return name
endfunction

function! s:ReadElement() abort
  let start = s:position
  let node = tagalong#legacy#emmet#markup#tree#NewNode()
  let node.name = s:ReadName()
  while s:position < strlen(s:source)
    let character = strpart(s:source, s:position, 1)
    if s:Take('.') || s:Take('#')
      call add(node.attributes, s:ReadShorthand(character))
    elseif s:Take('[')
      call s:ReadAttributes(node)
    elseif s:Take('{')
      let node.text .= s:ReadEnclosed('{', '}')
    elseif s:position > start && node.repeat == 0 && s:Take('*')
      let node.repeat = s:ReadRepeat()
    elseif s:position > start && s:Take('/')
      let node.selfClosing = v:true
    elseif node.name !=# '' && strpart(s:source, s:position) =~# '\%#=1\C\v^\+%([)*+>|\^]|$)'
      " With no sibling after it, a `+` asks for the usual children.
      let s:position += 1
      let node.name .= '+'
    else
      break
    endif
  endwhile
  if s:position == start
    call s:Unexpected()
  endif
  return node
endfunction

" Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
function! s:CloseGroups(parents, last) abort
  let node = a:last
  while strpart(s:source, s:position, 1) ==# ')'
    while !a:parents[len(a:parents) - 1].group
      let unused = empty(a:parents) ? v:null : remove(a:parents, -1)
    endwhile
    if len(a:parents) == 1
      call s:Unexpected()
    endif
    let s:position += 1
    let node = a:parents[len(a:parents) - 1]
    let unused2 = empty(a:parents) ? v:null : remove(a:parents, -1)
    if s:Take('*')
      let node.repeat = s:ReadRepeat()
    endif
  endwhile
  return node
endfunction

function! s:ReadTree() abort
  let parents = [
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'group': v:true}),
        \ ]
  let more = 1
  while more
    if len(parents) > g:tagalong#legacy#emmet#markup#tree#DEEPEST
      throw g:tagalong#legacy#emmet#markup#tree#TOO_DEEP
    endif
    let node = s:Take('(') ? extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'group': v:true}) : s:ReadElement()
    call add(parents[len(parents) - 1].children, node)
    if node.group
      call add(parents, node)
      continue
    endif
    let last = s:CloseGroups(parents, node)
    if s:Take('>')
      " Among the parents, only a group that is still open may count as one.
      call add(parents, extend(copy(last), {'group': v:false}))
    elseif !s:Take('+')
      let more = strpart(s:source, s:position, 1) =~# '\%#=1\C\v[<\^]'
      while s:Take('^') || s:Take('<')
        if !parents[len(parents) - 1].group
          let unused = empty(parents) ? v:null : remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  for parent in parents[1 :]
    if parent.group && s:position >= strlen(s:source)
      throw 'unclosed ( in the abbreviation'
    endif
    if parent.group
      call s:Unexpected()
    endif
  endfor
  return parents[0].children
endfunction

function! tagalong#legacy#emmet#markup#parse#Parse(abbreviation, traits) abort
  let s:source = a:abbreviation
  let s:position = 0
  let s:dottedNames = a:traits.jsx
  let s:braceValues = a:traits.braceValues
  if s:source ==# ''
    throw 'the abbreviation is empty'
  endif
  let nodes = s:ReadTree()
  let filters = []
  while s:Take('|')
    call add(filters, s:ReadWord())
  endwhile
  if s:position < strlen(s:source)
    call s:Unexpected()
  endif
  return {'nodes': nodes, 'filters': filters}
endfunction

let &cpoptions = s:cpoptions
