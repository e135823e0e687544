" Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

" Each takes three calls of 'maxfuncdepth'.
let s:MOST_ALIASES = 10
let s:ADDRESS = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
let s:LIST_MARKER = '^%(\d+[.)]|[*#+-]+) +'

" Whether some `$#` or bare `*` says where wrapped text goes.
function! tagalong#legacy#emmet#markup#unroll#PlacesText(nodes, byLine) abort
  for node in a:nodes
    let marks = node.name . node.text
    for attribute in node.attributes
      let marks = marks . ' ' . attribute.value
    endfor
    if marks =~# '\%#=1\C\v%(^|[^\\])\$#' || a:byLine && node.repeat == g:tagalong#legacy#emmet#markup#tree#EACH_LINE
      return 1
    endif
    if tagalong#legacy#emmet#markup#unroll#PlacesText(node.children, a:byLine)
      return 1
    endif
  endfor
  return 0
endfunction

" A link around an address leads to it.
function! s:AppendText(nodes, text) abort
  let branch = tagalong#legacy#emmet#markup#tree#LastBranch(a:nodes)
  let node = branch[len(branch) - 1]
  if node.selfClosing && a:text !=# ''
    throw '<' . node.name . '> cannot hold the text to wrap'
  endif
  let node.text .= a:text
  if node.name !=# 'a' || a:text !~# ('\%#=1\C\v' . s:ADDRESS)
    return
  endif
  let href = {'name': 'href', 'value': a:text, 'form': 'text'}
  let attributes = []
  for each in node.attributes
    call add(attributes, each.name ==# 'href' && each.value ==# '' ? href : each)
  endfor
  let node.attributes = attributes
endfunction

function! s:DropIfEmpty(node, name) abort
  let attributes = a:node.attributes
  let a:node.attributes = []
  for each in attributes
    if each.name !=# a:name || each.value !=# ''
      call add(a:node.attributes, each)
    endif
  endfor
endfunction

function! s:FirstField(nodes) abort
  for node in a:nodes
    let found = node.name ==# 'input' || node.name ==# 'textarea' ? [node] : s:FirstField(node.children)
    if len(found) > 0
      return found
    endif
  endfor
  return []
endfunction

" Drops the default attributes that an element's children make needless.
function! s:Adopt(parent, children) abort
  let a:parent.children = a:children
  if len(a:children) > 0 && a:parent.name =~# '\%#=1\C\v^xsl:%(variable|%(with-)?param)$'
    call s:DropIfEmpty(a:parent, 'select')
  endif
  if a:parent.name !=# 'label'
    return
  endif
  for field in s:FirstField(a:children)
    call s:DropIfEmpty(a:parent, 'for')
    call s:DropIfEmpty(field, 'id')
  endfor
endfunction

function! s:ParseAlias(name, alias, dialect) abort
  let caught = ''
  try
    return tagalong#legacy#emmet#markup#parse#Parse(a:alias, a:dialect.traits)
  catch /^\%(Vim:Interrupt\)\@!/
    let caught = v:exception
  endtry
  if caught !=# ''
    let error = caught
    throw 'in the alias "' . a:name . '", ' . error
  endif
endfunction

function! s:UnrollAlias(job, element, alias, scope) abort
  if len(a:scope.aliases) >= s:MOST_ALIASES
    throw 'the alias "' . a:scope.aliases[0] . '" leads through more than ' . s:MOST_ALIASES . ' others'
  endif
  let parsed = s:ParseAlias(a:element.name, a:alias, a:job.dialect)
  for filter in parsed.filters
    call add(a:job.filters, filter)
  endfor
  let a:job.budget.elements += 1
  call tagalong#legacy#emmet#markup#limits#Spend(a:job.budget, parsed.nodes, 1, a:scope.depth)
  let nodes = s:UnrollAll(a:job, parsed.nodes, extend(copy(a:scope), {'aliases': a:scope.aliases + [a:element.name]}))
  for node in nodes
    if tagalong#legacy#emmet#markup#tree#IsText(node)
      continue
    endif
    let node.attributes = tagalong#legacy#emmet#markup#attributes#MergeAttributes(node.attributes + a:element.attributes)
    call tagalong#legacy#emmet#markup#attributes#PlaceLoneValues(node)
    let node.selfClosing = (node.selfClosing || a:element.selfClosing) ? v:true : v:false
    if a:element.text !=# ''
      let node.text = a:element.text
    endif
  endfor
  return nodes
endfunction

" With no `${child}`, what the snippet holds goes to its cursor, or else after it.
function! s:SnippetNode(job, element, snippet) abort
  if len(a:element.attributes) > 0
    throw 'the snippet "' . a:element.name . '" takes no attributes'
  endif
  call tagalong#legacy#emmet#markup#limits#SpendBytes(a:job.budget, strlen(a:snippet))
  let text = tagalong#legacy#emmet#snippets#FillSnippet(a:snippet, a:job.dialect)
  let mark = stridx(text, g:tagalong#legacy#emmet#snippets#CHILD) >= 0 ? stridx(text, g:tagalong#legacy#emmet#snippets#CHILD) : stridx(text, g:tagalong#legacy#emmet#snippets#CURSOR)
  let split = mark < 0 ? strlen(text) : mark
  let after = tagalong#legacy#elements#strings#ReplaceAll(strpart(text, split), g:tagalong#legacy#emmet#snippets#CHILD, '')
  return extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'text': a:element.text, 'snippet': [strpart(text, 0, split), after]})
endfunction

" One copy of a node, without its children. An alias may make that several elements.
function! s:UnrollHead(job, node, scope) abort
  let dialect = a:job.dialect
  let element = tagalong#legacy#emmet#markup#tree#NewNode()
  let element.name = tagalong#legacy#emmet#markup#numbering#Fill(a:node.name, a:scope.counter, dialect)
  let element.text = tagalong#legacy#emmet#markup#numbering#Fill(a:node.text, a:scope.counter, dialect)
  let element.selfClosing = a:node.selfClosing ? v:true : v:false
  " With nothing to wrap, `$#` is the element's own text.
  let counter = a:job.wrapping ? a:scope.counter : extend(copy(a:scope.counter), {'text': element.text})
  let own = tagalong#legacy#emmet#markup#attributes#FillAttributes(a:node.attributes, counter, dialect)
  let element.attributes = tagalong#legacy#emmet#markup#attributes#MergeAttributes(tagalong#legacy#emmet#markup#attributes#DefaultAttributes(element.name, dialect) + own)
  if index(a:scope.aliases, element.name) < 0
    let snippet = tagalong#legacy#emmet#markup#aliases#SnippetFor(element.name, dialect)
    if snippet !=# ''
      return [s:SnippetNode(a:job, element, snippet)]
    endif
    let alias = tagalong#legacy#emmet#markup#aliases#AliasFor(element.name, dialect)
    if alias !=# ''
      return s:UnrollAlias(a:job, element, alias, a:scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
    throw '"' . element.name . '" is no expando, and no sibling follows it'
  endif
  if len(a:scope.aliases) == 0
    call tagalong#legacy#emmet#markup#names#CheckVariant(element.name, dialect)
  endif

  let words = tagalong#legacy#emmet#markup#lorem#LoremLength(a:node.name)
  if words > 0
    let element.name = ''
    let element.text = tagalong#legacy#emmet#markup#lorem#Lorem(words)
  endif
  let needsTag = words > 0 ? a:node.repeat != 0 && a:scope.depth > 0 : a:node.text ==# ''
  if element.name ==# '' && (needsTag || len(element.attributes) > 0)
    let element.name = tagalong#legacy#emmet#markup#names#ImplicitName(a:scope.parent)
  endif
  if element.name !=# ''
    call tagalong#legacy#elements#rename#CheckName(element.name)
  endif
  if tagalong#legacy#emmet#markup#names#IsVoid(element.name, dialect)
    let element.selfClosing = v:true
  endif
  call tagalong#legacy#emmet#markup#attributes#PlaceLoneValues(element)
  return [element]
endfunction

function! s:UnrollAll(job, nodes, scope) abort
  if len(a:nodes) > 0 && a:scope.depth >= g:tagalong#legacy#emmet#markup#tree#DEEPEST
    throw g:tagalong#legacy#emmet#markup#tree#TOO_DEEP
  endif
  let unrolled = []
  for node in a:nodes
    let l:count = tagalong#legacy#emmet#markup#limits#RepeatCount(node, a:job.budget)
    let byLine = node.repeat == g:tagalong#legacy#emmet#markup#tree#EACH_LINE && len(a:job.lines) > 0
    let index = 0
    while index < l:count
      let text = byLine ? a:job.lines[index] : a:scope.counter.text
      let own = node.repeat == 0 ? a:scope : extend(copy(a:scope), {'counter': {'index': index, 'count': l:count, 'text': text}})
      let copy = node.group ? [] : s:UnrollHead(a:job, node, own)
      let branch = tagalong#legacy#emmet#markup#tree#LastBranch(copy)
      " Text and groups have no tags, so their children stand beside them.
      let holds = len(branch) > 0 && !tagalong#legacy#emmet#markup#tree#IsText(branch[len(branch) - 1])
      let children = s:UnrollAll(a:job, node.children, extend(copy(own), {
            \   'parent': holds ? (branch[len(branch) - 1].name =~# '\%#=1[A-Z]' ? substitute(branch[len(branch) - 1].name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : branch[len(branch) - 1].name) : a:scope.parent,
            \   'depth': own.depth + max([1, len(branch)]),
            \ }))
      if holds
        call s:Adopt(branch[len(branch) - 1], children)
      else
        let copy = copy + children
      endif
      if byLine && !tagalong#legacy#emmet#markup#unroll#PlacesText([node], 0)
        call s:AppendText(copy, text)
      endif
      for made in copy
        call add(unrolled, made)
      endfor
      let index += 1
    endwhile
  endfor
  return unrolled
endfunction

" `parent` names the element that the markup goes into. `wrapped` is one text or none.
function! tagalong#legacy#emmet#markup#unroll#Unroll(nodes, dialect, parent, wrapped) abort
  let trims = index(a:dialect.filters, 't') >= 0
  let lines = []
  for line in tagalong#legacy#elements#strings#LinesOf(join(a:wrapped, ''))
    let text = tagalong#legacy#elements#strings#Trim(line)
    let marker = trims ? tagalong#legacy#emmet#text#Leading(text, s:LIST_MARKER) : ''
    if text !=# ''
      call add(lines, strpart(text, strlen(marker)))
    endif
  endfor
  let whole = trims ? join(lines, "\n") : join(a:wrapped, '')
  let budget = tagalong#legacy#emmet#markup#limits#NewBudget(len(lines))
  call tagalong#legacy#emmet#markup#limits#Spend(budget, a:nodes, 1, 0)
  let job = {
        \   'dialect': a:dialect,
        \   'budget': budget,
        \   'wrapping': (len(a:wrapped) > 0) ? v:true : v:false,
        \   'lines': lines,
        \   'filters': [],
        \ }
  let counter = {'index': 0, 'count': 0, 'text': whole}
  let unrolled = s:UnrollAll(job, a:nodes, {'parent': a:parent, 'depth': 0, 'counter': counter, 'aliases': []})
  if !tagalong#legacy#emmet#markup#unroll#PlacesText(a:nodes, 1)
    call s:AppendText(unrolled, whole)
  endif
  return {'nodes': unrolled, 'filters': job.filters}
endfunction

let &cpoptions = s:cpoptions
