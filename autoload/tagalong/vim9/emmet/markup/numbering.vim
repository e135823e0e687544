vim9script
# Generated from ts-src/emmet/engine/markup/numbering.ts by `npm run build`. Do not edit.

import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './template_code.vim' as from_template_code

# Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

final SPECIAL: string = printf('\%%#=1\C[%s]', escape('$\{<', '\]^-'))

# `mark` is `$$`, `$@-`, `$@3` or the like.
def NumberFor(mark: string, counter: dict<any>): string
  final width: number = matchend(mark, '\%#=1\C\v^\$+')
  final digits: string = strpart(mark, matchend(mark, '\%#=1\C\v^\$+\@?-?'))
  final base: number = digits == '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  final steps: number = stridx(mark, '-') >= 0 ? counter.count - counter.index - 1 : counter.index
  final number: string = '' .. (counter.count == 0 ? 1 : base + steps)
  return repeat('0', max([0, width - strlen(number)])) .. number
enddef

# The mark that a text starts with. The last `$` before a known variable belongs to that.
def LeadingMark(text: string, dialect: dict<any>): string
  final variable: string = tagalong#vim9#emmet#snippets#LeadingVariable(text)
  if variable != ''
    return variable
  endif
  final mark: string = tagalong#vim9#emmet#text#Leading(text, '^%(\\[ -~]?|\$[#{]|\$+%(\@-?\d*)?|[{<])')
  final next: string = tagalong#vim9#emmet#snippets#LeadingVariable(strpart(text, strlen(mark) - 1))
  final known: bool = next != '' && tagalong#vim9#emmet#snippets#VariableText(strpart(next, 2, strlen(next) - 1 - 2), dialect) != next
  return known ? strpart(mark, 0, strlen(mark) - 1) : mark
enddef

def TextFor(mark: string, counter: dict<any>, dialect: dict<any>): string
  if stridx(mark, '\') == 0
    return strpart(mark, 1)
  endif
  if mark == '$#'
    return counter.text
  endif
  if strpart(mark, strlen(mark) - 1) ==# '}'
    return tagalong#vim9#emmet#snippets#VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), dialect)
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
      codeEnd = hit + strlen(tagalong#vim9#emmet#markup#template_code#LeadingCode(rest))
    endif
    # In template code, `$name` is a variable and `\Name` a namespace.
    final kept: bool = hit < codeEnd && rest =~# '\%#=1\C\v^[$\\]\h'
    final mark: string = kept ? strpart(rest, 0, 1) : LeadingMark(rest, dialect)
    filled = filled .. strpart(template, position, hit - position) .. (kept ? mark : TextFor(mark, counter, dialect))
    position = hit + strlen(mark)
    hit = match(template, SPECIAL, position)
  endwhile
  return filled .. strpart(template, position)
enddef
