vim9script
# Generated from ts-src/emmet/engine/snippets.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import './text.vim' as from_text

# Fills in the variables of a snippet, and marks where its cursor goes.

# Marks in generated text, made of control characters so that no typed text is taken for one.
export final CURSOR: string = "\f\r\f"
export final CHILD: string = "\f\t\r"

final SPECIAL: string = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

# What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
export def VariableText(variable: string, dialect: dict<any>): string
  final name: string = strpart(variable, 2, strlen(variable) - 1 - 2)
  if name == 'cursor'
    return CURSOR
  endif
  final found: any = tagalong#vim9#runtime#library#MatchFrom(name, '\%#=1\C\v^\d+%(:|$)', 0, [])
  final stop: any = type(found) != v:t_none ? get(found, 0, null) : null
  return !empty(stop) ? CURSOR .. strpart(name, strlen(stop)) : get(dialect.variables, name, variable)
enddef

# The `${name}` that a text starts with.
export def LeadingVariable(text: string): any
  final found: any = tagalong#vim9#runtime#library#MatchFrom(text, '\%#=1\c\v^\$\{%(\h+|\d+%(:[^{}]*)?)\}', 0, [])
  return type(found) != v:t_none ? get(found, 0, null) : null
enddef

export def FillSnippet(snippet: string, dialect: dict<any>): string
  final pipes: bool = get(dialect.options, 'use_pipe_for_cursor', null) != '0'
  var filled: string = ''
  var rest: string = snippet
  var hit: number = match(rest, SPECIAL, 0)
  while hit >= 0
    filled ..= strpart(rest, 0, hit)
    rest = strpart(rest, hit)
    final variable: any = LeadingVariable(rest)
    final mark: string = type(variable) != v:t_none ? variable : tagalong#vim9#emmet#text#Leading(rest, '\%#=1\C\v^%(\\[$|]|\|+|.)')
    if mark == '${child}'
      filled ..= CHILD
    elseif !empty(variable)
      filled ..= VariableText(variable, dialect)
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
