vim9script
# Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import './escape.vim' as from_escape
import './text.vim' as from_text

# Reads the title and the description of a fetched page, as text that is safe in markup.

final LONGEST: number = 1000

# Whether it is UTF-8 with no control character. Other bytes would spoil the file when it is read.
def IsText(text: string): bool
  var due: number = 0
  for byte: string in tagalong#vim9#runtime#library#Characters(text)
    final code: number = char2nr(strpart(byte, 0, 1))
    final continues: bool = code >= 128 && code < 192
    if continues != (due > 0) || code < 32 || code > 244
      return false
    endif
    due = continues ? due - 1 : (code >= 192 ? 1 : 0) + (code >= 224 ? 1 : 0) + (code >= 240 ? 1 : 0)
  endfor
  return due == 0
enddef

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
  var every: bool = true
  for item: string in kept
    if !IsText(item)
      every = false
      break
    endif
  endfor
  return every ? join(kept, ' ') : ''
enddef

# The page's own entities stay. Every other sign is escaped.
def FromMarkup(text: string): string
  return tagalong#vim9#emmet#escape#EscapeCode(substitute(tagalong#vim9#emmet#escape#EscapeMarkup(OneLine(text)), '\%#=1\C\v\&amp;%(#?\w+;)@=', '\&', 'g'))
enddef

# A program may print the title alone. That is one line, and starts as no page, PDF or JSON does.
export def PageTitle(page: string): any
  if page !~# '\%#=1\C\v^[^!-,.-[_-~\-\\\]\^]*\<'
    final isTitle: bool = trim(page, " \t\n\r\f\x0b", 0) !~# "\\%#=1\\C\\v^%([%{]|\\[[\"{])|\n"
    return isTitle ? tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeMarkup(OneLine(page))) : null
  endif
  # A title in the body is a drawing's.
  final whole: list<string> = split(page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page, '\%#=1\C\V<body', 1)
  final head: any = get(whole, 0, null)
  final start: number = matchend(head, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
  final end: number = stridx(head, '</title', max([0, start]))
  return start >= 0 && end >= 0 ? FromMarkup(strpart(page, start, end - start)) : null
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
