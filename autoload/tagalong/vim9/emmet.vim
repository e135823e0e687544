vim9script
# Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.

def AsDictNumber(untyped: dict<number>): dict<number>
  final typed: dict<number> = untyped
  return typed
enddef

def AsDictString(untyped: dict<string>): dict<string>
  final typed: dict<string> = untyped
  return typed
enddef

def AsListDictAny(untyped: list<dict<any>>): list<dict<any>>
  final typed: list<dict<any>> = untyped
  return typed
enddef

def AsListDictString(untyped: list<dict<string>>): list<dict<string>>
  final typed: list<dict<string>> = untyped
  return typed
enddef

def AsListString(untyped: list<string>): list<string>
  final typed: list<string> = untyped
  return typed
enddef

# ==== engine/nesting.ts =======================================================

# Pairs tags as they are read, across the branches of template conditionals.

# Every finished tag of this scan, by its start.
var tagsByStart: dict<dict<any>> = {}
var tags_engine_nesting: list<dict<any>> = []
var nestCount: number = 0

final NO_TAG: dict<any> = {
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  doubtful: false,
  pending: false,
}

def ForgetTags()
  tagsByStart = {}
  tags_engine_nesting = []
enddef

def ScannedTags(): list<dict<any>>
  return tags_engine_nesting
enddef

def TagAt(start: number): dict<any>
  return get(tagsByStart, start, NO_TAG)
enddef

# Where the openers and closers without a partner start, ascending.
def UnpairedStarts(): list<number>
  final starts: list<number> = []
  for tag: dict<any> in tags_engine_nesting
    if tag.partner < 0 && tag.kind != 'empty'
      add(starts, tag.start)
    endif
  endfor
  return sort(starts, 'n')
enddef

def NameStart(tag: dict<any>): number
  return tag.start + (tag.kind == 'close' ? 2 : 1)
enddef

def NewNest(): dict<any>
  nestCount += 1
  return {
    id: nestCount,
    partial: false,
    open: AsListDictAny([]),
    openCounts: AsDictNumber({}),
    conditionals: AsListDictAny([]),
  }
enddef

def Push(nest: dict<any>, tag: dict<any>)
  tag.pending = true
  add(nest.open, tag)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) + 1
enddef

def Pop(nest: dict<any>): dict<any>
  final tag: dict<any> = nest.open[len(nest.open) - 1]
  tag.pending = false
  remove(nest.open, -1)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) - 1
  return tag
enddef

# In a partial scan, what ends something unseen may end everything that was seen.
def MeetUnseen(nest: dict<any>)
  while nest.partial && len(nest.open) > 0
    Pop(nest)
  endwhile
enddef

# A closer takes the nearest opener of its name. What lies between was left unclosed.
def Close(nest: dict<any>, closer: dict<any>)
  if get(nest.openCounts, closer.key, 0) == 0
    MeetUnseen(nest)
    return
  endif
  var opener: dict<any> = Pop(nest)
  while opener.key != closer.key
    opener = Pop(nest)
  endwhile
  if opener.partner >= 0
    opener.doubtful = true
    final firstCloser: dict<any> = TagAt(opener.partner)
    firstCloser.doubtful = true
  endif
  opener.partner = closer.start
  closer.partner = opener.start
  closer.doubtful = opener.doubtful
enddef

def AddTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  add(tags_engine_nesting, tag)
  tagsByStart[tag.start] = tag
  if tag.kind == 'open'
    Push(nest, tag)
  elseif tag.kind == 'close'
    Close(nest, tag)
  endif
enddef

def BeginConditional(nest: dict<any>)
  add(nest.conditionals, {
    base: AsListDictAny(copy(nest.open)),
    opened: AsListDictAny([]),
    kept: len(nest.open),
    forked: false,
  })
enddef

# Sets aside what the branch left open, and returns how much of the base it left.
def FinishBranch(nest: dict<any>, conditional: dict<any>): number
  var kept: number = min([len(nest.open), len(conditional.base)])
  while kept > 0 && nest.open[kept - 1].start != conditional.base[kept - 1].start
    kept -= 1
  endwhile
  final earlier: list<dict<any>> = copy(conditional.opened)
  final merged: dict<bool> = {}
  for tag: dict<any> in nest.open[kept :]
    for rival: dict<any> in earlier
      if rival.key != tag.key || has_key(merged, rival.start)
        continue
      endif
      # Two branches open the one element: it stays open once, and neither tag is its opener.
      merged[rival.start] = true
      merged[tag.start] = true
      rival.doubtful = true
      tag.doubtful = true
      break
    endfor
    if !has_key(merged, tag.start)
      add(conditional.opened, tag)
    endif
  endfor
  while len(nest.open) > kept
    Pop(nest)
  endwhile
  conditional.kept = min([conditional.kept, kept])
  return kept
enddef

def ForkConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    MeetUnseen(nest)
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  conditional.forked = true
  final kept: number = FinishBranch(nest, conditional)
  for tag: dict<any> in conditional.base[kept :]
    Push(nest, tag)
  endfor
enddef

def EndConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    MeetUnseen(nest)
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  remove(nest.conditionals, -1)
  if !conditional.forked
    return
  endif
  FinishBranch(nest, conditional)
  while len(nest.open) > conditional.kept
    Pop(nest)
  endwhile
  for tag: dict<any> in conditional.opened
    Push(nest, tag)
  endfor
enddef

# ==== engine/blocks.ts ========================================================

# Recognises the template statements that open, fork and end a conditional.

def Matches(text: string, pattern: string): bool
  return pattern != '' && matchend(text, printf('\%%#=1\C\v%s', pattern)) >= 0
enddef

# Returns whether the statement's braces were unbalanced.
def SteerByBraces(nest: dict<any>, statement: string): bool
  final surplus: number = len(split(statement, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(statement, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
  if surplus == 0 && Matches(statement, '^[^{}]*\}\W*else\W')
    ForkConditional(nest)
    return true
  endif
  var opened: number = 0
  while opened < surplus
    BeginConditional(nest)
    opened += 1
  endwhile
  var ended: number = surplus
  while ended < 0
    EndConditional(nest)
    ended += 1
  endwhile
  return surplus != 0
enddef

def Steer(nest: dict<any>, statement: string, blocks: dict<any>)
  if blocks.braces && SteerByBraces(nest, statement)
    return
  endif
  if Matches(statement, blocks.end)
    EndConditional(nest)
  elseif Matches(statement, blocks.open)
    # `if a then b end` is whole.
    if !Matches(statement, '[ ;]end[ -]*\%\>$')
      BeginConditional(nest)
    endif
  elseif Matches(statement, blocks.fork)
    ForkConditional(nest)
  endif
enddef

# ==== engine/deadline.ts ======================================================

# Bounds a request's time.

final TIMED_OUT: string = 'the search timed out'

var started: list<number> = []
var allowed: number = 0
var steps_engine_deadline: number = 0

# Allows so many milliseconds from now; 0 is no limit.
def StartClock(milliseconds: number)
  started = reltime()
  allowed = milliseconds
enddef

def CheckClock()
  final elapsed: number = float2nr(reltimefloat(reltime(started)) * 1000)
  if allowed > 0 && elapsed >= allowed
    throw TIMED_OUT
  endif
enddef

# For tight loops, where reading the clock each time would cost more than the work.
def Tick()
  steps_engine_deadline += 1
  if steps_engine_deadline < 64
    return
  endif
  steps_engine_deadline = 0
  CheckClock()
enddef

# ==== engine/ladder.ts ========================================================

# Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
# binary search walks all of one, while a search that starts nearby is quick.

def LadderOf(rungs: list<number>): dict<any>
  return {rungs: rungs, at: 0}
enddef

# The index of the last rung that is at most `value`, or -1.
def FloorIndex(ladder: dict<any>, value: number): number
  final rungs: list<number> = ladder.rungs
  final last: number = len(rungs) - 1
  # Reading forwards, the answer is mostly the last rung.
  if last >= 0 && rungs[last] <= value
    ladder.at = last
    return last
  endif
  var low: number = min([ladder.at, last])
  var high: number = low
  var stride: number = 1
  while low >= 0 && rungs[low] > value
    high = low - 1
    low = max([-1, low - stride])
    stride += stride
  endwhile
  while high < last && rungs[high + 1] <= value
    low = high + 1
    high = min([last, low + stride - 1])
    stride += stride
  endwhile
  while low < high
    final middle: number = (low + high + 1) / 2
    if rungs[middle] <= value
      low = middle
    else
      high = middle - 1
    endif
  endwhile
  ladder.at = max([0, low])
  return low
enddef

# ==== engine/old-text.ts ======================================================

# The text as it was before an edit: the buffer, with each hunk's former lines put back.

var hunks: list<dict<any>> = []
var oldFirsts: list<number> = []
var ladder_engine_old_text: dict<any> = LadderOf([])

# The old rows from the first hunk to the end of the last, and how far those below have moved.
var changedFirst: number = 0
var changedEnd: number = 0
var lastShift: number = 0

def SetHunks(ascending: list<dict<any>>)
  hunks = ascending
  oldFirsts = []
  for hunk: dict<any> in ascending
    add(oldFirsts, hunk.oldFirst)
  endfor
  ladder_engine_old_text = LadderOf(oldFirsts)
  changedFirst = get(oldFirsts, 0, 0)
  changedEnd = OldEnd(len(hunks) - 1)
  lastShift = ShiftBelow(len(hunks) - 1)
enddef

# The index of the last hunk that starts at or above an old row, or -1.
def HunkAbove(oldRow: number): number
  return FloorIndex(ladder_engine_old_text, oldRow)
enddef

# How far the rows below a hunk have moved.
def ShiftBelow(index: number): number
  if index < 0
    return 0
  endif
  final hunk: dict<any> = hunks[index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
enddef

def OldLineCount(): number
  return line('$') - lastShift
enddef

def OldEnd(index: number): number
  return index < 0 ? 0 : oldFirsts[index] + len(hunks[index].before)
enddef

def ReadOldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = HunkAbove(row)
    final changed: bool = row < OldEnd(index)
    final stop: number = min([end, changed ? OldEnd(index) : (index + 1) < 0 ? end : get(oldFirsts, index + 1, end)])
    if changed
      lines = lines + slice(hunks[index].before, row - oldFirsts[index], stop - oldFirsts[index])
    else
      final shift: number = ShiftBelow(index)
      lines = lines + getline((row + shift) + 1, stop + shift)
    endif
    row = stop
  endwhile
  return lines
enddef

def ReadOldText(first: number, end: number): string
  final index: number = HunkAbove(end - 1)
  if OldEnd(index) > first || (index < 0 ? 0 : get(oldFirsts, index, 0)) > first
    return join(ReadOldLines(first, end), "\n")
  endif
  final shift: number = ShiftBelow(index)
  return join(getline((first + shift) + 1, end + shift), "\n")
enddef

# As readOldText(), with a line feed after the last line too. That spares a copy of the rest.
def ReadOldBlock(first: number, end: number): string
  if end <= changedFirst
    return join(add(getline(first + 1, end), ''), "\n")
  endif
  if first >= changedEnd
    return join(add(getline((first + lastShift) + 1, end + lastShift), ''), "\n")
  endif
  return ReadOldText(first, end) .. "\n"
enddef

# ==== engine/places.ts ========================================================

# Rows and columns, and their relation to offsets. All count bytes from zero.

final NOWHERE: dict<number> = {row: -1, column: 0}

def PlaceKey(place: dict<number>): string
  return place.row .. ':' .. place.column
enddef

# Where each line starts when the first starts at `origin` and a line feed follows each.
def LineStarts(lines: list<string>, origin: number): dict<any>
  final starts: list<number> = []
  var offset: number = origin
  for line: string in lines
    add(starts, offset)
    offset += strlen(line) + 1
  endfor
  return LadderOf(starts)
enddef

def PlaceAmong(starts: dict<any>, firstRow: number, offset: number): dict<number>
  final index: number = FloorIndex(starts, offset)
  return {row: firstRow + index, column: offset - starts.rungs[index]}
enddef

# ==== engine/tuning.ts ========================================================

final tuning: dict<any> = {
  blockRows: 512,
  pieceBytes: 16384,
  skipBytes: 600,
  shapeBytes: 3000,
  leapBytes: 32768,
  skipsByLoop: false,
  nearbyRows: 100,
}

# ==== engine/reader.ts ========================================================

# Reads the old text by offset, from a chosen row on. Vim copies and measures a string at each
# call, so the text is kept in small pieces, which are fetched only when a search gets to them.

# A limit past the end of any text.
final END: number = 2000000000

final PIECES_IN_GENERATION: number = 3

var firstRow_engine_reader: number = 0
var blockRows: number = 1
var nextRow: number = 0
var rowCount: number = 0
var fetched_engine_reader: number = 0
var blockStarts: dict<any> = LadderOf([])
var rowStartsByBlock: dict<dict<any>> = {}

# The row that offsetOf() was last asked for, and where it starts. Places mostly ascend.
var measuredRow: number = -1
var measuredOffset: number = 0

# The pieces by their offsets, in two generations. Older ones are fetched again if they are wanted:
# reusing memory costs far less than getting more from the system.
var pieces_engine_reader: dict<string> = {}
var olderPieces: dict<string> = {}
var generationEnd: number = 0

# The piece that the last search was in.
var view: string = ''
var viewStart: number = 0
var viewEnd: number = 0

def OpenReader(row: number)
  firstRow_engine_reader = row
  # A scan that starts midway is likely to be short.
  blockRows = row == 0 ? tuning.blockRows : (tuning.blockRows / 16) + 1
  nextRow = row
  rowCount = OldLineCount()
  fetched_engine_reader = 0
  pieces_engine_reader = {}
  olderPieces = {}
  generationEnd = 0
  blockStarts = LadderOf([])
  rowStartsByBlock = {}
  measuredRow = -1
  view = ''
  viewStart = 0
  viewEnd = 0
enddef

# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string, start: number)
  final length: number = strlen(text)
  if length <= tuning.pieceBytes
    pieces_engine_reader[start] = text
    return
  endif
  final half: number = max([1, length / (tuning.pieceBytes * 2)]) * tuning.pieceBytes
  Keep(strpart(text, 0, half), start)
  Keep(strpart(text, half), start + half)
enddef

def HasMore(): bool
  return nextRow < rowCount
enddef

def NextBlock(): string
  final text: string = ReadOldBlock(nextRow, min([nextRow + blockRows, rowCount]))
  add(blockStarts.rungs, fetched_engine_reader)
  fetched_engine_reader += strlen(text)
  nextRow += blockRows
  return text
enddef

# Fetches blocks until they hold so many bytes, and does not keep them.
def PassBlocks(bytes: number): string
  CheckClock()
  final wanted: number = fetched_engine_reader + bytes
  final blocks: list<string> = []
  while fetched_engine_reader < wanted && nextRow < rowCount
    add(blocks, NextBlock())
  endwhile
  return join(blocks, '')
enddef

def FetchBlock()
  final start: number = fetched_engine_reader
  if start >= generationEnd
    olderPieces = pieces_engine_reader
    pieces_engine_reader = {}
    generationEnd = start + tuning.pieceBytes * PIECES_IN_GENERATION
  endif
  CheckClock()
  Keep(NextBlock(), start)
enddef

def HasFetched(row: number): bool
  return row < nextRow
enddef

def FetchedLength(): number
  return fetched_engine_reader
enddef

# The offset, or the end of the text if that comes first.
def Clamp(offset: number): number
  while fetched_engine_reader < offset && nextRow < rowCount
    FetchBlock()
  endwhile
  return min([offset, fetched_engine_reader])
enddef

def MoveView(offset: number): bool
  if offset < 0 || Clamp(offset + 1) <= offset
    return false
  endif
  final block: number = FloorIndex(blockStarts, offset)
  final blockStart: number = blockStarts.rungs[block]
  viewStart = blockStart + ((offset - blockStart) / tuning.pieceBytes) * tuning.pieceBytes
  if !has_key(pieces_engine_reader, viewStart) && !has_key(olderPieces, viewStart)
    final row: number = firstRow_engine_reader + block * blockRows
    Keep(ReadOldBlock(row, min([row + blockRows, rowCount])), blockStart)
  endif
  view = get(has_key(pieces_engine_reader, viewStart) ? pieces_engine_reader : olderPieces, viewStart, '')
  viewEnd = viewStart + strlen(view)
  return true
enddef

# One byte, or nothing outside the text.
def CharAt(offset: number): string
  if (offset < viewStart || offset >= viewEnd) && !MoveView(offset)
    return ''
  endif
  return strpart(view, offset - viewStart, 1)
enddef

def TextBetween(from: number, to: number): string
  if from >= viewStart && to <= viewEnd
    return strpart(view, from - viewStart, to - viewStart - (from - viewStart))
  endif
  final parts: list<string> = []
  var offset: number = max([0, from])
  while offset < to && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    add(parts, strpart(view, offset - viewStart, min([to, viewEnd]) - viewStart - (offset - viewStart)))
    offset = viewEnd
  endwhile
  return join(parts, '')
enddef

def HasAt(offset: number, text: string): bool
  return TextBetween(offset, offset + strlen(text)) == text
enddef

# The first member of the set at or after `from`, or `limit` if none comes before that.
def FindAny(set: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    final hit: number = match(view, set, offset - viewStart)
    if hit >= 0
      return min([viewStart + hit, limit])
    endif
    offset = viewEnd
  endwhile
  return limit
enddef

# Where the needle first stands whole between `from` and `limit`, or else `limit`.
def Find(needle: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    final end: number = viewEnd
    var hit: number = stridx(view, needle, offset - viewStart)
    if hit >= 0
      hit += viewStart
    else
      # It may straddle two pieces.
      final seam: number = max([offset, end - strlen(needle) + 1])
      hit = stridx(TextBetween(seam, end + strlen(needle) - 1), needle)
      if hit >= 0
        hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(needle) <= limit ? hit : limit
    endif
    offset = end
  endwhile
  return limit
enddef

def RowStarts(block: number): dict<any>
  if !has_key(rowStartsByBlock, block)
    final first: number = firstRow_engine_reader + block * blockRows
    final lines: list<string> = ReadOldLines(first, min([first + blockRows, rowCount]))
    rowStartsByBlock[block] = LineStarts(lines, blockStarts.rungs[block])
  endif
  return get(rowStartsByBlock, block, blockStarts)
enddef

def OffsetOf(place: dict<number>): number
  while nextRow <= place.row
    FetchBlock()
  endwhile
  final block: number = (place.row - firstRow_engine_reader) / blockRows
  final blockRow: number = firstRow_engine_reader + block * blockRows
  if measuredRow < blockRow || measuredRow > place.row
    measuredRow = blockRow
    measuredOffset = blockStarts.rungs[block]
  endif
  if measuredRow < place.row
    measuredOffset += strlen(ReadOldBlock(measuredRow, place.row))
  endif
  measuredRow = place.row
  return measuredOffset + place.column
enddef

def PlaceOf(offset: number): dict<number>
  Clamp(offset + 1)
  final block: number = FloorIndex(blockStarts, offset)
  return PlaceAmong(RowStarts(block), firstRow_engine_reader + block * blockRows, offset)
enddef

# ==== engine/characters.ts ====================================================

# What names, words and white space are made of.

final SPACES: string = " \t\n\r\f"
final NOT_SPACE: string = printf('\%%#=1\C[^%s]', escape(SPACES, '\]^-'))
final WORD_CHARACTERS: string = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
final NOT_WORD: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS, '\]^-'))

final NAME_ENDERS: string = SPACES .. '<>="'''
final NAME_END: string = printf('\%%#=1\C[%s]', escape(NAME_ENDERS, '\]^-'))
final NOT_NAME_START: string = NAME_ENDERS .. '0123456789!#%&()*+,-/;?[\]^`{|}~'

final sets: dict<string> = {}

# The same as anyOf(), for sets that are put together while scanning.
def CachedSet(members: string): string
  if !has_key(sets, members)
    sets[members] = printf('\%%#=1\C[%s]', escape(members, '\]^-'))
  endif
  return get(sets, members, NAME_END)
enddef

def IsNameStart(character: string): bool
  return !(stridx(NOT_NAME_START, character) >= 0)
enddef

def IsName(text: string): bool
  return IsNameStart(strpart(text, 0, 1)) && match(text, NAME_END, 0) < 0
enddef

# Cuts off template code that follows a name at once, as in `<li{{ attributes }}>`.
def WithoutCode(name: string, language: dict<any>): string
  final brace: number = stridx(name, '{')
  if brace < 0
    return name
  endif
  for delimiter: dict<any> in language.inTag + language.inText
    if stridx(name, delimiter.open) == brace
      return strpart(name, 0, brace)
    endif
  endfor
  return name
enddef

def ReadName_engine_characters(from: number, limit: number, language: dict<any>): string
  final end: number = FindAny(NAME_END, from, limit)
  final selfClosing: bool = CharAt(end) == '>' && end > from && CharAt(end - 1) == '/'
  return WithoutCode(TextBetween(from, selfClosing ? end - 1 : end), language)
enddef

# What two names must share to pair.
def NameKey(name: string, language: dict<any>): string
  return language.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) : name
enddef

# Where the white space that ends at `offset` begins, looking no further back than `floor`.
def SpaceStart(offset: number, floor: number): number
  var start: number = offset
  while start > floor && stridx(SPACES, CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start
enddef

def StartsLine(offset: number): bool
  var start: number = offset
  while start > 0 && stridx(" \t", CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start == 0 || CharAt(start - 1) == "\n"
enddef

# ==== elements/engine/layout.ts ===============================================

# Lines and indentation.

final NOT_BLANK: string = printf('\%%#=1\C[^%s]', escape(" \t", '\]^-'))

var indenting: dict<number> = {shiftwidth: 2, tabstop: 8, spaces: 1}

def SetIndenting(buffer: dict<number>)
  indenting = buffer
enddef

# The width of so many levels of indent.
def Levels(count: number): number
  return count * indenting.shiftwidth
enddef

def Indentation(width: number): string
  final tabs: number = indenting.spaces == 1 ? 0 : width / indenting.tabstop
  return repeat("\t", tabs) .. repeat(' ', width - tabs * indenting.tabstop)
enddef

def IndentWidth(line: string): number
  var width: number = 0
  var index: number = 0
  while index < strlen(line) && stridx(" \t", strpart(line, index, 1)) >= 0
    final nextStop: number = ((width / indenting.tabstop) + 1) * indenting.tabstop
    width = strpart(line, index, 1) == "\t" ? nextStop : width + 1
    index += 1
  endwhile
  return width
enddef

def LineStart(offset: number): number
  return offset - PlaceOf(offset).column
enddef

# Past the blanks that follow an offset on its line.
def BlanksEnd(offset: number): number
  return FindAny(NOT_BLANK, offset, END)
enddef

def EndsLine(offset: number): bool
  return CharAt(BlanksEnd(offset)) == "\n"
enddef

def StandsAlone(from: number, to: number): bool
  return StartsLine(from) && EndsLine(to)
enddef

# The width of the indent of the line that holds an offset.
def IndentAt(offset: number): number
  final start: number = LineStart(offset)
  return IndentWidth(TextBetween(start, BlanksEnd(start)))
enddef

def Trim(text: string): string
  final start: number = match(text, NOT_SPACE, 0)
  if start < 0
    return ''
  endif
  var end: number = strlen(text)
  while stridx(SPACES, strpart(text, end - 1, 1)) >= 0
    end -= 1
  endwhile
  return strpart(text, start, end - start)
enddef

# Unlike splitAt(), this splits before a combining mark too.
def LinesOf(text: string): list<string>
  final lines: list<string> = []
  for piece: string in split(text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    var start: number = 0
    var end: number = stridx(piece, "\n")
    while end >= 0
      add(lines, strpart(piece, start, end - start))
      start = end + 1
      end = stridx(piece, "\n", start)
    endwhile
    add(lines, strpart(piece, start))
  endfor
  return lines
enddef

# The least indent among the lines after the first, or -1 if they are all blank.
def LeastIndent(text: string): number
  var least: number = -1
  var verbatim: bool = false
  final lines: list<string> = LinesOf(text)
  var index: number = 1
  while index < len(lines)
    verbatim = EndsVerbatim(lines[index - 1], verbatim)
    if verbatim || match(lines[index], NOT_SPACE, 0) < 0
      index += 1
      continue
    endif
    final width: number = IndentWidth(lines[index])
    if least < 0 || width < least
      least = width
    endif
    index += 1
  endwhile
  return least
enddef

# Whether the line ends in text whose indent is part of its meaning.
def EndsVerbatim(line: string, before: bool): bool
  if before
    return !Matches(line, '\</%(pre|textarea)\>|^[^`]*`[^`]*$')
  endif
  if Matches(line, '[=({a-z]`[^`]*$') && Matches(line, '^[^`]*`[^`]*$')
    return true
  endif
  return Matches(line, '\<%(pre|textarea)%([ >]|$)') && !Matches(line, '\</%(pre|textarea)\>')
enddef

# Moves the lines after the first by so many columns.
def ShiftText(text: string, columns: number): string
  if columns == 0
    return text
  endif
  final shifted: list<string> = []
  var verbatim: bool = false
  for line: string in LinesOf(text)
    final start: number = match(line, NOT_BLANK, 0)
    final stays: bool = len(shifted) == 0 || verbatim || start < 0
    add(shifted, stays ? line : Indentation(max([0, IndentWidth(line) + columns])) .. strpart(line, start))
    verbatim = EndsVerbatim(line, verbatim)
  endfor
  return join(shifted, "\n")
enddef

# ==== elements/engine/result.ts ===============================================

# From a change in offsets to the edits and the cursor that the editor gets.

# A cursor of -1 stays on its character.
def CursorAfter(change: dict<any>, place: dict<number>): dict<number>
  if change.cursor >= 0
    final start: dict<number> = PlaceOf(change.splices[0].from)
    final text: string = change.splices[0].text
    final lines: list<string> = LinesOf(strpart(text, 0, change.cursor))
    if len(lines) == 1
      return {row: start.row, column: start.column + change.cursor}
    endif
    return {row: start.row + len(lines) - 1, column: strlen(lines[len(lines) - 1])}
  endif
  final offset: number = OffsetOf(place)
  var column: number = place.column
  for splice: dict<any> in change.splices
    if PlaceOf(splice.from).row != place.row || splice.from >= offset
      continue
    endif
    final kept: number = offset >= splice.to ? strlen(splice.text) : min([offset - splice.from, strlen(splice.text) - 1])
    column += kept - (min([offset, splice.to]) - splice.from)
  endfor
  return {row: place.row, column: column}
enddef

def EditsOf(change: dict<any>): list<dict<any>>
  final edits: list<dict<any>> = []
  var index: number = len(change.splices) - 1
  while index >= 0
    final splice: dict<any> = change.splices[index]
    final from: dict<number> = PlaceOf(splice.from)
    final to: dict<number> = PlaceOf(splice.to)
    final old: string = TextBetween(splice.from, splice.to)
    # A NUL reads as a line feed here, and would come back as one.
    final garbles: bool = splice.text != '' && len(LinesOf(old)) != to.row - from.row + 1
    if garbles
      throw 'the text holds a NUL byte'
    endif
    if old != splice.text
      add(edits, {from: from, to: to, lines: AsListString(LinesOf(splice.text))})
    endif
    index -= 1
  endwhile
  return edits
enddef

def ResultOf(change: dict<any>, place: dict<number>): dict<any>
  return {
    edits: AsListDictAny(EditsOf(change)),
    cursor: CursorAfter(change, place),
    failure: '',
  }
enddef

def Failed(failure: string): dict<any>
  return {edits: AsListDictAny([]), cursor: NOWHERE, failure: failure}
enddef

# ==== engine/spots.ts =========================================================

# The offsets that a scan is asked about, ascending. Nothing that holds one is skipped.

var spots_engine_spots: dict<any> = LadderOf([])

# Places get their offsets when the reader comes to the first, so that no text is read ahead.
var awaited: list<dict<number>> = []
var awaitedText: string = ''

# The last answer of nextSpot(), which holds for every offset from `askedFrom` up to it.
var askedFrom: number = END
var answer: number = END

final LONGEST_HEAD: number = 200

def SetSpots(offsets: list<number>)
  spots_engine_spots = LadderOf(offsets)
  awaited = []
  askedFrom = END
  answer = END
enddef

def SetSpotsAt(places: list<dict<number>>)
  SetSpots([])
  awaited = places
  final first: dict<number> = places[0]
  awaitedText = strpart(ReadOldText(first.row, first.row + 1), first.column, first.column + LONGEST_HEAD - first.column)
enddef

def SpotOffsets(): list<number>
  if len(awaited) > 0
    final offsets: list<number> = []
    for place: dict<number> in awaited
      add(offsets, OffsetOf(place))
    endfor
    SetSpots(offsets)
  endif
  return spots_engine_spots.rungs
enddef

# The first spot at or after `from`. For one that is not fetched yet, the least that it can be.
def NextSpot(from: number): number
  if from >= askedFrom && from <= answer
    return answer
  endif
  if len(awaited) > 0
    if !HasFetched(awaited[0].row)
      return max([from, FetchedLength()])
    endif
    SpotOffsets()
  endif
  askedFrom = from
  final index: number = FloorIndex(spots_engine_spots, from - 1) + 1
  answer = index < 0 ? END : get(spots_engine_spots.rungs, index, END)
  return answer
enddef

def NextSpotStartsWith(from: number, text: string): bool
  final spot: number = NextSpot(from)
  return len(awaited) > 0 ? (stridx(awaitedText, text) == 0) : HasAt(spot, text)
enddef

# ==== engine/frames.ts ========================================================

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

final frames: list<dict<any>> = []

# Where each comment, string or the like begins that was read because it holds a spot.
final enteredRegions: list<number> = []

# Where each stretch of code that has been read ends, so that none is read twice.
var codeEnds: dict<number> = {}

def ResetFrames()
  while len(frames) > 0
    remove(frames, -1)
  endwhile
  while len(enteredRegions) > 0
    remove(enteredRegions, -1)
  endwhile
  codeEnds = {}
enddef

def Leave(frame: dict<any>, end: number)
  remove(frames, -1)
  if frame.kind == 'code' && frame.close != ''
    codeEnds[frame.start] = end
  endif
  if len(frames) == 0
    return
  endif
  final below: dict<any> = frames[len(frames) - 1]
  below.position = frame.resume < 0 ? end : frame.resume
enddef

def FirstCharacters(delimiters: list<dict<any>>): string
  var characters: string = ''
  for delimiter: dict<any> in delimiters
    final first: string = strpart(delimiter.open, 0, 1)
    if !(stridx(characters, first) >= 0)
      characters ..= first
    endif
  endfor
  return characters
enddef

def StopsOf(language: dict<any>): dict<string>
  return {
    inText: FirstCharacters(language.inText),
    inTag: FirstCharacters(language.inTag),
    inValue: FirstCharacters(language.inValue),
  }
enddef

def EnterMarkup(language: dict<any>, from: number, limit: number, resume: number): dict<any>
  final nest: dict<any> = NewNest()
  final frame: dict<any> = {
    kind: 'markup',
    language: language,
    position: from,
    limit: limit,
    resume: resume,
    stops: StopsOf(language),
    nest: nest,
    controls: language.controlPrefix == '' ? nest : NewNest(),
    single: false,
    start: from,
    verbatimEnd: 0,
  }
  add(frames, frame)
  return frame
enddef

def EnterElement(language: dict<any>, from: number, limit: number)
  final frame: dict<any> = EnterMarkup(language, from, limit, -1)
  frame.single = true
enddef

def EnterCode(language: dict<any>, syntax: dict<any>, from: number, limit: number, resume: number): dict<any>
  final frame: dict<any> = {
    kind: 'code',
    language: language,
    position: from,
    limit: limit,
    resume: resume,
    syntax: syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steered: AsListDictAny([]),
  }
  add(frames, frame)
  return frame
enddef

# Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own.
def PassMarkup(frame: dict<any>, language: dict<any>, from: number, to: number, resume: number)
  frame.position = resume
  if NextSpot(from) >= to
    return
  endif
  add(enteredRegions, from)
  EnterMarkup(language, from, to, resume)
enddef

# The same for code whose end is known.
def PassCode(frame: dict<any>, language: dict<any>, syntax: dict<any>, from: number, to: number, resume: number)
  frame.position = resume
  if NextSpot(from) < to
    EnterCode(language, syntax, from, to, resume)
  endif
enddef

# Enters code that goes on until `close`.
def EnterExpression(frame: dict<any>, syntax: dict<any>, start: number, from: number, close: string, steered: list<dict<any>>)
  frame.position = get(codeEnds, start, from)
  if has_key(codeEnds, start)
    return
  endif
  final code: dict<any> = EnterCode(frame.language, syntax, from, frame.limit, -1)
  code.start = start
  code.close = close
  code.steered = steered
enddef

# ==== engine/syntaxes.ts ======================================================

# The kinds of code that stand between delimiters, and how each writes its conditionals.

final PLAIN_CODE: dict<any> = {
  quotes: '"''`',
  multilineStrings: false,
  lineComments: AsListString([]),
  heredocs: false,
  javascript: false,
  elements: false,
}
final LONG_STRINGS: dict<any> = extendnew(PLAIN_CODE, {quotes: '"''', multilineStrings: true})
final DECLARATION: dict<any> = extendnew(LONG_STRINGS, {elements: true})
final PHP: dict<any> = extendnew(LONG_STRINGS, {lineComments: AsListString(['//', '#']), heredocs: true})
final CSHARP: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), elements: true})
final JAVASCRIPT: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), javascript: true})
final JSX: dict<any> = extendnew(JAVASCRIPT, {elements: true})

final NO_BLOCKS: dict<any> = {open: '', fork: '', end: '', braces: false, comment: '', verbatim: ''}
final BRACE_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {braces: true})
final JINJA_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: '^\W*%(if\w*|unless|for|case|switch)\W',
  fork: '^\W*%(else|elif|else?if|when|empty)\W',
  end: '^\W*end%(if\w*|unless|for|case|switch)\W',
  comment: '^\W*comment\W',
  verbatim: '^\W*%(raw|verbatim)\W',
})
final RUBY_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: "^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$",
  fork: '^\W*%(else|elsif|when|rescue)\W|-\> *\%\>$',
  end: '^\W*end\W',
})
final PHP_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: "^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$",
  fork: "^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$",
  end: '^\<\?%(php)?\W*end%(if|for|foreach|while|switch)\W',
})

final BLADE_WORDS: string = '%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)'
final BLADE_BLOCKS: dict<any> = extendnew(PHP_BLOCKS, {
  open: PHP_BLOCKS.open .. '|^\@%(' .. BLADE_WORDS .. '|hasSection)%(\W|$)|^\@empty *\(',
  fork: PHP_BLOCKS.fork .. '|^\@%(else\w*|empty|case|default)%(\W|$)',
  end: PHP_BLOCKS.end .. '|^\@end%(' .. BLADE_WORDS .. '|empty)$',
  verbatim: '^\@verbatim$',
})
final GO_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
  fork: "^\\{\\{[- \t\n]*else\\W",
  end: "^\\{\\{[- \t\n]*end\\W",
})
final MUSTACHE_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: '^\{+\~? *%(#|\^\w)',
  fork: '^\{+\~? *%(else\W|\^\W|:)',
  end: '^\{+\~? */',
})
final JSP_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: '^\<c:choose\W',
  fork: '^\<c:%(when|otherwise)\W',
  end: '^\</c:choose\W',
})

# Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
final GUESSED_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: JINJA_BLOCKS.open .. '|' .. GO_BLOCKS.open .. '|^\{\{#',
  fork: JINJA_BLOCKS.fork,
  end: JINJA_BLOCKS.end .. '|' .. GO_BLOCKS.end .. '|^\{\{/\w',
})

# ==== engine/languages.ts =====================================================

# Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

def Span(kind: string, open: string, close: string, syntax: dict<any> = PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: false,
    startsLine: false,
  }
enddef

def Statement(kind: string, open: string, close: string, syntax: dict<any> = PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: true,
    startsLine: false,
  }
enddef

final XML_COMMENTS: list<dict<any>> = [Span('comment', '<!--', '-->'), Span('comment', '<![CDATA[', ']]>')]
final HTML_COMMENTS: list<dict<any>> = [Span('literal', '<!-->', ''), Span('literal', '<!--->', '')] + XML_COMMENTS
final STRAY_CODE: list<dict<any>> = [
  Span('comment', '<?php', '?>'), Span('comment', '<?=', '?>'),
  Span('comment', '<%', '%>'),
]
final PHP_CODE: dict<any> = Statement('expression', '<?', '?>', PHP)
final PERCENT_CODE: list<dict<any>> = [
  Span('literal', '<%%', ''), Span('comment', '<%#', '%>'),
  Span('comment', '<%!--', '--%>'), Statement('code', '<%', '%>'),
]
final BRACES: list<dict<any>> = [Statement('brace', '{', ''), Statement('brace', '}', '')]
final JSX_BRACES: dict<any> = Span('expression', '{', '}', JSX)
final PLAIN_BRACES: dict<any> = Span('expression', '{', '}')
final MARKDOWN_CODE: list<dict<any>> = [
  Span('literal', '\\', ''), Span('literal', '\<', ''),
  Span('literal', '\`', ''), Span('literal', '\{', ''),
  Span('fence', '`', ''),
  extendnew(Span('fence', '~~~', ''), {startsLine: true}),
]

final HTML: dict<any> = {
  name: 'html',
  filetypes: AsListString(['html', 'xhtml']),
  optionalFiletypes: AsListString([]),
  plain: true,
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: AsListString(split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  rawNames: AsListString(split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  controlPrefix: '',
  inText: AsListDictAny((HTML_COMMENTS + STRAY_CODE) + [Statement('guess', '{%', '%}'), Statement('guess', '{{', '}}')]),
  inTag: STRAY_CODE,
  inValue: AsListDictAny([]),
  blocks: GUESSED_BLOCKS,
  comment: AsListString(['<!--', '-->']),
}

# HTML with code that may stand in text, between attributes or in a value.
def Templated(name: string, filetypes: string, code: list<dict<any>>, blocks: dict<any>): dict<any>
  return extendnew(HTML, {
    name: name,
    filetypes: AsListString(split(filetypes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
    plain: false,
    inText: AsListDictAny(HTML_COMMENTS + code),
    inTag: code,
    inValue: code,
    blocks: blocks,
  })
enddef

# The same, where a capital makes a component and values hold no delimiters.
def Components(name: string, filetypes: string, code: list<dict<any>>, blocks: dict<any>): dict<any>
  return extendnew(Templated(name, filetypes, code, blocks), {foldsCase: false, inValue: AsListDictAny([])})
enddef

final REACT: dict<any> = extendnew(Components('jsx', 'javascriptreact typescriptreact jsx tsx', [JSX_BRACES], NO_BLOCKS), {
  optionalFiletypes: AsListString(['javascript', 'js']),
  script: true,
  jsx: true,
  voidNames: AsListString([]),
  rawNames: AsListString([]),
  inText: AsListDictAny([JSX_BRACES]),
  inTag: AsListDictAny([JSX_BRACES, Span('comment', '//', "\n"), Span('comment', '/*', '*/')]),
  comment: AsListString(['{/*', '*/}']),
})

final JINJA_CODE: list<dict<any>> = [
  Span('comment', '{#', '#}'), Statement('expression', '{%', '%}'),
  Span('expression', '{{', '}}'),
]
final JSP_CODE: list<dict<any>> = [
  Span('comment', '<%--', '--%>'), Statement('code', '<%', '%>'),
  Span('expression', '${', '}'),
]
final JSP_ACTIONS: list<dict<any>> = JSP_CODE + [
  Span('expression', '<c:', '>'), Span('expression', '</c:', '>'),
  Span('expression', '<fmt:', '>'), Span('expression', '<spring:', '>'),
  Span('expression', '<s:', '>'), Span('expression', '</s:', '>'),
]
final RAZOR_CODE: list<dict<any>> = [
  Span('literal', '@@', ''), Span('comment', '@*', '*@'),
  Span('expression', '@{', '}', CSHARP),
  Span('expression', '@code {', '}', CSHARP),
  Span('expression', '@functions {', '}', CSHARP),
  Span('directive', '@', ')'),
]

final LANGUAGES: list<dict<any>> = [
  HTML,
  extendnew(Components('xml', 'xml svg xsd xslt', [], NO_BLOCKS), {
    optionalFiletypes: AsListString(split('ant docbk docbkxml plist rss wsdl xaml xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
    plain: true,
    voidNames: AsListString([]),
    rawNames: AsListString([]),
    inText: AsListDictAny(XML_COMMENTS + [
      Span('comment', '<?', '?>'),
      Span('expression', '<!ENTITY', '>', DECLARATION),
    ]),
  }),
  REACT,
  extendnew(REACT, {
    name: 'typescript',
    filetypes: AsListString([]),
    optionalFiletypes: AsListString(['typescript', 'ts']),
    casts: true,
  }),
  extendnew(Components('vue', 'vue', [Span('code', '{{', '}}', JAVASCRIPT)], NO_BLOCKS), {inTag: AsListDictAny([])}),
  extendnew(Templated('svelte', 'svelte', [
    Statement('expression', '{#', '}', JAVASCRIPT),
    Statement('expression', '{:', '}', JAVASCRIPT),
    Span('comment', '{/*', '*/'), Statement('code', '{/', '}'),
    Span('expression', '{', '}', JAVASCRIPT),
  ], MUSTACHE_BLOCKS), {foldsCase: false}),
  extendnew(Components('astro', 'astro', [JSX_BRACES], NO_BLOCKS), {
    jsx: true,
    frontMatter: true,
    inTag: AsListDictAny([JSX_BRACES, Span('comment', '`', '`')]),
  }),
  Templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS),
  extendnew(Templated('blade', 'blade', [
    PHP_CODE, Span('comment', '{{--', '--}}'), Span('code', '{{', '}}'),
    Span('code', '{!!', '!!}'), Span('literal', '@@', ''),
    Statement('directive', '@php(', ')'),
    Span('code', '@php ', '@endphp', PHP),
    Span('code', "@php\n", '@endphp', PHP),
    Statement('directive', '@', ')'),
  ], BLADE_BLOCKS), {comment: AsListString(['{{--', '--}}'])}),
  Templated('erb', 'eruby eco eelixir eex leex', PERCENT_CODE, RUBY_BLOCKS),
  Templated('ejs', 'ejs jst', PERCENT_CODE, BRACE_BLOCKS),
  extendnew(Components('heex', 'heex surface', PERCENT_CODE + [PLAIN_BRACES], RUBY_BLOCKS), {inValue: PERCENT_CODE, comment: AsListString(['<%!--', '--%>'])}),
  extendnew(Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera', JINJA_CODE, JINJA_BLOCKS), {comment: AsListString(['{#', '#}'])}),
  extendnew(Templated('django', 'htmldjango django', JINJA_CODE, JINJA_BLOCKS), {comment: AsListString(['{#', '#}', '{% comment %}', '{% endcomment %}'])}),
  extendnew(Templated('liquid', 'liquid', JINJA_CODE[1 :], JINJA_BLOCKS), {comment: AsListString(['{% comment %}', '{% endcomment %}'])}),
  extendnew(Templated('handlebars', 'handlebars hbs mustache glimmer', [
    Span('literal', '\{{', ''), Span('comment', '{{!--', '--}}'),
    Span('comment', '{{~!--', '--~}}'), Span('comment', '{{!', '}}'),
    Statement('expression', '{{', '}}'),
  ], MUSTACHE_BLOCKS), {comment: AsListString(['{{!--', '--}}']), foldsCase: false}),
  extendnew(Templated('go', 'gohtmltmpl gotmpl gohtml', [
    Span('comment', '{{/*', '*/'), Span('comment', '{{- /*', '*/'),
    Statement('expression', '{{', '}}'),
  ], GO_BLOCKS), {comment: AsListString(['{{/*', '*/}}'])}),
  extendnew(Components('templ', 'templ', [Span('literal', "{\n", ''), PLAIN_BRACES], NO_BLOCKS), {
    inText: AsListDictAny(HTML_COMMENTS + [
      Statement('brace', "{\n", ''), Statement('brace', '}', ''),
      PLAIN_BRACES, Span('directive', '@', ')'),
      extendnew(Span('comment', '//', "\n"), {startsLine: true}),
      extendnew(Span('comment', '/*', '*/'), {startsLine: true}),
    ]),
    inTag: AsListDictAny([Span('literal', "{\n", ''), PLAIN_BRACES]),
  }),
  extendnew(Templated('angular', 'htmlangular angular', [], NO_BLOCKS), {
    inText: AsListDictAny((HTML_COMMENTS + [Span('expression', '{{', '}}'), Span('directive', '@', ')')]) + BRACES),
  }),
  extendnew(Templated('jsp', 'jsp', JSP_CODE, JSP_BLOCKS), {
    controlPrefix: 'c:',
    inTag: JSP_ACTIONS,
    inValue: JSP_ACTIONS,
    comment: AsListString(['<%--', '--%>']),
  }),
  extendnew(Templated('razor', 'razor cshtml', RAZOR_CODE, NO_BLOCKS), {
    foldsCase: false,
    inText: AsListDictAny((HTML_COMMENTS + RAZOR_CODE) + BRACES),
    comment: AsListString(['@*', '*@']),
  }),
  extendnew(HTML, {
    name: 'markdown',
    plain: false,
    filetypes: AsListString([]),
    optionalFiletypes: AsListString(['markdown', 'pandoc', 'rmd', 'quarto']),
    inText: AsListDictAny(HTML_COMMENTS + MARKDOWN_CODE),
  }),
  extendnew(REACT, {
    name: 'mdx',
    filetypes: AsListString(['mdx']),
    optionalFiletypes: AsListString([]),
    script: false,
    inText: AsListDictAny((HTML_COMMENTS + MARKDOWN_CODE) + [JSX_BRACES]),
  }),
]

# Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
final QUOTED_MARKUP: dict<any> = extendnew(HTML, {
  name: 'quoted',
  plain: false,
  inText: AsListDictAny(HTML_COMMENTS + [Span('expression', '${', '}', JSX)]),
  inTag: AsListDictAny([Span('expression', '${', '}', JSX), PLAIN_BRACES]),
  inValue: AsListDictAny([Span('expression', '${', '}', JSX)]),
})

# These say less about a file than any other part of a dotted filetype.
final HOST_FILETYPES: list<string> = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# The language that a filetype or a language's name selects, as a list of one or none.
def LanguagesNamed(name: string): list<dict<any>>
  for language: dict<any> in LANGUAGES
    if language.name == name || index(language.filetypes, name) >= 0 || index(language.optionalFiletypes, name) >= 0
      return [language]
    endif
  endfor
  return []
enddef

# The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
def LanguageFor(parts: list<string>): dict<any>
  var hosts: list<dict<any>> = []
  for part: string in parts
    final found: list<dict<any>> = LanguagesNamed(part)
    if len(found) > 0 && !(index(HOST_FILETYPES, part) >= 0)
      return found[0]
    endif
    hosts = part == 'html' ? (hosts + found) : found + hosts
  endfor
  return get(hosts, 0, HTML)
enddef

# ==== engine/delimiters.ts ====================================================

# Reads what a language's delimiters enclose: comments, template code and Markdown's code.

final NOT_DIRECTIVE_NAME: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS .. '.', '\]^-'))
final NOT_BACKTICK: string = printf('\%%#=1\C[^%s]', escape('`', '\]^-'))
final NOT_TILDE: string = printf('\%%#=1\C[^%s]', escape('~', '\]^-'))

# Directives that may have a space before their parentheses. After others, that is text.
final KEYWORD: string = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php)$'

# Enough of a statement to tell what it does, while a long one costs no more.
final LONGEST_STATEMENT: number = 4000

# Acts on a template statement, and returns where reading goes on.
def Obey(markup: dict<any>, start: number, end: number): number
  if end - start > LONGEST_STATEMENT
    return end
  endif
  final statement: string = TextBetween(start, end)
  final blocks: dict<any> = markup.language.blocks
  if Matches(statement, blocks.comment)
    return Find('endcomment', end, markup.limit)
  endif
  if Matches(statement, blocks.verbatim)
    markup.verbatimEnd = Find(stridx(statement, 'raw') >= 0 ? 'endraw' : 'endverbatim', end, markup.limit)
  else
    Steer(markup.nest, statement, blocks)
  endif
  return end
enddef

def ReadGuess(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  final from: number = start + strlen(delimiter.open)
  final stop: number = FindAny(CachedSet("<\n{}"), from, frame.limit)
  final end: number = stop + strlen(delimiter.open) - (delimiter.close == '%}' ? 1 : 0)
  final closed: bool = end <= frame.limit && HasAt(end - strlen(delimiter.close), delimiter.close)
  frame.position = closed ? Obey(markup, start, end) : from
enddef

def ReadDirective(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  final nameEnd: number = FindAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
  final spaced: bool = CharAt(nameEnd) == ' ' && Matches(TextBetween(start, nameEnd), KEYWORD)
  final bracket: number = spaced ? nameEnd + 1 : nameEnd
  if bracket < frame.limit && CharAt(bracket) == '('
    EnterExpression(frame, delimiter.syntax, start, bracket + 1, ')', delimiter.steers ? [markup] : [])
  else
    frame.position = delimiter.steers ? Obey(markup, start, nameEnd) : nameEnd
  endif
enddef

def ReadBrace(frame: dict<any>, markup: dict<any>, start: number)
  frame.position = start + 1
  if CharAt(start) == '{'
    BeginConditional(markup.nest)
    return
  endif
  final next: number = FindAny(NOT_SPACE, start + 1, frame.limit)
  if Matches(TextBetween(next, next + 9), '^\@?else\W|^\@%(empty|case|default)\W')
    ForkConditional(markup.nest)
    frame.position = Find('{', next, frame.limit) + 1
  else
    EndConditional(markup.nest)
  endif
enddef

# A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
def ReadFence(frame: dict<any>, start: number)
  final others: string = CharAt(start) == '`' ? NOT_BACKTICK : NOT_TILDE
  final from: number = FindAny(others, start, frame.limit)
  final run: string = TextBetween(start, from)
  final lineEnd: number = Find("\n", from, frame.limit)
  final fenced: bool = strlen(run) >= 3 && StartsLine(start) && Find(run, from, lineEnd) == lineEnd
  final limit: number = fenced ? frame.limit : Find("\n\n", from, frame.limit)
  var close: number = Find(run, from, limit)
  var end: number = FindAny(others, close, limit)
  while close < limit && (fenced ? !StartsLine(close) : end - close != strlen(run))
    close = Find(run, end, limit)
    end = FindAny(others, close, limit)
  endwhile
  if !fenced
    if close < limit
      PassMarkup(frame, HTML, from, close, end)
    else
      frame.position = from
    endif
    return
  endif
  final info: number = FindAny(NOT_SPACE, from, lineEnd)
  final named: string = TextBetween(info, FindAny(NOT_WORD, info, lineEnd))
  final language: dict<any> = LanguageFor([
    named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
  ])
  if language.script
    PassCode(frame, language, JSX, lineEnd, close, end)
  else
    PassMarkup(frame, language, lineEnd, close, end)
  endif
enddef

def ReadDelimited(frame: dict<any>, markup: dict<any>, delimiter: dict<any>, start: number)
  final kind: string = delimiter.kind
  final from: number = start + strlen(delimiter.open)
  if kind == 'comment' || kind == 'code'
    final close: number = Find(delimiter.close, from, frame.limit)
    final end: number = close + strlen(delimiter.close)
    if kind == 'comment'
      PassMarkup(frame, frame.language, from, close, end)
    else
      PassCode(frame, frame.language, delimiter.syntax, from, close, end)
      if delimiter.steers
        Obey(markup, start, Clamp(end))
      endif
    endif
  elseif kind == 'expression'
    EnterExpression(frame, delimiter.syntax, start, from, delimiter.close, delimiter.steers ? [markup] : [])
  elseif kind == 'guess'
    ReadGuess(frame, markup, delimiter, start)
  elseif kind == 'directive'
    ReadDirective(frame, markup, delimiter, start)
  elseif kind == 'brace'
    ReadBrace(frame, markup, start)
  elseif kind == 'fence'
    ReadFence(frame, start)
  else
    frame.position = from
  endif
enddef

# If one of the delimiters opens at `start`, moves the frame past it or enters it.
def ReadDelimiter(frame: dict<any>, markup: dict<any>, delimiters: list<dict<any>>, start: number): bool
  final ahead: string = TextBetween(start, min([start + 12, frame.limit]))
  for delimiter: dict<any> in delimiters
    if !(stridx(ahead, delimiter.open) == 0)
      continue
    endif
    if delimiter.startsLine && !StartsLine(start)
      continue
    endif
    if start < markup.verbatimEnd && !(stridx(ahead, '<') == 0)
      continue
    endif
    ReadDelimited(frame, markup, delimiter, start)
    return true
  endfor
  return false
enddef

# ==== engine/javascript.ts ====================================================

# The parts of JavaScript and TypeScript that look like markup, or that hide it.

final BEFORE_A_VALUE: list<string> = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# How far ahead a closer is sought, to tell an element from a type.
final TYPE_LOOKAHEAD: number = 20000

# Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
def EndsInValue(from: number, to: number, before: bool): bool
  var end: number = SpaceStart(to, from)
  # A `!` after a value is TypeScript's non-null assertion.
  while end > from && CharAt(end - 1) == '!'
    end -= 1
  endwhile
  if end == from
    return before
  endif
  final last: string = CharAt(end - 1)
  if last == '+' || last == '-'
    return CharAt(end - 2) == last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return false
  endif
  var start: number = end
  while start > from && end - start < 8 && stridx(WORD_CHARACTERS, CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return !(index(BEFORE_A_VALUE, TextBetween(start, end)) >= 0) || CharAt(start - 1) == '.'
enddef

# Past the regular expression at `start`; or past the slash, if it is not closed on its line.
def SkipRegExp(start: number, limit: number): number
  var inClass: bool = false
  var position: number = start + 1
  while position < limit
    final hit: number = FindAny(CachedSet("/[]\\\n"), position, limit)
    final character: string = hit < limit ? CharAt(hit) : "\n"
    if character == "\n"
      break
    endif
    if character == '/' && !inClass
      return hit + 1
    endif
    if character == '[' || character == ']'
      inClass = character == '['
    endif
    position = hit + (character == '\' ? 2 : 1)
  endwhile
  return start + 1
enddef

# Whether the `<` at `start`, where a value may begin, opens an element and not a type.
def StartsElement(language: dict<any>, start: number, limit: number): bool
  final first: string = CharAt(start + 1)
  if first == '>'
    return language.jsx
  endif
  if !IsNameStart(first)
    return false
  endif
  final name: string = ReadName_engine_characters(start + 1, limit, language)
  final nameEnd: number = start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name == 'const'
    return false
  endif
  final next: number = FindAny(NOT_SPACE, nameEnd, limit)
  final ahead: string = TextBetween(next, next + 200)
  if Matches(ahead, "^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)")
    return false
  endif
  if !language.casts && !Matches(ahead, "^\\>[ \t\n]*\\(")
    return true
  endif
  # `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  final reach: number = min([limit, start + TYPE_LOOKAHEAD])
  return Find('</' .. name, nameEnd, reach) < reach || Matches(ahead, '^[^<>]*/\>')
enddef

def StepInTemplateLiteral(frame: dict<any>)
  final hit: number = FindAny(CachedSet('`\$'), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : '`'
  if character == '`'
    Leave(frame, hit + 1)
    PassMarkup(frames[len(frames) - 1], QUOTED_MARKUP, frame.start, hit, hit + 1)
  elseif character == '$' && CharAt(hit + 1) == '{'
    EnterExpression(frame, frame.syntax, hit, hit + 2, '}', [])
  else
    frame.position = hit + (character == '$' ? 1 : 2)
  endif
enddef

# ==== engine/code.ts ==========================================================

# Reads code: it finds the end, and the strings, comments and elements on the way.

def FinishCode(frame: dict<any>, end: number)
  Leave(frame, end)
  for markup: dict<any> in frame.steered
    final statementEnd: number = Clamp(end)
    final resume: number = Obey(markup, frame.start, statementEnd)
    if resume > statementEnd
      PassMarkup(frames[len(frames) - 1], markup.language, end, resume, resume)
    endif
  endfor
enddef

def ReadString(frame: dict<any>, start: number, quote: string)
  final stops: string = CachedSet(quote .. '\' .. (frame.syntax.multilineStrings ? '' : "\n"))
  var close: number = FindAny(stops, start + 1, frame.limit)
  while close < frame.limit && CharAt(close) == '\'
    Tick()
    close = FindAny(stops, close + 2, frame.limit)
  endwhile
  if close < frame.limit && CharAt(close) == quote
    frame.afterValue = true
    PassMarkup(frame, HTML, start + 1, close, close + 1)
  else
    frame.position = start + 1
  endif
enddef

# Returns whether a comment began at `start`.
def ReadComment(frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language.jsx ? frame.language : QUOTED_MARKUP
  final opener: string = TextBetween(start, start + 2)
  if opener == '/*'
    final close: number = Find('*/', start + 2, frame.limit)
    PassMarkup(frame, language, start + 2, close, close + 2)
    return true
  endif
  for marker: string in frame.syntax.lineComments
    if !(stridx(opener, marker) == 0)
      continue
    endif
    var end: number = Find("\n", start, frame.limit)
    if frame.close == '?>'
      end = Find('?>', start, end)
    endif
    PassMarkup(frame, language, start + strlen(marker), end, end)
    return true
  endfor
  return false
enddef

def ReadHeredoc(frame: dict<any>, start: number)
  final labelStart: number = stridx(' "''', CharAt(start + 3)) >= 0 ? start + 4 : start + 3
  final labelEnd: number = FindAny(NOT_WORD, labelStart, frame.limit)
  final label: string = TextBetween(labelStart, labelEnd)
  frame.position = start + 3
  if label == ''
    return
  endif
  var close: number = Find(label, labelEnd, frame.limit)
  while close < frame.limit && !EndsHeredoc(close, strlen(label))
    Tick()
    close = Find(label, close + 1, frame.limit)
  endwhile
  PassMarkup(frame, HTML, labelEnd + 1, close, close + strlen(label))
enddef

def EndsHeredoc(start: number, length: number): bool
  return StartsLine(start) && !(stridx(WORD_CHARACTERS, CharAt(start + length)) >= 0)
enddef

def ReadOperator(frame: dict<any>, start: number, character: string)
  final syntax: dict<any> = frame.syntax
  final afterValue: bool = frame.afterValue
  frame.position = start + 1
  frame.afterValue = false
  if character == '/' && syntax.javascript && !afterValue
    frame.position = SkipRegExp(start, frame.limit)
    frame.afterValue = frame.position > start + 1
  elseif character != '<'
    return
  elseif syntax.heredocs && HasAt(start, '<<<')
    ReadHeredoc(frame, start)
  elseif CharAt(start + 1) == '<' || CharAt(start + 1) == '/'
    frame.position = start + 2
  elseif syntax.elements && (!afterValue || StartsLine(start))
    # At the start of a line it is taken for an element even after a value, as in code samples.
    if StartsElement(frame.language, start, frame.limit)
      EnterElement(frame.language, start, frame.limit)
    endif
  endif
enddef

def StopsInCode(frame: dict<any>): string
  final syntax: dict<any> = frame.syntax
  final closer: string = strpart(frame.close, 0, 1)
  final opener: string = closer == '}' ? '{' : closer == ')' ? '(' : ''
  final comments: string = join(syntax.lineComments, '')
  return syntax.quotes .. comments .. opener .. closer .. (syntax.elements || syntax.heredocs ? '<' : '')
enddef

def StepInCode(frame: dict<any>)
  final syntax: dict<any> = frame.syntax
  final hit: number = FindAny(CachedSet(StopsInCode(frame)), frame.position, frame.limit)
  if hit >= frame.limit
    FinishCode(frame, frame.limit)
    return
  endif
  final character: string = CharAt(hit)
  if frame.depth == 0 && (stridx(frame.close, character) == 0) && HasAt(hit, frame.close)
    FinishCode(frame, hit + strlen(frame.close))
  elseif character == '`' && syntax.javascript
    frame.afterValue = true
    add(frames, {
      kind: 'literal',
      language: frame.language,
      position: hit + 1,
      limit: frame.limit,
      resume: -1,
      syntax: syntax,
      start: hit + 1,
    })
  elseif stridx(syntax.quotes, character) >= 0
    ReadString(frame, hit, character)
  elseif stridx('{}()', character) >= 0
    frame.depth = max([0, frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    frame.afterValue = character == ')'
    frame.position = hit + 1
  else
    frame.afterValue = EndsInValue(frame.position, hit, frame.afterValue)
    if !ReadComment(frame, hit)
      ReadOperator(frame, hit, character)
    endif
  endif
enddef

# ==== engine/stretch.ts =======================================================

# Plain searches in one long stretch of text, which prove where it ends. The stretch is kept here
# because Vim would copy an argument at each call.

# Searching a long text backwards is slow in Vim, so its end is tried first.
final TAIL_BYTES: number = 2000

var stretch: string = ''

def ClearStretch()
  stretch = ''
enddef

def ExtendStretch(text: string)
  stretch ..= text
enddef

# Ends the stretch where the needle first stands. Returns that offset, or -1.
def CutStretchAt(needle: string): number
  final hit: number = stridx(stretch, needle)
  if hit >= 0
    stretch = strpart(stretch, 0, hit)
  endif
  return hit
enddef

def HeldInStretch(needles: list<string>): list<string>
  final held: list<string> = []
  for needle: string in needles
    if stridx(stretch, needle) >= 0
      add(held, needle)
    endif
  endfor
  return held
enddef

def LastInStretch(needle: string): number
  final from: number = max([0, strlen(stretch) - TAIL_BYTES])
  final near: number = strridx(strpart(stretch, from), needle)
  return near >= 0 ? from + near : strridx(stretch, needle)
enddef

# Whether the quote at an offset may open a value, by following an equals sign or a space.
def MayOpenValue(text: string, quote: number): bool
  return quote == 0 || quote > 0 && stridx('=' .. SPACES, strpart(text, quote - 1, 1)) >= 0
enddef

def MayEndInValue(quote: string): bool
  if !(stridx(stretch, quote) >= 0)
    return false
  endif
  final last: number = LastInStretch(quote)
  return last == 0 || MayOpenValue(strpart(stretch, last - 1, last + 1 - (last - 1)), 1)
enddef

# The stretch must have these names in lower case.
def MayEndInRawText(names: list<string>): bool
  for name: string in names
    if stridx(stretch, '<' .. name) >= 0 && MayEndInside(name)
      return true
    endif
  endfor
  return false
enddef

def MayEndInside(rawName: string): bool
  final open: number = LastInStretch('<' .. rawName)
  final close: number = stridx(stretch, '</' .. rawName .. '>', open)
  if close < 0
    return true
  endif
  final element: string = strpart(stretch, open, close - open)
  return MayOpenValue(element, strridx(element, '"')) || MayOpenValue(element, strridx(element, "'"))
enddef

def MayBeOpen(language: dict<any>, delimiter: dict<any>): bool
  if delimiter.kind == 'literal' || delimiter.kind == 'guess'
    return false
  endif
  # Only a comment's end is found without knowing what came before, and not inside a tag.
  if delimiter.kind != 'comment'
    return true
  endif
  if len(language.inTag) > 0 && !(stridx(delimiter.open, '<!') == 0)
    return true
  endif
  final from: number = LastInStretch(delimiter.open) + strlen(delimiter.open)
  return stridx(stretch, delimiter.close, from) < 0
enddef

# Whether it ends outside every value, and all that these delimiters enclose.
def EndsOutside(language: dict<any>, delimiters: list<dict<any>>): bool
  for delimiter: dict<any> in delimiters
    if stridx(stretch, delimiter.open) >= 0 && MayBeOpen(language, delimiter)
      return false
    endif
  endfor
  return !MayEndInValue('"') && !MayEndInValue("'")
enddef

# ==== engine/lookout.ts =======================================================

# Looks out for many strings, over one stretch after another, with few searches. Only the shortest
# starts that have not been met are searched for, and one that is met gives way to its continuations.

final SMALL_LETTERS: string = 'abcdefghijklmnopqrstuvwxyz'
final CAPITALS: string = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

# If case is folded, the strings must be in lower case.
def LookoutFor(sought: list<string>, foldsCase: bool): dict<any>
  final lookout: dict<any> = {sought: sought, foldsCase: foldsCase, unmet: AsListString([])}
  lookout.unmet = Continuations(lookout, '')
  return lookout
enddef

def Continuations(lookout: dict<any>, start: string): list<string>
  final longer: list<string> = []
  for whole: string in lookout.sought
    final next: string = strpart(whole, strlen(start), 1)
    if next == '' || !(stridx(whole, start) == 0) || index(longer, start .. next) >= 0
      continue
    endif
    add(longer, start .. next)
    final letter: number = lookout.foldsCase ? stridx(SMALL_LETTERS, next) : -1
    if letter >= 0
      add(longer, start .. strpart(CAPITALS, letter, 1))
    endif
  endfor
  return longer
enddef

# What the stretch is the first to hold: whole strings, and starts up to their first capital.
def NewlyMet(lookout: dict<any>): list<string>
  final sighted: list<string> = []
  var met: list<string> = HeldInStretch(lookout.unmet)
  while len(met) > 0
    var longer: list<string> = []
    for start: string in met
      final next: list<string> = Continuations(lookout, start)
      if len(next) == 0 || index(lookout.sought, start) >= 0
        add(sighted, start)
      endif
      longer = longer + next
    endfor
    final unmet: list<string> = []
    for start: string in lookout.unmet + longer
      if !(index(met, start) >= 0)
        add(unmet, start)
      endif
    endfor
    lookout.unmet = unmet
    met = HeldInStretch(longer)
  endwhile
  return sighted
enddef

# ==== engine/leap.ts ==========================================================

# Leaps from an opener straight to its closer, when no tag between them has the name of anything
# that is open. Then nothing in between can close the element, however it is nested.

final MOST_ANCESTORS: number = 6

# How often a stretch is lengthened to get out of a comment or the like. Each time copies it.
final MOST_TRIES: number = 16

# A stretch is as long as can be before its copies take fresh memory from the system.
final STRETCH_FACTOR: number = 3

# How a tag begins that the new name could pair with, if it has no partner. A leap stops for it.
var strayHead: string = ''

def SetStrayHead(head: string)
  strayHead = head
enddef

# Whatever could open a twin or a cover, or close anything that is open, begins with one of these.
def Heads(frame: dict<any>, key: string): list<string>
  final all: list<string> = ['<' .. key, strayHead]
  for tag: dict<any> in frame.nest.open
    add(all, '</' .. tag.key)
  endfor
  for name: string in frame.language.rawNames
    add(all, '<' .. name)
  endfor
  for delimiter: dict<any> in frame.language.inText
    add(all, delimiter.open)
  endfor
  return all
enddef

# Returns whether the head opens a cover and nothing else. If not, it is in the way.
def NoteCover(covers: dict<any>, language: dict<any>, head: string): bool
  final known: number = len(covers.rawNames) + len(covers.delimiters)
  if index(language.rawNames, strpart(head, 1)) >= 0
    add(covers.rawNames, strpart(head, 1))
  endif
  for delimiter: dict<any> in language.inText
    if delimiter.open != head
      continue
    endif
    if delimiter.steers
      return false
    endif
    add(covers.delimiters, delimiter)
  endfor
  return len(covers.rawNames) + len(covers.delimiters) > known
enddef

# The closer's offset, or -1. It goes by stretches of whole lines, each of which ends in text.
def FindCloser(frame: dict<any>, key: string): number
  final language: dict<any> = frame.language
  final lookout: dict<any> = LookoutFor(Heads(frame, key), language.foldsCase)
  final covers: dict<any> = {rawNames: AsListString([]), delimiters: AsListDictAny([])}
  var from: number = frame.position
  ClearStretch()
  ExtendStretch(TextBetween(from, FetchedLength()))
  var tries: number = 0
  while tries < MOST_TRIES
    final close: number = CutStretchAt('</' .. key)
    for head: string in NewlyMet(lookout)
      if !NoteCover(covers, language, head)
        return -1
      endif
    endfor
    if EndsOutside(language, covers.delimiters) && !MayEndInRawText(covers.rawNames)
      if close >= 0
        return from + close
      endif
      ClearStretch()
      from = FetchedLength()
      tries = 0
    endif
    if close >= 0 || !HasMore()
      break
    endif
    ExtendStretch(PassBlocks(tuning.leapBytes * STRETCH_FACTOR))
    tries += 1
  endwhile
  return -1
enddef

# To be called just after an opener. Returns whether that was the one chance to leap.
def LeapIfSought(frame: dict<any>): bool
  final open: list<dict<any>> = frame.nest.open
  final opener: dict<any> = open[len(open) - 1]
  final spot: number = NextSpot(opener.start)
  if spot == END
    return true
  endif
  if spot != opener.start && !NextSpotStartsWith(opener.start, '</' .. opener.key)
    return false
  endif
  final tangled: bool = len(open) > MOST_ANCESTORS || len(frame.nest.conditionals) > 0
  if tangled || index(frame.language.rawNames, opener.key) >= 0
    return true
  endif
  final near: number = frame.position + tuning.leapBytes
  if Find('</' .. opener.key, frame.position, near) < near
    return true
  endif
  final close: number = FindCloser(frame, opener.key)
  ClearStretch()
  if close >= 0 && close <= NextSpot(frame.position) && HasAt(close, '</' .. opener.key .. '>')
    frame.position = close
  endif
  return true
enddef

# ==== engine/skip-loop.ts =====================================================

# What skip-pattern.ts does, as a loop. LuaJIT compiles it to something several times as fast as
# Vim's patterns, as long as it holds no inner loop. It knows no template code, and stops at the first.

# A segment is the part of a tag up to its first quoted value, between two, or after the last.
# Few are different, so each is judged once. The verdict is a name's key, or one of these.
final IRREGULAR: string = '!'
final NAMELESS: string = ''
final UNJUDGED: string = '?'

final NAME: string = '^\</?\a[-:.0-9A-Za-z_]*'
# One that ends in a slash is left out, since the loop would take its tag for a self-closing one.
final UNQUOTED: string = '\=[^' .. SPACES .. '<>"'']*[^' .. SPACES .. "<>\"'/]%([ \t\n>])@="
final BETWEEN: string = '[^<=/]*%(' .. UNQUOTED .. '[^<=/]*)*'
final SEGMENT: string = '%(' .. NAME .. "%([ \t\n]" .. BETWEEN .. ')?|^["'']' .. BETWEEN .. ')%(\=["'']|/?\>)$'

var verdicts: dict<string> = {}
var verdictsOf: string = ''

def ForgetSegments()
  verdicts = {}
enddef

def Judge(language: dict<any>, segment: string): string
  final closing: bool = stridx(segment, '</') == 0
  var verdict: string = NAMELESS
  if !Matches(segment, closing ? NAME .. "[ \t\n]*\\>$" : SEGMENT)
    verdict = IRREGULAR
  elseif stridx(segment, '<') == 0
    final key: string = NameKey(strpart(segment, closing ? 2 : 1, matchend(segment, printf('\%%#=1\C\v%s', NAME)) - (closing ? 2 : 1)), language)
    if index(language.rawNames, key) >= 0
      verdict = IRREGULAR
    elseif !(index(language.voidNames, key) >= 0)
      verdict = key
    endif
  endif
  verdicts[segment] = verdict
  return verdict
enddef

# Where a needle next stands, or else the text's end. `known` spares a search if it is ahead.
def Next(text: string, needle: string, from: number, known: number): number
  final hit: number = known >= from ? known : stridx(text, needle, from)
  return hit < 0 ? strlen(text) : hit
enddef

def CommentEnd(text: string, start: number): number
  final regular: bool = strpart(text, start, start + 4 - start) == '<!--' && !(stridx('->', strpart(text, start + 4, 1)) >= 0)
  final close: number = regular ? stridx(text, '-->', start + 4) : -1
  return close < 0 ? -1 : close + 3
enddef

# Where the next delimiter may open that does not begin with `<`.
def NextStop(text: string, language: dict<any>, from: number): number
  var first: number = strlen(text)
  for delimiter: dict<any> in language.inText
    final stop: string = strpart(delimiter.open, 0, 1)
    if stop == '<'
      continue
    endif
    first = min([first, Next(text, strpart(delimiter.open, 0, 2), from, -1)])
    # The rest of it may follow the text.
    if strpart(text, strlen(text) - strlen(stop)) ==# stop
      first = min([first, strlen(text) - 1])
    endif
  endfor
  return first
enddef

# The length of the run of whole elements at the start of `text`.
def WellFormedLength(language: dict<any>, text: string): number
  if verdictsOf != language.name
    ForgetSegments()
  endif
  verdictsOf = language.name
  # The names are overwritten, not popped: in an old LuaJIT, pop() keeps a loop from being compiled.
  final open: list<string> = [IRREGULAR]
  var depth: number = 0
  var length: number = 0
  var position: number = 0
  var inTag: bool = false
  var name: string = NAMELESS
  var stop: number = -1
  var angle: number = -1
  var double: number = -1
  var single: number = -1
  while position >= 0
    var start: number = position
    if !inTag
      start = Next(text, '<', position, -1)
      if stop < position
        stop = NextStop(text, language, position)
      endif
      if depth == 0
        length = min([start, stop])
      endif
      if stop <= start
        break
      endif
    endif
    final second: string = inTag ? '' : strpart(text, start + 1, 1)
    if second == '!'
      position = CommentEnd(text, start)
      continue
    endif
    angle = Next(text, '>', start + 1, angle)
    double = Next(text, '"', start + 1, double)
    single = Next(text, "'", start + 1, single)
    final end: number = min([angle, min([double, single])])
    final segment: string = strpart(text, start, end + 1 - start)
    var verdict: string = get(verdicts, segment, UNJUDGED)
    if verdict == UNJUDGED
      verdict = Judge(language, segment)
    endif
    if verdict == IRREGULAR
      break
    endif
    if !inTag
      name = verdict
    endif
    inTag = end != angle
    position = inTag ? stridx(text, end == double ? '"' : "'", end + 1) : end + 1
    if second == '/'
      if name != open[depth]
        break
      endif
      depth -= 1
    elseif !inTag && name != NAMELESS && strpart(text, end - 1, 1) != '/'
      depth += 1
      if depth == len(open)
        add(open, name)
      else
        open[depth] = name
      endif
    endif
  endwhile
  return length
enddef

# ==== engine/shape.ts =========================================================

# Long files repeat themselves. The shape of what repeats is its tags and indentation, with the
# values and the text left open. Vim matches a shape three times as fast as any element, since it
# compares most of it as plain strings.

final SAMPLE_BYTES: number = 4000
final LONGEST_SHAPE: number = 1000
final MOST_STARTS: number = 6
final MOST_ENDS: number = 8

# Tags with empty values, and white space: nothing that a language gives a meaning.
final BLANK_MARKUP: string = "^%(\\</?\\a%([-:./ \t\n0-9A-Za-z_]|\\=\"\")*\\>[ \t\n]*)+$"

def Blanked(text: string): string
  final tags: string = substitute(text, printf('\%%#=1\C\v%s', "(\\<[^<>]*\\>%([ \t\n]*%(\\<)@=)?)[^<]*"), '\1', 'g')
  return substitute(tags, printf('\%%#=1\C\v%s', '(\=")[^"]*'), '\1', 'g')
enddef

# The whole elements at the start of `text` that come again straight after, or nothing.
def RepeatedStart(language: dict<any>, text: string): string
  final opener: string = strpart(text, 0, stridx(text, '>') + 1)
  var end: number = 0
  var tries: number = 0
  while tries < MOST_ENDS
    end = stridx(text, opener, end + 1)
    if end < 0 || end > LONGEST_SHAPE
      break
    endif
    final unit: string = strpart(text, 0, end)
    if strpart(text, end, end + end - end) != unit || !Matches(unit, BLANK_MARKUP)
      tries += 1
      continue
    endif
    if WellFormedLength(language, unit) == end
      return substitute(unit, printf('\%%#=1\C\v%s', "(\\>)[ \t\n]+$"), '\1', 'g')
    endif
    tries += 1
  endwhile
  return ''
enddef

# Blanked elements that repeat near the start of a text, or nothing.
def RepeatedShape(language: dict<any>, text: string): string
  final sample: string = Blanked(strpart(text, 0, SAMPLE_BYTES))
  var start: number = -1
  var tries: number = 0
  while tries < MOST_STARTS
    start = stridx(sample, '<', start + 1)
    if start < 0
      break
    endif
    final shape: string = RepeatedStart(language, strpart(sample, start))
    if shape != ''
      return shape
    endif
    tries += 1
  endwhile
  return ''
enddef

# A pattern for a shape, less its first `<`, from the patterns for its text and its values.
def ShapePattern(shape: string, text: string, value: string): string
  var pattern: string = strpart(shape, 1)
  for special: string in ['<', '>', '=', '.']
    pattern = join(split(pattern, printf('\%%#=1\C\V%s', escape(special, '\')), 1), '\' .. special)
  endfor
  pattern = join(split(pattern, printf('\%%#=1\C\V%s', escape('""', '\')), 1), '"' .. value .. '"')
  return join(split(pattern, printf('\%%#=1\C\V%s', escape('\>\<', '\')), 1), '\>' .. text .. '\<')
enddef

# ==== engine/skip-pattern.ts ==================================================

# Builds, for a language, the pattern that skip.ts uses.

# The depth of the elements that it can match. Each level takes one of Vim's nine groups.
final FULL_DEPTH: number = 8

# Code that holds no tag, brace, string or comment; and strings that hide none of those.
final BARE_CODE: string = '[^{}<"''`/]*'
final STRINGS: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
final TEMPLATE_LITERAL: string = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

# A class of everything but some characters.
def But(characters: string): string
  return '[^' .. join(split(characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '\\') .. ']'
enddef

# Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
def InertCode(delimiters: list<dict<any>>): string
  var alternatives: string = ''
  for delimiter: dict<any> in delimiters
    final braces: number = strlen(delimiter.open)
    if delimiter.steers || delimiter.open != repeat('{', braces)
      continue
    endif
    var hidden: string = STRINGS
    if delimiter.kind == 'expression'
      hidden ..= '|\{' .. BARE_CODE .. '%(%(' .. STRINGS .. ')' .. BARE_CODE .. ')*\}'
      if delimiter.syntax.javascript
        hidden ..= '|' .. TEMPLATE_LITERAL .. '|/\*[^*]*\*/'
      endif
    endif
    # Where there are longer openers, such as `{{--`, the first character rules them out.
    final start: string = delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    final code: string = start .. BARE_CODE .. '%(%(' .. hidden .. ')' .. BARE_CODE .. ')*'
    alternatives ..= '|' .. repeat('\{', braces) .. code .. repeat('\}', braces)
  endfor
  return alternatives
enddef

# Alternatives, each after a bar, for the stops that the next character shows to be plain text.
def LoneStops(language: dict<any>, stops: string): string
  var alternatives: string = ''
  var index: number = 0
  while index < strlen(stops)
    final stop: string = strpart(stops, index, 1)
    final seconds: list<string> = []
    for delimiter: dict<any> in language.inText
      if stridx(delimiter.open, stop) == 0
        add(seconds, strpart(delimiter.open, 1, 1))
      endif
    endfor
    if stop != '<' && len(seconds) > 0 && !(index(seconds, '') >= 0)
      alternatives ..= '|\' .. stop .. '%(' .. But(join(seconds, '')) .. ')@='
    endif
    index += 1
  endwhile
  return alternatives
enddef

def AttributesPattern(language: dict<any>, stops: dict<string>): string
  final bare: string = "[ \t\n]" .. But('<>="''/' .. stops.inTag) .. '*'
  final quoted: string = '"' .. But('"' .. stops.inValue) .. '*"|''' .. But("'" .. stops.inValue) .. "*'"
  final unquoted: string = language.jsx ? '' : '|' .. But(SPACES .. '<>"''' .. stops.inTag) .. "+%([ \t\n>])@="
  final spread: string = language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' .. bare .. '\=%(' .. quoted .. InertCode(language.inTag) .. unquoted .. ')' .. spread .. ')*%(' .. bare .. ')?'
enddef

# Vim tests a named class much faster than a listed one.
def NamePattern(language: dict<any>): string
  return language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
enddef

# Items between texts. Nothing that has matched is tried again in another way.
def RunOf(item: string, text: string): string
  return text .. '%(%(%(' .. item .. ')' .. text .. ')@>)*'
enddef

# In JSX a level is an element or a pair of braces, which leaves its group empty. Both share one
# pattern for their content, so that takes only what reads the same as text and as code.
def JsxPattern(language: dict<any>, stops: dict<string>): string
  final attributes: string = AttributesPattern(language, stops)
  final name: string = NamePattern(language)
  final leaves: string = STRINGS .. InertCode(language.inText)
  var content: string = BARE_CODE
  var level: number = FULL_DEPTH
  while level > 0
    final opener: string = '%(\<%(\a)@=|%(\{)@=)(' .. name .. '|)%(\{|' .. attributes .. '\>)'
    final nested: string = opener .. content .. '%(\</%(\a)@=\' .. level .. '\>|\' .. level .. '\})'
    final text: string = level == 1 ? '[^<{}]*' : BARE_CODE
    content = text .. '%(%(' .. leaves .. '|' .. nested .. '|\<' .. name .. attributes .. '/\>)@>' .. text .. ')*'
    level -= 1
  endwhile
  return content
enddef

# A pattern for a run of whole elements. A shape is tried first at each level, and below the last.
def WellFormedPattern(language: dict<any>, stops: dict<string>, habits: dict<any>, shape: string, depth: number): string
  if language.script
    return '^' .. JsxPattern(language, stops)
  endif
  final text: string = But(habits.textStops) .. '*'
  final attributes: string = AttributesPattern(language, stops)
  final name: string = NamePattern(language)
  final code: string = InertCode(language.inText) .. LoneStops(language, habits.textStops)
  final comment: string = '!--[^->][^-]*%(-[^-]+)*--\>'
  final voids: string = len(habits.voidNames) == 0 ? '' : '%(' .. join(habits.voidNames, '|') .. ')' .. attributes .. '/?\>|'
  final value: string = But('"' .. stops.inValue) .. '*'
  final shaped: string = shape == '' ? '' : ShapePattern(shape, text, value) .. '|'
  final leaves: string = shaped .. voids
  var content: string = shape == '' ? text : RunOf('\<%(' .. leaves .. comment .. ')' .. code, text)
  var level: number = depth
  while level > 0
    final element: string = '(' .. name .. ')' .. attributes .. '%(\>' .. content .. '\</\' .. level .. '\>|/\>)'
    content = RunOf('\<%(' .. leaves .. element .. '|' .. comment .. ')' .. code, text)
    level -= 1
  endwhile
  return '^' .. content
enddef

# ==== engine/skip-match.ts ====================================================

# Matches the patterns of skip-pattern.ts, and fits them to the text as the scan goes on.

# The text being matched. As an argument, Vim would copy it at each call.
var chunk: string = ''

var habits_engine_skip_match: dict<any> = {voidNames: AsListString([]), textStops: ''}
var habitsOf: string = ''

# The patterns for these habits, by their depths and shapes.
var patterns: dict<string> = {}

# Vim compiles a pattern at each call, so that for a shape goes only as deep as it has had to.
final DEEPEST_SHAPE: number = 3
var shape_engine_skip_match: string = ''
var shapeDepth: number = 0

# A shape is looked for each time that the length passed without one has doubled.
var shapeless: number = 0
var shapeDue: number = 0

def ForgetHabits()
  chunk = ''
  habits_engine_skip_match = {voidNames: AsListString([]), textStops: '<'}
  patterns = {}
  shape_engine_skip_match = ''
  shapeless = 0
  shapeDue = tuning.shapeBytes
enddef

def LearnStops(stops: string)
  var index: number = 0
  while index < strlen(stops)
    final stop: string = strpart(stops, index, 1)
    if stridx(habits_engine_skip_match.textStops, stop) >= 0 || !(stridx(chunk, stop) >= 0)
      index += 1
      continue
    endif
    habits_engine_skip_match.textStops ..= stop
    patterns = {}
    index += 1
  endwhile
enddef

# Returns whether the chunk holds any that were not known.
def LearnVoidNames(names: list<string>): bool
  final known: number = len(habits_engine_skip_match.voidNames)
  for name: string in names
    if index(habits_engine_skip_match.voidNames, name) >= 0 || !(stridx(chunk, '<' .. name) >= 0)
      continue
    endif
    add(habits_engine_skip_match.voidNames, name)
    patterns = {}
  endfor
  return len(habits_engine_skip_match.voidNames) > known
enddef

# Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
def CutAtRawText(language: dict<any>)
  for name: string in language.rawNames
    final raw: number = stridx(chunk, '<' .. name)
    if raw >= 0
      chunk = strpart(chunk, 0, raw)
    endif
  endfor
enddef

def Match(frame: dict<any>, first: string, depth: number): number
  # At no depth, the pattern matches no element but those of its shape.
  if depth > 0
    CutAtRawText(frame.language)
  endif
  final key: string = depth .. first
  if !has_key(patterns, key)
    patterns[key] = WellFormedPattern(frame.language, frame.stops, habits_engine_skip_match, first, depth)
  endif
  return matchend(chunk, printf('\%%#=1\C\v%s', get(patterns, key, '')))
enddef

def MatchWithoutShape(frame: dict<any>): number
  final length: number = Match(frame, '', FULL_DEPTH)
  final again: bool = length * 2 < strlen(chunk) && LearnVoidNames(frame.language.voidNames)
  return again ? Match(frame, '', FULL_DEPTH) : length
enddef

# The length of the run of whole elements from the frame's position, up to `end` at most.
def MatchedLength(frame: dict<any>, end: number): number
  final language: dict<any> = frame.language
  if habitsOf != language.name
    ForgetHabits()
  endif
  habitsOf = language.name
  chunk = TextBetween(frame.position, end)
  if language.script
    return MatchWithoutShape(frame)
  endif
  LearnStops(frame.single ? '}' .. frame.stops.inText : frame.stops.inText)
  if shapeless >= shapeDue
    shape_engine_skip_match = RepeatedShape(language, chunk)
    shapeDepth = 0
    shapeDue = shapeless * 2 + 1
  endif
  final shaped: number = shape_engine_skip_match == '' ? 0 : Match(frame, shape_engine_skip_match, shapeDepth)
  if shaped * 2 >= strlen(chunk)
    return shaped
  endif
  final length: number = MatchWithoutShape(frame)
  if length <= shaped
    return shaped
  endif
  if shape_engine_skip_match != '' && shapeDepth < DEEPEST_SHAPE
    shapeDepth += 1
  else
    shapeless += length
  endif
  return length
enddef

# ==== engine/skip.ts ==========================================================

# Passes over well-formed markup in bulk. The scanner would have paired every tag in a run of whole
# elements within that run, so no other pair is changed. Whatever is in doubt ends the run, and the
# scanner reads it.

# The pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
final BYTES_PER_KILOBYTE: number = 25
final LONGEST_CHUNK: number = 32768
final SHORTEST_CHUNK: number = 4096
final LONGEST_PAUSE: number = 32

var chunkBytes: number = SHORTEST_CHUNK
var affordableBytes: number = 0

# After each failure in a row, the scanner takes twice as many steps before the next try.
var pause: number = 0
var stepsLeft: number = 0

def ResetSkipping()
  # The inner bound keeps the product within a 32-bit number.
  final kilobytes: number = min([&maxmempattern, LONGEST_CHUNK])
  affordableBytes = min([kilobytes * BYTES_PER_KILOBYTE, LONGEST_CHUNK])
  chunkBytes = SHORTEST_CHUNK
  pause = 0
  stepsLeft = 0
  ForgetHabits()
  ForgetSegments()
enddef

def IsWellFormed(language: dict<any>, text: string): bool
  return strlen(text) <= SHORTEST_CHUNK && WellFormedLength(language, text) == strlen(text)
enddef

def RunLength(frame: dict<any>, end: number): number
  CheckClock()
  return tuning.skipsByLoop && frame.language.plain && !frame.single ? WellFormedLength(frame.language, TextBetween(frame.position, end)) : MatchedLength(frame, end)
enddef

def IsBeforeCloser(frame: dict<any>): bool
  final near: number = frame.position + tuning.skipBytes
  return CharAt(Find('<', frame.position, near) + 1) == '/'
enddef

def SkipWellFormed(frame: dict<any>)
  stepsLeft -= 1
  if stepsLeft > 0 || frame.position < frame.verbatimEnd
    return
  endif
  var worthwhile: bool = NextSpot(frame.position) - frame.position >= tuning.skipBytes
  while worthwhile && !IsBeforeCloser(frame)
    final bytes: number = min([chunkBytes, affordableBytes])
    final fetched: number = Clamp(min([frame.limit, frame.position + bytes]))
    final end: number = min([fetched, NextSpot(frame.position)])
    final length: number = end - frame.position < tuning.skipBytes ? 0 : RunLength(frame, end)
    frame.position += length
    worthwhile = length * 2 >= bytes
    chunkBytes = worthwhile ? bytes * 2 : SHORTEST_CHUNK
    pause = length > 100 ? 0 : min([pause * 2 + 1, LONGEST_PAUSE])
    stepsLeft = pause
  endwhile
enddef

# ==== engine/tag.ts ===========================================================

# Reads one tag, from its `<` to its `>`.

# The tags that hold a spot, in the order in which they ended.
final soughtTags: list<dict<any>> = []

def ForgetSoughtTags()
  while len(soughtTags) > 0
    remove(soughtTags, -1)
  endwhile
enddef

# Skips the `<Row>` of `<List<Row> rows={rows}>`.
def SkipTypeArguments(from: number, limit: number): number
  var depth: number = 1
  var position: number = from + 1
  while depth > 0
    final hit: number = FindAny(CachedSet('<>/'), position, limit)
    if hit >= limit || CharAt(hit) == '/'
      return from
    endif
    if CharAt(hit) == '<'
      depth += 1
    elseif CharAt(hit - 1) != '='
      depth -= 1
    endif
    if depth > 8
      return from
    endif
    position = hit + 1
  endwhile
  return position
enddef

def FindRawEnd(markup: dict<any>, key: string, from: number): number
  var close: number = Find('</', from, markup.limit)
  while close < markup.limit
    final nameEnd: number = close + 2 + strlen(key)
    final name: string = NameKey(TextBetween(close + 2, nameEnd), markup.language)
    if name == key && stridx(NAME_ENDERS, CharAt(nameEnd)) >= 0
      break
    endif
    Tick()
    close = Find('</', close + 2, markup.limit)
  endwhile
  return close
enddef

def PassRawText(markup: dict<any>, tag: dict<any>)
  final close: number = FindRawEnd(markup, tag.key, tag.end)
  final attributes: string = TextBetween(tag.nameEnd, min([tag.end, tag.nameEnd + 500]))
  if tag.key == 'script' && !Matches(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, 'type\=[^ ]*%(html|te?mpl|handlebars|xml)')
    PassCode(markup, LanguageFor(['jsx']), JSX, tag.end, close, close)
  else
    PassMarkup(markup, markup.language, tag.end, close, close)
  endif
enddef

def FinishTag(markup: dict<any>, tag: dict<any>, end: number, selfClosing: bool)
  final language: dict<any> = markup.language
  tag.end = end
  markup.position = end
  if tag.kind == 'open' && (selfClosing || index(language.voidNames, tag.key) >= 0)
    tag.kind = 'empty'
  endif
  if NextSpot(tag.start) < end
    add(soughtTags, tag)
  endif
  if language.controlPrefix != '' && (stridx(tag.key, language.controlPrefix) == 0)
    AddTag(markup.controls, tag)
    Steer(markup.nest, TextBetween(tag.start, tag.nameEnd + 1), language.blocks)
    return
  endif
  AddTag(markup.nest, tag)
  if tag.kind == 'open' && index(language.rawNames, tag.key) >= 0
    PassRawText(markup, tag)
  endif
enddef

# If a tag begins at the `<` at `start`, reads it or enters it.
def ReadTag(markup: dict<any>, start: number): bool
  final language: dict<any> = markup.language
  final ahead: string = TextBetween(start + 1, start + 3)
  final closing: bool = stridx(ahead, '/') == 0
  final first: string = strpart(ahead, closing ? 1 : 0, 1)
  if !IsNameStart(first) && !(language.jsx && first == '>')
    return false
  endif

  final nameStart: number = start + (closing ? 2 : 1)
  final name: string = ReadName_engine_characters(nameStart, markup.limit, language)
  final nameEnd: number = nameStart + strlen(name)
  if nameEnd >= markup.limit
    return false
  endif
  final tag: dict<any> = {
    kind: closing ? 'close' : 'open',
    key: NameKey(name, language),
    start: start,
    nameEnd: nameEnd,
    end: nameEnd,
    jsx: language.jsx,
    nest: -1,
    partner: -1,
    doubtful: false,
    pending: false,
  }
  final next: string = CharAt(nameEnd)
  if next == '>'
    FinishTag(markup, tag, nameEnd + 1, false)
    return true
  endif
  final generic: bool = next == '<' && language.jsx && !closing
  add(frames, {
    kind: 'tag',
    language: language,
    position: generic ? SkipTypeArguments(nameEnd, markup.limit) : nameEnd,
    limit: markup.limit,
    resume: -1,
    markup: markup,
    tag: tag,
    quote: '',
    valueStart: 0,
  })
  return true
enddef

def StepInValue(frame: dict<any>)
  final language: dict<any> = frame.language
  final hit: number = FindAny(CachedSet(frame.quote .. frame.markup.stops.inValue), frame.position, frame.limit)
  if hit >= frame.limit
    Leave(frame, frame.valueStart)
  elseif CharAt(hit) == frame.quote
    frame.quote = ''
    PassMarkup(frame, language.jsx ? HTML : language, frame.valueStart, hit, hit + 1)
  elseif !ReadDelimiter(frame, frame.markup, language.inValue, hit)
    frame.position = hit + 1
  endif
enddef

def BeginValue(frame: dict<any>, equals: number)
  final start: number = FindAny(NOT_SPACE, equals + 1, frame.limit)
  final first: string = CharAt(start)
  if first == '"' || first == "'"
    frame.quote = first
    frame.valueStart = start + 1
    frame.position = start + 1
    StepInValue(frame)
  elseif first == '<' && frame.language.jsx
    frame.position = start
    EnterElement(frame.language, start, frame.limit)
  else
    # A slash at the end of an unquoted value belongs to the value.
    final code: string = frame.language.jsx ? '{`' : frame.markup.stops.inTag
    frame.position = FindAny(CachedSet(SPACES .. '<>' .. code), start, frame.limit)
  endif
enddef

def StepInTag(frame: dict<any>)
  if frame.quote != ''
    StepInValue(frame)
    return
  endif
  final markup: dict<any> = frame.markup
  final hit: number = FindAny(CachedSet('<>=' .. markup.stops.inTag), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '='
    BeginValue(frame, hit)
  elseif character == '>'
    remove(frames, -1)
    FinishTag(markup, frame.tag, hit + 1, hit > frame.position && CharAt(hit - 1) == '/')
  elseif character != '' && ReadDelimiter(frame, markup, frame.language.inTag, hit)
    return
  elseif character == '' || character == '<'
    # A half-typed tag is no tag.
    Leave(frame, hit)
  elseif character == '/' && CharAt(hit + 1) == '>'
    remove(frames, -1)
    FinishTag(markup, frame.tag, hit + 2, true)
  else
    frame.position = hit + 1
  endif
enddef

# ==== engine/markup.ts ========================================================

# Reads the text between tags.

def StepInMarkup(frame: dict<any>)
  final outside: bool = frame.single && len(frame.nest.open) == 0
  if outside && frame.position > frame.start
    Leave(frame, frame.position)
    return
  endif
  if !outside
    SkipWellFormed(frame)
  endif
  # JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  final stops: string = '<' .. frame.stops.inText .. (frame.single ? '}' : '')
  final hit: number = FindAny(CachedSet(stops), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '' || character == '}' && frame.single
    Leave(frame, hit)
    return
  endif
  # Tags come first, since no delimiter in text looks like one.
  if character == '<' && ReadTag(frame, hit)
    return
  endif
  if !ReadDelimiter(frame, frame, frame.language.inText, hit)
    frame.position = hit + 1
  endif
enddef

# ==== engine/scanner.ts =======================================================

# Runs the scanner over the reader's text, until the tags at some spots have their partners.

# How many of the sought tags are known to be settled.
var settledCount: number = 0

def IsSettled(frame: dict<any>): bool
  # Inside a tag or a string, a sought tag may be unfinished or not yet read.
  if len(frames) > 1 || NextSpot(frame.position) < END
    return false
  endif
  # A later branch may close an element again.
  if frame.kind == 'markup' && len(frame.nest.conditionals) > 0
    return false
  endif
  while settledCount < len(soughtTags) && !soughtTags[settledCount].pending
    settledCount += 1
  endwhile
  return settledCount == len(soughtTags)
enddef

def IsAfterOpener(frame: dict<any>): bool
  final open: list<dict<any>> = frame.nest.open
  return len(frames) == 1 && !frame.nest.partial && len(open) > 0 && open[len(open) - 1].end == frame.position
enddef

def EnterText(language: dict<any>, extent: string)
  if language.script
    EnterCode(language, JSX, 0, END, -1)
    return
  endif
  final markup: dict<any> = EnterMarkup(language, 0, END, -1)
  markup.nest.partial = extent == 'partial'
  if language.frontMatter && HasAt(0, '---')
    final close: number = Find("\n---", 3, END)
    PassCode(markup, LanguageFor(['typescript']), JSX, 3, close, close)
  endif
enddef

# Reads on in the top frame, up to the next thing of interest.
def Step(frame: dict<any>)
  if frame.kind == 'markup'
    StepInMarkup(frame)
  elseif frame.kind == 'tag'
    StepInTag(frame)
  elseif frame.kind == 'code'
    StepInCode(frame)
  else
    StepInTemplateLiteral(frame)
  endif
enddef

def Run(language: dict<any>, spotCount: number, extent: string)
  ForgetTags()
  ForgetSoughtTags()
  ResetFrames()
  ResetSkipping()
  settledCount = 0
  EnterText(language, extent)
  var mayLeap: bool = language.plain && !tuning.skipsByLoop && extent != 'whole' && spotCount == 1
  while len(frames) > 0
    Tick()
    final frame: dict<any> = frames[len(frames) - 1]
    if extent != 'whole' && IsSettled(frame)
      return
    endif
    if mayLeap && frame.kind == 'markup' && IsAfterOpener(frame)
      mayLeap = !LeapIfSought(frame)
    endif
    Step(frame)
  endwhile
enddef

# Scans the text that the reader has open.
def Scan(language: dict<any>, spots: list<number>, extent: string)
  SetSpots(spots)
  Run(language, len(spots), extent)
enddef

# Scans from the start of a row. Returns the places' offsets, by which their tags are looked up.
def ScanFrom(row: number, language: dict<any>, places: list<dict<number>>, extent: string): list<number>
  OpenReader(row)
  SetSpotsAt(places)
  Run(language, len(places), extent)
  return SpotOffsets()
enddef

# Lets go of the text and its tags, so that no copy outlives a request.
def ReleaseText()
  SetHunks([])
  OpenReader(0)
  ForgetTags()
  ForgetSoughtTags()
  ResetFrames()
  ResetSkipping()
  SetSpots([])
  ClearStretch()
  SetStrayHead('')
enddef

# ==== elements/engine/attributes.ts ===========================================

# Takes an opening tag apart, by watching the scanner read it.

# Adds the start and end of each run of white space between the frame's position and its next stop.
def CollectGaps(frame: dict<any>, gaps: list<number>)
  final stop: number = FindAny(CachedSet('<>=' .. frame.markup.stops.inTag), frame.position, frame.limit)
  # A comment takes its line feed with it.
  final from: number = CharAt(frame.position - 1) == "\n" ? frame.position - 1 : frame.position
  var start: number = FindAny(CachedSet(SPACES), from, stop)
  while start < stop
    final end: number = FindAny(NOT_SPACE, start, stop)
    if CharAt(end) != '='
      add(gaps, start)
      add(gaps, end)
    endif
    start = FindAny(CachedSet(SPACES), end, stop)
  endwhile
enddef

def PartsOf_elements_engine_attributes(tag: dict<any>, language: dict<any>): dict<any>
  final gaps: list<number> = []
  var bareFrom: number = tag.nameEnd
  ResetFrames()
  SetSpots([])
  ReadTag(EnterMarkup(language, tag.start, tag.end, -1), tag.start)
  while len(frames) > 1
    final frame: dict<any> = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind == 'tag' && frame.quote == ''
      CollectGaps(frame, gaps)
      bareFrom = frame.position
    endif
    Step(frame)
  endwhile
  final slash: number = tag.end - 2
  final tailStart: number = slash >= bareFrom && CharAt(slash) == '/' ? slash : slash + 1
  add(gaps, tailStart)

  final attributes: list<dict<any>> = []
  var index: number = 1
  while index + 1 < len(gaps)
    final start: number = gaps[index]
    final end: number = gaps[index + 1]
    if end > start
      add(attributes, {start: start, end: end, text: TextBetween(start, end)})
    endif
    index += 2
  endwhile
  return {headEnd: gaps[0], attributes: attributes, tailStart: tailStart}
enddef

# Past the last attribute, or past the name if there is none.
def AttributesEnd(parts: dict<any>): number
  final count: number = len(parts.attributes)
  return count == 0 ? parts.headEnd : parts.attributes[count - 1].end
enddef

# ==== engine/restart.ts =======================================================

# Finds rows at which a scan can start without reading what is above them.

final STATEMENT_WORDS: list<string> = ['export ', 'function ', 'const ', 'class ']

# How many rows above a tag are searched for a quote.
final QUOTE_ROWS: number = 50

# Whether an element would pair the same in a comment, in a script or in text. It would if it
# starts its line, is regular throughout, and holds nothing that ends any of those.
def PairsAnywhere(language: dict<any>, row: number, before: string, element: string): bool
  if !Matches(before, "^[ \t]*$") || Matches(element, "[{}`\\\\']|\\*/|[\\]?%-]\\>|\\>[ \t\n]*\\(")
    return false
  endif
  if stridx(element, '<script') >= 0 || !IsWellFormed(language, element)
    return false
  endif
  # A script tells capitals apart.
  if language.foldsCase && Matches(element, '\</?[-:.0-9a-z_]*[A-Z]')
    return false
  endif
  final first: number = max([0, row - QUOTE_ROWS])
  final above: string = ReadOldText(first, row)
  # In a declaration, any quote may open a string.
  for delimiter: dict<any> in language.inText
    if delimiter.kind == 'expression' && stridx(above, delimiter.open) >= 0
      return false
    endif
  endfor
  final quote: number = strridx(above, '"')
  if Matches(strpart(above, max([0, strlen(above) - 1])), '\\') || MayOpenValue(above, quote)
    return false
  endif
  return quote >= 0 || first == 0 || !(stridx(element, '"') >= 0)
enddef

# Whether a pair that a scan from the start of `row` has found is a pair in a scan from the top.
# `scanned` is the text up to the pair's end, in which the pair starts at `start`.
def IsSafeMarkupStart(language: dict<any>, row: number, scanned: string, start: number): bool
  # Raw text other than a script is scanned as markup, so being in it matters only if it ends here.
  final rawClosers: string = '\</%(' .. join(language.rawNames, '|') .. ')'
  if len(language.rawNames) > 0 && Matches(scanned =~# '\%#=1[A-Z]' ? substitute(scanned, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : scanned, rawClosers)
    return false
  endif
  final lineStart: number = strridx(strpart(scanned, 0, start), "\n") + 1
  if PairsAnywhere(language, PlaceOf(start).row, strpart(scanned, lineStart, start - lineStart), strpart(scanned, start))
    return true
  endif

  # Up to its first tag, the row may be the middle of another.
  final firstTag: number = stridx(scanned, '<')
  if !Matches(strpart(scanned, firstTag, firstTag + 3 - firstTag), '^\<%(/?\a|!-)')
    return false
  endif
  return EndsInText(language, ReadOldText(0, row) .. "\n" .. strpart(scanned, 0, firstTag))
enddef

def EndsInText(language: dict<any>, text: string): bool
  ClearStretch()
  ExtendStretch(text)
  if !EndsOutside(language, language.inText)
    return false
  endif
  if !(index(language.rawNames, 'script') >= 0) || len(HeldInStretch(['<S', '<sC', '<sc'])) == 0
    return true
  endif
  ClearStretch()
  ExtendStretch(text =~# '\%#=1[A-Z]' ? substitute(text, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : text)
  return !MayEndInRawText(['script'])
enddef

# The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt.
def StatementStart(row: number): number
  final text: string = ReadOldText(0, row + 1)
  var start: number = -1
  for word: string in STATEMENT_WORDS
    start = max([start, strridx(text, "\n" .. word)])
  endfor
  if start < 0
    return 0
  endif
  final above: string = strpart(text, 0, start)
  final comment: number = strridx(above, '/*')
  if comment >= 0 && stridx(above, '*/', comment + 2) < 0
    return 0
  endif
  if !HasPairedBackticks(above)
    return 0
  endif
  final found: number = row + 2 - len(split(strpart(text, start), printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
  # A NUL reads as a line feed, and would spoil the count.
  return found >= 0 && strpart(text, start + 1) == ReadOldText(found, row + 1) ? found : 0
enddef

def HasPairedBackticks(text: string): bool
  final unescaped: number = len(split(text, printf('\%%#=1\C\V%s', escape('`', '\')), 1)) - len(split(text, printf('\%%#=1\C\V%s', escape('\`', '\')), 1))
  return (unescaped / 2) * 2 == unescaped
enddef

# ==== engine/locate.ts ========================================================

# Scans as little of the old text as will settle the partners of the tags at some places.

# The row at which a scan for this tag may start, or 0.
def NearbyStart(language: dict<any>, place: dict<number>): number
  if place.row <= tuning.nearbyRows
    return 0
  endif
  if language.script
    return StatementStart(place.row)
  endif
  if !language.plain
    return 0
  endif
  final closing: bool = strpart(ReadOldText(place.row, place.row + 1), place.column + 1, 1) == '/'
  return closing ? place.row - tuning.nearbyRows : place.row
enddef

# Takes the `<` of each tag, ascending, and returns their offsets.
def Locate(language: dict<any>, places: list<dict<number>>): list<number>
  final row: number = len(places) == 1 ? NearbyStart(language, places[0]) : 0
  if row > 0
    final spots: list<number> = ScanFrom(row, language, places, 'partial')
    final tag: dict<any> = TagAt(spots[0])
    if tag.partner >= 0 && !tag.doubtful
      final end: number = max([tag.end, TagAt(tag.partner).end])
      final start: number = min([tag.start, tag.partner])
      if language.script ? tag.jsx : IsSafeMarkupStart(language, row, TextBetween(0, end), start)
        return spots
      endif
    endif
  endif
  return ScanFrom(0, language, places, 'enough')
enddef

# ==== engine/bonds.ts =========================================================

# A bond is what is known of a tag's partner. It is kept from one edit to the next, so that a name
# may pass through states in which a scan would not pair it, and so that live mode searches once.

final LONGEST_TAIL: number = 200
final MOST_STRAYS: number = 200

def Unbonded(life: string, place: dict<number>, reason: string): dict<any>
  return {
    life: life,
    place: place,
    partner: NOWHERE,
    reason: reason,
    partnerName: '',
    firstName: '',
    partnerTail: '',
    jsx: 0,
    strays: AsListString([]),
  }
enddef

def ReasonForNoPartner(tag: dict<any>): string
  if tag.start < 0
    return 'it is not a tag'
  endif
  if tag.kind == 'empty'
    return 'it is self-closing or void'
  endif
  if tag.doubtful
    return 'the branches of a conditional make its partner ambiguous'
  endif
  if tag.partner >= 0
    return ''
  endif
  return tag.kind == 'open' ? 'it is not closed' : 'it closes nothing'
enddef

# A tag that was just added may have taken the partner of an older one.
def LeavesTwinUnpaired(tag: dict<any>, unpaired: dict<any>): bool
  for start: number in unpaired.rungs
    final other: dict<any> = TagAt(start)
    if other.nest == tag.nest && other.kind == tag.kind && other.key == tag.key
      return true
    endif
  endfor
  return false
enddef

# `starts` holds the ascending starts of the unpaired tags.
def StraysBetween(tag: dict<any>, partner: dict<any>, starts: dict<any>): list<string>
  final first: number = FloorIndex(starts, min([tag.start, partner.start])) + 1
  final end: number = FloorIndex(starts, max([tag.start, partner.start])) + 1
  final strays: list<string> = []
  for start: number in slice(starts.rungs, max([first, end - MOST_STRAYS]), end)
    final stray: dict<any> = TagAt(start)
    if stray.nest == tag.nest && stray.kind == partner.kind && !(index(strays, stray.key) >= 0)
      add(strays, stray.key)
    endif
  endfor
  return strays
enddef

# Whether a new name pairs the tag with a stray one, and so not with its partner.
def Mends(bond: dict<any>, name: string, language: dict<any>): bool
  return index(bond.strays, NameKey(name, language)) >= 0
enddef

# Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
# was just added. Unless `noted` is NOWHERE, a tag must have held that place.
def FindBonds(language: dict<any>, places: list<dict<number>>, fresh: bool, noted: dict<number>): list<dict<any>>
  var spots: list<number> = Locate(language, places)
  if fresh && (len(places) > 1 || TagAt(spots[0]).partner >= 0)
    spots = ScanFrom(0, language, places, 'whole')
  endif
  final unpaired: dict<any> = LadderOf(UnpairedStarts())
  final bonds: list<dict<any>> = []
  for spot: number in spots
    Tick()
    final place: dict<number> = places[len(bonds)]
    final tag: dict<any> = TagAt(spot)
    var reason: string = ReasonForNoPartner(tag)
    if reason == '' && fresh && LeavesTwinUnpaired(tag, unpaired)
      reason = 'it is new'
    endif
    if reason == '' && noted.row >= 0 && OffsetOf(noted) >= tag.end
      reason = 'the edit began outside it'
    endif
    if reason != ''
      add(bonds, Unbonded('brief', place, reason))
      continue
    endif
    final partner: dict<any> = TagAt(tag.partner)
    final name: string = TextBetween(NameStart(partner), partner.nameEnd)
    add(bonds, {
      life: 'next',
      place: place,
      partner: PlaceOf(partner.start),
      reason: reason,
      partnerName: name,
      firstName: name,
      partnerTail: TextBetween(partner.nameEnd, min([partner.end, partner.nameEnd + LONGEST_TAIL])),
      jsx: tag.jsx ? 1 : 0,
      strays: AsListString(StraysBetween(tag, partner, unpaired)),
    })
  endfor
  return bonds
enddef

# ==== elements/engine/element.ts ==============================================

# Finds the elements around an offset.

final NO_ELEMENT: string = 'no element at the cursor'

def ElementOf(opener: dict<any>): dict<any>
  final paired: bool = opener.partner >= 0
  return {
    opener: opener,
    closer: paired ? TagAt(opener.partner) : opener,
    paired: paired,
  }
enddef

# The elements that hold an offset, from the innermost outwards.
def ElementsAround(language: dict<any>, offset: number): list<dict<any>>
  Scan(language, [offset], 'whole')
  final byStart: dict<list<dict<any>>> = {}
  final depths: list<number> = []
  for tag: dict<any> in ScannedTags()
    if tag.start > offset || tag.kind == 'close' && tag.partner >= 0
      continue
    endif
    final element: dict<any> = ElementOf(tag)
    if element.closer.end <= offset
      continue
    endif
    byStart[tag.start] = [element]
    add(depths, -tag.start)
  endfor
  final elements: list<dict<any>> = []
  for depth: number in sort(depths, 'n')
    add(elements, get(byStart, -depth, [])[0])
  endfor
  return elements
enddef

# Throws unless it is certain where the element ends.
def RequireWhole(element: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  if opener.kind != 'empty' && ReasonForNoPartner(opener) != ''
    throw 'the tag at the cursor has no partner, since ' .. ReasonForNoPartner(opener)
  endif
  return element
enddef

def Innermost(elements: list<dict<any>>): dict<any>
  if len(elements) == 0
    throw NO_ELEMENT
  endif
  return elements[0]
enddef

def TagName(tag: dict<any>): string
  return TextBetween(NameStart(tag), tag.nameEnd)
enddef

# JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
def LanguageOf(tag: dict<any>, buffer: dict<any>): dict<any>
  if tag.jsx
    return buffer.jsx ? buffer : LanguageFor(['jsx'])
  endif
  return buffer.jsx ? HTML : buffer
enddef

# ==== elements/engine/structure.ts ============================================

# The commands that change or drop an element's two tags.

def CheckName(name: string)
  if !IsName(name) || strpart(name, strlen(name) - strlen('/')) ==# '/'
    throw '"' .. name .. '" is not a tag name'
  endif
enddef

def RenameSplices(element: dict<any>, name: string): list<dict<any>>
  CheckName(name)
  final splices: list<dict<any>> = []
  for tag: dict<any> in element.paired ? [element.opener, element.closer] : [element.opener]
    add(splices, {from: NameStart(tag), to: tag.nameEnd, text: name})
  endfor
  return splices
enddef

# Takes the lines too, if nothing else is on them.
def Removal(from: number, to: number): dict<any>
  if !StandsAlone(from, to)
    return {from: from, to: to, text: ''}
  endif
  final start: number = LineStart(from)
  final end: number = BlanksEnd(to)
  # The last line has no line after it to take the place of.
  if CharAt(end + 1) == ''
    return {from: max([0, start - 1]), to: end, text: ''}
  endif
  return {from: start, to: end + 1, text: ''}
enddef

def Remove(element: dict<any>): dict<any>
  return {
    splices: AsListDictAny([Removal(element.opener.start, element.closer.end)]),
    cursor: 0,
  }
enddef

def Unwrap(element: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  if !element.paired
    return Remove(element)
  endif
  final first: dict<any> = Removal(opener.start, opener.end)
  final last: dict<any> = Removal(closer.start, closer.end)
  if first.to >= last.from || StandsAlone(opener.start, closer.end) && BlanksEnd(opener.end) == closer.start
    return Remove(element)
  endif
  if !StandsAlone(opener.start, opener.end)
    return {splices: AsListDictAny([first, last]), cursor: 0}
  endif

  final content: string = TextBetween(first.to - 1, last.from)
  final columns: number = min([0, IndentAt(opener.start) - LeastIndent(content)])
  final dedented: dict<any> = {
    from: first.to,
    to: last.from,
    text: strpart(ShiftText(content, columns), 1),
  }
  return {splices: AsListDictAny([first, dedented, last]), cursor: 0}
enddef

def ToggleEmpty(element: dict<any>, language: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final name: string = TagName(opener)
  if name == ''
    throw 'a fragment cannot be self-closing'
  endif
  if index(language.voidNames, opener.key) >= 0
    throw '<' .. name .. '> is void, and takes no closing tag'
  endif
  final parts: dict<any> = PartsOf_elements_engine_attributes(opener, language)
  final ownLine: bool = StartsLine(parts.tailStart)
  final from: number = ownLine ? parts.tailStart : AttributesEnd(parts)
  final text: string = !element.paired ? '></' .. name .. '>' : ownLine ? '/>' : ' />'
  final start: dict<any> = {from: opener.start, to: opener.start, text: ''}
  return {
    splices: AsListDictAny([start, {from: from, to: element.closer.end, text: text}]),
    cursor: 1,
  }
enddef

# ==== elements/engine/wrap.ts =================================================

# Decides what `:TagalongWrap` replaces. The markup that goes around it is made in emmet/.

def TargetBetween(start: number, end: number): dict<any>
  final from: number = FindAny(NOT_SPACE, start, end)
  final to: number = SpaceStart(end, from)
  return {
    from: from,
    to: to,
    text: TextBetween(from, to),
    inline: !StandsAlone(from, to),
  }
enddef

# With no range, it is the element at the cursor.
def WrapTarget(language: dict<any>, range: list<dict<number>>, cursor: number): dict<any>
  if len(range) > 0
    return TargetBetween(OffsetOf(range[0]), OffsetOf(range[1]))
  endif
  final element: dict<any> = Innermost(ElementsAround(language, cursor))
  if element.opener.kind == 'close'
    throw NO_ELEMENT
  endif
  RequireWhole(element)
  return TargetBetween(element.opener.start, element.closer.end)
enddef

# ==== emmet/engine/document.ts ================================================

# All that Emmet asks of the buffer's text and tags. No other file here imports from engine/.

var bufferLanguage: dict<any> = HTML

def OpenDocument(query: dict<any>)
  bufferLanguage = LanguageFor(query.filetypes)
  StartClock(query.timeout)
  OpenReader(0)
enddef

def CloseDocument()
  ReleaseText()
enddef

def OffsetAt(position: dict<number>): number
  return OffsetOf(position)
enddef

def CharacterAt(offset: number): string
  return CharAt(offset)
enddef

def TextAt(from: number, to: number): string
  return TextBetween(from, to)
enddef

def LineEnd(offset: number): number
  return Find("\n", offset, END)
enddef

def DocumentHolds(text: string): bool
  return Find(text, 0, END) < END
enddef

def TraitsOf(language: dict<any>): dict<any>
  var braceValues: bool = false
  for delimiter: dict<any> in language.inTag
    braceValues = braceValues || delimiter.open == '{'
  endfor
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues: braceValues,
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: AsListString(language.script ? language.comment : HTML.comment),
  }
enddef

def BufferTraits(): dict<any>
  return TraitsOf(bufferLanguage)
enddef

def IsHtmlVoid(name: string): bool
  return index(HTML.voidNames, name) >= 0
enddef

# Where the tags between two offsets end.
def TagEnds(from: number, to: number): list<number>
  final spots: list<number> = []
  var offset: number = Find('>', from, to)
  while offset < to
    add(spots, offset)
    offset = Find('>', offset + 1, to)
  endwhile
  final ends: list<number> = []
  if len(spots) == 0
    return ends
  endif
  Scan(bufferLanguage, spots, 'enough')
  for tag: dict<any> in soughtTags
    add(ends, tag.end)
  endfor
  return ends
enddef

def TextInTag(element: dict<any>, offset: number): string
  final opener: dict<any> = element.opener
  if opener.kind == 'close' || offset <= opener.start || offset >= opener.end
    return ''
  endif
  for attribute: dict<any> in PartsOf_elements_engine_attributes(opener, LanguageOf(opener, bufferLanguage)).attributes
    if attribute.start < offset && offset < attribute.end
      return TextBetween(attribute.start, offset)
    endif
  endfor
  return TextBetween(opener.start, offset)
enddef

def SurroundingsOf(from: number, to: number): dict<any>
  final elements: list<dict<any>> = ElementsAround(bufferLanguage, from)
  final parentNames: list<string> = []
  var parentText: string = ''
  for element: dict<any> in elements
    if !element.paired || element.opener.end > from || element.closer.start < to
      continue
    endif
    if len(parentNames) == 0
      parentText = TextBetween(element.opener.start, element.opener.end)
    endif
    add(parentNames, element.opener.key)
  endfor
  return {
    parentNames: parentNames,
    parentText: parentText,
    inTag: len(elements) == 0 ? '' : TextInTag(elements[0], from),
  }
enddef

def TargetToWrap(range: list<dict<number>>, cursor: number): dict<any>
  return WrapTarget(bufferLanguage, range, cursor)
enddef

# Of the innermost element.
def OpeningTagAt(cursor: number): dict<any>
  final opener: dict<any> = Innermost(ElementsAround(bufferLanguage, cursor)).opener
  if opener.kind == 'close'
    throw NO_ELEMENT
  endif
  final language: dict<any> = LanguageOf(opener, bufferLanguage)
  final parts: dict<any> = PartsOf_elements_engine_attributes(opener, language)
  return {
    name: TagName(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: AttributesEnd(parts),
    traits: TraitsOf(language),
  }
enddef

def RenamingAt(cursor: number, name: string): list<dict<any>>
  return RenameSplices(RequireWhole(Innermost(ElementsAround(bufferLanguage, cursor))), name)
enddef

# ==== emmet/engine/text.ts ====================================================

# Small operations on strings.

def Fits(text: string, pattern: string): bool
  return matchend(text, printf('\%%#=1\C\v%s', pattern)) >= 0
enddef

# The start of a text as far as a pattern that begins with `^` matches it.
def Leading(text: string, pattern: string): string
  final end: number = max([0, matchend(text, printf('\%%#=1\C\v%s', pattern))])
  return strpart(text, 0, end)
enddef

def WordsOf(text: string, separator: string = ' '): list<string>
  final words: list<string> = []
  for word: string in split(text, printf('\%%#=1\C\V%s', escape(separator, '\')), 1)
    if word != ''
      add(words, word)
    endif
  endfor
  return words
enddef

# Unlike splitAt(), this finds a needle before a combining mark too, as escaping must.
def ReplaceAll(text: string, needle: string, by: string): string
  var replaced: string = ''
  var start: number = 0
  var hit: number = stridx(text, needle)
  while hit >= 0
    replaced ..= strpart(text, start, hit - start) .. by
    start = hit + strlen(needle)
    hit = stridx(text, needle, start)
  endwhile
  return replaced .. strpart(text, start)
enddef

def EscapeAngles(text: string): string
  return ReplaceAll(ReplaceAll(text, '<', '&lt;'), '>', '&gt;')
enddef

def EscapeMarkup(text: string): string
  return EscapeAngles(ReplaceAll(text, '&', '&amp;'))
enddef

# Hides what would start code in a template language, in JSX or in a template literal.
def EscapeCode(text: string): string
  final braced: string = ReplaceAll(ReplaceAll(text, '{', '&#123;'), '}', '&#125;')
  return ReplaceAll(ReplaceAll(braced, '@', '&#64;'), '`', '&#96;')
enddef

def MapOf(pairs: list<list<string>>): dict<string>
  final map: dict<string> = {}
  for pair: list<string> in pairs
    map[pair[0]] = pair[1]
  endfor
  return map
enddef

# ==== emmet/engine/css/comment.ts =============================================

# Puts a line of a stylesheet in a comment, or takes it out.

def ToggleLineComment(cursor: number): dict<any>
  final from: number = BlanksEnd(LineStart(cursor))
  final line: string = Trim(TextAt(from, LineEnd(from)))
  final commented: bool = strlen(line) >= 4 && (stridx(line, '/*') == 0) && strpart(line, strlen(line) - strlen('*/')) ==# '*/'
  final inside: string = commented ? Trim(strpart(line, 2, strlen(line) - 2 - 2)) : line
  if line == ''
    throw 'the line is blank'
  endif
  if Fits(inside, '/\*|\*/')
    throw 'the line holds a part of another comment'
  endif
  final text: string = commented ? inside : '/* ' .. line .. ' */'
  return {
    splices: AsListDictAny([{from: from, to: from + strlen(line), text: text}]),
    cursor: 0,
  }
enddef

# ==== emmet/engine/dialect.ts =================================================

# How abbreviations are read and written in one place: its language and the user's settings.

# By filetype or by filter.
final OUTPUTS: dict<string> = {
  haml: 'haml',
  pug: 'pug',
  jade: 'pug',
  slim: 'slim',
  sass: 'sass',
  stylus: 'sass',
  css: 'css',
}

final VARIABLES: list<list<string>> = [
  ['lang', 'en'], ['locale', 'en-US'], ['charset', 'UTF-8'],
  ['newline', "\n"], ['nr', "\n"], ['indentation', "\t"],
]

# `html`, `xsl` and `fc` ask for what is done anyway.
final FILTERS_emmet_engine_dialect: list<string> = WordsOf('e c s t bem haml pug jade slim xhtml html xsl fc')

def IsStylesheet(dialect: dict<any>): bool
  return dialect.output == 'css' || dialect.output == 'sass'
enddef

# The items of a setting that lists them with commas.
def Listed(dialect: dict<any>, key: string): list<string>
  final items: list<string> = []
  for item: string in WordsOf(get(dialect.options, key, ''), ',')
    add(items, Trim(item))
  endfor
  return items
enddef

def WithFilters(dialect: dict<any>, filters: list<string>): dict<any>
  var output: string = dialect.output
  for filter: string in filters
    if !(index(FILTERS_emmet_engine_dialect, filter) >= 0)
      throw '"' .. filter .. '" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml'
    endif
    if !IsStylesheet(dialect)
      output = get(OUTPUTS, filter, output)
    endif
  endfor
  final wellFormed: bool = dialect.wellFormed || index(filters, 'xhtml') >= 0
  return extendnew(dialect, {
    output: output,
    wellFormed: wellFormed,
    filters: AsListString(dialect.filters + filters),
  })
enddef

def OutputFor(syntaxes: list<string>): string
  for syntax: string in syntaxes
    if syntax == 'html'
      break
    endif
    if has_key(OUTPUTS, syntax)
      return get(OUTPUTS, syntax, 'tags')
    endif
  endfor
  return 'tags'
enddef

def DialectFor(settings: dict<any>, traits: dict<any>): dict<any>
  final syntaxes: list<string> = settings.syntaxes
  final defaultAttributes: dict<list<string>> = {}
  for row: list<string> in settings.defaultAttributes
    defaultAttributes[row[0]] = row[1 :]
  endfor
  final xml: bool = traits.name == 'xml'
  return {
    output: OutputFor(syntaxes),
    vocabulary: index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && !(index(syntaxes, 'html') >= 0) ? 'xml' : 'html',
    traits: traits,
    wellFormed: xml || index(syntaxes, 'xhtml') >= 0,
    filters: AsListString([]),
    snippets: AsDictString(MapOf(settings.snippets)),
    aliases: AsDictString(MapOf(settings.aliases)),
    variables: AsDictString(MapOf(VARIABLES + settings.variables)),
    attributeNames: AsDictString(MapOf(settings.attributeNames)),
    defaultAttributes: defaultAttributes,
    options: AsDictString(MapOf(settings.options)),
  }
enddef

# ==== emmet/engine/css/properties.ts ==========================================

# CSS properties, with their short names and keywords. Earlier rows and keywords win a tie.

final COLORS: string = 'transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch('
final LINES: string = 'none solid dashed dotted double hidden groove ridge inset outset'
final BORDER: string = LINES .. ' thin medium thick ' .. COLORS
final SIZES: string = 'auto max-content min-content fit-content none calc( clamp( min( max('
final OVERFLOW: string = 'hidden visible scroll auto clip'
final ALIGN: string = 'center start end flex-start flex-end space-between space-around space-evenly stretch baseline normal'
final IMAGES: string = 'none url( linear-gradient( radial-gradient( conic-gradient('
final REPEAT: string = 'no-repeat repeat repeat-x repeat-y space round'
final SIDES: string = 'center top right bottom left'
final BOXES: string = 'border-box padding-box content-box'
final EASING: string = 'ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps('
final TRACKS: string = 'auto none subgrid min-content max-content repeat( minmax('
final BREAKS: string = 'auto avoid always left right page column'
final FILTERS_emmet_engine_css_properties: string = 'none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia('
final BLENDS: string = 'normal multiply screen overlay darken lighten difference color luminosity'
final MARKERS: string = 'none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha'
final FAMILIES: string = 'serif sans-serif monospace cursive fantasy system-ui'

# A property with its short names after it, and its keywords.
final ROWS: list<list<string>> = [
  [
    'display d',
    'none block flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group',
  ],
  ['position pos po', 'relative absolute fixed static sticky'],
  ['top t', 'auto'], ['right r', 'auto'], ['bottom b', 'auto'],
  ['left l', 'auto'], ['z-index z', 'auto'],
  ['float fl', 'left right none inline-start inline-end'],
  ['clear cl', 'both left right none'],
  ['visibility v', 'hidden visible collapse'], ['overflow ov', OVERFLOW],
  ['overflow-x ovx', OVERFLOW], ['overflow-y ovy', OVERFLOW],
  ['width w wid', SIZES], ['height h', SIZES], ['max-width maw', SIZES],
  ['max-height mah', SIZES], ['min-width miw', SIZES],
  ['min-height mih', SIZES], ['inline-size is', SIZES],
  ['block-size bs', SIZES], ['aspect-ratio ar', 'auto'],
  ['box-sizing bxz bxsz', 'border-box content-box'],
  ['box-shadow bxsh', 'none inset ' .. COLORS], ['margin m', 'auto'],
  ['padding p', ''], ['color c', COLORS], ['opacity op opa o', ''],
  [
    'cursor cur',
    'pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out',
  ],
  [
    'content cnt ct',
    'normal none open-quote close-quote attr( counter( url(',
  ],
  [
    'background bg',
    IMAGES .. ' ' .. REPEAT .. ' ' .. SIDES .. ' ' .. COLORS,
  ],
  ['background-color bgc', COLORS], ['background-image bgi', IMAGES],
  ['background-repeat bgr', REPEAT], ['background-position bgp', SIDES],
  ['background-position-x bgpx', SIDES],
  ['background-position-y bgpy', SIDES],
  ['background-size bgsz bgz', 'auto cover contain'],
  ['background-attachment bga', 'fixed scroll local'],
  ['background-clip bgcp', BOXES .. ' text'],
  ['background-origin bgo', BOXES], ['background-blend-mode', BLENDS],
  ['border bd', BORDER], ['border-color bdc', COLORS],
  ['border-style bds', LINES], ['border-width bdw', 'thin medium thick'],
  ['border-radius bdrs br', ''], ['border-top-left-radius bdtlrs', ''],
  ['border-top-right-radius bdtrrs', ''],
  ['border-bottom-left-radius bdblrs', ''],
  ['border-bottom-right-radius bdbrrs', ''],
  ['border-collapse bdcl', 'collapse separate'],
  ['border-spacing bdsp', ''], ['border-image bdi', IMAGES],
  ['outline ol', BORDER], ['outline-color olc', COLORS],
  ['outline-style ols', LINES],
  ['outline-width olw', 'thin medium thick'], ['outline-offset olo', ''],
  ['font f', 'bold italic normal ' .. FAMILIES],
  ['font-size fz fsz', 'small medium large x-small x-large smaller larger'],
  ['font-weight fw', 'bold normal bolder lighter'],
  ['font-style fs', 'italic normal oblique'],
  ['font-family ff', FAMILIES], ['font-variant fv', 'normal small-caps'],
  [
    'font-stretch fst',
    'normal condensed expanded semi-condensed semi-expanded',
  ],
  ['font-display fd', 'auto block swap fallback optional'],
  ['font-size-adjust fza fsza', 'none'],
  ['font-variation-settings fvs', 'normal'], ['line-height lh', 'normal'],
  ['letter-spacing lts ls', 'normal'], ['word-spacing wos', 'normal'],
  ['text-align ta', 'left center right justify start end'],
  ['text-align-last', 'auto left center right'],
  ['text-decoration td', 'none underline overline line-through'],
  ['text-decoration-color', COLORS],
  ['text-decoration-style', 'solid double dotted dashed wavy'],
  ['text-emphasis te', 'none dot circle filled open'],
  ['text-transform tt', 'uppercase lowercase capitalize none'],
  ['text-indent ti', ''],
  ['text-justify tj', 'auto inter-word inter-character'],
  ['text-overflow tov', 'ellipsis clip'],
  ['text-shadow tsh', 'none ' .. COLORS],
  ['text-wrap tw', 'wrap nowrap balance pretty'],
  [
    'vertical-align va',
    'top middle bottom baseline sub super text-top text-bottom',
  ],
  ['white-space whs', 'normal nowrap pre pre-wrap pre-line break-spaces'],
  ['white-space-collapse whsc', 'collapse preserve preserve-breaks'],
  ['word-break wob', 'normal keep-all break-all break-word'],
  ['word-wrap wow', 'normal break-word'],
  ['overflow-wrap ovw', 'normal break-word anywhere'],
  ['writing-mode wm', 'horizontal-tb vertical-rl vertical-lr'],
  ['direction dir', 'ltr rtl'], ['hyphens', 'auto manual none'],
  ['list-style lis', MARKERS .. ' inside outside'],
  ['list-style-type list', MARKERS],
  ['list-style-position lisp', 'inside outside'],
  ['list-style-image lisi', IMAGES], ['flex fx', 'auto none'],
  ['flex-direction fxd', 'row column row-reverse column-reverse'],
  ['flex-wrap fxw', 'wrap nowrap wrap-reverse'],
  ['flex-flow fxf', 'row column wrap nowrap row-reverse column-reverse'],
  ['flex-grow fxg', ''], ['flex-shrink fxsh', ''],
  ['flex-basis fxb', 'content ' .. SIZES], ['order ord', ''],
  ['justify-content jc', ALIGN], ['justify-items ji', ALIGN],
  ['justify-self js', ALIGN], ['align-items ai', ALIGN],
  ['align-content ac', ALIGN], ['align-self as', ALIGN],
  ['place-items', ALIGN], ['place-content', ALIGN], ['place-self', ALIGN],
  ['gap g', ''], ['row-gap rg', ''], ['column-gap cg colmg', ''],
  ['grid gd', ''], ['grid-template gt', ''],
  ['grid-template-columns gtc', TRACKS],
  ['grid-template-rows gtr', TRACKS], ['grid-template-areas gta', ''],
  ['grid-auto-columns gac', TRACKS], ['grid-auto-rows gar', TRACKS],
  ['grid-auto-flow gaf', 'row column dense'], ['grid-area ga', ''],
  ['grid-column gc', 'span'], ['grid-column-start gcs', 'span'],
  ['grid-column-end gce', 'span'], ['grid-row gr', 'span'],
  ['grid-row-start grs', 'span'], ['grid-row-end gre', 'span'],
  ['grid-gap gg', ''], ['grid-row-gap grg', ''],
  ['grid-column-gap gcg', ''], ['columns colm', ''],
  ['column-count colmc', ''], ['column-width colmw', ''],
  ['column-fill colmf', 'auto balance'],
  ['column-span colms', 'all none'], ['column-rule colmr', BORDER],
  ['column-rule-color colmrc', COLORS],
  ['column-rule-style colmrs', LINES],
  ['column-rule-width colmrw', 'thin medium thick'],
  [
    'transform trf',
    'none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( translate3d( matrix(',
  ],
  ['transform-origin trfo', SIDES],
  ['transform-style trfs', 'flat preserve-3d'],
  ['transition trs', 'all none ' .. EASING],
  ['transition-property trsp', 'all none'],
  ['transition-duration trsdu', ''], ['transition-delay trsde', ''],
  ['transition-timing-function trstf', EASING],
  [
    'animation anim',
    'none infinite alternate reverse forwards backwards both ' .. EASING,
  ],
  ['animation-name animn', 'none'], ['animation-duration animdur', ''],
  ['animation-delay animdel', ''],
  [
    'animation-direction animdir',
    'normal reverse alternate alternate-reverse',
  ],
  ['animation-fill-mode animfm', 'none forwards backwards both'],
  ['animation-iteration-count animic', 'infinite'],
  ['animation-play-state animps', 'running paused'],
  ['animation-timing-function animtf', EASING],
  ['appearance ap', 'none auto'],
  ['backface-visibility bfv', 'hidden visible'],
  ['user-select us', 'none text all auto'],
  ['pointer-events pe', 'none auto'],
  ['resize rsz', 'none both horizontal vertical'],
  ['object-fit of', 'cover contain fill none scale-down'],
  ['object-position', SIDES],
  ['filter', FILTERS_emmet_engine_css_properties],
  ['backdrop-filter', FILTERS_emmet_engine_css_properties],
  ['mix-blend-mode', BLENDS], ['clip cp', 'auto rect('],
  ['clip-path', 'none circle( ellipse( inset( polygon('],
  ['table-layout tbl', 'fixed auto'], ['caption-side cps', 'top bottom'],
  ['empty-cells ec', 'show hide'], ['counter-increment coi', ''],
  ['counter-reset cor', ''], ['quotes q', ''],
  ['page-break-before pgbb', BREAKS], ['page-break-after pgba', BREAKS],
  ['page-break-inside pgbi', BREAKS], ['break-before', BREAKS],
  ['break-after', BREAKS], ['break-inside', BREAKS], ['orphans orp', ''],
  ['widows wido', ''], ['zoom zom zoo', ''], ['fill', COLORS],
  ['stroke', COLORS], ['accent-color', COLORS], ['caret-color', COLORS],
  ['color-scheme', 'light dark normal'],
  ['scroll-behavior', 'smooth auto'],
  ['scroll-snap-type', 'none x y both mandatory proximity'],
  ['scroll-snap-align', 'start center end none'],
  ['overscroll-behavior', 'auto contain none'],
  ['container-type', 'inline-size size normal'],
  ['isolation', 'isolate auto'],
  ['touch-action', 'none manipulation pan-x pan-y'],
]

# With no short name and no keywords of their own.
final OTHERS: string = 'all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change'

def AllRows(): list<list<string>>
  final rows: list<list<string>> = copy(ROWS)
  for side: string in WordsOf('top right bottom left')
    final letter: string = strpart(side, 0, 1)
    add(rows, ['margin-' .. side .. ' m' .. letter, 'auto'])
    add(rows, ['padding-' .. side .. ' p' .. letter, ''])
    add(rows, ['border-' .. side .. ' bd' .. letter, BORDER])
    add(rows, ['border-' .. side .. '-color bd' .. letter .. 'c', COLORS])
    add(rows, ['border-' .. side .. '-width bd' .. letter .. 'w', 'thin medium thick'])
    # `bdrs` is the radius.
    add(rows, [
      'border-' .. side .. '-style bd' .. letter .. (letter == 'r' ? 'st' : 's'),
      LINES,
    ])
  endfor
  for box: string in WordsOf('margin padding border scroll-padding')
    final keywords: string = box == 'border' ? BORDER : 'auto'
    for axis: string in WordsOf('block inline')
      final short: string = (box == 'scroll-padding' ? 'sp' : strpart(box, 0, 1)) .. strpart(axis, 0, 1)
      add(rows, [box .. '-' .. axis, keywords])
      add(rows, [box .. '-' .. axis .. '-start ' .. short .. 's', keywords])
      add(rows, [box .. '-' .. axis .. '-end ' .. short .. 'e', keywords])
    endfor
  endfor
  for name: string in WordsOf(OTHERS)
    add(rows, [name, ''])
  endfor
  return rows
enddef

final properties: list<dict<any>> = []

# Made on first use, since markup has no need of it.
def AllProperties(): list<dict<any>>
  if len(properties) > 0
    return properties
  endif
  for row: list<string> in AllRows()
    final names: list<string> = WordsOf(row[0])
    add(properties, {name: names[0], shortNames: AsListString(names[1 :]), keywords: row[1]})
  endfor
  return properties
enddef

# ==== emmet/engine/css/match.ts ===============================================

# Finds the property or the keyword that a few letters stand for.

final COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc('

# By its name or a short name, as a list of one or none.
def PropertyNamed(name: string): list<dict<any>>
  for property: dict<any> in AllProperties()
    if property.name == name || index(property.shortNames, name) >= 0
      return [property]
    endif
  endfor
  return []
enddef

# Whether a property's name starts with these letters, apart from its hyphens.
def StartsProperty(letters: string): bool
  for property: dict<any> in AllProperties()
    final name: string = property.name
    if strpart(name, 0, 1) == strpart(letters, 0, 1) && (stridx(ReplaceAll(name, '-', ''), letters) == 0)
      return true
    endif
  endfor
  return false
enddef

# -1 unless the letters come in the name in order, from its first. Fewer jumps cost less.
def MatchCost(letters: string, name: string): number
  if strpart(letters, 0, 1) != strpart(name, 0, 1)
    return -1
  endif
  var cost: number = 0
  var position: number = 1
  var index: number = 1
  while index < strlen(letters)
    final letter: string = strpart(letters, index, 1)
    final next: number = stridx(name, letter, position)
    if next < 0
      return -1
    endif
    # A jump to the start of a word is the likelier, if the rest is still found from there.
    final word: number = stridx(name, '-' .. letter, position) + 1
    final jumps: bool = next > position && word > 0 && HoldsInOrder(strpart(name, word), strpart(letters, index))
    cost += next == position ? 0 : jumps ? 1 : 3
    position = (jumps ? word : next) + 1
    index += 1
  endwhile
  # Each word that no letter reached counts too.
  return cost + 2 * (len(WordsOf('.' .. strpart(name, position), '-')) - 1)
enddef

def HoldsInOrder(name: string, letters: string): bool
  var position: number = 0
  var index: number = 0
  while index < strlen(letters)
    position = stridx(name, strpart(letters, index, 1), position) + 1
    if position == 0
      return false
    endif
    index += 1
  endwhile
  return true
enddef

# As a list of one or none.
def NearestProperty(letters: string): list<dict<any>>
  var nearest: list<dict<any>> = []
  var least: number = -1
  for property: dict<any> in AllProperties()
    final cost: number = MatchCost(letters, property.name)
    if cost < 0 || least >= 0 && cost >= least
      continue
    endif
    nearest = [property]
    least = cost
  endfor
  return nearest
enddef

def KeywordsOf(property: dict<any>): list<string>
  return WordsOf(property.keywords .. ' ' .. COMMON_KEYWORDS)
enddef

def Initials(keyword: string): string
  var letters: string = ''
  for word: string in WordsOf(keyword, '-')
    letters ..= strpart(word, 0, 1)
  endfor
  return letters
enddef

# 0 for the keyword itself, then its initials, its start, and some of its letters; else -1.
def KeywordRank(letters: string, keyword: string): number
  final name: string = ReplaceAll(keyword =~# '\%#=1[A-Z]' ? substitute(keyword, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : keyword, '(', '')
  if name == letters
    return 0
  endif
  if Initials(name) == letters
    return 1
  endif
  if stridx(name, letters) == 0
    return 2
  endif
  # A longer word with a vowel is more likely meant as it stands, as `tan` is.
  final clipped: bool = strlen(letters) <= 2 || !Fits(strpart(letters, 1), '[aeiou]')
  return clipped && MatchCost(letters, name) >= 0 ? 3 : -1
enddef

# The keyword that the letters stand for, or nothing.
def NearestKeyword(letters: string, keywords: list<string>): string
  var nearest: string = ''
  var least: number = -1
  for keyword: string in keywords
    final rank: number = strpart(keyword, 0, 1) == strpart(letters, 0, 1) ? KeywordRank(letters, keyword) : -1
    if rank < 0 || least >= 0 && rank >= least
      continue
    endif
    nearest = keyword
    least = rank
  endfor
  return nearest
enddef

# ==== emmet/engine/snippets.ts ================================================

# Fills in the variables of a snippet, and marks where its cursor goes.

# Marks in generated text, made of control characters so that no typed text is taken for one.
final CURSOR: string = "\f\r\f"
final CHILD: string = "\f\t\r"

final SPECIAL_emmet_engine_snippets: string = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

# What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
def VariableText(name: string, dialect: dict<any>): string
  if name == 'cursor'
    return CURSOR
  endif
  if Fits(name, '^\d+%(:|$)')
    final number: string = Leading(name, '^\d+:?')
    return CURSOR .. strpart(name, strlen(number))
  endif
  return get(dialect.variables, name, '${' .. name .. '}')
enddef

# The `${name}` that a text starts with, or nothing.
def LeadingVariable(text: string): string
  return Leading(text, '^\$\{%([A-Za-z_]+|\d+%(:[^{}]*)?)\}')
enddef

def FillSnippet(snippet: string, dialect: dict<any>): string
  final pipes: bool = get(dialect.options, 'use_pipe_for_cursor', '1') != '0'
  var filled: string = ''
  var rest: string = snippet
  var hit: number = match(rest, SPECIAL_emmet_engine_snippets, 0)
  while hit >= 0
    filled ..= strpart(rest, 0, hit)
    rest = strpart(rest, hit)
    final variable: string = LeadingVariable(rest)
    final mark: string = variable == '' ? Leading(rest, '^%(\\[$|]|\|+|.)') : variable
    if mark == '${child}'
      filled ..= CHILD
    elseif variable != ''
      filled ..= VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), dialect)
    elseif mark == '|' && pipes
      filled ..= CURSOR
    else
      filled ..= mark == '\$' || mark == '\|' ? strpart(mark, 1) : mark
    endif
    rest = strpart(rest, strlen(mark))
    hit = match(rest, SPECIAL_emmet_engine_snippets, 0)
  endwhile
  return filled .. rest
enddef

def WithoutCursor(text: string): string
  return ReplaceAll(text, CURSOR, '')
enddef

# ==== emmet/engine/css/snippets.ts ============================================

# What a CSS abbreviation writes besides a property and the values that were typed.

# In these tables a `|` is where the cursor goes.
final SNIPPETS_emmet_engine_css_snippets: dict<string> = {
  '@i': '@import url(|);',
  '@import': '@import url(|);',
  '@m': "@media screen {\n\t|\n}",
  '@media': "@media screen {\n\t|\n}",
  '@kf': "@keyframes | {\n\t\n}",
  '@s': "@supports (|) {\n\t\n}",
  '@f': "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
  cm: '/* | */',
  '!': '!important',
}

final USUAL_VALUES: dict<string> = {
  'background-color': '|#fff',
  'background-image': 'url(|)',
  'box-sizing': 'border-box',
  clear: 'both',
  color: '|#000',
  content: "'|'",
  cursor: 'pointer',
  display: 'block',
  float: 'left',
  'font-style': 'italic',
  overflow: 'hidden',
  position: 'relative',
  'user-select': 'none',
}

# What a `+` after a shorthand property gives.
final FULL_VALUES: dict<string> = {
  background: '|#fff url() 0 0 no-repeat',
  border: '|1px solid #000',
  'border-top': '|1px solid #000',
  'border-right': '|1px solid #000',
  'border-bottom': '|1px solid #000',
  'border-left': '|1px solid #000',
  outline: '|1px solid #000',
  font: '|1em Arial, sans-serif',
}

def CssSnippet(name: string): string
  return ReplaceAll(get(SNIPPETS_emmet_engine_css_snippets, name, ''), '|', CURSOR)
enddef

def UsualValue(property: string): string
  return ReplaceAll(get(USUAL_VALUES, property, '|'), '|', CURSOR)
enddef

def FullValue(property: string): string
  if !has_key(FULL_VALUES, property)
    throw property .. ' has no full form, and nothing follows the "+"'
  endif
  return ReplaceAll(get(FULL_VALUES, property, ''), '|', CURSOR)
enddef

# ==== emmet/engine/css/colors.ts ==============================================

# Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

final DIGITS: string = '0123456789abcdef'

def LeadingColor(text: string): string
  return Leading(text, '^#%(t|[0-9A-Fa-f]*%(\.\d+)?)')
enddef

def SixDigits(digits: string): string
  if strlen(digits) == 0
    return '000000'
  endif
  if strlen(digits) <= 2
    return repeat(digits, strlen(digits) == 1 ? 6 : 3)
  endif
  if strlen(digits) != 3
    return digits
  endif
  return repeat(strpart(digits, 0, 1), 2) .. repeat(strpart(digits, 1, 1), 2) .. repeat(strpart(digits, 2, 1), 2)
enddef

def ColorText(color: string): string
  if color == '#t'
    return 'transparent'
  endif
  final written: string = Leading(color, '^[^.]*')
  final alpha: string = strpart(color, strlen(written))
  final digits: string = SixDigits(strpart(written, 1) =~# '\%#=1[A-Z]' ? substitute(strpart(written, 1), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : strpart(written, 1))
  # Four and eight digits hold their own opacity.
  if alpha == '' && (strlen(digits) == 4 || strlen(digits) == 8)
    return '#' .. digits
  endif
  if strlen(digits) != 6
    throw '"' .. color .. '" is not a colour'
  endif
  final short: string = strpart(digits, 0, 1) .. strpart(digits, 2, 1) .. strpart(digits, 4, 1)
  if alpha == ''
    return '#' .. (SixDigits(short) == digits ? short : digits)
  endif
  final channels: list<string> = []
  var index: number = 0
  while index < 6
    final high: number = stridx(DIGITS, strpart(digits, index, 1))
    add(channels, '' .. (high * 16 + stridx(DIGITS, strpart(digits, index + 1, 1))))
    index += 2
  endwhile
  return 'rgba(' .. join(channels, ', ') .. ', 0' .. alpha .. ')'
enddef

# ==== emmet/engine/css/values.ts ==============================================

# Writes out the values of a CSS abbreviation: numbers, units, colours, keywords, functions.

final NUMBER: string = '^-?%(\d+%(\.\d*)?|\.\d+)'
final SHORT_UNITS: dict<string> = {p: '%', e: 'em', x: 'ex', r: 'rem', re: 'rem'}
final UNITS: string = '^%(\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([sld]?v|cq)%([whib]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$'
final UNITLESS: string = '^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-.*|.*-count)$'

def UsualUnit(number: string, property: string): string
  final whole: bool = !(stridx(number, '.') >= 0)
  if Fits(property, UNITLESS)
    return ''
  endif
  if Fits(property, '^%(transition|animation)')
    return whole ? 'ms' : 's'
  endif
  if !Fits(number, '[1-9]')
    return ''
  endif
  if property == 'rotate'
    return 'deg'
  endif
  return whole ? 'px' : 'em'
enddef

# `.50` is `0.5`, and `1.` is `1`.
def PlainNumber(number: string): string
  final sign: string = Leading(number, '^-?')
  var digits: string = strpart(number, strlen(sign))
  if stridx(digits, '.') == 0
    digits = '0' .. digits
  endif
  while Fits(digits, '\.%(\d*0)?$')
    digits = strpart(digits, 0, strlen(digits) - 1)
  endwhile
  return digits == '0' ? digits : sign .. digits
enddef

def ReadNumber(text: string, property: dict<any>): dict<any>
  final number: string = Leading(text, NUMBER)
  final letters: string = Leading(strpart(text, strlen(number)), '^%(\%|\a*)')
  final unit: string = get(SHORT_UNITS, letters, letters)
  if Fits(unit, UNITS)
    return {
      text: PlainNumber(number) .. unit,
      length: strlen(number) + strlen(letters),
    }
  endif
  if letters != '' && NearestKeyword(letters, KeywordsOf(property)) == ''
    throw '"' .. letters .. '" is no unit'
  endif
  return {
    text: PlainNumber(number) .. UsualUnit(number, property.name),
    length: strlen(number),
  }
enddef

# The length of the string or the parentheses that a text starts with.
def EnclosedLength(text: string): number
  var depth: number = 0
  var quote: string = ''
  var index: number = 0
  while index < strlen(text)
    final character: string = strpart(text, index, 1)
    if character == '\'
      index += 1
    elseif quote != ''
      quote = character == quote ? '' : quote
    elseif character == '"' || character == "'"
      quote = character
    elseif character == '('
      depth += 1
    elseif character == ')'
      depth -= 1
    endif
    if depth == 0 && quote == ''
      return index + 1
    endif
    index += 1
  endwhile
  while true
    throw 'unclosed ' .. (quote == '' ? '(' : quote) .. ' in the abbreviation'
  endwhile
  return 0
enddef

# Colours are written out, and commas get a space. An address or a string stays as it is.
def ArgumentsText(text: string): string
  var written: string = ''
  var rest: string = Trim(text)
  while rest != ''
    final piece: string = Leading(rest, '^%(url\([^)]*\)|"[^"]*"|''[^'']*''|#\{|, *|[^#,"''u]+|.)')
    final color: string = piece == '#' ? LeadingColor(rest) : ''
    written ..= color != '' ? ColorText(color) : (stridx(piece, ',') == 0) ? ', ' : piece
    rest = strpart(rest, max([strlen(piece), strlen(color)]))
  endwhile
  return written
enddef

def ReadFunction(text: string, name: string, keywords: list<string>): dict<any>
  final functions: list<string> = []
  for keyword: string in keywords
    if strpart(keyword, strlen(keyword) - strlen('(')) ==# '('
      add(functions, keyword)
    endif
  endfor
  final length: number = strlen(name) + EnclosedLength(strpart(text, strlen(name)))
  final inside: string = strpart(text, strlen(name) + 1, length - 1 - (strlen(name) + 1))
  # Longer names are taken as written: `min(` is not short for `minmax(`.
  final known: string = name != '' && strlen(name) <= 2 ? NearestKeyword(name, functions) : ''
  final opener: string = known == '' ? name .. '(' : known
  final written: string = inside == '' ? CURSOR : opener == 'url(' ? inside : ArgumentsText(inside)
  return {text: opener .. written .. ')', length: length}
enddef

# A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name.
def ReadWord_emmet_engine_css_values(text: string, keywords: list<string>): dict<any>
  final words: list<string> = WordsOf(Leading(text, '^\a+%(-\a+)*'), '-')
  var count: number = len(words)
  while count > 1
    final joined: string = join(slice(words, 0, count), '-')
    if index(keywords, joined) >= 0
      return {text: joined, length: strlen(joined)}
    endif
    count -= 1
  endwhile
  final keyword: string = NearestKeyword(words[0], keywords)
  if keyword != ''
    return {
      text: strpart(keyword, strlen(keyword) - strlen('(')) ==# '(' ? keyword .. CURSOR .. ')' : keyword,
      length: strlen(words[0]),
    }
  endif
  var name: string = words[0]
  for word: string in words[1 :]
    if index(keywords, word) >= 0
      break
    endif
    name ..= '-' .. word
  endfor
  return {text: name, length: strlen(name)}
enddef

def ReadValue_emmet_engine_css_values(text: string, property: dict<any>): dict<any>
  if Fits(text, NUMBER)
    return ReadNumber(text, property)
  endif
  final color: string = LeadingColor(text)
  if color != ''
    return {text: ColorText(color), length: strlen(color)}
  endif
  final variable: string = Leading(text, '^%([$@]|--)\a[-A-Za-z0-9_]*')
  if variable != ''
    return {
      text: (stridx(variable, '-') == 0) ? 'var(' .. variable .. ')' : variable,
      length: strlen(variable),
    }
  endif
  if Fits(text, '^["'']')
    final length: number = EnclosedLength(text)
    return {text: strpart(text, 0, length), length: length}
  endif
  final call: string = Leading(text, '^%(\a[-A-Za-z0-9]*)?\(')
  if call != ''
    return ReadFunction(text, strpart(call, 0, strlen(call) - 1), KeywordsOf(property))
  endif
  if Fits(text, '^\a')
    return ReadWord_emmet_engine_css_values(text, KeywordsOf(property))
  endif
  while true
    throw 'unexpected "' .. Leading(text, '^%([ -~]|[^ -~]+)') .. '" in the abbreviation'
  endwhile
  return {}
enddef

def ValuesText(abbreviation: string, property: dict<any>): string
  var written: string = ''
  var gap: string = ''
  var rest: string = abbreviation
  # At the start and after a unit, a hyphen is a minus sign. Elsewhere the first one parts values.
  var signed: bool = true
  while rest != ''
    final character: string = strpart(rest, 0, 1)
    final minus: bool = Fits(rest, '^--\a') || signed && Fits(rest, NUMBER)
    if stridx(' :,/', character) >= 0 || character == '-' && !minus
      if character == ','
        gap = ', '
      endif
      if character == '/'
        gap = ' / '
      endif
      rest = strpart(rest, 1)
      signed = true
    else
      final value: dict<any> = ReadValue_emmet_engine_css_values(rest, property)
      written ..= gap .. value.text
      signed = Fits(strpart(rest, 0, value.length), '^[-.0-9]+[%a-z]+$')
      rest = strpart(rest, value.length)
      gap = ' '
    endif
  endwhile
  return written
enddef

# ==== emmet/engine/css/declarations.ts ========================================

# Turns a CSS abbreviation into declarations.

final VENDORS: dict<string> = {w: '-webkit-', m: '-moz-', o: '-o-', s: '-ms-'}

# Splits at each `+` between two abbreviations. Parentheses around some only group them.
def PartsOf_emmet_engine_css_declarations(abbreviation: string): dict<any>
  final items: list<string> = []
  var item: string = ''
  var groups: number = 0
  var rest: string = abbreviation
  while rest != '' && !(stridx(rest, '|') == 0)
    final character: string = strpart(rest, 0, 1)
    final opens: bool = character == '(' && item == ''
    final length: number = !opens && stridx('("''', character) >= 0 ? EnclosedLength(rest) : 1
    if opens
      groups += 1
    elseif character == ')' && groups > 0
      groups -= 1
    elseif character == '+' && !Fits(rest, '^\+%([+!)|]|$)')
      add(items, item)
      item = ''
    else
      item ..= strpart(rest, 0, length)
    endif
    rest = strpart(rest, length)
  endwhile
  if groups > 0
    throw 'unclosed ( in the abbreviation'
  endif
  add(items, item)
  if index(items, '') >= 0
    throw 'a property is missing in the abbreviation'
  endif
  return {items: items, filters: AsListString(WordsOf(rest, '|'))}
enddef

def Unlisted(name: string): dict<any>
  return {name: name, shortNames: AsListString([]), keywords: ''}
enddef

# Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
def WithKeyword(name: string, item: string): list<dict<any>>
  var length: number = strlen(name) - 1
  while length > 0
    final letters: string = WordsOf(strpart(name, length), '-')[0]
    for property: dict<any> in PropertyNamed(strpart(name, 0, length))
      final keywords: list<string> = strpart(name, length, 1) == '-' ? KeywordsOf(property) : WordsOf(property.keywords)
      if NearestKeyword(letters, keywords) != ''
        return [{property: property, values: strpart(item, length)}]
      endif
    endfor
    length -= 1
  endwhile
  return []
enddef

def Read(item: string): dict<any>
  final custom: string = Leading(item, '^%(--|\$)\a[-A-Za-z0-9_]*')
  if custom != ''
    return {property: Unlisted(custom), values: strpart(item, strlen(custom))}
  endif
  final name: string = Leading(item, '^\l+%(-\l+)*')
  final values: string = strpart(item, strlen(name))
  if name == 'lg'
    return {property: PropertyNamed('bgi')[0], values: item}
  endif
  for property: dict<any> in PropertyNamed(name)
    return {property: property, values: values}
  endfor
  # Before a colon or a number all the letters are the property's, as they are in `col` for `color`.
  final joined: bool = (values == '' || (stridx(values, '(') == 0)) && !(strlen(name) > 2 && StartsProperty(name))
  final readings: list<dict<any>> = joined || stridx(name, '-') >= 0 ? WithKeyword(name, item) : []
  if len(readings) > 0
    return readings[0]
  endif
  for property: dict<any> in NearestProperty(name)
    return {property: property, values: values}
  endfor
  # CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {property: Unlisted(name), values: values}
  endif
  while true
    throw '"' .. (name == '' ? item : name) .. '" stands for no CSS property'
  endwhile
  return {}
enddef

# The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
def PrefixesFor(mark: string): list<string>
  if mark == '' || Fits(mark, '^-%(webkit|moz|ms)-$')
    return [mark]
  endif
  final letters: string = mark == '-' ? 'wmos' : strpart(mark, 1, strlen(mark) - 1 - 1)
  final prefixes: list<string> = []
  var index: number = 0
  while index < strlen(letters)
    add(prefixes, get(VENDORS, strpart(letters, index, 1), ''))
    index += 1
  endwhile
  return prefixes + ['']
enddef

def SnippetText(item: string, dialect: dict<any>): string
  final own: string = get(dialect.snippets, item, '')
  if own != ''
    return ReplaceAll(FillSnippet(own, dialect), CHILD, '')
  endif
  final text: string = CssSnippet(item)
  return dialect.output == 'sass' ? WithoutPunctuation_emmet_engine_css_declarations(text) : text
enddef

def WithoutPunctuation_emmet_engine_css_declarations(text: string): string
  return ReplaceAll(ReplaceAll(ReplaceAll(text, ';', ''), ' {', ''), "\n}", '')
enddef

# Lets values follow the name of the user's snippet for a property, as in `name10`.
def WithOwnProperty(item: string, dialect: dict<any>): string
  final name: string = Leading(item, '^\l+')
  final property: string = Leading(get(dialect.snippets, name, ''), '^\l[-a-z]*:')
  return property == '' ? item : property .. strpart(item, strlen(name))
enddef

def DeclarationsFor(item: string, dialect: dict<any>): list<string>
  final important: bool = item != '!' && strpart(item, strlen(item) - strlen('!')) ==# '!'
  final body: string = important ? strpart(item, 0, strlen(item) - 1) : item
  final snippet: string = SnippetText(body, dialect)
  if snippet != ''
    return [important ? ReplaceAll(snippet, ';', ' !important;') : snippet]
  endif
  final mark: string = (stridx(body, '--') == 0) ? '' : Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
  final reading: dict<any> = Read(WithOwnProperty(strpart(body, strlen(mark)), dialect))
  final name: string = reading.property.name
  var value: string = reading.values == '+' ? FullValue(name) : ValuesText(reading.values, reading.property)
  if value == ''
    value = UsualValue(name)
  endif
  final end: string = (important ? ' !important' : '') .. (dialect.output == 'sass' ? '' : ';')
  final declarations: list<string> = []
  for prefix: string in PrefixesFor(mark)
    add(declarations, prefix .. name .. ': ' .. value .. end)
  endfor
  return declarations
enddef

# Returns a text in the form of a snippet.
def DeclarationsText(abbreviation: string, dialect: dict<any>, oneLine: bool): string
  final parts: dict<any> = PartsOf_emmet_engine_css_declarations(abbreviation)
  final filters: list<string> = WithFilters(dialect, parts.filters).filters
  var declarations: list<string> = []
  for item: string in parts.items
    final meant: list<string> = PartsOf_emmet_engine_css_declarations(get(dialect.aliases, item, item)).items
    for each: string in meant
      declarations = declarations + DeclarationsFor(each, dialect)
    endfor
  endfor
  return join(declarations, oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
enddef

# For an abbreviation that is typed after a property's name and colon.
def ValueText(abbreviation: string, name: string): string
  final important: bool = strpart(abbreviation, strlen(abbreviation) - strlen('!')) ==# '!'
  final values: string = important ? strpart(abbreviation, 0, strlen(abbreviation) - 1) : abbreviation
  final known: list<dict<any>> = PropertyNamed(name)
  final text: string = ValuesText(values, len(known) > 0 ? known[0] : Unlisted(name))
  return !important ? text : text == '' ? '!important' : text .. ' !important'
enddef

# ==== emmet/engine/markup/bem.ts ==============================================

# The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

def FullNames(classes: string, block: string): list<string>
  final names: list<string> = []
  for written: string in WordsOf(classes)
    final sign: string = Leading(written, '^%(-+|_+)')
    final owner: string = (stridx(sign, '_') == 0) && len(names) > 0 ? names[0] : block
    final joint: string = (stridx(sign, '-') == 0) ? '__' : '_'
    final name: string = sign == '' || owner == '' ? written : owner .. joint .. strpart(written, strlen(sign))
    # A modifier goes with what it modifies.
    final modified: string = Leading(name, '^[^_]+%(__[^_]+)?')
    for each: string in [modified, name]
      if each != '' && !(index(names, each) >= 0)
        add(names, each)
      endif
    endfor
  endfor
  return names
enddef

def ApplyBem(nodes: list<dict<any>>, block: string)
  for node: dict<any> in nodes
    var inner: string = block
    var index: number = 0
    while index < len(node.attributes)
      final attribute: dict<string> = node.attributes[index]
      if attribute.name != 'class' || attribute.form != 'text'
        index += 1
        continue
      endif
      final names: list<string> = FullNames(attribute.value, block)
      node.attributes[index] = extendnew(attribute, {value: join(names, ' ')})
      inner = Leading(get(names, 0, block), '^[^_]+')
      index += 1
    endwhile
    ApplyBem(node.children, inner)
  endfor
enddef

# ==== emmet/engine/markup/template-code.ts ====================================

# Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

final OPENERS: list<string> = ['{{{', '{{', '{%', '{!!', '<%', '<?']
final CLOSERS: list<string> = ['}}}', '}}', '%}', '!!}', '%>', '?>']

# The piece of code that a text starts with, or nothing.
def LeadingCode(text: string): string
  if !(stridx(text, '{') == 0) && !(stridx(text, '<') == 0)
    return ''
  endif
  var index: number = 0
  while index < len(OPENERS)
    final closer: string = CLOSERS[index]
    final end: number = (stridx(text, OPENERS[index]) == 0) ? stridx(text, closer, 2) : -1
    if end >= 0
      return strpart(text, 0, end + strlen(closer))
    endif
    index += 1
  endwhile
  return ''
enddef

# The length of the piece of code that a text ends with, or 0.
def TrailingCodeLength(text: string): number
  var index: number = 0
  while index < len(OPENERS)
    if !(strpart(text, strlen(text) - strlen(CLOSERS[index])) ==# CLOSERS[index])
      index += 1
      continue
    endif
    var start: number = -1
    final opener: string = OPENERS[index]
    var hit: number = stridx(text, opener)
    while hit >= 0
      start = hit
      hit = stridx(text, opener, hit + 1)
    endwhile
    if start >= 0
      return strlen(text) - start
    endif
    index += 1
  endwhile
  return 0
enddef

# ==== emmet/engine/markup/tree.ts =============================================

# The `repeat` of a `*` with no number.
final EACH_LINE: number = -1

# Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
final DEEPEST: number = 30
final TOO_DEEP: string = 'the abbreviation is nested deeper than ' .. DEEPEST

def NewNode(): dict<any>
  return {
    group: false,
    name: '',
    attributes: AsListDictString([]),
    text: '',
    snippet: AsListString([]),
    selfClosing: false,
    repeat: 0,
    children: AsListDictAny([]),
  }
enddef

def IsText(node: dict<any>): bool
  return node.name == '' && len(node.snippet) == 0
enddef

def IsEmpty(node: dict<any>): bool
  return node.text == '' && len(node.children) == 0
enddef

# The last node, its last child, and so on.
def LastBranch(nodes: list<dict<any>>): list<dict<any>>
  final branch: list<dict<any>> = []
  var level: list<dict<any>> = nodes
  while len(level) > 0
    final last: dict<any> = level[len(level) - 1]
    add(branch, last)
    level = last.children
  endwhile
  return branch
enddef

# ==== emmet/engine/markup/parse.ts ============================================

# Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

final WORD_END: string = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
final ATTRIBUTE_NAME_END: string = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
final VALUE_END: string = printf('\%%#=1\C[%s]', escape(" \t]{<", '\]^-'))
final NOT_DIGIT: string = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))

var source_emmet_engine_markup_parse: string = ''
var position_emmet_engine_markup_parse: number = 0
var dottedNames: bool = false
var braceValues_emmet_engine_markup_parse: bool = false

def Fail(problem: string)
  throw problem .. ' at character ' .. (position_emmet_engine_markup_parse + 1) .. ' of the abbreviation'
enddef

def Unexpected()
  if position_emmet_engine_markup_parse >= strlen(source_emmet_engine_markup_parse)
    throw 'the abbreviation ends too soon'
  endif
  final character: string = Leading(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse), '^%([ -~]|[^ -~]+)')
  Fail('unexpected "' .. character .. '"')
enddef

def Take(text: string): bool
  final found: bool = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, position_emmet_engine_markup_parse + strlen(text) - position_emmet_engine_markup_parse) == text
  if found
    position_emmet_engine_markup_parse += strlen(text)
  endif
  return found
enddef

def ReadUntil(ends: string): string
  final start: number = position_emmet_engine_markup_parse
  final end: number = match(source_emmet_engine_markup_parse, ends, start)
  position_emmet_engine_markup_parse = end < 0 ? strlen(source_emmet_engine_markup_parse) : end
  return strpart(source_emmet_engine_markup_parse, start, position_emmet_engine_markup_parse - start)
enddef

def ReadCode(): string
  final code: string = LeadingCode(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse))
  position_emmet_engine_markup_parse += strlen(code)
  return code
enddef

# The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
def ReadWord_emmet_engine_markup_parse(): string
  var word: string = ReadUntil(WORD_END)
  while strpart(word, strlen(word) - strlen('$')) ==# '$' ? Take('#') : word != '' && Fits(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse - 1), '^\d/\d') && Take('/')
    word ..= strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse - 1, 1)
    word ..= ReadUntil(WORD_END)
  endwhile
  return word
enddef

# A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
def ReadSelector(): string
  var word: string = ReadWord_emmet_engine_markup_parse()
  while strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1) == '<' || Fits(word, '^$|[-_:}>]$')
    final code: string = ReadCode()
    if code == ''
      break
    endif
    word ..= code .. ReadWord_emmet_engine_markup_parse()
  endwhile
  return word
enddef

# Reads up to the `close` that matches an `open` just taken.
def ReadEnclosed(open: string, close: string): string
  final start: number = position_emmet_engine_markup_parse
  var depth: number = 1
  while position_emmet_engine_markup_parse < strlen(source_emmet_engine_markup_parse)
    final character: string = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1)
    # Code in a quoted value may hold the quote.
    if open == close && stridx('{<', character) >= 0 && ReadCode() != ''
      continue
    endif
    position_emmet_engine_markup_parse += character == '\' ? 2 : 1
    if character == close
      depth -= 1
    elseif character == open
      depth += 1
    endif
    if depth == 0
      return strpart(source_emmet_engine_markup_parse, start, position_emmet_engine_markup_parse - 1 - start)
    endif
  endwhile
  position_emmet_engine_markup_parse = start - 1
  Fail('unclosed ' .. open)
  return ''
enddef

def ReadValue_emmet_engine_markup_parse(): string
  final quote: string = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1)
  if Take('"') || Take("'")
    return ReadEnclosed(quote, quote)
  endif
  final start: number = position_emmet_engine_markup_parse
  ReadUntil(VALUE_END)
  while Fits(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1), '[{<]')
    if ReadCode() == ''
      if Take('{')
        ReadEnclosed('{', '}')
      else
        position_emmet_engine_markup_parse += 1
      endif
    endif
    ReadUntil(VALUE_END)
  endwhile
  return strpart(source_emmet_engine_markup_parse, start, position_emmet_engine_markup_parse - start)
enddef

def ReadAttribute(): dict<string>
  final rest: string = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse)
  if Fits(rest, '^%(["'']|[^\] ={<]*[/?])')
    return {name: '', value: ReadValue_emmet_engine_markup_parse(), form: 'lone'}
  endif
  if LeadingCode(rest) != ''
    return {name: ReadCode(), value: '', form: 'flag'}
  endif
  if braceValues_emmet_engine_markup_parse && Take('{')
    return {name: '{' .. ReadEnclosed('{', '}') .. '}', value: '', form: 'flag'}
  endif
  final name: string = ReadUntil(ATTRIBUTE_NAME_END)
  if name == ''
    Unexpected()
  endif
  if !Take('=')
    return strpart(name, strlen(name) - strlen('.')) ==# '.' ? {name: strpart(name, 0, strlen(name) - 1), value: '', form: 'flag'} : {name: name, value: '', form: 'bare'}
  endif
  final template: bool = !braceValues_emmet_engine_markup_parse && LeadingCode(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse)) != ''
  if !template && Take('{')
    return {name: name, value: ReadEnclosed('{', '}'), form: 'code'}
  endif
  return {name: name, value: ReadValue_emmet_engine_markup_parse(), form: 'text'}
enddef

def ReadAttributes(node: dict<any>)
  while !Take(']')
    if position_emmet_engine_markup_parse >= strlen(source_emmet_engine_markup_parse)
      throw 'unclosed [ in the abbreviation'
    endif
    if !Take(' ')
      add(node.attributes, ReadAttribute())
    endif
  endwhile
enddef

def ReadShorthand(sign: string): dict<string>
  final name: string = sign == '.' ? 'class' : 'id'
  if braceValues_emmet_engine_markup_parse && Take('{')
    return {name: name, value: ReadEnclosed('{', '}'), form: 'code'}
  endif
  final value: string = ReadSelector()
  if value == ''
    Fail('a name is missing after "' .. sign .. '"')
  endif
  return {name: name, value: value, form: 'text'}
enddef

def ReadRepeat(): number
  final digits: string = ReadUntil(NOT_DIGIT)
  # Anything longer is past the limit, and might overflow.
  return digits == '' ? EACH_LINE : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

def ReadName_emmet_engine_markup_parse(): string
  var name: string = ReadWord_emmet_engine_markup_parse()
  # In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while dottedNames && Fits(name, '^\u') && Fits(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse), '^\.\u')
    position_emmet_engine_markup_parse += 1
    name ..= '.' .. ReadWord_emmet_engine_markup_parse()
  endwhile
  return name
enddef

def ReadElement(): dict<any>
  final start: number = position_emmet_engine_markup_parse
  final node: dict<any> = NewNode()
  node.name = ReadName_emmet_engine_markup_parse()
  while position_emmet_engine_markup_parse < strlen(source_emmet_engine_markup_parse)
    final character: string = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1)
    if Take('.') || Take('#')
      add(node.attributes, ReadShorthand(character))
    elseif Take('[')
      ReadAttributes(node)
    elseif Take('{')
      node.text ..= ReadEnclosed('{', '}')
    elseif position_emmet_engine_markup_parse > start && node.repeat == 0 && Take('*')
      node.repeat = ReadRepeat()
    elseif position_emmet_engine_markup_parse > start && Take('/')
      node.selfClosing = true
    elseif node.name != '' && Fits(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse), '^\+%([+)^|>*]|$)')
      # With no sibling after it, a `+` asks for the usual children.
      position_emmet_engine_markup_parse += 1
      node.name ..= '+'
    else
      break
    endif
  endwhile
  if position_emmet_engine_markup_parse == start
    Unexpected()
  endif
  return node
enddef

# Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
def CloseGroups(parents: list<dict<any>>, last: dict<any>): dict<any>
  var node: dict<any> = last
  while strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1) == ')'
    while !parents[len(parents) - 1].group
      remove(parents, -1)
    endwhile
    if len(parents) == 1
      Unexpected()
    endif
    position_emmet_engine_markup_parse += 1
    node = parents[len(parents) - 1]
    remove(parents, -1)
    if Take('*')
      node.repeat = ReadRepeat()
    endif
  endwhile
  return node
enddef

def ReadTree(): list<dict<any>>
  final parents: list<dict<any>> = [extendnew(NewNode(), {group: true})]
  var more: bool = true
  while more
    if len(parents) > DEEPEST
      throw TOO_DEEP
    endif
    final node: dict<any> = Take('(') ? extendnew(NewNode(), {group: true}) : ReadElement()
    add(parents[len(parents) - 1].children, node)
    if node.group
      add(parents, node)
      continue
    endif
    final last: dict<any> = CloseGroups(parents, node)
    if Take('>')
      # Among the parents, only a group that is still open may count as one.
      add(parents, extendnew(last, {group: false}))
    elseif !Take('+')
      more = Fits(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1), '[<^]')
      while Take('^') || Take('<')
        if !parents[len(parents) - 1].group
          remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  for parent: dict<any> in parents[1 :]
    if parent.group && position_emmet_engine_markup_parse >= strlen(source_emmet_engine_markup_parse)
      throw 'unclosed ( in the abbreviation'
    endif
    if parent.group
      Unexpected()
    endif
  endfor
  return parents[0].children
enddef

def Parse(abbreviation: string, traits: dict<any>): dict<any>
  source_emmet_engine_markup_parse = abbreviation
  position_emmet_engine_markup_parse = 0
  dottedNames = traits.jsx
  braceValues_emmet_engine_markup_parse = traits.braceValues
  if source_emmet_engine_markup_parse == ''
    throw 'the abbreviation is empty'
  endif
  final nodes: list<dict<any>> = ReadTree()
  final filters: list<string> = []
  while Take('|')
    add(filters, ReadWord_emmet_engine_markup_parse())
  endwhile
  if position_emmet_engine_markup_parse < strlen(source_emmet_engine_markup_parse)
    Unexpected()
  endif
  return {nodes: nodes, filters: filters}
enddef

# ==== emmet/engine/markup/html-names.ts =======================================

# The usual short names of HTML. A key lists all the names of its value.

def Doctype(root: string, kind: string, address: string): string
  return '{<!DOCTYPE ' .. root .. ' PUBLIC "-//W3C//DTD ' .. kind .. '//EN" "http://www.w3.org/TR/' .. address .. '.dtd">}'
enddef

final OLD_BODY: string = '(head>meta:utf+title)+body'
final HTML4: string = 'html[lang=${lang}]>' .. OLD_BODY
final XHTML: string = 'html:xml[xml:lang=${lang}]>' .. OLD_BODY .. '|xhtml'

final DOCUMENTS: list<list<string>> = [
  ['! html:5', '!!!+doc'], ['!!!', '{<!DOCTYPE html>}'],
  [
    'doc',
    'html[lang=${lang}]>(head>meta[charset=${charset}]+meta:vp+title{Document})+body',
  ],
  ['!!!4t', Doctype('HTML', 'HTML 4.01 Transitional', 'html4/loose')],
  ['!!!4s', Doctype('HTML', 'HTML 4.01', 'html4/strict')],
  [
    '!!!xt',
    Doctype('html', 'XHTML 1.0 Transitional', 'xhtml1/DTD/xhtml1-transitional'),
  ],
  ['!!!xs', Doctype('html', 'XHTML 1.0 Strict', 'xhtml1/DTD/xhtml1-strict')],
  ['!!!xxs', Doctype('html', 'XHTML 1.1', 'xhtml11/DTD/xhtml11')],
  ['html:4t', '!!!4t+' .. HTML4], ['html:4s', '!!!4s+' .. HTML4],
  ['html:xt', '!!!xt+' .. XHTML], ['html:xs', '!!!xs+' .. XHTML],
  ['html:xxs', '!!!xxs+' .. XHTML],
  ['html:xml', 'html[xmlns=http://www.w3.org/1999/xhtml]'],
]

# Each name with the attributes that it gets.
final DEFAULTS: list<list<string>> = [
  ['a base', 'href'], ['abbr acronym', 'title'],
  ['area', 'shape coords href alt'], ['audio video', 'src'],
  ['bdo', 'dir'], ['data meter option', 'value'], ['embed', 'src type'],
  ['form', 'action'], ['iframe', 'src frameborder=0'], ['img', 'src alt'],
  ['input', 'type=text'], ['label', 'for'],
  ['link', 'rel=stylesheet href'], ['map', 'name'],
  ['object', 'data type'], ['param', 'name value'],
  ['select textarea', 'name id'], ['time', 'datetime'],
]

final VARIANTS: list<list<string>> = [
  [
    'a:blank',
    'a[href=http://${cursor} target=_blank rel="noopener noreferrer"]',
  ],
  ['a:link', 'a[href=http://${cursor}]'],
  ['a:mail', 'a[href=mailto:${cursor}]'],
  ['a:tel', 'a[href=tel:+${cursor}]'], ['area:c', 'area[shape=circle]'],
  ['area:d', 'area[shape=default]'], ['area:p', 'area[shape=poly]'],
  ['area:r', 'area[shape=rect]'], ['bdo:l', 'bdo[dir=ltr]'],
  ['bdo:r', 'bdo[dir=rtl]'],
  ['btn:b button:b button:button', 'button[type=button]'],
  ['btn:d button:d button:disabled', 'button[disabled]'],
  ['btn:r button:r button:reset', 'button[type=reset]'],
  ['btn:s button:s button:submit', 'button[type=submit]'],
  ['fst:d fset:d fieldset:d fieldset:disabled', 'fieldset[disabled]'],
  ['form:get', 'form[method=get]'], ['form:post', 'form[method=post]'],
  ['form:upload', 'form:post[enctype=multipart/form-data]'],
  ['img:s img:srcset ri:d ri:dpr', 'img[srcset]'],
  ['img:z img:sizes ri:v ri:viewport', 'img[sizes srcset]'],
  ['inp', 'input[name id]'],
  ['input:b input:btn input:button', 'input[type=button value]'],
  ['input:c', 'input:checkbox'], ['input:f', 'input:file'],
  ['input:h input:hidden', 'input[type=hidden name]'],
  ['input:i input:image', 'input[type=image src alt]'],
  ['input:p', 'input:password'], ['input:r', 'input:radio'],
  ['input:reset', 'input[type=reset value]'],
  ['input:s input:submit', 'input[type=submit value]'],
  ['input:t', 'input:text'],
  [
    'link:atom',
    'link[rel=alternate type=application/atom+xml title=Atom href=atom.xml]',
  ],
  ['link:css', 'link[href=style.css]'],
  [
    'link:favicon',
    'link[rel="shortcut icon" type=image/x-icon href=favicon.ico]',
  ],
  ['link:mf link:manifest', 'link[rel=manifest href=manifest.json]'],
  ['link:print', 'link[href=print.css media=print]'],
  [
    'link:rss',
    'link[rel=alternate type=application/rss+xml title=RSS href=rss.xml]',
  ],
  ['link:touch', 'link[rel=apple-touch-icon href=favicon.png]'],
  ['meta:compat', 'meta[http-equiv=X-UA-Compatible content=IE=7]'],
  ['meta:desc', 'meta[name=description content]'],
  ['meta:edge', 'meta:compat[content=ie=edge]'],
  ['meta:kw', 'meta[name=keywords content]'],
  ['meta:redirect', 'meta:refresh[content="0; url=http://example.com"]'],
  ['meta:refresh', 'meta[http-equiv=refresh content=5]'],
  [
    'meta:utf',
    'meta[http-equiv=Content-Type content="text/html;charset=UTF-8"]',
  ],
  [
    'meta:vp',
    'meta[name=viewport content="width=device-width, initial-scale=1.0"]',
  ],
  ['ri:a ri:art', 'picture>source:media+img'],
  ['ri:t ri:type', 'picture>source:type+img'],
  ['script:module', 'script[type=module src]'],
  ['script:src', 'script[src]'],
  ['select:d select:disabled', 'select[disabled]'],
  ['src:m source:media', 'source[media="(min-width: ${cursor})" srcset]'],
  ['src:mt source:media:type', 'source:media[type=image/]'],
  ['src:mz source:media:sizes', 'source:media[sizes]'],
  ['src:s source:srcset', 'source[srcset]'],
  ['src:sc source:src', 'source[src type]'],
  ['src:t source:type', 'source[srcset type=image/${cursor}]'],
  ['src:z source:sizes', 'source[sizes srcset]'],
  ['src:zt source:sizes:type', 'source:sizes[type=image/]'],
  ['tarea:c textarea:cols', 'textarea[cols=30]'],
  ['tarea:cr textarea:cols:rows', 'textarea[cols=30 rows=10]'],
  ['tarea:r textarea:rows', 'textarea[rows=10]'],
]

final EXPANDOS: list<list<string>> = [
  ['ul+', 'ul>li'], ['ol+', 'ol>li'], ['dl+', 'dl>dt+dd'],
  ['table+', 'table>tr>td'], ['tr+', 'tr>td'],
  ['colgroup+ colg+', 'colgroup>col'], ['select+', 'select>option'],
  ['optgroup+ optg+', 'optgroup>option'], ['map+', 'map>area'],
  ['picture+ pic+', 'picture>source:srcset+img'],
]

# `short=long`.
final SHORT_NAMES: string = 'acr=acronym adr=address art=article bq=blockquote btn=button cap=caption colg=colgroup datal=datalist det=details dlg=dialog emb=embed fig=figure figc=figcaption fset=fieldset fst=fieldset ftr=footer hdr=header ifr=iframe leg=legend mn=main obj=object opt=option optg=optgroup out=output pic=picture prog=progress sect=section src=source str=strong sum=summary tarea=textarea tem=template'

final INPUT_TYPES: string = 'checkbox color date datetime datetime-local email file month number password radio range search tel text time url week'

final SNIPPETS_emmet_engine_markup_html_names: dict<string> = {
  c: '<!-- ${child} -->',
  'cc:ie': "<!--[if IE]>\n\t${child}\n<![endif]-->",
  'cc:ie6': "<!--[if lte IE 6]>\n\t${child}\n<![endif]-->",
  'cc:noie': "<!--[if !IE]><!-->\n\t${child}\n<!--<![endif]-->",
}

def AllAliases(): list<list<string>>
  final pairs: list<list<string>> = []
  for row: list<string> in (DOCUMENTS + VARIANTS) + EXPANDOS
    for name: string in WordsOf(row[0])
      add(pairs, [name, row[1]])
    endfor
  endfor
  for row: list<string> in DEFAULTS
    for name: string in WordsOf(row[0])
      add(pairs, [name, name .. '[' .. row[1] .. ']'])
    endfor
  endfor
  for pair: string in WordsOf(SHORT_NAMES)
    add(pairs, WordsOf(pair, '='))
  endfor
  for kind: string in WordsOf(INPUT_TYPES)
    add(pairs, ['input:' .. kind, 'inp[type=' .. kind .. ']'])
  endfor
  return pairs
enddef

final ALIASES: dict<string> = MapOf(AllAliases())

def HtmlAlias(name: string): string
  return get(ALIASES, name, '')
enddef

def HtmlSnippet(name: string): string
  return get(SNIPPETS_emmet_engine_markup_html_names, name, '')
enddef

# Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace.
def TakesVariants(prefix: string): bool
  return has_key(ALIASES, prefix) || Fits(prefix, '^%(button|cc|fieldset|html|meta|ri|script|source)$')
enddef

# ==== emmet/engine/markup/names.ts ============================================

# What HTML's names mean for an abbreviation.

final INLINE_NAMES: list<string> = split('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

final BOOLEAN_ATTRIBUTES: list<string> = split('async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

final CHILD_NAMES: dict<string> = {
  p: 'span',
  ul: 'li',
  ol: 'li',
  table: 'tr',
  thead: 'tr',
  tbody: 'tr',
  tfoot: 'tr',
  tr: 'td',
  colgroup: 'col',
  select: 'option',
  optgroup: 'option',
  audio: 'source',
  video: 'source',
  object: 'param',
  map: 'area',
}

def ImplicitName(parent: string): string
  return get(CHILD_NAMES, parent, index(INLINE_NAMES, parent) >= 0 ? 'span' : 'div')
enddef

# Void in HTML, but common XML formats give them content.
final FILLED_IN_XML: list<string> = ['link', 'param', 'source']

def IsInlineName(name: string, dialect: dict<any>): bool
  final key: string = name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name
  if has_key(dialect.options, 'inline_elements')
    return index(Listed(dialect, 'inline_elements'), key) >= 0
  endif
  final block: bool = has_key(dialect.options, 'block_elements') && index(Listed(dialect, 'block_elements'), key) >= 0
  return !block && index(INLINE_NAMES, key) >= 0
enddef

def IsVoid(name: string, dialect: dict<any>): bool
  if has_key(dialect.options, 'empty_elements')
    return index(Listed(dialect, 'empty_elements'), name) >= 0
  endif
  return IsHtmlVoid(name) && (dialect.vocabulary != 'xml' || !(index(FILLED_IN_XML, name) >= 0))
enddef

# Templates have namespaces of their own. Plain HTML has only those that the file already uses.
def CheckVariant(name: string, dialect: dict<any>)
  final colon: number = stridx(name, ':')
  if colon <= 0 || dialect.vocabulary != 'html'
    return
  endif
  final prefix: string = strpart(name, 0, colon)
  if dialect.traits.name != 'html' && !TakesVariants(prefix)
    return
  endif
  if !DocumentHolds('xmlns:' .. prefix .. '=') && !DocumentHolds('<' .. prefix .. ':')
    throw '"' .. name .. '" is no known abbreviation or namespace'
  endif
enddef

# ==== emmet/engine/markup/numbering.ts ========================================

# Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

final SPECIAL_emmet_engine_markup_numbering: string = printf('\%%#=1\C[%s]', escape('$\{<', '\]^-'))

# `mark` is `$$`, `$@-`, `$@3` or the like.
def NumberFor(mark: string, counter: dict<any>): string
  final width: number = matchend(mark, printf('\%%#=1\C\v%s', '^\$+'))
  final digits: string = strpart(mark, matchend(mark, printf('\%%#=1\C\v%s', '^\$+\@?-?')))
  final base: number = digits == '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  final steps: number = stridx(mark, '-') >= 0 ? counter.count - counter.index - 1 : counter.index
  final number: string = '' .. (counter.count == 0 ? 1 : base + steps)
  return repeat('0', max([0, width - strlen(number)])) .. number
enddef

# The mark that a text starts with. The last `$` before a known variable belongs to that.
def LeadingMark(text: string, dialect: dict<any>): string
  final variable: string = LeadingVariable(text)
  if variable != ''
    return variable
  endif
  final mark: string = Leading(text, '^%(\\[ -~]?|\$[#{]|\$+%(\@-?\d*)?|[{<])')
  final next: string = LeadingVariable(strpart(text, strlen(mark) - 1))
  final known: bool = next != '' && VariableText(strpart(next, 2, strlen(next) - 1 - 2), dialect) != next
  return known ? strpart(mark, 0, strlen(mark) - 1) : mark
enddef

def TextFor(mark: string, counter: dict<any>, dialect: dict<any>): string
  if stridx(mark, '\') == 0
    return strpart(mark, 1)
  endif
  if mark == '$#'
    return counter.text
  endif
  if strpart(mark, strlen(mark) - strlen('}')) ==# '}'
    return VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), dialect)
  endif
  return Fits(mark, '[{<]') ? mark : NumberFor(mark, counter)
enddef

def Fill(template: string, counter: dict<any>, dialect: dict<any>): string
  var filled: string = ''
  var position: number = 0
  var codeEnd: number = 0
  var hit: number = match(template, SPECIAL_emmet_engine_markup_numbering, 0)
  while hit >= 0
    final rest: string = strpart(template, hit)
    if hit >= codeEnd
      codeEnd = hit + strlen(LeadingCode(rest))
    endif
    # In template code, `$name` is a variable and `\Name` a namespace.
    final kept: bool = hit < codeEnd && Fits(rest, '^[$\\][A-Za-z_]')
    final mark: string = kept ? strpart(rest, 0, 1) : LeadingMark(rest, dialect)
    filled ..= strpart(template, position, hit - position) .. (kept ? mark : TextFor(mark, counter, dialect))
    position = hit + strlen(mark)
    hit = match(template, SPECIAL_emmet_engine_markup_numbering, position)
  endwhile
  return filled .. strpart(template, position)
enddef

# ==== emmet/engine/markup/attributes.ts =======================================

# Settles an element's attributes, and writes one.

# A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
final ADDRESS: string = '^%(#|mailto:|tel:|[^:@]*\.\w+$)'
final DIRECTIVE: string = '^[vx]-'

# Classes add up. Of other attributes, the last value wins at the first one's place.
def MergeAttributes(attributes: list<dict<string>>): list<dict<string>>
  final merged: list<dict<string>> = []
  final names: list<string> = []
  for attribute: dict<string> in attributes
    final index: number = attribute.form == 'lone' ? -1 : index(names, attribute.name)
    if index < 0
      add(names, attribute.name)
      add(merged, attribute)
    elseif attribute.name == 'class' && merged[index].value != ''
      if attribute.form == 'code' || merged[index].form == 'code'
        throw 'a class that is code cannot be joined with another'
      endif
      final value: string = Trim(merged[index].value .. ' ' .. attribute.value)
      merged[index] = extendnew(merged[index], {value: value})
    else
      merged[index] = attribute
    endif
  endfor
  return merged
enddef

def FillAttributes(attributes: list<dict<string>>, counter: dict<any>, dialect: dict<any>): list<dict<string>>
  final filled: list<dict<string>> = []
  for each: dict<string> in attributes
    final name: string = Fill(each.name, counter, dialect)
    add(filled, {name: name, value: Fill(each.value, counter, dialect), form: each.form})
  endfor
  return MergeAttributes(filled)
enddef

def DefaultAttributes(name: string, dialect: dict<any>): list<dict<string>>
  final row: list<string> = get(dialect.defaultAttributes, name, [])
  final attributes: list<dict<string>> = []
  var index: number = 0
  while index + 1 < len(row)
    final value: string = FillSnippet(row[index + 1], dialect)
    add(attributes, {name: row[index], value: value, form: value == '' ? 'bare' : 'text'})
    index += 2
  endwhile
  return attributes
enddef

def IsLone(attribute: dict<string>): bool
  if attribute.form != 'bare'
    return attribute.form == 'lone'
  endif
  return Fits(attribute.name, ADDRESS) && !Fits(attribute.name, DIRECTIVE)
enddef

# Gives each value that names no attribute to the first attribute that waits for one.
def PlaceLoneValues(node: dict<any>)
  final named: list<dict<string>> = []
  final lone: list<dict<string>> = []
  for each: dict<string> in node.attributes
    if IsLone(each)
      add(lone, each)
    else
      add(named, each)
    endif
  endfor
  if len(lone) == 0
    return
  endif
  if node.name == 'script'
    add(named, {name: 'src', value: '', form: 'bare'})
  endif
  node.attributes = MergeAttributes(named)
  for each: dict<string> in lone
    final index: number = FirstWaiting(node.attributes)
    final value: string = each.form == 'lone' ? each.value : each.name
    if index >= 0
      node.attributes[index] = extendnew(node.attributes[index], {value: value, form: 'text'})
    elseif each.form == 'bare'
      add(node.attributes, each)
    else
      throw '<' .. node.name .. '> has no default attribute for "' .. value .. '"'
    endif
  endfor
enddef

def FirstWaiting(attributes: list<dict<string>>): number
  var index: number = 0
  while index < len(attributes)
    if attributes[index].form == 'bare' && !IsFlag(attributes[index])
      return index
    endif
    index += 1
  endwhile
  return -1
enddef

def IsFlag(attribute: dict<string>): bool
  if attribute.form != 'bare'
    return attribute.form == 'flag'
  endif
  return index(BOOLEAN_ATTRIBUTES, attribute.name) >= 0
enddef

def AttributeName(attribute: dict<string>, dialect: dict<any>): string
  final name: string = attribute.name
  final react: bool = dialect.traits.react && dialect.output == 'tags'
  final usual: string = react && name == 'class' ? 'className' : react && name == 'for' ? 'htmlFor' : name
  return get(dialect.attributeNames, name, usual)
enddef

def Quoted(value: string, dialect: dict<any>): string
  final quote: string = get(dialect.options, 'quote_char', '"') == "'" ? "'" : '"'
  final other: string = quote == '"' ? "'" : '"'
  if !(stridx(value, quote) >= 0)
    return quote .. value .. quote
  endif
  if !(stridx(value, other) >= 0)
    return other .. value .. other
  endif
  # An entity would break template code.
  if LeadingCode(value) != ''
    return quote .. value .. quote
  endif
  return quote .. ReplaceAll(value, quote, quote == '"' ? '&quot;' : '&apos;') .. quote
enddef

def PrintAttribute(attribute: dict<string>, dialect: dict<any>): string
  final name: string = AttributeName(attribute, dialect)
  if attribute.form == 'code'
    return name .. '={' .. attribute.value .. '}'
  endif
  if !IsFlag(attribute)
    return name .. '=' .. Quoted(attribute.value, dialect)
  endif
  # In JSX a value would make the flag a string.
  final alone: bool = attribute.form == 'flag' ? !dialect.wellFormed : dialect.traits.jsx
  return alone || Fits(name, '^[{<]') ? name : name .. '=' .. Quoted(name, dialect)
enddef

# ==== emmet/engine/output.ts ==================================================

# Collects generated text, and remembers where the cursor goes in it.

var escapes: bool = false
var oneLine_emmet_engine_output: bool = false
var baseWidth: number = 0
var pieces_emmet_engine_output: list<string> = []
var length_emmet_engine_output: number = 0
var firstMark: number = -1
var firstPoint: number = -1

# `width` is the indent of the line that the text starts in.
def StartOutput(filters: list<string>, width: number)
  escapes = index(filters, 'e') >= 0
  oneLine_emmet_engine_output = index(filters, 's') >= 0
  baseWidth = width
  pieces_emmet_engine_output = []
  length_emmet_engine_output = 0
  firstMark = -1
  firstPoint = -1
enddef

def Write(text: string)
  var piece: string = escapes ? EscapeMarkup(text) : text
  final mark: number = stridx(piece, CURSOR)
  if mark >= 0
    if firstMark < 0
      firstMark = length_emmet_engine_output + mark
    endif
    piece = WithoutCursor(piece)
  endif
  add(pieces_emmet_engine_output, piece)
  length_emmet_engine_output += strlen(piece)
enddef

# Notes an edit point so many bytes before the end.
def NotePoint(back: number)
  if firstPoint < 0
    firstPoint = length_emmet_engine_output - back
  endif
enddef

def BreakLine(level: number)
  if !oneLine_emmet_engine_output
    Write("\n" .. Indentation(baseWidth + Levels(level)))
  endif
enddef

# Each tab that starts a line of a snippet is a level. Returns the level of the last line.
def WriteSnippet(text: string, level: number): number
  final lines: list<string> = LinesOf(text)
  var reached: number = level
  Write(lines[0])
  var index: number = 1
  while index < len(lines)
    final tabs: number = strlen(Leading(lines[index], "^\t*"))
    reached = level + tabs
    if lines[index] == '' && index + 1 < len(lines) && !oneLine_emmet_engine_output
      Write("\n")
    else
      BreakLine(reached)
    endif
    Write(strpart(lines[index], tabs))
    index += 1
  endwhile
  return reached
enddef

def FinishOutput(): dict<any>
  final text: string = join(pieces_emmet_engine_output, '')
  pieces_emmet_engine_output = []
  return {
    text: text,
    point: firstMark >= 0 ? firstMark : firstPoint >= 0 ? firstPoint : length_emmet_engine_output,
  }
enddef

# ==== emmet/engine/markup/print-indented.ts ===================================

# Writes unrolled elements as Haml, Pug or Slim.

# Other classes, such as `w-1/2`, cannot follow a dot.
final PLAIN_NAMES: string = '^[A-Za-z_][-A-Za-z0-9_ ]*$'

def AttributeText(attribute: dict<string>, dialect: dict<any>): string
  final name: string = AttributeName(attribute, dialect)
  final output: string = dialect.output
  if IsFlag(attribute)
    return output == 'pug' ? name : name .. '=true'
  endif
  if attribute.form != 'code'
    return name .. '=' .. Quoted(attribute.value, dialect)
  endif
  if output == 'pug' || Fits(attribute.value, '^\@?\w+$')
    return name .. '=' .. attribute.value
  endif
  return output == 'haml' ? name .. '="#{' .. attribute.value .. '}"' : name .. '=(' .. attribute.value .. ')'
enddef

def WriteHead(node: dict<any>, dialect: dict<any>)
  final output: string = dialect.output
  var selector: string = ''
  final texts: list<string> = []
  for each: dict<string> in node.attributes
    final plain: bool = each.form == 'text' && Fits(each.value, PLAIN_NAMES)
    if plain && each.name == 'class'
      selector ..= '.' .. join(WordsOf(each.value), '.')
    elseif plain && each.name == 'id' && !(stridx(each.value, ' ') >= 0)
      selector ..= '#' .. each.value
    else
      add(texts, AttributeText(each, dialect))
    endif
  endfor
  if node.name != 'div' || selector == ''
    Write(output == 'haml' ? '%' .. node.name : node.name)
  endif
  Write(selector)
  var index: number = 0
  while index < len(texts)
    if index == 0 && output != 'slim'
      Write('(')
    else
      Write(output == 'pug' ? ', ' : ' ')
    endif
    Write(texts[index])
    if Fits(texts[index], '\=%(""|'''')$')
      NotePoint(1)
    endif
    index += 1
  endwhile
  if len(texts) > 0 && output != 'slim'
    Write(')')
  endif
  if node.selfClosing && IsEmpty(node) && output != 'pug'
    Write('/')
  endif
enddef

def TextLine(text: string, dialect: dict<any>): string
  if text == '<!DOCTYPE html>'
    return dialect.output == 'haml' ? '!!! 5' : 'doctype html'
  endif
  if stridx(text, '<!') == 0
    return text
  endif
  if dialect.output != 'haml'
    return '| ' .. text
  endif
  return Fits(text, '^[-%.#=~/!&:\\]') ? '\' .. text : text
enddef

def WriteLines(text: string, level: number, dialect: dict<any>)
  var first: bool = true
  for line: string in LinesOf(text)
    if Trim(line) == ''
      continue
    endif
    if !first
      BreakLine(level)
    endif
    Write(TextLine(Trim(line), dialect))
    first = false
  endfor
enddef

# Writes an element's own line and text. Returns the children that are left to write.
def WriteElement(node: dict<any>, level: number, dialect: dict<any>): list<dict<any>>
  final onlyText: bool = len(node.children) == 1 && IsText(node.children[0])
  final text: string = onlyText ? node.text .. node.children[0].text : node.text
  final children: list<dict<any>> = onlyText ? [] : node.children
  WriteHead(node, dialect)
  if IsEmpty(node) && !node.selfClosing
    NotePoint(0)
  endif
  # Haml and Slim take no children after text on the element's line.
  final fitsLine: bool = !(stridx(text, "\n") >= 0) && (len(children) == 0 || dialect.output == 'pug')
  if text != '' && fitsLine
    Write(' ' .. text)
  elseif text != ''
    BreakLine(level + 1)
    WriteLines(text, level + 1, dialect)
  endif
  return children
enddef

# A first node continues the line unless it is `nested`.
def WriteLevel(nodes: list<dict<any>>, level: number, nested: bool, dialect: dict<any>)
  var index: number = 0
  while index < len(nodes)
    final node: dict<any> = nodes[index]
    if nested || index > 0
      BreakLine(level)
    endif
    if IsText(node)
      WriteLines(node.text, level, dialect)
    elseif len(node.snippet) > 0
      final inner: number = WriteSnippet(node.snippet[0], level)
      WriteSnippet(node.text, inner)
      WriteLevel(node.children, inner, false, dialect)
      WriteSnippet(node.snippet[1], level)
    else
      WriteLevel(WriteElement(node, level, dialect), level + 1, true, dialect)
    endif
    index += 1
  endwhile
enddef

def WriteIndented(nodes: list<dict<any>>, dialect: dict<any>)
  WriteLevel(nodes, 0, false, dialect)
enddef

# ==== emmet/engine/markup/print-tags.ts =======================================

# Writes unrolled elements as tags, laid out as Emmet lays them out.

# So many inline elements in a row go on lines of their own.
final INLINE_BREAK: number = 3

def IsInline(node: dict<any>, dialect: dict<any>): bool
  if len(node.snippet) > 0
    return !(stridx(join(node.snippet, ''), "\n") >= 0)
  endif
  return node.name == '' || IsInlineName(node.name, dialect)
enddef

# JSX drops the spaces beside a line break, so none may come among these siblings.
def MustTouch(before: string, nodes: list<dict<any>>, dialect: dict<any>): bool
  if !dialect.traits.react
    return false
  endif
  for node: dict<any> in nodes
    if IsText(node) && Fits(node.text, '^ | $')
      return true
    endif
  endfor
  return strpart(before, strlen(before) - strlen(' ')) ==# ' '
enddef

# For each of some siblings, whether it starts a line. At the `top`, a first one never does.
def LineBreaks(before: string, nodes: list<dict<any>>, top: bool, dialect: dict<any>): list<bool>
  final touching: bool = MustTouch(before, nodes, dialect)
  final inline: list<bool> = []
  for node: dict<any> in nodes
    add(inline, IsInline(node, dialect))
  endfor
  final breaks: list<bool> = []
  var index: number = 0
  while index < len(nodes)
    final node: dict<any> = nodes[index]
    var first: number = index
    while index - first < INLINE_BREAK && ((first - 1) < 0 ? false : get(inline, first - 1, false))
      first -= 1
    endwhile
    var last: number = index
    while last - index < INLINE_BREAK && ((last + 1) < 0 ? false : get(inline, last + 1, false))
      last += 1
    endwhile
    final besideText: bool = first < index && IsText(nodes[index - 1]) || last > index && IsText(nodes[index + 1])
    final afterBlock: bool = index == 0 ? index(inline, false) >= 0 : first == index
    final crowded: bool = last - first + 1 >= INLINE_BREAK || IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    final broken: bool = !inline[index] || afterBlock || crowded || index(LineBreaks(node.text, node.children, top, dialect), true) >= 0
    final afterBreak: bool = index > 0 && IsText(nodes[index - 1]) && strpart(nodes[index - 1].text, strlen(nodes[index - 1].text) - strlen("\n")) ==# "\n"
    add(breaks, broken && !touching && !afterBreak && (index > 0 || !top))
    index += 1
  endwhile
  return breaks
enddef

def NeedsOwnLines(text: string, dialect: dict<any>): bool
  final name: string = strpart(Leading(text, "^\\<[A-Za-z][^ \t\n/>]*"), 1)
  return stridx(text, "\n") >= 0 || name != '' && !IsInlineName(name, dialect)
enddef

# Wrapped text keeps the indent that it had, which is relative to the base.
def WriteText(text: string, level: number, dialect: dict<any>)
  Write(index(dialect.filters, 's') >= 0 ? text : ShiftText(text, Levels(level)))
enddef

# What the `c` filter calls an element, or nothing if it gets no comment.
def CommentLabel(node: dict<any>, dialect: dict<any>): string
  var id: string = ''
  var classes: string = ''
  for attribute: dict<string> in node.attributes
    if attribute.name == 'id'
      id = '#' .. attribute.value
    endif
    if attribute.name == 'class'
      classes = '.' .. attribute.value
    endif
  endfor
  return index(dialect.filters, 'c') >= 0 && !IsClosedAtOnce(node) ? id .. classes : ''
enddef

def WriteComment(text: string, dialect: dict<any>)
  Write(dialect.traits.comment[0] .. ' ' .. text .. ' ' .. dialect.traits.comment[1])
enddef

def IsClosedAtOnce(node: dict<any>): bool
  return node.selfClosing && IsEmpty(node)
enddef

def EmptyEnd(name: string, dialect: dict<any>): string
  final needsSlash: bool = dialect.wellFormed || !(index(dialect.traits.voidNames, name) >= 0)
  final usual: string = dialect.traits.name == 'xml' ? '/>' : needsSlash ? ' />' : '>'
  final chosen: string = get(dialect.options, 'empty_element_suffix', usual)
  # HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && !(stridx(chosen, '/') >= 0) ? usual : chosen
enddef

# Writes all that comes before an element's children.
def OpenElement(node: dict<any>, level: number, dialect: dict<any>)
  final label: string = CommentLabel(node, dialect)
  if label != '' && get(dialect.options, 'comment_type', '') == 'both'
    WriteComment(label, dialect)
    BreakLine(level)
  endif
  Write('<' .. node.name)
  for attribute: dict<string> in node.attributes
    final text: string = PrintAttribute(attribute, dialect)
    Write(' ' .. text)
    if Fits(text, '\=%(""|''''|\{\})$')
      NotePoint(1)
    endif
  endfor
  Write(IsClosedAtOnce(node) ? EmptyEnd(node.name, dialect) : '>')
  if IsClosedAtOnce(node)
    return
  endif
  final verbatim: bool = node.name == 'pre' || node.name == 'textarea'
  final framed: bool = !verbatim && (NeedsOwnLines(node.text, dialect) || node.name == 'body' && IsEmpty(node))
  if framed
    BreakLine(level + 1)
  endif
  if IsEmpty(node)
    NotePoint(0)
  endif
  WriteText(node.text, verbatim ? 0 : level + 1, dialect)
  if framed && len(node.children) == 0
    BreakLine(level)
  endif
enddef

def CloseElement(node: dict<any>, level: number, dialect: dict<any>)
  if !IsClosedAtOnce(node)
    Write('</' .. node.name .. '>')
  endif
  final label: string = CommentLabel(node, dialect)
  if label == ''
    return
  endif
  BreakLine(level)
  WriteComment('/' .. label, dialect)
enddef

# `outer` is the level of the parent's closing tag, or -1 if none follows.
def WriteNodes(before: string, nodes: list<dict<any>>, level: number, outer: number, dialect: dict<any>)
  final breaks: list<bool> = LineBreaks(before, nodes, outer < 0, dialect)
  var index: number = 0
  while index < len(nodes)
    final node: dict<any> = nodes[index]
    if breaks[index]
      BreakLine(level)
    endif
    if IsText(node)
      WriteText(node.text, level, dialect)
    elseif len(node.snippet) > 0
      final inner: number = WriteSnippet(node.snippet[0], level)
      if IsEmpty(node) && node.snippet[1] != ''
        NotePoint(0)
      endif
      WriteText(node.text, inner, dialect)
      WriteNodes(node.text, node.children, inner, -1, dialect)
      WriteSnippet(node.snippet[1], level)
    else
      OpenElement(node, level, dialect)
      WriteNodes(node.text, node.children, node.name == 'html' ? level : level + 1, level, dialect)
      CloseElement(node, level, dialect)
    endif
    index += 1
  endwhile
  if outer >= 0 && ((len(breaks) - 1) < 0 ? false : get(breaks, len(breaks) - 1, false))
    BreakLine(outer)
  endif
enddef

def WriteTags(nodes: list<dict<any>>, dialect: dict<any>)
  WriteNodes('', nodes, 0, -1, dialect)
enddef

# ==== emmet/engine/markup/xml-names.ts ========================================

# The usual short names of XML, XML Schema and XSL.

final XML_ALIASES: dict<string> = {
  '!!!': '{<?xml version="1.0" encoding="${charset}"?>}',
  'xsd:w3c': '{<?xml version="1.0"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/',
}

# The short names, and the instruction that they stand for, without its `xsl:`.
final INSTRUCTIONS: list<list<string>> = [
  ['ap', 'apply-templates[select mode]'], ['api', 'apply-imports/'],
  ['attr', 'attribute[name]'], ['attrs', 'attribute-set[name]'],
  ['call', 'call-template[name]'], ['ch', 'choose'],
  ['choose choose+', 'choose>xsl:when[test]+xsl:otherwise'],
  ['co', 'copy-of[select]/'], ['com', 'comment'], ['cp', 'copy'],
  ['each for', 'for-each[select]'], ['elem', 'element[name]'],
  ['fall', 'fallback'], ['if', 'if[test]'], ['imp', 'import[href]/'],
  ['inc', 'include[href]/'], ['key', 'key[name match use]/'],
  ['msg', 'message[terminate=no]'],
  ['nam', 'namespace-alias[stylesheet-prefix result-prefix]/'],
  ['num', 'number[value]/'], ['ot', 'otherwise'], ['par', 'param[name]'],
  ['pare', 'param[name select]/'], ['pres', 'preserve-space[elements]/'],
  ['proc', 'processing-instruction[name]'],
  ['sort', 'sort[select order]/'], ['strip', 'strip-space[elements]/'],
  ['tex', 'text'], ['tm tmatch', 'template[match mode]'],
  ['tn tname', 'template[name]'], ['val', 'value-of[select]/'],
  ['var vari', 'variable[name]'], ['vare', 'variable[name select]/'],
  ['wh', 'when[test]'], ['wp', 'with-param[name select]'],
  [
    'xsl',
    'stylesheet[version=1.0 xmlns:xsl=http://www.w3.org/1999/XSL/Transform]',
  ],
]

def AllInstructions(): list<list<string>>
  final pairs: list<list<string>> = []
  for row: list<string> in INSTRUCTIONS
    for name: string in WordsOf(row[0])
      add(pairs, [name, 'xsl:' .. row[1]])
    endfor
  endfor
  return pairs
enddef

final XSL_ALIASES: dict<string> = MapOf(AllInstructions())

def XmlAlias(name: string): string
  return get(XML_ALIASES, name, '')
enddef

def XslAlias(name: string): string
  return get(XSL_ALIASES, name, '')
enddef

# ==== emmet/engine/markup/aliases.ts ==========================================

# What a name stands for in an abbreviation. An alias that names itself gives default attributes.

# The abbreviation that a name stands for, or nothing.
def AliasFor(name: string, dialect: dict<any>): string
  if has_key(dialect.aliases, name)
    return get(dialect.aliases, name, '')
  endif
  # The user's default attributes replace ours.
  if has_key(dialect.defaultAttributes, name) && !(stridx(name, ':') >= 0)
    return ''
  endif
  final vocabulary: string = dialect.vocabulary
  var alias: string = vocabulary == 'xsl' ? XslAlias(name) : ''
  if alias == '' && vocabulary != 'html'
    alias = XmlAlias(name)
  endif
  return alias == '' && vocabulary != 'xml' ? HtmlAlias(name) : alias
enddef

# The text that a name stands for, or nothing.
def SnippetFor(name: string, dialect: dict<any>): string
  if has_key(dialect.snippets, name)
    return get(dialect.snippets, name, '')
  endif
  final ours: bool = dialect.vocabulary == 'html' && dialect.output == 'tags' && !dialect.traits.react
  return ours && !has_key(dialect.aliases, name) ? HtmlSnippet(name) : ''
enddef

# ==== emmet/engine/markup/lorem.ts ============================================

# Filler text. It is the same each time, so that a repeated command gives the same result.

final WORDS: list<string> = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
final USUAL_LENGTH: number = 30

# How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name.
def LoremLength(name: string): number
  if matchend(name, printf('\%%#=1\C\v%s', '^%([Ll]orem|lipsum)\d*$')) < 0
    return 0
  endif
  final digits: string = strpart(name, (stridx(name, 'lipsum') == 0) ? 6 : 5)
  return digits == '' ? USUAL_LENGTH : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

def Lorem(length: number): string
  final words: list<string> = []
  while len(words) < length
    for word: string in slice(WORDS, 0, length - len(words))
      add(words, word)
    endfor
  endwhile
  final text: string = join(words, ' ')
  return (strpart(text, strlen(text) - strlen(',')) ==# ',' || strpart(text, strlen(text) - strlen('.')) ==# '.' ? strpart(text, 0, strlen(text) - 1) : text) .. '.'
enddef

# ==== emmet/engine/markup/limits.ts ===========================================

# Refuses an abbreviation that would come to too much, before any of that is made.

final MOST_ELEMENTS: number = 10000
final MOST_BYTES: number = 1000000

def NewBudget(lines: number): dict<number>
  return {elements: MOST_ELEMENTS, bytes: MOST_BYTES, lines: lines}
enddef

def RepeatCount(node: dict<any>, budget: dict<number>): number
  return max([1, node.repeat == EACH_LINE ? budget.lines : node.repeat])
enddef

def SpendBytes(budget: dict<number>, bytes: number)
  budget.bytes -= bytes
  if budget.bytes < 0
    throw 'the abbreviation makes more than ' .. MOST_BYTES .. ' bytes'
  endif
enddef

# The nodes are made so many `times`, at this `depth` from 0.
def Spend(budget: dict<number>, nodes: list<dict<any>>, times: number, depth: number)
  for node: dict<any> in nodes
    if depth >= DEEPEST
      throw TOO_DEEP
    endif
    final copies: number = times * min([RepeatCount(node, budget), MOST_ELEMENTS + 1])
    if !node.group
      budget.elements -= copies
    endif
    if budget.elements < 0 || copies > MOST_ELEMENTS
      throw 'the abbreviation makes more than ' .. MOST_ELEMENTS .. ' elements'
    endif
    var bytes: number = strlen(node.name) * 2 + strlen(node.text) + LoremLength(node.name) * 6
    for attribute: dict<string> in node.attributes
      bytes += strlen(attribute.name) + strlen(attribute.value)
    endfor
    SpendBytes(budget, copies * bytes)
    Spend(budget, node.children, copies, depth + 1)
  endfor
enddef

# ==== emmet/engine/markup/unroll.ts ===========================================

# Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

# Each takes three calls of 'maxfuncdepth'.
final MOST_ALIASES: number = 10
final LIST_MARKER: string = '^%(\d+[.)]|[*#+-]+) +'

# Whether some `$#` or bare `*` says where wrapped text goes.
def PlacesText(nodes: list<dict<any>>, byLine: bool): bool
  for node: dict<any> in nodes
    var marks: string = node.name .. node.text
    for attribute: dict<string> in node.attributes
      marks ..= ' ' .. attribute.value
    endfor
    if Fits(marks, '%(^|[^\\])\$#') || byLine && node.repeat == EACH_LINE
      return true
    endif
    if PlacesText(node.children, byLine)
      return true
    endif
  endfor
  return false
enddef

def AppendText(nodes: list<dict<any>>, text: string)
  final branch: list<dict<any>> = LastBranch(nodes)
  final node: dict<any> = branch[len(branch) - 1]
  if node.selfClosing && text != ''
    throw '<' .. node.name .. '> cannot hold the text to wrap'
  endif
  node.text ..= text
enddef

def DropIfEmpty(node: dict<any>, name: string)
  final attributes: list<dict<string>> = node.attributes
  node.attributes = []
  for each: dict<string> in attributes
    if each.name != name || each.value != ''
      add(node.attributes, each)
    endif
  endfor
enddef

def FirstField(nodes: list<dict<any>>): list<dict<any>>
  for node: dict<any> in nodes
    final found: list<dict<any>> = node.name == 'input' || node.name == 'textarea' ? [node] : FirstField(node.children)
    if len(found) > 0
      return found
    endif
  endfor
  return []
enddef

# Drops the default attributes that an element's children make needless.
def Adopt(parent: dict<any>, children: list<dict<any>>)
  parent.children = children
  if len(children) > 0 && Fits(parent.name, '^xsl:%(variable|%(with-)?param)$')
    DropIfEmpty(parent, 'select')
  endif
  if parent.name != 'label'
    return
  endif
  for field: dict<any> in FirstField(children)
    DropIfEmpty(parent, 'for')
    DropIfEmpty(field, 'id')
  endfor
enddef

def ParseAlias(name: string, alias: string, dialect: dict<any>): dict<any>
  while true
    try
      return Parse(alias, dialect.traits)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      throw 'in the alias "' .. name .. '", ' .. ('' .. error)
    endtry
  endwhile
  return {}
enddef

def UnrollAlias(job: dict<any>, element: dict<any>, alias: string, scope: dict<any>): list<dict<any>>
  if len(scope.aliases) >= MOST_ALIASES
    throw 'the alias "' .. scope.aliases[0] .. '" leads through more than ' .. MOST_ALIASES .. ' others'
  endif
  final parsed: dict<any> = ParseAlias(element.name, alias, job.dialect)
  for filter: string in parsed.filters
    add(job.filters, filter)
  endfor
  job.budget.elements += 1
  Spend(job.budget, parsed.nodes, 1, scope.depth)
  final nodes: list<dict<any>> = UnrollAll(job, parsed.nodes, extendnew(scope, {aliases: AsListString(scope.aliases + [element.name])}))
  for node: dict<any> in nodes
    if IsText(node)
      continue
    endif
    node.attributes = MergeAttributes(node.attributes + element.attributes)
    PlaceLoneValues(node)
    node.selfClosing = node.selfClosing || element.selfClosing
    if element.text != ''
      node.text = element.text
    endif
  endfor
  return nodes
enddef

# With no `${child}`, what the snippet holds goes to its cursor, or else after it.
def SnippetNode(job: dict<any>, element: dict<any>, snippet: string): dict<any>
  if len(element.attributes) > 0
    throw 'the snippet "' .. element.name .. '" takes no attributes'
  endif
  SpendBytes(job.budget, strlen(snippet))
  final text: string = FillSnippet(snippet, job.dialect)
  final mark: number = stridx(text, CHILD) >= 0 ? stridx(text, CHILD) : stridx(text, CURSOR)
  final split: number = mark < 0 ? strlen(text) : mark
  final after: string = ReplaceAll(strpart(text, split), CHILD, '')
  return extendnew(NewNode(), {
    text: element.text,
    snippet: AsListString([strpart(text, 0, split), after]),
  })
enddef

# One copy of a node, without its children. An alias may make that several elements.
def UnrollHead(job: dict<any>, node: dict<any>, scope: dict<any>): list<dict<any>>
  final dialect: dict<any> = job.dialect
  final element: dict<any> = NewNode()
  element.name = Fill(node.name, scope.counter, dialect)
  element.text = Fill(node.text, scope.counter, dialect)
  element.selfClosing = node.selfClosing
  # With nothing to wrap, `$#` is the element's own text.
  final counter: dict<any> = job.wrapping ? scope.counter : extendnew(scope.counter, {text: element.text})
  final own: list<dict<string>> = FillAttributes(node.attributes, counter, dialect)
  element.attributes = MergeAttributes(DefaultAttributes(element.name, dialect) + own)
  if !(index(scope.aliases, element.name) >= 0)
    final snippet: string = SnippetFor(element.name, dialect)
    if snippet != ''
      return [SnippetNode(job, element, snippet)]
    endif
    final alias: string = AliasFor(element.name, dialect)
    if alias != ''
      return UnrollAlias(job, element, alias, scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - strlen('+')) ==# '+'
    throw '"' .. element.name .. '" is no expando, and no sibling follows it'
  endif
  if len(scope.aliases) == 0
    CheckVariant(element.name, dialect)
  endif

  final words: number = LoremLength(node.name)
  if words > 0
    element.name = ''
    element.text = Lorem(words)
  endif
  final needsTag: bool = words > 0 ? node.repeat != 0 && scope.depth > 0 : node.text == ''
  if element.name == '' && (needsTag || len(element.attributes) > 0)
    element.name = ImplicitName(scope.parent)
  endif
  if element.name != ''
    CheckName(element.name)
  endif
  if IsVoid(element.name, dialect)
    element.selfClosing = true
  endif
  PlaceLoneValues(element)
  return [element]
enddef

def UnrollAll(job: dict<any>, nodes: list<dict<any>>, scope: dict<any>): list<dict<any>>
  if len(nodes) > 0 && scope.depth >= DEEPEST
    throw TOO_DEEP
  endif
  final unrolled: list<dict<any>> = []
  for node: dict<any> in nodes
    final count: number = RepeatCount(node, job.budget)
    final byLine: bool = node.repeat == EACH_LINE && len(job.lines) > 0
    var index: number = 0
    while index < count
      final text: string = byLine ? job.lines[index] : scope.counter.text
      final own: dict<any> = node.repeat == 0 ? scope : extendnew(scope, {counter: {index: index, count: count, text: text}})
      var copy: list<dict<any>> = node.group ? [] : UnrollHead(job, node, own)
      final branch: list<dict<any>> = LastBranch(copy)
      # Text and groups have no tags, so their children stand beside them.
      final holds: bool = len(branch) > 0 && !IsText(branch[len(branch) - 1])
      final children: list<dict<any>> = UnrollAll(job, node.children, extendnew(own, {
        parent: holds ? (branch[len(branch) - 1].name =~# '\%#=1[A-Z]' ? substitute(branch[len(branch) - 1].name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : branch[len(branch) - 1].name) : scope.parent,
        depth: own.depth + max([1, len(branch)]),
      }))
      if holds
        Adopt(branch[len(branch) - 1], children)
      else
        copy = copy + children
      endif
      if byLine && !PlacesText([node], false)
        AppendText(copy, text)
      endif
      for made: dict<any> in copy
        add(unrolled, made)
      endfor
      index += 1
    endwhile
  endfor
  return unrolled
enddef

# `parent` names the element that the markup goes into. `wrapped` is one text or none.
def Unroll(nodes: list<dict<any>>, dialect: dict<any>, parent: string, wrapped: list<string>): dict<any>
  final trims: bool = index(dialect.filters, 't') >= 0
  final lines: list<string> = []
  for line: string in LinesOf(join(wrapped, ''))
    final text: string = Trim(line)
    final marker: string = trims ? Leading(text, LIST_MARKER) : ''
    if text != ''
      add(lines, strpart(text, strlen(marker)))
    endif
  endfor
  final whole: string = trims ? join(lines, "\n") : join(wrapped, '')
  final budget: dict<number> = NewBudget(len(lines))
  Spend(budget, nodes, 1, 0)
  final job: dict<any> = {
    dialect: dialect,
    budget: budget,
    wrapping: len(wrapped) > 0,
    lines: lines,
    filters: AsListString([]),
  }
  final counter: dict<any> = {index: 0, count: 0, text: whole}
  final unrolled: list<dict<any>> = UnrollAll(job, nodes, {parent: parent, depth: 0, counter: counter, aliases: AsListString([])})
  if !PlacesText(nodes, true)
    AppendText(unrolled, whole)
  endif
  return {nodes: unrolled, filters: job.filters}
enddef

# ==== emmet/engine/indented.ts ================================================

# Comments, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

final VALUE: string = '%("[^"]*"|''[^'']*''|[^ ]+)'
final SELECTOR: string = '[-A-Za-z0-9_:.#]+'
final BRACKETS: string = '%(\(%("[^"]*"|[^)"])*\)|\{%("[^"]*"|[^}"])*\})*'

# An element's line as far as its attributes go.
final HEADS: dict<string> = {
  haml: '^[%.#]' .. SELECTOR .. BRACKETS,
  pug: '^[A-Za-z.#]%(' .. SELECTOR .. ')?' .. BRACKETS,
  slim: '^[A-Za-z.#]%(' .. SELECTOR .. ')?' .. BRACKETS .. '%( +[-A-Za-z0-9_:@]+\=' .. VALUE .. ')*',
}

final COMMENTS: dict<string> = {haml: '-# ', pug: '//- ', slim: '/'}

# From the first character that is not blank.
def LineText(offset: number): string
  final start: number = BlanksEnd(LineStart(offset))
  return TextAt(start, LineEnd(start))
enddef

# The start of the nearest line above with less indent, or -1.
def ParentLine(offset: number): number
  final width: number = IndentAt(offset)
  var start: number = LineStart(offset)
  while start > 0 && width > 0
    start = LineStart(start - 1)
    if IndentAt(start) < width && LineText(start) != ''
      return start
    endif
  endwhile
  return -1
enddef

def ParentLineName(offset: number): string
  final parent: number = ParentLine(offset)
  final name: string = parent < 0 ? '' : Leading(LineText(parent), '^\%?\l+')
  return (stridx(name, '%') == 0) ? strpart(name, 1) : name
enddef

# The end of the last line that is nested in the line at an offset.
def BlockEnd(offset: number): number
  final width: number = IndentAt(offset)
  var end: number = LineEnd(offset)
  var start: number = end + 1
  while CharacterAt(start) != ''
    if LineText(start) == ''
      start = LineEnd(start) + 1
      continue
    endif
    if IndentAt(start) <= width
      break
    endif
    end = LineEnd(start)
    start = LineEnd(start) + 1
  endwhile
  return end
enddef

def HeadOf(offset: number, output: string): string
  return Leading(LineText(offset), get(HEADS, output, ''))
enddef

# Where the element on the cursor's line starts, or the one that holds that line.
def ElementStart(cursor: number, output: string): number
  var start: number = LineStart(cursor)
  while start >= 0 && HeadOf(start, output) == ''
    start = ParentLine(start)
  endwhile
  if start < 0
    throw 'no element at the cursor'
  endif
  return BlanksEnd(start)
enddef

# A comment takes in the lines that are nested in it.
def ToggleIndentedComment(cursor: number, output: string): dict<any>
  final mark: string = get(COMMENTS, output, '')
  final sign: string = output == 'haml' ? '^-# ?' : output == 'pug' ? '^//-? ?' : '^/!? ?'
  var line: number = LineStart(cursor)
  while line >= 0
    final from: number = BlanksEnd(line)
    final present: string = Leading(LineText(line), sign)
    if present != ''
      return {
        splices: AsListDictAny([{from: from, to: from + strlen(present), text: ''}]),
        cursor: 0,
      }
    endif
    line = ParentLine(line)
  endwhile
  final start: number = ElementStart(cursor, output)
  return {
    splices: AsListDictAny([{from: start, to: start, text: mark}]),
    cursor: strlen(mark),
  }
enddef

# Drops what an element holds, or makes room for text in one that holds nothing.
def ToggleIndentedContent(cursor: number, output: string): dict<any>
  final start: number = ElementStart(cursor, output)
  final from: number = start + strlen(HeadOf(start, output))
  final to: number = BlockEnd(start)
  if Fits(TextAt(from, to), "[^ \t]")
    return {splices: AsListDictAny([{from: from, to: to, text: ''}]), cursor: 0}
  endif
  final text: string = output == 'haml' ? ' ' : "\n" .. Indentation(IndentAt(start) + Levels(1)) .. '| '
  return {
    splices: AsListDictAny([{from: from, to: to, text: text}]),
    cursor: strlen(text),
  }
enddef

def RemoveIndented(cursor: number, output: string): dict<any>
  final start: number = LineStart(ElementStart(cursor, output))
  final end: number = BlockEnd(start)
  # The last line has no line after it to take the place of.
  final last: bool = CharacterAt(end + 1) == ''
  final from: number = last ? max([0, start - 1]) : start
  return {
    splices: AsListDictAny([{from: from, to: last ? end : end + 1, text: ''}]),
    cursor: 0,
  }
enddef

# ==== emmet/engine/site.ts ====================================================

# Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

def UseSettings(settings: dict<any>): dict<any>
  SetIndenting(settings.indenting)
  final dialect: dict<any> = DialectFor(settings, BufferTraits())
  return WithFilters(dialect, Listed(dialect, 'filters'))
enddef

def BufferDialect(request: dict<any>): dict<any>
  return UseSettings(request.settings)
enddef

def SiteAt(request: dict<any>, from: number, to: number): dict<any>
  final dialect: dict<any> = BufferDialect(request)
  if IsStylesheet(dialect)
    return {dialect: dialect, parent: '', inValue: false}
  endif
  if dialect.output != 'tags'
    return {dialect: dialect, parent: ParentLineName(from), inValue: false}
  endif
  final around: dict<any> = SurroundingsOf(from, to)
  final parent: string = get(around.parentNames, 0, '')
  final inValue: bool = Fits(around.inTag, '^%(style|STYLE) *\= *["'']')
  if !inValue && parent != 'style'
    return {dialect: dialect, parent: parent, inValue: inValue}
  endif
  final style: dict<any> = UseSettings(request.styleSettings)
  if !inValue && Fits(around.parentText, 'lang\=["'']?%(sass|styl)')
    style.output = 'sass'
  endif
  return {dialect: style, parent: parent, inValue: inValue}
enddef

# The property whose value is being written at an offset, or nothing.
def PropertyBefore(offset: number): string
  final line: string = TextAt(LineStart(offset), offset)
  final earlier: string = Leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
  final declaration: string = strpart(line, strlen(earlier))
  return Fits(declaration, '^[-a-z]+ *:') ? Leading(declaration, '^[-a-z]+') : ''
enddef

# ==== emmet/engine/expand.ts ==================================================

# Writes what an abbreviation stands for into the text, alone or around something.

# `from` is where the text will start, and so gives it its indent.
def PrintNodes(nodes: list<dict<any>>, dialect: dict<any>, from: number): dict<any>
  if dialect.output != 'tags' && index(dialect.filters, 's') >= 0
    throw dialect.output .. ' cannot be kept to one line'
  endif
  StartOutput(dialect.filters, IndentAt(from))
  if dialect.output == 'tags'
    WriteTags(nodes, dialect)
  else
    WriteIndented(nodes, dialect)
  endif
  return FinishOutput()
enddef

def PrintMarkup(site: dict<any>, abbreviation: string, from: number, wrapped: list<string>): dict<any>
  final parsed: dict<any> = Parse(abbreviation, site.dialect.traits)
  final dialect: dict<any> = WithFilters(site.dialect, parsed.filters)
  final unrolled: dict<any> = Unroll(parsed.nodes, dialect, site.parent, wrapped)
  final filtered: dict<any> = WithFilters(dialect, unrolled.filters)
  if index(filtered.filters, 'bem') >= 0
    ApplyBem(unrolled.nodes, '')
  endif
  return PrintNodes(unrolled.nodes, filtered, from)
enddef

def PrintCss(site: dict<any>, abbreviation: string, from: number, to: number): dict<any>
  final property: string = PropertyBefore(from)
  var text: string = property == '' ? DeclarationsText(abbreviation, site.dialect, site.inValue) : ValueText(abbreviation, property)
  if strpart(text, strlen(text) - strlen(';')) ==# ';' && CharacterAt(to) == ';'
    text = strpart(text, 0, strlen(text) - 1)
  endif
  StartOutput([], IndentAt(from))
  WriteSnippet(text, 0)
  return FinishOutput()
enddef

# Replaces the text between two offsets.
def Expand(site: dict<any>, abbreviation: string, from: number, to: number): dict<any>
  if abbreviation == ''
    throw 'the abbreviation is empty'
  endif
  final printed: dict<any> = IsStylesheet(site.dialect) ? PrintCss(site, abbreviation, from, to) : PrintMarkup(site, abbreviation, from, [])
  return {
    splices: AsListDictAny([{from: from, to: to, text: printed.text}]),
    cursor: printed.point,
  }
enddef

def Wrap(site: dict<any>, abbreviation: string, target: dict<any>): dict<any>
  if IsStylesheet(site.dialect)
    throw 'CSS cannot be wrapped in an abbreviation'
  endif
  final oneLine: bool = target.inline && site.dialect.output == 'tags'
  final dialect: dict<any> = oneLine ? WithFilters(site.dialect, ['s']) : site.dialect
  final printed: dict<any> = PrintMarkup(extendnew(site, {dialect: dialect}), abbreviation, target.from, [target.text])
  return {
    splices: AsListDictAny([{from: target.from, to: target.to, text: printed.text}]),
    cursor: 0,
  }
enddef

# ==== emmet/engine/highlight.ts ===============================================

# Writes code that the editor has highlighted as a `<pre>` of `<span>`s.

def Opener(name: string, className: string, dialect: dict<any>): string
  return '<' .. name .. ' ' .. PrintAttribute({name: 'class', value: className, form: 'text'}, dialect) .. '>'
enddef

def CodeText(text: string, dialect: dict<any>): string
  final escaped: string = EscapeMarkup(text)
  if dialect.traits.name == 'html' || dialect.traits.name == 'xml'
    return escaped
  endif
  if !dialect.traits.react
    return EscapeCode(escaped)
  endif
  # JSX drops line breaks, and the white space beside them.
  final spaced: string = ReplaceAll(ReplaceAll(EscapeCode(escaped), "\t", '&#9;'), ' ', '&nbsp;')
  return ReplaceAll(spaced, "\n", "<br />\n")
enddef

# `runs` holds a highlight group and its text in turn. Plain text has no group.
def WriteHighlighted(from: number, to: number, filetype: string, runs: list<string>, dialect: dict<any>): dict<any>
  final indent: string = Leading(TextAt(from, to), "^[ \t]*")
  final pieces: list<string> = [indent, '<pre>', Opener('code', 'language-' .. filetype, dialect)]
  var index: number = 0
  while index + 1 < len(runs)
    final text: string = CodeText(runs[index + 1], dialect)
    add(pieces, runs[index] == '' ? text : Opener('span', runs[index], dialect) .. text .. '</span>')
    index += 2
  endwhile
  return {
    splices: AsListDictAny([{from: from, to: to, text: join(pieces, '') .. '</code></pre>'}]),
    cursor: strlen(indent),
  }
enddef

# ==== emmet/engine/update.ts ==================================================

# Merges an abbreviation's name, classes, id and attributes into a tag.

final ONE_TAG: string = 'an update takes one name, with classes, an id and attributes'

def NameOfAttribute(attribute: dict<any>): string
  return Trim(split(attribute.text, printf('\%%#=1\C\V%s', escape('=', '\')), 1)[0])
enddef

# With its quotes or braces.
def ValueOfAttribute(attribute: dict<any>): string
  final equals: number = stridx(attribute.text, '=')
  return equals < 0 ? '' : Trim(strpart(attribute.text, equals + 1))
enddef

def WithClasses(present: dict<any>, classes: string): string
  final name: string = NameOfAttribute(present)
  final value: string = ValueOfAttribute(present)
  if stridx(value, '{') == 0
    throw name .. ' is code, so no class can be added to it'
  endif
  final isQuoted: bool = Fits(value, '^["'']')
  final quote: string = isQuoted ? strpart(value, 0, 1) : '"'
  var merged: string = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added: string in split(classes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if !(index(split(merged, printf('\%%#=1\C\V%s', escape(' ', '\')), 1), added) >= 0)
      merged ..= merged == '' ? added : ' ' .. added
    endif
  endfor
  return name .. '=' .. quote .. merged .. quote
enddef

def Updated(present: dict<any>, wanted: dict<string>, dialect: dict<any>): string
  final merges: bool = wanted.name == 'class' && wanted.form != 'code'
  return WithoutCursor(merges ? WithClasses(present, wanted.value) : PrintAttribute(wanted, dialect))
enddef

# The first splice is empty, and only anchors the cursor to the tag.
def AttributeSplices(tag: dict<any>, wanted: list<dict<string>>, buffer: dict<any>): list<dict<any>>
  final dialect: dict<any> = extendnew(buffer, {traits: tag.traits})
  final splices: list<dict<any>> = [{from: tag.start, to: tag.start, text: ''}]
  final present: list<string> = []
  for attribute: dict<any> in tag.attributes
    final written: string = NameOfAttribute(attribute)
    for each: dict<string> in wanted
      final name: string = AttributeName(each, dialect)
      final same: bool = tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) == (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name == written
      if !same || index(present, each.name) >= 0
        continue
      endif
      add(present, each.name)
      add(splices, {
        from: attribute.start,
        to: attribute.end,
        text: Updated(attribute, each, dialect),
      })
    endfor
  endfor
  # New attributes follow the layout of the last one.
  final count: number = len(tag.attributes)
  final last: number = count == 0 ? tag.attributesEnd : tag.attributes[count - 1].start
  final gap: string = BlanksEnd(LineStart(last)) == last ? "\n" .. Indentation(IndentAt(last)) : ' '
  var added: string = ''
  for each: dict<string> in wanted
    if !(index(present, each.name) >= 0)
      added ..= gap .. WithoutCursor(PrintAttribute(each, dialect))
    endif
  endfor
  add(splices, {from: tag.attributesEnd, to: tag.attributesEnd, text: added})
  return splices
enddef

def OnlyTag(nodes: list<dict<any>>): dict<any>
  final node: dict<any> = nodes[0]
  final holds: bool = len(node.children) > 0 || node.text != '' || len(node.snippet) > 0
  if len(nodes) > 1 || holds || node.repeat != 0
    throw ONE_TAG
  endif
  return node
enddef

# An alias gives its element's name, and the values that set it apart from that element's own.
def ResolveAlias(name: string, dialect: dict<any>): dict<any>
  final node: dict<any> = OnlyTag(Unroll([extendnew(NewNode(), {name: name})], dialect, '', []).nodes)
  final defaults: list<string> = []
  for plain: dict<any> in Unroll([extendnew(NewNode(), {name: node.name})], dialect, '', []).nodes
    for each: dict<string> in plain.attributes
      add(defaults, each.name .. '=' .. each.value)
    endfor
  endfor
  final attributes: list<dict<string>> = []
  for each: dict<string> in node.attributes
    final isDefault: bool = index(defaults, each.name .. '=' .. each.value) >= 0
    if each.value != '' && (!isDefault || stridx(name, ':') >= 0)
      add(attributes, each)
    endif
  endfor
  return extendnew(node, {attributes: attributes})
enddef

def Update(cursor: number, dialect: dict<any>, abbreviation: string): dict<any>
  final tag: dict<any> = OpeningTagAt(cursor)
  final node: dict<any> = OnlyTag(Parse(abbreviation, tag.traits).nodes)
  if node.name == '' && tag.name == ''
    throw 'a fragment takes no attributes'
  endif
  final own: list<dict<string>> = FillAttributes(node.attributes, {index: 0, count: 0, text: ''}, dialect)
  for each: dict<string> in own
    if each.form == 'lone'
      throw 'an update needs a name for "' .. each.value .. '"'
    endif
  endfor
  if node.name == ''
    return {splices: AsListDictAny(AttributeSplices(tag, own, dialect)), cursor: 1}
  endif
  final named: dict<any> = ResolveAlias(node.name, dialect)
  final splices: list<dict<any>> = AttributeSplices(tag, MergeAttributes(named.attributes + own), dialect)
  final renames: list<dict<any>> = RenamingAt(cursor, named.name)
  return {
    splices: AsListDictAny(([splices[0], renames[0]] + splices[1 :]) + renames[1 :]),
    cursor: 1,
  }
enddef

# ==== emmet/engine/image.ts ===================================================

# Finds an image's file name, and writes its size. The editor reads the file in between.

def ImageSource(cursor: number): string
  final tag: dict<any> = OpeningTagAt(cursor)
  for attribute: dict<any> in tag.attributes
    final name: string = NameOfAttribute(attribute)
    if (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) != 'src'
      continue
    endif
    final value: string = ValueOfAttribute(attribute)
    final source: string = Fits(value, '^["'']') ? strpart(value, 1, strlen(value) - 1 - 1) : value
    if Fits(source, '[{<]')
      throw 'the src is code, so its file is not known'
    endif
    if source != ''
      return ReplaceAll(source, '&amp;', '&')
    endif
  endfor
  while true
    throw '<' .. tag.name .. '> has no src'
  endwhile
  return ''
enddef

def SetImageSize(cursor: number, size: list<string>, dialect: dict<any>): dict<any>
  final wanted: list<dict<string>> = [
    {name: 'width', value: size[0], form: 'text'},
    {name: 'height', value: size[1], form: 'text'},
  ]
  return {
    splices: AsListDictAny(AttributeSplices(OpeningTagAt(cursor), wanted, dialect)),
    cursor: 1,
  }
enddef

# ==== emmet/engine/page.ts ====================================================

# Reads the title and the description of a fetched page, as text that is safe in markup.

final LONGEST: number = 1000
final SPACE: string = printf('\%%#=1\C[%s]', escape("\n\r\t\f", '\]^-'))

def OneLine(text: string): string
  var line: string = text
  var hit: number = match(line, SPACE, 0)
  while hit >= 0
    line = ReplaceAll(line, strpart(line, hit, 1), ' ')
    hit = match(line, SPACE, 0)
  endwhile
  final kept: list<string> = []
  var length: number = 0
  for word: string in WordsOf(line)
    length += strlen(word) + 1
    if length <= LONGEST
      add(kept, word)
    endif
  endfor
  return join(kept, ' ')
enddef

# The page's own entities stay. Every other sign is escaped.
def FromMarkup(text: string): string
  var escaped: string = ''
  var rest: string = OneLine(text)
  var hit: number = stridx(rest, '&')
  while hit >= 0
    escaped ..= strpart(rest, 0, hit)
    rest = strpart(rest, hit + 1)
    escaped ..= Fits(rest, '^#?\w+;') ? '&' : '&amp;'
    hit = stridx(rest, '&')
  endwhile
  return EscapeCode(EscapeAngles(escaped .. rest))
enddef

# A program that prints no page is taken to print the title alone.
def PageTitle(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  final start: number = matchend(lower, printf('\%%#=1\C\v%s', "\\<title%([ \t\n][^>]*)?\\>"))
  final end: number = start < 0 ? -1 : stridx(lower, '</title', start)
  if end >= 0
    return FromMarkup(strpart(page, start, end - start))
  endif
  if Fits(lower, '\<%(!doctype|html|head|body)')
    return ''
  endif
  return EscapeCode(EscapeMarkup(OneLine(split(Trim(page), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)[0])))
enddef

def PageDescription(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  var hit: number = stridx(lower, '<meta')
  while hit >= 0
    final tag: string = Leading(strpart(lower, hit, hit + 4 * LONGEST - hit), '^%("[^"]*"|''[^'']*''|[^>"''])*')
    final start: number = matchend(tag, printf('\%%#=1\C\v%s', 'content *\= *["'']'))
    if start < 0 || !Fits(tag, '%(name|property) *\= *["'']?%(og:)?description')
      hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    final end: number = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return FromMarkup(strpart(page, hit + start, hit + end - (hit + start)))
    hit = stridx(lower, '<meta', hit + 1)
  endwhile
  return ''
enddef

# ==== emmet/engine/links.ts ===================================================

# Makes a link or a quotation of the address at the cursor.

final SCHEME: string = '%(https?://|ftp://|mailto:|www\.)'
final REST: string = "^[^ \t<>\"`{}|\\\\^]+"

# Leaves out the punctuation of the sentence around it.
def WithoutPunctuation_emmet_engine_links(text: string): string
  var address: string = text
  while Fits(address, "[.,;:!?'*]$") || strpart(address, strlen(address) - strlen(')')) ==# ')' && len(split(address, printf('\%%#=1\C\V%s', escape(')', '\')), 1)) > len(split(address, printf('\%%#=1\C\V%s', escape('(', '\')), 1)) || strpart(address, strlen(address) - strlen(']')) ==# ']' && !(stridx(address, '[') >= 0)
    address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
enddef

# The address as it stands in the buffer. The cursor may be just past it, as after typing it.
def AddressAt(cursor: number): dict<any>
  var offset: number = LineStart(cursor)
  var rest: string = TextAt(offset, LineEnd(cursor))
  var hit: number = matchend(rest, printf('\%%#=1\C\v%s', SCHEME))
  while hit >= 0
    var start: number = hit - 1
    while !Fits(strpart(rest, start, hit - start), '^' .. SCHEME)
      start -= 1
    endwhile
    final word: string = Leading(strpart(rest, start), REST)
    final text: string = WithoutPunctuation_emmet_engine_links(word)
    final from: number = offset + start
    if from <= cursor && cursor <= from + strlen(word) && strlen(text) > hit - start
      return {from: from, to: from + strlen(text), text: text}
    endif
    offset = from + strlen(word)
    rest = strpart(rest, start + strlen(word))
    hit = matchend(rest, printf('\%%#=1\C\v%s', SCHEME))
  endwhile
  while true
    throw 'no address at the cursor'
  endwhile
  return {}
enddef

def TargetOf(text: string): string
  return ((stridx(text, 'www.') == 0) ? 'https://' : '') .. ReplaceAll(text, '&amp;', '&')
enddef

def FindAddress(cursor: number, dialect: dict<any>): string
  final address: dict<any> = AddressAt(cursor)
  if dialect.output == 'tags'
    final around: dict<any> = SurroundingsOf(address.from, address.to)
    if around.inTag != ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
  endif
  return TargetOf(address.text)
enddef

def ElementWith(name: string, attribute: string, address: dict<any>): dict<any>
  final node: dict<any> = NewNode()
  node.name = name
  add(node.attributes, {
    name: attribute,
    value: EscapeMarkup(TargetOf(address.text)),
    form: 'text',
  })
  return node
enddef

def LinkNode(address: dict<any>, page: string): dict<any>
  final title: string = PageTitle(page)
  final node: dict<any> = ElementWith('a', 'href', address)
  node.text = title == '' ? EscapeCode(EscapeMarkup(ReplaceAll(address.text, '&amp;', '&'))) : title
  return node
enddef

# `page` is what was fetched, or nothing.
def MakeLink(cursor: number, page: string, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  # Haml, Pug and Slim take a tag amid text as well.
  final plain: dict<any> = extendnew(dialect, {output: 'tags', filters: AsListString([])})
  final text: string = PrintNodes([LinkNode(address, page)], plain, address.from).text
  return {
    splices: AsListDictAny([extendnew(address, {text: text})]),
    cursor: strlen(text),
  }
enddef

def MakeQuotation(cursor: number, page: string, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  final quotation: dict<any> = ElementWith('blockquote', 'cite', address)
  add(quotation.children, extendnew(NewNode(), {name: 'p', text: PageDescription(page)}))
  add(quotation.children, extendnew(NewNode(), {name: 'cite', children: AsListDictAny([LinkNode(address, page)])}))
  final printed: dict<any> = PrintNodes([quotation], extendnew(dialect, {filters: AsListString([])}), address.from)
  return {
    splices: AsListDictAny([extendnew(address, {text: printed.text})]),
    cursor: printed.point,
  }
enddef

# ==== emmet/engine/merge.ts ===================================================

# Merges lines into one. Words keep a space between them, and tags need none.

def Touch(before: string, after: string): bool
  if (stridx(after, '</') == 0) || Fits(after, '^\>')
    return true
  endif
  return Fits(before, (stridx(after, '<') == 0) ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$')
enddef

def MergeLines(from: number, to: number): dict<any>
  final text: string = TextAt(from, to)
  final lines: list<string> = LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if Fits(text, '\<%(pre|textarea)[ >]')
    throw 'the lines hold text whose line breaks matter'
  endif
  final indent: string = Leading(lines[0], "^[ \t]*")
  final pieces: list<string> = [indent]
  var previous: string = ''
  for line: string in lines
    final next: string = Trim(line)
    if next == ''
      continue
    endif
    if Fits(previous, "%(^|[ \t;])//")
      throw 'a // comment would swallow the rest of the merged line'
    endif
    add(pieces, previous == '' || Touch(previous, next) ? next : ' ' .. next)
    previous = next
  endfor
  return {
    splices: AsListDictAny([{from: from, to: to, text: join(pieces, '')}]),
    cursor: strlen(indent),
  }
enddef

# ==== emmet/engine/typed.ts ===================================================

# Finds where the abbreviation that has just been typed begins.

final LONGEST_TYPED: number = 1000

# `ends` are the places in the line where a tag ends. Such a `>` is no operator.
def MarkupStart(line: string, ends: list<number>): number
  var depth: number = 0
  var groups: number = 0
  var start: number = strlen(line)
  while start > 0
    final character: string = strpart(line, start - 1, 1)
    if depth == 0 && character == '>'
      # Code belongs to the abbreviation only as a class or an id.
      final code: number = TrailingCodeLength(strpart(line, 0, start))
      if code > 0 && Fits(strpart(line, 0, start - code), '[.#][-A-Za-z0-9_]*$')
        start -= code
        continue
      endif
      if code > 0 || index(ends, start) >= 0
        break
      endif
    endif
    if stridx(']}', character) >= 0
      depth += 1
    elseif stridx('[{', character) >= 0
      depth -= 1
    elseif depth == 0 && character == ')'
      groups += 1
    elseif depth == 0 && character == '('
      groups -= 1
    elseif depth == 0 && stridx(" \t\r\f<=\"'`,;&?", character) >= 0
      break
    endif
    if depth < 0 || groups < 0
      break
    endif
    start -= 1
  endwhile
  return start
enddef

def CssStart(line: string): number
  var depth: number = 0
  var start: number = strlen(line)
  while start > 0
    final character: string = strpart(line, start - 1, 1)
    if character == ')'
      depth += 1
    elseif character == '('
      depth -= 1
    endif
    if depth < 0 || depth == 0 && stridx(" \t;{}>\"'`", character) >= 0
      break
    endif
    start -= 1
  endwhile
  return start
enddef

def TypedStart(end: number, dialect: dict<any>): number
  final floor: number = max([LineStart(end), end - LONGEST_TYPED])
  final line: string = TextAt(floor, end)
  if IsStylesheet(dialect)
    return floor + CssStart(line)
  endif
  final ends: list<number> = []
  if dialect.output == 'tags'
    for offset: number in TagEnds(floor, end)
      add(ends, offset - floor)
    endfor
  endif
  return floor + MarkupStart(line, ends)
enddef

def WordStart(end: number): number
  final floor: number = max([LineStart(end), end - LONGEST_TYPED])
  final line: string = TextAt(floor, end)
  var start: number = strlen(line)
  while start > 0 && Fits(strpart(line, start - 1, 1), '[-A-Za-z0-9_$:]')
    start -= 1
  endwhile
  return floor + start
enddef

# ==== emmet/engine/commands.ts ================================================

# The entry for Emmet's commands: from an action to the edits that carry it out.

# For the languages that have no tags. In the others, elements/ does these.
def ChangeLines(action: string, cursor: number, dialect: dict<any>): dict<any>
  if IsStylesheet(dialect) && action == 'comment'
    return ToggleLineComment(cursor)
  endif
  if IsStylesheet(dialect)
    throw 'a stylesheet has no elements'
  endif
  if action == 'comment'
    return ToggleIndentedComment(cursor, dialect.output)
  endif
  if action == 'remove'
    return RemoveIndented(cursor, dialect.output)
  endif
  return ToggleIndentedContent(cursor, dialect.output)
enddef

def ChangeFor(request: dict<any>, cursor: number): dict<any>
  final action: string = request.action
  final argument: string = Trim(request.argument)
  final dialect: dict<any> = BufferDialect(request)
  if action == 'expand'
    # On a blank line the text goes after the indent.
    final at: number = StandsAlone(cursor, cursor) ? BlanksEnd(cursor) : cursor
    return Expand(SiteAt(request, at, at), argument, at, at)
  endif
  if action == 'wrap'
    final target: dict<any> = TargetToWrap(request.range, cursor)
    return Wrap(SiteAt(request, target.from, target.to), argument, target)
  endif
  if action == 'update'
    return Update(cursor, dialect, argument)
  endif
  if action == 'image-size'
    return SetImageSize(cursor, request.data, dialect)
  endif
  if action == 'link'
    return MakeLink(cursor, request.data[0], dialect)
  endif
  if action == 'quote'
    return MakeQuotation(cursor, request.data[0], dialect)
  endif
  if action != 'merge' && action != 'highlight'
    return ChangeLines(action, cursor, dialect)
  endif
  final from: number = OffsetAt(request.range[0])
  final to: number = OffsetAt(request.range[1])
  return action == 'merge' ? MergeLines(from, to) : WriteHighlighted(from, to, argument, request.data, dialect)
enddef

def ExpandTyped(request: dict<any>, cursor: number): dict<any>
  final site: dict<any> = SiteAt(request, cursor, cursor)
  final start: number = request.action == 'expand-word' ? WordStart(cursor) : TypedStart(cursor, site.dialect)
  if start == cursor
    throw 'no abbreviation before the cursor'
  endif
  final found: string = TextAt(start, cursor)
  return {
    result: ResultOf(Expand(site, found, start, cursor), request.place),
    found: found,
  }
enddef

def PlanFor(request: dict<any>): dict<any>
  final action: string = request.action
  final cursor: number = OffsetAt(request.place)
  if action == 'expand-typed' || action == 'expand-word'
    return ExpandTyped(request, cursor)
  endif
  if action != 'find-image' && action != 'find-address'
    return {result: ResultOf(ChangeFor(request, cursor), request.place), found: ''}
  endif
  final found: string = action == 'find-image' ? ImageSource(cursor) : FindAddress(cursor, BufferDialect(request))
  return {
    result: {edits: AsListDictAny([]), cursor: request.place, failure: ''},
    found: found,
  }
enddef

export def PlanEmmet(request: dict<any>): dict<any>
  OpenDocument(request)
  while true
    try
      return PlanFor(request)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {result: Failed('' .. error), found: ''}
    finally
      CloseDocument()
    endtry
  endwhile
  return {}
enddef
