vim9script
# Generated from ts-src/bundles/lists.ts by `npm run build`. Do not edit.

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

# ==== lists/engine/source.ts ==================================================

# Some lines of code, with a mask that hides what its strings and comments hold.

# What a mask has for each byte of a string, of a line comment and of a block comment.
final STRING: string = '"'
final LINE_COMMENT: string = "\r"
final BLOCK_COMMENT: string = "\f"

# The length of what a pattern that begins with `^` matches, or 0.
def LeadLength(text: string, pattern: string): number
  return max([0, matchend(text, '\%#=1\C\v' .. pattern)])
enddef

def LineStart(text: string, offset: number): number
  return strridx(strpart(text, 0, offset), "\n") + 1
enddef

def LineEnd(text: string, offset: number): number
  final end: number = stridx(text, "\n", offset)
  return end < 0 ? strlen(text) : end
enddef

# Past the white space at `from`.
def TrimmedStart(source: dict<any>, from: number, to: number): number
  return from + LeadLength(strpart(source.mask, from, to - from), "^[ \t\n]*")
enddef

# Before the white space at `to`.
def TrimmedEnd(source: dict<any>, from: number, to: number): number
  return from + LeadLength(strpart(source.mask, from, to - from), "^.*[^ \t\n]")
enddef

def Trimmed(source: dict<any>, from: number, to: number): string
  final start: number = TrimmedStart(source, from, to)
  final end: number = TrimmedEnd(source, start, to)
  return strpart(source.text, start, end - start)
enddef

def IndentAt(source: dict<any>, offset: number): string
  final line: string = strpart(source.text, LineStart(source.text, offset))
  final length: number = LeadLength(line, "^[ \t]*")
  return strpart(line, 0, length)
enddef

# Spaces up to the first stop of 'shiftwidth' past a column.
def NextStop(source: dict<any>, column: number): string
  final width: number = source.shiftwidth
  return repeat(' ', ((column / width) + 1) * width)
enddef

# ==== lists/engine/brackets.ts ================================================

# Finds the brackets around the cursor, and puts what they hold on one line.

final SIGNS: string = printf('\%%#=1\C[%s]', escape('([{}]),', '\]^-'))
final OPENERS: string = '([{'
final CLOSERS: string = ')]}'

# The groups that hold the cursor, from the innermost. A bracket that matches none ends the search.
def GroupsAround(source: dict<any>): list<dict<any>>
  final around: list<dict<any>> = []
  final open: list<dict<any>> = []
  var offset: number = 0
  for line: string in split(source.mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    var hit: number = match(line, SIGNS, 0)
    while hit >= 0
      final sign: string = strpart(line, hit, 1)
      if stridx(OPENERS, sign) >= 0
        add(open, {bracket: sign, open: offset + hit, close: -1, commas: AsListNumber([])})
      elseif len(open) > 0
        final group: dict<any> = open[len(open) - 1]
        if sign == ','
          add(group.commas, offset + hit)
          hit = match(line, SIGNS, hit + 1)
          continue
        endif
        if stridx(CLOSERS, sign) != stridx(OPENERS, group.bracket)
          return around
        endif
        group.close = offset + hit
        if !empty(open)
          remove(open, -1)
        endif
        if group.open <= source.cursor && source.cursor <= group.close
          add(around, group)
        endif
      endif
      hit = match(line, SIGNS, hit + 1)
    endwhile
    offset += strlen(line) + 1
  endfor
  return around
enddef

def SpansLines(source: dict<any>, group: dict<any>): bool
  return stridx(strpart(source.text, group.open, group.close - group.open), "\n") >= 0
enddef

# The mask with all that brackets hold, and the brackets, made into `_`.
def Flattened(mask: string): string
  var flat: string = ''
  var depth: number = 0
  var index: number = 0
  while index < strlen(mask)
    final character: string = strpart(mask, index, 1)
    if stridx(OPENERS, character) >= 0
      depth += 1
    endif
    flat ..= depth > 0 ? '_' : character
    if depth > 0 && stridx(CLOSERS, character) >= 0
      depth -= 1
    endif
    index += 1
  endwhile
  return depth > 0 ? flat .. '(' : flat
enddef

# What stands between two characters where a line ended.
def GapBetween(last: string, next: string, source: dict<any>): string
  final opener: number = stridx(OPENERS, last)
  final closer: number = stridx(CLOSERS, strpart(next, 0, 1))
  if opener >= 0 && closer >= 0 || stridx(next, ',') == 0
    return ''
  endif
  if opener < 0 && closer < 0
    return ' '
  endif
  return stridx(source.padding, strpart(OPENERS, max([opener, closer]), 1)) >= 0 ? ' ' : ''
enddef

# `chains` says that a line which begins with a dot continues the one before.
def JoinGroup(source: dict<any>, group: dict<any>, chains: bool): dict<any>
  final mask: string = strpart(source.mask, group.open, group.close + 1 - group.open)
  final text: string = strpart(source.text, group.open, group.close + 1 - group.open)
  if stridx(mask, LINE_COMMENT) >= 0
    throw 'a comment would swallow the rest of the joined line'
  endif
  if len(split(mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) != len(split(text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
    throw 'the list holds a string, a comment or an element whose line breaks matter'
  endif
  var joined: string = ''
  var last: string = ''
  var start: number = 0
  for line: string in split(mask, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)
    final piece: dict<any> = extendnew(source, {mask: line})
    final from: number = TrimmedStart(piece, 0, strlen(line))
    final to: number = TrimmedEnd(piece, from, strlen(line))
    final next: string = strpart(line, from, to - from)
    if next != ''
      # A comma after the last item is for a list of lines.
      if last == ',' && stridx(CLOSERS, strpart(next, 0, 1)) >= 0 && match(joined, '\%#=1\C\v[,[] ?,$') < 0
        joined = strpart(joined, 0, strlen(joined) - 1)
      endif
      final chained: bool = chains && match(next, '\%#=1\C\v^\??\.[^.0-9]') >= 0
      if last != '' && !chained
        joined ..= GapBetween(last, next, source)
      endif
      final kept: string = strpart(text, start + from, start + to - (start + from))
      # Leading commas come with a space after the bracket, which is padding too.
      final opens: bool = start == 0 || match(next, '\%#=1\C\v^[[{(] ') >= 0 && !IsClosedIn(next)
      joined ..= opens && strlen(next) > 1 ? Repadded(kept, source) : kept
      last = strpart(next, strlen(next) - 1, 1)
    endif
    start += strlen(line) + 1
  endfor
  return {
    from: group.open,
    to: group.close + 1,
    text: ClosedEvenly(joined, source),
  }
enddef

def IsClosedIn(mask: string): bool
  return match(Flattened(mask), '\%#=1\C\v^_*\($') < 0
enddef

def Repadded(line: string, source: dict<any>): string
  var start: number = 1
  while strpart(line, start, 1) == ' '
    start += 1
  endwhile
  return strpart(line, 0, 1) .. GapBetween(strpart(line, 0, 1), strpart(line, start), source) .. strpart(line, start)
enddef

# Gives the closing bracket the padding that the opening one got.
def ClosedEvenly(joined: string, source: dict<any>): string
  var end: number = strlen(joined) - 1
  while strpart(joined, end - 1, 1) == ' '
    end -= 1
  endwhile
  final closer: string = strpart(joined, strlen(joined) - 1, 1)
  return strpart(joined, 0, end) .. (end > 1 ? GapBetween('x', closer, source) : '') .. closer
enddef

# ==== lists/engine/script-mask.ts =============================================

# Masks the strings, comments, patterns and elements of a JavaScript expression.

final QUOTED: string = "^%(\"%(\\\\.|[^\"\\\\\n])*\"|'%(\\\\.|[^'\\\\\n])*')"
final PATTERN: string = "^/%(\\\\.|\\[[^\\]\n]*\\]|[^/[\\\\\n])+/"
final TYPE_ARGUMENTS: string = '^\<%([A-Za-z0-9_ ,.|[\]]|\<[A-Za-z0-9_ ,.|[\]]*\>)+\>'
final PLAIN: string = '^.[^"''`/<{}]*'

# Whether a value may start after this much of a mask.
def ExpectsValue(mask: string): bool
  final tail: string = strpart(mask, max([0, strlen(mask) - 200]))
  return match(tail, "\\%#=1\\C\\v%(^|[-+*([{,=:?&|!;]|\\=\\>|\\.\\.\\.|return)[ \t\n\r\f]*$") >= 0
enddef

# Template literals nest through `${…}`.
def TemplateLength(text: string): number
  final closers: list<string> = ['`']
  var index: number = 1
  while index < strlen(text) && len(closers) > 0
    final piece: string = strpart(text, index, index + 2 - index)
    final inCode: bool = closers[len(closers) - 1] == '}'
    if stridx(piece, closers[len(closers) - 1]) == 0
      if !empty(closers)
        remove(closers, -1)
      endif
    elseif inCode ? stridx(piece, '{') == 0 : piece == '${'
      add(closers, '}')
    elseif stridx(piece, '`') == 0
      add(closers, '`')
    endif
    index += stridx(piece, '\') == 0 || !inCode && piece == '${' ? 2 : 1
  endwhile
  return min([index, strlen(text)])
enddef

# Counts tags until the first is closed. 0 if it never is.
def ElementLength(text: string): number
  var depth: number = 0
  var index: number = 0
  while index < strlen(text)
    final rest: string = strpart(text, index)
    final closer: number = LeadLength(rest, '^%(\</[^>]*\>|/\>)')
    if closer > 0
      depth -= 1
    elseif match(rest, '\%#=1\C\v^\<[A-Za-z>]') >= 0
      depth += 1
    endif
    index += closer > 0 ? closer : LeadLength(rest, '^.[^</]*')
    if depth == 0
      return index
    endif
  endwhile
  return 0
enddef

# How much of `rest` is to be masked as a string. `mask` is all that comes before it.
def LiteralLength(rest: string, mask: string): number
  if stridx(rest, '`') == 0
    return TemplateLength(rest)
  endif
  if stridx(rest, '/') == 0
    return ExpectsValue(mask) ? LeadLength(rest, PATTERN) : 0
  endif
  if stridx(rest, '<') != 0
    return LeadLength(rest, QUOTED)
  endif
  if ExpectsValue(mask)
    return match(rest, '\%#=1\C\v^\<[A-Za-z>]') >= 0 ? ElementLength(rest) : 0
  endif
  return match(strpart(mask, strlen(mask) - 1, 1), '\%#=1\C\v\w') >= 0 ? LeadLength(rest, TYPE_ARGUMENTS) : 0
enddef

# Ends before a `}` that closes nothing, which is the end of a JSX value.
def MaskScript(text: string): string
  var mask: string = ''
  var depth: number = 0
  while strlen(mask) < strlen(text)
    final rest: string = strpart(text, strlen(mask))
    if stridx(rest, '//') == 0
      mask ..= repeat(LINE_COMMENT, LeadLength(rest, "^[^\n]*"))
    elseif stridx(rest, '/*') == 0
      final end: number = stridx(rest, '*/', 2)
      mask ..= repeat(BLOCK_COMMENT, end < 0 ? strlen(rest) : end + 2)
    else
      if stridx(rest, '{') == 0
        depth += 1
      endif
      if stridx(rest, '}') == 0
        depth -= 1
      endif
      if depth < 0
        break
      endif
      final literal: number = LiteralLength(rest, mask)
      final plain: number = LeadLength(rest, PLAIN)
      mask ..= literal > 0 ? repeat(STRING, literal) : strpart(rest, 0, plain)
    endif
  endwhile
  return mask
enddef

# ==== lists/engine/attribute-lists.ts =========================================

# Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

final NEAR_VALUES: number = 10
final JSX_NAME: string = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
final VUE_NAME: string = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"

# The mask of the value after the `=` at an offset, or nothing if that is no attribute's code.
def ValueMask(text: string, equals: number): string
  final name: string = strpart(text, max([0, equals - 100]), equals - max([0, equals - 100]))
  final opener: string = strpart(text, equals + 1, 1)
  if opener == '{'
    return match(name, '\%#=1\C\v' .. JSX_NAME) >= 0 ? MaskScript(strpart(text, equals + 2)) : ''
  endif
  if match(opener, '\%#=1\C\v["'']') < 0 || match(name, '\%#=1\C\v' .. VUE_NAME) < 0
    return ''
  endif
  final end: number = max([equals + 2, stridx(text, opener, equals + 2)])
  return MaskScript(strpart(text, equals + 2, end - (equals + 2)))
enddef

# Masks all but the innermost value that holds the cursor. One source or none.
def WithinValue(source: dict<any>): list<dict<any>>
  final pieces: list<string> = split(strpart(source.text, 0, source.cursor), printf('\%%#=1\C\V%s', escape('=', '\')), 1)
  var equals: number = source.cursor
  var unclosed: number = 0
  var index: number = len(pieces) - 1
  while index > 0
    final piece: string = pieces[index]
    equals -= strlen(piece) + 1
    unclosed += len(split(piece, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(piece, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
    # Masking is slow, so a far value is read only if a count of braces says that it is still open.
    final near: bool = len(pieces) - index <= NEAR_VALUES
    final open: bool = stridx(piece, '{') == 0 ? unclosed > 0 : match(piece, '\%#=1\C\v^%("[^"]*|''[^'']*)$') >= 0
    final mask: string = near || open ? ValueMask(source.text, equals) : ''
    final from: number = equals + 2
    # The value's own braces count as the list's.
    if mask != '' && source.cursor <= from + strlen(mask)
      final cursor: number = min([max([source.cursor, from]), from + strlen(mask) - 1])
      return [
        extendnew(source, {mask: repeat(STRING, from - 1) .. '=' .. mask, cursor: cursor}),
      ]
    endif
    index -= 1
  endwhile
  return []
enddef

# Neither an index, nor a block, nor a call's arguments.
def IsList(source: dict<any>, group: dict<any>): bool
  final before: string = strpart(source.mask, 0, group.open)
  final isBody: bool = group.bracket == '{' && match(before, "\\%#=1\\C\\v%(\\=\\>|;)[ \t\n]*$") >= 0
  return group.bracket != '(' && ExpectsValue(before) && !isBody
enddef

def SplitGroup_lists_engine_attribute_lists(source: dict<any>, group: dict<any>): dict<any>
  final indent: string = IndentAt(source, group.open)
  final level: string = source.spaces == 1 ? repeat(' ', source.shiftwidth) : "\t"
  var text: string = group.bracket
  var sign: number = group.open
  for next: number in group.commas + [group.close]
    final item: string = Trimmed(source, sign + 1, next)
    if next < group.close
      text ..= "\n" .. indent .. level .. item .. ','
    elseif item != ''
      text ..= "\n" .. indent .. level .. item
    endif
    sign = next
  endfor
  return {
    from: group.open,
    to: group.close + 1,
    text: text .. "\n" .. indent .. strpart(source.text, group.close, 1),
  }
enddef

# The outermost one that is on one line. One rewrite or none.
def SplitAttributeList(source: dict<any>): list<dict<any>>
  final groups: list<dict<any>> = GroupsAround(source)
  var index: number = len(groups) - 1
  while index >= 0
    final group: dict<any> = groups[index]
    final filled: bool = Trimmed(source, group.open + 1, group.close) != ''
    if filled && IsList(source, group) && !SpansLines(source, group)
      return [SplitGroup_lists_engine_attribute_lists(source, group)]
    endif
    index -= 1
  endwhile
  return []
enddef

# The innermost one that spans lines. One rewrite or none.
def JoinAttributeList(source: dict<any>): list<dict<any>>
  for group: dict<any> in GroupsAround(source)
    if !IsList(source, group) || !SpansLines(source, group)
      continue
    endif
    # A statement may end with its line.
    if match(strpart(source.mask, group.open, group.close - group.open), "\\%#=1\\C\\v%(\\=\\>|\\))[ \t]*\\{[^}]*\n") >= 0
      throw 'the list holds a block, whose line breaks matter'
    endif
    return [JoinGroup(source, group, true)]
  endfor
  return []
enddef

# ==== lists/engine/elm-lists.ts ===============================================

# Splits and joins Elm's lists, tuples and records, with leading commas.

# What may stand before an item on its line.
final ITEM_LEAD: string = "^[ \t]*%([[{(,|] +)*"

# Its commas, and the `|` of a record's update.
def SeparatorsOf(source: dict<any>, group: dict<any>): list<number>
  if group.bracket != '{'
    return group.commas
  endif
  final bar: number = matchend(Flattened(strpart(source.mask, group.open + 1, group.close - (group.open + 1))), '\%#=1\C\v^[^=:,|]*\|')
  return bar < 0 ? group.commas : [group.open + bar] + group.commas
enddef

def SplitGroup_lists_engine_elm_lists(source: dict<any>, group: dict<any>, separators: list<number>): dict<any>
  final start: number = LineStart(source.text, group.open)
  final before: string = strpart(source.mask, start, group.open - start)
  final inPlace: bool = LeadLength(before, ITEM_LEAD) == strlen(before)
  final column: number = LeadLength(before, ITEM_LEAD .. '%(let +)?')
  final lineBreak: string = "\n" .. (inPlace ? repeat(' ', strlen(before)) : NextStop(source, column))
  var text: string = inPlace ? '' : lineBreak
  var sign: number = group.open
  for next: number in separators + [group.close]
    text ..= strpart(source.text, sign, 1) .. ' ' .. Trimmed(source, sign + 1, next) .. lineBreak
    sign = next
  endfor
  text ..= strpart(source.text, group.close, 1)
  final from: number = inPlace ? group.open : TrimmedEnd(source, start, group.open)
  # The children of an element go under its attributes.
  final end: number = LineEnd(source.text, group.close)
  final following: number = TrimmedStart(source, group.close + 1, end)
  if strpart(source.mask, following, 1) == '['
    return {from: from, to: following, text: text .. lineBreak}
  endif
  return {from: from, to: group.close + 1, text: text}
enddef

# The outermost one that is on one line and has two items or more. One rewrite or none.
def SplitElmList(source: dict<any>): list<dict<any>>
  final groups: list<dict<any>> = GroupsAround(source)
  var index: number = len(groups) - 1
  while index >= 0
    final group: dict<any> = groups[index]
    if SpansLines(source, group)
      index -= 1
      continue
    endif
    final separators: list<number> = SeparatorsOf(source, group)
    if len(separators) > 0
      return [SplitGroup_lists_engine_elm_lists(source, group, separators)]
    endif
    index -= 1
  endwhile
  return []
enddef

# The innermost one that spans lines. One rewrite or none.
def JoinElmList(source: dict<any>): list<dict<any>>
  for group: dict<any> in GroupsAround(source)
    if !SpansLines(source, group) || group.bracket == '(' && len(group.commas) == 0
      continue
    endif
    if match(strpart(source.mask, group.open, group.close - group.open), "\\%#=1\\C\\v[^A-Za-z0-9_.]%(let|of)[ \t\n].*\n|[^A-Za-z0-9_.]%(let|of)\n") >= 0
      throw 'the list holds a let or a case, whose line breaks matter'
    endif
    return [JoinGroup(source, group, false)]
  endfor
  return []
enddef

# ==== lists/engine/elm-pipelines.ts ===========================================

# Turns nested calls in Elm into a `|>` pipeline, and back.

# In a flattened mask, where brackets and strings are terms too.
final TERM: string = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
final CALL: string = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" .. TERM .. ')+$'
final KEYWORD: string = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
# An expression that would swallow, or be torn by, the pipes after it.
final LOOSE: string = KEYWORD .. "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"

def FlatOf(source: dict<any>, span: dict<number>): string
  return Flattened(strpart(source.mask, span.from, span.to - span.from))
enddef

def SpanBetween(source: dict<any>, from: number, to: number): dict<number>
  final start: number = TrimmedStart(source, from, to)
  return {from: start, to: TrimmedEnd(source, start, to)}
enddef

def TextOf(source: dict<any>, span: dict<number>): string
  return strpart(source.text, span.from, span.to - span.from)
enddef

# What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
def ExpressionOn(source: dict<any>, start: number): dict<number>
  final end: number = LineEnd(source.text, start)
  var from: number = start + LeadLength(strpart(source.mask, start, end - start), "^[ \t]*")
  # A bracket that is closed on the line is a part of the expression.
  while match(strpart(source.mask, from, end - from), '\%#=1\C\v^[,|] ') >= 0 || match(FlatOf(source, {from: from, to: end}), '\%#=1\C\v^_*\($') >= 0 && match(strpart(source.mask, from, end - from), '\%#=1\C\v^[[{(]') >= 0
    from = TrimmedStart(source, from + 1, end)
  endwhile
  from += LeadLength(FlatOf(source, {from: from, to: end}), "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]")
  return SpanBetween(source, from, end)
enddef

# The stages of a span that is on one line.
def StagesOf(source: dict<any>, span: dict<number>): list<dict<number>>
  final flat: string = FlatOf(source, span)
  final stages: list<dict<number>> = []
  var start: number = 0
  var pipe: number = stridx(flat, '|>')
  while pipe >= 0
    add(stages, SpanBetween(source, span.from + start, span.from + pipe))
    start = pipe + 2
    pipe = stridx(flat, '|>', start)
  endwhile
  add(stages, SpanBetween(source, span.from + start, span.to))
  return stages
enddef

# Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
def StandsAlone(source: dict<any>, first: number, end: number): bool
  if match(source.mask, "\\%#=1\\C\\v^%(type|import|module|port|\\w+[ \t\n]*:)[ \t\n]") >= 0
    return false
  endif
  final span: dict<number> = ExpressionOn(source, first)
  final bound: bool = match(strpart(source.mask, first, span.from - first), "\\%#=1\\C\\v[^ \t]") >= 0
  final above: string = strpart(source.mask, 0, first)
  if !bound && match(above, "\\%#=1\\C\\v%([ \t\n]%(\\=|-\\>|\\<\\||then|else|in)|[[(,])[ \t\n\r\f]*$") < 0
    return false
  endif
  final next: number = end + LeadLength(strpart(source.mask, end), "^[ \t\n\r\f]*")
  if next >= strlen(source.mask) || match(strpart(source.mask, next, 1), '\%#=1\C\v[,)\]}]') >= 0
    return true
  endif
  return strlen(IndentAt(source, next)) <= strlen(IndentAt(source, first)) && match(strpart(source.mask, next, 1), '\%#=1\C\v[-+*/^<>=&|:]') < 0
enddef

def AreTight(source: dict<any>, stages: list<dict<number>>): bool
  for stage: dict<number> in stages
    if stage.from == stage.to || match(FlatOf(source, stage), '\%#=1\C\v' .. LOOSE) >= 0
      return false
    endif
  endfor
  return true
enddef

# `f a (g x)` gives `x`, `g` and `f a`.
def Unnested(source: dict<any>, call_: dict<number>): list<string>
  var stages: list<string> = []
  var span: dict<number> = call_
  while match(FlatOf(source, span), '\%#=1\C\v' .. CALL) >= 0 && AreTight(source, [span])
    final last: number = span.from + matchend(FlatOf(source, span), "\\%#=1\\C\\v^.*[ \t]")
    stages = [Trimmed(source, span.from, last)] + stages
    span = {from: last, to: span.to}
    final inside: dict<number> = SpanBetween(source, last + 1, span.to - 1)
    final wrapped: bool = match(strpart(source.mask, last, span.to - last), '\%#=1\C\v^\(.*\)$') >= 0
    if wrapped && match(FlatOf(source, inside), '\%#=1\C\v' .. CALL) >= 0 && AreTight(source, [inside])
      span = inside
    endif
  endwhile
  return [TextOf(source, span)] + stages
enddef

# One rewrite or none.
def SplitElmCall(source: dict<any>): list<dict<any>>
  for group: dict<any> in GroupsAround(source)
    if group.bracket != '(' && !SpansLines(source, group)
      return []
    endif
  endfor
  final start: number = LineStart(source.text, source.cursor)
  final span: dict<number> = ExpressionOn(source, start)
  final stages: list<dict<number>> = StagesOf(source, span)
  if !AreTight(source, stages) || !StandsAlone(source, start, span.to)
    return []
  endif
  final texts: list<string> = Unnested(source, stages[0])
  for stage: dict<number> in stages[1 :]
    add(texts, TextOf(source, stage))
  endfor
  if len(texts) < 2
    return []
  endif
  final before: string = strpart(source.mask, start, span.from - start)
  final column: number = LeadLength(before, ITEM_LEAD)
  if column == strlen(before)
    return [
      {
        from: span.from,
        to: span.to,
        text: join(texts, "\n" .. NextStop(source, column) .. '|> '),
      },
    ]
  endif
  final indent: string = NextStop(source, column)
  final text: string = "\n" .. indent .. join(texts, "\n" .. NextStop(source, strlen(indent)) .. '|> ')
  return [{from: TrimmedEnd(source, start, span.from), to: span.to, text: text}]
enddef

def IsPipeLine(source: dict<any>, start: number): bool
  return match(strpart(source.mask, start), "\\%#=1\\C\\v^[ \t]*\\|\\>") >= 0
enddef

def Nested(source: dict<any>, stages: list<dict<number>>): string
  var text: string = TextOf(source, stages[0])
  var simple: bool = match(FlatOf(source, stages[0]), '\%#=1\C\v^' .. TERM .. '$') >= 0 && stridx(text, '-') != 0
  for stage: dict<number> in stages[1 :]
    final flat: string = FlatOf(source, stage)
    final callee: string = match(flat, '\%#=1\C\v' .. CALL) >= 0 || match(flat, '\%#=1\C\v^' .. TERM .. '$') >= 0 ? TextOf(source, stage) : '(' .. TextOf(source, stage) .. ')'
    text = callee .. ' ' .. (simple ? text : '(' .. text .. ')')
    simple = false
  endfor
  return text
enddef

# `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none.
def JoinElmPipeline(source: dict<any>, overLines: bool): list<dict<any>>
  var first: number = LineStart(source.text, source.cursor)
  while first > 0 && IsPipeLine(source, first)
    first = LineStart(source.text, first - 1)
  endwhile
  final head: dict<number> = ExpressionOn(source, first)
  var stages: list<dict<number>> = StagesOf(source, head)
  var end: number = LineEnd(source.text, first)
  final isLong: bool = IsPipeLine(source, end + 1)
  while IsPipeLine(source, end + 1)
    final from: number = stridx(source.mask, '|>', end) + 2
    end = LineEnd(source.text, from)
    stages = stages + StagesOf(source, {from: from, to: end})
  endwhile
  if len(stages) < 2 || (overLines ? !isLong : isLong)
    return []
  endif
  if !AreTight(source, stages) || !StandsAlone(source, first, end)
    return []
  endif
  return [{from: head.from, to: end, text: Nested(source, stages)}]
enddef

# ==== lists/engine/elm-source.ts ==============================================

# Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

# What opens or closes a string or a comment that may span lines.
final LONG_SIGNS: string = '"""|\{-|-\}|\[glsl\||\|\]'
final SHORT_STRING: string = '^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)''|''\\'''')'

# Masks the first piece of a text.
def MaskPiece(rest: string, pending: dict<any>): string
  if pending.comments > 0 || pending.closer == '' && stridx(rest, '{-') == 0
    if stridx(rest, '{-') == 0
      pending.comments += 1
    endif
    if stridx(rest, '-}') == 0
      pending.comments -= 1
    endif
    return repeat(BLOCK_COMMENT, LeadLength(rest, '^%(\{-|-\}|.[^-{]*)'))
  endif
  if pending.closer != ''
    final length: number = stridx(rest, pending.closer) == 0 ? strlen(pending.closer) : LeadLength(rest, '^%(\\.|.[^"|\\]*)')
    if stridx(rest, pending.closer) == 0
      pending.closer = ''
    endif
    return repeat(STRING, length)
  endif
  if stridx(rest, '--') == 0
    return repeat(LINE_COMMENT, strlen(rest))
  endif
  final opener: number = LeadLength(rest, '^%("""|\[glsl\|)')
  if opener > 0
    pending.closer = opener == 3 ? '"""' : '|]'
  endif
  final quoted: number = opener > 0 ? opener : LeadLength(rest, SHORT_STRING)
  final plain: number = LeadLength(rest, '^.[^-"''{[]*')
  return quoted > 0 ? repeat(STRING, quoted) : strpart(rest, 0, plain)
enddef

def IsInCode(pending: dict<any>): bool
  return pending.comments == 0 && pending.closer == ''
enddef

def MaskLine(line: string, pending: dict<any>): string
  var mask: string = ''
  while strlen(mask) < strlen(line)
    mask ..= MaskPiece(strpart(line, strlen(mask)), pending)
  endwhile
  return mask
enddef

# Read from the top, since a string or a comment may hold lines that look like declarations.
def FirstRowOf(row: number): number
  final pending: dict<any> = {comments: 0, closer: ''}
  var first: number = 0
  var index: number = 0
  for line: string in getline(0 + 1, row + 1)
    if match(line, '\%#=1\C\v^\a') >= 0 && IsInCode(pending)
      first = index
    endif
    if match(line, '\%#=1\C\v' .. LONG_SIGNS) >= 0
      MaskLine(line, pending)
    endif
    index += 1
  endfor
  return first
enddef

def DeclarationAt(row: number): dict<any>
  final pending: dict<any> = {comments: 0, closer: ''}
  final found: dict<any> = {firstRow: FirstRowOf(row), lines: AsListString([]), mask: ''}
  for line: string in getline(found.firstRow + 1, line('$'))
    if len(found.lines) > 0
      if match(line, '\%#=1\C\v^\a') >= 0 && IsInCode(pending)
        break
      endif
      found.mask ..= IsInCode(pending) ? "\n" : STRING
    endif
    found.mask ..= MaskLine(line, pending)
    add(found.lines, line)
  endfor
  return found
enddef

# ==== lists/engine/commands.ts ================================================

# The entry for bracketed lists: from the cursor to the edit that splits or joins one.

# How many lines an attribute's value may reach from the cursor, either way.
final REACH: number = 200

def SourceOf(request: dict<any>, firstRow: number, lines: list<string>, mask: string): dict<any>
  var cursor: number = request.column
  for line: string in slice(lines, 0, request.row - firstRow)
    cursor += strlen(line) + 1
  endfor
  return {
    firstRow: firstRow,
    text: join(lines, "\n"),
    mask: mask,
    cursor: cursor,
    padding: request.padding,
    shiftwidth: request.shiftwidth,
    spaces: request.spaces,
  }
enddef

def ElmRewrites(source: dict<any>, action: string): list<dict<any>>
  var found: list<dict<any>> = action == 'split' ? SplitElmList(source) : JoinElmPipeline(source, true)
  if len(found) == 0
    found = action == 'split' ? SplitElmCall(source) : JoinElmList(source)
  endif
  return len(found) == 0 && action == 'join' ? JoinElmPipeline(source, false) : found
enddef

def EditOf(source: dict<any>, rewrite: dict<any>): dict<any>
  final text: string = source.text
  final firstRow: number = source.firstRow + len(split(strpart(text, 0, rewrite.from), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) - 1
  final lastRow: number = source.firstRow + len(split(strpart(text, 0, rewrite.to), printf('\%%#=1\C\V%s', escape("\n", '\')), 1)) - 1
  return {
    from: {row: firstRow, column: rewrite.from - LineStart(text, rewrite.from)},
    to: {row: lastRow, column: rewrite.to - LineStart(text, rewrite.to)},
    lines: AsListString(split(rewrite.text, printf('\%%#=1\C\V%s', escape("\n", '\')), 1)),
  }
enddef

def EditsFor(request: dict<any>): list<dict<any>>
  final edits: list<dict<any>> = []
  if request.language == 'elm'
    final declaration: dict<any> = DeclarationAt(request.row)
    CheckLines(declaration.lines)
    final elm: dict<any> = SourceOf(request, declaration.firstRow, declaration.lines, declaration.mask)
    for rewrite: dict<any> in ElmRewrites(elm, request.action)
      add(edits, EditOf(elm, rewrite))
    endfor
    return edits
  endif
  final firstRow: number = max([0, request.row - REACH])
  final lines: list<string> = getline(firstRow + 1, min([line('$'), request.row + REACH]))
  for source: dict<any> in WithinValue(SourceOf(request, firstRow, lines, ''))
    CheckLines(lines)
    final rewrites: list<dict<any>> = request.action == 'split' ? SplitAttributeList(source) : JoinAttributeList(source)
    for rewrite: dict<any> in rewrites
      add(edits, EditOf(source, rewrite))
    endfor
  endfor
  return edits
enddef

# A NUL reads as a line feed, and would put every row after it out by one.
def CheckLines(lines: list<string>)
  if stridx(join(lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
enddef

# The cursor goes to the list's start.
export def PlanList(request: dict<any>): dict<any>
  final here: dict<number> = {row: request.row, column: request.column}
  while true
    try
      final edits: list<dict<any>> = EditsFor(request)
      if len(edits) == 0
        return {edits: edits, cursor: here, failure: ''}
      endif
      final edit: dict<any> = edits[0]
      if edit.lines[0] != ''
        return {edits: edits, cursor: edit.from, failure: ''}
      endif
      return {
        edits: edits,
        cursor: {row: edit.from.row + 1, column: LeadLength(edit.lines[1], '^ *')},
        failure: '',
      }
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {edits: AsListDictAny([]), cursor: here, failure: '' .. error}
    endtry
  endwhile
  return {}
enddef
