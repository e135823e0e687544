" Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.

" The rules by which the layout bears out a pair that is in doubt. A rival is a twin that fits as well.

" Matches a text that is more than closers in a row.
let s:NOT_ONLY_CLOSERS = '\%#=1\C\v%(^|\>)%(\</|$)@!'

" A later closer is no rival to that of an empty element: `<a></a> text</a>`.
function! s:FollowsEmpty(twin, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  return a:twin.kind ==# 'close' && opener.end == closer.start
endfunction

" Nor is a twin in another string, if one string holds the pair: `'<a>x</a>' + '</a>'`.
function! s:IsInOtherString(twin, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  return opener.nest == closer.nest && a:twin.nest != opener.nest && tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
endfunction

" Nor is a closer that a program puts right after the pair's, to end what another began: `echo '</a></a>'`.
function! s:EndsAnother(twin, given) abort
  let language = a:given.language
  let opener = a:given.opener
  let closer = a:given.closer
  if a:twin.kind !=# 'close' || tagalong#legacy#pairing#tag_layout#IsBetween(closer, a:twin, s:NOT_ONLY_CLOSERS)
    return 0
  endif
  let isPrinted = get(language, 'prints', v:null) isnot v:null && tagalong#legacy#pairing#twins#IsOnPage(language, opener)
  return isPrinted || opener.realm ==# 'string' && tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
endfunction

" Nor, where content is indented, is a twin with such content of its own: `<a>⏎··x⏎<a>⏎··y⏎</a>`.
function! s:HasOwnContent(twin, end, given) abort
  let opener = a:given.opener
  let closer = a:given.closer
  let indent = tagalong#legacy#pairing#tag_layout#IndentOf(a:end)
  return opener.realm ==# 'markup' && tagalong#legacy#pairing#tag_layout#IsBetween(a:twin, a:end, "\\%#=1\\C\\v\n" . indent . "[ \t]+[^ \t\r\n]") && !tagalong#legacy#pairing#tag_layout#IsBetween(opener, closer, '\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(strlen(indent)))
endfunction

" Any other is, if it lacks a lined-up partner and stands as the pair's end does: on its line, or lined up.
function! s:IsRival(twin, pair) abort
  if !tagalong#legacy#pairing#doubt#IsBeyond(a:twin, a:pair) || tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(a:twin)
    return 0
  endif
  let end = a:twin.kind ==# 'open' ? a:pair.opener : a:pair.closer
  let standsAlike = tagalong#legacy#pairing#tag_layout#AreTogether(a:pair.opener, a:pair.closer) ? tagalong#legacy#pairing#tag_layout#AreTogether(a:twin, end) : tagalong#legacy#pairing#tag_layout#IndentOf(a:twin) ==# tagalong#legacy#pairing#tag_layout#IndentOf(end) && tagalong#legacy#pairing#tag_layout#IsOneBlock(a:twin, end) && !s:HasOwnContent(a:twin, end, a:pair)
  return standsAlike && !s:FollowsEmpty(a:twin, a:pair) && !s:IsInOtherString(a:twin, a:pair) && !s:EndsAnother(a:twin, a:pair)
endfunction

" Whether the two are lined up, and neither has a rival. @rare
function! tagalong#legacy#pairing#rivals#IsBorneOut(pair) abort
  let twins = a:pair.twins
  let opener = a:pair.opener
  let closer = a:pair.closer
  if tagalong#legacy#pairing#tag_layout#IndentOf(opener) !=# tagalong#legacy#pairing#tag_layout#IndentOf(closer)
    return 0
  endif
  let some = 0
  for twin in twins.all
    if s:IsRival(twin, a:pair)
      let some = 1
      break
    endif
  endfor
  if some
    return 0
  endif
  return tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer) || !tagalong#legacy#pairing#doubt#HasAlternative(a:pair)
endfunction
