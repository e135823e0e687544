vim9script
# Generated from ts-src/bundles/near.ts by `npm run build`. Do not edit.

def AsDictBool(untyped: dict<bool>): dict<bool>
  final typed: dict<bool> = untyped
  return typed
enddef

def AsDictListDictAny(untyped: dict<list<dict<any>>>): dict<list<dict<any>>>
  final typed: dict<list<dict<any>>> = untyped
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

var hunks_engine_text_old_text: list<dict<any>> = []
var oldFirsts: dict<any> = AscendingOf([])

def SetHunks(ascending: list<dict<any>>)
  hunks_engine_text_old_text = ascending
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
  final hunk: dict<any> = hunks_engine_text_old_text[index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
enddef

def OldLineCount(): number
  return line('$') - ShiftBelow(len(hunks_engine_text_old_text) - 1)
enddef

def OldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = FloorIndex(oldFirsts, row)
    final inside: number = index < 0 ? 0 : row - hunks_engine_text_old_text[index].oldFirst
    if index >= 0 && inside < len(hunks_engine_text_old_text[index].before)
      lines = lines + slice(hunks_engine_text_old_text[index].before, inside, inside + end - row)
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
  final hunk: dict<any> = hunks_engine_text_old_text[index]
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
final PARENTHESES: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE .. '|' .. PARENTHESES .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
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

# ==== engine/pairing/surroundings.ts ==========================================

# Tells, in no particular language, whether a way keeps clear of comments and code.

# What opens and ends a comment or code in some language. If the two are equal, they alternate.
final BRACKETS: list<list<string>> = [
  ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
  ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
  ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
]
final QUOTES: list<list<string>> = [['"', '"']]
final IN_STRING: string = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
final ANY_BRACKET: string = '[{}!?%*`\]]|--|script|textarea'
final LONGEST_LEAD: number = 2000
final TYPE_ARGUMENT: string = '\w\<\u$|\<[.0-9A-Za-z_]+\<.$'
# What shows that the rest of a line is in a comment, or in a value.
final ENTERED: string = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

final COVERED: string = '\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' .. BracesPattern(3) .. '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

# Whether the texts leave as many of these comments and the like as they enter.
def IsLevel(texts: list<string>, brackets: list<list<string>>): bool
  for bracket: list<string> in brackets
    final open: string = bracket[0]
    final close: string = bracket[1]
    var level: number = 0
    for text: string in texts
      level += count(text, open) - (open == close ? 0 : count(text, close))
    endfor
    if level != 0 && (open != close || IsOdd(level))
      return false
    endif
  endfor
  return true
enddef

# What precedes a tag on its line. Patterns would be slow on all of a minified one.
def Lead(start: dict<any>): string
  return strpart(start.line, max([0, start.place.column - LONGEST_LEAD]), start.place.column - max([0, start.place.column - LONGEST_LEAD]))
enddef

# Whether two tags stand in the same kind of place: in markup, in comments, or in code.
def StandAlike(opener: dict<any>, closer: dict<any>, between: list<string>, linedUp: bool): bool
  if linedUp && BeginsLine(opener) && BeginsLine(closer)
    return IsLevel(between + [opener.line], slice(BRACKETS, 0, 1))
  endif
  final from: number = opener.place.column + 1
  final first: string = Lead(opener)
  final second: string = Lead(closer)
  if match(first .. '<' .. strpart(opener.line, from, 1), '\%#=1\C\v' .. TYPE_ARGUMENT) >= 0
    return false
  endif
  final entered: bool = match(first, '\%#=1\C\v' .. ENTERED) >= 0
  if match(second, '\%#=1\C\v' .. ENTERED) >= 0 ? !entered : entered
    return false
  endif
  final last: string = strpart(closer.line, 0, closer.place.column)
  final oneRow: bool = opener.place.row == closer.place.row
  final texts: list<string> = between + [
    oneRow ? strpart(last, from) : strpart(opener.line, from) .. "\n" .. last,
  ]
  # In strings of code, the quotes between need not be of one kind.
  final quoted: bool = match(first, '\%#=1\C\v' .. IN_STRING) >= 0 && match(second, '\%#=1\C\v' .. IN_STRING) >= 0
  if !quoted && !IsLevel(texts, QUOTES)
    return false
  endif
  for text: string in texts
    if match(text, '\%#=1\C\v' .. ANY_BRACKET) >= 0
      return IsLevel(texts, BRACKETS)
    endif
  endfor
  return true
enddef

# Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
def HidesTwin(opener: dict<any>, closer: dict<any>, between: list<string>, stem: string): bool
  final from: number = opener.place.column + 1 + strlen(stem)
  final text: string = opener.place.row == closer.place.row ? strpart(opener.line, from, closer.place.column - from) : strpart(opener.line, from) .. join(between, '') .. "\n" .. strpart(closer.line, 0, closer.place.column)
  final twin: string = NamePattern(stem, '/?')
  final twins: number = len(split(text, '\%#=1\C\v' .. twin, 1))
  return twins > 1 && twins != len(split(substitute(text, '\%#=1\C\v' .. COVERED, ' ', 'g'), '\%#=1\C\v' .. twin, 1))
enddef

# ==== engine/pairing/way.ts ===================================================

# Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name.

# Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
final MOST_WALKED: number = 1000

# The offset of the twin at which the depth returns to zero, or -1.
def WalkText(way: dict<any>, text: string, stem: string, backward: bool): number
  if stridx(text, stem) < 0
    return -1
  endif
  final pieces: list<string> = split(text, '\%#=1\C\v' .. NamePattern(stem, '/?'), 1)
  final step: number = backward ? -1 : 1
  var offset: number = backward ? strlen(text) : strlen(pieces[0])
  way.walked += len(pieces)
  var left: number = len(pieces) - 1
  while left > 0
    final piece: string = pieces[backward ? left : len(pieces) - left]
    if backward
      offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) == '/'
      way.depth -= step
    elseif stridx(piece, '/>') < 0 || !IsSelfClosing(WholeTag('<' .. piece))
      way.depth += step
    endif
    if way.depth == 0
      return offset
    endif
    if !backward
      offset += strlen(piece) + 1
    endif
    left -= 1
  endwhile
  return -1
enddef

# Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
def Arrive(way: dict<any>, chunk: string, first: number, offset: number, backward: bool): string
  final lineStart: number = strridx(strpart(chunk, 0, offset), "\n")
  final above: string = strpart(chunk, 0, lineStart)
  final lineEnd: number = stridx(chunk, "\n", offset)
  way.end = {row: first + count(above, "\n"), column: offset - lineStart - 1}
  return !backward ? above : lineEnd < 0 ? '' : strpart(chunk, lineEnd)
enddef

# Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
def Walk(search: dict<any>, start: dict<any>, stem: string, top: number, bottom: number): dict<any>
  final backward: bool = start.closing
  final column: number = start.place.column
  final way: dict<any> = {end: NOWHERE, chunks: AsListString([]), depth: 1, walked: 0}
  final side: string = backward ? strpart(start.line, 0, column) : strpart(start.line, column + 1)
  final onLine: number = WalkText(way, side, stem, backward)
  search.bytes += strlen(side)
  if onLine >= 0
    way.end = {row: start.place.row, column: onLine + (backward ? 0 : column + 1)}
  endif
  var edge: number = start.place.row + (backward ? 0 : 1)
  var rows: number = FIRST_ROWS
  while way.depth > 0 && (backward ? edge > top : edge < bottom)
    final first: number = backward ? max([0, edge - rows]) : edge
    final end: number = backward ? edge : min([OldLineCount(), edge + rows])
    var chunk: string = ReadChunk(search, first, end)
    if way.walked > MOST_WALKED && IsDeeper(chunk, start.indent)
      final opened: number = count(chunk, '<' .. stem) - count(chunk, '</' .. stem)
      way.depth += backward ? -opened : opened
    else
      final offset: number = WalkText(way, chunk, stem, backward)
      # A NUL reads as a line feed, and would spoil the count of rows.
      if offset >= 0 && count(chunk, "\n") == end - first
        chunk = Arrive(way, chunk, first, offset, backward)
      endif
    endif
    add(way.chunks, chunk)
    edge = backward ? first : end
    rows = MoreRows(rows)
  endwhile
  if backward
    reverse(way.chunks)
  endif
  return way
enddef

# ==== engine/pairing/near.ts ==================================================

# The near reading: from the tag to its partner and no further, in no particular language. It
# answers only when nesting and a second witness agree. The rest is left to the whole reading.

final BY_BOTH: string = 'by nesting and layout'
final LONGEST_TAG_ROWS: number = 300

def TagAtStart(start: dict<any>): string
  final text: string = strpart(start.line, start.place.column)
  final tag: string = WholeTag(text)
  if tag != ''
    return tag
  endif
  final next: number = start.place.row + 1
  return WholeTag(text .. "\n" .. OldText(next, min([next + LONGEST_TAG_ROWS, OldLineCount()])))
enddef

# HTML lets `</B>` close `<b>`, which the walk does not see.
def MixesCase(texts: list<string>, stem: string): bool
  final small: string = stem =~# '\%#=1[A-Z]' ? substitute(stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : stem
  if stem != small && match(stem, '\%#=1\C\v\l') >= 0
    return false
  endif
  for text: string in texts
    if stem == small ? match(text, '\%#=1\C\v\</\u+\d?\>') >= 0 : stridx(text, '</' .. small .. '>') >= 0
      return true
    endif
  endfor
  return false
enddef

# The second witness of two tags that nest, or nothing.
def Witness(search: dict<any>, opener: dict<any>, closer: dict<any>, way: dict<any>, stem: string): string
  final between: list<string> = way.chunks
  final rows: number = closer.place.row - opener.place.row
  var linedUp: bool = rows > 1 && opener.indent == closer.indent
  for chunk: string in between
    linedUp = linedUp && IsDeeper(chunk, opener.indent)
  endfor
  if !StandAlike(opener, closer, between, linedUp)
    return ''
  endif

  final lines: string = rows == 0 ? opener.line : opener.line .. "\n" .. closer.line
  if MixesCase(linedUp ? [lines] : between + [lines], stem)
    return ''
  endif
  final twice: bool = count(lines, '<' .. stem) + count(lines, '</' .. stem) == 2
  if rows == 0 && twice
    return BY_BOTH
  endif
  if !(linedUp && twice && BeginsLine(closer)) && call('HidesTwin', [opener, closer, between, stem])
    return ''
  endif
  final alone: bool = (rows == 0 || linedUp) && (twice || call('IsBalanced', [lines, stem]))
  if alone && !HasRival(search, opener, stem) && !HasRival(search, closer, stem)
    return BY_BOTH
  endif
  if opener.indent != closer.indent && BeginsLine(opener) && BeginsLine(closer)
    return ''
  endif
  var width: number = min([strlen(opener.indent), strlen(closer.indent)])
  for each: string in between
    while width > 0 && match(each, '\%#=1\C\v' .. ShallowLine(width - 1)) >= 0
      width -= 1
    endwhile
  endfor
  return call('IsBalancedAt', [search, opener.place.row, width, stem]) ? 'by nesting' : ''
enddef

# Whether the rest of the text holds no tag that any reading could take for the partner. @rare
def HasNoCandidate(start: dict<any>, way: dict<any>, stem: string): bool
  final candidate: string = '\c' .. NamePattern(stem, start.closing ? '' : '/')
  final column: number = start.place.column
  final side: string = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for chunk: string in way.chunks + [side]
    if match(chunk, '\%#=1\C\v' .. candidate) >= 0
      return false
    endif
  endfor
  return true
enddef

def NearPartner(search: dict<any>, place: dict<number>): dict<any>
  final start: dict<any> = TagLine(place)
  final tag: string = TagAtStart(start)
  if tag == ''
    return UNSURE
  endif
  if IsSelfClosing(tag)
    return NoPartner(SELF_CLOSING)
  endif
  final stem: string = ReadHead(tag).stem
  final way: dict<any> = Walk(search, start, stem, 0, OldLineCount())
  if way.end.row < 0
    final isVoid: bool = !start.closing && index(VOID_NAMES, stem) >= 0
    final reason: string = isVoid ? SELF_CLOSING : UnpairedReason(start.closing)
    return call('HasNoCandidate', [start, way, stem]) ? NoPartner(reason) : UNSURE
  endif
  final other: dict<any> = TagLine(way.end)
  final otherTag: string = TagAtStart(other)
  if otherTag == '' || IsSelfClosing(otherTag)
    return UNSURE
  endif
  final opener: dict<any> = start.closing ? other : start
  final closer: dict<any> = start.closing ? start : other
  return {partner: way.end, reason: Witness(search, opener, closer, way, stem)}
enddef

# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

# The timeout bounds each search.
def NearPartners(search: dict<any>, places: list<dict<number>>): list<dict<any>>
  final pairings: list<dict<any>> = []
  for place: dict<number> in places
    search.deadline = DeadlineIn(search.deadline.allowed)
    search.chunks = {}
    add(pairings, search.bytes > MOST_BYTES ? UNSURE : NearPartner(search, place))
  endfor
  return pairings
enddef

# ==== engine/rename/link.ts ===================================================

# A link ties an edited tag to its partner while the user is still at that tag. The partner
# has the tag's name while that is whole. While it is taken apart, it has the last settled name.

# A name that code may well go on with. After any other, code stands for attributes.
final UNFINISHED_NAME: string = '^[hH]$|[-:._]$'

def TailOf(text: string, tag: string): string
  if tag == ''
    return ''
  endif
  final tail: string = strpart(text, strlen(tag) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^<\n]*"))
enddef

def NewLink(change: dict<any>, partner: dict<number>): dict<any>
  final head: dict<any> = ReadHead(strpart(OldText(partner.row, partner.row + 1), partner.column))
  final code: string = head.closing ? head.code : change.oldHead.code
  final name: string = stridx(head.code, code) == 0 ? head.stem .. code : head.stem
  return {
    place: change.oldPlace,
    partner: partner,
    bracket: head.closing ? '</' : '<',
    name: name,
    firstName: name,
    settled: name,
    tail: TailOf(change.oldText, WholeTag(change.oldText)),
    attributes: strpart(change.oldHead.code, strlen(code)),
    broken: 0,
  }
enddef

# The link as the old text bears it out, as a list of one or none. An undo may have changed it.
# @rare
def Confirmed(link: dict<any>): list<dict<any>>
  final text: string = strpart(OldText(link.partner.row, link.partner.row + 1), link.partner.column)
  final head: dict<any> = ReadHead('<' .. strpart(text, 1))
  for name: string in [link.name, link.settled, link.firstName]
    if stridx(text, link.bracket .. name) == 0 && strlen(name) >= strlen(head.stem)
      return [
        extendnew(link, {name: name, settled: name == link.name ? link.settled : name}),
      ]
    endif
  endfor
  return []
enddef

# For a tag that ends further down. New lines in place of its attributes make it another tag. @rare
def GoesOnAsBefore(change: dict<any>): bool
  final attributes: string = strpart(change.oldText, 1 + strlen(change.oldHead.stem))
  final rewritten: bool = count(change.newText, "\n") > count(attributes, "\n") && strpart(change.newText, strlen(change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && match(change.newText, "\\%#=1\\C\\v^[^ \t\n]*\\=") < 0
enddef

# Whether the tag is complete, with a name and a `>` of its own. `tail` is as in a link.
def IsWhole(change: dict<any>, closing: bool, tail: string): bool
  final head: dict<any> = change.newHead
  final tag: string = WholeTag(change.newText)
  if closing ? !head.closing : head.closing
    return false
  endif
  if !IsName(head.stem)
    return tag == '<>' || tag == '</>'
  endif
  # `'<h' . $level . '>'` goes on in another string.
  final unfinished: bool = head.code == '' && match(head.stem, '\%#=1\C\v' .. UNFINISHED_NAME) >= 0
  if unfinished && match(change.newText, '\%#=1\C\v^[^ >]*["'']') >= 0
    return false
  endif
  if tag == ''
    return tail == '' && call('GoesOnAsBefore', [change])
  endif
  final now: string = TailOf(change.newText, tag)
  return !IsSelfClosing(tag) && (strlen(now) >= strlen(tail) || strpart(tail, strlen(tail) - strlen(now)) !=# now)
enddef

# The name that a whole tag gives its partner.
def NameFor(link: dict<any>, head: dict<any>): string
  final code: string = strpart(head.code, strlen(head.code) - strlen(link.attributes)) ==# link.attributes ? strpart(head.code, 0, strlen(head.code) - strlen(link.attributes)) : head.code
  if code == ''
    return head.stem
  endif
  final named: bool = head.closing || ReadHead('<' .. link.firstName).code != '' || match(head.stem, '\%#=1\C\v' .. UNFINISHED_NAME) >= 0
  return named ? head.stem .. code : head.stem
enddef

# @rare
def HasBrokenUp(change: dict<any>): bool
  final tag: string = WholeTag(change.oldText)
  return tag != '' && !IsWhole(change, change.oldHead.closing, TailOf(change.oldText, tag))
enddef

# ==== engine/rename/heads.ts ==================================================

# Cuts a text at its heads: each `<` with the slash and name after it.

final HEAD_START: string = '\<%([?%#])@!'

# How many heads a tag may hold in its attributes, and still be seen to end.
final MOST_INNER_HEADS: number = 30

final ALL_BUT_SKELETON: string = '[^<>]+|\<[?%#]|(' .. HEAD .. '|\>)'

# The heads and each `>`, and nothing else.
def Skeleton(text: string): string
  return substitute(text, '\%#=1\C\v' .. ALL_BUT_SKELETON, '\1', 'g')
enddef

# `bare` is the text's skeleton, and `origin` its offset.
def HeadsOf(text: string, bare: string, origin: number): dict<any>
  final pieces: list<string> = split(text, '\%#=1\C\v' .. HEAD_START, 1)
  final offsets: list<number> = []
  var offset: number = origin - 1
  for piece: string in pieces
    add(offsets, offset)
    offset += strlen(piece) + 1
  endfor
  final marks: list<string> = split(bare, '\%#=1\C\v' .. HEAD_START, 1)
  return {
    marks: AsListString(len(marks) == len(pieces) ? marks : pieces),
    pieces: pieces,
    offsets: offsets,
  }
enddef

def TextFrom(heads: dict<any>, index: number): string
  return '<' .. join(slice(heads.pieces, index, index + MOST_INNER_HEADS), '<')
enddef

# The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
def LooseHeads(heads: dict<any>, first: number, end: number): list<number>
  final loose: list<number> = []
  final names: list<string> = []
  var tagEnd: number = 0
  var index: number = first
  while index < end
    if heads.offsets[index] < tagEnd
      index += 1
      continue
    endif
    final text: string = TextFrom(heads, index)
    final tag: string = WholeTag(text)
    final head: dict<any> = ReadHead(text)
    tagEnd = heads.offsets[index] + strlen(tag)
    if IsSelfClosing(tag) || !IsName(head.stem) && tag != '<>' && tag != '</>'
      index += 1
      continue
    endif
    if head.closing && ((len(names) - 1) < 0 ? '/' : get(names, len(names) - 1, '/')) == head.stem
      if !empty(loose)
        remove(loose, -1)
      endif
      if !empty(names)
        remove(names, -1)
      endif
    elseif head.closing || index(VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      add(loose, index)
      add(names, head.closing ? '/' : head.stem)
    endif
    index += 1
  endwhile
  return loose
enddef

# ==== engine/rename/alignment.ts ==============================================

# Which head of an old text became which of the new.

def KindOf(heads: dict<any>, index: number): string
  final piece: string = heads.pieces[index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  return stridx(piece, '/>') >= 0 && IsSelfClosing(WholeTag(TextFrom(heads, index))) ? 'empty' : 'opener'
enddef

# The order of openers, closers and self-closing tags among some heads.
def Order(heads: dict<any>, indexes: list<number>): string
  final kinds: list<string> = []
  for index: number in indexes
    add(kinds, KindOf(heads, index))
  endfor
  return join(kinds, ' ')
enddef

# How many of the loose heads of one line are the same tags as before.
def SharedHeads(before: dict<any>, olds: list<number>, after: dict<any>, news: list<number>): number
  final was: string = Order(before, olds)
  if was == Order(after, news)
    return len(olds)
  endif
  if was != Order(after, slice(news, 0, 1)) || olds[0] != news[0]
    return 0
  endif
  # A lone tag may be followed by new, indented lines, which open elements too.
  final tail: string = join(slice(after.pieces, news[0], news[1]), '<')
  return stridx(before.pieces[olds[0]], "\n") < 0 && match(tail, "\\%#=1\\C\\v\n[ \t]") >= 0 ? 1 : 0
enddef

# Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
def AlignSeveral(before: dict<any>, after: dict<any>, first: number, oldEnd: number): dict<any>
  final newEnd: number = oldEnd + len(after.marks) - len(before.marks)
  final olds: list<number> = LooseHeads(before, first, oldEnd)
  final news: list<number> = LooseHeads(after, first, newEnd)
  # Where the tags of several lines were replaced, it is anyone's guess which became which.
  final replaced: string = join(slice(before.pieces, first, oldEnd - 1), '<')
  final shared: number = stridx(replaced, "\n") >= 0 ? 0 : SharedHeads(before, olds, after, news)
  if oldEnd != newEnd || shared == 1 && olds[0] != news[0]
    return {olds: olds, news: news, shared: shared}
  endif
  final all: list<number> = []
  var index: number = first
  while index < oldEnd
    add(all, index)
    index += 1
  endwhile
  if Order(before, all) != Order(after, all)
    return {olds: olds, news: news, shared: shared}
  endif
  return {olds: all, news: all, shared: len(all)}
enddef

# The unchanged heads at either end are left out, and their offsets go into `moved`.
def AlignHeads(before: dict<any>, after: dict<any>, moved: dict<number>): dict<any>
  var first: number = 1
  var oldEnd: number = len(before.marks)
  var newEnd: number = len(after.marks)
  while first < oldEnd && first < newEnd && before.marks[first] == after.marks[first]
    moved[before.offsets[first]] = after.offsets[first]
    first += 1
  endwhile
  while first < oldEnd && first < newEnd && before.marks[oldEnd - 1] == after.marks[newEnd - 1]
    oldEnd -= 1
    newEnd -= 1
    moved[before.offsets[oldEnd]] = after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {olds: AsListNumber([first]), news: AsListNumber([first]), shared: 1}
  endif
  return call('AlignSeveral', [before, after, first, oldEnd])
enddef

# ==== engine/rename/difference.ts =============================================

# Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

# How much is kept on either side of a difference. A shorter text is compared whole.
final MARGIN: number = 2000

# How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
# a text to slice it, so each step keeps only the half that is in doubt.
def SharedLength(one: string, other: string, atEnd: bool): number
  final half: number = strlen(one) / 2
  if half * 4 < MARGIN
    return 0
  endif
  final near: number = atEnd ? strlen(one) - half : 0
  final left: string = strpart(one, near, near + half - near)
  final right: string = strpart(other, near, near + half - near)
  if left != right
    return SharedLength(left, right, atEnd)
  endif
  final far: number = atEnd ? near - half : half
  return half + SharedLength(strpart(one, far, far + half - far), strpart(other, far, far + half - far), atEnd)
enddef

# The range of the old text that holds every difference, from one `<` to another. @rare
def DifferingRange(before: string, after: string): dict<number>
  final shorter: number = min([strlen(before), strlen(after)])
  final prefix: number = SharedLength(strpart(before, 0, shorter), strpart(after, 0, shorter), false)
  final rest: number = shorter - prefix
  final oldEnd: string = strpart(before, strlen(before) - rest)
  final suffix: number = SharedLength(oldEnd, strpart(after, strlen(after) - rest), true)
  final start: number = strridx(strpart(before, 0, max([0, prefix - MARGIN])), '<')
  final end: number = stridx(before, '<', strlen(before) - suffix + MARGIN)
  return {from: max([0, start]), to: end < 0 ? strlen(before) : end}
enddef

# @rare
def SharedEnds(one: string, other: string): dict<number>
  final most: number = min([strlen(one), strlen(other)])
  var start: number = 0
  var end: number = 0
  while start < most && strpart(one, start, 1) == strpart(other, start, 1)
    start += 1
  endwhile
  while start + end < most && strpart(one, strlen(one) - end - 1, 1) == strpart(other, strlen(other) - end - 1, 1)
    end += 1
  endwhile
  return {start: start, end: end}
enddef

# Whether a name is another with one run of characters left out.
def IsCutShort(was: string, is_: string): bool
  if strlen(is_) >= strlen(was)
    return false
  endif
  final shared: dict<number> = call('SharedEnds', [was, is_])
  return shared.start + shared.end == strlen(is_)
enddef

# ==== engine/rename/revision.ts ===============================================

# What an edit did to the tags: which were changed, which came and went, and where the others are.
# This needs no search, so an edit that changes no head costs none.

final FEW_LINES: number = 100

def TagChange(oldPlace: dict<number>, oldText: string, newPlace: dict<number>, newText: string): dict<any>
  final oldHead: dict<any> = ReadHead(oldText)
  final newHead: dict<any> = ReadHead(newText)
  final renamed: bool = oldHead.stem != newHead.stem || oldHead.code != newHead.code || (oldHead.closing ? !newHead.closing : newHead.closing)
  return {
    oldPlace: oldPlace,
    newPlace: newPlace,
    oldText: oldText,
    newText: newText,
    oldHead: oldHead,
    newHead: newHead,
    renamed: renamed,
  }
enddef

# Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
def Tally(revision: dict<any>, text: string, sign: number)
  final head: dict<any> = ReadHead(text)
  final key: string = '<' .. head.stem
  revision.gained[key] = get(revision.gained, key, 0) + (head.closing ? -sign : sign)
  revision.structural = true
enddef

# Joining lines can run a name and an attribute together. @rare
def IsJoin(before: string, after: string): bool
  return substitute(before, "\\%#=1\\C\\v[ \t\n]+", '', 'g') == substitute(after, "\\%#=1\\C\\v[ \t\n]+", '', 'g')
enddef

# `always` asks for the moves even where no head has changed.
def CompareHunk(revision: dict<any>, index: number, always: bool)
  final hunk: dict<any> = revision.hunks[index]
  final lines: list<string> = getline(hunk.first + 1, hunk.first + hunk.count)
  var was: string = join(hunk.before, "\n")
  var is_: string = join(lines, "\n")
  final shift: number = strlen(is_) - strlen(was)
  final range: dict<number> = strlen(was) > MARGIN ? call('DifferingRange', [was, is_]) : {from: 0, to: strlen(was)}
  was = strpart(was, range.from, range.to - range.from)
  is_ = strpart(is_, range.from, range.to + shift - range.from)
  final oldBare: string = Skeleton(was)
  final newBare: string = Skeleton(is_)
  if oldBare == newBare && !always
    return
  endif

  final before: dict<any> = HeadsOf(was, oldBare, range.from)
  final after: dict<any> = HeadsOf(is_, newBare, range.from)
  final oldStarts: dict<any> = LineStarts(hunk.before, 0)
  final newStarts: dict<any> = LineStarts(lines, 0)
  final moved: dict<number> = {}
  revision.moves[index] = [
    {
      range: range,
      shift: shift,
      moved: moved,
      oldStarts: oldStarts,
      newStarts: newStarts,
    },
  ]
  final aligned: dict<any> = AlignHeads(before, after, moved)
  final swapped: bool = hunk.replaced == 1 || hunk.count < len(hunk.before) && call('IsJoin', [was, is_])
  final went: list<number> = aligned.olds[aligned.shared :]
  final came: list<number> = aligned.news[aligned.shared :]
  var nth: number = 0
  while nth < aligned.shared
    final from: number = aligned.olds[nth]
    final to: number = aligned.news[nth]
    final same: bool = before.marks[from] == after.marks[to]
    if swapped && !same
      add(went, from)
      add(came, to)
      nth += 1
      continue
    endif
    moved[before.offsets[from]] = after.offsets[to]
    if same
      nth += 1
      continue
    endif
    final oldPlace: dict<number> = PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    final newPlace: dict<number> = PlaceAmong(newStarts, hunk.first, after.offsets[to])
    add(revision.changes, TagChange(oldPlace, TextFrom(before, from), newPlace, TextFrom(after, to)))
    nth += 1
  endwhile
  for gone: number in went
    call('Tally', [revision, TextFrom(before, gone), -1])
  endfor
  for come: number in came
    call('Tally', [revision, TextFrom(after, come), 1])
  endfor
enddef

def CompareHunks(hunks: list<dict<any>>): dict<any>
  final revision: dict<any> = {
    hunks: hunks,
    changes: AsListDictAny([]),
    gained: AsDictNumber({}),
    structural: false,
    moves: AsDictListDictAny({}),
  }
  var index: number = 0
  while index < len(hunks)
    CompareHunk(revision, index, false)
    index += 1
  endwhile
  return revision
enddef

# Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
def PlaceNow(revision: dict<any>, old: dict<number>): dict<number>
  final index: number = HunkAbove(old.row)
  if index < 0
    return old
  endif
  final hunk: dict<any> = revision.hunks[index]
  if old.row >= hunk.oldFirst + len(hunk.before)
    return {row: old.row + ShiftBelow(index), column: old.column}
  endif
  if !has_key(revision.moves, index)
    CompareHunk(revision, index, true)
  endif
  final moves: dict<any> = get(revision.moves, index, [])[0]
  var offset: number = moves.oldStarts.values[old.row - hunk.oldFirst] + old.column
  if offset >= moves.range.to
    offset += moves.shift
  elseif offset >= moves.range.from
    offset = get(moves.moved, offset, -1)
  endif
  return offset < 0 ? NOWHERE : PlaceAmong(moves.newStarts, hunk.first, offset)
enddef

# 1 if a few lines have changed, and the only tags that came or went are whole elements.
export def AddsOnlyElements(hunks: list<dict<any>>): number
  for hunk: dict<any> in hunks
    if hunk.count > FEW_LINES
      return 0
    endif
  endfor
  final revision: dict<any> = CompareHunks(hunks)
  return len(revision.changes) == 0 && !revision.structural ? 1 : 0
enddef

# ==== engine/rename/draft.ts ==================================================

# The first half of a plan: which changes may be renames, and whose partners must be sought.

# Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
def IsShuffle(changes: list<dict<any>>): bool
  final surplus: dict<number> = {}
  final heads: list<string> = []
  for change: dict<any> in changes
    final bracket: string = change.oldHead.closing ? '</' : '<'
    final was: string = bracket .. change.oldHead.stem
    final is_: string = bracket .. change.newHead.stem
    surplus[was] = get(surplus, was, 0) + 1
    surplus[is_] = get(surplus, is_, 0) - 1
    if was != is_
      add(heads, was)
    endif
  endfor
  for head: string in heads
    if get(surplus, head, 0) != 0
      return false
    endif
  endfor
  return len(heads) > 0 && changes[0].oldPlace.row != changes[len(changes) - 1].oldPlace.row
enddef

# The last change that starts at or before the noted place, if it reaches that far. @rare
def NotedChanges(changes: list<dict<any>>, noted: dict<number>): list<dict<any>>
  var found: list<dict<any>> = []
  for change: dict<any> in changes
    final place: dict<number> = change.oldPlace
    if place.row > noted.row || place.row == noted.row && place.column > noted.column
      break
    endif
    final length: number = strlen(WholeTag(change.oldText))
    final reaches: bool = length == 0 || place.row < noted.row || noted.column < place.column + length
    found = reaches ? [change] : []
  endfor
  return found
enddef

# The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
# or removes tags of a name has seen to that name itself.
# @rare
def Wanting(revision: dict<any>): list<dict<any>>
  if IsShuffle(revision.changes)
    return []
  endif
  final changes: list<dict<any>> = []
  for change: dict<any> in revision.changes
    final was: number = get(revision.gained, '<' .. change.oldHead.stem, 0)
    if was == 0 && get(revision.gained, '<' .. change.newHead.stem, 0) == 0
      add(changes, change)
    endif
  endfor
  return changes
enddef

# Sets the old text, which the caller must clear, and makes the near reading.
def DraftPlan(request: dict<any>): dict<any>
  SetHunks(request.hunks)
  final revision: dict<any> = CompareHunks(request.hunks)
  final taken: dict<bool> = {}
  for each: dict<any> in revision.changes
    if each.renamed || len(revision.changes) == 1
      taken[PlaceKey(each.oldPlace)] = true
    endif
  endfor
  var links: list<dict<any>> = []
  for kept: dict<any> in request.links
    links = links + call('Confirmed', [kept])
  endfor
  final keys: list<string> = []
  for link: dict<any> in links
    add(keys, PlaceKey(link.place))
  endfor
  final linked: list<dict<any>> = []
  final sought: list<dict<any>> = []
  final places: list<dict<number>> = []
  final alone: bool = len(revision.changes) < 2 && !revision.structural
  final changes: list<dict<any>> = alone ? revision.changes : call('Wanting', [revision])
  for change: dict<any> in request.noted.row < 0 ? changes : call('NotedChanges', [changes, request.noted])
    final index: number = index(keys, PlaceKey(change.oldPlace))
    if index >= 0
      add(linked, {change: change, link: links[index]})
    elseif (IsName(change.oldHead.stem) || match(change.oldText, '\%#=1\C\v^\</?\>') >= 0) && (change.renamed || call('HasBrokenUp', [change]))
      add(sought, change)
      add(places, change.oldPlace)
    endif
  endfor
  final search: dict<any> = NewSearch(request.timeout)
  final pairings: list<dict<any>> = NearPartners(search, places)
  return {
    request: request,
    revision: revision,
    search: search,
    links: links,
    taken: taken,
    linked: linked,
    sought: sought,
    places: places,
    pairings: pairings,
  }
enddef

# ==== engine/rename/habit.ts ==================================================

# Someone who is used to editing both ends does so although the partner has followed. After `Card`
# has become `UserCard`, the same edit at the other end makes `UserUserCard`.

final MOST_WRITTEN: number = 20

# Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
def HasTypedIn(was: string, is_: string, typed: string): bool
  final shared: dict<number> = call('SharedEnds', [was, is_])
  var at: number = 0
  while at <= shared.start
    final rest: string = strpart(is_, at + strlen(typed))
    if strpart(is_, at, at + strlen(typed) - at) == typed && strpart(was, strlen(was) - strlen(rest)) ==# rest
      return is_ != typed
    endif
    at += 1
  endwhile
  return false
enddef

# Whether what made `written.to` of `written.from` makes `is` of `was`. @rare
def Repeats(written: dict<string>, was: string, is_: string): bool
  final shared: dict<number> = call('SharedEnds', [written.from, written.to])
  final typed: string = strpart(written.to, shared.start, strlen(written.to) - shared.end - shared.start)
  # Letters that both names have may have been typed again, as by `cw`.
  if call('HasTypedIn', [was, is_, written.to])
    return true
  endif
  if typed != ''
    return call('HasTypedIn', [was, is_, typed])
  endif
  final count: number = strlen(written.from) - strlen(written.to)
  final before: number = max([0, strlen(was) - shared.end - count])
  return is_ == strpart(was, 0, shared.start) .. strpart(was, shared.start + count) || is_ == strpart(was, 0, before) .. strpart(was, before + count)
enddef

# Whether an end that we wrote has now been given one of the edits that led to its name.
def IsDoneTwice(habits: dict<any>, bracket: string, was: string, is_: string): bool
  var earlier: string = was
  for written: dict<string> in is_ == was ? [] : habits.written
    final led: bool = written.bracket == bracket && (written.to == was || written.to == earlier)
    if led && call('Repeats', [written, was, is_])
      return true
    endif
    earlier = led ? written.from : was
  endfor
  return false
enddef

def WithWritten(habits: dict<any>, bracket: string, from: string, to: string): dict<any>
  final written: list<dict<string>> = [{bracket: bracket, from: from, to: to}]
  for each: dict<string> in slice(habits.written, 0, MOST_WRITTEN)
    # A deletion has no text to know it by, so only the latest counts.
    if IsCutShort(each.from, each.to)
      continue
    endif
    if each.bracket != bracket || each.from != from || each.to != to
      add(written, each)
    endif
  endfor
  return {written: written, refused: habits.refused}
enddef

# ==== engine/rename/plan.ts ===================================================

# The second half of a plan: from the changed tags and their partners to the partners' edits.

final FEW_ROWS: number = 200
final TALLEST_TAG: number = 30
final MOST_LINKS: number = 100

# @rare
def FailedPlan(request: dict<any>, failure: string): dict<any>
  return {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
    habits: request.habits,
    outcome: failure,
    failure: failure,
  }
enddef

# Whether the new name pairs the tag with one on the way, which the layout does not put inside it.
def Mends(draft: dict<any>, link: dict<any>, stem: string): bool
  final partner: dict<number> = link.partner
  final top: number = min([link.place.row, partner.row])
  final bottom: number = max([link.place.row, partner.row]) + 1
  final mender: string = link.bracket .. stem
  if bottom - top <= FEW_ROWS && stridx(OldText(top, bottom), mender) < 0
    return false
  endif
  final start: dict<any> = extendnew(TagLine(link.place), {closing: link.bracket == '<'})
  draft.search.deadline = DeadlineIn(draft.request.timeout)
  final end: dict<number> = Walk(draft.search, start, stem, top, bottom).end
  if end.row < 0
    return false
  endif
  final beyond: number = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return false
  endif
  return strlen(TagLine(end).indent) <= strlen(start.indent)
enddef

def Rename(plan: dict<any>, link: dict<any>, partner: dict<number>, newName: string)
  if newName == link.name
    return
  endif
  final bracket: string = link.bracket
  final column: number = partner.column + strlen(bracket)
  add(plan.edits, {
    row: partner.row,
    column: column,
    bracket: bracket,
    oldName: link.name,
    newName: newName,
    putBack: 0,
  })
  plan.habits = WithWritten(plan.habits, bracket, link.name, newName)
enddef

# Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
def PutBack(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>, name: string): bool
  final habits: dict<any> = draft.request.habits
  final bracket: string = link.bracket == '<' ? '</' : '<'
  if !IsDoneTwice(habits, bracket, link.name, name)
    return false
  endif
  final first: dict<any> = get(draft.revision.changes, 0, change)
  final refusal: string = PlaceKey(first.newPlace) .. ' ' .. first.newHead.stem
  if refusal == habits.refused
    return false
  endif
  plan.habits.refused = refusal
  final column: number = change.newPlace.column + strlen(bracket)
  add(plan.edits, {
    row: change.newPlace.row,
    column: column,
    bracket: bracket,
    oldName: name,
    newName: link.name,
    putBack: 1,
  })
  return true
enddef

# Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
def Follow(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>): string
  final key: string = PlaceKey(link.partner)
  if has_key(draft.taken, key)
    return 'the edit changed both ends'
  endif
  draft.taken[key] = true
  final partner: dict<number> = PlaceNow(draft.revision, link.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif
  final named: bool = change.newHead.stem != '' || draft.request.fragments == 1
  final whole: bool = named && IsWhole(change, link.bracket == '<', link.tail)
  final mending: bool = whole && Mends(draft, link, change.newHead.stem)
  final name: string = whole && !mending ? NameFor(link, change.newHead) : link.settled
  if whole && PutBack(plan, draft, change, link, name)
    return 'put back, since it was already renamed'
  endif
  Rename(plan, link, partner, name)
  final deleting: bool = draft.request.typed == 0 && (name == link.name || IsCutShort(link.name, name))
  final settled: string = deleting ? link.settled : name
  add(plan.links, extendnew(link, {
    place: change.newPlace,
    partner: partner,
    name: name,
    settled: settled,
    broken: whole ? 0 : 1,
  }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' .. (partner.row + 1) : 'its partner waits until the tag is whole'
enddef

# A tag that is taken apart keeps its link through edits elsewhere, one of which may give it a `>`
# on a later line.
# @rare
def CarryLink(plan: dict<any>, draft: dict<any>, link: dict<any>)
  if has_key(draft.taken, PlaceKey(link.place)) || has_key(draft.taken, PlaceKey(link.partner))
    return
  endif
  final place: dict<number> = PlaceNow(draft.revision, link.place)
  final partner: dict<number> = PlaceNow(draft.revision, link.partner)
  if partner.row < 0
    return
  endif
  # `<>` was only a stage of deleting a tag, if the rest goes next. With its line, it may be moving.
  if place.row < 0 && OldLineCount() == line('$')
    Rename(plan, link, partner, link.settled)
  endif
  if place.row < 0 || link.broken == 0
    return
  endif
  final was: string = strpart(OldText(link.place.row, link.place.row + TALLEST_TAG), link.place.column)
  final is_: string = strpart(join(getline(place.row + 1, place.row + TALLEST_TAG), "\n"), place.column)
  if WholeTag(was) != '' || WholeTag(is_) == ''
    add(plan.links, extendnew(link, {place: place, partner: partner}))
  else
    Follow(plan, draft, TagChange(link.place, was, place, is_), link)
  endif
enddef

def AfterEdits(place: dict<number>, edits: list<dict<any>>): dict<number>
  var column: number = place.column
  for edit: dict<any> in edits
    if edit.row == place.row && edit.column <= place.column
      column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {row: place.row, column: column}
enddef

def OutcomeOf(change: dict<any>, what: string): string
  return '"' .. change.oldHead.stem .. '" became "' .. change.newHead.stem .. '": ' .. what
enddef

def FinishPlan(draft: dict<any>): dict<any>
  final habits: dict<any> = {written: draft.request.habits.written, refused: ''}
  final plan: dict<any> = {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
    habits: habits,
    outcome: '',
    failure: '',
  }
  for linked: dict<any> in draft.linked
    plan.outcome = OutcomeOf(linked.change, Follow(plan, draft, linked.change, linked.link))
  endfor
  var index: number = 0
  while index < len(draft.sought)
    final change: dict<any> = draft.sought[index]
    final pairing: dict<any> = draft.pairings[index]
    final what: string = pairing.partner.row < 0 ? 'no partner, since ' .. pairing.reason : Follow(plan, draft, change, NewLink(change, pairing.partner))
    plan.outcome = OutcomeOf(change, what)
    index += 1
  endwhile
  for link: dict<any> in draft.links
    if link.broken == 1 || link.name == ''
      call('CarryLink', [plan, draft, link])
    endif
  endfor
  if len(plan.links) > MOST_LINKS
    plan.links = []
  endif
  for next: dict<any> in plan.links
    next.place = AfterEdits(next.place, plan.edits)
    next.partner = AfterEdits(next.partner, plan.edits)
  endfor
  return plan
enddef

# ==== engine/rename/near-plan.ts ==============================================

# The entry of the small bundle, which is all that most renames load.

# The plan as a list of one, or none if it needs the whole reading.
export def PlanNearby(request: dict<any>): list<dict<any>>
  while true
    try
      final draft: dict<any> = DraftPlan(request)
      for pairing: dict<any> in draft.pairings
        if pairing.reason == ''
          return []
        endif
      endfor
      return [FinishPlan(draft)]
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return [call('FailedPlan', [request, '' .. error])]
    finally
      SetHunks([])
    endtry
  endwhile
  return []
enddef
