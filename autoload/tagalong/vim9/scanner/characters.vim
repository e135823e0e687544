vim9script
# Generated from ts-src/engine/scanner/characters.ts by `npm run build`. Do not edit.

import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text

# What names, words and white space are made of.

export final NOT_SPACE: string = printf('\%%#=1\C[^%s]', escape(from_tag_text.SPACES, '\]^-'))
export final WORD_CHARACTERS: string = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
export final NOT_WORD: string = printf('\%%#=1\C[^%s]', escape(g:tagalong#vim9#scanner#characters#WORD_CHARACTERS, '\]^-'))

final NAME_END: string = printf('\%%#=1\C[%s]', escape(from_tag_text.NAME_ENDERS, '\]^-'))

final sets: dict<string> = {}

# The same as anyOf(), for sets that are put together while scanning.
export def CachedSet(members: string): string
  final known: any = get(sets, members, null)
  if type(known) != v:t_none
    return known
  endif
  final set: string = printf('\%%#=1\C[%s]', escape(members, '\]^-'))
  sets[members] = set
  return set
enddef

# The name at `from`, without the code that may follow it.
export def ReadName(from: number, limit: number): string
  final end: number = tagalong#vim9#text#reader#FindAny(NAME_END, stridx('$@', tagalong#vim9#text#reader#CharAt(from)) >= 0 ? from + 1 : from, limit)
  final selfClosing: bool = tagalong#vim9#text#reader#CharAt(end) == '>' && end > from && tagalong#vim9#text#reader#CharAt(end - 1) == '/'
  return tagalong#vim9#text#reader#TextBetween(from, selfClosing ? end - 1 : end)
enddef

# What two names must share to pair.
export def NameKey(name: string, language: dict<any>): string
  final prefix: any = get(language, 'shortPrefix', null)
  if type(prefix) != v:t_none && stridx(name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1 - 0)
  endif
  return language.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) : name
enddef

# Where the white space that ends at `offset` begins, looking no further back than `floor`.
export def SpaceStart(offset: number, floor: number): number
  var start: number = offset
  while start > floor && stridx(from_tag_text.SPACES, tagalong#vim9#text#reader#CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start
enddef

export def StartsLine(offset: number): bool
  var start: number = offset
  while start > 0 && stridx(" \t", tagalong#vim9#text#reader#CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start == 0 || tagalong#vim9#text#reader#CharAt(start - 1) == "\n"
enddef
