vim9script
# Generated from ts-src/engine/characters.ts by `npm run build`. Do not edit.

import './reader.vim' as reader

# What names, words and white space are made of.

export const SPACES: string = " \t\n\r\f"
export const NOT_SPACE: string = printf('\%%#=1\C[^%s]', escape(SPACES, '\]^-'))
export const WORD_CHARACTERS: string = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
export const NOT_WORD: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS, '\]^-'))

# A brace ends a name because template code may follow at once, as in `<li{{ attributes }}>`.
export const NAME_ENDERS: string = SPACES .. '<>="''{'
const NAME_END: string = printf('\%%#=1\C[%s]', escape(NAME_ENDERS, '\]^-'))
const NOT_NAME_START: string = NAME_ENDERS .. '0123456789!#%&()*+,-/;?[\]^`|}~'

final sets: dict<string> = {}

# The same as anyOf(), for sets that are put together while scanning.
export def CachedSet(members: string): string
  if !has_key(sets, members)
    sets[members] = printf('\%%#=1\C[%s]', escape(members, '\]^-'))
  endif
  return get(sets, members, NAME_END)
enddef

export def IsNameStart(character: string): bool
  return !(stridx(NOT_NAME_START, character) >= 0)
enddef

export def IsName(text: string): bool
  return IsNameStart(strpart(text, 0, 1)) && match(text, NAME_END, 0) < 0
enddef

export def FindNameEnd(from: number, limit: number): number
  const end: number = reader.FindAny(NAME_END, from, limit)
  return end > from && reader.CharAt(end - 1) == '/' && reader.CharAt(end) == '>' ? end - 1 : end
enddef

# What two names must share to pair.
export def NameKey(name: string, language: dict<any>): string
  return language.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) : name
enddef

# Where the white space that ends at `offset` begins, looking no further back than `floor`.
export def SpaceStart(offset: number, floor: number): number
  var start: number = offset
  while start > floor && stridx(SPACES, reader.CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start
enddef

export def StartsLine(offset: number): bool
  var start: number = offset
  while start > 0 && stridx(" \t", reader.CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start == 0 || reader.CharAt(start - 1) == "\n"
enddef
