" Generated from ts-src/engine/pairing/reading.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Has the scanner read some rows, and judges what it finds there.

" The scanner takes about so many times as long over a byte as a plain search does.
let s:SCANNER_COST = 20

" Where the names stand as tags would, be it in a string or a comment.
function! s:MentionsOf(starts, from, to) abort
  let offsets = []
  let mapped = []
  for item in a:starts
    let stem = item.stem
    call add(mapped, stem)
  endfor
  let stems = tagalong#legacy#runtime#library#Distinct(mapped)
  let mapped2 = []
  for stem in stems
    call extend(mapped2, ['<' . stem, '</' . stem])
  endfor
  for head in mapped2
    let hit = tagalong#legacy#text#reader#Find(head, a:from, a:to)
    while hit < a:to
      if stridx(g:tagalong#legacy#text#tag_text#NAME_ENDERS, tagalong#legacy#text#reader#CharAt(hit + strlen(head))) >= 0
        call add(offsets, hit)
      endif
      let hit = tagalong#legacy#text#reader#Find(head, hit + 1, a:to)
    endwhile
  endfor
  return offsets
endfunction

function! s:ScanRows(search, start, targets, end) abort
  let scan = tagalong#legacy#scanner#scan#NewScan(sort(a:targets + [a:end], 'n'), a:search.deadline)
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:search.language, a:start)
  call tagalong#legacy#scanner#scanner#ScanTo(scan, a:end - 1)
  let a:search.bytes += tagalong#legacy#text#reader#Clamp(a:end) * s:SCANNER_COST
  return scan
endfunction

" Whether its partner may be in another string or comment, or be void.
function! s:NeedsTwins(language, tag) abort
  let mayBeVoid = a:tag.kind ==# 'close' && index(a:language.voidNames, a:tag.key) >= 0
  return a:tag.realm ==# 'string' || tagalong#legacy#pairing#twins#JoinsOthers(a:tag) || mayBeVoid
endfunction

" Whether some twin lacks a partner, which PHP may print: `<b><?php echo '</b>' ?>`.
function! s:MayBePrinted(language, scan) abort
  if get(a:language, 'prints', v:null) is v:null
    return 0
  endif
  let mapped = []
  for item in a:scan.sought
    let key = item.key
    call add(mapped, key)
  endfor
  let keys = tagalong#legacy#runtime#library#TableOfKeys(mapped)
  for item2 in a:scan.tags
    let key = item2.key
    let kind = item2.kind
    let partner = get(item2, 'partner', v:null)
    if partner is v:null && kind !=# 'empty' && has_key(keys, key)
      return 1
    endif
  endfor
  return 0
endfunction

" A scan passes over the strings, comments and whole elements that hold no target. Some tags need those read.
function! s:ScanFor(search, start, starts, targets, given) abort
  let from = a:given.from
  let to = a:given.to
  let language = a:search.language
  if !a:search.needsTwins
    let scan = s:ScanRows(a:search, a:start, a:targets, to)
    let some = 0
    for tag in scan.sought
      if s:NeedsTwins(language, tag)
        let some = 1
        break
      endif
    endfor
    let a:search.needsTwins = some ? v:true : v:false
    if !a:search.needsTwins && !s:MayBePrinted(language, scan)
      return scan
    endif
  endif
  return s:ScanRows(a:search, a:start, copy(a:targets) + s:MentionsOf(a:starts, from, to), to)
endfunction

" An `<li>` or a `<td>` holds a twin only inside some other element, which would be left unclosed.
function! s:IsAlone(language, scan, given) abort
  let tag = a:given.tag
  let nested = get(a:given, 'nested', v:null)
  if tag.realm !=# 'markup' || index(a:language.omittedClosers, tag.key) < 0
    return 0
  endif
  if (nested isnot v:null ? nested.nest : v:null) isnot# tag.nest || tagalong#legacy#pairing#tag_layout#IndentOf(tag) !=# tagalong#legacy#pairing#tag_layout#IndentOf(nested)
    return 0
  endif
  let end = max([tag.start, nested.start])
  let some = 0
  for item in a:scan.tags
    let kind = item.kind
    let reach = item.reach
    if kind ==# 'open' && reach == end
      let some = 1
      break
    endif
  endfor
  return !some
endfunction

" Whether a whole parent keeps an unpaired tag from any partner further off: `<p><b></p>`.
function! s:IsShutIn(scan, tag) abort
  let holds = a:tag.realm ==# 'markup'
  if holds
    let found = get(a:scan.tagsByStart, a:tag.reach, v:null)
    let holds = (found isnot v:null ? get(found, 'partner', v:null) : v:null) isnot v:null
  endif
  return holds
endfunction

function! s:NeedsOf(scan, given, given2, from) abort
  let tag = a:given.tag
  let twins = a:given.twins
  let nested = get(a:given, 'nested', v:null)
  let kind = a:given2.kind
  let partner = get(a:given2, 'partner', v:null)
  if kind ==# 'empty' || tag.ambiguous
    return 'nothing'
  endif
  if nested is v:null && partner is v:null && s:IsShutIn(a:scan, tag)
    return 'block'
  endif
  if nested is v:null || partner is v:null || tagalong#legacy#text#reader#OffsetOf(partner) != nested.start
    return 'more'
  endif
  " The scan may have started above the rows. An opener there says nothing of whether they balance.
  let holds = a:from > 0
  if holds
    let some = 0
    for twin in twins.all
      if (get(twin, 'partner', v:null) isnot v:null ? twin.partner : a:from) < a:from
        let some = 1
        break
      endif
    endfor
    let holds = some
  endif
  if holds
    return 'more'
  endif
  " What begins or ends between the two, and not both, reaches beyond them.
  let isWhole = tag.strays == nested.strays && tag.blocks == nested.blocks
  if !isWhole && tag.nest == nested.nest
    return 'more'
  endif
  return kind ==# 'layout' ? 'block' : 'witness'
endfunction

function! tagalong#legacy#pairing#reading#ReadRows(search, starts, rows) abort
  let language = a:search.language
  let ahead = a:rows.from == 0 ? '' : tagalong#legacy#text#old_text#OldText(a:rows.from, a:rows.to)
  let start = tagalong#legacy#scanner#start#StartNear(language, a:rows.from, ahead)
  call tagalong#legacy#text#reader#OpenReader(start.row)
  let from = tagalong#legacy#text#reader#OffsetOf({'row': a:rows.from, 'column': 0})
  let to = a:rows.to < tagalong#legacy#text#old_text#OldLineCount() ? tagalong#legacy#text#reader#OffsetOf({'row': a:rows.to, 'column': 0}) : g:tagalong#legacy#text#reader#END
  let sought = []
  for each in a:starts
    let twin = tagalong#legacy#pairing#tag_layout#LinedUpTwin(a:search, each)
    let isRead = !empty(twin isnot v:null ? twin.row >= a:rows.from : twin) ? twin.row < a:rows.to : twin isnot v:null ? twin.row >= a:rows.from : twin
    call add(sought, {
          \   'offset': tagalong#legacy#text#reader#OffsetOf(each.place),
          \   'linedUp': !empty(isRead) ? tagalong#legacy#text#reader#OffsetOf(twin) : v:null,
          \ })
  endfor
  let targets = []
  for item in sought
    let offset = item.offset
    let linedUp = get(item, 'linedUp', v:null)
    call extend(targets, [offset, linedUp isnot v:null ? linedUp : offset])
  endfor
  let scan = s:ScanFor(a:search, start, a:starts, targets, {'from': from, 'to': to})
  " A script is read as code from its start on, so the text among JSX elements can look like a string.
  let mayBeChildren = language.script && start.row > 0
  if mayBeChildren
    let value = tagalong#legacy#text#reader#TextBetween(0, 200)
    let mayBeChildren = value =~# '\%#=1\C\v^[[:space:]]*\<'
  endif
  let groups = tagalong#legacy#pairing#twins#GroupTwins(language, scan, {'from': from, 'to': to})
  let mapped3 = []
  for item2 in sought
    let offset = item2.offset
    let linedUp = get(item2, 'linedUp', v:null)
    call tagalong#legacy#text#deadline#CheckDeadline(a:search.deadline)
    let tag = get(scan.tagsByStart, offset, v:null)
    let isHidden = (tag isnot v:null ? tag.realm : v:null) isnot# 'markup'
    if mayBeChildren && isHidden
      call add(mapped3, {'verdict': {'kind': 'undecided'}, 'needs': 'more'})
    elseif tag is v:null
      call add(mapped3, {
            \   'verdict': {'kind': 'no-tag'},
            \   'needs': 'more',
            \   'isHidden': isHidden ? v:true : v:false,
            \ })
    else
      let nested = tagalong#legacy#scanner#scan#PartnerOf(scan, tag)
      let twin = linedUp is v:null ? v:null : get(scan.tagsByStart, linedUp, v:null)
      let found = get(groups, offset, v:null)
      let own = {
            \   'tag': tag,
            \   'twins': found isnot v:null ? found : tagalong#legacy#pairing#twins#NoTwins(),
            \   'nested': nested,
            \   'linedUp': twin,
            \ }
      let verdict = tagalong#legacy#pairing#judge#Judge(language, own)
      let needs = s:NeedsOf(scan, own, verdict, from)
      let isSure = needs ==# 'witness' && s:IsAlone(language, scan, own)
      call add(mapped3, {
            \   'verdict': verdict,
            \   'needs': isSure ? 'nothing' : needs,
            \   'isHidden': isHidden ? v:true : v:false,
            \ })
    endif
  endfor
  return mapped3
endfunction

let &cpoptions = s:cpoptions
