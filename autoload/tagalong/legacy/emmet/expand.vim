" Generated from ts-src/emmet/engine/expand.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Writes what an abbreviation stands for into the text, alone or around something.

" `from` is where the text will start, and so gives it its indent.
function! tagalong#legacy#emmet#expand#PrintNodes(nodes, dialect, from) abort
  if a:dialect.output !=# 'tags' && index(a:dialect.filters, 's') >= 0
    throw a:dialect.output . ' cannot be kept to one line'
  endif
  let out = tagalong#legacy#emmet#output#StartOutput(a:dialect.filters, tagalong#legacy#elements#layout#IndentAt(a:from))
  if a:dialect.output ==# 'tags'
    call tagalong#legacy#emmet#markup#print_tags#WriteTags(out, a:nodes, a:dialect)
  else
    call tagalong#legacy#emmet#markup#print_indented#WriteIndented(out, a:nodes, a:dialect)
  endif
  return tagalong#legacy#emmet#output#FinishOutput(out)
endfunction

" The elements to write, and the dialect with the filters that they ask for.
function! s:Build(site, abbreviation, ...) abort
  let wrapped = get(a:, 1, v:null)
  let parsed = tagalong#legacy#emmet#markup#parse#Parse(a:abbreviation, a:site.dialect.traits)
  let typed = tagalong#legacy#emmet#dialect#WithFilters(a:site.dialect, parsed.filters)
  let whole = tagalong#legacy#emmet#markup#unroll#Unroll(parsed.nodes, typed, a:site, wrapped)
  let nodes = whole.nodes
  let filters = whole.filters
  let dialect = tagalong#legacy#emmet#dialect#WithFilters(typed, filters)
  if index(dialect.filters, 'bem') >= 0
    call tagalong#legacy#emmet#markup#bem#ApplyBem(nodes)
  endif
  return [nodes, dialect]
endfunction

function! s:PrintMarkup(site, abbreviation) abort
  let whole = s:Build(a:site, a:abbreviation)
  let nodes = whole[0]
  let dialect = whole[1]
  return tagalong#legacy#emmet#expand#PrintNodes(nodes, dialect, a:site.from)
endfunction

function! s:PrintCss(site, abbreviation, inserting) abort
  let from = a:site.from
  let to = a:site.to
  let property = tagalong#legacy#emmet#css#context#PropertyBefore(from)
  let text = property is v:null ? tagalong#legacy#emmet#css#declarations#DeclarationsText(a:abbreviation, a:site.dialect, get(a:site, 'quote', v:null) isnot v:null) : tagalong#legacy#emmet#css#declarations#ValueText(a:abbreviation, property)
  if a:inserting
    let text = tagalong#legacy#emmet#css#snippets#WithoutSampleColor(text)
  endif
  if !empty(get(a:site, 'quote', v:null))
    let text = tagalong#legacy#elements#strings#ReplaceAll(text, a:site.quote, a:site.quote ==# '"' ? "'" : '"')
  endif
  if strpart(text, strlen(text) - 1) ==# ';' && tagalong#legacy#text#reader#CharAt(to) ==# ';'
    let text = strpart(text, 0, strlen(text) - 1 - 0)
  endif
  let out = tagalong#legacy#emmet#output#StartOutput([], tagalong#legacy#elements#layout#IndentAt(from))
  call tagalong#legacy#emmet#output#WriteSnippet(out, text, 0)
  return tagalong#legacy#emmet#output#FinishOutput(out)
endfunction

" Replaces the site's text.
function! tagalong#legacy#emmet#expand#Expand(site, abbreviation, inserting) abort
  if a:abbreviation ==# ''
    throw 'the abbreviation is empty'
  endif
  if !empty(get(a:site, 'inTag', v:null))
    throw 'markup cannot stand inside a tag'
  endif
  let printed = tagalong#legacy#emmet#dialect#IsStylesheet(a:site.dialect) ? s:PrintCss(a:site, a:abbreviation, a:inserting) : s:PrintMarkup(a:site, a:abbreviation)
  return {
        \   'splices': [{'from': a:site.from, 'to': a:site.to, 'text': printed.text}],
        \   'cursor': printed.point,
        \ }
endfunction

function! tagalong#legacy#emmet#expand#Wrap(site, abbreviation, target) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:site.dialect)
    throw 'CSS cannot be wrapped in an abbreviation'
  endif
  let oneLine = a:target.inline && a:site.dialect.output ==# 'tags'
  let laidOut = extend(copy(a:site), {
        \   'dialect': tagalong#legacy#emmet#dialect#WithFilters(a:site.dialect, oneLine ? ['s'] : []),
        \ })
  let whole = s:Build(laidOut, a:abbreviation, a:target.text)
  let nodes = whole[0]
  let dialect = whole[1]
  let printed = tagalong#legacy#emmet#expand#PrintNodes(nodes, dialect, a:target.from)
  let whole2 = tagalong#legacy#elements#wrap#FinishWrap(a:target, printed.text, len(nodes))
  let splices = whole2.splices
  " The first splice is what goes before the text.
  return {
        \   'splices': splices,
        \   'cursor': printed.point < strlen(splices[0].text) ? printed.point : 0,
        \ }
endfunction

" Whether the abbreviation says where text goes, and so takes what it wraps for text.
function! tagalong#legacy#emmet#expand#TakesText(dialect, abbreviation) abort
  return tagalong#legacy#emmet#markup#unroll#PlacesText(tagalong#legacy#emmet#markup#parse#Parse(a:abbreviation, a:dialect.traits).nodes, 1)
endfunction

" Nests lines of Haml, Pug or Slim as they are. The site runs from the first to the last.
function! tagalong#legacy#emmet#expand#WrapBlocks(site, abbreviation) abort
  let whole = s:Build(a:site, a:abbreviation)
  let nodes = whole[0]
  let dialect = whole[1]
  let branch = tagalong#legacy#emmet#markup#tree#LastBranch(nodes)
  let holder = branch[len(branch) - 1]
  if holder.selfClosing || tagalong#legacy#emmet#markup#tree#IsText(holder) || get(holder, 'snippet', v:null) isnot v:null
    throw 'the abbreviation must end in an element that can hold the lines'
  endif
  if holder.text !=# '' && dialect.output !=# 'pug'
    throw 'in ' . dialect.output . ', an element with text cannot hold the lines'
  endif
  return tagalong#legacy#emmet#indented#NestBlocks(tagalong#legacy#emmet#expand#PrintNodes(nodes, dialect, a:site.from).text, len(branch), a:site.from, a:site.to)
endfunction

let &cpoptions = s:cpoptions
