" Generated from ts-src/bundles/near.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif

" ==== engine/text/deadline.ts =================================================

" Bounds a search's time.

function! s:DeadlineIn(milliseconds) abort
  return {'started': reltime(), 'allowed': a:milliseconds}
endfunction

function! s:CheckDeadline(deadline) abort
  if a:deadline.allowed > 0 && float2nr(reltimefloat(reltime(a:deadline.started)) * 1000) >= a:deadline.allowed
    throw 'the search timed out'
  endif
endfunction

" ==== engine/text/ascending.ts ================================================

" Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
" binary search walks all of one, while a search that starts nearby is quick.

function! s:AscendingOf(values) abort
  return {'values': a:values, 'at': -1}
endfunction

" The index of the last that is at most `value`, or -1.
function! s:FloorIndex(sorted, value) abort
  let values = a:sorted.values
  let low = a:sorted.at
  if a:value < ((low + 1) < 0 ? (a:value + 1) : get(values, low + 1, a:value + 1)) && (low < 0 || values[low] <= a:value)
    return low
  endif
  let last = len(values) - 1
  let high = low
  let stride = 1
  while low >= 0 && values[low] > a:value
    let high = low - 1
    let low = max([-1, low - stride])
    let stride += stride
  endwhile
  while high < last && values[high + 1] <= a:value
    let low = high + 1
    let high = min([last, low + stride - 1])
    let stride += stride
  endwhile
  while low < high
    let middle = (low + high + 1) / 2
    if values[middle] <= a:value
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  let a:sorted.at = low
  return low
endfunction

" ==== engine/text/old-text.ts =================================================

" The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
" buffer, it is one for the whole request, and so is kept here and not passed around.

let s:hunks_engine_text_old_text = []
let s:oldFirsts = s:AscendingOf([])

function! s:SetHunks(ascending) abort
  let s:hunks_engine_text_old_text = a:ascending
  let firsts = []
  for hunk in a:ascending
    call add(firsts, hunk.oldFirst)
  endfor
  let s:oldFirsts = s:AscendingOf(firsts)
endfunction

" The index of the last hunk that starts at or above an old row, or -1.
function! s:HunkAbove(oldRow) abort
  return s:FloorIndex(s:oldFirsts, a:oldRow)
endfunction

" How far the rows below a hunk have moved.
function! s:ShiftBelow(index) abort
  if a:index < 0
    return 0
  endif
  let hunk = s:hunks_engine_text_old_text[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! s:OldLineCount() abort
  return line('$') - s:ShiftBelow(len(s:hunks_engine_text_old_text) - 1)
endfunction

function! s:OldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = s:FloorIndex(s:oldFirsts, row)
    let inside = index < 0 ? 0 : row - s:hunks_engine_text_old_text[index].oldFirst
    if index >= 0 && inside < len(s:hunks_engine_text_old_text[index].before)
      let lines = lines + ((inside + a:end - row) > 0 ? s:hunks_engine_text_old_text[index].before[inside : inside + a:end - row - 1] : [])
      let row = a:first + len(lines)
    else
      let stop = min([a:end, (index + 1) < 0 ? a:end : get(s:oldFirsts.values, index + 1, a:end)])
      let shift = s:ShiftBelow(index)
      let lines = lines + getline((row + shift) + 1, stop + shift)
      let row = stop
    endif
  endwhile
  return lines
endfunction

" The rows from `first` up to `end`, with line feeds between them.
function! s:OldText(first, end) abort
  let index = s:FloorIndex(s:oldFirsts, a:end - 1)
  if index < 0
    return join(getline(a:first + 1, a:end), "\n")
  endif
  let hunk = s:hunks_engine_text_old_text[index]
  let inside = a:first - hunk.oldFirst
  if inside >= 0 && a:end - hunk.oldFirst <= len(hunk.before)
    return join((a:end - hunk.oldFirst) > 0 ? hunk.before[inside : a:end - hunk.oldFirst - 1] : [], "\n")
  endif
  if inside < len(hunk.before)
    return join(s:OldLines(a:first, a:end), "\n")
  endif
  let shift = s:ShiftBelow(index)
  return join(getline((a:first + shift) + 1, a:end + shift), "\n")
endfunction

" ==== engine/pairing/search.ts ================================================

" What the searches of one request share, and how they read the text.

let s:FIRST_ROWS = 12
let s:MOST_ROWS = 768

function! s:NewSearch(timeout) abort
  return {
        \   'deadline': s:DeadlineIn(a:timeout),
        \   'chunks': {},
        \   'bytes': 0,
        \   'balanced': {},
        \ }
endfunction

" Ever more rows are read at once, so that a search costs what its distance does.
function! s:MoreRows(rows) abort
  return min([a:rows * 4, s:MOST_ROWS])
endfunction

" A line feed precedes each row.
function! s:ReadChunk(search, first, end) abort
  call s:CheckDeadline(a:search.deadline)
  let key = a:first . ':' . a:end
  let chunk = (has_key(a:search.chunks, key)) ? a:search.chunks[key] : "\n" . s:OldText(a:first, a:end)
  let a:search.chunks[key] = chunk
  let a:search.bytes += strlen(chunk)
  return chunk
endfunction

" ==== engine/pairing/layout.ts ================================================

" What the indentation shows.

function! s:TagLine(place) abort
  let line = s:OldText(a:place.row, a:place.row + 1)
  let closing = strpart(line, a:place.column + 1, 1) ==# '/'
  return {
        \   'place': a:place,
        \   'closing': closing,
        \   'line': line,
        \   'indent': strpart(line, 0, matchend(line, "\\%#=1\\C\\v^[ \t]*")),
        \ }
endfunction

function! s:BeginsLine(start) abort
  return a:start.place.column == strlen(a:start.indent)
endfunction

" Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
function! s:ShallowLine(width) abort
  return "\n[ \t]{0," . a:width . "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
endfunction

function! s:IsDeeper(chunk, indent) abort
  " Counting is several times as fast as a pattern, and mostly enough.
  let plain = s:Count__(a:chunk, "\n" . a:indent . ' ') + s:Count__(a:chunk, "\n<!")
  return plain == s:Count__(a:chunk, "\n") || match(a:chunk, '\%#=1\C\v' . s:ShallowLine(strlen(a:indent))) < 0
endfunction

" The next row above or below that is indented by `width` at most, or else the last on that side.
function! s:NextShallowRow(search, row, up, width) abort
  let last = a:up ? 0 : s:OldLineCount() - 1
  let edge = a:width < 0 ? last : a:row
  let rows = s:FIRST_ROWS
  while edge != last
    let next = a:up ? max([last, edge - rows]) : min([last, edge + rows])
    let chunk = a:up ? s:ReadChunk(a:search, next, edge) : s:ReadChunk(a:search, edge + 1, next + 1)
    let parts = split(chunk, '\%#=1\C\v' . s:ShallowLine(a:width), 1)
    let passed = s:Count__(parts[a:up ? len(parts) - 1 : 0], "\n") + 1
    " A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return a:up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    let edge = next
    let rows = s:MoreRows(rows)
  endwhile
  return last
endfunction

" ==== engine/text/places.ts ===================================================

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
  return s:AscendingOf(starts)
endfunction

function! s:PlaceAmong(starts, firstRow, offset) abort
  let index = s:FloorIndex(a:starts, a:offset)
  return {'row': a:firstRow + index, 'column': a:offset - a:starts.values[index]}
endfunction

" ==== engine/pairing/pairing.ts ===============================================

" What a reading answers.

let s:UNSURE = {'partner': s:NOWHERE, 'reason': ''}
let s:SELF_CLOSING = 'it is self-closing or void'

function! s:NoPartner(reason) abort
  return {'partner': s:NOWHERE, 'reason': a:reason}
endfunction

function! s:UnpairedReason(closing) abort
  return a:closing ? 'it closes nothing' : 'it is not closed'
endfunction

" ==== engine/text/tag-text.ts =================================================

" Reads a tag from a string, the way that it looks in every language.

let s:SPACES = " \t\n\r\f"
let s:VOID_NAMES = split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" A name may begin with `$` or `@`. Later on, those begin code.
let s:NAME_ENDERS = s:SPACES . '<>="''{}%$@\'
let s:NOT_NAME_START = s:SPACES . '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

let s:TEMPLATE_CODE = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
let s:STEM = '^\</?%(' . s:TEMPLATE_CODE . '|[$@]?[^' . s:NAME_ENDERS . '\]*)'
let s:CODE = '%(%(' . s:TEMPLATE_CODE . "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

" The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
let s:HEAD = strpart(s:STEM, 1) . s:CODE

" Braces, with others nested in them.
function! s:BracesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '%(' . s:BracesPattern(a:depth - 1) . '[^{}]*)*'
  return '\{%([^{}]*' . nested . ')@>\}'
endfunction

function! s:AnglesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '|' . s:AnglesPattern(a:depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' . nested . ')@>)*\>'
endfunction

let s:VALUE = '\=[' . s:SPACES . ']*%("[^"]*"|''[^'']*''|[^' . s:SPACES . '<>"''{]*)'
let s:PARENTHESES = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
let s:ATTRIBUTES = '%([^<>={}(]+|\=\>|' . s:VALUE . '|' . s:PARENTHESES . '|\(|' . s:BracesPattern(6) . '|\<[?%#].{-}[?%#]\>)'
let s:TYPE_ARGUMENTS = s:AnglesPattern(4)
let s:OPENER = '^%(' . s:HEAD . ')@>%(\=)@!%(' . s:TYPE_ARGUMENTS . ')?%(%(' . s:ATTRIBUTES . ')@>)*\>'
let s:CLOSER = '^%(' . s:HEAD . ')@>[' . s:SPACES . ']*\>'
" Most tags match this, which is far quicker to compile.
let s:PLAIN_TAG = '^\<%(/[-.:0-9A-Za-z]*|%(\w+\=)@!\w[^<>="{}(]*%(\="[^"]*"[^<>="{}(]*)*)\>'

function! s:IsNameStart(character) abort
  return stridx(s:NOT_NAME_START, a:character) < 0
endfunction

function! s:IsName(stem) abort
  return s:IsNameStart(strpart(a:stem, 0, 1)) || match(a:stem, '\%#=1\C\v^%(' . s:TEMPLATE_CODE . ')$') >= 0
endfunction

" The text starts with `<`.
function! s:ReadHead(text) abort
  let from = strpart(a:text, 1, 1) ==# '/' ? 2 : 1
  let end = matchend(a:text, '\%#=1\C\v' . s:STEM)
  let next = strpart(a:text, end, 1)
  let slashed = next ==# '>' && end > from && strpart(a:text, end - 1, 1) ==# '/'
  let stem = strpart(a:text, from, (slashed ? end - 1 : end) - from)
  let code = stridx('> ', next) >= 0 ? '' : strpart(a:text, end, matchend(a:text, '\%#=1\C\v' . s:STEM . s:CODE) - end)
  return {'closing': from == 2, 'stem': stem, 'code': code}
endfunction

" The tag up to its `>`, or nothing if it does not end in the text.
function! s:WholeTag(text) abort
  let plain = matchend(a:text, '\%#=1\C\v' . s:PLAIN_TAG)
  if plain >= 0
    return strpart(a:text, 0, plain)
  endif
  let end = matchend(a:text, '\%#=1\C\v' . (strpart(a:text, 1, 1) ==# '/' ? s:CLOSER : s:OPENER))
  return end < 0 ? '' : strpart(a:text, 0, end)
endfunction

" A slash at the end of an unquoted value, or of a tag in a value, does not count.
function! s:IsSelfClosing(tag) abort
  if strpart(a:tag, strlen(a:tag) - 2) !=# '/>' || a:tag ==# '</>' || match(a:tag, '\%#=1\C\v\=[^' . s:SPACES . '"''{}<>]*/\>$') >= 0
    return 0
  endif
  return stridx(strpart(a:tag, 1), '<') < 0 || !s:IsOdd(s:Count__(a:tag, '"'))
endfunction

function! s:IsOdd(count) abort
  return (a:count / 2) * 2 != a:count
endfunction

" Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
function! s:NamePattern(stem, slash) abort
  let end = a:stem ==# '' ? '\>' : '%([' . s:NAME_ENDERS . '\]|/\>|$)'
  return '\<%(' . a:slash . escape(a:stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') . end . ')@='
endfunction

" ==== engine/pairing/rivals.ts ================================================

" Looks around a pair for a twin that could be one of its ends instead.

" A word that starts another branch, in some template language.
let s:FORK = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
" It holds one of these, which are far quicker to seek.
let s:FORK_WORDS = ['els', 'elif', 'otherwise', 'when']

" A blank line, or the one between the sides of a merge conflict.
let s:PARTING = "\n%([ \t]*|\\={7})\r?\n"

" How many more openers than closers of a name a text holds. @rare
function! s:Surplus(text, stem) abort
  let openers = split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, ''), 1)
  let l:count = len(openers) - len(split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, '/'), 1))
  for piece in stridx(a:text, '/>') >= 0 ? openers[1 :] : []
    if stridx(piece, '/>') >= 0 && s:IsSelfClosing(s:WholeTag('<' . piece))
      let l:count -= 1
    endif
  endfor
  return l:count
endfunction

" Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
function! s:IsBalanced(text, stem) abort
  let closer = s:NamePattern(a:stem, '/')
  if matchend(a:text, '\%#=1\C\v' . closer) < matchend(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, ''))
    return 0
  endif
  let mayFork = 0
  for word in s:FORK_WORDS
    let mayFork = mayFork || stridx(a:text, word) >= 0
  endfor
  let afterClosers = mayFork ? split(a:text, '\%#=1\C\v' . closer, 1) : ['']
  for piece in (len(afterClosers) - 1) > 0 ? afterClosers[1 : len(afterClosers) - 1 - 1] : []
    if match(piece, '\%#=1\C\v' . s:FORK) >= 0 && match(piece, '\%#=1\C\v' . s:NamePattern(a:stem, '')) < 0
      return 0
    endif
  endfor
  return s:Surplus(a:text, a:stem) == 0
endfunction

" Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
function! s:HasRival(search, start, stem) abort
  let own = a:start.place.row
  let beside = max([0, own + (a:start.closing ? 1 : -1)])
  let line = s:OldText(beside, beside + 1)
  " Mostly the line beside it shows that there is none.
  if stridx(line, a:stem) < 0 && match("\n" . line, '\%#=1\C\v' . s:ShallowLine(strlen(a:start.indent))) >= 0
    return 0
  endif
  let row = s:NextShallowRow(a:search, own, !a:start.closing, strlen(a:start.indent))
  let next = s:TagLine({'row': row, 'column': 0})
  if row == own || next.indent !=# a:start.indent || stridx(next.line, a:stem) < 0
    return 0
  endif
  if match(s:OldText(min([own, row]), max([own, row]) + 1), '\%#=1\C\v' . s:PARTING) >= 0
    return 0
  endif
  return s:Surplus(next.line, a:stem) * (a:start.closing ? -1 : 1) > 0
endfunction

" Whether the name is balanced in the rows around one that are indented by `width` or more, and in
" the two that bound them: the parent may be a twin that has lost its closer. @rare
function! s:IsBalancedAt(search, row, width, stem) abort
  let first = s:NextShallowRow(a:search, a:row, 1, a:width - 1)
  let end = s:NextShallowRow(a:search, a:row, 0, a:width - 1) + 1
  let key = first . ':' . end . ' ' . a:stem
  let balanced = (has_key(a:search.balanced, key)) ? a:search.balanced[key] : s:IsBalanced(s:ReadChunk(a:search, first, end), a:stem)
  let a:search.balanced[key] = balanced
  return balanced
endfunction

" ==== engine/pairing/surroundings.ts ==========================================

" Tells, in no particular language, whether a way keeps clear of comments and code.

" What opens and ends a comment or code in some language. If the two are equal, they alternate.
let s:BRACKETS = [
      \   ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
      \   ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
      \   ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
      \ ]
let s:QUOTES = [['"', '"']]
let s:IN_STRING = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
let s:ANY_BRACKET = '[{}!?%*`\]]|--|script|textarea'
let s:LONGEST_LEAD = 2000
let s:TYPE_ARGUMENT = '\w\<\u$|\<[.0-9A-Za-z_]+\<.$'
" What shows that the rest of a line is in a comment, or in a value.
let s:ENTERED = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

let s:COVERED = '\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' . s:BracesPattern(3) . '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

" Whether the texts leave as many of these comments and the like as they enter.
function! s:IsLevel(texts, brackets) abort
  for bracket in a:brackets
    let open = bracket[0]
    let close = bracket[1]
    let level = 0
    for text in a:texts
      let level += s:Count__(text, open) - (open ==# close ? 0 : s:Count__(text, close))
    endfor
    if level != 0 && (open !=# close || s:IsOdd(level))
      return 0
    endif
  endfor
  return 1
endfunction

" What precedes a tag on its line. Patterns would be slow on all of a minified one.
function! s:Lead(start) abort
  return strpart(a:start.line, max([0, a:start.place.column - s:LONGEST_LEAD]), a:start.place.column - max([0, a:start.place.column - s:LONGEST_LEAD]))
endfunction

" Whether two tags stand in the same kind of place: in markup, in comments, or in code.
function! s:StandAlike(opener, closer, between, linedUp) abort
  if a:linedUp && s:BeginsLine(a:opener) && s:BeginsLine(a:closer)
    return s:IsLevel(a:between + [a:opener.line], 1 > 0 ? s:BRACKETS[0 : 1 - 1] : [])
  endif
  let from = a:opener.place.column + 1
  let first = s:Lead(a:opener)
  let second = s:Lead(a:closer)
  if match(first . '<' . strpart(a:opener.line, from, 1), '\%#=1\C\v' . s:TYPE_ARGUMENT) >= 0
    return 0
  endif
  let entered = match(first, '\%#=1\C\v' . s:ENTERED) >= 0
  if match(second, '\%#=1\C\v' . s:ENTERED) >= 0 ? !entered : entered
    return 0
  endif
  let last = strpart(a:closer.line, 0, a:closer.place.column)
  let oneRow = a:opener.place.row == a:closer.place.row
  let texts = a:between + [
        \   oneRow ? strpart(last, from) : strpart(a:opener.line, from) . "\n" . last,
        \ ]
  " In strings of code, the quotes between need not be of one kind.
  let quoted = match(first, '\%#=1\C\v' . s:IN_STRING) >= 0 && match(second, '\%#=1\C\v' . s:IN_STRING) >= 0
  if !quoted && !s:IsLevel(texts, s:QUOTES)
    return 0
  endif
  for text in texts
    if match(text, '\%#=1\C\v' . s:ANY_BRACKET) >= 0
      return s:IsLevel(texts, s:BRACKETS)
    endif
  endfor
  return 1
endfunction

" Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
function! s:HidesTwin(opener, closer, between, stem) abort
  let from = a:opener.place.column + 1 + strlen(a:stem)
  let text = a:opener.place.row == a:closer.place.row ? strpart(a:opener.line, from, a:closer.place.column - from) : strpart(a:opener.line, from) . join(a:between, '') . "\n" . strpart(a:closer.line, 0, a:closer.place.column)
  let twin = s:NamePattern(a:stem, '/?')
  let twins = len(split(text, '\%#=1\C\v' . twin, 1))
  return twins > 1 && twins != len(split(substitute(text, '\%#=1\C\v' . s:COVERED, ' ', 'g'), '\%#=1\C\v' . twin, 1))
endfunction

" ==== engine/pairing/way.ts ===================================================

" Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name.

" Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
let s:MOST_WALKED = 1000

" The offset of the twin at which the depth returns to zero, or -1.
function! s:WalkText(way, text, stem, backward) abort
  if stridx(a:text, a:stem) < 0
    return -1
  endif
  let pieces = split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, '/?'), 1)
  let step = a:backward ? -1 : 1
  let offset = a:backward ? strlen(a:text) : strlen(pieces[0])
  let a:way.walked += len(pieces)
  let left = len(pieces) - 1
  while left > 0
    let piece = pieces[a:backward ? left : len(pieces) - left]
    if a:backward
      let offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) ==# '/'
      let a:way.depth -= step
    elseif stridx(piece, '/>') < 0 || !s:IsSelfClosing(s:WholeTag('<' . piece))
      let a:way.depth += step
    endif
    if a:way.depth == 0
      return offset
    endif
    if !a:backward
      let offset += strlen(piece) + 1
    endif
    let left -= 1
  endwhile
  return -1
endfunction

" Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
function! s:Arrive(way, chunk, first, offset, backward) abort
  let lineStart = strridx(strpart(a:chunk, 0, a:offset), "\n")
  let above = strpart(a:chunk, 0, lineStart)
  let lineEnd = stridx(a:chunk, "\n", a:offset)
  let a:way.end = {
        \   'row': a:first + s:Count__(above, "\n"),
        \   'column': a:offset - lineStart - 1,
        \ }
  return !a:backward ? above : lineEnd < 0 ? '' : strpart(a:chunk, lineEnd)
endfunction

" Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
function! s:Walk(search, start, stem, top, bottom) abort
  let backward = a:start.closing
  let column = a:start.place.column
  let way = {'end': s:NOWHERE, 'chunks': [], 'depth': 1, 'walked': 0}
  let side = backward ? strpart(a:start.line, 0, column) : strpart(a:start.line, column + 1)
  let onLine = s:WalkText(way, side, a:stem, backward)
  let a:search.bytes += strlen(side)
  if onLine >= 0
    let way.end = {'row': a:start.place.row, 'column': onLine + (backward ? 0 : column + 1)}
  endif
  let edge = a:start.place.row + (backward ? 0 : 1)
  let rows = s:FIRST_ROWS
  while way.depth > 0 && (backward ? edge > a:top : edge < a:bottom)
    let first = backward ? max([0, edge - rows]) : edge
    let end = backward ? edge : min([s:OldLineCount(), edge + rows])
    let chunk = s:ReadChunk(a:search, first, end)
    if way.walked > s:MOST_WALKED && s:IsDeeper(chunk, a:start.indent)
      let opened = s:Count__(chunk, '<' . a:stem) - s:Count__(chunk, '</' . a:stem)
      let way.depth += backward ? -opened : opened
    else
      let offset = s:WalkText(way, chunk, a:stem, backward)
      " A NUL reads as a line feed, and would spoil the count of rows.
      if offset >= 0 && s:Count__(chunk, "\n") == end - first
        let chunk = s:Arrive(way, chunk, first, offset, backward)
      endif
    endif
    call add(way.chunks, chunk)
    let edge = backward ? first : end
    let rows = s:MoreRows(rows)
  endwhile
  if backward
    call reverse(way.chunks)
  endif
  return way
endfunction

" ==== engine/pairing/near.ts ==================================================

" The near reading: from the tag to its partner and no further, in no particular language. It
" answers only when nesting and a second witness agree. The rest is left to the whole reading.

let s:BY_BOTH = 'by nesting and layout'
let s:LONGEST_TAG_ROWS = 300

function! s:TagAtStart(start) abort
  let text = strpart(a:start.line, a:start.place.column)
  let tag = s:WholeTag(text)
  if tag !=# ''
    return tag
  endif
  let next = a:start.place.row + 1
  return s:WholeTag(text . "\n" . s:OldText(next, min([next + s:LONGEST_TAG_ROWS, s:OldLineCount()])))
endfunction

" HTML lets `</B>` close `<b>`, which the walk does not see.
function! s:MixesCase(texts, stem) abort
  let small = a:stem =~# '\%#=1[A-Z]' ? substitute(a:stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:stem
  if a:stem !=# small && match(a:stem, '\%#=1\C\v\l') >= 0
    return 0
  endif
  for text in a:texts
    if a:stem ==# small ? match(text, '\%#=1\C\v\</\u+\d?\>') >= 0 : stridx(text, '</' . small . '>') >= 0
      return 1
    endif
  endfor
  return 0
endfunction

" The second witness of two tags that nest, or nothing.
function! s:Witness(search, opener, closer, way, stem) abort
  let between = a:way.chunks
  let rows = a:closer.place.row - a:opener.place.row
  let linedUp = rows > 1 && a:opener.indent ==# a:closer.indent
  for chunk in between
    let linedUp = linedUp && s:IsDeeper(chunk, a:opener.indent)
  endfor
  if !s:StandAlike(a:opener, a:closer, between, linedUp)
    return ''
  endif

  let lines = rows == 0 ? a:opener.line : a:opener.line . "\n" . a:closer.line
  if s:MixesCase(linedUp ? [lines] : between + [lines], a:stem)
    return ''
  endif
  let twice = s:Count__(lines, '<' . a:stem) + s:Count__(lines, '</' . a:stem) == 2
  if rows == 0 && twice
    return s:BY_BOTH
  endif
  if !(linedUp && twice && s:BeginsLine(a:closer)) && s:HidesTwin(a:opener, a:closer, between, a:stem)
    return ''
  endif
  let alone = (rows == 0 || linedUp) && (twice || s:IsBalanced(lines, a:stem))
  if alone && !s:HasRival(a:search, a:opener, a:stem) && !s:HasRival(a:search, a:closer, a:stem)
    return s:BY_BOTH
  endif
  if a:opener.indent !=# a:closer.indent && s:BeginsLine(a:opener) && s:BeginsLine(a:closer)
    return ''
  endif
  let width = min([strlen(a:opener.indent), strlen(a:closer.indent)])
  for each in between
    while width > 0 && match(each, '\%#=1\C\v' . s:ShallowLine(width - 1)) >= 0
      let width -= 1
    endwhile
  endfor
  return s:IsBalancedAt(a:search, a:opener.place.row, width, a:stem) ? 'by nesting' : ''
endfunction

" Whether the rest of the text holds no tag that any reading could take for the partner. @rare
function! s:HasNoCandidate(start, way, stem) abort
  let candidate = '\c' . s:NamePattern(a:stem, a:start.closing ? '' : '/')
  let column = a:start.place.column
  let side = a:start.closing ? strpart(a:start.line, 0, column) : strpart(a:start.line, column)
  for chunk in a:way.chunks + [side]
    if match(chunk, '\%#=1\C\v' . candidate) >= 0
      return 0
    endif
  endfor
  return 1
endfunction

function! s:NearPartner(search, place) abort
  let start = s:TagLine(a:place)
  let tag = s:TagAtStart(start)
  if tag ==# ''
    return s:UNSURE
  endif
  if s:IsSelfClosing(tag)
    return s:NoPartner(s:SELF_CLOSING)
  endif
  let stem = s:ReadHead(tag).stem
  let way = s:Walk(a:search, start, stem, 0, s:OldLineCount())
  if way.end.row < 0
    let isVoid = !start.closing && index(s:VOID_NAMES, stem) >= 0
    let reason = isVoid ? s:SELF_CLOSING : s:UnpairedReason(start.closing)
    return s:HasNoCandidate(start, way, stem) ? s:NoPartner(reason) : s:UNSURE
  endif
  let other = s:TagLine(way.end)
  let otherTag = s:TagAtStart(other)
  if otherTag ==# '' || s:IsSelfClosing(otherTag)
    return s:UNSURE
  endif
  let opener = start.closing ? other : start
  let closer = start.closing ? start : other
  return {
        \   'partner': way.end,
        \   'reason': s:Witness(a:search, opener, closer, way, stem),
        \ }
endfunction

" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

" The timeout bounds each search.
function! s:NearPartners(search, places) abort
  let pairings = []
  for place in a:places
    let a:search.deadline = s:DeadlineIn(a:search.deadline.allowed)
    let a:search.chunks = {}
    call add(pairings, a:search.bytes > s:MOST_BYTES ? s:UNSURE : s:NearPartner(a:search, place))
  endfor
  return pairings
endfunction

" ==== engine/rename/link.ts ===================================================

" A link ties an edited tag to its partner while the user is still at that tag. The partner
" has the tag's name while that is whole. While it is taken apart, it has the last settled name.

" A name that code may well go on with. After any other, code stands for attributes.
let s:UNFINISHED_NAME = '^[hH]$|[-:._]$'

function! s:TailOf(text, tag) abort
  if a:tag ==# ''
    return ''
  endif
  let tail = strpart(a:text, strlen(a:tag) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^<\n]*"))
endfunction

function! s:NewLink(change, partner) abort
  let head = s:ReadHead(strpart(s:OldText(a:partner.row, a:partner.row + 1), a:partner.column))
  let code = head.closing ? head.code : a:change.oldHead.code
  let name = stridx(head.code, code) == 0 ? head.stem . code : head.stem
  return {
        \   'place': a:change.oldPlace,
        \   'partner': a:partner,
        \   'bracket': head.closing ? '</' : '<',
        \   'name': name,
        \   'firstName': name,
        \   'settled': name,
        \   'tail': s:TailOf(a:change.oldText, s:WholeTag(a:change.oldText)),
        \   'attributes': strpart(a:change.oldHead.code, strlen(code)),
        \   'broken': 0,
        \ }
endfunction

" The link as the old text bears it out, as a list of one or none. An undo may have changed it.
" @rare
function! s:Confirmed(link) abort
  let text = strpart(s:OldText(a:link.partner.row, a:link.partner.row + 1), a:link.partner.column)
  let head = s:ReadHead('<' . strpart(text, 1))
  for name in [a:link.name, a:link.settled, a:link.firstName]
    if stridx(text, a:link.bracket . name) == 0 && strlen(name) >= strlen(head.stem)
      return [
            \   extend(copy(a:link), {'name': name, 'settled': name ==# a:link.name ? a:link.settled : name}),
            \ ]
    endif
  endfor
  return []
endfunction

" For a tag that ends further down. New lines in place of its attributes make it another tag. @rare
function! s:GoesOnAsBefore(change) abort
  let attributes = strpart(a:change.oldText, 1 + strlen(a:change.oldHead.stem))
  let rewritten = s:Count__(a:change.newText, "\n") > s:Count__(attributes, "\n") && strpart(a:change.newText, strlen(a:change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && match(a:change.newText, "\\%#=1\\C\\v^[^ \t\n]*\\=") < 0
endfunction

" Whether the tag is complete, with a name and a `>` of its own. `tail` is as in a link.
function! s:IsWhole(change, closing, tail) abort
  let head = a:change.newHead
  let tag = s:WholeTag(a:change.newText)
  if a:closing ? !head.closing : head.closing
    return 0
  endif
  if !s:IsName(head.stem)
    return tag ==# '<>' || tag ==# '</>'
  endif
  " `'<h' . $level . '>'` goes on in another string.
  let unfinished = head.code ==# '' && match(head.stem, '\%#=1\C\v' . s:UNFINISHED_NAME) >= 0
  if unfinished && match(a:change.newText, '\%#=1\C\v^[^ >]*["'']') >= 0
    return 0
  endif
  if tag ==# ''
    return a:tail ==# '' && s:GoesOnAsBefore(a:change)
  endif
  let now = s:TailOf(a:change.newText, tag)
  return !s:IsSelfClosing(tag) && (strlen(now) >= strlen(a:tail) || strpart(a:tail, strlen(a:tail) - strlen(now)) !=# now)
endfunction

" The name that a whole tag gives its partner.
function! s:NameFor(link, head) abort
  let code = strpart(a:head.code, strlen(a:head.code) - strlen(a:link.attributes)) ==# a:link.attributes ? strpart(a:head.code, 0, strlen(a:head.code) - strlen(a:link.attributes)) : a:head.code
  if code ==# ''
    return a:head.stem
  endif
  let named = a:head.closing || s:ReadHead('<' . a:link.firstName).code !=# '' || match(a:head.stem, '\%#=1\C\v' . s:UNFINISHED_NAME) >= 0
  return named ? a:head.stem . code : a:head.stem
endfunction

" @rare
function! s:HasBrokenUp(change) abort
  let tag = s:WholeTag(a:change.oldText)
  return tag !=# '' && !s:IsWhole(a:change, a:change.oldHead.closing, s:TailOf(a:change.oldText, tag))
endfunction

" ==== engine/rename/heads.ts ==================================================

" Cuts a text at its heads: each `<` with the slash and name after it.

let s:HEAD_START = '\<%([?%#])@!'

" How many heads a tag may hold in its attributes, and still be seen to end.
let s:MOST_INNER_HEADS = 30

let s:ALL_BUT_SKELETON = '[^<>]+|\<[?%#]|(' . s:HEAD . '|\>)'

" The heads and each `>`, and nothing else.
function! s:Skeleton(text) abort
  return substitute(a:text, '\%#=1\C\v' . s:ALL_BUT_SKELETON, '\1', 'g')
endfunction

" `bare` is the text's skeleton, and `origin` its offset.
function! s:HeadsOf(text, bare, origin) abort
  let pieces = split(a:text, '\%#=1\C\v' . s:HEAD_START, 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  let marks = split(a:bare, '\%#=1\C\v' . s:HEAD_START, 1)
  return {
        \   'marks': len(marks) == len(pieces) ? marks : pieces,
        \   'pieces': pieces,
        \   'offsets': offsets,
        \ }
endfunction

function! s:TextFrom(heads, index) abort
  return '<' . join((a:index + s:MOST_INNER_HEADS) > 0 ? a:heads.pieces[a:index : a:index + s:MOST_INNER_HEADS - 1] : [], '<')
endfunction

" The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
function! s:LooseHeads(heads, first, end) abort
  let loose = []
  let names = []
  let tagEnd = 0
  let index = a:first
  while index < a:end
    if a:heads.offsets[index] < tagEnd
      let index += 1
      continue
    endif
    let text = s:TextFrom(a:heads, index)
    let tag = s:WholeTag(text)
    let head = s:ReadHead(text)
    let tagEnd = a:heads.offsets[index] + strlen(tag)
    if s:IsSelfClosing(tag) || !s:IsName(head.stem) && tag !=# '<>' && tag !=# '</>'
      let index += 1
      continue
    endif
    if head.closing && ((len(names) - 1) < 0 ? '/' : get(names, len(names) - 1, '/')) ==# head.stem
      if !empty(loose)
        call remove(loose, -1)
      endif
      if !empty(names)
        call remove(names, -1)
      endif
    elseif head.closing || index(s:VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      call add(loose, index)
      call add(names, head.closing ? '/' : head.stem)
    endif
    let index += 1
  endwhile
  return loose
endfunction

" ==== engine/rename/alignment.ts ==============================================

" Which head of an old text became which of the new.

function! s:KindOf(heads, index) abort
  let piece = a:heads.pieces[a:index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  return stridx(piece, '/>') >= 0 && s:IsSelfClosing(s:WholeTag(s:TextFrom(a:heads, a:index))) ? 'empty' : 'opener'
endfunction

" The order of openers, closers and self-closing tags among some heads.
function! s:Order(heads, indexes) abort
  let kinds = []
  for index in a:indexes
    call add(kinds, s:KindOf(a:heads, index))
  endfor
  return join(kinds, ' ')
endfunction

" How many of the loose heads of one line are the same tags as before.
function! s:SharedHeads(before, olds, after, news) abort
  let was = s:Order(a:before, a:olds)
  if was ==# s:Order(a:after, a:news)
    return len(a:olds)
  endif
  if was !=# s:Order(a:after, 1 > 0 ? a:news[0 : 1 - 1] : []) || a:olds[0] != a:news[0]
    return 0
  endif
  " A lone tag may be followed by new, indented lines, which open elements too.
  let tail = join(a:news[1] > 0 ? a:after.pieces[a:news[0] : a:news[1] - 1] : [], '<')
  return stridx(a:before.pieces[a:olds[0]], "\n") < 0 && match(tail, "\\%#=1\\C\\v\n[ \t]") >= 0 ? 1 : 0
endfunction

" Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
function! s:AlignSeveral(before, after, first, oldEnd) abort
  let newEnd = a:oldEnd + len(a:after.marks) - len(a:before.marks)
  let olds = s:LooseHeads(a:before, a:first, a:oldEnd)
  let news = s:LooseHeads(a:after, a:first, newEnd)
  " Where the tags of several lines were replaced, it is anyone's guess which became which.
  let replaced = join((a:oldEnd - 1) > 0 ? a:before.pieces[a:first : a:oldEnd - 1 - 1] : [], '<')
  let shared = stridx(replaced, "\n") >= 0 ? 0 : s:SharedHeads(a:before, olds, a:after, news)
  if a:oldEnd != newEnd || shared == 1 && olds[0] != news[0]
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  let all = []
  let index = a:first
  while index < a:oldEnd
    call add(all, index)
    let index += 1
  endwhile
  if s:Order(a:before, all) !=# s:Order(a:after, all)
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  return {'olds': all, 'news': all, 'shared': len(all)}
endfunction

" The unchanged heads at either end are left out, and their offsets go into `moved`.
function! s:AlignHeads(before, after, moved) abort
  let first = 1
  let oldEnd = len(a:before.marks)
  let newEnd = len(a:after.marks)
  while first < oldEnd && first < newEnd && a:before.marks[first] ==# a:after.marks[first]
    let a:moved[a:before.offsets[first]] = a:after.offsets[first]
    let first += 1
  endwhile
  while first < oldEnd && first < newEnd && a:before.marks[oldEnd - 1] ==# a:after.marks[newEnd - 1]
    let oldEnd -= 1
    let newEnd -= 1
    let a:moved[a:before.offsets[oldEnd]] = a:after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {'olds': [first], 'news': [first], 'shared': 1}
  endif
  return s:AlignSeveral(a:before, a:after, first, oldEnd)
endfunction

" ==== engine/rename/difference.ts =============================================

" Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

" How much is kept on either side of a difference. A shorter text is compared whole.
let s:MARGIN = 2000

" How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
" a text to slice it, so each step keeps only the half that is in doubt.
function! s:SharedLength(one, other, atEnd) abort
  let half = strlen(a:one) / 2
  if half * 4 < s:MARGIN
    return 0
  endif
  let near = a:atEnd ? strlen(a:one) - half : 0
  let left = strpart(a:one, near, near + half - near)
  let right = strpart(a:other, near, near + half - near)
  if left !=# right
    return s:SharedLength(left, right, a:atEnd)
  endif
  let far = a:atEnd ? near - half : half
  return half + s:SharedLength(strpart(a:one, far, far + half - far), strpart(a:other, far, far + half - far), a:atEnd)
endfunction

" The range of the old text that holds every difference, from one `<` to another. @rare
function! s:DifferingRange(before, after) abort
  let shorter = min([strlen(a:before), strlen(a:after)])
  let prefix = s:SharedLength(strpart(a:before, 0, shorter), strpart(a:after, 0, shorter), 0)
  let rest = shorter - prefix
  let oldEnd = strpart(a:before, strlen(a:before) - rest)
  let suffix = s:SharedLength(oldEnd, strpart(a:after, strlen(a:after) - rest), 1)
  let start = strridx(strpart(a:before, 0, max([0, prefix - s:MARGIN])), '<')
  let end = stridx(a:before, '<', strlen(a:before) - suffix + s:MARGIN)
  return {'from': max([0, start]), 'to': end < 0 ? strlen(a:before) : end}
endfunction

" @rare
function! s:SharedEnds(one, other) abort
  let most = min([strlen(a:one), strlen(a:other)])
  let start = 0
  let end = 0
  while start < most && strpart(a:one, start, 1) ==# strpart(a:other, start, 1)
    let start += 1
  endwhile
  while start + end < most && strpart(a:one, strlen(a:one) - end - 1, 1) ==# strpart(a:other, strlen(a:other) - end - 1, 1)
    let end += 1
  endwhile
  return {'start': start, 'end': end}
endfunction

" Whether a name is another with one run of characters left out.
function! s:IsCutShort(was, is_) abort
  if strlen(a:is_) >= strlen(a:was)
    return 0
  endif
  let shared = s:SharedEnds(a:was, a:is_)
  return shared.start + shared.end == strlen(a:is_)
endfunction

" ==== engine/rename/revision.ts ===============================================

" What an edit did to the tags: which were changed, which came and went, and where the others are.
" This needs no search, so an edit that changes no head costs none.

let s:FEW_LINES = 100

function! s:TagChange(oldPlace, oldText, newPlace, newText) abort
  let oldHead = s:ReadHead(a:oldText)
  let newHead = s:ReadHead(a:newText)
  let renamed = oldHead.stem !=# newHead.stem || oldHead.code !=# newHead.code || (oldHead.closing ? !newHead.closing : newHead.closing)
  return {
        \   'oldPlace': a:oldPlace,
        \   'newPlace': a:newPlace,
        \   'oldText': a:oldText,
        \   'newText': a:newText,
        \   'oldHead': oldHead,
        \   'newHead': newHead,
        \   'renamed': renamed,
        \ }
endfunction

" Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
function! s:Tally(revision, text, sign) abort
  let head = s:ReadHead(a:text)
  let key = '<' . head.stem
  let a:revision.gained[key] = get(a:revision.gained, key, 0) + (head.closing ? -a:sign : a:sign)
  let a:revision.structural = 1
endfunction

" Joining lines can run a name and an attribute together. @rare
function! s:IsJoin(before, after) abort
  return substitute(a:before, "\\%#=1\\C\\v[ \t\n]+", '', 'g') ==# substitute(a:after, "\\%#=1\\C\\v[ \t\n]+", '', 'g')
endfunction

" `always` asks for the moves even where no head has changed.
function! s:CompareHunk(revision, index, always) abort
  let hunk = a:revision.hunks[a:index]
  let lines = getline(hunk.first + 1, hunk.first + hunk.count)
  let was = join(hunk.before, "\n")
  let is_ = join(lines, "\n")
  let shift = strlen(is_) - strlen(was)
  let range = strlen(was) > s:MARGIN ? s:DifferingRange(was, is_) : {'from': 0, 'to': strlen(was)}
  let was = strpart(was, range.from, range.to - range.from)
  let is_ = strpart(is_, range.from, range.to + shift - range.from)
  let oldBare = s:Skeleton(was)
  let newBare = s:Skeleton(is_)
  if oldBare ==# newBare && !a:always
    return
  endif

  let before = s:HeadsOf(was, oldBare, range.from)
  let after = s:HeadsOf(is_, newBare, range.from)
  let oldStarts = s:LineStarts(hunk.before, 0)
  let newStarts = s:LineStarts(lines, 0)
  let moved = {}
  let a:revision.moves[a:index] = [
        \   {
        \     'range': range,
        \     'shift': shift,
        \     'moved': moved,
        \     'oldStarts': oldStarts,
        \     'newStarts': newStarts,
        \   },
        \ ]
  let aligned = s:AlignHeads(before, after, moved)
  let swapped = hunk.replaced == 1 || hunk.count < len(hunk.before) && s:IsJoin(was, is_)
  let went = aligned.olds[aligned.shared :]
  let came = aligned.news[aligned.shared :]
  let nth = 0
  while nth < aligned.shared
    let from = aligned.olds[nth]
    let to = aligned.news[nth]
    let same = before.marks[from] ==# after.marks[to]
    if swapped && !same
      call add(went, from)
      call add(came, to)
      let nth += 1
      continue
    endif
    let moved[before.offsets[from]] = after.offsets[to]
    if same
      let nth += 1
      continue
    endif
    let oldPlace = s:PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    let newPlace = s:PlaceAmong(newStarts, hunk.first, after.offsets[to])
    call add(a:revision.changes, s:TagChange(oldPlace, s:TextFrom(before, from), newPlace, s:TextFrom(after, to)))
    let nth += 1
  endwhile
  for gone in went
    call s:Tally(a:revision, s:TextFrom(before, gone), -1)
  endfor
  for come in came
    call s:Tally(a:revision, s:TextFrom(after, come), 1)
  endfor
endfunction

function! s:CompareHunks(hunks) abort
  let revision = {
        \   'hunks': a:hunks,
        \   'changes': [],
        \   'gained': {},
        \   'structural': 0,
        \   'moves': {},
        \ }
  let index = 0
  while index < len(a:hunks)
    call s:CompareHunk(revision, index, 0)
    let index += 1
  endwhile
  return revision
endfunction

" Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
function! s:PlaceNow(revision, old) abort
  let index = s:HunkAbove(a:old.row)
  if index < 0
    return a:old
  endif
  let hunk = a:revision.hunks[index]
  if a:old.row >= hunk.oldFirst + len(hunk.before)
    return {'row': a:old.row + s:ShiftBelow(index), 'column': a:old.column}
  endif
  if !has_key(a:revision.moves, index)
    call s:CompareHunk(a:revision, index, 1)
  endif
  let moves = get(a:revision.moves, index, [])[0]
  let offset = moves.oldStarts.values[a:old.row - hunk.oldFirst] + a:old.column
  if offset >= moves.range.to
    let offset += moves.shift
  elseif offset >= moves.range.from
    let offset = get(moves.moved, offset, -1)
  endif
  return offset < 0 ? s:NOWHERE : s:PlaceAmong(moves.newStarts, hunk.first, offset)
endfunction

" 1 if a few lines have changed, and the only tags that came or went are whole elements.
function! tagalong#legacy#near#AddsOnlyElements(hunks) abort
  for hunk in a:hunks
    if hunk.count > s:FEW_LINES
      return 0
    endif
  endfor
  let revision = s:CompareHunks(a:hunks)
  return len(revision.changes) == 0 && !revision.structural ? 1 : 0
endfunction

" ==== engine/rename/draft.ts ==================================================

" The first half of a plan: which changes may be renames, and whose partners must be sought.

" Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
function! s:IsShuffle(changes) abort
  let surplus = {}
  let heads = []
  for change in a:changes
    let bracket = change.oldHead.closing ? '</' : '<'
    let was = bracket . change.oldHead.stem
    let is_ = bracket . change.newHead.stem
    let surplus[was] = get(surplus, was, 0) + 1
    let surplus[is_] = get(surplus, is_, 0) - 1
    if was !=# is_
      call add(heads, was)
    endif
  endfor
  for head in heads
    if get(surplus, head, 0) != 0
      return 0
    endif
  endfor
  return len(heads) > 0 && a:changes[0].oldPlace.row != a:changes[len(a:changes) - 1].oldPlace.row
endfunction

" The last change that starts at or before the noted place, if it reaches that far. @rare
function! s:NotedChanges(changes, noted) abort
  let found = []
  for change in a:changes
    let place = change.oldPlace
    if place.row > a:noted.row || place.row == a:noted.row && place.column > a:noted.column
      break
    endif
    let length = strlen(s:WholeTag(change.oldText))
    let reaches = length == 0 || place.row < a:noted.row || a:noted.column < place.column + length
    let found = reaches ? [change] : []
  endfor
  return found
endfunction

" The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
" or removes tags of a name has seen to that name itself.
" @rare
function! s:Wanting(revision) abort
  if s:IsShuffle(a:revision.changes)
    return []
  endif
  let changes = []
  for change in a:revision.changes
    let was = get(a:revision.gained, '<' . change.oldHead.stem, 0)
    if was == 0 && get(a:revision.gained, '<' . change.newHead.stem, 0) == 0
      call add(changes, change)
    endif
  endfor
  return changes
endfunction

" Sets the old text, which the caller must clear, and makes the near reading.
function! s:DraftPlan(request) abort
  call s:SetHunks(a:request.hunks)
  let revision = s:CompareHunks(a:request.hunks)
  let taken = {}
  for each in revision.changes
    if each.renamed || len(revision.changes) == 1
      let taken[s:PlaceKey(each.oldPlace)] = 1
    endif
  endfor
  let links = []
  for kept in a:request.links
    let links = links + s:Confirmed(kept)
  endfor
  let keys = []
  for link in links
    call add(keys, s:PlaceKey(link.place))
  endfor
  let linked = []
  let sought = []
  let places = []
  let alone = len(revision.changes) < 2 && !revision.structural
  let changes = alone ? revision.changes : s:Wanting(revision)
  for change in a:request.noted.row < 0 ? changes : s:NotedChanges(changes, a:request.noted)
    let index = index(keys, s:PlaceKey(change.oldPlace))
    if index >= 0
      call add(linked, {'change': change, 'link': links[index]})
    elseif (s:IsName(change.oldHead.stem) || match(change.oldText, '\%#=1\C\v^\</?\>') >= 0) && (change.renamed || s:HasBrokenUp(change))
      call add(sought, change)
      call add(places, change.oldPlace)
    endif
  endfor
  let search = s:NewSearch(a:request.timeout)
  let pairings = s:NearPartners(search, places)
  return {
        \   'request': a:request,
        \   'revision': revision,
        \   'search': search,
        \   'links': links,
        \   'taken': taken,
        \   'linked': linked,
        \   'sought': sought,
        \   'places': places,
        \   'pairings': pairings,
        \ }
endfunction

" ==== engine/rename/habit.ts ==================================================

" Someone who is used to editing both ends does so although the partner has followed. After `Card`
" has become `UserCard`, the same edit at the other end makes `UserUserCard`.

let s:MOST_WRITTEN = 20

" Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
function! s:HasTypedIn(was, is_, typed) abort
  let shared = s:SharedEnds(a:was, a:is_)
  let at = 0
  while at <= shared.start
    let rest = strpart(a:is_, at + strlen(a:typed))
    if strpart(a:is_, at, at + strlen(a:typed) - at) ==# a:typed && strpart(a:was, strlen(a:was) - strlen(rest)) ==# rest
      return a:is_ !=# a:typed
    endif
    let at += 1
  endwhile
  return 0
endfunction

" Whether what made `written.to` of `written.from` makes `is` of `was`. @rare
function! s:Repeats(written, was, is_) abort
  let shared = s:SharedEnds(a:written.from, a:written.to)
  let typed = strpart(a:written.to, shared.start, strlen(a:written.to) - shared.end - shared.start)
  " Letters that both names have may have been typed again, as by `cw`.
  if s:HasTypedIn(a:was, a:is_, a:written.to)
    return 1
  endif
  if typed !=# ''
    return s:HasTypedIn(a:was, a:is_, typed)
  endif
  let l:count = strlen(a:written.from) - strlen(a:written.to)
  let before = max([0, strlen(a:was) - shared.end - l:count])
  return a:is_ ==# strpart(a:was, 0, shared.start) . strpart(a:was, shared.start + l:count) || a:is_ ==# strpart(a:was, 0, before) . strpart(a:was, before + l:count)
endfunction

" Whether an end that we wrote has now been given one of the edits that led to its name.
function! s:IsDoneTwice(habits, bracket, was, is_) abort
  let earlier = a:was
  for written in a:is_ ==# a:was ? [] : a:habits.written
    let led = written.bracket ==# a:bracket && (written.to ==# a:was || written.to ==# earlier)
    if led && s:Repeats(written, a:was, a:is_)
      return 1
    endif
    let earlier = led ? written.from : a:was
  endfor
  return 0
endfunction

function! s:WithWritten(habits, bracket, from, to) abort
  let written = [{'bracket': a:bracket, 'from': a:from, 'to': a:to}]
  for each in s:MOST_WRITTEN > 0 ? a:habits.written[0 : s:MOST_WRITTEN - 1] : []
    " A deletion has no text to know it by, so only the latest counts.
    if s:IsCutShort(each.from, each.to)
      continue
    endif
    if each.bracket !=# a:bracket || each.from !=# a:from || each.to !=# a:to
      call add(written, each)
    endif
  endfor
  return {'written': written, 'refused': a:habits.refused}
endfunction

" ==== engine/rename/plan.ts ===================================================

" The second half of a plan: from the changed tags and their partners to the partners' edits.

let s:FEW_ROWS = 200
let s:TALLEST_TAG = 30
let s:MOST_LINKS = 100

" @rare
function! s:FailedPlan(request, failure) abort
  return {
        \   'edits': [],
        \   'links': [],
        \   'habits': a:request.habits,
        \   'outcome': a:failure,
        \   'failure': a:failure,
        \ }
endfunction

" Whether the new name pairs the tag with one on the way, which the layout does not put inside it.
function! s:Mends(draft, link, stem) abort
  let partner = a:link.partner
  let top = min([a:link.place.row, partner.row])
  let bottom = max([a:link.place.row, partner.row]) + 1
  let mender = a:link.bracket . a:stem
  if bottom - top <= s:FEW_ROWS && stridx(s:OldText(top, bottom), mender) < 0
    return 0
  endif
  let start = extend(copy(s:TagLine(a:link.place)), {'closing': a:link.bracket ==# '<'})
  let a:draft.search.deadline = s:DeadlineIn(a:draft.request.timeout)
  let end = s:Walk(a:draft.search, start, a:stem, top, bottom).end
  if end.row < 0
    return 0
  endif
  let beyond = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return 0
  endif
  return strlen(s:TagLine(end).indent) <= strlen(start.indent)
endfunction

function! s:Rename(plan, link, partner, newName) abort
  if a:newName ==# a:link.name
    return
  endif
  let bracket = a:link.bracket
  let column = a:partner.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': a:partner.row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': a:link.name,
        \   'newName': a:newName,
        \   'putBack': 0,
        \ })
  let a:plan.habits = s:WithWritten(a:plan.habits, bracket, a:link.name, a:newName)
endfunction

" Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
function! s:PutBack(plan, draft, change, link, name) abort
  let habits = a:draft.request.habits
  let bracket = a:link.bracket ==# '<' ? '</' : '<'
  if !s:IsDoneTwice(habits, bracket, a:link.name, a:name)
    return 0
  endif
  let first = get(a:draft.revision.changes, 0, a:change)
  let refusal = s:PlaceKey(first.newPlace) . ' ' . first.newHead.stem
  if refusal ==# habits.refused
    return 0
  endif
  let a:plan.habits.refused = refusal
  let column = a:change.newPlace.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': a:change.newPlace.row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': a:name,
        \   'newName': a:link.name,
        \   'putBack': 1,
        \ })
  return 1
endfunction

" Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
function! s:Follow(plan, draft, change, link) abort
  let key = s:PlaceKey(a:link.partner)
  if has_key(a:draft.taken, key)
    return 'the edit changed both ends'
  endif
  let a:draft.taken[key] = 1
  let partner = s:PlaceNow(a:draft.revision, a:link.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif
  let named = a:change.newHead.stem !=# '' || a:draft.request.fragments == 1
  let whole = named && s:IsWhole(a:change, a:link.bracket ==# '<', a:link.tail)
  let mending = whole && s:Mends(a:draft, a:link, a:change.newHead.stem)
  let name = whole && !mending ? s:NameFor(a:link, a:change.newHead) : a:link.settled
  if whole && s:PutBack(a:plan, a:draft, a:change, a:link, name)
    return 'put back, since it was already renamed'
  endif
  call s:Rename(a:plan, a:link, partner, name)
  let deleting = a:draft.request.typed == 0 && (name ==# a:link.name || s:IsCutShort(a:link.name, name))
  let settled = deleting ? a:link.settled : name
  call add(a:plan.links, extend(copy(a:link), {
        \   'place': a:change.newPlace,
        \   'partner': partner,
        \   'name': name,
        \   'settled': settled,
        \   'broken': whole ? 0 : 1,
        \ }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' . (partner.row + 1) : 'its partner waits until the tag is whole'
endfunction

" A tag that is taken apart keeps its link through edits elsewhere, one of which may give it a `>`
" on a later line.
" @rare
function! s:CarryLink(plan, draft, link) abort
  if has_key(a:draft.taken, s:PlaceKey(a:link.place)) || has_key(a:draft.taken, s:PlaceKey(a:link.partner))
    return
  endif
  let place = s:PlaceNow(a:draft.revision, a:link.place)
  let partner = s:PlaceNow(a:draft.revision, a:link.partner)
  if partner.row < 0
    return
  endif
  " `<>` was only a stage of deleting a tag, if the rest goes next. With its line, it may be moving.
  if place.row < 0 && s:OldLineCount() == line('$')
    call s:Rename(a:plan, a:link, partner, a:link.settled)
  endif
  if place.row < 0 || a:link.broken == 0
    return
  endif
  let was = strpart(s:OldText(a:link.place.row, a:link.place.row + s:TALLEST_TAG), a:link.place.column)
  let is_ = strpart(join(getline(place.row + 1, place.row + s:TALLEST_TAG), "\n"), place.column)
  if s:WholeTag(was) !=# '' || s:WholeTag(is_) ==# ''
    call add(a:plan.links, extend(copy(a:link), {'place': place, 'partner': partner}))
  else
    call s:Follow(a:plan, a:draft, s:TagChange(a:link.place, was, place, is_), a:link)
  endif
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

function! s:OutcomeOf(change, what) abort
  return '"' . a:change.oldHead.stem . '" became "' . a:change.newHead.stem . '": ' . a:what
endfunction

function! s:FinishPlan(draft) abort
  let habits = {'written': a:draft.request.habits.written, 'refused': ''}
  let plan = {'edits': [], 'links': [], 'habits': habits, 'outcome': '', 'failure': ''}
  for linked in a:draft.linked
    let plan.outcome = s:OutcomeOf(linked.change, s:Follow(plan, a:draft, linked.change, linked.link))
  endfor
  let index = 0
  while index < len(a:draft.sought)
    let change = a:draft.sought[index]
    let pairing = a:draft.pairings[index]
    let what = pairing.partner.row < 0 ? 'no partner, since ' . pairing.reason : s:Follow(plan, a:draft, change, s:NewLink(change, pairing.partner))
    let plan.outcome = s:OutcomeOf(change, what)
    let index += 1
  endwhile
  for link in a:draft.links
    if link.broken == 1 || link.name ==# ''
      call s:CarryLink(plan, a:draft, link)
    endif
  endfor
  if len(plan.links) > s:MOST_LINKS
    let plan.links = []
  endif
  for next in plan.links
    let next.place = s:AfterEdits(next.place, plan.edits)
    let next.partner = s:AfterEdits(next.partner, plan.edits)
  endfor
  return plan
endfunction

" ==== engine/rename/near-plan.ts ==============================================

" The entry of the small bundle, which is all that most renames load.

" The plan as a list of one, or none if it needs the whole reading.
function! tagalong#legacy#near#PlanNearby(request) abort
  try
    let draft = s:DraftPlan(a:request)
    for pairing in draft.pairings
      if pairing.reason ==# ''
        return []
      endif
    endfor
    return [s:FinishPlan(draft)]
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return [s:FailedPlan(a:request, '' . error)]
  finally
    call s:SetHunks([])
  endtry
endfunction

let &cpoptions = s:cpoptions
