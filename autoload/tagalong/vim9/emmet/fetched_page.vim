vim9script
# Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import './escape.vim' as from_escape
import './text.vim' as from_text

# Reads the title and the description of a fetched page, as text that is safe in markup.

final LONGEST: number = 1000

def OneLine(text: string): string
  var line: string = text
  for blank: string in tagalong#vim9#runtime#library#Characters("\n\r\t\f")
    line = tagalong#vim9#elements#strings#ReplaceAll(line, blank, ' ')
  endfor
  var length: number = 0
  final kept: list<string> = []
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
  return tagalong#vim9#emmet#escape#EscapeCode(substitute(tagalong#vim9#emmet#escape#EscapeMarkup(OneLine(text)), '\%#=1\C\v\&amp;%(#?\w+;)@=', '\&', 'g'))
enddef

# A program that prints no page is taken to print the title alone.
export def PageTitle(page: string): any
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  final start: number = matchend(lower, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
  final end: number = stridx(lower, '</title', max([0, start]))
  if start >= 0 && end >= 0
    return FromMarkup(strpart(page, start, end - start))
  endif
  if lower =~# '\%#=1\C\v\<%(!doctype|html|head|body)'
    return null
  endif
  return tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeMarkup(OneLine(split(trim(page, " \t\n\r\f\x0b", 0), "\\%#=1\\C\\V\n", 1)[0])))
enddef

export def PageDescription(page: string): any
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  var hit: number = stridx(lower, '<meta')
  while hit >= 0
    final tag: string = tagalong#vim9#emmet#text#Leading(strpart(lower, hit, hit + 4 * LONGEST - hit), '\%#=1\C\v^%("[^"]*"|''[^'']*''|[^"''>])*')
    final start: number = matchend(tag, '\%#=1\C\vcontent *\= *["'']')
    if start < 0 || tag !~# '\%#=1\C\v%(name|property) *\= *["'']?%(og:)?description'
      hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    final end: number = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return FromMarkup(strpart(page, hit + start, hit + end - (hit + start)))
  endwhile
  return null
enddef
