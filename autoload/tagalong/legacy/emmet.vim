" Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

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
  call remove(a:nest.open, -1)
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
  call remove(a:nest.conditionals, -1)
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

" ==== engine/deadline.ts ======================================================

" Bounds a request's time.

let s:TIMED_OUT = 'the search timed out'

let s:started = []
let s:allowed = 0
let s:steps_engine_deadline = 0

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
  let s:steps_engine_deadline += 1
  if s:steps_engine_deadline < 64
    return
  endif
  let s:steps_engine_deadline = 0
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

let s:hunks = []
let s:oldFirsts = []
let s:ladder_engine_old_text = s:LadderOf([])

" The old rows from the first hunk to the end of the last, and how far those below have moved.
let s:changedFirst = 0
let s:changedEnd = 0
let s:lastShift = 0

function! s:SetHunks(ascending) abort
  let s:hunks = a:ascending
  let s:oldFirsts = []
  for hunk in a:ascending
    call add(s:oldFirsts, hunk.oldFirst)
  endfor
  let s:ladder_engine_old_text = s:LadderOf(s:oldFirsts)
  let s:changedFirst = get(s:oldFirsts, 0, 0)
  let s:changedEnd = s:OldEnd(len(s:hunks) - 1)
  let s:lastShift = s:ShiftBelow(len(s:hunks) - 1)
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
  let hunk = s:hunks[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! s:OldLineCount() abort
  return line('$') - s:lastShift
endfunction

function! s:OldEnd(index) abort
  return a:index < 0 ? 0 : s:oldFirsts[a:index] + len(s:hunks[a:index].before)
endfunction

function! s:ReadOldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = s:HunkAbove(row)
    let changed = row < s:OldEnd(index)
    let stop = min([a:end, changed ? s:OldEnd(index) : (index + 1) < 0 ? a:end : get(s:oldFirsts, index + 1, a:end)])
    if changed
      let lines = lines + ((stop - s:oldFirsts[index]) > 0 ? s:hunks[index].before[(row - s:oldFirsts[index]) : stop - s:oldFirsts[index] - 1] : [])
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

function! s:ReadName_engine_characters(from, limit, language) abort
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

" ==== elements/engine/layout.ts ===============================================

" Lines and indentation.

let s:NOT_BLANK = printf('\%%#=1\C[^%s]', escape(" \t", '\]^-'))

let s:indenting = {'shiftwidth': 2, 'tabstop': 8, 'spaces': 1}

function! s:SetIndenting(buffer) abort
  let s:indenting = a:buffer
endfunction

" The width of so many levels of indent.
function! s:Levels(count) abort
  return a:count * s:indenting.shiftwidth
endfunction

function! s:Indentation(width) abort
  let tabs = s:indenting.spaces == 1 ? 0 : a:width / s:indenting.tabstop
  return repeat("\t", tabs) . repeat(' ', a:width - tabs * s:indenting.tabstop)
endfunction

function! s:IndentWidth(line) abort
  let width = 0
  let index = 0
  while index < strlen(a:line) && stridx(" \t", strpart(a:line, index, 1)) >= 0
    let nextStop = ((width / s:indenting.tabstop) + 1) * s:indenting.tabstop
    let width = strpart(a:line, index, 1) ==# "\t" ? nextStop : width + 1
    let index += 1
  endwhile
  return width
endfunction

function! s:LineStart(offset) abort
  return a:offset - s:PlaceOf(a:offset).column
endfunction

" Past the blanks that follow an offset on its line.
function! s:BlanksEnd(offset) abort
  return s:FindAny(s:NOT_BLANK, a:offset, s:END)
endfunction

function! s:EndsLine(offset) abort
  return s:CharAt(s:BlanksEnd(a:offset)) ==# "\n"
endfunction

function! s:StandsAlone(from, to) abort
  return s:StartsLine(a:from) && s:EndsLine(a:to)
endfunction

" The width of the indent of the line that holds an offset.
function! s:IndentAt(offset) abort
  let start = s:LineStart(a:offset)
  return s:IndentWidth(s:TextBetween(start, s:BlanksEnd(start)))
endfunction

function! s:Trim(text) abort
  let start = match(a:text, s:NOT_SPACE, 0)
  if start < 0
    return ''
  endif
  let end = strlen(a:text)
  while stridx(s:SPACES, strpart(a:text, end - 1, 1)) >= 0
    let end -= 1
  endwhile
  return strpart(a:text, start, end - start)
endfunction

" Unlike splitAt(), this splits before a combining mark too.
function! s:LinesOf(text) abort
  let lines = []
  for piece in split(a:text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    let start = 0
    let end = stridx(piece, "\n")
    while end >= 0
      call add(lines, strpart(piece, start, end - start))
      let start = end + 1
      let end = stridx(piece, "\n", start)
    endwhile
    call add(lines, strpart(piece, start))
  endfor
  return lines
endfunction

" The least indent among the lines after the first, or -1 if they are all blank.
function! s:LeastIndent(text) abort
  let least = -1
  let verbatim = 0
  let lines = s:LinesOf(a:text)
  let index = 1
  while index < len(lines)
    let verbatim = s:EndsVerbatim(lines[index - 1], verbatim)
    if verbatim || match(lines[index], s:NOT_SPACE, 0) < 0
      let index += 1
      continue
    endif
    let width = s:IndentWidth(lines[index])
    if least < 0 || width < least
      let least = width
    endif
    let index += 1
  endwhile
  return least
endfunction

" Whether the line ends in text whose indent is part of its meaning.
function! s:EndsVerbatim(line, before) abort
  if a:before
    return !s:Matches(a:line, '\</%(pre|textarea)\>|^[^`]*`[^`]*$')
  endif
  if s:Matches(a:line, '[=({a-z]`[^`]*$') && s:Matches(a:line, '^[^`]*`[^`]*$')
    return 1
  endif
  return s:Matches(a:line, '\<%(pre|textarea)%([ >]|$)') && !s:Matches(a:line, '\</%(pre|textarea)\>')
endfunction

" Moves the lines after the first by so many columns.
function! s:ShiftText(text, columns) abort
  if a:columns == 0
    return a:text
  endif
  let shifted = []
  let verbatim = 0
  for line in s:LinesOf(a:text)
    let start = match(line, s:NOT_BLANK, 0)
    let stays = len(shifted) == 0 || verbatim || start < 0
    call add(shifted, stays ? line : s:Indentation(max([0, s:IndentWidth(line) + a:columns])) . strpart(line, start))
    let verbatim = s:EndsVerbatim(line, verbatim)
  endfor
  return join(shifted, "\n")
endfunction

" ==== elements/engine/result.ts ===============================================

" From a change in offsets to the edits and the cursor that the editor gets.

" A cursor of -1 stays on its character.
function! s:CursorAfter(change, place) abort
  if a:change.cursor >= 0
    let start = s:PlaceOf(a:change.splices[0].from)
    let text = a:change.splices[0].text
    let lines = s:LinesOf(strpart(text, 0, a:change.cursor))
    if len(lines) == 1
      return {'row': start.row, 'column': start.column + a:change.cursor}
    endif
    return {
          \   'row': start.row + len(lines) - 1,
          \   'column': strlen(lines[len(lines) - 1]),
          \ }
  endif
  let offset = s:OffsetOf(a:place)
  let column = a:place.column
  for splice in a:change.splices
    if s:PlaceOf(splice.from).row != a:place.row || splice.from >= offset
      continue
    endif
    let kept = offset >= splice.to ? strlen(splice.text) : min([offset - splice.from, strlen(splice.text) - 1])
    let column += kept - (min([offset, splice.to]) - splice.from)
  endfor
  return {'row': a:place.row, 'column': column}
endfunction

function! s:EditsOf(change) abort
  let edits = []
  let index = len(a:change.splices) - 1
  while index >= 0
    let splice = a:change.splices[index]
    let from = s:PlaceOf(splice.from)
    let to = s:PlaceOf(splice.to)
    let old = s:TextBetween(splice.from, splice.to)
    " A NUL reads as a line feed here, and would come back as one.
    let garbles = splice.text !=# '' && len(s:LinesOf(old)) != to.row - from.row + 1
    if garbles
      throw 'the text holds a NUL byte'
    endif
    if old !=# splice.text
      call add(edits, {'from': from, 'to': to, 'lines': s:LinesOf(splice.text)})
    endif
    let index -= 1
  endwhile
  return edits
endfunction

function! s:ResultOf(change, place) abort
  return {
        \   'edits': s:EditsOf(a:change),
        \   'cursor': s:CursorAfter(a:change, a:place),
        \   'failure': '',
        \ }
endfunction

function! s:Failed(failure) abort
  return {'edits': [], 'cursor': s:NOWHERE, 'failure': a:failure}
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
  call remove(s:frames, -1)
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
  let name = s:ReadName_engine_characters(a:start + 1, a:limit, a:language)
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
  let name = s:ReadName_engine_characters(nameStart, a:markup.limit, language)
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
    call remove(s:frames, -1)
    call s:FinishTag(markup, a:frame.tag, hit + 1, hit > a:frame.position && s:CharAt(hit - 1) ==# '/')
  elseif character !=# '' && s:ReadDelimiter(a:frame, markup, a:frame.language.inTag, hit)
    return
  elseif character ==# '' || character ==# '<'
    " A half-typed tag is no tag.
    call s:Leave(a:frame, hit)
  elseif character ==# '/' && s:CharAt(hit + 1) ==# '>'
    call remove(s:frames, -1)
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

" ==== elements/engine/attributes.ts ===========================================

" Takes an opening tag apart, by watching the scanner read it.

" Adds the start and end of each run of white space between the frame's position and its next stop.
function! s:CollectGaps(frame, gaps) abort
  let stop = s:FindAny(s:CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  " A comment takes its line feed with it.
  let from = s:CharAt(a:frame.position - 1) ==# "\n" ? a:frame.position - 1 : a:frame.position
  let start = s:FindAny(s:CachedSet(s:SPACES), from, stop)
  while start < stop
    let end = s:FindAny(s:NOT_SPACE, start, stop)
    if s:CharAt(end) !=# '='
      call add(a:gaps, start)
      call add(a:gaps, end)
    endif
    let start = s:FindAny(s:CachedSet(s:SPACES), end, stop)
  endwhile
endfunction

function! s:PartsOf_elements_engine_attributes(tag, language) abort
  let gaps = []
  let bareFrom = a:tag.nameEnd
  call s:ResetFrames()
  call s:SetSpots([])
  call s:ReadTag(s:EnterMarkup(a:language, a:tag.start, a:tag.end, -1), a:tag.start)
  while len(s:frames) > 1
    let frame = s:frames[len(s:frames) - 1]
    if len(s:frames) == 2 && frame.kind ==# 'tag' && frame.quote ==# ''
      call s:CollectGaps(frame, gaps)
      let bareFrom = frame.position
    endif
    call s:Step(frame)
  endwhile
  let slash = a:tag.end - 2
  let tailStart = slash >= bareFrom && s:CharAt(slash) ==# '/' ? slash : slash + 1
  call add(gaps, tailStart)

  let attributes = []
  let index = 1
  while index + 1 < len(gaps)
    let start = gaps[index]
    let end = gaps[index + 1]
    if end > start
      call add(attributes, {'start': start, 'end': end, 'text': s:TextBetween(start, end)})
    endif
    let index += 2
  endwhile
  return {'headEnd': gaps[0], 'attributes': attributes, 'tailStart': tailStart}
endfunction

" Past the last attribute, or past the name if there is none.
function! s:AttributesEnd(parts) abort
  let l:count = len(a:parts.attributes)
  return l:count == 0 ? a:parts.headEnd : a:parts.attributes[l:count - 1].end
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

" ==== elements/engine/element.ts ==============================================

" Finds the elements around an offset.

let s:NO_ELEMENT = 'no element at the cursor'

function! s:ElementOf(opener) abort
  let paired = a:opener.partner >= 0
  return {
        \   'opener': a:opener,
        \   'closer': paired ? s:TagAt(a:opener.partner) : a:opener,
        \   'paired': paired,
        \ }
endfunction

" The elements that hold an offset, from the innermost outwards.
function! s:ElementsAround(language, offset) abort
  call s:Scan(a:language, [a:offset], 'whole')
  let byStart = {}
  let depths = []
  for tag in s:ScannedTags()
    if tag.start > a:offset || tag.kind ==# 'close' && tag.partner >= 0
      continue
    endif
    let element = s:ElementOf(tag)
    if element.closer.end <= a:offset
      continue
    endif
    let byStart[tag.start] = [element]
    call add(depths, -tag.start)
  endfor
  let elements = []
  for depth in sort(depths, 'n')
    call add(elements, get(byStart, -depth, [])[0])
  endfor
  return elements
endfunction

" Throws unless it is certain where the element ends.
function! s:RequireWhole(element) abort
  let opener = a:element.opener
  if opener.kind !=# 'empty' && s:ReasonForNoPartner(opener) !=# ''
    throw 'the tag at the cursor has no partner, since ' . s:ReasonForNoPartner(opener)
  endif
  return a:element
endfunction

function! s:Innermost(elements) abort
  if len(a:elements) == 0
    throw s:NO_ELEMENT
  endif
  return a:elements[0]
endfunction

function! s:TagName(tag) abort
  return s:TextBetween(s:NameStart(a:tag), a:tag.nameEnd)
endfunction

" JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
function! s:LanguageOf(tag, buffer) abort
  if a:tag.jsx
    return a:buffer.jsx ? a:buffer : s:LanguageFor(['jsx'])
  endif
  return a:buffer.jsx ? s:HTML : a:buffer
endfunction

" ==== elements/engine/structure.ts ============================================

" The commands that change or drop an element's two tags.

function! s:CheckName(name) abort
  if !s:IsName(a:name) || strpart(a:name, strlen(a:name) - strlen('/')) ==# '/'
    throw '"' . a:name . '" is not a tag name'
  endif
endfunction

function! s:RenameSplices(element, name) abort
  call s:CheckName(a:name)
  let splices = []
  for tag in a:element.paired ? [a:element.opener, a:element.closer] : [a:element.opener]
    call add(splices, {'from': s:NameStart(tag), 'to': tag.nameEnd, 'text': a:name})
  endfor
  return splices
endfunction

" Takes the lines too, if nothing else is on them.
function! s:Removal(from, to) abort
  if !s:StandsAlone(a:from, a:to)
    return {'from': a:from, 'to': a:to, 'text': ''}
  endif
  let start = s:LineStart(a:from)
  let end = s:BlanksEnd(a:to)
  " The last line has no line after it to take the place of.
  if s:CharAt(end + 1) ==# ''
    return {'from': max([0, start - 1]), 'to': end, 'text': ''}
  endif
  return {'from': start, 'to': end + 1, 'text': ''}
endfunction

function! s:Remove(element) abort
  return {
        \   'splices': [s:Removal(a:element.opener.start, a:element.closer.end)],
        \   'cursor': 0,
        \ }
endfunction

function! s:Unwrap(element) abort
  let opener = a:element.opener
  let closer = a:element.closer
  if !a:element.paired
    return s:Remove(a:element)
  endif
  let first = s:Removal(opener.start, opener.end)
  let last = s:Removal(closer.start, closer.end)
  if first.to >= last.from || s:StandsAlone(opener.start, closer.end) && s:BlanksEnd(opener.end) == closer.start
    return s:Remove(a:element)
  endif
  if !s:StandsAlone(opener.start, opener.end)
    return {'splices': [first, last], 'cursor': 0}
  endif

  let content = s:TextBetween(first.to - 1, last.from)
  let columns = min([0, s:IndentAt(opener.start) - s:LeastIndent(content)])
  let dedented = {
        \   'from': first.to,
        \   'to': last.from,
        \   'text': strpart(s:ShiftText(content, columns), 1),
        \ }
  return {'splices': [first, dedented, last], 'cursor': 0}
endfunction

function! s:ToggleEmpty(element, language) abort
  let opener = a:element.opener
  let name = s:TagName(opener)
  if name ==# ''
    throw 'a fragment cannot be self-closing'
  endif
  if index(a:language.voidNames, opener.key) >= 0
    throw '<' . name . '> is void, and takes no closing tag'
  endif
  let parts = s:PartsOf_elements_engine_attributes(opener, a:language)
  let ownLine = s:StartsLine(parts.tailStart)
  let from = ownLine ? parts.tailStart : s:AttributesEnd(parts)
  let text = !a:element.paired ? '></' . name . '>' : ownLine ? '/>' : ' />'
  let start = {'from': opener.start, 'to': opener.start, 'text': ''}
  return {
        \   'splices': [start, {'from': from, 'to': a:element.closer.end, 'text': text}],
        \   'cursor': 1,
        \ }
endfunction

" ==== elements/engine/wrap.ts =================================================

" Decides what `:TagalongWrap` replaces. The markup that goes around it is made in emmet/.

function! s:TargetBetween(start, end) abort
  let from = s:FindAny(s:NOT_SPACE, a:start, a:end)
  let to = s:SpaceStart(a:end, from)
  return {
        \   'from': from,
        \   'to': to,
        \   'text': s:TextBetween(from, to),
        \   'inline': !s:StandsAlone(from, to),
        \ }
endfunction

" With no range, it is the element at the cursor.
function! s:WrapTarget(language, range, cursor) abort
  if len(a:range) > 0
    return s:TargetBetween(s:OffsetOf(a:range[0]), s:OffsetOf(a:range[1]))
  endif
  let element = s:Innermost(s:ElementsAround(a:language, a:cursor))
  if element.opener.kind ==# 'close'
    throw s:NO_ELEMENT
  endif
  call s:RequireWhole(element)
  return s:TargetBetween(element.opener.start, element.closer.end)
endfunction

" ==== emmet/engine/document.ts ================================================

" All that Emmet asks of the buffer's text and tags. No other file here imports from engine/.

let s:bufferLanguage = s:HTML

function! s:OpenDocument(query) abort
  let s:bufferLanguage = s:LanguageFor(a:query.filetypes)
  call s:StartClock(a:query.timeout)
  call s:OpenReader(0)
endfunction

function! s:CloseDocument() abort
  call s:ReleaseText()
endfunction

function! s:OffsetAt(position) abort
  return s:OffsetOf(a:position)
endfunction

function! s:CharacterAt(offset) abort
  return s:CharAt(a:offset)
endfunction

function! s:TextAt(from, to) abort
  return s:TextBetween(a:from, a:to)
endfunction

function! s:LineEnd(offset) abort
  return s:Find("\n", a:offset, s:END)
endfunction

function! s:DocumentHolds(text) abort
  return s:Find(a:text, 0, s:END) < s:END
endfunction

function! s:TraitsOf(language) abort
  let braceValues = 0
  for delimiter in a:language.inTag
    let braceValues = braceValues || delimiter.open ==# '{'
  endfor
  return {
        \   'name': a:language.name,
        \   'jsx': a:language.jsx,
        \   'react': a:language.jsx && !a:language.frontMatter,
        \   'braceValues': braceValues,
        \   'foldsCase': a:language.foldsCase,
        \   'voidNames': a:language.voidNames,
        \   'comment': a:language.script ? a:language.comment : s:HTML.comment,
        \ }
endfunction

function! s:BufferTraits() abort
  return s:TraitsOf(s:bufferLanguage)
endfunction

function! s:IsHtmlVoid(name) abort
  return index(s:HTML.voidNames, a:name) >= 0
endfunction

" Where the tags between two offsets end.
function! s:TagEnds(from, to) abort
  let spots = []
  let offset = s:Find('>', a:from, a:to)
  while offset < a:to
    call add(spots, offset)
    let offset = s:Find('>', offset + 1, a:to)
  endwhile
  let ends = []
  if len(spots) == 0
    return ends
  endif
  call s:Scan(s:bufferLanguage, spots, 'enough')
  for tag in s:soughtTags
    call add(ends, tag.end)
  endfor
  return ends
endfunction

function! s:TextInTag(element, offset) abort
  let opener = a:element.opener
  if opener.kind ==# 'close' || a:offset <= opener.start || a:offset >= opener.end
    return ''
  endif
  for attribute in s:PartsOf_elements_engine_attributes(opener, s:LanguageOf(opener, s:bufferLanguage)).attributes
    if attribute.start < a:offset && a:offset < attribute.end
      return s:TextBetween(attribute.start, a:offset)
    endif
  endfor
  return s:TextBetween(opener.start, a:offset)
endfunction

function! s:SurroundingsOf(from, to) abort
  let elements = s:ElementsAround(s:bufferLanguage, a:from)
  let parentNames = []
  let parentText = ''
  for element in elements
    if !element.paired || element.opener.end > a:from || element.closer.start < a:to
      continue
    endif
    if len(parentNames) == 0
      let parentText = s:TextBetween(element.opener.start, element.opener.end)
    endif
    call add(parentNames, element.opener.key)
  endfor
  return {
        \   'parentNames': parentNames,
        \   'parentText': parentText,
        \   'inTag': len(elements) == 0 ? '' : s:TextInTag(elements[0], a:from),
        \ }
endfunction

function! s:TargetToWrap(range, cursor) abort
  return s:WrapTarget(s:bufferLanguage, a:range, a:cursor)
endfunction

" Of the innermost element.
function! s:OpeningTagAt(cursor) abort
  let opener = s:Innermost(s:ElementsAround(s:bufferLanguage, a:cursor)).opener
  if opener.kind ==# 'close'
    throw s:NO_ELEMENT
  endif
  let language = s:LanguageOf(opener, s:bufferLanguage)
  let parts = s:PartsOf_elements_engine_attributes(opener, language)
  return {
        \   'name': s:TagName(opener),
        \   'start': opener.start,
        \   'attributes': parts.attributes,
        \   'attributesEnd': s:AttributesEnd(parts),
        \   'traits': s:TraitsOf(language),
        \ }
endfunction

function! s:RenamingAt(cursor, name) abort
  return s:RenameSplices(s:RequireWhole(s:Innermost(s:ElementsAround(s:bufferLanguage, a:cursor))), a:name)
endfunction

" ==== emmet/engine/text.ts ====================================================

" Small operations on strings.

function! s:Fits(text, pattern) abort
  return matchend(a:text, printf('\%%#=1\C\v%s', a:pattern)) >= 0
endfunction

" The start of a text as far as a pattern that begins with `^` matches it.
function! s:Leading(text, pattern) abort
  let end = max([0, matchend(a:text, printf('\%%#=1\C\v%s', a:pattern))])
  return strpart(a:text, 0, end)
endfunction

function! s:WordsOf(text, ...) abort
  let separator = get(a:, 1, ' ')
  let words = []
  for word in split(a:text, printf('\%%#=1\C\V%s', escape(separator, '\')), 1)
    if word !=# ''
      call add(words, word)
    endif
  endfor
  return words
endfunction

" Unlike splitAt(), this finds a needle before a combining mark too, as escaping must.
function! s:ReplaceAll(text, needle, by) abort
  let replaced = ''
  let start = 0
  let hit = stridx(a:text, a:needle)
  while hit >= 0
    let replaced .= strpart(a:text, start, hit - start) . a:by
    let start = hit + strlen(a:needle)
    let hit = stridx(a:text, a:needle, start)
  endwhile
  return replaced . strpart(a:text, start)
endfunction

function! s:EscapeAngles(text) abort
  return s:ReplaceAll(s:ReplaceAll(a:text, '<', '&lt;'), '>', '&gt;')
endfunction

function! s:EscapeMarkup(text) abort
  return s:EscapeAngles(s:ReplaceAll(a:text, '&', '&amp;'))
endfunction

" Hides what would start code in a template language, in JSX or in a template literal.
function! s:EscapeCode(text) abort
  let braced = s:ReplaceAll(s:ReplaceAll(a:text, '{', '&#123;'), '}', '&#125;')
  return s:ReplaceAll(s:ReplaceAll(braced, '@', '&#64;'), '`', '&#96;')
endfunction

function! s:MapOf(pairs) abort
  let map = {}
  for pair in a:pairs
    let map[pair[0]] = pair[1]
  endfor
  return map
endfunction

" ==== emmet/engine/css/comment.ts =============================================

" Puts a line of a stylesheet in a comment, or takes it out.

function! s:ToggleLineComment(cursor) abort
  let from = s:BlanksEnd(s:LineStart(a:cursor))
  let line = s:Trim(s:TextAt(from, s:LineEnd(from)))
  let commented = strlen(line) >= 4 && (stridx(line, '/*') == 0) && strpart(line, strlen(line) - strlen('*/')) ==# '*/'
  let inside = commented ? s:Trim(strpart(line, 2, strlen(line) - 2 - 2)) : line
  if line ==# ''
    throw 'the line is blank'
  endif
  if s:Fits(inside, '/\*|\*/')
    throw 'the line holds a part of another comment'
  endif
  let text = commented ? inside : '/* ' . line . ' */'
  return {
        \   'splices': [{'from': from, 'to': from + strlen(line), 'text': text}],
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/dialect.ts =================================================

" How abbreviations are read and written in one place: its language and the user's settings.

" By filetype or by filter.
let s:OUTPUTS = {
      \   'haml': 'haml',
      \   'pug': 'pug',
      \   'jade': 'pug',
      \   'slim': 'slim',
      \   'sass': 'sass',
      \   'stylus': 'sass',
      \   'css': 'css',
      \ }

let s:VARIABLES = [
      \   ['lang', 'en'], ['locale', 'en-US'], ['charset', 'UTF-8'],
      \   ['newline', "\n"], ['nr', "\n"], ['indentation', "\t"],
      \ ]

" `html`, `xsl` and `fc` ask for what is done anyway.
let s:FILTERS_emmet_engine_dialect = s:WordsOf('e c s t bem haml pug jade slim xhtml html xsl fc')

function! s:IsStylesheet(dialect) abort
  return a:dialect.output ==# 'css' || a:dialect.output ==# 'sass'
endfunction

" The items of a setting that lists them with commas.
function! s:Listed(dialect, key) abort
  let items = []
  for item in s:WordsOf(get(a:dialect.options, a:key, ''), ',')
    call add(items, s:Trim(item))
  endfor
  return items
endfunction

function! s:WithFilters(dialect, filters) abort
  let output = a:dialect.output
  for filter in a:filters
    if !(index(s:FILTERS_emmet_engine_dialect, filter) >= 0)
      throw '"' . filter . '" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml'
    endif
    if !s:IsStylesheet(a:dialect)
      let output = get(s:OUTPUTS, filter, output)
    endif
  endfor
  let wellFormed = a:dialect.wellFormed || index(a:filters, 'xhtml') >= 0
  return extend(copy(a:dialect), {
        \   'output': output,
        \   'wellFormed': wellFormed,
        \   'filters': a:dialect.filters + a:filters,
        \ })
endfunction

function! s:OutputFor(syntaxes) abort
  for syntax in a:syntaxes
    if syntax ==# 'html'
      break
    endif
    if has_key(s:OUTPUTS, syntax)
      return get(s:OUTPUTS, syntax, 'tags')
    endif
  endfor
  return 'tags'
endfunction

function! s:DialectFor(settings, traits) abort
  let syntaxes = a:settings.syntaxes
  let defaultAttributes = {}
  for row in a:settings.defaultAttributes
    let defaultAttributes[row[0]] = row[1 :]
  endfor
  let xml = a:traits.name ==# 'xml'
  return {
        \   'output': s:OutputFor(syntaxes),
        \   'vocabulary': index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && !(index(syntaxes, 'html') >= 0) ? 'xml' : 'html',
        \   'traits': a:traits,
        \   'wellFormed': xml || index(syntaxes, 'xhtml') >= 0,
        \   'filters': [],
        \   'snippets': s:MapOf(a:settings.snippets),
        \   'aliases': s:MapOf(a:settings.aliases),
        \   'variables': s:MapOf(s:VARIABLES + a:settings.variables),
        \   'attributeNames': s:MapOf(a:settings.attributeNames),
        \   'defaultAttributes': defaultAttributes,
        \   'options': s:MapOf(a:settings.options),
        \ }
endfunction

" ==== emmet/engine/css/properties.ts ==========================================

" CSS properties, with their short names and keywords. Earlier rows and keywords win a tie.

let s:COLORS = 'transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch('
let s:LINES = 'none solid dashed dotted double hidden groove ridge inset outset'
let s:BORDER = s:LINES . ' thin medium thick ' . s:COLORS
let s:SIZES = 'auto max-content min-content fit-content none calc( clamp( min( max('
let s:OVERFLOW = 'hidden visible scroll auto clip'
let s:ALIGN = 'center start end flex-start flex-end space-between space-around space-evenly stretch baseline normal'
let s:IMAGES = 'none url( linear-gradient( radial-gradient( conic-gradient('
let s:REPEAT = 'no-repeat repeat repeat-x repeat-y space round'
let s:SIDES = 'center top right bottom left'
let s:BOXES = 'border-box padding-box content-box'
let s:EASING = 'ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps('
let s:TRACKS = 'auto none subgrid min-content max-content repeat( minmax('
let s:BREAKS = 'auto avoid always left right page column'
let s:FILTERS_emmet_engine_css_properties = 'none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia('
let s:BLENDS = 'normal multiply screen overlay darken lighten difference color luminosity'
let s:MARKERS = 'none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha'
let s:FAMILIES = 'serif sans-serif monospace cursive fantasy system-ui'

" A property with its short names after it, and its keywords.
let s:ROWS = [
      \   [
      \     'display d',
      \     'none block flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group',
      \   ],
      \   ['position pos po', 'relative absolute fixed static sticky'],
      \   ['top t', 'auto'], ['right r', 'auto'], ['bottom b', 'auto'],
      \   ['left l', 'auto'], ['z-index z', 'auto'],
      \   ['float fl', 'left right none inline-start inline-end'],
      \   ['clear cl', 'both left right none'],
      \   ['visibility v', 'hidden visible collapse'],
      \   ['overflow ov', s:OVERFLOW], ['overflow-x ovx', s:OVERFLOW],
      \   ['overflow-y ovy', s:OVERFLOW], ['width w wid', s:SIZES],
      \   ['height h', s:SIZES], ['max-width maw', s:SIZES],
      \   ['max-height mah', s:SIZES], ['min-width miw', s:SIZES],
      \   ['min-height mih', s:SIZES], ['inline-size is', s:SIZES],
      \   ['block-size bs', s:SIZES], ['aspect-ratio ar', 'auto'],
      \   ['box-sizing bxz bxsz', 'border-box content-box'],
      \   ['box-shadow bxsh', 'none inset ' . s:COLORS], ['margin m', 'auto'],
      \   ['padding p', ''], ['color c', s:COLORS], ['opacity op opa o', ''],
      \   [
      \     'cursor cur',
      \     'pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out',
      \   ],
      \   [
      \     'content cnt ct',
      \     'normal none open-quote close-quote attr( counter( url(',
      \   ],
      \   [
      \     'background bg',
      \     s:IMAGES . ' ' . s:REPEAT . ' ' . s:SIDES . ' ' . s:COLORS,
      \   ],
      \   ['background-color bgc', s:COLORS], ['background-image bgi', s:IMAGES],
      \   ['background-repeat bgr', s:REPEAT],
      \   ['background-position bgp', s:SIDES],
      \   ['background-position-x bgpx', s:SIDES],
      \   ['background-position-y bgpy', s:SIDES],
      \   ['background-size bgsz bgz', 'auto cover contain'],
      \   ['background-attachment bga', 'fixed scroll local'],
      \   ['background-clip bgcp', s:BOXES . ' text'],
      \   ['background-origin bgo', s:BOXES], ['background-blend-mode', s:BLENDS],
      \   ['border bd', s:BORDER], ['border-color bdc', s:COLORS],
      \   ['border-style bds', s:LINES],
      \   ['border-width bdw', 'thin medium thick'],
      \   ['border-radius bdrs br', ''], ['border-top-left-radius bdtlrs', ''],
      \   ['border-top-right-radius bdtrrs', ''],
      \   ['border-bottom-left-radius bdblrs', ''],
      \   ['border-bottom-right-radius bdbrrs', ''],
      \   ['border-collapse bdcl', 'collapse separate'],
      \   ['border-spacing bdsp', ''], ['border-image bdi', s:IMAGES],
      \   ['outline ol', s:BORDER], ['outline-color olc', s:COLORS],
      \   ['outline-style ols', s:LINES],
      \   ['outline-width olw', 'thin medium thick'], ['outline-offset olo', ''],
      \   ['font f', 'bold italic normal ' . s:FAMILIES],
      \   ['font-size fz fsz', 'small medium large x-small x-large smaller larger'],
      \   ['font-weight fw', 'bold normal bolder lighter'],
      \   ['font-style fs', 'italic normal oblique'],
      \   ['font-family ff', s:FAMILIES],
      \   ['font-variant fv', 'normal small-caps'],
      \   [
      \     'font-stretch fst',
      \     'normal condensed expanded semi-condensed semi-expanded',
      \   ],
      \   ['font-display fd', 'auto block swap fallback optional'],
      \   ['font-size-adjust fza fsza', 'none'],
      \   ['font-variation-settings fvs', 'normal'], ['line-height lh', 'normal'],
      \   ['letter-spacing lts ls', 'normal'], ['word-spacing wos', 'normal'],
      \   ['text-align ta', 'left center right justify start end'],
      \   ['text-align-last', 'auto left center right'],
      \   ['text-decoration td', 'none underline overline line-through'],
      \   ['text-decoration-color', s:COLORS],
      \   ['text-decoration-style', 'solid double dotted dashed wavy'],
      \   ['text-emphasis te', 'none dot circle filled open'],
      \   ['text-transform tt', 'uppercase lowercase capitalize none'],
      \   ['text-indent ti', ''],
      \   ['text-justify tj', 'auto inter-word inter-character'],
      \   ['text-overflow tov', 'ellipsis clip'],
      \   ['text-shadow tsh', 'none ' . s:COLORS],
      \   ['text-wrap tw', 'wrap nowrap balance pretty'],
      \   [
      \     'vertical-align va',
      \     'top middle bottom baseline sub super text-top text-bottom',
      \   ],
      \   ['white-space whs', 'normal nowrap pre pre-wrap pre-line break-spaces'],
      \   ['white-space-collapse whsc', 'collapse preserve preserve-breaks'],
      \   ['word-break wob', 'normal keep-all break-all break-word'],
      \   ['word-wrap wow', 'normal break-word'],
      \   ['overflow-wrap ovw', 'normal break-word anywhere'],
      \   ['writing-mode wm', 'horizontal-tb vertical-rl vertical-lr'],
      \   ['direction dir', 'ltr rtl'], ['hyphens', 'auto manual none'],
      \   ['list-style lis', s:MARKERS . ' inside outside'],
      \   ['list-style-type list', s:MARKERS],
      \   ['list-style-position lisp', 'inside outside'],
      \   ['list-style-image lisi', s:IMAGES], ['flex fx', 'auto none'],
      \   ['flex-direction fxd', 'row column row-reverse column-reverse'],
      \   ['flex-wrap fxw', 'wrap nowrap wrap-reverse'],
      \   ['flex-flow fxf', 'row column wrap nowrap row-reverse column-reverse'],
      \   ['flex-grow fxg', ''], ['flex-shrink fxsh', ''],
      \   ['flex-basis fxb', 'content ' . s:SIZES], ['order ord', ''],
      \   ['justify-content jc', s:ALIGN], ['justify-items ji', s:ALIGN],
      \   ['justify-self js', s:ALIGN], ['align-items ai', s:ALIGN],
      \   ['align-content ac', s:ALIGN], ['align-self as', s:ALIGN],
      \   ['place-items', s:ALIGN], ['place-content', s:ALIGN],
      \   ['place-self', s:ALIGN], ['gap g', ''], ['row-gap rg', ''],
      \   ['column-gap cg colmg', ''], ['grid gd', ''], ['grid-template gt', ''],
      \   ['grid-template-columns gtc', s:TRACKS],
      \   ['grid-template-rows gtr', s:TRACKS], ['grid-template-areas gta', ''],
      \   ['grid-auto-columns gac', s:TRACKS], ['grid-auto-rows gar', s:TRACKS],
      \   ['grid-auto-flow gaf', 'row column dense'], ['grid-area ga', ''],
      \   ['grid-column gc', 'span'], ['grid-column-start gcs', 'span'],
      \   ['grid-column-end gce', 'span'], ['grid-row gr', 'span'],
      \   ['grid-row-start grs', 'span'], ['grid-row-end gre', 'span'],
      \   ['grid-gap gg', ''], ['grid-row-gap grg', ''],
      \   ['grid-column-gap gcg', ''], ['columns colm', ''],
      \   ['column-count colmc', ''], ['column-width colmw', ''],
      \   ['column-fill colmf', 'auto balance'],
      \   ['column-span colms', 'all none'], ['column-rule colmr', s:BORDER],
      \   ['column-rule-color colmrc', s:COLORS],
      \   ['column-rule-style colmrs', s:LINES],
      \   ['column-rule-width colmrw', 'thin medium thick'],
      \   [
      \     'transform trf',
      \     'none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( translate3d( matrix(',
      \   ],
      \   ['transform-origin trfo', s:SIDES],
      \   ['transform-style trfs', 'flat preserve-3d'],
      \   ['transition trs', 'all none ' . s:EASING],
      \   ['transition-property trsp', 'all none'],
      \   ['transition-duration trsdu', ''], ['transition-delay trsde', ''],
      \   ['transition-timing-function trstf', s:EASING],
      \   [
      \     'animation anim',
      \     'none infinite alternate reverse forwards backwards both ' . s:EASING,
      \   ],
      \   ['animation-name animn', 'none'], ['animation-duration animdur', ''],
      \   ['animation-delay animdel', ''],
      \   [
      \     'animation-direction animdir',
      \     'normal reverse alternate alternate-reverse',
      \   ],
      \   ['animation-fill-mode animfm', 'none forwards backwards both'],
      \   ['animation-iteration-count animic', 'infinite'],
      \   ['animation-play-state animps', 'running paused'],
      \   ['animation-timing-function animtf', s:EASING],
      \   ['appearance ap', 'none auto'],
      \   ['backface-visibility bfv', 'hidden visible'],
      \   ['user-select us', 'none text all auto'],
      \   ['pointer-events pe', 'none auto'],
      \   ['resize rsz', 'none both horizontal vertical'],
      \   ['object-fit of', 'cover contain fill none scale-down'],
      \   ['object-position', s:SIDES],
      \   ['filter', s:FILTERS_emmet_engine_css_properties],
      \   ['backdrop-filter', s:FILTERS_emmet_engine_css_properties],
      \   ['mix-blend-mode', s:BLENDS], ['clip cp', 'auto rect('],
      \   ['clip-path', 'none circle( ellipse( inset( polygon('],
      \   ['table-layout tbl', 'fixed auto'], ['caption-side cps', 'top bottom'],
      \   ['empty-cells ec', 'show hide'], ['counter-increment coi', ''],
      \   ['counter-reset cor', ''], ['quotes q', ''],
      \   ['page-break-before pgbb', s:BREAKS],
      \   ['page-break-after pgba', s:BREAKS],
      \   ['page-break-inside pgbi', s:BREAKS], ['break-before', s:BREAKS],
      \   ['break-after', s:BREAKS], ['break-inside', s:BREAKS],
      \   ['orphans orp', ''], ['widows wido', ''], ['zoom zom zoo', ''],
      \   ['fill', s:COLORS], ['stroke', s:COLORS], ['accent-color', s:COLORS],
      \   ['caret-color', s:COLORS], ['color-scheme', 'light dark normal'],
      \   ['scroll-behavior', 'smooth auto'],
      \   ['scroll-snap-type', 'none x y both mandatory proximity'],
      \   ['scroll-snap-align', 'start center end none'],
      \   ['overscroll-behavior', 'auto contain none'],
      \   ['container-type', 'inline-size size normal'],
      \   ['isolation', 'isolate auto'],
      \   ['touch-action', 'none manipulation pan-x pan-y'],
      \ ]

" With no short name and no keywords of their own.
let s:OTHERS = 'all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change'

function! s:AllRows() abort
  let rows = copy(s:ROWS)
  for side in s:WordsOf('top right bottom left')
    let letter = strpart(side, 0, 1)
    call add(rows, ['margin-' . side . ' m' . letter, 'auto'])
    call add(rows, ['padding-' . side . ' p' . letter, ''])
    call add(rows, ['border-' . side . ' bd' . letter, s:BORDER])
    call add(rows, ['border-' . side . '-color bd' . letter . 'c', s:COLORS])
    call add(rows, ['border-' . side . '-width bd' . letter . 'w', 'thin medium thick'])
    " `bdrs` is the radius.
    call add(rows, [
          \   'border-' . side . '-style bd' . letter . (letter ==# 'r' ? 'st' : 's'),
          \   s:LINES,
          \ ])
  endfor
  for box in s:WordsOf('margin padding border scroll-padding')
    let keywords = box ==# 'border' ? s:BORDER : 'auto'
    for axis in s:WordsOf('block inline')
      let short = (box ==# 'scroll-padding' ? 'sp' : strpart(box, 0, 1)) . strpart(axis, 0, 1)
      call add(rows, [box . '-' . axis, keywords])
      call add(rows, [box . '-' . axis . '-start ' . short . 's', keywords])
      call add(rows, [box . '-' . axis . '-end ' . short . 'e', keywords])
    endfor
  endfor
  for name in s:WordsOf(s:OTHERS)
    call add(rows, [name, ''])
  endfor
  return rows
endfunction

let s:properties = []

" Made on first use, since markup has no need of it.
function! s:AllProperties() abort
  if len(s:properties) > 0
    return s:properties
  endif
  for row in s:AllRows()
    let names = s:WordsOf(row[0])
    call add(s:properties, {'name': names[0], 'shortNames': names[1 :], 'keywords': row[1]})
  endfor
  return s:properties
endfunction

" ==== emmet/engine/css/match.ts ===============================================

" Finds the property or the keyword that a few letters stand for.

let s:COMMON_KEYWORDS = 'auto none inherit initial unset revert var( calc('

" By its name or a short name, as a list of one or none.
function! s:PropertyNamed(name) abort
  for property in s:AllProperties()
    if property.name ==# a:name || index(property.shortNames, a:name) >= 0
      return [property]
    endif
  endfor
  return []
endfunction

" Whether a property's name starts with these letters, apart from its hyphens.
function! s:StartsProperty(letters) abort
  for property in s:AllProperties()
    let name = property.name
    if strpart(name, 0, 1) ==# strpart(a:letters, 0, 1) && (stridx(s:ReplaceAll(name, '-', ''), a:letters) == 0)
      return 1
    endif
  endfor
  return 0
endfunction

" -1 unless the letters come in the name in order, from its first. Fewer jumps cost less.
function! s:MatchCost(letters, name) abort
  if strpart(a:letters, 0, 1) !=# strpart(a:name, 0, 1)
    return -1
  endif
  let cost = 0
  let position = 1
  let index = 1
  while index < strlen(a:letters)
    let letter = strpart(a:letters, index, 1)
    let next = stridx(a:name, letter, position)
    if next < 0
      return -1
    endif
    " A jump to the start of a word is the likelier, if the rest is still found from there.
    let word = stridx(a:name, '-' . letter, position) + 1
    let jumps = next > position && word > 0 && s:HoldsInOrder(strpart(a:name, word), strpart(a:letters, index))
    let cost += next == position ? 0 : jumps ? 1 : 3
    let position = (jumps ? word : next) + 1
    let index += 1
  endwhile
  " Each word that no letter reached counts too.
  return cost + 2 * (len(s:WordsOf('.' . strpart(a:name, position), '-')) - 1)
endfunction

function! s:HoldsInOrder(name, letters) abort
  let position = 0
  let index = 0
  while index < strlen(a:letters)
    let position = stridx(a:name, strpart(a:letters, index, 1), position) + 1
    if position == 0
      return 0
    endif
    let index += 1
  endwhile
  return 1
endfunction

" As a list of one or none.
function! s:NearestProperty(letters) abort
  let nearest = []
  let least = -1
  for property in s:AllProperties()
    let cost = s:MatchCost(a:letters, property.name)
    if cost < 0 || least >= 0 && cost >= least
      continue
    endif
    let nearest = [property]
    let least = cost
  endfor
  return nearest
endfunction

function! s:KeywordsOf(property) abort
  return s:WordsOf(a:property.keywords . ' ' . s:COMMON_KEYWORDS)
endfunction

function! s:Initials(keyword) abort
  let letters = ''
  for word in s:WordsOf(a:keyword, '-')
    let letters .= strpart(word, 0, 1)
  endfor
  return letters
endfunction

" 0 for the keyword itself, then its initials, its start, and some of its letters; else -1.
function! s:KeywordRank(letters, keyword) abort
  let name = s:ReplaceAll(a:keyword =~# '\%#=1[A-Z]' ? substitute(a:keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:keyword, '(', '')
  if name ==# a:letters
    return 0
  endif
  if s:Initials(name) ==# a:letters
    return 1
  endif
  if stridx(name, a:letters) == 0
    return 2
  endif
  " A longer word with a vowel is more likely meant as it stands, as `tan` is.
  let clipped = strlen(a:letters) <= 2 || !s:Fits(strpart(a:letters, 1), '[aeiou]')
  return clipped && s:MatchCost(a:letters, name) >= 0 ? 3 : -1
endfunction

" The keyword that the letters stand for, or nothing.
function! s:NearestKeyword(letters, keywords) abort
  let nearest = ''
  let least = -1
  for keyword in a:keywords
    let rank = strpart(keyword, 0, 1) ==# strpart(a:letters, 0, 1) ? s:KeywordRank(a:letters, keyword) : -1
    if rank < 0 || least >= 0 && rank >= least
      continue
    endif
    let nearest = keyword
    let least = rank
  endfor
  return nearest
endfunction

" ==== emmet/engine/snippets.ts ================================================

" Fills in the variables of a snippet, and marks where its cursor goes.

" Marks in generated text, made of control characters so that no typed text is taken for one.
let s:CURSOR = "\f\r\f"
let s:CHILD = "\f\t\r"

let s:SPECIAL_emmet_engine_snippets = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

" What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
function! s:VariableText(name, dialect) abort
  if a:name ==# 'cursor'
    return s:CURSOR
  endif
  if s:Fits(a:name, '^\d+%(:|$)')
    let number = s:Leading(a:name, '^\d+:?')
    return s:CURSOR . strpart(a:name, strlen(number))
  endif
  return get(a:dialect.variables, a:name, '${' . a:name . '}')
endfunction

" The `${name}` that a text starts with, or nothing.
function! s:LeadingVariable(text) abort
  return s:Leading(a:text, '^\$\{%([A-Za-z_]+|\d+%(:[^{}]*)?)\}')
endfunction

function! s:FillSnippet(snippet, dialect) abort
  let pipes = get(a:dialect.options, 'use_pipe_for_cursor', '1') !=# '0'
  let filled = ''
  let rest = a:snippet
  let hit = match(rest, s:SPECIAL_emmet_engine_snippets, 0)
  while hit >= 0
    let filled .= strpart(rest, 0, hit)
    let rest = strpart(rest, hit)
    let variable = s:LeadingVariable(rest)
    let mark = variable ==# '' ? s:Leading(rest, '^%(\\[$|]|\|+|.)') : variable
    if mark ==# '${child}'
      let filled .= s:CHILD
    elseif variable !=# ''
      let filled .= s:VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), a:dialect)
    elseif mark ==# '|' && pipes
      let filled .= s:CURSOR
    else
      let filled .= mark ==# '\$' || mark ==# '\|' ? strpart(mark, 1) : mark
    endif
    let rest = strpart(rest, strlen(mark))
    let hit = match(rest, s:SPECIAL_emmet_engine_snippets, 0)
  endwhile
  return filled . rest
endfunction

function! s:WithoutCursor(text) abort
  return s:ReplaceAll(a:text, s:CURSOR, '')
endfunction

" ==== emmet/engine/css/snippets.ts ============================================

" What a CSS abbreviation writes besides a property and the values that were typed.

" In these tables a `|` is where the cursor goes.
let s:SNIPPETS_emmet_engine_css_snippets = {
      \   '@i': '@import url(|);',
      \   '@import': '@import url(|);',
      \   '@m': "@media screen {\n\t|\n}",
      \   '@media': "@media screen {\n\t|\n}",
      \   '@kf': "@keyframes | {\n\t\n}",
      \   '@s': "@supports (|) {\n\t\n}",
      \   '@f': "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
      \   'cm': '/* | */',
      \   '!': '!important',
      \ }

let s:USUAL_VALUES = {
      \   'background-color': '|#fff',
      \   'background-image': 'url(|)',
      \   'box-sizing': 'border-box',
      \   'clear': 'both',
      \   'color': '|#000',
      \   'content': "'|'",
      \   'cursor': 'pointer',
      \   'display': 'block',
      \   'float': 'left',
      \   'font-style': 'italic',
      \   'overflow': 'hidden',
      \   'position': 'relative',
      \   'user-select': 'none',
      \ }

" What a `+` after a shorthand property gives.
let s:FULL_VALUES = {
      \   'background': '|#fff url() 0 0 no-repeat',
      \   'border': '|1px solid #000',
      \   'border-top': '|1px solid #000',
      \   'border-right': '|1px solid #000',
      \   'border-bottom': '|1px solid #000',
      \   'border-left': '|1px solid #000',
      \   'outline': '|1px solid #000',
      \   'font': '|1em Arial, sans-serif',
      \ }

function! s:CssSnippet(name) abort
  return s:ReplaceAll(get(s:SNIPPETS_emmet_engine_css_snippets, a:name, ''), '|', s:CURSOR)
endfunction

function! s:UsualValue(property) abort
  return s:ReplaceAll(get(s:USUAL_VALUES, a:property, '|'), '|', s:CURSOR)
endfunction

function! s:FullValue(property) abort
  if !has_key(s:FULL_VALUES, a:property)
    throw a:property . ' has no full form, and nothing follows the "+"'
  endif
  return s:ReplaceAll(get(s:FULL_VALUES, a:property, ''), '|', s:CURSOR)
endfunction

" ==== emmet/engine/css/colors.ts ==============================================

" Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

let s:DIGITS = '0123456789abcdef'

function! s:LeadingColor(text) abort
  return s:Leading(a:text, '^#%(t|[0-9A-Fa-f]*%(\.\d+)?)')
endfunction

function! s:SixDigits(digits) abort
  if strlen(a:digits) == 0
    return '000000'
  endif
  if strlen(a:digits) <= 2
    return repeat(a:digits, strlen(a:digits) == 1 ? 6 : 3)
  endif
  if strlen(a:digits) != 3
    return a:digits
  endif
  return repeat(strpart(a:digits, 0, 1), 2) . repeat(strpart(a:digits, 1, 1), 2) . repeat(strpart(a:digits, 2, 1), 2)
endfunction

function! s:ColorText(color) abort
  if a:color ==# '#t'
    return 'transparent'
  endif
  let written = s:Leading(a:color, '^[^.]*')
  let alpha = strpart(a:color, strlen(written))
  let digits = s:SixDigits(strpart(written, 1) =~# '\%#=1[A-Z]' ? substitute(strpart(written, 1), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : strpart(written, 1))
  " Four and eight digits hold their own opacity.
  if alpha ==# '' && (strlen(digits) == 4 || strlen(digits) == 8)
    return '#' . digits
  endif
  if strlen(digits) != 6
    throw '"' . a:color . '" is not a colour'
  endif
  let short = strpart(digits, 0, 1) . strpart(digits, 2, 1) . strpart(digits, 4, 1)
  if alpha ==# ''
    return '#' . (s:SixDigits(short) ==# digits ? short : digits)
  endif
  let channels = []
  let index = 0
  while index < 6
    let high = stridx(s:DIGITS, strpart(digits, index, 1))
    call add(channels, '' . (high * 16 + stridx(s:DIGITS, strpart(digits, index + 1, 1))))
    let index += 2
  endwhile
  return 'rgba(' . join(channels, ', ') . ', 0' . alpha . ')'
endfunction

" ==== emmet/engine/css/values.ts ==============================================

" Writes out the values of a CSS abbreviation: numbers, units, colours, keywords, functions.

let s:NUMBER = '^-?%(\d+%(\.\d*)?|\.\d+)'
let s:SHORT_UNITS = {'p': '%', 'e': 'em', 'x': 'ex', 'r': 'rem', 're': 'rem'}
let s:UNITS = '^%(\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([sld]?v|cq)%([whib]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$'
let s:UNITLESS = '^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-.*|.*-count)$'

function! s:UsualUnit(number, property) abort
  let whole = !(stridx(a:number, '.') >= 0)
  if s:Fits(a:property, s:UNITLESS)
    return ''
  endif
  if s:Fits(a:property, '^%(transition|animation)')
    return whole ? 'ms' : 's'
  endif
  if !s:Fits(a:number, '[1-9]')
    return ''
  endif
  if a:property ==# 'rotate'
    return 'deg'
  endif
  return whole ? 'px' : 'em'
endfunction

" `.50` is `0.5`, and `1.` is `1`.
function! s:PlainNumber(number) abort
  let sign = s:Leading(a:number, '^-?')
  let digits = strpart(a:number, strlen(sign))
  if stridx(digits, '.') == 0
    let digits = '0' . digits
  endif
  while s:Fits(digits, '\.%(\d*0)?$')
    let digits = strpart(digits, 0, strlen(digits) - 1)
  endwhile
  return digits ==# '0' ? digits : sign . digits
endfunction

function! s:ReadNumber(text, property) abort
  let number = s:Leading(a:text, s:NUMBER)
  let letters = s:Leading(strpart(a:text, strlen(number)), '^%(\%|\a*)')
  let unit = get(s:SHORT_UNITS, letters, letters)
  if s:Fits(unit, s:UNITS)
    return {
          \   'text': s:PlainNumber(number) . unit,
          \   'length': strlen(number) + strlen(letters),
          \ }
  endif
  if letters !=# '' && s:NearestKeyword(letters, s:KeywordsOf(a:property)) ==# ''
    throw '"' . letters . '" is no unit'
  endif
  return {
        \   'text': s:PlainNumber(number) . s:UsualUnit(number, a:property.name),
        \   'length': strlen(number),
        \ }
endfunction

" The length of the string or the parentheses that a text starts with.
function! s:EnclosedLength(text) abort
  let depth = 0
  let quote = ''
  let index = 0
  while index < strlen(a:text)
    let character = strpart(a:text, index, 1)
    if character ==# '\'
      let index += 1
    elseif quote !=# ''
      let quote = character ==# quote ? '' : quote
    elseif character ==# '"' || character ==# "'"
      let quote = character
    elseif character ==# '('
      let depth += 1
    elseif character ==# ')'
      let depth -= 1
    endif
    if depth == 0 && quote ==# ''
      return index + 1
    endif
    let index += 1
  endwhile
  throw 'unclosed ' . (quote ==# '' ? '(' : quote) . ' in the abbreviation'
endfunction

" Colours are written out, and commas get a space. An address or a string stays as it is.
function! s:ArgumentsText(text) abort
  let written = ''
  let rest = s:Trim(a:text)
  while rest !=# ''
    let piece = s:Leading(rest, '^%(url\([^)]*\)|"[^"]*"|''[^'']*''|#\{|, *|[^#,"''u]+|.)')
    let color = piece ==# '#' ? s:LeadingColor(rest) : ''
    let written .= color !=# '' ? s:ColorText(color) : (stridx(piece, ',') == 0) ? ', ' : piece
    let rest = strpart(rest, max([strlen(piece), strlen(color)]))
  endwhile
  return written
endfunction

function! s:ReadFunction(text, name, keywords) abort
  let functions = []
  for keyword in a:keywords
    if strpart(keyword, strlen(keyword) - strlen('(')) ==# '('
      call add(functions, keyword)
    endif
  endfor
  let length = strlen(a:name) + s:EnclosedLength(strpart(a:text, strlen(a:name)))
  let inside = strpart(a:text, strlen(a:name) + 1, length - 1 - (strlen(a:name) + 1))
  " Longer names are taken as written: `min(` is not short for `minmax(`.
  let known = a:name !=# '' && strlen(a:name) <= 2 ? s:NearestKeyword(a:name, functions) : ''
  let opener = known ==# '' ? a:name . '(' : known
  let written = inside ==# '' ? s:CURSOR : opener ==# 'url(' ? inside : s:ArgumentsText(inside)
  return {'text': opener . written . ')', 'length': length}
endfunction

" A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name.
function! s:ReadWord_emmet_engine_css_values(text, keywords) abort
  let words = s:WordsOf(s:Leading(a:text, '^\a+%(-\a+)*'), '-')
  let l:count = len(words)
  while l:count > 1
    let joined = join(l:count > 0 ? words[0 : l:count - 1] : [], '-')
    if index(a:keywords, joined) >= 0
      return {'text': joined, 'length': strlen(joined)}
    endif
    let l:count -= 1
  endwhile
  let keyword = s:NearestKeyword(words[0], a:keywords)
  if keyword !=# ''
    return {
          \   'text': strpart(keyword, strlen(keyword) - strlen('(')) ==# '(' ? keyword . s:CURSOR . ')' : keyword,
          \   'length': strlen(words[0]),
          \ }
  endif
  let name = words[0]
  for word in words[1 :]
    if index(a:keywords, word) >= 0
      break
    endif
    let name .= '-' . word
  endfor
  return {'text': name, 'length': strlen(name)}
endfunction

function! s:ReadValue_emmet_engine_css_values(text, property) abort
  if s:Fits(a:text, s:NUMBER)
    return s:ReadNumber(a:text, a:property)
  endif
  let color = s:LeadingColor(a:text)
  if color !=# ''
    return {'text': s:ColorText(color), 'length': strlen(color)}
  endif
  let variable = s:Leading(a:text, '^%([$@]|--)\a[-A-Za-z0-9_]*')
  if variable !=# ''
    return {
          \   'text': (stridx(variable, '-') == 0) ? 'var(' . variable . ')' : variable,
          \   'length': strlen(variable),
          \ }
  endif
  if s:Fits(a:text, '^["'']')
    let length = s:EnclosedLength(a:text)
    return {'text': strpart(a:text, 0, length), 'length': length}
  endif
  let call = s:Leading(a:text, '^%(\a[-A-Za-z0-9]*)?\(')
  if call !=# ''
    return s:ReadFunction(a:text, strpart(call, 0, strlen(call) - 1), s:KeywordsOf(a:property))
  endif
  if s:Fits(a:text, '^\a')
    return s:ReadWord_emmet_engine_css_values(a:text, s:KeywordsOf(a:property))
  endif
  throw 'unexpected "' . s:Leading(a:text, '^%([ -~]|[^ -~]+)') . '" in the abbreviation'
endfunction

function! s:ValuesText(abbreviation, property) abort
  let written = ''
  let gap = ''
  let rest = a:abbreviation
  " At the start and after a unit, a hyphen is a minus sign. Elsewhere the first one parts values.
  let signed = 1
  while rest !=# ''
    let character = strpart(rest, 0, 1)
    let minus = s:Fits(rest, '^--\a') || signed && s:Fits(rest, s:NUMBER)
    if stridx(' :,/', character) >= 0 || character ==# '-' && !minus
      if character ==# ','
        let gap = ', '
      endif
      if character ==# '/'
        let gap = ' / '
      endif
      let rest = strpart(rest, 1)
      let signed = 1
    else
      let value = s:ReadValue_emmet_engine_css_values(rest, a:property)
      let written .= gap . value.text
      let signed = s:Fits(strpart(rest, 0, value.length), '^[-.0-9]+[%a-z]+$')
      let rest = strpart(rest, value.length)
      let gap = ' '
    endif
  endwhile
  return written
endfunction

" ==== emmet/engine/css/declarations.ts ========================================

" Turns a CSS abbreviation into declarations.

let s:VENDORS = {'w': '-webkit-', 'm': '-moz-', 'o': '-o-', 's': '-ms-'}

" Splits at each `+` between two abbreviations. Parentheses around some only group them.
function! s:PartsOf_emmet_engine_css_declarations(abbreviation) abort
  let items = []
  let item = ''
  let groups = 0
  let rest = a:abbreviation
  while rest !=# '' && !(stridx(rest, '|') == 0)
    let character = strpart(rest, 0, 1)
    let opens = character ==# '(' && item ==# ''
    let length = !opens && stridx('("''', character) >= 0 ? s:EnclosedLength(rest) : 1
    if opens
      let groups += 1
    elseif character ==# ')' && groups > 0
      let groups -= 1
    elseif character ==# '+' && !s:Fits(rest, '^\+%([+!)|]|$)')
      call add(items, item)
      let item = ''
    else
      let item .= strpart(rest, 0, length)
    endif
    let rest = strpart(rest, length)
  endwhile
  if groups > 0
    throw 'unclosed ( in the abbreviation'
  endif
  call add(items, item)
  if index(items, '') >= 0
    throw 'a property is missing in the abbreviation'
  endif
  return {'items': items, 'filters': s:WordsOf(rest, '|')}
endfunction

function! s:Unlisted(name) abort
  return {'name': a:name, 'shortNames': [], 'keywords': ''}
endfunction

" Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
function! s:WithKeyword(name, item) abort
  let length = strlen(a:name) - 1
  while length > 0
    let letters = s:WordsOf(strpart(a:name, length), '-')[0]
    for property in s:PropertyNamed(strpart(a:name, 0, length))
      let keywords = strpart(a:name, length, 1) ==# '-' ? s:KeywordsOf(property) : s:WordsOf(property.keywords)
      if s:NearestKeyword(letters, keywords) !=# ''
        return [{'property': property, 'values': strpart(a:item, length)}]
      endif
    endfor
    let length -= 1
  endwhile
  return []
endfunction

function! s:Read(item) abort
  let custom = s:Leading(a:item, '^%(--|\$)\a[-A-Za-z0-9_]*')
  if custom !=# ''
    return {
          \   'property': s:Unlisted(custom),
          \   'values': strpart(a:item, strlen(custom)),
          \ }
  endif
  let name = s:Leading(a:item, '^\l+%(-\l+)*')
  let values = strpart(a:item, strlen(name))
  if name ==# 'lg'
    return {'property': s:PropertyNamed('bgi')[0], 'values': a:item}
  endif
  for property in s:PropertyNamed(name)
    return {'property': property, 'values': values}
  endfor
  " Before a colon or a number all the letters are the property's, as they are in `col` for `color`.
  let joined = (values ==# '' || (stridx(values, '(') == 0)) && !(strlen(name) > 2 && s:StartsProperty(name))
  let readings = joined || stridx(name, '-') >= 0 ? s:WithKeyword(name, a:item) : []
  if len(readings) > 0
    return readings[0]
  endif
  for property in s:NearestProperty(name)
    return {'property': property, 'values': values}
  endfor
  " CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {'property': s:Unlisted(name), 'values': values}
  endif
  throw '"' . (name ==# '' ? a:item : name) . '" stands for no CSS property'
endfunction

" The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
function! s:PrefixesFor(mark) abort
  if a:mark ==# '' || s:Fits(a:mark, '^-%(webkit|moz|ms)-$')
    return [a:mark]
  endif
  let letters = a:mark ==# '-' ? 'wmos' : strpart(a:mark, 1, strlen(a:mark) - 1 - 1)
  let prefixes = []
  let index = 0
  while index < strlen(letters)
    call add(prefixes, get(s:VENDORS, strpart(letters, index, 1), ''))
    let index += 1
  endwhile
  return prefixes + ['']
endfunction

function! s:SnippetText(item, dialect) abort
  let own = get(a:dialect.snippets, a:item, '')
  if own !=# ''
    return s:ReplaceAll(s:FillSnippet(own, a:dialect), s:CHILD, '')
  endif
  let text = s:CssSnippet(a:item)
  return a:dialect.output ==# 'sass' ? s:WithoutPunctuation_emmet_engine_css_declarations(text) : text
endfunction

function! s:WithoutPunctuation_emmet_engine_css_declarations(text) abort
  return s:ReplaceAll(s:ReplaceAll(s:ReplaceAll(a:text, ';', ''), ' {', ''), "\n}", '')
endfunction

" Lets values follow the name of the user's snippet for a property, as in `name10`.
function! s:WithOwnProperty(item, dialect) abort
  let name = s:Leading(a:item, '^\l+')
  let property = s:Leading(get(a:dialect.snippets, name, ''), '^\l[-a-z]*:')
  return property ==# '' ? a:item : property . strpart(a:item, strlen(name))
endfunction

function! s:DeclarationsFor(item, dialect) abort
  let important = a:item !=# '!' && strpart(a:item, strlen(a:item) - strlen('!')) ==# '!'
  let body = important ? strpart(a:item, 0, strlen(a:item) - 1) : a:item
  let snippet = s:SnippetText(body, a:dialect)
  if snippet !=# ''
    return [important ? s:ReplaceAll(snippet, ';', ' !important;') : snippet]
  endif
  let mark = (stridx(body, '--') == 0) ? '' : s:Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
  let reading = s:Read(s:WithOwnProperty(strpart(body, strlen(mark)), a:dialect))
  let name = reading.property.name
  let value = reading.values ==# '+' ? s:FullValue(name) : s:ValuesText(reading.values, reading.property)
  if value ==# ''
    let value = s:UsualValue(name)
  endif
  let end = (important ? ' !important' : '') . (a:dialect.output ==# 'sass' ? '' : ';')
  let declarations = []
  for prefix in s:PrefixesFor(mark)
    call add(declarations, prefix . name . ': ' . value . end)
  endfor
  return declarations
endfunction

" Returns a text in the form of a snippet.
function! s:DeclarationsText(abbreviation, dialect, oneLine) abort
  let parts = s:PartsOf_emmet_engine_css_declarations(a:abbreviation)
  let filters = s:WithFilters(a:dialect, parts.filters).filters
  let declarations = []
  for item in parts.items
    let meant = s:PartsOf_emmet_engine_css_declarations(get(a:dialect.aliases, item, item)).items
    for each in meant
      let declarations = declarations + s:DeclarationsFor(each, a:dialect)
    endfor
  endfor
  return join(declarations, a:oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
endfunction

" For an abbreviation that is typed after a property's name and colon.
function! s:ValueText(abbreviation, name) abort
  let important = strpart(a:abbreviation, strlen(a:abbreviation) - strlen('!')) ==# '!'
  let values = important ? strpart(a:abbreviation, 0, strlen(a:abbreviation) - 1) : a:abbreviation
  let known = s:PropertyNamed(a:name)
  let text = s:ValuesText(values, len(known) > 0 ? known[0] : s:Unlisted(a:name))
  return !important ? text : text ==# '' ? '!important' : text . ' !important'
endfunction

" ==== emmet/engine/markup/bem.ts ==============================================

" The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

function! s:FullNames(classes, block) abort
  let names = []
  for written in s:WordsOf(a:classes)
    let sign = s:Leading(written, '^%(-+|_+)')
    let owner = (stridx(sign, '_') == 0) && len(names) > 0 ? names[0] : a:block
    let joint = (stridx(sign, '-') == 0) ? '__' : '_'
    let name = sign ==# '' || owner ==# '' ? written : owner . joint . strpart(written, strlen(sign))
    " A modifier goes with what it modifies.
    let modified = s:Leading(name, '^[^_]+%(__[^_]+)?')
    for each in [modified, name]
      if each !=# '' && !(index(names, each) >= 0)
        call add(names, each)
      endif
    endfor
  endfor
  return names
endfunction

function! s:ApplyBem(nodes, block) abort
  for node in a:nodes
    let inner = a:block
    let index = 0
    while index < len(node.attributes)
      let attribute = node.attributes[index]
      if attribute.name !=# 'class' || attribute.form !=# 'text'
        let index += 1
        continue
      endif
      let names = s:FullNames(attribute.value, a:block)
      let node.attributes[index] = extend(copy(attribute), {'value': join(names, ' ')})
      let inner = s:Leading(get(names, 0, a:block), '^[^_]+')
      let index += 1
    endwhile
    call s:ApplyBem(node.children, inner)
  endfor
endfunction

" ==== emmet/engine/markup/template-code.ts ====================================

" Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

let s:OPENERS = ['{{{', '{{', '{%', '{!!', '<%', '<?']
let s:CLOSERS = ['}}}', '}}', '%}', '!!}', '%>', '?>']

" The piece of code that a text starts with, or nothing.
function! s:LeadingCode(text) abort
  if !(stridx(a:text, '{') == 0) && !(stridx(a:text, '<') == 0)
    return ''
  endif
  let index = 0
  while index < len(s:OPENERS)
    let closer = s:CLOSERS[index]
    let end = (stridx(a:text, s:OPENERS[index]) == 0) ? stridx(a:text, closer, 2) : -1
    if end >= 0
      return strpart(a:text, 0, end + strlen(closer))
    endif
    let index += 1
  endwhile
  return ''
endfunction

" The length of the piece of code that a text ends with, or 0.
function! s:TrailingCodeLength(text) abort
  let index = 0
  while index < len(s:OPENERS)
    if !(strpart(a:text, strlen(a:text) - strlen(s:CLOSERS[index])) ==# s:CLOSERS[index])
      let index += 1
      continue
    endif
    let start = -1
    let opener = s:OPENERS[index]
    let hit = stridx(a:text, opener)
    while hit >= 0
      let start = hit
      let hit = stridx(a:text, opener, hit + 1)
    endwhile
    if start >= 0
      return strlen(a:text) - start
    endif
    let index += 1
  endwhile
  return 0
endfunction

" ==== emmet/engine/markup/tree.ts =============================================

" The `repeat` of a `*` with no number.
let s:EACH_LINE = -1

" Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
let s:DEEPEST = 30
let s:TOO_DEEP = 'the abbreviation is nested deeper than ' . s:DEEPEST

function! s:NewNode() abort
  return {
        \   'group': 0,
        \   'name': '',
        \   'attributes': [],
        \   'text': '',
        \   'snippet': [],
        \   'selfClosing': 0,
        \   'repeat': 0,
        \   'children': [],
        \ }
endfunction

function! s:IsText(node) abort
  return a:node.name ==# '' && len(a:node.snippet) == 0
endfunction

function! s:IsEmpty(node) abort
  return a:node.text ==# '' && len(a:node.children) == 0
endfunction

" The last node, its last child, and so on.
function! s:LastBranch(nodes) abort
  let branch = []
  let level = a:nodes
  while len(level) > 0
    let last = level[len(level) - 1]
    call add(branch, last)
    let level = last.children
  endwhile
  return branch
endfunction

" ==== emmet/engine/markup/parse.ts ============================================

" Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

let s:WORD_END = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
let s:ATTRIBUTE_NAME_END = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
let s:VALUE_END = printf('\%%#=1\C[%s]', escape(" \t]{<", '\]^-'))
let s:NOT_DIGIT = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))

let s:source_emmet_engine_markup_parse = ''
let s:position_emmet_engine_markup_parse = 0
let s:dottedNames = 0
let s:braceValues_emmet_engine_markup_parse = 0

function! s:Fail(problem) abort
  throw a:problem . ' at character ' . (s:position_emmet_engine_markup_parse + 1) . ' of the abbreviation'
endfunction

function! s:Unexpected() abort
  if s:position_emmet_engine_markup_parse >= strlen(s:source_emmet_engine_markup_parse)
    throw 'the abbreviation ends too soon'
  endif
  let character = s:Leading(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse), '^%([ -~]|[^ -~]+)')
  call s:Fail('unexpected "' . character . '"')
endfunction

function! s:Take(text) abort
  let found = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse + strlen(a:text) - s:position_emmet_engine_markup_parse) ==# a:text
  if found
    let s:position_emmet_engine_markup_parse += strlen(a:text)
  endif
  return found
endfunction

function! s:ReadUntil(ends) abort
  let start = s:position_emmet_engine_markup_parse
  let end = match(s:source_emmet_engine_markup_parse, a:ends, start)
  let s:position_emmet_engine_markup_parse = end < 0 ? strlen(s:source_emmet_engine_markup_parse) : end
  return strpart(s:source_emmet_engine_markup_parse, start, s:position_emmet_engine_markup_parse - start)
endfunction

function! s:ReadCode() abort
  let code = s:LeadingCode(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse))
  let s:position_emmet_engine_markup_parse += strlen(code)
  return code
endfunction

" The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
function! s:ReadWord_emmet_engine_markup_parse() abort
  let word = s:ReadUntil(s:WORD_END)
  while strpart(word, strlen(word) - strlen('$')) ==# '$' ? s:Take('#') : word !=# '' && s:Fits(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse - 1), '^\d/\d') && s:Take('/')
    let word .= strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse - 1, 1)
    let word .= s:ReadUntil(s:WORD_END)
  endwhile
  return word
endfunction

" A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
function! s:ReadSelector() abort
  let word = s:ReadWord_emmet_engine_markup_parse()
  while strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1) ==# '<' || s:Fits(word, '^$|[-_:}>]$')
    let code = s:ReadCode()
    if code ==# ''
      break
    endif
    let word .= code . s:ReadWord_emmet_engine_markup_parse()
  endwhile
  return word
endfunction

" Reads up to the `close` that matches an `open` just taken.
function! s:ReadEnclosed(open, close) abort
  let start = s:position_emmet_engine_markup_parse
  let depth = 1
  while s:position_emmet_engine_markup_parse < strlen(s:source_emmet_engine_markup_parse)
    let character = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1)
    " Code in a quoted value may hold the quote.
    if a:open ==# a:close && stridx('{<', character) >= 0 && s:ReadCode() !=# ''
      continue
    endif
    let s:position_emmet_engine_markup_parse += character ==# '\' ? 2 : 1
    if character ==# a:close
      let depth -= 1
    elseif character ==# a:open
      let depth += 1
    endif
    if depth == 0
      return strpart(s:source_emmet_engine_markup_parse, start, s:position_emmet_engine_markup_parse - 1 - start)
    endif
  endwhile
  let s:position_emmet_engine_markup_parse = start - 1
  call s:Fail('unclosed ' . a:open)
  return ''
endfunction

function! s:ReadValue_emmet_engine_markup_parse() abort
  let quote = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1)
  if s:Take('"') || s:Take("'")
    return s:ReadEnclosed(quote, quote)
  endif
  let start = s:position_emmet_engine_markup_parse
  call s:ReadUntil(s:VALUE_END)
  while s:Fits(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1), '[{<]')
    if s:ReadCode() ==# ''
      if s:Take('{')
        call s:ReadEnclosed('{', '}')
      else
        let s:position_emmet_engine_markup_parse += 1
      endif
    endif
    call s:ReadUntil(s:VALUE_END)
  endwhile
  return strpart(s:source_emmet_engine_markup_parse, start, s:position_emmet_engine_markup_parse - start)
endfunction

function! s:ReadAttribute() abort
  let rest = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse)
  if s:Fits(rest, '^%(["'']|[^\] ={<]*[/?])')
    return {
          \   'name': '',
          \   'value': s:ReadValue_emmet_engine_markup_parse(),
          \   'form': 'lone',
          \ }
  endif
  if s:LeadingCode(rest) !=# ''
    return {'name': s:ReadCode(), 'value': '', 'form': 'flag'}
  endif
  if s:braceValues_emmet_engine_markup_parse && s:Take('{')
    return {
          \   'name': '{' . s:ReadEnclosed('{', '}') . '}',
          \   'value': '',
          \   'form': 'flag',
          \ }
  endif
  let name = s:ReadUntil(s:ATTRIBUTE_NAME_END)
  if name ==# ''
    call s:Unexpected()
  endif
  if !s:Take('=')
    return strpart(name, strlen(name) - strlen('.')) ==# '.' ? {'name': strpart(name, 0, strlen(name) - 1), 'value': '', 'form': 'flag'} : {'name': name, 'value': '', 'form': 'bare'}
  endif
  let template = !s:braceValues_emmet_engine_markup_parse && s:LeadingCode(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse)) !=# ''
  if !template && s:Take('{')
    return {'name': name, 'value': s:ReadEnclosed('{', '}'), 'form': 'code'}
  endif
  return {
        \   'name': name,
        \   'value': s:ReadValue_emmet_engine_markup_parse(),
        \   'form': 'text',
        \ }
endfunction

function! s:ReadAttributes(node) abort
  while !s:Take(']')
    if s:position_emmet_engine_markup_parse >= strlen(s:source_emmet_engine_markup_parse)
      throw 'unclosed [ in the abbreviation'
    endif
    if !s:Take(' ')
      call add(a:node.attributes, s:ReadAttribute())
    endif
  endwhile
endfunction

function! s:ReadShorthand(sign) abort
  let name = a:sign ==# '.' ? 'class' : 'id'
  if s:braceValues_emmet_engine_markup_parse && s:Take('{')
    return {'name': name, 'value': s:ReadEnclosed('{', '}'), 'form': 'code'}
  endif
  let value = s:ReadSelector()
  if value ==# ''
    call s:Fail('a name is missing after "' . a:sign . '"')
  endif
  return {'name': name, 'value': value, 'form': 'text'}
endfunction

function! s:ReadRepeat() abort
  let digits = s:ReadUntil(s:NOT_DIGIT)
  " Anything longer is past the limit, and might overflow.
  return digits ==# '' ? s:EACH_LINE : max([1, str2nr(strpart(digits, 0, 8), 10)])
endfunction

function! s:ReadName_emmet_engine_markup_parse() abort
  let name = s:ReadWord_emmet_engine_markup_parse()
  " In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while s:dottedNames && s:Fits(name, '^\u') && s:Fits(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse), '^\.\u')
    let s:position_emmet_engine_markup_parse += 1
    let name .= '.' . s:ReadWord_emmet_engine_markup_parse()
  endwhile
  return name
endfunction

function! s:ReadElement() abort
  let start = s:position_emmet_engine_markup_parse
  let node = s:NewNode()
  let node.name = s:ReadName_emmet_engine_markup_parse()
  while s:position_emmet_engine_markup_parse < strlen(s:source_emmet_engine_markup_parse)
    let character = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1)
    if s:Take('.') || s:Take('#')
      call add(node.attributes, s:ReadShorthand(character))
    elseif s:Take('[')
      call s:ReadAttributes(node)
    elseif s:Take('{')
      let node.text .= s:ReadEnclosed('{', '}')
    elseif s:position_emmet_engine_markup_parse > start && node.repeat == 0 && s:Take('*')
      let node.repeat = s:ReadRepeat()
    elseif s:position_emmet_engine_markup_parse > start && s:Take('/')
      let node.selfClosing = 1
    elseif node.name !=# '' && s:Fits(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse), '^\+%([+)^|>*]|$)')
      " With no sibling after it, a `+` asks for the usual children.
      let s:position_emmet_engine_markup_parse += 1
      let node.name .= '+'
    else
      break
    endif
  endwhile
  if s:position_emmet_engine_markup_parse == start
    call s:Unexpected()
  endif
  return node
endfunction

" Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
function! s:CloseGroups(parents, last) abort
  let node = a:last
  while strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1) ==# ')'
    while !a:parents[len(a:parents) - 1].group
      call remove(a:parents, -1)
    endwhile
    if len(a:parents) == 1
      call s:Unexpected()
    endif
    let s:position_emmet_engine_markup_parse += 1
    let node = a:parents[len(a:parents) - 1]
    call remove(a:parents, -1)
    if s:Take('*')
      let node.repeat = s:ReadRepeat()
    endif
  endwhile
  return node
endfunction

function! s:ReadTree() abort
  let parents = [extend(copy(s:NewNode()), {'group': 1})]
  let more = 1
  while more
    if len(parents) > s:DEEPEST
      throw s:TOO_DEEP
    endif
    let node = s:Take('(') ? extend(copy(s:NewNode()), {'group': 1}) : s:ReadElement()
    call add(parents[len(parents) - 1].children, node)
    if node.group
      call add(parents, node)
      continue
    endif
    let last = s:CloseGroups(parents, node)
    if s:Take('>')
      " Among the parents, only a group that is still open may count as one.
      call add(parents, extend(copy(last), {'group': 0}))
    elseif !s:Take('+')
      let more = s:Fits(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1), '[<^]')
      while s:Take('^') || s:Take('<')
        if !parents[len(parents) - 1].group
          call remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  for parent in parents[1 :]
    if parent.group && s:position_emmet_engine_markup_parse >= strlen(s:source_emmet_engine_markup_parse)
      throw 'unclosed ( in the abbreviation'
    endif
    if parent.group
      call s:Unexpected()
    endif
  endfor
  return parents[0].children
endfunction

function! s:Parse(abbreviation, traits) abort
  let s:source_emmet_engine_markup_parse = a:abbreviation
  let s:position_emmet_engine_markup_parse = 0
  let s:dottedNames = a:traits.jsx
  let s:braceValues_emmet_engine_markup_parse = a:traits.braceValues
  if s:source_emmet_engine_markup_parse ==# ''
    throw 'the abbreviation is empty'
  endif
  let nodes = s:ReadTree()
  let filters = []
  while s:Take('|')
    call add(filters, s:ReadWord_emmet_engine_markup_parse())
  endwhile
  if s:position_emmet_engine_markup_parse < strlen(s:source_emmet_engine_markup_parse)
    call s:Unexpected()
  endif
  return {'nodes': nodes, 'filters': filters}
endfunction

" ==== emmet/engine/markup/html-names.ts =======================================

" The usual short names of HTML. A key lists all the names of its value.

function! s:Doctype(root, kind, address) abort
  return '{<!DOCTYPE ' . a:root . ' PUBLIC "-//W3C//DTD ' . a:kind . '//EN" "http://www.w3.org/TR/' . a:address . '.dtd">}'
endfunction

let s:OLD_BODY = '(head>meta:utf+title)+body'
let s:HTML4 = 'html[lang=${lang}]>' . s:OLD_BODY
let s:XHTML = 'html:xml[xml:lang=${lang}]>' . s:OLD_BODY . '|xhtml'

let s:DOCUMENTS = [
      \   ['! html:5', '!!!+doc'], ['!!!', '{<!DOCTYPE html>}'],
      \   [
      \     'doc',
      \     'html[lang=${lang}]>(head>meta[charset=${charset}]+meta:vp+title{Document})+body',
      \   ],
      \   ['!!!4t', s:Doctype('HTML', 'HTML 4.01 Transitional', 'html4/loose')],
      \   ['!!!4s', s:Doctype('HTML', 'HTML 4.01', 'html4/strict')],
      \   [
      \     '!!!xt',
      \     s:Doctype('html', 'XHTML 1.0 Transitional', 'xhtml1/DTD/xhtml1-transitional'),
      \   ],
      \   [
      \     '!!!xs',
      \     s:Doctype('html', 'XHTML 1.0 Strict', 'xhtml1/DTD/xhtml1-strict'),
      \   ],
      \   ['!!!xxs', s:Doctype('html', 'XHTML 1.1', 'xhtml11/DTD/xhtml11')],
      \   ['html:4t', '!!!4t+' . s:HTML4], ['html:4s', '!!!4s+' . s:HTML4],
      \   ['html:xt', '!!!xt+' . s:XHTML], ['html:xs', '!!!xs+' . s:XHTML],
      \   ['html:xxs', '!!!xxs+' . s:XHTML],
      \   ['html:xml', 'html[xmlns=http://www.w3.org/1999/xhtml]'],
      \ ]

" Each name with the attributes that it gets.
let s:DEFAULTS = [
      \   ['a base', 'href'], ['abbr acronym', 'title'],
      \   ['area', 'shape coords href alt'], ['audio video', 'src'],
      \   ['bdo', 'dir'], ['data meter option', 'value'], ['embed', 'src type'],
      \   ['form', 'action'], ['iframe', 'src frameborder=0'], ['img', 'src alt'],
      \   ['input', 'type=text'], ['label', 'for'],
      \   ['link', 'rel=stylesheet href'], ['map', 'name'],
      \   ['object', 'data type'], ['param', 'name value'],
      \   ['select textarea', 'name id'], ['time', 'datetime'],
      \ ]

let s:VARIANTS = [
      \   [
      \     'a:blank',
      \     'a[href=http://${cursor} target=_blank rel="noopener noreferrer"]',
      \   ],
      \   ['a:link', 'a[href=http://${cursor}]'],
      \   ['a:mail', 'a[href=mailto:${cursor}]'],
      \   ['a:tel', 'a[href=tel:+${cursor}]'], ['area:c', 'area[shape=circle]'],
      \   ['area:d', 'area[shape=default]'], ['area:p', 'area[shape=poly]'],
      \   ['area:r', 'area[shape=rect]'], ['bdo:l', 'bdo[dir=ltr]'],
      \   ['bdo:r', 'bdo[dir=rtl]'],
      \   ['btn:b button:b button:button', 'button[type=button]'],
      \   ['btn:d button:d button:disabled', 'button[disabled]'],
      \   ['btn:r button:r button:reset', 'button[type=reset]'],
      \   ['btn:s button:s button:submit', 'button[type=submit]'],
      \   ['fst:d fset:d fieldset:d fieldset:disabled', 'fieldset[disabled]'],
      \   ['form:get', 'form[method=get]'], ['form:post', 'form[method=post]'],
      \   ['form:upload', 'form:post[enctype=multipart/form-data]'],
      \   ['img:s img:srcset ri:d ri:dpr', 'img[srcset]'],
      \   ['img:z img:sizes ri:v ri:viewport', 'img[sizes srcset]'],
      \   ['inp', 'input[name id]'],
      \   ['input:b input:btn input:button', 'input[type=button value]'],
      \   ['input:c', 'input:checkbox'], ['input:f', 'input:file'],
      \   ['input:h input:hidden', 'input[type=hidden name]'],
      \   ['input:i input:image', 'input[type=image src alt]'],
      \   ['input:p', 'input:password'], ['input:r', 'input:radio'],
      \   ['input:reset', 'input[type=reset value]'],
      \   ['input:s input:submit', 'input[type=submit value]'],
      \   ['input:t', 'input:text'],
      \   [
      \     'link:atom',
      \     'link[rel=alternate type=application/atom+xml title=Atom href=atom.xml]',
      \   ],
      \   ['link:css', 'link[href=style.css]'],
      \   [
      \     'link:favicon',
      \     'link[rel="shortcut icon" type=image/x-icon href=favicon.ico]',
      \   ],
      \   ['link:mf link:manifest', 'link[rel=manifest href=manifest.json]'],
      \   ['link:print', 'link[href=print.css media=print]'],
      \   [
      \     'link:rss',
      \     'link[rel=alternate type=application/rss+xml title=RSS href=rss.xml]',
      \   ],
      \   ['link:touch', 'link[rel=apple-touch-icon href=favicon.png]'],
      \   ['meta:compat', 'meta[http-equiv=X-UA-Compatible content=IE=7]'],
      \   ['meta:desc', 'meta[name=description content]'],
      \   ['meta:edge', 'meta:compat[content=ie=edge]'],
      \   ['meta:kw', 'meta[name=keywords content]'],
      \   ['meta:redirect', 'meta:refresh[content="0; url=http://example.com"]'],
      \   ['meta:refresh', 'meta[http-equiv=refresh content=5]'],
      \   [
      \     'meta:utf',
      \     'meta[http-equiv=Content-Type content="text/html;charset=UTF-8"]',
      \   ],
      \   [
      \     'meta:vp',
      \     'meta[name=viewport content="width=device-width, initial-scale=1.0"]',
      \   ],
      \   ['ri:a ri:art', 'picture>source:media+img'],
      \   ['ri:t ri:type', 'picture>source:type+img'],
      \   ['script:module', 'script[type=module src]'],
      \   ['script:src', 'script[src]'],
      \   ['select:d select:disabled', 'select[disabled]'],
      \   ['src:m source:media', 'source[media="(min-width: ${cursor})" srcset]'],
      \   ['src:mt source:media:type', 'source:media[type=image/]'],
      \   ['src:mz source:media:sizes', 'source:media[sizes]'],
      \   ['src:s source:srcset', 'source[srcset]'],
      \   ['src:sc source:src', 'source[src type]'],
      \   ['src:t source:type', 'source[srcset type=image/${cursor}]'],
      \   ['src:z source:sizes', 'source[sizes srcset]'],
      \   ['src:zt source:sizes:type', 'source:sizes[type=image/]'],
      \   ['tarea:c textarea:cols', 'textarea[cols=30]'],
      \   ['tarea:cr textarea:cols:rows', 'textarea[cols=30 rows=10]'],
      \   ['tarea:r textarea:rows', 'textarea[rows=10]'],
      \ ]

let s:EXPANDOS = [
      \   ['ul+', 'ul>li'], ['ol+', 'ol>li'], ['dl+', 'dl>dt+dd'],
      \   ['table+', 'table>tr>td'], ['tr+', 'tr>td'],
      \   ['colgroup+ colg+', 'colgroup>col'], ['select+', 'select>option'],
      \   ['optgroup+ optg+', 'optgroup>option'], ['map+', 'map>area'],
      \   ['picture+ pic+', 'picture>source:srcset+img'],
      \ ]

" `short=long`.
let s:SHORT_NAMES = 'acr=acronym adr=address art=article bq=blockquote btn=button cap=caption colg=colgroup datal=datalist det=details dlg=dialog emb=embed fig=figure figc=figcaption fset=fieldset fst=fieldset ftr=footer hdr=header ifr=iframe leg=legend mn=main obj=object opt=option optg=optgroup out=output pic=picture prog=progress sect=section src=source str=strong sum=summary tarea=textarea tem=template'

let s:INPUT_TYPES = 'checkbox color date datetime datetime-local email file month number password radio range search tel text time url week'

let s:SNIPPETS_emmet_engine_markup_html_names = {
      \   'c': '<!-- ${child} -->',
      \   'cc:ie': "<!--[if IE]>\n\t${child}\n<![endif]-->",
      \   'cc:ie6': "<!--[if lte IE 6]>\n\t${child}\n<![endif]-->",
      \   'cc:noie': "<!--[if !IE]><!-->\n\t${child}\n<!--<![endif]-->",
      \ }

function! s:AllAliases() abort
  let pairs = []
  for row in (s:DOCUMENTS + s:VARIANTS) + s:EXPANDOS
    for name in s:WordsOf(row[0])
      call add(pairs, [name, row[1]])
    endfor
  endfor
  for row in s:DEFAULTS
    for name in s:WordsOf(row[0])
      call add(pairs, [name, name . '[' . row[1] . ']'])
    endfor
  endfor
  for pair in s:WordsOf(s:SHORT_NAMES)
    call add(pairs, s:WordsOf(pair, '='))
  endfor
  for kind in s:WordsOf(s:INPUT_TYPES)
    call add(pairs, ['input:' . kind, 'inp[type=' . kind . ']'])
  endfor
  return pairs
endfunction

let s:ALIASES = s:MapOf(s:AllAliases())

function! s:HtmlAlias(name) abort
  return get(s:ALIASES, a:name, '')
endfunction

function! s:HtmlSnippet(name) abort
  return get(s:SNIPPETS_emmet_engine_markup_html_names, a:name, '')
endfunction

" Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace.
function! s:TakesVariants(prefix) abort
  return has_key(s:ALIASES, a:prefix) || s:Fits(a:prefix, '^%(button|cc|fieldset|html|meta|ri|script|source)$')
endfunction

" ==== emmet/engine/markup/names.ts ============================================

" What HTML's names mean for an abbreviation.

let s:INLINE_NAMES = split('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

let s:BOOLEAN_ATTRIBUTES = split('async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

let s:CHILD_NAMES = {
      \   'p': 'span',
      \   'ul': 'li',
      \   'ol': 'li',
      \   'table': 'tr',
      \   'thead': 'tr',
      \   'tbody': 'tr',
      \   'tfoot': 'tr',
      \   'tr': 'td',
      \   'colgroup': 'col',
      \   'select': 'option',
      \   'optgroup': 'option',
      \   'audio': 'source',
      \   'video': 'source',
      \   'object': 'param',
      \   'map': 'area',
      \ }

function! s:ImplicitName(parent) abort
  return get(s:CHILD_NAMES, a:parent, index(s:INLINE_NAMES, a:parent) >= 0 ? 'span' : 'div')
endfunction

" Void in HTML, but common XML formats give them content.
let s:FILLED_IN_XML = ['link', 'param', 'source']

function! s:IsInlineName(name, dialect) abort
  let key = a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name
  if has_key(a:dialect.options, 'inline_elements')
    return index(s:Listed(a:dialect, 'inline_elements'), key) >= 0
  endif
  let block = has_key(a:dialect.options, 'block_elements') && index(s:Listed(a:dialect, 'block_elements'), key) >= 0
  return !block && index(s:INLINE_NAMES, key) >= 0
endfunction

function! s:IsVoid(name, dialect) abort
  if has_key(a:dialect.options, 'empty_elements')
    return index(s:Listed(a:dialect, 'empty_elements'), a:name) >= 0
  endif
  return s:IsHtmlVoid(a:name) && (a:dialect.vocabulary !=# 'xml' || !(index(s:FILLED_IN_XML, a:name) >= 0))
endfunction

" Templates have namespaces of their own. Plain HTML has only those that the file already uses.
function! s:CheckVariant(name, dialect) abort
  let colon = stridx(a:name, ':')
  if colon <= 0 || a:dialect.vocabulary !=# 'html'
    return
  endif
  let prefix = strpart(a:name, 0, colon)
  if a:dialect.traits.name !=# 'html' && !s:TakesVariants(prefix)
    return
  endif
  if !s:DocumentHolds('xmlns:' . prefix . '=') && !s:DocumentHolds('<' . prefix . ':')
    throw '"' . a:name . '" is no known abbreviation or namespace'
  endif
endfunction

" ==== emmet/engine/markup/numbering.ts ========================================

" Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

let s:SPECIAL_emmet_engine_markup_numbering = printf('\%%#=1\C[%s]', escape('$\{<', '\]^-'))

" `mark` is `$$`, `$@-`, `$@3` or the like.
function! s:NumberFor(mark, counter) abort
  let width = matchend(a:mark, printf('\%%#=1\C\v%s', '^\$+'))
  let digits = strpart(a:mark, matchend(a:mark, printf('\%%#=1\C\v%s', '^\$+\@?-?')))
  let base = digits ==# '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  let steps = stridx(a:mark, '-') >= 0 ? a:counter.count - a:counter.index - 1 : a:counter.index
  let number = '' . (a:counter.count == 0 ? 1 : base + steps)
  return repeat('0', max([0, width - strlen(number)])) . number
endfunction

" The mark that a text starts with. The last `$` before a known variable belongs to that.
function! s:LeadingMark(text, dialect) abort
  let variable = s:LeadingVariable(a:text)
  if variable !=# ''
    return variable
  endif
  let mark = s:Leading(a:text, '^%(\\[ -~]?|\$[#{]|\$+%(\@-?\d*)?|[{<])')
  let next = s:LeadingVariable(strpart(a:text, strlen(mark) - 1))
  let known = next !=# '' && s:VariableText(strpart(next, 2, strlen(next) - 1 - 2), a:dialect) !=# next
  return known ? strpart(mark, 0, strlen(mark) - 1) : mark
endfunction

function! s:TextFor(mark, counter, dialect) abort
  if stridx(a:mark, '\') == 0
    return strpart(a:mark, 1)
  endif
  if a:mark ==# '$#'
    return a:counter.text
  endif
  if strpart(a:mark, strlen(a:mark) - strlen('}')) ==# '}'
    return s:VariableText(strpart(a:mark, 2, strlen(a:mark) - 1 - 2), a:dialect)
  endif
  return s:Fits(a:mark, '[{<]') ? a:mark : s:NumberFor(a:mark, a:counter)
endfunction

function! s:Fill(template, counter, dialect) abort
  let filled = ''
  let position = 0
  let codeEnd = 0
  let hit = match(a:template, s:SPECIAL_emmet_engine_markup_numbering, 0)
  while hit >= 0
    let rest = strpart(a:template, hit)
    if hit >= codeEnd
      let codeEnd = hit + strlen(s:LeadingCode(rest))
    endif
    " In template code, `$name` is a variable and `\Name` a namespace.
    let kept = hit < codeEnd && s:Fits(rest, '^[$\\][A-Za-z_]')
    let mark = kept ? strpart(rest, 0, 1) : s:LeadingMark(rest, a:dialect)
    let filled .= strpart(a:template, position, hit - position) . (kept ? mark : s:TextFor(mark, a:counter, a:dialect))
    let position = hit + strlen(mark)
    let hit = match(a:template, s:SPECIAL_emmet_engine_markup_numbering, position)
  endwhile
  return filled . strpart(a:template, position)
endfunction

" ==== emmet/engine/markup/attributes.ts =======================================

" Settles an element's attributes, and writes one.

" A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
let s:ADDRESS = '^%(#|mailto:|tel:|[^:@]*\.\w+$)'
let s:DIRECTIVE = '^[vx]-'

" Classes add up. Of other attributes, the last value wins at the first one's place.
function! s:MergeAttributes(attributes) abort
  let merged = []
  let names = []
  for attribute in a:attributes
    let index = attribute.form ==# 'lone' ? -1 : index(names, attribute.name)
    if index < 0
      call add(names, attribute.name)
      call add(merged, attribute)
    elseif attribute.name ==# 'class' && merged[index].value !=# ''
      if attribute.form ==# 'code' || merged[index].form ==# 'code'
        throw 'a class that is code cannot be joined with another'
      endif
      let value = s:Trim(merged[index].value . ' ' . attribute.value)
      let merged[index] = extend(copy(merged[index]), {'value': value})
    else
      let merged[index] = attribute
    endif
  endfor
  return merged
endfunction

function! s:FillAttributes(attributes, counter, dialect) abort
  let filled = []
  for each in a:attributes
    let name = s:Fill(each.name, a:counter, a:dialect)
    call add(filled, {
          \   'name': name,
          \   'value': s:Fill(each.value, a:counter, a:dialect),
          \   'form': each.form,
          \ })
  endfor
  return s:MergeAttributes(filled)
endfunction

function! s:DefaultAttributes(name, dialect) abort
  let row = get(a:dialect.defaultAttributes, a:name, [])
  let attributes = []
  let index = 0
  while index + 1 < len(row)
    let value = s:FillSnippet(row[index + 1], a:dialect)
    call add(attributes, {
          \   'name': row[index],
          \   'value': value,
          \   'form': value ==# '' ? 'bare' : 'text',
          \ })
    let index += 2
  endwhile
  return attributes
endfunction

function! s:IsLone(attribute) abort
  if a:attribute.form !=# 'bare'
    return a:attribute.form ==# 'lone'
  endif
  return s:Fits(a:attribute.name, s:ADDRESS) && !s:Fits(a:attribute.name, s:DIRECTIVE)
endfunction

" Gives each value that names no attribute to the first attribute that waits for one.
function! s:PlaceLoneValues(node) abort
  let named = []
  let lone = []
  for each in a:node.attributes
    if s:IsLone(each)
      call add(lone, each)
    else
      call add(named, each)
    endif
  endfor
  if len(lone) == 0
    return
  endif
  if a:node.name ==# 'script'
    call add(named, {'name': 'src', 'value': '', 'form': 'bare'})
  endif
  let a:node.attributes = s:MergeAttributes(named)
  for each in lone
    let index = s:FirstWaiting(a:node.attributes)
    let value = each.form ==# 'lone' ? each.value : each.name
    if index >= 0
      let a:node.attributes[index] = extend(copy(a:node.attributes[index]), {'value': value, 'form': 'text'})
    elseif each.form ==# 'bare'
      call add(a:node.attributes, each)
    else
      throw '<' . a:node.name . '> has no default attribute for "' . value . '"'
    endif
  endfor
endfunction

function! s:FirstWaiting(attributes) abort
  let index = 0
  while index < len(a:attributes)
    if a:attributes[index].form ==# 'bare' && !s:IsFlag(a:attributes[index])
      return index
    endif
    let index += 1
  endwhile
  return -1
endfunction

function! s:IsFlag(attribute) abort
  if a:attribute.form !=# 'bare'
    return a:attribute.form ==# 'flag'
  endif
  return index(s:BOOLEAN_ATTRIBUTES, a:attribute.name) >= 0
endfunction

function! s:AttributeName(attribute, dialect) abort
  let name = a:attribute.name
  let react = a:dialect.traits.react && a:dialect.output ==# 'tags'
  let usual = react && name ==# 'class' ? 'className' : react && name ==# 'for' ? 'htmlFor' : name
  return get(a:dialect.attributeNames, name, usual)
endfunction

function! s:Quoted(value, dialect) abort
  let quote = get(a:dialect.options, 'quote_char', '"') ==# "'" ? "'" : '"'
  let other = quote ==# '"' ? "'" : '"'
  if !(stridx(a:value, quote) >= 0)
    return quote . a:value . quote
  endif
  if !(stridx(a:value, other) >= 0)
    return other . a:value . other
  endif
  " An entity would break template code.
  if s:LeadingCode(a:value) !=# ''
    return quote . a:value . quote
  endif
  return quote . s:ReplaceAll(a:value, quote, quote ==# '"' ? '&quot;' : '&apos;') . quote
endfunction

function! s:PrintAttribute(attribute, dialect) abort
  let name = s:AttributeName(a:attribute, a:dialect)
  if a:attribute.form ==# 'code'
    return name . '={' . a:attribute.value . '}'
  endif
  if !s:IsFlag(a:attribute)
    return name . '=' . s:Quoted(a:attribute.value, a:dialect)
  endif
  " In JSX a value would make the flag a string.
  let alone = a:attribute.form ==# 'flag' ? !a:dialect.wellFormed : a:dialect.traits.jsx
  return alone || s:Fits(name, '^[{<]') ? name : name . '=' . s:Quoted(name, a:dialect)
endfunction

" ==== emmet/engine/output.ts ==================================================

" Collects generated text, and remembers where the cursor goes in it.

let s:escapes = 0
let s:oneLine_emmet_engine_output = 0
let s:baseWidth = 0
let s:pieces_emmet_engine_output = []
let s:length_emmet_engine_output = 0
let s:firstMark = -1
let s:firstPoint = -1

" `width` is the indent of the line that the text starts in.
function! s:StartOutput(filters, width) abort
  let s:escapes = index(a:filters, 'e') >= 0
  let s:oneLine_emmet_engine_output = index(a:filters, 's') >= 0
  let s:baseWidth = a:width
  let s:pieces_emmet_engine_output = []
  let s:length_emmet_engine_output = 0
  let s:firstMark = -1
  let s:firstPoint = -1
endfunction

function! s:Write(text) abort
  let piece = s:escapes ? s:EscapeMarkup(a:text) : a:text
  let mark = stridx(piece, s:CURSOR)
  if mark >= 0
    if s:firstMark < 0
      let s:firstMark = s:length_emmet_engine_output + mark
    endif
    let piece = s:WithoutCursor(piece)
  endif
  call add(s:pieces_emmet_engine_output, piece)
  let s:length_emmet_engine_output += strlen(piece)
endfunction

" Notes an edit point so many bytes before the end.
function! s:NotePoint(back) abort
  if s:firstPoint < 0
    let s:firstPoint = s:length_emmet_engine_output - a:back
  endif
endfunction

function! s:BreakLine(level) abort
  if !s:oneLine_emmet_engine_output
    call s:Write("\n" . s:Indentation(s:baseWidth + s:Levels(a:level)))
  endif
endfunction

" Each tab that starts a line of a snippet is a level. Returns the level of the last line.
function! s:WriteSnippet(text, level) abort
  let lines = s:LinesOf(a:text)
  let reached = a:level
  call s:Write(lines[0])
  let index = 1
  while index < len(lines)
    let tabs = strlen(s:Leading(lines[index], "^\t*"))
    let reached = a:level + tabs
    if lines[index] ==# '' && index + 1 < len(lines) && !s:oneLine_emmet_engine_output
      call s:Write("\n")
    else
      call s:BreakLine(reached)
    endif
    call s:Write(strpart(lines[index], tabs))
    let index += 1
  endwhile
  return reached
endfunction

function! s:FinishOutput() abort
  let text = join(s:pieces_emmet_engine_output, '')
  let s:pieces_emmet_engine_output = []
  return {
        \   'text': text,
        \   'point': s:firstMark >= 0 ? s:firstMark : s:firstPoint >= 0 ? s:firstPoint : s:length_emmet_engine_output,
        \ }
endfunction

" ==== emmet/engine/markup/print-indented.ts ===================================

" Writes unrolled elements as Haml, Pug or Slim.

" Other classes, such as `w-1/2`, cannot follow a dot.
let s:PLAIN_NAMES = '^[A-Za-z_][-A-Za-z0-9_ ]*$'

function! s:AttributeText(attribute, dialect) abort
  let name = s:AttributeName(a:attribute, a:dialect)
  let output = a:dialect.output
  if s:IsFlag(a:attribute)
    return output ==# 'pug' ? name : name . '=true'
  endif
  if a:attribute.form !=# 'code'
    return name . '=' . s:Quoted(a:attribute.value, a:dialect)
  endif
  if output ==# 'pug' || s:Fits(a:attribute.value, '^\@?\w+$')
    return name . '=' . a:attribute.value
  endif
  return output ==# 'haml' ? name . '="#{' . a:attribute.value . '}"' : name . '=(' . a:attribute.value . ')'
endfunction

function! s:WriteHead(node, dialect) abort
  let output = a:dialect.output
  let selector = ''
  let texts = []
  for each in a:node.attributes
    let plain = each.form ==# 'text' && s:Fits(each.value, s:PLAIN_NAMES)
    if plain && each.name ==# 'class'
      let selector .= '.' . join(s:WordsOf(each.value), '.')
    elseif plain && each.name ==# 'id' && !(stridx(each.value, ' ') >= 0)
      let selector .= '#' . each.value
    else
      call add(texts, s:AttributeText(each, a:dialect))
    endif
  endfor
  if a:node.name !=# 'div' || selector ==# ''
    call s:Write(output ==# 'haml' ? '%' . a:node.name : a:node.name)
  endif
  call s:Write(selector)
  let index = 0
  while index < len(texts)
    if index == 0 && output !=# 'slim'
      call s:Write('(')
    else
      call s:Write(output ==# 'pug' ? ', ' : ' ')
    endif
    call s:Write(texts[index])
    if s:Fits(texts[index], '\=%(""|'''')$')
      call s:NotePoint(1)
    endif
    let index += 1
  endwhile
  if len(texts) > 0 && output !=# 'slim'
    call s:Write(')')
  endif
  if a:node.selfClosing && s:IsEmpty(a:node) && output !=# 'pug'
    call s:Write('/')
  endif
endfunction

function! s:TextLine(text, dialect) abort
  if a:text ==# '<!DOCTYPE html>'
    return a:dialect.output ==# 'haml' ? '!!! 5' : 'doctype html'
  endif
  if stridx(a:text, '<!') == 0
    return a:text
  endif
  if a:dialect.output !=# 'haml'
    return '| ' . a:text
  endif
  return s:Fits(a:text, '^[-%.#=~/!&:\\]') ? '\' . a:text : a:text
endfunction

function! s:WriteLines(text, level, dialect) abort
  let first = 1
  for line in s:LinesOf(a:text)
    if s:Trim(line) ==# ''
      continue
    endif
    if !first
      call s:BreakLine(a:level)
    endif
    call s:Write(s:TextLine(s:Trim(line), a:dialect))
    let first = 0
  endfor
endfunction

" Writes an element's own line and text. Returns the children that are left to write.
function! s:WriteElement(node, level, dialect) abort
  let onlyText = len(a:node.children) == 1 && s:IsText(a:node.children[0])
  let text = onlyText ? a:node.text . a:node.children[0].text : a:node.text
  let children = onlyText ? [] : a:node.children
  call s:WriteHead(a:node, a:dialect)
  if s:IsEmpty(a:node) && !a:node.selfClosing
    call s:NotePoint(0)
  endif
  " Haml and Slim take no children after text on the element's line.
  let fitsLine = !(stridx(text, "\n") >= 0) && (len(children) == 0 || a:dialect.output ==# 'pug')
  if text !=# '' && fitsLine
    call s:Write(' ' . text)
  elseif text !=# ''
    call s:BreakLine(a:level + 1)
    call s:WriteLines(text, a:level + 1, a:dialect)
  endif
  return children
endfunction

" A first node continues the line unless it is `nested`.
function! s:WriteLevel(nodes, level, nested, dialect) abort
  let index = 0
  while index < len(a:nodes)
    let node = a:nodes[index]
    if a:nested || index > 0
      call s:BreakLine(a:level)
    endif
    if s:IsText(node)
      call s:WriteLines(node.text, a:level, a:dialect)
    elseif len(node.snippet) > 0
      let inner = s:WriteSnippet(node.snippet[0], a:level)
      call s:WriteSnippet(node.text, inner)
      call s:WriteLevel(node.children, inner, 0, a:dialect)
      call s:WriteSnippet(node.snippet[1], a:level)
    else
      call s:WriteLevel(s:WriteElement(node, a:level, a:dialect), a:level + 1, 1, a:dialect)
    endif
    let index += 1
  endwhile
endfunction

function! s:WriteIndented(nodes, dialect) abort
  call s:WriteLevel(a:nodes, 0, 0, a:dialect)
endfunction

" ==== emmet/engine/markup/print-tags.ts =======================================

" Writes unrolled elements as tags, laid out as Emmet lays them out.

" So many inline elements in a row go on lines of their own.
let s:INLINE_BREAK = 3

function! s:IsInline(node, dialect) abort
  if len(a:node.snippet) > 0
    return !(stridx(join(a:node.snippet, ''), "\n") >= 0)
  endif
  return a:node.name ==# '' || s:IsInlineName(a:node.name, a:dialect)
endfunction

" JSX drops the spaces beside a line break, so none may come among these siblings.
function! s:MustTouch(before, nodes, dialect) abort
  if !a:dialect.traits.react
    return 0
  endif
  for node in a:nodes
    if s:IsText(node) && s:Fits(node.text, '^ | $')
      return 1
    endif
  endfor
  return strpart(a:before, strlen(a:before) - strlen(' ')) ==# ' '
endfunction

" For each of some siblings, whether it starts a line. At the `top`, a first one never does.
function! s:LineBreaks(before, nodes, top, dialect) abort
  let touching = s:MustTouch(a:before, a:nodes, a:dialect)
  let inline = []
  for node in a:nodes
    call add(inline, s:IsInline(node, a:dialect))
  endfor
  let breaks = []
  let index = 0
  while index < len(a:nodes)
    let node = a:nodes[index]
    let first = index
    while index - first < s:INLINE_BREAK && ((first - 1) < 0 ? 0 : get(inline, first - 1, 0))
      let first -= 1
    endwhile
    let last = index
    while last - index < s:INLINE_BREAK && ((last + 1) < 0 ? 0 : get(inline, last + 1, 0))
      let last += 1
    endwhile
    let besideText = first < index && s:IsText(a:nodes[index - 1]) || last > index && s:IsText(a:nodes[index + 1])
    let afterBlock = index == 0 ? index(inline, 0) >= 0 : first == index
    let crowded = last - first + 1 >= s:INLINE_BREAK || s:IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    let broken = !inline[index] || afterBlock || crowded || index(s:LineBreaks(node.text, node.children, a:top, a:dialect), 1) >= 0
    let afterBreak = index > 0 && s:IsText(a:nodes[index - 1]) && strpart(a:nodes[index - 1].text, strlen(a:nodes[index - 1].text) - strlen("\n")) ==# "\n"
    call add(breaks, broken && !touching && !afterBreak && (index > 0 || !a:top))
    let index += 1
  endwhile
  return breaks
endfunction

function! s:NeedsOwnLines(text, dialect) abort
  let name = strpart(s:Leading(a:text, "^\\<[A-Za-z][^ \t\n/>]*"), 1)
  return stridx(a:text, "\n") >= 0 || name !=# '' && !s:IsInlineName(name, a:dialect)
endfunction

" Wrapped text keeps the indent that it had, which is relative to the base.
function! s:WriteText(text, level, dialect) abort
  call s:Write(index(a:dialect.filters, 's') >= 0 ? a:text : s:ShiftText(a:text, s:Levels(a:level)))
endfunction

" What the `c` filter calls an element, or nothing if it gets no comment.
function! s:CommentLabel(node, dialect) abort
  let id = ''
  let classes = ''
  for attribute in a:node.attributes
    if attribute.name ==# 'id'
      let id = '#' . attribute.value
    endif
    if attribute.name ==# 'class'
      let classes = '.' . attribute.value
    endif
  endfor
  return index(a:dialect.filters, 'c') >= 0 && !s:IsClosedAtOnce(a:node) ? id . classes : ''
endfunction

function! s:WriteComment(text, dialect) abort
  call s:Write(a:dialect.traits.comment[0] . ' ' . a:text . ' ' . a:dialect.traits.comment[1])
endfunction

function! s:IsClosedAtOnce(node) abort
  return a:node.selfClosing && s:IsEmpty(a:node)
endfunction

function! s:EmptyEnd(name, dialect) abort
  let needsSlash = a:dialect.wellFormed || !(index(a:dialect.traits.voidNames, a:name) >= 0)
  let usual = a:dialect.traits.name ==# 'xml' ? '/>' : needsSlash ? ' />' : '>'
  let chosen = get(a:dialect.options, 'empty_element_suffix', usual)
  " HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && !(stridx(chosen, '/') >= 0) ? usual : chosen
endfunction

" Writes all that comes before an element's children.
function! s:OpenElement(node, level, dialect) abort
  let label = s:CommentLabel(a:node, a:dialect)
  if label !=# '' && get(a:dialect.options, 'comment_type', '') ==# 'both'
    call s:WriteComment(label, a:dialect)
    call s:BreakLine(a:level)
  endif
  call s:Write('<' . a:node.name)
  for attribute in a:node.attributes
    let text = s:PrintAttribute(attribute, a:dialect)
    call s:Write(' ' . text)
    if s:Fits(text, '\=%(""|''''|\{\})$')
      call s:NotePoint(1)
    endif
  endfor
  call s:Write(s:IsClosedAtOnce(a:node) ? s:EmptyEnd(a:node.name, a:dialect) : '>')
  if s:IsClosedAtOnce(a:node)
    return
  endif
  let verbatim = a:node.name ==# 'pre' || a:node.name ==# 'textarea'
  let framed = !verbatim && (s:NeedsOwnLines(a:node.text, a:dialect) || a:node.name ==# 'body' && s:IsEmpty(a:node))
  if framed
    call s:BreakLine(a:level + 1)
  endif
  if s:IsEmpty(a:node)
    call s:NotePoint(0)
  endif
  call s:WriteText(a:node.text, verbatim ? 0 : a:level + 1, a:dialect)
  if framed && len(a:node.children) == 0
    call s:BreakLine(a:level)
  endif
endfunction

function! s:CloseElement(node, level, dialect) abort
  if !s:IsClosedAtOnce(a:node)
    call s:Write('</' . a:node.name . '>')
  endif
  let label = s:CommentLabel(a:node, a:dialect)
  if label ==# ''
    return
  endif
  call s:BreakLine(a:level)
  call s:WriteComment('/' . label, a:dialect)
endfunction

" `outer` is the level of the parent's closing tag, or -1 if none follows.
function! s:WriteNodes(before, nodes, level, outer, dialect) abort
  let breaks = s:LineBreaks(a:before, a:nodes, a:outer < 0, a:dialect)
  let index = 0
  while index < len(a:nodes)
    let node = a:nodes[index]
    if breaks[index]
      call s:BreakLine(a:level)
    endif
    if s:IsText(node)
      call s:WriteText(node.text, a:level, a:dialect)
    elseif len(node.snippet) > 0
      let inner = s:WriteSnippet(node.snippet[0], a:level)
      if s:IsEmpty(node) && node.snippet[1] !=# ''
        call s:NotePoint(0)
      endif
      call s:WriteText(node.text, inner, a:dialect)
      call s:WriteNodes(node.text, node.children, inner, -1, a:dialect)
      call s:WriteSnippet(node.snippet[1], a:level)
    else
      call s:OpenElement(node, a:level, a:dialect)
      call s:WriteNodes(node.text, node.children, node.name ==# 'html' ? a:level : a:level + 1, a:level, a:dialect)
      call s:CloseElement(node, a:level, a:dialect)
    endif
    let index += 1
  endwhile
  if a:outer >= 0 && ((len(breaks) - 1) < 0 ? 0 : get(breaks, len(breaks) - 1, 0))
    call s:BreakLine(a:outer)
  endif
endfunction

function! s:WriteTags(nodes, dialect) abort
  call s:WriteNodes('', a:nodes, 0, -1, a:dialect)
endfunction

" ==== emmet/engine/markup/xml-names.ts ========================================

" The usual short names of XML, XML Schema and XSL.

let s:XML_ALIASES = {
      \   '!!!': '{<?xml version="1.0" encoding="${charset}"?>}',
      \   'xsd:w3c': '{<?xml version="1.0"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/',
      \ }

" The short names, and the instruction that they stand for, without its `xsl:`.
let s:INSTRUCTIONS = [
      \   ['ap', 'apply-templates[select mode]'], ['api', 'apply-imports/'],
      \   ['attr', 'attribute[name]'], ['attrs', 'attribute-set[name]'],
      \   ['call', 'call-template[name]'], ['ch', 'choose'],
      \   ['choose choose+', 'choose>xsl:when[test]+xsl:otherwise'],
      \   ['co', 'copy-of[select]/'], ['com', 'comment'], ['cp', 'copy'],
      \   ['each for', 'for-each[select]'], ['elem', 'element[name]'],
      \   ['fall', 'fallback'], ['if', 'if[test]'], ['imp', 'import[href]/'],
      \   ['inc', 'include[href]/'], ['key', 'key[name match use]/'],
      \   ['msg', 'message[terminate=no]'],
      \   ['nam', 'namespace-alias[stylesheet-prefix result-prefix]/'],
      \   ['num', 'number[value]/'], ['ot', 'otherwise'], ['par', 'param[name]'],
      \   ['pare', 'param[name select]/'], ['pres', 'preserve-space[elements]/'],
      \   ['proc', 'processing-instruction[name]'],
      \   ['sort', 'sort[select order]/'], ['strip', 'strip-space[elements]/'],
      \   ['tex', 'text'], ['tm tmatch', 'template[match mode]'],
      \   ['tn tname', 'template[name]'], ['val', 'value-of[select]/'],
      \   ['var vari', 'variable[name]'], ['vare', 'variable[name select]/'],
      \   ['wh', 'when[test]'], ['wp', 'with-param[name select]'],
      \   [
      \     'xsl',
      \     'stylesheet[version=1.0 xmlns:xsl=http://www.w3.org/1999/XSL/Transform]',
      \   ],
      \ ]

function! s:AllInstructions() abort
  let pairs = []
  for row in s:INSTRUCTIONS
    for name in s:WordsOf(row[0])
      call add(pairs, [name, 'xsl:' . row[1]])
    endfor
  endfor
  return pairs
endfunction

let s:XSL_ALIASES = s:MapOf(s:AllInstructions())

function! s:XmlAlias(name) abort
  return get(s:XML_ALIASES, a:name, '')
endfunction

function! s:XslAlias(name) abort
  return get(s:XSL_ALIASES, a:name, '')
endfunction

" ==== emmet/engine/markup/aliases.ts ==========================================

" What a name stands for in an abbreviation. An alias that names itself gives default attributes.

" The abbreviation that a name stands for, or nothing.
function! s:AliasFor(name, dialect) abort
  if has_key(a:dialect.aliases, a:name)
    return get(a:dialect.aliases, a:name, '')
  endif
  " The user's default attributes replace ours.
  if has_key(a:dialect.defaultAttributes, a:name) && !(stridx(a:name, ':') >= 0)
    return ''
  endif
  let vocabulary = a:dialect.vocabulary
  let alias = vocabulary ==# 'xsl' ? s:XslAlias(a:name) : ''
  if alias ==# '' && vocabulary !=# 'html'
    let alias = s:XmlAlias(a:name)
  endif
  return alias ==# '' && vocabulary !=# 'xml' ? s:HtmlAlias(a:name) : alias
endfunction

" The text that a name stands for, or nothing.
function! s:SnippetFor(name, dialect) abort
  if has_key(a:dialect.snippets, a:name)
    return get(a:dialect.snippets, a:name, '')
  endif
  let ours = a:dialect.vocabulary ==# 'html' && a:dialect.output ==# 'tags' && !a:dialect.traits.react
  return ours && !has_key(a:dialect.aliases, a:name) ? s:HtmlSnippet(a:name) : ''
endfunction

" ==== emmet/engine/markup/lorem.ts ============================================

" Filler text. It is the same each time, so that a repeated command gives the same result.

let s:WORDS = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
let s:USUAL_LENGTH = 30

" How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name.
function! s:LoremLength(name) abort
  if matchend(a:name, printf('\%%#=1\C\v%s', '^%([Ll]orem|lipsum)\d*$')) < 0
    return 0
  endif
  let digits = strpart(a:name, (stridx(a:name, 'lipsum') == 0) ? 6 : 5)
  return digits ==# '' ? s:USUAL_LENGTH : max([1, str2nr(strpart(digits, 0, 8), 10)])
endfunction

function! s:Lorem(length) abort
  let words = []
  while len(words) < a:length
    for word in (a:length - len(words)) > 0 ? s:WORDS[0 : a:length - len(words) - 1] : []
      call add(words, word)
    endfor
  endwhile
  let text = join(words, ' ')
  return (strpart(text, strlen(text) - strlen(',')) ==# ',' || strpart(text, strlen(text) - strlen('.')) ==# '.' ? strpart(text, 0, strlen(text) - 1) : text) . '.'
endfunction

" ==== emmet/engine/markup/limits.ts ===========================================

" Refuses an abbreviation that would come to too much, before any of that is made.

let s:MOST_ELEMENTS = 10000
let s:MOST_BYTES = 1000000

function! s:NewBudget(lines) abort
  return {'elements': s:MOST_ELEMENTS, 'bytes': s:MOST_BYTES, 'lines': a:lines}
endfunction

function! s:RepeatCount(node, budget) abort
  return max([1, a:node.repeat == s:EACH_LINE ? a:budget.lines : a:node.repeat])
endfunction

function! s:SpendBytes(budget, bytes) abort
  let a:budget.bytes -= a:bytes
  if a:budget.bytes < 0
    throw 'the abbreviation makes more than ' . s:MOST_BYTES . ' bytes'
  endif
endfunction

" The nodes are made so many `times`, at this `depth` from 0.
function! s:Spend(budget, nodes, times, depth) abort
  for node in a:nodes
    if a:depth >= s:DEEPEST
      throw s:TOO_DEEP
    endif
    let copies = a:times * min([s:RepeatCount(node, a:budget), s:MOST_ELEMENTS + 1])
    if !node.group
      let a:budget.elements -= copies
    endif
    if a:budget.elements < 0 || copies > s:MOST_ELEMENTS
      throw 'the abbreviation makes more than ' . s:MOST_ELEMENTS . ' elements'
    endif
    let bytes = strlen(node.name) * 2 + strlen(node.text) + s:LoremLength(node.name) * 6
    for attribute in node.attributes
      let bytes += strlen(attribute.name) + strlen(attribute.value)
    endfor
    call s:SpendBytes(a:budget, copies * bytes)
    call s:Spend(a:budget, node.children, copies, a:depth + 1)
  endfor
endfunction

" ==== emmet/engine/markup/unroll.ts ===========================================

" Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

" Each takes three calls of 'maxfuncdepth'.
let s:MOST_ALIASES = 10
let s:LIST_MARKER = '^%(\d+[.)]|[*#+-]+) +'

" Whether some `$#` or bare `*` says where wrapped text goes.
function! s:PlacesText(nodes, byLine) abort
  for node in a:nodes
    let marks = node.name . node.text
    for attribute in node.attributes
      let marks .= ' ' . attribute.value
    endfor
    if s:Fits(marks, '%(^|[^\\])\$#') || a:byLine && node.repeat == s:EACH_LINE
      return 1
    endif
    if s:PlacesText(node.children, a:byLine)
      return 1
    endif
  endfor
  return 0
endfunction

function! s:AppendText(nodes, text) abort
  let branch = s:LastBranch(a:nodes)
  let node = branch[len(branch) - 1]
  if node.selfClosing && a:text !=# ''
    throw '<' . node.name . '> cannot hold the text to wrap'
  endif
  let node.text .= a:text
endfunction

function! s:DropIfEmpty(node, name) abort
  let attributes = a:node.attributes
  let a:node.attributes = []
  for each in attributes
    if each.name !=# a:name || each.value !=# ''
      call add(a:node.attributes, each)
    endif
  endfor
endfunction

function! s:FirstField(nodes) abort
  for node in a:nodes
    let found = node.name ==# 'input' || node.name ==# 'textarea' ? [node] : s:FirstField(node.children)
    if len(found) > 0
      return found
    endif
  endfor
  return []
endfunction

" Drops the default attributes that an element's children make needless.
function! s:Adopt(parent, children) abort
  let a:parent.children = a:children
  if len(a:children) > 0 && s:Fits(a:parent.name, '^xsl:%(variable|%(with-)?param)$')
    call s:DropIfEmpty(a:parent, 'select')
  endif
  if a:parent.name !=# 'label'
    return
  endif
  for field in s:FirstField(a:children)
    call s:DropIfEmpty(a:parent, 'for')
    call s:DropIfEmpty(field, 'id')
  endfor
endfunction

function! s:ParseAlias(name, alias, dialect) abort
  try
    return s:Parse(a:alias, a:dialect.traits)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    throw 'in the alias "' . a:name . '", ' . ('' . error)
  endtry
endfunction

function! s:UnrollAlias(job, element, alias, scope) abort
  if len(a:scope.aliases) >= s:MOST_ALIASES
    throw 'the alias "' . a:scope.aliases[0] . '" leads through more than ' . s:MOST_ALIASES . ' others'
  endif
  let parsed = s:ParseAlias(a:element.name, a:alias, a:job.dialect)
  for filter in parsed.filters
    call add(a:job.filters, filter)
  endfor
  let a:job.budget.elements += 1
  call s:Spend(a:job.budget, parsed.nodes, 1, a:scope.depth)
  let nodes = s:UnrollAll(a:job, parsed.nodes, extend(copy(a:scope), {'aliases': a:scope.aliases + [a:element.name]}))
  for node in nodes
    if s:IsText(node)
      continue
    endif
    let node.attributes = s:MergeAttributes(node.attributes + a:element.attributes)
    call s:PlaceLoneValues(node)
    let node.selfClosing = node.selfClosing || a:element.selfClosing
    if a:element.text !=# ''
      let node.text = a:element.text
    endif
  endfor
  return nodes
endfunction

" With no `${child}`, what the snippet holds goes to its cursor, or else after it.
function! s:SnippetNode(job, element, snippet) abort
  if len(a:element.attributes) > 0
    throw 'the snippet "' . a:element.name . '" takes no attributes'
  endif
  call s:SpendBytes(a:job.budget, strlen(a:snippet))
  let text = s:FillSnippet(a:snippet, a:job.dialect)
  let mark = stridx(text, s:CHILD) >= 0 ? stridx(text, s:CHILD) : stridx(text, s:CURSOR)
  let split = mark < 0 ? strlen(text) : mark
  let after = s:ReplaceAll(strpart(text, split), s:CHILD, '')
  return extend(copy(s:NewNode()), {'text': a:element.text, 'snippet': [strpart(text, 0, split), after]})
endfunction

" One copy of a node, without its children. An alias may make that several elements.
function! s:UnrollHead(job, node, scope) abort
  let dialect = a:job.dialect
  let element = s:NewNode()
  let element.name = s:Fill(a:node.name, a:scope.counter, dialect)
  let element.text = s:Fill(a:node.text, a:scope.counter, dialect)
  let element.selfClosing = a:node.selfClosing
  " With nothing to wrap, `$#` is the element's own text.
  let counter = a:job.wrapping ? a:scope.counter : extend(copy(a:scope.counter), {'text': element.text})
  let own = s:FillAttributes(a:node.attributes, counter, dialect)
  let element.attributes = s:MergeAttributes(s:DefaultAttributes(element.name, dialect) + own)
  if !(index(a:scope.aliases, element.name) >= 0)
    let snippet = s:SnippetFor(element.name, dialect)
    if snippet !=# ''
      return [s:SnippetNode(a:job, element, snippet)]
    endif
    let alias = s:AliasFor(element.name, dialect)
    if alias !=# ''
      return s:UnrollAlias(a:job, element, alias, a:scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - strlen('+')) ==# '+'
    throw '"' . element.name . '" is no expando, and no sibling follows it'
  endif
  if len(a:scope.aliases) == 0
    call s:CheckVariant(element.name, dialect)
  endif

  let words = s:LoremLength(a:node.name)
  if words > 0
    let element.name = ''
    let element.text = s:Lorem(words)
  endif
  let needsTag = words > 0 ? a:node.repeat != 0 && a:scope.depth > 0 : a:node.text ==# ''
  if element.name ==# '' && (needsTag || len(element.attributes) > 0)
    let element.name = s:ImplicitName(a:scope.parent)
  endif
  if element.name !=# ''
    call s:CheckName(element.name)
  endif
  if s:IsVoid(element.name, dialect)
    let element.selfClosing = 1
  endif
  call s:PlaceLoneValues(element)
  return [element]
endfunction

function! s:UnrollAll(job, nodes, scope) abort
  if len(a:nodes) > 0 && a:scope.depth >= s:DEEPEST
    throw s:TOO_DEEP
  endif
  let unrolled = []
  for node in a:nodes
    let l:count = s:RepeatCount(node, a:job.budget)
    let byLine = node.repeat == s:EACH_LINE && len(a:job.lines) > 0
    let index = 0
    while index < l:count
      let text = byLine ? a:job.lines[index] : a:scope.counter.text
      let own = node.repeat == 0 ? a:scope : extend(copy(a:scope), {'counter': {'index': index, 'count': l:count, 'text': text}})
      let copy = node.group ? [] : s:UnrollHead(a:job, node, own)
      let branch = s:LastBranch(copy)
      " Text and groups have no tags, so their children stand beside them.
      let holds = len(branch) > 0 && !s:IsText(branch[len(branch) - 1])
      let children = s:UnrollAll(a:job, node.children, extend(copy(own), {
            \   'parent': holds ? (branch[len(branch) - 1].name =~# '\%#=1[A-Z]' ? substitute(branch[len(branch) - 1].name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : branch[len(branch) - 1].name) : a:scope.parent,
            \   'depth': own.depth + max([1, len(branch)]),
            \ }))
      if holds
        call s:Adopt(branch[len(branch) - 1], children)
      else
        let copy = copy + children
      endif
      if byLine && !s:PlacesText([node], 0)
        call s:AppendText(copy, text)
      endif
      for made in copy
        call add(unrolled, made)
      endfor
      let index += 1
    endwhile
  endfor
  return unrolled
endfunction

" `parent` names the element that the markup goes into. `wrapped` is one text or none.
function! s:Unroll(nodes, dialect, parent, wrapped) abort
  let trims = index(a:dialect.filters, 't') >= 0
  let lines = []
  for line in s:LinesOf(join(a:wrapped, ''))
    let text = s:Trim(line)
    let marker = trims ? s:Leading(text, s:LIST_MARKER) : ''
    if text !=# ''
      call add(lines, strpart(text, strlen(marker)))
    endif
  endfor
  let whole = trims ? join(lines, "\n") : join(a:wrapped, '')
  let budget = s:NewBudget(len(lines))
  call s:Spend(budget, a:nodes, 1, 0)
  let job = {
        \   'dialect': a:dialect,
        \   'budget': budget,
        \   'wrapping': len(a:wrapped) > 0,
        \   'lines': lines,
        \   'filters': [],
        \ }
  let counter = {'index': 0, 'count': 0, 'text': whole}
  let unrolled = s:UnrollAll(job, a:nodes, {'parent': a:parent, 'depth': 0, 'counter': counter, 'aliases': []})
  if !s:PlacesText(a:nodes, 1)
    call s:AppendText(unrolled, whole)
  endif
  return {'nodes': unrolled, 'filters': job.filters}
endfunction

" ==== emmet/engine/indented.ts ================================================

" Comments, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

let s:VALUE = '%("[^"]*"|''[^'']*''|[^ ]+)'
let s:SELECTOR = '[-A-Za-z0-9_:.#]+'
let s:BRACKETS = '%(\(%("[^"]*"|[^)"])*\)|\{%("[^"]*"|[^}"])*\})*'

" An element's line as far as its attributes go.
let s:HEADS = {
      \   'haml': '^[%.#]' . s:SELECTOR . s:BRACKETS,
      \   'pug': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS,
      \   'slim': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS . '%( +[-A-Za-z0-9_:@]+\=' . s:VALUE . ')*',
      \ }

let s:COMMENTS = {'haml': '-# ', 'pug': '//- ', 'slim': '/'}

" From the first character that is not blank.
function! s:LineText(offset) abort
  let start = s:BlanksEnd(s:LineStart(a:offset))
  return s:TextAt(start, s:LineEnd(start))
endfunction

" The start of the nearest line above with less indent, or -1.
function! s:ParentLine(offset) abort
  let width = s:IndentAt(a:offset)
  let start = s:LineStart(a:offset)
  while start > 0 && width > 0
    let start = s:LineStart(start - 1)
    if s:IndentAt(start) < width && s:LineText(start) !=# ''
      return start
    endif
  endwhile
  return -1
endfunction

function! s:ParentLineName(offset) abort
  let parent = s:ParentLine(a:offset)
  let name = parent < 0 ? '' : s:Leading(s:LineText(parent), '^\%?\l+')
  return (stridx(name, '%') == 0) ? strpart(name, 1) : name
endfunction

" The end of the last line that is nested in the line at an offset.
function! s:BlockEnd(offset) abort
  let width = s:IndentAt(a:offset)
  let end = s:LineEnd(a:offset)
  let start = end + 1
  while s:CharacterAt(start) !=# ''
    if s:LineText(start) ==# ''
      let start = s:LineEnd(start) + 1
      continue
    endif
    if s:IndentAt(start) <= width
      break
    endif
    let end = s:LineEnd(start)
    let start = s:LineEnd(start) + 1
  endwhile
  return end
endfunction

function! s:HeadOf(offset, output) abort
  return s:Leading(s:LineText(a:offset), get(s:HEADS, a:output, ''))
endfunction

" Where the element on the cursor's line starts, or the one that holds that line.
function! s:ElementStart(cursor, output) abort
  let start = s:LineStart(a:cursor)
  while start >= 0 && s:HeadOf(start, a:output) ==# ''
    let start = s:ParentLine(start)
  endwhile
  if start < 0
    throw 'no element at the cursor'
  endif
  return s:BlanksEnd(start)
endfunction

" A comment takes in the lines that are nested in it.
function! s:ToggleIndentedComment(cursor, output) abort
  let mark = get(s:COMMENTS, a:output, '')
  let sign = a:output ==# 'haml' ? '^-# ?' : a:output ==# 'pug' ? '^//-? ?' : '^/!? ?'
  let line = s:LineStart(a:cursor)
  while line >= 0
    let from = s:BlanksEnd(line)
    let present = s:Leading(s:LineText(line), sign)
    if present !=# ''
      return {
            \   'splices': [{'from': from, 'to': from + strlen(present), 'text': ''}],
            \   'cursor': 0,
            \ }
    endif
    let line = s:ParentLine(line)
  endwhile
  let start = s:ElementStart(a:cursor, a:output)
  return {
        \   'splices': [{'from': start, 'to': start, 'text': mark}],
        \   'cursor': strlen(mark),
        \ }
endfunction

" Drops what an element holds, or makes room for text in one that holds nothing.
function! s:ToggleIndentedContent(cursor, output) abort
  let start = s:ElementStart(a:cursor, a:output)
  let from = start + strlen(s:HeadOf(start, a:output))
  let to = s:BlockEnd(start)
  if s:Fits(s:TextAt(from, to), "[^ \t]")
    return {'splices': [{'from': from, 'to': to, 'text': ''}], 'cursor': 0}
  endif
  let text = a:output ==# 'haml' ? ' ' : "\n" . s:Indentation(s:IndentAt(start) + s:Levels(1)) . '| '
  return {
        \   'splices': [{'from': from, 'to': to, 'text': text}],
        \   'cursor': strlen(text),
        \ }
endfunction

function! s:RemoveIndented(cursor, output) abort
  let start = s:LineStart(s:ElementStart(a:cursor, a:output))
  let end = s:BlockEnd(start)
  " The last line has no line after it to take the place of.
  let last = s:CharacterAt(end + 1) ==# ''
  let from = last ? max([0, start - 1]) : start
  return {
        \   'splices': [{'from': from, 'to': last ? end : end + 1, 'text': ''}],
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/site.ts ====================================================

" Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

function! s:UseSettings(settings) abort
  call s:SetIndenting(a:settings.indenting)
  let dialect = s:DialectFor(a:settings, s:BufferTraits())
  return s:WithFilters(dialect, s:Listed(dialect, 'filters'))
endfunction

function! s:BufferDialect(request) abort
  return s:UseSettings(a:request.settings)
endfunction

function! s:SiteAt(request, from, to) abort
  let dialect = s:BufferDialect(a:request)
  if s:IsStylesheet(dialect)
    return {'dialect': dialect, 'parent': '', 'inValue': 0}
  endif
  if dialect.output !=# 'tags'
    return {'dialect': dialect, 'parent': s:ParentLineName(a:from), 'inValue': 0}
  endif
  let around = s:SurroundingsOf(a:from, a:to)
  let parent = get(around.parentNames, 0, '')
  let inValue = s:Fits(around.inTag, '^%(style|STYLE) *\= *["'']')
  if !inValue && parent !=# 'style'
    return {'dialect': dialect, 'parent': parent, 'inValue': inValue}
  endif
  let style = s:UseSettings(a:request.styleSettings)
  if !inValue && s:Fits(around.parentText, 'lang\=["'']?%(sass|styl)')
    let style.output = 'sass'
  endif
  return {'dialect': style, 'parent': parent, 'inValue': inValue}
endfunction

" The property whose value is being written at an offset, or nothing.
function! s:PropertyBefore(offset) abort
  let line = s:TextAt(s:LineStart(a:offset), a:offset)
  let earlier = s:Leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
  let declaration = strpart(line, strlen(earlier))
  return s:Fits(declaration, '^[-a-z]+ *:') ? s:Leading(declaration, '^[-a-z]+') : ''
endfunction

" ==== emmet/engine/expand.ts ==================================================

" Writes what an abbreviation stands for into the text, alone or around something.

" `from` is where the text will start, and so gives it its indent.
function! s:PrintNodes(nodes, dialect, from) abort
  if a:dialect.output !=# 'tags' && index(a:dialect.filters, 's') >= 0
    throw a:dialect.output . ' cannot be kept to one line'
  endif
  call s:StartOutput(a:dialect.filters, s:IndentAt(a:from))
  if a:dialect.output ==# 'tags'
    call s:WriteTags(a:nodes, a:dialect)
  else
    call s:WriteIndented(a:nodes, a:dialect)
  endif
  return s:FinishOutput()
endfunction

function! s:PrintMarkup(site, abbreviation, from, wrapped) abort
  let parsed = s:Parse(a:abbreviation, a:site.dialect.traits)
  let dialect = s:WithFilters(a:site.dialect, parsed.filters)
  let unrolled = s:Unroll(parsed.nodes, dialect, a:site.parent, a:wrapped)
  let filtered = s:WithFilters(dialect, unrolled.filters)
  if index(filtered.filters, 'bem') >= 0
    call s:ApplyBem(unrolled.nodes, '')
  endif
  return s:PrintNodes(unrolled.nodes, filtered, a:from)
endfunction

function! s:PrintCss(site, abbreviation, from, to) abort
  let property = s:PropertyBefore(a:from)
  let text = property ==# '' ? s:DeclarationsText(a:abbreviation, a:site.dialect, a:site.inValue) : s:ValueText(a:abbreviation, property)
  if strpart(text, strlen(text) - strlen(';')) ==# ';' && s:CharacterAt(a:to) ==# ';'
    let text = strpart(text, 0, strlen(text) - 1)
  endif
  call s:StartOutput([], s:IndentAt(a:from))
  call s:WriteSnippet(text, 0)
  return s:FinishOutput()
endfunction

" Replaces the text between two offsets.
function! s:Expand(site, abbreviation, from, to) abort
  if a:abbreviation ==# ''
    throw 'the abbreviation is empty'
  endif
  let printed = s:IsStylesheet(a:site.dialect) ? s:PrintCss(a:site, a:abbreviation, a:from, a:to) : s:PrintMarkup(a:site, a:abbreviation, a:from, [])
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': printed.text}],
        \   'cursor': printed.point,
        \ }
endfunction

function! s:Wrap(site, abbreviation, target) abort
  if s:IsStylesheet(a:site.dialect)
    throw 'CSS cannot be wrapped in an abbreviation'
  endif
  let oneLine = a:target.inline && a:site.dialect.output ==# 'tags'
  let dialect = oneLine ? s:WithFilters(a:site.dialect, ['s']) : a:site.dialect
  let printed = s:PrintMarkup(extend(copy(a:site), {'dialect': dialect}), a:abbreviation, a:target.from, [a:target.text])
  return {
        \   'splices': [{'from': a:target.from, 'to': a:target.to, 'text': printed.text}],
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/highlight.ts ===============================================

" Writes code that the editor has highlighted as a `<pre>` of `<span>`s.

function! s:Opener(name, className, dialect) abort
  return '<' . a:name . ' ' . s:PrintAttribute({'name': 'class', 'value': a:className, 'form': 'text'}, a:dialect) . '>'
endfunction

function! s:CodeText(text, dialect) abort
  let escaped = s:EscapeMarkup(a:text)
  if a:dialect.traits.name ==# 'html' || a:dialect.traits.name ==# 'xml'
    return escaped
  endif
  if !a:dialect.traits.react
    return s:EscapeCode(escaped)
  endif
  " JSX drops line breaks, and the white space beside them.
  let spaced = s:ReplaceAll(s:ReplaceAll(s:EscapeCode(escaped), "\t", '&#9;'), ' ', '&nbsp;')
  return s:ReplaceAll(spaced, "\n", "<br />\n")
endfunction

" `runs` holds a highlight group and its text in turn. Plain text has no group.
function! s:WriteHighlighted(from, to, filetype, runs, dialect) abort
  let indent = s:Leading(s:TextAt(a:from, a:to), "^[ \t]*")
  let pieces = [indent, '<pre>', s:Opener('code', 'language-' . a:filetype, a:dialect)]
  let index = 0
  while index + 1 < len(a:runs)
    let text = s:CodeText(a:runs[index + 1], a:dialect)
    call add(pieces, a:runs[index] ==# '' ? text : s:Opener('span', a:runs[index], a:dialect) . text . '</span>')
    let index += 2
  endwhile
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': join(pieces, '') . '</code></pre>'}],
        \   'cursor': strlen(indent),
        \ }
endfunction

" ==== emmet/engine/update.ts ==================================================

" Merges an abbreviation's name, classes, id and attributes into a tag.

let s:ONE_TAG = 'an update takes one name, with classes, an id and attributes'

function! s:NameOfAttribute(attribute) abort
  return s:Trim(split(a:attribute.text, printf('\%%#=1\C\V%s', escape('=', '\')), 1)[0])
endfunction

" With its quotes or braces.
function! s:ValueOfAttribute(attribute) abort
  let equals = stridx(a:attribute.text, '=')
  return equals < 0 ? '' : s:Trim(strpart(a:attribute.text, equals + 1))
endfunction

function! s:WithClasses(present, classes) abort
  let name = s:NameOfAttribute(a:present)
  let value = s:ValueOfAttribute(a:present)
  if stridx(value, '{') == 0
    throw name . ' is code, so no class can be added to it'
  endif
  let isQuoted = s:Fits(value, '^["'']')
  let quote = isQuoted ? strpart(value, 0, 1) : '"'
  let merged = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added in split(a:classes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if !(index(split(merged, printf('\%%#=1\C\V%s', escape(' ', '\')), 1), added) >= 0)
      let merged .= merged ==# '' ? added : ' ' . added
    endif
  endfor
  return name . '=' . quote . merged . quote
endfunction

function! s:Updated(present, wanted, dialect) abort
  let merges = a:wanted.name ==# 'class' && a:wanted.form !=# 'code'
  return s:WithoutCursor(merges ? s:WithClasses(a:present, a:wanted.value) : s:PrintAttribute(a:wanted, a:dialect))
endfunction

" The first splice is empty, and only anchors the cursor to the tag.
function! s:AttributeSplices(tag, wanted, buffer) abort
  let dialect = extend(copy(a:buffer), {'traits': a:tag.traits})
  let splices = [{'from': a:tag.start, 'to': a:tag.start, 'text': ''}]
  let present = []
  for attribute in a:tag.attributes
    let written = s:NameOfAttribute(attribute)
    for each in a:wanted
      let name = s:AttributeName(each, dialect)
      let same = a:tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) ==# (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name ==# written
      if !same || index(present, each.name) >= 0
        continue
      endif
      call add(present, each.name)
      call add(splices, {
            \   'from': attribute.start,
            \   'to': attribute.end,
            \   'text': s:Updated(attribute, each, dialect),
            \ })
    endfor
  endfor
  " New attributes follow the layout of the last one.
  let l:count = len(a:tag.attributes)
  let last = l:count == 0 ? a:tag.attributesEnd : a:tag.attributes[l:count - 1].start
  let gap = s:BlanksEnd(s:LineStart(last)) == last ? "\n" . s:Indentation(s:IndentAt(last)) : ' '
  let added = ''
  for each in a:wanted
    if !(index(present, each.name) >= 0)
      let added .= gap . s:WithoutCursor(s:PrintAttribute(each, dialect))
    endif
  endfor
  call add(splices, {'from': a:tag.attributesEnd, 'to': a:tag.attributesEnd, 'text': added})
  return splices
endfunction

function! s:OnlyTag(nodes) abort
  let node = a:nodes[0]
  let holds = len(node.children) > 0 || node.text !=# '' || len(node.snippet) > 0
  if len(a:nodes) > 1 || holds || node.repeat != 0
    throw s:ONE_TAG
  endif
  return node
endfunction

" An alias gives its element's name, and the values that set it apart from that element's own.
function! s:ResolveAlias(name, dialect) abort
  let node = s:OnlyTag(s:Unroll([extend(copy(s:NewNode()), {'name': a:name})], a:dialect, '', []).nodes)
  let defaults = []
  for plain in s:Unroll([extend(copy(s:NewNode()), {'name': node.name})], a:dialect, '', []).nodes
    for each in plain.attributes
      call add(defaults, each.name . '=' . each.value)
    endfor
  endfor
  let attributes = []
  for each in node.attributes
    let isDefault = index(defaults, each.name . '=' . each.value) >= 0
    if each.value !=# '' && (!isDefault || stridx(a:name, ':') >= 0)
      call add(attributes, each)
    endif
  endfor
  return extend(copy(node), {'attributes': attributes})
endfunction

function! s:Update(cursor, dialect, abbreviation) abort
  let tag = s:OpeningTagAt(a:cursor)
  let node = s:OnlyTag(s:Parse(a:abbreviation, tag.traits).nodes)
  if node.name ==# '' && tag.name ==# ''
    throw 'a fragment takes no attributes'
  endif
  let own = s:FillAttributes(node.attributes, {'index': 0, 'count': 0, 'text': ''}, a:dialect)
  for each in own
    if each.form ==# 'lone'
      throw 'an update needs a name for "' . each.value . '"'
    endif
  endfor
  if node.name ==# ''
    return {'splices': s:AttributeSplices(tag, own, a:dialect), 'cursor': 1}
  endif
  let named = s:ResolveAlias(node.name, a:dialect)
  let splices = s:AttributeSplices(tag, s:MergeAttributes(named.attributes + own), a:dialect)
  let renames = s:RenamingAt(a:cursor, named.name)
  return {
        \   'splices': ([splices[0], renames[0]] + splices[1 :]) + renames[1 :],
        \   'cursor': 1,
        \ }
endfunction

" ==== emmet/engine/image.ts ===================================================

" Finds an image's file name, and writes its size. The editor reads the file in between.

function! s:ImageSource(cursor) abort
  let tag = s:OpeningTagAt(a:cursor)
  for attribute in tag.attributes
    let name = s:NameOfAttribute(attribute)
    if (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) !=# 'src'
      continue
    endif
    let value = s:ValueOfAttribute(attribute)
    let source = s:Fits(value, '^["'']') ? strpart(value, 1, strlen(value) - 1 - 1) : value
    if s:Fits(source, '[{<]')
      throw 'the src is code, so its file is not known'
    endif
    if source !=# ''
      return s:ReplaceAll(source, '&amp;', '&')
    endif
  endfor
  throw '<' . tag.name . '> has no src'
endfunction

function! s:SetImageSize(cursor, size, dialect) abort
  let wanted = [
        \   {'name': 'width', 'value': a:size[0], 'form': 'text'},
        \   {'name': 'height', 'value': a:size[1], 'form': 'text'},
        \ ]
  return {
        \   'splices': s:AttributeSplices(s:OpeningTagAt(a:cursor), wanted, a:dialect),
        \   'cursor': 1,
        \ }
endfunction

" ==== emmet/engine/page.ts ====================================================

" Reads the title and the description of a fetched page, as text that is safe in markup.

let s:LONGEST = 1000
let s:SPACE = printf('\%%#=1\C[%s]', escape("\n\r\t\f", '\]^-'))

function! s:OneLine(text) abort
  let line = a:text
  let hit = match(line, s:SPACE, 0)
  while hit >= 0
    let line = s:ReplaceAll(line, strpart(line, hit, 1), ' ')
    let hit = match(line, s:SPACE, 0)
  endwhile
  let kept = []
  let length = 0
  for word in s:WordsOf(line)
    let length += strlen(word) + 1
    if length <= s:LONGEST
      call add(kept, word)
    endif
  endfor
  return join(kept, ' ')
endfunction

" The page's own entities stay. Every other sign is escaped.
function! s:FromMarkup(text) abort
  let escaped = ''
  let rest = s:OneLine(a:text)
  let hit = stridx(rest, '&')
  while hit >= 0
    let escaped .= strpart(rest, 0, hit)
    let rest = strpart(rest, hit + 1)
    let escaped .= s:Fits(rest, '^#?\w+;') ? '&' : '&amp;'
    let hit = stridx(rest, '&')
  endwhile
  return s:EscapeCode(s:EscapeAngles(escaped . rest))
endfunction

" A program that prints no page is taken to print the title alone.
function! s:PageTitle(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let start = matchend(lower, printf('\%%#=1\C\v%s', "\\<title%([ \t\n][^>]*)?\\>"))
  let end = start < 0 ? -1 : stridx(lower, '</title', start)
  if end >= 0
    return s:FromMarkup(strpart(a:page, start, end - start))
  endif
  if s:Fits(lower, '\<%(!doctype|html|head|body)')
    return ''
  endif
  return s:EscapeCode(s:EscapeMarkup(s:OneLine(split(s:Trim(a:page), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)[0])))
endfunction

function! s:PageDescription(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let hit = stridx(lower, '<meta')
  while hit >= 0
    let tag = s:Leading(strpart(lower, hit, hit + 4 * s:LONGEST - hit), '^%("[^"]*"|''[^'']*''|[^>"''])*')
    let start = matchend(tag, printf('\%%#=1\C\v%s', 'content *\= *["'']'))
    if start < 0 || !s:Fits(tag, '%(name|property) *\= *["'']?%(og:)?description')
      let hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    let end = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return s:FromMarkup(strpart(a:page, hit + start, hit + end - (hit + start)))
    let hit = stridx(lower, '<meta', hit + 1)
  endwhile
  return ''
endfunction

" ==== emmet/engine/links.ts ===================================================

" Makes a link or a quotation of the address at the cursor.

let s:SCHEME = '%(https?://|ftp://|mailto:|www\.)'
let s:REST = "^[^ \t<>\"`{}|\\\\^]+"

" Leaves out the punctuation of the sentence around it.
function! s:WithoutPunctuation_emmet_engine_links(text) abort
  let address = a:text
  while s:Fits(address, "[.,;:!?'*]$") || strpart(address, strlen(address) - strlen(')')) ==# ')' && len(split(address, printf('\%%#=1\C\V%s', escape(')', '\')), 1)) > len(split(address, printf('\%%#=1\C\V%s', escape('(', '\')), 1)) || strpart(address, strlen(address) - strlen(']')) ==# ']' && !(stridx(address, '[') >= 0)
    let address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
endfunction

" The address as it stands in the buffer. The cursor may be just past it, as after typing it.
function! s:AddressAt(cursor) abort
  let offset = s:LineStart(a:cursor)
  let rest = s:TextAt(offset, s:LineEnd(a:cursor))
  let hit = matchend(rest, printf('\%%#=1\C\v%s', s:SCHEME))
  while hit >= 0
    let start = hit - 1
    while !s:Fits(strpart(rest, start, hit - start), '^' . s:SCHEME)
      let start -= 1
    endwhile
    let word = s:Leading(strpart(rest, start), s:REST)
    let text = s:WithoutPunctuation_emmet_engine_links(word)
    let from = offset + start
    if from <= a:cursor && a:cursor <= from + strlen(word) && strlen(text) > hit - start
      return {'from': from, 'to': from + strlen(text), 'text': text}
    endif
    let offset = from + strlen(word)
    let rest = strpart(rest, start + strlen(word))
    let hit = matchend(rest, printf('\%%#=1\C\v%s', s:SCHEME))
  endwhile
  throw 'no address at the cursor'
endfunction

function! s:TargetOf(text) abort
  return ((stridx(a:text, 'www.') == 0) ? 'https://' : '') . s:ReplaceAll(a:text, '&amp;', '&')
endfunction

function! s:FindAddress(cursor, dialect) abort
  let address = s:AddressAt(a:cursor)
  if a:dialect.output ==# 'tags'
    let around = s:SurroundingsOf(address.from, address.to)
    if around.inTag !=# ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
  endif
  return s:TargetOf(address.text)
endfunction

function! s:ElementWith(name, attribute, address) abort
  let node = s:NewNode()
  let node.name = a:name
  call add(node.attributes, {
        \   'name': a:attribute,
        \   'value': s:EscapeMarkup(s:TargetOf(a:address.text)),
        \   'form': 'text',
        \ })
  return node
endfunction

function! s:LinkNode(address, page) abort
  let title = s:PageTitle(a:page)
  let node = s:ElementWith('a', 'href', a:address)
  let node.text = title ==# '' ? s:EscapeCode(s:EscapeMarkup(s:ReplaceAll(a:address.text, '&amp;', '&'))) : title
  return node
endfunction

" `page` is what was fetched, or nothing.
function! s:MakeLink(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  " Haml, Pug and Slim take a tag amid text as well.
  let plain = extend(copy(a:dialect), {'output': 'tags', 'filters': []})
  let text = s:PrintNodes([s:LinkNode(address, a:page)], plain, address.from).text
  return {
        \   'splices': [extend(copy(address), {'text': text})],
        \   'cursor': strlen(text),
        \ }
endfunction

function! s:MakeQuotation(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  let quotation = s:ElementWith('blockquote', 'cite', address)
  call add(quotation.children, extend(copy(s:NewNode()), {'name': 'p', 'text': s:PageDescription(a:page)}))
  call add(quotation.children, extend(copy(s:NewNode()), {'name': 'cite', 'children': [s:LinkNode(address, a:page)]}))
  let printed = s:PrintNodes([quotation], extend(copy(a:dialect), {'filters': []}), address.from)
  return {
        \   'splices': [extend(copy(address), {'text': printed.text})],
        \   'cursor': printed.point,
        \ }
endfunction

" ==== emmet/engine/merge.ts ===================================================

" Merges lines into one. Words keep a space between them, and tags need none.

function! s:Touch(before, after) abort
  if (stridx(a:after, '</') == 0) || s:Fits(a:after, '^\>')
    return 1
  endif
  return s:Fits(a:before, (stridx(a:after, '<') == 0) ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$')
endfunction

function! s:MergeLines(from, to) abort
  let text = s:TextAt(a:from, a:to)
  let lines = s:LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if s:Fits(text, '\<%(pre|textarea)[ >]')
    throw 'the lines hold text whose line breaks matter'
  endif
  let indent = s:Leading(lines[0], "^[ \t]*")
  let pieces = [indent]
  let previous = ''
  for line in lines
    let next = s:Trim(line)
    if next ==# ''
      continue
    endif
    if s:Fits(previous, "%(^|[ \t;])//")
      throw 'a // comment would swallow the rest of the merged line'
    endif
    call add(pieces, previous ==# '' || s:Touch(previous, next) ? next : ' ' . next)
    let previous = next
  endfor
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': join(pieces, '')}],
        \   'cursor': strlen(indent),
        \ }
endfunction

" ==== emmet/engine/typed.ts ===================================================

" Finds where the abbreviation that has just been typed begins.

let s:LONGEST_TYPED = 1000

" `ends` are the places in the line where a tag ends. Such a `>` is no operator.
function! s:MarkupStart(line, ends) abort
  let depth = 0
  let groups = 0
  let start = strlen(a:line)
  while start > 0
    let character = strpart(a:line, start - 1, 1)
    if depth == 0 && character ==# '>'
      " Code belongs to the abbreviation only as a class or an id.
      let code = s:TrailingCodeLength(strpart(a:line, 0, start))
      if code > 0 && s:Fits(strpart(a:line, 0, start - code), '[.#][-A-Za-z0-9_]*$')
        let start -= code
        continue
      endif
      if code > 0 || index(a:ends, start) >= 0
        break
      endif
    endif
    if stridx(']}', character) >= 0
      let depth += 1
    elseif stridx('[{', character) >= 0
      let depth -= 1
    elseif depth == 0 && character ==# ')'
      let groups += 1
    elseif depth == 0 && character ==# '('
      let groups -= 1
    elseif depth == 0 && stridx(" \t\r\f<=\"'`,;&?", character) >= 0
      break
    endif
    if depth < 0 || groups < 0
      break
    endif
    let start -= 1
  endwhile
  return start
endfunction

function! s:CssStart(line) abort
  let depth = 0
  let start = strlen(a:line)
  while start > 0
    let character = strpart(a:line, start - 1, 1)
    if character ==# ')'
      let depth += 1
    elseif character ==# '('
      let depth -= 1
    endif
    if depth < 0 || depth == 0 && stridx(" \t;{}>\"'`", character) >= 0
      break
    endif
    let start -= 1
  endwhile
  return start
endfunction

function! s:TypedStart(end, dialect) abort
  let floor = max([s:LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = s:TextAt(floor, a:end)
  if s:IsStylesheet(a:dialect)
    return floor + s:CssStart(line)
  endif
  let ends = []
  if a:dialect.output ==# 'tags'
    for offset in s:TagEnds(floor, a:end)
      call add(ends, offset - floor)
    endfor
  endif
  return floor + s:MarkupStart(line, ends)
endfunction

function! s:WordStart(end) abort
  let floor = max([s:LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = s:TextAt(floor, a:end)
  let start = strlen(line)
  while start > 0 && s:Fits(strpart(line, start - 1, 1), '[-A-Za-z0-9_$:]')
    let start -= 1
  endwhile
  return floor + start
endfunction

" ==== emmet/engine/commands.ts ================================================

" The entry for Emmet's commands: from an action to the edits that carry it out.

" For the languages that have no tags. In the others, elements/ does these.
function! s:ChangeLines(action, cursor, dialect) abort
  if s:IsStylesheet(a:dialect) && a:action ==# 'comment'
    return s:ToggleLineComment(a:cursor)
  endif
  if s:IsStylesheet(a:dialect)
    throw 'a stylesheet has no elements'
  endif
  if a:action ==# 'comment'
    return s:ToggleIndentedComment(a:cursor, a:dialect.output)
  endif
  if a:action ==# 'remove'
    return s:RemoveIndented(a:cursor, a:dialect.output)
  endif
  return s:ToggleIndentedContent(a:cursor, a:dialect.output)
endfunction

function! s:ChangeFor(request, cursor) abort
  let action = a:request.action
  let argument = s:Trim(a:request.argument)
  let dialect = s:BufferDialect(a:request)
  if action ==# 'expand'
    " On a blank line the text goes after the indent.
    let at = s:StandsAlone(a:cursor, a:cursor) ? s:BlanksEnd(a:cursor) : a:cursor
    return s:Expand(s:SiteAt(a:request, at, at), argument, at, at)
  endif
  if action ==# 'wrap'
    let target = s:TargetToWrap(a:request.range, a:cursor)
    return s:Wrap(s:SiteAt(a:request, target.from, target.to), argument, target)
  endif
  if action ==# 'update'
    return s:Update(a:cursor, dialect, argument)
  endif
  if action ==# 'image-size'
    return s:SetImageSize(a:cursor, a:request.data, dialect)
  endif
  if action ==# 'link'
    return s:MakeLink(a:cursor, a:request.data[0], dialect)
  endif
  if action ==# 'quote'
    return s:MakeQuotation(a:cursor, a:request.data[0], dialect)
  endif
  if action !=# 'merge' && action !=# 'highlight'
    return s:ChangeLines(action, a:cursor, dialect)
  endif
  let from = s:OffsetAt(a:request.range[0])
  let to = s:OffsetAt(a:request.range[1])
  return action ==# 'merge' ? s:MergeLines(from, to) : s:WriteHighlighted(from, to, argument, a:request.data, dialect)
endfunction

function! s:ExpandTyped(request, cursor) abort
  let site = s:SiteAt(a:request, a:cursor, a:cursor)
  let start = a:request.action ==# 'expand-word' ? s:WordStart(a:cursor) : s:TypedStart(a:cursor, site.dialect)
  if start == a:cursor
    throw 'no abbreviation before the cursor'
  endif
  let found = s:TextAt(start, a:cursor)
  return {
        \   'result': s:ResultOf(s:Expand(site, found, start, a:cursor), a:request.place),
        \   'found': found,
        \ }
endfunction

function! s:PlanFor(request) abort
  let action = a:request.action
  let cursor = s:OffsetAt(a:request.place)
  if action ==# 'expand-typed' || action ==# 'expand-word'
    return s:ExpandTyped(a:request, cursor)
  endif
  if action !=# 'find-image' && action !=# 'find-address'
    return {
          \   'result': s:ResultOf(s:ChangeFor(a:request, cursor), a:request.place),
          \   'found': '',
          \ }
  endif
  let found = action ==# 'find-image' ? s:ImageSource(cursor) : s:FindAddress(cursor, s:BufferDialect(a:request))
  return {
        \   'result': {'edits': [], 'cursor': a:request.place, 'failure': ''},
        \   'found': found,
        \ }
endfunction

function! tagalong#legacy#emmet#PlanEmmet(request) abort
  call s:OpenDocument(a:request)
  try
    return s:PlanFor(a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'result': s:Failed('' . error), 'found': ''}
  finally
    call s:CloseDocument()
  endtry
endfunction

let &cpoptions = s:cpoptions
