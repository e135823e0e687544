vim9script
# Generated from ts-src/engine/code.ts by `npm run build`. Do not edit.

import './characters.vim' as characters
import './deadline.vim' as deadline
import './delimiters.vim' as delimiters
import './frames.vim' as frames
import './javascript.vim' as javascript
import './languages.vim' as languages
import './reader.vim' as reader

# Reads code: it finds the end, and the strings, comments and elements on the way.

def FinishCode(frame: dict<any>, end: number)
  frames.Leave(frame, end)
  for markup: dict<any> in frame.steered
    const statementEnd: number = reader.Clamp(end)
    const resume: number = delimiters.Obey(markup, frame.start, statementEnd)
    if resume > statementEnd
      frames.PassMarkup(frames.frames[len(frames.frames) - 1], markup.language, end, resume, resume)
    endif
  endfor
enddef

def ReadString(frame: dict<any>, start: number, quote: string)
  const stops: string = characters.CachedSet(quote .. '\' .. (frame.syntax.multilineStrings ? '' : "\n"))
  var close: number = reader.FindAny(stops, start + 1, frame.limit)
  while close < frame.limit && reader.CharAt(close) == '\'
    deadline.Tick()
    close = reader.FindAny(stops, close + 2, frame.limit)
  endwhile
  if close < frame.limit && reader.CharAt(close) == quote
    frame.afterValue = true
    frames.PassMarkup(frame, languages.HTML, start + 1, close, close + 1)
  else
    frame.position = start + 1
  endif
enddef

# Returns whether a comment began at `start`.
def ReadComment(frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language.jsx ? frame.language : languages.QUOTED_MARKUP
  const opener: string = reader.TextBetween(start, start + 2)
  if opener == '/*'
    const close: number = reader.Find('*/', start + 2, frame.limit)
    frames.PassMarkup(frame, language, start + 2, close, close + 2)
    return true
  endif
  for marker: string in frame.syntax.lineComments
    if !(stridx(opener, marker) == 0)
      continue
    endif
    var end: number = reader.Find("\n", start, frame.limit)
    if frame.close == '?>'
      end = reader.Find('?>', start, end)
    endif
    frames.PassMarkup(frame, language, start + strlen(marker), end, end)
    return true
  endfor
  return false
enddef

def ReadHeredoc(frame: dict<any>, start: number)
  const labelStart: number = stridx(' "''', reader.CharAt(start + 3)) >= 0 ? start + 4 : start + 3
  const labelEnd: number = reader.FindAny(characters.NOT_WORD, labelStart, frame.limit)
  const label: string = reader.TextBetween(labelStart, labelEnd)
  frame.position = start + 3
  if label == ''
    return
  endif
  var close: number = reader.Find(label, labelEnd, frame.limit)
  while close < frame.limit && !EndsHeredoc(close, strlen(label))
    deadline.Tick()
    close = reader.Find(label, close + 1, frame.limit)
  endwhile
  frames.PassMarkup(frame, languages.HTML, labelEnd + 1, close, close + strlen(label))
enddef

def EndsHeredoc(start: number, length: number): bool
  return characters.StartsLine(start) && !(stridx(characters.WORD_CHARACTERS, reader.CharAt(start + length)) >= 0)
enddef

def ReadOperator(frame: dict<any>, start: number, character: string)
  final syntax: dict<any> = frame.syntax
  const afterValue: bool = frame.afterValue
  frame.position = start + 1
  frame.afterValue = false
  if character == '/' && syntax.javascript && !afterValue
    frame.position = javascript.SkipRegExp(start, frame.limit)
    frame.afterValue = frame.position > start + 1
  elseif character != '<'
    return
  elseif syntax.heredocs && reader.HasAt(start, '<<<')
    ReadHeredoc(frame, start)
  elseif reader.CharAt(start + 1) == '<' || reader.CharAt(start + 1) == '/'
    frame.position = start + 2
  elseif syntax.elements && !afterValue && javascript.StartsElement(frame.language, start, frame.limit)
    frames.EnterElement(frame.language, start, frame.limit)
  endif
enddef

def StopsOf(frame: dict<any>): string
  final syntax: dict<any> = frame.syntax
  const closer: string = strpart(frame.close, 0, 1)
  const opener: string = closer == '}' ? '{' : closer == ')' ? '(' : ''
  const comments: string = join(syntax.lineComments, '')
  return syntax.quotes .. comments .. opener .. closer .. (syntax.elements || syntax.heredocs ? '<' : '')
enddef

export def StepInCode(frame: dict<any>)
  final syntax: dict<any> = frame.syntax
  const hit: number = reader.FindAny(characters.CachedSet(StopsOf(frame)), frame.position, frame.limit)
  if hit >= frame.limit
    FinishCode(frame, frame.limit)
    return
  endif
  const character: string = reader.CharAt(hit)
  if frame.depth == 0 && (stridx(frame.close, character) == 0) && reader.HasAt(hit, frame.close)
    FinishCode(frame, hit + strlen(frame.close))
  elseif character == '`' && syntax.javascript
    frame.afterValue = true
    add(frames.frames, {
      kind: 'literal',
      language: frame.language,
      position: hit + 1,
      limit: frame.limit,
      resume: -1,
      syntax: syntax,
      start: hit + 1,
    })
  elseif stridx(syntax.quotes, character) >= 0
    ReadString(frame, hit, character)
  elseif stridx('{}()', character) >= 0
    frame.depth = max([0, frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    frame.afterValue = character == ')'
    frame.position = hit + 1
  else
    frame.afterValue = javascript.EndsInValue(frame.position, hit, frame.afterValue)
    if !ReadComment(frame, hit)
      ReadOperator(frame, hit, character)
    endif
  endif
enddef
