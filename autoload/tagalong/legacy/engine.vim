" Generated from ts-src/bundles/engine.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" ==== engine/deadline.ts ======================================================

" Bounds a request's time.

let s:TIMED_OUT = 'the search timed out'

let s:started = []
let s:allowed = 0
let s:steps = 0

" Allows so many milliseconds from now; 0 is no limit.
function! s:StartClock(milliseconds) abort
  let s:started = reltime()
  let s:allowed = a:milliseconds
endfunction

function! s:CheckClock() abort
  let elapsed = float2nr(reltimefloat(reltime(s:started)) * 1000)
  if s:allowed > 0 && elapsed >= s:allowed
    throw s:TIMED_OUT
  endif
endfunction

" For tight loops, where reading the clock each time would cost more than the work.
function! s:Tick() abort
  let s:steps += 1
  if s:steps < 64
    return
  endif
  let s:steps = 0
  call s:CheckClock()
endfunction

" ==== engine/ladder.ts ========================================================

" Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
" binary search walks all of one, while a search that starts nearby is quick.

function! s:LadderOf(rungs) abort
  return {'rungs': a:rungs, 'at': 0}
endfunction

" The index of the last rung that is at most `value`, or -1.
function! s:FloorIndex(ladder, value) abort
  let rungs = a:ladder.rungs
  let last = len(rungs) - 1
  " Reading forwards, the answer is mostly the last rung.
  if last >= 0 && rungs[last] <= a:value
    let a:ladder.at = last
    return last
  endif
  let low = min([a:ladder.at, last])
  let high = low
  let stride = 1
  while low >= 0 && rungs[low] > a:value
    let high = low - 1
    let low = max([-1, low - stride])
    let stride += stride
  endwhile
  while high < last && rungs[high + 1] <= a:value
    let low = high + 1
    let high = min([last, low + stride - 1])
    let stride += stride
  endwhile
  while low < high
    let middle = (low + high + 1) / 2
    if rungs[middle] <= a:value
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  let a:ladder.at = max([0, low])
  return low
endfunction

" ==== engine/old-text.ts ======================================================

" The text as it was before an edit: the buffer, with each hunk's former lines put back.

let s:hunks_engine_old_text = []
let s:oldFirsts = []
let s:ladder_engine_old_text = s:LadderOf([])

" The old rows from the first hunk to the end of the last, and how far those below have moved.
let s:changedFirst = 0
let s:changedEnd = 0
let s:lastShift = 0

function! s:SetHunks(ascending) abort
  let s:hunks_engine_old_text = a:ascending
  let s:oldFirsts = []
  for hunk in a:ascending
    call add(s:oldFirsts, hunk.oldFirst)
  endfor
  let s:ladder_engine_old_text = s:LadderOf(s:oldFirsts)
  let s:changedFirst = get(s:oldFirsts, 0, 0)
  let s:changedEnd = s:OldEnd(len(s:hunks_engine_old_text) - 1)
  let s:lastShift = s:ShiftBelow(len(s:hunks_engine_old_text) - 1)
endfunction

" The index of the last hunk that starts at or above an old row, or -1.
function! s:HunkAbove(oldRow) abort
  return s:FloorIndex(s:ladder_engine_old_text, a:oldRow)
endfunction

" How far the rows below a hunk have moved.
function! s:ShiftBelow(index) abort
  if a:index < 0
    return 0
  endif
  let hunk = s:hunks_engine_old_text[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! s:OldLineCount() abort
  return line('$') - s:lastShift
endfunction

function! s:OldEnd(index) abort
  return a:index < 0 ? 0 : s:oldFirsts[a:index] + len(s:hunks_engine_old_text[a:index].before)
endfunction

function! s:ReadOldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = s:HunkAbove(row)
    let changed = row < s:OldEnd(index)
    let stop = min([a:end, changed ? s:OldEnd(index) : (index + 1) < 0 ? a:end : get(s:oldFirsts, index + 1, a:end)])
    if changed
      let lines = lines + ((stop - s:oldFirsts[index]) > 0 ? s:hunks_engine_old_text[index].before[(row - s:oldFirsts[index]) : stop - s:oldFirsts[index] - 1] : [])
    else
      let shift = s:ShiftBelow(index)
      let lines = lines + getline((row + shift) + 1, stop + shift)
    endif
    let row = stop
  endwhile
  return lines
endfunction

function! s:ReadOldText(first, end) abort
  let index = s:HunkAbove(a:end - 1)
  if s:OldEnd(index) > a:first || (index < 0 ? 0 : get(s:oldFirsts, index, 0)) > a:first
    return join(s:ReadOldLines(a:first, a:end), "\n")
  endif
  let shift = s:ShiftBelow(index)
  return join(getline((a:first + shift) + 1, a:end + shift), "\n")
endfunction

" As readOldText(), with a line feed after the last line too. That spares a copy of the rest.
function! s:ReadOldBlock(first, end) abort
  if a:end <= s:changedFirst
    return join(add(getline(a:first + 1, a:end), ''), "\n")
  endif
  if a:first >= s:changedEnd
    return join(add(getline((a:first + s:lastShift) + 1, a:end + s:lastShift), ''), "\n")
  endif
  return s:ReadOldText(a:first, a:end) . "\n"
endfunction

" ==== engine/places.ts ========================================================

" Rows and columns, and their relation to offsets. All count bytes from zero.

let s:NOWHERE = {'row': -1, 'column': 0}

function! s:PlaceKey(place) abort
  return a:place.row . ':' . a:place.column
endfunction

" Where each line starts when the first starts at `origin` and a line feed follows each.
function! s:LineStarts(lines, origin) abort
  let starts = []
  let offset = a:origin
  for line in a:lines
    call add(starts, offset)
    let offset += strlen(line) + 1
  endfor
  return s:LadderOf(starts)
endfunction

function! s:PlaceAmong(starts, firstRow, offset) abort
  let index = s:FloorIndex(a:starts, a:offset)
  return {'row': a:firstRow + index, 'column': a:offset - a:starts.rungs[index]}
endfunction

" ==== engine/tuning.ts ========================================================

let s:tuning = {
      \   'blockRows': 512,
      \   'pieceBytes': 16384,
      \   'skipBytes': 600,
      \   'shapeBytes': 3000,
      \   'leapBytes': 32768,
      \   'skipsByLoop': 0,
      \   'nearbyRows': 100,
      \ }

" ==== engine/reader.ts ========================================================

" Reads the old text by offset, from a chosen row on. Vim copies and measures a string at each
" call, so the text is kept in small pieces, which are fetched only when a search gets to them.

" A limit past the end of any text.
let s:END = 2000000000

let s:PIECES_IN_GENERATION = 3

let s:firstRow_engine_reader = 0
let s:blockRows = 1
let s:nextRow = 0
let s:rowCount = 0
let s:fetched_engine_reader = 0
let s:blockStarts = s:LadderOf([])
let s:rowStartsByBlock = {}

" The row that offsetOf() was last asked for, and where it starts. Places mostly ascend.
let s:measuredRow = -1
let s:measuredOffset = 0

" The pieces by their offsets, in two generations. Older ones are fetched again if they are wanted:
" reusing memory costs far less than getting more from the system.
let s:pieces_engine_reader = {}
let s:olderPieces = {}
let s:generationEnd = 0

" The piece that the last search was in.
let s:view = ''
let s:viewStart = 0
let s:viewEnd = 0

function! s:OpenReader(row) abort
  let s:firstRow_engine_reader = a:row
  " A scan that starts midway is likely to be short.
  let s:blockRows = a:row == 0 ? s:tuning.blockRows : (s:tuning.blockRows / 16) + 1
  let s:nextRow = a:row
  let s:rowCount = s:OldLineCount()
  let s:fetched_engine_reader = 0
  let s:pieces_engine_reader = {}
  let s:olderPieces = {}
  let s:generationEnd = 0
  let s:blockStarts = s:LadderOf([])
  let s:rowStartsByBlock = {}
  let s:measuredRow = -1
  let s:view = ''
  let s:viewStart = 0
  let s:viewEnd = 0
endfunction

" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text, start) abort
  let length = strlen(a:text)
  if length <= s:tuning.pieceBytes
    let s:pieces_engine_reader[a:start] = a:text
    return
  endif
  let half = max([1, length / (s:tuning.pieceBytes * 2)]) * s:tuning.pieceBytes
  call s:Keep(strpart(a:text, 0, half), a:start)
  call s:Keep(strpart(a:text, half), a:start + half)
endfunction

function! s:HasMore() abort
  return s:nextRow < s:rowCount
endfunction

function! s:NextBlock() abort
  let text = s:ReadOldBlock(s:nextRow, min([s:nextRow + s:blockRows, s:rowCount]))
  call add(s:blockStarts.rungs, s:fetched_engine_reader)
  let s:fetched_engine_reader += strlen(text)
  let s:nextRow += s:blockRows
  return text
endfunction

" Fetches blocks until they hold so many bytes, and does not keep them.
function! s:PassBlocks(bytes) abort
  call s:CheckClock()
  let wanted = s:fetched_engine_reader + a:bytes
  let blocks = []
  while s:fetched_engine_reader < wanted && s:nextRow < s:rowCount
    call add(blocks, s:NextBlock())
  endwhile
  return join(blocks, '')
endfunction

function! s:FetchBlock() abort
  let start = s:fetched_engine_reader
  if start >= s:generationEnd
    let s:olderPieces = s:pieces_engine_reader
    let s:pieces_engine_reader = {}
    let s:generationEnd = start + s:tuning.pieceBytes * s:PIECES_IN_GENERATION
  endif
  call s:CheckClock()
  call s:Keep(s:NextBlock(), start)
endfunction

function! s:HasFetched(row) abort
  return a:row < s:nextRow
endfunction

function! s:FetchedLength() abort
  return s:fetched_engine_reader
endfunction

" The offset, or the end of the text if that comes first.
function! s:Clamp(offset) abort
  while s:fetched_engine_reader < a:offset && s:nextRow < s:rowCount
    call s:FetchBlock()
  endwhile
  return min([a:offset, s:fetched_engine_reader])
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || s:Clamp(a:offset + 1) <= a:offset
    return 0
  endif
  let block = s:FloorIndex(s:blockStarts, a:offset)
  let blockStart = s:blockStarts.rungs[block]
  let s:viewStart = blockStart + ((a:offset - blockStart) / s:tuning.pieceBytes) * s:tuning.pieceBytes
  if !has_key(s:pieces_engine_reader, s:viewStart) && !has_key(s:olderPieces, s:viewStart)
    let row = s:firstRow_engine_reader + block * s:blockRows
    call s:Keep(s:ReadOldBlock(row, min([row + s:blockRows, s:rowCount])), blockStart)
  endif
  let s:view = get(has_key(s:pieces_engine_reader, s:viewStart) ? s:pieces_engine_reader : s:olderPieces, s:viewStart, '')
  let s:viewEnd = s:viewStart + strlen(s:view)
  return 1
endfunction

" One byte, or nothing outside the text.
function! s:CharAt(offset) abort
  if (a:offset < s:viewStart || a:offset >= s:viewEnd) && !s:MoveView(a:offset)
    return ''
  endif
  return strpart(s:view, a:offset - s:viewStart, 1)
endfunction

function! s:TextBetween(from, to) abort
  if a:from >= s:viewStart && a:to <= s:viewEnd
    return strpart(s:view, a:from - s:viewStart, a:to - s:viewStart - (a:from - s:viewStart))
  endif
  let parts = []
  let offset = max([0, a:from])
  while offset < a:to && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    call add(parts, strpart(s:view, offset - s:viewStart, min([a:to, s:viewEnd]) - s:viewStart - (offset - s:viewStart)))
    let offset = s:viewEnd
  endwhile
  return join(parts, '')
endfunction

function! s:HasAt(offset, text) abort
  return s:TextBetween(a:offset, a:offset + strlen(a:text)) ==# a:text
endfunction

" The first member of the set at or after `from`, or `limit` if none comes before that.
function! s:FindAny(set, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let hit = match(s:view, a:set, offset - s:viewStart)
    if hit >= 0
      return min([s:viewStart + hit, a:limit])
    endif
    let offset = s:viewEnd
  endwhile
  return a:limit
endfunction

" Where the needle first stands whole between `from` and `limit`, or else `limit`.
function! s:Find(needle, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let end = s:viewEnd
    let hit = stridx(s:view, a:needle, offset - s:viewStart)
    if hit >= 0
      let hit += s:viewStart
    else
      " It may straddle two pieces.
      let seam = max([offset, end - strlen(a:needle) + 1])
      let hit = stridx(s:TextBetween(seam, end + strlen(a:needle) - 1), a:needle)
      if hit >= 0
        let hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(a:needle) <= a:limit ? hit : a:limit
    endif
    let offset = end
  endwhile
  return a:limit
endfunction

function! s:RowStarts(block) abort
  if !has_key(s:rowStartsByBlock, a:block)
    let first = s:firstRow_engine_reader + a:block * s:blockRows
    let lines = s:ReadOldLines(first, min([first + s:blockRows, s:rowCount]))
    let s:rowStartsByBlock[a:block] = s:LineStarts(lines, s:blockStarts.rungs[a:block])
  endif
  return get(s:rowStartsByBlock, a:block, s:blockStarts)
endfunction

function! s:OffsetOf(place) abort
  while s:nextRow <= a:place.row
    call s:FetchBlock()
  endwhile
  let block = (a:place.row - s:firstRow_engine_reader) / s:blockRows
  let blockRow = s:firstRow_engine_reader + block * s:blockRows
  if s:measuredRow < blockRow || s:measuredRow > a:place.row
    let s:measuredRow = blockRow
    let s:measuredOffset = s:blockStarts.rungs[block]
  endif
  if s:measuredRow < a:place.row
    let s:measuredOffset += strlen(s:ReadOldBlock(s:measuredRow, a:place.row))
  endif
  let s:measuredRow = a:place.row
  return s:measuredOffset + a:place.column
endfunction

function! s:PlaceOf(offset) abort
  call s:Clamp(a:offset + 1)
  let block = s:FloorIndex(s:blockStarts, a:offset)
  return s:PlaceAmong(s:RowStarts(block), s:firstRow_engine_reader + block * s:blockRows, a:offset)
endfunction

" ==== engine/characters.ts ====================================================

" What names, words and white space are made of.

let s:SPACES = " \t\n\r\f"
let s:NOT_SPACE = printf('\%%#=1\C[^%s]', escape(s:SPACES, '\]^-'))
let s:WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
let s:NOT_WORD = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS, '\]^-'))

let s:NAME_ENDERS = s:SPACES . '<>="'''
let s:NAME_END = printf('\%%#=1\C[%s]', escape(s:NAME_ENDERS, '\]^-'))
let s:NOT_NAME_START = s:NAME_ENDERS . '0123456789!#%&()*+,-/;?[\]^`{|}~'

let s:sets = {}

" The same as anyOf(), for sets that are put together while scanning.
function! s:CachedSet(members) abort
  if !has_key(s:sets, a:members)
    let s:sets[a:members] = printf('\%%#=1\C[%s]', escape(a:members, '\]^-'))
  endif
  return get(s:sets, a:members, s:NAME_END)
endfunction

function! s:IsNameStart(character) abort
  return !(stridx(s:NOT_NAME_START, a:character) >= 0)
endfunction

function! s:IsName(text) abort
  return s:IsNameStart(strpart(a:text, 0, 1)) && match(a:text, s:NAME_END, 0) < 0
endfunction

" Cuts off template code that follows a name at once, as in `<li{{ attributes }}>`.
function! s:WithoutCode(name, language) abort
  let brace = stridx(a:name, '{')
  if brace < 0
    return a:name
  endif
  for delimiter in a:language.inTag + a:language.inText
    if stridx(a:name, delimiter.open) == brace
      return strpart(a:name, 0, brace)
    endif
  endfor
  return a:name
endfunction

function! s:ReadName(from, limit, language) abort
  let end = s:FindAny(s:NAME_END, a:from, a:limit)
  let selfClosing = s:CharAt(end) ==# '>' && end > a:from && s:CharAt(end - 1) ==# '/'
  return s:WithoutCode(s:TextBetween(a:from, selfClosing ? end - 1 : end), a:language)
endfunction

" What two names must share to pair.
function! s:NameKey(name, language) abort
  return a:language.foldsCase ? (a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name) : a:name
endfunction

" Where the white space that ends at `offset` begins, looking no further back than `floor`.
function! s:SpaceStart(offset, floor) abort
  let start = a:offset
  while start > a:floor && stridx(s:SPACES, s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start
endfunction

function! s:StartsLine(offset) abort
  let start = a:offset
  while start > 0 && stridx(" \t", s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start == 0 || s:CharAt(start - 1) ==# "\n"
endfunction

" ==== engine/nesting.ts =======================================================

" Pairs tags as they are read, across the branches of template conditionals.

" Every finished tag of this scan, by its start.
let s:tagsByStart = {}
let s:tags_engine_nesting = []
let s:nestCount = 0

let s:NO_TAG = {
      \   'kind': 'empty',
      \   'key': '',
      \   'start': -1,
      \   'nameEnd': -1,
      \   'end': -1,
      \   'jsx': 0,
      \   'nest': -1,
      \   'partner': -1,
      \   'doubtful': 0,
      \   'pending': 0,
      \ }

function! s:ForgetTags() abort
  let s:tagsByStart = {}
  let s:tags_engine_nesting = []
endfunction

function! s:ScannedTags() abort
  return s:tags_engine_nesting
endfunction

function! s:TagAt(start) abort
  return get(s:tagsByStart, a:start, s:NO_TAG)
endfunction

" Where the openers and closers without a partner start, ascending.
function! s:UnpairedStarts() abort
  let starts = []
  for tag in s:tags_engine_nesting
    if tag.partner < 0 && tag.kind !=# 'empty'
      call add(starts, tag.start)
    endif
  endfor
  return sort(starts, 'n')
endfunction

function! s:NameStart(tag) abort
  return a:tag.start + (a:tag.kind ==# 'close' ? 2 : 1)
endfunction

function! s:NewNest() abort
  let s:nestCount += 1
  return {
        \   'id': s:nestCount,
        \   'partial': 0,
        \   'open': [],
        \   'openCounts': {},
        \   'conditionals': [],
        \ }
endfunction

function! s:Push(nest, tag) abort
  let a:tag.pending = 1
  call add(a:nest.open, a:tag)
  let a:nest.openCounts[a:tag.key] = get(a:nest.openCounts, a:tag.key, 0) + 1
endfunction

function! s:Pop(nest) abort
  let tag = a:nest.open[len(a:nest.open) - 1]
  let tag.pending = 0
  if !empty(a:nest.open)
    call remove(a:nest.open, -1)
  endif
  let a:nest.openCounts[tag.key] = get(a:nest.openCounts, tag.key, 0) - 1
  return tag
endfunction

" In a partial scan, what ends something unseen may end everything that was seen.
function! s:MeetUnseen(nest) abort
  while a:nest.partial && len(a:nest.open) > 0
    call s:Pop(a:nest)
  endwhile
endfunction

" A closer takes the nearest opener of its name. What lies between was left unclosed.
function! s:Close(nest, closer) abort
  if get(a:nest.openCounts, a:closer.key, 0) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let opener = s:Pop(a:nest)
  while opener.key !=# a:closer.key
    let opener = s:Pop(a:nest)
  endwhile
  if opener.partner >= 0
    let opener.doubtful = 1
    let firstCloser = s:TagAt(opener.partner)
    let firstCloser.doubtful = 1
  endif
  let opener.partner = a:closer.start
  let a:closer.partner = opener.start
  let a:closer.doubtful = opener.doubtful
endfunction

function! s:AddTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  call add(s:tags_engine_nesting, a:tag)
  let s:tagsByStart[a:tag.start] = a:tag
  if a:tag.kind ==# 'open'
    call s:Push(a:nest, a:tag)
  elseif a:tag.kind ==# 'close'
    call s:Close(a:nest, a:tag)
  endif
endfunction

function! s:BeginConditional(nest) abort
  call add(a:nest.conditionals, {
        \   'base': copy(a:nest.open),
        \   'opened': [],
        \   'kept': len(a:nest.open),
        \   'forked': 0,
        \ })
endfunction

" Sets aside what the branch left open, and returns how much of the base it left.
function! s:FinishBranch(nest, conditional) abort
  let kept = min([len(a:nest.open), len(a:conditional.base)])
  while kept > 0 && a:nest.open[kept - 1].start != a:conditional.base[kept - 1].start
    let kept -= 1
  endwhile
  let earlier = copy(a:conditional.opened)
  let merged = {}
  for tag in a:nest.open[kept :]
    for rival in earlier
      if rival.key !=# tag.key || has_key(merged, rival.start)
        continue
      endif
      " Two branches open the one element: it stays open once, and neither tag is its opener.
      let merged[rival.start] = 1
      let merged[tag.start] = 1
      let rival.doubtful = 1
      let tag.doubtful = 1
      break
    endfor
    if !has_key(merged, tag.start)
      call add(a:conditional.opened, tag)
    endif
  endfor
  while len(a:nest.open) > kept
    call s:Pop(a:nest)
  endwhile
  let a:conditional.kept = min([a:conditional.kept, kept])
  return kept
endfunction

function! s:ForkConditional(nest) abort
  if len(a:nest.conditionals) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  let conditional.forked = 1
  let kept = s:FinishBranch(a:nest, conditional)
  for tag in conditional.base[kept :]
    call s:Push(a:nest, tag)
  endfor
endfunction

function! s:EndConditional(nest) abort
  if len(a:nest.conditionals) == 0
    call s:MeetUnseen(a:nest)
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  if !empty(a:nest.conditionals)
    call remove(a:nest.conditionals, -1)
  endif
  if !conditional.forked
    return
  endif
  call s:FinishBranch(a:nest, conditional)
  while len(a:nest.open) > conditional.kept
    call s:Pop(a:nest)
  endwhile
  for tag in conditional.opened
    call s:Push(a:nest, tag)
  endfor
endfunction

" ==== engine/blocks.ts ========================================================

" Recognises the template statements that open, fork and end a conditional.

function! s:Matches(text, pattern) abort
  return a:pattern !=# '' && matchend(a:text, printf('\%%#=1\C\v%s', a:pattern)) >= 0
endfunction

" Returns whether the statement's braces were unbalanced.
function! s:SteerByBraces(nest, statement) abort
  let surplus = len(split(a:statement, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(a:statement, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
  if surplus == 0 && s:Matches(a:statement, '^[^{}]*\}\W*else\W')
    call s:ForkConditional(a:nest)
    return 1
  endif
  let opened = 0
  while opened < surplus
    call s:BeginConditional(a:nest)
    let opened += 1
  endwhile
  let ended = surplus
  while ended < 0
    call s:EndConditional(a:nest)
    let ended += 1
  endwhile
  return surplus != 0
endfunction

function! s:Steer(nest, statement, blocks) abort
  if a:blocks.braces && s:SteerByBraces(a:nest, a:statement)
    return
  endif
  if s:Matches(a:statement, a:blocks.end)
    call s:EndConditional(a:nest)
  elseif s:Matches(a:statement, a:blocks.open)
    " `if a then b end` is whole.
    if !s:Matches(a:statement, '[ ;]end[ -]*\%\>$')
      call s:BeginConditional(a:nest)
    endif
  elseif s:Matches(a:statement, a:blocks.fork)
    call s:ForkConditional(a:nest)
  endif
endfunction

" ==== engine/skip-loop.ts =====================================================

" What skip-pattern.ts does, as a loop. LuaJIT compiles it to something several times as fast as
" Vim's patterns, as long as it holds no inner loop. It knows no template code, and stops at the first.

" A segment is the part of a tag up to its first quoted value, between two, or after the last.
" Few are different, so each is judged once. The verdict is a name's key, or one of these.
let s:IRREGULAR = '!'
let s:NAMELESS = ''
let s:UNJUDGED = '?'

let s:NAME = '^\</?\a[-:.0-9A-Za-z_]*'
" One that ends in a slash is left out, since the loop would take its tag for a self-closing one.
let s:UNQUOTED = '\=[^' . s:SPACES . '<>"'']*[^' . s:SPACES . "<>\"'/]%([ \t\n>])@="
let s:BETWEEN = '[^<=/]*%(' . s:UNQUOTED . '[^<=/]*)*'
let s:SEGMENT = '%(' . s:NAME . "%([ \t\n]" . s:BETWEEN . ')?|^["'']' . s:BETWEEN . ')%(\=["'']|/?\>)$'

let s:verdicts = {}
let s:verdictsOf = ''

function! s:ForgetSegments() abort
  let s:verdicts = {}
endfunction

function! s:Judge(language, segment) abort
  let closing = stridx(a:segment, '</') == 0
  let verdict = s:NAMELESS
  if !s:Matches(a:segment, closing ? s:NAME . "[ \t\n]*\\>$" : s:SEGMENT)
    let verdict = s:IRREGULAR
  elseif stridx(a:segment, '<') == 0
    let key = s:NameKey(strpart(a:segment, closing ? 2 : 1, matchend(a:segment, printf('\%%#=1\C\v%s', s:NAME)) - (closing ? 2 : 1)), a:language)
    if index(a:language.rawNames, key) >= 0
      let verdict = s:IRREGULAR
    elseif !(index(a:language.voidNames, key) >= 0)
      let verdict = key
    endif
  endif
  let s:verdicts[a:segment] = verdict
  return verdict
endfunction

" Where a needle next stands, or else the text's end. `known` spares a search if it is ahead.
function! s:Next(text, needle, from, known) abort
  let hit = a:known >= a:from ? a:known : stridx(a:text, a:needle, a:from)
  return hit < 0 ? strlen(a:text) : hit
endfunction

function! s:CommentEnd(text, start) abort
  let regular = strpart(a:text, a:start, a:start + 4 - a:start) ==# '<!--' && !(stridx('->', strpart(a:text, a:start + 4, 1)) >= 0)
  let close = regular ? stridx(a:text, '-->', a:start + 4) : -1
  return close < 0 ? -1 : close + 3
endfunction

" Where the next delimiter may open that does not begin with `<`.
function! s:NextStop(text, language, from) abort
  let first = strlen(a:text)
  for delimiter in a:language.inText
    let stop = strpart(delimiter.open, 0, 1)
    if stop ==# '<'
      continue
    endif
    let first = min([first, s:Next(a:text, strpart(delimiter.open, 0, 2), a:from, -1)])
    " The rest of it may follow the text.
    if strpart(a:text, strlen(a:text) - strlen(stop)) ==# stop
      let first = min([first, strlen(a:text) - 1])
    endif
  endfor
  return first
endfunction

" The length of the run of whole elements at the start of `text`.
function! s:WellFormedLength(language, text) abort
  if s:verdictsOf !=# a:language.name
    call s:ForgetSegments()
  endif
  let s:verdictsOf = a:language.name
  " The names are overwritten, not popped: in an old LuaJIT, pop() keeps a loop from being compiled.
  let open = [s:IRREGULAR]
  let depth = 0
  let length = 0
  let position = 0
  let inTag = 0
  let name = s:NAMELESS
  let stop = -1
  let angle = -1
  let double = -1
  let single = -1
  while position >= 0
    let start = position
    if !inTag
      let start = s:Next(a:text, '<', position, -1)
      if stop < position
        let stop = s:NextStop(a:text, a:language, position)
      endif
      if depth == 0
        let length = min([start, stop])
      endif
      if stop <= start
        break
      endif
    endif
    let second = inTag ? '' : strpart(a:text, start + 1, 1)
    if second ==# '!'
      let position = s:CommentEnd(a:text, start)
      continue
    endif
    let angle = s:Next(a:text, '>', start + 1, angle)
    let double = s:Next(a:text, '"', start + 1, double)
    let single = s:Next(a:text, "'", start + 1, single)
    let end = min([angle, min([double, single])])
    let segment = strpart(a:text, start, end + 1 - start)
    let verdict = get(s:verdicts, segment, s:UNJUDGED)
    if verdict ==# s:UNJUDGED
      let verdict = s:Judge(a:language, segment)
    endif
    if verdict ==# s:IRREGULAR
      break
    endif
    if !inTag
      let name = verdict
    endif
    let inTag = end != angle
    let position = inTag ? stridx(a:text, end == double ? '"' : "'", end + 1) : end + 1
    if second ==# '/'
      if name !=# open[depth]
        break
      endif
      let depth -= 1
    elseif !inTag && name !=# s:NAMELESS && strpart(a:text, end - 1, 1) !=# '/'
      let depth += 1
      if depth == len(open)
        call add(open, name)
      else
        let open[depth] = name
      endif
    endif
  endwhile
  return length
endfunction

" ==== engine/shape.ts =========================================================

" Long files repeat themselves. The shape of what repeats is its tags and indentation, with the
" values and the text left open. Vim matches a shape three times as fast as any element, since it
" compares most of it as plain strings.

let s:SAMPLE_BYTES = 4000
let s:LONGEST_SHAPE = 1000
let s:MOST_STARTS = 6
let s:MOST_ENDS = 8

" Tags with empty values, and white space: nothing that a language gives a meaning.
let s:BLANK_MARKUP = "^%(\\</?\\a%([-:./ \t\n0-9A-Za-z_]|\\=\"\")*\\>[ \t\n]*)+$"

function! s:Blanked(text) abort
  let tags = substitute(a:text, printf('\%%#=1\C\v%s', "(\\<[^<>]*\\>%([ \t\n]*%(\\<)@=)?)[^<]*"), '\1', 'g')
  return substitute(tags, printf('\%%#=1\C\v%s', '(\=")[^"]*'), '\1', 'g')
endfunction

" The whole elements at the start of `text` that come again straight after, or nothing.
function! s:RepeatedStart(language, text) abort
  let opener = strpart(a:text, 0, stridx(a:text, '>') + 1)
  if opener ==# ''
    return ''
  endif
  let end = 0
  let tries = 0
  while tries < s:MOST_ENDS
    let end = stridx(a:text, opener, end + 1)
    if end < 0 || end > s:LONGEST_SHAPE
      break
    endif
    let unit = strpart(a:text, 0, end)
    if strpart(a:text, end, end + end - end) !=# unit || !s:Matches(unit, s:BLANK_MARKUP)
      let tries += 1
      continue
    endif
    if s:WellFormedLength(a:language, unit) == end
      return substitute(unit, printf('\%%#=1\C\v%s', "(\\>)[ \t\n]+$"), '\1', 'g')
    endif
    let tries += 1
  endwhile
  return ''
endfunction

" Blanked elements that repeat near the start of a text, or nothing.
function! s:RepeatedShape(language, text) abort
  let sample = s:Blanked(strpart(a:text, 0, s:SAMPLE_BYTES))
  let start = -1
  let tries = 0
  while tries < s:MOST_STARTS
    let start = stridx(sample, '<', start + 1)
    if start < 0
      break
    endif
    let shape = s:RepeatedStart(a:language, strpart(sample, start))
    if shape !=# ''
      return shape
    endif
    let tries += 1
  endwhile
  return ''
endfunction

" A pattern for a shape, less its first `<`, from the patterns for its text and its values.
function! s:ShapePattern(shape, text, value) abort
  let pattern = strpart(a:shape, 1)
  for special in ['<', '>', '=', '.']
    let pattern = join(split(pattern, printf('\%%#=1\C\V%s', escape(special, '\')), 1), '\' . special)
  endfor
  let pattern = join(split(pattern, printf('\%%#=1\C\V%s', escape('""', '\')), 1), '"' . a:value . '"')
  return join(split(pattern, printf('\%%#=1\C\V%s', escape('\>\<', '\')), 1), '\>' . a:text . '\<')
endfunction

" ==== engine/skip-pattern.ts ==================================================

" Builds, for a language, the pattern that skip.ts uses.

" The depth of the elements that it can match. Each level takes one of Vim's nine groups.
let s:FULL_DEPTH = 8

" Code that holds no tag, brace, string or comment; and strings that hide none of those.
let s:BARE_CODE = '[^{}<"''`/]*'
let s:STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
let s:TEMPLATE_LITERAL = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

" A class of everything but some characters.
function! s:But(characters) abort
  return '[^' . join(split(a:characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '\\') . ']'
endfunction

" Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
function! s:InertCode(delimiters) abort
  let alternatives = ''
  for delimiter in a:delimiters
    let braces = strlen(delimiter.open)
    if delimiter.steers || delimiter.open !=# repeat('{', braces)
      continue
    endif
    let hidden = s:STRINGS
    if delimiter.kind ==# 'expression'
      let hidden .= '|\{' . s:BARE_CODE . '%(%(' . s:STRINGS . ')' . s:BARE_CODE . ')*\}'
      if delimiter.syntax.javascript
        let hidden .= '|' . s:TEMPLATE_LITERAL . '|/\*[^*]*\*/'
      endif
    endif
    " Where there are longer openers, such as `{{--`, the first character rules them out.
    let start = delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    let code = start . s:BARE_CODE . '%(%(' . hidden . ')' . s:BARE_CODE . ')*'
    let alternatives .= '|' . repeat('\{', braces) . code . repeat('\}', braces)
  endfor
  return alternatives
endfunction

" Alternatives, each after a bar, for the stops that the next character shows to be plain text.
function! s:LoneStops(language, stops) abort
  let alternatives = ''
  let index = 0
  while index < strlen(a:stops)
    let stop = strpart(a:stops, index, 1)
    let seconds = []
    for delimiter in a:language.inText
      if stridx(delimiter.open, stop) == 0
        call add(seconds, strpart(delimiter.open, 1, 1))
      endif
    endfor
    if stop !=# '<' && len(seconds) > 0 && !(index(seconds, '') >= 0)
      let alternatives .= '|\' . stop . '%(' . s:But(join(seconds, '')) . ')@='
    endif
    let index += 1
  endwhile
  return alternatives
endfunction

function! s:AttributesPattern(language, stops) abort
  let bare = "[ \t\n]" . s:But('<>="''/' . a:stops.inTag) . '*'
  let quoted = '"' . s:But('"' . a:stops.inValue) . '*"|''' . s:But("'" . a:stops.inValue) . "*'"
  let unquoted = a:language.jsx ? '' : '|' . s:But(s:SPACES . '<>"''' . a:stops.inTag) . "+%([ \t\n>])@="
  let spread = a:language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' . bare . '\=%(' . quoted . s:InertCode(a:language.inTag) . unquoted . ')' . spread . ')*%(' . bare . ')?'
endfunction

" Vim tests a named class much faster than a listed one.
function! s:NamePattern(language) abort
  return a:language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
endfunction

" Items between texts. Nothing that has matched is tried again in another way.
function! s:RunOf(item, text) abort
  return a:text . '%(%(%(' . a:item . ')' . a:text . ')@>)*'
endfunction

" In JSX a level is an element or a pair of braces, which leaves its group empty. Both share one
" pattern for their content, so that takes only what reads the same as text and as code.
function! s:JsxPattern(language, stops) abort
  let attributes = s:AttributesPattern(a:language, a:stops)
  let name = s:NamePattern(a:language)
  let leaves = s:STRINGS . s:InertCode(a:language.inText)
  let content = s:BARE_CODE
  let level = s:FULL_DEPTH
  while level > 0
    let opener = '%(\<%(\a)@=|%(\{)@=)(' . name . '|)%(\{|' . attributes . '\>)'
    let nested = opener . content . '%(\</%(\a)@=\' . level . '\>|\' . level . '\})'
    let text = level == 1 ? '[^<{}]*' : s:BARE_CODE
    let content = text . '%(%(' . leaves . '|' . nested . '|\<' . name . attributes . '/\>)@>' . text . ')*'
    let level -= 1
  endwhile
  return content
endfunction

" A pattern for a run of whole elements. A shape is tried first at each level, and below the last.
function! s:WellFormedPattern(language, stops, habits, shape, depth) abort
  if a:language.script
    return '^' . s:JsxPattern(a:language, a:stops)
  endif
  let text = s:But(a:habits.textStops) . '*'
  let attributes = s:AttributesPattern(a:language, a:stops)
  let name = s:NamePattern(a:language)
  let code = s:InertCode(a:language.inText) . s:LoneStops(a:language, a:habits.textStops)
  let comment = '!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = len(a:habits.voidNames) == 0 ? '' : '%(' . join(a:habits.voidNames, '|') . ')' . attributes . '/?\>|'
  let value = s:But('"' . a:stops.inValue) . '*'
  let shaped = a:shape ==# '' ? '' : s:ShapePattern(a:shape, text, value) . '|'
  let leaves = shaped . voids
  let content = a:shape ==# '' ? text : s:RunOf('\<%(' . leaves . comment . ')' . code, text)
  let level = a:depth
  while level > 0
    let element = '(' . name . ')' . attributes . '%(\>' . content . '\</\' . level . '\>|/\>)'
    let content = s:RunOf('\<%(' . leaves . element . '|' . comment . ')' . code, text)
    let level -= 1
  endwhile
  return '^' . content
endfunction

" ==== engine/skip-match.ts ====================================================

" Matches the patterns of skip-pattern.ts, and fits them to the text as the scan goes on.

" The text being matched. As an argument, Vim would copy it at each call.
let s:chunk = ''

let s:habits_engine_skip_match = {'voidNames': [], 'textStops': ''}
let s:habitsOf = ''

" The patterns for these habits, by their depths and shapes.
let s:patterns = {}

" Vim compiles a pattern at each call, so that for a shape goes only as deep as it has had to.
let s:DEEPEST_SHAPE = 3
let s:shape_engine_skip_match = ''
let s:shapeDepth = 0

" A shape is looked for each time that the length passed without one has doubled.
let s:shapeless = 0
let s:shapeDue = 0

function! s:ForgetHabits() abort
  let s:chunk = ''
  let s:habits_engine_skip_match = {'voidNames': [], 'textStops': '<'}
  let s:patterns = {}
  let s:shape_engine_skip_match = ''
  let s:shapeless = 0
  let s:shapeDue = s:tuning.shapeBytes
endfunction

function! s:LearnStops(stops) abort
  let index = 0
  while index < strlen(a:stops)
    let stop = strpart(a:stops, index, 1)
    if stridx(s:habits_engine_skip_match.textStops, stop) >= 0 || !(stridx(s:chunk, stop) >= 0)
      let index += 1
      continue
    endif
    let s:habits_engine_skip_match.textStops .= stop
    let s:patterns = {}
    let index += 1
  endwhile
endfunction

" Returns whether the chunk holds any that were not known.
function! s:LearnVoidNames(names) abort
  let known = len(s:habits_engine_skip_match.voidNames)
  for name in a:names
    if index(s:habits_engine_skip_match.voidNames, name) >= 0 || !(stridx(s:chunk, '<' . name) >= 0)
      continue
    endif
    call add(s:habits_engine_skip_match.voidNames, name)
    let s:patterns = {}
  endfor
  return len(s:habits_engine_skip_match.voidNames) > known
endfunction

" Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
function! s:CutAtRawText(language) abort
  for name in a:language.rawNames
    let raw = stridx(s:chunk, '<' . name)
    if raw >= 0
      let s:chunk = strpart(s:chunk, 0, raw)
    endif
  endfor
endfunction

function! s:Match(frame, first, depth) abort
  " At no depth, the pattern matches no element but those of its shape.
  if a:depth > 0
    call s:CutAtRawText(a:frame.language)
  endif
  let key = a:depth . a:first
  if !has_key(s:patterns, key)
    let s:patterns[key] = s:WellFormedPattern(a:frame.language, a:frame.stops, s:habits_engine_skip_match, a:first, a:depth)
  endif
  return matchend(s:chunk, printf('\%%#=1\C\v%s', get(s:patterns, key, '')))
endfunction

function! s:MatchWithoutShape(frame) abort
  let length = s:Match(a:frame, '', s:FULL_DEPTH)
  let again = length * 2 < strlen(s:chunk) && s:LearnVoidNames(a:frame.language.voidNames)
  return again ? s:Match(a:frame, '', s:FULL_DEPTH) : length
endfunction

" The length of the run of whole elements from the frame's position, up to `end` at most.
function! s:MatchedLength(frame, end) abort
  let language = a:frame.language
  if s:habitsOf !=# language.name
    call s:ForgetHabits()
  endif
  let s:habitsOf = language.name
  let s:chunk = s:TextBetween(a:frame.position, a:end)
  if language.script
    return s:MatchWithoutShape(a:frame)
  endif
  call s:LearnStops(a:frame.single ? '}' . a:frame.stops.inText : a:frame.stops.inText)
  if s:shapeless >= s:shapeDue
    let s:shape_engine_skip_match = s:RepeatedShape(language, s:chunk)
    let s:shapeDepth = 0
    let s:shapeDue = s:shapeless * 2 + 1
  endif
  let shaped = s:shape_engine_skip_match ==# '' ? 0 : s:Match(a:frame, s:shape_engine_skip_match, s:shapeDepth)
  if shaped * 2 >= strlen(s:chunk)
    return shaped
  endif
  let length = s:MatchWithoutShape(a:frame)
  if length <= shaped
    return shaped
  endif
  if s:shape_engine_skip_match !=# '' && s:shapeDepth < s:DEEPEST_SHAPE
    let s:shapeDepth += 1
  else
    let s:shapeless += length
  endif
  return length
endfunction

" ==== engine/spots.ts =========================================================

" The offsets that a scan is asked about, ascending. Nothing that holds one is skipped.

let s:spots_engine_spots = s:LadderOf([])

" Places get their offsets when the reader comes to the first, so that no text is read ahead.
let s:awaited = []
let s:awaitedText = ''

" The last answer of nextSpot(), which holds for every offset from `askedFrom` up to it.
let s:askedFrom = s:END
let s:answer = s:END

let s:LONGEST_HEAD = 200

function! s:SetSpots(offsets) abort
  let s:spots_engine_spots = s:LadderOf(a:offsets)
  let s:awaited = []
  let s:askedFrom = s:END
  let s:answer = s:END
endfunction

function! s:SetSpotsAt(places) abort
  call s:SetSpots([])
  let s:awaited = a:places
  let first = a:places[0]
  let s:awaitedText = strpart(s:ReadOldText(first.row, first.row + 1), first.column, first.column + s:LONGEST_HEAD - first.column)
endfunction

function! s:SpotOffsets() abort
  if len(s:awaited) > 0
    let offsets = []
    for place in s:awaited
      call add(offsets, s:OffsetOf(place))
    endfor
    call s:SetSpots(offsets)
  endif
  return s:spots_engine_spots.rungs
endfunction

" The first spot at or after `from`. For one that is not fetched yet, the least that it can be.
function! s:NextSpot(from) abort
  if a:from >= s:askedFrom && a:from <= s:answer
    return s:answer
  endif
  if len(s:awaited) > 0
    if !s:HasFetched(s:awaited[0].row)
      return max([a:from, s:FetchedLength()])
    endif
    call s:SpotOffsets()
  endif
  let s:askedFrom = a:from
  let index = s:FloorIndex(s:spots_engine_spots, a:from - 1) + 1
  let s:answer = index < 0 ? s:END : get(s:spots_engine_spots.rungs, index, s:END)
  return s:answer
endfunction

function! s:NextSpotStartsWith(from, text) abort
  let spot = s:NextSpot(a:from)
  return len(s:awaited) > 0 ? (stridx(s:awaitedText, a:text) == 0) : s:HasAt(spot, a:text)
endfunction

" ==== engine/skip.ts ==========================================================

" Passes over well-formed markup in bulk. The scanner would have paired every tag in a run of whole
" elements within that run, so no other pair is changed. Whatever is in doubt ends the run, and the
" scanner reads it.

" The pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
let s:BYTES_PER_KILOBYTE = 25
let s:LONGEST_CHUNK = 32768
let s:SHORTEST_CHUNK = 4096
let s:LONGEST_PAUSE = 32

let s:chunkBytes = s:SHORTEST_CHUNK
let s:affordableBytes = 0

" After each failure in a row, the scanner takes twice as many steps before the next try.
let s:pause = 0
let s:stepsLeft = 0

function! s:ResetSkipping() abort
  " The inner bound keeps the product within a 32-bit number.
  let kilobytes = min([&maxmempattern, s:LONGEST_CHUNK])
  let s:affordableBytes = min([kilobytes * s:BYTES_PER_KILOBYTE, s:LONGEST_CHUNK])
  let s:chunkBytes = s:SHORTEST_CHUNK
  let s:pause = 0
  let s:stepsLeft = 0
  call s:ForgetHabits()
  call s:ForgetSegments()
endfunction

function! s:IsWellFormed(language, text) abort
  return strlen(a:text) <= s:SHORTEST_CHUNK && s:WellFormedLength(a:language, a:text) == strlen(a:text)
endfunction

function! s:RunLength(frame, end) abort
  call s:CheckClock()
  return s:tuning.skipsByLoop && a:frame.language.plain && !a:frame.single ? s:WellFormedLength(a:frame.language, s:TextBetween(a:frame.position, a:end)) : s:MatchedLength(a:frame, a:end)
endfunction

function! s:IsBeforeCloser(frame) abort
  let near = a:frame.position + s:tuning.skipBytes
  return s:CharAt(s:Find('<', a:frame.position, near) + 1) ==# '/'
endfunction

function! s:SkipWellFormed(frame) abort
  let s:stepsLeft -= 1
  if s:stepsLeft > 0 || a:frame.position < a:frame.verbatimEnd
    return
  endif
  let worthwhile = s:NextSpot(a:frame.position) - a:frame.position >= s:tuning.skipBytes
  while worthwhile && !s:IsBeforeCloser(a:frame)
    let bytes = min([s:chunkBytes, s:affordableBytes])
    let fetched = s:Clamp(min([a:frame.limit, a:frame.position + bytes]))
    let end = min([fetched, s:NextSpot(a:frame.position)])
    let length = end - a:frame.position < s:tuning.skipBytes ? 0 : s:RunLength(a:frame, end)
    let a:frame.position += length
    let worthwhile = length * 2 >= bytes
    let s:chunkBytes = worthwhile ? bytes * 2 : s:SHORTEST_CHUNK
    let s:pause = length > 100 ? 0 : min([s:pause * 2 + 1, s:LONGEST_PAUSE])
    let s:stepsLeft = s:pause
  endwhile
endfunction

" ==== engine/stretch.ts =======================================================

" Plain searches in one long stretch of text, which prove where it ends. The stretch is kept here
" because Vim would copy an argument at each call.

" Searching a long text backwards is slow in Vim, so its end is tried first.
let s:TAIL_BYTES = 2000

let s:stretch = ''

function! s:ClearStretch() abort
  let s:stretch = ''
endfunction

function! s:ExtendStretch(text) abort
  let s:stretch .= a:text
endfunction

" Ends the stretch where the needle first stands. Returns that offset, or -1.
function! s:CutStretchAt(needle) abort
  let hit = stridx(s:stretch, a:needle)
  if hit >= 0
    let s:stretch = strpart(s:stretch, 0, hit)
  endif
  return hit
endfunction

function! s:HeldInStretch(needles) abort
  let held = []
  for needle in a:needles
    if stridx(s:stretch, needle) >= 0
      call add(held, needle)
    endif
  endfor
  return held
endfunction

function! s:LastInStretch(needle) abort
  let from = max([0, strlen(s:stretch) - s:TAIL_BYTES])
  let near = strridx(strpart(s:stretch, from), a:needle)
  return near >= 0 ? from + near : strridx(s:stretch, a:needle)
endfunction

" Whether the quote at an offset may open a value, by following an equals sign or a space.
function! s:MayOpenValue(text, quote) abort
  return a:quote == 0 || a:quote > 0 && stridx('=' . s:SPACES, strpart(a:text, a:quote - 1, 1)) >= 0
endfunction

function! s:MayEndInValue(quote) abort
  if !(stridx(s:stretch, a:quote) >= 0)
    return 0
  endif
  let last = s:LastInStretch(a:quote)
  return last == 0 || s:MayOpenValue(strpart(s:stretch, last - 1, last + 1 - (last - 1)), 1)
endfunction

" The stretch must have these names in lower case.
function! s:MayEndInRawText(names) abort
  for name in a:names
    if stridx(s:stretch, '<' . name) >= 0 && s:MayEndInside(name)
      return 1
    endif
  endfor
  return 0
endfunction

function! s:MayEndInside(rawName) abort
  let open = s:LastInStretch('<' . a:rawName)
  let close = stridx(s:stretch, '</' . a:rawName . '>', open)
  if close < 0
    return 1
  endif
  let element = strpart(s:stretch, open, close - open)
  return s:MayOpenValue(element, strridx(element, '"')) || s:MayOpenValue(element, strridx(element, "'"))
endfunction

function! s:MayBeOpen(language, delimiter) abort
  if a:delimiter.kind ==# 'literal' || a:delimiter.kind ==# 'guess'
    return 0
  endif
  " Only a comment's end is found without knowing what came before, and not inside a tag.
  if a:delimiter.kind !=# 'comment'
    return 1
  endif
  if len(a:language.inTag) > 0 && !(stridx(a:delimiter.open, '<!') == 0)
    return 1
  endif
  let from = s:LastInStretch(a:delimiter.open) + strlen(a:delimiter.open)
  return stridx(s:stretch, a:delimiter.close, from) < 0
endfunction

" Whether it ends outside every value, and all that these delimiters enclose.
function! s:EndsOutside(language, delimiters) abort
  for delimiter in a:delimiters
    if stridx(s:stretch, delimiter.open) >= 0 && s:MayBeOpen(a:language, delimiter)
      return 0
    endif
  endfor
  return !s:MayEndInValue('"') && !s:MayEndInValue("'")
endfunction

" ==== engine/restart.ts =======================================================

" Finds rows at which a scan can start without reading what is above them.

let s:STATEMENT_WORDS = ['export ', 'function ', 'const ', 'class ']

" How many rows above a tag are searched for a quote.
let s:QUOTE_ROWS = 50

" Whether an element would pair the same in a comment, in a script or in text. It would if it
" starts its line, is regular throughout, and holds nothing that ends any of those.
function! s:PairsAnywhere(language, row, before, element) abort
  if !s:Matches(a:before, "^[ \t]*$") || s:Matches(a:element, "[{}`\\\\']|\\*/|[\\]?%-]\\>|\\>[ \t\n]*\\(")
    return 0
  endif
  if stridx(a:element, '<script') >= 0 || !s:IsWellFormed(a:language, a:element)
    return 0
  endif
  " A script tells capitals apart.
  if a:language.foldsCase && s:Matches(a:element, '\</?[-:.0-9a-z_]*[A-Z]')
    return 0
  endif
  let first = max([0, a:row - s:QUOTE_ROWS])
  let above = s:ReadOldText(first, a:row)
  " In a declaration, any quote may open a string.
  for delimiter in a:language.inText
    if delimiter.kind ==# 'expression' && stridx(above, delimiter.open) >= 0
      return 0
    endif
  endfor
  let quote = strridx(above, '"')
  if s:Matches(strpart(above, max([0, strlen(above) - 1])), '\\') || s:MayOpenValue(above, quote)
    return 0
  endif
  return quote >= 0 || first == 0 || !(stridx(a:element, '"') >= 0)
endfunction

" Whether a pair that a scan from the start of `row` has found is a pair in a scan from the top.
" `scanned` is the text up to the pair's end, in which the pair starts at `start`.
function! s:IsSafeMarkupStart(language, row, scanned, start) abort
  " Raw text other than a script is scanned as markup, so being in it matters only if it ends here.
  let rawClosers = '\</%(' . join(a:language.rawNames, '|') . ')'
  if len(a:language.rawNames) > 0 && s:Matches(a:scanned =~# '\%#=1[A-Z]' ? substitute(a:scanned, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:scanned, rawClosers)
    return 0
  endif
  let lineStart = strridx(strpart(a:scanned, 0, a:start), "\n") + 1
  if s:PairsAnywhere(a:language, s:PlaceOf(a:start).row, strpart(a:scanned, lineStart, a:start - lineStart), strpart(a:scanned, a:start))
    return 1
  endif

  " Up to its first tag, the row may be the middle of another.
  let firstTag = stridx(a:scanned, '<')
  if !s:Matches(strpart(a:scanned, firstTag, firstTag + 3 - firstTag), '^\<%(/?\a|!-)')
    return 0
  endif
  return s:EndsInText(a:language, s:ReadOldText(0, a:row) . "\n" . strpart(a:scanned, 0, firstTag))
endfunction

function! s:EndsInText(language, text) abort
  call s:ClearStretch()
  call s:ExtendStretch(a:text)
  if !s:EndsOutside(a:language, a:language.inText)
    return 0
  endif
  if !(index(a:language.rawNames, 'script') >= 0) || len(s:HeldInStretch(['<S', '<sC', '<sc'])) == 0
    return 1
  endif
  call s:ClearStretch()
  call s:ExtendStretch(a:text =~# '\%#=1[A-Z]' ? substitute(a:text, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:text)
  return !s:MayEndInRawText(['script'])
endfunction

" The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt.
function! s:StatementStart(row) abort
  let text = s:ReadOldText(0, a:row + 1)
  let start = -1
  for word in s:STATEMENT_WORDS
    let start = max([start, strridx(text, "\n" . word)])
  endfor
  if start < 0
    return 0
  endif
  let above = strpart(text, 0, start)
  let comment = strridx(above, '/*')
  if comment >= 0 && stridx(above, '*/', comment + 2) < 0
    return 0
  endif
  if !s:HasPairedBackticks(above)
    return 0
  endif
  let found = a:row + 2 - len(split(strpart(text, start), printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
  " A NUL reads as a line feed, and would spoil the count.
  return found >= 0 && strpart(text, start + 1) ==# s:ReadOldText(found, a:row + 1) ? found : 0
endfunction

function! s:HasPairedBackticks(text) abort
  let unescaped = len(split(a:text, printf('\%%#=1\C\V%s', escape('`', '\')), 1)) - len(split(a:text, printf('\%%#=1\C\V%s', escape('\`', '\')), 1))
  return (unescaped / 2) * 2 == unescaped
endfunction

" ==== engine/frames.ts ========================================================

" The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
" be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

let s:frames = []

" Where each comment, string or the like begins that was read because it holds a spot.
let s:enteredRegions = []

" Where each stretch of code that has been read ends, so that none is read twice.
let s:codeEnds = {}

function! s:ResetFrames() abort
  while len(s:frames) > 0
    call remove(s:frames, -1)
  endwhile
  while len(s:enteredRegions) > 0
    call remove(s:enteredRegions, -1)
  endwhile
  let s:codeEnds = {}
endfunction

function! s:Leave(frame, end) abort
  if !empty(s:frames)
    call remove(s:frames, -1)
  endif
  if a:frame.kind ==# 'code' && a:frame.close !=# ''
    let s:codeEnds[a:frame.start] = a:end
  endif
  if len(s:frames) == 0
    return
  endif
  let below = s:frames[len(s:frames) - 1]
  let below.position = a:frame.resume < 0 ? a:end : a:frame.resume
endfunction

function! s:FirstCharacters(delimiters) abort
  let characters = ''
  for delimiter in a:delimiters
    let first = strpart(delimiter.open, 0, 1)
    if !(stridx(characters, first) >= 0)
      let characters .= first
    endif
  endfor
  return characters
endfunction

function! s:StopsOf(language) abort
  return {
        \   'inText': s:FirstCharacters(a:language.inText),
        \   'inTag': s:FirstCharacters(a:language.inTag),
        \   'inValue': s:FirstCharacters(a:language.inValue),
        \ }
endfunction

function! s:EnterMarkup(language, from, limit, resume) abort
  let nest = s:NewNest()
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'position': a:from,
        \   'limit': a:limit,
        \   'resume': a:resume,
        \   'stops': s:StopsOf(a:language),
        \   'nest': nest,
        \   'controls': a:language.controlPrefix ==# '' ? nest : s:NewNest(),
        \   'single': 0,
        \   'start': a:from,
        \   'verbatimEnd': 0,
        \ }
  call add(s:frames, frame)
  return frame
endfunction

function! s:EnterElement(language, from, limit) abort
  let frame = s:EnterMarkup(a:language, a:from, a:limit, -1)
  let frame.single = 1
endfunction

function! s:EnterCode(language, syntax, from, limit, resume) abort
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'position': a:from,
        \   'limit': a:limit,
        \   'resume': a:resume,
        \   'syntax': a:syntax,
        \   'close': '',
        \   'start': a:from,
        \   'depth': 0,
        \   'afterValue': 0,
        \   'steered': [],
        \ }
  call add(s:frames, frame)
  return frame
endfunction

" Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own.
function! s:PassMarkup(frame, language, from, to, resume) abort
  let a:frame.position = a:resume
  if s:NextSpot(a:from) >= a:to
    return
  endif
  call add(s:enteredRegions, a:from)
  call s:EnterMarkup(a:language, a:from, a:to, a:resume)
endfunction

" The same for code whose end is known.
function! s:PassCode(frame, language, syntax, from, to, resume) abort
  let a:frame.position = a:resume
  if s:NextSpot(a:from) < a:to
    call s:EnterCode(a:language, a:syntax, a:from, a:to, a:resume)
  endif
endfunction

" Enters code that goes on until `close`.
function! s:EnterExpression(frame, syntax, start, from, close, steered) abort
  let a:frame.position = get(s:codeEnds, a:start, a:from)
  if has_key(s:codeEnds, a:start)
    return
  endif
  let code = s:EnterCode(a:frame.language, a:syntax, a:from, a:frame.limit, -1)
  let code.start = a:start
  let code.close = a:close
  let code.steered = a:steered
endfunction

" ==== engine/syntaxes.ts ======================================================

" The kinds of code that stand between delimiters, and how each writes its conditionals.

let s:PLAIN_CODE = {
      \   'quotes': '"''`',
      \   'multilineStrings': 0,
      \   'lineComments': [],
      \   'heredocs': 0,
      \   'javascript': 0,
      \   'elements': 0,
      \ }
let s:LONG_STRINGS = extend(copy(s:PLAIN_CODE), {'quotes': '"''', 'multilineStrings': 1})
let s:DECLARATION = extend(copy(s:LONG_STRINGS), {'elements': 1})
let s:PHP = extend(copy(s:LONG_STRINGS), {'lineComments': ['//', '#'], 'heredocs': 1})
let s:CSHARP = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'elements': 1})
let s:JAVASCRIPT = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'javascript': 1})
let s:JSX = extend(copy(s:JAVASCRIPT), {'elements': 1})

let s:NO_BLOCKS = {
      \   'open': '',
      \   'fork': '',
      \   'end': '',
      \   'braces': 0,
      \   'comment': '',
      \   'verbatim': '',
      \ }
let s:BRACE_BLOCKS = extend(copy(s:NO_BLOCKS), {'braces': 1})
let s:JINJA_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\W*%(if\w*|unless|for|case|switch)\W',
      \   'fork': '^\W*%(else|elif|else?if|when|empty)\W',
      \   'end': '^\W*end%(if\w*|unless|for|case|switch)\W',
      \   'comment': '^\W*comment\W',
      \   'verbatim': '^\W*%(raw|verbatim)\W',
      \ })
let s:RUBY_BLOCKS = extend(copy(s:BRACE_BLOCKS), {
      \   'open': "^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$",
      \   'fork': '^\W*%(else|elsif|when|rescue)\W|-\> *\%\>$',
      \   'end': '^\W*end\W',
      \ })
let s:PHP_BLOCKS = extend(copy(s:BRACE_BLOCKS), {
      \   'open': "^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$",
      \   'fork': "^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$",
      \   'end': '^\<\?%(php)?\W*end%(if|for|foreach|while|switch)\W',
      \ })

let s:BLADE_WORDS = '%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)'
let s:BLADE_BLOCKS = extend(copy(s:PHP_BLOCKS), {
      \   'open': s:PHP_BLOCKS.open . '|^\@%(' . s:BLADE_WORDS . '|hasSection)%(\W|$)|^\@empty *\(',
      \   'fork': s:PHP_BLOCKS.fork . '|^\@%(else\w*|empty|case|default)%(\W|$)',
      \   'end': s:PHP_BLOCKS.end . '|^\@end%(' . s:BLADE_WORDS . '|empty)$',
      \   'verbatim': '^\@verbatim$',
      \ })
let s:GO_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
      \   'fork': "^\\{\\{[- \t\n]*else\\W",
      \   'end': "^\\{\\{[- \t\n]*end\\W",
      \ })
let s:MUSTACHE_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\{+\~? *%(#|\^\w)',
      \   'fork': '^\{+\~? *%(else\W|\^\W|:)',
      \   'end': '^\{+\~? */',
      \ })
let s:JSP_BLOCKS = extend(copy(s:BRACE_BLOCKS), {
      \   'open': '^\<c:choose\W',
      \   'fork': '^\<c:%(when|otherwise)\W',
      \   'end': '^\</c:choose\W',
      \ })

" Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
let s:GUESSED_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': s:JINJA_BLOCKS.open . '|' . s:GO_BLOCKS.open . '|^\{\{#',
      \   'fork': s:JINJA_BLOCKS.fork,
      \   'end': s:JINJA_BLOCKS.end . '|' . s:GO_BLOCKS.end . '|^\{\{/\w',
      \ })

" ==== engine/languages.ts =====================================================

" Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

function! s:Span(kind, open, close, ...) abort
  let syntax = get(a:, 1, s:PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': 0,
        \   'startsLine': 0,
        \ }
endfunction

function! s:Statement(kind, open, close, ...) abort
  let syntax = get(a:, 1, s:PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': 1,
        \   'startsLine': 0,
        \ }
endfunction

let s:XML_COMMENTS = [s:Span('comment', '<!--', '-->'), s:Span('comment', '<![CDATA[', ']]>')]
let s:HTML_COMMENTS = [s:Span('literal', '<!-->', ''), s:Span('literal', '<!--->', '')] + s:XML_COMMENTS
let s:STRAY_CODE = [
      \   s:Span('comment', '<?php', '?>'), s:Span('comment', '<?=', '?>'),
      \   s:Span('comment', '<%', '%>'),
      \ ]
let s:PHP_CODE = s:Statement('expression', '<?', '?>', s:PHP)
let s:PERCENT_CODE = [
      \   s:Span('literal', '<%%', ''), s:Span('comment', '<%#', '%>'),
      \   s:Span('comment', '<%!--', '--%>'), s:Statement('code', '<%', '%>'),
      \ ]
let s:BRACES = [s:Statement('brace', '{', ''), s:Statement('brace', '}', '')]
let s:JSX_BRACES = s:Span('expression', '{', '}', s:JSX)
let s:PLAIN_BRACES = s:Span('expression', '{', '}')
let s:MARKDOWN_CODE = [
      \   s:Span('literal', '\\', ''), s:Span('literal', '\<', ''),
      \   s:Span('literal', '\`', ''), s:Span('literal', '\{', ''),
      \   s:Span('fence', '`', ''),
      \   extend(copy(s:Span('fence', '~~~', '')), {'startsLine': 1}),
      \ ]

let s:HTML = {
      \   'name': 'html',
      \   'filetypes': ['html', 'xhtml'],
      \   'optionalFiletypes': [],
      \   'plain': 1,
      \   'script': 0,
      \   'jsx': 0,
      \   'casts': 0,
      \   'frontMatter': 0,
      \   'foldsCase': 1,
      \   'voidNames': split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'rawNames': split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'controlPrefix': '',
      \   'inText': (s:HTML_COMMENTS + s:STRAY_CODE) + [s:Statement('guess', '{%', '%}'), s:Statement('guess', '{{', '}}')],
      \   'inTag': s:STRAY_CODE,
      \   'inValue': [],
      \   'blocks': s:GUESSED_BLOCKS,
      \   'comment': ['<!--', '-->'],
      \ }

" HTML with code that may stand in text, between attributes or in a value.
function! s:Templated(name, filetypes, code, blocks) abort
  return extend(copy(s:HTML), {
        \   'name': a:name,
        \   'filetypes': split(a:filetypes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
        \   'plain': 0,
        \   'inText': s:HTML_COMMENTS + a:code,
        \   'inTag': a:code,
        \   'inValue': a:code,
        \   'blocks': a:blocks,
        \ })
endfunction

" The same, where a capital makes a component and values hold no delimiters.
function! s:Components(name, filetypes, code, blocks) abort
  return extend(copy(s:Templated(a:name, a:filetypes, a:code, a:blocks)), {'foldsCase': 0, 'inValue': []})
endfunction

let s:REACT = extend(copy(s:Components('jsx', 'javascriptreact typescriptreact jsx tsx', [s:JSX_BRACES], s:NO_BLOCKS)), {
      \   'optionalFiletypes': ['javascript', 'js'],
      \   'script': 1,
      \   'jsx': 1,
      \   'voidNames': [],
      \   'rawNames': [],
      \   'inText': [s:JSX_BRACES],
      \   'inTag': [
      \     s:JSX_BRACES, s:Span('comment', '//', "\n"),
      \     s:Span('comment', '/*', '*/'),
      \   ],
      \   'comment': ['{/*', '*/}'],
      \ })

let s:JINJA_CODE = [
      \   s:Span('comment', '{#', '#}'), s:Statement('expression', '{%', '%}'),
      \   s:Span('expression', '{{', '}}'),
      \ ]
let s:JSP_CODE = [
      \   s:Span('comment', '<%--', '--%>'), s:Statement('code', '<%', '%>'),
      \   s:Span('expression', '${', '}'),
      \ ]
let s:JSP_ACTIONS = s:JSP_CODE + [
      \   s:Span('expression', '<c:', '>'), s:Span('expression', '</c:', '>'),
      \   s:Span('expression', '<fmt:', '>'),
      \   s:Span('expression', '<spring:', '>'), s:Span('expression', '<s:', '>'),
      \   s:Span('expression', '</s:', '>'),
      \ ]
let s:RAZOR_CODE = [
      \   s:Span('literal', '@@', ''), s:Span('comment', '@*', '*@'),
      \   s:Span('expression', '@{', '}', s:CSHARP),
      \   s:Span('expression', '@code {', '}', s:CSHARP),
      \   s:Span('expression', '@functions {', '}', s:CSHARP),
      \   s:Span('directive', '@', ')'),
      \ ]

let s:LANGUAGES = [
      \   s:HTML,
      \   extend(copy(s:Components('xml', 'xml svg xsd xslt', [], s:NO_BLOCKS)), {
      \     'optionalFiletypes': split('ant docbk docbkxml plist rss wsdl xaml xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \     'plain': 1,
      \     'voidNames': [],
      \     'rawNames': [],
      \     'inText': s:XML_COMMENTS + [
      \       s:Span('comment', '<?', '?>'),
      \       s:Span('expression', '<!ENTITY', '>', s:DECLARATION),
      \     ],
      \   }),
      \   s:REACT,
      \   extend(copy(s:REACT), {
      \     'name': 'typescript',
      \     'filetypes': [],
      \     'optionalFiletypes': ['typescript', 'ts'],
      \     'casts': 1,
      \   }),
      \   extend(copy(s:Components('vue', 'vue', [s:Span('code', '{{', '}}', s:JAVASCRIPT)], s:NO_BLOCKS)), {'inTag': []}),
      \   extend(copy(s:Templated('svelte', 'svelte', [
      \     s:Statement('expression', '{#', '}', s:JAVASCRIPT),
      \     s:Statement('expression', '{:', '}', s:JAVASCRIPT),
      \     s:Span('comment', '{/*', '*/'), s:Statement('code', '{/', '}'),
      \     s:Span('expression', '{', '}', s:JAVASCRIPT),
      \   ], s:MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   extend(copy(s:Components('astro', 'astro', [s:JSX_BRACES], s:NO_BLOCKS)), {
      \     'jsx': 1,
      \     'frontMatter': 1,
      \     'inTag': [s:JSX_BRACES, s:Span('comment', '`', '`')],
      \   }),
      \   s:Templated('php', 'php phtml', [s:PHP_CODE], s:PHP_BLOCKS),
      \   extend(copy(s:Templated('blade', 'blade', [
      \     s:PHP_CODE, s:Span('comment', '{{--', '--}}'),
      \     s:Span('code', '{{', '}}'), s:Span('code', '{!!', '!!}'),
      \     s:Span('literal', '@@', ''), s:Statement('directive', '@php(', ')'),
      \     s:Span('code', '@php ', '@endphp', s:PHP),
      \     s:Span('code', "@php\n", '@endphp', s:PHP),
      \     s:Statement('directive', '@', ')'),
      \   ], s:BLADE_BLOCKS)), {'comment': ['{{--', '--}}']}),
      \   s:Templated('erb', 'eruby eco eelixir eex leex', s:PERCENT_CODE, s:RUBY_BLOCKS),
      \   s:Templated('ejs', 'ejs jst', s:PERCENT_CODE, s:BRACE_BLOCKS),
      \   extend(copy(s:Components('heex', 'heex surface', s:PERCENT_CODE + [s:PLAIN_BRACES], s:RUBY_BLOCKS)), {'inValue': s:PERCENT_CODE, 'comment': ['<%!--', '--%>']}),
      \   extend(copy(s:Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera', s:JINJA_CODE, s:JINJA_BLOCKS)), {'comment': ['{#', '#}']}),
      \   extend(copy(s:Templated('django', 'htmldjango django', s:JINJA_CODE, s:JINJA_BLOCKS)), {'comment': ['{#', '#}', '{% comment %}', '{% endcomment %}']}),
      \   extend(copy(s:Templated('liquid', 'liquid', s:JINJA_CODE[1 :], s:JINJA_BLOCKS)), {'comment': ['{% comment %}', '{% endcomment %}']}),
      \   extend(copy(s:Templated('handlebars', 'handlebars hbs mustache glimmer', [
      \     s:Span('literal', '\{{', ''), s:Span('comment', '{{!--', '--}}'),
      \     s:Span('comment', '{{~!--', '--~}}'), s:Span('comment', '{{!', '}}'),
      \     s:Statement('expression', '{{', '}}'),
      \   ], s:MUSTACHE_BLOCKS)), {'comment': ['{{!--', '--}}'], 'foldsCase': 0}),
      \   extend(copy(s:Templated('go', 'gohtmltmpl gotmpl gohtml', [
      \     s:Span('comment', '{{/*', '*/'), s:Span('comment', '{{- /*', '*/'),
      \     s:Statement('expression', '{{', '}}'),
      \   ], s:GO_BLOCKS)), {'comment': ['{{/*', '*/}}']}),
      \   extend(copy(s:Components('templ', 'templ', [s:Span('literal', "{\n", ''), s:PLAIN_BRACES], s:NO_BLOCKS)), {
      \     'inText': s:HTML_COMMENTS + [
      \       s:Statement('brace', "{\n", ''), s:Statement('brace', '}', ''),
      \       s:PLAIN_BRACES, s:Span('directive', '@', ')'),
      \       extend(copy(s:Span('comment', '//', "\n")), {'startsLine': 1}),
      \       extend(copy(s:Span('comment', '/*', '*/')), {'startsLine': 1}),
      \     ],
      \     'inTag': [s:Span('literal', "{\n", ''), s:PLAIN_BRACES],
      \   }),
      \   extend(copy(s:Templated('angular', 'htmlangular angular', [], s:NO_BLOCKS)), {
      \     'inText': (s:HTML_COMMENTS + [s:Span('expression', '{{', '}}'), s:Span('directive', '@', ')')]) + s:BRACES,
      \   }),
      \   extend(copy(s:Templated('jsp', 'jsp', s:JSP_CODE, s:JSP_BLOCKS)), {
      \     'controlPrefix': 'c:',
      \     'inTag': s:JSP_ACTIONS,
      \     'inValue': s:JSP_ACTIONS,
      \     'comment': ['<%--', '--%>'],
      \   }),
      \   extend(copy(s:Templated('razor', 'razor cshtml', s:RAZOR_CODE, s:NO_BLOCKS)), {
      \     'foldsCase': 0,
      \     'inText': (s:HTML_COMMENTS + s:RAZOR_CODE) + s:BRACES,
      \     'comment': ['@*', '*@'],
      \   }),
      \   extend(copy(s:HTML), {
      \     'name': 'markdown',
      \     'plain': 0,
      \     'filetypes': [],
      \     'optionalFiletypes': ['markdown', 'pandoc', 'rmd', 'quarto'],
      \     'inText': s:HTML_COMMENTS + s:MARKDOWN_CODE,
      \   }),
      \   extend(copy(s:REACT), {
      \     'name': 'mdx',
      \     'filetypes': ['mdx'],
      \     'optionalFiletypes': [],
      \     'script': 0,
      \     'inText': (s:HTML_COMMENTS + s:MARKDOWN_CODE) + [s:JSX_BRACES],
      \   }),
      \ ]

" Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
let s:QUOTED_MARKUP = extend(copy(s:HTML), {
      \   'name': 'quoted',
      \   'plain': 0,
      \   'inText': s:HTML_COMMENTS + [s:Span('expression', '${', '}', s:JSX)],
      \   'inTag': [s:Span('expression', '${', '}', s:JSX), s:PLAIN_BRACES],
      \   'inValue': [s:Span('expression', '${', '}', s:JSX)],
      \ })

" These say less about a file than any other part of a dotted filetype.
let s:HOST_FILETYPES = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" The language that a filetype or a language's name selects, as a list of one or none.
function! s:LanguagesNamed(name) abort
  for language in s:LANGUAGES
    if language.name ==# a:name || index(language.filetypes, a:name) >= 0 || index(language.optionalFiletypes, a:name) >= 0
      return [language]
    endif
  endfor
  return []
endfunction

" The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function! s:LanguageFor(parts) abort
  let hosts = []
  for part in a:parts
    let found = s:LanguagesNamed(part)
    if len(found) > 0 && !(index(s:HOST_FILETYPES, part) >= 0)
      return found[0]
    endif
    let hosts = part ==# 'html' ? (hosts + found) : found + hosts
  endfor
  return get(hosts, 0, s:HTML)
endfunction

" ==== engine/delimiters.ts ====================================================

" Reads what a language's delimiters enclose: comments, template code and Markdown's code.

let s:NOT_DIRECTIVE_NAME = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS . '.', '\]^-'))
let s:NOT_BACKTICK = printf('\%%#=1\C[^%s]', escape('`', '\]^-'))
let s:NOT_TILDE = printf('\%%#=1\C[^%s]', escape('~', '\]^-'))

" Directives that may have a space before their parentheses. After others, that is text.
let s:KEYWORD = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php)$'

" Enough of a statement to tell what it does, while a long one costs no more.
let s:LONGEST_STATEMENT = 4000

" Acts on a template statement, and returns where reading goes on.
function! s:Obey(markup, start, end) abort
  if a:end - a:start > s:LONGEST_STATEMENT
    return a:end
  endif
  let statement = s:TextBetween(a:start, a:end)
  let blocks = a:markup.language.blocks
  if s:Matches(statement, blocks.comment)
    return s:Find('endcomment', a:end, a:markup.limit)
  endif
  if s:Matches(statement, blocks.verbatim)
    let a:markup.verbatimEnd = s:Find(stridx(statement, 'raw') >= 0 ? 'endraw' : 'endverbatim', a:end, a:markup.limit)
  else
    call s:Steer(a:markup.nest, statement, blocks)
  endif
  return a:end
endfunction

function! s:ReadGuess(frame, markup, delimiter, start) abort
  let from = a:start + strlen(a:delimiter.open)
  let stop = s:FindAny(s:CachedSet("<\n{}"), from, a:frame.limit)
  let end = stop + strlen(a:delimiter.open) - (a:delimiter.close ==# '%}' ? 1 : 0)
  let closed = end <= a:frame.limit && s:HasAt(end - strlen(a:delimiter.close), a:delimiter.close)
  let a:frame.position = closed ? s:Obey(a:markup, a:start, end) : from
endfunction

function! s:ReadDirective(frame, markup, delimiter, start) abort
  let nameEnd = s:FindAny(s:NOT_DIRECTIVE_NAME, a:start + 1, a:frame.limit)
  let spaced = s:CharAt(nameEnd) ==# ' ' && s:Matches(s:TextBetween(a:start, nameEnd), s:KEYWORD)
  let bracket = spaced ? nameEnd + 1 : nameEnd
  if bracket < a:frame.limit && s:CharAt(bracket) ==# '('
    call s:EnterExpression(a:frame, a:delimiter.syntax, a:start, bracket + 1, ')', a:delimiter.steers ? [a:markup] : [])
  else
    let a:frame.position = a:delimiter.steers ? s:Obey(a:markup, a:start, nameEnd) : nameEnd
  endif
endfunction

function! s:ReadBrace(frame, markup, start) abort
  let a:frame.position = a:start + 1
  if s:CharAt(a:start) ==# '{'
    call s:BeginConditional(a:markup.nest)
    return
  endif
  let next = s:FindAny(s:NOT_SPACE, a:start + 1, a:frame.limit)
  if s:Matches(s:TextBetween(next, next + 9), '^\@?else\W|^\@%(empty|case|default)\W')
    call s:ForkConditional(a:markup.nest)
    let a:frame.position = s:Find('{', next, a:frame.limit) + 1
  else
    call s:EndConditional(a:markup.nest)
  endif
endfunction

" A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
function! s:ReadFence(frame, start) abort
  let others = s:CharAt(a:start) ==# '`' ? s:NOT_BACKTICK : s:NOT_TILDE
  let from = s:FindAny(others, a:start, a:frame.limit)
  let run = s:TextBetween(a:start, from)
  let lineEnd = s:Find("\n", from, a:frame.limit)
  let fenced = strlen(run) >= 3 && s:StartsLine(a:start) && s:Find(run, from, lineEnd) == lineEnd
  let limit = fenced ? a:frame.limit : s:Find("\n\n", from, a:frame.limit)
  let close = s:Find(run, from, limit)
  let end = s:FindAny(others, close, limit)
  while close < limit && (fenced ? !s:StartsLine(close) : end - close != strlen(run))
    let close = s:Find(run, end, limit)
    let end = s:FindAny(others, close, limit)
  endwhile
  if !fenced
    if close < limit
      call s:PassMarkup(a:frame, s:HTML, from, close, end)
    else
      let a:frame.position = from
    endif
    return
  endif
  let info = s:FindAny(s:NOT_SPACE, from, lineEnd)
  let named = s:TextBetween(info, s:FindAny(s:NOT_WORD, info, lineEnd))
  let language = s:LanguageFor([
        \   named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
        \ ])
  if language.script
    call s:PassCode(a:frame, language, s:JSX, lineEnd, close, end)
  else
    call s:PassMarkup(a:frame, language, lineEnd, close, end)
  endif
endfunction

function! s:ReadDelimited(frame, markup, delimiter, start) abort
  let kind = a:delimiter.kind
  let from = a:start + strlen(a:delimiter.open)
  if kind ==# 'comment' || kind ==# 'code'
    let close = s:Find(a:delimiter.close, from, a:frame.limit)
    let end = close + strlen(a:delimiter.close)
    if kind ==# 'comment'
      call s:PassMarkup(a:frame, a:frame.language, from, close, end)
    else
      call s:PassCode(a:frame, a:frame.language, a:delimiter.syntax, from, close, end)
      if a:delimiter.steers
        call s:Obey(a:markup, a:start, s:Clamp(end))
      endif
    endif
  elseif kind ==# 'expression'
    call s:EnterExpression(a:frame, a:delimiter.syntax, a:start, from, a:delimiter.close, a:delimiter.steers ? [a:markup] : [])
  elseif kind ==# 'guess'
    call s:ReadGuess(a:frame, a:markup, a:delimiter, a:start)
  elseif kind ==# 'directive'
    call s:ReadDirective(a:frame, a:markup, a:delimiter, a:start)
  elseif kind ==# 'brace'
    call s:ReadBrace(a:frame, a:markup, a:start)
  elseif kind ==# 'fence'
    call s:ReadFence(a:frame, a:start)
  else
    let a:frame.position = from
  endif
endfunction

" If one of the delimiters opens at `start`, moves the frame past it or enters it.
function! s:ReadDelimiter(frame, markup, delimiters, start) abort
  let ahead = s:TextBetween(a:start, min([a:start + 12, a:frame.limit]))
  for delimiter in a:delimiters
    if !(stridx(ahead, delimiter.open) == 0)
      continue
    endif
    if delimiter.startsLine && !s:StartsLine(a:start)
      continue
    endif
    if a:start < a:markup.verbatimEnd && !(stridx(ahead, '<') == 0)
      continue
    endif
    call s:ReadDelimited(a:frame, a:markup, delimiter, a:start)
    return 1
  endfor
  return 0
endfunction

" ==== engine/javascript.ts ====================================================

" The parts of JavaScript and TypeScript that look like markup, or that hide it.

let s:BEFORE_A_VALUE = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" How far ahead a closer is sought, to tell an element from a type.
let s:TYPE_LOOKAHEAD = 20000

" Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
function! s:EndsInValue(from, to, before) abort
  let end = s:SpaceStart(a:to, a:from)
  " A `!` after a value is TypeScript's non-null assertion.
  while end > a:from && s:CharAt(end - 1) ==# '!'
    let end -= 1
  endwhile
  if end == a:from
    return a:before
  endif
  let last = s:CharAt(end - 1)
  if last ==# '+' || last ==# '-'
    return s:CharAt(end - 2) ==# last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return 0
  endif
  let start = end
  while start > a:from && end - start < 8 && stridx(s:WORD_CHARACTERS, s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return !(index(s:BEFORE_A_VALUE, s:TextBetween(start, end)) >= 0) || s:CharAt(start - 1) ==# '.'
endfunction

" Past the regular expression at `start`; or past the slash, if it is not closed on its line.
function! s:SkipRegExp(start, limit) abort
  let inClass = 0
  let position = a:start + 1
  while position < a:limit
    let hit = s:FindAny(s:CachedSet("/[]\\\n"), position, a:limit)
    let character = hit < a:limit ? s:CharAt(hit) : "\n"
    if character ==# "\n"
      break
    endif
    if character ==# '/' && !inClass
      return hit + 1
    endif
    if character ==# '[' || character ==# ']'
      let inClass = character ==# '['
    endif
    let position = hit + (character ==# '\' ? 2 : 1)
  endwhile
  return a:start + 1
endfunction

" Whether the `<` at `start`, where a value may begin, opens an element and not a type.
function! s:StartsElement(language, start, limit) abort
  let first = s:CharAt(a:start + 1)
  if first ==# '>'
    return a:language.jsx
  endif
  if !s:IsNameStart(first)
    return 0
  endif
  let name = s:ReadName(a:start + 1, a:limit, a:language)
  let nameEnd = a:start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name ==# 'const'
    return 0
  endif
  let next = s:FindAny(s:NOT_SPACE, nameEnd, a:limit)
  let ahead = s:TextBetween(next, next + 200)
  if s:Matches(ahead, "^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)")
    return 0
  endif
  if !a:language.casts && !s:Matches(ahead, "^\\>[ \t\n]*\\(")
    return 1
  endif
  " `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  let reach = min([a:limit, a:start + s:TYPE_LOOKAHEAD])
  return s:Find('</' . name, nameEnd, reach) < reach || s:Matches(ahead, '^[^<>]*/\>')
endfunction

function! s:StepInTemplateLiteral(frame) abort
  let hit = s:FindAny(s:CachedSet('`\$'), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : '`'
  if character ==# '`'
    call s:Leave(a:frame, hit + 1)
    call s:PassMarkup(s:frames[len(s:frames) - 1], s:QUOTED_MARKUP, a:frame.start, hit, hit + 1)
  elseif character ==# '$' && s:CharAt(hit + 1) ==# '{'
    call s:EnterExpression(a:frame, a:frame.syntax, hit, hit + 2, '}', [])
  else
    let a:frame.position = hit + (character ==# '$' ? 1 : 2)
  endif
endfunction

" ==== engine/code.ts ==========================================================

" Reads code: it finds the end, and the strings, comments and elements on the way.

function! s:FinishCode(frame, end) abort
  call s:Leave(a:frame, a:end)
  for markup in a:frame.steered
    let statementEnd = s:Clamp(a:end)
    let resume = s:Obey(markup, a:frame.start, statementEnd)
    if resume > statementEnd
      call s:PassMarkup(s:frames[len(s:frames) - 1], markup.language, a:end, resume, resume)
    endif
  endfor
endfunction

function! s:ReadString(frame, start, quote) abort
  let stops = s:CachedSet(a:quote . '\' . (a:frame.syntax.multilineStrings ? '' : "\n"))
  let close = s:FindAny(stops, a:start + 1, a:frame.limit)
  while close < a:frame.limit && s:CharAt(close) ==# '\'
    call s:Tick()
    let close = s:FindAny(stops, close + 2, a:frame.limit)
  endwhile
  if close < a:frame.limit && s:CharAt(close) ==# a:quote
    let a:frame.afterValue = 1
    call s:PassMarkup(a:frame, s:HTML, a:start + 1, close, close + 1)
  else
    let a:frame.position = a:start + 1
  endif
endfunction

" Returns whether a comment began at `start`.
function! s:ReadComment(frame, start) abort
  let language = a:frame.language.jsx ? a:frame.language : s:QUOTED_MARKUP
  let opener = s:TextBetween(a:start, a:start + 2)
  if opener ==# '/*'
    let close = s:Find('*/', a:start + 2, a:frame.limit)
    call s:PassMarkup(a:frame, language, a:start + 2, close, close + 2)
    return 1
  endif
  for marker in a:frame.syntax.lineComments
    if !(stridx(opener, marker) == 0)
      continue
    endif
    let end = s:Find("\n", a:start, a:frame.limit)
    if a:frame.close ==# '?>'
      let end = s:Find('?>', a:start, end)
    endif
    call s:PassMarkup(a:frame, language, a:start + strlen(marker), end, end)
    return 1
  endfor
  return 0
endfunction

function! s:ReadHeredoc(frame, start) abort
  let labelStart = stridx(' "''', s:CharAt(a:start + 3)) >= 0 ? a:start + 4 : a:start + 3
  let labelEnd = s:FindAny(s:NOT_WORD, labelStart, a:frame.limit)
  let label = s:TextBetween(labelStart, labelEnd)
  let a:frame.position = a:start + 3
  if label ==# ''
    return
  endif
  let close = s:Find(label, labelEnd, a:frame.limit)
  while close < a:frame.limit && !s:EndsHeredoc(close, strlen(label))
    call s:Tick()
    let close = s:Find(label, close + 1, a:frame.limit)
  endwhile
  call s:PassMarkup(a:frame, s:HTML, labelEnd + 1, close, close + strlen(label))
endfunction

function! s:EndsHeredoc(start, length) abort
  return s:StartsLine(a:start) && !(stridx(s:WORD_CHARACTERS, s:CharAt(a:start + a:length)) >= 0)
endfunction

function! s:ReadOperator(frame, start, character) abort
  let syntax = a:frame.syntax
  let afterValue = a:frame.afterValue
  let a:frame.position = a:start + 1
  let a:frame.afterValue = 0
  if a:character ==# '/' && syntax.javascript && !afterValue
    let a:frame.position = s:SkipRegExp(a:start, a:frame.limit)
    let a:frame.afterValue = a:frame.position > a:start + 1
  elseif a:character !=# '<'
    return
  elseif syntax.heredocs && s:HasAt(a:start, '<<<')
    call s:ReadHeredoc(a:frame, a:start)
  elseif s:CharAt(a:start + 1) ==# '<' || s:CharAt(a:start + 1) ==# '/'
    let a:frame.position = a:start + 2
  elseif syntax.elements && (!afterValue || s:StartsLine(a:start))
    " At the start of a line it is taken for an element even after a value, as in code samples.
    if s:StartsElement(a:frame.language, a:start, a:frame.limit)
      call s:EnterElement(a:frame.language, a:start, a:frame.limit)
    endif
  endif
endfunction

function! s:StopsInCode(frame) abort
  let syntax = a:frame.syntax
  let closer = strpart(a:frame.close, 0, 1)
  let opener = closer ==# '}' ? '{' : closer ==# ')' ? '(' : ''
  let comments = join(syntax.lineComments, '')
  return syntax.quotes . comments . opener . closer . (syntax.elements || syntax.heredocs ? '<' : '')
endfunction

function! s:StepInCode(frame) abort
  let syntax = a:frame.syntax
  let hit = s:FindAny(s:CachedSet(s:StopsInCode(a:frame)), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:FinishCode(a:frame, a:frame.limit)
    return
  endif
  let character = s:CharAt(hit)
  if a:frame.depth == 0 && (stridx(a:frame.close, character) == 0) && s:HasAt(hit, a:frame.close)
    call s:FinishCode(a:frame, hit + strlen(a:frame.close))
  elseif character ==# '`' && syntax.javascript
    let a:frame.afterValue = 1
    call add(s:frames, {
          \   'kind': 'literal',
          \   'language': a:frame.language,
          \   'position': hit + 1,
          \   'limit': a:frame.limit,
          \   'resume': -1,
          \   'syntax': syntax,
          \   'start': hit + 1,
          \ })
  elseif stridx(syntax.quotes, character) >= 0
    call s:ReadString(a:frame, hit, character)
  elseif stridx('{}()', character) >= 0
    let a:frame.depth = max([0, a:frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    let a:frame.afterValue = character ==# ')'
    let a:frame.position = hit + 1
  else
    let a:frame.afterValue = s:EndsInValue(a:frame.position, hit, a:frame.afterValue)
    if !s:ReadComment(a:frame, hit)
      call s:ReadOperator(a:frame, hit, character)
    endif
  endif
endfunction

" ==== engine/lookout.ts =======================================================

" Looks out for many strings, over one stretch after another, with few searches. Only the shortest
" starts that have not been met are searched for, and one that is met gives way to its continuations.

let s:SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz'
let s:CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

" If case is folded, the strings must be in lower case.
function! s:LookoutFor(sought, foldsCase) abort
  let lookout = {'sought': a:sought, 'foldsCase': a:foldsCase, 'unmet': []}
  let lookout.unmet = s:Continuations(lookout, '')
  return lookout
endfunction

function! s:Continuations(lookout, start) abort
  let longer = []
  for whole in a:lookout.sought
    let next = strpart(whole, strlen(a:start), 1)
    if next ==# '' || !(stridx(whole, a:start) == 0) || index(longer, a:start . next) >= 0
      continue
    endif
    call add(longer, a:start . next)
    let letter = a:lookout.foldsCase ? stridx(s:SMALL_LETTERS, next) : -1
    if letter >= 0
      call add(longer, a:start . strpart(s:CAPITALS, letter, 1))
    endif
  endfor
  return longer
endfunction

" What the stretch is the first to hold: whole strings, and starts up to their first capital.
function! s:NewlyMet(lookout) abort
  let sighted = []
  let met = s:HeldInStretch(a:lookout.unmet)
  while len(met) > 0
    let longer = []
    for start in met
      let next = s:Continuations(a:lookout, start)
      if len(next) == 0 || index(a:lookout.sought, start) >= 0
        call add(sighted, start)
      endif
      let longer = longer + next
    endfor
    let unmet = []
    for start in a:lookout.unmet + longer
      if !(index(met, start) >= 0)
        call add(unmet, start)
      endif
    endfor
    let a:lookout.unmet = unmet
    let met = s:HeldInStretch(longer)
  endwhile
  return sighted
endfunction

" ==== engine/leap.ts ==========================================================

" Leaps from an opener straight to its closer, when no tag between them has the name of anything
" that is open. Then nothing in between can close the element, however it is nested.

let s:MOST_ANCESTORS = 6

" How often a stretch is lengthened to get out of a comment or the like. Each time copies it.
let s:MOST_TRIES = 16

" A stretch is as long as can be before its copies take fresh memory from the system.
let s:STRETCH_FACTOR = 3

" How a tag begins that the new name could pair with, if it has no partner. A leap stops for it.
let s:strayHead = ''

function! s:SetStrayHead(head) abort
  let s:strayHead = a:head
endfunction

" Whatever could open a twin or a cover, or close anything that is open, begins with one of these.
function! s:Heads(frame, key) abort
  let all = ['<' . a:key, s:strayHead]
  for tag in a:frame.nest.open
    call add(all, '</' . tag.key)
  endfor
  for name in a:frame.language.rawNames
    call add(all, '<' . name)
  endfor
  for delimiter in a:frame.language.inText
    call add(all, delimiter.open)
  endfor
  return all
endfunction

" Returns whether the head opens a cover and nothing else. If not, it is in the way.
function! s:NoteCover(covers, language, head) abort
  let known = len(a:covers.rawNames) + len(a:covers.delimiters)
  if index(a:language.rawNames, strpart(a:head, 1)) >= 0
    call add(a:covers.rawNames, strpart(a:head, 1))
  endif
  for delimiter in a:language.inText
    if delimiter.open !=# a:head
      continue
    endif
    if delimiter.steers
      return 0
    endif
    call add(a:covers.delimiters, delimiter)
  endfor
  return len(a:covers.rawNames) + len(a:covers.delimiters) > known
endfunction

" The closer's offset, or -1. It goes by stretches of whole lines, each of which ends in text.
function! s:FindCloser(frame, key) abort
  let language = a:frame.language
  let lookout = s:LookoutFor(s:Heads(a:frame, a:key), language.foldsCase)
  let covers = {'rawNames': [], 'delimiters': []}
  let from = a:frame.position
  call s:ClearStretch()
  call s:ExtendStretch(s:TextBetween(from, s:FetchedLength()))
  let tries = 0
  while tries < s:MOST_TRIES
    let close = s:CutStretchAt('</' . a:key)
    for head in s:NewlyMet(lookout)
      if !s:NoteCover(covers, language, head)
        return -1
      endif
    endfor
    if s:EndsOutside(language, covers.delimiters) && !s:MayEndInRawText(covers.rawNames)
      if close >= 0
        return from + close
      endif
      call s:ClearStretch()
      let from = s:FetchedLength()
      let tries = 0
    endif
    if close >= 0 || !s:HasMore()
      break
    endif
    call s:ExtendStretch(s:PassBlocks(s:tuning.leapBytes * s:STRETCH_FACTOR))
    let tries += 1
  endwhile
  return -1
endfunction

" To be called just after an opener. Returns whether that was the one chance to leap.
function! s:LeapIfSought(frame) abort
  let open = a:frame.nest.open
  let opener = open[len(open) - 1]
  let spot = s:NextSpot(opener.start)
  if spot == s:END
    return 1
  endif
  if spot != opener.start && !s:NextSpotStartsWith(opener.start, '</' . opener.key)
    return 0
  endif
  let tangled = len(open) > s:MOST_ANCESTORS || len(a:frame.nest.conditionals) > 0
  if tangled || index(a:frame.language.rawNames, opener.key) >= 0
    return 1
  endif
  let near = a:frame.position + s:tuning.leapBytes
  if s:Find('</' . opener.key, a:frame.position, near) < near
    return 1
  endif
  let close = s:FindCloser(a:frame, opener.key)
  call s:ClearStretch()
  if close >= 0 && close <= s:NextSpot(a:frame.position) && s:HasAt(close, '</' . opener.key . '>')
    let a:frame.position = close
  endif
  return 1
endfunction

" ==== engine/tag.ts ===========================================================

" Reads one tag, from its `<` to its `>`.

" The tags that hold a spot, in the order in which they ended.
let s:soughtTags = []

function! s:ForgetSoughtTags() abort
  while len(s:soughtTags) > 0
    call remove(s:soughtTags, -1)
  endwhile
endfunction

" Skips the `<Row>` of `<List<Row> rows={rows}>`.
function! s:SkipTypeArguments(from, limit) abort
  let depth = 1
  let position = a:from + 1
  while depth > 0
    let hit = s:FindAny(s:CachedSet('<>/'), position, a:limit)
    if hit >= a:limit || s:CharAt(hit) ==# '/'
      return a:from
    endif
    if s:CharAt(hit) ==# '<'
      let depth += 1
    elseif s:CharAt(hit - 1) !=# '='
      let depth -= 1
    endif
    if depth > 8
      return a:from
    endif
    let position = hit + 1
  endwhile
  return position
endfunction

function! s:FindRawEnd(markup, key, from) abort
  let close = s:Find('</', a:from, a:markup.limit)
  while close < a:markup.limit
    let nameEnd = close + 2 + strlen(a:key)
    let name = s:NameKey(s:TextBetween(close + 2, nameEnd), a:markup.language)
    if name ==# a:key && stridx(s:NAME_ENDERS, s:CharAt(nameEnd)) >= 0
      break
    endif
    call s:Tick()
    let close = s:Find('</', close + 2, a:markup.limit)
  endwhile
  return close
endfunction

function! s:PassRawText(markup, tag) abort
  let close = s:FindRawEnd(a:markup, a:tag.key, a:tag.end)
  let attributes = s:TextBetween(a:tag.nameEnd, min([a:tag.end, a:tag.nameEnd + 500]))
  if a:tag.key ==# 'script' && !s:Matches(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, 'type\=[^ ]*%(html|te?mpl|handlebars|xml)')
    call s:PassCode(a:markup, s:LanguageFor(['jsx']), s:JSX, a:tag.end, close, close)
  else
    call s:PassMarkup(a:markup, a:markup.language, a:tag.end, close, close)
  endif
endfunction

function! s:FinishTag(markup, tag, end, selfClosing) abort
  let language = a:markup.language
  let a:tag.end = a:end
  let a:markup.position = a:end
  if a:tag.kind ==# 'open' && (a:selfClosing || index(language.voidNames, a:tag.key) >= 0)
    let a:tag.kind = 'empty'
  endif
  if s:NextSpot(a:tag.start) < a:end
    call add(s:soughtTags, a:tag)
  endif
  if language.controlPrefix !=# '' && (stridx(a:tag.key, language.controlPrefix) == 0)
    call s:AddTag(a:markup.controls, a:tag)
    call s:Steer(a:markup.nest, s:TextBetween(a:tag.start, a:tag.nameEnd + 1), language.blocks)
    return
  endif
  call s:AddTag(a:markup.nest, a:tag)
  if a:tag.kind ==# 'open' && index(language.rawNames, a:tag.key) >= 0
    call s:PassRawText(a:markup, a:tag)
  endif
endfunction

" If a tag begins at the `<` at `start`, reads it or enters it.
function! s:ReadTag(markup, start) abort
  let language = a:markup.language
  let ahead = s:TextBetween(a:start + 1, a:start + 3)
  let closing = stridx(ahead, '/') == 0
  let first = strpart(ahead, closing ? 1 : 0, 1)
  if !s:IsNameStart(first) && !(language.jsx && first ==# '>')
    return 0
  endif

  let nameStart = a:start + (closing ? 2 : 1)
  let name = s:ReadName(nameStart, a:markup.limit, language)
  let nameEnd = nameStart + strlen(name)
  if nameEnd >= a:markup.limit
    return 0
  endif
  let tag = {
        \   'kind': closing ? 'close' : 'open',
        \   'key': s:NameKey(name, language),
        \   'start': a:start,
        \   'nameEnd': nameEnd,
        \   'end': nameEnd,
        \   'jsx': language.jsx,
        \   'nest': -1,
        \   'partner': -1,
        \   'doubtful': 0,
        \   'pending': 0,
        \ }
  let next = s:CharAt(nameEnd)
  if next ==# '>'
    call s:FinishTag(a:markup, tag, nameEnd + 1, 0)
    return 1
  endif
  let generic = next ==# '<' && language.jsx && !closing
  call add(s:frames, {
        \   'kind': 'tag',
        \   'language': language,
        \   'position': generic ? s:SkipTypeArguments(nameEnd, a:markup.limit) : nameEnd,
        \   'limit': a:markup.limit,
        \   'resume': -1,
        \   'markup': a:markup,
        \   'tag': tag,
        \   'quote': '',
        \   'valueStart': 0,
        \ })
  return 1
endfunction

function! s:StepInValue(frame) abort
  let language = a:frame.language
  let hit = s:FindAny(s:CachedSet(a:frame.quote . a:frame.markup.stops.inValue), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:Leave(a:frame, a:frame.valueStart)
  elseif s:CharAt(hit) ==# a:frame.quote
    let a:frame.quote = ''
    call s:PassMarkup(a:frame, language.jsx ? s:HTML : language, a:frame.valueStart, hit, hit + 1)
  elseif !s:ReadDelimiter(a:frame, a:frame.markup, language.inValue, hit)
    let a:frame.position = hit + 1
  endif
endfunction

function! s:BeginValue(frame, equals) abort
  let start = s:FindAny(s:NOT_SPACE, a:equals + 1, a:frame.limit)
  let first = s:CharAt(start)
  if first ==# '"' || first ==# "'"
    let a:frame.quote = first
    let a:frame.valueStart = start + 1
    let a:frame.position = start + 1
    call s:StepInValue(a:frame)
  elseif first ==# '<' && a:frame.language.jsx
    let a:frame.position = start
    call s:EnterElement(a:frame.language, start, a:frame.limit)
  else
    " A slash at the end of an unquoted value belongs to the value.
    let code = a:frame.language.jsx ? '{`' : a:frame.markup.stops.inTag
    let a:frame.position = s:FindAny(s:CachedSet(s:SPACES . '<>' . code), start, a:frame.limit)
  endif
endfunction

function! s:StepInTag(frame) abort
  if a:frame.quote !=# ''
    call s:StepInValue(a:frame)
    return
  endif
  let markup = a:frame.markup
  let hit = s:FindAny(s:CachedSet('<>=' . markup.stops.inTag), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '='
    call s:BeginValue(a:frame, hit)
  elseif character ==# '>'
    if !empty(s:frames)
      call remove(s:frames, -1)
    endif
    call s:FinishTag(markup, a:frame.tag, hit + 1, hit > a:frame.position && s:CharAt(hit - 1) ==# '/')
  elseif character !=# '' && s:ReadDelimiter(a:frame, markup, a:frame.language.inTag, hit)
    return
  elseif character ==# '' || character ==# '<'
    " A half-typed tag is no tag.
    call s:Leave(a:frame, hit)
  elseif character ==# '/' && s:CharAt(hit + 1) ==# '>'
    if !empty(s:frames)
      call remove(s:frames, -1)
    endif
    call s:FinishTag(markup, a:frame.tag, hit + 2, 1)
  else
    let a:frame.position = hit + 1
  endif
endfunction

" ==== engine/markup.ts ========================================================

" Reads the text between tags.

function! s:StepInMarkup(frame) abort
  let outside = a:frame.single && len(a:frame.nest.open) == 0
  if outside && a:frame.position > a:frame.start
    call s:Leave(a:frame, a:frame.position)
    return
  endif
  if !outside
    call s:SkipWellFormed(a:frame)
  endif
  " JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  let stops = '<' . a:frame.stops.inText . (a:frame.single ? '}' : '')
  let hit = s:FindAny(s:CachedSet(stops), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '' || character ==# '}' && a:frame.single
    call s:Leave(a:frame, hit)
    return
  endif
  " Tags come first, since no delimiter in text looks like one.
  if character ==# '<' && s:ReadTag(a:frame, hit)
    return
  endif
  if !s:ReadDelimiter(a:frame, a:frame, a:frame.language.inText, hit)
    let a:frame.position = hit + 1
  endif
endfunction

" ==== engine/scanner.ts =======================================================

" Runs the scanner over the reader's text, until the tags at some spots have their partners.

" How many of the sought tags are known to be settled.
let s:settledCount = 0

function! s:IsSettled(frame) abort
  " Inside a tag or a string, a sought tag may be unfinished or not yet read.
  if len(s:frames) > 1 || s:NextSpot(a:frame.position) < s:END
    return 0
  endif
  " A later branch may close an element again.
  if a:frame.kind ==# 'markup' && len(a:frame.nest.conditionals) > 0
    return 0
  endif
  while s:settledCount < len(s:soughtTags) && !s:soughtTags[s:settledCount].pending
    let s:settledCount += 1
  endwhile
  return s:settledCount == len(s:soughtTags)
endfunction

function! s:IsAfterOpener(frame) abort
  let open = a:frame.nest.open
  return len(s:frames) == 1 && !a:frame.nest.partial && len(open) > 0 && open[len(open) - 1].end == a:frame.position
endfunction

function! s:EnterText(language, extent) abort
  if a:language.script
    call s:EnterCode(a:language, s:JSX, 0, s:END, -1)
    return
  endif
  let markup = s:EnterMarkup(a:language, 0, s:END, -1)
  let markup.nest.partial = a:extent ==# 'partial'
  if a:language.frontMatter && s:HasAt(0, '---')
    let close = s:Find("\n---", 3, s:END)
    call s:PassCode(markup, s:LanguageFor(['typescript']), s:JSX, 3, close, close)
  endif
endfunction

" Reads on in the top frame, up to the next thing of interest.
function! s:Step(frame) abort
  if a:frame.kind ==# 'markup'
    call s:StepInMarkup(a:frame)
  elseif a:frame.kind ==# 'tag'
    call s:StepInTag(a:frame)
  elseif a:frame.kind ==# 'code'
    call s:StepInCode(a:frame)
  else
    call s:StepInTemplateLiteral(a:frame)
  endif
endfunction

function! s:Run(language, spotCount, extent) abort
  call s:ForgetTags()
  call s:ForgetSoughtTags()
  call s:ResetFrames()
  call s:ResetSkipping()
  let s:settledCount = 0
  call s:EnterText(a:language, a:extent)
  let mayLeap = a:language.plain && !s:tuning.skipsByLoop && a:extent !=# 'whole' && a:spotCount == 1
  while len(s:frames) > 0
    call s:Tick()
    let frame = s:frames[len(s:frames) - 1]
    if a:extent !=# 'whole' && s:IsSettled(frame)
      return
    endif
    if mayLeap && frame.kind ==# 'markup' && s:IsAfterOpener(frame)
      let mayLeap = !s:LeapIfSought(frame)
    endif
    call s:Step(frame)
  endwhile
endfunction

" Scans the text that the reader has open.
function! s:Scan(language, spots, extent) abort
  call s:SetSpots(a:spots)
  call s:Run(a:language, len(a:spots), a:extent)
endfunction

" Scans from the start of a row. Returns the places' offsets, by which their tags are looked up.
function! s:ScanFrom(row, language, places, extent) abort
  call s:OpenReader(a:row)
  call s:SetSpotsAt(a:places)
  call s:Run(a:language, len(a:places), a:extent)
  return s:SpotOffsets()
endfunction

" Lets go of the text and its tags, so that no copy outlives a request.
function! s:ReleaseText() abort
  call s:SetHunks([])
  call s:OpenReader(0)
  call s:ForgetTags()
  call s:ForgetSoughtTags()
  call s:ResetFrames()
  call s:ResetSkipping()
  call s:SetSpots([])
  call s:ClearStretch()
  call s:SetStrayHead('')
endfunction

" ==== engine/locate.ts ========================================================

" Scans as little of the old text as will settle the partners of the tags at some places.

" The row at which a scan for this tag may start, or 0.
function! s:NearbyStart(language, place) abort
  if a:place.row <= s:tuning.nearbyRows
    return 0
  endif
  if a:language.script
    return s:StatementStart(a:place.row)
  endif
  if !a:language.plain
    return 0
  endif
  let closing = strpart(s:ReadOldText(a:place.row, a:place.row + 1), a:place.column + 1, 1) ==# '/'
  return closing ? a:place.row - s:tuning.nearbyRows : a:place.row
endfunction

" Takes the `<` of each tag, ascending, and returns their offsets.
function! s:Locate(language, places) abort
  let row = len(a:places) == 1 ? s:NearbyStart(a:language, a:places[0]) : 0
  if row > 0
    let spots = s:ScanFrom(row, a:language, a:places, 'partial')
    let tag = s:TagAt(spots[0])
    if tag.partner >= 0 && !tag.doubtful
      let end = max([tag.end, s:TagAt(tag.partner).end])
      let start = min([tag.start, tag.partner])
      if a:language.script ? tag.jsx : s:IsSafeMarkupStart(a:language, row, s:TextBetween(0, end), start)
        return spots
      endif
    endif
  endif
  return s:ScanFrom(0, a:language, a:places, 'enough')
endfunction

" ==== engine/bonds.ts =========================================================

" A bond is what is known of a tag's partner. It is kept from one edit to the next, so that a name
" may pass through states in which a scan would not pair it, and so that live mode searches once.

let s:LONGEST_TAIL = 200
let s:MOST_STRAYS = 200

function! s:Unbonded(life, place, reason) abort
  return {
        \   'life': a:life,
        \   'place': a:place,
        \   'partner': s:NOWHERE,
        \   'reason': a:reason,
        \   'partnerName': '',
        \   'firstName': '',
        \   'partnerTail': '',
        \   'jsx': 0,
        \   'strays': [],
        \ }
endfunction

function! s:ReasonForNoPartner(tag) abort
  if a:tag.start < 0
    return 'it is not a tag'
  endif
  if a:tag.kind ==# 'empty'
    return 'it is self-closing or void'
  endif
  if a:tag.doubtful
    return 'the branches of a conditional make its partner ambiguous'
  endif
  if a:tag.partner >= 0
    return ''
  endif
  return a:tag.kind ==# 'open' ? 'it is not closed' : 'it closes nothing'
endfunction

" A tag that was just added may have taken the partner of an older one.
function! s:LeavesTwinUnpaired(tag, unpaired) abort
  for start in a:unpaired.rungs
    let other = s:TagAt(start)
    if other.nest == a:tag.nest && other.kind ==# a:tag.kind && other.key ==# a:tag.key
      return 1
    endif
  endfor
  return 0
endfunction

" `starts` holds the ascending starts of the unpaired tags.
function! s:StraysBetween(tag, partner, starts) abort
  let first = s:FloorIndex(a:starts, min([a:tag.start, a:partner.start])) + 1
  let end = s:FloorIndex(a:starts, max([a:tag.start, a:partner.start])) + 1
  let strays = []
  for start in end > 0 ? a:starts.rungs[max([first, end - s:MOST_STRAYS]) : end - 1] : []
    let stray = s:TagAt(start)
    if stray.nest == a:tag.nest && stray.kind ==# a:partner.kind && !(index(strays, stray.key) >= 0)
      call add(strays, stray.key)
    endif
  endfor
  return strays
endfunction

" Whether a new name pairs the tag with a stray one, and so not with its partner.
function! s:Mends(bond, name, language) abort
  return index(a:bond.strays, s:NameKey(a:name, a:language)) >= 0
endfunction

" Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
" was just added. Unless `noted` is NOWHERE, a tag must have held that place.
function! s:FindBonds(language, places, fresh, noted) abort
  let spots = s:Locate(a:language, a:places)
  if a:fresh && (len(a:places) > 1 || s:TagAt(spots[0]).partner >= 0)
    let spots = s:ScanFrom(0, a:language, a:places, 'whole')
  endif
  let unpaired = s:LadderOf(s:UnpairedStarts())
  let bonds = []
  for spot in spots
    call s:Tick()
    let place = a:places[len(bonds)]
    let tag = s:TagAt(spot)
    let reason = s:ReasonForNoPartner(tag)
    if reason ==# '' && a:fresh && s:LeavesTwinUnpaired(tag, unpaired)
      let reason = 'it is new'
    endif
    if reason ==# '' && a:noted.row >= 0 && s:OffsetOf(a:noted) >= tag.end
      let reason = 'the edit began outside it'
    endif
    if reason !=# ''
      call add(bonds, s:Unbonded('brief', place, reason))
      continue
    endif
    let partner = s:TagAt(tag.partner)
    let name = s:TextBetween(s:NameStart(partner), partner.nameEnd)
    call add(bonds, {
          \   'life': 'next',
          \   'place': place,
          \   'partner': s:PlaceOf(partner.start),
          \   'reason': reason,
          \   'partnerName': name,
          \   'firstName': name,
          \   'partnerTail': s:TextBetween(partner.nameEnd, min([partner.end, partner.nameEnd + s:LONGEST_TAIL])),
          \   'jsx': tag.jsx ? 1 : 0,
          \   'strays': s:StraysBetween(tag, partner, unpaired),
          \ })
  endfor
  return bonds
endfunction

" ==== engine/describe.ts ======================================================

" Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

function! s:Label(tag) abort
  let place = s:PlaceOf(a:tag.start)
  return s:TextBetween(a:tag.start, a:tag.nameEnd) . '> at line ' . (place.row + 1) . ', column ' . (place.column + 1)
endfunction

function! s:DescribeTag(language, place) abort
  call s:ScanFrom(0, a:language, [a:place], 'enough')
  if len(s:soughtTags) == 0
    return {'language': a:language.name, 'tag': 'none', 'partner': 'none'}
  endif
  " A tag in another's attribute ends first.
  let tag = s:soughtTags[0]
  let reason = s:ReasonForNoPartner(tag)
  let partner = reason ==# '' ? s:Label(s:TagAt(tag.partner)) : 'none, since ' . reason
  return {'language': a:language.name, 'tag': s:Label(tag), 'partner': partner}
endfunction

function! tagalong#legacy#engine#Describe(query) abort
  let language = s:LanguageFor(a:query.filetypes)
  call s:StartClock(a:query.timeout)
  try
    return s:DescribeTag(language, a:query.place)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {
          \   'language': language.name,
          \   'tag': 'unknown, since ' . ('' . error),
          \   'partner': 'unknown',
          \ }
  finally
    call s:ReleaseText()
  endtry
endfunction

" ==== engine/heads.ts =========================================================

" Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
" it. This needs no scan, so an edit that changes no head costs no search.

" How many bytes two texts share at their starts or ends. Each halving is one native comparison.
function! s:SharedLength(one, other, atEnd) abort
  let length = min([strlen(a:one), strlen(a:other)])
  let left = a:atEnd ? strpart(a:one, strlen(a:one) - length) : strpart(a:one, 0, length)
  let right = a:atEnd ? strpart(a:other, strlen(a:other) - length) : strpart(a:other, 0, length)
  if left ==# right
    return length
  endif
  let shared = 0
  while length > 1
    let half = length / 2
    let near = a:atEnd ? length - half : 0
    let same = strpart(left, near, near + half - near) ==# strpart(right, near, near + half - near)
    let from = !same ? near : a:atEnd ? 0 : half
    if same
      let shared += half
    endif
    let length = same ? length - half : half
    let left = strpart(left, from, from + length - from)
    let right = strpart(right, from, from + length - from)
  endwhile
  return shared
endfunction

function! s:Skeleton(text) abort
  return substitute(a:text, printf('\%%#=1\C\v%s', '(\<[^' . s:NAME_ENDERS . ']*)|[^<]+'), '\1', 'g')
endfunction

function! s:SideOf(text, bare, origin, language) abort
  call s:CheckClock()
  let pieces = split(a:text, printf('\%%#=1\C\V%s', escape('<', '\')), 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  let heads = split(a:bare, printf('\%%#=1\C\V%s', escape('<', '\')), 1)
  if stridx(a:bare, '{') >= 0
    let index = 0
    while index < len(heads)
      let heads[index] = s:WithoutCode(heads[index], a:language)
      let index += 1
    endwhile
  endif
  return {'heads': heads, 'pieces': pieces, 'offsets': offsets}
endfunction

function! s:IsSelfClosing(piece) abort
  return s:Matches(a:piece, '^[^/]%([^>]|\=\>)*/\>')
endfunction

" The indexes in a range, less whole elements, empty ones and what only looks like a head.
function! s:LooseHeads(side, first, end, language) abort
  let loose = []
  let index = a:first
  while index < a:end
    call s:Tick()
    let head = a:side.heads[index]
    let piece = a:side.pieces[index]
    if s:Matches(piece, '^[ =?%]') || s:IsSelfClosing(piece) || index(a:language.voidNames, head) >= 0
      let index += 1
      continue
    endif
    if len(loose) > 0 && head ==# '/' . a:side.heads[loose[len(loose) - 1]]
      if !empty(loose)
        call remove(loose, -1)
      endif
    else
      call add(loose, index)
    endif
    let index += 1
  endwhile
  return loose
endfunction

function! s:Indexes(first, end) abort
  let all = []
  let index = a:first
  while index < a:end
    call add(all, index)
    let index += 1
  endwhile
  return all
endfunction

" Records that two heads are the same tag. Returns false if they cannot be.
function! s:Align(comparison, before, after, oldIndex, newIndex) abort
  let oldHead = a:before.heads[a:oldIndex]
  let newHead = a:after.heads[a:newIndex]
  let oldOffset = a:before.offsets[a:oldIndex]
  let newOffset = a:after.offsets[a:newIndex]
  if oldHead !=# newHead
    let closing = stridx(oldHead, '/') == 0
    if closing ? !(stridx(newHead, '/') == 0) : stridx(newHead, '/') == 0
      return 0
    endif
    if s:IsSelfClosing(a:after.pieces[a:newIndex]) && !s:IsSelfClosing(a:before.pieces[a:oldIndex])
      return 0
    endif
    let slash = closing ? 1 : 0
    call add(a:comparison.changes, {
          \   'oldOffset': oldOffset,
          \   'newOffset': newOffset,
          \   'closing': closing,
          \   'oldName': strpart(oldHead, slash),
          \   'newName': strpart(newHead, slash),
          \ })
  endif
  let a:comparison.moved[oldOffset] = newOffset
  return 1
endfunction

function! s:AlignSides(comparison, before, after, language) abort
  let first = 1
  let oldEnd = len(a:before.heads)
  let newEnd = len(a:after.heads)
  while first < oldEnd && first < newEnd && a:before.heads[first] ==# a:after.heads[first]
    call s:Align(a:comparison, a:before, a:after, first, first)
    let first += 1
  endwhile
  while first < oldEnd && first < newEnd && a:before.heads[oldEnd - 1] ==# a:after.heads[newEnd - 1]
    let oldEnd -= 1
    let newEnd -= 1
    call s:Align(a:comparison, a:before, a:after, oldEnd, newEnd)
  endwhile
  " The longer side may have gained or lost whole elements beside the rename.
  let olds = oldEnd > newEnd ? s:LooseHeads(a:before, first, oldEnd, a:language) : s:Indexes(first, oldEnd)
  let news = newEnd > oldEnd ? s:LooseHeads(a:after, first, newEnd, a:language) : s:Indexes(first, newEnd)
  let aligned = len(olds) == len(news)
  let index = 0
  while aligned && index < len(olds)
    call s:Tick()
    let aligned = s:Align(a:comparison, a:before, a:after, olds[index], news[index])
    let index += 1
  endwhile
  let a:comparison.structural = !aligned || oldEnd != newEnd
  if aligned
    return
  endif
  let a:comparison.changes = []
  if first == oldEnd
    call s:AddFreshHeads(a:comparison, a:before, a:after, news)
  endif
endfunction

" Among equal heads in a row, any may be the one that was added.
function! s:AddFreshHeads(comparison, before, after, added) abort
  for index in a:added
    let twin = index - (len(a:after.heads) - len(a:before.heads))
    if twin > 0 && a:after.heads[twin] ==# a:after.heads[index]
      call add(a:comparison.added, a:after.offsets[twin])
    endif
    call add(a:comparison.added, a:after.offsets[index])
  endfor
endfunction

" Joining lines can run a name and an attribute together.
function! s:IsJoin(hunk, before, after) abort
  let unspaced = "([^ \t\n]+)|[ \t\n]+"
  return a:hunk.count < len(a:hunk.before) && substitute(a:before, printf('\%%#=1\C\v%s', unspaced), '\1', 'g') ==# substitute(a:after, printf('\%%#=1\C\v%s', unspaced), '\1', 'g')
endfunction

" `mapHeads` asks for `moved` even where no head has changed.
function! s:CompareHunk(hunk, language, mapHeads) abort
  let before = join(a:hunk.before, "\n")
  let after = join(getline(a:hunk.first + 1, a:hunk.first + a:hunk.count), "\n")
  let prefix = s:SharedLength(before, after, 0)
  let suffix = s:SharedLength(strpart(before, prefix), strpart(after, prefix), 1)
  " What differs is widened to whole heads.
  let start = max([0, strridx(strpart(before, 0, prefix), '<')])
  let nextHead = stridx(before, '<', strlen(before) - suffix)
  let oldEnd = nextHead < 0 ? strlen(before) : nextHead
  let shift = strlen(after) - strlen(before)
  let comparison = {
        \   'changes': [],
        \   'structural': 0,
        \   'added': [],
        \   'start': start,
        \   'oldEnd': oldEnd,
        \   'shift': shift,
        \   'moved': {},
        \ }

  let oldText = strpart(before, start, oldEnd - start)
  let newText = strpart(after, start, oldEnd + shift - start)
  let oldBare = s:Skeleton(oldText)
  let newBare = s:Skeleton(newText)
  if oldBare ==# newBare && !a:mapHeads
    return comparison
  endif
  call s:AlignSides(comparison, s:SideOf(oldText, oldBare, start, a:language), s:SideOf(newText, newBare, start, a:language), a:language)
  if len(comparison.changes) > 0 && (a:hunk.replaced == 1 || s:IsJoin(a:hunk, oldText, newText))
    let comparison.changes = []
    let comparison.structural = 1
  endif
  return comparison
endfunction

" ==== engine/revision.ts ======================================================

" What an edit did to the tags: which were renamed or added, and where the others went.

let s:hunks_engine_revision = []
let s:language_engine_revision = s:HTML
let s:mapped = {}

function! s:MapHunk(index, comparison) abort
  let hunk = s:hunks_engine_revision[a:index]
  let result = {
        \   'comparison': a:comparison,
        \   'oldStarts': s:LineStarts(hunk.before, 0),
        \   'newStarts': s:LineStarts(getline(hunk.first + 1, hunk.first + hunk.count), 0),
        \ }
  let s:mapped[a:index] = [result]
  return result
endfunction

" Sorting or moving lines leaves the same names in other places.
function! s:IsShuffle(renamings) abort
  let surplus = {}
  for renaming in a:renamings
    let slash = renaming.closing ? '/' : ''
    let surplus[slash . renaming.oldName] = get(surplus, slash . renaming.oldName, 0) + 1
    let surplus[slash . renaming.newName] = get(surplus, slash . renaming.newName, 0) - 1
  endfor
  for renaming in a:renamings
    if get(surplus, (renaming.closing ? '/' : '') . renaming.oldName, 0) != 0
      return 0
    endif
  endfor
  return len(a:renamings) > 0
endfunction

function! s:ForgetRevision() abort
  let s:hunks_engine_revision = []
  let s:mapped = {}
endfunction

function! s:CompareRevision(changed, bufferLanguage) abort
  call s:ForgetRevision()
  let s:hunks_engine_revision = a:changed
  let s:language_engine_revision = a:bufferLanguage
  let renamings = []
  let added = []
  let structural = 0
  let index = 0
  while index < len(s:hunks_engine_revision)
    call s:Tick()
    let hunk = s:hunks_engine_revision[index]
    let comparison = s:CompareHunk(hunk, a:bufferLanguage, 0)
    let structural = structural || comparison.structural
    if len(comparison.changes) == 0 && len(comparison.added) == 0
      let index += 1
      continue
    endif
    let starts = s:MapHunk(index, comparison)
    let oldStarts = starts.oldStarts
    let newStarts = starts.newStarts
    for offset in comparison.added
      call add(added, s:PlaceAmong(newStarts, hunk.first, offset))
    endfor
    for change in comparison.changes
      call s:Tick()
      call add(renamings, {
            \   'oldPlace': s:PlaceAmong(oldStarts, hunk.oldFirst, change.oldOffset),
            \   'newPlace': s:PlaceAmong(newStarts, hunk.first, change.newOffset),
            \   'closing': change.closing,
            \   'oldName': change.oldName,
            \   'newName': change.newName,
            \ })
    endfor
    let index += 1
  endwhile
  return s:IsShuffle(renamings) ? {'renamings': [], 'structural': 1, 'added': added} : {'renamings': renamings, 'structural': structural, 'added': added}
endfunction

" Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
function! s:PlaceNow(old) abort
  let index = a:old.row < 0 ? -1 : s:HunkAbove(a:old.row)
  if index < 0 || a:old.row >= s:hunks_engine_revision[index].oldFirst + len(s:hunks_engine_revision[index].before)
    return {'row': a:old.row + s:ShiftBelow(index), 'column': a:old.column}
  endif
  let hunk = s:hunks_engine_revision[index]
  if !has_key(s:mapped, index)
    call s:MapHunk(index, s:CompareHunk(hunk, s:language_engine_revision, 1))
  endif
  let starts = get(s:mapped, index, [])[0]
  let comparison = starts.comparison
  let offset = starts.oldStarts.rungs[a:old.row - hunk.oldFirst] + a:old.column
  if offset >= comparison.oldEnd
    let offset += comparison.shift
  elseif offset >= comparison.start
    let offset = get(comparison.moved, offset, -1)
  endif
  return offset < 0 ? s:NOWHERE : s:PlaceAmong(starts.newStarts, hunk.first, offset)
endfunction

" ==== engine/rename.ts ========================================================

" The engine's entry: from the text before an edit and the text after, the partners' edits.

let s:MOST_BONDS = 100

" The last renaming that starts at or before the noted place.
function! s:NotedRenamings(renamings, noted) abort
  let found = []
  for renaming in a:renamings
    let place = renaming.oldPlace
    if place.row < a:noted.row || place.row == a:noted.row && place.column <= a:noted.column
      let found = [renaming]
    endif
  endfor
  return found
endfunction

function! s:StrayHeadFor(renaming, language) abort
  if !s:IsName(a:renaming.newName)
    return ''
  endif
  return (a:renaming.closing ? '<' : '</') . s:NameKey(a:renaming.newName, a:language)
endfunction

" A bond for each renaming, by its old place: one that was kept, or else one from a search.
function! s:BondsFor(renamings, kept, language, noted) abort
  let bonds = {}
  let freshKeys = []
  for bond in a:kept
    if bond.life ==# 'fresh'
      call add(freshKeys, s:PlaceKey(bond.place))
    else
      let bonds[s:PlaceKey(bond.place)] = bond
    endif
    if bond.life ==# 'lasting'
      let bonds[s:PlaceKey(bond.partner)] = s:Unbonded('brief', bond.partner, 'its partner is being retyped')
    endif
  endfor
  let sought = []
  let fresh = 0
  for renaming in a:renamings
    let key = s:PlaceKey(renaming.oldPlace)
    if has_key(bonds, key)
      continue
    endif
    if s:IsName(renaming.oldName) || renaming.oldName ==# '' && !a:language.plain
      call add(sought, renaming.oldPlace)
      call s:SetStrayHead(s:StrayHeadFor(renaming, a:language))
      let fresh = fresh || index(freshKeys, key) >= 0
    endif
  endfor
  if len(sought) > 0
    for bond in s:FindBonds(a:language, sought, fresh, a:noted)
      let bonds[s:PlaceKey(bond.place)] = bond
    endfor
  endif
  return bonds
endfunction

" Adds the partner's edit, if there is to be one, and the tag's next bond. Returns the outcome.
function! s:Follow(plan, renaming, bond, language) abort
  let place = a:renaming.newPlace
  if a:bond.partner.row < 0
    call add(a:plan.bonds, extend(copy(a:bond), {'life': 'brief', 'place': place}))
    return 'no partner, since ' . a:bond.reason
  endif
  let partner = s:PlaceNow(a:bond.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif

  let valid = s:IsName(a:renaming.newName) || a:renaming.newName ==# '' && a:bond.jsx == 1
  let mending = s:Mends(a:bond, a:renaming.newName, a:language)
  let newName = mending ? a:bond.firstName : valid ? a:renaming.newName : a:bond.partnerName
  let opener = a:renaming.closing ? '<' : '</'
  if newName !=# a:bond.partnerName
    let column = partner.column + strlen(opener)
    call add(a:plan.edits, {
          \   'row': partner.row,
          \   'column': column,
          \   'oldName': a:bond.partnerName,
          \   'newName': newName,
          \   'opener': opener,
          \   'tail': a:bond.partnerTail,
          \ })
  endif
  let scannable = s:IsName(a:renaming.newName) && !(index(a:language.voidNames, s:NameKey(newName, a:language)) >= 0)
  let life = mending ? 'brief' : scannable ? 'next' : 'lasting'
  call add(a:plan.bonds, extend(copy(a:bond), {'life': life, 'place': place, 'partner': partner, 'partnerName': newName}))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return valid ? 'followed on line ' . (partner.row + 1) : 'its partner waits for a valid name'
endfunction

" Keeps the bonds of tags that this edit did not touch, and marks the tags that it added.
function! s:CarryBonds(plan, kept, revision, renamed) abort
  for bond in a:kept
    if bond.life !=# 'fresh' && bond.life !=# 'lasting'
      continue
    endif
    if has_key(a:renamed, s:PlaceKey(bond.partner))
      continue
    endif
    if bond.life ==# 'lasting' && has_key(a:renamed, s:PlaceKey(bond.place))
      continue
    endif
    call add(a:plan.bonds, extend(copy(bond), {'place': s:PlaceNow(bond.place), 'partner': s:PlaceNow(bond.partner)}))
  endfor
  for place in a:revision.added
    call add(a:plan.bonds, s:Unbonded('fresh', place, ''))
  endfor
endfunction

function! s:AfterEdits(place, edits) abort
  let column = a:place.column
  for edit in a:edits
    if edit.row == a:place.row && edit.column <= a:place.column
      let column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {'row': a:place.row, 'column': column}
endfunction

function! s:FillPlan(plan, request) abort
  let language = s:LanguageFor(a:request.filetypes)
  let revision = s:CompareRevision(a:request.hunks, language)
  let kept = revision.structural ? [] : a:request.bonds
  let renamed = {}
  for renaming in revision.renamings
    let renamed[s:PlaceKey(renaming.oldPlace)] = 1
  endfor

  let renamings = a:request.noted.row < 0 ? revision.renamings : s:NotedRenamings(revision.renamings, a:request.noted)
  let bonds = s:BondsFor(renamings, kept, language, a:request.noted)
  let noTag = s:Unbonded('brief', s:NOWHERE, 'it is not a tag')
  for renaming in renamings
    call s:Tick()
    let bond = get(bonds, s:PlaceKey(renaming.oldPlace), noTag)
    let outcome = has_key(renamed, s:PlaceKey(bond.partner)) ? 'the edit renamed both ends' : s:Follow(a:plan, renaming, bond, language)
    let a:plan.outcome = '"' . renaming.oldName . '" became "' . renaming.newName . '": ' . outcome
  endfor
  call s:CarryBonds(a:plan, kept, revision, renamed)
  if len(a:plan.bonds) > s:MOST_BONDS
    let a:plan.bonds = []
  endif
  for bond in a:plan.bonds
    let bond.place = s:AfterEdits(bond.place, a:plan.edits)
    let bond.partner = s:AfterEdits(bond.partner, a:plan.edits)
  endfor
endfunction

function! tagalong#legacy#engine#PlanRenames(request) abort
  call s:StartClock(a:request.timeout)
  call s:SetHunks(a:request.hunks)
  let plan = {'edits': [], 'bonds': [], 'outcome': '', 'failure': ''}
  try
    call s:FillPlan(plan, a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'edits': [], 'bonds': [], 'outcome': '' . error, 'failure': '' . error}
  finally
    call s:ForgetRevision()
    call s:ReleaseText()
  endtry
  return plan
endfunction

let &cpoptions = s:cpoptions
