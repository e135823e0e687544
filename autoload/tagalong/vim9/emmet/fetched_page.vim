vim9script
# Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import './escape.vim' as from_escape
import './text.vim' as from_text

# Reads the title and the description of a fetched page, as text that is safe in markup.

final LONGEST: number = 1000
final SPACE: string = printf('\%%#=1\C[%s]', escape("\n\r\t\f", '\]^-'))

def OneLine(text: string): string
  var line: string = text
  var hit: number = match(line, SPACE, 0)
  while hit >= 0
    line = tagalong#vim9#elements#strings#ReplaceAll(line, strpart(line, hit, 1), ' ')
    hit = match(line, SPACE, 0)
  endwhile
  final kept: list<string> = []
  var length: number = 0
  for word: string in tagalong#vim9#emmet#text#WordsOf(line)
    length += strlen(word) + 1
    if length <= LONGEST
      add(kept, word)
    endif
  endfor
  return join(kept, ' ')
enddef

# The page's own entities stay. Every other sign is escaped.
def FromMarkup(text: string): string
  var escaped: string = ''
  var rest: string = OneLine(text)
  var hit: number = stridx(rest, '&')
  while hit >= 0
    escaped ..= strpart(rest, 0, hit)
    rest = strpart(rest, hit + 1)
    escaped ..= rest =~# '\%#=1\C\v^#?\w+;' ? '&' : '&amp;'
    hit = stridx(rest, '&')
  endwhile
  return tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeAngles(escaped .. rest))
enddef

# A program that prints no page is taken to print the title alone.
export def PageTitle(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  final start: number = matchend(lower, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
  final end: number = start < 0 ? -1 : stridx(lower, '</title', start)
  if end >= 0
    return FromMarkup(strpart(page, start, end - start))
  endif
  if lower =~# '\%#=1\C\v\<%(!doctype|html|head|body)'
    return ''
  endif
  return tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeMarkup(OneLine(split(tagalong#vim9#elements#strings#Trim(page), "\\%#=1\\C\\V\n", 1)[0])))
enddef

export def PageDescription(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  var hit: number = stridx(lower, '<meta')
  while hit >= 0
    final tag: string = tagalong#vim9#emmet#text#Leading(strpart(lower, hit, hit + 4 * LONGEST - hit), '^%("[^"]*"|''[^'']*''|[^>"''])*')
    final start: number = matchend(tag, '\%#=1\C\vcontent *\= *["'']')
    if start < 0 || tag !~# '\%#=1\C\v%(name|property) *\= *["'']?%(og:)?description'
      hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    final end: number = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return FromMarkup(strpart(page, hit + start, hit + end - (hit + start)))
  endwhile
  return ''
enddef
