" Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Turns nested calls in Elm into a `|>` pipeline, and back.

" In a flattened mask, where brackets and strings are terms too.
let s:TERM = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
let s:CALL = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" . s:TERM . ')+$'
let s:KEYWORD = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
" An expression that would swallow, or be torn by, the pipes after it.
let s:LOOSE = s:KEYWORD . "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"

function! s:FlatOf(source, span) abort
  return tagalong#legacy#lists#brackets#Flattened(strpart(a:source.mask, a:span.from, a:span.to - a:span.from))
endfunction

function! s:SpanBetween(source, from, to) abort
  let start = tagalong#legacy#lists#source#TrimmedStart(a:source, a:from, a:to)
  return {
        \   'from': start,
        \   'to': tagalong#legacy#lists#source#TrimmedEnd(a:source, start, a:to),
        \ }
endfunction

function! s:TextOf(source, span) abort
  return strpart(a:source.text, a:span.from, a:span.to - a:span.from)
endfunction

" What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
function! s:ExpressionOn(source, start) abort
  let end = tagalong#legacy#lists#source#LineEnd(a:source.text, a:start)
  let from = a:start + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:start, end - a:start), "^[ \t]*")
  " A bracket that is closed on the line is a part of the expression.
  while strpart(a:source.mask, from, end - from) =~# '\%#=1\C\v^[,|] ' || s:FlatOf(a:source, {'from': from, 'to': end}) =~# '\%#=1\C\v^_*\($' && strpart(a:source.mask, from, end - from) =~# '\%#=1\C\v^[([{]'
    let from = tagalong#legacy#lists#source#TrimmedStart(a:source, from + 1, end)
  endwhile
  let from += tagalong#legacy#lists#source#LeadLength(s:FlatOf(a:source, {'from': from, 'to': end}), "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]")
  return s:SpanBetween(a:source, from, end)
endfunction

" The stages of a span that is on one line.
function! s:StagesOf(source, span) abort
  let flat = s:FlatOf(a:source, a:span)
  let stages = []
  let start = 0
  let pipe = stridx(flat, '|>')
  while pipe >= 0
    call add(stages, s:SpanBetween(a:source, a:span.from + start, a:span.from + pipe))
    let start = pipe + 2
    let pipe = stridx(flat, '|>', start)
  endwhile
  call add(stages, s:SpanBetween(a:source, a:span.from + start, a:span.to))
  return stages
endfunction

" Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
function! s:StandsAlone(source, first, end) abort
  if a:source.mask =~# "\\%#=1\\C\\v^%(type|import|module|port|\\w+[\t\n ]*:)[\t\n ]"
    return 0
  endif
  let span = s:ExpressionOn(a:source, a:first)
  let bound = strpart(a:source.mask, a:first, span.from - a:first) =~# '\%#=1\C\v\S'
  let above = strpart(a:source.mask, 0, a:first)
  if !bound && above !~# "\\%#=1\\C\\v%([\t\n ]%(\\=|-\\>|\\<\\||then|else|in)|[(,[])[\t\n\f\r ]*$"
    return 0
  endif
  let next = a:end + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:end), "^[ \t\n\r\f]*")
  if next >= strlen(a:source.mask) || strpart(a:source.mask, next, 1) =~# '\%#=1\C\v[),}\]]'
    return 1
  endif
  return strlen(tagalong#legacy#lists#source#IndentAt(a:source, next)) <= strlen(tagalong#legacy#lists#source#IndentAt(a:source, a:first)) && strpart(a:source.mask, next, 1) !~# '\%#=1\C\v[&*+/:<=>|\-\^]'
endfunction

function! s:AreTight(source, stages) abort
  for stage in a:stages
    if stage.from == stage.to || s:FlatOf(a:source, stage) =~# ('\%#=1\C\v' . s:LOOSE)
      return 0
    endif
  endfor
  return 1
endfunction

" `f a (g x)` gives `x`, `g` and `f a`.
function! s:Unnested(source, call_) abort
  let stages = []
  let span = a:call_
  while s:FlatOf(a:source, span) =~# ('\%#=1\C\v' . s:CALL) && s:AreTight(a:source, [span])
    let last = span.from + matchend(s:FlatOf(a:source, span), '\%#=1\C\v^.*\s')
    let stages = [tagalong#legacy#lists#source#Trimmed(a:source, span.from, last)] + stages
    let span = {'from': last, 'to': span.to}
    let inside = s:SpanBetween(a:source, last + 1, span.to - 1)
    let wrapped = strpart(a:source.mask, last, span.to - last) =~# '\%#=1\C\v^\(.*\)$'
    if wrapped && s:FlatOf(a:source, inside) =~# ('\%#=1\C\v' . s:CALL) && s:AreTight(a:source, [inside])
      let span = inside
    endif
  endwhile
  return [s:TextOf(a:source, span)] + stages
endfunction

" One rewrite or none.
function! tagalong#legacy#lists#elm_pipelines#SplitElmCall(source) abort
  for group in tagalong#legacy#lists#brackets#GroupsAround(a:source)
    if group.bracket !=# '(' && !tagalong#legacy#lists#brackets#SpansLines(a:source, group)
      return []
    endif
  endfor
  let start = tagalong#legacy#lists#source#LineStart(a:source.text, a:source.cursor)
  let span = s:ExpressionOn(a:source, start)
  let stages = s:StagesOf(a:source, span)
  if !s:AreTight(a:source, stages) || !s:StandsAlone(a:source, start, span.to)
    return []
  endif
  let texts = s:Unnested(a:source, stages[0])
  for stage in stages[1 :]
    call add(texts, s:TextOf(a:source, stage))
  endfor
  if len(texts) < 2
    return []
  endif
  let before = strpart(a:source.mask, start, span.from - start)
  let column = tagalong#legacy#lists#source#LeadLength(before, g:tagalong#legacy#lists#elm_lists#ITEM_LEAD)
  if column == strlen(before)
    return [
          \   {
          \     'from': span.from,
          \     'to': span.to,
          \     'text': join(texts, "\n" . tagalong#legacy#lists#source#NextStop(a:source, column) . '|> '),
          \   },
          \ ]
  endif
  let indent = tagalong#legacy#lists#source#NextStop(a:source, column)
  let text = "\n" . indent . join(texts, "\n" . tagalong#legacy#lists#source#NextStop(a:source, strlen(indent)) . '|> ')
  return [
        \   {
        \     'from': tagalong#legacy#lists#source#TrimmedEnd(a:source, start, span.from),
        \     'to': span.to,
        \     'text': text,
        \   },
        \ ]
endfunction

function! s:IsPipeLine(source, start) abort
  return strpart(a:source.mask, a:start) =~# '\%#=1\C\v^\s*\|\>'
endfunction

function! s:Nested(source, stages) abort
  let text = s:TextOf(a:source, a:stages[0])
  let simple = s:FlatOf(a:source, a:stages[0]) =~# ('\%#=1\C\v^' . s:TERM . '$') && stridx(text, '-') != 0
  for stage in a:stages[1 :]
    let flat = s:FlatOf(a:source, stage)
    let callee = flat =~# ('\%#=1\C\v' . s:CALL) || flat =~# ('\%#=1\C\v^' . s:TERM . '$') ? s:TextOf(a:source, stage) : '(' . s:TextOf(a:source, stage) . ')'
    let text = callee . ' ' . (simple ? text : '(' . text . ')')
    let simple = 0
  endfor
  return text
endfunction

" `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none.
function! tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(source, overLines) abort
  let first = tagalong#legacy#lists#source#LineStart(a:source.text, a:source.cursor)
  while first > 0 && s:IsPipeLine(a:source, first)
    let first = tagalong#legacy#lists#source#LineStart(a:source.text, first - 1)
  endwhile
  let head = s:ExpressionOn(a:source, first)
  let stages = s:StagesOf(a:source, head)
  let end = tagalong#legacy#lists#source#LineEnd(a:source.text, first)
  let isLong = s:IsPipeLine(a:source, end + 1)
  while s:IsPipeLine(a:source, end + 1)
    let from = stridx(a:source.mask, '|>', end) + 2
    let end = tagalong#legacy#lists#source#LineEnd(a:source.text, from)
    let stages = stages + s:StagesOf(a:source, {'from': from, 'to': end})
  endwhile
  if len(stages) < 2 || (a:overLines ? !isLong : isLong)
    return []
  endif
  if !s:AreTight(a:source, stages) || !s:StandsAlone(a:source, first, end)
    return []
  endif
  return [{'from': head.from, 'to': end, 'text': s:Nested(a:source, stages)}]
endfunction

let &cpoptions = s:cpoptions
