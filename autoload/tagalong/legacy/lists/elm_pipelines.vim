" Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Turns nested calls in Elm into a `|>` pipeline, and back.

" A function or one argument. It is matched after flattened(), so `(g x)` or a string is one term too.
let s:TERM = "\\%#=1\\C\\v-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+"
let s:ONE_TERM = "\\%#=1\\C\\v^-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+$"
let s:CALL = "\\%#=1\\C\\v^[.A-Z_a-z][.0-9A-Z_a-z]*%(\\s+-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+)+$"
let s:KEYWORD = '\%#=1\C\v%(^|\s)%(if|then|else|case|of|let|in)%(\s|$)'
" Signs that make it unsafe to add or remove a `|>`. Like an `if`, `\x -> x` would take in the pipes after
" it.
let s:LOOSE_SIGN = "\\%#=1\\C\\v[\f\r(),}\\\\\\]]|\\<\\||-\\>|\\s[:=]%(\\s|$)"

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
  let from = a:start + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:start, end - a:start), '\%#=1\C\v^\s*')
  " A bracket that is closed on the line is a part of the expression.
  while strpart(a:source.mask, from, end - from) =~# '\%#=1\C\v^[,|] ' || tagalong#legacy#lists#brackets#IsLeftOpen(strpart(a:source.mask, from, end - from))
    let from = tagalong#legacy#lists#source#TrimmedStart(a:source, from + 1, end)
  endwhile
  let from += tagalong#legacy#lists#source#LeadLength(s:FlatOf(a:source, {'from': from, 'to': end}), '\%#=1\C\v^[^\\]*\s%(\=|-\>)\s')
  return s:SpanBetween(a:source, from, end)
endfunction

" The stages of a span that is on one line.
function! s:StagesOf(source, span) abort
  let from = a:span.from
  let mapped = []
  for piece in split(s:FlatOf(a:source, a:span), '\%#=1\C\V|>', 1)
    let stage = s:SpanBetween(a:source, from, min([from + strlen(piece), a:span.to]))
    let from += strlen(piece) + 2
    call add(mapped, stage)
  endfor
  return mapped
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
  let next = a:end + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:end), "\\%#=1\\C\\v^[\t\n\f\r ]*")
  if next >= strlen(a:source.mask) || strpart(a:source.mask, next, 1) =~# '\%#=1\C\v[),}\]]'
    return 1
  endif
  return strlen(tagalong#legacy#lists#source#IndentAt(a:source, next)) <= strlen(tagalong#legacy#lists#source#IndentAt(a:source, a:first)) && strpart(a:source.mask, next, 1) !~# '\%#=1\C\v[&*+/:<=>|\-\^]'
endfunction

function! s:IsTight(source, stage) abort
  let flat = s:FlatOf(a:source, a:stage)
  return a:stage.from != a:stage.to && flat !~# s:KEYWORD && flat !~# s:LOOSE_SIGN
endfunction

function! s:IsCall(source, span) abort
  return s:FlatOf(a:source, a:span) =~# s:CALL && s:IsTight(a:source, a:span)
endfunction

" `f a (g x)` gives `x`, `g` and `f a`.
function! s:Unnested(source, call_) abort
  let stages = []
  let span = a:call_
  while s:IsCall(a:source, span)
    let last = span.from + matchend(s:FlatOf(a:source, span), '\%#=1\C\v^.*\s')
    call extend(stages, [tagalong#legacy#lists#source#Trimmed(a:source, span.from, last)], 0)
    let inside = s:SpanBetween(a:source, last + 1, span.to - 1)
    let wrapped = strpart(a:source.mask, last, span.to - last) =~# '\%#=1\C\v^\(.*\)$'
    let span = wrapped && s:IsCall(a:source, inside) ? inside : {'from': last, 'to': span.to}
  endwhile
  return [s:TextOf(a:source, span)] + stages
endfunction

function! tagalong#legacy#lists#elm_pipelines#SplitElmCall(source) abort
  let some = 0
  for group in tagalong#legacy#lists#brackets#GroupsAround(a:source)
    if group.bracket !=# '(' && !tagalong#legacy#lists#brackets#SpansLines(a:source, group)
      let some = 1
      break
    endif
  endfor
  if some
    return v:null
  endif
  let start = tagalong#legacy#lists#source#LineStart(a:source.text, a:source.cursor)
  let span = s:ExpressionOn(a:source, start)
  let stages = s:StagesOf(a:source, span)
  let every = 1
  for stage in stages
    if !s:IsTight(a:source, stage)
      let every = 0
      break
    endif
  endfor
  if !every || !s:StandsAlone(a:source, start, span.to)
    return v:null
  endif
  let mapped = []
  for stage in stages[1 :]
    call add(mapped, s:TextOf(a:source, stage))
  endfor
  let texts = s:Unnested(a:source, stages[0]) + mapped
  if len(texts) < 2
    return v:null
  endif
  let before = strpart(a:source.mask, start, span.from - start)
  let column = tagalong#legacy#lists#source#LeadLength(before, g:tagalong#legacy#lists#elm_lists#ITEM_LEAD)
  let indent = tagalong#legacy#lists#source#NextStop(a:source, column)
  if column == strlen(before)
    return extend(copy(span), {'text': join(texts, "\n" . indent . '|> ')})
  endif
  let text = "\n" . indent . join(texts, "\n" . tagalong#legacy#lists#source#NextStop(a:source, strlen(indent)) . '|> ')
  return {
        \   'from': tagalong#legacy#lists#source#TrimmedEnd(a:source, start, span.from),
        \   'to': span.to,
        \   'text': text,
        \ }
endfunction

function! s:IsPipeLine(source, start) abort
  return strpart(a:source.mask, a:start) =~# '\%#=1\C\v^\s*\|\>'
endfunction

function! s:Nested(source, given) abort
  let first = get(a:given, 0, v:null)
  let rest = a:given[1 :]
  let start = s:TextOf(a:source, first)
  let isSimple = s:FlatOf(a:source, first) =~# s:ONE_TERM && stridx(start, '-') != 0
  let result = start
  let index = -1
  for stage in rest
    let index += 1
    let flat = s:FlatOf(a:source, stage)
    let text = s:TextOf(a:source, stage)
    let callee = flat =~# s:CALL || flat =~# s:ONE_TERM ? text : '(' . text . ')'
    let result = callee . ' ' . (isSimple && index == 0 ? result : '(' . result . ')')
  endfor
  return result
endfunction

" `overLines` asks for a pipeline that spans lines, and else for one that does not.
function! tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(source, overLines) abort
  let first = tagalong#legacy#lists#source#LineStart(a:source.text, a:source.cursor)
  while first > 0 && s:IsPipeLine(a:source, first)
    let first = tagalong#legacy#lists#source#LineStart(a:source.text, first - 1)
  endwhile
  let head = s:ExpressionOn(a:source, first)
  let stages = s:StagesOf(a:source, head)
  let end = tagalong#legacy#lists#source#LineEnd(a:source.text, first)
  if !s:IsPipeLine(a:source, end + 1) != !a:overLines
    return v:null
  endif
  while s:IsPipeLine(a:source, end + 1)
    let from = stridx(a:source.mask, '|>', end) + 2
    let end = tagalong#legacy#lists#source#LineEnd(a:source.text, from)
    call extend(stages, s:StagesOf(a:source, {'from': from, 'to': end}))
  endwhile
  let holds = len(stages) < 2
  if !holds
    let every = 1
    for stage in stages
      if !s:IsTight(a:source, stage)
        let every = 0
        break
      endif
    endfor
    let holds = !every
  endif
  if holds
    return v:null
  endif
  if !s:StandsAlone(a:source, first, end)
    return v:null
  endif
  return {'from': head.from, 'to': end, 'text': s:Nested(a:source, stages)}
endfunction

let &cpoptions = s:cpoptions
