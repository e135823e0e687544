vim9script
# Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library
import '../text.vim' as from_text
import './properties.vim' as from_properties

# Finds the property or the keyword that a few letters stand for.

final COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc('

# By its name or a short name.
export def PropertyNamed(name: string): any
  for each: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    if each.name == name || index(each.shortNames, name) >= 0
      return each
    endif
  endfor
  return null
enddef

# Whether a property's name starts with these letters, apart from its hyphens.
export def StartsProperty(letters: string): bool
  for item: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    var name: string = item.name
    if strpart(name, 0, 1) == strpart(letters, 0, 1) && stridx(substitute(name, '\%#=1\C\v-', '', 'g'), letters) == 0
      return true
    endif
  endfor
  return false
enddef

# The letters must come in the name in order, from its first. Fewer jumps cost less.
def MatchCost(letters: string, name: string): any
  if strpart(letters, 0, 1) != strpart(name, 0, 1)
    return null
  endif
  var cost: number = 0
  var position: number = 1
  var index: number = 1
  while index < strlen(letters)
    final letter: string = strpart(letters, index, 1)
    final next: number = stridx(name, letter, position)
    if next < 0
      return null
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
  for letter: string in tagalong#vim9#runtime#library#Characters(letters)
    position = stridx(name, letter, position) + 1
    if position == 0
      return false
    endif
  endfor
  return true
enddef

# The property that the letters fit best.
export def NearestProperty(letters: string): any
  var nearest: any = null
  var least: number = 9007199254740991
  for property: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    final cost: any = MatchCost(letters, property.name)
    if type(cost) == v:t_none || cost >= least
      continue
    endif
    nearest = property
    least = cost
  endfor
  return nearest
enddef

export def KeywordsOf(property: dict<any>): list<string>
  return tagalong#vim9#emmet#text#WordsOf(property.keywords .. ' ' .. COMMON_KEYWORDS)
enddef

def Initials(keyword: string): string
  var result: string = ''
  for word: string in tagalong#vim9#emmet#text#WordsOf(keyword, '-')
    result = result .. strpart(word, 0, 1)
  endfor
  return result
enddef

# 0 for the keyword itself, then its initials, its start, and some of its letters.
def KeywordRank(letters: string, keyword: string): any
  final name: string = substitute(keyword =~# '\%#=1[A-Z]' ? substitute(keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : keyword, '\%#=1\C\v\(', '', '')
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
  return clipped && type(MatchCost(letters, name)) != v:t_none ? 3 : null
enddef

# The keyword that the letters stand for.
export def NearestKeyword(letters: string, keywords: list<string>): any
  var nearest: any = null
  var least: number = 9007199254740991
  for keyword: string in keywords
    if strpart(keyword, 0, 1) != strpart(letters, 0, 1)
      continue
    endif
    final rank: any = KeywordRank(letters, keyword)
    if type(rank) == v:t_none || rank >= least
      continue
    endif
    nearest = keyword
    least = rank
  endfor
  return nearest
enddef
