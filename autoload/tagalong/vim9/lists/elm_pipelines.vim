vim9script
# Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './elm_lists.vim' as from_elm_lists
import './source.vim' as from_source

# Turns nested calls in Elm into a `|>` pipeline, and back.

# In a flattened mask, where brackets and strings are terms too.
final TERM: string = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
final CALL: string = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" .. TERM .. ')+$'
final KEYWORD: string = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
# An expression that would swallow, or be torn by, the pipes after it.
final LOOSE: string = KEYWORD .. "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"

def FlatOf(source: dict<any>, span: dict<number>): string
  return tagalong#vim9#lists#brackets#Flattened(strpart(source.mask, span.from, span.to - span.from))
enddef

def SpanBetween(source: dict<any>, from: number, to: number): dict<number>
  final start: number = tagalong#vim9#lists#source#TrimmedStart(source, from, to)
  return {
    from: start,
    to: tagalong#vim9#lists#source#TrimmedEnd(source, start, to),
  }
enddef

def TextOf(source: dict<any>, span: dict<number>): string
  return strpart(source.text, span.from, span.to - span.from)
enddef

# What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
def ExpressionOn(source: dict<any>, start: number): dict<number>
  final end: number = tagalong#vim9#lists#source#LineEnd(source.text, start)
  var from: number = start + tagalong#vim9#lists#source#LeadLength(strpart(source.mask, start, end - start), "^[ \t]*")
  # A bracket that is closed on the line is a part of the expression.
  while strpart(source.mask, from, end - from) =~# '\%#=1\C\v^[,|] ' || FlatOf(source, {from: from, to: end}) =~# '\%#=1\C\v^_*\($' && strpart(source.mask, from, end - from) =~# '\%#=1\C\v^[([{]'
    from = tagalong#vim9#lists#source#TrimmedStart(source, from + 1, end)
  endwhile
  from += tagalong#vim9#lists#source#LeadLength(FlatOf(source, {from: from, to: end}), "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]")
  return SpanBetween(source, from, end)
enddef

# The stages of a span that is on one line.
def StagesOf(source: dict<any>, span: dict<number>): list<dict<number>>
  final flat: string = FlatOf(source, span)
  final stages: list<dict<number>> = []
  var start: number = 0
  var pipe: number = stridx(flat, '|>')
  while pipe >= 0
    add(stages, SpanBetween(source, span.from + start, span.from + pipe))
    start = pipe + 2
    pipe = stridx(flat, '|>', start)
  endwhile
  add(stages, SpanBetween(source, span.from + start, span.to))
  return stages
enddef

# Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
def StandsAlone(source: dict<any>, first: number, end: number): bool
  if source.mask =~# "\\%#=1\\C\\v^%(type|import|module|port|\\w+[\t\n ]*:)[\t\n ]"
    return false
  endif
  final span: dict<number> = ExpressionOn(source, first)
  final bound: bool = strpart(source.mask, first, span.from - first) =~# '\%#=1\C\v\S'
  final above: string = strpart(source.mask, 0, first)
  if !bound && above !~# "\\%#=1\\C\\v%([\t\n ]%(\\=|-\\>|\\<\\||then|else|in)|[(,[])[\t\n\f\r ]*$"
    return false
  endif
  final next: number = end + tagalong#vim9#lists#source#LeadLength(strpart(source.mask, end), "^[ \t\n\r\f]*")
  if next >= strlen(source.mask) || strpart(source.mask, next, 1) =~# '\%#=1\C\v[),}\]]'
    return true
  endif
  return strlen(tagalong#vim9#lists#source#IndentAt(source, next)) <= strlen(tagalong#vim9#lists#source#IndentAt(source, first)) && strpart(source.mask, next, 1) !~# '\%#=1\C\v[&*+/:<=>|\-\^]'
enddef

def AreTight(source: dict<any>, stages: list<dict<number>>): bool
  for stage: dict<number> in stages
    if stage.from == stage.to || FlatOf(source, stage) =~# ('\%#=1\C\v' .. LOOSE)
      return false
    endif
  endfor
  return true
enddef

# `f a (g x)` gives `x`, `g` and `f a`.
def Unnested(source: dict<any>, call_: dict<number>): list<string>
  var stages: list<string> = []
  var span: dict<number> = call_
  while FlatOf(source, span) =~# ('\%#=1\C\v' .. CALL) && AreTight(source, [span])
    final last: number = span.from + matchend(FlatOf(source, span), '\%#=1\C\v^.*\s')
    stages = [tagalong#vim9#lists#source#Trimmed(source, span.from, last)] + stages
    span = {from: last, to: span.to}
    final inside: dict<number> = SpanBetween(source, last + 1, span.to - 1)
    final wrapped: bool = strpart(source.mask, last, span.to - last) =~# '\%#=1\C\v^\(.*\)$'
    if wrapped && FlatOf(source, inside) =~# ('\%#=1\C\v' .. CALL) && AreTight(source, [inside])
      span = inside
    endif
  endwhile
  return [TextOf(source, span)] + stages
enddef

# One rewrite or none.
export def SplitElmCall(source: dict<any>): list<dict<any>>
  for group: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if group.bracket != '(' && !tagalong#vim9#lists#brackets#SpansLines(source, group)
      return []
    endif
  endfor
  final start: number = tagalong#vim9#lists#source#LineStart(source.text, source.cursor)
  final span: dict<number> = ExpressionOn(source, start)
  final stages: list<dict<number>> = StagesOf(source, span)
  if !AreTight(source, stages) || !StandsAlone(source, start, span.to)
    return []
  endif
  final texts: list<string> = Unnested(source, stages[0])
  for stage: dict<number> in stages[1 :]
    add(texts, TextOf(source, stage))
  endfor
  if len(texts) < 2
    return []
  endif
  final before: string = strpart(source.mask, start, span.from - start)
  final column: number = tagalong#vim9#lists#source#LeadLength(before, from_elm_lists.ITEM_LEAD)
  if column == strlen(before)
    return [
      {
        from: span.from,
        to: span.to,
        text: join(texts, "\n" .. tagalong#vim9#lists#source#NextStop(source, column) .. '|> '),
      },
    ]
  endif
  final indent: string = tagalong#vim9#lists#source#NextStop(source, column)
  final text: string = "\n" .. indent .. join(texts, "\n" .. tagalong#vim9#lists#source#NextStop(source, strlen(indent)) .. '|> ')
  return [
    {
      from: tagalong#vim9#lists#source#TrimmedEnd(source, start, span.from),
      to: span.to,
      text: text,
    },
  ]
enddef

def IsPipeLine(source: dict<any>, start: number): bool
  return strpart(source.mask, start) =~# '\%#=1\C\v^\s*\|\>'
enddef

def Nested(source: dict<any>, stages: list<dict<number>>): string
  var text: string = TextOf(source, stages[0])
  var simple: bool = FlatOf(source, stages[0]) =~# ('\%#=1\C\v^' .. TERM .. '$') && stridx(text, '-') != 0
  for stage: dict<number> in stages[1 :]
    final flat: string = FlatOf(source, stage)
    final callee: string = flat =~# ('\%#=1\C\v' .. CALL) || flat =~# ('\%#=1\C\v^' .. TERM .. '$') ? TextOf(source, stage) : '(' .. TextOf(source, stage) .. ')'
    text = callee .. ' ' .. (simple ? text : '(' .. text .. ')')
    simple = false
  endfor
  return text
enddef

# `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none.
export def JoinElmPipeline(source: dict<any>, overLines: bool): list<dict<any>>
  var first: number = tagalong#vim9#lists#source#LineStart(source.text, source.cursor)
  while first > 0 && IsPipeLine(source, first)
    first = tagalong#vim9#lists#source#LineStart(source.text, first - 1)
  endwhile
  final head: dict<number> = ExpressionOn(source, first)
  var stages: list<dict<number>> = StagesOf(source, head)
  var end: number = tagalong#vim9#lists#source#LineEnd(source.text, first)
  final isLong: bool = IsPipeLine(source, end + 1)
  while IsPipeLine(source, end + 1)
    final from: number = stridx(source.mask, '|>', end) + 2
    end = tagalong#vim9#lists#source#LineEnd(source.text, from)
    stages = stages + StagesOf(source, {from: from, to: end})
  endwhile
  if len(stages) < 2 || (overLines ? !isLong : isLong)
    return []
  endif
  if !AreTight(source, stages) || !StandsAlone(source, first, end)
    return []
  endif
  return [{from: head.from, to: end, text: Nested(source, stages)}]
enddef
