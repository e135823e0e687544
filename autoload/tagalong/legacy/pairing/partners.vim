" Generated from ts-src/engine/pairing/partners.ts by `npm run build`. Do not edit.

" Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
" do not settle it, it reads the block around them, and so on, and last the whole text.

" Each reading has so many times the rows of the one before, so that all cost little more than the last.
let s:GROWTH = 4
" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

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
  while (gap isnot v:null || s:SizeOf(rows) < tagalong#legacy#text#old_text#OldLineCount()) && a:search.bytes < s:MOST_BYTES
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

" Takes the `<` of each tag. Each has the timeout to itself.
function! tagalong#legacy#pairing#partners#FindPartners(language, timeout, places) abort
  let search = tagalong#legacy#pairing#search#NewSearch(a:language, a:timeout)
  let starts = []
  for item in a:places
    call add(starts, tagalong#legacy#pairing#layout#TagLine(item))
  endfor
  let nearby = []
  for start in starts
    let search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:timeout)
    let search.chunks = {}
    call add(nearby, search.bytes < s:MOST_BYTES ? s:PartnerNearby(search, start) : v:null)
  endfor
  let unsure = []
  let index = -1
  for unused in starts
    let index += 1
    if (index < 0 ? v:null : get(nearby, index, v:null)) is v:null
      call add(unsure, unused)
    endif
  endfor
  if len(unsure) > 1
    let search.deadline = tagalong#legacy#text#deadline#DeadlineIn(a:timeout * len(unsure))
  endif
  let all = {'from': 0, 'to': tagalong#legacy#text#old_text#OldLineCount()}
  let findings = len(unsure) > 0 ? reverse(tagalong#legacy#pairing#reading#ReadRows(search, unsure, all)) : []
  let mapped3 = []
  for verdict in nearby
    call add(mapped3, verdict isnot v:null ? verdict : (empty(findings) ? v:null : remove(findings, -1)).verdict)
  endfor
  return mapped3
endfunction
