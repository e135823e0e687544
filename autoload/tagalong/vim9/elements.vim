vim9script
# Generated from ts-src/bundles/elements.ts by `npm run build`. Do not edit.

def AsDictNumber(untyped: dict<number>): dict<number>
  final typed: dict<number> = untyped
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

# ==== elements/engine/abbreviation/aliases.ts =================================

# What names stand for in an abbreviation. An alias that names itself gives default attributes.

final HTML_ALIASES: dict<string> = {
  '!': '{<!DOCTYPE html>}+html[lang=en]>(head>meta[charset=UTF-8]+meta:vp+title{Document})+body',
  'html:5': '!',
  a: 'a[href]',
  'a:blank': 'a[href=http:// target=_blank rel="noopener noreferrer"]',
  'a:link': 'a[href=http://]',
  'a:mail': 'a[href=mailto:]',
  'a:tel': 'a[href=tel:+]',
  abbr: 'abbr[title]',
  area: 'area[shape coords href alt]',
  audio: 'audio[src]',
  base: 'base[href]',
  bdo: 'bdo[dir]',
  embed: 'embed[src type]',
  form: 'form[action]',
  'form:get': 'form[method=get]',
  'form:post': 'form[method=post]',
  iframe: 'iframe[src frameborder=0]',
  img: 'img[src alt]',
  input: 'input[type=text]',
  inp: 'input[name id]',
  'input:hidden': 'input[type=hidden name]',
  'input:button': 'input[type=button value]',
  'input:reset': 'input[type=reset value]',
  'input:submit': 'input[type=submit value]',
  label: 'label[for]',
  link: 'link[rel=stylesheet href]',
  'link:css': 'link[href=style.css]',
  map: 'map[name]',
  'meta:utf': 'meta[http-equiv=Content-Type content="text/html;charset=UTF-8"]',
  'meta:vp': 'meta[name=viewport content="width=device-width, initial-scale=1.0"]',
  object: 'object[data type]',
  option: 'option[value]',
  param: 'param[name value]',
  'script:src': 'script[src]',
  select: 'select[name id]',
  textarea: 'textarea[name id]',
  video: 'video[src]',
  'btn:s': 'button[type=submit]',
  'btn:r': 'button[type=reset]',
  'button:submit': 'btn:s',
  'button:reset': 'btn:r',
  adr: 'address',
  art: 'article',
  bq: 'blockquote',
  btn: 'button',
  cap: 'caption',
  colg: 'colgroup',
  det: 'details',
  dlg: 'dialog',
  emb: 'embed',
  fig: 'figure',
  figc: 'figcaption',
  fst: 'fieldset',
  ftr: 'footer',
  hdr: 'header',
  ifr: 'iframe',
  leg: 'legend',
  mn: 'main',
  obj: 'object',
  opt: 'option',
  optg: 'optgroup',
  out: 'output',
  pic: 'picture',
  prog: 'progress',
  sect: 'section',
  src: 'source',
  str: 'strong',
  sum: 'summary',
  tarea: 'textarea',
  tem: 'template',
}

final INPUT_TYPES: list<string> = split('text search email url password date month week time tel number color checkbox radio range file', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

var ownAliases: dict<string> = {}

def SetAliases(pairs: list<list<string>>)
  ownAliases = {}
  for pair: list<string> in pairs
    ownAliases[pair[0]] = pair[1]
  endfor
enddef

# The abbreviation that a name stands for, or nothing. XML has only the user's aliases.
def AliasFor(name: string, html: bool): string
  if has_key(ownAliases, name) || !html
    return get(ownAliases, name, '')
  endif
  final inputType: string = strpart(name, strlen('input:'))
  if (stridx(name, 'input:') == 0) && index(INPUT_TYPES, inputType) >= 0
    return 'inp[type=' .. inputType .. ']'
  endif
  return get(HTML_ALIASES, name, '')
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
  if !empty(nest.open)
    remove(nest.open, -1)
  endif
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
  if !empty(nest.conditionals)
    remove(nest.conditionals, -1)
  endif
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
  if opener == ''
    return ''
  endif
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
  if !empty(frames)
    remove(frames, -1)
  endif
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
    if !empty(frames)
      remove(frames, -1)
    endif
    FinishTag(markup, frame.tag, hit + 1, hit > frame.position && CharAt(hit - 1) == '/')
  elseif character != '' && ReadDelimiter(frame, markup, frame.language.inTag, hit)
    return
  elseif character == '' || character == '<'
    # A half-typed tag is no tag.
    Leave(frame, hit)
  elseif character == '/' && CharAt(hit + 1) == '>'
    if !empty(frames)
      remove(frames, -1)
    endif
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

# ==== elements/engine/comment.ts ==============================================

# Puts an element in a comment, or takes away the comment at the cursor.

final CODE_COMMENT: list<string> = ['/*', '*/']

# The splices that remove a comment of one form around the cursor, or none.
def Uncommenting(language: dict<any>, cursor: number, open: string, close: string): list<dict<any>>
  final start: number = strridx(TextBetween(0, cursor + strlen(open)), open)
  final from: number = start + strlen(open)
  final to: number = start < 0 ? END : Find(close, from, END)
  if to == END || to + strlen(close) <= cursor
    return []
  endif
  # The opener may be part of a string or a value.
  Scan(language, [from], 'enough')
  if !(index(enteredRegions, from) >= 0)
    return []
  endif
  final first: number = CharAt(from) == ' ' ? from + 1 : from
  final last: number = to > first && CharAt(to - 1) == ' ' ? to - 1 : to
  return [
    {from: start, to: first, text: ''},
    {from: last, to: to + strlen(close), text: ''},
  ]
enddef

# JSX that is no child of an element stands in code.
def FormFor(elements: list<dict<any>>, language: dict<any>, text: string): list<string>
  final opener: dict<any> = elements[0].opener
  final child: bool = len(elements) > 1 && elements[1].opener.nest == opener.nest
  if language.script && !child
    return CODE_COMMENT
  endif
  return language.comment[(stridx(text, "\n") >= 0 ? len(language.comment) - 2 : 0) :]
enddef

def ToggleComment(buffer: dict<any>, cursor: number): dict<any>
  final forms: list<string> = (buffer.comment + HTML.comment) + (buffer.script ? CODE_COMMENT : [])
  var index: number = 0
  while index < len(forms)
    final removals: list<dict<any>> = Uncommenting(buffer, cursor, forms[index], forms[index + 1])
    if len(removals) > 0
      return {splices: removals, cursor: 0}
    endif
    index += 2
  endwhile

  final elements: list<dict<any>> = ElementsAround(buffer, cursor)
  final element: dict<any> = RequireWhole(Innermost(elements))
  final start: number = element.opener.start
  final end: number = element.closer.end
  final language: dict<any> = LanguageOf(element.opener, buffer)
  final text: string = TextBetween(start, end)
  final form: list<string> = FormFor(elements, language, text)
  final ender: string = stridx(form[1], '*/') >= 0 ? '*/' : language.name == 'xml' ? '--' : form[1]
  if stridx(text, ender) >= 0
    throw 'the element holds "' .. ender .. '", which a comment cannot'
  endif
  final splices: list<dict<any>> = [
    {from: start, to: start, text: form[0] .. ' '},
    {from: end, to: end, text: ' ' .. form[1]},
  ]
  return {splices: splices, cursor: strlen(form[0]) + 2}
enddef

# ==== elements/engine/abbreviation/parse.ts ===================================

# Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

# The `repeat` of a `*` with no number.
final EACH_LINE: number = -1

# Deeper trees would not fit in 'maxfuncdepth'.
final DEEPEST: number = 30

final FILTERS: list<string> = ['e', 'c', 's', 't']
final WORD_END: string = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
final ATTRIBUTE_NAME_END: string = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
final NOT_DIGIT: string = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))

var source: string = ''
var position_elements_engine_abbreviation_parse: number = 0
var dottedNames: bool = false

def NewNode(): dict<any>
  return {
    group: false,
    name: '',
    attributes: AsListDictString([]),
    text: '',
    selfClosing: false,
    repeat: 0,
    children: AsListDictAny([]),
  }
enddef

def Fail(problem: string)
  throw problem .. ' at character ' .. (position_elements_engine_abbreviation_parse + 1) .. ' of the abbreviation'
enddef

def Unexpected()
  if position_elements_engine_abbreviation_parse >= strlen(source)
    throw 'the abbreviation ends too soon'
  endif
  Fail('unexpected "' .. strpart(source, position_elements_engine_abbreviation_parse, 1) .. '"')
enddef

def Take(character: string): bool
  final found: bool = strpart(source, position_elements_engine_abbreviation_parse, 1) == character
  if found
    position_elements_engine_abbreviation_parse += 1
  endif
  return found
enddef

def ReadUntil(ends: string): string
  final start: number = position_elements_engine_abbreviation_parse
  final end: number = match(source, ends, start)
  position_elements_engine_abbreviation_parse = end < 0 ? strlen(source) : end
  return strpart(source, start, position_elements_engine_abbreviation_parse - start)
enddef

# The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
def ReadWord(): string
  var word: string = ReadUntil(WORD_END)
  while strpart(word, strlen(word) - strlen('$')) ==# '$' ? Take('#') : word != '' && Matches(strpart(source, position_elements_engine_abbreviation_parse - 1), '^\d/\d') && Take('/')
    word ..= strpart(source, position_elements_engine_abbreviation_parse - 1, 1) .. ReadUntil(WORD_END)
  endwhile
  return word
enddef

# Reads up to the `close` that matches an `open` just taken.
def ReadEnclosed(open: string, close: string): string
  final start: number = position_elements_engine_abbreviation_parse
  var depth: number = 1
  while position_elements_engine_abbreviation_parse < strlen(source)
    final character: string = strpart(source, position_elements_engine_abbreviation_parse, 1)
    position_elements_engine_abbreviation_parse += character == '\' ? 2 : 1
    if character == close
      depth -= 1
    elseif character == open
      depth += 1
    endif
    if depth == 0
      return strpart(source, start, position_elements_engine_abbreviation_parse - 1 - start)
    endif
  endwhile
  position_elements_engine_abbreviation_parse = start - 1
  Fail('unclosed ' .. open)
  return ''
enddef

def ReadAttribute(): dict<string>
  final name: string = ReadUntil(ATTRIBUTE_NAME_END)
  if name == ''
    Unexpected()
  endif
  if !Take('=')
    return strpart(name, strlen(name) - strlen('.')) ==# '.' ? {name: strpart(name, 0, strlen(name) - 1), value: '', form: 'flag'} : {name: name, value: '', form: 'bare'}
  endif
  if Take('{')
    return {name: name, value: ReadEnclosed('{', '}'), form: 'code'}
  endif
  final quote: string = strpart(source, position_elements_engine_abbreviation_parse, 1)
  final value: string = Take('"') || Take("'") ? ReadEnclosed(quote, quote) : ReadUntil(printf('\%%#=1\C[%s]', escape(" \t]", '\]^-')))
  return {name: name, value: value, form: 'text'}
enddef

def ReadAttributes(node: dict<any>)
  while !Take(']')
    if position_elements_engine_abbreviation_parse >= strlen(source)
      throw 'unclosed [ in the abbreviation'
    endif
    if !Take(' ')
      add(node.attributes, ReadAttribute())
    endif
  endwhile
enddef

def ReadRepeat(): number
  final digits: string = ReadUntil(NOT_DIGIT)
  # Anything longer is past the limit, and might overflow.
  return digits == '' ? EACH_LINE : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

def ReadName_elements_engine_abbreviation_parse(): string
  var name: string = ReadWord()
  # In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while dottedNames && Matches(name, '^\u') && Matches(strpart(source, position_elements_engine_abbreviation_parse), '^\.\u')
    position_elements_engine_abbreviation_parse += 1
    name ..= '.' .. ReadWord()
  endwhile
  return name
enddef

def ReadElement(): dict<any>
  final start: number = position_elements_engine_abbreviation_parse
  final node: dict<any> = NewNode()
  node.name = ReadName_elements_engine_abbreviation_parse()
  while position_elements_engine_abbreviation_parse < strlen(source)
    final character: string = strpart(source, position_elements_engine_abbreviation_parse, 1)
    if Take('.') || Take('#')
      final value: string = ReadWord()
      if value == ''
        Fail('a name is missing after "' .. character .. '"')
      endif
      add(node.attributes, {name: character == '.' ? 'class' : 'id', value: value, form: 'text'})
    elseif Take('[')
      ReadAttributes(node)
    elseif Take('{')
      node.text ..= ReadEnclosed('{', '}')
    elseif position_elements_engine_abbreviation_parse > start && node.repeat == 0 && Take('*')
      node.repeat = ReadRepeat()
    elseif position_elements_engine_abbreviation_parse > start && Take('/')
      node.selfClosing = true
    else
      break
    endif
  endwhile
  if position_elements_engine_abbreviation_parse == start
    Unexpected()
  endif
  return node
enddef

def ReadGroup(depth: number): dict<any>
  final node: dict<any> = NewNode()
  node.group = true
  node.children = ReadSiblings(depth + 1)
  if position_elements_engine_abbreviation_parse >= strlen(source)
    throw 'unclosed ( in the abbreviation'
  endif
  if !Take(')')
    Unexpected()
  endif
  if Take('*')
    node.repeat = ReadRepeat()
  endif
  return node
enddef

def ReadSiblings(depth: number): list<dict<any>>
  final parents: list<dict<any>> = [NewNode()]
  var more: bool = true
  while more
    if depth + len(parents) > DEEPEST
      throw 'the abbreviation is nested deeper than ' .. DEEPEST
    endif
    final node: dict<any> = Take('(') ? ReadGroup(depth + len(parents) - 1) : ReadElement()
    add(parents[len(parents) - 1].children, node)
    if Take('>')
      add(parents, node)
    elseif !Take('+')
      more = strpart(source, position_elements_engine_abbreviation_parse, 1) == '^'
      while Take('^')
        if len(parents) > 1
          remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  return parents[0].children
enddef

def Parse(abbreviation: string, jsx: bool): dict<any>
  source = abbreviation
  position_elements_engine_abbreviation_parse = 0
  dottedNames = jsx
  if source == ''
    throw 'the abbreviation is empty'
  endif
  final nodes: list<dict<any>> = ReadSiblings(0)
  final filters: list<string> = []
  while Take('|')
    final filter: string = ReadWord()
    if !(index(FILTERS, filter) >= 0)
      throw '"' .. filter .. '" is no filter; there are e, c, s and t'
    endif
    add(filters, filter)
  endwhile
  if position_elements_engine_abbreviation_parse < strlen(source)
    Unexpected()
  endif
  return {nodes: nodes, filters: filters}
enddef

# ==== elements/engine/abbreviation/names.ts ===================================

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
  return (has_key(CHILD_NAMES, parent)) ? CHILD_NAMES[parent] : index(INLINE_NAMES, parent) >= 0 ? 'span' : 'div'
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

# ==== elements/engine/abbreviation/print.ts ===================================

# Writes unrolled elements as markup, laid out as Emmet lays it out.

# So many inline elements in a row go on lines of their own.
final INLINE_BREAK: number = 3

var language_elements_engine_abbreviation_print: dict<any> = HTML
var filters_elements_engine_abbreviation_print: list<string> = []
var baseWidth: number = 0
var pieces_elements_engine_abbreviation_print: list<string> = []
var length_elements_engine_abbreviation_print: number = 0
var point_elements_engine_abbreviation_print: number = -1

def Write(text: string)
  final escapes: bool = index(filters_elements_engine_abbreviation_print, 'e') >= 0
  final piece: string = escapes ? join(split(join(split(join(split(text, printf('\%%#=1\C\V%s', escape('&', '\')), 1), '&amp;'), printf('\%%#=1\C\V%s', escape('<', '\')), 1), '&lt;'), printf('\%%#=1\C\V%s', escape('>', '\')), 1), '&gt;') : text
  add(pieces_elements_engine_abbreviation_print, piece)
  length_elements_engine_abbreviation_print += strlen(piece)
enddef

def BreakLine(level: number)
  if !(index(filters_elements_engine_abbreviation_print, 's') >= 0)
    Write("\n" .. Indentation(baseWidth + Levels(level)))
  endif
enddef

def MarkPoint(offset: number)
  if point_elements_engine_abbreviation_print < 0
    point_elements_engine_abbreviation_print = offset
  endif
enddef

def AttributeName(attribute: dict<string>, target: dict<any>): string
  final react: bool = target.jsx && !target.frontMatter
  if react && attribute.name == 'class'
    return 'className'
  endif
  return react && attribute.name == 'for' ? 'htmlFor' : attribute.name
enddef

def PrintAttribute(attribute: dict<string>, target: dict<any>): string
  final name: string = AttributeName(attribute, target)
  if attribute.form == 'code'
    return name .. '={' .. attribute.value .. '}'
  endif
  final flag: bool = attribute.form == 'flag' || attribute.form == 'bare' && index(BOOLEAN_ATTRIBUTES, name) >= 0
  final value: string = flag ? name : attribute.value
  if stridx(value, '"') >= 0 && !(stridx(value, "'") >= 0)
    return name .. "='" .. value .. "'"
  endif
  return name .. '="' .. join(split(value, printf('\%%#=1\C\V%s', escape('"', '\')), 1), '&quot;') .. '"'
enddef

def IsInline(node: dict<any>): bool
  return node.name == '' || index(INLINE_NAMES, node.name =~# '\%#=1[A-Z]' ? substitute(node.name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : node.name) >= 0
enddef

# For each of some siblings, whether it starts a line. At the `top`, a first one never does.
def LineBreaks(nodes: list<dict<any>>, top: bool): list<bool>
  final inline: list<bool> = []
  for node: dict<any> in nodes
    add(inline, IsInline(node))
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
    final besideText: bool = first < index && nodes[index - 1].name == '' || last > index && nodes[index + 1].name == ''
    final afterBlock: bool = index == 0 ? index(inline, false) >= 0 : first == index
    final crowded: bool = last - first + 1 >= INLINE_BREAK || node.name == '' && (besideText || stridx(node.text, "\n") >= 0)
    final broken: bool = !inline[index] || afterBlock || crowded || index(LineBreaks(node.children, top), true) >= 0
    add(breaks, broken && (index > 0 || !top))
    index += 1
  endwhile
  return breaks
enddef

def NeedsOwnLines(text: string): bool
  final nameEnd: number = matchend(text, printf('\%%#=1\C\v%s', "^\\<[A-Za-z][^ \t\n/>]*"))
  final name: string = nameEnd < 0 ? '' : strpart(text, 1, nameEnd - 1)
  return stridx(text, "\n") >= 0 || name != '' && !(index(INLINE_NAMES, name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) >= 0)
enddef

# Wrapped text keeps the indent that it had, which is relative to the base.
def WriteText(text: string, level: number)
  Write(index(filters_elements_engine_abbreviation_print, 's') >= 0 ? text : ShiftText(text, Levels(level)))
enddef

def WriteContent(node: dict<any>, level: number)
  final verbatim: bool = node.name == 'pre' || node.name == 'textarea'
  final framed: bool = !verbatim && (NeedsOwnLines(node.text) || node.name == 'body' && node.text == '' && len(node.children) == 0)
  if framed
    BreakLine(level + 1)
  endif
  if node.text == '' && len(node.children) == 0
    MarkPoint(length_elements_engine_abbreviation_print)
  endif
  WriteText(node.text, verbatim ? 0 : level + 1)
  if len(node.children) > 0
    WriteNodes(node.children, node.name == 'html' ? level : level + 1, level)
  elseif framed
    BreakLine(level)
  endif
enddef

def WriteClosingComment(node: dict<any>, level: number)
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
  if id == '' && classes == ''
    return
  endif
  final form: list<string> = language_elements_engine_abbreviation_print.script ? language_elements_engine_abbreviation_print.comment : HTML.comment
  BreakLine(level)
  Write(form[0] .. ' /' .. id .. classes .. ' ' .. form[1])
enddef

def WriteElement(node: dict<any>, level: number)
  Write('<' .. node.name)
  for attribute: dict<string> in node.attributes
    final text: string = PrintAttribute(attribute, language_elements_engine_abbreviation_print)
    Write(' ' .. text)
    if Matches(text, '\=%(""|\{\})$')
      MarkPoint(length_elements_engine_abbreviation_print - 1)
    endif
  endfor
  if node.selfClosing && node.text == '' && len(node.children) == 0
    Write(language_elements_engine_abbreviation_print.name == 'xml' ? '/>' : index(language_elements_engine_abbreviation_print.voidNames, node.name) >= 0 ? '>' : ' />')
    return
  endif
  Write('>')
  WriteContent(node, level)
  Write('</' .. node.name .. '>')
  if index(filters_elements_engine_abbreviation_print, 'c') >= 0
    WriteClosingComment(node, level)
  endif
enddef

# `outer` is the level of the parent's closing tag, or -1 at the top.
def WriteNodes(nodes: list<dict<any>>, level: number, outer: number)
  final breaks: list<bool> = LineBreaks(nodes, outer < 0)
  var index: number = 0
  while index < len(nodes)
    if breaks[index]
      BreakLine(level)
    endif
    if nodes[index].name == ''
      WriteText(nodes[index].text, level)
    else
      WriteElement(nodes[index], level)
    endif
    index += 1
  endwhile
  if outer >= 0 && breaks[len(breaks) - 1]
    BreakLine(outer)
  endif
enddef

# `width` is the indent of the line that the markup starts in.
def Print(nodes: list<dict<any>>, target: dict<any>, chosen: list<string>, width: number): dict<any>
  language_elements_engine_abbreviation_print = target
  filters_elements_engine_abbreviation_print = chosen
  baseWidth = width
  length_elements_engine_abbreviation_print = 0
  point_elements_engine_abbreviation_print = -1
  pieces_elements_engine_abbreviation_print = []
  WriteNodes(nodes, 0, -1)
  final text: string = join(pieces_elements_engine_abbreviation_print, '')
  pieces_elements_engine_abbreviation_print = []
  return {
    text: text,
    point: point_elements_engine_abbreviation_print < 0 ? length_elements_engine_abbreviation_print : point_elements_engine_abbreviation_print,
  }
enddef

# ==== elements/engine/abbreviation/lorem.ts ===================================

# Filler text. It is the same each time, so that a repeated command gives the same result.

final WORDS: list<string> = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
final USUAL_LENGTH: number = 30

# How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name.
def LoremLength(name: string): number
  if matchend(name, printf('\%%#=1\C\v%s', '^%(lorem|lipsum)\d*$')) < 0
    return 0
  endif
  final digits: string = strpart(name, (stridx(name, 'lorem') == 0) ? 5 : 6)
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

# ==== elements/engine/abbreviation/numbering.ts ===============================

# Fills in the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

final SPECIAL: string = printf('\%%#=1\C[%s]', escape('$\', '\]^-'))

# `mark` is `$$`, `$@-`, `$@3` or the like.
def NumberFor(mark: string, counter: dict<any>): string
  final width: number = matchend(mark, printf('\%%#=1\C\v%s', '^\$+'))
  final digits: string = strpart(mark, matchend(mark, printf('\%%#=1\C\v%s', '^\$+\@?-?')))
  final base: number = digits == '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  final steps: number = stridx(mark, '-') >= 0 ? counter.count - counter.index - 1 : counter.index
  final number: string = '' .. (counter.count == 0 ? 1 : base + steps)
  return repeat('0', max([0, width - strlen(number)])) .. number
enddef

def Fill(template: string, counter: dict<any>): string
  var filled: string = ''
  var position: number = 0
  var hit: number = match(template, SPECIAL, 0)
  while hit >= 0
    final rest: string = strpart(template, hit)
    filled ..= strpart(template, position, hit - position)
    position = hit + 2
    if stridx(rest, '\') == 0
      filled ..= strpart(rest, 1, 1)
    elseif stridx(rest, '$#') == 0
      filled ..= counter.text
    elseif stridx(rest, '${') == 0
      filled ..= '${'
    else
      position = hit + matchend(rest, printf('\%%#=1\C\v%s', '^\$+%(\@-?\d*)?'))
      filled ..= NumberFor(strpart(template, hit, position - hit), counter)
    endif
    hit = match(template, SPECIAL, position)
  endwhile
  return filled .. strpart(template, position)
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

def PartsOf(tag: dict<any>, language: dict<any>): dict<any>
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
  final parts: dict<any> = PartsOf(opener, language)
  final ownLine: bool = StartsLine(parts.tailStart)
  final from: number = ownLine ? parts.tailStart : AttributesEnd(parts)
  final text: string = !element.paired ? '></' .. name .. '>' : ownLine ? '/>' : ' />'
  final start: dict<any> = {from: opener.start, to: opener.start, text: ''}
  return {
    splices: AsListDictAny([start, {from: from, to: element.closer.end, text: text}]),
    cursor: 1,
  }
enddef

# ==== elements/engine/abbreviation/unroll.ts ==================================

# Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

final MOST_ELEMENTS: number = 10000
final MOST_BYTES: number = 1000000
final LIST_MARKER: string = '^%(\d+[.)]|[*#+-]+) +'

var language_elements_engine_abbreviation_unroll: dict<any> = HTML
var wrappedLines: list<string> = []
var elementsLeft: number = 0
var bytesLeft: number = 0

def RepeatCount(node: dict<any>): number
  return node.repeat == EACH_LINE ? max([1, len(wrappedLines)]) : max([1, node.repeat])
enddef

# Counts what the nodes will come to, and throws before any of it is made if that is too much.
def Spend(nodes: list<dict<any>>, times: number)
  for node: dict<any> in nodes
    final copies: number = times * min([RepeatCount(node), MOST_ELEMENTS + 1])
    if !node.group
      elementsLeft -= copies
    endif
    if elementsLeft < 0 || copies > MOST_ELEMENTS
      throw 'the abbreviation makes more than ' .. MOST_ELEMENTS .. ' elements'
    endif
    var bytes: number = strlen(node.name) * 2 + strlen(node.text) + LoremLength(node.name) * 6
    for attribute: dict<string> in node.attributes
      bytes += strlen(attribute.name) + strlen(attribute.value)
    endfor
    bytesLeft -= copies * bytes
    if bytesLeft < 0
      throw 'the abbreviation makes more than ' .. MOST_BYTES .. ' bytes'
    endif
    Spend(node.children, copies)
  endfor
enddef

# Classes add up. Of other attributes, the last value wins at the first one's place.
def Merge(attributes: list<dict<string>>): list<dict<string>>
  final merged: list<dict<string>> = []
  final names: list<string> = []
  for attribute: dict<string> in attributes
    final index: number = index(names, attribute.name)
    if index < 0
      add(names, attribute.name)
      add(merged, attribute)
    elseif attribute.name == 'class' && merged[index].value != ''
      merged[index] = extendnew(merged[index], {value: Trim(merged[index].value .. ' ' .. attribute.value)})
    else
      merged[index] = attribute
    endif
  endfor
  return merged
enddef

def FillAttributes(attributes: list<dict<string>>, counter: dict<any>): list<dict<string>>
  final filled: list<dict<string>> = []
  for each: dict<string> in attributes
    add(filled, {
      name: Fill(each.name, counter),
      value: Fill(each.value, counter),
      form: each.form,
    })
  endfor
  return Merge(filled)
enddef

def ResolveAttributes(attributes: list<dict<string>>): list<dict<string>>
  return FillAttributes(attributes, {index: 0, count: 0, text: ''})
enddef

# Whether some `$#` or bare `*` says where wrapped text goes.
def PlacesText(nodes: list<dict<any>>, byLine: bool): bool
  for node: dict<any> in nodes
    var marks: string = node.name .. node.text
    for attribute: dict<string> in node.attributes
      marks ..= ' ' .. attribute.value
    endfor
    if Matches(marks, '%(^|[^\\])\$#') || byLine && node.repeat == EACH_LINE
      return true
    endif
    if PlacesText(node.children, byLine)
      return true
    endif
  endfor
  return false
enddef

def DeepestLast(nodes: list<dict<any>>): dict<any>
  var node: dict<any> = nodes[len(nodes) - 1]
  while len(node.children) > 0
    node = node.children[len(node.children) - 1]
  endwhile
  return node
enddef

def AppendText(nodes: list<dict<any>>, text: string)
  final node: dict<any> = DeepestLast(nodes)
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

# A label that holds its field needs no `for` and `id` to find it.
def UnlinkLabel(label: dict<any>)
  for field: dict<any> in FirstField(label.children)
    DropIfEmpty(label, 'for')
    DropIfEmpty(field, 'id')
  endfor
enddef

def UnrollAlias(element: dict<any>, alias: string, scope: dict<any>): list<dict<any>>
  final parsed: list<dict<any>> = Parse(alias, language_elements_engine_abbreviation_unroll.jsx).nodes
  elementsLeft += 1
  Spend(parsed, 1)
  final nodes: list<dict<any>> = UnrollAll(parsed, extendnew(scope, {
    depth: scope.depth + 1,
    aliases: AsListString(scope.aliases + [element.name]),
  }))
  for node: dict<any> in nodes
    if node.name == ''
      continue
    endif
    node.attributes = Merge(node.attributes + element.attributes)
    node.selfClosing = node.selfClosing || element.selfClosing
    if element.text != ''
      node.text = element.text
    endif
  endfor
  return nodes
enddef

# One copy of a node, without its children. An alias may make that several elements.
def UnrollHead(node: dict<any>, scope: dict<any>): list<dict<any>>
  final element: dict<any> = NewNode()
  element.name = Fill(node.name, scope.counter)
  element.attributes = FillAttributes(node.attributes, scope.counter)
  element.text = Fill(node.text, scope.counter)
  element.selfClosing = node.selfClosing
  final html: bool = language_elements_engine_abbreviation_unroll.name != 'xml'
  final alias: string = index(scope.aliases, element.name) >= 0 ? '' : AliasFor(element.name, html)
  if alias != ''
    return UnrollAlias(element, alias, scope)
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
  if html && index(HTML.voidNames, element.name) >= 0
    element.selfClosing = true
  endif
  return [element]
enddef

def UnrollAll(nodes: list<dict<any>>, scope: dict<any>): list<dict<any>>
  if len(nodes) > 0 && scope.depth > DEEPEST + 4
    throw 'the abbreviation is nested deeper than ' .. DEEPEST
  endif
  final unrolled: list<dict<any>> = []
  for node: dict<any> in nodes
    final count: number = RepeatCount(node)
    final byLine: bool = node.repeat == EACH_LINE && len(wrappedLines) > 0
    var index: number = 0
    while index < count
      final text: string = byLine ? wrappedLines[index] : scope.counter.text
      final own: dict<any> = node.repeat == 0 ? scope : extendnew(scope, {counter: {index: index, count: count, text: text}})
      var copy: list<dict<any>> = node.group ? [] : UnrollHead(node, own)
      # Text and groups have no tags, so their children stand beside them.
      final holders: list<dict<any>> = len(copy) == 0 || DeepestLast(copy).name == '' ? [] : [DeepestLast(copy)]
      final name: string = len(holders) == 0 ? scope.parent : holders[0].name
      final children: list<dict<any>> = UnrollAll(node.children, extendnew(own, {
        parent: name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name,
        depth: own.depth + 1,
      }))
      if len(holders) == 0
        copy = copy + children
      else
        holders[0].children = children
      endif
      if name == 'label' && len(holders) > 0
        UnlinkLabel(holders[0])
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

def WithoutMarker(line: string): string
  return strpart(line, max([0, matchend(line, printf('\%%#=1\C\v%s', LIST_MARKER))]))
enddef

def Unroll(nodes: list<dict<any>>, setting: dict<any>): list<dict<any>>
  language_elements_engine_abbreviation_unroll = setting.language
  wrappedLines = []
  var whole: string = join(setting.wrapped, '')
  for line: string in LinesOf(whole)
    final text: string = Trim(line)
    if text != ''
      add(wrappedLines, setting.trimsMarkers ? WithoutMarker(text) : text)
    endif
  endfor
  if setting.trimsMarkers
    whole = join(wrappedLines, "\n")
  endif
  elementsLeft = MOST_ELEMENTS
  bytesLeft = MOST_BYTES
  Spend(nodes, 1)
  final unrolled: list<dict<any>> = UnrollAll(nodes, {
    parent: setting.parent,
    depth: 0,
    counter: {index: 0, count: 0, text: whole},
    aliases: AsListString([]),
  })
  if !PlacesText(nodes, true)
    AppendText(unrolled, whole)
  endif
  wrappedLines = []
  return unrolled
enddef

# ==== elements/engine/insert.ts ===============================================

# Writes an abbreviation's markup into the text, alone or around something.

# The name of the element whose content holds both offsets, which decides implicit names.
def ParentName(language: dict<any>, from: number, to: number): string
  for element: dict<any> in ElementsAround(language, from)
    if element.paired && element.opener.end <= from && element.closer.start >= to
      return element.opener.key
    endif
  endfor
  return ''
enddef

def Generate(language: dict<any>, abbreviation: string, from: number, to: number, wrapped: list<string>): dict<any>
  final parsed: dict<any> = Parse(abbreviation, language.jsx)
  final parent: string = ParentName(language, from, to)
  final nodes: list<dict<any>> = Unroll(parsed.nodes, {
    language: language,
    parent: parent,
    wrapped: wrapped,
    trimsMarkers: index(parsed.filters, 't') >= 0,
  })
  # Line breaks around a part of a line would tear it apart.
  final inline: bool = len(wrapped) > 0 && !StandsAlone(from, to)
  final printed: dict<any> = Print(nodes, language, inline ? (parsed.filters + ['s']) : parsed.filters, IndentAt(from))
  return {
    splices: AsListDictAny([{from: from, to: to, text: printed.text}]),
    cursor: len(wrapped) > 0 ? 0 : printed.point,
  }
enddef

# Puts the markup in place of the text between two offsets.
def Expand(language: dict<any>, abbreviation: string, from: number, to: number): dict<any>
  return Generate(language, abbreviation, from, to, [])
enddef

def Wrap(language: dict<any>, abbreviation: string, start: number, end: number): dict<any>
  final from: number = FindAny(NOT_SPACE, start, end)
  final to: number = SpaceStart(end, from)
  return Generate(language, abbreviation, from, to, [TextBetween(from, to)])
enddef

# Where the tags on a line end. Such a `>` is no operator of an abbreviation.
def TagEnds(language: dict<any>, from: number, to: number): list<number>
  final spots: list<number> = []
  var offset: number = from
  while offset < to
    if CharAt(offset) == '>'
      add(spots, offset)
    endif
    offset += 1
  endwhile
  final ends: list<number> = []
  if len(spots) == 0
    return ends
  endif
  Scan(language, spots, 'enough')
  for tag: dict<any> in soughtTags
    add(ends, tag.end)
  endfor
  return ends
enddef

final LONGEST_TYPED: number = 1000

# Where the abbreviation that ends at an offset begins.
def TypedStart(language: dict<any>, end: number): number
  final floor: number = max([LineStart(end), end - LONGEST_TYPED])
  final ends: list<number> = TagEnds(language, floor, end)
  var depth: number = 0
  var groups: number = 0
  var start: number = end
  while start > floor
    final character: string = CharAt(start - 1)
    if stridx(']}', character) >= 0
      depth += 1
    elseif stridx('[{', character) >= 0
      depth -= 1
    elseif depth == 0 && character == ')'
      groups += 1
    elseif depth == 0 && character == '('
      groups -= 1
    elseif depth == 0 && (stridx(SPACES .. '<="''`,;&?', character) >= 0 || index(ends, start) >= 0)
      break
    endif
    if depth < 0 || groups < 0
      break
    endif
    start -= 1
  endwhile
  return start
enddef

def WordStart(end: number): number
  var start: number = end
  while start > 0 && stridx(WORD_CHARACTERS .. '-:', CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start
enddef

# ==== elements/engine/split-join.ts ===========================================

# Puts attributes or content on lines of their own, and back.

# The cursor goes to the element's name.
def Replacing(element: dict<any>, from: number, to: number, text: string): dict<any>
  final start: number = element.opener.start
  return {
    splices: AsListDictAny([{from: start, to: start, text: ''}, {from: from, to: to, text: text}]),
    cursor: 1,
  }
enddef

# Code that spans lines moves with its attribute. A quoted value must stay as it is.
def ShiftCode(attribute: string, columns: number): string
  return strpart(attribute, strlen(attribute) - strlen('}')) ==# '}' ? ShiftText(attribute, columns) : attribute
enddef

def SplitAttributes(element: dict<any>, parts: dict<any>): dict<any>
  final base: number = IndentAt(element.opener.start)
  final inner: number = base + Levels(1)
  var text: string = ''
  for attribute: dict<any> in parts.attributes
    text ..= "\n" .. Indentation(inner) .. ShiftCode(attribute.text, inner - IndentAt(attribute.start))
  endfor
  return Replacing(element, parts.headEnd, parts.tailStart, text .. "\n" .. Indentation(base))
enddef

def JoinAttributes(element: dict<any>, parts: dict<any>): dict<any>
  final base: number = IndentAt(element.opener.start)
  var text: string = ''
  for attribute: dict<any> in parts.attributes
    if stridx(attribute.text, '//') == 0
      throw 'a // comment would swallow the rest of the joined line'
    endif
    text ..= ' ' .. ShiftCode(attribute.text, base - IndentAt(attribute.start))
  endfor
  final selfClosing: bool = parts.tailStart < element.opener.end - 1
  return Replacing(element, parts.headEnd, parts.tailStart, selfClosing ? text .. ' ' : text)
enddef

def ContentOf(element: dict<any>): string
  RequireWhole(element)
  if !element.paired
    throw '<' .. TagName(element.opener) .. '> has no content'
  endif
  if index(['pre', 'textarea'], element.opener.key) >= 0
    throw 'white space in <' .. element.opener.key .. '> is part of its text'
  endif
  return Trim(TextBetween(element.opener.end, element.closer.start))
enddef

def SplitContent(element: dict<any>): dict<any>
  final content: string = ContentOf(element)
  final base: number = IndentAt(element.opener.start)
  final inner: number = base + Levels(1)
  final columns: number = max([0, inner - LeastIndent(content)])
  final middle: string = content == '' ? '' : "\n" .. Indentation(inner) .. ShiftText(content, columns)
  return Replacing(element, element.opener.end, element.closer.start, middle .. "\n" .. Indentation(base))
enddef

# JSX drops the white space around a line break next to a tag; HTML shows it as a space.
def Separator(before: string, after: string, jsx: bool): string
  final nextToTag: bool = strpart(before, strlen(before) - strlen('>')) ==# '>' || (stridx(after, '<') == 0)
  final nextToCode: bool = strpart(before, strlen(before) - strlen('}')) ==# '}' || (stridx(after, '{') == 0)
  final amongProps: bool = Matches(before, '\<\a[^<>]*$|\=\{.*\}$') || (stridx(after, '{...') == 0)
  if before == '' || (stridx(after, '>') == 0)
    return ''
  endif
  return jsx && (nextToTag || nextToCode && !amongProps) ? '' : ' '
enddef

def JoinContent(element: dict<any>, language: dict<any>): dict<any>
  final content: string = ContentOf(element)
  final code: bool = element.opener.key == 'script' || !language.plain
  final fragile: bool = Matches(content, "\\<%(pre|textarea|script)[ \n>]") || code && Matches(content, "%(^|[^:\"])//.*\n")
  if stridx(content, "\n") >= 0 && (fragile || element.opener.key == 'script')
    throw 'the content holds code or text whose line breaks matter'
  endif
  final pieces: list<string> = []
  var before: string = ''
  for line: string in LinesOf(content)
    final after: string = Trim(line)
    if after == ''
      continue
    endif
    add(pieces, Separator(before, after, element.opener.jsx) .. after)
    before = after
  endfor
  return Replacing(element, element.opener.end, element.closer.start, join(pieces, ''))
enddef

# On an opening tag that has nothing to split, the content is split.
def Split(element: dict<any>, language: dict<any>, cursor: number): dict<any>
  if cursor < element.opener.end
    final parts: dict<any> = PartsOf(element.opener, language)
    if len(parts.attributes) > 0
      return SplitAttributes(element, parts)
    endif
  endif
  return SplitContent(element)
enddef

def Join(element: dict<any>, language: dict<any>, cursor: number): dict<any>
  final opener: dict<any> = element.opener
  final spansLines: bool = stridx(TextBetween(opener.start, opener.end), "\n") >= 0
  if cursor < opener.end && spansLines
    return JoinAttributes(element, PartsOf(opener, language))
  endif
  return JoinContent(element, language)
enddef

# ==== elements/engine/update.ts ===============================================

# Merges an abbreviation's name, classes, id and attributes into a tag.

def NameOfAttribute(attribute: dict<any>): string
  final name: string = split(attribute.text, printf('\%%#=1\C\V%s', escape('=', '\')), 1)[0]
  return Trim(name)
enddef

def WithClasses(present: dict<any>, classes: string): string
  final name: string = NameOfAttribute(present)
  final equals: number = stridx(present.text, '=')
  final value: string = equals < 0 ? '' : Trim(strpart(present.text, equals + 1))
  if stridx(value, '{') == 0
    throw name .. ' is code, so no class can be added to it'
  endif
  final quoted: bool = value != '' && stridx('"''', strpart(value, 0, 1)) >= 0
  final quote: string = quoted ? strpart(value, 0, 1) : '"'
  var merged: string = quoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added: string in split(classes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if !(index(split(merged, printf('\%%#=1\C\V%s', escape(' ', '\')), 1), added) >= 0)
      merged ..= merged == '' ? added : ' ' .. added
    endif
  endfor
  return name .. '=' .. quote .. merged .. quote
enddef

def Updated(present: dict<any>, wanted: dict<string>, language: dict<any>): string
  final merges: bool = wanted.name == 'class' && wanted.form != 'code'
  return merges ? WithClasses(present, wanted.value) : PrintAttribute(wanted, language)
enddef

def Update(element: dict<any>, language: dict<any>, abbreviation: string): dict<any>
  final nodes: list<dict<any>> = Parse(abbreviation, language.jsx).nodes
  final node: dict<any> = nodes[0]
  if len(nodes) > 1 || len(node.children) > 0 || node.text != '' || node.repeat != 0
    throw 'an update takes one name, with classes, an id and attributes'
  endif
  final opener: dict<any> = element.opener
  if node.name == '' && TagName(opener) == ''
    throw 'a fragment takes no attributes'
  endif
  final renames: list<dict<any>> = node.name == '' ? [] : RenameSplices(RequireWhole(element), node.name)
  final parts: dict<any> = PartsOf(opener, language)
  final wanted: list<dict<string>> = ResolveAttributes(node.attributes)
  final splices: list<dict<any>> = [{from: opener.start, to: opener.start, text: ''}] + slice(renames, 0, 1)

  final present: list<string> = []
  for attribute: dict<any> in parts.attributes
    final key: string = NameKey(NameOfAttribute(attribute), language)
    for each: dict<string> in wanted
      if NameKey(AttributeName(each, language), language) != key || index(present, each.name) >= 0
        continue
      endif
      add(present, each.name)
      add(splices, {
        from: attribute.start,
        to: attribute.end,
        text: Updated(attribute, each, language),
      })
    endfor
  endfor
  # New attributes follow the layout of the last one.
  final count: number = len(parts.attributes)
  final last: number = count == 0 ? opener.nameEnd : parts.attributes[count - 1].start
  final gap: string = StartsLine(last) ? "\n" .. Indentation(IndentAt(last)) : ' '
  var added: string = ''
  for each: dict<string> in wanted
    if !(index(present, each.name) >= 0)
      added ..= gap .. PrintAttribute(each, language)
    endif
  endfor
  add(splices, {from: AttributesEnd(parts), to: AttributesEnd(parts), text: added})
  return {splices: AsListDictAny(splices + renames[1 :]), cursor: 1}
enddef

# ==== elements/engine/commands.ts =============================================

# The entry for the element commands: from a command to the edits that carry it out.

def ChangeElement(request: dict<any>, buffer: dict<any>, cursor: number): dict<any>
  final command: string = request.command
  final element: dict<any> = Innermost(ElementsAround(buffer, cursor))
  final language: dict<any> = LanguageOf(element.opener, buffer)
  if element.opener.kind == 'close'
    throw NO_ELEMENT
  endif
  # These may need no more than the opening tag.
  if command == 'split'
    return Split(element, language, cursor)
  endif
  if command == 'join'
    return Join(element, language, cursor)
  endif
  if command == 'update'
    return Update(element, language, request.argument)
  endif

  RequireWhole(element)
  if command == 'rename'
    return {
      splices: AsListDictAny(RenameSplices(element, request.argument)),
      cursor: -1,
    }
  endif
  if command == 'unwrap'
    return Unwrap(element)
  endif
  if command == 'remove'
    return Remove(element)
  endif
  if command == 'toggle-empty'
    return ToggleEmpty(element, language)
  endif
  return Wrap(buffer, request.argument, element.opener.start, element.closer.end)
enddef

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

def ChangeFor(request: dict<any>, language: dict<any>, cursor: number): dict<any>
  final range: list<dict<number>> = request.range
  if request.command == 'comment'
    return ToggleComment(language, cursor)
  endif
  if request.command == 'expand'
    # On a blank line the markup goes after the indent.
    final at: number = StandsAlone(cursor, cursor) ? BlanksEnd(cursor) : cursor
    return Expand(language, request.argument, at, at)
  endif
  if len(range) == 0
    return ChangeElement(request, language, cursor)
  endif
  return Wrap(language, request.argument, OffsetOf(range[0]), OffsetOf(range[1]))
enddef

def ResultOf(change: dict<any>, place: dict<number>, typed: string): dict<any>
  return {
    edits: AsListDictAny(EditsOf(change)),
    cursor: CursorAfter(change, place),
    typed: typed,
    failure: '',
  }
enddef

def Perform(request: dict<any>): dict<any>
  final language: dict<any> = LanguageFor(request.filetypes)
  final command: string = request.command
  final cursor: number = OffsetOf(request.place)
  if command != 'expand-typed' && command != 'expand-word'
    final change: dict<any> = ChangeFor(extendnew(request, {argument: Trim(request.argument)}), language, cursor)
    return ResultOf(change, request.place, '')
  endif
  final start: number = command == 'expand-word' ? WordStart(cursor) : TypedStart(language, cursor)
  if start == cursor
    throw 'no abbreviation before the cursor'
  endif
  final typed: string = TextBetween(start, cursor)
  return ResultOf(Expand(language, typed, start, cursor), request.place, typed)
enddef

export def PlanCommand(request: dict<any>): dict<any>
  StartClock(request.timeout)
  SetIndenting(request.indenting)
  SetAliases(request.aliases)
  OpenReader(0)
  while true
    try
      return Perform(request)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {
        edits: AsListDictAny([]),
        cursor: NOWHERE,
        typed: '',
        failure: '' .. error,
      }
    finally
      ReleaseText()
    endtry
  endwhile
  return {}
enddef

# ==== elements/engine/points.ts ===============================================

# Finds edit points: empty values and empty elements.

final SIGNS: list<string> = ['=""', "=''", '={}', '></']
final FIRST_REACH: number = 2000

def IsInTag(offset: number): bool
  for tag: dict<any> in soughtTags
    if tag.start < offset && offset < tag.end
      return true
    endif
  endfor
  return false
enddef

def IsPoint(offset: number): bool
  if CharAt(offset) != '<'
    return IsInTag(offset)
  endif
  final closer: dict<any> = TagAt(offset)
  return closer.partner >= 0 && TagAt(closer.partner).end == offset
enddef

# The edit points from `from` up to `to`, ascending.
def PointsBetween(language: dict<any>, from: number, to: number): list<number>
  final spots: list<number> = []
  for sign: string in SIGNS
    final lead: number = sign == '></' ? 1 : 2
    final limit: number = to + strlen(sign) - lead - 1
    var hit: number = Find(sign, max([0, from - lead]), limit)
    while hit < limit
      add(spots, hit + lead)
      hit = Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(spots) == 0
    return spots
  endif
  Scan(language, sort(spots, 'n'), 'enough')
  final points: list<number> = []
  for spot: number in spots
    if IsPoint(spot)
      add(points, spot)
    endif
  endfor
  return points
enddef

# The `count`th edit point after the cursor, or before it if `count` is negative.
def FindPoint(language: dict<any>, cursor: number, count: number): number
  var reach: number = FIRST_REACH
  while reach > 0
    final from: number = count > 0 ? cursor + 1 : max([0, cursor - reach])
    final to: number = count > 0 ? Clamp(cursor + reach) : cursor
    final points: list<number> = PointsBetween(language, from, to)
    final point: number = (count > 0 ? count - 1 : len(points) + count) < 0 ? -1 : get(points, count > 0 ? count - 1 : len(points) + count, -1)
    if point >= 0
      return point
    endif
    if count > 0 ? to < cursor + reach : from == 0
      break
    endif
    reach = reach * 8
  endwhile
  while true
    throw 'no ' .. (count > 0 ? 'next' : 'previous') .. ' edit point'
  endwhile
  return 0
enddef

# ==== elements/engine/motions.ts ==============================================

# The entry for motions and text objects.

def OuterRange(element: dict<any>): dict<number>
  return {from: element.opener.start, to: element.closer.end}
enddef

def InnerRange(element: dict<any>): dict<number>
  return {from: element.opener.end, to: element.closer.start}
enddef

def IsWhole(element: dict<any>): bool
  return element.paired && !element.opener.doubtful || element.opener.kind == 'empty'
enddef

def JumpTarget(language: dict<any>, cursor: number, count: number): number
  final elements: list<dict<any>> = ElementsAround(language, cursor)
  if count == 1 && len(elements) > 0 && elements[0].opener.kind != 'empty'
    RequireWhole(elements[0])
  endif
  var left: number = count
  for element: dict<any> in elements
    if !element.paired || !IsWhole(element)
      continue
    endif
    left -= 1
    if left == 0
      return NameStart(cursor < element.opener.end ? element.closer : element.opener)
    endif
  endfor
  while true
    throw NO_ELEMENT
  endwhile
  return 0
enddef

# The `count`th range of a kind that holds more than the selection.
def Widen(language: dict<any>, motion: string, selection: dict<number>, count: number): dict<number>
  final selects: bool = selection.to > selection.from
  var left: number = count
  for element: dict<any> in ElementsAround(language, selection.from)
    if !IsWhole(element)
      continue
    endif
    final inner: dict<number> = InnerRange(element)
    final ranges: list<dict<number>> = []
    # From a tag, the inner text object is that element's, although it does not hold the cursor.
    final holdsCursor: bool = inner.from <= selection.from && selection.from < inner.to
    if element.paired && (motion == 'inner' || motion == 'outward' && holdsCursor)
      add(ranges, inner)
    endif
    if motion != 'inner'
      add(ranges, OuterRange(element))
    endif
    for range: dict<number> in ranges
      final larger: bool = range.from <= selection.from && range.to >= selection.to && range.to - range.from > selection.to - selection.from
      if selects && !larger
        continue
      endif
      left -= 1
      if left == 0
        return range
      endif
    endfor
  endfor
  while true
    throw NO_ELEMENT
  endwhile
  return {}
enddef

def FirstChild(language: dict<any>, range: dict<number>): dict<number>
  var start: number = Find('<', range.from, range.to)
  while start < range.to
    final elements: list<dict<any>> = ElementsAround(language, start)
    final child: bool = len(elements) > 0 && elements[0].opener.start == start && IsWhole(elements[0])
    if child && elements[0].closer.end <= range.to
      return OuterRange(elements[0])
    endif
    start = Find('<', start + 1, range.to)
  endwhile
  return range
enddef

# From the cursor to its element, from an element to its content, and from that to its first child.
def Narrow(language: dict<any>, selection: dict<number>): dict<number>
  final elements: list<dict<any>> = ElementsAround(language, selection.from)
  final element: dict<any> = RequireWhole(Innermost(elements))
  if selection.to == selection.from
    return OuterRange(element)
  endif
  if element.opener.start != selection.from || element.closer.end != selection.to
    return FirstChild(language, selection)
  endif
  return element.paired && element.opener.end < element.closer.start ? InnerRange(element) : selection
enddef

def FindRange(request: dict<any>): dict<number>
  final language: dict<any> = LanguageFor(request.filetypes)
  final motion: string = request.motion
  var range: dict<number> = {from: OffsetOf(request.place), to: OffsetOf(request.end)}
  if motion == 'inward'
    var step: number = 0
    while step < request.count
      range = Narrow(language, range)
      step += 1
    endwhile
    return range
  endif
  if motion == 'inner' || motion == 'around' || motion == 'outward'
    return Widen(language, motion, range, request.count)
  endif
  final target: number = motion == 'jump' ? JumpTarget(language, range.from, request.count) : FindPoint(language, range.from, motion == 'next-point' ? request.count : -request.count)
  return {from: target, to: target}
enddef

export def PlanMotion(request: dict<any>): dict<any>
  StartClock(request.timeout)
  OpenReader(0)
  while true
    try
      final range: dict<number> = FindRange(request)
      return {from: PlaceOf(range.from), to: PlaceOf(range.to), failure: ''}
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {from: NOWHERE, to: NOWHERE, failure: '' .. error}
    finally
      ReleaseText()
    endtry
  endwhile
  return {}
enddef
