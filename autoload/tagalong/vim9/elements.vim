vim9script
# Generated from ts-src/bundles/elements.ts by `npm run build`. Do not edit.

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

final VALUE: string = '\=[' .. SPACES .. ']*%("[^"]*"|''[^'']*''|[^' .. SPACES .. '<>"''{]*)'
final PARENTHESES_engine_text_tag_text: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE .. '|' .. PARENTHESES_engine_text_tag_text .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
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
def ReadName(from: number, limit: number): string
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

final INLINE_NAMES: list<string> = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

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
  return !IsComponent(key) && index(INLINE_NAMES, key) < 0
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
  final name: string = ReadName(start + 1, limit)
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
  final name: string = ReadName(nameStart, markup.limit)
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

# ==== elements/engine/preserved.ts ============================================

# Finds the elements that keep the white space in them as it is written.

final PREFORMATTED: list<string> = ['pre', 'textarea', 'listing', 'xmp', 'plaintext']
final PRESERVING: string = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
final VUE_FOREIGN: string = '^lang\=%(.?html)@!'

def HasAttribute(tag: dict<any>, language: dict<any>, pattern: string): bool
  for attribute: dict<any> in PartsOf(tag, language).attributes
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

# ==== elements/engine/passage.ts ==============================================

# A part of the text that a command is about to change, with its line breaks and what is around.

final LONGEST_COMMENT: number = 20000

def SpaceEnd(offset: number): number
  return FindAny(NOT_SPACE, offset, END)
enddef

# Back over white space and comments, across which XML's text goes on.
def BackOverComments(offset: number): number
  var end: number = SpaceStart(offset, 0)
  while end >= 3 && HasAt(end - 3, '-->')
    final floor: number = max([0, end - LONGEST_COMMENT])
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

# ==== elements/engine/prose.ts ================================================

# Tells a comment whose text is no markup, and would not parse outside it.

final CONDITIONAL: string = '^\[if .*\]\>|\<!\[endif\]$'
final XML_MARKUP: string = '^%(\<[!?]|\&#?[-.:_0-9A-Za-z]+;)'
final LONGEST_ENTITY: number = 40

# The first of the signs that stands in the comment's own text, or nothing.
def StraySign(buffer: dict<any>, from: number, to: number, signs: string): string
  final set: string = CachedSet(signs)
  final offsets: list<number> = []
  var hit: number = FindAny(set, from, to)
  while hit < to
    add(offsets, hit)
    hit = FindAny(set, hit + 1, to)
  endwhile
  if len(offsets) == 0
    return ''
  endif
  final survey: dict<any> = SurveyAt(buffer, offsets)
  var tagEnd: number = 0
  for offset: number in offsets
    tagEnd = max([tagEnd, get(survey.tagsByStart, offset, NO_TAG).end])
    final context: dict<any> = ContextAt(survey, offset)
    if offset < tagEnd || context.ground != 'text' || context.start != from
      continue
    endif
    final text: string = TextBetween(offset, offset + LONGEST_ENTITY)
    if buffer.name != 'xml' || match(text, '\%#=1\C\v' .. XML_MARKUP) < 0
      return strpart(text, 0, 1)
    endif
  endfor
  return ''
enddef

# Throws unless a comment's text can stand among tags. HTML takes any sign for text.
def CheckNoProse(buffer: dict<any>, from: number, to: number)
  if match(TextBetween(from, to), '\%#=1\C\v' .. CONDITIONAL) >= 0
    throw 'this is a conditional comment'
  endif
  final jsx: bool = buffer.script && TextBetween(from - 2, from) == '/*'
  if !jsx && buffer.name != 'xml'
    return
  endif
  final sign: string = StraySign(buffer, from, to, jsx ? '<>}' : '<&')
  if sign != ''
    throw 'the comment holds a "' .. sign .. '", which text cannot'
  endif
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

# ==== elements/engine/template-blocks.ts ======================================

# Guards a template's blocks, which may begin outside an element and end inside it.

# Throws if taking the element's text away would leave one end of a block.
def CheckWholeBlocks(element: dict<any>, buffer: dict<any>)
  if buffer.blocks.open == '' || !element.paired
    return
  endif
  final from: number = element.opener.start
  final to: number = element.closer.end
  final survey: dict<any> = SurveyAt(buffer, [from, to])
  final before: dict<any> = ContextAt(survey, from)
  final after: dict<any> = ContextAt(survey, to)
  if before.start == after.start && before.blocks != after.blocks
    throw '<' .. NameOfTag(element.opener) .. "> holds only one end of a template's block"
  endif
enddef

# ==== elements/engine/comment.ts ==============================================

# Puts an element or a range in a comment, or takes away the comment at the cursor.

# Code needs a value where the element was.
final STAND_IN: string = 'null '
final LONGEST_DELIMITER: number = 20

# A comment in code, with the braces or the stand-in that came with it.
def CodeComment(survey: dict<any>, buffer: dict<any>, enclosure: dict<any>): dict<any>
  final start: number = enclosure.from - 2
  final end: number = enclosure.to + 2
  final comment: dict<any> = {
    start: start,
    from: enclosure.from,
    to: enclosure.to,
    end: end,
    inCode: true,
  }
  final before: number = SpaceStart(start, 0) - 1
  final after: number = SpaceEnd(end)
  if CharAt(before) == '{' && CharAt(after) == '}'
    final known: dict<any> = has_key(survey.contexts, before) ? survey : SurveyAt(buffer, [before])
    final brace: dict<any> = ContextAt(known, before)
    if brace.ground == 'text'
      return extendnew(comment, {start: before, end: after + 1, inCode: false})
    endif
  endif
  if TextBetween(max([0, start - strlen(STAND_IN)]), start) == STAND_IN
    comment.start -= strlen(STAND_IN)
  endif
  return comment
enddef

# The comment that an enclosure is the text of, if it has a form that we write.
def CommentOf(survey: dict<any>, buffer: dict<any>, enclosure: dict<any>): list<dict<any>>
  final from: number = enclosure.from
  final before: string = TextBetween(max([0, from - LONGEST_DELIMITER]), from)
  if enclosure.kind != 'comment'
    return []
  endif
  final forms: list<string> = (buffer.jsx ? [] : CommentForms(buffer)) + HTML_COMMENT
  var index: number = 0
  while index < len(forms)
    if strpart(before, strlen(before) - strlen(forms[index])) !=# forms[index]
      index += 2
      continue
    endif
    final to: number = Find(forms[index + 1], from, END)
    if to == END
      index += 2
      continue
    endif
    final start: number = from - strlen(forms[index])
    return [
      {
        start: start,
        from: from,
        to: to,
        end: to + strlen(forms[index + 1]),
        inCode: false,
      },
    ]
  endwhile
  final inCode: bool = !enclosure.inMarkup && strpart(before, strlen(before) - 2) ==# '/*' && HasAt(enclosure.to, '*/')
  return inCode ? [CodeComment(survey, buffer, enclosure)] : []
enddef

# The outermost comment that holds an offset, delimiters and all, as a list of one or none.
def CommentAt(buffer: dict<any>, offset: number): list<dict<any>>
  final near: list<number> = []
  var each: number = offset - LONGEST_DELIMITER
  while each <= offset + LONGEST_DELIMITER
    if each >= 0
      add(near, each)
    endif
    each += 1
  endwhile
  final survey: dict<any> = SurveyAt(buffer, near)
  final seen: list<number> = []
  for probe: number in near
    for enclosure: dict<any> in ContextAt(survey, probe).enclosures
      if index(seen, enclosure.from) >= 0
        continue
      endif
      add(seen, enclosure.from)
      for comment: dict<any> in CommentOf(survey, buffer, enclosure)
        if comment.start <= offset && offset < comment.end
          return [comment]
        endif
      endfor
    endfor
  endfor
  return []
enddef

# In code, only an element comes out of a comment, and only where no other value stands.
def CheckUncommentable(comment: dict<any>)
  if match(Trim(TextBetween(comment.from, comment.to)), '\%#=1\C\v^\<.*\>$') < 0
    throw 'the comment holds no element'
  endif
  if HasAt(comment.start, STAND_IN)
    return
  endif
  final before: string = CharAt(SpaceStart(comment.start, 0) - 1)
  if stridx('({[,;=?:&|>', before) < 0 || stridx(')}],;:', CharAt(SpaceEnd(comment.end))) < 0
    throw 'the code has no room for the element in the comment'
  endif
enddef

def Uncomment(comment: dict<any>, buffer: dict<any>): dict<any>
  if comment.inCode
    CheckUncommentable(comment)
  else
    CheckNoProse(buffer, comment.from, comment.to)
  endif
  var first: number = comment.from
  var last: number = comment.to
  # The dashes of `{#- -#}` belong to the delimiters.
  if HasAt(comment.start, '{#-')
    first += 1
  endif
  if last > first && HasAt(last - 1, '-#}')
    last -= 1
  endif
  if first < last && CharAt(first) == ' '
    first += 1
  endif
  if first < last && CharAt(last - 1) == ' '
    last -= 1
  endif
  final splices: list<dict<any>> = [
    {from: comment.start, to: first, text: ''},
    {from: last, to: comment.end, text: ''},
  ]
  return {splices: splices, cursor: 0}
enddef

def FormFor(passage: dict<any>, buffer: dict<any>, text: string): list<string>
  final home: dict<any> = passage.home
  for enclosure: dict<any> in home.enclosures
    if enclosure.kind == 'comment'
      throw 'the text is in a comment already'
    endif
    if !IsOneElement(passage, passage.from, passage.to)
      throw 'in a string, a value or raw text, a comment would be text too'
    endif
  endfor
  if StandsInCode(passage)
    if home.ground == 'tag' || !IsOneElement(passage, passage.from, passage.to)
      throw 'only markup, or one element in code, can be put in a comment'
    endif
    if home.ground == 'code'
      return [STAND_IN .. '/*', '*/']
    endif
  endif
  var language: dict<any> = buffer
  if home.spacing == 'jsx'
    language = LanguageFor(['jsx'])
  elseif buffer.script
    language = HTML
  endif
  final forms: list<string> = CommentForms(language)
  return forms[(stridx(text, "\n") >= 0 ? len(forms) - 2 : 0) :]
enddef

def PutInComment(passage: dict<any>, buffer: dict<any>): dict<any>
  final text: string = TextBetween(passage.from, passage.to)
  if text == ''
    throw 'the range is blank'
  endif
  final form: list<string> = FormFor(passage, buffer, text)
  var enders: list<string> = [stridx(form[1], '*/') >= 0 ? '*/' : form[1]]
  # The statement may be written with other spaces.
  if stridx(form[1], 'endcomment') >= 0
    enders = ['endcomment']
  endif
  if form[1] == '-->'
    enders = buffer.name == 'xml' ? ['--'] : ['-->', '--!>']
  endif
  for ender: string in enders
    if stridx(text, ender) >= 0
      throw 'the text holds "' .. ender .. '", which a comment cannot'
    endif
  endfor
  final splices: list<dict<any>> = [
    {from: passage.from, to: passage.from, text: form[0] .. ' '},
    {from: passage.to, to: passage.to, text: ' ' .. form[1]},
  ]
  return {
    splices: splices,
    cursor: strlen(form[0]) + (stridx(text, '<') == 0 ? 2 : 1),
  }
enddef

def ToggleComment(buffer: dict<any>, cursor: number, count: number): dict<any>
  # This scan goes first: it has the timeout, and leaves checkpoints for the others.
  final elements: list<dict<any>> = NearestElements(buffer, cursor, cursor, count)
  for comment: dict<any> in count > 1 ? [] : CommentAt(buffer, cursor)
    return Uncomment(comment, buffer)
  endfor
  final element: dict<any> = RequireWhole(FromCount(elements, count)[0])
  # A template's code still runs in an HTML comment.
  if CommentForms(buffer)[0] != HTML_COMMENT[0]
    CheckWholeBlocks(element, buffer)
  endif
  final from: number = element.opener.start
  final to: number = element.closer.end
  return PutInComment(extendnew(ReadPassage(buffer, from, from, [to]), {to: to}), buffer)
enddef

# A range that lies within one comment takes it away.
def ToggleCommentIn(buffer: dict<any>, range: list<dict<number>>): dict<any>
  final passage: dict<any> = PassageIn(buffer, range)
  for comment: dict<any> in CommentAt(buffer, passage.from)
    if passage.to <= comment.end
      return Uncomment(comment, buffer)
    endif
  endfor
  CheckBalanced(passage, buffer)
  return PutInComment(passage, buffer)
enddef

# ==== elements/engine/edges.ts ================================================

# Whether white space just inside an element's tags can come and go unseen.

# The two edges. Content that is blank belongs to the first.
def EdgesOf(passage: dict<any>, element: dict<any>): list<dict<any>>
  final from: number = element.opener.end
  final to: number = element.closer.start
  final start: number = FindAny(NOT_SPACE, from, to)
  final end: number = SpaceStart(to, start)
  final first: string = SideAfter(passage, start)
  final last: string = SideBefore(passage, end)
  return [
    {
      opening: true,
      from: from,
      to: start,
      run: TextBetween(from, start),
      side: first,
    },
    {opening: false, from: end, to: to, run: TextBetween(end, to), side: last},
  ]
enddef

# The rules for the content, which differ from those around an element in code.
def SpacingIn(passage: dict<any>, element: dict<any>): string
  final context: dict<any> = ContextAt(passage.survey, element.closer.start)
  return context.spacing
enddef

def CheckNotPreserved(passage: dict<any>, element: dict<any>)
  if IsPreserved(passage.preserved, element.opener.end)
    throw 'white space in <' .. NameOfTag(element.opener) .. '> is part of its text'
  endif
enddef

# Whether a space or the end of a block stands outside one end of the first element.
def IsSetApart(elements: list<dict<any>>, spacing: string, opening: bool): bool
  var index: number = 0
  while index < len(elements)
    final key: string = elements[index].opener.key
    if IsBlock(key)
      return true
    endif
    final near: number = opening ? elements[index].opener.start : elements[index].closer.end
    final far: number = opening ? SpaceStart(near, 0) : SpaceEnd(near)
    if far == 0 || far == END
      return true
    endif
    # Vue drops a line break next to another tag. A component on lines of its own is no word.
    final dropped: bool = spacing == 'vue' && stridx('<>', CharAt(opening ? far - 1 : far)) >= 0
    if far != near && (!dropped || IsComponent(key))
      return true
    endif
    if index + 1 == len(elements)
      return false
    endif
    final parent: dict<any> = elements[index + 1]
    if far != (opening ? parent.opener.end : parent.closer.start)
      return false
    endif
    index += 1
  endwhile
  return false
enddef

# Whether white space at the edge would not show. `elements` are the element and its ancestors.
# JSX has no such edge, since any space there shows.
def HidesSpace(passage: dict<any>, elements: list<dict<any>>, edge: dict<any>): bool
  final element: dict<any> = elements[0]
  final spacing: string = SpacingIn(passage, element)
  if spacing == 'jsx'
    return false
  endif
  if spacing == 'xml'
    final outside: string = CharAt(edge.opening ? element.opener.start - 1 : element.closer.end)
    return !IsInXmlText(passage, edge.from) && stridx(SPACES .. '<>', outside) >= 0
  endif
  if spacing == 'vue' && edge.side != 'text'
    return true
  endif
  final blank: bool = edge.side == 'edge'
  return IsSetApart(elements, spacing, edge.opening) || blank && IsSetApart(elements, spacing, false)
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

# ==== elements/engine/join.ts =================================================

# Puts attributes or content on one line.

def HoldsBreak(from: number, to: number): bool
  return Find("\n", from, to) < to
enddef

# A line break inside an attribute does not count.
def BreaksAmongAttributes(parts: dict<any>): bool
  var end: number = parts.headEnd
  for attribute: dict<any> in parts.attributes
    if HoldsBreak(end, attribute.start)
      return true
    endif
    end = attribute.end
  endfor
  return HoldsBreak(end, parts.tailStart)
enddef

def Joining(passage: dict<any>, from: number, to: number, text: string): dict<any>
  for gap: dict<number> in passage.gaps
    if gap.firstBreak >= from && gap.firstBreak < to
      CheckNoLineComment(passage, gap)
    endif
  endfor
  return {from: from, to: to, text: text}
enddef

def JoinAttributes(element: dict<any>, parts: dict<any>, buffer: dict<any>): list<dict<any>>
  final passage: dict<any> = ReadPassage(buffer, element.opener.start, element.opener.end, [])
  final base: number = IndentAt(element.opener.start)
  var splices: list<dict<any>> = []
  var end: number = parts.headEnd
  for attribute: dict<any> in parts.attributes
    add(splices, Joining(passage, end, attribute.start, ' '))
    end = attribute.end
    final gaps: list<dict<number>> = MovableGaps(passage, attribute.start, end)
    splices = splices + Shifting(gaps, base - IndentAt(attribute.start))
  endfor
  final spaced: bool = end < parts.tailStart && CharAt(parts.tailStart) == '/'
  add(splices, Joining(passage, end, parts.tailStart, spaced ? ' ' : ''))
  return splices
enddef

# What is left of the white space at an edge.
def Padding(passage: dict<any>, elements: list<dict<any>>, edge: dict<any>): string
  final spacing: string = SpacingIn(passage, elements[0])
  if edge.run == '' || HidesSpace(passage, elements, edge)
    return ''
  endif
  if stridx(edge.run, "\n") < 0
    return edge.run
  endif
  if spacing == 'xml'
    throw 'white space in <' .. NameOfTag(elements[0].opener) .. '> is part of its text'
  endif
  return Shows(spacing, edge.run, 'edge', edge.side) ? ' ' : ''
enddef

def JoinContent(elements: list<dict<any>>, buffer: dict<any>): list<dict<any>>
  final element: dict<any> = RequireContent(elements[0])
  final passage: dict<any> = PassageOf(buffer, element)
  CheckNotPreserved(passage, element)
  final edges: list<dict<any>> = EdgesOf(passage, element)
  final first: dict<any> = edges[0]
  final last: dict<any> = edges[1]
  final splices: list<dict<any>> = [
    Joining(passage, first.from, first.to, Padding(passage, elements, first)),
  ]
  for gap: dict<number> in passage.gaps
    if gap.from > first.to && gap.to < last.from
      add(splices, {from: gap.from, to: gap.to, text: JointFor(passage, gap)})
    endif
  endfor
  add(splices, Joining(passage, last.from, last.to, Padding(passage, elements, last)))
  return splices
enddef

# On an opening tag whose attributes are joined already, the content is joined.
def Join(elements: list<dict<any>>, buffer: dict<any>, cursor: number): dict<any>
  final element: dict<any> = elements[0]
  if cursor < element.opener.end
    final parts: dict<any> = PartsOf(element.opener, LanguageOf(element.opener, buffer))
    if BreaksAmongAttributes(parts)
      return AtName(element.opener, JoinAttributes(element, parts, buffer))
    endif
  endif
  return AtName(element.opener, JoinContent(elements, buffer))
enddef

# ==== elements/engine/remove.ts ===============================================

# Removes an element, and keeps the meaning of the white space around it.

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

# Whether a line break at an offset is no text, because it comes right after `<pre>`.
def DropsBreak(passage: dict<any>, offset: number): bool
  final tag: dict<any> = TagEnding(passage, offset)
  final html: bool = passage.home.spacing != 'xml' && passage.home.spacing != 'jsx'
  return html && tag.key == 'pre' && tag.kind == 'open'
enddef

# For text whose white space matters.
def ExactRemoval(passage: dict<any>, from: number, to: number): dict<any>
  return {
    from: from,
    to: to,
    text: CharAt(to) == "\n" && DropsBreak(passage, from) ? "\n" : '',
  }
enddef

# A removal that keeps a space that JSX or Vue would drop once a line break is next to it.
def SpacedRemoval(passage: dict<any>, start: number, end: number): dict<any>
  final spacing: string = passage.home.spacing
  final from: number = SpaceStart(start, 0)
  final to: number = SpaceEnd(end)
  final lead: string = TextBetween(from, start)
  final trail: string = TextBetween(end, to)
  final before: string = SideBefore(passage, from)
  final after: string = SideAfter(passage, to)
  final spaced: bool = Shows(spacing, lead, before, 'element') || Shows(spacing, trail, 'element', after)
  final lost: bool = spaced && !Shows(spacing, lead .. trail, before, after)
  return lost && before != 'edge' && after != 'edge' ? {from: from, to: to, text: ' '} : Removal(start, end)
enddef

# Code needs a value where a JSX element was, and gets an empty fragment.
def Remove(element: dict<any>, buffer: dict<any>): dict<any>
  final from: number = element.opener.start
  final to: number = element.closer.end
  final passage: dict<any> = ReadPassage(buffer, from, from, [to])
  final inText: bool = passage.home.spacing == 'xml' && (IsInXmlText(passage, from) || IsInXmlText(passage, to))
  var splice: dict<any> = SpacedRemoval(passage, from, to)
  if StandsInCode(passage) && element.opener.jsx
    splice = {from: from, to: to, text: '<></>'}
  elseif inText || IsPreserved(passage.preserved, from)
    splice = ExactRemoval(passage, from, to)
  endif
  return {splices: AsListDictAny([splice]), cursor: 0}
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

# ==== elements/engine/split.ts ================================================

# Puts attributes or content on lines of their own.

def LineBreak(from: number, to: number, width: number): dict<any>
  return {from: from, to: to, text: "\n" .. Indentation(width)}
enddef

def CheckRoom(passage: dict<any>)
  if !TakesLineBreaks(passage)
    throw 'the element stands in a string or comment of one line'
  endif
enddef

def IsSplit(parts: dict<any>): bool
  for attribute: dict<any> in parts.attributes
    if !StartsLine(attribute.start)
      return false
    endif
  endfor
  return true
enddef

def SplitAttributes(element: dict<any>, parts: dict<any>, buffer: dict<any>): list<dict<any>>
  final passage: dict<any> = ReadPassage(buffer, element.opener.start, element.opener.end, [])
  CheckRoom(passage)
  final base: number = IndentAt(element.opener.start)
  final inner: number = base + Levels(1)
  var splices: list<dict<any>> = []
  var end: number = parts.headEnd
  for attribute: dict<any> in parts.attributes
    add(splices, LineBreak(end, attribute.start, inner))
    end = attribute.end
    final gaps: list<dict<number>> = MovableGaps(passage, attribute.start, end)
    splices = splices + Shifting(gaps, inner - IndentAt(attribute.start))
  endfor
  # A `/>` with no space before it stays where it is, so that a join knows to add none.
  if AttributesEnd(parts) < parts.tailStart || CharAt(parts.tailStart) == '>'
    add(splices, LineBreak(end, parts.tailStart, base))
  endif
  return splices
enddef

def TakesBreak(passage: dict<any>, elements: list<dict<any>>, edge: dict<any>): bool
  final spacing: string = SpacingIn(passage, elements[0])
  if spacing == 'jsx'
    return !Shows(spacing, edge.run, 'edge', edge.side)
  endif
  return HidesSpace(passage, elements, edge) || spacing != 'xml' && edge.run != ''
enddef

def SplitContent(elements: list<dict<any>>, buffer: dict<any>): list<dict<any>>
  final element: dict<any> = RequireContent(elements[0])
  final passage: dict<any> = PassageOf(buffer, element)
  CheckRoom(passage)
  CheckNotPreserved(passage, element)
  final edges: list<dict<any>> = EdgesOf(passage, element)
  final first: dict<any> = edges[0]
  final last: dict<any> = edges[1]
  final blank: bool = first.to == element.closer.start
  if !TakesBreak(passage, elements, first) || !(blank || TakesBreak(passage, elements, last))
    throw 'a line break would change the text of <' .. NameOfTag(element.opener) .. '>'
  endif
  final base: number = IndentAt(element.opener.start)
  if blank
    return [LineBreak(first.from, first.to, base)]
  endif

  final inner: number = base + Levels(1)
  final gaps: list<dict<number>> = MovableGaps(passage, first.to + 1, last.from)
  var least: number = inner
  for gap: dict<number> in gaps
    least = min([least, WidthAfter(gap)])
  endfor
  # An edge that has its line break is left as it is.
  final splices: list<dict<any>> = stridx(first.run, "\n") >= 0 ? [] : [LineBreak(first.from, first.to, inner)] + Shifting(gaps, inner - least)
  if stridx(last.run, "\n") < 0
    add(splices, LineBreak(last.from, last.to, base))
  endif
  return splices
enddef

# On an opening tag whose attributes are split already, or that has none, the content is split.
def Split(elements: list<dict<any>>, buffer: dict<any>, cursor: number): dict<any>
  final element: dict<any> = elements[0]
  if cursor < element.opener.end
    final parts: dict<any> = PartsOf(element.opener, LanguageOf(element.opener, buffer))
    if !IsSplit(parts)
      return AtName(element.opener, SplitAttributes(element, parts, buffer))
    endif
  endif
  return AtName(element.opener, SplitContent(elements, buffer))
enddef

# ==== elements/engine/toggle-empty.ts =========================================

# Makes an element self-closing, or gives one that is a closing tag.

def ToggleEmpty(element: dict<any>, language: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final name: string = NameOfTag(opener)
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
  return AtName(opener, [{from: from, to: element.closer.end, text: text}])
enddef

# ==== elements/engine/unwrap.ts ===============================================

# Removes an element's two tags, and keeps what they held.

def Cut(from: number, to: number): dict<any>
  return {from: from, to: to, text: ''}
enddef

# Throws if the content owes the way it is read to the tag.
def CheckIndependent(elements: list<dict<any>>, language: dict<any>)
  final opener: dict<any> = elements[0].opener
  final end: number = elements[0].closer.start
  final name: string = NameOfTag(opener)
  if index(language.rawNames, opener.key) >= 0 && Find('<', opener.end, end) < end
    throw 'the text of <' .. name .. '> would be read as markup'
  endif
  CheckNoVueBlock(elements, language)
  if language.name != 'xml'
    return
  endif
  for attribute: dict<any> in PartsOf(opener, language).attributes
    final length: number = matchend(attribute.text, "\\%#=1\\C\\v^xmlns%(:[^ \n=]+)?%([ \n=])@=")
    final use: string = length > 5 ? strpart(attribute.text, 6, length - 6) .. ':' : '<'
    if length >= 0 && Find(use, opener.end, end) < end
      throw 'the content needs the namespace that <' .. name .. '> declares'
    endif
  endfor
enddef

# Where just one element may stand, an only child takes its parent's place.
def UnwrapRoot(passage: dict<any>, element: dict<any>, edges: list<dict<any>>): list<dict<any>>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  final start: number = edges[0].to
  final end: number = edges[1].from
  final padded: bool = Shows('jsx', edges[0].run, 'edge', 'element') || Shows('jsx', edges[1].run, 'element', 'edge')
  if IsOneElement(passage, start, end) && !(opener.jsx && padded)
    final gaps: list<dict<number>> = MovableGaps(passage, start + 1, end)
    return ([Cut(opener.start, start)] + Shifting(gaps, IndentAt(opener.start) - IndentAt(start))) + [Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key == ''
    throw 'the content needs one element around it here'
  endif
  return [
    Cut(NameStart(opener), opener.end - 1),
    Cut(NameStart(closer), closer.end - 1),
  ]
enddef

# Removes one tag. Where that would make or lose a space between words, it settles the space too.
def TagRemoval(passage: dict<any>, elements: list<dict<any>>, edge: dict<any>): dict<any>
  final element: dict<any> = elements[0]
  final spacing: string = SpacingIn(passage, element)
  final tag: dict<any> = edge.opening ? element.opener : element.closer
  final from: number = SpaceStart(tag.start, 0)
  final to: number = SpaceEnd(tag.end)
  final lead: string = TextBetween(from, tag.start)
  final trail: string = TextBetween(tag.end, to)
  final before: string = SideBefore(passage, from)
  final after: string = SideAfter(passage, to)
  final spaced: bool = Shows(spacing, lead, before, edge.opening ? 'element' : 'edge') || Shows(spacing, trail, edge.opening ? 'edge' : 'element', after)
  final unseen: bool = !spaced && spacing == 'vue' && IsSetApart(elements, spacing, edge.opening)
  final merged: bool = Shows(spacing, lead .. trail, before, after)
  if IsBlock(tag.key) || unseen || (spaced ? merged : !merged)
    return Removal(tag.start, tag.end)
  endif
  return {from: from, to: to, text: spaced ? ' ' : ''}
enddef

# Whether the white space next to one of the tags is text.
def TouchesText(passage: dict<any>, element: dict<any>): bool
  if IsPreserved(passage.preserved, element.opener.end)
    return true
  endif
  if passage.home.spacing != 'xml'
    return false
  endif
  for tag: dict<any> in [element.opener, element.closer]
    if IsInXmlText(passage, tag.start) || IsInXmlText(passage, tag.end)
      return true
    endif
  endfor
  return false
enddef

def Unwrap(elements: list<dict<any>>, buffer: dict<any>): dict<any>
  final element: dict<any> = elements[0]
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  CheckIndependent(elements, LanguageOf(opener, buffer))
  if opener.end >= closer.start
    return Remove(element, buffer)
  endif
  final passage: dict<any> = PassageOf(buffer, element)
  final edges: list<dict<any>> = EdgesOf(passage, element)
  final document: bool = buffer.name == 'xml' && len(elements) == 1 && opener.realm == 'markup'
  if StandsInCode(passage) || document
    return {splices: AsListDictAny(UnwrapRoot(passage, element, edges)), cursor: 0}
  endif

  final unseenBreak: bool = CharAt(opener.end) == "\n" && DropsBreak(passage, opener.end)
  final tags: list<dict<any>> = [
    ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
    Cut(closer.start, closer.end),
  ]
  if TouchesText(passage, element)
    return {splices: tags, cursor: 0}
  endif
  if edges[0].to == closer.start
    final alone: bool = StandsAlone(opener.start, closer.end)
    return {
      splices: AsListDictAny(alone ? [Removal(opener.start, closer.end)] : tags),
      cursor: 0,
    }
  endif
  final first: dict<any> = TagRemoval(passage, elements, edges[0])
  final last: dict<any> = TagRemoval(passage, elements, edges[1])
  if !StandsAlone(opener.start, opener.end)
    return {splices: AsListDictAny([first, last]), cursor: 0}
  endif
  final gaps: list<dict<number>> = MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  final base: number = IndentAt(opener.start)
  var least: number = len(gaps) == 0 ? base : WidthAfter(gaps[0])
  for gap: dict<number> in gaps
    least = min([least, WidthAfter(gap)])
  endfor
  final dedents: list<dict<any>> = Shifting(gaps, min([0, base - least]))
  return {splices: AsListDictAny(([first] + dedents) + [last]), cursor: 0}
enddef

# ==== elements/engine/commands.ts =============================================

# The entry for the element commands: from a command to the edits that carry it out.

def ChangeFor(request: dict<any>, buffer: dict<any>, cursor: number): dict<any>
  final command: string = request.command
  if len(request.range) > 0
    return ToggleCommentIn(buffer, request.range)
  endif
  if command == 'comment'
    return ToggleComment(buffer, cursor, request.count)
  endif
  final elements: list<dict<any>> = ElementsFrom(buffer, cursor, request.count)
  # These may need no more than the opening tag.
  if command == 'split'
    return Split(elements, buffer, cursor)
  endif
  if command == 'join'
    return Join(elements, buffer, cursor)
  endif

  final element: dict<any> = RequireWhole(elements[0])
  final language: dict<any> = LanguageOf(element.opener, buffer)
  if command == 'rename'
    return Rename(element, Trim(request.argument), language)
  endif
  if command == 'unwrap'
    return Unwrap(elements, buffer)
  endif
  CheckWholeBlocks(element, buffer)
  if command == 'remove'
    return Remove(element, buffer)
  endif
  return ToggleEmpty(element, language)
enddef

export def PlanCommand(request: dict<any>): dict<any>
  BeginReading(request.timeout)
  SetIndenting(request.indenting)
  while true
    try
      final cursor: number = PastIndent(OffsetOf(request.place))
      final change: dict<any> = ChangeFor(request, LanguageFor(request.filetypes), cursor)
      final result: dict<any> = ResultOf(change, request.place)
      return len(result.edits) > 0 ? result : Failed('there is nothing to ' .. request.command)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return Failed('' .. error)
    finally
      CloseReader()
    endtry
  endwhile
  return {}
enddef

# ==== elements/engine/points.ts ===============================================

# Finds edit points: empty values and empty elements.

final SIGNS: list<string> = ['=""', "=''", '={}', '></']
final FIRST_REACH: number = 2000

def IsInTag(scan: dict<any>, offset: number): bool
  for tag: dict<any> in scan.sought
    if tag.start < offset && offset < tag.end
      return true
    endif
  endfor
  return false
enddef

def IsPoint(scan: dict<any>, offset: number): bool
  if CharAt(offset) != '<'
    return IsInTag(scan, offset)
  endif
  final closer: dict<any> = TagAt(scan, offset)
  return closer.partner >= 0 && TagAt(scan, closer.partner).end == offset
enddef

# The edit points from `from` up to `to`, ascending.
def PointsBetween(language: dict<any>, from: number, to: number): list<number>
  final targets: list<number> = []
  for sign: string in SIGNS
    final lead: number = sign == '></' ? 1 : 2
    final limit: number = to + strlen(sign) - lead - 1
    var hit: number = Find(sign, max([0, from - lead]), limit)
    while hit < limit
      add(targets, hit + lead)
      hit = Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  final scan: dict<any> = ScanAt(language, sort(targets, 'n'))
  final points: list<number> = []
  for target: number in targets
    if IsPoint(scan, target)
      add(points, target)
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

def HasKnownEnd(element: dict<any>): bool
  return element.paired && !element.opener.ambiguous || element.opener.kind == 'empty'
enddef

def JumpTarget(language: dict<any>, cursor: number, count: number): number
  final elements: list<dict<any>> = NearestElements(language, cursor, cursor, count)
  if count == 1 && len(elements) > 0 && elements[0].opener.kind != 'empty'
    RequireWhole(elements[0])
  endif
  var left: number = count
  for element: dict<any> in elements
    if !element.paired || !HasKnownEnd(element)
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
  for element: dict<any> in NearestElements(language, selection.from, selection.to, count)
    if !HasKnownEnd(element)
      # A text object must not take the parent for it. Outward shows what it takes.
      if motion == 'outward' || !OmitsCloser(element, language)
        continue
      endif
      if left == 1 && !selects
        RequireWhole(element)
      endif
      if !selects
        left -= 1
      endif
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
    final elements: list<dict<any>> = NearestElements(language, start, start, 1)
    final child: bool = len(elements) > 0 && elements[0].opener.start == start && HasKnownEnd(elements[0])
    if child && elements[0].closer.end <= range.to
      return OuterRange(elements[0])
    endif
    start = Find('<', start + 1, range.to)
  endwhile
  return range
enddef

# From the cursor to its element, from an element to its content, and from that to its first child.
def Narrow(language: dict<any>, selection: dict<number>): dict<number>
  final elements: list<dict<any>> = NearestElements(language, selection.from, selection.from, 1)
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
  if range.from == range.to && strpart(motion, strlen(motion) - 5) !=# 'point'
    final cursor: number = PastIndent(range.from)
    range = {from: cursor, to: cursor}
  endif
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
  BeginReading(request.timeout)
  while true
    try
      final range: dict<number> = FindRange(request)
      return {from: PlaceOf(range.from), to: PlaceOf(range.to), failure: ''}
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {from: NOWHERE, to: NOWHERE, failure: '' .. error}
    finally
      CloseReader()
    endtry
  endwhile
  return {}
enddef
