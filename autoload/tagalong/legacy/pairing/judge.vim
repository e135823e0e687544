" Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Weighs the partner that nesting gives against the one that the layout gives.

" `nested` and `linedUp` are the partners that nesting and the layout give.
function! tagalong#legacy#pairing#judge#Judge(language, twins, tag, ...) abort
  let nested = get(a:, 1, v:null)
  let linedUp = get(a:, 2, v:null)
  let found = tagalong#legacy#pairing#verdict#LackOf(a:tag)
  let failure = {'kind': found isnot v:null ? found : 'undecided'}
  if a:tag.kind ==# 'empty' || a:tag.ambiguous
    return failure
  endif
  let opens = a:tag.kind ==# 'open'
  if nested isnot v:null
    let whole = opens ? [a:tag, nested] : [nested, a:tag]
    let opener = whole[0]
    let closer = whole[1]
    " Raw text in which a line starts with an opener of its own name has lost a closer.
    let inner = "\\%#=1\\C\\v\n[ \t]*" . tagalong#legacy#text#tag_text#NamePattern(tagalong#legacy#scanner#nesting#NameOfTag(opener), '')
    if index(a:language.rawNames, a:tag.key) >= 0 && tagalong#legacy#pairing#tag_layout#IsBetween(opener, closer, inner)
      return failure
    endif
    let forked = opener.nest != closer.nest && tagalong#legacy#pairing#doubt#HasAlternative(a:twins, opener, closer)
    if !forked && !tagalong#legacy#pairing#doubt#IsInDoubt(a:language, a:twins, opener, closer)
      return {
            \   'kind': 'nesting',
            \   'partner': tagalong#legacy#text#reader#PlaceOf(nested.start),
            \ }
    endif
    " In markup, what lies between must be indented. A program's lines say nothing of that.
    let program = a:tag.realm !=# 'markup' || get(a:language, 'prints', v:null) isnot v:null
    let laidOut = program || (linedUp isnot v:null ? linedUp.start : v:null) is# nested.start || tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opener, closer)
      return {
            \   'kind': 'layout',
            \   'partner': tagalong#legacy#text#reader#PlaceOf(nested.start),
            \ }
    endif
  endif
  if (linedUp isnot v:null ? linedUp.kind : v:null) isnot# (opens ? 'close' : 'open')
    return failure
  endif
  let fits = (linedUp.realm ==# a:tag.realm || tagalong#legacy#pairing#twins#IsOnPage(a:language, a:tag) && tagalong#legacy#pairing#twins#IsOnPage(a:language, linedUp)) && !linedUp.ambiguous && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(a:tag) && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(linedUp) && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opens ? a:tag : linedUp, opens ? linedUp : a:tag)
  return fits ? {
        \   'kind': 'layout',
        \   'partner': tagalong#legacy#text#reader#PlaceOf(linedUp.start),
        \ } : failure
endfunction

let &cpoptions = s:cpoptions
