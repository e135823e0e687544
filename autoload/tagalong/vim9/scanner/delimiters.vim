vim9script
# Generated from ts-src/engine/scanner/delimiters.ts by `npm run build`. Do not edit.

import '../languages/language.vim' as from_language
import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../text/reader.vim' as from_reader
import './blocks.vim' as from_blocks
import './characters.vim' as from_characters
import './frames.vim' as from_frames
import './nesting.vim' as from_nesting
import './scan.vim' as from_scan

# Reads what a language's delimiters enclose: comments, template code and Markdown's code.

final NOT_DIRECTIVE_NAME: string = printf('\%%#=1\C[^%s]', escape(from_characters.WORD_CHARACTERS .. '.', '\]^-'))

# Directives that may have a space before their parentheses. After others, that is text.
final KEYWORD: string = '\%#=1\C\v^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

# A pattern sees this much, or all up to its closer.
final LONGEST_MATCH: number = 2000
final FURTHEST_CLOSE: number = 30000

def ReadMatch(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number): bool
  final close: string = type(get(delimiter, 'close', null)) != v:t_none ? delimiter.close : ''
  final closed: number = close != '' ? tagalong#vim9#text#reader#Find(close, start, min([start + FURTHEST_CLOSE, frame.limit])) + strlen(close) : start
  final ahead: string = tagalong#vim9#text#reader#TextBetween(start, min([max([closed, start + LONGEST_MATCH]), frame.limit]))
  final length: number = matchend(ahead, delimiter.pattern)
  if length < 0
    return false
  endif
  frame.position = delimiter.steers ? tagalong#vim9#scanner#blocks#Obey(tagalong#vim9#scanner#frames#MarkupOf(frame), start, start + length) : start + length
  tagalong#vim9#scanner#scan#PassMarkup(scan, from_table.HTML, 'text', {from: start + 1, to: frame.position})
  return true
enddef

# @rare
def ReadDirective(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final nameEnd: number = tagalong#vim9#text#reader#FindAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
  var spaced: bool = tagalong#vim9#text#reader#CharAt(nameEnd) == ' '
  if spaced
    final value: string = tagalong#vim9#text#reader#TextBetween(start, nameEnd)
    spaced = value =~# KEYWORD
  endif
  final bracket: number = spaced ? nameEnd + 1 : nameEnd
  if bracket < frame.limit && tagalong#vim9#text#reader#CharAt(bracket) == '('
    frame.position = bracket + 1
    tagalong#vim9#scanner#scan#EnterExpression(scan, delimiter, start)
  else
    frame.position = delimiter.steers ? tagalong#vim9#scanner#blocks#Obey(tagalong#vim9#scanner#frames#MarkupOf(frame), start, nameEnd) : nameEnd
  endif
enddef

# @rare
def ReadBrace(frame: dict<any>, start: number)
  final nest: dict<any> = tagalong#vim9#scanner#frames#MarkupOf(frame).nest
  frame.position = start + 1
  if tagalong#vim9#text#reader#CharAt(start) == '{'
    tagalong#vim9#scanner#nesting#BeginConditional(nest)
    return
  endif
  final next: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, start + 1, frame.limit)
  final value: string = tagalong#vim9#text#reader#TextBetween(next, next + 9)
  if value =~# '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W'
    call('tagalong#vim9#scanner#nesting#ForkConditional', [nest])
    frame.position = tagalong#vim9#text#reader#Find('{', next, frame.limit) + 1
  else
    call('tagalong#vim9#scanner#nesting#EndConditional', [nest])
  endif
enddef

# A fence ends at a line that starts with its run; a span at an equal run in its paragraph. @rare
def ReadFence(scan: dict<any>, frame: dict<any>, start: number)
  final others: string = printf('\%%#=1\C[^%s]', escape(tagalong#vim9#text#reader#CharAt(start), '\]^-'))
  final from: number = tagalong#vim9#text#reader#FindAny(others, start, frame.limit)
  final run: string = tagalong#vim9#text#reader#TextBetween(start, from)
  final lineEnd: number = tagalong#vim9#text#reader#Find("\n", from, frame.limit)
  final fenced: bool = strlen(run) >= 3 && tagalong#vim9#scanner#characters#StartsLine(start) && tagalong#vim9#text#reader#Find(run, from, lineEnd) == lineEnd
  final limit: number = fenced ? frame.limit : tagalong#vim9#text#reader#Find("\n\n", from, frame.limit)
  var close: number = tagalong#vim9#text#reader#Find(run, from, limit)
  var end: number = tagalong#vim9#text#reader#FindAny(others, close, limit)
  while close < limit && (fenced ? !tagalong#vim9#scanner#characters#StartsLine(close) : end - close != strlen(run))
    close = tagalong#vim9#text#reader#Find(run, end, limit)
    end = tagalong#vim9#text#reader#FindAny(others, close, limit)
  endwhile
  if !fenced
    frame.position = close < limit ? end : from
    if close < limit
      tagalong#vim9#scanner#scan#PassMarkup(scan, from_table.HTML, 'text', {from: from, to: close})
    endif
    return
  endif
  final info: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, from, lineEnd)
  final named: string = tagalong#vim9#text#reader#TextBetween(info, tagalong#vim9#text#reader#FindAny(from_characters.NOT_WORD, info, lineEnd))
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor([
    named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
  ])
  frame.position = end
  if language.script
    tagalong#vim9#scanner#scan#PassCode(scan, language, from_syntaxes.JSX, {from: lineEnd, to: close})
  else
    tagalong#vim9#scanner#scan#PassMarkup(scan, language, 'text', {from: lineEnd, to: close})
  endif
enddef

def ReadDelimited(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final from: number = start + strlen(delimiter.open)
  frame.position = from
  if delimiter.kind == 'comment' || delimiter.kind == 'code'
    final to: number = tagalong#vim9#text#reader#Find(delimiter.close, from, frame.limit)
    final end: number = to + strlen(delimiter.close)
    frame.position = end
    if delimiter.kind == 'comment'
      tagalong#vim9#scanner#scan#PassMarkup(scan, frame.language, 'comment', {from: from, to: to})
    else
      tagalong#vim9#scanner#scan#PassCode(scan, frame.language, delimiter.syntax, {from: from, to: to})
    endif
    if delimiter.steers
      tagalong#vim9#scanner#blocks#Obey(tagalong#vim9#scanner#frames#MarkupOf(frame), start, tagalong#vim9#text#reader#Clamp(end))
    endif
    return
  elseif delimiter.kind == 'expression'
    tagalong#vim9#scanner#scan#EnterExpression(scan, delimiter, start)
    return
  elseif delimiter.kind == 'directive'
    call('ReadDirective', [scan, frame, delimiter, start])
    return
  elseif delimiter.kind == 'brace'
    call('ReadBrace', [frame, start])
    return
  elseif delimiter.kind == 'fence'
    call('ReadFence', [scan, frame, start])
    return
  elseif delimiter.kind == 'literal'
  endif
enddef

# If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
export def ReadDelimiter(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language
  final inTag: list<dict<any>> = frame.kind == 'tag' && type(get(frame, 'quote', null)) != v:t_none ? language.inValue : language.inTag
  final ahead: string = tagalong#vim9#text#reader#TextBetween(start, min([start + from_language.LONGEST_OPENER, frame.limit]))
  for delimiter: dict<any> in frame.kind == 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !tagalong#vim9#scanner#characters#StartsLine(start)
      continue
    endif
    if start < tagalong#vim9#scanner#frames#MarkupOf(frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind != 'match'
      ReadDelimited(scan, frame, delimiter, start)
    elseif !ReadMatch(scan, frame, delimiter, start)
      continue
    endif
    return true
  endfor
  return false
enddef
