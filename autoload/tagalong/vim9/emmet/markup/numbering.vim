vim9script
# Generated from ts-src/emmet/engine/markup/numbering.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library
import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './template_code.vim' as from_template_code

# Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

final SPECIAL: string = printf('\%%#=1\C[%s]', escape('$\{<', '\]^-'))

# `mark` is `$$`, `$@-`, `$@3` or the like.
def NumberFor(mark: string, given: dict<any>): string
  var copy: any = get(given, 'copy', null)
  final digits: string = substitute(mark, '\%#=1\C\v^\$+\@?-?', '', '')
  final base: number = digits == '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  final number: number = copy != null ? base + (stridx(mark, '-') >= 0 ? copy.count - copy.index - 1 : copy.index) : 1
  return tagalong#vim9#runtime#library#PadStart('' .. number, matchend(mark, '\%#=1\C\v^\$+'), '0')
enddef

# The `$$`, `$#`, `${lang}` or the like that a text starts with. In `$${lang}`, the second `$` is the
# variable's.
def LeadingMark(text: string, dialect: dict<any>): string
  final variable: any = tagalong#vim9#emmet#snippets#LeadingVariable(text)
  if !empty(variable)
    return variable
  endif
  final mark: string = tagalong#vim9#emmet#text#Leading(text, '\%#=1\C\v^%(\\[ -,.-[_-~\-\\\]\^]?|\$[#{]|\$+%(\@-?\d*)?|[<{])')
  final next: any = tagalong#vim9#emmet#snippets#LeadingVariable(strpart(text, strlen(mark) - 1))
  return !empty(next) && tagalong#vim9#emmet#snippets#VariableText(next, dialect) != next ? strpart(mark, 0, strlen(mark) - 1 - 0) : mark
enddef

def TextFor(mark: string, counter: dict<any>, dialect: dict<any>): string
  if stridx(mark, '\') == 0
    return strpart(mark, 1)
  endif
  if mark == '$#'
    return counter.text
  endif
  if strpart(mark, strlen(mark) - 1) ==# '}'
    return tagalong#vim9#emmet#snippets#VariableText(mark, dialect)
  endif
  return mark =~# '\%#=1\C\v[<{]' ? mark : NumberFor(mark, counter)
enddef

export def Fill(template: string, counter: dict<any>, dialect: dict<any>): string
  var filled: string = ''
  var position: number = 0
  var codeEnd: number = 0
  var hit: number = match(template, SPECIAL, 0)
  while hit >= 0
    final rest: string = strpart(template, hit)
    if hit >= codeEnd
      final found: any = tagalong#vim9#emmet#markup#template_code#LeadingCode(rest)
      codeEnd = hit + (type(found) != v:t_none ? strlen(found) : 0)
    endif
    # Some `$` are no numbers. In template code, `$a` and `\A` stay as they are. Elsewhere `$a` stays if it
    # starts a word, and `h$a` is numbered.
    final startsWord: bool = strpart(template, 0, hit) !~# '\%#=1\C\v[0-9A-Z_a-z\-]$'
    final found2: any = tagalong#vim9#runtime#library#MatchFrom(rest, '\%#=1\c\v^%(\$+|\\)\h', 0, [])
    final name: any = type(found2) != v:t_none ? get(found2, 0, null) : null
    final kept: any = hit < codeEnd || startsWord && stridx(rest, '$') == 0 ? name : null
    final mark: string = type(kept) != v:t_none ? kept : LeadingMark(rest, dialect)
    filled = filled .. strpart(template, position, hit - position) .. (type(kept) != v:t_none ? kept : TextFor(mark, counter, dialect))
    position = hit + strlen(mark)
    hit = match(template, SPECIAL, position)
  endwhile
  return filled .. strpart(template, position)
enddef
