" Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.

" When a twin is left unpaired, nesting is only a guess, and the layout must decide.

" Matches a text that is more than closers in a row.
let s:NOT_ONLY_CLOSERS = '\%#=1\C\v%(^|\>)%(\</|$)@!'

" Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
function! s:IsBeyond(twin, opener, closer) abort
  return a:twin.kind ==# 'open' ? a:twin.start < a:opener.start : a:twin.start > a:closer.start
endfunction

" Whether a twin without a partner stands where it could have shifted this pair's nesting.
function! tagalong#legacy#pairing#doubt#IsInDoubt(language, twins, opener, closer) abort
  let nested = a:opener.nest == a:closer.nest
  for twin in a:twins.unpaired
    if !s:IsBeyond(twin, a:opener, a:closer)
    else
      let opens = twin.kind ==# 'open'
      let omitsCloser = twin.realm ==# 'markup' && index(a:language.omittedClosers, twin.key) >= 0
      " `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      " and not with its child, is its own.
      if opens && (omitsCloser || twin.ambiguous)
        if tagalong#legacy#pairing#tag_layout#IndentOf(twin) ==# tagalong#legacy#pairing#tag_layout#IndentOf(a:closer) && strlen(tagalong#legacy#pairing#tag_layout#IndentOf(a:opener)) > strlen(tagalong#legacy#pairing#tag_layout#IndentOf(a:closer))
          return 1
        endif
      elseif nested && (opens ? twin.reach <= a:opener.start : twin.reach >= a:closer.start)
      else
        " In a program, only the layout tells where the function that holds the twin ends.
        if nested && get(a:language, 'prints', v:null) is v:null || tagalong#legacy#pairing#tag_layout#IsOneBlock(twin, opens ? a:opener : a:closer)
          return 1
        endif
      endif
    endif
  endfor
  return 0
endfunction

" Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
function! tagalong#legacy#pairing#doubt#HasAlternative(twins, opener, closer) abort
  let ends = [a:opener.start, a:closer.start]
  let index = -1
  for other in a:twins.all[1 :]
    let index += 1
    let one = a:twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
    elseif one.kind ==# other.kind && tagalong#legacy#pairing#tag_layout#IndentOf(one) ==# tagalong#legacy#pairing#tag_layout#IndentOf(other) && tagalong#legacy#pairing#tag_layout#IsBetween(one, other, g:tagalong#legacy#pairing#layout#FORK)
      return 1
    endif
  endfor
  return 0
endfunction

" Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
function! s:IsRival(twin, end, tidy) abort
  let indent = tagalong#legacy#pairing#tag_layout#IndentOf(a:end)
  if a:tidy && tagalong#legacy#pairing#tag_layout#IsBetween(a:twin, a:end, "\\%#=1\\C\\v\n" . indent . "[ \t]+[^ \t\r\n]")
    return 0
  endif
  return tagalong#legacy#pairing#tag_layout#IndentOf(a:twin) ==# indent && tagalong#legacy#pairing#tag_layout#IsOneBlock(a:twin, a:end)
endfunction

" Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
function! tagalong#legacy#pairing#doubt#IsLinedUp(language, twins, opener, closer) abort
  let indent = tagalong#legacy#pairing#tag_layout#IndentOf(a:opener)
  if indent !=# tagalong#legacy#pairing#tag_layout#IndentOf(a:closer)
    return 0
  endif
  let tidy = a:opener.realm ==# 'markup' && !tagalong#legacy#pairing#tag_layout#IsBetween(a:opener, a:closer, '\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(strlen(indent)))
  let together = tagalong#legacy#pairing#tag_layout#AreTogether(a:opener, a:closer)
  " What a program prints may go on to close what another began, with closers in a row.
  let printed = get(a:language, 'prints', v:null) isnot v:null && tagalong#legacy#pairing#twins#IsOnPage(a:language, a:opener)
  let closesMore = printed || together && a:opener.realm ==# 'string'
  let rivalled = 0
  for twin in a:twins.all
    if !s:IsBeyond(twin, a:opener, a:closer) || tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(twin)
    elseif together && a:opener.nest == a:closer.nest && twin.nest != a:opener.nest
    else
      let end = twin.kind ==# 'open' ? a:opener : a:closer
      if closesMore && twin.kind ==# 'close' && !tagalong#legacy#pairing#tag_layout#IsBetween(end, twin, s:NOT_ONLY_CLOSERS)
      elseif together ? tagalong#legacy#pairing#tag_layout#AreTogether(twin, end) : s:IsRival(twin, end, tidy)
        let rivalled = 1
        break
      endif
    endif
  endfor
  return !rivalled && (together || !tagalong#legacy#pairing#doubt#HasAlternative(a:twins, a:opener, a:closer))
endfunction
