" Generated from ts-src/bundles/elements.ts by `npm run build`. Do not edit.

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

let s:VALUE = '\=[' . s:SPACES . ']*%("[^"]*"|''[^'']*''|[^' . s:SPACES . '<>"''{]*)'
let s:PARENTHESES_engine_text_tag_text = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
let s:ATTRIBUTES = '%([^<>={}(]+|\=\>|' . s:VALUE . '|' . s:PARENTHESES_engine_text_tag_text . '|\(|' . s:BracesPattern(6) . '|\<[?%#].{-}[?%#]\>)'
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
function! s:ReadName(from, limit) abort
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

let s:INLINE_NAMES = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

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
  return !s:IsComponent(a:key) && index(s:INLINE_NAMES, a:key) < 0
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
  let name = s:ReadName(a:start + 1, a:limit)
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
  let name = s:ReadName(nameStart, a:markup.limit)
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

function! s:PartsOf(tag, language) abort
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

" ==== elements/engine/preserved.ts ============================================

" Finds the elements that keep the white space in them as it is written.

let s:PREFORMATTED = ['pre', 'textarea', 'listing', 'xmp', 'plaintext']
let s:PRESERVING = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
let s:VUE_FOREIGN = '^lang\=%(.?html)@!'

function! s:HasAttribute(tag, language, pattern) abort
  for attribute in s:PartsOf(a:tag, a:language).attributes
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

" ==== elements/engine/passage.ts ==============================================

" A part of the text that a command is about to change, with its line breaks and what is around.

let s:LONGEST_COMMENT = 20000

function! s:SpaceEnd(offset) abort
  return s:FindAny(s:NOT_SPACE, a:offset, s:END)
endfunction

" Back over white space and comments, across which XML's text goes on.
function! s:BackOverComments(offset) abort
  let end = s:SpaceStart(a:offset, 0)
  while end >= 3 && s:HasAt(end - 3, '-->')
    let floor = max([0, end - s:LONGEST_COMMENT])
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

" ==== elements/engine/prose.ts ================================================

" Tells a comment whose text is no markup, and would not parse outside it.

let s:CONDITIONAL = '^\[if .*\]\>|\<!\[endif\]$'
let s:XML_MARKUP = '^%(\<[!?]|\&#?[-.:_0-9A-Za-z]+;)'
let s:LONGEST_ENTITY = 40

" The first of the signs that stands in the comment's own text, or nothing.
function! s:StraySign(buffer, from, to, signs) abort
  let set = s:CachedSet(a:signs)
  let offsets = []
  let hit = s:FindAny(set, a:from, a:to)
  while hit < a:to
    call add(offsets, hit)
    let hit = s:FindAny(set, hit + 1, a:to)
  endwhile
  if len(offsets) == 0
    return ''
  endif
  let survey = s:SurveyAt(a:buffer, offsets)
  let tagEnd = 0
  for offset in offsets
    let tagEnd = max([tagEnd, get(survey.tagsByStart, offset, s:NO_TAG).end])
    let context = s:ContextAt(survey, offset)
    if offset < tagEnd || context.ground !=# 'text' || context.start != a:from
      continue
    endif
    let text = s:TextBetween(offset, offset + s:LONGEST_ENTITY)
    if a:buffer.name !=# 'xml' || match(text, '\%#=1\C\v' . s:XML_MARKUP) < 0
      return strpart(text, 0, 1)
    endif
  endfor
  return ''
endfunction

" Throws unless a comment's text can stand among tags. HTML takes any sign for text.
function! s:CheckNoProse(buffer, from, to) abort
  if match(s:TextBetween(a:from, a:to), '\%#=1\C\v' . s:CONDITIONAL) >= 0
    throw 'this is a conditional comment'
  endif
  let jsx = a:buffer.script && s:TextBetween(a:from - 2, a:from) ==# '/*'
  if !jsx && a:buffer.name !=# 'xml'
    return
  endif
  let sign = s:StraySign(a:buffer, a:from, a:to, jsx ? '<>}' : '<&')
  if sign !=# ''
    throw 'the comment holds a "' . sign . '", which text cannot'
  endif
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

" ==== elements/engine/template-blocks.ts ======================================

" Guards a template's blocks, which may begin outside an element and end inside it.

" Throws if taking the element's text away would leave one end of a block.
function! s:CheckWholeBlocks(element, buffer) abort
  if a:buffer.blocks.open ==# '' || !a:element.paired
    return
  endif
  let from = a:element.opener.start
  let to = a:element.closer.end
  let survey = s:SurveyAt(a:buffer, [from, to])
  let before = s:ContextAt(survey, from)
  let after = s:ContextAt(survey, to)
  if before.start == after.start && before.blocks != after.blocks
    throw '<' . s:NameOfTag(a:element.opener) . "> holds only one end of a template's block"
  endif
endfunction

" ==== elements/engine/comment.ts ==============================================

" Puts an element or a range in a comment, or takes away the comment at the cursor.

" Code needs a value where the element was.
let s:STAND_IN = 'null '
let s:LONGEST_DELIMITER = 20

" A comment in code, with the braces or the stand-in that came with it.
function! s:CodeComment(survey, buffer, enclosure) abort
  let start = a:enclosure.from - 2
  let end = a:enclosure.to + 2
  let comment = {
        \   'start': start,
        \   'from': a:enclosure.from,
        \   'to': a:enclosure.to,
        \   'end': end,
        \   'inCode': 1,
        \ }
  let before = s:SpaceStart(start, 0) - 1
  let after = s:SpaceEnd(end)
  if s:CharAt(before) ==# '{' && s:CharAt(after) ==# '}'
    let known = has_key(a:survey.contexts, before) ? a:survey : s:SurveyAt(a:buffer, [before])
    let brace = s:ContextAt(known, before)
    if brace.ground ==# 'text'
      return extend(copy(comment), {'start': before, 'end': after + 1, 'inCode': 0})
    endif
  endif
  if s:TextBetween(max([0, start - strlen(s:STAND_IN)]), start) ==# s:STAND_IN
    let comment.start -= strlen(s:STAND_IN)
  endif
  return comment
endfunction

" The comment that an enclosure is the text of, if it has a form that we write.
function! s:CommentOf(survey, buffer, enclosure) abort
  let from = a:enclosure.from
  let before = s:TextBetween(max([0, from - s:LONGEST_DELIMITER]), from)
  if a:enclosure.kind !=# 'comment'
    return []
  endif
  let forms = (a:buffer.jsx ? [] : s:CommentForms(a:buffer)) + s:HTML_COMMENT
  let index = 0
  while index < len(forms)
    if strpart(before, strlen(before) - strlen(forms[index])) !=# forms[index]
      let index += 2
      continue
    endif
    let to = s:Find(forms[index + 1], from, s:END)
    if to == s:END
      let index += 2
      continue
    endif
    let start = from - strlen(forms[index])
    return [
          \   {
          \     'start': start,
          \     'from': from,
          \     'to': to,
          \     'end': to + strlen(forms[index + 1]),
          \     'inCode': 0,
          \   },
          \ ]
  endwhile
  let inCode = !a:enclosure.inMarkup && strpart(before, strlen(before) - 2) ==# '/*' && s:HasAt(a:enclosure.to, '*/')
  return inCode ? [s:CodeComment(a:survey, a:buffer, a:enclosure)] : []
endfunction

" The outermost comment that holds an offset, delimiters and all, as a list of one or none.
function! s:CommentAt(buffer, offset) abort
  let near = []
  let each = a:offset - s:LONGEST_DELIMITER
  while each <= a:offset + s:LONGEST_DELIMITER
    if each >= 0
      call add(near, each)
    endif
    let each += 1
  endwhile
  let survey = s:SurveyAt(a:buffer, near)
  let seen = []
  for probe in near
    for enclosure in s:ContextAt(survey, probe).enclosures
      if index(seen, enclosure.from) >= 0
        continue
      endif
      call add(seen, enclosure.from)
      for comment in s:CommentOf(survey, a:buffer, enclosure)
        if comment.start <= a:offset && a:offset < comment.end
          return [comment]
        endif
      endfor
    endfor
  endfor
  return []
endfunction

" In code, only an element comes out of a comment, and only where no other value stands.
function! s:CheckUncommentable(comment) abort
  if match(s:Trim(s:TextBetween(a:comment.from, a:comment.to)), '\%#=1\C\v^\<.*\>$') < 0
    throw 'the comment holds no element'
  endif
  if s:HasAt(a:comment.start, s:STAND_IN)
    return
  endif
  let before = s:CharAt(s:SpaceStart(a:comment.start, 0) - 1)
  if stridx('({[,;=?:&|>', before) < 0 || stridx(')}],;:', s:CharAt(s:SpaceEnd(a:comment.end))) < 0
    throw 'the code has no room for the element in the comment'
  endif
endfunction

function! s:Uncomment(comment, buffer) abort
  if a:comment.inCode
    call s:CheckUncommentable(a:comment)
  else
    call s:CheckNoProse(a:buffer, a:comment.from, a:comment.to)
  endif
  let first = a:comment.from
  let last = a:comment.to
  " The dashes of `{#- -#}` belong to the delimiters.
  if s:HasAt(a:comment.start, '{#-')
    let first += 1
  endif
  if last > first && s:HasAt(last - 1, '-#}')
    let last -= 1
  endif
  if first < last && s:CharAt(first) ==# ' '
    let first += 1
  endif
  if first < last && s:CharAt(last - 1) ==# ' '
    let last -= 1
  endif
  let splices = [
        \   {'from': a:comment.start, 'to': first, 'text': ''},
        \   {'from': last, 'to': a:comment.end, 'text': ''},
        \ ]
  return {'splices': splices, 'cursor': 0}
endfunction

function! s:FormFor(passage, buffer, text) abort
  let home = a:passage.home
  for enclosure in home.enclosures
    if enclosure.kind ==# 'comment'
      throw 'the text is in a comment already'
    endif
    if !s:IsOneElement(a:passage, a:passage.from, a:passage.to)
      throw 'in a string, a value or raw text, a comment would be text too'
    endif
  endfor
  if s:StandsInCode(a:passage)
    if home.ground ==# 'tag' || !s:IsOneElement(a:passage, a:passage.from, a:passage.to)
      throw 'only markup, or one element in code, can be put in a comment'
    endif
    if home.ground ==# 'code'
      return [s:STAND_IN . '/*', '*/']
    endif
  endif
  let language = a:buffer
  if home.spacing ==# 'jsx'
    let language = s:LanguageFor(['jsx'])
  elseif a:buffer.script
    let language = s:HTML
  endif
  let forms = s:CommentForms(language)
  return forms[(stridx(a:text, "\n") >= 0 ? len(forms) - 2 : 0) :]
endfunction

function! s:PutInComment(passage, buffer) abort
  let text = s:TextBetween(a:passage.from, a:passage.to)
  if text ==# ''
    throw 'the range is blank'
  endif
  let form = s:FormFor(a:passage, a:buffer, text)
  let enders = [stridx(form[1], '*/') >= 0 ? '*/' : form[1]]
  " The statement may be written with other spaces.
  if stridx(form[1], 'endcomment') >= 0
    let enders = ['endcomment']
  endif
  if form[1] ==# '-->'
    let enders = a:buffer.name ==# 'xml' ? ['--'] : ['-->', '--!>']
  endif
  for ender in enders
    if stridx(text, ender) >= 0
      throw 'the text holds "' . ender . '", which a comment cannot'
    endif
  endfor
  let splices = [
        \   {'from': a:passage.from, 'to': a:passage.from, 'text': form[0] . ' '},
        \   {'from': a:passage.to, 'to': a:passage.to, 'text': ' ' . form[1]},
        \ ]
  return {
        \   'splices': splices,
        \   'cursor': strlen(form[0]) + (stridx(text, '<') == 0 ? 2 : 1),
        \ }
endfunction

function! s:ToggleComment(buffer, cursor, count) abort
  " This scan goes first: it has the timeout, and leaves checkpoints for the others.
  let elements = s:NearestElements(a:buffer, a:cursor, a:cursor, a:count)
  for comment in a:count > 1 ? [] : s:CommentAt(a:buffer, a:cursor)
    return s:Uncomment(comment, a:buffer)
  endfor
  let element = s:RequireWhole(s:FromCount(elements, a:count)[0])
  " A template's code still runs in an HTML comment.
  if s:CommentForms(a:buffer)[0] !=# s:HTML_COMMENT[0]
    call s:CheckWholeBlocks(element, a:buffer)
  endif
  let from = element.opener.start
  let to = element.closer.end
  return s:PutInComment(extend(copy(s:ReadPassage(a:buffer, from, from, [to])), {'to': to}), a:buffer)
endfunction

" A range that lies within one comment takes it away.
function! s:ToggleCommentIn(buffer, range) abort
  let passage = s:PassageIn(a:buffer, a:range)
  for comment in s:CommentAt(a:buffer, passage.from)
    if passage.to <= comment.end
      return s:Uncomment(comment, a:buffer)
    endif
  endfor
  call s:CheckBalanced(passage, a:buffer)
  return s:PutInComment(passage, a:buffer)
endfunction

" ==== elements/engine/edges.ts ================================================

" Whether white space just inside an element's tags can come and go unseen.

" The two edges. Content that is blank belongs to the first.
function! s:EdgesOf(passage, element) abort
  let from = a:element.opener.end
  let to = a:element.closer.start
  let start = s:FindAny(s:NOT_SPACE, from, to)
  let end = s:SpaceStart(to, start)
  let first = s:SideAfter(a:passage, start)
  let last = s:SideBefore(a:passage, end)
  return [
        \   {
        \     'opening': 1,
        \     'from': from,
        \     'to': start,
        \     'run': s:TextBetween(from, start),
        \     'side': first,
        \   },
        \   {
        \     'opening': 0,
        \     'from': end,
        \     'to': to,
        \     'run': s:TextBetween(end, to),
        \     'side': last,
        \   },
        \ ]
endfunction

" The rules for the content, which differ from those around an element in code.
function! s:SpacingIn(passage, element) abort
  let context = s:ContextAt(a:passage.survey, a:element.closer.start)
  return context.spacing
endfunction

function! s:CheckNotPreserved(passage, element) abort
  if s:IsPreserved(a:passage.preserved, a:element.opener.end)
    throw 'white space in <' . s:NameOfTag(a:element.opener) . '> is part of its text'
  endif
endfunction

" Whether a space or the end of a block stands outside one end of the first element.
function! s:IsSetApart(elements, spacing, opening) abort
  let index = 0
  while index < len(a:elements)
    let key = a:elements[index].opener.key
    if s:IsBlock(key)
      return 1
    endif
    let near = a:opening ? a:elements[index].opener.start : a:elements[index].closer.end
    let far = a:opening ? s:SpaceStart(near, 0) : s:SpaceEnd(near)
    if far == 0 || far == s:END
      return 1
    endif
    " Vue drops a line break next to another tag. A component on lines of its own is no word.
    let dropped = a:spacing ==# 'vue' && stridx('<>', s:CharAt(a:opening ? far - 1 : far)) >= 0
    if far != near && (!dropped || s:IsComponent(key))
      return 1
    endif
    if index + 1 == len(a:elements)
      return 0
    endif
    let parent = a:elements[index + 1]
    if far != (a:opening ? parent.opener.end : parent.closer.start)
      return 0
    endif
    let index += 1
  endwhile
  return 0
endfunction

" Whether white space at the edge would not show. `elements` are the element and its ancestors.
" JSX has no such edge, since any space there shows.
function! s:HidesSpace(passage, elements, edge) abort
  let element = a:elements[0]
  let spacing = s:SpacingIn(a:passage, element)
  if spacing ==# 'jsx'
    return 0
  endif
  if spacing ==# 'xml'
    let outside = s:CharAt(a:edge.opening ? element.opener.start - 1 : element.closer.end)
    return !s:IsInXmlText(a:passage, a:edge.from) && stridx(s:SPACES . '<>', outside) >= 0
  endif
  if spacing ==# 'vue' && a:edge.side !=# 'text'
    return 1
  endif
  let blank = a:edge.side ==# 'edge'
  return s:IsSetApart(a:elements, spacing, a:edge.opening) || blank && s:IsSetApart(a:elements, spacing, 0)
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

" ==== elements/engine/join.ts =================================================

" Puts attributes or content on one line.

function! s:HoldsBreak(from, to) abort
  return s:Find("\n", a:from, a:to) < a:to
endfunction

" A line break inside an attribute does not count.
function! s:BreaksAmongAttributes(parts) abort
  let end = a:parts.headEnd
  for attribute in a:parts.attributes
    if s:HoldsBreak(end, attribute.start)
      return 1
    endif
    let end = attribute.end
  endfor
  return s:HoldsBreak(end, a:parts.tailStart)
endfunction

function! s:Joining(passage, from, to, text) abort
  for gap in a:passage.gaps
    if gap.firstBreak >= a:from && gap.firstBreak < a:to
      call s:CheckNoLineComment(a:passage, gap)
    endif
  endfor
  return {'from': a:from, 'to': a:to, 'text': a:text}
endfunction

function! s:JoinAttributes(element, parts, buffer) abort
  let passage = s:ReadPassage(a:buffer, a:element.opener.start, a:element.opener.end, [])
  let base = s:IndentAt(a:element.opener.start)
  let splices = []
  let end = a:parts.headEnd
  for attribute in a:parts.attributes
    call add(splices, s:Joining(passage, end, attribute.start, ' '))
    let end = attribute.end
    let gaps = s:MovableGaps(passage, attribute.start, end)
    let splices = splices + s:Shifting(gaps, base - s:IndentAt(attribute.start))
  endfor
  let spaced = end < a:parts.tailStart && s:CharAt(a:parts.tailStart) ==# '/'
  call add(splices, s:Joining(passage, end, a:parts.tailStart, spaced ? ' ' : ''))
  return splices
endfunction

" What is left of the white space at an edge.
function! s:Padding(passage, elements, edge) abort
  let spacing = s:SpacingIn(a:passage, a:elements[0])
  if a:edge.run ==# '' || s:HidesSpace(a:passage, a:elements, a:edge)
    return ''
  endif
  if stridx(a:edge.run, "\n") < 0
    return a:edge.run
  endif
  if spacing ==# 'xml'
    throw 'white space in <' . s:NameOfTag(a:elements[0].opener) . '> is part of its text'
  endif
  return s:Shows(spacing, a:edge.run, 'edge', a:edge.side) ? ' ' : ''
endfunction

function! s:JoinContent(elements, buffer) abort
  let element = s:RequireContent(a:elements[0])
  let passage = s:PassageOf(a:buffer, element)
  call s:CheckNotPreserved(passage, element)
  let edges = s:EdgesOf(passage, element)
  let first = edges[0]
  let last = edges[1]
  let splices = [
        \   s:Joining(passage, first.from, first.to, s:Padding(passage, a:elements, first)),
        \ ]
  for gap in passage.gaps
    if gap.from > first.to && gap.to < last.from
      call add(splices, {'from': gap.from, 'to': gap.to, 'text': s:JointFor(passage, gap)})
    endif
  endfor
  call add(splices, s:Joining(passage, last.from, last.to, s:Padding(passage, a:elements, last)))
  return splices
endfunction

" On an opening tag whose attributes are joined already, the content is joined.
function! s:Join(elements, buffer, cursor) abort
  let element = a:elements[0]
  if a:cursor < element.opener.end
    let parts = s:PartsOf(element.opener, s:LanguageOf(element.opener, a:buffer))
    if s:BreaksAmongAttributes(parts)
      return s:AtName(element.opener, s:JoinAttributes(element, parts, a:buffer))
    endif
  endif
  return s:AtName(element.opener, s:JoinContent(a:elements, a:buffer))
endfunction

" ==== elements/engine/remove.ts ===============================================

" Removes an element, and keeps the meaning of the white space around it.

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

" Whether a line break at an offset is no text, because it comes right after `<pre>`.
function! s:DropsBreak(passage, offset) abort
  let tag = s:TagEnding(a:passage, a:offset)
  let html = a:passage.home.spacing !=# 'xml' && a:passage.home.spacing !=# 'jsx'
  return html && tag.key ==# 'pre' && tag.kind ==# 'open'
endfunction

" For text whose white space matters.
function! s:ExactRemoval(passage, from, to) abort
  return {
        \   'from': a:from,
        \   'to': a:to,
        \   'text': s:CharAt(a:to) ==# "\n" && s:DropsBreak(a:passage, a:from) ? "\n" : '',
        \ }
endfunction

" A removal that keeps a space that JSX or Vue would drop once a line break is next to it.
function! s:SpacedRemoval(passage, start, end) abort
  let spacing = a:passage.home.spacing
  let from = s:SpaceStart(a:start, 0)
  let to = s:SpaceEnd(a:end)
  let lead = s:TextBetween(from, a:start)
  let trail = s:TextBetween(a:end, to)
  let before = s:SideBefore(a:passage, from)
  let after = s:SideAfter(a:passage, to)
  let spaced = s:Shows(spacing, lead, before, 'element') || s:Shows(spacing, trail, 'element', after)
  let lost = spaced && !s:Shows(spacing, lead . trail, before, after)
  return lost && before !=# 'edge' && after !=# 'edge' ? {'from': from, 'to': to, 'text': ' '} : s:Removal(a:start, a:end)
endfunction

" Code needs a value where a JSX element was, and gets an empty fragment.
function! s:Remove(element, buffer) abort
  let from = a:element.opener.start
  let to = a:element.closer.end
  let passage = s:ReadPassage(a:buffer, from, from, [to])
  let inText = passage.home.spacing ==# 'xml' && (s:IsInXmlText(passage, from) || s:IsInXmlText(passage, to))
  let splice = s:SpacedRemoval(passage, from, to)
  if s:StandsInCode(passage) && a:element.opener.jsx
    let splice = {'from': from, 'to': to, 'text': '<></>'}
  elseif inText || s:IsPreserved(passage.preserved, from)
    let splice = s:ExactRemoval(passage, from, to)
  endif
  return {'splices': [splice], 'cursor': 0}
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

" ==== elements/engine/split.ts ================================================

" Puts attributes or content on lines of their own.

function! s:LineBreak(from, to, width) abort
  return {'from': a:from, 'to': a:to, 'text': "\n" . s:Indentation(a:width)}
endfunction

function! s:CheckRoom(passage) abort
  if !s:TakesLineBreaks(a:passage)
    throw 'the element stands in a string or comment of one line'
  endif
endfunction

function! s:IsSplit(parts) abort
  for attribute in a:parts.attributes
    if !s:StartsLine(attribute.start)
      return 0
    endif
  endfor
  return 1
endfunction

function! s:SplitAttributes(element, parts, buffer) abort
  let passage = s:ReadPassage(a:buffer, a:element.opener.start, a:element.opener.end, [])
  call s:CheckRoom(passage)
  let base = s:IndentAt(a:element.opener.start)
  let inner = base + s:Levels(1)
  let splices = []
  let end = a:parts.headEnd
  for attribute in a:parts.attributes
    call add(splices, s:LineBreak(end, attribute.start, inner))
    let end = attribute.end
    let gaps = s:MovableGaps(passage, attribute.start, end)
    let splices = splices + s:Shifting(gaps, inner - s:IndentAt(attribute.start))
  endfor
  " A `/>` with no space before it stays where it is, so that a join knows to add none.
  if s:AttributesEnd(a:parts) < a:parts.tailStart || s:CharAt(a:parts.tailStart) ==# '>'
    call add(splices, s:LineBreak(end, a:parts.tailStart, base))
  endif
  return splices
endfunction

function! s:TakesBreak(passage, elements, edge) abort
  let spacing = s:SpacingIn(a:passage, a:elements[0])
  if spacing ==# 'jsx'
    return !s:Shows(spacing, a:edge.run, 'edge', a:edge.side)
  endif
  return s:HidesSpace(a:passage, a:elements, a:edge) || spacing !=# 'xml' && a:edge.run !=# ''
endfunction

function! s:SplitContent(elements, buffer) abort
  let element = s:RequireContent(a:elements[0])
  let passage = s:PassageOf(a:buffer, element)
  call s:CheckRoom(passage)
  call s:CheckNotPreserved(passage, element)
  let edges = s:EdgesOf(passage, element)
  let first = edges[0]
  let last = edges[1]
  let blank = first.to == element.closer.start
  if !s:TakesBreak(passage, a:elements, first) || !(blank || s:TakesBreak(passage, a:elements, last))
    throw 'a line break would change the text of <' . s:NameOfTag(element.opener) . '>'
  endif
  let base = s:IndentAt(element.opener.start)
  if blank
    return [s:LineBreak(first.from, first.to, base)]
  endif

  let inner = base + s:Levels(1)
  let gaps = s:MovableGaps(passage, first.to + 1, last.from)
  let least = inner
  for gap in gaps
    let least = min([least, s:WidthAfter(gap)])
  endfor
  " An edge that has its line break is left as it is.
  let splices = stridx(first.run, "\n") >= 0 ? [] : [s:LineBreak(first.from, first.to, inner)] + s:Shifting(gaps, inner - least)
  if stridx(last.run, "\n") < 0
    call add(splices, s:LineBreak(last.from, last.to, base))
  endif
  return splices
endfunction

" On an opening tag whose attributes are split already, or that has none, the content is split.
function! s:Split(elements, buffer, cursor) abort
  let element = a:elements[0]
  if a:cursor < element.opener.end
    let parts = s:PartsOf(element.opener, s:LanguageOf(element.opener, a:buffer))
    if !s:IsSplit(parts)
      return s:AtName(element.opener, s:SplitAttributes(element, parts, a:buffer))
    endif
  endif
  return s:AtName(element.opener, s:SplitContent(a:elements, a:buffer))
endfunction

" ==== elements/engine/toggle-empty.ts =========================================

" Makes an element self-closing, or gives one that is a closing tag.

function! s:ToggleEmpty(element, language) abort
  let opener = a:element.opener
  let name = s:NameOfTag(opener)
  if name ==# ''
    throw 'a fragment cannot be self-closing'
  endif
  if index(a:language.voidNames, opener.key) >= 0
    throw '<' . name . '> is void, and takes no closing tag'
  endif
  let parts = s:PartsOf(opener, a:language)
  let ownLine = s:StartsLine(parts.tailStart)
  let from = ownLine ? parts.tailStart : s:AttributesEnd(parts)
  let text = !a:element.paired ? '></' . name . '>' : ownLine ? '/>' : ' />'
  return s:AtName(opener, [{'from': from, 'to': a:element.closer.end, 'text': text}])
endfunction

" ==== elements/engine/unwrap.ts ===============================================

" Removes an element's two tags, and keeps what they held.

function! s:Cut(from, to) abort
  return {'from': a:from, 'to': a:to, 'text': ''}
endfunction

" Throws if the content owes the way it is read to the tag.
function! s:CheckIndependent(elements, language) abort
  let opener = a:elements[0].opener
  let end = a:elements[0].closer.start
  let name = s:NameOfTag(opener)
  if index(a:language.rawNames, opener.key) >= 0 && s:Find('<', opener.end, end) < end
    throw 'the text of <' . name . '> would be read as markup'
  endif
  call s:CheckNoVueBlock(a:elements, a:language)
  if a:language.name !=# 'xml'
    return
  endif
  for attribute in s:PartsOf(opener, a:language).attributes
    let length = matchend(attribute.text, "\\%#=1\\C\\v^xmlns%(:[^ \n=]+)?%([ \n=])@=")
    let use = length > 5 ? strpart(attribute.text, 6, length - 6) . ':' : '<'
    if length >= 0 && s:Find(use, opener.end, end) < end
      throw 'the content needs the namespace that <' . name . '> declares'
    endif
  endfor
endfunction

" Where just one element may stand, an only child takes its parent's place.
function! s:UnwrapRoot(passage, element, edges) abort
  let opener = a:element.opener
  let closer = a:element.closer
  let start = a:edges[0].to
  let end = a:edges[1].from
  let padded = s:Shows('jsx', a:edges[0].run, 'edge', 'element') || s:Shows('jsx', a:edges[1].run, 'element', 'edge')
  if s:IsOneElement(a:passage, start, end) && !(opener.jsx && padded)
    let gaps = s:MovableGaps(a:passage, start + 1, end)
    return ([s:Cut(opener.start, start)] + s:Shifting(gaps, s:IndentAt(opener.start) - s:IndentAt(start))) + [s:Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key ==# ''
    throw 'the content needs one element around it here'
  endif
  return [
        \   s:Cut(s:NameStart(opener), opener.end - 1),
        \   s:Cut(s:NameStart(closer), closer.end - 1),
        \ ]
endfunction

" Removes one tag. Where that would make or lose a space between words, it settles the space too.
function! s:TagRemoval(passage, elements, edge) abort
  let element = a:elements[0]
  let spacing = s:SpacingIn(a:passage, element)
  let tag = a:edge.opening ? element.opener : element.closer
  let from = s:SpaceStart(tag.start, 0)
  let to = s:SpaceEnd(tag.end)
  let lead = s:TextBetween(from, tag.start)
  let trail = s:TextBetween(tag.end, to)
  let before = s:SideBefore(a:passage, from)
  let after = s:SideAfter(a:passage, to)
  let spaced = s:Shows(spacing, lead, before, a:edge.opening ? 'element' : 'edge') || s:Shows(spacing, trail, a:edge.opening ? 'edge' : 'element', after)
  let unseen = !spaced && spacing ==# 'vue' && s:IsSetApart(a:elements, spacing, a:edge.opening)
  let merged = s:Shows(spacing, lead . trail, before, after)
  if s:IsBlock(tag.key) || unseen || (spaced ? merged : !merged)
    return s:Removal(tag.start, tag.end)
  endif
  return {'from': from, 'to': to, 'text': spaced ? ' ' : ''}
endfunction

" Whether the white space next to one of the tags is text.
function! s:TouchesText(passage, element) abort
  if s:IsPreserved(a:passage.preserved, a:element.opener.end)
    return 1
  endif
  if a:passage.home.spacing !=# 'xml'
    return 0
  endif
  for tag in [a:element.opener, a:element.closer]
    if s:IsInXmlText(a:passage, tag.start) || s:IsInXmlText(a:passage, tag.end)
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Unwrap(elements, buffer) abort
  let element = a:elements[0]
  let opener = element.opener
  let closer = element.closer
  call s:CheckIndependent(a:elements, s:LanguageOf(opener, a:buffer))
  if opener.end >= closer.start
    return s:Remove(element, a:buffer)
  endif
  let passage = s:PassageOf(a:buffer, element)
  let edges = s:EdgesOf(passage, element)
  let document = a:buffer.name ==# 'xml' && len(a:elements) == 1 && opener.realm ==# 'markup'
  if s:StandsInCode(passage) || document
    return {'splices': s:UnwrapRoot(passage, element, edges), 'cursor': 0}
  endif

  let unseenBreak = s:CharAt(opener.end) ==# "\n" && s:DropsBreak(passage, opener.end)
  let tags = [
        \   s:ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
        \   s:Cut(closer.start, closer.end),
        \ ]
  if s:TouchesText(passage, element)
    return {'splices': tags, 'cursor': 0}
  endif
  if edges[0].to == closer.start
    let alone = s:StandsAlone(opener.start, closer.end)
    return {
          \   'splices': alone ? [s:Removal(opener.start, closer.end)] : tags,
          \   'cursor': 0,
          \ }
  endif
  let first = s:TagRemoval(passage, a:elements, edges[0])
  let last = s:TagRemoval(passage, a:elements, edges[1])
  if !s:StandsAlone(opener.start, opener.end)
    return {'splices': [first, last], 'cursor': 0}
  endif
  let gaps = s:MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  let base = s:IndentAt(opener.start)
  let least = len(gaps) == 0 ? base : s:WidthAfter(gaps[0])
  for gap in gaps
    let least = min([least, s:WidthAfter(gap)])
  endfor
  let dedents = s:Shifting(gaps, min([0, base - least]))
  return {'splices': ([first] + dedents) + [last], 'cursor': 0}
endfunction

" ==== elements/engine/commands.ts =============================================

" The entry for the element commands: from a command to the edits that carry it out.

function! s:ChangeFor(request, buffer, cursor) abort
  let command = a:request.command
  if len(a:request.range) > 0
    return s:ToggleCommentIn(a:buffer, a:request.range)
  endif
  if command ==# 'comment'
    return s:ToggleComment(a:buffer, a:cursor, a:request.count)
  endif
  let elements = s:ElementsFrom(a:buffer, a:cursor, a:request.count)
  " These may need no more than the opening tag.
  if command ==# 'split'
    return s:Split(elements, a:buffer, a:cursor)
  endif
  if command ==# 'join'
    return s:Join(elements, a:buffer, a:cursor)
  endif

  let element = s:RequireWhole(elements[0])
  let language = s:LanguageOf(element.opener, a:buffer)
  if command ==# 'rename'
    return s:Rename(element, s:Trim(a:request.argument), language)
  endif
  if command ==# 'unwrap'
    return s:Unwrap(elements, a:buffer)
  endif
  call s:CheckWholeBlocks(element, a:buffer)
  if command ==# 'remove'
    return s:Remove(element, a:buffer)
  endif
  return s:ToggleEmpty(element, language)
endfunction

function! tagalong#legacy#elements#PlanCommand(request) abort
  call s:BeginReading(a:request.timeout)
  call s:SetIndenting(a:request.indenting)
  try
    let cursor = s:PastIndent(s:OffsetOf(a:request.place))
    let change = s:ChangeFor(a:request, s:LanguageFor(a:request.filetypes), cursor)
    let result = s:ResultOf(change, a:request.place)
    return len(result.edits) > 0 ? result : s:Failed('there is nothing to ' . a:request.command)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return s:Failed('' . error)
  finally
    call s:CloseReader()
  endtry
endfunction

" ==== elements/engine/points.ts ===============================================

" Finds edit points: empty values and empty elements.

let s:SIGNS = ['=""', "=''", '={}', '></']
let s:FIRST_REACH = 2000

function! s:IsInTag(scan, offset) abort
  for tag in a:scan.sought
    if tag.start < a:offset && a:offset < tag.end
      return 1
    endif
  endfor
  return 0
endfunction

function! s:IsPoint(scan, offset) abort
  if s:CharAt(a:offset) !=# '<'
    return s:IsInTag(a:scan, a:offset)
  endif
  let closer = s:TagAt(a:scan, a:offset)
  return closer.partner >= 0 && s:TagAt(a:scan, closer.partner).end == a:offset
endfunction

" The edit points from `from` up to `to`, ascending.
function! s:PointsBetween(language, from, to) abort
  let targets = []
  for sign in s:SIGNS
    let lead = sign ==# '></' ? 1 : 2
    let limit = a:to + strlen(sign) - lead - 1
    let hit = s:Find(sign, max([0, a:from - lead]), limit)
    while hit < limit
      call add(targets, hit + lead)
      let hit = s:Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  let scan = s:ScanAt(a:language, sort(targets, 'n'))
  let points = []
  for target in targets
    if s:IsPoint(scan, target)
      call add(points, target)
    endif
  endfor
  return points
endfunction

" The `count`th edit point after the cursor, or before it if `count` is negative.
function! s:FindPoint(language, cursor, count) abort
  let reach = s:FIRST_REACH
  while reach > 0
    let from = a:count > 0 ? a:cursor + 1 : max([0, a:cursor - reach])
    let to = a:count > 0 ? s:Clamp(a:cursor + reach) : a:cursor
    let points = s:PointsBetween(a:language, from, to)
    let point = (a:count > 0 ? a:count - 1 : len(points) + a:count) < 0 ? -1 : get(points, a:count > 0 ? a:count - 1 : len(points) + a:count, -1)
    if point >= 0
      return point
    endif
    if a:count > 0 ? to < a:cursor + reach : from == 0
      break
    endif
    let reach = reach * 8
  endwhile
  throw 'no ' . (a:count > 0 ? 'next' : 'previous') . ' edit point'
endfunction

" ==== elements/engine/motions.ts ==============================================

" The entry for motions and text objects.

function! s:OuterRange(element) abort
  return {'from': a:element.opener.start, 'to': a:element.closer.end}
endfunction

function! s:InnerRange(element) abort
  return {'from': a:element.opener.end, 'to': a:element.closer.start}
endfunction

function! s:HasKnownEnd(element) abort
  return a:element.paired && !a:element.opener.ambiguous || a:element.opener.kind ==# 'empty'
endfunction

function! s:JumpTarget(language, cursor, count) abort
  let elements = s:NearestElements(a:language, a:cursor, a:cursor, a:count)
  if a:count == 1 && len(elements) > 0 && elements[0].opener.kind !=# 'empty'
    call s:RequireWhole(elements[0])
  endif
  let left = a:count
  for element in elements
    if !element.paired || !s:HasKnownEnd(element)
      continue
    endif
    let left -= 1
    if left == 0
      return s:NameStart(a:cursor < element.opener.end ? element.closer : element.opener)
    endif
  endfor
  throw s:NO_ELEMENT
endfunction

" The `count`th range of a kind that holds more than the selection.
function! s:Widen(language, motion, selection, count) abort
  let selects = a:selection.to > a:selection.from
  let left = a:count
  for element in s:NearestElements(a:language, a:selection.from, a:selection.to, a:count)
    if !s:HasKnownEnd(element)
      " A text object must not take the parent for it. Outward shows what it takes.
      if a:motion ==# 'outward' || !s:OmitsCloser(element, a:language)
        continue
      endif
      if left == 1 && !selects
        call s:RequireWhole(element)
      endif
      if !selects
        let left -= 1
      endif
      continue
    endif
    let inner = s:InnerRange(element)
    let ranges = []
    " From a tag, the inner text object is that element's, although it does not hold the cursor.
    let holdsCursor = inner.from <= a:selection.from && a:selection.from < inner.to
    if element.paired && (a:motion ==# 'inner' || a:motion ==# 'outward' && holdsCursor)
      call add(ranges, inner)
    endif
    if a:motion !=# 'inner'
      call add(ranges, s:OuterRange(element))
    endif
    for range in ranges
      let larger = range.from <= a:selection.from && range.to >= a:selection.to && range.to - range.from > a:selection.to - a:selection.from
      if selects && !larger
        continue
      endif
      let left -= 1
      if left == 0
        return range
      endif
    endfor
  endfor
  throw s:NO_ELEMENT
endfunction

function! s:FirstChild(language, range) abort
  let start = s:Find('<', a:range.from, a:range.to)
  while start < a:range.to
    let elements = s:NearestElements(a:language, start, start, 1)
    let child = len(elements) > 0 && elements[0].opener.start == start && s:HasKnownEnd(elements[0])
    if child && elements[0].closer.end <= a:range.to
      return s:OuterRange(elements[0])
    endif
    let start = s:Find('<', start + 1, a:range.to)
  endwhile
  return a:range
endfunction

" From the cursor to its element, from an element to its content, and from that to its first child.
function! s:Narrow(language, selection) abort
  let elements = s:NearestElements(a:language, a:selection.from, a:selection.from, 1)
  let element = s:RequireWhole(s:Innermost(elements))
  if a:selection.to == a:selection.from
    return s:OuterRange(element)
  endif
  if element.opener.start != a:selection.from || element.closer.end != a:selection.to
    return s:FirstChild(a:language, a:selection)
  endif
  return element.paired && element.opener.end < element.closer.start ? s:InnerRange(element) : a:selection
endfunction

function! s:FindRange(request) abort
  let language = s:LanguageFor(a:request.filetypes)
  let motion = a:request.motion
  let range = {'from': s:OffsetOf(a:request.place), 'to': s:OffsetOf(a:request.end)}
  if range.from == range.to && strpart(motion, strlen(motion) - 5) !=# 'point'
    let cursor = s:PastIndent(range.from)
    let range = {'from': cursor, 'to': cursor}
  endif
  if motion ==# 'inward'
    let step = 0
    while step < a:request.count
      let range = s:Narrow(language, range)
      let step += 1
    endwhile
    return range
  endif
  if motion ==# 'inner' || motion ==# 'around' || motion ==# 'outward'
    return s:Widen(language, motion, range, a:request.count)
  endif
  let target = motion ==# 'jump' ? s:JumpTarget(language, range.from, a:request.count) : s:FindPoint(language, range.from, motion ==# 'next-point' ? a:request.count : -a:request.count)
  return {'from': target, 'to': target}
endfunction

function! tagalong#legacy#elements#PlanMotion(request) abort
  call s:BeginReading(a:request.timeout)
  try
    let range = s:FindRange(a:request)
    return {'from': s:PlaceOf(range.from), 'to': s:PlaceOf(range.to), 'failure': ''}
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'from': s:NOWHERE, 'to': s:NOWHERE, 'failure': '' . error}
  finally
    call s:CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
