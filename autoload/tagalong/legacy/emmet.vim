" Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif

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

let s:hunks = []
let s:oldFirsts = s:AscendingOf([])

function! s:SetHunks(ascending) abort
  let s:hunks = a:ascending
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
  let hunk = s:hunks[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! s:OldLineCount() abort
  return line('$') - s:ShiftBelow(len(s:hunks) - 1)
endfunction

function! s:OldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = s:FloorIndex(s:oldFirsts, row)
    let inside = index < 0 ? 0 : row - s:hunks[index].oldFirst
    if index >= 0 && inside < len(s:hunks[index].before)
      let lines = lines + ((inside + a:end - row) > 0 ? s:hunks[index].before[inside : inside + a:end - row - 1] : [])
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
  let hunk = s:hunks[index]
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

" ==== engine/text/reader.ts ===================================================

" Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
" in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

" A limit past the end of any text.
let s:END = 2000000000

let s:CHUNK_ROWS = 256
let s:PIECE_BYTES = 4096

let s:length_engine_text_reader = 0
let s:chunkStarts = s:AscendingOf([])
let s:rowStartsByChunk = {}
let s:pieces_engine_text_reader = {}

" The piece that the last search was in.
let s:view = ''
let s:viewStart = 0
let s:viewEnd = 0

" Lets go of the text, so that no copy outlives a request.
function! s:CloseReader() abort
  let s:length_engine_text_reader = 0
  let s:chunkStarts = s:AscendingOf([])
  let s:rowStartsByChunk = {}
  let s:pieces_engine_text_reader = {}
  let s:viewEnd = 0
endfunction

" Stores a text that starts at `origin`, and returns its last piece if that has room for more.
" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text, origin) abort
  if strlen(a:text) <= s:PIECE_BYTES
    let s:pieces_engine_text_reader[a:origin] = a:text
    return strlen(a:text) < s:PIECE_BYTES ? a:text : ''
  endif
  let half = max([1, strlen(a:text) / (s:PIECE_BYTES * 2)]) * s:PIECE_BYTES
  call s:Keep(strpart(a:text, 0, half), a:origin)
  return s:Keep(strpart(a:text, half), a:origin + half)
endfunction

function! s:OpenReader() abort
  call s:CloseReader()
  let rows = s:OldLineCount()
  let rest = ''
  let row = 0
  while row < rows
    let chunk = s:OldText(row, min([row + s:CHUNK_ROWS, rows])) . "\n"
    call add(s:chunkStarts.values, s:length_engine_text_reader)
    let rest = s:Keep(rest . chunk, s:length_engine_text_reader - strlen(rest))
    let s:length_engine_text_reader += strlen(chunk)
    let row += s:CHUNK_ROWS
  endwhile
endfunction

" The offset, or the end of the text if that comes first.
function! s:Clamp(offset) abort
  return min([a:offset, s:length_engine_text_reader])
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || a:offset >= s:length_engine_text_reader
    return 0
  endif
  let s:viewStart = (a:offset / s:PIECE_BYTES) * s:PIECE_BYTES
  let s:view = get(s:pieces_engine_text_reader, s:viewStart, '')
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

function! s:RowStarts(chunk) abort
  if !has_key(s:rowStartsByChunk, a:chunk)
    let first = a:chunk * s:CHUNK_ROWS
    let lines = s:OldLines(first, min([first + s:CHUNK_ROWS, s:OldLineCount()]))
    let s:rowStartsByChunk[a:chunk] = s:LineStarts(lines, s:chunkStarts.values[a:chunk])
  endif
  return get(s:rowStartsByChunk, a:chunk, s:chunkStarts)
endfunction

function! s:OffsetOf(place) abort
  let chunk = a:place.row / s:CHUNK_ROWS
  return s:RowStarts(chunk).values[a:place.row - chunk * s:CHUNK_ROWS] + a:place.column
endfunction

function! s:PlaceOf(offset) abort
  let chunk = s:FloorIndex(s:chunkStarts, a:offset)
  return s:PlaceAmong(s:RowStarts(chunk), chunk * s:CHUNK_ROWS, a:offset)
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

let s:VALUE_engine_text_tag_text = '\=[' . s:SPACES . ']*%("[^"]*"|''[^'']*''|[^' . s:SPACES . '<>"''{]*)'
let s:PARENTHESES_engine_text_tag_text = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
let s:ATTRIBUTES = '%([^<>={}(]+|\=\>|' . s:VALUE_engine_text_tag_text . '|' . s:PARENTHESES_engine_text_tag_text . '|\(|' . s:BracesPattern(6) . '|\<[?%#].{-}[?%#]\>)'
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

" ==== engine/scanner/characters.ts ============================================

" What names, words and white space are made of.

let s:NOT_SPACE = printf('\%%#=1\C[^%s]', escape(s:SPACES, '\]^-'))
let s:WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
let s:NOT_WORD = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS, '\]^-'))

let s:NAME_END = printf('\%%#=1\C[%s]', escape(s:NAME_ENDERS, '\]^-'))

let s:sets = {}

" The same as anyOf(), for sets that are put together while scanning.
function! s:CachedSet(members) abort
  if !has_key(s:sets, a:members)
    let s:sets[a:members] = printf('\%%#=1\C[%s]', escape(a:members, '\]^-'))
  endif
  return get(s:sets, a:members, s:NAME_END)
endfunction

" The name at `from`, without the code that may follow it.
function! s:ReadName_engine_scanner_characters(from, limit) abort
  let end = s:FindAny(s:NAME_END, stridx('$@', s:CharAt(a:from)) >= 0 ? a:from + 1 : a:from, a:limit)
  let selfClosing = s:CharAt(end) ==# '>' && end > a:from && s:CharAt(end - 1) ==# '/'
  return s:TextBetween(a:from, selfClosing ? end - 1 : end)
endfunction

" What two names must share to pair.
function! s:NameKey(name, language) abort
  let prefix = a:language.shortPrefix
  if prefix !=# '' && stridx(a:name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1)
  endif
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

" ==== elements/engine/strings.ts ==============================================

" Operations on strings that the compiler has no method for.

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

" ==== elements/engine/change.ts ===============================================

" A command's change in offsets, and the edits and the cursor that the editor gets for it.

" The `cursor` of a change that leaves it on its character.
let s:KEEP_CURSOR = -1

" A change that leaves the cursor on a tag's name, which no splice comes before.
function! s:AtName(tag, splices) abort
  return {
        \   'splices': [{'from': a:tag.start, 'to': a:tag.start, 'text': ''}] + a:splices,
        \   'cursor': 1,
        \ }
endfunction

" Where a text ends that is put at a place.
function! s:PlacePast(start, text) abort
  let lines = s:LinesOf(a:text)
  let added = len(lines) - 1
  return {
        \   'row': a:start.row + added,
        \   'column': (added == 0 ? a:start.column : 0) + strlen(lines[added]),
        \ }
endfunction

" Where the character at a place is once the splices are made.
function! s:Followed(place, splices) abort
  let offset = s:OffsetOf(a:place)
  let moved = a:place
  let index = len(a:splices) - 1
  while index >= 0
    let splice = a:splices[index]
    if splice.from >= offset
      let index -= 1
      continue
    endif
    let start = s:PlaceOf(splice.from)
    if offset < splice.to
      let kept = max([0, min([offset - splice.from, strlen(splice.text) - 1])])
      let moved = s:PlacePast(start, strpart(splice.text, 0, kept))
    else
      let oldEnd = s:PlaceOf(splice.to)
      let newEnd = s:PlacePast(start, splice.text)
      let shift = moved.row == oldEnd.row ? newEnd.column - oldEnd.column : 0
      let moved = {
            \   'row': moved.row + newEnd.row - oldEnd.row,
            \   'column': moved.column + shift,
            \ }
    endif
    let index -= 1
  endwhile
  return moved
endfunction

function! s:CursorAfter(change, place) abort
  if a:change.cursor == s:KEEP_CURSOR
    return s:Followed(a:place, a:change.splices)
  endif
  let first = a:change.splices[0]
  return s:PlacePast(s:PlaceOf(first.from), strpart(first.text, 0, a:change.cursor))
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

function! s:LineEnd(offset) abort
  return s:Find("\n", a:offset, s:END)
endfunction

" Past the blanks that follow an offset on its line.
function! s:BlanksEnd(offset) abort
  return s:FindAny(s:NOT_BLANK, a:offset, s:END)
endfunction

" A cursor in a line's indent means what follows it, as it does for Vim's `it`.
function! s:PastIndent(offset) abort
  return s:StartsLine(a:offset) && !s:EndsLine(a:offset) ? s:BlanksEnd(a:offset) : a:offset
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

" Moves the lines after the first by so many columns.
function! s:ShiftText(text, columns) abort
  if a:columns == 0
    return a:text
  endif
  let shifted = []
  for line in s:LinesOf(a:text)
    let start = match(line, s:NOT_BLANK, 0)
    let stays = len(shifted) == 0 || start < 0
    call add(shifted, stays ? line : s:Indentation(max([0, s:IndentWidth(line) + a:columns])) . strpart(line, start))
  endfor
  return join(shifted, "\n")
endfunction

" ==== emmet/engine/css/comment.ts =============================================

" Puts lines of a stylesheet in a comment, or takes them out.

" The offsets are in the first line and in the last.
function! s:ToggleLineComment(first, last) abort
  let start = s:LineStart(a:first)
  let whole = s:TextBetween(start, s:LineEnd(a:last))
  let line = s:Trim(whole)
  if line ==# ''
    throw 'the line is blank'
  endif
  let from = start + stridx(whole, line)
  let commented = strlen(line) >= 4 && stridx(line, '/*') == 0 && strpart(line, strlen(line) - 2) ==# '*/'
  let inside = commented ? s:Trim(strpart(line, 2, strlen(line) - 2 - 2)) : line
  if match(inside, '\%#=1\C\v/\*|\*/') >= 0
    throw 'the line holds a part of another comment'
  endif
  let text = commented ? inside : '/* ' . line . ' */'
  return {
        \   'splices': [{'from': from, 'to': from + strlen(line), 'text': text}],
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/text.ts ====================================================

" Takes strings apart.

" The start of a text as far as a pattern that begins with `^` matches it.
function! s:Leading(text, pattern) abort
  let end = max([0, matchend(a:text, '\%#=1\C\v' . a:pattern)])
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

function! s:MapOf(pairs) abort
  let map = {}
  for pair in a:pairs
    let map[pair[0]] = pair[1]
  endfor
  return map
endfunction

" ==== emmet/engine/css/context.ts =============================================

" What stands around an abbreviation in a stylesheet: a comment, a selector or a property's name.

let s:LONGEST_COMMENT_emmet_engine_css_context = 2000

" The `/*` of a path and the `//` of an address follow no space.
function! s:IsInComment(offset) abort
  let before = s:TextBetween(max([0, a:offset - s:LONGEST_COMMENT_emmet_engine_css_context]), a:offset)
  let opener = strridx(before, '/*')
  let apart = opener == 0 || opener > 0 && match(strpart(before, opener - 1, 1), "\\%#=1\\C\\v[ \t\n;{}>]") >= 0
  if apart && stridx(strpart(before, opener), '*/') < 0
    return 1
  endif
  return match(s:TextBetween(s:LineStart(a:offset), a:offset), "\\%#=1\\C\\v%(^|[ \t;])//") >= 0
endfunction

function! s:CheckDeclarationFits(from, to) abort
  if s:IsInComment(a:from)
    throw 'the cursor is in a comment'
  endif
  " The brace of `#{` and `@{` opens no rule.
  if match(s:TextBetween(a:to, s:LineEnd(a:to)), '\%#=1\C\v^%([^;{}<]*[^;{}<#@])?\{') >= 0
    throw 'the cursor is in a selector'
  endif
endfunction

" The property whose value is being written at an offset, or nothing.
function! s:PropertyBefore(offset) abort
  let line = s:TextBetween(s:LineStart(a:offset), a:offset)
  let earlier = s:Leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
  let declaration = strpart(line, strlen(earlier))
  return match(declaration, '\%#=1\C\v^[-a-z]+ *:') >= 0 ? s:Leading(declaration, '^[-a-z]+') : ''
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

" Haml, Pug and Slim.
function! s:IsIndented(dialect) abort
  return a:dialect.output !=# 'tags' && !s:IsStylesheet(a:dialect)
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
    if index(s:FILTERS_emmet_engine_dialect, filter) < 0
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
        \   'vocabulary': index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html',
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

" ==== engine/scanner/frames.ts ================================================

" The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
" be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

" The markup that a frame reads, or whose tag it reads.
function! s:MarkupOf(frame) abort
  return a:frame.kind ==# 'tag' ? a:frame.markup : a:frame
endfunction

function! s:FirstCharacters(delimiters) abort
  let characters = ''
  for delimiter in a:delimiters
    let first = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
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

" ==== engine/scanner/nesting.ts ===============================================

" Pairs tags as they are read, across the branches of template conditionals.

let s:NO_TAG = {
      \   'realm': 'text',
      \   'kind': 'empty',
      \   'key': '',
      \   'start': -1,
      \   'nameEnd': -1,
      \   'end': -1,
      \   'jsx': 0,
      \   'nest': -1,
      \   'partner': -1,
      \   'ambiguous': 0,
      \   'reach': s:END,
      \ }

function! s:NameStart(tag) abort
  return a:tag.start + (a:tag.kind ==# 'close' ? 2 : 1)
endfunction

function! s:NameOfTag(tag) abort
  return s:TextBetween(s:NameStart(a:tag), a:tag.nameEnd)
endfunction

function! s:NewNest(id) abort
  return {
        \   'id': a:id,
        \   'open': [],
        \   'openCounts': {},
        \   'closers': {},
        \   'voids': {},
        \   'conditionals': [],
        \ }
endfunction

function! s:Push(nest, tag) abort
  call add(a:nest.open, a:tag)
  let a:nest.openCounts[a:tag.key] = get(a:nest.openCounts, a:tag.key, 0) + 1
endfunction

function! s:Pop(nest) abort
  let tag = a:nest.open[len(a:nest.open) - 1]
  if !empty(a:nest.open)
    call remove(a:nest.open, -1)
  endif
  let a:nest.openCounts[tag.key] = get(a:nest.openCounts, tag.key, 0) - 1
  return tag
endfunction

function! s:InnermostStart(nest) abort
  return len(a:nest.open) == 0 ? -1 : a:nest.open[len(a:nest.open) - 1].start
endfunction

" A closer takes the nearest opener of its name. What lies between was left unclosed.
function! s:Close(nest, closer) abort
  if get(a:nest.openCounts, a:closer.key, 0) == 0
    let a:closer.reach = s:InnermostStart(a:nest)
    " A void name may have a closer all the same, as a feed's `<link>` has.
    let last = get(a:nest.voids, a:closer.key, s:NO_TAG)
    if last.start < 0 || last.kind !=# 'empty' || last.reach != a:closer.reach
      return
    endif
    let last.kind = 'open'
    call s:Push(a:nest, last)
  endif
  let opener = s:Pop(a:nest)
  while opener.key !=# a:closer.key
    let opener.reach = a:closer.start
    let opener = s:Pop(a:nest)
  endwhile
  if opener.partner >= 0
    let opener.ambiguous = 1
    let firstCloser = get(a:nest.closers, opener.start, a:closer)
    let firstCloser.ambiguous = 1
  endif
  if len(a:nest.conditionals) > 0
    let a:nest.closers[opener.start] = a:closer
  endif
  let opener.partner = a:closer.start
  let a:closer.partner = opener.start
  let a:closer.ambiguous = opener.ambiguous
endfunction

function! s:AddTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  if a:tag.kind ==# 'open'
    call s:Push(a:nest, a:tag)
  elseif a:tag.kind ==# 'close'
    call s:Close(a:nest, a:tag)
  endif
endfunction

function! s:AddVoidTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  let a:tag.kind = 'empty'
  let a:tag.reach = s:InnermostStart(a:nest)
  let a:nest.voids[a:tag.key] = a:tag
endfunction

" Whether no element has been opened since the innermost block began.
function! s:IsDirectlyInBlock(nest) abort
  let l:count = len(a:nest.conditionals)
  return l:count > 0 && len(a:nest.open) <= len(a:nest.conditionals[l:count - 1].base)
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
  let unmatched = []
  for earlier in a:conditional.opened
    call add(unmatched, earlier.key)
  endfor
  for tag in a:nest.open[kept :]
    let index = index(unmatched, tag.key)
    if index < 0
      call add(a:conditional.opened, tag)
    else
      " Two branches open the one element: it stays open once, and neither tag is its opener.
      let unmatched[index] = '/'
      let a:conditional.opened[index].ambiguous = 1
      let tag.ambiguous = 1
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
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  let conditional.forked = 1
  let kept = s:FinishBranch(a:nest, conditional)
  for tag in conditional.base[kept :]
    call s:Push(a:nest, tag)
  endfor
endfunction

" A branch that closes an element and opens its twin, as for each row, gives the opener two closers.
function! s:MarkReopened(nest, base) abort
  let index = min([len(a:base), len(a:nest.open)]) - 1
  while index >= 0
    let closed = a:base[index]
    let opened = a:nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key !=# opened.key || closed.partner < 0
      let index -= 1
      continue
    endif
    for tag in [closed, opened, get(a:nest.closers, closed.start, closed)]
      let tag.ambiguous = 1
    endfor
    let index -= 1
  endwhile
endfunction

function! s:EndConditional(nest) abort
  if len(a:nest.conditionals) == 0
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  if !empty(a:nest.conditionals)
    call remove(a:nest.conditionals, -1)
  endif
  if !conditional.forked
    call s:MarkReopened(a:nest, conditional.base)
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

" ==== engine/scanner/scan.ts ==================================================

" The state of one scan, which is its result too.

function! s:NewScan(targets, deadline) abort
  return {
        \   'deadline': a:deadline,
        \   'targets': s:AscendingOf(a:targets),
        \   'frames': [],
        \   'tags': [],
        \   'sought': [],
        \   'tagsByStart': {},
        \   'codeEnds': {},
        \   'nests': 0,
        \   'skipPatterns': {},
        \   'skipPause': 0,
        \   'skipWait': 0,
        \ }
endfunction

function! s:TagAt(scan, start) abort
  return get(a:scan.tagsByStart, a:start, s:NO_TAG)
endfunction

" The first target at or after `from`, or END.
function! s:NextTarget(scan, from) abort
  let index = s:FloorIndex(a:scan.targets, a:from - 1) + 1
  return index < 0 ? s:END : get(a:scan.targets.values, index, s:END)
endfunction

function! s:TopFrame(scan) abort
  return a:scan.frames[len(a:scan.frames) - 1]
endfunction

function! s:Leave(scan, frame, end) abort
  if !empty(a:scan.frames)
    call remove(a:scan.frames, -1)
  endif
  for unclosed in a:frame.kind ==# 'markup' ? a:frame.nest.open : []
    let unclosed.reach = a:end
  endfor
  if a:frame.kind ==# 'code' && a:frame.close !=# ''
    let a:scan.codeEnds[a:frame.start] = a:end
  endif
  if len(a:scan.frames) == 0
    return
  endif
  let held__1 = s:TopFrame(a:scan)
  let held__1.position = a:frame.resume < 0 ? a:end : a:frame.resume
endfunction

function! s:EnterMarkup(scan, language, range) abort
  let a:scan.nests += 1
  let nest = s:NewNest(a:scan.nests)
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'realm': len(a:scan.frames) == 0 ? 'markup' : s:TopFrame(a:scan).realm,
        \   'position': a:range.from,
        \   'limit': a:range.to,
        \   'resume': -1,
        \   'stops': s:StopsOf(a:language),
        \   'nest': nest,
        \   'controls': a:language.controlPrefix ==# '' ? nest : s:NewNest(-a:scan.nests),
        \   'single': 0,
        \   'start': a:range.from,
        \   'verbatimEnd': 0,
        \   'hasEnder': {},
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

function! s:EnterElement(scan, outer, from) abort
  let held__2 = s:EnterMarkup(a:scan, a:outer.language, {'from': a:from, 'to': a:outer.limit})
  let held__2.single = 1
endfunction

" Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
function! s:EnterCode(scan, language, syntax, from) abort
  let outermost = len(a:scan.frames) == 0
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'realm': outermost ? 'markup' : s:TopFrame(a:scan).realm,
        \   'position': a:from,
        \   'limit': outermost ? s:END : s:TopFrame(a:scan).limit,
        \   'resume': -1,
        \   'syntax': a:syntax,
        \   'close': '',
        \   'start': a:from,
        \   'depth': 0,
        \   'afterValue': 0,
        \   'steers': 0,
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

" Passes over a comment, string or the like, which the top frame has been moved past. If it holds
" a target, it is read as markup of its own.
function! s:PassMarkup(scan, language, realm, range) abort
  if s:NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = s:TopFrame(a:scan).position
  let frame = s:EnterMarkup(a:scan, a:language, a:range)
  let frame.resume = resume
  if frame.realm !=# 'comment'
    let frame.realm = a:realm
  endif
endfunction

" The same for code whose end is known.
function! s:PassCode(scan, language, syntax, range) abort
  if s:NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = s:TopFrame(a:scan).position
  let frame = s:EnterCode(a:scan, a:language, a:syntax, a:range.from)
  let frame.limit = a:range.to
  let frame.resume = resume
endfunction

" Enters code that begins at `start`, and goes on from the top frame's position until its closer.
function! s:EnterExpression(scan, delimiter, start) abort
  let outer = s:TopFrame(a:scan)
  if has_key(a:scan.codeEnds, a:start)
    let outer.position = get(a:scan.codeEnds, a:start, s:END)
    return
  endif
  let code = s:EnterCode(a:scan, outer.language, a:delimiter.syntax, outer.position)
  let code.start = a:start
  let code.close = a:delimiter.close
  let code.steers = a:delimiter.steers
endfunction

" ==== engine/languages/blocks.ts ==============================================

" How each language writes its conditionals.

let s:NO_BLOCKS = {
      \   'noise': '',
      \   'open': '',
      \   'fork': '',
      \   'end': '',
      \   'custom': '',
      \   'comment': '',
      \   'verbatim': '',
      \ }

let s:WORD = '%([$.:>@0-9A-Za-z_])@1<!'
let s:STRINGS_engine_languages_blocks = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
let s:PARENTHESES_engine_languages_blocks = "[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"

let s:BRACE_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|/\\*.{-}\\*/|//[^\n%]*",
      \   'open': '\{',
      \   'fork': "\\}[ \t\n']*else[^{};]*\\{",
      \   'end': '\}',
      \ })
let s:PHP_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|/\\*.{-}\\*/|%(//|#)[^\n]*",
      \   'open': '\{|' . s:WORD . '%(if|for|foreach|while|switch)' . s:PARENTHESES_engine_languages_blocks . "[ \t\n]*:",
      \   'fork': s:BRACE_BLOCKS.fork . '|' . s:WORD . '%(else|default|else *if' . s:PARENTHESES_engine_languages_blocks . "|case[ '\"][^:;]*)[ \t\n]*:",
      \   'end': '\}|' . s:WORD . 'end%(if|for|foreach|while|switch)\W',
      \ })
let s:BLADE_BLOCKS = extend(copy(s:PHP_BLOCKS), {
      \   'open': s:PHP_BLOCKS.open . '|^\@%(if|hasSection|sectionMissing|empty) *\(',
      \   'fork': s:PHP_BLOCKS.fork . '|^\@%(else\w*|empty$|case|default)',
      \   'end': s:PHP_BLOCKS.end . '|^\@end%(section|php|verbatim)@!\w+$',
      \   'custom': '^\@%(section|php|end)@!\w+',
      \   'verbatim': '^\@verbatim$',
      \ })

let s:RUBY_START = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
let s:RUBY_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|#[^\n]*",
      \   'open': '\{|' . s:RUBY_START . "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" . s:WORD . 'do%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
      \   'end': '\}|' . s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ })
let s:ELIXIR_BLOCKS = extend(copy(s:RUBY_BLOCKS), {
      \   'open': s:WORD . '%(do|fn)%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
      \   'end': s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ })
let s:JINJA_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\W*%(if\w*|unless|for|case|switch)\W',
      \   'fork': '^\W*%(else|elif|else?if|when|empty)\W',
      \   'end': '^\W*end%(if\w*|unless|for|case|switch)\W',
      \   'comment': '^\W*comment\W',
      \   'verbatim': '^\W*%(raw|verbatim)\W',
      \ })
let s:SMARTY_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\{%(if|foreach|for|section|while)\W',
      \   'fork': '^\{%(foreach|for|section)?else',
      \   'end': '^\{/%(if|foreach|for|section|while)\W',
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
      \   'open': s:BRACE_BLOCKS.open . '|^\<c:choose\W',
      \   'fork': s:BRACE_BLOCKS.fork . '|^\<c:%(when|otherwise)\W',
      \   'end': s:BRACE_BLOCKS.end . '|^\</c:choose\W',
      \ })

" Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
let s:GUESSED_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': s:JINJA_BLOCKS.open . '|' . s:GO_BLOCKS.open . '|^\{\{#',
      \   'fork': s:JINJA_BLOCKS.fork,
      \   'comment': '^\{\%-? *comment\W',
      \   'end': s:JINJA_BLOCKS.end . '|' . s:GO_BLOCKS.end . '|^\{\{/\w',
      \ })

" ==== engine/languages/syntaxes.ts ============================================

" The kinds of code that stand between delimiters.

let s:PLAIN_CODE = {
      \   'quotes': '"''`',
      \   'escapes': 1,
      \   'multilineStrings': 0,
      \   'lineComments': [],
      \   'heredocs': 0,
      \   'javascript': 0,
      \   'elements': 0,
      \   'inert': '',
      \ }
let s:LONG_STRINGS = extend(copy(s:PLAIN_CODE), {'quotes': '"''', 'multilineStrings': 1})
let s:LIQUID = extend(copy(s:LONG_STRINGS), {'escapes': 0})
let s:DECLARATION = extend(copy(s:LIQUID), {'elements': 1})
let s:PHP = extend(copy(s:LONG_STRINGS), {
      \   'lineComments': ['//', '#'],
      \   'heredocs': 1,
      \   'inert': '^%(%([^"''/#?<]+|' . s:STRINGS_engine_languages_blocks . "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
      \ })
let s:CSHARP = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'elements': 1})
let s:JAVASCRIPT = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'javascript': 1})
let s:JSX = extend(copy(s:JAVASCRIPT), {'elements': 1})

" ==== engine/languages/table.ts ===============================================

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

" A delimiter that may open, fork or end a conditional.
function! s:Statement(kind, open, close, ...) abort
  let syntax = get(a:, 1, s:PLAIN_CODE)
  return extend(copy(s:Span(a:kind, a:open, a:close, syntax)), {'steers': 1})
endfunction

let s:XML_COMMENTS = [s:Span('comment', '<!--', '-->'), s:Span('comment', '<![CDATA[', ']]>')]
let s:HTML_COMMENTS = [s:Span('literal', '<!-->', ''), s:Span('literal', '<!--->', '')] + s:XML_COMMENTS
let s:STRAY_CODE = [
      \   s:Span('comment', '<?php', '?>'), s:Span('comment', '<?=', '?>'),
      \   s:Span('comment', '<%', '%>'), s:Span('match', '<#', '^\<# .{-}#\>'),
      \ ]
" Plain HTML files are often templates that the editor did not recognise.
let s:GUESSED_CODE = [
      \   s:Span('match', '{#', "^\\{#[- \n].{-}#\\}"),
      \   s:Span('match', '{{', '^\{\{%(-? ?/\*.{-}\*/ ?-?|!?--.{-}--)\}\}'),
      \   s:Statement('match', '{%', "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
      \   s:Statement('match', '{{', "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}"),
      \ ]
let s:PHP_PRINTS = '%(^|\W)%(echo|printf?)\W|\<\?\='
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

let s:JINJA_CODE = [
      \   s:Span('comment', '{#', '#}'), s:Statement('expression', '{%', '%}'),
      \   s:Span('expression', '{{', '}}'),
      \ ]
let s:ASP_CODE = [s:Span('comment', '<%--', '--%>'), s:Statement('code', '<%', '%>')]
let s:JSP_CODE = s:ASP_CODE + [s:Span('expression', '${', '}')]
let s:TAG_LIBRARY = '^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
let s:JSP_ACTIONS = s:JSP_CODE + [s:Span('match', '<', s:TAG_LIBRARY)]
let s:RAZOR_CODE = [
      \   s:Span('literal', '@@', ''), s:Span('comment', '@*', '*@'),
      \   s:Span('expression', '@{', '}', s:CSHARP),
      \   s:Span('expression', '@code {', '}', s:CSHARP),
      \   s:Span('expression', "@code\n{", '}', s:CSHARP),
      \   s:Span('expression', '@functions {', '}', s:CSHARP),
      \   s:Span('match', '@', "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
      \   s:Span('directive', '@', ')'),
      \ ]

let s:SVELTE_CODE = [
      \   s:Statement('expression', '{#', '}', s:JAVASCRIPT),
      \   s:Statement('expression', '{:', '}', s:JAVASCRIPT),
      \   s:Statement('match', '{/', "^\\{/\\w+[ \n]*\\}"),
      \   s:Span('expression', '{', '}', s:JAVASCRIPT),
      \ ]
let s:BLADE_CODE = [
      \   s:PHP_CODE, s:Span('comment', '{{--', '--}}'),
      \   s:Span('code', '{{', '}}'), s:Span('code', '{!!', '!!}'),
      \   s:Span('literal', '@@', ''), s:Statement('directive', '@php(', ')'),
      \   s:Statement('directive', '@php (', ')'),
      \   s:Span('code', '@php ', '@endphp', s:PHP),
      \   s:Span('code', "@php\n", '@endphp', s:PHP),
      \   s:Statement('directive', '@', ')'),
      \ ]
let s:SMARTY_CODE = [
      \   s:Span('comment', '{*', '*}'),
      \   s:Span('comment', '{literal}', '{/literal}'),
      \   s:Span('literal', '{ ', ''), s:Span('literal', "{\n", ''),
      \   s:Statement('expression', '{', '}'),
      \ ]
let s:LIQUID_CODE = [
      \   s:Span('match', '{%', "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
      \   s:Statement('expression', '{%', '%}', s:LIQUID),
      \   s:Span('expression', '{{', '}}', s:LIQUID),
      \ ]
let s:HANDLEBARS_CODE = [
      \   s:Span('literal', '\{{', ''), s:Span('comment', '{{!--', '--}}'),
      \   s:Span('comment', '{{~!--', '--~}}'), s:Span('comment', '{{!', '}}'),
      \   s:Statement('expression', '{{', '}}'),
      \ ]
let s:GO_CODE = [
      \   s:Span('comment', '{{/*', '*/'), s:Span('comment', '{{- /*', '*/'),
      \   s:Statement('expression', '{{', '}}'),
      \ ]

let s:HTML = {
      \   'name': 'html',
      \   'filetypes': ['html', 'xhtml', 'sgml'],
      \   'optionalFiletypes': [],
      \   'extensions': [],
      \   'script': 0,
      \   'jsx': 0,
      \   'casts': 0,
      \   'frontMatter': 0,
      \   'foldsCase': 1,
      \   'voidNames': s:VOID_NAMES,
      \   'rawNames': split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'omittedClosers': split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'shortPrefix': '',
      \   'verbatimAttribute': '',
      \   'bareCode': '',
      \   'prints': '',
      \   'controlPrefix': '',
      \   'inText': (s:HTML_COMMENTS + s:STRAY_CODE) + s:GUESSED_CODE,
      \   'inTag': (s:STRAY_CODE + s:GUESSED_CODE) + [s:Span('match', '{', '^' . s:BracesPattern(4))],
      \   'inValue': [],
      \   'blocks': s:GUESSED_BLOCKS,
      \ }

" HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
" word that starts with a dot is the end of a file's name.
function! s:Templated(name, selectors, code, blocks) abort
  let filetypes = []
  let extensions = []
  for word in split(a:selectors, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if stridx(word, '.') == 0
      call add(extensions, word)
    else
      call add(filetypes, word)
    endif
  endfor
  return extend(copy(s:HTML), {
        \   'name': a:name,
        \   'filetypes': filetypes,
        \   'extensions': extensions,
        \   'inText': s:HTML_COMMENTS + a:code,
        \   'inTag': a:code,
        \   'inValue': a:code,
        \   'blocks': a:blocks,
        \ })
endfunction

" The same, where a capital makes a component and values hold no delimiters.
function! s:Components(name, selectors, code, blocks) abort
  return extend(copy(s:Templated(a:name, a:selectors, a:code, a:blocks)), {'foldsCase': 0, 'inValue': []})
endfunction

let s:REACT = extend(copy(s:Components('jsx', 'javascriptreact typescriptreact jsx tsx', [], s:NO_BLOCKS)), {
      \   'optionalFiletypes': ['javascript', 'js'],
      \   'script': 1,
      \   'jsx': 1,
      \   'voidNames': [],
      \   'rawNames': [],
      \   'omittedClosers': [],
      \   'inText': [s:JSX_BRACES],
      \   'inTag': [
      \     s:JSX_BRACES, s:Span('comment', '//', "\n"),
      \     s:Span('comment', '/*', '*/'),
      \   ],
      \ })

let s:LANGUAGES = [
      \   s:HTML,
      \   extend(copy(s:Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [], s:NO_BLOCKS)), {
      \     'optionalFiletypes': split('docbkxml plist rss wsdl xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \     'voidNames': [],
      \     'rawNames': [],
      \     'omittedClosers': [],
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
      \   extend(copy(s:Components('vue', 'vue .vue', [s:Span('code', '{{', '}}', s:JAVASCRIPT)], s:NO_BLOCKS)), {'inTag': [], 'verbatimAttribute': 'v-pre'}),
      \   extend(copy(s:Templated('svelte', 'svelte .svelte', s:SVELTE_CODE, s:MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   extend(copy(s:Components('astro', 'astro .astro', [s:JSX_BRACES], s:NO_BLOCKS)), {
      \     'jsx': 1,
      \     'frontMatter': 1,
      \     'verbatimAttribute': 'is:raw',
      \     'inTag': [s:JSX_BRACES, s:Span('comment', '`', '`')],
      \   }),
      \   extend(copy(s:Templated('php', 'php phtml', [s:PHP_CODE], s:PHP_BLOCKS)), {'inTag': [s:PHP_CODE] + s:HTML.inTag, 'prints': s:PHP_PRINTS}),
      \   extend(copy(s:Templated('blade', 'blade .blade.php', s:BLADE_CODE, s:BLADE_BLOCKS)), {'prints': s:PHP_PRINTS, 'shortPrefix': 'x-slot:'}),
      \   s:Templated('erb', 'eruby eco .eco', s:PERCENT_CODE, s:RUBY_BLOCKS),
      \   s:Templated('eex', 'eelixir eex leex .eex .leex', s:PERCENT_CODE, s:ELIXIR_BLOCKS),
      \   s:Templated('ejs', 'ejs jst .ejs .jst', s:PERCENT_CODE, s:BRACE_BLOCKS),
      \   s:Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', s:ASP_CODE, s:BRACE_BLOCKS),
      \   s:Templated('smarty', 'smarty', s:SMARTY_CODE, s:SMARTY_BLOCKS),
      \   extend(copy(s:Components('heex', 'heex surface .heex', s:PERCENT_CODE + [s:PLAIN_BRACES], s:ELIXIR_BLOCKS)), {
      \     'verbatimAttribute': 'phx-no-curly-interpolation',
      \     'inValue': s:PERCENT_CODE,
      \   }),
      \   s:Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', s:JINJA_CODE, s:JINJA_BLOCKS),
      \   s:Templated('django', 'htmldjango django', s:JINJA_CODE, s:JINJA_BLOCKS),
      \   s:Templated('liquid', 'liquid .liquid', s:LIQUID_CODE, s:JINJA_BLOCKS),
      \   extend(copy(s:Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', s:HANDLEBARS_CODE, s:MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   s:Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', s:GO_CODE, s:GO_BLOCKS),
      \   extend(copy(s:Components('templ', 'templ .templ', [], s:NO_BLOCKS)), {
      \     'inText': s:HTML_COMMENTS + [
      \       s:Statement('brace', "{\n", ''), s:Statement('brace', '}', ''),
      \       s:PLAIN_BRACES, s:Span('directive', '@', ')'),
      \       extend(copy(s:Span('comment', '//', "\n")), {'startsLine': 1}),
      \       extend(copy(s:Span('comment', '/*', '*/')), {'startsLine': 1}),
      \     ],
      \     'inTag': [
      \       extend(copy(s:Span('code', 'if ', "{\n")), {'startsLine': 1}),
      \       s:Span('code', '} else if ', "{\n"), s:Span('literal', "{\n", ''),
      \       s:PLAIN_BRACES,
      \     ],
      \   }),
      \   extend(copy(s:Templated('angular', 'htmlangular angular', [], s:NO_BLOCKS)), {
      \     'inText': (s:HTML_COMMENTS + [s:Span('expression', '{{', '}}'), s:Span('directive', '@', ')')]) + s:BRACES,
      \     'verbatimAttribute': 'ngNonBindable',
      \   }),
      \   extend(copy(s:Templated('jsp', 'jsp .jspf', s:JSP_CODE, s:JSP_BLOCKS)), {'controlPrefix': 'c:', 'inTag': s:JSP_ACTIONS, 'inValue': s:JSP_ACTIONS}),
      \   extend(copy(s:Templated('razor', 'razor cshtml .cshtml .razor', s:RAZOR_CODE, s:NO_BLOCKS)), {
      \     'foldsCase': 0,
      \     'inText': (s:HTML_COMMENTS + s:RAZOR_CODE) + s:BRACES,
      \     'bareCode': "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
      \   }),
      \   extend(copy(s:HTML), {
      \     'name': 'markdown',
      \     'filetypes': [],
      \     'optionalFiletypes': ['markdown', 'pandoc', 'rmd', 'quarto'],
      \     'inText': s:HTML_COMMENTS + s:MARKDOWN_CODE,
      \   }),
      \   extend(copy(s:REACT), {
      \     'name': 'mdx',
      \     'filetypes': ['mdx'],
      \     'extensions': ['.mdx'],
      \     'optionalFiletypes': [],
      \     'script': 0,
      \     'inText': (s:HTML_COMMENTS + s:MARKDOWN_CODE) + [s:JSX_BRACES],
      \   }),
      \ ]

" Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
let s:QUOTED_MARKUP = extend(copy(s:HTML), {
      \   'name': 'quoted',
      \   'inText': s:HTML_COMMENTS + [s:Span('expression', '${', '}', s:JSX)],
      \   'inTag': [s:Span('expression', '${', '}', s:JSX), s:PLAIN_BRACES],
      \   'inValue': [s:Span('expression', '${', '}', s:JSX)],
      \ })

" These say less about a file than any other part of a dotted filetype.
let s:HOST_FILETYPES = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" The words that select a language.
function! s:SelectorsOf(language) abort
  return ([a:language.name] + a:language.filetypes) + a:language.optionalFiletypes
endfunction

" The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function! s:LanguageFor(parts) abort
  let host = s:HTML
  for part in a:parts
    for language in s:LANGUAGES
      if index(s:SelectorsOf(language), part) < 0
        continue
      endif
      if index(s:HOST_FILETYPES, part) < 0
        return language
      endif
      if part !=# 'html'
        let host = language
      endif
      break
    endfor
  endfor
  return host
endfunction

" ==== engine/scanner/blocks.ts ================================================

function! s:Helper__1_engine_scanner_blocks(arg__1, arg__2, arg__3) abort
  let a:arg__1[a:arg__2] = a:arg__3
endfunction

" Acts on the template statements that open, fork and end a conditional.

" A longer piece of code is a program and no template. The layout guards the tags around it.
let s:LONGEST_STATEMENT = 8000

" One piece of code may hold several statements. Each is marked, and the marks are obeyed in order.
function! s:Steer(nest, code, blocks) abort
  if a:blocks.open ==# '' || match(a:code, '\%#=1\C\v' . a:blocks.fork . '|' . a:blocks.end . '|' . a:blocks.open) < 0
    return 0
  endif
  let marked = a:blocks.noise ==# '' ? a:code : substitute(a:code, '\%#=1\C\v' . a:blocks.noise, "'", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.fork, "\fF;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.end, "\fE;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.open, "\fO;", 'g')
  for piece in split(marked, printf('\%%#=1\C\V%s', escape("\f", '\')), 1)[1 :]
    let mark = strpart(piece, 0, 2)
    if mark ==# 'O;'
      call s:BeginConditional(a:nest)
    elseif mark ==# 'F;'
      call s:ForkConditional(a:nest)
    elseif mark ==# 'E;'
      call s:EndConditional(a:nest)
    endif
  endfor
  return 1
endfunction

" A directive of the user's own opens a block if the text goes on to end one of its name.
function! s:OpensOwnBlock(markup, statement, end) abort
  let pattern = a:markup.language.blocks.custom
  let length = pattern ==# '' ? -1 : matchend(a:statement, '\%#=1\C\v' . pattern)
  if length < 0
    return 0
  endif
  let ender = strpart(a:statement, 0, 1) . 'end' . strpart(a:statement, 1, length - 1)
  if !has_key(a:markup.hasEnder, ender)
    call s:Helper__1_engine_scanner_blocks(a:markup.hasEnder, ender, s:Find(ender, a:end, a:markup.limit) < a:markup.limit)
  endif
  return get(a:markup.hasEnder, ender, 0)
endfunction

" Acts on the code between two offsets, and returns where reading goes on.
function! s:Obey(markup, start, end) abort
  if a:end - a:start > s:LONGEST_STATEMENT
    return a:end
  endif
  let statement = s:TextBetween(a:start, a:end)
  let blocks = a:markup.language.blocks
  if blocks.comment !=# '' && match(statement, '\%#=1\C\v' . blocks.comment) >= 0
    return s:Find('endcomment', a:end, a:markup.limit)
  endif
  if blocks.verbatim !=# '' && match(statement, '\%#=1\C\v' . blocks.verbatim) >= 0
    let ender = match(statement, '\%#=1\C\v^\W*raw') >= 0 ? 'endraw' : 'endverbatim'
    let a:markup.verbatimEnd = s:Find(ender, a:end, a:markup.limit)
  elseif !s:Steer(a:markup.nest, statement, blocks) && s:OpensOwnBlock(a:markup, statement, a:end)
    call s:BeginConditional(a:markup.nest)
  endif
  return a:end
endfunction

" ==== engine/scanner/javascript.ts ============================================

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
  return index(s:BEFORE_A_VALUE, s:TextBetween(start, end)) < 0 || s:CharAt(start - 1) ==# '.'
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
  let name = s:ReadName_engine_scanner_characters(a:start + 1, a:limit)
  let nameEnd = a:start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name ==# 'const'
    return 0
  endif
  let next = s:FindAny(s:NOT_SPACE, nameEnd, a:limit)
  let ahead = s:TextBetween(next, next + 200)
  if match(ahead, "\\%#=1\\C\\v^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)") >= 0
    return 0
  endif
  if !a:language.casts && match(ahead, "\\%#=1\\C\\v^\\>[ \t\n]*\\(") < 0
    return 1
  endif
  " `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  let reach = min([a:limit, a:start + s:TYPE_LOOKAHEAD])
  return s:Find('</' . name, nameEnd, reach) < reach || match(ahead, '\%#=1\C\v^[^<>]*/\>') >= 0
endfunction

" Past the `<Row>` of `<List<Row> rows={rows}>`.
function! s:SkipTypeArguments(start) abort
  return a:start + max([0, matchend(s:TextBetween(a:start, a:start + 2000), '\%#=1\C\v^' . s:TYPE_ARGUMENTS)])
endfunction

function! s:StepInTemplateLiteral(scan, frame) abort
  let hit = s:FindAny(s:CachedSet('`\$'), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : '`'
  if character ==# '`'
    call s:Leave(a:scan, a:frame, hit + 1)
    call s:PassMarkup(a:scan, s:QUOTED_MARKUP, 'string', {'from': a:frame.start, 'to': hit})
  elseif character ==# '$' && s:CharAt(hit + 1) ==# '{'
    let a:frame.position = hit + 2
    call s:EnterExpression(a:scan, s:Span('expression', '${', '}', a:frame.syntax), hit)
  else
    let a:frame.position = hit + (character ==# '$' ? 1 : 2)
  endif
endfunction

" ==== engine/scanner/skip-pattern.ts ==========================================

" Builds, for a language, the pattern that skip.ts uses.

" The depth of the elements that it can match. Each level takes one of Vim's nine groups.
let s:DEPTH = 6

" Code that holds no tag, brace, string or comment; and strings that hide none of those.
let s:BARE_CODE = '[^{}<"''`/]*'
let s:STRINGS_engine_scanner_skip_pattern = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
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
    let hidden = s:STRINGS_engine_scanner_skip_pattern
    if delimiter.kind ==# 'expression'
      let hidden .= '|\{' . s:BARE_CODE . '%(%(' . s:STRINGS_engine_scanner_skip_pattern . ')' . s:BARE_CODE . ')*\}'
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
    if stop !=# '<' && len(seconds) > 0 && index(seconds, '') < 0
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
function! s:AnyNamePattern(language) abort
  return a:language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
endfunction

" Items between texts. Nothing that has matched is tried again in another way.
function! s:RunOf(item, text) abort
  return a:text . '%(%(%(' . a:item . ')' . a:text . ')@>)*'
endfunction

" A pattern for a run of whole elements. Plain text ends at any of `textStops`.
function! s:WholeElementsPattern(language, stops, textStops) abort
  let text = s:But(a:textStops) . '*'
  let attributes = s:AttributesPattern(a:language, a:stops)
  let code = s:InertCode(a:language.inText) . s:LoneStops(a:language, a:textStops)
  let comment = a:language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = len(a:language.voidNames) == 0 ? '' : '%(' . join(a:language.voidNames, '|') . ')' . attributes . '/?\>|'
  let notRaw = len(a:language.rawNames) == 0 ? '' : '%(' . join(a:language.rawNames, '|') . ')@!'
  let content = text
  let level = s:DEPTH
  while level > 0
    let element = notRaw . '(' . s:AnyNamePattern(a:language) . ')' . attributes . '%(\>' . content . '\</\' . level . '\>|/\>)'
    let content = s:RunOf('\<%(' . voids . element . comment . ')' . code, text)
    let level -= 1
  endwhile
  return '^' . content
endfunction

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

" ==== engine/scanner/skip.ts ==================================================

" Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
" within that run, so no other pair is changed. Whatever is in doubt ends the run.

" A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
let s:BYTES_PER_KILOBYTE = 25
let s:MOST_KILOBYTES = 1300
let s:FIRST_CHUNK = 4096
let s:SHORTEST_CHUNK = 300
let s:LONGEST_PAUSE = 32

" Moves the frame past what the pattern matches, up to the next target. Returns how far.
function! s:SkipMatch(scan, frame, pattern) abort
  let start = a:frame.position
  let stop = s:Clamp(min([a:frame.limit, s:NextTarget(a:scan, start)]))
  let affordable = min([&maxmempattern, s:MOST_KILOBYTES]) * s:BYTES_PER_KILOBYTE
  let bytes = s:FIRST_CHUNK
  while stop - a:frame.position >= s:SHORTEST_CHUNK
    call s:CheckDeadline(a:scan.deadline)
    let bytes = min([bytes, affordable])
    let chunk = s:TextBetween(a:frame.position, min([stop, a:frame.position + bytes]))
    let length = matchend(chunk, '\%#=1\C\v' . a:pattern)
    let a:frame.position += length
    if length * 2 <= bytes
      break
    endif
    let bytes += bytes
  endwhile
  return a:frame.position - start
endfunction

" `stops` are the characters that end plain text.
function! s:SkipWholeElements(scan, frame, stops) abort
  let a:scan.skipWait -= 1
  let language = a:frame.language
  if a:scan.skipWait > 0 || a:frame.position < a:frame.verbatimEnd
    return
  endif
  if language.bareCode !=# '' && s:IsDirectlyInBlock(a:frame.nest)
    return
  endif
  let key = language.name . a:stops
  if !has_key(a:scan.skipPatterns, key)
    let a:scan.skipPatterns[key] = s:WholeElementsPattern(language, a:frame.stops, a:stops)
  endif
  let length = s:SkipMatch(a:scan, a:frame, get(a:scan.skipPatterns, key, ''))
  " After each failure in a row, the scanner takes twice as many steps before the next try.
  let a:scan.skipPause = length > 100 ? 0 : min([a:scan.skipPause * 2 + 1, s:LONGEST_PAUSE])
  let a:scan.skipWait = a:scan.skipPause
endfunction

" ==== engine/scanner/code.ts ==================================================

" Reads code: it finds the end, and the strings, comments and elements on the way.

" Most code in a template ends sooner than a pattern would pay.
let s:SHORT_CODE = 60

" A closer is never code. One that stands there shows that an element above has ended too soon.
let s:STRAY_CLOSER = '^\</[-.:$0-9A-Za-z_]*\>'
let s:LONGEST_CLOSER = 100

function! s:FinishCode(scan, frame, end) abort
  call s:Leave(a:scan, a:frame, a:end)
  if !a:frame.steers
    return
  endif
  let markup = s:MarkupOf(s:TopFrame(a:scan))
  let resume = s:Obey(markup, a:frame.start, s:Clamp(a:end))
  if resume == s:Clamp(a:end)
    return
  endif
  let held__1 = s:TopFrame(a:scan)
  let held__1.position = resume
  call s:PassMarkup(a:scan, markup.language, 'comment', {'from': a:end, 'to': resume})
endfunction

function! s:ReadString(scan, frame, start, quote) abort
  let escape = a:frame.syntax.escapes ? '\' : ''
  let stops = s:CachedSet(a:quote . escape . (a:frame.syntax.multilineStrings ? '' : "\n"))
  let close = s:FindAny(stops, a:start + 1, a:frame.limit)
  while close < a:frame.limit && s:CharAt(close) ==# '\'
    let close = s:FindAny(stops, close + 2, a:frame.limit)
  endwhile
  let closed = close < a:frame.limit && s:CharAt(close) ==# a:quote
  let a:frame.position = (closed ? close : a:start) + 1
  if !closed
    return
  endif
  let a:frame.afterValue = 1
  call s:PassMarkup(a:scan, s:HTML, 'string', {'from': a:start + 1, 'to': close})
endfunction

" Returns whether a comment began at `start`.
function! s:ReadComment(scan, frame, start) abort
  let language = a:frame.language.jsx ? a:frame.language : s:QUOTED_MARKUP
  let opener = s:TextBetween(a:start, a:start + 2)
  if opener ==# '/*'
    let close = s:Find('*/', a:start + 2, a:frame.limit)
    let a:frame.position = close + 2
    call s:PassMarkup(a:scan, language, 'comment', {'from': a:start + 2, 'to': close})
    return 1
  endif
  for marker in a:frame.syntax.lineComments
    if stridx(opener, marker) != 0
      continue
    endif
    let end = s:Find("\n", a:start, a:frame.limit)
    if a:frame.close ==# '?>'
      let end = s:Find('?>', a:start, end)
    endif
    let a:frame.position = end
    call s:PassMarkup(a:scan, language, 'comment', {'from': a:start + strlen(marker), 'to': end})
    return 1
  endfor
  return 0
endfunction

function! s:ReadHeredoc(scan, frame, start) abort
  let labelStart = stridx(' "''', s:CharAt(a:start + 3)) >= 0 ? a:start + 4 : a:start + 3
  let labelEnd = s:FindAny(s:NOT_WORD, labelStart, a:frame.limit)
  let label = s:TextBetween(labelStart, labelEnd)
  let a:frame.position = a:start + 3
  if label ==# ''
    return
  endif
  let close = s:Find(label, labelEnd, a:frame.limit)
  while close < a:frame.limit
    if s:StartsLine(close) && stridx(s:WORD_CHARACTERS, s:CharAt(close + strlen(label))) < 0
      break
    endif
    let close = s:Find(label, close + 1, a:frame.limit)
  endwhile
  let a:frame.position = close + strlen(label)
  call s:PassMarkup(a:scan, s:HTML, 'string', {'from': labelEnd + 1, 'to': close})
endfunction

function! s:ReadOperator(scan, frame, start, character) abort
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
    call s:ReadHeredoc(a:scan, a:frame, a:start)
  elseif syntax.elements && match(s:TextBetween(a:start, a:start + s:LONGEST_CLOSER), '\%#=1\C\v' . s:STRAY_CLOSER) >= 0
    call s:EnterElement(a:scan, a:frame, a:start)
  elseif s:CharAt(a:start + 1) ==# '<' || s:CharAt(a:start + 1) ==# '/'
    let a:frame.position = a:start + 2
  elseif syntax.elements && (!afterValue || s:StartsLine(a:start))
    " At the start of a line it is taken for an element even after a value, as in code samples.
    if s:StartsElement(a:frame.language, a:start, a:frame.limit)
      call s:EnterElement(a:scan, a:frame, a:start)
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

function! s:StepInCode(scan, frame) abort
  let syntax = a:frame.syntax
  if syntax.inert !=# '' && a:frame.position - a:frame.start > s:SHORT_CODE
    call s:SkipMatch(a:scan, a:frame, syntax.inert)
  endif
  let hit = s:FindAny(s:CachedSet(s:StopsInCode(a:frame)), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:FinishCode(a:scan, a:frame, a:frame.limit)
    return
  endif
  let character = s:CharAt(hit)
  if a:frame.depth == 0 && stridx(a:frame.close, character) == 0 && s:HasAt(hit, a:frame.close)
    call s:FinishCode(a:scan, a:frame, hit + strlen(a:frame.close))
  elseif character ==# '`' && syntax.javascript
    let a:frame.afterValue = 1
    call add(a:scan.frames, extend(copy(a:frame), {'kind': 'template', 'position': hit + 1, 'resume': -1, 'start': hit + 1}))
  elseif stridx(syntax.quotes, character) >= 0
    call s:ReadString(a:scan, a:frame, hit, character)
  elseif stridx('{}()', character) >= 0
    let a:frame.depth = max([0, a:frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    let a:frame.afterValue = character ==# ')'
    let a:frame.position = hit + 1
  else
    let a:frame.afterValue = s:EndsInValue(a:frame.position, hit, a:frame.afterValue)
    if !s:ReadComment(a:scan, a:frame, hit)
      call s:ReadOperator(a:scan, a:frame, hit, character)
    endif
  endif
endfunction

" ==== engine/languages/language.ts ============================================

let s:LONGEST_OPENER = 12

" ==== engine/scanner/delimiters.ts ============================================

" Reads what a language's delimiters enclose: comments, template code and Markdown's code.

let s:NOT_DIRECTIVE_NAME = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS . '.', '\]^-'))

" Directives that may have a space before their parentheses. After others, that is text.
let s:KEYWORD = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

let s:LONGEST_MATCH = 2000

function! s:ReadMatch(scan, frame, delimiter, start) abort
  let ahead = s:TextBetween(a:start, min([a:start + s:LONGEST_MATCH, a:frame.limit]))
  let length = matchend(ahead, '\%#=1\C\v' . a:delimiter.close)
  if length < 0
    return 0
  endif
  let a:frame.position = a:delimiter.steers ? s:Obey(s:MarkupOf(a:frame), a:start, a:start + length) : a:start + length
  call s:PassMarkup(a:scan, s:HTML, 'text', {'from': a:start + 1, 'to': a:frame.position})
  return 1
endfunction

function! s:ReadDirective(scan, frame, delimiter, start) abort
  let nameEnd = s:FindAny(s:NOT_DIRECTIVE_NAME, a:start + 1, a:frame.limit)
  let spaced = s:CharAt(nameEnd) ==# ' ' && match(s:TextBetween(a:start, nameEnd), '\%#=1\C\v' . s:KEYWORD) >= 0
  let bracket = spaced ? nameEnd + 1 : nameEnd
  if bracket < a:frame.limit && s:CharAt(bracket) ==# '('
    let a:frame.position = bracket + 1
    call s:EnterExpression(a:scan, a:delimiter, a:start)
  else
    let a:frame.position = a:delimiter.steers ? s:Obey(s:MarkupOf(a:frame), a:start, nameEnd) : nameEnd
  endif
endfunction

function! s:ReadBrace(frame, start) abort
  let nest = s:MarkupOf(a:frame).nest
  let a:frame.position = a:start + 1
  if s:CharAt(a:start) ==# '{'
    call s:BeginConditional(nest)
    return
  endif
  let next = s:FindAny(s:NOT_SPACE, a:start + 1, a:frame.limit)
  if match(s:TextBetween(next, next + 9), '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W') >= 0
    call s:ForkConditional(nest)
    let a:frame.position = s:Find('{', next, a:frame.limit) + 1
  else
    call s:EndConditional(nest)
  endif
endfunction

" A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
function! s:ReadFence(scan, frame, start) abort
  let others = printf('\%%#=1\C[^%s]', escape(s:CharAt(a:start), '\]^-'))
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
    let a:frame.position = close < limit ? end : from
    if close < limit
      call s:PassMarkup(a:scan, s:HTML, 'text', {'from': from, 'to': close})
    endif
    return
  endif
  let info = s:FindAny(s:NOT_SPACE, from, lineEnd)
  let named = s:TextBetween(info, s:FindAny(s:NOT_WORD, info, lineEnd))
  let language = s:LanguageFor([
        \   named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
        \ ])
  let a:frame.position = end
  if language.script
    call s:PassCode(a:scan, language, s:JSX, {'from': lineEnd, 'to': close})
  else
    call s:PassMarkup(a:scan, language, 'text', {'from': lineEnd, 'to': close})
  endif
endfunction

function! s:ReadDelimited(scan, frame, delimiter, start) abort
  let kind = a:delimiter.kind
  let from = a:start + strlen(a:delimiter.open)
  if kind ==# 'comment' || kind ==# 'code'
    let close = s:Find(a:delimiter.close, from, a:frame.limit)
    let end = close + strlen(a:delimiter.close)
    let a:frame.position = end
    if kind ==# 'comment'
      call s:PassMarkup(a:scan, a:frame.language, 'comment', {'from': from, 'to': close})
    else
      call s:PassCode(a:scan, a:frame.language, a:delimiter.syntax, {'from': from, 'to': close})
      if a:delimiter.steers
        call s:Obey(s:MarkupOf(a:frame), a:start, s:Clamp(end))
      endif
    endif
  elseif kind ==# 'expression'
    let a:frame.position = from
    call s:EnterExpression(a:scan, a:delimiter, a:start)
  elseif kind ==# 'directive'
    call s:ReadDirective(a:scan, a:frame, a:delimiter, a:start)
  elseif kind ==# 'brace'
    call s:ReadBrace(a:frame, a:start)
  elseif kind ==# 'fence'
    call s:ReadFence(a:scan, a:frame, a:start)
  else
    let a:frame.position = from
  endif
endfunction

" If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
function! s:ReadDelimiter(scan, frame, start) abort
  let language = a:frame.language
  let inTag = a:frame.kind ==# 'tag' && a:frame.quote !=# '' ? language.inValue : language.inTag
  let ahead = s:TextBetween(a:start, min([a:start + s:LONGEST_OPENER, a:frame.limit]))
  for delimiter in a:frame.kind ==# 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !s:StartsLine(a:start)
      continue
    endif
    if a:start < s:MarkupOf(a:frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind !=# 'match'
      call s:ReadDelimited(a:scan, a:frame, delimiter, a:start)
    elseif !s:ReadMatch(a:scan, a:frame, delimiter, a:start)
      continue
    endif
    return 1
  endfor
  return 0
endfunction

" ==== engine/scanner/tag.ts ===================================================

" Reads one tag, from its `<` to its `>`.

let s:LONGEST_CUT_TAG = 2000
let s:HOLDS_MARKUP = 'type\=[^ ]*%(html|te?mpl|handlebars|xml)'

function! s:FindRawEnd(markup, key, from) abort
  let close = s:Find('</', a:from, a:markup.limit)
  while close < a:markup.limit
    let nameEnd = close + 2 + strlen(a:key)
    let name = s:NameKey(s:TextBetween(close + 2, nameEnd), a:markup.language)
    if name ==# a:key && stridx(s:NAME_ENDERS, s:CharAt(nameEnd)) >= 0
      break
    endif
    let close = s:Find('</', close + 2, a:markup.limit)
  endwhile
  return close
endfunction

function! s:PassRawText(scan, markup, tag) abort
  let close = s:FindRawEnd(a:markup, a:tag.key, a:tag.end)
  let attributes = s:TextBetween(a:tag.nameEnd, min([a:tag.end, a:tag.nameEnd + 500]))
  let a:markup.position = close
  if a:tag.key ==# 'script' && match(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, '\%#=1\C\v' . s:HOLDS_MARKUP) < 0
    call s:PassCode(a:scan, s:LanguageFor(['jsx']), s:JSX, {'from': a:tag.end, 'to': close})
  else
    call s:PassMarkup(a:scan, a:markup.language, 'text', {'from': a:tag.end, 'to': close})
  endif
endfunction

" Hands a tag to the markup that it stands in, which must be the top frame.
function! s:FinishTag(scan, tag, end, selfClosing) abort
  let markup = s:MarkupOf(s:TopFrame(a:scan))
  let language = markup.language
  let a:tag.end = a:end
  let markup.position = a:end
  if a:tag.kind ==# 'open' && a:selfClosing
    let a:tag.kind = 'empty'
  endif
  call add(a:scan.tags, a:tag)
  let a:scan.tagsByStart[a:tag.start] = a:tag
  if s:NextTarget(a:scan, a:tag.start) < a:end
    call add(a:scan.sought, a:tag)
  endif
  if language.controlPrefix !=# '' && stridx(a:tag.key, language.controlPrefix) == 0
    call s:AddTag(markup.controls, a:tag)
    call s:Steer(markup.nest, s:TextBetween(a:tag.start, a:tag.nameEnd + 1), language.blocks)
  elseif a:tag.kind ==# 'open' && index(language.voidNames, a:tag.key) >= 0
    call s:AddVoidTag(markup.nest, a:tag)
  else
    call s:AddTag(markup.nest, a:tag)
    if a:tag.kind !=# 'open'
      return
    endif
    let verbatim = language.verbatimAttribute
    if index(language.rawNames, a:tag.key) >= 0
      call s:PassRawText(a:scan, markup, a:tag)
    elseif verbatim !=# '' && s:Find(verbatim, a:tag.nameEnd, a:end) < a:end
      let markup.verbatimEnd = s:FindRawEnd(markup, a:tag.key, a:end)
    endif
  endif
endfunction

" A half-typed tag is no tag. But one that the end of a string cuts off goes on in a later string.
function! s:LeaveUnfinished(scan, frame, resume) abort
  let tag = a:frame.tag
  call s:Leave(a:scan, a:frame, a:resume)
  let cutOff = a:frame.quote !=# '' || a:resume >= a:frame.limit
  if a:frame.realm !=# 'string' || tag.kind !=# 'open' || !cutOff
    return
  endif
  let text = s:WholeTag(s:TextBetween(tag.start, tag.start + s:LONGEST_CUT_TAG))
  if tag.nameEnd < a:frame.limit || text !=# ''
    call s:FinishTag(a:scan, tag, a:frame.limit, s:IsSelfClosing(text))
  endif
endfunction

" If a tag begins at the `<` at `start`, reads it or enters it.
function! s:ReadTag(scan, markup, start) abort
  let language = a:markup.language
  let ahead = s:TextBetween(a:start + 1, a:start + 3)
  let closing = stridx(ahead, '/') == 0
  let first = strpart(ahead, closing ? 1 : 0, 1)
  if !s:IsNameStart(first) && !(language.jsx && first ==# '>')
    return 0
  endif

  let nameStart = a:start + (closing ? 2 : 1)
  let name = s:ReadName_engine_scanner_characters(nameStart, a:markup.limit)
  let nameEnd = nameStart + strlen(name)
  let tag = extend(copy(s:NO_TAG), {
        \   'realm': a:markup.realm,
        \   'kind': closing ? 'close' : 'open',
        \   'key': s:NameKey(name, language),
        \   'start': a:start,
        \   'nameEnd': nameEnd,
        \   'end': nameEnd,
        \   'jsx': language.jsx,
        \ })
  let next = s:CharAt(nameEnd)
  if next ==# '>' && nameEnd < a:markup.limit
    call s:FinishTag(a:scan, tag, nameEnd + 1, 0)
    return 1
  endif
  call add(a:scan.frames, {
        \   'kind': 'tag',
        \   'realm': a:markup.realm,
        \   'language': language,
        \   'position': next ==# '<' && language.jsx ? s:SkipTypeArguments(nameEnd) : nameEnd,
        \   'limit': a:markup.limit,
        \   'resume': -1,
        \   'markup': a:markup,
        \   'tag': tag,
        \   'quote': '',
        \   'valueStart': 0,
        \ })
  return 1
endfunction

function! s:StepInValue(scan, frame) abort
  let language = a:frame.language
  let stops = s:CachedSet(a:frame.quote . a:frame.markup.stops.inValue)
  let hit = s:FindAny(stops, a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:LeaveUnfinished(a:scan, a:frame, a:frame.valueStart)
  elseif s:CharAt(hit) ==# a:frame.quote
    let a:frame.quote = ''
    let a:frame.position = hit + 1
    call s:PassMarkup(a:scan, language.jsx ? s:HTML : language, 'text', {'from': a:frame.valueStart, 'to': hit})
  elseif !s:ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction

function! s:BeginValue(scan, frame, equals) abort
  let start = s:FindAny(s:NOT_SPACE, a:equals + 1, a:frame.limit)
  let first = s:CharAt(start)
  if first ==# '"' || first ==# "'"
    let a:frame.quote = first
    let a:frame.valueStart = start + 1
    let a:frame.position = start + 1
    call s:StepInValue(a:scan, a:frame)
  elseif first ==# '<' && a:frame.language.jsx
    let a:frame.position = start
    call s:EnterElement(a:scan, a:frame, start)
  else
    " A slash at the end of an unquoted value belongs to the value.
    let code = a:frame.language.jsx ? '{`' : a:frame.markup.stops.inTag
    let a:frame.position = s:FindAny(s:CachedSet(s:SPACES . '<>' . code), start, a:frame.limit)
  endif
endfunction

function! s:StepInTag(scan, frame) abort
  if a:frame.quote !=# ''
    call s:StepInValue(a:scan, a:frame)
    return
  endif
  let hit = s:FindAny(s:CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '='
    call s:BeginValue(a:scan, a:frame, hit)
  elseif character ==# '>' || character ==# '/' && s:CharAt(hit + 1) ==# '>'
    let end = character ==# '>' ? hit + 1 : hit + 2
    if !empty(a:scan.frames)
      call remove(a:scan.frames, -1)
    endif
    call s:FinishTag(a:scan, a:frame.tag, end, end - 1 > a:frame.position && s:CharAt(end - 2) ==# '/')
  elseif character ==# '' || !s:ReadDelimiter(a:scan, a:frame, hit)
    if character ==# '' || character ==# '<'
      call s:LeaveUnfinished(a:scan, a:frame, hit)
    else
      let a:frame.position = hit + 1
    endif
  endif
endfunction

" ==== engine/scanner/markup.ts ================================================

" Reads the text between tags.

let s:LONGEST_STATEMENTS = 4000

" Passes over the statements that stand bare in a block's body. Returns whether there were any.
function! s:PassStatements(scan, frame) abort
  if a:frame.language.bareCode ==# '' || !s:IsDirectlyInBlock(a:frame.nest)
    return 0
  endif
  let from = a:frame.position
  let text = s:TextBetween(from, min([from + s:LONGEST_STATEMENTS, a:frame.limit]))
  let a:frame.position += matchend(text, '\%#=1\C\v' . a:frame.language.bareCode)
  if a:frame.position == from
    return 0
  endif
  call s:PassCode(a:scan, a:frame.language, s:PLAIN_CODE, {'from': from, 'to': a:frame.position})
  return 1
endfunction

function! s:StepInMarkup(scan, frame) abort
  let outside = a:frame.single && len(a:frame.nest.open) == 0
  if outside && a:frame.position > a:frame.start
    call s:Leave(a:scan, a:frame, a:frame.position)
    return
  endif
  if s:PassStatements(a:scan, a:frame)
    return
  endif
  " JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  let stops = '<' . a:frame.stops.inText . (a:frame.single ? '}' : '')
  if !outside
    call s:SkipWholeElements(a:scan, a:frame, stops)
  endif
  let hit = s:FindAny(s:CachedSet(stops), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '' || character ==# '}' && a:frame.single
    call s:Leave(a:scan, a:frame, hit)
    return
  endif
  " Tags come first, since no delimiter in text looks like one.
  if character ==# '<' && s:ReadTag(a:scan, a:frame, hit)
    return
  endif
  if !s:ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction

" ==== engine/scanner/scanner.ts ===============================================

" Runs the scanner over the reader's text.

" Reading the clock at each step would cost more than the step.
let s:STEPS_BETWEEN_CHECKS_engine_scanner_scanner = 32

function! s:EnterText(scan, language) abort
  if a:language.script
    call s:EnterCode(a:scan, a:language, s:JSX, 0)
    return
  endif
  let markup = s:EnterMarkup(a:scan, a:language, {'from': 0, 'to': s:END})
  if a:language.frontMatter && s:HasAt(0, '---')
    let markup.position = s:Find("\n---", 3, s:END)
    call s:PassCode(a:scan, s:LanguageFor(['typescript']), s:JSX, {'from': 3, 'to': markup.position})
  endif
endfunction

" Reads on in the top frame, up to the next thing of interest.
function! s:Step(scan, frame) abort
  if a:frame.kind ==# 'markup'
    call s:StepInMarkup(a:scan, a:frame)
  elseif a:frame.kind ==# 'tag'
    call s:StepInTag(a:scan, a:frame)
  elseif a:frame.kind ==# 'code'
    call s:StepInCode(a:scan, a:frame)
  else
    call s:StepInTemplateLiteral(a:scan, a:frame)
  endif
endfunction

" Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
" are then missing from the result.
function! s:ScanText(language, targets, deadline) abort
  let scan = s:NewScan(a:targets, a:deadline)
  let frames = scan.frames
  call s:EnterText(scan, a:language)
  while len(frames) > 0
    call s:CheckDeadline(a:deadline)
    let steps = 0
    while steps < s:STEPS_BETWEEN_CHECKS_engine_scanner_scanner && len(frames) > 0
      call s:Step(scan, frames[len(frames) - 1])
      let steps += 1
    endwhile
  endwhile
  return scan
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
  let scan = s:NewScan([], s:DeadlineIn(0))
  let frames = scan.frames
  call s:ReadTag(scan, s:EnterMarkup(scan, a:language, {'from': a:tag.start, 'to': a:tag.end}), a:tag.start)
  while len(frames) > 1
    let frame = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind ==# 'tag' && frame.quote ==# ''
      call s:CollectGaps(frame, gaps)
      let bareFrom = frame.position
    endif
    call s:Step(scan, frame)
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

" ==== elements/engine/comment-forms.ts ========================================

" The comments that the element commands and Emmet write.

let s:HTML_COMMENT = ['<!--', '-->']
let s:JSX_COMMENT = ['{/*', '*/}']

let s:BY_LANGUAGE = {
      \   'jsx': s:JSX_COMMENT,
      \   'typescript': s:JSX_COMMENT,
      \   'mdx': s:JSX_COMMENT,
      \   'blade': ['{{--', '--}}'],
      \   'asp': ['<%--', '--%>'],
      \   'jsp': ['<%--', '--%>'],
      \   'smarty': ['{*', '*}'],
      \   'heex': ['<%!--', '--%>'],
      \   'jinja': ['{#', '#}'],
      \   'django': ['{#', '#}', '{% comment %}', '{% endcomment %}'],
      \   'liquid': ['{% comment %}', '{% endcomment %}'],
      \   'handlebars': ['{{!--', '--}}'],
      \   'go': ['{{/*', '*/}}'],
      \   'razor': ['@*', '*@'],
      \ }

" An opener and a closer. A second pair is for several lines.
function! s:CommentForms(language) abort
  return get(s:BY_LANGUAGE, a:language.name, s:HTML_COMMENT)
endfunction

" ==== elements/engine/checkpoints.ts ==========================================

" Remembers states of the scanner, so that a command's later scans start near what they ask about.

let s:LEAST_DISTANCE = 500

let s:checkpoints = []
let s:nextPosition = 0

function! s:ForgetCheckpoints() abort
  let s:checkpoints = []
  let s:nextPosition = s:LEAST_DISTANCE
endfunction

" Whether a frame's state is no more than its fields and its open tags.
function! s:IsPlain(frame) abort
  if a:frame.kind ==# 'tag' || a:frame.resume >= 0
    return 0
  endif
  if a:frame.kind ==# 'code'
    return !a:frame.steers
  endif
  if a:frame.kind !=# 'markup'
    return 1
  endif
  return len(a:frame.nest.conditionals) == 0 && a:frame.language.controlPrefix ==# ''
endfunction

function! s:CopyOf(frame) abort
  return extend(copy(a:frame), {})
endfunction

" `top` is the scan's top frame. Nothing past `limit` will be asked for.
function! s:NoteCheckpoint(scan, top, limit) abort
  if a:top.position < s:nextPosition || a:top.position >= a:limit || a:top.kind ==# 'tag'
    return
  endif
  let frames = []
  let open = []
  for frame in a:scan.frames
    if !s:IsPlain(frame)
      let s:nextPosition = a:top.position + s:LEAST_DISTANCE
      return
    endif
    call add(frames, s:CopyOf(frame))
    call add(open, frame.kind ==# 'markup' ? copy(frame.nest.open) : [])
  endfor
  call add(s:checkpoints, {
        \   'position': a:top.position,
        \   'frames': frames,
        \   'open': open,
        \   'nests': a:scan.nests,
        \ })
  let s:nextPosition = a:top.position + s:LEAST_DISTANCE
endfunction

" The tags are copied, since the scan that read them has gone on to pair them.
function! s:Reopened(scan, frame, open) abort
  let nest = s:NewNest(a:frame.nest.id)
  for tag in a:open
    let copy = extend(copy(tag), {'partner': -1, 'reach': s:END})
    call s:AddTag(nest, copy)
    call add(a:scan.tags, copy)
    let a:scan.tagsByStart[copy.start] = copy
  endfor
  return extend(copy(a:frame), {'nest': nest, 'controls': nest})
endfunction

" Gives a new scan the last state before an offset. Returns whether there is one.
function! s:ResumeBefore(scan, offset) abort
  let last = len(s:checkpoints) - 1
  while last >= 0 && s:checkpoints[last].position >= a:offset
    let last -= 1
  endwhile
  if last < 0
    return 0
  endif
  let checkpoint = s:checkpoints[last]
  let a:scan.nests = checkpoint.nests
  let index = 0
  while index < len(checkpoint.frames)
    let frame = checkpoint.frames[index]
    if frame.kind ==# 'markup'
      call add(a:scan.frames, s:Reopened(a:scan, frame, checkpoint.open[index]))
    else
      call add(a:scan.frames, s:CopyOf(frame))
    endif
    let index += 1
  endwhile
  return 1
endfunction

" ==== elements/engine/spacing.ts ==============================================

" What white space between tags means in each family of languages.

let s:INLINE_NAMES_elements_engine_spacing = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

function! s:SpacingOf(language) abort
  if a:language.name ==# 'xml'
    return 'xml'
  endif
  if a:language.name ==# 'vue'
    return 'vue'
  endif
  if a:language.script
    return 'jsx'
  endif
  let byLine = a:language.bareCode !=# ''
  for delimiter in a:language.inText
    if delimiter.kind ==# 'fence'
      return 'markdown'
    endif
    if delimiter.startsLine
      let byLine = 1
    endif
  endfor
  return byLine ? 'lines' : 'html'
endfunction

" A component or a custom element, of which we cannot know how it is shown.
function! s:IsComponent(key) abort
  return a:key ==# '' || a:key !=# (a:key =~# '\%#=1[A-Z]' ? substitute(a:key, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:key) || match(a:key, '\%#=1\C\v[-.:]') >= 0
endfunction

" Whether the white space at the edges of such an element is never shown.
function! s:IsBlock(key) abort
  return !s:IsComponent(a:key) && index(s:INLINE_NAMES_elements_engine_spacing, a:key) < 0
endfunction

" Whether a run of white space reaches the page.
function! s:Shows(spacing, run, before, after) abort
  if a:run ==# ''
    return 0
  endif
  let breaks = stridx(a:run, "\n") >= 0
  if a:spacing ==# 'jsx'
    return !breaks || a:before ==# 'text' && a:after ==# 'text'
  endif
  if a:spacing !=# 'vue' || a:before ==# 'text' || a:after ==# 'text'
    return 1
  endif
  if a:before ==# 'edge' || a:after ==# 'edge'
    return 0
  endif
  if a:before ==# 'code' || a:after ==# 'code'
    return 1
  endif
  return a:before ==# 'element' && a:after ==# 'element' && !breaks
endfunction

" ==== elements/engine/scanning.ts =============================================

" Opens the buffer's text for one command, whose scans share its timeout.

" The timeout is sized for one partner's search while typing. A command reads from the top.
let s:TIMEOUTS_PER_COMMAND = 4
let s:STEPS_BETWEEN_CHECKS_elements_engine_scanning = 15

let s:deadline_elements_engine_scanning = {'started': [], 'allowed': 0}

function! s:BeginReading(timeout) abort
  let s:deadline_elements_engine_scanning = s:DeadlineIn(a:timeout * s:TIMEOUTS_PER_COMMAND)
  call s:ForgetCheckpoints()
  call s:OpenReader()
endfunction

" After work that is no search, and whose time must not count against the next one.
function! s:RestartTimeout() abort
  let s:deadline_elements_engine_scanning = s:DeadlineIn(s:deadline_elements_engine_scanning.allowed)
endfunction

function! s:ScanAt(language, targets) abort
  return s:ScanText(a:language, a:targets, s:deadline_elements_engine_scanning)
endfunction

" Whether no later branch of a conditional can pair anew what has been paired.
function! s:IsSettled(scan) abort
  for frame in a:scan.frames
    if !s:IsPlain(frame)
      return 0
    endif
  endfor
  return 1
endfunction

" Whether what is outside an element has no say in the white space inside it.
function! s:IsBoundary(closer, language) abort
  return a:closer.jsx || a:language.name ==# 'xml' || s:IsBlock(a:closer.key)
endfunction

" Reads until more than `count` elements around a range have been closed, or to the end.
function! s:ScanAround(language, from, to, count) abort
  let scan = s:NewScan([a:from], s:deadline_elements_engine_scanning)
  let frames = scan.frames
  let tags = scan.tags
  let seen = 0
  let closed = 0
  let enough = 0
  call s:EnterText(scan, a:language)
  while len(frames) > 0 && !(enough && s:IsSettled(scan))
    call s:CheckDeadline(s:deadline_elements_engine_scanning)
    let top = frames[len(frames) - 1]
    call s:NoteCheckpoint(scan, top, a:from)
    if top.position < a:from
      let seen = len(tags)
    endif
    let steps = 0
    while steps < s:STEPS_BETWEEN_CHECKS_elements_engine_scanning && len(frames) > 0
      call s:Step(scan, frames[len(frames) - 1])
      let steps += 1
    endwhile
    if len(frames) > 0 && frames[len(frames) - 1].position <= a:to
      continue
    endif
    for tag in tags[seen :]
      if tag.partner > a:from || tag.partner < 0 || tag.end <= a:to
        continue
      endif
      if tag.kind !=# 'close' || tag.ambiguous
        continue
      endif
      let closed += 1
      if closed > a:count && s:IsBoundary(tag, a:language)
        let enough = 1
      endif
    endfor
    let seen = len(tags)
  endwhile
  return scan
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

" ==== engine/pairing/tag-layout.ts ============================================

" What the layout shows of the tags that a scan has found.

" The offset of the lone twin on the next line that is not indented deeper, if that is lined up.
function! s:LinedUpTwin(search, start, stem) abort
  let twin = s:NamePattern(a:stem, '/?')
  if len(split(a:start.line, '\%#=1\C\v' . twin, 1)) > 2
    return -1
  endif
  let row = s:NextShallowRow(a:search, a:start.place.row, a:start.closing, strlen(a:start.indent))
  let next = s:TagLine({'row': row, 'column': 0})
  let pieces = split(next.line, '\%#=1\C\v' . twin, 1)
  if next.indent !=# a:start.indent || len(pieces) != 2
    return -1
  endif
  return s:OffsetOf({'row': row, 'column': strlen(pieces[0])})
endfunction

function! s:IndentOf(tag) abort
  return s:TagLine(s:PlaceOf(a:tag.start)).indent
endfunction

function! s:HasLinedUpPartner(tag) abort
  return a:tag.partner >= 0 && s:TagLine(s:PlaceOf(a:tag.partner)).indent ==# s:IndentOf(a:tag)
endfunction

function! s:IsBetween(one, other, pattern) abort
  let to = max([a:one.start, a:other.start])
  return match(s:TextBetween(min([to, min([a:one.end, a:other.end])]), to), '\%#=1\C\v' . a:pattern) >= 0
endfunction

" Whether two tags stand on one line, or in the strings of one statement.
function! s:AreTogether(one, other) abort
  return !s:IsBetween(a:one, a:other, a:one.realm ==# 'string' ? "[;{}>][ \t\r]*\n" : "\n")
endfunction

" Whether no line between two tags is indented by less than both of theirs.
function! s:IsOneBlock(one, other) abort
  let width = min([strlen(s:IndentOf(a:one)), strlen(s:IndentOf(a:other))])
  return width == 0 || !s:IsBetween(a:one, a:other, s:ShallowLine(width - 1))
endfunction

" One function may begin a list and the next end it. Strings further apart than that must be lined
" up. A separator is put somewhere else, so it reaches no further than its block of code.
function! s:AreApart(opener, closer, separator) abort
  if s:IsOneBlock(a:opener, a:closer)
    return a:separator && s:IsBetween(a:opener, a:closer, '[?%]\>')
  endif
  let linedUp = s:IndentOf(a:opener) ==# s:IndentOf(a:closer)
  return a:separator || !linedUp && s:IsBetween(a:opener, a:closer, '\Wfunction[ (].*\Wfunction[ (]')
endfunction

" ==== engine/pairing/twins.ts =================================================

" Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

" jQuery's `$('<div>')`, which needs no closer.
let s:NEW_ELEMENT = '%(\$|jQuery)\( ?.\<[^<]*\>. ?[,)]'

function! s:NoTwins() abort
  return {'all': [], 'unpaired': []}
endfunction

" Sets each tag's partner by nesting alone, unless strings stand too far apart for that.
function! s:PairInOrder(tags) abort
  let open = []
  " The nests of separators such as `</p><p>`, which close what no string has opened.
  let separators = []
  for tag in a:tags
    let opener = (len(open) - 1) < 0 ? s:NO_TAG : get(open, len(open) - 1, s:NO_TAG)
    if tag.kind ==# 'open'
      call add(open, tag)
      continue
    endif
    if !empty(open)
      call remove(open, -1)
    endif
    let separates = opener.start < 0 || index(separators, opener.nest) >= 0
    if separates
      call add(separators, tag.nest)
    endif
    if opener.start < 0 || tag.realm ==# 'string' && s:AreApart(opener, tag, separates)
      continue
    endif
    let opener.partner = tag.start
    let tag.partner = opener.start
  endfor
endfunction

" Whether a tag is markup, or in a string that is printed into it.
function! s:IsOnPage(language, tag) abort
  if a:tag.realm !=# 'string' || a:language.prints ==# ''
    return a:tag.realm ==# 'markup'
  endif
  return match(s:TextBetween(a:tag.start - s:PlaceOf(a:tag.start).column, a:tag.start), '\%#=1\C\v' . a:language.prints) >= 0
endfunction

" What a string leaves open, a later string may close; and so with comments.
function! s:JoinsOthers(tag) abort
  return a:tag.partner < 0 && (a:tag.realm ==# 'string' || a:tag.realm ==# 'comment')
endfunction

" Where code prints one end of an element and the other is markup, neither balances alone. If they
" do together, they are paired so.
function! s:JoinPrinted(language, tags) abort
  let page = []
  let unpaired = 0
  let depth = 0
  for tag in a:tags
    if tag.realm !=# 'markup' && !(s:JoinsOthers(tag) && s:IsOnPage(a:language, tag))
      continue
    endif
    let depth += tag.kind ==# 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    let unpaired = unpaired || tag.realm ==# 'markup' && tag.partner < 0
    call add(page, tag)
  endfor
  if !unpaired || depth > 0
    return
  endif
  for each in page
    let each.realm = 'markup'
  endfor
  call s:PairInOrder(page)
endfunction

" The openers and closers of a name, ascending.
function! s:TagsWithKey(scan, key) abort
  let starts = []
  let unbalanced = {}
  for tag in a:scan.tags
    if tag.key !=# a:key
      continue
    endif
    if tag.realm ==# 'string' && match(s:TextBetween(tag.start - 9, tag.end + 3), '\%#=1\C\v' . s:NEW_ELEMENT) >= 0
      let tag.kind = 'empty'
    endif
    if tag.kind ==# 'empty'
      continue
    endif
    call add(starts, tag.start)
    if s:JoinsOthers(tag)
      let unbalanced[tag.nest] = 1
    endif
  endfor
  let tags = []
  for start in sort(starts, 'n')
    call add(tags, s:TagAt(a:scan, start))
  endfor
  " What such a string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  for each in tags
    if has_key(unbalanced, each.nest)
      let each.partner = -1
    endif
  endfor
  return tags
endfunction

" The twins of each tag that was sought, by its start.
function! s:GroupTwins(language, scan) abort
  let byGroup = {}
  let byStart = {}
  let groups = []
  let keys = []
  for sought in a:scan.sought
    if index(keys, sought.key) >= 0
      continue
    endif
    call add(keys, sought.key)
    let tags = s:TagsWithKey(a:scan, sought.key)
    if a:language.prints !=# ''
      call s:JoinPrinted(a:language, tags)
    endif
    for tag in tags
      let name = (s:JoinsOthers(tag) || tag.realm ==# 'markup' ? tag.realm : '' . tag.nest) . ' ' . tag.key
      let twins = (has_key(byGroup, name)) ? byGroup[name] : s:NoTwins()
      if len(twins.all) == 0
        call add(groups, twins)
      endif
      call add(twins.all, tag)
      let byGroup[name] = twins
      let byStart[tag.start] = twins
    endfor
  endfor
  for group in groups
    if s:JoinsOthers(group.all[0])
      call s:PairInOrder(group.all)
    endif
    for twin in group.all
      if twin.partner < 0
        call add(group.unpaired, twin)
      endif
    endfor
  endfor
  return byStart
endfunction

" ==== engine/pairing/doubt.ts =================================================

" When a twin is left unpaired, nesting is only a guess, and the layout must decide.

" Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
function! s:IsBeyond(twin, opener, closer) abort
  return a:twin.kind ==# 'open' ? a:twin.start < a:opener.start : a:twin.start > a:closer.start
endfunction

" Whether a twin without a partner stands where it could have shifted this pair's nesting.
function! s:IsInDoubt(language, twins, opener, closer) abort
  let nested = a:opener.nest == a:closer.nest
  for twin in a:twins.unpaired
    let opens = twin.kind ==# 'open'
    if !s:IsBeyond(twin, a:opener, a:closer)
      continue
    endif
    let omitsCloser = twin.realm ==# 'markup' && index(a:language.omittedClosers, twin.key) >= 0
    if opens && (omitsCloser || twin.ambiguous)
      " `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      " and not with its child, is its own.
      if s:IndentOf(twin) ==# s:IndentOf(a:closer) && strlen(s:IndentOf(a:opener)) > strlen(s:IndentOf(a:closer))
        return 1
      endif
      continue
    endif
    if nested && (opens ? twin.reach <= a:opener.start : twin.reach >= a:closer.start)
      continue
    endif
    " In a program, only the layout tells where the function that holds the twin ends.
    if nested && a:language.prints ==# ''
      return 1
    endif
    if s:IsOneBlock(twin, opens ? a:opener : a:closer)
      return 1
    endif
  endfor
  return 0
endfunction

" Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
function! s:HasAlternative(twins, opener, closer) abort
  let ends = [a:opener.start, a:closer.start]
  let index = 1
  while index < len(a:twins.all)
    let one = a:twins.all[index - 1]
    let other = a:twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
      let index += 1
      continue
    endif
    let alike = one.kind ==# other.kind && s:IndentOf(one) ==# s:IndentOf(other)
    if alike && s:IsBetween(one, other, s:FORK)
      return 1
    endif
    let index += 1
  endwhile
  return 0
endfunction

" Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
function! s:IsRival(twin, end, tidy) abort
  let indent = s:IndentOf(a:end)
  if a:tidy && s:IsBetween(a:twin, a:end, "\n" . indent . "[ \t]+[^ \t\r\n]")
    return 0
  endif
  return s:IndentOf(a:twin) ==# indent && s:IsOneBlock(a:twin, a:end)
endfunction

" Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
function! s:IsLinedUp(language, twins, opener, closer) abort
  let indent = s:IndentOf(a:opener)
  if indent !=# s:IndentOf(a:closer)
    return 0
  endif
  let tidy = a:opener.realm ==# 'markup' && !s:IsBetween(a:opener, a:closer, s:ShallowLine(strlen(indent)))
  let together = s:AreTogether(a:opener, a:closer)
  " What a program prints may go on to close what another began, with closers in a row.
  let printed = a:language.prints !=# '' && s:IsOnPage(a:language, a:opener)
  let closesMore = printed || together && a:opener.realm ==# 'string'
  for twin in a:twins.all
    if !s:IsBeyond(twin, a:opener, a:closer) || s:HasLinedUpPartner(twin)
      continue
    endif
    if together && a:opener.nest == a:closer.nest && twin.nest != a:opener.nest
      continue
    endif
    let end = twin.kind ==# 'open' ? a:opener : a:closer
    if closesMore && twin.kind ==# 'close' && !s:IsBetween(end, twin, '^%(\</|$)@!|\>%(\</|$)@!')
      continue
    endif
    if together ? s:AreTogether(twin, end) : s:IsRival(twin, end, tidy)
      return 0
    endif
  endfor
  return together || !s:HasAlternative(a:twins, a:opener, a:closer)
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

" ==== engine/pairing/whole.ts =================================================

function! s:Helper__1_engine_pairing_whole(arg__1) abort
  return a:arg__1 =~# '\%#=1[A-Z]' ? substitute(a:arg__1, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:arg__1
endfunction

" The whole reading: from the top, as the language reads the text.

let s:BY_LAYOUT = 'by layout, since a tag of its name is unpaired'
let s:UNDECIDED = 'a tag of its name is unpaired, and the layout does not decide'

" Why nesting gives a tag no partner, or nothing if it gives one.
function! s:ReasonForNoPartner(tag) abort
  if a:tag.start < 0
    return 'it is not a tag'
  endif
  if a:tag.kind ==# 'empty'
    return s:SELF_CLOSING
  endif
  if a:tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return a:tag.partner >= 0 ? '' : s:UnpairedReason(a:tag.kind ==# 'close')
endfunction

function! s:PairOf(tag, partner, reason) abort
  let same = s:Helper__1_engine_pairing_whole(s:NameOfTag(a:tag)) ==# s:Helper__1_engine_pairing_whole(s:NameOfTag(a:partner))
  if !same
    return s:NoPartner('its closer has a short form')
  endif
  return {'partner': s:PlaceOf(a:partner.start), 'reason': a:reason}
endfunction

" `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
function! s:Judge(language, twins, tag, nested, linedUp) abort
  if a:tag.kind ==# 'empty' || a:tag.ambiguous
    return s:NoPartner(s:ReasonForNoPartner(a:tag))
  endif
  let opens = a:tag.kind ==# 'open'
  if a:nested.start >= 0
    let opener = opens ? a:tag : a:nested
    let closer = opens ? a:nested : a:tag
    " Raw text in which a line starts with an opener of its own name has lost a closer.
    let inner = "\n[ \t]*" . s:NamePattern(s:NameOfTag(opener), '')
    if index(a:language.rawNames, a:tag.key) >= 0 && s:IsBetween(opener, closer, inner)
      return s:NoPartner(s:UNDECIDED)
    endif
    let forked = opener.nest != closer.nest && s:HasAlternative(a:twins, opener, closer)
    if !forked && !s:IsInDoubt(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, 'by nesting')
    endif
    " In markup, what lies between must be indented. A program's lines say nothing of that.
    let program = a:tag.realm !=# 'markup' || a:language.prints !=# ''
    let laidOut = program || a:linedUp.start == a:nested.start || s:AreTogether(opener, closer)
    if laidOut && s:IsLinedUp(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, s:BY_LAYOUT)
    endif
  endif
  let fits = a:linedUp.kind ==# (opens ? 'close' : 'open') && (a:linedUp.realm ==# a:tag.realm || s:IsOnPage(a:language, a:tag) && s:IsOnPage(a:language, a:linedUp)) && !a:linedUp.ambiguous && !s:HasLinedUpPartner(a:tag) && !s:HasLinedUpPartner(a:linedUp)
  if fits && s:IsLinedUp(a:language, a:twins, opens ? a:tag : a:linedUp, opens ? a:linedUp : a:tag)
    return s:PairOf(a:tag, a:linedUp, s:BY_LAYOUT)
  endif
  return s:NoPartner(a:nested.start < 0 ? s:ReasonForNoPartner(a:tag) : s:UNDECIDED)
endfunction

" Where the names stand as tags would, be it in a string or a comment.
function! s:MentionsOf(stems) abort
  let offsets = []
  for stem in a:stems
    for head in ['<' . stem, '</' . stem]
      let hit = s:Find(head, 0, s:END)
      while hit < s:END
        if stridx(s:NAME_ENDERS, s:CharAt(hit + strlen(head))) >= 0
          call add(offsets, hit)
        endif
        let hit = s:Find(head, hit + 1, s:END)
      endwhile
    endfor
  endfor
  return offsets
endfunction

" A scan passes over strings, comments and whole elements that hold no target. It must read every
" twin where code prints tags, and for a tag whose partner may be in another string or be void.
function! s:ScanFor(language, targets, stems, deadline) abort
  if a:language.prints ==# ''
    let scan = s:ScanText(a:language, sort(a:targets, 'n'), a:deadline)
    let complete = 1
    for tag in scan.sought
      let mayBeVoid = tag.kind ==# 'close' && index(a:language.voidNames, tag.key) >= 0
      if tag.realm ==# 'string' || s:JoinsOthers(tag) || mayBeVoid
        let complete = 0
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return s:ScanText(a:language, sort(a:targets + s:MentionsOf(a:stems), 'n'), a:deadline)
endfunction

" Takes the `<` of each tag. The reader must be open.
function! s:WholePartners(language, search, places) abort
  let stems = []
  let offsets = []
  let linedUps = []
  for place in a:places
    let start = s:TagLine(place)
    let stem = s:ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      call add(stems, stem)
    endif
    call add(offsets, s:OffsetOf(place))
    call add(linedUps, s:LinedUpTwin(a:search, start, stem))
  endfor
  let scan = s:ScanFor(a:language, offsets + linedUps, stems, a:search.deadline)
  let groups = s:GroupTwins(a:language, scan)
  let pairings = []
  for offset in offsets
    call s:CheckDeadline(a:search.deadline)
    let tag = s:TagAt(scan, offset)
    let linedUp = s:TagAt(scan, linedUps[len(pairings)])
    let twins = (has_key(groups, offset)) ? groups[offset] : s:NoTwins()
    call add(pairings, s:Judge(a:language, twins, tag, s:TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
endfunction

" Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
function! s:SettleUnsure(settings, places, pairings) abort
  let unsure = []
  let indexes = []
  let index = 0
  while index < len(a:places)
    if a:pairings[index].reason !=# ''
      let index += 1
      continue
    endif
    call add(unsure, a:places[index])
    call add(indexes, index)
    let index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  let search = s:NewSearch(a:settings.timeout * len(unsure))
  call s:OpenReader()
  try
    let settled = s:WholePartners(s:LanguageFor(a:settings.filetypes), search, unsure)
    let each = 0
    while each < len(settled)
      let a:pairings[indexes[each]] = settled[each]
      let each += 1
    endwhile
  finally
    call s:CloseReader()
  endtry
endfunction

" ==== elements/engine/element.ts ==============================================

" Finds the elements around an offset.

let s:NO_ELEMENT = 'no element at the cursor'

let s:VUE_BLOCKS = ['template', 'script', 'style', 'i18n', 'docs', 'route']

function! s:ElementOf(scan, opener) abort
  let paired = a:opener.partner >= 0
  return {
        \   'opener': a:opener,
        \   'closer': paired ? s:TagAt(a:scan, a:opener.partner) : a:opener,
        \   'paired': paired,
        \ }
endfunction

" Whether the element has no closer and needs none. It may then last as long as its parent.
function! s:OmitsCloser(element, language) abort
  let opener = a:element.opener
  if a:element.paired || opener.kind !=# 'open' || opener.jsx
    return 0
  endif
  let rules = s:LanguageOf(opener, a:language)
  return index(rules.omittedClosers, opener.key) >= 0
endfunction

" Drops those that a later one of their name has ended, as `<li>` ends `<li>`.
function! s:WithoutEnded(elements, language) abort
  let kept = []
  let keys = []
  let ended = 0
  for element in a:elements
    let key = element.opener.key
    if s:OmitsCloser(element, a:language)
      let ended = ended || index(keys, key) >= 0
    else
      let keys = []
      let ended = 0
    endif
    call add(keys, key)
    if !ended
      call add(kept, element)
    endif
  endfor
  return kept
endfunction

" The elements that hold an offset, from the innermost outwards. Once more than `count` of them
" reach past `end`, the rest may be missing.
function! s:NearestElements(language, offset, end, count) abort
  let scan = s:ScanAround(a:language, a:offset, a:end, a:count)
  let byStart = {}
  let depths = []
  for tag in scan.tags
    if tag.start > a:offset || tag.kind ==# 'close' && tag.partner >= 0
      continue
    endif
    let element = s:ElementOf(scan, tag)
    if (s:OmitsCloser(element, a:language) ? tag.reach : element.closer.end) <= a:offset
      continue
    endif
    let byStart[tag.start] = [element]
    call add(depths, -tag.start)
  endfor
  let elements = []
  for depth in sort(depths, 'n')
    call add(elements, get(byStart, -depth, [])[0])
  endfor
  return s:WithoutEnded(elements, a:language)
endfunction

" All the elements that hold an offset, from the innermost outwards.
function! s:ElementsAround(language, offset) abort
  return s:NearestElements(a:language, a:offset, a:offset, s:END)
endfunction

" The `count`th element around an offset, and the ancestors that bear on it.
function! s:ElementsFrom(language, offset, count) abort
  return s:FromCount(s:NearestElements(a:language, a:offset, a:offset, a:count), a:count)
endfunction

function! s:FromCount(elements, count) abort
  let first = s:Innermost(a:elements)
  if first.opener.kind ==# 'close'
    throw s:NO_ELEMENT
  endif
  if a:count > len(a:elements)
    throw 'the cursor is not in ' . a:count . ' elements'
  endif
  return a:elements[(a:count - 1) :]
endfunction

" Throws unless it is certain where the element ends.
function! s:RequireWhole(element) abort
  let opener = a:element.opener
  if opener.kind !=# 'empty' && s:ReasonForNoPartner(opener) !=# ''
    throw '<' . s:NameOfTag(opener) . '> has no partner, since ' . s:ReasonForNoPartner(opener)
  endif
  return a:element
endfunction

function! s:RequireContent(element) abort
  call s:RequireWhole(a:element)
  if !a:element.paired
    throw '<' . s:NameOfTag(a:element.opener) . '> has no content'
  endif
  return a:element
endfunction

" Throws if the first element is a block of a Vue file, which must stay at the top.
function! s:CheckNoVueBlock(elements, language) abort
  let key = a:elements[0].opener.key
  if a:language.name ==# 'vue' && len(a:elements) == 1 && index(s:VUE_BLOCKS, key) >= 0
    throw 'a Vue file needs its <' . key . '> at the top'
  endif
endfunction

function! s:Innermost(elements) abort
  if len(a:elements) == 0
    throw s:NO_ELEMENT
  endif
  return a:elements[0]
endfunction

" JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
function! s:LanguageOf(tag, buffer) abort
  if a:tag.jsx
    return a:buffer.jsx ? a:buffer : s:LanguageFor(['jsx'])
  endif
  return a:buffer.jsx ? s:HTML : a:buffer
endfunction

" ==== elements/engine/rename.ts ===============================================

" Gives both of an element's tags a new name.

function! s:CheckName(name) abort
  if !s:IsNameStart(strpart(a:name, 0, 1)) || match(a:name, '\%#=1\C\v[' . s:SPACES . '<>="'']|/$') >= 0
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

function! s:Rename(element, name, language) abort
  let splices = s:RenameSplices(a:element, a:name)
  let wasVoid = index(a:language.voidNames, a:element.opener.key) >= 0
  let isVoid = index(a:language.voidNames, s:NameKey(a:name, a:language)) >= 0
  if a:element.paired && isVoid && !wasVoid
    throw '<' . a:name . '> is void, and takes no closing tag'
  endif
  " HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  let ignoredSlash = wasVoid && a:language.foldsCase && !s:IsComponent(a:name)
  if !a:element.paired && !isVoid && (ignoredSlash || s:CharAt(a:element.opener.end - 2) !=# '/')
    throw '<' . a:name . '> would need a closing tag'
  endif
  return {'splices': splices, 'cursor': s:KEEP_CURSOR}
endfunction

" ==== elements/engine/survey.ts ===============================================

function! s:Helper__1_elements_engine_survey(arg__1, arg__2, arg__3) abort
  let a:arg__1[a:arg__2] = a:arg__3
endfunction

" Tells what some offsets stand in, by watching the scanner read up to them.

let s:PLAIN_TEXT = {
      \   'ground': 'text',
      \   'start': 0,
      \   'spacing': 'html',
      \   'hidesComments': 0,
      \   'blocks': 0,
      \   'enclosures': [],
      \ }

" The scanner passes over these as it does over comments, but what they hold is read by others.
let s:DATA_OPENER = '%(CDATA\[|\<\?%(php|\=)?|\<\%|\{literal\}|`)$'

function! s:EnclosureOf_elements_engine_survey(frame, from, outer) abort
  let enclosure = {
        \   'kind': 'raw',
        \   'from': a:from,
        \   'to': a:frame.limit,
        \   'inMarkup': a:outer.kind ==# 'markup',
        \ }
  if a:frame.realm ==# 'string'
    let enclosure.kind = 'string'
  elseif a:frame.realm ==# 'text'
    let enclosure.kind = a:outer.kind ==# 'tag' ? 'value' : 'raw'
  elseif match(s:TextBetween(max([0, a:from - 9]), a:from), '\%#=1\C\v' . s:DATA_OPENER) < 0
    let enclosure.kind = 'comment'
  endif
  return enclosure
endfunction

" The context that the lowest `depth` frames make.
function! s:ContextOf(frames, depth) abort
  let enclosures = []
  let index = 1
  while index < a:depth
    let each = a:frames[index]
    if each.kind ==# 'markup' && each.resume >= 0
      call add(enclosures, s:EnclosureOf_elements_engine_survey(each, each.start, a:frames[index - 1]))
    endif
    let index += 1
  endwhile
  let frame = a:frames[a:depth - 1]
  let context = {
        \   'ground': 'text',
        \   'start': frame.kind ==# 'tag' ? frame.tag.start : frame.start,
        \   'spacing': s:SpacingOf(frame.language),
        \   'hidesComments': 0,
        \   'blocks': 0,
        \   'enclosures': enclosures,
        \ }
  if frame.kind ==# 'tag'
    let context.ground = 'tag'
  elseif frame.kind !=# 'markup'
    let syntax = frame.syntax
    let context.ground = syntax.javascript || syntax.multilineStrings ? 'code' : 'opaque'
    let context.hidesComments = len(syntax.lineComments) == 0
  endif
  return context
endfunction

" Takes one step, and gives the offsets that it passes the top frame's context.
function! s:WatchStep(scan, contexts) abort
  let frames = a:scan.frames
  let frame = frames[len(frames) - 1]
  let first = s:NextTarget(a:scan, frame.position)
  let before = copy(frames)
  let blocks = frame.kind ==# 'markup' ? len(frame.nest.conditionals) : 0
  call s:Step(a:scan, frame)
  let reached = len(frames) == 0 ? s:END : frames[len(frames) - 1].position
  " What the step passed over and has yet to enter gets its own context later.
  let end = min([frame.limit, max([frame.position, reached])])
  if first >= end
    return
  endif
  let context = s:ContextOf(before, len(before))
  let context.blocks = blocks
  let offset = first
  while offset < end
    let a:contexts[offset] = context
    let offset = s:NextTarget(a:scan, offset + 1)
  endwhile
  if frame.kind ==# 'markup' && frame.single && first == frame.start
    call s:Helper__1_elements_engine_survey(a:contexts, first, s:ContextOf(before, len(before) - 1))
  endif
endfunction

" Whether the scan is past the last offset, and has closed every tag that opened since the first.
function! s:IsDone(frames, first, last) abort
  if len(a:frames) == 0
    return 1
  endif
  let frame = a:frames[len(a:frames) - 1]
  if frame.position <= a:last
    return 0
  endif
  if frame.kind !=# 'markup' || len(frame.nest.open) == 0
    return len(a:frames) == 1
  endif
  let open = frame.nest.open
  return (len(a:frames) == 1 || frame.single) && open[len(open) - 1].start < a:first
endfunction

" No timeout applies: this is the work that was asked for, and no search.
function! s:SurveyAt(language, offsets) abort
  let targets = sort(a:offsets, 'n')
  let scan = s:NewScan(targets, s:DeadlineIn(0))
  let last = targets[len(targets) - 1]
  let contexts = {}
  let frames = scan.frames
  if !s:ResumeBefore(scan, targets[0])
    call s:EnterText(scan, a:language)
  endif
  while !s:IsDone(frames, targets[0], last)
    call s:NoteCheckpoint(scan, frames[len(frames) - 1], targets[0])
    call s:WatchStep(scan, contexts)
  endwhile
  call s:RestartTimeout()
  let tagsByEnd = {}
  for tag in scan.tags
    let tagsByEnd[tag.end] = tag
  endfor
  return {
        \   'contexts': contexts,
        \   'tags': scan.tags,
        \   'tagsByStart': scan.tagsByStart,
        \   'tagsByEnd': tagsByEnd,
        \ }
endfunction

function! s:ContextAt(survey, offset) abort
  return get(a:survey.contexts, a:offset, s:PLAIN_TEXT)
endfunction

" ==== elements/engine/preserved.ts ============================================

" Finds the elements that keep the white space in them as it is written.

let s:PREFORMATTED = ['pre', 'textarea', 'listing', 'xmp', 'plaintext']
let s:PRESERVING = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
let s:VUE_FOREIGN = '^lang\=%(.?html)@!'

function! s:HasAttribute(tag, language, pattern) abort
  for attribute in s:PartsOf_elements_engine_attributes(a:tag, a:language).attributes
    if match(attribute.text, '\%#=1\C\v' . a:pattern) >= 0
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Preserves(tag, language) abort
  " JSX has settled its white space before any element sees it.
  if a:tag.kind !=# 'open' || a:tag.jsx && !a:language.frontMatter
    return 0
  endif
  let xml = a:language.name ==# 'xml'
  if xml ? strpart(a:tag.key, strlen(a:tag.key) - 5) ==# ':text' : index(s:PREFORMATTED, a:tag.key) >= 0
    return 1
  endif
  let text = s:TextBetween(a:tag.nameEnd, a:tag.end)
  if stridx(text, 'space') >= 0 && s:HasAttribute(a:tag, a:language, s:PRESERVING)
    return 1
  endif
  " A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  let block = a:language.name ==# 'vue' && match(a:tag.key, '\%#=1\C\v^%(template|i18n|docs|route)$') >= 0
  return block && (a:tag.key !=# 'template' || s:HasAttribute(a:tag, a:language, s:VUE_FOREIGN))
endfunction

" The start and the end of each outermost such content, in turn.
function! s:PreservedBounds(tags, language) abort
  let starts = []
  let ends = {}
  for tag in a:tags
    if !s:Preserves(tag, a:language)
      continue
    endif
    call add(starts, tag.end)
    let ends[tag.end] = (tag.partner >= 0 ? tag.partner : tag.reach) + 1
  endfor
  let bounds = []
  let covered = 0
  for start in sort(starts, 'n')
    if start < covered
      continue
    endif
    let covered = get(ends, start, start)
    call add(bounds, start)
    call add(bounds, covered)
  endfor
  return s:AscendingOf(bounds)
endfunction

function! s:IsPreserved(bounds, offset) abort
  let index = s:FloorIndex(a:bounds, a:offset)
  return index >= 0 && (index / 2) * 2 == index
endfunction

" ==== elements/engine/passage.ts ==============================================

" A part of the text that a command is about to change, with its line breaks and what is around.

let s:LONGEST_COMMENT_elements_engine_passage = 20000

function! s:SpaceEnd(offset) abort
  return s:FindAny(s:NOT_SPACE, a:offset, s:END)
endfunction

" Back over white space and comments, across which XML's text goes on.
function! s:BackOverComments(offset) abort
  let end = s:SpaceStart(a:offset, 0)
  while end >= 3 && s:HasAt(end - 3, '-->')
    let floor = max([0, end - s:LONGEST_COMMENT_elements_engine_passage])
    let start = strridx(s:TextBetween(floor, end), '<!--')
    if start < 0
      break
    endif
    let end = s:SpaceStart(floor + start, 0)
  endwhile
  return end
endfunction

function! s:ForwardOverComments(offset) abort
  let start = s:SpaceEnd(a:offset)
  while start < s:END && s:HasAt(start, '<!--')
    let start = s:SpaceEnd(s:Find('-->', start, s:END - 3) + 3)
  endwhile
  return start
endfunction

function! s:GapsBetween(from, to) abort
  let gaps = []
  let firstBreak = s:Find("\n", a:from, a:to)
  while firstBreak < a:to
    let end = s:FindAny(s:NOT_SPACE, firstBreak, a:to)
    let indent = firstBreak + strridx(s:TextBetween(firstBreak, end), "\n") + 1
    " A NUL reads as a line feed.
    if s:PlaceOf(indent).column != 0
      throw 'the text holds a NUL byte'
    endif
    call add(gaps, {
          \   'from': s:SpaceStart(firstBreak, a:from),
          \   'to': end,
          \   'firstBreak': firstBreak,
          \   'indent': indent,
          \ })
    let firstBreak = s:Find("\n", end, a:to)
  endwhile
  return gaps
endfunction

" `others` are further offsets whose neighbours will be asked about.
function! s:ReadPassage(buffer, from, to, others) abort
  let gaps = s:GapsBetween(a:from, a:to)
  let asked = a:others + [a:from, a:to]
  for gap in gaps
    call add(asked, gap.firstBreak)
  endfor
  let offsets = []
  for offset in asked
    call add(offsets, offset)
    call add(offsets, max([0, s:SpaceStart(offset, 0) - 1]))
    call add(offsets, s:SpaceEnd(offset))
    if a:buffer.name ==# 'xml'
      call add(offsets, max([0, s:BackOverComments(offset) - 1]))
    endif
  endfor
  let survey = s:SurveyAt(a:buffer, offsets)
  let preserved = s:PreservedBounds(survey.tags, a:buffer)
  return {
        \   'from': a:from,
        \   'to': a:to,
        \   'gaps': gaps,
        \   'survey': survey,
        \   'home': s:ContextAt(survey, a:from),
        \   'preserved': preserved,
        \ }
endfunction

function! s:PassageOf(buffer, element) abort
  let opener = a:element.opener
  let closer = a:element.closer
  return s:ReadPassage(a:buffer, opener.start, closer.end, [opener.end, closer.start])
endfunction

function! s:TagStarting(passage, offset) abort
  return get(a:passage.survey.tagsByStart, a:offset, s:NO_TAG)
endfunction

function! s:TagEnding(passage, offset) abort
  return get(a:passage.survey.tagsByEnd, a:offset, s:NO_TAG)
endfunction

" Whether one whole element, and no more, stands between two offsets.
function! s:IsOneElement(passage, from, to) abort
  let last = s:TagEnding(a:passage, a:to)
  return last.start >= 0 && (last.kind ==# 'empty' ? last.start : last.partner) == a:from
endfunction

" What ends at an offset.
function! s:SideBefore(passage, offset) abort
  let tag = s:TagEnding(a:passage, a:offset)
  if tag.start >= 0
    return tag.kind ==# 'open' ? 'edge' : 'element'
  endif
  let before = s:TextBetween(max([0, a:offset - 3]), a:offset)
  if before ==# '-->'
    return 'comment'
  endif
  return strpart(before, strlen(before) - strlen(a:passage.home.spacing ==# 'vue' ? '}}' : '}')) ==# (a:passage.home.spacing ==# 'vue' ? '}}' : '}') ? 'code' : 'text'
endfunction

" What starts at an offset.
function! s:SideAfter(passage, offset) abort
  let tag = s:TagStarting(a:passage, a:offset)
  if tag.start >= 0
    return tag.kind ==# 'close' ? 'edge' : 'element'
  endif
  if s:HasAt(a:offset, '<!--')
    return 'comment'
  endif
  return s:HasAt(a:offset, a:passage.home.spacing ==# 'vue' ? '{{' : '{') ? 'code' : 'text'
endfunction

" Whether the XML between the tags on either side of an offset is more than white space.
function! s:IsInXmlText(passage, offset) abort
  let next = s:ForwardOverComments(a:offset)
  let tagFollows = s:CharAt(next) ==# '<' && stridx('!?', s:CharAt(next + 1)) < 0
  return !tagFollows || s:TagEnding(a:passage, s:BackOverComments(a:offset)).start < 0
endfunction

" Whether the passage stands for a value in code, and so must stay one expression.
function! s:StandsInCode(passage) abort
  return a:passage.home.ground !=# 'text'
endfunction

" Whether the string, comment or value around the passage, if any, can take a line break.
function! s:TakesLineBreaks(passage) abort
  for enclosure in a:passage.home.enclosures
    let block = enclosure.inMarkup || s:CharAt(enclosure.from - 1) ==# '`'
    if !block && s:Find("\n", enclosure.from, enclosure.to) == enclosure.to
      return 0
    endif
  endfor
  return 1
endfunction

" ==== elements/engine/gaps.ts =================================================

" What may be done to a line break: whether the line after it may move, and whether it may go.

" No statement can end after or before one of these, so a line break there is only a space.
let s:CONTINUING_END = '%([{([,;:?&|=*%]|\=\>|[^+]\+|[^-]-)$'
let s:CONTINUING_START = '})].,;?:&|='
let s:LONGEST_DIRECTIVE = 40

" The comment, string or the like in the passage that holds a gap, as a list of one or none.
function! s:EnclosureOf_elements_engine_gaps(passage, gap) abort
  let depth = len(a:passage.home.enclosures)
  let atBreak = (depth + 1) > 0 ? s:ContextAt(a:passage.survey, a:gap.firstBreak).enclosures[depth : depth + 1 - 1] : []
  if len(atBreak) > 0
    return atBreak
  endif
  " A heredoc starts after the line break.
  return (depth + 1) > 0 ? s:ContextAt(a:passage.survey, a:gap.to).enclosures[depth : depth + 1 - 1] : []
endfunction

" Whether the indent after a gap means nothing.
function! s:IsMovable(passage, gap) abort
  for enclosure in s:EnclosureOf_elements_engine_gaps(a:passage, a:gap)
    let holder = s:TagEnding(a:passage, enclosure.from)
    if enclosure.kind ==# 'raw'
      return holder.key ==# 'style' || holder.key ==# 'title'
    endif
    return enclosure.kind ==# 'comment'
  endfor
  let context = s:ContextAt(a:passage.survey, a:gap.firstBreak)
  if context.ground ==# 'tag'
    return 1
  endif
  if context.ground ==# 'opaque' || a:passage.home.spacing ==# 'markdown'
    return 0
  endif
  if context.ground ==# 'code'
    return 1
  endif
  if s:IsPreserved(a:passage.preserved, a:gap.firstBreak)
    return 0
  endif
  return context.spacing !=# 'xml' || !s:IsInXmlText(a:passage, a:gap.firstBreak)
endfunction

" The gaps whose indent lies between two offsets and may change.
function! s:MovableGaps(passage, from, to) abort
  let gaps = []
  for gap in a:passage.gaps
    if gap.indent >= a:from && gap.to <= a:to && s:IsMovable(a:passage, gap)
      call add(gaps, gap)
    endif
  endfor
  return gaps
endfunction

function! s:WidthAfter(gap) abort
  return s:IndentWidth(s:TextBetween(a:gap.indent, a:gap.to))
endfunction

" Moves the line after each gap by so many columns.
function! s:Shifting(gaps, columns) abort
  let splices = []
  if a:columns == 0
    return splices
  endif
  for gap in a:gaps
    let text = s:Indentation(max([0, s:WidthAfter(gap) + a:columns]))
    call add(splices, {'from': gap.indent, 'to': gap.to, 'text': text})
  endfor
  return splices
endfunction

" Throws if the gap ends a comment that would take in the next line.
function! s:CheckNoLineComment(passage, gap) abort
  let enclosures = s:ContextAt(a:passage.survey, a:gap.from - 1).enclosures
  " The scanner enters no comment that is empty.
  let inText = s:ContextAt(a:passage.survey, a:gap.firstBreak).ground ==# 'text'
  let ends = !inText && match(s:TextBetween(a:gap.from - 2, a:gap.from), '\%#=1\C\v%(//|#)$') >= 0
  for enclosure in enclosures[len(a:passage.home.enclosures) :]
    " Svelte's `{/if}` is read with its last brace, and does not need the line's end.
    let closed = enclosure.kind ==# 'raw' && s:CharAt(enclosure.to - 1) ==# '}'
    if enclosure.to == a:gap.firstBreak && !closed
      let ends = 1
    endif
  endfor
  if ends
    throw 'a line comment would swallow the rest of the joined line'
  endif
endfunction

" As Blade's `@else`.
function! s:EndsInDirective(gap) abort
  return match(s:TextBetween(max([0, a:gap.from - s:LONGEST_DIRECTIVE]), a:gap.from), '\%#=1\C\v\W\@\w+$') >= 0
endfunction

function! s:JointInText(passage, gap) abort
  let spacing = s:ContextAt(a:passage.survey, a:gap.firstBreak).spacing
  if spacing ==# 'lines'
    throw 'a line break in this text may end a statement'
  endif
  if spacing ==# 'html' && s:CharAt(a:gap.to) ==# '(' && s:EndsInDirective(a:gap)
    throw 'the directive would take the next line for its arguments'
  endif
  let before = s:SideBefore(a:passage, a:gap.from)
  let after = s:SideAfter(a:passage, a:gap.to)
  if !s:Shows(spacing, "\n", before, after)
    return ''
  endif
  if spacing ==# 'jsx'
    return ' '
  endif
  let opens = before ==# 'edge' && s:IsBlock(s:TagEnding(a:passage, a:gap.from).key)
  let closes = after ==# 'edge' && s:IsBlock(s:TagStarting(a:passage, a:gap.to).key)
  if spacing ==# 'xml'
    return before ==# 'edge' || after ==# 'edge' ? '' : ' '
  endif
  return opens || closes ? '' : ' '
endfunction

" What stands for a gap on one line. Throws if nothing can.
function! s:JointFor(passage, gap) abort
  for enclosure in s:EnclosureOf_elements_engine_gaps(a:passage, a:gap)
    let name = enclosure.kind ==# 'raw' ? 'raw text' : 'a ' . enclosure.kind
    throw 'the content holds ' . name . ' of several lines'
  endfor
  call s:CheckNoLineComment(a:passage, a:gap)
  let context = s:ContextAt(a:passage.survey, a:gap.firstBreak)
  let next = s:CharAt(a:gap.to)
  if context.ground ==# 'tag'
    return next ==# '>' ? '' : ' '
  endif
  if context.ground ==# 'text'
    if !s:IsMovable(a:passage, a:gap)
      throw 'a line break in the content is part of its text'
    endif
    return s:JointInText(a:passage, a:gap)
  endif
  let before = s:TextBetween(a:gap.from - 2, a:gap.from)
  if context.hidesComments || !(match(before, '\%#=1\C\v' . s:CONTINUING_END) >= 0 || stridx(s:CONTINUING_START, next) >= 0)
    throw 'a line break in the code may end a statement'
  endif
  return match(before, '\%#=1\C\v[([]$') >= 0 || stridx(')]', next) >= 0 ? '' : ' '
endfunction

" ==== elements/engine/range.ts ================================================

" Reads a range of the user's, which must not take apart what belongs together.

function! s:IsInside(tag, offset) abort
  return a:tag.start < a:offset && a:offset < a:tag.end
endfunction

" The range without the white space at its ends.
function! s:PassageIn(buffer, range) abort
  let end = s:OffsetOf(a:range[1])
  let from = s:FindAny(s:NOT_SPACE, s:OffsetOf(a:range[0]), end)
  return s:ReadPassage(a:buffer, from, s:SpaceStart(end, from), [])
endfunction

" Whether a text stands across an offset.
function! s:Straddles(text, offset) abort
  if strlen(a:text) < 2
    return 0
  endif
  return stridx(s:TextBetween(max([0, a:offset - strlen(a:text) + 1]), a:offset + strlen(a:text) - 1), a:text) >= 0
endfunction

" The scanner passes over delimiters with the text around them, so it cannot tell this.
function! s:CutsDelimiter(passage, buffer) abort
  for delimiter in a:buffer.inText
    let closes = delimiter.kind ==# 'comment' || delimiter.kind ==# 'code'
    if !closes && delimiter.kind !=# 'expression'
      continue
    endif
    if closes && s:HasAt(a:passage.from, delimiter.close)
      return 1
    endif
    for offset in [a:passage.from, a:passage.to]
      if s:Straddles(delimiter.open, offset) || s:Straddles(delimiter.close, offset)
        return 1
      endif
    endfor
  endfor
  return 0
endfunction

function! s:CheckBalanced(passage, buffer) abort
  let from = a:passage.from
  let to = a:passage.to
  for tag in a:passage.survey.tags
    " A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= a:passage.home.start && (s:IsInside(tag, from) || s:IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    let held = tag.start >= from && tag.end <= to
    if held && tag.partner >= 0 && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' . s:NameOfTag(tag) . '>'
    endif
  endfor
  let last = s:ContextAt(a:passage.survey, to - 1)
  let endsAtHome = s:ContextAt(a:passage.survey, to).start == a:passage.home.start
  " The delimiter after a string or a comment is not in it.
  for enclosure in to > from ? last.enclosures : []
    if enclosure.to == to
      let endsAtHome = enclosure.from == a:passage.home.start
    endif
  endfor
  if !endsAtHome || s:CutsDelimiter(a:passage, a:buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
endfunction

" ==== elements/engine/wrap.ts =================================================

" Decides what `:TagalongWrap` replaces, and how. The markup that goes around it is made in emmet/.

" No run of these may spell one of Emmet's own marks, which are control characters too.
let s:FIXED_BREAK = "\f_\r"
let s:DEEPEST_LEVEL = 40

" Lines of bare text are the user's to lay out anew, one to an element if so asked.
function! s:IsFixed(passage, gap, bare) abort
  let own = s:ContextAt(a:passage.survey, a:gap.firstBreak).start == a:passage.home.start
  return !(a:bare && own) && !s:IsMovable(a:passage, a:gap)
endfunction

function! s:MaskedText(passage) abort
  let text = s:TextBetween(a:passage.from, a:passage.to)
  if stridx(text, s:FIXED_BREAK) >= 0
    throw 'the text holds a control character'
  endif
  let bare = stridx(text, '</') < 0
  let pieces = []
  let done = a:passage.from
  for gap in a:passage.gaps
    if !s:IsFixed(a:passage, gap, bare)
      continue
    endif
    call add(pieces, s:TextBetween(done, gap.from))
    call add(pieces, join(s:LinesOf(s:TextBetween(gap.from, gap.to)), s:FIXED_BREAK))
    let done = gap.to
  endfor
  call add(pieces, s:TextBetween(done, a:passage.to))
  return join(pieces, '')
endfunction

function! s:TargetOf_elements_engine_wrap(passage) abort
  let from = a:passage.from
  let to = a:passage.to
  let quote = ''
  for enclosure in a:passage.home.enclosures
    if enclosure.kind ==# 'string' || enclosure.kind ==# 'value'
      let quote = s:CharAt(enclosure.from - 1)
    endif
  endfor
  let tight = s:IsPreserved(a:passage.preserved, from) || !s:TakesLineBreaks(a:passage)
  return {
        \   'from': from,
        \   'to': to,
        \   'text': s:MaskedText(a:passage),
        \   'inline': tight || !s:StandsAlone(from, to),
        \   'single': s:StandsInCode(a:passage) && s:IsOneElement(a:passage, from, to),
        \   'quote': quote ==# "\n" ? '' : quote,
        \ }
endfunction

" Whether a line break at an offset stands between two words.
function! s:PartsWords(passage, offset) abort
  let from = s:SpaceStart(a:offset, 0)
  let to = s:SpaceEnd(a:offset)
  if stridx(s:TextBetween(from, to), "\n") < 0
    return 0
  endif
  return s:SideBefore(a:passage, from) ==# 'text' && s:SideAfter(a:passage, to) ==# 'text'
endfunction

function! s:CheckMeaning(passage) abort
  let from = a:passage.from
  let to = a:passage.to
  for enclosure in a:passage.home.enclosures
    if enclosure.kind ==# 'value' && a:passage.home.spacing ==# 'xml'
      throw 'a value in XML cannot hold an element'
    endif
  endfor
  if s:StandsInCode(a:passage)
    let elements = s:TagStarting(a:passage, from).start >= 0 && s:TagEnding(a:passage, to).start >= 0
    if !elements && match(s:TextBetween(from, to), '\%#=1\C\v[;=(){}<>]') >= 0
      throw 'the range is code, which an element would turn into text'
    endif
  elseif a:passage.home.spacing ==# 'jsx'
    if s:PartsWords(a:passage, from) || s:PartsWords(a:passage, to)
      throw 'next to a tag, JSX would drop the line break that parts two words'
    endif
  endif
endfunction

" With no range, it is the element at the cursor.
function! s:WrapTarget(language, range, cursor) abort
  if len(a:range) > 0
    let passage = s:PassageIn(a:language, a:range)
    call s:CheckBalanced(passage, a:language)
    call s:CheckMeaning(passage)
    return s:TargetOf_elements_engine_wrap(passage)
  endif
  let elements = s:ElementsFrom(a:language, s:PastIndent(a:cursor), 1)
  call s:CheckNoVueBlock(elements, a:language)
  return s:TargetOf_elements_engine_wrap(s:PassageOf(a:language, s:RequireWhole(elements[0])))
endfunction

" Where the wrapped text stands whole in the markup, at some depth; or 0.
function! s:WrappedStart(markup, text) abort
  let tight = stridx(a:markup, '>' . a:text . '<')
  if tight >= 0
    return tight + 1
  endif
  let level = 0
  while level <= s:DEEPEST_LEVEL
    let start = stridx(a:markup, s:ShiftText(a:text, s:Levels(level)) . "\n")
    if start >= 0
      return start
    endif
    let level += 1
  endwhile
  return 0
endfunction

" Splices around each old line, so that what the editor has attached to the line stays.
function! s:AroundLines(target, markup, start) abort
  let splices = []
  let offset = a:target.from
  let kept = a:target.from
  let done = 0
  for line in s:LinesOf(s:TextBetween(a:target.from, a:target.to))
    let words = s:Trim(line)
    let found = words ==# '' ? -1 : stridx(a:markup, words, max([a:start, done]))
    if found >= 0
      let at = offset + stridx(line, words)
      call add(splices, {'from': kept, 'to': at, 'text': strpart(a:markup, done, found - done)})
      let kept = at + strlen(words)
      let done = found + strlen(words)
    endif
    let offset += strlen(line) + 1
  endfor
  call add(splices, {'from': kept, 'to': a:target.to, 'text': strpart(a:markup, done)})
  return splices
endfunction

" Takes the markup with the target's text in it, and how many elements it has at its top.
function! s:FinishWrap(target, markup, roots) abort
  if a:target.single && a:roots > 1
    throw 'only one element can stand here'
  endif
  let quote = a:target.quote
  if quote !=# '' && s:Count__(a:markup, quote) > s:Count__(a:target.text, quote)
    throw 'a ' . quote . ' in the markup would end the string around it'
  endif
  return {
        \   'splices': s:AroundLines(a:target, s:ReplaceAll(a:markup, s:FIXED_BREAK, "\n"), s:WrappedStart(a:markup, a:target.text)),
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/document.ts ================================================

" What Emmet asks about the buffer's language and tags.

let s:bufferLanguage = s:HTML

function! s:OpenDocument(query) abort
  let s:bufferLanguage = s:LanguageFor(a:query.filetypes)
  call s:BeginReading(a:query.timeout)
endfunction

function! s:DocumentHolds(text) abort
  return s:Find(a:text, 0, s:END) < s:END
endfunction

function! s:TraitsOf(language) abort
  let braceValues = 0
  for delimiter in a:language.inTag
    let braceValues = braceValues || delimiter.open ==# '{' && delimiter.kind ==# 'expression'
  endfor
  return {
        \   'name': a:language.name,
        \   'jsx': a:language.jsx,
        \   'react': a:language.jsx && !a:language.frontMatter,
        \   'braceValues': braceValues,
        \   'foldsCase': a:language.foldsCase,
        \   'voidNames': a:language.voidNames,
        \   'comment': a:language.script ? s:CommentForms(a:language) : s:HTML_COMMENT,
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
  let targets = []
  let offset = s:Find('>', a:from, a:to)
  while offset < a:to
    call add(targets, offset)
    let offset = s:Find('>', offset + 1, a:to)
  endwhile
  let ends = []
  if len(targets) == 0
    return ends
  endif
  for tag in s:ScanAt(s:bufferLanguage, targets).sought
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

" Whether it is in a string of code that a `"` would end or upset.
function! s:IsInString(offset) abort
  for enclosure in s:ContextAt(s:SurveyAt(s:bufferLanguage, [a:offset]), a:offset).enclosures
    if enclosure.kind ==# 'string' && s:CharAt(enclosure.from - 1) !=# '`'
      return 1
    endif
  endfor
  return 0
endfunction

function! s:TargetToWrap(range, cursor) abort
  return s:WrapTarget(s:bufferLanguage, a:range, a:cursor)
endfunction

" The opening tag of the innermost element at the cursor.
function! s:OpeningTagAt(cursor) abort
  let opener = s:Innermost(s:ElementsAround(s:bufferLanguage, a:cursor)).opener
  if opener.kind ==# 'close'
    throw s:NO_ELEMENT
  endif
  let language = s:LanguageOf(opener, s:bufferLanguage)
  let parts = s:PartsOf_elements_engine_attributes(opener, language)
  return {
        \   'name': s:NameOfTag(opener),
        \   'start': opener.start,
        \   'attributes': parts.attributes,
        \   'attributesEnd': s:AttributesEnd(parts),
        \   'traits': s:TraitsOf(language),
        \ }
endfunction

function! s:RenamingAt(cursor, name) abort
  return s:RenameSplices(s:RequireWhole(s:Innermost(s:ElementsAround(s:bufferLanguage, a:cursor))), a:name)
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
    if strpart(name, 0, 1) ==# strpart(a:letters, 0, 1) && stridx(s:ReplaceAll(name, '-', ''), a:letters) == 0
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

" The property that the letters fit best, as a list of one or none.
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
  let clipped = strlen(a:letters) <= 2 || match(strpart(a:letters, 1), '\%#=1\C\v[aeiou]') < 0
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
  if match(a:name, '\%#=1\C\v^\d+%(:|$)') >= 0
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

" What is typed next is the value, so a colour that is all of it would be in the way.
function! s:WithoutSampleColor(text) abort
  let mark = stridx(a:text, s:CURSOR)
  if mark < 0
    return a:text
  endif
  let before = strpart(a:text, 0, mark + strlen(s:CURSOR))
  let after = strpart(a:text, strlen(before))
  let color = s:Leading(after, '^#[0-9a-f]+')
  let rest = strpart(after, strlen(color))
  return match(rest, "\\%#=1\\C\\v^%($|[;\n]| !)") >= 0 ? before . rest : a:text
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
  let whole = stridx(a:number, '.') < 0
  if match(a:property, '\%#=1\C\v' . s:UNITLESS) >= 0
    return ''
  endif
  if match(a:property, '\%#=1\C\v^%(transition|animation)') >= 0
    return whole ? 'ms' : 's'
  endif
  if match(a:number, '\%#=1\C\v[1-9]') < 0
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
  while match(digits, '\%#=1\C\v\.%(\d*0)?$') >= 0
    let digits = strpart(digits, 0, strlen(digits) - 1)
  endwhile
  return digits ==# '0' ? digits : sign . digits
endfunction

function! s:ReadNumber(text, property) abort
  let number = s:Leading(a:text, s:NUMBER)
  let letters = s:Leading(strpart(a:text, strlen(number)), '^%(\%|\a*)')
  let unit = get(s:SHORT_UNITS, letters, letters)
  if match(unit, '\%#=1\C\v' . s:UNITS) >= 0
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
    let written .= color !=# '' ? s:ColorText(color) : stridx(piece, ',') == 0 ? ', ' : piece
    let rest = strpart(rest, max([strlen(piece), strlen(color)]))
  endwhile
  return written
endfunction

function! s:ReadFunction(text, name, keywords) abort
  let functions = []
  for keyword in a:keywords
    if strpart(keyword, strlen(keyword) - 1) ==# '('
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
          \   'text': strpart(keyword, strlen(keyword) - 1) ==# '(' ? keyword . s:CURSOR . ')' : keyword,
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
  if match(a:text, '\%#=1\C\v' . s:NUMBER) >= 0
    return s:ReadNumber(a:text, a:property)
  endif
  let color = s:LeadingColor(a:text)
  if color !=# ''
    return {'text': s:ColorText(color), 'length': strlen(color)}
  endif
  let variable = s:Leading(a:text, '^%([$@]|--)\a[-A-Za-z0-9_]*')
  if variable !=# ''
    return {
          \   'text': stridx(variable, '-') == 0 ? 'var(' . variable . ')' : variable,
          \   'length': strlen(variable),
          \ }
  endif
  if match(a:text, '\%#=1\C\v^["'']') >= 0
    let length = s:EnclosedLength(a:text)
    return {'text': strpart(a:text, 0, length), 'length': length}
  endif
  let call_ = s:Leading(a:text, '^%(\a[-A-Za-z0-9]*)?\(')
  if call_ !=# ''
    return s:ReadFunction(a:text, strpart(call_, 0, strlen(call_) - 1), s:KeywordsOf(a:property))
  endif
  if match(a:text, '\%#=1\C\v^\a') >= 0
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
    let minus = match(rest, '\%#=1\C\v^--\a') >= 0 || signed && match(rest, '\%#=1\C\v' . s:NUMBER) >= 0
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
      let signed = match(strpart(rest, 0, value.length), '\%#=1\C\v^[-.0-9]+[%a-z]+$') >= 0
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
  while rest !=# '' && stridx(rest, '|') != 0
    let character = strpart(rest, 0, 1)
    let opens = character ==# '(' && item ==# ''
    let length = !opens && stridx('("''', character) >= 0 ? s:EnclosedLength(rest) : 1
    if opens
      let groups += 1
    elseif character ==# ')' && groups > 0
      let groups -= 1
    elseif character ==# '+' && match(rest, '\%#=1\C\v^\+%([+!)|]|$)') < 0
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
  let joined = (values ==# '' || stridx(values, '(') == 0) && !(strlen(name) > 2 && s:StartsProperty(name))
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
  if a:mark ==# '' || match(a:mark, '\%#=1\C\v^-%(webkit|moz|ms)-$') >= 0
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
  let important = a:item !=# '!' && strpart(a:item, strlen(a:item) - 1) ==# '!'
  let body = important ? strpart(a:item, 0, strlen(a:item) - 1) : a:item
  let snippet = s:SnippetText(body, a:dialect)
  if snippet !=# ''
    return [important ? s:ReplaceAll(snippet, ';', ' !important;') : snippet]
  endif
  let mark = stridx(body, '--') == 0 ? '' : s:Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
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
  let important = strpart(a:abbreviation, strlen(a:abbreviation) - 1) ==# '!'
  let values = important ? strpart(a:abbreviation, 0, strlen(a:abbreviation) - 1) : a:abbreviation
  let known = s:PropertyNamed(a:name)
  let text = s:ValuesText(values, len(known) > 0 ? known[0] : s:Unlisted(a:name))
  return !important ? text : text ==# '' ? '!important' : text . ' !important'
endfunction

" ==== emmet/engine/indented.ts ================================================

" Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

let s:VALUE_emmet_engine_indented = '%("[^"]*"|''[^'']*''|[^ ]+)'
let s:SELECTOR = '[-A-Za-z0-9_:.#]+'
let s:BRACKETS = '%(\(%("[^"]*"|[^)"])*\)|\{%("[^"]*"|[^}"])*\})*'

" An element's line as far as its attributes go.
let s:HEADS = {
      \   'haml': '^[%.#]' . s:SELECTOR . s:BRACKETS,
      \   'pug': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS,
      \   'slim': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS . '%( +[-A-Za-z0-9_:@]+\=' . s:VALUE_emmet_engine_indented . ')*',
      \ }

let s:COMMENTS = {'haml': '-# ', 'pug': '//- ', 'slim': '/'}

" From the first character that is not blank.
function! s:LineText(offset) abort
  let start = s:BlanksEnd(s:LineStart(a:offset))
  return s:TextBetween(start, s:LineEnd(start))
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
  return stridx(name, '%') == 0 ? strpart(name, 1) : name
endfunction

" The end of the last line that is nested in the line at an offset.
function! s:BlockEnd(offset) abort
  let width = s:IndentAt(a:offset)
  let end = s:LineEnd(a:offset)
  let start = end + 1
  while s:CharAt(start) !=# ''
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

function! s:CommentSign(offset, output) abort
  return s:Leading(s:LineText(a:offset), a:output ==# 'haml' ? '^-# ?' : a:output ==# 'pug' ? '^//-? ?' : '^/!? ?')
endfunction

" Where the text starts in each line of a range that is nested in no other line of it.
function! s:BlockStarts(from, to) abort
  let starts = []
  let line = s:LineStart(a:from)
  while line <= a:to
    let blank = s:LineText(line) ==# ''
    if !blank
      call add(starts, s:BlanksEnd(line))
    endif
    let line = (blank ? s:LineEnd(line) : s:BlockEnd(line)) + 1
  endwhile
  if len(starts) == 0
    throw 'the lines are blank'
  endif
  return starts
endfunction

" Takes the blocks out of their comments if all are in one, and else puts each in one.
function! s:ToggleBlockComments(from, to, output) abort
  let marks = []
  let removals = []
  for start in s:BlockStarts(a:from, a:to)
    let sign = s:CommentSign(start, a:output)
    call add(marks, {'from': start, 'to': start, 'text': get(s:COMMENTS, a:output, '')})
    if sign !=# ''
      call add(removals, {'from': start, 'to': start + strlen(sign), 'text': ''})
    endif
  endfor
  return {'splices': len(removals) == len(marks) ? removals : marks, 'cursor': 0}
endfunction

" Puts `head` above the blocks of a range, and moves them in by so many levels.
function! s:NestBlocks(head, depth, from, to) abort
  let starts = s:BlockStarts(a:from, a:to)
  let first = starts[0]
  let last = starts[len(starts) - 1]
  if s:IndentAt(last) < s:IndentAt(first)
    throw 'the lines have different parents'
  endif
  let text = a:head . "\n" . s:Indentation(s:IndentAt(first) + s:Levels(a:depth))
  let splices = [{'from': first, 'to': first, 'text': text}]
  let end = s:BlockEnd(last)
  let line = s:LineEnd(first) + 1
  while line < end
    let indent = s:Indentation(s:IndentAt(line) + s:Levels(a:depth))
    if s:LineText(line) !=# ''
      call add(splices, {'from': line, 'to': s:BlanksEnd(line), 'text': indent})
    endif
    let line = s:LineEnd(line) + 1
  endwhile
  return {'splices': splices, 'cursor': 0}
endfunction

" A comment takes in the lines that are nested in it.
function! s:ToggleIndentedComment(cursor, output) abort
  let mark = get(s:COMMENTS, a:output, '')
  let line = s:LineStart(a:cursor)
  while line >= 0
    let from = s:BlanksEnd(line)
    let present = s:CommentSign(line, a:output)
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
  if match(s:TextBetween(from, to), "\\%#=1\\C\\v[^ \t]") >= 0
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
  let last = s:CharAt(end + 1) ==# ''
  let from = last ? max([0, start - 1]) : start
  return {
        \   'splices': [{'from': from, 'to': last ? end : end + 1, 'text': ''}],
        \   'cursor': 0,
        \ }
endfunction

" ==== emmet/engine/markup/bem.ts ==============================================

" The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

function! s:FullNames(classes, block) abort
  let names = []
  for written in s:WordsOf(a:classes)
    let sign = s:Leading(written, '^%(-+|_+)')
    let owner = stridx(sign, '_') == 0 && len(names) > 0 ? names[0] : a:block
    let joint = stridx(sign, '-') == 0 ? '__' : '_'
    let name = sign ==# '' || owner ==# '' ? written : owner . joint . strpart(written, strlen(sign))
    " A modifier goes with what it modifies.
    let modified = s:Leading(name, '^[^_]+%(__[^_]+)?')
    for each in [modified, name]
      if each !=# '' && index(names, each) < 0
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
  if stridx(a:text, '{') != 0 && stridx(a:text, '<') != 0
    return ''
  endif
  let index = 0
  while index < len(s:OPENERS)
    let closer = s:CLOSERS[index]
    let end = stridx(a:text, s:OPENERS[index]) == 0 ? stridx(a:text, closer, 2) : -1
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
    if strpart(a:text, strlen(a:text) - strlen(s:CLOSERS[index])) !=# s:CLOSERS[index]
      let index += 1
      continue
    endif
    let start = strridx(a:text, s:OPENERS[index])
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
  while strpart(word, strlen(word) - 1) ==# '$' ? s:Take('#') : word !=# '' && match(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse - 1), '\%#=1\C\v^\d/\d') >= 0 && s:Take('/')
    let word .= strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse - 1, 1)
    let word .= s:ReadUntil(s:WORD_END)
  endwhile
  return word
endfunction

" A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
function! s:ReadSelector() abort
  let word = s:ReadWord_emmet_engine_markup_parse()
  while strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1) ==# '<' || match(word, '\%#=1\C\v^$|[-_:}>]$') >= 0
    let code = s:ReadCode()
    if code ==# ''
      break
    endif
    let word .= code . s:ReadWord_emmet_engine_markup_parse()
  endwhile
  return word
endfunction

" Utility classes hold dots and brackets, as `p-1.5` and `w-[9px]` do.
function! s:ReadClass() abort
  let word = s:ReadSelector()
  while word !=# ''
    let rest = strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse)
    let piece = ''
    if match(word, '\%#=1\C\v-\d+$') >= 0
      let piece = s:Leading(rest, '^\.\d+')
    elseif strpart(word, strlen(word) - 1) ==# '-'
      let piece = s:Leading(rest, '^\[[^\] ="]+\]')
    endif
    if piece ==# ''
      break
    endif
    let s:position_emmet_engine_markup_parse += strlen(piece)
    let word .= piece . s:ReadWord_emmet_engine_markup_parse()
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
  while match(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1), '\%#=1\C\v[{<]') >= 0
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
  if match(rest, '\%#=1\C\v^%(["'']|[^\] ={<]*[/?])') >= 0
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
    return strpart(name, strlen(name) - 1) ==# '.' ? {'name': strpart(name, 0, strlen(name) - 1), 'value': '', 'form': 'flag'} : {'name': name, 'value': '', 'form': 'bare'}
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
  let value = a:sign ==# '.' ? s:ReadClass() : s:ReadSelector()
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
  while s:dottedNames && match(name, '\%#=1\C\v^\u') >= 0 && match(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse), '\%#=1\C\v^\.\u') >= 0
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
    elseif node.name !=# '' && match(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse), '\%#=1\C\v^\+%([+)^|>*]|$)') >= 0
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
      if !empty(a:parents)
        call remove(a:parents, -1)
      endif
    endwhile
    if len(a:parents) == 1
      call s:Unexpected()
    endif
    let s:position_emmet_engine_markup_parse += 1
    let node = a:parents[len(a:parents) - 1]
    if !empty(a:parents)
      call remove(a:parents, -1)
    endif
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
      let more = match(strpart(s:source_emmet_engine_markup_parse, s:position_emmet_engine_markup_parse, 1), '\%#=1\C\v[<^]') >= 0
      while s:Take('^') || s:Take('<')
        if !parents[len(parents) - 1].group
          if !empty(parents)
            call remove(parents, -1)
          endif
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

" ==== emmet/engine/markup/html-aliases.ts =====================================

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

let s:SNIPPETS_emmet_engine_markup_html_aliases = {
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
  return get(s:SNIPPETS_emmet_engine_markup_html_aliases, a:name, '')
endfunction

" Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace.
function! s:TakesVariants(prefix) abort
  return has_key(s:ALIASES, a:prefix) || match(a:prefix, '\%#=1\C\v^%(button|cc|fieldset|html|meta|ri|script|source)$') >= 0
endfunction

" ==== emmet/engine/markup/names.ts ============================================

" What HTML's names mean for an abbreviation.

" Emmet's own list, which decides layout. What shows white space is in elements/engine/spacing.ts.
let s:INLINE_NAMES_emmet_engine_markup_names = split('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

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
  return (has_key(s:CHILD_NAMES, a:parent)) ? s:CHILD_NAMES[a:parent] : index(s:INLINE_NAMES_emmet_engine_markup_names, a:parent) >= 0 ? 'span' : 'div'
endfunction

" Void in HTML, but common XML formats give them content.
let s:FILLED_IN_XML = ['link', 'param', 'source']

function! s:IsInlineName(name, dialect) abort
  let key = a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name
  if has_key(a:dialect.options, 'inline_elements')
    return index(s:Listed(a:dialect, 'inline_elements'), key) >= 0
  endif
  let block = has_key(a:dialect.options, 'block_elements') && index(s:Listed(a:dialect, 'block_elements'), key) >= 0
  return !block && index(s:INLINE_NAMES_emmet_engine_markup_names, key) >= 0
endfunction

function! s:IsVoid(name, dialect) abort
  if has_key(a:dialect.options, 'empty_elements')
    return index(s:Listed(a:dialect, 'empty_elements'), a:name) >= 0
  endif
  return s:IsHtmlVoid(a:name) && (a:dialect.vocabulary !=# 'xml' || index(s:FILLED_IN_XML, a:name) < 0)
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
  let width = matchend(a:mark, '\%#=1\C\v^\$+')
  let digits = strpart(a:mark, matchend(a:mark, '\%#=1\C\v^\$+\@?-?'))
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
  if strpart(a:mark, strlen(a:mark) - 1) ==# '}'
    return s:VariableText(strpart(a:mark, 2, strlen(a:mark) - 1 - 2), a:dialect)
  endif
  return match(a:mark, '\%#=1\C\v[{<]') >= 0 ? a:mark : s:NumberFor(a:mark, a:counter)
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
    let kept = hit < codeEnd && match(rest, '\%#=1\C\v^[$\\][A-Za-z_]') >= 0
    let mark = kept ? strpart(rest, 0, 1) : s:LeadingMark(rest, a:dialect)
    let filled .= strpart(a:template, position, hit - position) . (kept ? mark : s:TextFor(mark, a:counter, a:dialect))
    let position = hit + strlen(mark)
    let hit = match(a:template, s:SPECIAL_emmet_engine_markup_numbering, position)
  endwhile
  return filled . strpart(a:template, position)
endfunction

" ==== emmet/engine/markup/attributes.ts =======================================

" Merges and fills the attributes that an abbreviation gives, and writes one.

" A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
let s:ADDRESS_emmet_engine_markup_attributes = '^%(#|mailto:|tel:|[^:@]*\.\w+$)'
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
  return match(a:attribute.name, '\%#=1\C\v' . s:ADDRESS_emmet_engine_markup_attributes) >= 0 && match(a:attribute.name, '\%#=1\C\v' . s:DIRECTIVE) < 0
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
  if stridx(a:value, quote) < 0
    return quote . a:value . quote
  endif
  if stridx(a:value, other) < 0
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
  return alone || match(name, '\%#=1\C\v^[{<]') >= 0 ? name : name . '=' . s:Quoted(name, a:dialect)
endfunction

" ==== emmet/engine/escape.ts ==================================================

" Makes text safe to stand in markup.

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
  if output ==# 'pug' || match(a:attribute.value, '\%#=1\C\v^\@?\w+$') >= 0
    return name . '=' . a:attribute.value
  endif
  return output ==# 'haml' ? name . '="#{' . a:attribute.value . '}"' : name . '=(' . a:attribute.value . ')'
endfunction

function! s:WriteHead(node, dialect) abort
  let output = a:dialect.output
  let selector = ''
  let texts = []
  for each in a:node.attributes
    let plain = each.form ==# 'text' && match(each.value, '\%#=1\C\v' . s:PLAIN_NAMES) >= 0
    if plain && each.name ==# 'class'
      let selector .= '.' . join(s:WordsOf(each.value), '.')
    elseif plain && each.name ==# 'id' && stridx(each.value, ' ') < 0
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
    if match(texts[index], '\%#=1\C\v\=%(""|'''')$') >= 0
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
  return match(a:text, '\%#=1\C\v^[-%.#=~/!&:\\]') >= 0 ? '\' . a:text : a:text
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
  let fitsLine = stridx(text, "\n") < 0 && (len(children) == 0 || a:dialect.output ==# 'pug')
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
    return stridx(join(a:node.snippet, ''), "\n") < 0
  endif
  return a:node.name ==# '' || s:IsInlineName(a:node.name, a:dialect)
endfunction

" JSX drops the spaces beside a line break, so none may come among these siblings.
function! s:MustTouch(before, nodes, dialect) abort
  if !a:dialect.traits.react
    return 0
  endif
  for node in a:nodes
    if s:IsText(node) && match(node.text, '\%#=1\C\v^ | $') >= 0
      return 1
    endif
  endfor
  return strpart(a:before, strlen(a:before) - 1) ==# ' '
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
    let afterBreak = index > 0 && s:IsText(a:nodes[index - 1]) && strpart(a:nodes[index - 1].text, strlen(a:nodes[index - 1].text) - 1) ==# "\n"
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
  let needsSlash = a:dialect.wellFormed || index(a:dialect.traits.voidNames, a:name) < 0
  let usual = a:dialect.traits.name ==# 'xml' ? '/>' : needsSlash ? ' />' : '>'
  let chosen = get(a:dialect.options, 'empty_element_suffix', usual)
  " HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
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
    if match(text, '\%#=1\C\v\=%(""|''''|\{\})$') >= 0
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

" ==== emmet/engine/markup/xml-aliases.ts ======================================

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
  if has_key(a:dialect.defaultAttributes, a:name) && stridx(a:name, ':') < 0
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
  if match(a:name, '\%#=1\C\v^%([Ll]orem|lipsum)\d*$') < 0
    return 0
  endif
  let digits = strpart(a:name, stridx(a:name, 'lipsum') == 0 ? 6 : 5)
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
  return (strpart(text, strlen(text) - 1) ==# ',' || strpart(text, strlen(text) - 1) ==# '.' ? strpart(text, 0, strlen(text) - 1) : text) . '.'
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
let s:ADDRESS_emmet_engine_markup_unroll = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
let s:LIST_MARKER = '^%(\d+[.)]|[*#+-]+) +'

" Whether some `$#` or bare `*` says where wrapped text goes.
function! s:PlacesText(nodes, byLine) abort
  for node in a:nodes
    let marks = node.name . node.text
    for attribute in node.attributes
      let marks .= ' ' . attribute.value
    endfor
    if match(marks, '\%#=1\C\v%(^|[^\\])\$#') >= 0 || a:byLine && node.repeat == s:EACH_LINE
      return 1
    endif
    if s:PlacesText(node.children, a:byLine)
      return 1
    endif
  endfor
  return 0
endfunction

" A link around an address leads to it.
function! s:AppendText(nodes, text) abort
  let branch = s:LastBranch(a:nodes)
  let node = branch[len(branch) - 1]
  if node.selfClosing && a:text !=# ''
    throw '<' . node.name . '> cannot hold the text to wrap'
  endif
  let node.text .= a:text
  if node.name !=# 'a' || match(a:text, '\%#=1\C\v' . s:ADDRESS_emmet_engine_markup_unroll) < 0
    return
  endif
  let href = {'name': 'href', 'value': a:text, 'form': 'text'}
  let attributes = []
  for each in node.attributes
    call add(attributes, each.name ==# 'href' && each.value ==# '' ? href : each)
  endfor
  let node.attributes = attributes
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
  if len(a:children) > 0 && match(a:parent.name, '\%#=1\C\v^xsl:%(variable|%(with-)?param)$') >= 0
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
  let caught__1 = ''
  try
    return s:Parse(a:alias, a:dialect.traits)
  catch /^\%(Vim:Interrupt\)\@!/
    let caught__1 = v:exception
  endtry
  if caught__1 !=# ''
    let error = caught__1
    throw 'in the alias "' . a:name . '", ' . error
  endif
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
  if index(a:scope.aliases, element.name) < 0
    let snippet = s:SnippetFor(element.name, dialect)
    if snippet !=# ''
      return [s:SnippetNode(a:job, element, snippet)]
    endif
    let alias = s:AliasFor(element.name, dialect)
    if alias !=# ''
      return s:UnrollAlias(a:job, element, alias, a:scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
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
  let printed = s:PrintNodes(unrolled.nodes, filtered, a:from)
  return {
        \   'text': printed.text,
        \   'point': printed.point,
        \   'roots': len(unrolled.nodes),
        \ }
endfunction

function! s:PrintCss(site, abbreviation, from, to, inserting) abort
  let property = s:PropertyBefore(a:from)
  let text = property ==# '' ? s:DeclarationsText(a:abbreviation, a:site.dialect, a:site.quote !=# '') : s:ValueText(a:abbreviation, property)
  if a:inserting
    let text = s:WithoutSampleColor(text)
  endif
  if a:site.quote !=# ''
    let text = s:ReplaceAll(text, a:site.quote, a:site.quote ==# '"' ? "'" : '"')
  endif
  if strpart(text, strlen(text) - 1) ==# ';' && s:CharAt(a:to) ==# ';'
    let text = strpart(text, 0, strlen(text) - 1)
  endif
  call s:StartOutput([], s:IndentAt(a:from))
  call s:WriteSnippet(text, 0)
  return s:FinishOutput()
endfunction

" Replaces the text between two offsets.
function! s:Expand(site, abbreviation, from, to, inserting) abort
  if a:abbreviation ==# ''
    throw 'the abbreviation is empty'
  endif
  if a:site.inTag
    throw 'markup cannot stand inside a tag'
  endif
  let printed = s:IsStylesheet(a:site.dialect) ? s:PrintCss(a:site, a:abbreviation, a:from, a:to, a:inserting) : s:PrintMarkup(a:site, a:abbreviation, a:from, [])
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
  return s:FinishWrap(a:target, printed.text, printed.roots)
endfunction

" Whether the abbreviation says where text goes, and so takes what it wraps for text.
function! s:TakesText(dialect, abbreviation) abort
  return s:PlacesText(s:Parse(a:abbreviation, a:dialect.traits).nodes, 1)
endfunction

" Nests lines of Haml, Pug or Slim as they are. The offsets are in the first line and in the last.
function! s:WrapBlocks(site, abbreviation, from, to) abort
  let parsed = s:Parse(a:abbreviation, a:site.dialect.traits)
  let dialect = s:WithFilters(a:site.dialect, parsed.filters)
  let nodes = s:Unroll(parsed.nodes, dialect, a:site.parent, []).nodes
  let branch = s:LastBranch(nodes)
  let holder = branch[len(branch) - 1]
  if holder.selfClosing || s:IsText(holder) || len(holder.snippet) > 0
    throw 'the abbreviation must end in an element that can hold the lines'
  endif
  if holder.text !=# '' && dialect.output !=# 'pug'
    throw 'in ' . dialect.output . ', an element with text cannot hold the lines'
  endif
  if index(dialect.filters, 'bem') >= 0
    call s:ApplyBem(nodes, '')
  endif
  return s:NestBlocks(s:PrintNodes(nodes, dialect, a:from).text, len(branch), a:from, a:to)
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
  let indent = s:Leading(s:TextBetween(a:from, a:to), "^[ \t]*")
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

" ==== emmet/engine/tag-attributes.ts ==========================================

" Reads and sets the attributes of a tag that is in the buffer.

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
  let isQuoted = match(value, '\%#=1\C\v^["'']') >= 0
  let quote = isQuoted ? strpart(value, 0, 1) : '"'
  let merged = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added in split(a:classes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if index(split(merged, printf('\%%#=1\C\V%s', escape(' ', '\')), 1), added) < 0
      let merged .= merged ==# '' ? added : ' ' . added
    endif
  endfor
  return name . '=' . quote . merged . quote
endfunction

function! s:Updated(present, wanted, dialect) abort
  let merges = a:wanted.name ==# 'class' && a:wanted.form !=# 'code'
  return s:WithoutCursor(merges ? s:WithClasses(a:present, a:wanted.value) : s:PrintAttribute(a:wanted, a:dialect))
endfunction

function! s:AttributeSplices(tag, wanted, buffer) abort
  let dialect = extend(copy(a:buffer), {'traits': a:tag.traits})
  let splices = []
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
    if index(present, each.name) < 0
      let added .= gap . s:WithoutCursor(s:PrintAttribute(each, dialect))
    endif
  endfor
  call add(splices, {'from': a:tag.attributesEnd, 'to': a:tag.attributesEnd, 'text': added})
  return splices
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
    let source = match(value, '\%#=1\C\v^["'']') >= 0 ? strpart(value, 1, strlen(value) - 1 - 1) : value
    if match(source, '\%#=1\C\v[{<]') >= 0
      throw 'the src is code, so its file is not known'
    endif
    if source !=# ''
      return s:ReplaceAll(source, '&amp;', '&')
    endif
  endfor
  throw '<' . tag.name . '> has no src'
endfunction

" A number in braces keeps them. Other code is the user's, and is not overwritten.
function! s:Dimension(tag, name, value) abort
  for attribute in a:tag.attributes
    let written = s:NameOfAttribute(attribute) =~# '\%#=1[A-Z]' ? substitute(s:NameOfAttribute(attribute), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : s:NameOfAttribute(attribute)
    let present = s:ValueOfAttribute(attribute)
    if written ==# a:name && match(present, '\%#=1\C\v^\{\d+\}$') >= 0
      return {'name': a:name, 'value': a:value, 'form': 'code'}
    endif
    let bound = index([':' . a:name, 'v-bind:' . a:name, '[' . a:name . ']'], written) >= 0
    if bound || written ==# a:name && match(present, '\%#=1\C\v[{<]') >= 0
      throw 'the ' . a:name . ' is set by code'
    endif
  endfor
  return {'name': a:name, 'value': a:value, 'form': 'text'}
endfunction

function! s:SetImageSize(cursor, size, dialect) abort
  let tag = s:OpeningTagAt(a:cursor)
  let wanted = [
        \   s:Dimension(tag, 'width', a:size[0]),
        \   s:Dimension(tag, 'height', a:size[1]),
        \ ]
  return {
        \   'splices': s:AttributeSplices(tag, wanted, a:dialect),
        \   'cursor': s:KEEP_CURSOR,
        \ }
endfunction

" ==== emmet/engine/fetched-page.ts ============================================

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
    let escaped .= match(rest, '\%#=1\C\v^#?\w+;') >= 0 ? '&' : '&amp;'
    let hit = stridx(rest, '&')
  endwhile
  return s:EscapeCode(s:EscapeAngles(escaped . rest))
endfunction

" A program that prints no page is taken to print the title alone.
function! s:PageTitle(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let start = matchend(lower, "\\%#=1\\C\\v\\<title%([ \t\n][^>]*)?\\>")
  let end = start < 0 ? -1 : stridx(lower, '</title', start)
  if end >= 0
    return s:FromMarkup(strpart(a:page, start, end - start))
  endif
  if match(lower, '\%#=1\C\v\<%(!doctype|html|head|body)') >= 0
    return ''
  endif
  return s:EscapeCode(s:EscapeMarkup(s:OneLine(split(s:Trim(a:page), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)[0])))
endfunction

function! s:PageDescription(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let hit = stridx(lower, '<meta')
  while hit >= 0
    let tag = s:Leading(strpart(lower, hit, hit + 4 * s:LONGEST - hit), '^%("[^"]*"|''[^'']*''|[^>"''])*')
    let start = matchend(tag, '\%#=1\C\vcontent *\= *["'']')
    if start < 0 || match(tag, '\%#=1\C\v%(name|property) *\= *["'']?%(og:)?description') < 0
      let hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    let end = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return s:FromMarkup(strpart(a:page, hit + start, hit + end - (hit + start)))
  endwhile
  return ''
endfunction

" ==== emmet/engine/links.ts ===================================================

" Makes a link or a quotation of the address at the cursor.

let s:SCHEME = '%(https?://|ftp://|mailto:|www\.)'
let s:HOLDS_NO_TAGS = ['script', 'style', 'textarea', 'title']
let s:REST = "^[^ \t<>\"`{}|\\\\^]+"

" Leaves out the punctuation of the sentence around it.
function! s:WithoutPunctuation_emmet_engine_links(text) abort
  let address = a:text
  while match(address, '\%#=1\C\v[.,;:!?''*]$') >= 0 || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, printf('\%%#=1\C\V%s', escape(')', '\')), 1)) > len(split(address, printf('\%%#=1\C\V%s', escape('(', '\')), 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    let address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
endfunction

" The address as it stands in the buffer. The cursor may be just past it, as after typing it.
function! s:AddressAt(cursor) abort
  let offset = s:LineStart(a:cursor)
  let rest = s:TextBetween(offset, s:LineEnd(a:cursor))
  let hit = matchend(rest, '\%#=1\C\v' . s:SCHEME)
  while hit >= 0
    let start = hit - 1
    while match(strpart(rest, start, hit - start), '\%#=1\C\v^' . s:SCHEME) < 0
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
    let hit = matchend(rest, '\%#=1\C\v' . s:SCHEME)
  endwhile
  throw 'no address at the cursor'
endfunction

function! s:TargetOf_emmet_engine_links(text) abort
  return (stridx(a:text, 'www.') == 0 ? 'https://' : '') . s:ReplaceAll(a:text, '&amp;', '&')
endfunction

function! s:FindAddress(cursor, dialect) abort
  let address = s:AddressAt(a:cursor)
  if s:IsStylesheet(a:dialect)
    throw 'a stylesheet has no elements'
  endif
  if a:dialect.output ==# 'tags'
    let around = s:SurroundingsOf(address.from, address.to)
    if around.inTag !=# ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
    let parent = get(around.parentNames, 0, '')
    if index(s:HOLDS_NO_TAGS, parent) >= 0
      throw '<' . parent . '> cannot hold a link'
    endif
    if s:IsInString(address.from)
      throw 'the address is in a string'
    endif
  endif
  return s:TargetOf_emmet_engine_links(address.text)
endfunction

function! s:ElementWith(name, attribute, address) abort
  let node = s:NewNode()
  let node.name = a:name
  call add(node.attributes, {
        \   'name': a:attribute,
        \   'value': s:EscapeMarkup(s:TargetOf_emmet_engine_links(a:address.text)),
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
  if stridx(a:after, '</') == 0 || match(a:after, '\%#=1\C\v^\>') >= 0
    return 1
  endif
  return match(a:before, '\%#=1\C\v' . (stridx(a:after, '<') == 0 ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$')) >= 0
endfunction

function! s:MergeLines(from, to, dialect) abort
  if a:dialect.output !=# 'tags' && a:dialect.output !=# 'css'
    throw 'line breaks matter in this language'
  endif
  let text = s:TextBetween(a:from, a:to)
  let lines = s:LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if match(text, '\%#=1\C\v\<%(pre|textarea)[ >]') >= 0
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
    if match(previous, "\\%#=1\\C\\v%(^|[ \t;])//") >= 0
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

" ==== emmet/engine/site.ts ====================================================

" Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

" A value in braces, such as a JSX prop, unless it is a style.
let s:HOLDS_ELEMENTS = '^%(style)@![^=]*\= *\{'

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
    return {'dialect': dialect, 'parent': '', 'quote': '', 'inTag': 0}
  endif
  if dialect.output !=# 'tags'
    return {
          \   'dialect': dialect,
          \   'parent': s:ParentLineName(a:from),
          \   'quote': '',
          \   'inTag': 0,
          \ }
  endif
  let around = s:SurroundingsOf(a:from, a:to)
  let parent = get(around.parentNames, 0, '')
  if parent ==# 'template' && match(around.parentText, '\%#=1\C\vlang\=["'']?pug') >= 0
    return {
          \   'dialect': extend(copy(dialect), {'output': 'pug'}),
          \   'parent': s:ParentLineName(a:from),
          \   'quote': '',
          \   'inTag': 0,
          \ }
  endif
  let opening = s:Leading(around.inTag, '^%(style|STYLE) *\= *["'']')
  let inValue = opening !=# ''
  if !inValue && parent !=# 'style'
    let inTag = around.inTag !=# '' && match(around.inTag, '\%#=1\C\v' . s:HOLDS_ELEMENTS) < 0
    return {'dialect': dialect, 'parent': parent, 'quote': '', 'inTag': inTag}
  endif
  let style = s:UseSettings(a:request.styleSettings)
  if !inValue && match(around.parentText, '\%#=1\C\vlang\=["'']?%(sass|styl)') >= 0
    let style.output = 'sass'
  endif
  return {
        \   'dialect': style,
        \   'parent': parent,
        \   'quote': inValue ? strpart(opening, strlen(opening) - 1) : '',
        \   'inTag': 0,
        \ }
endfunction

" The output of the `<style>` or the Pug `<template>` that holds all of some lines, or nothing.
function! s:EmbeddedOutput(request, from, to) abort
  if s:BufferDialect(a:request).output !=# 'tags'
    return ''
  endif
  let start = s:LineStart(a:from)
  let end = s:LineEnd(a:to)
  let site = s:SiteAt(a:request, start, end)
  if site.dialect.output ==# 'tags' || site.quote !=# ''
    return ''
  endif
  " A backquote may open or close the template literal that holds a style sheet in JSX.
  return s:IsStylesheet(site.dialect) && stridx(s:TextBetween(start, end), '`') >= 0 ? '' : site.dialect.output
endfunction

" Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
function! s:CheckHasTags(request, cursor) abort
  if s:IsStylesheet(s:BufferDialect(a:request))
    throw 'a stylesheet has no elements'
  endif
  let dialect = s:SiteAt(a:request, a:cursor, a:cursor).dialect
  if s:IsIndented(dialect) && stridx(s:TextBetween(s:LineStart(a:cursor), s:LineEnd(a:cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' . dialect.output
  endif
endfunction

" ==== emmet/engine/typed.ts ===================================================

" Finds where the abbreviation that has just been typed begins and ends.

let s:LONGEST_TYPED = 1000
" Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
let s:TEMPLATE_TAGS = '^%(\{[#:/%@][^{}]*\}|\{\{[^{}]*\}\})+'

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
      if code > 0 && match(strpart(a:line, 0, start - code), '\%#=1\C\v[.#][-A-Za-z0-9_]*$') >= 0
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

" In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
" the cursor. In the braces of code, such as `a{b && p`, it does not.
function! s:TypedEnd(cursor, dialect) abort
  if s:IsStylesheet(a:dialect)
    return a:cursor
  endif
  let line = s:TextBetween(max([s:LineStart(a:cursor), a:cursor - s:LONGEST_TYPED]), a:cursor)
  let inAttributes = match(line, '\%#=1\C\v\w\[[^\]<>]*$') >= 0
  if !inAttributes && match(line, '\%#=1\C\v[A-Za-z0-9\]]\{[^{}<>&?(]*$') < 0
    return a:cursor
  endif
  let rest = s:TextBetween(a:cursor, s:LineEnd(a:cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' . (inAttributes ? '[' : '{') . ' in the abbreviation'
  endif
  return a:cursor + strlen(s:Leading(rest, inAttributes ? '^["''}]?\]' : '^\}'))
endfunction

function! s:TypedStart(end, dialect) abort
  let floor = max([s:LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = s:TextBetween(floor, a:end)
  if s:IsStylesheet(a:dialect)
    return floor + s:CssStart(line)
  endif
  let ends = []
  if a:dialect.output ==# 'tags'
    for offset in s:TagEnds(floor, a:end)
      call add(ends, offset - floor)
    endfor
  endif
  let start = s:MarkupStart(line, ends)
  let tags = s:Leading(strpart(line, start), s:TEMPLATE_TAGS)
  return floor + start + (match(strpart(line, start + strlen(tags), 1), '\%#=1\C\v[A-Za-z.#]') >= 0 ? strlen(tags) : 0)
endfunction

function! s:WordStart(end) abort
  let floor = max([s:LineStart(a:end), a:end - s:LONGEST_TYPED])
  let line = s:TextBetween(floor, a:end)
  let start = strlen(line)
  while start > 0 && match(strpart(line, start - 1, 1), '\%#=1\C\v[-A-Za-z0-9_$:]') >= 0
    let start -= 1
  endwhile
  return floor + start
endfunction

" ==== emmet/engine/update.ts ==================================================

" Merges an abbreviation's name, classes, id and attributes into a tag.

let s:ONE_TAG = 'an update takes one name, with classes, an id and attributes'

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
    return {
          \   'splices': s:AttributeSplices(tag, own, a:dialect),
          \   'cursor': s:KEEP_CURSOR,
          \ }
  endif
  let named = s:ResolveAlias(node.name, a:dialect)
  let splices = s:AttributeSplices(tag, s:MergeAttributes(named.attributes + own), a:dialect)
  let renames = s:RenamingAt(a:cursor, named.name)
  return {
        \   'splices': ([renames[0]] + splices) + renames[1 :],
        \   'cursor': s:KEEP_CURSOR,
        \ }
endfunction

" ==== emmet/engine/commands.ts ================================================

" The entry for Emmet's commands: from an action to the edits that carry it out.

" For text that has no tags. Elsewhere, elements/ does these.
function! s:ChangeLines(action, cursor, dialect) abort
  if s:IsStylesheet(a:dialect) && a:action ==# 'comment'
    return s:ToggleLineComment(a:cursor, a:cursor)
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
    return s:Expand(s:SiteAt(a:request, at, at), argument, at, at, 0)
  endif
  let ranged = len(a:request.range) > 0
  let from = ranged ? s:OffsetOf(a:request.range[0]) : a:cursor
  let to = ranged ? s:OffsetOf(a:request.range[1]) : a:cursor
  if action ==# 'wrap'
    " A selection by characters may take in its last line feed.
    let last = to > from && s:LineStart(to) == to ? to - 1 : to
    let site = s:SiteAt(a:request, from, last)
    if s:IsIndented(site.dialect)
      if ranged && !s:StandsAlone(from, last)
        throw 'in ' . site.dialect.output . ', only whole lines can be wrapped'
      endif
      if !s:TakesText(site.dialect, argument)
        return s:WrapBlocks(site, argument, from, last)
      endif
    endif
    let target = s:TargetToWrap(a:request.range, a:cursor)
    return s:Wrap(s:SiteAt(a:request, target.from, target.to), argument, target)
  endif
  if action ==# 'update'
    call s:CheckHasTags(a:request, a:cursor)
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
  if action ==# 'merge'
    return s:MergeLines(from, to, dialect)
  endif
  if action ==# 'highlight'
    return s:WriteHighlighted(from, to, argument, a:request.data, dialect)
  endif
  let local = s:SiteAt(a:request, from, to).dialect
  if !ranged
    return s:ChangeLines(action, a:cursor, local)
  endif
  return s:IsStylesheet(local) ? s:ToggleLineComment(from, to) : s:ToggleBlockComments(from, to, local.output)
endfunction

function! s:ExpandTyped(request, cursor) abort
  let site = s:SiteAt(a:request, a:cursor, a:cursor)
  let word = a:request.action ==# 'expand-word'
  let end = word ? a:cursor : s:TypedEnd(a:cursor, site.dialect)
  let start = word ? s:WordStart(end) : s:TypedStart(end, site.dialect)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  if s:IsStylesheet(site.dialect) && site.quote ==# ''
    call s:CheckDeclarationFits(start, end)
  endif
  let found = s:TextBetween(start, end)
  let change = s:Expand(site, found, start, end, a:request.inserting == 1)
  return {'result': s:ResultOf(change, a:request.place), 'found': found}
endfunction

function! s:FoundAt(request, cursor) abort
  if a:request.action ==# 'find-address'
    return s:FindAddress(a:cursor, s:BufferDialect(a:request))
  endif
  if a:request.action ==# 'find-image'
    call s:CheckHasTags(a:request, a:cursor)
    return s:ImageSource(a:cursor)
  endif
  let range = a:request.range
  if len(range) == 0
    return s:EmbeddedOutput(a:request, a:cursor, a:cursor)
  endif
  return s:EmbeddedOutput(a:request, s:OffsetOf(range[0]), s:OffsetOf(range[1]))
endfunction

function! s:PlanFor(request) abort
  let action = a:request.action
  let cursor = s:OffsetOf(a:request.place)
  if action ==# 'expand-typed' || action ==# 'expand-word'
    return s:ExpandTyped(a:request, cursor)
  endif
  if stridx(action, 'find-') != 0
    return {
          \   'result': s:ResultOf(s:ChangeFor(a:request, cursor), a:request.place),
          \   'found': '',
          \ }
  endif
  let found = s:FoundAt(a:request, cursor)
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
    call s:CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
