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
  return {values: values, at: 0}
enddef

# The index of the last that is at most `value`, or -1.
def FloorIndex(sorted: dict<any>, value: number): number
  final values: list<number> = sorted.values
  final last: number = len(values) - 1
  # Reading forwards, the answer is mostly the last value.
  if last >= 0 && values[last] <= value
    sorted.at = last
    return last
  endif
  var low: number = min([sorted.at, last])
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
  sorted.at = max([0, low])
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
  final shift: number = hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
  if hunk.oldFirst + len(hunk.before) <= first
    return join(getline((first + shift) + 1, end + shift), "\n")
  endif
  return join(OldLines(first, end), "\n")
enddef

# ==== engine/pairing/survey.ts ================================================

# What the searches of one request share, and how they read the text.

final FIRST_ROWS: number = 12
final MOST_ROWS: number = 768

def NewSurvey(timeout: number): dict<any>
  return {
    deadline: DeadlineIn(timeout),
    blocks: AsDictString({}),
    bytes: 0,
    balanced: AsDictBool({}),
  }
enddef

# Ever more rows are read at once, so that a search costs what its distance does.
def MoreRows(rows: number): number
  return min([rows * 4, MOST_ROWS])
enddef

# A line feed precedes each row.
def ReadBlock(survey: dict<any>, first: number, end: number): string
  CheckDeadline(survey.deadline)
  final key: string = first .. ':' .. end
  final block: string = (has_key(survey.blocks, key)) ? survey.blocks[key] : "\n" .. OldText(first, end)
  survey.blocks[key] = block
  survey.bytes += strlen(block)
  return block
enddef

# ==== engine/pairing/layout.ts ================================================

# What the indentation shows.

def StartAt(place: dict<number>): dict<any>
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

def IsDeeper(block: string, indent: string): bool
  # Counting is several times as fast as a pattern, and mostly enough.
  final plain: number = count(block, "\n" .. indent .. ' ') + count(block, "\n<!")
  return plain == count(block, "\n") || match(block, '\%#=1\C\v' .. ShallowLine(strlen(indent))) < 0
enddef

# The next row above or below that is indented by `width` at most, or else the last on that side.
def NextShallowRow(survey: dict<any>, row: number, up: bool, width: number): number
  final last: number = up ? 0 : OldLineCount() - 1
  var edge: number = width < 0 ? last : row
  var rows: number = FIRST_ROWS
  while edge != last
    final next: number = up ? max([last, edge - rows]) : min([last, edge + rows])
    final block: string = up ? ReadBlock(survey, next, edge) : ReadBlock(survey, edge + 1, next + 1)
    final parts: list<string> = split(block, '\%#=1\C\v' .. ShallowLine(width), 1)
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

final VALUE: string = '\=[' .. SPACES .. ']*%("[^"]*"|''[^'']*''|[^' .. SPACES .. '<>"''{]*)'
final PARENTHESES: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE .. '|' .. PARENTHESES .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
final TYPE_ARGUMENTS: string = '\<[^<>/?%]*%(\<[^<>/]*\>[^<>/]*)*\>'
final OPENER: string = '^%(' .. HEAD .. ')@>%(\=)@!%(' .. TYPE_ARGUMENTS .. ')?%(%(' .. ATTRIBUTES .. ')@>)*\>'
final CLOSER: string = '^%(' .. HEAD .. ')@>[' .. SPACES .. ']*\>'

def IsNameStart(character: string): bool
  return stridx(NOT_NAME_START, character) < 0
enddef

def IsName(stem: string): bool
  return IsNameStart(strpart(stem, 0, 1)) || match(stem, '\%#=1\C\v^%(' .. TEMPLATE_CODE .. ')$') >= 0
enddef

# The text starts with `<`, as for all that follow.
def ReadHead(text: string): dict<any>
  final from: number = strpart(text, 1, 1) == '/' ? 2 : 1
  final end: number = matchend(text, '\%#=1\C\v' .. STEM)
  final next: string = strpart(text, end, 1)
  final stem: string = strpart(text, from, (next == '>' && end > from && strpart(text, end - 1, 1) == '/' ? end - 1 : end) - from)
  final code: string = stridx('> ', next) >= 0 ? '' : strpart(text, end, matchend(text, '\%#=1\C\v' .. STEM .. CODE) - end)
  return {closing: from == 2, stem: stem, code: code}
enddef

# The tag up to its `>`, or nothing if it does not end in the text.
def WholeTag(text: string): string
  final plain: number = matchend(text, '\%#=1\C\v^\<%(/[-.:0-9A-Za-z]*|\w[^<>="{}(]*%(\="[^"]*"[^<>="{}(]*)*)\>')
  if plain >= 0 && match(text, '\%#=1\C\v^\<\w+\=') < 0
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
  return match('' .. count, '\%#=1\C\v[13579]$') >= 0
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

# Whether each twin in a text has a partner there. The count means nothing if a closer comes first,
# or if two stand in the branches of one conditional.
# @rare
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
def HasRival(survey: dict<any>, start: dict<any>, stem: string): bool
  final own: number = start.place.row
  final row: number = NextShallowRow(survey, own, !start.closing, strlen(start.indent))
  final next: dict<any> = StartAt({row: row, column: 0})
  if row == own || next.indent != start.indent || stridx(next.line, stem) < 0
    return false
  endif
  if match(OldText(min([own, row]), max([own, row]) + 1), "\\%#=1\\C\\v\n[ \t\r]*\n") >= 0
    return false
  endif
  return call('Surplus', [next.line, stem]) * (start.closing ? -1 : 1) > 0
enddef

# Whether the name is balanced in all the rows around one that are indented by `width` or more. The
# rows that bound them count too: the parent may be a twin that has lost its closer.
# @rare
def IsBalancedAround(survey: dict<any>, row: number, width: number, stem: string): bool
  final first: number = NextShallowRow(survey, row, true, width - 1)
  final end: number = NextShallowRow(survey, row, false, width - 1) + 1
  final key: string = first .. ':' .. end .. ' ' .. stem
  final balanced: bool = (has_key(survey.balanced, key)) ? survey.balanced[key] : call('IsBalanced', [ReadBlock(survey, first, end), stem])
  survey.balanced[key] = balanced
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

final COVERED: string = '\<!--.{-}--\>|\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' .. BracesPattern(3) .. '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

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

# Past so many twins, a block that is indented deeper throughout is counted, and not walked.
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

# Ends the way in the block that starts at row `first`. Returns the block's rows on the way.
def Arrive(way: dict<any>, block: string, first: number, offset: number, backward: bool): string
  final lineStart: number = strridx(strpart(block, 0, offset), "\n")
  final above: string = strpart(block, 0, lineStart)
  final lineEnd: number = stridx(block, "\n", offset)
  way.end = {row: first + count(above, "\n"), column: offset - lineStart - 1}
  return !backward ? above : lineEnd < 0 ? '' : strpart(block, lineEnd)
enddef

# Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
def Walk(survey: dict<any>, start: dict<any>, stem: string, top: number, bottom: number): dict<any>
  final backward: bool = start.closing
  final column: number = start.place.column
  final way: dict<any> = {end: NOWHERE, blocks: AsListString([]), depth: 1, walked: 0}
  final side: string = backward ? strpart(start.line, 0, column) : strpart(start.line, column + 1)
  final onLine: number = WalkText(way, side, stem, backward)
  survey.bytes += strlen(side)
  if onLine >= 0
    way.end = {row: start.place.row, column: onLine + (backward ? 0 : column + 1)}
  endif
  var edge: number = start.place.row + (backward ? 0 : 1)
  var rows: number = FIRST_ROWS
  while way.depth > 0 && (backward ? edge > top : edge < bottom)
    final first: number = backward ? max([0, edge - rows]) : edge
    final end: number = backward ? edge : min([OldLineCount(), edge + rows])
    var block: string = ReadBlock(survey, first, end)
    if way.walked > MOST_WALKED && IsDeeper(block, start.indent)
      final opened: number = count(block, '<' .. stem) - count(block, '</' .. stem)
      way.depth += backward ? -opened : opened
    else
      final offset: number = WalkText(way, block, stem, backward)
      # A NUL reads as a line feed, and would spoil the count of rows.
      if offset >= 0 && count(block, "\n") == end - first
        block = Arrive(way, block, first, offset, backward)
      endif
    endif
    add(way.blocks, block)
    edge = backward ? first : end
    rows = MoreRows(rows)
  endwhile
  if backward
    reverse(way.blocks)
  endif
  return way
enddef

# ==== engine/pairing/near.ts ==================================================

# The near reading: from the tag to its partner and no further, in no particular language. It
# answers only when nesting and a second witness agree. The rest is left to the whole reading.

final BY_LAYOUT: string = 'by nesting and layout'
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
def Witness(survey: dict<any>, opener: dict<any>, closer: dict<any>, way: dict<any>, stem: string): string
  final between: list<string> = way.blocks
  final rows: number = closer.place.row - opener.place.row
  var linedUp: bool = rows > 1 && opener.indent == closer.indent
  for block: string in between
    linedUp = linedUp && IsDeeper(block, opener.indent)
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
    return BY_LAYOUT
  endif
  if !(linedUp && twice && BeginsLine(closer)) && call('HidesTwin', [opener, closer, between, stem])
    return ''
  endif
  final alone: bool = (rows == 0 || linedUp) && (twice || call('IsBalanced', [lines, stem]))
  if alone && !HasRival(survey, opener, stem) && !HasRival(survey, closer, stem)
    return BY_LAYOUT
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
  return call('IsBalancedAround', [survey, opener.place.row, width, stem]) ? 'by nesting' : ''
enddef

# Whether the rest of the text holds no tag at all that a reading could take for the partner.
# @rare
def HasNoCandidate(start: dict<any>, way: dict<any>, stem: string): bool
  final candidate: string = '\c' .. NamePattern(stem, start.closing ? '' : '/')
  final column: number = start.place.column
  final side: string = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for block: string in way.blocks + [side]
    if match(block, '\%#=1\C\v' .. candidate) >= 0
      return false
    endif
  endfor
  return true
enddef

def NearPartner(survey: dict<any>, place: dict<number>): dict<any>
  final start: dict<any> = StartAt(place)
  final tag: string = TagAtStart(start)
  if tag == ''
    return UNSURE
  endif
  if IsSelfClosing(tag)
    return NoPartner(SELF_CLOSING)
  endif
  final stem: string = ReadHead(tag).stem
  final way: dict<any> = Walk(survey, start, stem, 0, OldLineCount())
  if way.end.row < 0
    return call('HasNoCandidate', [start, way, stem]) ? NoPartner(UnpairedReason(start.closing)) : UNSURE
  endif
  final other: dict<any> = StartAt(way.end)
  final otherTag: string = TagAtStart(other)
  if otherTag == '' || IsSelfClosing(otherTag)
    return UNSURE
  endif
  final opener: dict<any> = start.closing ? other : start
  final closer: dict<any> = start.closing ? start : other
  return {partner: way.end, reason: Witness(survey, opener, closer, way, stem)}
enddef

# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

# The timeout bounds each search.
def NearPartners(survey: dict<any>, places: list<dict<number>>): list<dict<any>>
  final pairings: list<dict<any>> = []
  for place: dict<number> in places
    survey.deadline = DeadlineIn(survey.deadline.allowed)
    survey.blocks = {}
    add(pairings, survey.bytes > MOST_BYTES ? UNSURE : NearPartner(survey, place))
  endfor
  return pairings
enddef

# ==== engine/rename/link.ts ===================================================

# A link ties an edited tag to its partner while the user is still at that tag. What the partner
# should read follows from the tag's present text: its name if it is whole, else the first name.

# A name that code may well go on with. After any other, code stands for attributes.
final UNFINISHED_NAME: string = '^[hH]$|[-:._]$'

def TailOf(text: string, tag: string): string
  if tag == ''
    return ''
  endif
  final tail: string = strpart(text, strlen(tag) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^<\n]*"))
enddef

def HeadAt(place: dict<number>): dict<any>
  return ReadHead(strpart(StartAt(place).line, place.column))
enddef

def NewLink(change: dict<any>, partner: dict<number>): dict<any>
  final head: dict<any> = HeadAt(partner)
  final code: string = head.closing ? head.code : change.oldHead.code
  final name: string = stridx(head.code, code) == 0 ? head.stem .. code : head.stem
  final tail: string = TailOf(change.oldText, WholeTag(change.oldText))
  final attributes: string = head.closing ? strpart(change.oldHead.code, strlen(code)) : ''
  final bracket: string = head.closing ? '</' : '<'
  return {
    place: change.oldPlace,
    partner: partner,
    bracket: bracket,
    name: name,
    firstName: name,
    tail: tail,
    attributes: attributes,
    broken: 0,
  }
enddef

# The link as the old text bears it out, as a list of one or none. An undo may have changed it.
# @rare
def Confirmed(link: dict<any>): list<dict<any>>
  if link.partner.row >= OldLineCount()
    return []
  endif
  final text: string = strpart(StartAt(link.partner).line, link.partner.column)
  final head: dict<any> = ReadHead('<' .. strpart(text, 1))
  for name: string in [link.name, link.firstName]
    if stridx(text, link.bracket .. name) == 0 && strlen(name) >= strlen(head.stem)
      return [extendnew(link, {name: name})]
    endif
  endfor
  return []
enddef

# For a tag that ends further down. New lines in place of its attributes make it another tag.
def GoesOnAsBefore(change: dict<any>): bool
  final attributes: string = strpart(change.oldText, 1 + strlen(change.oldHead.stem))
  final rewritten: bool = count(change.newText, "\n") > count(attributes, "\n") && strpart(change.newText, strlen(change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && match(change.newText, "\\%#=1\\C\\v^[^ \t\n]*\\=") < 0
enddef

# Whether the tag is complete, with a name and a `>` of its own. `tail` is as in a link.
def IsWhole(change: dict<any>, closing: bool, tail: string, fragments: bool): bool
  final head: dict<any> = change.newHead
  final tag: string = WholeTag(change.newText)
  if closing ? !head.closing : head.closing
    return false
  endif
  if !IsName(head.stem)
    return fragments && (tag == '<>' || tag == '</>')
  endif
  # `'<h' . $level . '>'` goes on in another string.
  if match(head.stem, '\%#=1\C\v' .. UNFINISHED_NAME) >= 0 && match(change.newText, '\%#=1\C\v^[^ >]*["'']') >= 0 && head.code == ''
    return false
  endif
  if tag == ''
    return tail == '' && GoesOnAsBefore(change)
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
  return tag != '' && !IsWhole(change, change.oldHead.closing, TailOf(change.oldText, tag), true)
enddef

# ==== engine/rename/heads.ts ==================================================

# Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
# it. This needs no search, so an edit that changes no head costs none.

final HEAD_START: string = '\<%([?%#])@!'

# A shorter text is compared whole.
final LONG_TEXT: number = 2000

# How many heads a tag may hold in its attributes, and still be seen to end.
final MOST_INNER_HEADS: number = 30

# How many bytes two texts share at their starts or ends. Each halving is one native comparison.
# @rare
def SharedLength(one: string, other: string, atEnd: bool): number
  var length: number = min([strlen(one), strlen(other)])
  var left: string = atEnd ? strpart(one, strlen(one) - length) : strpart(one, 0, length)
  var right: string = atEnd ? strpart(other, strlen(other) - length) : strpart(other, 0, length)
  if left == right
    return length
  endif
  var shared: number = 0
  while length > 1
    final half: number = length / 2
    final near: number = atEnd ? length - half : 0
    final same: bool = strpart(left, near, near + half - near) == strpart(right, near, near + half - near)
    final from: number = !same ? near : atEnd ? 0 : half
    if same
      shared += half
    endif
    length = same ? length - half : half
    left = strpart(left, from, from + length - from)
    right = strpart(right, from, from + length - from)
  endwhile
  return shared
enddef

def Skeleton(text: string): string
  return substitute(text, '\%#=1\C\v[^<>]+|\<[?%#]|(' .. HEAD .. '|\>)', '\1', 'g')
enddef

def SideOf(text: string, bare: string, origin: number): dict<any>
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

def TextFrom(side: dict<any>, index: number): string
  final piece: string = '<' .. side.pieces[index]
  if match(piece, '\%#=1\C\v^[^>]*$|^[^>]*["{]') < 0
    return piece
  endif
  return '<' .. join(slice(side.pieces, index, index + MOST_INNER_HEADS), '<')
enddef

# The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
def LooseHeads(side: dict<any>, first: number, end: number): list<number>
  final loose: list<number> = []
  final names: list<string> = []
  var tagEnd: number = 0
  var index: number = first
  while index < end
    if side.offsets[index] < tagEnd
      index += 1
      continue
    endif
    final text: string = TextFrom(side, index)
    final tag: string = WholeTag(text)
    final head: dict<any> = ReadHead(text)
    tagEnd = side.offsets[index] + strlen(tag)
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

def Indexes(first: number, end: number): list<number>
  final all: list<number> = []
  var index: number = first
  while index < end
    add(all, index)
    index += 1
  endwhile
  return all
enddef

# Whether two lists of heads have their openers and closers in the same order.
def Correspond(before: dict<any>, olds: list<number>, after: dict<any>, news: list<number>): bool
  if len(olds) != len(news)
    return false
  endif
  var index: number = 0
  while index < len(olds)
    final was: string = strpart(before.pieces[olds[index]], 0, 1)
    final is_: string = strpart(after.pieces[news[index]], 0, 1)
    if was != is_ && (was == '/' || is_ == '/')
      return false
    endif
    index += 1
  endwhile
  return true
enddef

# Whether the text goes on from a renamed tag with new lines, which may open elements too.
def GoesOnBelow(before: dict<any>, olds: list<number>, after: dict<any>, news: list<number>): bool
  if len(olds) != 1 || len(news) < 2 || !Correspond(before, olds, after, slice(news, 0, 1))
    return false
  endif
  final tail: string = join(slice(after.pieces, news[0], news[1]), '')
  return olds[0] == news[0] && stridx(before.pieces[olds[0]], "\n") < 0 && match(tail, "\\%#=1\\C\\v\n[ \t]") >= 0
enddef

# Records that two heads are the same tag.
def Align(comparison: dict<any>, before: dict<any>, after: dict<any>, oldIndex: number, newIndex: number)
  final oldOffset: number = before.offsets[oldIndex]
  final newOffset: number = after.offsets[newIndex]
  comparison.moved[oldOffset] = newOffset
  if before.marks[oldIndex] == after.marks[newIndex]
    return
  endif
  final oldText: string = TextFrom(before, oldIndex)
  add(comparison.changes, {
    oldOffset: oldOffset,
    newOffset: newOffset,
    oldText: oldText,
    newText: TextFrom(after, newIndex),
  })
enddef

# Aligns the heads from `first` on that differ. Whole elements may have come or gone beside them.
# @rare
def AlignDiffering(comparison: dict<any>, before: dict<any>, after: dict<any>, first: number, oldEnd: number, newEnd: number)
  var olds: list<number> = LooseHeads(before, first, oldEnd)
  var news: list<number> = LooseHeads(after, first, newEnd)
  var shared: number = GoesOnBelow(before, olds, after, news) ? 1 : 0
  if len(olds) > 0 && Correspond(before, olds, after, news)
    shared = len(olds)
  endif
  # Where the tags of several lines were replaced, it is anyone's guess which became which.
  if stridx(join(slice(before.pieces, first, max([first, oldEnd - 1])), ''), "\n") >= 0
    shared = 0
  endif
  final all: list<number> = Indexes(first, oldEnd)
  if oldEnd == newEnd && Correspond(before, all, after, all) && (shared != 1 || olds[0] == news[0])
    olds = all
    news = all
    shared = len(all)
  endif
  var index: number = 0
  while index < shared
    Align(comparison, before, after, olds[index], news[index])
    index += 1
  endwhile
  for gone: number in olds[shared :]
    add(comparison.removed, '<' .. before.pieces[gone])
  endfor
  for come: number in news[shared :]
    add(comparison.added, '<' .. after.pieces[come])
  endfor
enddef

def AlignSides(comparison: dict<any>, before: dict<any>, after: dict<any>)
  var first: number = 1
  var oldEnd: number = len(before.marks)
  var newEnd: number = len(after.marks)
  while first < oldEnd && first < newEnd && before.marks[first] == after.marks[first]
    comparison.moved[before.offsets[first]] = after.offsets[first]
    first += 1
  endwhile
  while first < oldEnd && first < newEnd && before.marks[oldEnd - 1] == after.marks[newEnd - 1]
    oldEnd -= 1
    newEnd -= 1
    comparison.moved[before.offsets[oldEnd]] = after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    Align(comparison, before, after, first, first)
  else
    call('AlignDiffering', [comparison, before, after, first, oldEnd, newEnd])
  endif
enddef

# `mapHeads` asks for `moved` even where no head has changed.
def CompareTexts(before: string, after: string, mapHeads: bool): dict<any>
  final shift: number = strlen(after) - strlen(before)
  var start: number = 0
  var oldEnd: number = strlen(before)
  if oldEnd > LONG_TEXT
    # What differs is widened to whole heads.
    final prefix: number = call('SharedLength', [before, after, false])
    final suffix: number = call('SharedLength', [strpart(before, prefix), strpart(after, prefix), true])
    final nextHead: number = stridx(before, '<', min([oldEnd, oldEnd - suffix + LONG_TEXT]))
    start = max([0, strridx(strpart(before, 0, max([0, prefix - LONG_TEXT])), '<')])
    if nextHead >= 0
      oldEnd = nextHead
    endif
  endif
  final comparison: dict<any> = {
    changes: AsListDictAny([]),
    added: AsListString([]),
    removed: AsListString([]),
    start: start,
    oldEnd: oldEnd,
    shift: shift,
    moved: AsDictNumber({}),
  }
  final oldText: string = strpart(before, start, oldEnd - start)
  final newText: string = strpart(after, start, oldEnd + shift - start)
  final oldBare: string = Skeleton(oldText)
  final newBare: string = Skeleton(newText)
  if oldBare != newBare || mapHeads
    AlignSides(comparison, SideOf(oldText, oldBare, start), SideOf(newText, newBare, start))
  endif
  return comparison
enddef

# ==== engine/rename/revision.ts ===============================================

# What an edit did to the tags: which were changed, which came and went, and where the others are.

def MapHunk(revision: dict<any>, index: number, lines: list<string>, comparison: dict<any>): dict<any>
  final oldStarts: dict<any> = LineStarts(revision.hunks[index].before, 0)
  final mapped: dict<any> = {
    comparison: comparison,
    oldStarts: oldStarts,
    newStarts: LineStarts(lines, 0),
  }
  revision.mapped[index] = [mapped]
  return mapped
enddef

# Adds tags to the balances of their names, or with a `sign` of -1 takes them away. @rare
def Tally(revision: dict<any>, tags: list<string>, sign: number)
  for tag: string in tags
    final head: dict<any> = ReadHead(tag)
    revision.gained['<' .. head.stem] = get(revision.gained, '<' .. head.stem, 0) + (head.closing ? -sign : sign)
    revision.structural = true
  endfor
enddef

# Joining lines can run a name and an attribute together. @rare
def IsJoin(hunk: dict<any>, before: string, after: string): bool
  if hunk.count >= len(hunk.before)
    return false
  endif
  return substitute(before, "\\%#=1\\C\\v[ \t\n]+", '', 'g') == substitute(after, "\\%#=1\\C\\v[ \t\n]+", '', 'g')
enddef

def CompareHunk(revision: dict<any>, index: number)
  final hunk: dict<any> = revision.hunks[index]
  final lines: list<string> = getline(hunk.first + 1, hunk.first + hunk.count)
  final before: string = join(hunk.before, "\n")
  final after: string = join(lines, "\n")
  final comparison: dict<any> = CompareTexts(before, after, false)
  if len(comparison.changes) > 0 && (hunk.replaced == 1 || call('IsJoin', [hunk, before, after]))
    for swap: dict<any> in comparison.changes
      add(comparison.removed, swap.oldText)
      add(comparison.added, swap.newText)
      comparison.moved[swap.oldOffset] = -1
    endfor
    comparison.changes = []
    MapHunk(revision, index, lines, comparison)
  endif
  if len(comparison.added) > 0
    call('Tally', [revision, comparison.added, 1])
  endif
  if len(comparison.removed) > 0
    call('Tally', [revision, comparison.removed, -1])
  endif
  if len(comparison.changes) == 0
    return
  endif
  final mapped: dict<any> = MapHunk(revision, index, lines, comparison)
  for change: dict<any> in comparison.changes
    add(revision.changes, {
      oldPlace: PlaceAmong(mapped.oldStarts, hunk.oldFirst, change.oldOffset),
      newPlace: PlaceAmong(mapped.newStarts, hunk.first, change.newOffset),
      oldText: change.oldText,
      newText: change.newText,
      oldHead: ReadHead(change.oldText),
      newHead: ReadHead(change.newText),
    })
  endfor
enddef

def CompareHunks(hunks: list<dict<any>>): dict<any>
  final revision: dict<any> = {
    hunks: hunks,
    changes: AsListDictAny([]),
    gained: AsDictNumber({}),
    structural: false,
    mapped: AsDictListDictAny({}),
  }
  var index: number = 0
  while index < len(hunks)
    CompareHunk(revision, index)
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
  if !has_key(revision.mapped, index)
    final lines: list<string> = getline(hunk.first + 1, hunk.first + hunk.count)
    MapHunk(revision, index, lines, CompareTexts(join(hunk.before, "\n"), join(lines, "\n"), true))
  endif
  final mapped: dict<any> = get(revision.mapped, index, [])[0]
  final comparison: dict<any> = mapped.comparison
  var offset: number = mapped.oldStarts.values[old.row - hunk.oldFirst] + old.column
  if offset >= comparison.oldEnd
    offset += comparison.shift
  elseif offset >= comparison.start
    offset = get(comparison.moved, offset, -1)
  endif
  return offset < 0 ? NOWHERE : PlaceAmong(mapped.newStarts, hunk.first, offset)
enddef

# ==== engine/rename/draft.ts ==================================================

def Helper__1_engine_rename_draft(arg__1: any, arg__2: any, arg__3: any)
  arg__1[arg__2] = arg__3
enddef

# The first half of a plan: which changes may be renames, and whose partners must be sought.

def IsRenamed(change: dict<any>): bool
  final was: dict<any> = change.oldHead
  final is_: dict<any> = change.newHead
  return was.stem != is_.stem || was.code != is_.code
enddef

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
  final links: dict<list<dict<any>>> = {}
  for link: dict<any> in request.links
    Helper__1_engine_rename_draft(links, PlaceKey(link.place), call('Confirmed', [link]))
  endfor
  final linked: list<dict<any>> = []
  final sought: list<dict<any>> = []
  final places: list<dict<number>> = []
  final alone: bool = len(revision.changes) < 2 && !revision.structural
  final changes: list<dict<any>> = alone ? revision.changes : call('Wanting', [revision])
  for change: dict<any> in request.noted.row < 0 ? changes : call('NotedChanges', [changes, request.noted])
    final stem: string = change.oldHead.stem
    if len(request.links) > 0 && len(get(links, PlaceKey(change.oldPlace), [])) > 0
      add(linked, change)
    elseif (IsName(stem) || stem == '' && match(change.oldText, '\%#=1\C\v^\</?\>') >= 0) && (IsRenamed(change) || call('HasBrokenUp', [change]))
      add(sought, change)
      add(places, change.oldPlace)
    endif
  endfor
  final survey: dict<any> = NewSurvey(request.timeout)
  return {
    request: request,
    revision: revision,
    survey: survey,
    links: links,
    linked: linked,
    sought: sought,
    places: places,
    pairings: AsListDictAny(NearPartners(survey, places)),
  }
enddef

# ==== engine/rename/plan.ts ===================================================

# The second half of a plan: from the changed tags and their partners to the partners' edits.

final FEW_ROWS: number = 200
final MOST_LINKS: number = 100

# @rare
def FailedPlan(failure: string): dict<any>
  return {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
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
  final start: dict<any> = extendnew(StartAt(link.place), {closing: link.bracket == '<'})
  draft.survey.deadline = DeadlineIn(draft.request.timeout)
  final end: dict<number> = Walk(draft.survey, start, stem, top, bottom).end
  if end.row < 0
    return false
  endif
  final beyond: number = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return false
  endif
  return strlen(StartAt(end).indent) <= strlen(start.indent)
enddef

def Rename(plan: dict<any>, link: dict<any>, partner: dict<number>, newName: string)
  if newName == link.name
    return
  endif
  final column: number = partner.column + strlen(link.bracket)
  add(plan.edits, {
    row: partner.row,
    column: column,
    bracket: link.bracket,
    oldName: link.name,
    newName: newName,
  })
enddef

# Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
def Follow(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>): string
  final partner: dict<number> = PlaceNow(draft.revision, link.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif
  final whole: bool = IsWhole(change, link.bracket == '<', link.tail, draft.request.fragments == 1)
  final mending: bool = whole && Mends(draft, link, change.newHead.stem)
  final name: string = whole && !mending ? NameFor(link, change.newHead) : link.firstName
  Rename(plan, link, partner, name)
  add(plan.links, extendnew(link, {
    place: change.newPlace,
    partner: partner,
    name: name,
    broken: whole ? 0 : 1,
  }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' .. (partner.row + 1) : 'its partner waits until the tag is whole'
enddef

# A tag that is taken apart keeps its link through edits elsewhere. One that is deleted after its
# name was cut short gives its partner the first name back.
# @rare
def CarryLinks(plan: dict<any>, draft: dict<any>, taken: dict<bool>)
  for kept: dict<any> in draft.request.links
    final key: string = PlaceKey(kept.place)
    if has_key(taken, key) || has_key(taken, PlaceKey(kept.partner))
      continue
    endif
    for link: dict<any> in get(draft.links, key, [])
      final place: dict<number> = PlaceNow(draft.revision, link.place)
      final partner: dict<number> = PlaceNow(draft.revision, link.partner)
      if partner.row < 0
        continue
      endif
      if place.row >= 0 && link.broken == 1
        add(plan.links, extendnew(link, {place: place, partner: partner}))
      endif
      if place.row < 0 && stridx(link.firstName, link.name) >= 0
        Rename(plan, link, partner, link.firstName)
      endif
    endfor
  endfor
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
  final plan: dict<any> = {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
    outcome: '',
    failure: '',
  }
  # No tag is written to that the edit changed itself, or that another edit is written to.
  final taken: dict<bool> = {}
  for each: dict<any> in draft.revision.changes
    if len(draft.revision.changes) == 1 || IsRenamed(each)
      taken[PlaceKey(each.oldPlace)] = true
    endif
  endfor
  var index: number = -len(draft.linked)
  for change: dict<any> in draft.linked + draft.sought
    var links: list<dict<any>> = get(draft.links, PlaceKey(change.oldPlace), [])
    var outcome: string = 'the edit changed both ends'
    if index >= 0
      final pairing: dict<any> = draft.pairings[index]
      if pairing.partner.row >= 0
        links = [NewLink(change, pairing.partner)]
      else
        outcome = 'no partner, since ' .. pairing.reason
      endif
    endif
    index += 1
    for link: dict<any> in links
      if !has_key(taken, PlaceKey(link.partner))
        outcome = Follow(plan, draft, change, link)
      endif
      taken[PlaceKey(link.partner)] = true
    endfor
    plan.outcome = OutcomeOf(change, outcome)
  endfor
  if len(draft.request.links) > 0
    call('CarryLinks', [plan, draft, taken])
  endif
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
      return [call('FailedPlan', ['' .. error])]
    finally
      SetHunks([])
    endtry
  endwhile
  return []
enddef
