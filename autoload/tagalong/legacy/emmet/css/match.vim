" Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.

" Finds the property or the keyword that a few letters stand for.

let s:COMMON_KEYWORDS = 'auto none inherit initial unset revert var( calc('
let s:NO_FIT = 1000000

" By its name or a short name.
function! tagalong#legacy#emmet#css#match#PropertyNamed(name) abort
  for each in tagalong#legacy#emmet#css#properties#AllProperties()
    if each.name ==# a:name || index(each.shortNames, a:name) >= 0
      return each
    endif
  endfor
  return v:null
endfunction

" Whether the letters begin a property's name, hyphens aside, as `backg` does. It takes three letters, or
" four for a property that has no short name.
function! tagalong#legacy#emmet#css#match#StartsProperty(letters) abort
  for item in tagalong#legacy#emmet#css#properties#AllProperties()
    let name = item.name
    let shortNames = item.shortNames
    if strpart(name, 0, 1) ==# strpart(a:letters, 0, 1) && strlen(a:letters) > (len(shortNames) > 0 ? 2 : 3) && stridx(substitute(name, '\%#=1\C\v-', '', 'g'), a:letters) == 0
      return 1
    endif
  endfor
  return 0
endfunction

" By the start of a short name, as `bgs` is of `bgsz`.
function! tagalong#legacy#emmet#css#match#PropertyBegun(letters) abort
  if strlen(a:letters) <= 2
    return v:null
  endif
  for each in tagalong#legacy#emmet#css#properties#AllProperties()
    let some = 0
    for name in each.shortNames
      if stridx(name, a:letters) == 0
        let some = 1
        break
      endif
    endfor
    if some
      return each
    endif
  endfor
  return v:null
endfunction

" The letters must come in the name in order, from its first. Fewer jumps cost less.
function! s:MatchCost(letters, name) abort
  if strpart(a:letters, 0, 1) !=# strpart(a:name, 0, 1)
    return s:NO_FIT
  endif
  let cost = 0
  let position = 1
  let index = 1
  while index < strlen(a:letters)
    let letter = strpart(a:letters, index, 1)
    let next = stridx(a:name, letter, position)
    if next < 0
      return s:NO_FIT
    endif
    " A jump to the start of a word is the likelier, if the rest is still found from there.
    let word = stridx(a:name, '-' . letter, position) + 1
    let jumps = next > position && word > 0 && s:MatchCost(strpart(a:letters, index), strpart(a:name, word)) < s:NO_FIT
    let cost += next == position || jumps && word == position + 1 ? 0 : jumps ? 1 : 3
    let position = (jumps ? word : next) + 1
    let index += 1
  endwhile
  " Each word that no letter reached counts too.
  return cost + 2 * (len(tagalong#legacy#emmet#text#WordsOf('.' . strpart(a:name, position), '-')) - 1)
endfunction

" The index of the first that costs least, or -1 if none fits.
function! s:Cheapest(costs) abort
  return index(a:costs, min([s:NO_FIT - 1] + a:costs))
endfunction

" The property that the letters fit best.
function! tagalong#legacy#emmet#css#match#NearestProperty(letters) abort
  let mapped = []
  for item in tagalong#legacy#emmet#css#properties#AllProperties()
    let name = item.name
    call add(mapped, s:MatchCost(a:letters, name))
  endfor
  let index = s:Cheapest(mapped)
  if index < 0
    let chosen = v:null
  else
    let value = tagalong#legacy#emmet#css#properties#AllProperties()
    let chosen = index < 0 ? v:null : get(value, index, v:null)
  endif
  return chosen
endfunction

function! tagalong#legacy#emmet#css#match#KeywordsOf(property) abort
  return tagalong#legacy#emmet#text#WordsOf(a:property.keywords . ' ' . s:COMMON_KEYWORDS)
endfunction

" 0 for the keyword itself, then its initials, its start, and some of its letters.
function! s:KeywordRank(letters, keyword) abort
  if strpart(a:keyword, 0, 1) !=# strpart(a:letters, 0, 1)
    return s:NO_FIT
  endif
  let name = substitute(a:keyword =~# '\%#=1[A-Z]' ? substitute(a:keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:keyword, '\%#=1\C\v\(', '', '')
  if name ==# (a:letters =~# '\%#=1[A-Z]' ? substitute(a:letters, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:letters)
    return 0
  endif
  " For one letter the order decides, in which a property's own keywords come first.
  if strlen(a:letters) > 1 && tagalong#legacy#emmet#text#Initials(name) ==# a:letters
    return 1
  endif
  if stridx(name, a:letters) == 0
    return 2
  endif
  " A longer word with a vowel is more likely meant as it stands, as `tan` is.
  let clipped = strlen(a:letters) <= 2 || strpart(a:letters, 1) !~# '\%#=1\C\v[aeiou]'
  return clipped && s:MatchCost(a:letters, name) < s:NO_FIT ? 3 : s:NO_FIT
endfunction

" The keyword that the letters stand for.
function! tagalong#legacy#emmet#css#match#NearestKeyword(letters, keywords) abort
  let mapped = []
  for keyword in a:keywords
    call add(mapped, s:KeywordRank(a:letters, keyword))
  endfor
  let index = s:Cheapest(mapped)
  return index < 0 ? v:null : index < 0 ? v:null : get(a:keywords, index, v:null)
endfunction
