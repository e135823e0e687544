vim9script
# Generated from ts-src/engine/restart.ts by `npm run build`. Do not edit.

import './blocks.vim' as blocks
import './old_text.vim' as old_text

# Finds rows at which a scan can start without reading what is above them.

final STATEMENT_WORDS: list<string> = ['export ', 'function ', 'const ', 'class ']

# Searching a long text backwards is slow in Vim, so its end is tried first.
const TAIL_BYTES: number = 2000

def LastIn(text: string, tail: string, needle: string): number
  const near: number = strridx(tail, needle)
  return near >= 0 ? strlen(text) - strlen(tail) + near : strridx(text, needle)
enddef

# Whether the text may end inside a quoted value: its last quote follows an equals sign.
def MayEndInValue(text: string, tail: string, quote: string): bool
  const last: number = LastIn(text, tail, quote)
  return last >= 0 && blocks.Matches(strpart(text, max([0, last - 80]), last - max([0, last - 80])), "%(^|\\=)[ \t\n\r\f]*$")
enddef

def MayEndInScript(above: string): bool
  const mixedCase: bool = stridx(above, '<S') >= 0 || stridx(above, '<sC') >= 0
  if !mixedCase && !(stridx(above, '<sc') >= 0)
    return false
  endif
  const text: string = above =~# '\%#=1[A-Z]' ? substitute(above, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : above
  const open: number = strridx(text, '<script')
  if open < 0
    return false
  endif
  const close: number = stridx(text, '</script>', open)
  const tail: string = strpart(text, open, max([open, close]) - open)
  return close < 0 || MayEndInValue(tail, tail, '"') || MayEndInValue(tail, tail, "'")
enddef

# Whether the text ends, for certain, outside all that the language's delimiters enclose.
def EndsInPlainText(language: dict<any>, above: string): bool
  const tail: string = strpart(above, max([0, strlen(above) - TAIL_BYTES]))
  for delimiter: dict<any> in language.inText
    if delimiter.kind == 'literal' || delimiter.kind == 'guess'
      continue
    endif
    const open: number = LastIn(above, tail, delimiter.open)
    if open < 0
      continue
    endif
    # Only a comment's end can be found without knowing what came before it.
    if delimiter.kind != 'comment'
      return false
    endif
    if stridx(above, delimiter.close, open + strlen(delimiter.open)) < 0
      return false
    endif
  endfor
  if MayEndInValue(above, tail, '"') || MayEndInValue(above, tail, "'")
    return false
  endif
  return !(index(language.rawNames, 'script') >= 0) || !MayEndInScript(above)
enddef

# Whether markup that was scanned from the start of `row` was read as a scan from the top would
# have read it. `scanned` is that markup.
export def IsSafeMarkupStart(language: dict<any>, row: number, scanned: string): bool
  # Up to its first tag, the row may be the middle of another.
  const firstTag: number = stridx(scanned, '<')
  if !blocks.Matches(strpart(scanned, firstTag, firstTag + 3 - firstTag), '^\<%(/?[A-Za-z]|!-)')
    return false
  endif
  # Other raw text is scanned as markup, so being in it matters only if it ends here.
  const rawClosers: string = '\</%(' .. join(language.rawNames, '|') .. ')'
  if len(language.rawNames) > 0 && blocks.Matches(scanned =~# '\%#=1[A-Z]' ? substitute(scanned, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : scanned, rawClosers)
    return false
  endif
  return EndsInPlainText(language, old_text.ReadOldText(0, row) .. "\n" .. strpart(scanned, 0, firstTag))
enddef

# The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt.
export def StatementStart(row: number): number
  const text: string = old_text.ReadOldText(0, row + 1)
  var start: number = -1
  for word: string in STATEMENT_WORDS
    start = max([start, strridx(text, "\n" .. word)])
  endfor
  if start < 0
    return 0
  endif
  const above: string = strpart(text, 0, start)
  const comment: number = strridx(above, '/*')
  if comment >= 0 && stridx(above, '*/', comment + 2) < 0
    return 0
  endif
  if !HasPairedBackticks(above)
    return 0
  endif
  const found: number = row + 2 - len(split(strpart(text, start), printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
  # A NUL reads as a line feed, and would spoil the count.
  return found >= 0 && strpart(text, start + 1) == old_text.ReadOldText(found, row + 1) ? found : 0
enddef

def HasPairedBackticks(text: string): bool
  const unescaped: number = len(split(text, printf('\%%#=1\C\V%s', escape('`', '\')), 1)) - len(split(text, printf('\%%#=1\C\V%s', escape('\`', '\')), 1))
  return (unescaped / 2) * 2 == unescaped
enddef
