" Generated from ts-src/engine/pairing/whole.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The whole reading: from the top, as the language reads the text.

let s:BY_LAYOUT = 'by layout, since a tag of its name is unpaired'
let s:UNDECIDED = 'a tag of its name is unpaired, and the layout does not decide'

" Why nesting gives a tag no partner, if it gives none.
function! tagalong#legacy#pairing#whole#ReasonForNoPartner(tag) abort
  if a:tag.kind ==# 'empty'
    return g:tagalong#legacy#pairing#pairing#SELF_CLOSING
  endif
  if a:tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return get(a:tag, 'partner', v:null) is v:null ? tagalong#legacy#pairing#pairing#UnpairedReason(a:tag.kind ==# 'close') : v:null
endfunction

function! s:PairOf(tag, partner, reason) abort
  let value = tagalong#legacy#scanner#nesting#NameOfTag(a:tag)
  let value3 = value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value
  let value2 = tagalong#legacy#scanner#nesting#NameOfTag(a:partner)
  let same = value3 ==# (value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2)
  return same ? {
        \   'partner': tagalong#legacy#text#reader#PlaceOf(a:partner.start),
        \   'reason': a:reason,
        \ } : {'reason': 'its closer has a short form'}
endfunction

" `nested` and `linedUp` are the partners that nesting and the layout give.
function! s:Judge(language, twins, tag, ...) abort
  let nested = get(a:, 1, v:null)
  let linedUp = get(a:, 2, v:null)
  let found = tagalong#legacy#pairing#whole#ReasonForNoPartner(a:tag)
  let failure = {'reason': found isnot v:null ? found : s:UNDECIDED}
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
      return s:PairOf(a:tag, nested, 'by nesting')
    endif
    " In markup, what lies between must be indented. A program's lines say nothing of that.
    let program = a:tag.realm !=# 'markup' || get(a:language, 'prints', v:null) isnot v:null
    let laidOut = program || (linedUp isnot v:null ? linedUp.start : v:null) is# nested.start || tagalong#legacy#pairing#tag_layout#AreTogether(opener, closer)
    if laidOut && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, nested, s:BY_LAYOUT)
    endif
  endif
  if (linedUp isnot v:null ? linedUp.kind : v:null) isnot# (opens ? 'close' : 'open')
    return failure
  endif
  let fits = (linedUp.realm ==# a:tag.realm || tagalong#legacy#pairing#twins#IsOnPage(a:language, a:tag) && tagalong#legacy#pairing#twins#IsOnPage(a:language, linedUp)) && !linedUp.ambiguous && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(a:tag) && !tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(linedUp) && tagalong#legacy#pairing#doubt#IsLinedUp(a:language, a:twins, opens ? a:tag : linedUp, opens ? linedUp : a:tag)
  return fits ? s:PairOf(a:tag, linedUp, s:BY_LAYOUT) : failure
endfunction

" Where the names stand as tags would, be it in a string or a comment.
function! s:MentionsOf(stems) abort
  let offsets = []
  let mapped = []
  for stem in a:stems
    call extend(mapped, ['<' . stem, '</' . stem])
  endfor
  for head in mapped
    let hit = tagalong#legacy#text#reader#Find(head, 0, g:tagalong#legacy#text#reader#END)
    while hit < g:tagalong#legacy#text#reader#END
      if stridx(g:tagalong#legacy#text#tag_text#NAME_ENDERS, tagalong#legacy#text#reader#CharAt(hit + strlen(head))) >= 0
        call add(offsets, hit)
      endif
      let hit = tagalong#legacy#text#reader#Find(head, hit + 1, g:tagalong#legacy#text#reader#END)
    endwhile
  endfor
  return offsets
endfunction

" A scan passes over strings, comments and whole elements that hold no target. It must read every
" twin where code prints tags, and for a tag whose partner may be in another string or be void.
function! s:ScanFor(language, targets, stems, deadline) abort
  if get(a:language, 'prints', v:null) is v:null
    call sort(a:targets, 'n')
    let scan = tagalong#legacy#scanner#scanner#ScanText(a:language, a:targets, a:deadline)
    let some = 0
    for tag in scan.sought
      if tag.realm ==# 'string' || tagalong#legacy#pairing#twins#JoinsOthers(tag) || tag.kind ==# 'close' && index(a:language.voidNames, tag.key) >= 0
        let some = 1
        break
      endif
    endfor
    if !some
      return scan
    endif
  endif
  let widened = sort(copy(a:targets) + s:MentionsOf(a:stems), 'n')
  return tagalong#legacy#scanner#scanner#ScanText(a:language, widened, a:deadline)
endfunction

" The reader must be open.
function! s:ReadPartners(language, search, places) abort
  let starts = []
  for place in a:places
    let start = tagalong#legacy#pairing#layout#TagLine(place)
    let whole = tagalong#legacy#text#tag_text#ReadHead(strpart(start.line, place.column))
    let stem = whole.stem
    call add(starts, {
          \   'stem': stem,
          \   'offset': tagalong#legacy#text#reader#OffsetOf(place),
          \   'linedUp': tagalong#legacy#pairing#tag_layout#LinedUpTwin(a:search, start, stem),
          \ })
  endfor
  let targets = []
  for item in starts
    let offset = item.offset
    let linedUp = get(item, 'linedUp', v:null)
    call extend(targets, linedUp is v:null ? [offset] : [offset, linedUp])
  endfor
  let mapped3 = []
  for item2 in starts
    let stem = item2.stem
    call add(mapped3, stem)
  endfor
  let stems = tagalong#legacy#runtime#library#Distinct(mapped3)
  let scan = s:ScanFor(a:language, targets, stems, a:search.deadline)
  let groups = tagalong#legacy#pairing#twins#GroupTwins(a:language, scan)
  let tags = scan.tagsByStart
  let mapped4 = []
  for item3 in starts
    let offset = item3.offset
    let linedUp = get(item3, 'linedUp', v:null)
    call tagalong#legacy#text#deadline#CheckDeadline(a:search.deadline)
    let tag = get(tags, offset, v:null)
    if tag is v:null
      call add(mapped4, {'reason': 'it is not a tag'})
    else
      let twin = linedUp is v:null ? v:null : get(tags, linedUp, v:null)
      let found = get(groups, offset, v:null)
      call add(mapped4, s:Judge(a:language, found isnot v:null ? found : tagalong#legacy#pairing#twins#NoTwins(), tag, tagalong#legacy#scanner#scan#PartnerOf(scan, tag), twin))
    endif
  endfor
  return mapped4
endfunction

" Takes the `<` of each tag. Each adds its share to the time.
function! tagalong#legacy#pairing#whole#WholePartners(settings, places) abort
  if len(a:places) == 0
    return []
  endif
  let search = tagalong#legacy#pairing#search#NewSearch(a:settings.timeout * len(a:places))
  call tagalong#legacy#text#reader#OpenReader()
  try
    return s:ReadPartners(tagalong#legacy#languages#table#LanguageFor(a:settings.filetypes), search, a:places)
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
