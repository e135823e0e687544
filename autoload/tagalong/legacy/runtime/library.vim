" Generated from build/compiler/runtime/library.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The methods that a target has no short way to write. operations.ts says what calls each.

" A position that counts from the end if it is negative.
function! s:Within(position, length) abort
  return a:position < 0 ? max([0, a:length + a:position]) : min([a:position, a:length])
endfunction

" Strings

function! tagalong#legacy#runtime#library#CharacterOrNone(text, index) abort
  let value = strpart(a:text, a:index, 1)
  return value !=# '' ? value : v:null
endfunction

function! tagalong#legacy#runtime#library#CharacterAt(text, index) abort
  return tagalong#legacy#runtime#library#CharacterOrNone(a:text, a:index < 0 ? strlen(a:text) + a:index : a:index)
endfunction

function! tagalong#legacy#runtime#library#Characters(text) abort
  let mapped = []
  let index = -1
  for unused in range(max([0, strlen(a:text)]))
    let index += 1
    call add(mapped, strpart(a:text, index, 1))
  endfor
  return mapped
endfunction

function! s:Padding(text, length, filler) abort
  let missing = max([0, a:length - strlen(a:text)])
  return strpart(repeat(a:filler, missing), 0, missing)
endfunction

function! tagalong#legacy#runtime#library#PadStart(text, length, filler) abort
  return s:Padding(a:text, a:length, a:filler) . a:text
endfunction

function! tagalong#legacy#runtime#library#PadEnd(text, length, filler) abort
  return a:text . s:Padding(a:text, a:length, a:filler)
endfunction

function! tagalong#legacy#runtime#library#SliceText(text, from, ...) abort
  let to = get(a:, 1, strlen(a:text))
  let start = s:Within(a:from, strlen(a:text))
  let end = s:Within(to, strlen(a:text))
  return strpart(a:text, start, end - start)
endfunction

function! tagalong#legacy#runtime#library#Substring(text, from, ...) abort
  let to = get(a:, 1, strlen(a:text))
  return strpart(a:text, max([0, min([a:from, to])]), max([0, a:from, to]) - max([0, min([a:from, to])]))
endfunction

" Unicode's order for ASCII: signs, digits and letters, and a capital later only to break a tie.
function! tagalong#legacy#runtime#library#CompareTexts(one, other) abort
  let order = "\t\n\u000b\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz"
  let text = a:one
  let mapped = []
  for char in tagalong#legacy#runtime#library#Characters(text =~# '\%#=1[A-Z]' ? substitute(text, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : text)
    call add(mapped, '' . (stridx(order, char) + 100))
  endfor
  let first = join(mapped, '')
  let text2 = a:other
  let mapped2 = []
  for char in tagalong#legacy#runtime#library#Characters(text2 =~# '\%#=1[A-Z]' ? substitute(text2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : text2)
    call add(mapped2, '' . (stridx(order, char) + 100))
  endfor
  let second = join(mapped2, '')
  if first !=# second
    return first <# second ? -1 : 1
  endif
  return (a:one <# a:other ? 1 : 0) - (a:one ># a:other ? 1 : 0)
endfunction

" Patterns

" With the groups' `names`, the match has `index` and `groups` in a record after its ten items.
function! tagalong#legacy#runtime#library#MatchFrom(text, pattern, from, groups, ...) abort
  let names = get(a:, 1, v:null)
  let found = matchlist(a:text, a:pattern, a:from, 1)
  if len(found) == 0
    return v:null
  endif
  let match = [found[0]]
  for item in a:groups
    let own = item[0]
    call add(match, found[own])
  endfor
  let named = {}
  if names isnot v:null
    while len(match) < 10
      call add(match, '')
    endwhile
    call add(match, {
          \   'index': matchstrpos(a:text, a:pattern, a:from, 1)[1 :][0],
          \   'groups': named,
          \ })
  endif
  let index = -1
  for item2 in a:groups
    let index += 1
    let own = item2[0]
    let witness = item2[1]
    if witness > 0 && (witness < 0 ? v:null : get(found, witness, v:null)) is# ''
      let match[index + 1] = v:null
    elseif !empty(names isnot v:null ? (index < 0 ? v:null : get(names, index, v:null)) : v:null)
      let named[names[index]] = found[own]
    endif
  endfor
  return match
endfunction

function! tagalong#legacy#runtime#library#EndFrom(text, pattern, from) abort
  return max([0, matchstrpos(a:text, a:pattern, a:from, 1)[1 :][1]])
endfunction

function! tagalong#legacy#runtime#library#MatchedSpans(text, pattern, all) abort
  let spans = []
  let span = matchstrpos(a:text, a:pattern, 0, 1)[1 :]
  while span[0] >= 0
    call add(spans, [span[0], span[1]])
    if !a:all
      break
    endif
    let span = matchstrpos(a:text, a:pattern, max([span[1], span[0] + 1]), 1)[1 :]
  endwhile
  return spans
endfunction

function! tagalong#legacy#runtime#library#MatchedTexts(text, pattern) abort
  let texts = []
  for span in tagalong#legacy#runtime#library#MatchedSpans(a:text, a:pattern, 1)
    call add(texts, strpart(a:text, span[0], span[1] - span[0]))
  endfor
  return len(texts) > 0 ? texts : v:null
endfunction

function! tagalong#legacy#runtime#library#AllMatches(text, pattern, groups, ...) abort
  let names = get(a:, 1, v:null)
  let mapped = []
  for span in tagalong#legacy#runtime#library#MatchedSpans(a:text, a:pattern, 1)
    let found = tagalong#legacy#runtime#library#MatchFrom(a:text, a:pattern, span[0], a:groups, names)
    call add(mapped, found isnot v:null ? found : [])
  endfor
  return mapped
endfunction

function! tagalong#legacy#runtime#library#ReplaceSpans(text, spans, texts) abort
  let pieces = []
  let done = 0
  let index = -1
  for span in a:spans
    let index += 1
    call extend(pieces, [strpart(a:text, done, span[0] - done), a:texts[index]])
    let done = span[1]
  endfor
  return join(pieces, '') . strpart(a:text, done)
endfunction

function! tagalong#legacy#runtime#library#SplitWithGroups(text, pattern, groups) abort
  if a:text ==# ''
    return a:text =~# a:pattern ? [] : [a:text]
  endif
  let pieces = []
  let done = 0
  for span in tagalong#legacy#runtime#library#MatchedSpans(a:text, a:pattern, 1)
    if get(span, 1, v:null) is# done || get(span, 0, v:null) is# strlen(a:text)
      continue
    endif
    let found = tagalong#legacy#runtime#library#MatchFrom(a:text, a:pattern, span[0], a:groups)
    let match = found isnot v:null ? found : []
    call extend(pieces, [strpart(a:text, done, span[0] - done)] + match[1 :])
    let done = span[1]
  endfor
  call add(pieces, strpart(a:text, done))
  return pieces
endfunction

" Numbers

function! tagalong#legacy#runtime#library#FloorOfQuotient(dividend, divisor) abort
  let quotient = a:dividend / a:divisor
  return (a:dividend % a:divisor) != 0 && !(a:dividend < 0) != !(a:divisor < 0) ? quotient - 1 : quotient
endfunction

function! tagalong#legacy#runtime#library#Power(base, exponent) abort
  let result = 1
  let l:count = 0
  while l:count < a:exponent
    let result = result * a:base
    let l:count += 1
  endwhile
  return result
endfunction

" Lists

function! tagalong#legacy#runtime#library#IsSame(one, other) abort
  return a:one is# a:other
endfunction

function! tagalong#legacy#runtime#library#IndexIn(list, sought) abort
  let index = -1
  for item in a:list
    let index += 1
    if item is# a:sought
      return index
    endif
  endfor
  return -1
endfunction

function! tagalong#legacy#runtime#library#LastIndexIn(list, sought) abort
  let index = len(a:list)
  while index > 0
    let index -= 1
    let item = a:list[index]
    if item is# a:sought
      return index
    endif
  endwhile
  return -1
endfunction

function! tagalong#legacy#runtime#library#SliceList(list, from, ...) abort
  let to = get(a:, 1, len(a:list))
  let start = s:Within(a:from, len(a:list))
  let end = s:Within(to, len(a:list))
  return end > 0 ? a:list[start : end - 1] : []
endfunction

function! tagalong#legacy#runtime#library#Splice(list, from, count, added) abort
  let start = s:Within(a:from, len(a:list))
  let removed = (start + min([max([0, a:count]), len(a:list)])) > 0 ? a:list[start : start + min([max([0, a:count]), len(a:list)]) - 1] : []
  let items = copy(a:added)
  if len(removed) > 0
    call remove(a:list, start, start + len(removed) - 1)
  endif
  call extend(a:list, items, start)
  return removed
endfunction

function! tagalong#legacy#runtime#library#Flatten(lists) abort
  let mapped = []
  for list in a:lists
    call extend(mapped, list)
  endfor
  return mapped
endfunction

function! tagalong#legacy#runtime#library#Distinct(list) abort
  let seen = {}
  let kept = []
  for item in a:list
    if get(seen, type(item) == v:t_string || type(item) == v:t_number ? item : '', v:null) is v:null
      let seen[type(item) == v:t_string || type(item) == v:t_number ? item : ''] = []
    endif
    let twins = seen[type(item) == v:t_string || type(item) == v:t_number ? item : '']
    if tagalong#legacy#runtime#library#IndexIn(twins, item) >= 0
    else
      call add(twins, item)
      call add(kept, item)
    endif
  endfor
  return kept
endfunction

" Records, Maps and Sets

function! tagalong#legacy#runtime#library#WithField(record, key, value) abort
  let a:record[a:key] = a:value
  return a:record
endfunction

function! tagalong#legacy#runtime#library#DeleteKey(table, key) abort
  let had = has_key(a:table, a:key)
  if has_key(a:table, a:key)
    call remove(a:table, a:key)
  endif
  return had
endfunction

function! tagalong#legacy#runtime#library#TableOfEntries(entries) abort
  let result = {}
  for entry in a:entries
    let result = tagalong#legacy#runtime#library#WithField(result, entry[0], entry[1])
  endfor
  return result
endfunction

function! tagalong#legacy#runtime#library#RecordOfEntries(entries) abort
  let result = {}
  for entry in a:entries
    let result = tagalong#legacy#runtime#library#WithField(result, '' . entry[0], entry[1])
  endfor
  return result
endfunction

function! tagalong#legacy#runtime#library#TableOfKeys(keys) abort
  let result = {}
  for key in a:keys
    let result = tagalong#legacy#runtime#library#WithField(result, key, v:true)
  endfor
  return result
endfunction

function! tagalong#legacy#runtime#library#SetInOrder(ordered, key, value) abort
  if !has_key(a:ordered.table, a:key)
    call add(a:ordered.keys, a:key)
  endif
  let a:ordered.table[a:key] = a:value
endfunction

function! tagalong#legacy#runtime#library#DeleteInOrder(ordered, key) abort
  let had = tagalong#legacy#runtime#library#DeleteKey(a:ordered.table, a:key)
  if had
    call tagalong#legacy#runtime#library#Splice(a:ordered.keys, tagalong#legacy#runtime#library#IndexIn(a:ordered.keys, a:key), 1, [])
  endif
  return had
endfunction

function! tagalong#legacy#runtime#library#ClearOrdered(ordered) abort
  let a:ordered.keys = []
  let a:ordered.table = {}
endfunction

function! tagalong#legacy#runtime#library#OrderedOfEntries(entries) abort
  let mapped = []
  for entry in a:entries
    call add(mapped, entry[0])
  endfor
  return {
        \   'keys': tagalong#legacy#runtime#library#Distinct(mapped),
        \   'table': tagalong#legacy#runtime#library#TableOfEntries(a:entries),
        \ }
endfunction

function! tagalong#legacy#runtime#library#OrderedOfKeys(keys) abort
  return {
        \   'keys': tagalong#legacy#runtime#library#Distinct(a:keys),
        \   'table': tagalong#legacy#runtime#library#TableOfKeys(a:keys),
        \ }
endfunction

function! tagalong#legacy#runtime#library#ValuesInOrder(given) abort
  let keys = a:given.keys
  let table = a:given.table
  let mapped = []
  for key in keys
    call add(mapped, table[key])
  endfor
  return mapped
endfunction

function! tagalong#legacy#runtime#library#EntriesInOrder(given) abort
  let keys = a:given.keys
  let table = a:given.table
  let mapped = []
  for key in keys
    call add(mapped, [key, table[key]])
  endfor
  return mapped
endfunction

let &cpoptions = s:cpoptions
