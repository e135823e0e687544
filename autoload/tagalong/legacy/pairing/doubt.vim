" Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.

" The rules by which nesting is only a guess. In each example, the pair is `<a>` with `</a>`.

" Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
function! tagalong#legacy#pairing#doubt#IsBeyond(twin, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  return a:twin.kind ==# 'open' ? a:twin.start < opener.start : a:twin.start > closer.start
endfunction

" An opener that may go without a closer casts no doubt, unless the closer lines up with it: `<li>x <li>y</li>`. @rare
function! s:NeedsNoCloser(twin, given) abort
  let language = a:given.language
  let opener = a:given.opener
  let closer = a:given.closer
  let isOptional = a:twin.realm ==# 'markup' && index(language.omittedClosers, a:twin.key) >= 0
  if a:twin.kind !=# 'open' || !(isOptional || a:twin.ambiguous)
    return 0
  endif
  return tagalong#legacy#pairing#tag_layout#IndentOf(a:twin) !=# tagalong#legacy#pairing#tag_layout#IndentOf(closer) || strlen(tagalong#legacy#pairing#tag_layout#IndentOf(opener)) <= strlen(tagalong#legacy#pairing#tag_layout#IndentOf(closer))
endfunction

" Nor does a twin whose parent does not hold the pair: `<p><a></p> <a></a>`.
function! s:IsShutOff(twin, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  if opener.nest != closer.nest
    return 0
  endif
  return a:twin.kind ==# 'open' ? a:twin.reach <= opener.start : a:twin.reach >= closer.start
endfunction

" Any other twin without a partner may be the true end: `<a> <a></a>`.
function! tagalong#legacy#pairing#doubt#HasLooseTwin(pair) abort
  for twin in a:pair.twins.unpaired
    if tagalong#legacy#pairing#doubt#IsBeyond(twin, a:pair) && !s:NeedsNoCloser(twin, a:pair) && !s:IsShutOff(twin, a:pair)
      return 1
    endif
  endfor
  return 0
endfunction

" An end may be one of two that a program chooses from: `if (x) { '<a id>' } else { '<a>' } '</a>'`. @rare
function! tagalong#legacy#pairing#doubt#HasAlternative(given) abort
  let twins = a:given.twins
  let opener = a:given.opener
  let closer = a:given.closer
  let ends = [opener.start, closer.start]
  let index = -1
  for other in twins.all[1 :]
    let index += 1
    let one = twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
    elseif one.kind ==# other.kind && tagalong#legacy#pairing#tag_layout#IndentOf(one) ==# tagalong#legacy#pairing#tag_layout#IndentOf(other) && tagalong#legacy#pairing#tag_layout#IsBetween(one, other, g:tagalong#legacy#pairing#layout#FORK)
      return 1
    endif
  endfor
  return 0
endfunction

" Raw text ends at the first closer, but has lost its own if a line of it starts with its own opener: `<script>⏎<script></script>`. @rare
function! tagalong#legacy#pairing#doubt#HasLostCloser(given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  return tagalong#legacy#pairing#tag_layout#IsBetween(opener, closer, "\\%#=1\\C\\v\n[ \t]*" . tagalong#legacy#text#tag_text#NamePattern(tagalong#legacy#scanner#nesting#NameOfTag(opener), ''))
endfunction
