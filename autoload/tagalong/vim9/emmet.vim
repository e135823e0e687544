vim9script
# Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.

def AsDictBool(untyped: dict<bool>): dict<bool>
  final typed: dict<bool> = untyped
  return typed
enddef

def AsDictDictAny(untyped: dict<dict<any>>): dict<dict<any>>
  final typed: dict<dict<any>> = untyped
  return typed
enddef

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

def AsListNumber(untyped: list<number>): list<number>
  final typed: list<number> = untyped
  return typed
enddef

def AsListString(untyped: list<string>): list<string>
  final typed: list<string> = untyped
  return typed
enddef

# ==== engine/text/ascending.ts ================================================

# Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
# binary search walks all of one, while a search that starts nearby is quick.

def AscendingOf(values: list<number>): dict<any>
  return {values: values, at: -1}
enddef

# The index of the last that is at most `value`, or -1.
def FloorIndex(sorted: dict<any>, value: number): number
  final values: list<number> = sorted.values
  var low: number = sorted.at
  if value < ((low + 1) < 0 ? (value + 1) : get(values, low + 1, value + 1)) && (low < 0 || values[low] <= value)
    return low
  endif
  final last: number = len(values) - 1
  var high: number = low
  var stride: number = 1
  while low >= 0 && values[low] > value
    high = low - 1
    low = max([-1, low - stride])
    stride += stride
  endwhile
  while high < last && values[high + 1] <= value
    low = high + 1
    high = min([last, low + stride - 1])
    stride += stride
  endwhile
  while low < high
    final middle: number = (low + high + 1) / 2
    if values[middle] <= value
      low = middle
    else
      high = middle - 1
    endif
  endwhile
  sorted.at = low
  return low
enddef

# ==== engine/text/old-text.ts =================================================

# The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
# buffer, it is one for the whole request, and so is kept here and not passed around.

var hunks: list<dict<any>> = []
var oldFirsts: dict<any> = AscendingOf([])

def SetHunks(ascending: list<dict<any>>)
  hunks = ascending
  final firsts: list<number> = []
  for hunk: dict<any> in ascending
    add(firsts, hunk.oldFirst)
  endfor
  oldFirsts = AscendingOf(firsts)
enddef

# The index of the last hunk that starts at or above an old row, or -1.
def HunkAbove(oldRow: number): number
  return FloorIndex(oldFirsts, oldRow)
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
  return line('$') - ShiftBelow(len(hunks) - 1)
enddef

def OldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = FloorIndex(oldFirsts, row)
    final inside: number = index < 0 ? 0 : row - hunks[index].oldFirst
    if index >= 0 && inside < len(hunks[index].before)
      lines = lines + slice(hunks[index].before, inside, inside + end - row)
      row = first + len(lines)
    else
      final stop: number = min([end, (index + 1) < 0 ? end : get(oldFirsts.values, index + 1, end)])
      final shift: number = ShiftBelow(index)
      lines = lines + getline((row + shift) + 1, stop + shift)
      row = stop
    endif
  endwhile
  return lines
enddef

# The rows from `first` up to `end`, with line feeds between them.
def OldText(first: number, end: number): string
  final index: number = FloorIndex(oldFirsts, end - 1)
  if index < 0
    return join(getline(first + 1, end), "\n")
  endif
  final hunk: dict<any> = hunks[index]
  final inside: number = first - hunk.oldFirst
  if inside >= 0 && end - hunk.oldFirst <= len(hunk.before)
    return join(slice(hunk.before, inside, end - hunk.oldFirst), "\n")
  endif
  if inside < len(hunk.before)
    return join(OldLines(first, end), "\n")
  endif
  final shift: number = ShiftBelow(index)
  return join(getline((first + shift) + 1, end + shift), "\n")
enddef

# ==== engine/text/places.ts ===================================================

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
  return AscendingOf(starts)
enddef

def PlaceAmong(starts: dict<any>, firstRow: number, offset: number): dict<number>
  final index: number = FloorIndex(starts, offset)
  return {row: firstRow + index, column: offset - starts.values[index]}
enddef

# ==== engine/text/reader.ts ===================================================

# Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
# in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

# A limit past the end of any text.
final END: number = 2000000000

final CHUNK_ROWS: number = 256
final PIECE_BYTES: number = 4096

var length_engine_text_reader: number = 0
var chunkStarts: dict<any> = AscendingOf([])
var rowStartsByChunk: dict<dict<any>> = {}
var pieces_engine_text_reader: dict<string> = {}

# The piece that the last search was in.
var view: string = ''
var viewStart: number = 0
var viewEnd: number = 0

# Lets go of the text, so that no copy outlives a request.
def CloseReader()
  length_engine_text_reader = 0
  chunkStarts = AscendingOf([])
  rowStartsByChunk = {}
  pieces_engine_text_reader = {}
  viewEnd = 0
enddef

# Stores a text that starts at `origin`, and returns its last piece if that has room for more.
# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string, origin: number): string
  if strlen(text) <= PIECE_BYTES
    pieces_engine_text_reader[origin] = text
    return strlen(text) < PIECE_BYTES ? text : ''
  endif
  final half: number = max([1, strlen(text) / (PIECE_BYTES * 2)]) * PIECE_BYTES
  Keep(strpart(text, 0, half), origin)
  return Keep(strpart(text, half), origin + half)
enddef

def OpenReader()
  CloseReader()
  final rows: number = OldLineCount()
  var rest: string = ''
  var row: number = 0
  while row < rows
    final chunk: string = OldText(row, min([row + CHUNK_ROWS, rows])) .. "\n"
    add(chunkStarts.values, length_engine_text_reader)
    rest = Keep(rest .. chunk, length_engine_text_reader - strlen(rest))
    length_engine_text_reader += strlen(chunk)
    row += CHUNK_ROWS
  endwhile
enddef

# The offset, or the end of the text if that comes first.
def Clamp(offset: number): number
  return min([offset, length_engine_text_reader])
enddef

def MoveView(offset: number): bool
  if offset < 0 || offset >= length_engine_text_reader
    return false
  endif
  viewStart = (offset / PIECE_BYTES) * PIECE_BYTES
  view = get(pieces_engine_text_reader, viewStart, '')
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

def RowStarts(chunk: number): dict<any>
  if !has_key(rowStartsByChunk, chunk)
    final first: number = chunk * CHUNK_ROWS
    final lines: list<string> = OldLines(first, min([first + CHUNK_ROWS, OldLineCount()]))
    rowStartsByChunk[chunk] = LineStarts(lines, chunkStarts.values[chunk])
  endif
  return get(rowStartsByChunk, chunk, chunkStarts)
enddef

def OffsetOf(place: dict<number>): number
  final chunk: number = place.row / CHUNK_ROWS
  return RowStarts(chunk).values[place.row - chunk * CHUNK_ROWS] + place.column
enddef

def PlaceOf(offset: number): dict<number>
  final chunk: number = FloorIndex(chunkStarts, offset)
  return PlaceAmong(RowStarts(chunk), chunk * CHUNK_ROWS, offset)
enddef

# ==== engine/text/tag-text.ts =================================================

# Reads a tag from a string, the way that it looks in every language.

final SPACES: string = " \t\n\r\f"
final VOID_NAMES: list<string> = split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# A name may begin with `$` or `@`. Later on, those begin code.
final NAME_ENDERS: string = SPACES .. '<>="''{}%$@\'
final NOT_NAME_START: string = SPACES .. '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

final TEMPLATE_CODE: string = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
final STEM: string = '^\</?%(' .. TEMPLATE_CODE .. '|[$@]?[^' .. NAME_ENDERS .. '\]*)'
final CODE: string = '%(%(' .. TEMPLATE_CODE .. "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

# The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
final HEAD: string = strpart(STEM, 1) .. CODE

# Braces, with others nested in them.
def BracesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '%(' .. BracesPattern(depth - 1) .. '[^{}]*)*'
  return '\{%([^{}]*' .. nested .. ')@>\}'
enddef

def AnglesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '|' .. AnglesPattern(depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' .. nested .. ')@>)*\>'
enddef

final VALUE_engine_text_tag_text: string = '\=[' .. SPACES .. ']*%("[^"]*"|''[^'']*''|[^' .. SPACES .. '<>"''{]*)'
final PARENTHESES_engine_text_tag_text: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE_engine_text_tag_text .. '|' .. PARENTHESES_engine_text_tag_text .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
final TYPE_ARGUMENTS: string = AnglesPattern(4)
final OPENER: string = '^%(' .. HEAD .. ')@>%(\=)@!%(' .. TYPE_ARGUMENTS .. ')?%(%(' .. ATTRIBUTES .. ')@>)*\>'
final CLOSER: string = '^%(' .. HEAD .. ')@>[' .. SPACES .. ']*\>'
# Most tags match this, which is far quicker to compile.
final PLAIN_TAG: string = '^\<%(/[-.:0-9A-Za-z]*|%(\w+\=)@!\w[^<>="{}(]*%(\="[^"]*"[^<>="{}(]*)*)\>'

def IsNameStart(character: string): bool
  return stridx(NOT_NAME_START, character) < 0
enddef

def IsName(stem: string): bool
  return IsNameStart(strpart(stem, 0, 1)) || match(stem, '\%#=1\C\v^%(' .. TEMPLATE_CODE .. ')$') >= 0
enddef

# The text starts with `<`.
def ReadHead(text: string): dict<any>
  final from: number = strpart(text, 1, 1) == '/' ? 2 : 1
  final end: number = matchend(text, '\%#=1\C\v' .. STEM)
  final next: string = strpart(text, end, 1)
  final slashed: bool = next == '>' && end > from && strpart(text, end - 1, 1) == '/'
  final stem: string = strpart(text, from, (slashed ? end - 1 : end) - from)
  final code: string = stridx('> ', next) >= 0 ? '' : strpart(text, end, matchend(text, '\%#=1\C\v' .. STEM .. CODE) - end)
  return {closing: from == 2, stem: stem, code: code}
enddef

# The tag up to its `>`, or nothing if it does not end in the text.
def WholeTag(text: string): string
  final plain: number = matchend(text, '\%#=1\C\v' .. PLAIN_TAG)
  if plain >= 0
    return strpart(text, 0, plain)
  endif
  final end: number = matchend(text, '\%#=1\C\v' .. (strpart(text, 1, 1) == '/' ? CLOSER : OPENER))
  return end < 0 ? '' : strpart(text, 0, end)
enddef

# A slash at the end of an unquoted value, or of a tag in a value, does not count.
def IsSelfClosing(tag: string): bool
  if strpart(tag, strlen(tag) - 2) !=# '/>' || tag == '</>' || match(tag, '\%#=1\C\v\=[^' .. SPACES .. '"''{}<>]*/\>$') >= 0
    return false
  endif
  return stridx(strpart(tag, 1), '<') < 0 || !IsOdd(count(tag, '"'))
enddef

def IsOdd(count: number): bool
  return (count / 2) * 2 != count
enddef

# Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
def NamePattern(stem: string, slash: string): string
  final end: string = stem == '' ? '\>' : '%([' .. NAME_ENDERS .. '\]|/\>|$)'
  return '\<%(' .. slash .. escape(stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') .. end .. ')@='
enddef

# ==== engine/scanner/characters.ts ============================================

# What names, words and white space are made of.

final NOT_SPACE: string = printf('\%%#=1\C[^%s]', escape(SPACES, '\]^-'))
final WORD_CHARACTERS: string = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
final NOT_WORD: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS, '\]^-'))

final NAME_END: string = printf('\%%#=1\C[%s]', escape(NAME_ENDERS, '\]^-'))

final sets: dict<string> = {}

# The same as anyOf(), for sets that are put together while scanning.
def CachedSet(members: string): string
  if !has_key(sets, members)
    sets[members] = printf('\%%#=1\C[%s]', escape(members, '\]^-'))
  endif
  return get(sets, members, NAME_END)
enddef

# The name at `from`, without the code that may follow it.
def ReadName_engine_scanner_characters(from: number, limit: number): string
  final end: number = FindAny(NAME_END, stridx('$@', CharAt(from)) >= 0 ? from + 1 : from, limit)
  final selfClosing: bool = CharAt(end) == '>' && end > from && CharAt(end - 1) == '/'
  return TextBetween(from, selfClosing ? end - 1 : end)
enddef

# What two names must share to pair.
def NameKey(name: string, language: dict<any>): string
  final prefix: string = language.shortPrefix
  if prefix != '' && stridx(name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1)
  endif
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

# ==== elements/engine/strings.ts ==============================================

# Operations on strings that the compiler has no method for.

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

# ==== elements/engine/change.ts ===============================================

# A command's change in offsets, and the edits and the cursor that the editor gets for it.

# The `cursor` of a change that leaves it on its character.
final KEEP_CURSOR: number = -1

# A change that leaves the cursor on a tag's name, which no splice comes before.
def AtName(tag: dict<any>, splices: list<dict<any>>): dict<any>
  return {
    splices: AsListDictAny([{from: tag.start, to: tag.start, text: ''}] + splices),
    cursor: 1,
  }
enddef

# Where a text ends that is put at a place.
def PlacePast(start: dict<number>, text: string): dict<number>
  final lines: list<string> = LinesOf(text)
  final added: number = len(lines) - 1
  return {
    row: start.row + added,
    column: (added == 0 ? start.column : 0) + strlen(lines[added]),
  }
enddef

# Where the character at a place is once the splices are made.
def Followed(place: dict<number>, splices: list<dict<any>>): dict<number>
  final offset: number = OffsetOf(place)
  var moved: dict<number> = place
  var index: number = len(splices) - 1
  while index >= 0
    final splice: dict<any> = splices[index]
    if splice.from >= offset
      index -= 1
      continue
    endif
    final start: dict<number> = PlaceOf(splice.from)
    if offset < splice.to
      final kept: number = max([0, min([offset - splice.from, strlen(splice.text) - 1])])
      moved = PlacePast(start, strpart(splice.text, 0, kept))
    else
      final oldEnd: dict<number> = PlaceOf(splice.to)
      final newEnd: dict<number> = PlacePast(start, splice.text)
      final shift: number = moved.row == oldEnd.row ? newEnd.column - oldEnd.column : 0
      moved = {row: moved.row + newEnd.row - oldEnd.row, column: moved.column + shift}
    endif
    index -= 1
  endwhile
  return moved
enddef

def CursorAfter(change: dict<any>, place: dict<number>): dict<number>
  if change.cursor == KEEP_CURSOR
    return Followed(place, change.splices)
  endif
  final first: dict<any> = change.splices[0]
  return PlacePast(PlaceOf(first.from), strpart(first.text, 0, change.cursor))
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

def LineEnd(offset: number): number
  return Find("\n", offset, END)
enddef

# Past the blanks that follow an offset on its line.
def BlanksEnd(offset: number): number
  return FindAny(NOT_BLANK, offset, END)
enddef

# A cursor in a line's indent means what follows it, as it does for Vim's `it`.
def PastIndent(offset: number): number
  return StartsLine(offset) && !EndsLine(offset) ? BlanksEnd(offset) : offset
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

# Moves the lines after the first by so many columns.
def ShiftText(text: string, columns: number): string
  if columns == 0
    return text
  endif
  final shifted: list<string> = []
  for line: string in LinesOf(text)
    final start: number = match(line, NOT_BLANK, 0)
    final stays: bool = len(shifted) == 0 || start < 0
    add(shifted, stays ? line : Indentation(max([0, IndentWidth(line) + columns])) .. strpart(line, start))
  endfor
  return join(shifted, "\n")
enddef

# ==== emmet/engine/css/comment.ts =============================================

# Puts lines of a stylesheet in a comment, or takes them out.

# The offsets are in the first line and in the last.
def ToggleLineComment(first: number, last: number): dict<any>
  final start: number = LineStart(first)
  final whole: string = TextBetween(start, LineEnd(last))
  final line: string = Trim(whole)
  if line == ''
    throw 'the line is blank'
  endif
  final from: number = start + stridx(whole, line)
  final commented: bool = strlen(line) >= 4 && stridx(line, '/*') == 0 && strpart(line, strlen(line) - 2) ==# '*/'
  final inside: string = commented ? Trim(strpart(line, 2, strlen(line) - 2 - 2)) : line
  if match(inside, '\%#=1\C\v/\*|\*/') >= 0
    throw 'the line holds a part of another comment'
  endif
  final text: string = commented ? inside : '/* ' .. line .. ' */'
  return {
    splices: AsListDictAny([{from: from, to: from + strlen(line), text: text}]),
    cursor: 0,
  }
enddef

# ==== emmet/engine/text.ts ====================================================

# Takes strings apart.

# The start of a text as far as a pattern that begins with `^` matches it.
def Leading(text: string, pattern: string): string
  final end: number = max([0, matchend(text, '\%#=1\C\v' .. pattern)])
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

def MapOf(pairs: list<list<string>>): dict<string>
  final map: dict<string> = {}
  for pair: list<string> in pairs
    map[pair[0]] = pair[1]
  endfor
  return map
enddef

# ==== emmet/engine/css/context.ts =============================================

# What stands around an abbreviation in a stylesheet: a comment, a selector or a property's name.

final LONGEST_COMMENT_emmet_engine_css_context: number = 2000

# The `/*` of a path and the `//` of an address follow no space.
def IsInComment(offset: number): bool
  final before: string = TextBetween(max([0, offset - LONGEST_COMMENT_emmet_engine_css_context]), offset)
  final opener: number = strridx(before, '/*')
  final apart: bool = opener == 0 || opener > 0 && match(strpart(before, opener - 1, 1), "\\%#=1\\C\\v[ \t\n;{}>]") >= 0
  if apart && stridx(strpart(before, opener), '*/') < 0
    return true
  endif
  return match(TextBetween(LineStart(offset), offset), "\\%#=1\\C\\v%(^|[ \t;])//") >= 0
enddef

def CheckDeclarationFits(from: number, to: number)
  if IsInComment(from)
    throw 'the cursor is in a comment'
  endif
  # The brace of `#{` and `@{` opens no rule.
  if match(TextBetween(to, LineEnd(to)), '\%#=1\C\v^%([^;{}<]*[^;{}<#@])?\{') >= 0
    throw 'the cursor is in a selector'
  endif
enddef

# The property whose value is being written at an offset, or nothing.
def PropertyBefore(offset: number): string
  final line: string = TextBetween(LineStart(offset), offset)
  final earlier: string = Leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
  final declaration: string = strpart(line, strlen(earlier))
  return match(declaration, '\%#=1\C\v^[-a-z]+ *:') >= 0 ? Leading(declaration, '^[-a-z]+') : ''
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

# Haml, Pug and Slim.
def IsIndented(dialect: dict<any>): bool
  return dialect.output != 'tags' && !IsStylesheet(dialect)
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
    if index(FILTERS_emmet_engine_dialect, filter) < 0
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
    vocabulary: index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html',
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

# ==== engine/scanner/frames.ts ================================================

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

# The markup that a frame reads, or whose tag it reads.
def MarkupOf(frame: dict<any>): dict<any>
  return frame.kind == 'tag' ? frame.markup : frame
enddef

def FirstCharacters(delimiters: list<dict<any>>): string
  var characters: string = ''
  for delimiter: dict<any> in delimiters
    final first: string = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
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

# ==== engine/scanner/nesting.ts ===============================================

# Pairs tags as they are read, across the branches of template conditionals.

final NO_TAG: dict<any> = {
  realm: 'text',
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  ambiguous: false,
  reach: END,
}

def NameStart(tag: dict<any>): number
  return tag.start + (tag.kind == 'close' ? 2 : 1)
enddef

def NameOfTag(tag: dict<any>): string
  return TextBetween(NameStart(tag), tag.nameEnd)
enddef

def NewNest(id: number): dict<any>
  return {
    id: id,
    open: AsListDictAny([]),
    openCounts: AsDictNumber({}),
    closers: AsDictDictAny({}),
    voids: AsDictDictAny({}),
    conditionals: AsListDictAny([]),
  }
enddef

def Push(nest: dict<any>, tag: dict<any>)
  add(nest.open, tag)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) + 1
enddef

def Pop(nest: dict<any>): dict<any>
  final tag: dict<any> = nest.open[len(nest.open) - 1]
  if !empty(nest.open)
    remove(nest.open, -1)
  endif
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) - 1
  return tag
enddef

def InnermostStart(nest: dict<any>): number
  return len(nest.open) == 0 ? -1 : nest.open[len(nest.open) - 1].start
enddef

# A closer takes the nearest opener of its name. What lies between was left unclosed.
def Close(nest: dict<any>, closer: dict<any>)
  if get(nest.openCounts, closer.key, 0) == 0
    closer.reach = InnermostStart(nest)
    # A void name may have a closer all the same, as a feed's `<link>` has.
    final last: dict<any> = get(nest.voids, closer.key, NO_TAG)
    if last.start < 0 || last.kind != 'empty' || last.reach != closer.reach
      return
    endif
    last.kind = 'open'
    Push(nest, last)
  endif
  var opener: dict<any> = Pop(nest)
  while opener.key != closer.key
    opener.reach = closer.start
    opener = Pop(nest)
  endwhile
  if opener.partner >= 0
    opener.ambiguous = true
    final firstCloser: dict<any> = get(nest.closers, opener.start, closer)
    firstCloser.ambiguous = true
  endif
  if len(nest.conditionals) > 0
    nest.closers[opener.start] = closer
  endif
  opener.partner = closer.start
  closer.partner = opener.start
  closer.ambiguous = opener.ambiguous
enddef

def AddTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  if tag.kind == 'open'
    Push(nest, tag)
  elseif tag.kind == 'close'
    Close(nest, tag)
  endif
enddef

def AddVoidTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  tag.kind = 'empty'
  tag.reach = InnermostStart(nest)
  nest.voids[tag.key] = tag
enddef

# Whether no element has been opened since the innermost block began.
def IsDirectlyInBlock(nest: dict<any>): bool
  final count: number = len(nest.conditionals)
  return count > 0 && len(nest.open) <= len(nest.conditionals[count - 1].base)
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
  final unmatched: list<string> = []
  for earlier: dict<any> in conditional.opened
    add(unmatched, earlier.key)
  endfor
  for tag: dict<any> in nest.open[kept :]
    final index: number = index(unmatched, tag.key)
    if index < 0
      add(conditional.opened, tag)
    else
      # Two branches open the one element: it stays open once, and neither tag is its opener.
      unmatched[index] = '/'
      conditional.opened[index].ambiguous = true
      tag.ambiguous = true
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
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  conditional.forked = true
  final kept: number = FinishBranch(nest, conditional)
  for tag: dict<any> in conditional.base[kept :]
    Push(nest, tag)
  endfor
enddef

# A branch that closes an element and opens its twin, as for each row, gives the opener two closers.
def MarkReopened(nest: dict<any>, base: list<dict<any>>)
  var index: number = min([len(base), len(nest.open)]) - 1
  while index >= 0
    final closed: dict<any> = base[index]
    final opened: dict<any> = nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key != opened.key || closed.partner < 0
      index -= 1
      continue
    endif
    for tag: dict<any> in [closed, opened, get(nest.closers, closed.start, closed)]
      tag.ambiguous = true
    endfor
    index -= 1
  endwhile
enddef

def EndConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  if !empty(nest.conditionals)
    remove(nest.conditionals, -1)
  endif
  if !conditional.forked
    MarkReopened(nest, conditional.base)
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

# ==== engine/scanner/scan.ts ==================================================

# The state of one scan, which is its result too.

def NewScan(targets: list<number>, deadline: dict<any>): dict<any>
  return {
    deadline: deadline,
    targets: AscendingOf(targets),
    frames: AsListDictAny([]),
    tags: AsListDictAny([]),
    sought: AsListDictAny([]),
    tagsByStart: AsDictDictAny({}),
    codeEnds: AsDictNumber({}),
    nests: 0,
    skipPatterns: AsDictString({}),
    skipPause: 0,
    skipWait: 0,
  }
enddef

def TagAt(scan: dict<any>, start: number): dict<any>
  return get(scan.tagsByStart, start, NO_TAG)
enddef

# The first target at or after `from`, or END.
def NextTarget(scan: dict<any>, from: number): number
  final index: number = FloorIndex(scan.targets, from - 1) + 1
  return index < 0 ? END : get(scan.targets.values, index, END)
enddef

def TopFrame(scan: dict<any>): dict<any>
  return scan.frames[len(scan.frames) - 1]
enddef

def Leave(scan: dict<any>, frame: dict<any>, end: number)
  if !empty(scan.frames)
    remove(scan.frames, -1)
  endif
  for unclosed: dict<any> in frame.kind == 'markup' ? frame.nest.open : []
    unclosed.reach = end
  endfor
  if frame.kind == 'code' && frame.close != ''
    scan.codeEnds[frame.start] = end
  endif
  if len(scan.frames) == 0
    return
  endif
  final held__1: dict<any> = TopFrame(scan)
  held__1.position = frame.resume < 0 ? end : frame.resume
enddef

def EnterMarkup(scan: dict<any>, language: dict<any>, range: dict<number>): dict<any>
  scan.nests += 1
  final nest: dict<any> = NewNest(scan.nests)
  final frame: dict<any> = {
    kind: 'markup',
    language: language,
    realm: len(scan.frames) == 0 ? 'markup' : TopFrame(scan).realm,
    position: range.from,
    limit: range.to,
    resume: -1,
    stops: StopsOf(language),
    nest: nest,
    controls: language.controlPrefix == '' ? nest : NewNest(-scan.nests),
    single: false,
    start: range.from,
    verbatimEnd: 0,
    hasEnder: AsDictBool({}),
  }
  add(scan.frames, frame)
  return frame
enddef

def EnterElement(scan: dict<any>, outer: dict<any>, from: number)
  final held__2: dict<any> = EnterMarkup(scan, outer.language, {from: from, to: outer.limit})
  held__2.single = true
enddef

# Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
def EnterCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, from: number): dict<any>
  final outermost: bool = len(scan.frames) == 0
  final frame: dict<any> = {
    kind: 'code',
    language: language,
    realm: outermost ? 'markup' : TopFrame(scan).realm,
    position: from,
    limit: outermost ? END : TopFrame(scan).limit,
    resume: -1,
    syntax: syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steers: false,
  }
  add(scan.frames, frame)
  return frame
enddef

# Passes over a comment, string or the like, which the top frame has been moved past. If it holds
# a target, it is read as markup of its own.
def PassMarkup(scan: dict<any>, language: dict<any>, realm: string, range: dict<number>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterMarkup(scan, language, range)
  frame.resume = resume
  if frame.realm != 'comment'
    frame.realm = realm
  endif
enddef

# The same for code whose end is known.
def PassCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, range: dict<number>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterCode(scan, language, syntax, range.from)
  frame.limit = range.to
  frame.resume = resume
enddef

# Enters code that begins at `start`, and goes on from the top frame's position until its closer.
def EnterExpression(scan: dict<any>, delimiter: dict<any>, start: number)
  final outer: dict<any> = TopFrame(scan)
  if has_key(scan.codeEnds, start)
    outer.position = get(scan.codeEnds, start, END)
    return
  endif
  final code: dict<any> = EnterCode(scan, outer.language, delimiter.syntax, outer.position)
  code.start = start
  code.close = delimiter.close
  code.steers = delimiter.steers
enddef

# ==== engine/languages/blocks.ts ==============================================

# How each language writes its conditionals.

final NO_BLOCKS: dict<string> = {
  noise: '',
  open: '',
  fork: '',
  end: '',
  custom: '',
  comment: '',
  verbatim: '',
}

final WORD: string = '%([$.:>@0-9A-Za-z_])@1<!'
final STRINGS_engine_languages_blocks: string = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
final PARENTHESES_engine_languages_blocks: string = "[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"

final BRACE_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|/\\*.{-}\\*/|//[^\n%]*",
  open: '\{',
  fork: "\\}[ \t\n']*else[^{};]*\\{",
  end: '\}',
})
final PHP_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|/\\*.{-}\\*/|%(//|#)[^\n]*",
  open: '\{|' .. WORD .. '%(if|for|foreach|while|switch)' .. PARENTHESES_engine_languages_blocks .. "[ \t\n]*:",
  fork: BRACE_BLOCKS.fork .. '|' .. WORD .. '%(else|default|else *if' .. PARENTHESES_engine_languages_blocks .. "|case[ '\"][^:;]*)[ \t\n]*:",
  end: '\}|' .. WORD .. 'end%(if|for|foreach|while|switch)\W',
})
final BLADE_BLOCKS: dict<string> = extendnew(PHP_BLOCKS, {
  open: PHP_BLOCKS.open .. '|^\@%(if|hasSection|sectionMissing|empty) *\(',
  fork: PHP_BLOCKS.fork .. '|^\@%(else\w*|empty$|case|default)',
  end: PHP_BLOCKS.end .. '|^\@end%(section|php|verbatim)@!\w+$',
  custom: '^\@%(section|php|end)@!\w+',
  verbatim: '^\@verbatim$',
})

final RUBY_START: string = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
final RUBY_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|#[^\n]*",
  open: '\{|' .. RUBY_START .. "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" .. WORD .. 'do%([:0-9A-Za-z_])@!',
  fork: WORD .. '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
  end: '\}|' .. WORD .. 'end%([:0-9A-Za-z_])@!',
})
final ELIXIR_BLOCKS: dict<string> = extendnew(RUBY_BLOCKS, {
  open: WORD .. '%(do|fn)%([:0-9A-Za-z_])@!',
  fork: WORD .. 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
  end: WORD .. 'end%([:0-9A-Za-z_])@!',
})
final JINJA_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\W*%(if\w*|unless|for|case|switch)\W',
  fork: '^\W*%(else|elif|else?if|when|empty)\W',
  end: '^\W*end%(if\w*|unless|for|case|switch)\W',
  comment: '^\W*comment\W',
  verbatim: '^\W*%(raw|verbatim)\W',
})
final SMARTY_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\{%(if|foreach|for|section|while)\W',
  fork: '^\{%(foreach|for|section)?else',
  end: '^\{/%(if|foreach|for|section|while)\W',
})
final GO_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
  fork: "^\\{\\{[- \t\n]*else\\W",
  end: "^\\{\\{[- \t\n]*end\\W",
})
final MUSTACHE_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\{+\~? *%(#|\^\w)',
  fork: '^\{+\~? *%(else\W|\^\W|:)',
  end: '^\{+\~? */',
})
final JSP_BLOCKS: dict<string> = extendnew(BRACE_BLOCKS, {
  open: BRACE_BLOCKS.open .. '|^\<c:choose\W',
  fork: BRACE_BLOCKS.fork .. '|^\<c:%(when|otherwise)\W',
  end: BRACE_BLOCKS.end .. '|^\</c:choose\W',
})

# Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
final GUESSED_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: JINJA_BLOCKS.open .. '|' .. GO_BLOCKS.open .. '|^\{\{#',
  fork: JINJA_BLOCKS.fork,
  comment: '^\{\%-? *comment\W',
  end: JINJA_BLOCKS.end .. '|' .. GO_BLOCKS.end .. '|^\{\{/\w',
})

# ==== engine/languages/syntaxes.ts ============================================

# The kinds of code that stand between delimiters.

final PLAIN_CODE: dict<any> = {
  quotes: '"''`',
  escapes: true,
  multilineStrings: false,
  lineComments: AsListString([]),
  heredocs: false,
  javascript: false,
  elements: false,
  inert: '',
}
final LONG_STRINGS: dict<any> = extendnew(PLAIN_CODE, {quotes: '"''', multilineStrings: true})
final LIQUID: dict<any> = extendnew(LONG_STRINGS, {escapes: false})
final DECLARATION: dict<any> = extendnew(LIQUID, {elements: true})
final PHP: dict<any> = extendnew(LONG_STRINGS, {
  lineComments: AsListString(['//', '#']),
  heredocs: true,
  inert: '^%(%([^"''/#?<]+|' .. STRINGS_engine_languages_blocks .. "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
})
final CSHARP: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), elements: true})
final JAVASCRIPT: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), javascript: true})
final JSX: dict<any> = extendnew(JAVASCRIPT, {elements: true})

# ==== engine/languages/table.ts ===============================================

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

# A delimiter that may open, fork or end a conditional.
def Statement(kind: string, open: string, close: string, syntax: dict<any> = PLAIN_CODE): dict<any>
  return extendnew(Span(kind, open, close, syntax), {steers: true})
enddef

final XML_COMMENTS: list<dict<any>> = [Span('comment', '<!--', '-->'), Span('comment', '<![CDATA[', ']]>')]
final HTML_COMMENTS: list<dict<any>> = [Span('literal', '<!-->', ''), Span('literal', '<!--->', '')] + XML_COMMENTS
final STRAY_CODE: list<dict<any>> = [
  Span('comment', '<?php', '?>'), Span('comment', '<?=', '?>'),
  Span('comment', '<%', '%>'), Span('match', '<#', '^\<# .{-}#\>'),
]
# Plain HTML files are often templates that the editor did not recognise.
final GUESSED_CODE: list<dict<any>> = [
  Span('match', '{#', "^\\{#[- \n].{-}#\\}"),
  Span('match', '{{', '^\{\{%(-? ?/\*.{-}\*/ ?-?|!?--.{-}--)\}\}'),
  Statement('match', '{%', "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
  Statement('match', '{{', "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}"),
]
final PHP_PRINTS: string = '%(^|\W)%(echo|printf?)\W|\<\?\='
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

final JINJA_CODE: list<dict<any>> = [
  Span('comment', '{#', '#}'), Statement('expression', '{%', '%}'),
  Span('expression', '{{', '}}'),
]
final ASP_CODE: list<dict<any>> = [Span('comment', '<%--', '--%>'), Statement('code', '<%', '%>')]
final JSP_CODE: list<dict<any>> = ASP_CODE + [Span('expression', '${', '}')]
final TAG_LIBRARY: string = '^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
final JSP_ACTIONS: list<dict<any>> = JSP_CODE + [Span('match', '<', TAG_LIBRARY)]
final RAZOR_CODE: list<dict<any>> = [
  Span('literal', '@@', ''), Span('comment', '@*', '*@'),
  Span('expression', '@{', '}', CSHARP),
  Span('expression', '@code {', '}', CSHARP),
  Span('expression', "@code\n{", '}', CSHARP),
  Span('expression', '@functions {', '}', CSHARP),
  Span('match', '@', "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
  Span('directive', '@', ')'),
]

final SVELTE_CODE: list<dict<any>> = [
  Statement('expression', '{#', '}', JAVASCRIPT),
  Statement('expression', '{:', '}', JAVASCRIPT),
  Statement('match', '{/', "^\\{/\\w+[ \n]*\\}"),
  Span('expression', '{', '}', JAVASCRIPT),
]
final BLADE_CODE: list<dict<any>> = [
  PHP_CODE, Span('comment', '{{--', '--}}'), Span('code', '{{', '}}'),
  Span('code', '{!!', '!!}'), Span('literal', '@@', ''),
  Statement('directive', '@php(', ')'),
  Statement('directive', '@php (', ')'),
  Span('code', '@php ', '@endphp', PHP),
  Span('code', "@php\n", '@endphp', PHP),
  Statement('directive', '@', ')'),
]
final SMARTY_CODE: list<dict<any>> = [
  Span('comment', '{*', '*}'), Span('comment', '{literal}', '{/literal}'),
  Span('literal', '{ ', ''), Span('literal', "{\n", ''),
  Statement('expression', '{', '}'),
]
final LIQUID_CODE: list<dict<any>> = [
  Span('match', '{%', "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
  Statement('expression', '{%', '%}', LIQUID),
  Span('expression', '{{', '}}', LIQUID),
]
final HANDLEBARS_CODE: list<dict<any>> = [
  Span('literal', '\{{', ''), Span('comment', '{{!--', '--}}'),
  Span('comment', '{{~!--', '--~}}'), Span('comment', '{{!', '}}'),
  Statement('expression', '{{', '}}'),
]
final GO_CODE: list<dict<any>> = [
  Span('comment', '{{/*', '*/'), Span('comment', '{{- /*', '*/'),
  Statement('expression', '{{', '}}'),
]

final HTML: dict<any> = {
  name: 'html',
  filetypes: AsListString(['html', 'xhtml', 'sgml']),
  optionalFiletypes: AsListString([]),
  extensions: AsListString([]),
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: VOID_NAMES,
  rawNames: AsListString(split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  omittedClosers: AsListString(split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  shortPrefix: '',
  verbatimAttribute: '',
  bareCode: '',
  prints: '',
  controlPrefix: '',
  inText: AsListDictAny((HTML_COMMENTS + STRAY_CODE) + GUESSED_CODE),
  inTag: AsListDictAny((STRAY_CODE + GUESSED_CODE) + [Span('match', '{', '^' .. BracesPattern(4))]),
  inValue: AsListDictAny([]),
  blocks: GUESSED_BLOCKS,
}

# HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
# word that starts with a dot is the end of a file's name.
def Templated(name: string, selectors: string, code: list<dict<any>>, blocks: dict<string>): dict<any>
  final filetypes: list<string> = []
  final extensions: list<string> = []
  for word: string in split(selectors, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if stridx(word, '.') == 0
      add(extensions, word)
    else
      add(filetypes, word)
    endif
  endfor
  return extendnew(HTML, {
    name: name,
    filetypes: filetypes,
    extensions: extensions,
    inText: AsListDictAny(HTML_COMMENTS + code),
    inTag: code,
    inValue: code,
    blocks: blocks,
  })
enddef

# The same, where a capital makes a component and values hold no delimiters.
def Components(name: string, selectors: string, code: list<dict<any>>, blocks: dict<string>): dict<any>
  return extendnew(Templated(name, selectors, code, blocks), {foldsCase: false, inValue: AsListDictAny([])})
enddef

final REACT: dict<any> = extendnew(Components('jsx', 'javascriptreact typescriptreact jsx tsx', [], NO_BLOCKS), {
  optionalFiletypes: AsListString(['javascript', 'js']),
  script: true,
  jsx: true,
  voidNames: AsListString([]),
  rawNames: AsListString([]),
  omittedClosers: AsListString([]),
  inText: AsListDictAny([JSX_BRACES]),
  inTag: AsListDictAny([JSX_BRACES, Span('comment', '//', "\n"), Span('comment', '/*', '*/')]),
})

final LANGUAGES: list<dict<any>> = [
  HTML,
  extendnew(Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [], NO_BLOCKS), {
    optionalFiletypes: AsListString(split('docbkxml plist rss wsdl xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
    voidNames: AsListString([]),
    rawNames: AsListString([]),
    omittedClosers: AsListString([]),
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
  extendnew(Components('vue', 'vue .vue', [Span('code', '{{', '}}', JAVASCRIPT)], NO_BLOCKS), {inTag: AsListDictAny([]), verbatimAttribute: 'v-pre'}),
  extendnew(Templated('svelte', 'svelte .svelte', SVELTE_CODE, MUSTACHE_BLOCKS), {foldsCase: false}),
  extendnew(Components('astro', 'astro .astro', [JSX_BRACES], NO_BLOCKS), {
    jsx: true,
    frontMatter: true,
    verbatimAttribute: 'is:raw',
    inTag: AsListDictAny([JSX_BRACES, Span('comment', '`', '`')]),
  }),
  extendnew(Templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS), {inTag: AsListDictAny([PHP_CODE] + HTML.inTag), prints: PHP_PRINTS}),
  extendnew(Templated('blade', 'blade .blade.php', BLADE_CODE, BLADE_BLOCKS), {prints: PHP_PRINTS, shortPrefix: 'x-slot:'}),
  Templated('erb', 'eruby eco .eco', PERCENT_CODE, RUBY_BLOCKS),
  Templated('eex', 'eelixir eex leex .eex .leex', PERCENT_CODE, ELIXIR_BLOCKS),
  Templated('ejs', 'ejs jst .ejs .jst', PERCENT_CODE, BRACE_BLOCKS),
  Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', ASP_CODE, BRACE_BLOCKS),
  Templated('smarty', 'smarty', SMARTY_CODE, SMARTY_BLOCKS),
  extendnew(Components('heex', 'heex surface .heex', PERCENT_CODE + [PLAIN_BRACES], ELIXIR_BLOCKS), {verbatimAttribute: 'phx-no-curly-interpolation', inValue: PERCENT_CODE}),
  Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', JINJA_CODE, JINJA_BLOCKS),
  Templated('django', 'htmldjango django', JINJA_CODE, JINJA_BLOCKS),
  Templated('liquid', 'liquid .liquid', LIQUID_CODE, JINJA_BLOCKS),
  extendnew(Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', HANDLEBARS_CODE, MUSTACHE_BLOCKS), {foldsCase: false}),
  Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', GO_CODE, GO_BLOCKS),
  extendnew(Components('templ', 'templ .templ', [], NO_BLOCKS), {
    inText: AsListDictAny(HTML_COMMENTS + [
      Statement('brace', "{\n", ''), Statement('brace', '}', ''),
      PLAIN_BRACES, Span('directive', '@', ')'),
      extendnew(Span('comment', '//', "\n"), {startsLine: true}),
      extendnew(Span('comment', '/*', '*/'), {startsLine: true}),
    ]),
    inTag: AsListDictAny([
      extendnew(Span('code', 'if ', "{\n"), {startsLine: true}),
      Span('code', '} else if ', "{\n"), Span('literal', "{\n", ''),
      PLAIN_BRACES,
    ]),
  }),
  extendnew(Templated('angular', 'htmlangular angular', [], NO_BLOCKS), {
    inText: AsListDictAny((HTML_COMMENTS + [Span('expression', '{{', '}}'), Span('directive', '@', ')')]) + BRACES),
    verbatimAttribute: 'ngNonBindable',
  }),
  extendnew(Templated('jsp', 'jsp .jspf', JSP_CODE, JSP_BLOCKS), {controlPrefix: 'c:', inTag: JSP_ACTIONS, inValue: JSP_ACTIONS}),
  extendnew(Templated('razor', 'razor cshtml .cshtml .razor', RAZOR_CODE, NO_BLOCKS), {
    foldsCase: false,
    inText: AsListDictAny((HTML_COMMENTS + RAZOR_CODE) + BRACES),
    bareCode: "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
  }),
  extendnew(HTML, {
    name: 'markdown',
    filetypes: AsListString([]),
    optionalFiletypes: AsListString(['markdown', 'pandoc', 'rmd', 'quarto']),
    inText: AsListDictAny(HTML_COMMENTS + MARKDOWN_CODE),
  }),
  extendnew(REACT, {
    name: 'mdx',
    filetypes: AsListString(['mdx']),
    extensions: AsListString(['.mdx']),
    optionalFiletypes: AsListString([]),
    script: false,
    inText: AsListDictAny((HTML_COMMENTS + MARKDOWN_CODE) + [JSX_BRACES]),
  }),
]

# Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
final QUOTED_MARKUP: dict<any> = extendnew(HTML, {
  name: 'quoted',
  inText: AsListDictAny(HTML_COMMENTS + [Span('expression', '${', '}', JSX)]),
  inTag: AsListDictAny([Span('expression', '${', '}', JSX), PLAIN_BRACES]),
  inValue: AsListDictAny([Span('expression', '${', '}', JSX)]),
})

# These say less about a file than any other part of a dotted filetype.
final HOST_FILETYPES: list<string> = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# The words that select a language.
def SelectorsOf(language: dict<any>): list<string>
  return ([language.name] + language.filetypes) + language.optionalFiletypes
enddef

# The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
def LanguageFor(parts: list<string>): dict<any>
  var host: dict<any> = HTML
  for part: string in parts
    for language: dict<any> in LANGUAGES
      if index(SelectorsOf(language), part) < 0
        continue
      endif
      if index(HOST_FILETYPES, part) < 0
        return language
      endif
      if part != 'html'
        host = language
      endif
      break
    endfor
  endfor
  return host
enddef

# ==== engine/scanner/blocks.ts ================================================

def Helper__1_engine_scanner_blocks(arg__1: any, arg__2: any, arg__3: any)
  arg__1[arg__2] = arg__3
enddef

# Acts on the template statements that open, fork and end a conditional.

# A longer piece of code is a program and no template. The layout guards the tags around it.
final LONGEST_STATEMENT: number = 8000

# One piece of code may hold several statements. Each is marked, and the marks are obeyed in order.
def Steer(nest: dict<any>, code: string, blocks: dict<string>): bool
  if blocks.open == '' || match(code, '\%#=1\C\v' .. blocks.fork .. '|' .. blocks.end .. '|' .. blocks.open) < 0
    return false
  endif
  var marked: string = blocks.noise == '' ? code : substitute(code, '\%#=1\C\v' .. blocks.noise, "'", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.fork, "\fF;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.end, "\fE;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.open, "\fO;", 'g')
  for piece: string in split(marked, printf('\%%#=1\C\V%s', escape("\f", '\')), 1)[1 :]
    final mark: string = strpart(piece, 0, 2)
    if mark == 'O;'
      BeginConditional(nest)
    elseif mark == 'F;'
      ForkConditional(nest)
    elseif mark == 'E;'
      EndConditional(nest)
    endif
  endfor
  return true
enddef

# A directive of the user's own opens a block if the text goes on to end one of its name.
def OpensOwnBlock(markup: dict<any>, statement: string, end: number): bool
  final pattern: string = markup.language.blocks.custom
  final length: number = pattern == '' ? -1 : matchend(statement, '\%#=1\C\v' .. pattern)
  if length < 0
    return false
  endif
  final ender: string = strpart(statement, 0, 1) .. 'end' .. strpart(statement, 1, length - 1)
  if !has_key(markup.hasEnder, ender)
    Helper__1_engine_scanner_blocks(markup.hasEnder, ender, Find(ender, end, markup.limit) < markup.limit)
  endif
  return get(markup.hasEnder, ender, false)
enddef

# Acts on the code between two offsets, and returns where reading goes on.
def Obey(markup: dict<any>, start: number, end: number): number
  if end - start > LONGEST_STATEMENT
    return end
  endif
  final statement: string = TextBetween(start, end)
  final blocks: dict<string> = markup.language.blocks
  if blocks.comment != '' && match(statement, '\%#=1\C\v' .. blocks.comment) >= 0
    return Find('endcomment', end, markup.limit)
  endif
  if blocks.verbatim != '' && match(statement, '\%#=1\C\v' .. blocks.verbatim) >= 0
    final ender: string = match(statement, '\%#=1\C\v^\W*raw') >= 0 ? 'endraw' : 'endverbatim'
    markup.verbatimEnd = Find(ender, end, markup.limit)
  elseif !Steer(markup.nest, statement, blocks) && OpensOwnBlock(markup, statement, end)
    BeginConditional(markup.nest)
  endif
  return end
enddef

# ==== engine/scanner/javascript.ts ============================================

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
  return index(BEFORE_A_VALUE, TextBetween(start, end)) < 0 || CharAt(start - 1) == '.'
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
  final name: string = ReadName_engine_scanner_characters(start + 1, limit)
  final nameEnd: number = start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name == 'const'
    return false
  endif
  final next: number = FindAny(NOT_SPACE, nameEnd, limit)
  final ahead: string = TextBetween(next, next + 200)
  if match(ahead, "\\%#=1\\C\\v^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)") >= 0
    return false
  endif
  if !language.casts && match(ahead, "\\%#=1\\C\\v^\\>[ \t\n]*\\(") < 0
    return true
  endif
  # `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  final reach: number = min([limit, start + TYPE_LOOKAHEAD])
  return Find('</' .. name, nameEnd, reach) < reach || match(ahead, '\%#=1\C\v^[^<>]*/\>') >= 0
enddef

# Past the `<Row>` of `<List<Row> rows={rows}>`.
def SkipTypeArguments(start: number): number
  return start + max([0, matchend(TextBetween(start, start + 2000), '\%#=1\C\v^' .. TYPE_ARGUMENTS)])
enddef

def StepInTemplateLiteral(scan: dict<any>, frame: dict<any>)
  final hit: number = FindAny(CachedSet('`\$'), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : '`'
  if character == '`'
    Leave(scan, frame, hit + 1)
    PassMarkup(scan, QUOTED_MARKUP, 'string', {from: frame.start, to: hit})
  elseif character == '$' && CharAt(hit + 1) == '{'
    frame.position = hit + 2
    EnterExpression(scan, Span('expression', '${', '}', frame.syntax), hit)
  else
    frame.position = hit + (character == '$' ? 1 : 2)
  endif
enddef

# ==== engine/scanner/skip-pattern.ts ==========================================

# Builds, for a language, the pattern that skip.ts uses.

# The depth of the elements that it can match. Each level takes one of Vim's nine groups.
final DEPTH: number = 6

# Code that holds no tag, brace, string or comment; and strings that hide none of those.
final BARE_CODE: string = '[^{}<"''`/]*'
final STRINGS_engine_scanner_skip_pattern: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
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
    var hidden: string = STRINGS_engine_scanner_skip_pattern
    if delimiter.kind == 'expression'
      hidden ..= '|\{' .. BARE_CODE .. '%(%(' .. STRINGS_engine_scanner_skip_pattern .. ')' .. BARE_CODE .. ')*\}'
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
    if stop != '<' && len(seconds) > 0 && index(seconds, '') < 0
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
def AnyNamePattern(language: dict<any>): string
  return language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
enddef

# Items between texts. Nothing that has matched is tried again in another way.
def RunOf(item: string, text: string): string
  return text .. '%(%(%(' .. item .. ')' .. text .. ')@>)*'
enddef

# A pattern for a run of whole elements. Plain text ends at any of `textStops`.
def WholeElementsPattern(language: dict<any>, stops: dict<string>, textStops: string): string
  final text: string = But(textStops) .. '*'
  final attributes: string = AttributesPattern(language, stops)
  final code: string = InertCode(language.inText) .. LoneStops(language, textStops)
  final comment: string = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  final voids: string = len(language.voidNames) == 0 ? '' : '%(' .. join(language.voidNames, '|') .. ')' .. attributes .. '/?\>|'
  final notRaw: string = len(language.rawNames) == 0 ? '' : '%(' .. join(language.rawNames, '|') .. ')@!'
  var content: string = text
  var level: number = DEPTH
  while level > 0
    final element: string = notRaw .. '(' .. AnyNamePattern(language) .. ')' .. attributes .. '%(\>' .. content .. '\</\' .. level .. '\>|/\>)'
    content = RunOf('\<%(' .. voids .. element .. comment .. ')' .. code, text)
    level -= 1
  endwhile
  return '^' .. content
enddef

# ==== engine/text/deadline.ts =================================================

# Bounds a search's time.

def DeadlineIn(milliseconds: number): dict<any>
  return {started: AsListNumber(reltime()), allowed: milliseconds}
enddef

def CheckDeadline(deadline: dict<any>)
  if deadline.allowed > 0 && float2nr(reltimefloat(reltime(deadline.started)) * 1000) >= deadline.allowed
    throw 'the search timed out'
  endif
enddef

# ==== engine/scanner/skip.ts ==================================================

# Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
# within that run, so no other pair is changed. Whatever is in doubt ends the run.

# A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
final BYTES_PER_KILOBYTE: number = 25
final MOST_KILOBYTES: number = 1300
final FIRST_CHUNK: number = 4096
final SHORTEST_CHUNK: number = 300
final LONGEST_PAUSE: number = 32

# Moves the frame past what the pattern matches, up to the next target. Returns how far.
def SkipMatch(scan: dict<any>, frame: dict<any>, pattern: string): number
  final start: number = frame.position
  final stop: number = Clamp(min([frame.limit, NextTarget(scan, start)]))
  final affordable: number = min([&maxmempattern, MOST_KILOBYTES]) * BYTES_PER_KILOBYTE
  var bytes: number = FIRST_CHUNK
  while stop - frame.position >= SHORTEST_CHUNK
    CheckDeadline(scan.deadline)
    bytes = min([bytes, affordable])
    final chunk: string = TextBetween(frame.position, min([stop, frame.position + bytes]))
    final length: number = matchend(chunk, '\%#=1\C\v' .. pattern)
    frame.position += length
    if length * 2 <= bytes
      break
    endif
    bytes += bytes
  endwhile
  return frame.position - start
enddef

# `stops` are the characters that end plain text.
def SkipWholeElements(scan: dict<any>, frame: dict<any>, stops: string)
  scan.skipWait -= 1
  final language: dict<any> = frame.language
  if scan.skipWait > 0 || frame.position < frame.verbatimEnd
    return
  endif
  if language.bareCode != '' && IsDirectlyInBlock(frame.nest)
    return
  endif
  final key: string = language.name .. stops
  if !has_key(scan.skipPatterns, key)
    scan.skipPatterns[key] = WholeElementsPattern(language, frame.stops, stops)
  endif
  final length: number = SkipMatch(scan, frame, get(scan.skipPatterns, key, ''))
  # After each failure in a row, the scanner takes twice as many steps before the next try.
  scan.skipPause = length > 100 ? 0 : min([scan.skipPause * 2 + 1, LONGEST_PAUSE])
  scan.skipWait = scan.skipPause
enddef

# ==== engine/scanner/code.ts ==================================================

# Reads code: it finds the end, and the strings, comments and elements on the way.

# Most code in a template ends sooner than a pattern would pay.
final SHORT_CODE: number = 60

# A closer is never code. One that stands there shows that an element above has ended too soon.
final STRAY_CLOSER: string = '^\</[-.:$0-9A-Za-z_]*\>'
final LONGEST_CLOSER: number = 100

def FinishCode(scan: dict<any>, frame: dict<any>, end: number)
  Leave(scan, frame, end)
  if !frame.steers
    return
  endif
  final markup: dict<any> = MarkupOf(TopFrame(scan))
  final resume: number = Obey(markup, frame.start, Clamp(end))
  if resume == Clamp(end)
    return
  endif
  final held__1: dict<any> = TopFrame(scan)
  held__1.position = resume
  PassMarkup(scan, markup.language, 'comment', {from: end, to: resume})
enddef

def ReadString(scan: dict<any>, frame: dict<any>, start: number, quote: string)
  final escape: string = frame.syntax.escapes ? '\' : ''
  final stops: string = CachedSet(quote .. escape .. (frame.syntax.multilineStrings ? '' : "\n"))
  var close: number = FindAny(stops, start + 1, frame.limit)
  while close < frame.limit && CharAt(close) == '\'
    close = FindAny(stops, close + 2, frame.limit)
  endwhile
  final closed: bool = close < frame.limit && CharAt(close) == quote
  frame.position = (closed ? close : start) + 1
  if !closed
    return
  endif
  frame.afterValue = true
  PassMarkup(scan, HTML, 'string', {from: start + 1, to: close})
enddef

# Returns whether a comment began at `start`.
def ReadComment(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language.jsx ? frame.language : QUOTED_MARKUP
  final opener: string = TextBetween(start, start + 2)
  if opener == '/*'
    final close: number = Find('*/', start + 2, frame.limit)
    frame.position = close + 2
    PassMarkup(scan, language, 'comment', {from: start + 2, to: close})
    return true
  endif
  for marker: string in frame.syntax.lineComments
    if stridx(opener, marker) != 0
      continue
    endif
    var end: number = Find("\n", start, frame.limit)
    if frame.close == '?>'
      end = Find('?>', start, end)
    endif
    frame.position = end
    PassMarkup(scan, language, 'comment', {from: start + strlen(marker), to: end})
    return true
  endfor
  return false
enddef

def ReadHeredoc(scan: dict<any>, frame: dict<any>, start: number)
  final labelStart: number = stridx(' "''', CharAt(start + 3)) >= 0 ? start + 4 : start + 3
  final labelEnd: number = FindAny(NOT_WORD, labelStart, frame.limit)
  final label: string = TextBetween(labelStart, labelEnd)
  frame.position = start + 3
  if label == ''
    return
  endif
  var close: number = Find(label, labelEnd, frame.limit)
  while close < frame.limit
    if StartsLine(close) && stridx(WORD_CHARACTERS, CharAt(close + strlen(label))) < 0
      break
    endif
    close = Find(label, close + 1, frame.limit)
  endwhile
  frame.position = close + strlen(label)
  PassMarkup(scan, HTML, 'string', {from: labelEnd + 1, to: close})
enddef

def ReadOperator(scan: dict<any>, frame: dict<any>, start: number, character: string)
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
    ReadHeredoc(scan, frame, start)
  elseif syntax.elements && match(TextBetween(start, start + LONGEST_CLOSER), '\%#=1\C\v' .. STRAY_CLOSER) >= 0
    EnterElement(scan, frame, start)
  elseif CharAt(start + 1) == '<' || CharAt(start + 1) == '/'
    frame.position = start + 2
  elseif syntax.elements && (!afterValue || StartsLine(start))
    # At the start of a line it is taken for an element even after a value, as in code samples.
    if StartsElement(frame.language, start, frame.limit)
      EnterElement(scan, frame, start)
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

def StepInCode(scan: dict<any>, frame: dict<any>)
  final syntax: dict<any> = frame.syntax
  if syntax.inert != '' && frame.position - frame.start > SHORT_CODE
    SkipMatch(scan, frame, syntax.inert)
  endif
  final hit: number = FindAny(CachedSet(StopsInCode(frame)), frame.position, frame.limit)
  if hit >= frame.limit
    FinishCode(scan, frame, frame.limit)
    return
  endif
  final character: string = CharAt(hit)
  if frame.depth == 0 && stridx(frame.close, character) == 0 && HasAt(hit, frame.close)
    FinishCode(scan, frame, hit + strlen(frame.close))
  elseif character == '`' && syntax.javascript
    frame.afterValue = true
    add(scan.frames, extendnew(frame, {kind: 'template', position: hit + 1, resume: -1, start: hit + 1}))
  elseif stridx(syntax.quotes, character) >= 0
    ReadString(scan, frame, hit, character)
  elseif stridx('{}()', character) >= 0
    frame.depth = max([0, frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    frame.afterValue = character == ')'
    frame.position = hit + 1
  else
    frame.afterValue = EndsInValue(frame.position, hit, frame.afterValue)
    if !ReadComment(scan, frame, hit)
      ReadOperator(scan, frame, hit, character)
    endif
  endif
enddef

# ==== engine/languages/language.ts ============================================

final LONGEST_OPENER: number = 12

# ==== engine/scanner/delimiters.ts ============================================

# Reads what a language's delimiters enclose: comments, template code and Markdown's code.

final NOT_DIRECTIVE_NAME: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS .. '.', '\]^-'))

# Directives that may have a space before their parentheses. After others, that is text.
final KEYWORD: string = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

final LONGEST_MATCH: number = 2000

def ReadMatch(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number): bool
  final ahead: string = TextBetween(start, min([start + LONGEST_MATCH, frame.limit]))
  final length: number = matchend(ahead, '\%#=1\C\v' .. delimiter.close)
  if length < 0
    return false
  endif
  frame.position = delimiter.steers ? Obey(MarkupOf(frame), start, start + length) : start + length
  PassMarkup(scan, HTML, 'text', {from: start + 1, to: frame.position})
  return true
enddef

def ReadDirective(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final nameEnd: number = FindAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
  final spaced: bool = CharAt(nameEnd) == ' ' && match(TextBetween(start, nameEnd), '\%#=1\C\v' .. KEYWORD) >= 0
  final bracket: number = spaced ? nameEnd + 1 : nameEnd
  if bracket < frame.limit && CharAt(bracket) == '('
    frame.position = bracket + 1
    EnterExpression(scan, delimiter, start)
  else
    frame.position = delimiter.steers ? Obey(MarkupOf(frame), start, nameEnd) : nameEnd
  endif
enddef

def ReadBrace(frame: dict<any>, start: number)
  final nest: dict<any> = MarkupOf(frame).nest
  frame.position = start + 1
  if CharAt(start) == '{'
    BeginConditional(nest)
    return
  endif
  final next: number = FindAny(NOT_SPACE, start + 1, frame.limit)
  if match(TextBetween(next, next + 9), '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W') >= 0
    ForkConditional(nest)
    frame.position = Find('{', next, frame.limit) + 1
  else
    EndConditional(nest)
  endif
enddef

# A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
def ReadFence(scan: dict<any>, frame: dict<any>, start: number)
  final others: string = printf('\%%#=1\C[^%s]', escape(CharAt(start), '\]^-'))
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
    frame.position = close < limit ? end : from
    if close < limit
      PassMarkup(scan, HTML, 'text', {from: from, to: close})
    endif
    return
  endif
  final info: number = FindAny(NOT_SPACE, from, lineEnd)
  final named: string = TextBetween(info, FindAny(NOT_WORD, info, lineEnd))
  final language: dict<any> = LanguageFor([
    named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
  ])
  frame.position = end
  if language.script
    PassCode(scan, language, JSX, {from: lineEnd, to: close})
  else
    PassMarkup(scan, language, 'text', {from: lineEnd, to: close})
  endif
enddef

def ReadDelimited(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final kind: string = delimiter.kind
  final from: number = start + strlen(delimiter.open)
  if kind == 'comment' || kind == 'code'
    final close: number = Find(delimiter.close, from, frame.limit)
    final end: number = close + strlen(delimiter.close)
    frame.position = end
    if kind == 'comment'
      PassMarkup(scan, frame.language, 'comment', {from: from, to: close})
    else
      PassCode(scan, frame.language, delimiter.syntax, {from: from, to: close})
      if delimiter.steers
        Obey(MarkupOf(frame), start, Clamp(end))
      endif
    endif
  elseif kind == 'expression'
    frame.position = from
    EnterExpression(scan, delimiter, start)
  elseif kind == 'directive'
    ReadDirective(scan, frame, delimiter, start)
  elseif kind == 'brace'
    ReadBrace(frame, start)
  elseif kind == 'fence'
    ReadFence(scan, frame, start)
  else
    frame.position = from
  endif
enddef

# If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
def ReadDelimiter(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language
  final inTag: list<dict<any>> = frame.kind == 'tag' && frame.quote != '' ? language.inValue : language.inTag
  final ahead: string = TextBetween(start, min([start + LONGEST_OPENER, frame.limit]))
  for delimiter: dict<any> in frame.kind == 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !StartsLine(start)
      continue
    endif
    if start < MarkupOf(frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind != 'match'
      ReadDelimited(scan, frame, delimiter, start)
    elseif !ReadMatch(scan, frame, delimiter, start)
      continue
    endif
    return true
  endfor
  return false
enddef

# ==== engine/scanner/tag.ts ===================================================

# Reads one tag, from its `<` to its `>`.

final LONGEST_CUT_TAG: number = 2000
final HOLDS_MARKUP: string = 'type\=[^ ]*%(html|te?mpl|handlebars|xml)'

def FindRawEnd(markup: dict<any>, key: string, from: number): number
  var close: number = Find('</', from, markup.limit)
  while close < markup.limit
    final nameEnd: number = close + 2 + strlen(key)
    final name: string = NameKey(TextBetween(close + 2, nameEnd), markup.language)
    if name == key && stridx(NAME_ENDERS, CharAt(nameEnd)) >= 0
      break
    endif
    close = Find('</', close + 2, markup.limit)
  endwhile
  return close
enddef

def PassRawText(scan: dict<any>, markup: dict<any>, tag: dict<any>)
  final close: number = FindRawEnd(markup, tag.key, tag.end)
  final attributes: string = TextBetween(tag.nameEnd, min([tag.end, tag.nameEnd + 500]))
  markup.position = close
  if tag.key == 'script' && match(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, '\%#=1\C\v' .. HOLDS_MARKUP) < 0
    PassCode(scan, LanguageFor(['jsx']), JSX, {from: tag.end, to: close})
  else
    PassMarkup(scan, markup.language, 'text', {from: tag.end, to: close})
  endif
enddef

# Hands a tag to the markup that it stands in, which must be the top frame.
def FinishTag(scan: dict<any>, tag: dict<any>, end: number, selfClosing: bool)
  final markup: dict<any> = MarkupOf(TopFrame(scan))
  final language: dict<any> = markup.language
  tag.end = end
  markup.position = end
  if tag.kind == 'open' && selfClosing
    tag.kind = 'empty'
  endif
  add(scan.tags, tag)
  scan.tagsByStart[tag.start] = tag
  if NextTarget(scan, tag.start) < end
    add(scan.sought, tag)
  endif
  if language.controlPrefix != '' && stridx(tag.key, language.controlPrefix) == 0
    AddTag(markup.controls, tag)
    Steer(markup.nest, TextBetween(tag.start, tag.nameEnd + 1), language.blocks)
  elseif tag.kind == 'open' && index(language.voidNames, tag.key) >= 0
    AddVoidTag(markup.nest, tag)
  else
    AddTag(markup.nest, tag)
    if tag.kind != 'open'
      return
    endif
    final verbatim: string = language.verbatimAttribute
    if index(language.rawNames, tag.key) >= 0
      PassRawText(scan, markup, tag)
    elseif verbatim != '' && Find(verbatim, tag.nameEnd, end) < end
      markup.verbatimEnd = FindRawEnd(markup, tag.key, end)
    endif
  endif
enddef

# A half-typed tag is no tag. But one that the end of a string cuts off goes on in a later string.
def LeaveUnfinished(scan: dict<any>, frame: dict<any>, resume: number)
  final tag: dict<any> = frame.tag
  Leave(scan, frame, resume)
  final cutOff: bool = frame.quote != '' || resume >= frame.limit
  if frame.realm != 'string' || tag.kind != 'open' || !cutOff
    return
  endif
  final text: string = WholeTag(TextBetween(tag.start, tag.start + LONGEST_CUT_TAG))
  if tag.nameEnd < frame.limit || text != ''
    FinishTag(scan, tag, frame.limit, IsSelfClosing(text))
  endif
enddef

# If a tag begins at the `<` at `start`, reads it or enters it.
def ReadTag(scan: dict<any>, markup: dict<any>, start: number): bool
  final language: dict<any> = markup.language
  final ahead: string = TextBetween(start + 1, start + 3)
  final closing: bool = stridx(ahead, '/') == 0
  final first: string = strpart(ahead, closing ? 1 : 0, 1)
  if !IsNameStart(first) && !(language.jsx && first == '>')
    return false
  endif

  final nameStart: number = start + (closing ? 2 : 1)
  final name: string = ReadName_engine_scanner_characters(nameStart, markup.limit)
  final nameEnd: number = nameStart + strlen(name)
  final tag: dict<any> = extendnew(NO_TAG, {
    realm: markup.realm,
    kind: closing ? 'close' : 'open',
    key: NameKey(name, language),
    start: start,
    nameEnd: nameEnd,
    end: nameEnd,
    jsx: language.jsx,
  })
  final next: string = CharAt(nameEnd)
  if next == '>' && nameEnd < markup.limit
    FinishTag(scan, tag, nameEnd + 1, false)
    return true
  endif
  add(scan.frames, {
    kind: 'tag',
    realm: markup.realm,
    language: language,
    position: next == '<' && language.jsx ? SkipTypeArguments(nameEnd) : nameEnd,
    limit: markup.limit,
    resume: -1,
    markup: markup,
    tag: tag,
    quote: '',
    valueStart: 0,
  })
  return true
enddef

def StepInValue(scan: dict<any>, frame: dict<any>)
  final language: dict<any> = frame.language
  final stops: string = CachedSet(frame.quote .. frame.markup.stops.inValue)
  final hit: number = FindAny(stops, frame.position, frame.limit)
  if hit >= frame.limit
    LeaveUnfinished(scan, frame, frame.valueStart)
  elseif CharAt(hit) == frame.quote
    frame.quote = ''
    frame.position = hit + 1
    PassMarkup(scan, language.jsx ? HTML : language, 'text', {from: frame.valueStart, to: hit})
  elseif !ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef

def BeginValue(scan: dict<any>, frame: dict<any>, equals: number)
  final start: number = FindAny(NOT_SPACE, equals + 1, frame.limit)
  final first: string = CharAt(start)
  if first == '"' || first == "'"
    frame.quote = first
    frame.valueStart = start + 1
    frame.position = start + 1
    StepInValue(scan, frame)
  elseif first == '<' && frame.language.jsx
    frame.position = start
    EnterElement(scan, frame, start)
  else
    # A slash at the end of an unquoted value belongs to the value.
    final code: string = frame.language.jsx ? '{`' : frame.markup.stops.inTag
    frame.position = FindAny(CachedSet(SPACES .. '<>' .. code), start, frame.limit)
  endif
enddef

def StepInTag(scan: dict<any>, frame: dict<any>)
  if frame.quote != ''
    StepInValue(scan, frame)
    return
  endif
  final hit: number = FindAny(CachedSet('<>=' .. frame.markup.stops.inTag), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '='
    BeginValue(scan, frame, hit)
  elseif character == '>' || character == '/' && CharAt(hit + 1) == '>'
    final end: number = character == '>' ? hit + 1 : hit + 2
    if !empty(scan.frames)
      remove(scan.frames, -1)
    endif
    FinishTag(scan, frame.tag, end, end - 1 > frame.position && CharAt(end - 2) == '/')
  elseif character == '' || !ReadDelimiter(scan, frame, hit)
    if character == '' || character == '<'
      LeaveUnfinished(scan, frame, hit)
    else
      frame.position = hit + 1
    endif
  endif
enddef

# ==== engine/scanner/markup.ts ================================================

# Reads the text between tags.

final LONGEST_STATEMENTS: number = 4000

# Passes over the statements that stand bare in a block's body. Returns whether there were any.
def PassStatements(scan: dict<any>, frame: dict<any>): bool
  if frame.language.bareCode == '' || !IsDirectlyInBlock(frame.nest)
    return false
  endif
  final from: number = frame.position
  final text: string = TextBetween(from, min([from + LONGEST_STATEMENTS, frame.limit]))
  frame.position += matchend(text, '\%#=1\C\v' .. frame.language.bareCode)
  if frame.position == from
    return false
  endif
  PassCode(scan, frame.language, PLAIN_CODE, {from: from, to: frame.position})
  return true
enddef

def StepInMarkup(scan: dict<any>, frame: dict<any>)
  final outside: bool = frame.single && len(frame.nest.open) == 0
  if outside && frame.position > frame.start
    Leave(scan, frame, frame.position)
    return
  endif
  if PassStatements(scan, frame)
    return
  endif
  # JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  final stops: string = '<' .. frame.stops.inText .. (frame.single ? '}' : '')
  if !outside
    SkipWholeElements(scan, frame, stops)
  endif
  final hit: number = FindAny(CachedSet(stops), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '' || character == '}' && frame.single
    Leave(scan, frame, hit)
    return
  endif
  # Tags come first, since no delimiter in text looks like one.
  if character == '<' && ReadTag(scan, frame, hit)
    return
  endif
  if !ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef

# ==== engine/scanner/scanner.ts ===============================================

# Runs the scanner over the reader's text.

# Reading the clock at each step would cost more than the step.
final STEPS_BETWEEN_CHECKS_engine_scanner_scanner: number = 32

def EnterText(scan: dict<any>, language: dict<any>)
  if language.script
    EnterCode(scan, language, JSX, 0)
    return
  endif
  final markup: dict<any> = EnterMarkup(scan, language, {from: 0, to: END})
  if language.frontMatter && HasAt(0, '---')
    markup.position = Find("\n---", 3, END)
    PassCode(scan, LanguageFor(['typescript']), JSX, {from: 3, to: markup.position})
  endif
enddef

# Reads on in the top frame, up to the next thing of interest.
def Step(scan: dict<any>, frame: dict<any>)
  if frame.kind == 'markup'
    StepInMarkup(scan, frame)
  elseif frame.kind == 'tag'
    StepInTag(scan, frame)
  elseif frame.kind == 'code'
    StepInCode(scan, frame)
  else
    StepInTemplateLiteral(scan, frame)
  endif
enddef

# Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
# are then missing from the result.
def ScanText(language: dict<any>, targets: list<number>, deadline: dict<any>): dict<any>
  final scan: dict<any> = NewScan(targets, deadline)
  final frames: list<dict<any>> = scan.frames
  EnterText(scan, language)
  while len(frames) > 0
    CheckDeadline(deadline)
    var steps: number = 0
    while steps < STEPS_BETWEEN_CHECKS_engine_scanner_scanner && len(frames) > 0
      Step(scan, frames[len(frames) - 1])
      steps += 1
    endwhile
  endwhile
  return scan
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
  final scan: dict<any> = NewScan([], DeadlineIn(0))
  final frames: list<dict<any>> = scan.frames
  ReadTag(scan, EnterMarkup(scan, language, {from: tag.start, to: tag.end}), tag.start)
  while len(frames) > 1
    final frame: dict<any> = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind == 'tag' && frame.quote == ''
      CollectGaps(frame, gaps)
      bareFrom = frame.position
    endif
    Step(scan, frame)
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

# ==== elements/engine/comment-forms.ts ========================================

# The comments that the element commands and Emmet write.

final HTML_COMMENT: list<string> = ['<!--', '-->']
final JSX_COMMENT: list<string> = ['{/*', '*/}']

final BY_LANGUAGE: dict<list<string>> = {
  jsx: JSX_COMMENT,
  typescript: JSX_COMMENT,
  mdx: JSX_COMMENT,
  blade: ['{{--', '--}}'],
  asp: ['<%--', '--%>'],
  jsp: ['<%--', '--%>'],
  smarty: ['{*', '*}'],
  heex: ['<%!--', '--%>'],
  jinja: ['{#', '#}'],
  django: ['{#', '#}', '{% comment %}', '{% endcomment %}'],
  liquid: ['{% comment %}', '{% endcomment %}'],
  handlebars: ['{{!--', '--}}'],
  go: ['{{/*', '*/}}'],
  razor: ['@*', '*@'],
}

# An opener and a closer. A second pair is for several lines.
def CommentForms(language: dict<any>): list<string>
  return get(BY_LANGUAGE, language.name, HTML_COMMENT)
enddef

# ==== elements/engine/checkpoints.ts ==========================================

# Remembers states of the scanner, so that a command's later scans start near what they ask about.

final LEAST_DISTANCE: number = 500

var checkpoints: list<dict<any>> = []
var nextPosition: number = 0

def ForgetCheckpoints()
  checkpoints = []
  nextPosition = LEAST_DISTANCE
enddef

# Whether a frame's state is no more than its fields and its open tags.
def IsPlain(frame: dict<any>): bool
  if frame.kind == 'tag' || frame.resume >= 0
    return false
  endif
  if frame.kind == 'code'
    return !frame.steers
  endif
  if frame.kind != 'markup'
    return true
  endif
  return len(frame.nest.conditionals) == 0 && frame.language.controlPrefix == ''
enddef

def CopyOf(frame: dict<any>): dict<any>
  return extendnew(frame, {})
enddef

# `top` is the scan's top frame. Nothing past `limit` will be asked for.
def NoteCheckpoint(scan: dict<any>, top: dict<any>, limit: number)
  if top.position < nextPosition || top.position >= limit || top.kind == 'tag'
    return
  endif
  final frames: list<dict<any>> = []
  final open: list<list<dict<any>>> = []
  for frame: dict<any> in scan.frames
    if !IsPlain(frame)
      nextPosition = top.position + LEAST_DISTANCE
      return
    endif
    add(frames, CopyOf(frame))
    add(open, frame.kind == 'markup' ? copy(frame.nest.open) : [])
  endfor
  add(checkpoints, {position: top.position, frames: frames, open: open, nests: scan.nests})
  nextPosition = top.position + LEAST_DISTANCE
enddef

# The tags are copied, since the scan that read them has gone on to pair them.
def Reopened(scan: dict<any>, frame: dict<any>, open: list<dict<any>>): dict<any>
  final nest: dict<any> = NewNest(frame.nest.id)
  for tag: dict<any> in open
    final copy: dict<any> = extendnew(tag, {partner: -1, reach: END})
    AddTag(nest, copy)
    add(scan.tags, copy)
    scan.tagsByStart[copy.start] = copy
  endfor
  return extendnew(frame, {nest: nest, controls: nest})
enddef

# Gives a new scan the last state before an offset. Returns whether there is one.
def ResumeBefore(scan: dict<any>, offset: number): bool
  var last: number = len(checkpoints) - 1
  while last >= 0 && checkpoints[last].position >= offset
    last -= 1
  endwhile
  if last < 0
    return false
  endif
  final checkpoint: dict<any> = checkpoints[last]
  scan.nests = checkpoint.nests
  var index: number = 0
  while index < len(checkpoint.frames)
    final frame: dict<any> = checkpoint.frames[index]
    if frame.kind == 'markup'
      add(scan.frames, Reopened(scan, frame, checkpoint.open[index]))
    else
      add(scan.frames, CopyOf(frame))
    endif
    index += 1
  endwhile
  return true
enddef

# ==== elements/engine/spacing.ts ==============================================

# What white space between tags means in each family of languages.

final INLINE_NAMES_elements_engine_spacing: list<string> = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

def SpacingOf(language: dict<any>): string
  if language.name == 'xml'
    return 'xml'
  endif
  if language.name == 'vue'
    return 'vue'
  endif
  if language.script
    return 'jsx'
  endif
  var byLine: bool = language.bareCode != ''
  for delimiter: dict<any> in language.inText
    if delimiter.kind == 'fence'
      return 'markdown'
    endif
    if delimiter.startsLine
      byLine = true
    endif
  endfor
  return byLine ? 'lines' : 'html'
enddef

# A component or a custom element, of which we cannot know how it is shown.
def IsComponent(key: string): bool
  return key == '' || key != (key =~# '\%#=1[A-Z]' ? substitute(key, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : key) || match(key, '\%#=1\C\v[-.:]') >= 0
enddef

# Whether the white space at the edges of such an element is never shown.
def IsBlock(key: string): bool
  return !IsComponent(key) && index(INLINE_NAMES_elements_engine_spacing, key) < 0
enddef

# Whether a run of white space reaches the page.
def Shows(spacing: string, run: string, before: string, after: string): bool
  if run == ''
    return false
  endif
  final breaks: bool = stridx(run, "\n") >= 0
  if spacing == 'jsx'
    return !breaks || before == 'text' && after == 'text'
  endif
  if spacing != 'vue' || before == 'text' || after == 'text'
    return true
  endif
  if before == 'edge' || after == 'edge'
    return false
  endif
  if before == 'code' || after == 'code'
    return true
  endif
  return before == 'element' && after == 'element' && !breaks
enddef

# ==== elements/engine/scanning.ts =============================================

# Opens the buffer's text for one command, whose scans share its timeout.

# The timeout is sized for one partner's search while typing. A command reads from the top.
final TIMEOUTS_PER_COMMAND: number = 4
final STEPS_BETWEEN_CHECKS_elements_engine_scanning: number = 15

var deadline_elements_engine_scanning: dict<any> = {started: AsListNumber([]), allowed: 0}

def BeginReading(timeout: number)
  deadline_elements_engine_scanning = DeadlineIn(timeout * TIMEOUTS_PER_COMMAND)
  ForgetCheckpoints()
  OpenReader()
enddef

# After work that is no search, and whose time must not count against the next one.
def RestartTimeout()
  deadline_elements_engine_scanning = DeadlineIn(deadline_elements_engine_scanning.allowed)
enddef

def ScanAt(language: dict<any>, targets: list<number>): dict<any>
  return ScanText(language, targets, deadline_elements_engine_scanning)
enddef

# Whether no later branch of a conditional can pair anew what has been paired.
def IsSettled(scan: dict<any>): bool
  for frame: dict<any> in scan.frames
    if !IsPlain(frame)
      return false
    endif
  endfor
  return true
enddef

# Whether what is outside an element has no say in the white space inside it.
def IsBoundary(closer: dict<any>, language: dict<any>): bool
  return closer.jsx || language.name == 'xml' || IsBlock(closer.key)
enddef

# Reads until more than `count` elements around a range have been closed, or to the end.
def ScanAround(language: dict<any>, from: number, to: number, count: number): dict<any>
  final scan: dict<any> = NewScan([from], deadline_elements_engine_scanning)
  final frames: list<dict<any>> = scan.frames
  final tags: list<dict<any>> = scan.tags
  var seen: number = 0
  var closed: number = 0
  var enough: bool = false
  EnterText(scan, language)
  while len(frames) > 0 && !(enough && IsSettled(scan))
    CheckDeadline(deadline_elements_engine_scanning)
    final top: dict<any> = frames[len(frames) - 1]
    NoteCheckpoint(scan, top, from)
    if top.position < from
      seen = len(tags)
    endif
    var steps: number = 0
    while steps < STEPS_BETWEEN_CHECKS_elements_engine_scanning && len(frames) > 0
      Step(scan, frames[len(frames) - 1])
      steps += 1
    endwhile
    if len(frames) > 0 && frames[len(frames) - 1].position <= to
      continue
    endif
    for tag: dict<any> in tags[seen :]
      if tag.partner > from || tag.partner < 0 || tag.end <= to
        continue
      endif
      if tag.kind != 'close' || tag.ambiguous
        continue
      endif
      closed += 1
      if closed > count && IsBoundary(tag, language)
        enough = true
      endif
    endfor
    seen = len(tags)
  endwhile
  return scan
enddef

# ==== engine/pairing/search.ts ================================================

# What the searches of one request share, and how they read the text.

final FIRST_ROWS: number = 12
final MOST_ROWS: number = 768

def NewSearch(timeout: number): dict<any>
  return {
    deadline: DeadlineIn(timeout),
    chunks: AsDictString({}),
    bytes: 0,
    balanced: AsDictBool({}),
  }
enddef

# Ever more rows are read at once, so that a search costs what its distance does.
def MoreRows(rows: number): number
  return min([rows * 4, MOST_ROWS])
enddef

# A line feed precedes each row.
def ReadChunk(search: dict<any>, first: number, end: number): string
  CheckDeadline(search.deadline)
  final key: string = first .. ':' .. end
  final chunk: string = (has_key(search.chunks, key)) ? search.chunks[key] : "\n" .. OldText(first, end)
  search.chunks[key] = chunk
  search.bytes += strlen(chunk)
  return chunk
enddef

# ==== engine/pairing/layout.ts ================================================

# What the indentation shows.

def TagLine(place: dict<number>): dict<any>
  final line: string = OldText(place.row, place.row + 1)
  final closing: bool = strpart(line, place.column + 1, 1) == '/'
  return {
    place: place,
    closing: closing,
    line: line,
    indent: strpart(line, 0, matchend(line, "\\%#=1\\C\\v^[ \t]*")),
  }
enddef

def BeginsLine(start: dict<any>): bool
  return start.place.column == strlen(start.indent)
enddef

# Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
def ShallowLine(width: number): string
  return "\n[ \t]{0," .. width .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
enddef

def IsDeeper(chunk: string, indent: string): bool
  # Counting is several times as fast as a pattern, and mostly enough.
  final plain: number = count(chunk, "\n" .. indent .. ' ') + count(chunk, "\n<!")
  return plain == count(chunk, "\n") || match(chunk, '\%#=1\C\v' .. ShallowLine(strlen(indent))) < 0
enddef

# The next row above or below that is indented by `width` at most, or else the last on that side.
def NextShallowRow(search: dict<any>, row: number, up: bool, width: number): number
  final last: number = up ? 0 : OldLineCount() - 1
  var edge: number = width < 0 ? last : row
  var rows: number = FIRST_ROWS
  while edge != last
    final next: number = up ? max([last, edge - rows]) : min([last, edge + rows])
    final chunk: string = up ? ReadChunk(search, next, edge) : ReadChunk(search, edge + 1, next + 1)
    final parts: list<string> = split(chunk, '\%#=1\C\v' .. ShallowLine(width), 1)
    final passed: number = count(parts[up ? len(parts) - 1 : 0], "\n") + 1
    # A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    edge = next
    rows = MoreRows(rows)
  endwhile
  return last
enddef

# ==== engine/pairing/rivals.ts ================================================

# Looks around a pair for a twin that could be one of its ends instead.

# A word that starts another branch, in some template language.
final FORK: string = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
# It holds one of these, which are far quicker to seek.
final FORK_WORDS: list<string> = ['els', 'elif', 'otherwise', 'when']

# A blank line, or the one between the sides of a merge conflict.
final PARTING: string = "\n%([ \t]*|\\={7})\r?\n"

# How many more openers than closers of a name a text holds. @rare
def Surplus(text: string, stem: string): number
  final openers: list<string> = split(text, '\%#=1\C\v' .. NamePattern(stem, ''), 1)
  var count: number = len(openers) - len(split(text, '\%#=1\C\v' .. NamePattern(stem, '/'), 1))
  for piece: string in stridx(text, '/>') >= 0 ? openers[1 :] : []
    if stridx(piece, '/>') >= 0 && IsSelfClosing(WholeTag('<' .. piece))
      count -= 1
    endif
  endfor
  return count
enddef

# Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
def IsBalanced(text: string, stem: string): bool
  final closer: string = NamePattern(stem, '/')
  if matchend(text, '\%#=1\C\v' .. closer) < matchend(text, '\%#=1\C\v' .. NamePattern(stem, ''))
    return false
  endif
  var mayFork: bool = false
  for word: string in FORK_WORDS
    mayFork = mayFork || stridx(text, word) >= 0
  endfor
  final afterClosers: list<string> = mayFork ? split(text, '\%#=1\C\v' .. closer, 1) : ['']
  for piece: string in slice(afterClosers, 1, len(afterClosers) - 1)
    if match(piece, '\%#=1\C\v' .. FORK) >= 0 && match(piece, '\%#=1\C\v' .. NamePattern(stem, '')) < 0
      return false
    endif
  endfor
  return call('Surplus', [text, stem]) == 0
enddef

# Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
def HasRival(search: dict<any>, start: dict<any>, stem: string): bool
  final own: number = start.place.row
  final beside: number = max([0, own + (start.closing ? 1 : -1)])
  final line: string = OldText(beside, beside + 1)
  # Mostly the line beside it shows that there is none.
  if stridx(line, stem) < 0 && match("\n" .. line, '\%#=1\C\v' .. ShallowLine(strlen(start.indent))) >= 0
    return false
  endif
  final row: number = NextShallowRow(search, own, !start.closing, strlen(start.indent))
  final next: dict<any> = TagLine({row: row, column: 0})
  if row == own || next.indent != start.indent || stridx(next.line, stem) < 0
    return false
  endif
  if match(OldText(min([own, row]), max([own, row]) + 1), '\%#=1\C\v' .. PARTING) >= 0
    return false
  endif
  return call('Surplus', [next.line, stem]) * (start.closing ? -1 : 1) > 0
enddef

# Whether the name is balanced in the rows around one that are indented by `width` or more, and in
# the two that bound them: the parent may be a twin that has lost its closer. @rare
def IsBalancedAt(search: dict<any>, row: number, width: number, stem: string): bool
  final first: number = NextShallowRow(search, row, true, width - 1)
  final end: number = NextShallowRow(search, row, false, width - 1) + 1
  final key: string = first .. ':' .. end .. ' ' .. stem
  final balanced: bool = (has_key(search.balanced, key)) ? search.balanced[key] : call('IsBalanced', [ReadChunk(search, first, end), stem])
  search.balanced[key] = balanced
  return balanced
enddef

# ==== engine/pairing/tag-layout.ts ============================================

# What the layout shows of the tags that a scan has found.

# The offset of the lone twin on the next line that is not indented deeper, if that is lined up.
def LinedUpTwin(search: dict<any>, start: dict<any>, stem: string): number
  final twin: string = NamePattern(stem, '/?')
  if len(split(start.line, '\%#=1\C\v' .. twin, 1)) > 2
    return -1
  endif
  final row: number = NextShallowRow(search, start.place.row, start.closing, strlen(start.indent))
  final next: dict<any> = TagLine({row: row, column: 0})
  final pieces: list<string> = split(next.line, '\%#=1\C\v' .. twin, 1)
  if next.indent != start.indent || len(pieces) != 2
    return -1
  endif
  return OffsetOf({row: row, column: strlen(pieces[0])})
enddef

def IndentOf(tag: dict<any>): string
  return TagLine(PlaceOf(tag.start)).indent
enddef

def HasLinedUpPartner(tag: dict<any>): bool
  return tag.partner >= 0 && TagLine(PlaceOf(tag.partner)).indent == IndentOf(tag)
enddef

def IsBetween(one: dict<any>, other: dict<any>, pattern: string): bool
  final to: number = max([one.start, other.start])
  return match(TextBetween(min([to, min([one.end, other.end])]), to), '\%#=1\C\v' .. pattern) >= 0
enddef

# Whether two tags stand on one line, or in the strings of one statement.
def AreTogether(one: dict<any>, other: dict<any>): bool
  return !IsBetween(one, other, one.realm == 'string' ? "[;{}>][ \t\r]*\n" : "\n")
enddef

# Whether no line between two tags is indented by less than both of theirs.
def IsOneBlock(one: dict<any>, other: dict<any>): bool
  final width: number = min([strlen(IndentOf(one)), strlen(IndentOf(other))])
  return width == 0 || !IsBetween(one, other, ShallowLine(width - 1))
enddef

# One function may begin a list and the next end it. Strings further apart than that must be lined
# up. A separator is put somewhere else, so it reaches no further than its block of code.
def AreApart(opener: dict<any>, closer: dict<any>, separator: bool): bool
  if IsOneBlock(opener, closer)
    return separator && IsBetween(opener, closer, '[?%]\>')
  endif
  final linedUp: bool = IndentOf(opener) == IndentOf(closer)
  return separator || !linedUp && IsBetween(opener, closer, '\Wfunction[ (].*\Wfunction[ (]')
enddef

# ==== engine/pairing/twins.ts =================================================

# Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

# jQuery's `$('<div>')`, which needs no closer.
final NEW_ELEMENT: string = '%(\$|jQuery)\( ?.\<[^<]*\>. ?[,)]'

def NoTwins(): dict<any>
  return {all: AsListDictAny([]), unpaired: AsListDictAny([])}
enddef

# Sets each tag's partner by nesting alone, unless strings stand too far apart for that.
def PairInOrder(tags: list<dict<any>>)
  final open: list<dict<any>> = []
  # The nests of separators such as `</p><p>`, which close what no string has opened.
  final separators: list<number> = []
  for tag: dict<any> in tags
    final opener: dict<any> = (len(open) - 1) < 0 ? NO_TAG : get(open, len(open) - 1, NO_TAG)
    if tag.kind == 'open'
      add(open, tag)
      continue
    endif
    if !empty(open)
      remove(open, -1)
    endif
    final separates: bool = opener.start < 0 || index(separators, opener.nest) >= 0
    if separates
      add(separators, tag.nest)
    endif
    if opener.start < 0 || tag.realm == 'string' && AreApart(opener, tag, separates)
      continue
    endif
    opener.partner = tag.start
    tag.partner = opener.start
  endfor
enddef

# Whether a tag is markup, or in a string that is printed into it.
def IsOnPage(language: dict<any>, tag: dict<any>): bool
  if tag.realm != 'string' || language.prints == ''
    return tag.realm == 'markup'
  endif
  return match(TextBetween(tag.start - PlaceOf(tag.start).column, tag.start), '\%#=1\C\v' .. language.prints) >= 0
enddef

# What a string leaves open, a later string may close; and so with comments.
def JoinsOthers(tag: dict<any>): bool
  return tag.partner < 0 && (tag.realm == 'string' || tag.realm == 'comment')
enddef

# Where code prints one end of an element and the other is markup, neither balances alone. If they
# do together, they are paired so.
def JoinPrinted(language: dict<any>, tags: list<dict<any>>)
  final page: list<dict<any>> = []
  var unpaired: bool = false
  var depth: number = 0
  for tag: dict<any> in tags
    if tag.realm != 'markup' && !(JoinsOthers(tag) && IsOnPage(language, tag))
      continue
    endif
    depth += tag.kind == 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    unpaired = unpaired || tag.realm == 'markup' && tag.partner < 0
    add(page, tag)
  endfor
  if !unpaired || depth > 0
    return
  endif
  for each: dict<any> in page
    each.realm = 'markup'
  endfor
  PairInOrder(page)
enddef

# The openers and closers of a name, ascending.
def TagsWithKey(scan: dict<any>, key: string): list<dict<any>>
  final starts: list<number> = []
  final unbalanced: dict<bool> = {}
  for tag: dict<any> in scan.tags
    if tag.key != key
      continue
    endif
    if tag.realm == 'string' && match(TextBetween(tag.start - 9, tag.end + 3), '\%#=1\C\v' .. NEW_ELEMENT) >= 0
      tag.kind = 'empty'
    endif
    if tag.kind == 'empty'
      continue
    endif
    add(starts, tag.start)
    if JoinsOthers(tag)
      unbalanced[tag.nest] = true
    endif
  endfor
  final tags: list<dict<any>> = []
  for start: number in sort(starts, 'n')
    add(tags, TagAt(scan, start))
  endfor
  # What such a string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  for each: dict<any> in tags
    if has_key(unbalanced, each.nest)
      each.partner = -1
    endif
  endfor
  return tags
enddef

# The twins of each tag that was sought, by its start.
def GroupTwins(language: dict<any>, scan: dict<any>): dict<dict<any>>
  final byGroup: dict<dict<any>> = {}
  final byStart: dict<dict<any>> = {}
  final groups: list<dict<any>> = []
  final keys: list<string> = []
  for sought: dict<any> in scan.sought
    if index(keys, sought.key) >= 0
      continue
    endif
    add(keys, sought.key)
    final tags: list<dict<any>> = TagsWithKey(scan, sought.key)
    if language.prints != ''
      JoinPrinted(language, tags)
    endif
    for tag: dict<any> in tags
      final name: string = (JoinsOthers(tag) || tag.realm == 'markup' ? tag.realm : '' .. tag.nest) .. ' ' .. tag.key
      final twins: dict<any> = (has_key(byGroup, name)) ? byGroup[name] : NoTwins()
      if len(twins.all) == 0
        add(groups, twins)
      endif
      add(twins.all, tag)
      byGroup[name] = twins
      byStart[tag.start] = twins
    endfor
  endfor
  for group: dict<any> in groups
    if JoinsOthers(group.all[0])
      PairInOrder(group.all)
    endif
    for twin: dict<any> in group.all
      if twin.partner < 0
        add(group.unpaired, twin)
      endif
    endfor
  endfor
  return byStart
enddef

# ==== engine/pairing/doubt.ts =================================================

# When a twin is left unpaired, nesting is only a guess, and the layout must decide.

# Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
def IsBeyond(twin: dict<any>, opener: dict<any>, closer: dict<any>): bool
  return twin.kind == 'open' ? twin.start < opener.start : twin.start > closer.start
enddef

# Whether a twin without a partner stands where it could have shifted this pair's nesting.
def IsInDoubt(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final nested: bool = opener.nest == closer.nest
  for twin: dict<any> in twins.unpaired
    final opens: bool = twin.kind == 'open'
    if !IsBeyond(twin, opener, closer)
      continue
    endif
    final omitsCloser: bool = twin.realm == 'markup' && index(language.omittedClosers, twin.key) >= 0
    if opens && (omitsCloser || twin.ambiguous)
      # `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      # and not with its child, is its own.
      if IndentOf(twin) == IndentOf(closer) && strlen(IndentOf(opener)) > strlen(IndentOf(closer))
        return true
      endif
      continue
    endif
    if nested && (opens ? twin.reach <= opener.start : twin.reach >= closer.start)
      continue
    endif
    # In a program, only the layout tells where the function that holds the twin ends.
    if nested && language.prints == ''
      return true
    endif
    if IsOneBlock(twin, opens ? opener : closer)
      return true
    endif
  endfor
  return false
enddef

# Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
def HasAlternative(twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final ends: list<number> = [opener.start, closer.start]
  var index: number = 1
  while index < len(twins.all)
    final one: dict<any> = twins.all[index - 1]
    final other: dict<any> = twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
      index += 1
      continue
    endif
    final alike: bool = one.kind == other.kind && IndentOf(one) == IndentOf(other)
    if alike && IsBetween(one, other, FORK)
      return true
    endif
    index += 1
  endwhile
  return false
enddef

# Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
def IsRival(twin: dict<any>, end: dict<any>, tidy: bool): bool
  final indent: string = IndentOf(end)
  if tidy && IsBetween(twin, end, "\n" .. indent .. "[ \t]+[^ \t\r\n]")
    return false
  endif
  return IndentOf(twin) == indent && IsOneBlock(twin, end)
enddef

# Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
def IsLinedUp(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final indent: string = IndentOf(opener)
  if indent != IndentOf(closer)
    return false
  endif
  final tidy: bool = opener.realm == 'markup' && !IsBetween(opener, closer, ShallowLine(strlen(indent)))
  final together: bool = AreTogether(opener, closer)
  # What a program prints may go on to close what another began, with closers in a row.
  final printed: bool = language.prints != '' && IsOnPage(language, opener)
  final closesMore: bool = printed || together && opener.realm == 'string'
  for twin: dict<any> in twins.all
    if !IsBeyond(twin, opener, closer) || HasLinedUpPartner(twin)
      continue
    endif
    if together && opener.nest == closer.nest && twin.nest != opener.nest
      continue
    endif
    final end: dict<any> = twin.kind == 'open' ? opener : closer
    if closesMore && twin.kind == 'close' && !IsBetween(end, twin, '^%(\</|$)@!|\>%(\</|$)@!')
      continue
    endif
    if together ? AreTogether(twin, end) : IsRival(twin, end, tidy)
      return false
    endif
  endfor
  return together || !HasAlternative(twins, opener, closer)
enddef

# ==== engine/pairing/pairing.ts ===============================================

# What a reading answers.

final UNSURE: dict<any> = {partner: NOWHERE, reason: ''}
final SELF_CLOSING: string = 'it is self-closing or void'

def NoPartner(reason: string): dict<any>
  return {partner: NOWHERE, reason: reason}
enddef

def UnpairedReason(closing: bool): string
  return closing ? 'it closes nothing' : 'it is not closed'
enddef

# ==== engine/pairing/whole.ts =================================================

def Helper__1_engine_pairing_whole(arg__1: any): string
  return arg__1 =~# '\%#=1[A-Z]' ? substitute(arg__1, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : arg__1
enddef

# The whole reading: from the top, as the language reads the text.

final BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired'
final UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide'

# Why nesting gives a tag no partner, or nothing if it gives one.
def ReasonForNoPartner(tag: dict<any>): string
  if tag.start < 0
    return 'it is not a tag'
  endif
  if tag.kind == 'empty'
    return SELF_CLOSING
  endif
  if tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return tag.partner >= 0 ? '' : UnpairedReason(tag.kind == 'close')
enddef

def PairOf(tag: dict<any>, partner: dict<any>, reason: string): dict<any>
  final same: bool = Helper__1_engine_pairing_whole(NameOfTag(tag)) == Helper__1_engine_pairing_whole(NameOfTag(partner))
  if !same
    return NoPartner('its closer has a short form')
  endif
  return {partner: PlaceOf(partner.start), reason: reason}
enddef

# `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
def Judge(language: dict<any>, twins: dict<any>, tag: dict<any>, nested: dict<any>, linedUp: dict<any>): dict<any>
  if tag.kind == 'empty' || tag.ambiguous
    return NoPartner(ReasonForNoPartner(tag))
  endif
  final opens: bool = tag.kind == 'open'
  if nested.start >= 0
    final opener: dict<any> = opens ? tag : nested
    final closer: dict<any> = opens ? nested : tag
    # Raw text in which a line starts with an opener of its own name has lost a closer.
    final inner: string = "\n[ \t]*" .. NamePattern(NameOfTag(opener), '')
    if index(language.rawNames, tag.key) >= 0 && IsBetween(opener, closer, inner)
      return NoPartner(UNDECIDED)
    endif
    final forked: bool = opener.nest != closer.nest && HasAlternative(twins, opener, closer)
    if !forked && !IsInDoubt(language, twins, opener, closer)
      return PairOf(tag, nested, 'by nesting')
    endif
    # In markup, what lies between must be indented. A program's lines say nothing of that.
    final program: bool = tag.realm != 'markup' || language.prints != ''
    final laidOut: bool = program || linedUp.start == nested.start || AreTogether(opener, closer)
    if laidOut && IsLinedUp(language, twins, opener, closer)
      return PairOf(tag, nested, BY_LAYOUT)
    endif
  endif
  final fits: bool = linedUp.kind == (opens ? 'close' : 'open') && (linedUp.realm == tag.realm || IsOnPage(language, tag) && IsOnPage(language, linedUp)) && !linedUp.ambiguous && !HasLinedUpPartner(tag) && !HasLinedUpPartner(linedUp)
  if fits && IsLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag)
    return PairOf(tag, linedUp, BY_LAYOUT)
  endif
  return NoPartner(nested.start < 0 ? ReasonForNoPartner(tag) : UNDECIDED)
enddef

# Where the names stand as tags would, be it in a string or a comment.
def MentionsOf(stems: list<string>): list<number>
  final offsets: list<number> = []
  for stem: string in stems
    for head: string in ['<' .. stem, '</' .. stem]
      var hit: number = Find(head, 0, END)
      while hit < END
        if stridx(NAME_ENDERS, CharAt(hit + strlen(head))) >= 0
          add(offsets, hit)
        endif
        hit = Find(head, hit + 1, END)
      endwhile
    endfor
  endfor
  return offsets
enddef

# A scan passes over strings, comments and whole elements that hold no target. It must read every
# twin where code prints tags, and for a tag whose partner may be in another string or be void.
def ScanFor(language: dict<any>, targets: list<number>, stems: list<string>, deadline: dict<any>): dict<any>
  if language.prints == ''
    final scan: dict<any> = ScanText(language, sort(targets, 'n'), deadline)
    var complete: bool = true
    for tag: dict<any> in scan.sought
      final mayBeVoid: bool = tag.kind == 'close' && index(language.voidNames, tag.key) >= 0
      if tag.realm == 'string' || JoinsOthers(tag) || mayBeVoid
        complete = false
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return ScanText(language, sort(targets + MentionsOf(stems), 'n'), deadline)
enddef

# Takes the `<` of each tag. The reader must be open.
def WholePartners(language: dict<any>, search: dict<any>, places: list<dict<number>>): list<dict<any>>
  final stems: list<string> = []
  final offsets: list<number> = []
  final linedUps: list<number> = []
  for place: dict<number> in places
    final start: dict<any> = TagLine(place)
    final stem: string = ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      add(stems, stem)
    endif
    add(offsets, OffsetOf(place))
    add(linedUps, LinedUpTwin(search, start, stem))
  endfor
  final scan: dict<any> = ScanFor(language, offsets + linedUps, stems, search.deadline)
  final groups: dict<dict<any>> = GroupTwins(language, scan)
  final pairings: list<dict<any>> = []
  for offset: number in offsets
    CheckDeadline(search.deadline)
    final tag: dict<any> = TagAt(scan, offset)
    final linedUp: dict<any> = TagAt(scan, linedUps[len(pairings)])
    final twins: dict<any> = (has_key(groups, offset)) ? groups[offset] : NoTwins()
    add(pairings, Judge(language, twins, tag, TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
enddef

# Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
def SettleUnsure(settings: dict<any>, places: list<dict<number>>, pairings: list<dict<any>>)
  final unsure: list<dict<number>> = []
  final indexes: list<number> = []
  var index: number = 0
  while index < len(places)
    if pairings[index].reason != ''
      index += 1
      continue
    endif
    add(unsure, places[index])
    add(indexes, index)
    index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  final search: dict<any> = NewSearch(settings.timeout * len(unsure))
  OpenReader()
  try
    final settled: list<dict<any>> = WholePartners(LanguageFor(settings.filetypes), search, unsure)
    var each: number = 0
    while each < len(settled)
      pairings[indexes[each]] = settled[each]
      each += 1
    endwhile
  finally
    CloseReader()
  endtry
enddef

# ==== elements/engine/element.ts ==============================================

# Finds the elements around an offset.

final NO_ELEMENT: string = 'no element at the cursor'

final VUE_BLOCKS: list<string> = ['template', 'script', 'style', 'i18n', 'docs', 'route']

def ElementOf(scan: dict<any>, opener: dict<any>): dict<any>
  final paired: bool = opener.partner >= 0
  return {
    opener: opener,
    closer: paired ? TagAt(scan, opener.partner) : opener,
    paired: paired,
  }
enddef

# Whether the element has no closer and needs none. It may then last as long as its parent.
def OmitsCloser(element: dict<any>, language: dict<any>): bool
  final opener: dict<any> = element.opener
  if element.paired || opener.kind != 'open' || opener.jsx
    return false
  endif
  final rules: dict<any> = LanguageOf(opener, language)
  return index(rules.omittedClosers, opener.key) >= 0
enddef

# Drops those that a later one of their name has ended, as `<li>` ends `<li>`.
def WithoutEnded(elements: list<dict<any>>, language: dict<any>): list<dict<any>>
  final kept: list<dict<any>> = []
  var keys: list<string> = []
  var ended: bool = false
  for element: dict<any> in elements
    final key: string = element.opener.key
    if OmitsCloser(element, language)
      ended = ended || index(keys, key) >= 0
    else
      keys = []
      ended = false
    endif
    add(keys, key)
    if !ended
      add(kept, element)
    endif
  endfor
  return kept
enddef

# The elements that hold an offset, from the innermost outwards. Once more than `count` of them
# reach past `end`, the rest may be missing.
def NearestElements(language: dict<any>, offset: number, end: number, count: number): list<dict<any>>
  final scan: dict<any> = ScanAround(language, offset, end, count)
  final byStart: dict<list<dict<any>>> = {}
  final depths: list<number> = []
  for tag: dict<any> in scan.tags
    if tag.start > offset || tag.kind == 'close' && tag.partner >= 0
      continue
    endif
    final element: dict<any> = ElementOf(scan, tag)
    if (OmitsCloser(element, language) ? tag.reach : element.closer.end) <= offset
      continue
    endif
    byStart[tag.start] = [element]
    add(depths, -tag.start)
  endfor
  final elements: list<dict<any>> = []
  for depth: number in sort(depths, 'n')
    add(elements, get(byStart, -depth, [])[0])
  endfor
  return WithoutEnded(elements, language)
enddef

# All the elements that hold an offset, from the innermost outwards.
def ElementsAround(language: dict<any>, offset: number): list<dict<any>>
  return NearestElements(language, offset, offset, END)
enddef

# The `count`th element around an offset, and the ancestors that bear on it.
def ElementsFrom(language: dict<any>, offset: number, count: number): list<dict<any>>
  return FromCount(NearestElements(language, offset, offset, count), count)
enddef

def FromCount(elements: list<dict<any>>, count: number): list<dict<any>>
  final first: dict<any> = Innermost(elements)
  if first.opener.kind == 'close'
    throw NO_ELEMENT
  endif
  if count > len(elements)
    throw 'the cursor is not in ' .. count .. ' elements'
  endif
  return elements[(count - 1) :]
enddef

# Throws unless it is certain where the element ends.
def RequireWhole(element: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  if opener.kind != 'empty' && ReasonForNoPartner(opener) != ''
    throw '<' .. NameOfTag(opener) .. '> has no partner, since ' .. ReasonForNoPartner(opener)
  endif
  return element
enddef

def RequireContent(element: dict<any>): dict<any>
  RequireWhole(element)
  if !element.paired
    throw '<' .. NameOfTag(element.opener) .. '> has no content'
  endif
  return element
enddef

# Throws if the first element is a block of a Vue file, which must stay at the top.
def CheckNoVueBlock(elements: list<dict<any>>, language: dict<any>)
  final key: string = elements[0].opener.key
  if language.name == 'vue' && len(elements) == 1 && index(VUE_BLOCKS, key) >= 0
    throw 'a Vue file needs its <' .. key .. '> at the top'
  endif
enddef

def Innermost(elements: list<dict<any>>): dict<any>
  if len(elements) == 0
    throw NO_ELEMENT
  endif
  return elements[0]
enddef

# JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
def LanguageOf(tag: dict<any>, buffer: dict<any>): dict<any>
  if tag.jsx
    return buffer.jsx ? buffer : LanguageFor(['jsx'])
  endif
  return buffer.jsx ? HTML : buffer
enddef

# ==== elements/engine/rename.ts ===============================================

# Gives both of an element's tags a new name.

def CheckName(name: string)
  if !IsNameStart(strpart(name, 0, 1)) || match(name, '\%#=1\C\v[' .. SPACES .. '<>="'']|/$') >= 0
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

def Rename(element: dict<any>, name: string, language: dict<any>): dict<any>
  final splices: list<dict<any>> = RenameSplices(element, name)
  final wasVoid: bool = index(language.voidNames, element.opener.key) >= 0
  final isVoid: bool = index(language.voidNames, NameKey(name, language)) >= 0
  if element.paired && isVoid && !wasVoid
    throw '<' .. name .. '> is void, and takes no closing tag'
  endif
  # HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  final ignoredSlash: bool = wasVoid && language.foldsCase && !IsComponent(name)
  if !element.paired && !isVoid && (ignoredSlash || CharAt(element.opener.end - 2) != '/')
    throw '<' .. name .. '> would need a closing tag'
  endif
  return {splices: splices, cursor: KEEP_CURSOR}
enddef

# ==== elements/engine/survey.ts ===============================================

def Helper__1_elements_engine_survey(arg__1: any, arg__2: any, arg__3: any)
  arg__1[arg__2] = arg__3
enddef

# Tells what some offsets stand in, by watching the scanner read up to them.

final PLAIN_TEXT: dict<any> = {
  ground: 'text',
  start: 0,
  spacing: 'html',
  hidesComments: false,
  blocks: 0,
  enclosures: AsListDictAny([]),
}

# The scanner passes over these as it does over comments, but what they hold is read by others.
final DATA_OPENER: string = '%(CDATA\[|\<\?%(php|\=)?|\<\%|\{literal\}|`)$'

def EnclosureOf_elements_engine_survey(frame: dict<any>, from: number, outer: dict<any>): dict<any>
  final enclosure: dict<any> = {
    kind: 'raw',
    from: from,
    to: frame.limit,
    inMarkup: outer.kind == 'markup',
  }
  if frame.realm == 'string'
    enclosure.kind = 'string'
  elseif frame.realm == 'text'
    enclosure.kind = outer.kind == 'tag' ? 'value' : 'raw'
  elseif match(TextBetween(max([0, from - 9]), from), '\%#=1\C\v' .. DATA_OPENER) < 0
    enclosure.kind = 'comment'
  endif
  return enclosure
enddef

# The context that the lowest `depth` frames make.
def ContextOf(frames: list<dict<any>>, depth: number): dict<any>
  final enclosures: list<dict<any>> = []
  var index: number = 1
  while index < depth
    final each: dict<any> = frames[index]
    if each.kind == 'markup' && each.resume >= 0
      add(enclosures, EnclosureOf_elements_engine_survey(each, each.start, frames[index - 1]))
    endif
    index += 1
  endwhile
  final frame: dict<any> = frames[depth - 1]
  final context: dict<any> = {
    ground: 'text',
    start: frame.kind == 'tag' ? frame.tag.start : frame.start,
    spacing: SpacingOf(frame.language),
    hidesComments: false,
    blocks: 0,
    enclosures: enclosures,
  }
  if frame.kind == 'tag'
    context.ground = 'tag'
  elseif frame.kind != 'markup'
    final syntax: dict<any> = frame.syntax
    context.ground = syntax.javascript || syntax.multilineStrings ? 'code' : 'opaque'
    context.hidesComments = len(syntax.lineComments) == 0
  endif
  return context
enddef

# Takes one step, and gives the offsets that it passes the top frame's context.
def WatchStep(scan: dict<any>, contexts: dict<dict<any>>)
  final frames: list<dict<any>> = scan.frames
  final frame: dict<any> = frames[len(frames) - 1]
  final first: number = NextTarget(scan, frame.position)
  final before: list<dict<any>> = copy(frames)
  final blocks: number = frame.kind == 'markup' ? len(frame.nest.conditionals) : 0
  Step(scan, frame)
  final reached: number = len(frames) == 0 ? END : frames[len(frames) - 1].position
  # What the step passed over and has yet to enter gets its own context later.
  final end: number = min([frame.limit, max([frame.position, reached])])
  if first >= end
    return
  endif
  final context: dict<any> = ContextOf(before, len(before))
  context.blocks = blocks
  var offset: number = first
  while offset < end
    contexts[offset] = context
    offset = NextTarget(scan, offset + 1)
  endwhile
  if frame.kind == 'markup' && frame.single && first == frame.start
    Helper__1_elements_engine_survey(contexts, first, ContextOf(before, len(before) - 1))
  endif
enddef

# Whether the scan is past the last offset, and has closed every tag that opened since the first.
def IsDone(frames: list<dict<any>>, first: number, last: number): bool
  if len(frames) == 0
    return true
  endif
  final frame: dict<any> = frames[len(frames) - 1]
  if frame.position <= last
    return false
  endif
  if frame.kind != 'markup' || len(frame.nest.open) == 0
    return len(frames) == 1
  endif
  final open: list<dict<any>> = frame.nest.open
  return (len(frames) == 1 || frame.single) && open[len(open) - 1].start < first
enddef

# No timeout applies: this is the work that was asked for, and no search.
def SurveyAt(language: dict<any>, offsets: list<number>): dict<any>
  final targets: list<number> = sort(offsets, 'n')
  final scan: dict<any> = NewScan(targets, DeadlineIn(0))
  final last: number = targets[len(targets) - 1]
  final contexts: dict<dict<any>> = {}
  final frames: list<dict<any>> = scan.frames
  if !ResumeBefore(scan, targets[0])
    EnterText(scan, language)
  endif
  while !IsDone(frames, targets[0], last)
    NoteCheckpoint(scan, frames[len(frames) - 1], targets[0])
    WatchStep(scan, contexts)
  endwhile
  RestartTimeout()
  final tagsByEnd: dict<dict<any>> = {}
  for tag: dict<any> in scan.tags
    tagsByEnd[tag.end] = tag
  endfor
  return {
    contexts: contexts,
    tags: scan.tags,
    tagsByStart: scan.tagsByStart,
    tagsByEnd: tagsByEnd,
  }
enddef

def ContextAt(survey: dict<any>, offset: number): dict<any>
  return get(survey.contexts, offset, PLAIN_TEXT)
enddef

# ==== elements/engine/preserved.ts ============================================

# Finds the elements that keep the white space in them as it is written.

final PREFORMATTED: list<string> = ['pre', 'textarea', 'listing', 'xmp', 'plaintext']
final PRESERVING: string = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
final VUE_FOREIGN: string = '^lang\=%(.?html)@!'

def HasAttribute(tag: dict<any>, language: dict<any>, pattern: string): bool
  for attribute: dict<any> in PartsOf_elements_engine_attributes(tag, language).attributes
    if match(attribute.text, '\%#=1\C\v' .. pattern) >= 0
      return true
    endif
  endfor
  return false
enddef

def Preserves(tag: dict<any>, language: dict<any>): bool
  # JSX has settled its white space before any element sees it.
  if tag.kind != 'open' || tag.jsx && !language.frontMatter
    return false
  endif
  final xml: bool = language.name == 'xml'
  if xml ? strpart(tag.key, strlen(tag.key) - 5) ==# ':text' : index(PREFORMATTED, tag.key) >= 0
    return true
  endif
  final text: string = TextBetween(tag.nameEnd, tag.end)
  if stridx(text, 'space') >= 0 && HasAttribute(tag, language, PRESERVING)
    return true
  endif
  # A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  final block: bool = language.name == 'vue' && match(tag.key, '\%#=1\C\v^%(template|i18n|docs|route)$') >= 0
  return block && (tag.key != 'template' || HasAttribute(tag, language, VUE_FOREIGN))
enddef

# The start and the end of each outermost such content, in turn.
def PreservedBounds(tags: list<dict<any>>, language: dict<any>): dict<any>
  final starts: list<number> = []
  final ends: dict<number> = {}
  for tag: dict<any> in tags
    if !Preserves(tag, language)
      continue
    endif
    add(starts, tag.end)
    ends[tag.end] = (tag.partner >= 0 ? tag.partner : tag.reach) + 1
  endfor
  final bounds: list<number> = []
  var covered: number = 0
  for start: number in sort(starts, 'n')
    if start < covered
      continue
    endif
    covered = get(ends, start, start)
    add(bounds, start)
    add(bounds, covered)
  endfor
  return AscendingOf(bounds)
enddef

def IsPreserved(bounds: dict<any>, offset: number): bool
  final index: number = FloorIndex(bounds, offset)
  return index >= 0 && (index / 2) * 2 == index
enddef

# ==== elements/engine/passage.ts ==============================================

# A part of the text that a command is about to change, with its line breaks and what is around.

final LONGEST_COMMENT_elements_engine_passage: number = 20000

def SpaceEnd(offset: number): number
  return FindAny(NOT_SPACE, offset, END)
enddef

# Back over white space and comments, across which XML's text goes on.
def BackOverComments(offset: number): number
  var end: number = SpaceStart(offset, 0)
  while end >= 3 && HasAt(end - 3, '-->')
    final floor: number = max([0, end - LONGEST_COMMENT_elements_engine_passage])
    final start: number = strridx(TextBetween(floor, end), '<!--')
    if start < 0
      break
    endif
    end = SpaceStart(floor + start, 0)
  endwhile
  return end
enddef

def ForwardOverComments(offset: number): number
  var start: number = SpaceEnd(offset)
  while start < END && HasAt(start, '<!--')
    start = SpaceEnd(Find('-->', start, END - 3) + 3)
  endwhile
  return start
enddef

def GapsBetween(from: number, to: number): list<dict<number>>
  final gaps: list<dict<number>> = []
  var firstBreak: number = Find("\n", from, to)
  while firstBreak < to
    final end: number = FindAny(NOT_SPACE, firstBreak, to)
    final indent: number = firstBreak + strridx(TextBetween(firstBreak, end), "\n") + 1
    # A NUL reads as a line feed.
    if PlaceOf(indent).column != 0
      throw 'the text holds a NUL byte'
    endif
    add(gaps, {
      from: SpaceStart(firstBreak, from),
      to: end,
      firstBreak: firstBreak,
      indent: indent,
    })
    firstBreak = Find("\n", end, to)
  endwhile
  return gaps
enddef

# `others` are further offsets whose neighbours will be asked about.
def ReadPassage(buffer: dict<any>, from: number, to: number, others: list<number>): dict<any>
  final gaps: list<dict<number>> = GapsBetween(from, to)
  final asked: list<number> = others + [from, to]
  for gap: dict<number> in gaps
    add(asked, gap.firstBreak)
  endfor
  final offsets: list<number> = []
  for offset: number in asked
    add(offsets, offset)
    add(offsets, max([0, SpaceStart(offset, 0) - 1]))
    add(offsets, SpaceEnd(offset))
    if buffer.name == 'xml'
      add(offsets, max([0, BackOverComments(offset) - 1]))
    endif
  endfor
  final survey: dict<any> = SurveyAt(buffer, offsets)
  final preserved: dict<any> = PreservedBounds(survey.tags, buffer)
  return {
    from: from,
    to: to,
    gaps: gaps,
    survey: survey,
    home: ContextAt(survey, from),
    preserved: preserved,
  }
enddef

def PassageOf(buffer: dict<any>, element: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  return ReadPassage(buffer, opener.start, closer.end, [opener.end, closer.start])
enddef

def TagStarting(passage: dict<any>, offset: number): dict<any>
  return get(passage.survey.tagsByStart, offset, NO_TAG)
enddef

def TagEnding(passage: dict<any>, offset: number): dict<any>
  return get(passage.survey.tagsByEnd, offset, NO_TAG)
enddef

# Whether one whole element, and no more, stands between two offsets.
def IsOneElement(passage: dict<any>, from: number, to: number): bool
  final last: dict<any> = TagEnding(passage, to)
  return last.start >= 0 && (last.kind == 'empty' ? last.start : last.partner) == from
enddef

# What ends at an offset.
def SideBefore(passage: dict<any>, offset: number): string
  final tag: dict<any> = TagEnding(passage, offset)
  if tag.start >= 0
    return tag.kind == 'open' ? 'edge' : 'element'
  endif
  final before: string = TextBetween(max([0, offset - 3]), offset)
  if before == '-->'
    return 'comment'
  endif
  return strpart(before, strlen(before) - strlen(passage.home.spacing == 'vue' ? '}}' : '}')) ==# (passage.home.spacing == 'vue' ? '}}' : '}') ? 'code' : 'text'
enddef

# What starts at an offset.
def SideAfter(passage: dict<any>, offset: number): string
  final tag: dict<any> = TagStarting(passage, offset)
  if tag.start >= 0
    return tag.kind == 'close' ? 'edge' : 'element'
  endif
  if HasAt(offset, '<!--')
    return 'comment'
  endif
  return HasAt(offset, passage.home.spacing == 'vue' ? '{{' : '{') ? 'code' : 'text'
enddef

# Whether the XML between the tags on either side of an offset is more than white space.
def IsInXmlText(passage: dict<any>, offset: number): bool
  final next: number = ForwardOverComments(offset)
  final tagFollows: bool = CharAt(next) == '<' && stridx('!?', CharAt(next + 1)) < 0
  return !tagFollows || TagEnding(passage, BackOverComments(offset)).start < 0
enddef

# Whether the passage stands for a value in code, and so must stay one expression.
def StandsInCode(passage: dict<any>): bool
  return passage.home.ground != 'text'
enddef

# Whether the string, comment or value around the passage, if any, can take a line break.
def TakesLineBreaks(passage: dict<any>): bool
  for enclosure: dict<any> in passage.home.enclosures
    final block: bool = enclosure.inMarkup || CharAt(enclosure.from - 1) == '`'
    if !block && Find("\n", enclosure.from, enclosure.to) == enclosure.to
      return false
    endif
  endfor
  return true
enddef

# ==== elements/engine/gaps.ts =================================================

# What may be done to a line break: whether the line after it may move, and whether it may go.

# No statement can end after or before one of these, so a line break there is only a space.
final CONTINUING_END: string = '%([{([,;:?&|=*%]|\=\>|[^+]\+|[^-]-)$'
final CONTINUING_START: string = '})].,;?:&|='
final LONGEST_DIRECTIVE: number = 40

# The comment, string or the like in the passage that holds a gap, as a list of one or none.
def EnclosureOf_elements_engine_gaps(passage: dict<any>, gap: dict<number>): list<dict<any>>
  final depth: number = len(passage.home.enclosures)
  final atBreak: list<dict<any>> = slice(ContextAt(passage.survey, gap.firstBreak).enclosures, depth, depth + 1)
  if len(atBreak) > 0
    return atBreak
  endif
  # A heredoc starts after the line break.
  return slice(ContextAt(passage.survey, gap.to).enclosures, depth, depth + 1)
enddef

# Whether the indent after a gap means nothing.
def IsMovable(passage: dict<any>, gap: dict<number>): bool
  for enclosure: dict<any> in EnclosureOf_elements_engine_gaps(passage, gap)
    final holder: dict<any> = TagEnding(passage, enclosure.from)
    if enclosure.kind == 'raw'
      return holder.key == 'style' || holder.key == 'title'
    endif
    return enclosure.kind == 'comment'
  endfor
  final context: dict<any> = ContextAt(passage.survey, gap.firstBreak)
  if context.ground == 'tag'
    return true
  endif
  if context.ground == 'opaque' || passage.home.spacing == 'markdown'
    return false
  endif
  if context.ground == 'code'
    return true
  endif
  if IsPreserved(passage.preserved, gap.firstBreak)
    return false
  endif
  return context.spacing != 'xml' || !IsInXmlText(passage, gap.firstBreak)
enddef

# The gaps whose indent lies between two offsets and may change.
def MovableGaps(passage: dict<any>, from: number, to: number): list<dict<number>>
  final gaps: list<dict<number>> = []
  for gap: dict<number> in passage.gaps
    if gap.indent >= from && gap.to <= to && IsMovable(passage, gap)
      add(gaps, gap)
    endif
  endfor
  return gaps
enddef

def WidthAfter(gap: dict<number>): number
  return IndentWidth(TextBetween(gap.indent, gap.to))
enddef

# Moves the line after each gap by so many columns.
def Shifting(gaps: list<dict<number>>, columns: number): list<dict<any>>
  final splices: list<dict<any>> = []
  if columns == 0
    return splices
  endif
  for gap: dict<number> in gaps
    final text: string = Indentation(max([0, WidthAfter(gap) + columns]))
    add(splices, {from: gap.indent, to: gap.to, text: text})
  endfor
  return splices
enddef

# Throws if the gap ends a comment that would take in the next line.
def CheckNoLineComment(passage: dict<any>, gap: dict<number>)
  final enclosures: list<dict<any>> = ContextAt(passage.survey, gap.from - 1).enclosures
  # The scanner enters no comment that is empty.
  final inText: bool = ContextAt(passage.survey, gap.firstBreak).ground == 'text'
  var ends: bool = !inText && match(TextBetween(gap.from - 2, gap.from), '\%#=1\C\v%(//|#)$') >= 0
  for enclosure: dict<any> in enclosures[len(passage.home.enclosures) :]
    # Svelte's `{/if}` is read with its last brace, and does not need the line's end.
    final closed: bool = enclosure.kind == 'raw' && CharAt(enclosure.to - 1) == '}'
    if enclosure.to == gap.firstBreak && !closed
      ends = true
    endif
  endfor
  if ends
    throw 'a line comment would swallow the rest of the joined line'
  endif
enddef

# As Blade's `@else`.
def EndsInDirective(gap: dict<number>): bool
  return match(TextBetween(max([0, gap.from - LONGEST_DIRECTIVE]), gap.from), '\%#=1\C\v\W\@\w+$') >= 0
enddef

def JointInText(passage: dict<any>, gap: dict<number>): string
  final spacing: string = ContextAt(passage.survey, gap.firstBreak).spacing
  if spacing == 'lines'
    throw 'a line break in this text may end a statement'
  endif
  if spacing == 'html' && CharAt(gap.to) == '(' && EndsInDirective(gap)
    throw 'the directive would take the next line for its arguments'
  endif
  final before: string = SideBefore(passage, gap.from)
  final after: string = SideAfter(passage, gap.to)
  if !Shows(spacing, "\n", before, after)
    return ''
  endif
  if spacing == 'jsx'
    return ' '
  endif
  final opens: bool = before == 'edge' && IsBlock(TagEnding(passage, gap.from).key)
  final closes: bool = after == 'edge' && IsBlock(TagStarting(passage, gap.to).key)
  if spacing == 'xml'
    return before == 'edge' || after == 'edge' ? '' : ' '
  endif
  return opens || closes ? '' : ' '
enddef

# What stands for a gap on one line. Throws if nothing can.
def JointFor(passage: dict<any>, gap: dict<number>): string
  for enclosure: dict<any> in EnclosureOf_elements_engine_gaps(passage, gap)
    final name: string = enclosure.kind == 'raw' ? 'raw text' : 'a ' .. enclosure.kind
    throw 'the content holds ' .. name .. ' of several lines'
  endfor
  CheckNoLineComment(passage, gap)
  final context: dict<any> = ContextAt(passage.survey, gap.firstBreak)
  final next: string = CharAt(gap.to)
  if context.ground == 'tag'
    return next == '>' ? '' : ' '
  endif
  if context.ground == 'text'
    if !IsMovable(passage, gap)
      throw 'a line break in the content is part of its text'
    endif
    return JointInText(passage, gap)
  endif
  final before: string = TextBetween(gap.from - 2, gap.from)
  if context.hidesComments || !(match(before, '\%#=1\C\v' .. CONTINUING_END) >= 0 || stridx(CONTINUING_START, next) >= 0)
    throw 'a line break in the code may end a statement'
  endif
  return match(before, '\%#=1\C\v[([]$') >= 0 || stridx(')]', next) >= 0 ? '' : ' '
enddef

# ==== elements/engine/range.ts ================================================

# Reads a range of the user's, which must not take apart what belongs together.

def IsInside(tag: dict<any>, offset: number): bool
  return tag.start < offset && offset < tag.end
enddef

# The range without the white space at its ends.
def PassageIn(buffer: dict<any>, range: list<dict<number>>): dict<any>
  final end: number = OffsetOf(range[1])
  final from: number = FindAny(NOT_SPACE, OffsetOf(range[0]), end)
  return ReadPassage(buffer, from, SpaceStart(end, from), [])
enddef

# Whether a text stands across an offset.
def Straddles(text: string, offset: number): bool
  if strlen(text) < 2
    return false
  endif
  return stridx(TextBetween(max([0, offset - strlen(text) + 1]), offset + strlen(text) - 1), text) >= 0
enddef

# The scanner passes over delimiters with the text around them, so it cannot tell this.
def CutsDelimiter(passage: dict<any>, buffer: dict<any>): bool
  for delimiter: dict<any> in buffer.inText
    final closes: bool = delimiter.kind == 'comment' || delimiter.kind == 'code'
    if !closes && delimiter.kind != 'expression'
      continue
    endif
    if closes && HasAt(passage.from, delimiter.close)
      return true
    endif
    for offset: number in [passage.from, passage.to]
      if Straddles(delimiter.open, offset) || Straddles(delimiter.close, offset)
        return true
      endif
    endfor
  endfor
  return false
enddef

def CheckBalanced(passage: dict<any>, buffer: dict<any>)
  final from: number = passage.from
  final to: number = passage.to
  for tag: dict<any> in passage.survey.tags
    # A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= passage.home.start && (IsInside(tag, from) || IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    final held: bool = tag.start >= from && tag.end <= to
    if held && tag.partner >= 0 && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' .. NameOfTag(tag) .. '>'
    endif
  endfor
  final last: dict<any> = ContextAt(passage.survey, to - 1)
  var endsAtHome: bool = ContextAt(passage.survey, to).start == passage.home.start
  # The delimiter after a string or a comment is not in it.
  for enclosure: dict<any> in to > from ? last.enclosures : []
    if enclosure.to == to
      endsAtHome = enclosure.from == passage.home.start
    endif
  endfor
  if !endsAtHome || CutsDelimiter(passage, buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
enddef

# ==== elements/engine/wrap.ts =================================================

# Decides what `:TagalongWrap` replaces, and how. The markup that goes around it is made in emmet/.

# No run of these may spell one of Emmet's own marks, which are control characters too.
final FIXED_BREAK: string = "\f_\r"
final DEEPEST_LEVEL: number = 40

# Lines of bare text are the user's to lay out anew, one to an element if so asked.
def IsFixed(passage: dict<any>, gap: dict<number>, bare: bool): bool
  final own: bool = ContextAt(passage.survey, gap.firstBreak).start == passage.home.start
  return !(bare && own) && !IsMovable(passage, gap)
enddef

def MaskedText(passage: dict<any>): string
  final text: string = TextBetween(passage.from, passage.to)
  if stridx(text, FIXED_BREAK) >= 0
    throw 'the text holds a control character'
  endif
  final bare: bool = stridx(text, '</') < 0
  final pieces: list<string> = []
  var done: number = passage.from
  for gap: dict<number> in passage.gaps
    if !IsFixed(passage, gap, bare)
      continue
    endif
    add(pieces, TextBetween(done, gap.from))
    add(pieces, join(LinesOf(TextBetween(gap.from, gap.to)), FIXED_BREAK))
    done = gap.to
  endfor
  add(pieces, TextBetween(done, passage.to))
  return join(pieces, '')
enddef

def TargetOf_elements_engine_wrap(passage: dict<any>): dict<any>
  final from: number = passage.from
  final to: number = passage.to
  var quote: string = ''
  for enclosure: dict<any> in passage.home.enclosures
    if enclosure.kind == 'string' || enclosure.kind == 'value'
      quote = CharAt(enclosure.from - 1)
    endif
  endfor
  final tight: bool = IsPreserved(passage.preserved, from) || !TakesLineBreaks(passage)
  return {
    from: from,
    to: to,
    text: MaskedText(passage),
    inline: tight || !StandsAlone(from, to),
    single: StandsInCode(passage) && IsOneElement(passage, from, to),
    quote: quote == "\n" ? '' : quote,
  }
enddef

# Whether a line break at an offset stands between two words.
def PartsWords(passage: dict<any>, offset: number): bool
  final from: number = SpaceStart(offset, 0)
  final to: number = SpaceEnd(offset)
  if stridx(TextBetween(from, to), "\n") < 0
    return false
  endif
  return SideBefore(passage, from) == 'text' && SideAfter(passage, to) == 'text'
enddef

def CheckMeaning(passage: dict<any>)
  final from: number = passage.from
  final to: number = passage.to
  for enclosure: dict<any> in passage.home.enclosures
    if enclosure.kind == 'value' && passage.home.spacing == 'xml'
      throw 'a value in XML cannot hold an element'
    endif
  endfor
  if StandsInCode(passage)
    final elements: bool = TagStarting(passage, from).start >= 0 && TagEnding(passage, to).start >= 0
    if !elements && match(TextBetween(from, to), '\%#=1\C\v[;=(){}<>]') >= 0
      throw 'the range is code, which an element would turn into text'
    endif
  elseif passage.home.spacing == 'jsx'
    if PartsWords(passage, from) || PartsWords(passage, to)
      throw 'next to a tag, JSX would drop the line break that parts two words'
    endif
  endif
enddef

# With no range, it is the element at the cursor.
def WrapTarget(language: dict<any>, range: list<dict<number>>, cursor: number): dict<any>
  if len(range) > 0
    final passage: dict<any> = PassageIn(language, range)
    CheckBalanced(passage, language)
    CheckMeaning(passage)
    return TargetOf_elements_engine_wrap(passage)
  endif
  final elements: list<dict<any>> = ElementsFrom(language, PastIndent(cursor), 1)
  CheckNoVueBlock(elements, language)
  return TargetOf_elements_engine_wrap(PassageOf(language, RequireWhole(elements[0])))
enddef

# Where the wrapped text stands whole in the markup, at some depth; or 0.
def WrappedStart(markup: string, text: string): number
  final tight: number = stridx(markup, '>' .. text .. '<')
  if tight >= 0
    return tight + 1
  endif
  var level: number = 0
  while level <= DEEPEST_LEVEL
    final start: number = stridx(markup, ShiftText(text, Levels(level)) .. "\n")
    if start >= 0
      return start
    endif
    level += 1
  endwhile
  return 0
enddef

# Splices around each old line, so that what the editor has attached to the line stays.
def AroundLines(target: dict<any>, markup: string, start: number): list<dict<any>>
  final splices: list<dict<any>> = []
  var offset: number = target.from
  var kept: number = target.from
  var done: number = 0
  for line: string in LinesOf(TextBetween(target.from, target.to))
    final words: string = Trim(line)
    final found: number = words == '' ? -1 : stridx(markup, words, max([start, done]))
    if found >= 0
      final at: number = offset + stridx(line, words)
      add(splices, {from: kept, to: at, text: strpart(markup, done, found - done)})
      kept = at + strlen(words)
      done = found + strlen(words)
    endif
    offset += strlen(line) + 1
  endfor
  add(splices, {from: kept, to: target.to, text: strpart(markup, done)})
  return splices
enddef

# Takes the markup with the target's text in it, and how many elements it has at its top.
def FinishWrap(target: dict<any>, markup: string, roots: number): dict<any>
  if target.single && roots > 1
    throw 'only one element can stand here'
  endif
  final quote: string = target.quote
  if quote != '' && count(markup, quote) > count(target.text, quote)
    throw 'a ' .. quote .. ' in the markup would end the string around it'
  endif
  return {
    splices: AsListDictAny(AroundLines(target, ReplaceAll(markup, FIXED_BREAK, "\n"), WrappedStart(markup, target.text))),
    cursor: 0,
  }
enddef

# ==== emmet/engine/document.ts ================================================

# What Emmet asks about the buffer's language and tags.

var bufferLanguage: dict<any> = HTML

def OpenDocument(query: dict<any>)
  bufferLanguage = LanguageFor(query.filetypes)
  BeginReading(query.timeout)
enddef

def DocumentHolds(text: string): bool
  return Find(text, 0, END) < END
enddef

def TraitsOf(language: dict<any>): dict<any>
  var braceValues: bool = false
  for delimiter: dict<any> in language.inTag
    braceValues = braceValues || delimiter.open == '{' && delimiter.kind == 'expression'
  endfor
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues: braceValues,
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: AsListString(language.script ? CommentForms(language) : HTML_COMMENT),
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
  final targets: list<number> = []
  var offset: number = Find('>', from, to)
  while offset < to
    add(targets, offset)
    offset = Find('>', offset + 1, to)
  endwhile
  final ends: list<number> = []
  if len(targets) == 0
    return ends
  endif
  for tag: dict<any> in ScanAt(bufferLanguage, targets).sought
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

# Whether it is in a string of code that a `"` would end or upset.
def IsInString(offset: number): bool
  for enclosure: dict<any> in ContextAt(SurveyAt(bufferLanguage, [offset]), offset).enclosures
    if enclosure.kind == 'string' && CharAt(enclosure.from - 1) != '`'
      return true
    endif
  endfor
  return false
enddef

def TargetToWrap(range: list<dict<number>>, cursor: number): dict<any>
  return WrapTarget(bufferLanguage, range, cursor)
enddef

# The opening tag of the innermost element at the cursor.
def OpeningTagAt(cursor: number): dict<any>
  final opener: dict<any> = Innermost(ElementsAround(bufferLanguage, cursor)).opener
  if opener.kind == 'close'
    throw NO_ELEMENT
  endif
  final language: dict<any> = LanguageOf(opener, bufferLanguage)
  final parts: dict<any> = PartsOf_elements_engine_attributes(opener, language)
  return {
    name: NameOfTag(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: AttributesEnd(parts),
    traits: TraitsOf(language),
  }
enddef

def RenamingAt(cursor: number, name: string): list<dict<any>>
  return RenameSplices(RequireWhole(Innermost(ElementsAround(bufferLanguage, cursor))), name)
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
    if strpart(name, 0, 1) == strpart(letters, 0, 1) && stridx(ReplaceAll(name, '-', ''), letters) == 0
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

# The property that the letters fit best, as a list of one or none.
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
  final clipped: bool = strlen(letters) <= 2 || match(strpart(letters, 1), '\%#=1\C\v[aeiou]') < 0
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
  if match(name, '\%#=1\C\v^\d+%(:|$)') >= 0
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

# What is typed next is the value, so a colour that is all of it would be in the way.
def WithoutSampleColor(text: string): string
  final mark: number = stridx(text, CURSOR)
  if mark < 0
    return text
  endif
  final before: string = strpart(text, 0, mark + strlen(CURSOR))
  final after: string = strpart(text, strlen(before))
  final color: string = Leading(after, '^#[0-9a-f]+')
  final rest: string = strpart(after, strlen(color))
  return match(rest, "\\%#=1\\C\\v^%($|[;\n]| !)") >= 0 ? before .. rest : text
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
  final whole: bool = stridx(number, '.') < 0
  if match(property, '\%#=1\C\v' .. UNITLESS) >= 0
    return ''
  endif
  if match(property, '\%#=1\C\v^%(transition|animation)') >= 0
    return whole ? 'ms' : 's'
  endif
  if match(number, '\%#=1\C\v[1-9]') < 0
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
  while match(digits, '\%#=1\C\v\.%(\d*0)?$') >= 0
    digits = strpart(digits, 0, strlen(digits) - 1)
  endwhile
  return digits == '0' ? digits : sign .. digits
enddef

def ReadNumber(text: string, property: dict<any>): dict<any>
  final number: string = Leading(text, NUMBER)
  final letters: string = Leading(strpart(text, strlen(number)), '^%(\%|\a*)')
  final unit: string = get(SHORT_UNITS, letters, letters)
  if match(unit, '\%#=1\C\v' .. UNITS) >= 0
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
    written ..= color != '' ? ColorText(color) : stridx(piece, ',') == 0 ? ', ' : piece
    rest = strpart(rest, max([strlen(piece), strlen(color)]))
  endwhile
  return written
enddef

def ReadFunction(text: string, name: string, keywords: list<string>): dict<any>
  final functions: list<string> = []
  for keyword: string in keywords
    if strpart(keyword, strlen(keyword) - 1) ==# '('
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
      text: strpart(keyword, strlen(keyword) - 1) ==# '(' ? keyword .. CURSOR .. ')' : keyword,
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
  if match(text, '\%#=1\C\v' .. NUMBER) >= 0
    return ReadNumber(text, property)
  endif
  final color: string = LeadingColor(text)
  if color != ''
    return {text: ColorText(color), length: strlen(color)}
  endif
  final variable: string = Leading(text, '^%([$@]|--)\a[-A-Za-z0-9_]*')
  if variable != ''
    return {
      text: stridx(variable, '-') == 0 ? 'var(' .. variable .. ')' : variable,
      length: strlen(variable),
    }
  endif
  if match(text, '\%#=1\C\v^["'']') >= 0
    final length: number = EnclosedLength(text)
    return {text: strpart(text, 0, length), length: length}
  endif
  final call_: string = Leading(text, '^%(\a[-A-Za-z0-9]*)?\(')
  if call_ != ''
    return ReadFunction(text, strpart(call_, 0, strlen(call_) - 1), KeywordsOf(property))
  endif
  if match(text, '\%#=1\C\v^\a') >= 0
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
    final minus: bool = match(rest, '\%#=1\C\v^--\a') >= 0 || signed && match(rest, '\%#=1\C\v' .. NUMBER) >= 0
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
      signed = match(strpart(rest, 0, value.length), '\%#=1\C\v^[-.0-9]+[%a-z]+$') >= 0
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
  while rest != '' && stridx(rest, '|') != 0
    final character: string = strpart(rest, 0, 1)
    final opens: bool = character == '(' && item == ''
    final length: number = !opens && stridx('("''', character) >= 0 ? EnclosedLength(rest) : 1
    if opens
      groups += 1
    elseif character == ')' && groups > 0
      groups -= 1
    elseif character == '+' && match(rest, '\%#=1\C\v^\+%([+!)|]|$)') < 0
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
  final joined: bool = (values == '' || stridx(values, '(') == 0) && !(strlen(name) > 2 && StartsProperty(name))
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
  if mark == '' || match(mark, '\%#=1\C\v^-%(webkit|moz|ms)-$') >= 0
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
  final important: bool = item != '!' && strpart(item, strlen(item) - 1) ==# '!'
  final body: string = important ? strpart(item, 0, strlen(item) - 1) : item
  final snippet: string = SnippetText(body, dialect)
  if snippet != ''
    return [important ? ReplaceAll(snippet, ';', ' !important;') : snippet]
  endif
  final mark: string = stridx(body, '--') == 0 ? '' : Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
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
  final important: bool = strpart(abbreviation, strlen(abbreviation) - 1) ==# '!'
  final values: string = important ? strpart(abbreviation, 0, strlen(abbreviation) - 1) : abbreviation
  final known: list<dict<any>> = PropertyNamed(name)
  final text: string = ValuesText(values, len(known) > 0 ? known[0] : Unlisted(name))
  return !important ? text : text == '' ? '!important' : text .. ' !important'
enddef

# ==== emmet/engine/indented.ts ================================================

# Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

final VALUE_emmet_engine_indented: string = '%("[^"]*"|''[^'']*''|[^ ]+)'
final SELECTOR: string = '[-A-Za-z0-9_:.#]+'
final BRACKETS: string = '%(\(%("[^"]*"|[^)"])*\)|\{%("[^"]*"|[^}"])*\})*'

# An element's line as far as its attributes go.
final HEADS: dict<string> = {
  haml: '^[%.#]' .. SELECTOR .. BRACKETS,
  pug: '^[A-Za-z.#]%(' .. SELECTOR .. ')?' .. BRACKETS,
  slim: '^[A-Za-z.#]%(' .. SELECTOR .. ')?' .. BRACKETS .. '%( +[-A-Za-z0-9_:@]+\=' .. VALUE_emmet_engine_indented .. ')*',
}

final COMMENTS: dict<string> = {haml: '-# ', pug: '//- ', slim: '/'}

# From the first character that is not blank.
def LineText(offset: number): string
  final start: number = BlanksEnd(LineStart(offset))
  return TextBetween(start, LineEnd(start))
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
  return stridx(name, '%') == 0 ? strpart(name, 1) : name
enddef

# The end of the last line that is nested in the line at an offset.
def BlockEnd(offset: number): number
  final width: number = IndentAt(offset)
  var end: number = LineEnd(offset)
  var start: number = end + 1
  while CharAt(start) != ''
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

def CommentSign(offset: number, output: string): string
  return Leading(LineText(offset), output == 'haml' ? '^-# ?' : output == 'pug' ? '^//-? ?' : '^/!? ?')
enddef

# Where the text starts in each line of a range that is nested in no other line of it.
def BlockStarts(from: number, to: number): list<number>
  final starts: list<number> = []
  var line: number = LineStart(from)
  while line <= to
    final blank: bool = LineText(line) == ''
    if !blank
      add(starts, BlanksEnd(line))
    endif
    line = (blank ? LineEnd(line) : BlockEnd(line)) + 1
  endwhile
  if len(starts) == 0
    throw 'the lines are blank'
  endif
  return starts
enddef

# Takes the blocks out of their comments if all are in one, and else puts each in one.
def ToggleBlockComments(from: number, to: number, output: string): dict<any>
  final marks: list<dict<any>> = []
  final removals: list<dict<any>> = []
  for start: number in BlockStarts(from, to)
    final sign: string = CommentSign(start, output)
    add(marks, {from: start, to: start, text: get(COMMENTS, output, '')})
    if sign != ''
      add(removals, {from: start, to: start + strlen(sign), text: ''})
    endif
  endfor
  return {
    splices: AsListDictAny(len(removals) == len(marks) ? removals : marks),
    cursor: 0,
  }
enddef

# Puts `head` above the blocks of a range, and moves them in by so many levels.
def NestBlocks(head: string, depth: number, from: number, to: number): dict<any>
  final starts: list<number> = BlockStarts(from, to)
  final first: number = starts[0]
  final last: number = starts[len(starts) - 1]
  if IndentAt(last) < IndentAt(first)
    throw 'the lines have different parents'
  endif
  final text: string = head .. "\n" .. Indentation(IndentAt(first) + Levels(depth))
  final splices: list<dict<any>> = [{from: first, to: first, text: text}]
  final end: number = BlockEnd(last)
  var line: number = LineEnd(first) + 1
  while line < end
    final indent: string = Indentation(IndentAt(line) + Levels(depth))
    if LineText(line) != ''
      add(splices, {from: line, to: BlanksEnd(line), text: indent})
    endif
    line = LineEnd(line) + 1
  endwhile
  return {splices: splices, cursor: 0}
enddef

# A comment takes in the lines that are nested in it.
def ToggleIndentedComment(cursor: number, output: string): dict<any>
  final mark: string = get(COMMENTS, output, '')
  var line: number = LineStart(cursor)
  while line >= 0
    final from: number = BlanksEnd(line)
    final present: string = CommentSign(line, output)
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
  if match(TextBetween(from, to), "\\%#=1\\C\\v[^ \t]") >= 0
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
  final last: bool = CharAt(end + 1) == ''
  final from: number = last ? max([0, start - 1]) : start
  return {
    splices: AsListDictAny([{from: from, to: last ? end : end + 1, text: ''}]),
    cursor: 0,
  }
enddef

# ==== emmet/engine/markup/bem.ts ==============================================

# The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

def FullNames(classes: string, block: string): list<string>
  final names: list<string> = []
  for written: string in WordsOf(classes)
    final sign: string = Leading(written, '^%(-+|_+)')
    final owner: string = stridx(sign, '_') == 0 && len(names) > 0 ? names[0] : block
    final joint: string = stridx(sign, '-') == 0 ? '__' : '_'
    final name: string = sign == '' || owner == '' ? written : owner .. joint .. strpart(written, strlen(sign))
    # A modifier goes with what it modifies.
    final modified: string = Leading(name, '^[^_]+%(__[^_]+)?')
    for each: string in [modified, name]
      if each != '' && index(names, each) < 0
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
  if stridx(text, '{') != 0 && stridx(text, '<') != 0
    return ''
  endif
  var index: number = 0
  while index < len(OPENERS)
    final closer: string = CLOSERS[index]
    final end: number = stridx(text, OPENERS[index]) == 0 ? stridx(text, closer, 2) : -1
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
    if strpart(text, strlen(text) - strlen(CLOSERS[index])) !=# CLOSERS[index]
      index += 1
      continue
    endif
    final start: number = strridx(text, OPENERS[index])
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
  while strpart(word, strlen(word) - 1) ==# '$' ? Take('#') : word != '' && match(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse - 1), '\%#=1\C\v^\d/\d') >= 0 && Take('/')
    word ..= strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse - 1, 1)
    word ..= ReadUntil(WORD_END)
  endwhile
  return word
enddef

# A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
def ReadSelector(): string
  var word: string = ReadWord_emmet_engine_markup_parse()
  while strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1) == '<' || match(word, '\%#=1\C\v^$|[-_:}>]$') >= 0
    final code: string = ReadCode()
    if code == ''
      break
    endif
    word ..= code .. ReadWord_emmet_engine_markup_parse()
  endwhile
  return word
enddef

# Utility classes hold dots and brackets, as `p-1.5` and `w-[9px]` do.
def ReadClass(): string
  var word: string = ReadSelector()
  while word != ''
    final rest: string = strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse)
    var piece: string = ''
    if match(word, '\%#=1\C\v-\d+$') >= 0
      piece = Leading(rest, '^\.\d+')
    elseif strpart(word, strlen(word) - 1) ==# '-'
      piece = Leading(rest, '^\[[^\] ="]+\]')
    endif
    if piece == ''
      break
    endif
    position_emmet_engine_markup_parse += strlen(piece)
    word ..= piece .. ReadWord_emmet_engine_markup_parse()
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
  while match(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1), '\%#=1\C\v[{<]') >= 0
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
  if match(rest, '\%#=1\C\v^%(["'']|[^\] ={<]*[/?])') >= 0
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
    return strpart(name, strlen(name) - 1) ==# '.' ? {name: strpart(name, 0, strlen(name) - 1), value: '', form: 'flag'} : {name: name, value: '', form: 'bare'}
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
  final value: string = sign == '.' ? ReadClass() : ReadSelector()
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
  while dottedNames && match(name, '\%#=1\C\v^\u') >= 0 && match(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse), '\%#=1\C\v^\.\u') >= 0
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
    elseif node.name != '' && match(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse), '\%#=1\C\v^\+%([+)^|>*]|$)') >= 0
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
      if !empty(parents)
        remove(parents, -1)
      endif
    endwhile
    if len(parents) == 1
      Unexpected()
    endif
    position_emmet_engine_markup_parse += 1
    node = parents[len(parents) - 1]
    if !empty(parents)
      remove(parents, -1)
    endif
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
      more = match(strpart(source_emmet_engine_markup_parse, position_emmet_engine_markup_parse, 1), '\%#=1\C\v[<^]') >= 0
      while Take('^') || Take('<')
        if !parents[len(parents) - 1].group
          if !empty(parents)
            remove(parents, -1)
          endif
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

# ==== emmet/engine/markup/html-aliases.ts =====================================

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

final SNIPPETS_emmet_engine_markup_html_aliases: dict<string> = {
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
  return get(SNIPPETS_emmet_engine_markup_html_aliases, name, '')
enddef

# Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace.
def TakesVariants(prefix: string): bool
  return has_key(ALIASES, prefix) || match(prefix, '\%#=1\C\v^%(button|cc|fieldset|html|meta|ri|script|source)$') >= 0
enddef

# ==== emmet/engine/markup/names.ts ============================================

# What HTML's names mean for an abbreviation.

# Emmet's own list, which decides layout. What shows white space is in elements/engine/spacing.ts.
final INLINE_NAMES_emmet_engine_markup_names: list<string> = split('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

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
  return (has_key(CHILD_NAMES, parent)) ? CHILD_NAMES[parent] : index(INLINE_NAMES_emmet_engine_markup_names, parent) >= 0 ? 'span' : 'div'
enddef

# Void in HTML, but common XML formats give them content.
final FILLED_IN_XML: list<string> = ['link', 'param', 'source']

def IsInlineName(name: string, dialect: dict<any>): bool
  final key: string = name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name
  if has_key(dialect.options, 'inline_elements')
    return index(Listed(dialect, 'inline_elements'), key) >= 0
  endif
  final block: bool = has_key(dialect.options, 'block_elements') && index(Listed(dialect, 'block_elements'), key) >= 0
  return !block && index(INLINE_NAMES_emmet_engine_markup_names, key) >= 0
enddef

def IsVoid(name: string, dialect: dict<any>): bool
  if has_key(dialect.options, 'empty_elements')
    return index(Listed(dialect, 'empty_elements'), name) >= 0
  endif
  return IsHtmlVoid(name) && (dialect.vocabulary != 'xml' || index(FILLED_IN_XML, name) < 0)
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
  final width: number = matchend(mark, '\%#=1\C\v^\$+')
  final digits: string = strpart(mark, matchend(mark, '\%#=1\C\v^\$+\@?-?'))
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
  if strpart(mark, strlen(mark) - 1) ==# '}'
    return VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), dialect)
  endif
  return match(mark, '\%#=1\C\v[{<]') >= 0 ? mark : NumberFor(mark, counter)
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
    final kept: bool = hit < codeEnd && match(rest, '\%#=1\C\v^[$\\][A-Za-z_]') >= 0
    final mark: string = kept ? strpart(rest, 0, 1) : LeadingMark(rest, dialect)
    filled ..= strpart(template, position, hit - position) .. (kept ? mark : TextFor(mark, counter, dialect))
    position = hit + strlen(mark)
    hit = match(template, SPECIAL_emmet_engine_markup_numbering, position)
  endwhile
  return filled .. strpart(template, position)
enddef

# ==== emmet/engine/markup/attributes.ts =======================================

# Merges and fills the attributes that an abbreviation gives, and writes one.

# A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
final ADDRESS_emmet_engine_markup_attributes: string = '^%(#|mailto:|tel:|[^:@]*\.\w+$)'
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
  return match(attribute.name, '\%#=1\C\v' .. ADDRESS_emmet_engine_markup_attributes) >= 0 && match(attribute.name, '\%#=1\C\v' .. DIRECTIVE) < 0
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
  if stridx(value, quote) < 0
    return quote .. value .. quote
  endif
  if stridx(value, other) < 0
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
  return alone || match(name, '\%#=1\C\v^[{<]') >= 0 ? name : name .. '=' .. Quoted(name, dialect)
enddef

# ==== emmet/engine/escape.ts ==================================================

# Makes text safe to stand in markup.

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
  if output == 'pug' || match(attribute.value, '\%#=1\C\v^\@?\w+$') >= 0
    return name .. '=' .. attribute.value
  endif
  return output == 'haml' ? name .. '="#{' .. attribute.value .. '}"' : name .. '=(' .. attribute.value .. ')'
enddef

def WriteHead(node: dict<any>, dialect: dict<any>)
  final output: string = dialect.output
  var selector: string = ''
  final texts: list<string> = []
  for each: dict<string> in node.attributes
    final plain: bool = each.form == 'text' && match(each.value, '\%#=1\C\v' .. PLAIN_NAMES) >= 0
    if plain && each.name == 'class'
      selector ..= '.' .. join(WordsOf(each.value), '.')
    elseif plain && each.name == 'id' && stridx(each.value, ' ') < 0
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
    if match(texts[index], '\%#=1\C\v\=%(""|'''')$') >= 0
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
  return match(text, '\%#=1\C\v^[-%.#=~/!&:\\]') >= 0 ? '\' .. text : text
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
  final fitsLine: bool = stridx(text, "\n") < 0 && (len(children) == 0 || dialect.output == 'pug')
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
    return stridx(join(node.snippet, ''), "\n") < 0
  endif
  return node.name == '' || IsInlineName(node.name, dialect)
enddef

# JSX drops the spaces beside a line break, so none may come among these siblings.
def MustTouch(before: string, nodes: list<dict<any>>, dialect: dict<any>): bool
  if !dialect.traits.react
    return false
  endif
  for node: dict<any> in nodes
    if IsText(node) && match(node.text, '\%#=1\C\v^ | $') >= 0
      return true
    endif
  endfor
  return strpart(before, strlen(before) - 1) ==# ' '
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
    final afterBreak: bool = index > 0 && IsText(nodes[index - 1]) && strpart(nodes[index - 1].text, strlen(nodes[index - 1].text) - 1) ==# "\n"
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
  final needsSlash: bool = dialect.wellFormed || index(dialect.traits.voidNames, name) < 0
  final usual: string = dialect.traits.name == 'xml' ? '/>' : needsSlash ? ' />' : '>'
  final chosen: string = get(dialect.options, 'empty_element_suffix', usual)
  # HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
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
    if match(text, '\%#=1\C\v\=%(""|''''|\{\})$') >= 0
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

# ==== emmet/engine/markup/xml-aliases.ts ======================================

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
  if has_key(dialect.defaultAttributes, name) && stridx(name, ':') < 0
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
  if match(name, '\%#=1\C\v^%([Ll]orem|lipsum)\d*$') < 0
    return 0
  endif
  final digits: string = strpart(name, stridx(name, 'lipsum') == 0 ? 6 : 5)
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
  return (strpart(text, strlen(text) - 1) ==# ',' || strpart(text, strlen(text) - 1) ==# '.' ? strpart(text, 0, strlen(text) - 1) : text) .. '.'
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
final ADDRESS_emmet_engine_markup_unroll: string = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
final LIST_MARKER: string = '^%(\d+[.)]|[*#+-]+) +'

# Whether some `$#` or bare `*` says where wrapped text goes.
def PlacesText(nodes: list<dict<any>>, byLine: bool): bool
  for node: dict<any> in nodes
    var marks: string = node.name .. node.text
    for attribute: dict<string> in node.attributes
      marks ..= ' ' .. attribute.value
    endfor
    if match(marks, '\%#=1\C\v%(^|[^\\])\$#') >= 0 || byLine && node.repeat == EACH_LINE
      return true
    endif
    if PlacesText(node.children, byLine)
      return true
    endif
  endfor
  return false
enddef

# A link around an address leads to it.
def AppendText(nodes: list<dict<any>>, text: string)
  final branch: list<dict<any>> = LastBranch(nodes)
  final node: dict<any> = branch[len(branch) - 1]
  if node.selfClosing && text != ''
    throw '<' .. node.name .. '> cannot hold the text to wrap'
  endif
  node.text ..= text
  if node.name != 'a' || match(text, '\%#=1\C\v' .. ADDRESS_emmet_engine_markup_unroll) < 0
    return
  endif
  final href: dict<string> = {name: 'href', value: text, form: 'text'}
  final attributes: list<dict<string>> = []
  for each: dict<string> in node.attributes
    add(attributes, each.name == 'href' && each.value == '' ? href : each)
  endfor
  node.attributes = attributes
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
  if len(children) > 0 && match(parent.name, '\%#=1\C\v^xsl:%(variable|%(with-)?param)$') >= 0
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
  var caught__1: string = ''
  try
    return Parse(alias, dialect.traits)
  catch /^\%(Vim:Interrupt\)\@!/
    caught__1 = v:exception
  endtry
  while true
    if caught__1 != ''
      final error: string = caught__1
      throw 'in the alias "' .. name .. '", ' .. error
    endif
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
  if index(scope.aliases, element.name) < 0
    final snippet: string = SnippetFor(element.name, dialect)
    if snippet != ''
      return [SnippetNode(job, element, snippet)]
    endif
    final alias: string = AliasFor(element.name, dialect)
    if alias != ''
      return UnrollAlias(job, element, alias, scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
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
  final printed: dict<any> = PrintNodes(unrolled.nodes, filtered, from)
  return {text: printed.text, point: printed.point, roots: len(unrolled.nodes)}
enddef

def PrintCss(site: dict<any>, abbreviation: string, from: number, to: number, inserting: bool): dict<any>
  final property: string = PropertyBefore(from)
  var text: string = property == '' ? DeclarationsText(abbreviation, site.dialect, site.quote != '') : ValueText(abbreviation, property)
  if inserting
    text = WithoutSampleColor(text)
  endif
  if site.quote != ''
    text = ReplaceAll(text, site.quote, site.quote == '"' ? "'" : '"')
  endif
  if strpart(text, strlen(text) - 1) ==# ';' && CharAt(to) == ';'
    text = strpart(text, 0, strlen(text) - 1)
  endif
  StartOutput([], IndentAt(from))
  WriteSnippet(text, 0)
  return FinishOutput()
enddef

# Replaces the text between two offsets.
def Expand(site: dict<any>, abbreviation: string, from: number, to: number, inserting: bool): dict<any>
  if abbreviation == ''
    throw 'the abbreviation is empty'
  endif
  if site.inTag
    throw 'markup cannot stand inside a tag'
  endif
  final printed: dict<any> = IsStylesheet(site.dialect) ? PrintCss(site, abbreviation, from, to, inserting) : PrintMarkup(site, abbreviation, from, [])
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
  return FinishWrap(target, printed.text, printed.roots)
enddef

# Whether the abbreviation says where text goes, and so takes what it wraps for text.
def TakesText(dialect: dict<any>, abbreviation: string): bool
  return PlacesText(Parse(abbreviation, dialect.traits).nodes, true)
enddef

# Nests lines of Haml, Pug or Slim as they are. The offsets are in the first line and in the last.
def WrapBlocks(site: dict<any>, abbreviation: string, from: number, to: number): dict<any>
  final parsed: dict<any> = Parse(abbreviation, site.dialect.traits)
  final dialect: dict<any> = WithFilters(site.dialect, parsed.filters)
  final nodes: list<dict<any>> = Unroll(parsed.nodes, dialect, site.parent, []).nodes
  final branch: list<dict<any>> = LastBranch(nodes)
  final holder: dict<any> = branch[len(branch) - 1]
  if holder.selfClosing || IsText(holder) || len(holder.snippet) > 0
    throw 'the abbreviation must end in an element that can hold the lines'
  endif
  if holder.text != '' && dialect.output != 'pug'
    throw 'in ' .. dialect.output .. ', an element with text cannot hold the lines'
  endif
  if index(dialect.filters, 'bem') >= 0
    ApplyBem(nodes, '')
  endif
  return NestBlocks(PrintNodes(nodes, dialect, from).text, len(branch), from, to)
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
  final indent: string = Leading(TextBetween(from, to), "^[ \t]*")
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

# ==== emmet/engine/tag-attributes.ts ==========================================

# Reads and sets the attributes of a tag that is in the buffer.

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
  final isQuoted: bool = match(value, '\%#=1\C\v^["'']') >= 0
  final quote: string = isQuoted ? strpart(value, 0, 1) : '"'
  var merged: string = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added: string in split(classes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if index(split(merged, printf('\%%#=1\C\V%s', escape(' ', '\')), 1), added) < 0
      merged ..= merged == '' ? added : ' ' .. added
    endif
  endfor
  return name .. '=' .. quote .. merged .. quote
enddef

def Updated(present: dict<any>, wanted: dict<string>, dialect: dict<any>): string
  final merges: bool = wanted.name == 'class' && wanted.form != 'code'
  return WithoutCursor(merges ? WithClasses(present, wanted.value) : PrintAttribute(wanted, dialect))
enddef

def AttributeSplices(tag: dict<any>, wanted: list<dict<string>>, buffer: dict<any>): list<dict<any>>
  final dialect: dict<any> = extendnew(buffer, {traits: tag.traits})
  final splices: list<dict<any>> = []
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
    if index(present, each.name) < 0
      added ..= gap .. WithoutCursor(PrintAttribute(each, dialect))
    endif
  endfor
  add(splices, {from: tag.attributesEnd, to: tag.attributesEnd, text: added})
  return splices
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
    final source: string = match(value, '\%#=1\C\v^["'']') >= 0 ? strpart(value, 1, strlen(value) - 1 - 1) : value
    if match(source, '\%#=1\C\v[{<]') >= 0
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

# A number in braces keeps them. Other code is the user's, and is not overwritten.
def Dimension(tag: dict<any>, name: string, value: string): dict<string>
  for attribute: dict<any> in tag.attributes
    final written: string = NameOfAttribute(attribute) =~# '\%#=1[A-Z]' ? substitute(NameOfAttribute(attribute), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : NameOfAttribute(attribute)
    final present: string = ValueOfAttribute(attribute)
    if written == name && match(present, '\%#=1\C\v^\{\d+\}$') >= 0
      return {name: name, value: value, form: 'code'}
    endif
    final bound: bool = index([':' .. name, 'v-bind:' .. name, '[' .. name .. ']'], written) >= 0
    if bound || written == name && match(present, '\%#=1\C\v[{<]') >= 0
      throw 'the ' .. name .. ' is set by code'
    endif
  endfor
  return {name: name, value: value, form: 'text'}
enddef

def SetImageSize(cursor: number, size: list<string>, dialect: dict<any>): dict<any>
  final tag: dict<any> = OpeningTagAt(cursor)
  final wanted: list<dict<string>> = [Dimension(tag, 'width', size[0]), Dimension(tag, 'height', size[1])]
  return {
    splices: AsListDictAny(AttributeSplices(tag, wanted, dialect)),
    cursor: KEEP_CURSOR,
  }
enddef

# ==== emmet/engine/fetched-page.ts ============================================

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
    escaped ..= match(rest, '\%#=1\C\v^#?\w+;') >= 0 ? '&' : '&amp;'
    hit = stridx(rest, '&')
  endwhile
  return EscapeCode(EscapeAngles(escaped .. rest))
enddef

# A program that prints no page is taken to print the title alone.
def PageTitle(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  final start: number = matchend(lower, "\\%#=1\\C\\v\\<title%([ \t\n][^>]*)?\\>")
  final end: number = start < 0 ? -1 : stridx(lower, '</title', start)
  if end >= 0
    return FromMarkup(strpart(page, start, end - start))
  endif
  if match(lower, '\%#=1\C\v\<%(!doctype|html|head|body)') >= 0
    return ''
  endif
  return EscapeCode(EscapeMarkup(OneLine(split(Trim(page), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)[0])))
enddef

def PageDescription(page: string): string
  final lower: string = page =~# '\%#=1[A-Z]' ? substitute(page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : page
  var hit: number = stridx(lower, '<meta')
  while hit >= 0
    final tag: string = Leading(strpart(lower, hit, hit + 4 * LONGEST - hit), '^%("[^"]*"|''[^'']*''|[^>"''])*')
    final start: number = matchend(tag, '\%#=1\C\vcontent *\= *["'']')
    if start < 0 || match(tag, '\%#=1\C\v%(name|property) *\= *["'']?%(og:)?description') < 0
      hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    final end: number = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return FromMarkup(strpart(page, hit + start, hit + end - (hit + start)))
  endwhile
  return ''
enddef

# ==== emmet/engine/links.ts ===================================================

# Makes a link or a quotation of the address at the cursor.

final SCHEME: string = '%(https?://|ftp://|mailto:|www\.)'
final HOLDS_NO_TAGS: list<string> = ['script', 'style', 'textarea', 'title']
final REST: string = "^[^ \t<>\"`{}|\\\\^]+"

# Leaves out the punctuation of the sentence around it.
def WithoutPunctuation_emmet_engine_links(text: string): string
  var address: string = text
  while match(address, '\%#=1\C\v[.,;:!?''*]$') >= 0 || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, printf('\%%#=1\C\V%s', escape(')', '\')), 1)) > len(split(address, printf('\%%#=1\C\V%s', escape('(', '\')), 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
enddef

# The address as it stands in the buffer. The cursor may be just past it, as after typing it.
def AddressAt(cursor: number): dict<any>
  var offset: number = LineStart(cursor)
  var rest: string = TextBetween(offset, LineEnd(cursor))
  var hit: number = matchend(rest, '\%#=1\C\v' .. SCHEME)
  while hit >= 0
    var start: number = hit - 1
    while match(strpart(rest, start, hit - start), '\%#=1\C\v^' .. SCHEME) < 0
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
    hit = matchend(rest, '\%#=1\C\v' .. SCHEME)
  endwhile
  while true
    throw 'no address at the cursor'
  endwhile
  return {}
enddef

def TargetOf_emmet_engine_links(text: string): string
  return (stridx(text, 'www.') == 0 ? 'https://' : '') .. ReplaceAll(text, '&amp;', '&')
enddef

def FindAddress(cursor: number, dialect: dict<any>): string
  final address: dict<any> = AddressAt(cursor)
  if IsStylesheet(dialect)
    throw 'a stylesheet has no elements'
  endif
  if dialect.output == 'tags'
    final around: dict<any> = SurroundingsOf(address.from, address.to)
    if around.inTag != ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
    final parent: string = get(around.parentNames, 0, '')
    if index(HOLDS_NO_TAGS, parent) >= 0
      throw '<' .. parent .. '> cannot hold a link'
    endif
    if IsInString(address.from)
      throw 'the address is in a string'
    endif
  endif
  return TargetOf_emmet_engine_links(address.text)
enddef

def ElementWith(name: string, attribute: string, address: dict<any>): dict<any>
  final node: dict<any> = NewNode()
  node.name = name
  add(node.attributes, {
    name: attribute,
    value: EscapeMarkup(TargetOf_emmet_engine_links(address.text)),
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
  add(quotation.children, extend(extend({}, NewNode()), {name: 'cite', children: AsListDictAny([LinkNode(address, page)])}))
  final printed: dict<any> = PrintNodes([quotation], extendnew(dialect, {filters: AsListString([])}), address.from)
  return {
    splices: AsListDictAny([extendnew(address, {text: printed.text})]),
    cursor: printed.point,
  }
enddef

# ==== emmet/engine/merge.ts ===================================================

# Merges lines into one. Words keep a space between them, and tags need none.

def Touch(before: string, after: string): bool
  if stridx(after, '</') == 0 || match(after, '\%#=1\C\v^\>') >= 0
    return true
  endif
  return match(before, '\%#=1\C\v' .. (stridx(after, '<') == 0 ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$')) >= 0
enddef

def MergeLines(from: number, to: number, dialect: dict<any>): dict<any>
  if dialect.output != 'tags' && dialect.output != 'css'
    throw 'line breaks matter in this language'
  endif
  final text: string = TextBetween(from, to)
  final lines: list<string> = LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if match(text, '\%#=1\C\v\<%(pre|textarea)[ >]') >= 0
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
    if match(previous, "\\%#=1\\C\\v%(^|[ \t;])//") >= 0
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

# ==== emmet/engine/site.ts ====================================================

# Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

# A value in braces, such as a JSX prop, unless it is a style.
final HOLDS_ELEMENTS: string = '^%(style)@![^=]*\= *\{'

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
    return {dialect: dialect, parent: '', quote: '', inTag: false}
  endif
  if dialect.output != 'tags'
    return {dialect: dialect, parent: ParentLineName(from), quote: '', inTag: false}
  endif
  final around: dict<any> = SurroundingsOf(from, to)
  final parent: string = get(around.parentNames, 0, '')
  if parent == 'template' && match(around.parentText, '\%#=1\C\vlang\=["'']?pug') >= 0
    return {
      dialect: extendnew(dialect, {output: 'pug'}),
      parent: ParentLineName(from),
      quote: '',
      inTag: false,
    }
  endif
  final opening: string = Leading(around.inTag, '^%(style|STYLE) *\= *["'']')
  final inValue: bool = opening != ''
  if !inValue && parent != 'style'
    final inTag: bool = around.inTag != '' && match(around.inTag, '\%#=1\C\v' .. HOLDS_ELEMENTS) < 0
    return {dialect: dialect, parent: parent, quote: '', inTag: inTag}
  endif
  final style: dict<any> = UseSettings(request.styleSettings)
  if !inValue && match(around.parentText, '\%#=1\C\vlang\=["'']?%(sass|styl)') >= 0
    style.output = 'sass'
  endif
  return {
    dialect: style,
    parent: parent,
    quote: inValue ? strpart(opening, strlen(opening) - 1) : '',
    inTag: false,
  }
enddef

# The output of the `<style>` or the Pug `<template>` that holds all of some lines, or nothing.
def EmbeddedOutput(request: dict<any>, from: number, to: number): string
  if BufferDialect(request).output != 'tags'
    return ''
  endif
  final start: number = LineStart(from)
  final end: number = LineEnd(to)
  final site: dict<any> = SiteAt(request, start, end)
  if site.dialect.output == 'tags' || site.quote != ''
    return ''
  endif
  # A backquote may open or close the template literal that holds a style sheet in JSX.
  return IsStylesheet(site.dialect) && stridx(TextBetween(start, end), '`') >= 0 ? '' : site.dialect.output
enddef

# Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
def CheckHasTags(request: dict<any>, cursor: number)
  if IsStylesheet(BufferDialect(request))
    throw 'a stylesheet has no elements'
  endif
  final dialect: dict<any> = SiteAt(request, cursor, cursor).dialect
  if IsIndented(dialect) && stridx(TextBetween(LineStart(cursor), LineEnd(cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' .. dialect.output
  endif
enddef

# ==== emmet/engine/typed.ts ===================================================

# Finds where the abbreviation that has just been typed begins and ends.

final LONGEST_TYPED: number = 1000
# Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
final TEMPLATE_TAGS: string = '^%(\{[#:/%@][^{}]*\}|\{\{[^{}]*\}\})+'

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
      if code > 0 && match(strpart(line, 0, start - code), '\%#=1\C\v[.#][-A-Za-z0-9_]*$') >= 0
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

# In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
# the cursor. In the braces of code, such as `a{b && p`, it does not.
def TypedEnd(cursor: number, dialect: dict<any>): number
  if IsStylesheet(dialect)
    return cursor
  endif
  final line: string = TextBetween(max([LineStart(cursor), cursor - LONGEST_TYPED]), cursor)
  final inAttributes: bool = match(line, '\%#=1\C\v\w\[[^\]<>]*$') >= 0
  if !inAttributes && match(line, '\%#=1\C\v[A-Za-z0-9\]]\{[^{}<>&?(]*$') < 0
    return cursor
  endif
  final rest: string = TextBetween(cursor, LineEnd(cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' .. (inAttributes ? '[' : '{') .. ' in the abbreviation'
  endif
  return cursor + strlen(Leading(rest, inAttributes ? '^["''}]?\]' : '^\}'))
enddef

def TypedStart(end: number, dialect: dict<any>): number
  final floor: number = max([LineStart(end), end - LONGEST_TYPED])
  final line: string = TextBetween(floor, end)
  if IsStylesheet(dialect)
    return floor + CssStart(line)
  endif
  final ends: list<number> = []
  if dialect.output == 'tags'
    for offset: number in TagEnds(floor, end)
      add(ends, offset - floor)
    endfor
  endif
  final start: number = MarkupStart(line, ends)
  final tags: string = Leading(strpart(line, start), TEMPLATE_TAGS)
  return floor + start + (match(strpart(line, start + strlen(tags), 1), '\%#=1\C\v[A-Za-z.#]') >= 0 ? strlen(tags) : 0)
enddef

def WordStart(end: number): number
  final floor: number = max([LineStart(end), end - LONGEST_TYPED])
  final line: string = TextBetween(floor, end)
  var start: number = strlen(line)
  while start > 0 && match(strpart(line, start - 1, 1), '\%#=1\C\v[-A-Za-z0-9_$:]') >= 0
    start -= 1
  endwhile
  return floor + start
enddef

# ==== emmet/engine/update.ts ==================================================

# Merges an abbreviation's name, classes, id and attributes into a tag.

final ONE_TAG: string = 'an update takes one name, with classes, an id and attributes'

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
    return {
      splices: AsListDictAny(AttributeSplices(tag, own, dialect)),
      cursor: KEEP_CURSOR,
    }
  endif
  final named: dict<any> = ResolveAlias(node.name, dialect)
  final splices: list<dict<any>> = AttributeSplices(tag, MergeAttributes(named.attributes + own), dialect)
  final renames: list<dict<any>> = RenamingAt(cursor, named.name)
  return {
    splices: AsListDictAny(([renames[0]] + splices) + renames[1 :]),
    cursor: KEEP_CURSOR,
  }
enddef

# ==== emmet/engine/commands.ts ================================================

# The entry for Emmet's commands: from an action to the edits that carry it out.

# For text that has no tags. Elsewhere, elements/ does these.
def ChangeLines(action: string, cursor: number, dialect: dict<any>): dict<any>
  if IsStylesheet(dialect) && action == 'comment'
    return ToggleLineComment(cursor, cursor)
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
    return Expand(SiteAt(request, at, at), argument, at, at, false)
  endif
  final ranged: bool = len(request.range) > 0
  final from: number = ranged ? OffsetOf(request.range[0]) : cursor
  final to: number = ranged ? OffsetOf(request.range[1]) : cursor
  if action == 'wrap'
    # A selection by characters may take in its last line feed.
    final last: number = to > from && LineStart(to) == to ? to - 1 : to
    final site: dict<any> = SiteAt(request, from, last)
    if IsIndented(site.dialect)
      if ranged && !StandsAlone(from, last)
        throw 'in ' .. site.dialect.output .. ', only whole lines can be wrapped'
      endif
      if !TakesText(site.dialect, argument)
        return WrapBlocks(site, argument, from, last)
      endif
    endif
    final target: dict<any> = TargetToWrap(request.range, cursor)
    return Wrap(SiteAt(request, target.from, target.to), argument, target)
  endif
  if action == 'update'
    CheckHasTags(request, cursor)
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
  if action == 'merge'
    return MergeLines(from, to, dialect)
  endif
  if action == 'highlight'
    return WriteHighlighted(from, to, argument, request.data, dialect)
  endif
  final local: dict<any> = SiteAt(request, from, to).dialect
  if !ranged
    return ChangeLines(action, cursor, local)
  endif
  return IsStylesheet(local) ? ToggleLineComment(from, to) : ToggleBlockComments(from, to, local.output)
enddef

def ExpandTyped(request: dict<any>, cursor: number): dict<any>
  final site: dict<any> = SiteAt(request, cursor, cursor)
  final word: bool = request.action == 'expand-word'
  final end: number = word ? cursor : TypedEnd(cursor, site.dialect)
  final start: number = word ? WordStart(end) : TypedStart(end, site.dialect)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  if IsStylesheet(site.dialect) && site.quote == ''
    CheckDeclarationFits(start, end)
  endif
  final found: string = TextBetween(start, end)
  final change: dict<any> = Expand(site, found, start, end, request.inserting == 1)
  return {result: ResultOf(change, request.place), found: found}
enddef

def FoundAt(request: dict<any>, cursor: number): string
  if request.action == 'find-address'
    return FindAddress(cursor, BufferDialect(request))
  endif
  if request.action == 'find-image'
    CheckHasTags(request, cursor)
    return ImageSource(cursor)
  endif
  final range: list<dict<number>> = request.range
  if len(range) == 0
    return EmbeddedOutput(request, cursor, cursor)
  endif
  return EmbeddedOutput(request, OffsetOf(range[0]), OffsetOf(range[1]))
enddef

def PlanFor(request: dict<any>): dict<any>
  final action: string = request.action
  final cursor: number = OffsetOf(request.place)
  if action == 'expand-typed' || action == 'expand-word'
    return ExpandTyped(request, cursor)
  endif
  if stridx(action, 'find-') != 0
    return {result: ResultOf(ChangeFor(request, cursor), request.place), found: ''}
  endif
  final found: string = FoundAt(request, cursor)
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
      CloseReader()
    endtry
  endwhile
  return {}
enddef
