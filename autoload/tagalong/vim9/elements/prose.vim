vim9script
# Generated from ts-src/elements/engine/prose.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../text/reader.vim' as from_reader
import './survey.vim' as from_survey

# Tells a comment whose text is no markup, and would not parse outside it.

final CONDITIONAL: string = '\%#=1\C\v^\[if .*\]\>|\<!\[endif\]$'
final XML_MARKUP: string = '\%#=1\C\v^%(\<[!?]|\&#?[.0-:A-Z_a-z\-]+;)'
final LONGEST_ENTITY: number = 40

# The first of `signs` that is in the comment's plain text, and not in a tag or in code: the `<` of `a < b`.
def StraySign(buffer: dict<any>, from: number, to: number, signs: string): any
  final set: string = tagalong#vim9#scanner#characters#CachedSet(signs)
  final offsets: list<number> = []
  var hit: number = tagalong#vim9#text#reader#FindAny(set, from, to)
  while hit < to
    add(offsets, hit)
    hit = tagalong#vim9#text#reader#FindAny(set, hit + 1, to)
  endwhile
  if len(offsets) == 0
    return null
  endif
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, offsets)
  var tagEnd: number = 0
  for offset: number in offsets
    final found: any = get(survey.tagsByStart, offset, null)
    tagEnd = max([tagEnd, found != null ? found.end : 0])
    final context: dict<any> = tagalong#vim9#elements#survey#ContextAt(survey, offset)
    if offset < tagEnd || context.ground != 'text' || context.start != from
      continue
    endif
    final text: string = tagalong#vim9#text#reader#TextBetween(offset, offset + LONGEST_ENTITY)
    if buffer.name != 'xml' || text !~# XML_MARKUP
      return strpart(text, 0, 1)
    endif
  endfor
  return null
enddef

# Throws unless a comment's text can stand among tags. HTML takes any sign for text.
export def CheckNoProse(buffer: dict<any>, from: number, to: number)
  final value: string = tagalong#vim9#text#reader#TextBetween(from, to)
  if value =~# CONDITIONAL
    throw 'this is a conditional comment'
  endif
  final jsx: bool = buffer.script && tagalong#vim9#text#reader#TextBetween(from - 2, from) == '/*'
  if !jsx && buffer.name != 'xml'
    return
  endif
  final sign: any = StraySign(buffer, from, to, jsx ? '<>}' : '<&')
  if !empty(sign)
    throw 'the comment holds a "' .. sign .. '", which text cannot'
  endif
enddef
