" Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.

" Finds the property or the keyword that a few letters stand for.

let s:COMMON_KEYWORDS = 'auto none inherit initial unset revert var( calc('

" By its name or a short name.
function! tagalong#legacy#emmet#css#match#PropertyNamed(name) abort
  for each in tagalong#legacy#emmet#css#properties#AllProperties()
    if each.name ==# a:name || index(each.shortNames, a:name) >= 0
      return each
    endif
  endfor
  return v:null
endfunction

" Whether a property's name starts with these letters, apart from its hyphens.
function! tagalong#legacy#emmet#css#match#StartsProperty(letters) abort
  for item in tagalong#legacy#emmet#css#properties#AllProperties()
    let name = item.name
    if strpart(name, 0, 1) ==# strpart(a:letters, 0, 1) && stridx(substitute(name, '\%#=1\C\v-', '', 'g'), a:letters) == 0
      return 1
    endif
  endfor
  return 0
endfunction

" The letters must come in the name in order, from its first. Fewer jumps cost less.
function! s:MatchCost(letters, name) abort
  if strpart(a:letters, 0, 1) !=# strpart(a:name, 0, 1)
    return v:null
  endif
  let cost = 0
  let position = 1
  let index = 1
  while index < strlen(a:letters)
    let letter = strpart(a:letters, index, 1)
    let next = stridx(a:name, letter, position)
    if next < 0
      return v:null
    endif
    " A jump to the start of a word is the likelier, if the rest is still found from there.
    let word = stridx(a:name, '-' . letter, position) + 1
    let jumps = next > position && word > 0 && s:HoldsInOrder(strpart(a:name, word), strpart(a:letters, index))
    let cost += next == position ? 0 : jumps ? 1 : 3
    let position = (jumps ? word : next) + 1
    let index += 1
  endwhile
  " Each word that no letter reached counts too.
  return cost + 2 * (len(tagalong#legacy#emmet#text#WordsOf('.' . strpart(a:name, position), '-')) - 1)
endfunction

function! s:HoldsInOrder(name, letters) abort
  let position = 0
  for letter in tagalong#legacy#runtime#library#Characters(a:letters)
    let position = stridx(a:name, letter, position) + 1
    if position == 0
      return 0
    endif
  endfor
  return 1
endfunction

" The property that the letters fit best.
function! tagalong#legacy#emmet#css#match#NearestProperty(letters) abort
  let nearest = v:null
  let least = 9007199254740991
  for property in tagalong#legacy#emmet#css#properties#AllProperties()
    let cost = s:MatchCost(a:letters, property.name)
    if cost is v:null || cost >= least
      continue
    endif
    let nearest = property
    let least = cost
  endfor
  return nearest
endfunction

function! tagalong#legacy#emmet#css#match#KeywordsOf(property) abort
  return tagalong#legacy#emmet#text#WordsOf(a:property.keywords . ' ' . s:COMMON_KEYWORDS)
endfunction

function! s:Initials(keyword) abort
  let result = ''
  for word in tagalong#legacy#emmet#text#WordsOf(a:keyword, '-')
    let result = result . strpart(word, 0, 1)
  endfor
  return result
endfunction

" 0 for the keyword itself, then its initials, its start, and some of its letters.
function! s:KeywordRank(letters, keyword) abort
  let name = substitute(a:keyword =~# '\%#=1[A-Z]' ? substitute(a:keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:keyword, '\%#=1\C\v\(', '', '')
  if name ==# a:letters
    return 0
  endif
  if s:Initials(name) ==# a:letters
    return 1
  endif
  if stridx(name, a:letters) == 0
    return 2
  endif
  " A longer word with a vowel is more likely meant as it stands, as `tan` is.
  let clipped = strlen(a:letters) <= 2 || strpart(a:letters, 1) !~# '\%#=1\C\v[aeiou]'
  return clipped && s:MatchCost(a:letters, name) isnot v:null ? 3 : v:null
endfunction

" The keyword that the letters stand for.
function! tagalong#legacy#emmet#css#match#NearestKeyword(letters, keywords) abort
  let nearest = v:null
  let least = 9007199254740991
  for keyword in a:keywords
    if strpart(keyword, 0, 1) !=# strpart(a:letters, 0, 1)
      continue
    endif
    let rank = s:KeywordRank(a:letters, keyword)
    if rank is v:null || rank >= least
      continue
    endif
    let nearest = keyword
    let least = rank
  endfor
  return nearest
endfunction
