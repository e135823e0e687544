" Generated from ts-src/engine/pairing/whole.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The whole reading: from the top, as the language reads the text.

let s:BY_LAYOUT = 'by layout, since a tag of its name is unpaired'
let s:UNDECIDED = 'a tag of its name is unpaired, and the layout does not decide'

" Why nesting gives a tag no partner, or nothing if it gives one.
function! tagalong#legacy#pairing#whole#ReasonForNoPartner(tag) abort
  if a:tag.start < 0
    return 'it is not a tag'
  endif
  if a:tag.kind ==# 'empty'
    return g:tagalong#legacy#pairing#pairing#SELF_CLOSING
  endif
  if a:tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return a:tag.partner >= 0 ? '' : tagalong#legacy#pairing#pairing#UnpairedReason(a:tag.kind ==# 'close')
endfunction

function! s:PairOf(tag, partner, reason) abort
  let value = tagalong#legacy#scanner#nesting#NameOfTag(a:tag)
  let value3 = value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value
  let value2 = tagalong#legacy#scanner#nesting#NameOfTag(a:partner)
  let same = value3 ==# (value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2)
  if !same
    return tagalong#legacy#pairing#pairing#NoPartner('its closer has a short form')
  endif
  return {
        \   'partner': tagalong#legacy#text#reader#PlaceOf(a:partner.start),
        \   'reason': a:reason,
        \ }
endfunction

" `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
function! s:Judge(language, twins, tag, nested, linedUp) abort
  if a:tag.kind ==# 'empty' || a:tag.ambiguous
    return tagalong#legacy#pairing#pairing#NoPartner(tagalong#legacy#pairing#whole#ReasonForNoPartner(a:tag))
  endif
  let opens = a:tag.kind ==# 'open'
  if a:nested.start >= 0
    let opener = opens ? a:tag : a:nested
    let closer = opens ? a:nested : a:tag
    " Raw text in which a line starts with an opener of its own name has lost a closer.
    let inner = "\n[ \t]*" . tagalong#legacy#text#tag_text#NamePattern(tagalong#legacy#scanner#nesting#NameOfTag(opener), '')
    if index(a:language.rawNames, a:tag.key) >= 0 && tagalong#legacy#pairing#tag_layout#IsBetween(opener, closer, inner)
      return tagalong#legacy#pairing#pairing#NoPartner(s:UNDECIDED)
    endif
    let forked = opener.nest != closer.nest && tagalong#legacy#pairing#doubt#HasAlternative(a:twins, opener, closer)
    if !forked && !tagalong#legacy#pairing#doubt#IsInDoubt(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, 'by nesting')
    endif
    " In markup, what lies between must be indented. A program's lines say nothing of that.
    let program = a:tag.realm !=# 'markup' || a:language.prints !=# ''
    let laidOut = program || a:linedUp.start == a:nested.start || tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, s:BY_LAYOUT)
    endif
  endif
  let fits = a:linedUp.kind ==# (opens ? 'close' : 'open') && (a:linedUp.realm ==# a:tag.realm || tagalong#legacy#pairing#twins#IsOnPage(a:language, a:tag) && tagalong#legacy#pairing#twins#IsOnPage(a:language, a:linedUp)) && !a:linedUp.ambiguous && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(a:tag) && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(a:linedUp)
  if fits && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opens ? a:tag : a:linedUp, opens ? a:linedUp : a:tag)
    return s:PairOf(a:tag, a:linedUp, s:BY_LAYOUT)
  endif
  return tagalong#legacy#pairing#pairing#NoPartner(a:nested.start < 0 ? tagalong#legacy#pairing#whole#ReasonForNoPartner(a:tag) : s:UNDECIDED)
endfunction

" Where the names stand as tags would, be it in a string or a comment.
function! s:MentionsOf(stems) abort
  let offsets = []
  for stem in a:stems
    for head in ['<' . stem, '</' . stem]
      let hit = tagalong#legacy#text#reader#Find(head, 0, g:tagalong#legacy#text#reader#END)
      while hit < g:tagalong#legacy#text#reader#END
        if stridx(g:tagalong#legacy#text#tag_text#NAME_ENDERS, tagalong#legacy#text#reader#CharAt(hit + strlen(head))) >= 0
          call add(offsets, hit)
        endif
        let hit = tagalong#legacy#text#reader#Find(head, hit + 1, g:tagalong#legacy#text#reader#END)
      endwhile
    endfor
  endfor
  return offsets
endfunction

" A scan passes over strings, comments and whole elements that hold no target. It must read every
" twin where code prints tags, and for a tag whose partner may be in another string or be void.
function! s:ScanFor(language, targets, stems, deadline) abort
  if a:language.prints ==# ''
    let scan = tagalong#legacy#scanner#scanner#ScanText(a:language, sort(a:targets, 'n'), a:deadline)
    let complete = 1
    for tag in scan.sought
      let mayBeVoid = tag.kind ==# 'close' && index(a:language.voidNames, tag.key) >= 0
      if tag.realm ==# 'string' || tagalong#legacy#pairing#twins#JoinsOthers(tag) || mayBeVoid
        let complete = 0
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return tagalong#legacy#scanner#scanner#ScanText(a:language, sort(a:targets + s:MentionsOf(a:stems), 'n'), a:deadline)
endfunction

" Takes the `<` of each tag. The reader must be open.
function! s:WholePartners(language, search, places) abort
  let stems = []
  let offsets = []
  let linedUps = []
  for place in a:places
    let start = tagalong#legacy#pairing#layout#TagLine(place)
    let stem = tagalong#legacy#text#tag_text#ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      call add(stems, stem)
    endif
    call add(offsets, tagalong#legacy#text#reader#OffsetOf(place))
    call add(linedUps, tagalong#legacy#pairing#tag_layout#LinedUpTwin(a:search, start, stem))
  endfor
  let scan = s:ScanFor(a:language, offsets + linedUps, stems, a:search.deadline)
  let groups = tagalong#legacy#pairing#twins#GroupTwins(a:language, scan)
  let pairings = []
  for offset in offsets
    call tagalong#legacy#text#deadline#CheckDeadline(a:search.deadline)
    let tag = tagalong#legacy#scanner#scan#TagAt(scan, offset)
    let linedUp = tagalong#legacy#scanner#scan#TagAt(scan, linedUps[len(pairings)])
    let found = get(groups, offset, v:null)
    let twins = found isnot v:null ? found : tagalong#legacy#pairing#twins#NoTwins()
    call add(pairings, s:Judge(a:language, twins, tag, tagalong#legacy#scanner#scan#TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
endfunction

" Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
function! tagalong#legacy#pairing#whole#SettleUnsure(settings, places, pairings) abort
  let unsure = []
  let indexes = []
  let index = 0
  while index < len(a:places)
    if a:pairings[index].reason !=# ''
      let index += 1
      continue
    endif
    call add(unsure, a:places[index])
    call add(indexes, index)
    let index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  let search = tagalong#legacy#pairing#search#NewSearch(a:settings.timeout * len(unsure))
  call tagalong#legacy#text#reader#OpenReader()
  try
    let settled = s:WholePartners(tagalong#legacy#languages#table#LanguageFor(a:settings.filetypes), search, unsure)
    let each = 0
    while each < len(settled)
      let a:pairings[indexes[each]] = settled[each]
      let each += 1
    endwhile
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
