vim9script
# Generated from ts-src/engine/scanner/code.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../text/reader.vim' as from_reader
import './blocks.vim' as from_blocks
import './characters.vim' as from_characters
import './frames.vim' as from_frames
import './javascript.vim' as from_javascript
import './scan.vim' as from_scan
import './skip.vim' as from_skip

# Reads code: it finds the end, and the strings, comments and elements on the way.

# Code is skipped by a pattern only after so many bytes. Most ends sooner, and is quicker to step through.
final SHORT_CODE: number = 60

# `</b>` is never valid code. Met in code, it shows that an element above was ended too soon.
final STRAY_CLOSER: string = '\%#=1\C\v^\</[$.0-:A-Z_a-z\-]*\>'
final WHOLE_ELEMENT: string = "\\%#=1\\C\\v^ \\<(\\w+)\\>[^\n<]*\\</\\1\\>"
final LONGEST_CLOSER: number = 100

def FinishCode(scan: dict<any>, frame: dict<any>, end: number)
  tagalong#vim9#scanner#scan#Leave(scan, frame, end)
  if !frame.steers
    return
  endif
  final markup: dict<any> = tagalong#vim9#scanner#frames#MarkupOf(tagalong#vim9#scanner#scan#TopFrame(scan))
  final resume: number = tagalong#vim9#scanner#blocks#Obey(markup, frame.start, tagalong#vim9#text#reader#Clamp(end))
  if resume == tagalong#vim9#text#reader#Clamp(end)
    return
  endif
  final value: dict<any> = tagalong#vim9#scanner#scan#TopFrame(scan)
  value.position = resume
  tagalong#vim9#scanner#scan#PassMarkup(scan, markup.language, 'comment', {from: end, to: resume})
enddef

def ReadString(scan: dict<any>, frame: dict<any>, start: number, quote: string)
  final escape: string = frame.syntax.escapes ? '\' : ''
  final stops: string = tagalong#vim9#scanner#characters#CachedSet(quote .. escape .. (frame.syntax.multilineStrings ? '' : "\n"))
  var close: number = tagalong#vim9#text#reader#FindAny(stops, start + 1, frame.limit)
  while close < frame.limit && tagalong#vim9#text#reader#CharAt(close) == '\'
    close = tagalong#vim9#text#reader#FindAny(stops, close + 2, frame.limit)
  endwhile
  final closed: bool = close < frame.limit && tagalong#vim9#text#reader#CharAt(close) == quote
  frame.position = (closed ? close : start) + 1
  if !closed
    return
  endif
  frame.afterValue = true
  tagalong#vim9#scanner#scan#PassMarkup(scan, from_table.HTML, 'string', {from: start + 1, to: close})
enddef

# Returns whether a comment began at `start`.
def ReadComment(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language.jsx ? frame.language : from_table.QUOTED_MARKUP
  final opener: string = tagalong#vim9#text#reader#TextBetween(start, start + 2)
  if opener == '/*'
    final close: number = tagalong#vim9#text#reader#Find('*/', start + 2, frame.limit)
    frame.position = close + 2
    tagalong#vim9#scanner#scan#PassMarkup(scan, language, 'comment', {from: start + 2, to: close})
    return true
  endif
  var marker: any = null
  for each: string in frame.syntax.lineComments
    if stridx(opener, each) == 0
      marker = each
      break
    endif
  endfor
  if type(marker) == v:t_none
    return false
  endif
  var end: number = tagalong#vim9#text#reader#Find("\n", start, frame.limit)
  if get(frame, 'close', null) == '?>'
    end = tagalong#vim9#text#reader#Find('?>', start, end)
  endif
  frame.position = end
  tagalong#vim9#scanner#scan#PassMarkup(scan, language, 'comment', {from: start + strlen(marker), to: end})
  return true
enddef

# @rare
def ReadHeredoc(scan: dict<any>, frame: dict<any>, start: number)
  final labelStart: number = stridx(' "''', tagalong#vim9#text#reader#CharAt(start + 3)) >= 0 ? start + 4 : start + 3
  final labelEnd: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_WORD, labelStart, frame.limit)
  final label: string = tagalong#vim9#text#reader#TextBetween(labelStart, labelEnd)
  frame.position = start + 3
  if label == ''
    return
  endif
  var close: number = tagalong#vim9#text#reader#Find(label, labelEnd, frame.limit)
  while close < frame.limit
    if tagalong#vim9#scanner#characters#StartsLine(close) && stridx(from_characters.WORD_CHARACTERS, tagalong#vim9#text#reader#CharAt(close + strlen(label))) < 0
      break
    endif
    close = tagalong#vim9#text#reader#Find(label, close + 1, frame.limit)
  endwhile
  frame.position = close + strlen(label)
  tagalong#vim9#scanner#scan#PassMarkup(scan, from_table.HTML, 'string', {from: labelEnd + 1, to: close})
enddef

# After a value, `<` is usually "less than". It still opens an element if it starts its line, or if its
# closer is next, as in a sample of code such as `see <b>this</b>`.
def StandsOut(start: number): bool
  var holds: bool = tagalong#vim9#scanner#characters#StartsLine(start)
  if !holds
    final value: string = tagalong#vim9#text#reader#TextBetween(start - 1, start + 300)
    holds = value =~# WHOLE_ELEMENT
  endif
  return holds
enddef

def ReadOperator(scan: dict<any>, frame: dict<any>, start: number, character: string)
  final syntax: dict<any> = frame.syntax
  final afterValue: bool = frame.afterValue
  frame.position = start + 1
  frame.afterValue = false
  if character == '/' && syntax.javascript && !afterValue
    frame.position = call('tagalong#vim9#scanner#javascript#SkipRegExp', [start, frame.limit])
    frame.afterValue = frame.position > start + 1
  elseif character != '<'
    return
  elseif syntax.heredocs && tagalong#vim9#text#reader#HasAt(start, '<<<')
    call('ReadHeredoc', [scan, frame, start])
  else
    var holds: bool = syntax.elements
    if holds
      final value: string = tagalong#vim9#text#reader#TextBetween(start, start + LONGEST_CLOSER)
      holds = value =~# STRAY_CLOSER
    endif
    if holds
      tagalong#vim9#scanner#scan#EnterElement(scan, frame, start)
    elseif tagalong#vim9#text#reader#CharAt(start + 1) == '<' || syntax.javascript && tagalong#vim9#text#reader#CharAt(start + 1) == '/'
      frame.position = start + 2
    elseif syntax.elements && (!afterValue || StandsOut(start))
      if tagalong#vim9#scanner#javascript#StartsElement(frame.language, start, frame.limit)
        tagalong#vim9#scanner#scan#EnterElement(scan, frame, start)
      endif
    endif
  endif
enddef

def StopsInCode(syntax: dict<any>, closer: string): string
  final opener: string = closer == '}' ? '{' : closer == ')' ? '(' : ''
  final comments: string = join(syntax.lineComments, '')
  return syntax.quotes .. comments .. opener .. closer .. (syntax.elements || syntax.heredocs ? '<' : '')
enddef

export def StepInCode(scan: dict<any>, frame: dict<any>)
  final syntax: dict<any> = frame.syntax
  final close: string = type(get(frame, 'close', null)) != v:t_none ? frame.close : ''
  # `inert` counts no brackets, so it cannot skip code that ends in one. In JavaScript it stops after a `;`,
  # so no value comes last.
  final maySkip: bool = frame.position - frame.start > SHORT_CODE && close != '}' && close != ')'
  if maySkip && type(get(syntax, 'inert', null)) != v:t_none && tagalong#vim9#scanner#skip#SkipMatch(scan, frame, syntax.inert) > 0
    frame.afterValue = false
  endif
  final hit: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet(StopsInCode(syntax, strpart(close, 0, 1))), frame.position, frame.limit)
  if hit >= frame.limit
    FinishCode(scan, frame, frame.limit)
    return
  endif
  final character: string = tagalong#vim9#text#reader#CharAt(hit)
  if frame.depth == 0 && stridx(close, character) == 0 && tagalong#vim9#text#reader#HasAt(hit, close)
    FinishCode(scan, frame, hit + strlen(close))
  elseif character == '`' && syntax.javascript
    frame.afterValue = true
    add(scan.frames, extendnew(frame, {kind: 'template', position: hit + 1, resume: null, start: hit + 1}))
  elseif stridx(syntax.quotes, character) >= 0
    ReadString(scan, frame, hit, character)
  elseif stridx('{}()', character) >= 0
    frame.depth = max([0, frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    frame.afterValue = character == ')'
    frame.position = hit + 1
  else
    frame.afterValue = tagalong#vim9#scanner#javascript#EndsInValue(frame.position, hit, frame.afterValue)
    if !ReadComment(scan, frame, hit)
      ReadOperator(scan, frame, hit, character)
    endif
  endif
enddef
