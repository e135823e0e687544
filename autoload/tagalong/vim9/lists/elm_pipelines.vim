vim9script
# Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.

import './brackets.vim' as from_brackets
import './elm_lists.vim' as from_elm_lists
import './source.vim' as from_source

# Turns nested calls in Elm into a `|>` pipeline, and back.

# A function or one argument. It is matched after flattened(), so `(g x)` or a string is one term too.
final TERM: string = "\\%#=1\\C\\v-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+"
final ONE_TERM: string = "\\%#=1\\C\\v^-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+$"
final CALL: string = "\\%#=1\\C\\v^[.A-Z_a-z][.0-9A-Z_a-z]*%(\\s+-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+)+$"
final KEYWORD: string = '\%#=1\C\v%(^|\s)%(if|then|else|case|of|let|in)%(\s|$)'
# Signs that make it unsafe to add or remove a `|>`. Like an `if`, `\x -> x` would take in the pipes after
# it.
final LOOSE_SIGN: string = "\\%#=1\\C\\v[\f\r(),}\\\\\\]]|\\<\\||-\\>|\\s[:=]%(\\s|$)"

def FlatOf(source: dict<any>, span: dict<any>): string
  return tagalong#vim9#lists#brackets#Flattened(strpart(source.mask, span.from, span.to - span.from))
enddef

def SpanBetween(source: dict<any>, from: number, to: number): dict<any>
  final start: number = tagalong#vim9#lists#source#TrimmedStart(source, from, to)
  return {
    from: start,
    to: tagalong#vim9#lists#source#TrimmedEnd(source, start, to),
  }
enddef

def TextOf(source: dict<any>, span: dict<any>): string
  return strpart(source.text, span.from, span.to - span.from)
enddef

# What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
def ExpressionOn(source: dict<any>, start: number): dict<any>
  final end: number = tagalong#vim9#lists#source#LineEnd(source.text, start)
  var from: number = start + tagalong#vim9#lists#source#LeadLength(strpart(source.mask, start, end - start), '\%#=1\C\v^\s*')
  # A bracket that is closed on the line is a part of the expression.
  while strpart(source.mask, from, end - from) =~# '\%#=1\C\v^[,|] ' || tagalong#vim9#lists#brackets#IsLeftOpen(strpart(source.mask, from, end - from))
    from = tagalong#vim9#lists#source#TrimmedStart(source, from + 1, end)
  endwhile
  from += tagalong#vim9#lists#source#LeadLength(FlatOf(source, {from: from, to: end}), '\%#=1\C\v^[^\\]*\s%(\=|-\>)\s')
  return SpanBetween(source, from, end)
enddef

# The stages of a span that is on one line.
def StagesOf(source: dict<any>, span: dict<any>): list<dict<any>>
  var from: number = span.from
  final mapped: list<dict<any>> = []
  for piece: string in split(FlatOf(source, span), '\%#=1\C\V|>', 1)
    final stage: dict<any> = SpanBetween(source, from, min([from + strlen(piece), span.to]))
    from += strlen(piece) + 2
    add(mapped, stage)
  endfor
  return mapped
enddef

# Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
def StandsAlone(source: dict<any>, first: number, end: number): bool
  if source.mask =~# "\\%#=1\\C\\v^%(type|import|module|port|\\w+[\t\n ]*:)[\t\n ]"
    return false
  endif
  final span: dict<any> = ExpressionOn(source, first)
  final bound: bool = strpart(source.mask, first, span.from - first) =~# '\%#=1\C\v\S'
  final above: string = strpart(source.mask, 0, first)
  if !bound && above !~# "\\%#=1\\C\\v%([\t\n ]%(\\=|-\\>|\\<\\||then|else|in)|[(,[])[\t\n\f\r ]*$"
    return false
  endif
  final next: number = end + tagalong#vim9#lists#source#LeadLength(strpart(source.mask, end), "\\%#=1\\C\\v^[\t\n\f\r ]*")
  if next >= strlen(source.mask) || strpart(source.mask, next, 1) =~# '\%#=1\C\v[),}\]]'
    return true
  endif
  return strlen(tagalong#vim9#lists#source#IndentAt(source, next)) <= strlen(tagalong#vim9#lists#source#IndentAt(source, first)) && strpart(source.mask, next, 1) !~# '\%#=1\C\v[&*+/:<=>|\-\^]'
enddef

def IsTight(source: dict<any>, stage: dict<any>): bool
  final flat: string = FlatOf(source, stage)
  return stage.from != stage.to && flat !~# KEYWORD && flat !~# LOOSE_SIGN
enddef

def IsCall(source: dict<any>, span: dict<any>): bool
  return FlatOf(source, span) =~# CALL && IsTight(source, span)
enddef

# `f a (g x)` gives `x`, `g` and `f a`.
def Unnested(source: dict<any>, call_: dict<any>): list<string>
  final stages: list<string> = []
  var span: dict<any> = call_
  while IsCall(source, span)
    final last: number = span.from + matchend(FlatOf(source, span), '\%#=1\C\v^.*\s')
    extend(stages, [tagalong#vim9#lists#source#Trimmed(source, span.from, last)], 0)
    final inside: dict<any> = SpanBetween(source, last + 1, span.to - 1)
    final wrapped: bool = strpart(source.mask, last, span.to - last) =~# '\%#=1\C\v^\(.*\)$'
    span = wrapped && IsCall(source, inside) ? inside : {from: last, to: span.to}
  endwhile
  return [TextOf(source, span)] + stages
enddef

export def SplitElmCall(source: dict<any>): any
  var some: bool = false
  for group: dict<any> in tagalong#vim9#lists#brackets#GroupsAround(source)
    if group.bracket != '(' && !tagalong#vim9#lists#brackets#SpansLines(source, group)
      some = true
      break
    endif
  endfor
  if some
    return null
  endif
  final start: number = tagalong#vim9#lists#source#LineStart(source.text, source.cursor)
  final span: dict<any> = ExpressionOn(source, start)
  final stages: list<dict<any>> = StagesOf(source, span)
  var every: bool = true
  for stage: dict<any> in stages
    if !IsTight(source, stage)
      every = false
      break
    endif
  endfor
  if !every || !StandsAlone(source, start, span.to)
    return null
  endif
  final mapped: list<string> = []
  for stage: dict<any> in stages[1 :]
    add(mapped, TextOf(source, stage))
  endfor
  final texts: list<string> = Unnested(source, stages[0]) + mapped
  if len(texts) < 2
    return null
  endif
  final before: string = strpart(source.mask, start, span.from - start)
  final column: number = tagalong#vim9#lists#source#LeadLength(before, from_elm_lists.ITEM_LEAD)
  final indent: string = tagalong#vim9#lists#source#NextStop(source, column)
  if column == strlen(before)
    return extendnew(span, {text: join(texts, "\n" .. indent .. '|> ')})
  endif
  final text: string = "\n" .. indent .. join(texts, "\n" .. tagalong#vim9#lists#source#NextStop(source, strlen(indent)) .. '|> ')
  return {
    from: tagalong#vim9#lists#source#TrimmedEnd(source, start, span.from),
    to: span.to,
    text: text,
  }
enddef

def IsPipeLine(source: dict<any>, start: number): bool
  return strpart(source.mask, start) =~# '\%#=1\C\v^\s*\|\>'
enddef

def Nested(source: dict<any>, given: list<dict<any>>): string
  var first: any = get(given, 0, null)
  var rest: list<dict<any>> = given[1 :]
  final start: string = TextOf(source, first)
  final isSimple: bool = FlatOf(source, first) =~# ONE_TERM && stridx(start, '-') != 0
  var result: string = start
  var index: number = -1
  for stage: dict<any> in rest
    index += 1
    final flat: string = FlatOf(source, stage)
    final text: string = TextOf(source, stage)
    final callee: string = flat =~# CALL || flat =~# ONE_TERM ? text : '(' .. text .. ')'
    result = callee .. ' ' .. (isSimple && index == 0 ? result : '(' .. result .. ')')
  endfor
  return result
enddef

# `overLines` asks for a pipeline that spans lines, and else for one that does not.
export def JoinElmPipeline(source: dict<any>, overLines: bool): any
  var first: number = tagalong#vim9#lists#source#LineStart(source.text, source.cursor)
  while first > 0 && IsPipeLine(source, first)
    first = tagalong#vim9#lists#source#LineStart(source.text, first - 1)
  endwhile
  final head: dict<any> = ExpressionOn(source, first)
  final stages: list<dict<any>> = StagesOf(source, head)
  var end: number = tagalong#vim9#lists#source#LineEnd(source.text, first)
  if IsPipeLine(source, end + 1) != overLines
    return null
  endif
  while IsPipeLine(source, end + 1)
    final from: number = stridx(source.mask, '|>', end) + 2
    end = tagalong#vim9#lists#source#LineEnd(source.text, from)
    extend(stages, StagesOf(source, {from: from, to: end}))
  endwhile
  var holds: bool = len(stages) < 2
  if !holds
    var every: bool = true
    for stage: dict<any> in stages
      if !IsTight(source, stage)
        every = false
        break
      endif
    endfor
    holds = !every
  endif
  if holds
    return null
  endif
  if !StandsAlone(source, first, end)
    return null
  endif
  return {from: head.from, to: end, text: Nested(source, stages)}
enddef
