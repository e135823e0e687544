" Generated from ts-src/engine/pairing/partners.ts by `npm run build`. Do not edit.

" Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
" do not settle it, it reads the block around them, and so on, and last the whole text.

" Each reading has so many times the rows of the one before, so that all cost little more than the last.
let s:GROWTH = 4
" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

" A search nearby costs as much as reading so many rows.
let s:ROWS_FOR_ONE_SEARCH = 20

function! s:SizeOf(rows) abort
  return a:rows.to - a:rows.from
endfunction

" @rare
function! s:Widened(search, rows) abort
  let wider = tagalong#legacy#pairing#layout#BlockAround(a:search, a:rows)
  while s:SizeOf(wider) < min([s:SizeOf(a:rows) * s:GROWTH, tagalong#legacy#text#old_text#OldLineCount()])
    let wider = tagalong#legacy#pairing#layout#BlockAround(a:search, wider)
  endwhile
  return wider
endfunction

" Whether the rows hold the block around a pair, and with it each twin that could cast doubt. @rare
function! s:IsSettled(search, rows, start, finding) abort
  let partner = get(a:finding.verdict, 'partner', v:null)
  if partner is v:null || a:finding.needs ==# 'more'
    return 0
  endif
  let own = a:start.place.row
  let other = partner.row
  let block = tagalong#legacy#pairing#layout#BlockAround(a:search, {'from': min([own, other]), 'to': max([own, other]) + 1})
  return a:rows.from <= block.from && block.to <= a:rows.to
endfunction

" Gives nothing if only the whole text can tell.
function! s:PartnerNearby(search, start) abort
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:search.language, strpart(a:start.line, a:start.place.column))
  if !empty(tag isnot v:null ? tag.selfClosing : v:null)
    return {'kind': 'empty'}
  endif
  let proposal = tagalong#legacy#pairing#proposal#Propose(a:search, a:start)
  let proposed = get(proposal, 'partner', v:null) isnot v:null ? tagalong#legacy#text#places#PlaceKey(proposal.partner.place) : get(proposal, 'partner', v:null)
  let rows = proposal.rows
  let gap = tagalong#legacy#pairing#proposal#ContentToSkip(a:search.language, proposal)
  while gap isnot v:null || s:SizeOf(rows) < tagalong#legacy#text#old_text#OldLineCount() && a:search.bytes < s:MOST_BYTES
    let whole = tagalong#legacy#pairing#reading#ReadRows(a:search, [a:start], rows, gap)
    let finding = get(whole, 0, v:null)
    let verdict = finding.verdict
    if finding.needs ==# 'nothing'
      return verdict
    endif
    let isProposed = get(verdict, 'partner', v:null) isnot v:null ? tagalong#legacy#text#places#PlaceKey(verdict.partner) is# proposed : get(verdict, 'partner', v:null)
    if !empty(isProposed) && finding.needs ==# 'witness' && tagalong#legacy#pairing#proposal#IsWitnessed(a:search, proposal)
      return verdict
    endif
    if empty(proposed) && !tagalong#legacy#pairing#proposal#MayHavePartner(proposal, tagalong#legacy#scanner#characters#NameKey(a:start.stem, a:search.language))
      return verdict
    endif
    if gap is v:null && s:IsSettled(a:search, rows, a:start, finding)
      return verdict
    endif
    let rows = s:Widened(a:search, rows)
    let gap = v:null
  endwhile
  return v:null
endfunction

" Each tag adds its share to the time. @rare
function! s:PartnersFromTop(search, starts) abort
  if len(a:starts) > 1
    let a:search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:search.deadline.allowed * len(a:starts))
  endif
  let verdicts = []
  for item in tagalong#legacy#pairing#reading#ReadRows(a:search, a:starts, {'from': 0, 'to': tagalong#legacy#text#old_text#OldLineCount()})
    let verdict = item.verdict
    call add(verdicts, verdict)
  endfor
  let a:search.bytes = 0
  return verdicts
endfunction

" Takes the `<` of each tag. Where they are many, one reading of the whole text settles most.
function! tagalong#legacy#pairing#partners#FindPartners(language, timeout, places) abort
  let search = tagalong#legacy#pairing#search#NewSearch(a:language, a:timeout)
  let starts = []
  for item in a:places
    call add(starts, tagalong#legacy#pairing#layout#TagLine(item))
  endfor
  let areMany = len(a:places) > 10 + (tagalong#legacy#text#old_text#OldLineCount() / s:ROWS_FOR_ONE_SEARCH)
  let fromTop = areMany ? s:PartnersFromTop(search, starts) : []
  let verdicts = []
  let index = -1
  for start in starts
    let index += 1
    let known = get(fromTop, index, v:null)
    if (known isnot v:null ? known.kind : v:null) is# 'nesting' || search.bytes >= s:MOST_BYTES
      call add(verdicts, known)
    else
      let search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:timeout)
      let search.chunks = {}
      let found = s:PartnerNearby(search, start)
      call add(verdicts, found isnot v:null ? found : known)
    endif
  endfor
  let unsure = []
  let index2 = -1
  for unused in starts
    let index2 += 1
    if (index2 < 0 ? v:null : get(verdicts, index2, v:null)) is v:null
      call add(unsure, unused)
    endif
  endfor
  let rest = len(unsure) > 0 ? reverse(s:PartnersFromTop(search, unsure)) : []
  let mapped3 = []
  for verdict in verdicts
    call add(mapped3, verdict isnot v:null ? verdict : empty(rest) ? v:null : remove(rest, -1))
  endfor
  return mapped3
endfunction
