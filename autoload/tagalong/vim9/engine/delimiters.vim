vim9script
# Generated from ts-src/engine/delimiters.ts by `npm run build`. Do not edit.

import './blocks.vim' as blocks_vim
import './characters.vim' as characters
import './frames.vim' as frames
import './languages.vim' as languages
import './nesting.vim' as nesting
import './reader.vim' as reader
import './syntaxes.vim' as syntaxes

# Reads what a language's delimiters enclose: comments, template code and Markdown's code.

const NOT_DIRECTIVE_NAME: string = printf('\%%#=1\C[^%s]', escape(characters.WORD_CHARACTERS .. '.', '\]^-'))
const NOT_BACKTICK: string = printf('\%%#=1\C[^%s]', escape('`', '\]^-'))
const NOT_TILDE: string = printf('\%%#=1\C[^%s]', escape('~', '\]^-'))

# Directives that may have a space before their parentheses. After others, that is text.
const KEYWORD: string = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php)$'

# Enough of a statement to tell what it does, while a long one costs no more.
const LONGEST_STATEMENT: number = 4000

# Acts on a template statement, and returns where reading goes on.
export def Obey(markup: dict<any>, start: number, end: number): number
  if end - start > LONGEST_STATEMENT
    return end
  endif
  const statement: string = reader.TextBetween(start, end)
  final blocks: dict<any> = markup.language.blocks
  if blocks_vim.Matches(statement, blocks.comment)
    return reader.Find('endcomment', end, markup.limit)
  endif
  if blocks_vim.Matches(statement, blocks.verbatim)
    markup.verbatimEnd = reader.Find(stridx(statement, 'raw') >= 0 ? 'endraw' : 'endverbatim', end, markup.limit)
  else
    blocks_vim.Steer(markup.nest, statement, blocks)
  endif
  return end
enddef

def ReadGuess(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  const from: number = start + strlen(delimiter.open)
  const stop: number = reader.FindAny(characters.CachedSet("<\n{}"), from, frame.limit)
  const end: number = stop + strlen(delimiter.open) - (delimiter.close == '%}' ? 1 : 0)
  const closed: bool = end <= frame.limit && reader.HasAt(end - strlen(delimiter.close), delimiter.close)
  frame.position = closed ? Obey(markup, start, end) : from
enddef

def ReadDirective(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  const nameEnd: number = reader.FindAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
  const spaced: bool = reader.CharAt(nameEnd) == ' ' && blocks_vim.Matches(reader.TextBetween(start, nameEnd), KEYWORD)
  const bracket: number = spaced ? nameEnd + 1 : nameEnd
  if bracket < frame.limit && reader.CharAt(bracket) == '('
    frames.EnterExpression(frame, delimiter.syntax, start, bracket + 1, ')', delimiter.steers ? [markup] : [])
  else
    frame.position = delimiter.steers ? Obey(markup, start, nameEnd) : nameEnd
  endif
enddef

def ReadBrace(frame: dict<any>, markup: dict<any>, start: number)
  frame.position = start + 1
  if reader.CharAt(start) == '{'
    nesting.BeginConditional(markup.nest)
    return
  endif
  const next: number = reader.FindAny(characters.NOT_SPACE, start + 1, frame.limit)
  if blocks_vim.Matches(reader.TextBetween(next, next + 9), '^\@?else\W|^\@%(empty|case|default)\W')
    nesting.ForkConditional(markup.nest)
    frame.position = reader.Find('{', next, frame.limit) + 1
  else
    nesting.EndConditional(markup.nest)
  endif
enddef

# A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
def ReadFence(frame: dict<any>, start: number)
  const others: string = reader.CharAt(start) == '`' ? NOT_BACKTICK : NOT_TILDE
  const from: number = reader.FindAny(others, start, frame.limit)
  const run: string = reader.TextBetween(start, from)
  const lineEnd: number = reader.Find("\n", from, frame.limit)
  const fenced: bool = strlen(run) >= 3 && characters.StartsLine(start) && reader.Find(run, from, lineEnd) == lineEnd
  const limit: number = fenced ? frame.limit : reader.Find("\n\n", from, frame.limit)
  var close: number = reader.Find(run, from, limit)
  var end: number = reader.FindAny(others, close, limit)
  while close < limit && (fenced ? !characters.StartsLine(close) : end - close != strlen(run))
    close = reader.Find(run, end, limit)
    end = reader.FindAny(others, close, limit)
  endwhile
  if !fenced
    if close < limit
      frames.PassMarkup(frame, languages.HTML, from, close, end)
    else
      frame.position = from
    endif
    return
  endif
  const info: number = reader.FindAny(characters.NOT_SPACE, from, lineEnd)
  const named: string = reader.TextBetween(info, reader.FindAny(characters.NOT_WORD, info, lineEnd))
  final language: dict<any> = languages.LanguageFor([
    named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
  ])
  if language.script
    frames.PassCode(frame, language, syntaxes.JSX, lineEnd, close, end)
  else
    frames.PassMarkup(frame, language, lineEnd, close, end)
  endif
enddef

def ReadDelimited(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  const kind: string = delimiter.kind
  const from: number = start + strlen(delimiter.open)
  if kind == 'comment' || kind == 'code'
    const close: number = reader.Find(delimiter.close, from, frame.limit)
    const end: number = close + strlen(delimiter.close)
    if kind == 'comment'
      frames.PassMarkup(frame, frame.language, from, close, end)
    else
      frames.PassCode(frame, frame.language, delimiter.syntax, from, close, end)
      if delimiter.steers
        Obey(markup, start, reader.Clamp(end))
      endif
    endif
  elseif kind == 'expression'
    frames.EnterExpression(frame, delimiter.syntax, start, from, delimiter.close, delimiter.steers ? [markup] : [])
  elseif kind == 'guess'
    ReadGuess(frame, markup, delimiter, start)
  elseif kind == 'directive'
    ReadDirective(frame, markup, delimiter, start)
  elseif kind == 'brace'
    ReadBrace(frame, markup, start)
  elseif kind == 'fence'
    ReadFence(frame, start)
  else
    frame.position = from
  endif
enddef

# If one of the delimiters opens at `start`, moves the frame past it or enters it.
export def ReadDelimiter(frame: dict<any>, markup: dict<any>, delimiters: list<dict<any>>, start: number): bool
  const ahead: string = reader.TextBetween(start, min([start + 12, frame.limit]))
  for delimiter: dict<any> in delimiters
    if !(stridx(ahead, delimiter.open) == 0)
      continue
    endif
    if delimiter.startsLine && !characters.StartsLine(start)
      continue
    endif
    if start < markup.verbatimEnd && !(stridx(ahead, '<') == 0)
      continue
    endif
    ReadDelimited(frame, markup, delimiter, start)
    return true
  endfor
  return false
enddef
