" Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

" How deep aliases may lead to others. Each level uses up three calls of 'maxfuncdepth'.
let s:MOST_ALIASES = 10
let s:ADDRESS = "\\%#=1\\C\\v^%(https?://|mailto:)[^\t\n\f \"'<>{}]+$"
let s:LIST_MARKER = '\%#=1\C\v^%(\d+[).]|[#*+\-]+) +'

function! s:WrittenText(given) abort
  let name = a:given.name
  let text = a:given.text
  let attributes = a:given.attributes
  let mapped = []
  for each in attributes
    call add(mapped, ' ' . each.name . '=' . each.value)
  endfor
  return name . text . join(mapped, '')
endfunction

" How often a node's `$#` asks for the text.
function! s:TextUses(node) abort
  return s:Count__(s:WrittenText(a:node), '$#') - s:Count__(s:WrittenText(a:node), '\$#')
endfunction

" Whether some `$#` or bare `*` says where wrapped text goes.
function! tagalong#legacy#emmet#markup#unroll#PlacesText(nodes, byLine) abort
  for node in a:nodes
    let places = s:TextUses(node) > 0 || a:byLine && get(node, 'repeat', v:null) is# 'each line'
    if places || tagalong#legacy#emmet#markup#unroll#PlacesText(node.children, a:byLine)
      return 1
    endif
  endfor
  return 0
endfunction

function! s:IsUnfilled(attribute, name) abort
  return a:attribute.name ==# a:name && a:attribute.value ==# ''
endfunction

" Puts wrapped text in the last, deepest element. An `<a>` around an address gets that as its `href` too.
function! s:AppendText(job, nodes, text) abort
  call tagalong#legacy#emmet#markup#limits#Spend(a:job.made, 0, strlen(a:text))
  let branch = tagalong#legacy#emmet#markup#tree#LastBranch(a:nodes)
  let node = branch[len(branch) - 1]
  if node.selfClosing && a:text !=# ''
    throw '<' . node.name . '> cannot hold the text to wrap'
  endif
  let node.text .= a:text
  if node.name !=# 'a' || a:text !~# s:ADDRESS
    return
  endif
  let href = {'name': 'href', 'value': a:text, 'form': 'text'}
  let mapped = []
  for each in node.attributes
    call add(mapped, s:IsUnfilled(each, 'href') ? href : each)
  endfor
  let node.attributes = mapped
endfunction

function! s:DropIfEmpty(node, name) abort
  let kept = []
  for each in a:node.attributes
    if !s:IsUnfilled(each, a:name)
      call add(kept, each)
    endif
  endfor
  let a:node.attributes = kept
endfunction

function! s:FirstField(nodes) abort
  for node in a:nodes
    let found = index(['input', 'textarea'], node.name) >= 0 ? node : s:FirstField(node.children)
    if found isnot v:null
      return found
    endif
  endfor
  return v:null
endfunction

" Drops the default attributes that an element's children make needless.
function! s:Adopt(parent, children) abort
  let a:parent.children = a:children
  if len(a:children) > 0 && a:parent.name =~# '\%#=1\C\v^xsl:%(variable|%(with-)?param)$'
    call s:DropIfEmpty(a:parent, 'select')
  endif
  let field = a:parent.name ==# 'label' ? s:FirstField(a:children) : v:null
  if field is v:null
    return
  endif
  call s:DropIfEmpty(a:parent, 'for')
  call s:DropIfEmpty(field, 'id')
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
  call extend(a:job.filters, parsed.filters)
  let aliases = a:scope.aliases + [a:element.name]
  let nodes = s:UnrollAll(a:job, parsed.nodes, extend(copy(a:scope), {'aliases': aliases}))
  for node in nodes
    if tagalong#legacy#emmet#markup#tree#IsText(node)
      continue
    endif
    let node.attributes = tagalong#legacy#emmet#markup#attributes#WithDefaults(a:element, node.attributes, a:job.dialect)
    call tagalong#legacy#emmet#markup#attributes#PlaceLoneValues(node)
    if !node.selfClosing
      let node.selfClosing = a:element.selfClosing ? v:true : v:false
    endif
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
  call tagalong#legacy#emmet#markup#limits#Spend(a:job.made, 1, strlen(a:snippet))
  let text = tagalong#legacy#emmet#snippets#FillSnippet(a:snippet, a:job.dialect)
  let mark = stridx(text, g:tagalong#legacy#emmet#snippets#CHILD) >= 0 ? stridx(text, g:tagalong#legacy#emmet#snippets#CHILD) : stridx(text, g:tagalong#legacy#emmet#snippets#CURSOR)
  let split = mark < 0 ? strlen(text) : mark
  let after = tagalong#legacy#elements#strings#ReplaceAll(strpart(text, split), g:tagalong#legacy#emmet#snippets#CHILD, '')
  return extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {
        \   'text': a:element.text,
        \   'snippet': {'before': strpart(text, 0, split), 'after': after},
        \ })
endfunction

" One copy of a node, without its children. An alias may make that several elements.
function! s:UnrollHead(job, node, scope) abort
  let dialect = a:job.dialect
  let words = tagalong#legacy#emmet#markup#lorem#LoremLength(a:node.name)
  let filling = s:TextUses(a:node) * strlen(a:scope.counter.text) + (words isnot v:null ? words : 0) * 6
  call tagalong#legacy#emmet#markup#limits#Spend(a:job.made, 0, strlen(a:node.name) + strlen(s:WrittenText(a:node)) + filling)
  let element = extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'selfClosing': a:node.selfClosing ? v:true : v:false})
  let element.name = tagalong#legacy#emmet#markup#numbering#Fill(a:node.name, a:scope.counter, dialect)
  let element.text = tagalong#legacy#emmet#markup#numbering#Fill(a:node.text, a:scope.counter, dialect)
  " With nothing to wrap, `$#` is the element's own text.
  let counter = a:job.wrapping ? a:scope.counter : extend(copy(a:scope.counter), {'text': element.text})
  let element.attributes = tagalong#legacy#emmet#markup#attributes#FillAttributes(a:node.attributes, counter, dialect)
  if index(a:scope.aliases, element.name) < 0
    let snippet = tagalong#legacy#emmet#markup#aliases#SnippetFor(element.name, dialect)
    if !empty(snippet)
      return [s:SnippetNode(a:job, element, snippet)]
    endif
    let alias = tagalong#legacy#emmet#markup#aliases#AliasFor(element.name, dialect)
    if !empty(alias)
      return s:UnrollAlias(a:job, element, alias, a:scope)
    endif
    let element.attributes = tagalong#legacy#emmet#markup#attributes#WithDefaults(element, [], dialect)
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
    throw '"' . element.name . '" is no expando, and no sibling follows it'
  endif
  if len(a:scope.aliases) == 0
    call tagalong#legacy#emmet#markup#names#CheckVariant(element.name, dialect)
  endif
  call tagalong#legacy#emmet#markup#limits#Spend(a:job.made, 1, 0)
  if !empty(words)
    let element.name = ''
    let element.text = tagalong#legacy#emmet#markup#lorem#Lorem(words)
  endif
  let needsTag = !empty(words) ? get(a:node, 'repeat', v:null) isnot v:null && a:scope.depth > 0 : a:node.text ==# ''
  if element.name ==# '' && (needsTag || len(element.attributes) > 0)
    let element.name = tagalong#legacy#emmet#markup#names#ImplicitName(get(a:scope, 'parent', v:null) isnot v:null ? a:scope.parent : get(a:job, 'site', v:null) isnot v:null ? tagalong#legacy#emmet#site#ParentAt(a:job.site) : get(a:job, 'site', v:null))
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
    let l:count = max([1, get(node, 'repeat', v:null) is# 'each line' ? len(a:job.lines) : get(node, 'repeat', v:null) isnot v:null ? node.repeat : 1])
    let copies = a:scope.copies * l:count
    call tagalong#legacy#emmet#markup#limits#CheckCount(copies)
    let byLine = get(node, 'repeat', v:null) is# 'each line' && len(a:job.lines) > 0
    let index = 0
    while index < l:count
      let text = byLine ? a:job.lines[index] : a:scope.counter.text
      let counter = {'copy': {'index': index, 'count': l:count}, 'text': text}
      let own = get(node, 'repeat', v:null) is v:null ? a:scope : extend(copy(a:scope), {'counter': counter, 'copies': copies})
      let made = node.group ? [] : s:UnrollHead(a:job, node, own)
      let branch = tagalong#legacy#emmet#markup#tree#LastBranch(made)
      let last = get(branch, -1, v:null)
      " Text and groups have no tags, so their children stand beside them.
      let holder = last isnot v:null && !tagalong#legacy#emmet#markup#tree#IsText(last) ? last : v:null
      let children = s:UnrollAll(a:job, node.children, extend(copy(own), {
            \   'parent': holder isnot v:null ? (holder.name =~# '\%#=1[A-Z]' ? substitute(holder.name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : holder.name) : get(a:scope, 'parent', v:null),
            \   'depth': own.depth + max([1, len(branch)]),
            \ }))
      if holder isnot v:null
        call s:Adopt(holder, children)
      else
        call extend(made, children)
      endif
      if byLine && !tagalong#legacy#emmet#markup#unroll#PlacesText([node], 0)
        call s:AppendText(a:job, made, text)
      endif
      call extend(unrolled, made)
      let index += 1
    endwhile
  endfor
  return unrolled
endfunction

function! tagalong#legacy#emmet#markup#unroll#Unroll(nodes, dialect, ...) abort
  let site = get(a:, 1, v:null)
  let wrapped = get(a:, 2, v:null)
  let trims = index(a:dialect.filters, 't') >= 0
  let mapped = []
  for line in tagalong#legacy#elements#strings#LinesOf(wrapped isnot v:null ? wrapped : '')
    call add(mapped, trims ? substitute(substitute(line, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'), s:LIST_MARKER, '', '') : substitute(line, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'))
  endfor
  let lines = []
  for line in mapped
    if line !=# ''
      call add(lines, line)
    endif
  endfor
  let whole = trims ? join(lines, "\n") : wrapped isnot v:null ? wrapped : ''
  let made = {'elements': 0, 'bytes': 0}
  let job = {
        \   'dialect': a:dialect,
        \   'site': site,
        \   'made': made,
        \   'wrapping': (wrapped isnot v:null) ? v:true : v:false,
        \   'lines': lines,
        \   'filters': [],
        \ }
  let top = {'depth': 0, 'copies': 1, 'counter': {'text': whole}, 'aliases': []}
  let unrolled = s:UnrollAll(job, a:nodes, top)
  if !tagalong#legacy#emmet#markup#unroll#PlacesText(a:nodes, 1)
    call s:AppendText(job, unrolled, whole)
  endif
  return {'nodes': unrolled, 'filters': job.filters}
endfunction

let &cpoptions = s:cpoptions
