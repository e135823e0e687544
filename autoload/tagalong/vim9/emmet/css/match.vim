vim9script
# Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.

import '../text.vim' as from_text
import './properties.vim' as from_properties

# Finds the property or the keyword that a few letters stand for.

final COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc('
final NO_FIT: number = 1000000

# By its name or a short name.
export def PropertyNamed(name: string): any
  for each: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    if each.name == name || index(each.shortNames, name) >= 0
      return each
    endif
  endfor
  return null
enddef

# Whether the letters begin a property's name, hyphens aside, as `backg` does. It takes three letters, or
# four for a property that has no short name.
export def StartsProperty(letters: string): bool
  for item: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    var name: string = item.name
    var shortNames: list<string> = item.shortNames
    if strpart(name, 0, 1) == strpart(letters, 0, 1) && strlen(letters) > (len(shortNames) > 0 ? 2 : 3) && stridx(substitute(name, '\%#=1\C\v-', '', 'g'), letters) == 0
      return true
    endif
  endfor
  return false
enddef

# By the start of a short name, as `bgs` is of `bgsz`.
export def PropertyBegun(letters: string): any
  if strlen(letters) <= 2
    return null
  endif
  for each: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    var some: bool = false
    for name: string in each.shortNames
      if stridx(name, letters) == 0
        some = true
        break
      endif
    endfor
    if some
      return each
    endif
  endfor
  return null
enddef

# The letters must come in the name in order, from its first. Fewer jumps cost less.
def MatchCost(letters: string, name: string): number
  if strpart(letters, 0, 1) != strpart(name, 0, 1)
    return NO_FIT
  endif
  var cost: number = 0
  var position: number = 1
  var index: number = 1
  while index < strlen(letters)
    final letter: string = strpart(letters, index, 1)
    final next: number = stridx(name, letter, position)
    if next < 0
      return NO_FIT
    endif
    # A jump to the start of a word is the likelier, if the rest is still found from there.
    final word: number = stridx(name, '-' .. letter, position) + 1
    final jumps: bool = next > position && word > 0 && MatchCost(strpart(letters, index), strpart(name, word)) < NO_FIT
    cost += next == position || jumps && word == position + 1 ? 0 : jumps ? 1 : 3
    position = (jumps ? word : next) + 1
    index += 1
  endwhile
  # Each word that no letter reached counts too.
  return cost + 2 * (len(tagalong#vim9#emmet#text#WordsOf('.' .. strpart(name, position), '-')) - 1)
enddef

# The index of the first that costs least, or -1 if none fits.
def Cheapest(costs: list<number>): number
  return index(costs, min([NO_FIT - 1] + costs))
enddef

# The property that the letters fit best.
export def NearestProperty(letters: string): any
  final mapped: list<number> = []
  for item: dict<any> in tagalong#vim9#emmet#css#properties#AllProperties()
    var name: string = item.name
    add(mapped, MatchCost(letters, name))
  endfor
  final index: number = Cheapest(mapped)
  var chosen: any
  if index < 0
    chosen = null
  else
    final value: list<dict<any>> = tagalong#vim9#emmet#css#properties#AllProperties()
    chosen = index < 0 ? null : get(value, index, null)
  endif
  return chosen
enddef

export def KeywordsOf(property: dict<any>): list<string>
  return tagalong#vim9#emmet#text#WordsOf(property.keywords .. ' ' .. COMMON_KEYWORDS)
enddef

# 0 for the keyword itself, then its initials, its start, and some of its letters.
def KeywordRank(letters: string, keyword: string): number
  if strpart(keyword, 0, 1) != strpart(letters, 0, 1)
    return NO_FIT
  endif
  final name: string = substitute(keyword =~# '\%#=1[A-Z]' ? substitute(keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : keyword, '\%#=1\C\v\(', '', '')
  if name == (letters =~# '\%#=1[A-Z]' ? substitute(letters, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : letters)
    return 0
  endif
  # For one letter the order decides, in which a property's own keywords come first.
  if strlen(letters) > 1 && tagalong#vim9#emmet#text#Initials(name) == letters
    return 1
  endif
  if stridx(name, letters) == 0
    return 2
  endif
  # A longer word with a vowel is more likely meant as it stands, as `tan` is.
  final clipped: bool = strlen(letters) <= 2 || strpart(letters, 1) !~# '\%#=1\C\v[aeiou]'
  return clipped && MatchCost(letters, name) < NO_FIT ? 3 : NO_FIT
enddef

# The keyword that the letters stand for.
export def NearestKeyword(letters: string, keywords: list<string>): any
  final mapped: list<number> = []
  for keyword: string in keywords
    add(mapped, KeywordRank(letters, keyword))
  endfor
  final index: number = Cheapest(mapped)
  return index < 0 ? null : index < 0 ? null : get(keywords, index, null)
enddef
