" Generated from ts-src/engine/pairing/partners.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
" do not settle it, it reads the block around them, and so on, and last the whole text.

" Each reading has so many times the rows of the one before, so that all cost little more than the last.
let s:GROWTH = 4
" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

" A search nearby costs as much as reading so many rows.
let s:ROWS_FOR_ONE_SEARCH = 20

" The partner of a tag in a string or a comment is sought so many rows beyond those that were proposed.
let g:tagalong#legacy#pairing#partners#HIDDEN_REACH = 100

function! s:SizeOf(rows) abort
  return a:rows.to - a:rows.from
endfunction

" More than half of the text is rounded up to all, which would have to be read next. @rare
function! s:Widened(search, rows) abort
  let wider = tagalong#legacy#pairing#layout#BlockAround(a:search, a:rows)
  while s:SizeOf(wider) < min([s:SizeOf(a:rows) * s:GROWTH, tagalong#legacy#text#old_text#OldLineCount()])
    let wider = tagalong#legacy#pairing#layout#BlockAround(a:search, wider)
  endwhile
  return s:SizeOf(wider) * 2 > tagalong#legacy#text#old_text#OldLineCount() ? {'from': 0, 'to': tagalong#legacy#text#old_text#OldLineCount()} : wider
endfunction

" Whether the rows hold the block around a tag and its partner, and with it each twin that could cast doubt. @rare
function! s:IsSettled(search, rows, start, finding) abort
  if a:finding.needs ==# 'more'
    return 0
  endif
  let own = a:start.place.row
  let other = (get(a:finding.verdict, 'partner', v:null) isnot v:null ? a:finding.verdict.partner : a:start.place).row
  let block = tagalong#legacy#pairing#layout#BlockAround(a:search, {'from': min([own, other]), 'to': max([own, other]) + 1})
  return a:rows.from <= block.from && block.to <= a:rows.to
endfunction

" Whether a finding on some rows holds for the whole text.
function! s:Holds(search, proposal, rows, finding) abort
  let start = a:proposal.start
  let proposed = get(a:proposal, 'partner', v:null)
  let found = get(a:finding.verdict, 'partner', v:null)
  if a:finding.needs ==# 'nothing'
    return 1
  endif
  if proposed is v:null && !tagalong#legacy#pairing#proposal#MayHavePartner(a:proposal, tagalong#legacy#scanner#characters#NameKey(start.stem, a:search.language))
    return 1
  endif
  let isProposed = (proposed isnot v:null ? found : proposed) isnot v:null ? tagalong#legacy#text#places#PlaceKey(found) ==# tagalong#legacy#text#places#PlaceKey(proposed.place) : proposed isnot v:null ? found : proposed
  if !empty(isProposed) && a:finding.needs ==# 'witness' && tagalong#legacy#pairing#proposal#IsWitnessed(a:search, a:proposal)
    return 1
  endif
  return s:IsSettled(a:search, a:rows, start, a:finding)
endfunction

" The rows to read next. A lone tag in a string or a comment gets few, unless the layout promises more. @rare
function! s:NextRows(search, proposal, rows, finding) abort
  let wider = s:Widened(a:search, a:rows)
  if empty(get(a:finding, 'isHidden', v:null)) || get(a:finding.verdict, 'partner', v:null) isnot v:null || tagalong#legacy#pairing#proposal#HasLinedUpEnd(a:search, a:proposal.start)
    return wider
  endif
  return {
        \   'from': max([wider.from, a:proposal.rows.from - g:tagalong#legacy#pairing#partners#HIDDEN_REACH]),
        \   'to': min([wider.to, a:proposal.rows.to + g:tagalong#legacy#pairing#partners#HIDDEN_REACH]),
        \ }
endfunction

" Gives nothing if only the whole text can tell.
function! s:PartnerNearby(search, start) abort
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:search.language, strpart(a:start.line, a:start.place.column))
  if !empty(tag isnot v:null ? tag.selfClosing : v:null)
    return {'kind': 'empty'}
  endif
  let proposal = tagalong#legacy#pairing#proposal#Propose(a:search, a:start)
  if get(proposal, 'partner', v:null) isnot v:null && tagalong#legacy#pairing#proposal#IsEvident(a:search, proposal) && tagalong#legacy#pairing#proposal#IsWitnessed(a:search, proposal)
    return {'kind': 'nesting', 'partner': proposal.partner.place}
  endif
  let rows = proposal.rows
  " Without a witness these rows will hardly do, and a long element would be read twice.
  if s:SizeOf(rows) > g:tagalong#legacy#scanner#plain_element#LONG_ELEMENT && !tagalong#legacy#pairing#proposal#IsWitnessed(a:search, proposal)
    let rows = s:Widened(a:search, rows)
  endif
  while s:SizeOf(rows) < tagalong#legacy#text#old_text#OldLineCount() && a:search.bytes < s:MOST_BYTES
    let whole = tagalong#legacy#pairing#reading#ReadRows(a:search, [a:start], rows)
    let finding = get(whole, 0, v:null)
    if s:Holds(a:search, proposal, rows, finding)
      return finding.verdict
    endif
    let next = s:NextRows(a:search, proposal, rows, finding)
    if s:SizeOf(next) <= s:SizeOf(rows)
      return finding.verdict
    endif
    let rows = next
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

let &cpoptions = s:cpoptions
