vim9script
# Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../text.vim' as from_text
import './properties.vim' as from_properties

# Finds the property or the keyword that a few letters stand for.

final COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc('

# By its name or a short name, as a list of one or none.
export def PropertyNamed(name: string): list<dict<any>>
  for property: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    if property.name == name || index(property.shortNames, name) >= 0
      return [property]
    endif
  endfor
  return []
enddef

# Whether a property's name starts with these letters, apart from its hyphens.
export def StartsProperty(letters: string): bool
  for property: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    final name: string = property.name
    if strpart(name, 0, 1) == strpart(letters, 0, 1) && stridx(tagalong#vim9#elements#strings#ReplaceAll(name, '-', ''), letters) == 0
      return true
    endif
  endfor
  return false
enddef

# -1 unless the letters come in the name in order, from its first. Fewer jumps cost less.
def MatchCost(letters: string, name: string): number
  if strpart(letters, 0, 1) != strpart(name, 0, 1)
    return -1
  endif
  var cost: number = 0
  var position: number = 1
  var index: number = 1
  while index < strlen(letters)
    final letter: string = strpart(letters, index, 1)
    final next: number = stridx(name, letter, position)
    if next < 0
      return -1
    endif
    # A jump to the start of a word is the likelier, if the rest is still found from there.
    final word: number = stridx(name, '-' .. letter, position) + 1
    final jumps: bool = next > position && word > 0 && HoldsInOrder(strpart(name, word), strpart(letters, index))
    cost += next == position ? 0 : jumps ? 1 : 3
    position = (jumps ? word : next) + 1
    index += 1
  endwhile
  # Each word that no letter reached counts too.
  return cost + 2 * (len(tagalong#vim9#emmet#text#WordsOf('.' .. strpart(name, position), '-')) - 1)
enddef

def HoldsInOrder(name: string, letters: string): bool
  var position: number = 0
  var index: number = 0
  while index < strlen(letters)
    position = stridx(name, strpart(letters, index, 1), position) + 1
    if position == 0
      return false
    endif
    index += 1
  endwhile
  return true
enddef

# The property that the letters fit best, as a list of one or none.
export def NearestProperty(letters: string): list<dict<any>>
  var nearest: list<dict<any>> = []
  var least: number = -1
  for property: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    final cost: number = MatchCost(letters, property.name)
    if cost < 0 || least >= 0 && cost >= least
      continue
    endif
    nearest = [property]
    least = cost
  endfor
  return nearest
enddef

export def KeywordsOf(property: dict<any>): list<string>
  return tagalong#vim9#emmet#text#WordsOf(property.keywords .. ' ' .. COMMON_KEYWORDS)
enddef

def Initials(keyword: string): string
  var letters: string = ''
  for word: string in tagalong#vim9#emmet#text#WordsOf(keyword, '-')
    letters ..= strpart(word, 0, 1)
  endfor
  return letters
enddef

# 0 for the keyword itself, then its initials, its start, and some of its letters; else -1.
def KeywordRank(letters: string, keyword: string): number
  final name: string = tagalong#vim9#elements#strings#ReplaceAll(keyword =~# '\%#=1[A-Z]' ? substitute(keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : keyword, '(', '')
  if name == letters
    return 0
  endif
  if Initials(name) == letters
    return 1
  endif
  if stridx(name, letters) == 0
    return 2
  endif
  # A longer word with a vowel is more likely meant as it stands, as `tan` is.
  final clipped: bool = strlen(letters) <= 2 || strpart(letters, 1) !~# '\%#=1\C\v[aeiou]'
  return clipped && MatchCost(letters, name) >= 0 ? 3 : -1
enddef

# The keyword that the letters stand for, or nothing.
export def NearestKeyword(letters: string, keywords: list<string>): string
  var nearest: string = ''
  var least: number = -1
  for keyword: string in keywords
    final rank: number = strpart(keyword, 0, 1) == strpart(letters, 0, 1) ? KeywordRank(letters, keyword) : -1
    if rank < 0 || least >= 0 && rank >= least
      continue
    endif
    nearest = keyword
    least = rank
  endfor
  return nearest
enddef
