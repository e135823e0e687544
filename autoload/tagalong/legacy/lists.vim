" Generated from ts-src/bundles/lists.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" ==== lists/engine/source.ts ==================================================

" Some lines of code, with a mask that hides what its strings and comments hold.

" What a mask has for each byte of a string, of a line comment and of a block comment.
let s:STRING = '"'
let s:LINE_COMMENT = "\r"
let s:BLOCK_COMMENT = "\f"

" The length of what a pattern that begins with `^` matches, or 0.
function! s:LeadLength(text, pattern) abort
  return max([0, matchend(a:text, '\%#=1\C\v' . a:pattern)])
endfunction

function! s:LineStart(text, offset) abort
  return strridx(strpart(a:text, 0, a:offset), "\n") + 1
endfunction

function! s:LineEnd(text, offset) abort
  let end = stridx(a:text, "\n", a:offset)
  return end < 0 ? strlen(a:text) : end
endfunction

" Past the white space at `from`.
function! s:TrimmedStart(source, from, to) abort
  return a:from + s:LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "^[ \t\n]*")
endfunction

" Before the white space at `to`.
function! s:TrimmedEnd(source, from, to) abort
  return a:from + s:LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "^.*[^ \t\n]")
endfunction

function! s:Trimmed(source, from, to) abort
  let start = s:TrimmedStart(a:source, a:from, a:to)
  let end = s:TrimmedEnd(a:source, start, a:to)
  return strpart(a:source.text, start, end - start)
endfunction

function! s:IndentAt(source, offset) abort
  let line = strpart(a:source.text, s:LineStart(a:source.text, a:offset))
  let length = s:LeadLength(line, "^[ \t]*")
  return strpart(line, 0, length)
endfunction

" Spaces up to the first stop of 'shiftwidth' past a column.
function! s:NextStop(source, column) abort
  let width = a:source.shiftwidth
  return repeat(' ', ((a:column / width) + 1) * width)
endfunction

" ==== lists/engine/brackets.ts ================================================

" Finds the brackets around the cursor, and puts what they hold on one line.

let s:SIGNS = printf('\%%#=1\C[%s]', escape('([{}]),', '\]^-'))
let s:OPENERS = '([{'
let s:CLOSERS = ')]}'

" The groups that hold the cursor, from the innermost. A bracket that matches none ends the search.
function! s:GroupsAround(source) abort
  let around = []
  let open = []
  let offset = 0
  for line in split(a:source.mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    let hit = match(line, s:SIGNS, 0)
    while hit >= 0
      let sign = strpart(line, hit, 1)
      if stridx(s:OPENERS, sign) >= 0
        call add(open, {'bracket': sign, 'open': offset + hit, 'close': -1, 'commas': []})
      elseif len(open) > 0
        let group = open[len(open) - 1]
        if sign ==# ','
          call add(group.commas, offset + hit)
          let hit = match(line, s:SIGNS, hit + 1)
          continue
        endif
        if stridx(s:CLOSERS, sign) != stridx(s:OPENERS, group.bracket)
          return around
        endif
        let group.close = offset + hit
        if !empty(open)
          call remove(open, -1)
        endif
        if group.open <= a:source.cursor && a:source.cursor <= group.close
          call add(around, group)
        endif
      endif
      let hit = match(line, s:SIGNS, hit + 1)
    endwhile
    let offset += strlen(line) + 1
  endfor
  return around
endfunction

function! s:SpansLines(source, group) abort
  return stridx(strpart(a:source.text, a:group.open, a:group.close - a:group.open), "\n") >= 0
endfunction

" The mask with all that brackets hold, and the brackets, made into `_`.
function! s:Flattened(mask) abort
  let flat = ''
  let depth = 0
  let index = 0
  while index < strlen(a:mask)
    let character = strpart(a:mask, index, 1)
    if stridx(s:OPENERS, character) >= 0
      let depth += 1
    endif
    let flat .= depth > 0 ? '_' : character
    if depth > 0 && stridx(s:CLOSERS, character) >= 0
      let depth -= 1
    endif
    let index += 1
  endwhile
  return depth > 0 ? flat . '(' : flat
endfunction

" What stands between two characters where a line ended.
function! s:GapBetween(last, next, source) abort
  let opener = stridx(s:OPENERS, a:last)
  let closer = stridx(s:CLOSERS, strpart(a:next, 0, 1))
  if opener >= 0 && closer >= 0 || stridx(a:next, ',') == 0
    return ''
  endif
  if opener < 0 && closer < 0
    return ' '
  endif
  return stridx(a:source.padding, strpart(s:OPENERS, max([opener, closer]), 1)) >= 0 ? ' ' : ''
endfunction

" `chains` says that a line which begins with a dot continues the one before.
function! s:JoinGroup(source, group, chains) abort
  let mask = strpart(a:source.mask, a:group.open, a:group.close + 1 - a:group.open)
  let text = strpart(a:source.text, a:group.open, a:group.close + 1 - a:group.open)
  if stridx(mask, s:LINE_COMMENT) >= 0
    throw 'a comment would swallow the rest of the joined line'
  endif
  if len(split(mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) != len(split(text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
    throw 'the list holds a string, a comment or an element whose line breaks matter'
  endif
  let joined = ''
  let last = ''
  let start = 0
  for line in split(mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    let piece = extend(copy(a:source), {'mask': line})
    let from = s:TrimmedStart(piece, 0, strlen(line))
    let to = s:TrimmedEnd(piece, from, strlen(line))
    let next = strpart(line, from, to - from)
    if next !=# ''
      " A comma after the last item is for a list of lines.
      if last ==# ',' && stridx(s:CLOSERS, strpart(next, 0, 1)) >= 0 && match(joined, '\%#=1\C\v[,[] ?,$') < 0
        let joined = strpart(joined, 0, strlen(joined) - 1)
      endif
      let chained = a:chains && match(next, '\%#=1\C\v^\??\.[^.0-9]') >= 0
      if last !=# '' && !chained
        let joined .= s:GapBetween(last, next, a:source)
      endif
      let kept = strpart(text, start + from, start + to - (start + from))
      " Leading commas come with a space after the bracket, which is padding too.
      let opens = start == 0 || match(next, '\%#=1\C\v^[[{(] ') >= 0 && !s:IsClosedIn(next)
      let joined .= opens && strlen(next) > 1 ? s:Repadded(kept, a:source) : kept
      let last = strpart(next, strlen(next) - 1, 1)
    endif
    let start += strlen(line) + 1
  endfor
  return {
        \   'from': a:group.open,
        \   'to': a:group.close + 1,
        \   'text': s:ClosedEvenly(joined, a:source),
        \ }
endfunction

function! s:IsClosedIn(mask) abort
  return match(s:Flattened(a:mask), '\%#=1\C\v^_*\($') < 0
endfunction

function! s:Repadded(line, source) abort
  let start = 1
  while strpart(a:line, start, 1) ==# ' '
    let start += 1
  endwhile
  return strpart(a:line, 0, 1) . s:GapBetween(strpart(a:line, 0, 1), strpart(a:line, start), a:source) . strpart(a:line, start)
endfunction

" Gives the closing bracket the padding that the opening one got.
function! s:ClosedEvenly(joined, source) abort
  let end = strlen(a:joined) - 1
  while strpart(a:joined, end - 1, 1) ==# ' '
    let end -= 1
  endwhile
  let closer = strpart(a:joined, strlen(a:joined) - 1, 1)
  return strpart(a:joined, 0, end) . (end > 1 ? s:GapBetween('x', closer, a:source) : '') . closer
endfunction

" ==== lists/engine/script-mask.ts =============================================

" Masks the strings, comments, patterns and elements of a JavaScript expression.

let s:QUOTED = "^%(\"%(\\\\.|[^\"\\\\\n])*\"|'%(\\\\.|[^'\\\\\n])*')"
let s:PATTERN = "^/%(\\\\.|\\[[^\\]\n]*\\]|[^/[\\\\\n])+/"
let s:TYPE_ARGUMENTS = '^\<%([A-Za-z0-9_ ,.|[\]]|\<[A-Za-z0-9_ ,.|[\]]*\>)+\>'
let s:PLAIN = '^.[^"''`/<{}]*'

" Whether a value may start after this much of a mask.
function! s:ExpectsValue(mask) abort
  let tail = strpart(a:mask, max([0, strlen(a:mask) - 200]))
  return match(tail, "\\%#=1\\C\\v%(^|[-+*([{,=:?&|!;]|\\=\\>|\\.\\.\\.|return)[ \t\n\r\f]*$") >= 0
endfunction

" Template literals nest through `${…}`.
function! s:TemplateLength(text) abort
  let closers = ['`']
  let index = 1
  while index < strlen(a:text) && len(closers) > 0
    let piece = strpart(a:text, index, index + 2 - index)
    let inCode = closers[len(closers) - 1] ==# '}'
    if stridx(piece, closers[len(closers) - 1]) == 0
      if !empty(closers)
        call remove(closers, -1)
      endif
    elseif inCode ? stridx(piece, '{') == 0 : piece ==# '${'
      call add(closers, '}')
    elseif stridx(piece, '`') == 0
      call add(closers, '`')
    endif
    let index += stridx(piece, '\') == 0 || !inCode && piece ==# '${' ? 2 : 1
  endwhile
  return min([index, strlen(a:text)])
endfunction

" Counts tags until the first is closed. 0 if it never is.
function! s:ElementLength(text) abort
  let depth = 0
  let index = 0
  while index < strlen(a:text)
    let rest = strpart(a:text, index)
    let closer = s:LeadLength(rest, '^%(\</[^>]*\>|/\>)')
    if closer > 0
      let depth -= 1
    elseif match(rest, '\%#=1\C\v^\<[A-Za-z>]') >= 0
      let depth += 1
    endif
    let index += closer > 0 ? closer : s:LeadLength(rest, '^.[^</]*')
    if depth == 0
      return index
    endif
  endwhile
  return 0
endfunction

" How much of `rest` is to be masked as a string. `mask` is all that comes before it.
function! s:LiteralLength(rest, mask) abort
  if stridx(a:rest, '`') == 0
    return s:TemplateLength(a:rest)
  endif
  if stridx(a:rest, '/') == 0
    return s:ExpectsValue(a:mask) ? s:LeadLength(a:rest, s:PATTERN) : 0
  endif
  if stridx(a:rest, '<') != 0
    return s:LeadLength(a:rest, s:QUOTED)
  endif
  if s:ExpectsValue(a:mask)
    return match(a:rest, '\%#=1\C\v^\<[A-Za-z>]') >= 0 ? s:ElementLength(a:rest) : 0
  endif
  return match(strpart(a:mask, strlen(a:mask) - 1, 1), '\%#=1\C\v\w') >= 0 ? s:LeadLength(a:rest, s:TYPE_ARGUMENTS) : 0
endfunction

" Ends before a `}` that closes nothing, which is the end of a JSX value.
function! s:MaskScript(text) abort
  let mask = ''
  let depth = 0
  while strlen(mask) < strlen(a:text)
    let rest = strpart(a:text, strlen(mask))
    if stridx(rest, '//') == 0
      let mask .= repeat(s:LINE_COMMENT, s:LeadLength(rest, "^[^\n]*"))
    elseif stridx(rest, '/*') == 0
      let end = stridx(rest, '*/', 2)
      let mask .= repeat(s:BLOCK_COMMENT, end < 0 ? strlen(rest) : end + 2)
    else
      if stridx(rest, '{') == 0
        let depth += 1
      endif
      if stridx(rest, '}') == 0
        let depth -= 1
      endif
      if depth < 0
        break
      endif
      let literal = s:LiteralLength(rest, mask)
      let plain = s:LeadLength(rest, s:PLAIN)
      let mask .= literal > 0 ? repeat(s:STRING, literal) : strpart(rest, 0, plain)
    endif
  endwhile
  return mask
endfunction

" ==== lists/engine/attribute-lists.ts =========================================

" Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

let s:NEAR_VALUES = 10
let s:JSX_NAME = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
let s:VUE_NAME = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"

" The mask of the value after the `=` at an offset, or nothing if that is no attribute's code.
function! s:ValueMask(text, equals) abort
  let name = strpart(a:text, max([0, a:equals - 100]), a:equals - max([0, a:equals - 100]))
  let opener = strpart(a:text, a:equals + 1, 1)
  if opener ==# '{'
    return match(name, '\%#=1\C\v' . s:JSX_NAME) >= 0 ? s:MaskScript(strpart(a:text, a:equals + 2)) : ''
  endif
  if match(opener, '\%#=1\C\v["'']') < 0 || match(name, '\%#=1\C\v' . s:VUE_NAME) < 0
    return ''
  endif
  let end = max([a:equals + 2, stridx(a:text, opener, a:equals + 2)])
  return s:MaskScript(strpart(a:text, a:equals + 2, end - (a:equals + 2)))
endfunction

" Masks all but the innermost value that holds the cursor. One source or none.
function! s:WithinValue(source) abort
  let pieces = split(strpart(a:source.text, 0, a:source.cursor), printf('\%%#=1\C\V%s', escape('=', '\')), 1)
  let equals = a:source.cursor
  let unclosed = 0
  let index = len(pieces) - 1
  while index > 0
    let piece = pieces[index]
    let equals -= strlen(piece) + 1
    let unclosed += len(split(piece, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(piece, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
    " Masking is slow, so a far value is read only if a count of braces says that it is still open.
    let near = len(pieces) - index <= s:NEAR_VALUES
    let open = stridx(piece, '{') == 0 ? unclosed > 0 : match(piece, '\%#=1\C\v^%("[^"]*|''[^'']*)$') >= 0
    let mask = near || open ? s:ValueMask(a:source.text, equals) : ''
    let from = equals + 2
    " The value's own braces count as the list's.
    if mask !=# '' && a:source.cursor <= from + strlen(mask)
      let cursor = min([max([a:source.cursor, from]), from + strlen(mask) - 1])
      return [
            \   extend(copy(a:source), {'mask': repeat(s:STRING, from - 1) . '=' . mask, 'cursor': cursor}),
            \ ]
    endif
    let index -= 1
  endwhile
  return []
endfunction

" Neither an index, nor a block, nor a call's arguments.
function! s:IsList(source, group) abort
  let before = strpart(a:source.mask, 0, a:group.open)
  let isBody = a:group.bracket ==# '{' && match(before, "\\%#=1\\C\\v%(\\=\\>|;)[ \t\n]*$") >= 0
  return a:group.bracket !=# '(' && s:ExpectsValue(before) && !isBody
endfunction

function! s:SplitGroup_lists_engine_attribute_lists(source, group) abort
  let indent = s:IndentAt(a:source, a:group.open)
  let level = a:source.spaces == 1 ? repeat(' ', a:source.shiftwidth) : "\t"
  let text = a:group.bracket
  let sign = a:group.open
  for next in a:group.commas + [a:group.close]
    let item = s:Trimmed(a:source, sign + 1, next)
    if next < a:group.close
      let text .= "\n" . indent . level . item . ','
    elseif item !=# ''
      let text .= "\n" . indent . level . item
    endif
    let sign = next
  endfor
  return {
        \   'from': a:group.open,
        \   'to': a:group.close + 1,
        \   'text': text . "\n" . indent . strpart(a:source.text, a:group.close, 1),
        \ }
endfunction

" The outermost one that is on one line. One rewrite or none.
function! s:SplitAttributeList(source) abort
  let groups = s:GroupsAround(a:source)
  let index = len(groups) - 1
  while index >= 0
    let group = groups[index]
    let filled = s:Trimmed(a:source, group.open + 1, group.close) !=# ''
    if filled && s:IsList(a:source, group) && !s:SpansLines(a:source, group)
      return [s:SplitGroup_lists_engine_attribute_lists(a:source, group)]
    endif
    let index -= 1
  endwhile
  return []
endfunction

" The innermost one that spans lines. One rewrite or none.
function! s:JoinAttributeList(source) abort
  for group in s:GroupsAround(a:source)
    if !s:IsList(a:source, group) || !s:SpansLines(a:source, group)
      continue
    endif
    " A statement may end with its line.
    if match(strpart(a:source.mask, group.open, group.close - group.open), "\\%#=1\\C\\v%(\\=\\>|\\))[ \t]*\\{[^}]*\n") >= 0
      throw 'the list holds a block, whose line breaks matter'
    endif
    return [s:JoinGroup(a:source, group, 1)]
  endfor
  return []
endfunction

" ==== lists/engine/elm-lists.ts ===============================================

" Splits and joins Elm's lists, tuples and records, with leading commas.

" What may stand before an item on its line.
let s:ITEM_LEAD = "^[ \t]*%([[{(,|] +)*"

" Its commas, and the `|` of a record's update.
function! s:SeparatorsOf(source, group) abort
  if a:group.bracket !=# '{'
    return a:group.commas
  endif
  let bar = matchend(s:Flattened(strpart(a:source.mask, a:group.open + 1, a:group.close - (a:group.open + 1))), '\%#=1\C\v^[^=:,|]*\|')
  return bar < 0 ? a:group.commas : [a:group.open + bar] + a:group.commas
endfunction

function! s:SplitGroup_lists_engine_elm_lists(source, group, separators) abort
  let start = s:LineStart(a:source.text, a:group.open)
  let before = strpart(a:source.mask, start, a:group.open - start)
  let inPlace = s:LeadLength(before, s:ITEM_LEAD) == strlen(before)
  let column = s:LeadLength(before, s:ITEM_LEAD . '%(let +)?')
  let lineBreak = "\n" . (inPlace ? repeat(' ', strlen(before)) : s:NextStop(a:source, column))
  let text = inPlace ? '' : lineBreak
  let sign = a:group.open
  for next in a:separators + [a:group.close]
    let text .= strpart(a:source.text, sign, 1) . ' ' . s:Trimmed(a:source, sign + 1, next) . lineBreak
    let sign = next
  endfor
  let text .= strpart(a:source.text, a:group.close, 1)
  let from = inPlace ? a:group.open : s:TrimmedEnd(a:source, start, a:group.open)
  " The children of an element go under its attributes.
  let end = s:LineEnd(a:source.text, a:group.close)
  let following = s:TrimmedStart(a:source, a:group.close + 1, end)
  if strpart(a:source.mask, following, 1) ==# '['
    return {'from': from, 'to': following, 'text': text . lineBreak}
  endif
  return {'from': from, 'to': a:group.close + 1, 'text': text}
endfunction

" The outermost one that is on one line and has two items or more. One rewrite or none.
function! s:SplitElmList(source) abort
  let groups = s:GroupsAround(a:source)
  let index = len(groups) - 1
  while index >= 0
    let group = groups[index]
    if s:SpansLines(a:source, group)
      let index -= 1
      continue
    endif
    let separators = s:SeparatorsOf(a:source, group)
    if len(separators) > 0
      return [s:SplitGroup_lists_engine_elm_lists(a:source, group, separators)]
    endif
    let index -= 1
  endwhile
  return []
endfunction

" The innermost one that spans lines. One rewrite or none.
function! s:JoinElmList(source) abort
  for group in s:GroupsAround(a:source)
    if !s:SpansLines(a:source, group) || group.bracket ==# '(' && len(group.commas) == 0
      continue
    endif
    if match(strpart(a:source.mask, group.open, group.close - group.open), "\\%#=1\\C\\v[^A-Za-z0-9_.]%(let|of)[ \t\n].*\n|[^A-Za-z0-9_.]%(let|of)\n") >= 0
      throw 'the list holds a let or a case, whose line breaks matter'
    endif
    return [s:JoinGroup(a:source, group, 0)]
  endfor
  return []
endfunction

" ==== lists/engine/elm-pipelines.ts ===========================================

" Turns nested calls in Elm into a `|>` pipeline, and back.

" In a flattened mask, where brackets and strings are terms too.
let s:TERM = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
let s:CALL = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" . s:TERM . ')+$'
let s:KEYWORD = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
" An expression that would swallow, or be torn by, the pipes after it.
let s:LOOSE = s:KEYWORD . "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"

function! s:FlatOf(source, span) abort
  return s:Flattened(strpart(a:source.mask, a:span.from, a:span.to - a:span.from))
endfunction

function! s:SpanBetween(source, from, to) abort
  let start = s:TrimmedStart(a:source, a:from, a:to)
  return {'from': start, 'to': s:TrimmedEnd(a:source, start, a:to)}
endfunction

function! s:TextOf(source, span) abort
  return strpart(a:source.text, a:span.from, a:span.to - a:span.from)
endfunction

" What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
function! s:ExpressionOn(source, start) abort
  let end = s:LineEnd(a:source.text, a:start)
  let from = a:start + s:LeadLength(strpart(a:source.mask, a:start, end - a:start), "^[ \t]*")
  " A bracket that is closed on the line is a part of the expression.
  while match(strpart(a:source.mask, from, end - from), '\%#=1\C\v^[,|] ') >= 0 || match(s:FlatOf(a:source, {'from': from, 'to': end}), '\%#=1\C\v^_*\($') >= 0 && match(strpart(a:source.mask, from, end - from), '\%#=1\C\v^[[{(]') >= 0
    let from = s:TrimmedStart(a:source, from + 1, end)
  endwhile
  let from += s:LeadLength(s:FlatOf(a:source, {'from': from, 'to': end}), "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]")
  return s:SpanBetween(a:source, from, end)
endfunction

" The stages of a span that is on one line.
function! s:StagesOf(source, span) abort
  let flat = s:FlatOf(a:source, a:span)
  let stages = []
  let start = 0
  let pipe = stridx(flat, '|>')
  while pipe >= 0
    call add(stages, s:SpanBetween(a:source, a:span.from + start, a:span.from + pipe))
    let start = pipe + 2
    let pipe = stridx(flat, '|>', start)
  endwhile
  call add(stages, s:SpanBetween(a:source, a:span.from + start, a:span.to))
  return stages
endfunction

" Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
function! s:StandsAlone(source, first, end) abort
  if match(a:source.mask, "\\%#=1\\C\\v^%(type|import|module|port|\\w+[ \t\n]*:)[ \t\n]") >= 0
    return 0
  endif
  let span = s:ExpressionOn(a:source, a:first)
  let bound = match(strpart(a:source.mask, a:first, span.from - a:first), "\\%#=1\\C\\v[^ \t]") >= 0
  let above = strpart(a:source.mask, 0, a:first)
  if !bound && match(above, "\\%#=1\\C\\v%([ \t\n]%(\\=|-\\>|\\<\\||then|else|in)|[[(,])[ \t\n\r\f]*$") < 0
    return 0
  endif
  let next = a:end + s:LeadLength(strpart(a:source.mask, a:end), "^[ \t\n\r\f]*")
  if next >= strlen(a:source.mask) || match(strpart(a:source.mask, next, 1), '\%#=1\C\v[,)\]}]') >= 0
    return 1
  endif
  return strlen(s:IndentAt(a:source, next)) <= strlen(s:IndentAt(a:source, a:first)) && match(strpart(a:source.mask, next, 1), '\%#=1\C\v[-+*/^<>=&|:]') < 0
endfunction

function! s:AreTight(source, stages) abort
  for stage in a:stages
    if stage.from == stage.to || match(s:FlatOf(a:source, stage), '\%#=1\C\v' . s:LOOSE) >= 0
      return 0
    endif
  endfor
  return 1
endfunction

" `f a (g x)` gives `x`, `g` and `f a`.
function! s:Unnested(source, call_) abort
  let stages = []
  let span = a:call_
  while match(s:FlatOf(a:source, span), '\%#=1\C\v' . s:CALL) >= 0 && s:AreTight(a:source, [span])
    let last = span.from + matchend(s:FlatOf(a:source, span), "\\%#=1\\C\\v^.*[ \t]")
    let stages = [s:Trimmed(a:source, span.from, last)] + stages
    let span = {'from': last, 'to': span.to}
    let inside = s:SpanBetween(a:source, last + 1, span.to - 1)
    let wrapped = match(strpart(a:source.mask, last, span.to - last), '\%#=1\C\v^\(.*\)$') >= 0
    if wrapped && match(s:FlatOf(a:source, inside), '\%#=1\C\v' . s:CALL) >= 0 && s:AreTight(a:source, [inside])
      let span = inside
    endif
  endwhile
  return [s:TextOf(a:source, span)] + stages
endfunction

" One rewrite or none.
function! s:SplitElmCall(source) abort
  for group in s:GroupsAround(a:source)
    if group.bracket !=# '(' && !s:SpansLines(a:source, group)
      return []
    endif
  endfor
  let start = s:LineStart(a:source.text, a:source.cursor)
  let span = s:ExpressionOn(a:source, start)
  let stages = s:StagesOf(a:source, span)
  if !s:AreTight(a:source, stages) || !s:StandsAlone(a:source, start, span.to)
    return []
  endif
  let texts = s:Unnested(a:source, stages[0])
  for stage in stages[1 :]
    call add(texts, s:TextOf(a:source, stage))
  endfor
  if len(texts) < 2
    return []
  endif
  let before = strpart(a:source.mask, start, span.from - start)
  let column = s:LeadLength(before, s:ITEM_LEAD)
  if column == strlen(before)
    return [
          \   {
          \     'from': span.from,
          \     'to': span.to,
          \     'text': join(texts, "\n" . s:NextStop(a:source, column) . '|> '),
          \   },
          \ ]
  endif
  let indent = s:NextStop(a:source, column)
  let text = "\n" . indent . join(texts, "\n" . s:NextStop(a:source, strlen(indent)) . '|> ')
  return [
        \   {
        \     'from': s:TrimmedEnd(a:source, start, span.from),
        \     'to': span.to,
        \     'text': text,
        \   },
        \ ]
endfunction

function! s:IsPipeLine(source, start) abort
  return match(strpart(a:source.mask, a:start), "\\%#=1\\C\\v^[ \t]*\\|\\>") >= 0
endfunction

function! s:Nested(source, stages) abort
  let text = s:TextOf(a:source, a:stages[0])
  let simple = match(s:FlatOf(a:source, a:stages[0]), '\%#=1\C\v^' . s:TERM . '$') >= 0 && stridx(text, '-') != 0
  for stage in a:stages[1 :]
    let flat = s:FlatOf(a:source, stage)
    let callee = match(flat, '\%#=1\C\v' . s:CALL) >= 0 || match(flat, '\%#=1\C\v^' . s:TERM . '$') >= 0 ? s:TextOf(a:source, stage) : '(' . s:TextOf(a:source, stage) . ')'
    let text = callee . ' ' . (simple ? text : '(' . text . ')')
    let simple = 0
  endfor
  return text
endfunction

" `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none.
function! s:JoinElmPipeline(source, overLines) abort
  let first = s:LineStart(a:source.text, a:source.cursor)
  while first > 0 && s:IsPipeLine(a:source, first)
    let first = s:LineStart(a:source.text, first - 1)
  endwhile
  let head = s:ExpressionOn(a:source, first)
  let stages = s:StagesOf(a:source, head)
  let end = s:LineEnd(a:source.text, first)
  let isLong = s:IsPipeLine(a:source, end + 1)
  while s:IsPipeLine(a:source, end + 1)
    let from = stridx(a:source.mask, '|>', end) + 2
    let end = s:LineEnd(a:source.text, from)
    let stages = stages + s:StagesOf(a:source, {'from': from, 'to': end})
  endwhile
  if len(stages) < 2 || (a:overLines ? !isLong : isLong)
    return []
  endif
  if !s:AreTight(a:source, stages) || !s:StandsAlone(a:source, first, end)
    return []
  endif
  return [{'from': head.from, 'to': end, 'text': s:Nested(a:source, stages)}]
endfunction

" ==== lists/engine/elm-source.ts ==============================================

" Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

" What opens or closes a string or a comment that may span lines.
let s:LONG_SIGNS = '"""|\{-|-\}|\[glsl\||\|\]'
let s:SHORT_STRING = '^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)''|''\\'''')'

" Masks the first piece of a text.
function! s:MaskPiece(rest, pending) abort
  if a:pending.comments > 0 || a:pending.closer ==# '' && stridx(a:rest, '{-') == 0
    if stridx(a:rest, '{-') == 0
      let a:pending.comments += 1
    endif
    if stridx(a:rest, '-}') == 0
      let a:pending.comments -= 1
    endif
    return repeat(s:BLOCK_COMMENT, s:LeadLength(a:rest, '^%(\{-|-\}|.[^-{]*)'))
  endif
  if a:pending.closer !=# ''
    let length = stridx(a:rest, a:pending.closer) == 0 ? strlen(a:pending.closer) : s:LeadLength(a:rest, '^%(\\.|.[^"|\\]*)')
    if stridx(a:rest, a:pending.closer) == 0
      let a:pending.closer = ''
    endif
    return repeat(s:STRING, length)
  endif
  if stridx(a:rest, '--') == 0
    return repeat(s:LINE_COMMENT, strlen(a:rest))
  endif
  let opener = s:LeadLength(a:rest, '^%("""|\[glsl\|)')
  if opener > 0
    let a:pending.closer = opener == 3 ? '"""' : '|]'
  endif
  let quoted = opener > 0 ? opener : s:LeadLength(a:rest, s:SHORT_STRING)
  let plain = s:LeadLength(a:rest, '^.[^-"''{[]*')
  return quoted > 0 ? repeat(s:STRING, quoted) : strpart(a:rest, 0, plain)
endfunction

function! s:IsInCode(pending) abort
  return a:pending.comments == 0 && a:pending.closer ==# ''
endfunction

function! s:MaskLine(line, pending) abort
  let mask = ''
  while strlen(mask) < strlen(a:line)
    let mask .= s:MaskPiece(strpart(a:line, strlen(mask)), a:pending)
  endwhile
  return mask
endfunction

" Read from the top, since a string or a comment may hold lines that look like declarations.
function! s:FirstRowOf(row) abort
  let pending = {'comments': 0, 'closer': ''}
  let first = 0
  let index = 0
  for line in getline(0 + 1, a:row + 1)
    if match(line, '\%#=1\C\v^\a') >= 0 && s:IsInCode(pending)
      let first = index
    endif
    if match(line, '\%#=1\C\v' . s:LONG_SIGNS) >= 0
      call s:MaskLine(line, pending)
    endif
    let index += 1
  endfor
  return first
endfunction

function! s:DeclarationAt(row) abort
  let pending = {'comments': 0, 'closer': ''}
  let found = {'firstRow': s:FirstRowOf(a:row), 'lines': [], 'mask': ''}
  for line in getline(found.firstRow + 1, line('$'))
    if len(found.lines) > 0
      if match(line, '\%#=1\C\v^\a') >= 0 && s:IsInCode(pending)
        break
      endif
      let found.mask .= s:IsInCode(pending) ? "\n" : s:STRING
    endif
    let found.mask .= s:MaskLine(line, pending)
    call add(found.lines, line)
  endfor
  return found
endfunction

" ==== lists/engine/commands.ts ================================================

" The entry for bracketed lists: from the cursor to the edit that splits or joins one.

" How many lines an attribute's value may reach from the cursor, either way.
let s:REACH = 200

function! s:SourceOf(request, firstRow, lines, mask) abort
  let cursor = a:request.column
  for line in (a:request.row - a:firstRow) > 0 ? a:lines[0 : a:request.row - a:firstRow - 1] : []
    let cursor += strlen(line) + 1
  endfor
  return {
        \   'firstRow': a:firstRow,
        \   'text': join(a:lines, "\n"),
        \   'mask': a:mask,
        \   'cursor': cursor,
        \   'padding': a:request.padding,
        \   'shiftwidth': a:request.shiftwidth,
        \   'spaces': a:request.spaces,
        \ }
endfunction

function! s:ElmRewrites(source, action) abort
  let found = a:action ==# 'split' ? s:SplitElmList(a:source) : s:JoinElmPipeline(a:source, 1)
  if len(found) == 0
    let found = a:action ==# 'split' ? s:SplitElmCall(a:source) : s:JoinElmList(a:source)
  endif
  return len(found) == 0 && a:action ==# 'join' ? s:JoinElmPipeline(a:source, 0) : found
endfunction

function! s:EditOf(source, rewrite) abort
  let text = a:source.text
  let firstRow = a:source.firstRow + len(split(strpart(text, 0, a:rewrite.from), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) - 1
  let lastRow = a:source.firstRow + len(split(strpart(text, 0, a:rewrite.to), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) - 1
  return {
        \   'from': {
        \     'row': firstRow,
        \     'column': a:rewrite.from - s:LineStart(text, a:rewrite.from),
        \   },
        \   'to': {'row': lastRow, 'column': a:rewrite.to - s:LineStart(text, a:rewrite.to)},
        \   'lines': split(a:rewrite.text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1),
        \ }
endfunction

function! s:EditsFor(request) abort
  let edits = []
  if a:request.language ==# 'elm'
    let declaration = s:DeclarationAt(a:request.row)
    call s:CheckLines(declaration.lines)
    let elm = s:SourceOf(a:request, declaration.firstRow, declaration.lines, declaration.mask)
    for rewrite in s:ElmRewrites(elm, a:request.action)
      call add(edits, s:EditOf(elm, rewrite))
    endfor
    return edits
  endif
  let firstRow = max([0, a:request.row - s:REACH])
  let lines = getline(firstRow + 1, min([line('$'), a:request.row + s:REACH]))
  for source in s:WithinValue(s:SourceOf(a:request, firstRow, lines, ''))
    call s:CheckLines(lines)
    let rewrites = a:request.action ==# 'split' ? s:SplitAttributeList(source) : s:JoinAttributeList(source)
    for rewrite in rewrites
      call add(edits, s:EditOf(source, rewrite))
    endfor
  endfor
  return edits
endfunction

" A NUL reads as a line feed, and would put every row after it out by one.
function! s:CheckLines(lines) abort
  if stridx(join(a:lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
endfunction

" The cursor goes to the list's start.
function! tagalong#legacy#lists#PlanList(request) abort
  let here = {'row': a:request.row, 'column': a:request.column}
  try
    let edits = s:EditsFor(a:request)
    if len(edits) == 0
      return {'edits': edits, 'cursor': here, 'failure': ''}
    endif
    let edit = edits[0]
    if edit.lines[0] !=# ''
      return {'edits': edits, 'cursor': edit.from, 'failure': ''}
    endif
    return {
          \   'edits': edits,
          \   'cursor': {'row': edit.from.row + 1, 'column': s:LeadLength(edit.lines[1], '^ *')},
          \   'failure': '',
          \ }
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'edits': [], 'cursor': here, 'failure': '' . error}
  endtry
endfunction

let &cpoptions = s:cpoptions
