vim9script
# Generated from ts-src/emmet/engine/snippets.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import './text.vim' as from_text

# Fills in the variables of a snippet, and marks where its cursor goes.

# Marks in generated text, made of control characters so that no typed text is taken for one.
export final CURSOR: string = "\f\r\f"
export final CHILD: string = "\f\t\r"

final SPECIAL: string = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

# What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
export def VariableText(name: string, dialect: dict<any>): string
  if name == 'cursor'
    return CURSOR
  endif
  if name =~# '\%#=1\C\v^\d+%(:|$)'
    final number: string = tagalong#vim9#emmet#text#Leading(name, '^\d+:?')
    return CURSOR .. strpart(name, strlen(number))
  endif
  return get(dialect.variables, name, '${' .. name .. '}')
enddef

# The `${name}` that a text starts with, or nothing.
export def LeadingVariable(text: string): string
  return tagalong#vim9#emmet#text#Leading(text, '^\$\{%([A-Za-z_]+|\d+%(:[^{}]*)?)\}')
enddef

export def FillSnippet(snippet: string, dialect: dict<any>): string
  final pipes: bool = get(dialect.options, 'use_pipe_for_cursor', '1') != '0'
  var filled: string = ''
  var rest: string = snippet
  var hit: number = match(rest, SPECIAL, 0)
  while hit >= 0
    filled ..= strpart(rest, 0, hit)
    rest = strpart(rest, hit)
    final variable: string = LeadingVariable(rest)
    final mark: string = variable == '' ? tagalong#vim9#emmet#text#Leading(rest, '^%(\\[$|]|\|+|.)') : variable
    if mark == '${child}'
      filled ..= CHILD
    elseif variable != ''
      filled ..= VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), dialect)
    elseif mark == '|' && pipes
      filled ..= CURSOR
    else
      filled ..= mark == '\$' || mark == '\|' ? strpart(mark, 1) : mark
    endif
    rest = strpart(rest, strlen(mark))
    hit = match(rest, SPECIAL, 0)
  endwhile
  return filled .. rest
enddef

export def WithoutCursor(text: string): string
  return tagalong#vim9#elements#strings#ReplaceAll(text, CURSOR, '')
enddef
