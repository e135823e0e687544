" Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Weighs the partner that nesting gives against the one that the layout gives.

function! s:PairOf(language, given, other) abort
  let tag = a:given.tag
  let twins = a:given.twins
  let opens = tag.kind ==# 'open'
  return {
        \   'language': a:language,
        \   'twins': twins,
        \   'opener': opens ? tag : a:other,
        \   'closer': opens ? a:other : tag,
        \ }
endfunction

" Within one run of markup, the scanner has followed the branches itself.
function! s:IsInDoubt(pair) abort
  return tagalong#legacy#pairing#doubt#HasLooseTwin(a:pair) || a:pair.opener.nest != a:pair.closer.nest && tagalong#legacy#pairing#doubt#HasAlternative(a:pair)
endfunction

" A program's lines say nothing of what its tags hold. In markup, that must be indented or on their line.
function! s:NeedsNoIndent(given) abort
  let language = a:given.language
  let opener = a:given.opener
  let closer = a:given.closer
  return opener.realm !=# 'markup' || get(language, 'prints', v:null) isnot v:null || tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
endfunction

" Whether a lined-up twin can be the partner against nesting. On one line, both must lack one: `<b><i></b></i>`. @rare
function! s:IsFree(given) abort
  let language = a:given.language
  let opener = a:given.opener
  let closer = a:given.closer
  if opener.kind !=# 'open' || closer.kind !=# 'close' || opener.start > closer.start
    return 0
  endif
  let isAlike = opener.realm ==# closer.realm || tagalong#legacy#pairing#twins#IsOnPage(language, opener) && tagalong#legacy#pairing#twins#IsOnPage(language, closer)
  let isOneLine = !tagalong#legacy#pairing#tag_layout#IsBetween(opener, closer, "\\%#=1\\C\\v\n")
  let holds = isAlike
  if holds
    let tag = opener
    let holds = !(tag.ambiguous || (isOneLine ? get(tag, 'partner', v:null) isnot v:null : tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(tag)))
  endif
  let holds2 = holds
  if holds2
    let tag = closer
    let holds2 = !(tag.ambiguous || (isOneLine ? get(tag, 'partner', v:null) isnot v:null : tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(tag)))
  endif
  return holds2
endfunction

function! tagalong#legacy#pairing#judge#Judge(language, own) abort
  let tag = a:own.tag
  let nested = get(a:own, 'nested', v:null)
  let linedUp = get(a:own, 'linedUp', v:null)
  let found = tagalong#legacy#pairing#verdict#LackOf(tag)
  let lack = {'kind': found isnot v:null ? found : 'undecided'}
  if tag.kind ==# 'empty' || tag.ambiguous
    return lack
  endif
  if nested isnot v:null
    let pair = s:PairOf(a:language, a:own, nested)
    let isRaw = index(a:language.rawNames, tag.key) >= 0 && tag.realm ==# 'markup'
    if isRaw && tagalong#legacy#pairing#doubt#HasLostCloser(pair)
      return lack
    endif
    if isRaw || !s:IsInDoubt(pair)
      return {
            \   'kind': 'nesting',
            \   'partner': tagalong#legacy#text#reader#PlaceOf(nested.start),
            \ }
    endif
    if (linedUp is# nested || s:NeedsNoIndent(pair)) && tagalong#legacy#pairing#rivals#IsBorneOut(pair)
      return {
            \   'kind': 'layout',
            \   'partner': tagalong#legacy#text#reader#PlaceOf(nested.start),
            \ }
    endif
  endif
  if linedUp is v:null
    return lack
  endif
  let pair = s:PairOf(a:language, a:own, linedUp)
  return s:IsFree(pair) && tagalong#legacy#pairing#rivals#IsBorneOut(pair) ? {
        \   'kind': 'layout',
        \   'partner': tagalong#legacy#text#reader#PlaceOf(linedUp.start),
        \ } : lack
endfunction

let &cpoptions = s:cpoptions
