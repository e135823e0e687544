vim9script
# Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.

import '../text.vim' as from_text
import './template_code.vim' as from_template_code
import './tree.vim' as from_tree

# Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

final WORD_END: string = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
final ATTRIBUTE_NAME_END: string = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
final VALUE_END: string = printf('\%%#=1\C[%s]', escape(" \t[]{<", '\]^-'))
final NOT_DIGIT: string = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))
# With no sibling after it, a `+` asks for the usual children.
final EXPANDO: string = '\%#=1\C\v^\+%([)*+>|\^]|$)'

def Fail(parser: dict<any>, problem: string): any
  for _ in [0]
    throw problem .. ' at character ' .. (parser.position + 1) .. ' of the abbreviation'
  endfor
  return null
enddef

def Unexpected(parser: dict<any>): any
  if Unread(parser) == ''
    throw 'the abbreviation ends too soon'
  endif
  Fail(parser, 'unexpected "' .. tagalong#vim9#emmet#text#LeadingCharacter(Unread(parser)) .. '"')
  return null
enddef

def Unread(parser: dict<any>): string
  return strpart(parser.source, parser.position)
enddef

def Peek(parser: dict<any>): string
  return strpart(parser.source, parser.position, 1)
enddef

def Take(parser: dict<any>, character: string): bool
  if Peek(parser) != character
    return false
  endif
  parser.position += 1
  return true
enddef

def ReadUntil(parser: dict<any>, ends: string): string
  final source: string = parser.source
  final start: number = parser.position
  final end: number = match(source, ends, start)
  parser.position = end < 0 ? strlen(source) : end
  return strpart(source, start, parser.position - start)
enddef

def ReadCode(parser: dict<any>): any
  final code: any = tagalong#vim9#emmet#markup#template_code#LeadingCode(Unread(parser))
  if !empty(code)
    parser.position += strlen(code)
  endif
  return code
enddef

# The `#` of `$#` starts no id.
def ReadWord(parser: dict<any>): string
  var word: string = ReadUntil(parser, WORD_END)
  while strpart(word, strlen(word) - 1) ==# '$' && Take(parser, '#')
    word = word .. '#' .. ReadUntil(parser, WORD_END)
  endwhile
  return word
enddef

# A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
def ReadSelector(parser: dict<any>): string
  var word: string = ReadWord(parser)
  while Peek(parser) == '<' || word =~# '\%#=1\C\v^$|[:>_}\-]$'
    final code: any = ReadCode(parser)
    if empty(code)
      break
    endif
    word = word .. code .. ReadWord(parser)
  endwhile
  return word
enddef

# Takes the operators that belong to a utility class, as in `*:p-1.5`, `bg-a/50` and `w-[9px]`.
def ReadClassSigns(parser: dict<any>, word: string): string
  final start: number = parser.position
  if word =~# '\%#=1\C\v%(^|[!/:@\-])$' && Take(parser, '[')
    ReadEnclosed(parser, '[', ']')
  elseif word =~# '\%#=1\C\v[/\-]$' && Take(parser, '(')
    ReadEnclosed(parser, '(', ')')
  elseif word =~# '\%#=1\C\v[/\-]\d+$' && Unread(parser) =~# '\%#=1\C\v^\.\d%(\d*\l+:)@!'
    parser.position += 1
  else
    parser.position += strlen(tagalong#vim9#emmet#text#Leading(Unread(parser), '\%#=1\C\v^%(/[$(0-9A-[_a-z]@=|\*\*?:|\%)'))
  endif
  final signs: string = strpart(parser.source, start, parser.position - start)
  if stridx(signs, ' ') >= 0
    throw 'a class cannot hold the space in ' .. signs
  endif
  # A backslash, and the `$` of `$=` or `'$'`, are CSS's own.
  return substitute(signs, '\%#=1\C\v\\|\$["''=]@=', '\\\0', 'g')
enddef

def ReadClass(parser: dict<any>): string
  var word: string = ReadSelector(parser)
  var signs: string = ReadClassSigns(parser, word)
  while signs != ''
    word = word .. signs .. ReadWord(parser)
    signs = ReadClassSigns(parser, word)
  endwhile
  return word
enddef

# Reads up to the `close` that matches an `open` just taken.
def ReadEnclosed(parser: dict<any>, open: string, close: string): string
  final source: string = parser.source
  final start: number = parser.position
  var depth: number = 1
  while parser.position < strlen(source)
    final character: string = strpart(source, parser.position, 1)
    # Code in a quoted value may hold the quote.
    if open == close && stridx('{<', character) >= 0 && !empty(ReadCode(parser))
      continue
    endif
    parser.position += character == '\' ? 2 : 1
    if character == close
      depth -= 1
    elseif character == open
      depth += 1
    endif
    if depth == 0
      return strpart(source, start, parser.position - 1 - start)
    endif
  endwhile
  parser.position = start - 1
  Fail(parser, 'unclosed ' .. open)
  return ''
enddef

def ReadBraced(parser: dict<any>): string
  return ReadEnclosed(parser, '{', '}')
enddef

# Template code and brackets in pairs belong to it, as in `tags[]` and Angular's `[title]`.
def ReadBare(parser: dict<any>, ends: string): string
  final start: number = parser.position
  while true
    ReadUntil(parser, ends)
    if !empty(ReadCode(parser)) || Take(parser, '<')
      continue
    endif
    if Take(parser, '[')
      ReadEnclosed(parser, '[', ']')
    elseif Take(parser, '{')
      ReadBraced(parser)
    else
      return strpart(parser.source, start, parser.position - start)
    endif
  endwhile
  return ''
enddef

def ReadValue(parser: dict<any>): string
  final quote: string = Peek(parser)
  if Take(parser, '"') || Take(parser, "'")
    return ReadEnclosed(parser, quote, quote)
  endif
  return ReadBare(parser, VALUE_END)
enddef

def ReadAttribute(parser: dict<any>): dict<any>
  if Unread(parser) =~# '\%#=1\C\v^%(["'']|[^ <={\]]*[/?])'
    return {name: '', value: ReadValue(parser), form: 'lone'}
  endif
  final code: any = ReadCode(parser)
  if !empty(code)
    return {name: code, value: '', form: 'flag'}
  endif
  if parser.braceValues && Take(parser, '{')
    return {name: '{' .. ReadBraced(parser) .. '}', value: '', form: 'flag'}
  endif
  final name: string = ReadBare(parser, ATTRIBUTE_NAME_END)
  if name == ''
    Unexpected(parser)
  endif
  if !Take(parser, '=')
    return strpart(name, strlen(name) - 1) ==# '.' ? {name: strpart(name, 0, strlen(name) - 1 - 0), value: '', form: 'flag'} : {name: name, value: '', form: 'bare'}
  endif
  final template: bool = !parser.braceValues && type(tagalong#vim9#emmet#markup#template_code#LeadingCode(Unread(parser))) != v:t_none
  if !template && Take(parser, '{')
    return {name: name, value: ReadBraced(parser), form: 'code'}
  endif
  return {name: name, value: ReadValue(parser), form: 'text'}
enddef

def ReadAttributes(parser: dict<any>, node: dict<any>)
  while !Take(parser, ']')
    if Peek(parser) == ''
      throw 'unclosed [ in the abbreviation'
    endif
    if !Take(parser, ' ')
      add(node.attributes, ReadAttribute(parser))
    endif
  endwhile
enddef

def ReadShorthand(parser: dict<any>, sign: string): dict<any>
  final name: string = sign == '.' ? 'class' : 'id'
  if parser.braceValues && Take(parser, '{')
    return {name: name, value: ReadBraced(parser), form: 'code'}
  endif
  return {
    name: name,
    value: sign == '.' ? ReadClass(parser) : ReadSelector(parser),
    form: 'text',
  }
enddef

def ReadRepeat(parser: dict<any>): any
  final digits: string = ReadUntil(parser, NOT_DIGIT)
  # Anything longer is past the limit, and might overflow.
  return digits == '' ? 'each line' : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

def ReadName(parser: dict<any>): string
  if stridx(Unread(parser), '<>') == 0 && Take(parser, '<') && Take(parser, '>')
    return '<>'
  endif
  var name: string = ReadWord(parser)
  # In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while parser.dottedNames && name =~# '\%#=1\C\v^\u' && Unread(parser) =~# '\%#=1\C\v^\.\u'
    parser.position += 1
    name = name .. '.' .. ReadWord(parser)
  endwhile
  return name
enddef

def ReadElement(parser: dict<any>): dict<any>
  final start: number = parser.position
  final node: dict<any> = extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: ReadName(parser)})
  while parser.position < strlen(parser.source)
    final character: string = Peek(parser)
    final begun: bool = parser.position > start
    if Take(parser, '.') || Take(parser, '#')
      add(node.attributes, ReadShorthand(parser, character))
    elseif Take(parser, '[')
      ReadAttributes(parser, node)
    elseif Take(parser, '{')
      node.text ..= ReadBraced(parser)
    elseif begun && type(get(node, 'repeat', null)) == v:t_none && Take(parser, '*')
      node.repeat = ReadRepeat(parser)
    elseif begun && Take(parser, '/')
      node.selfClosing = true
    elseif node.name != '' && Unread(parser) =~# EXPANDO && Take(parser, '+')
      node.name ..= '+'
    else
      break
    endif
  endwhile
  if parser.position == start
    Unexpected(parser)
  endif
  return node
enddef

# Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
def CloseGroups(parser: dict<any>, parents: list<dict<any>>, last: dict<any>): dict<any>
  var node: dict<any> = last
  while Peek(parser) == ')'
    while !parents[len(parents) - 1].group
      final unused: any = empty(parents) ? null : remove(parents, -1)
    endwhile
    if len(parents) == 1
      Unexpected(parser)
    endif
    parser.position += 1
    node = parents[len(parents) - 1]
    final unused2: any = empty(parents) ? null : remove(parents, -1)
    if Take(parser, '*')
      node.repeat = ReadRepeat(parser)
    endif
  endwhile
  return node
enddef

def ReadTree(parser: dict<any>): list<dict<any>>
  final parents: list<dict<any>> = [extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {group: true})]
  while true
    if len(parents) > from_tree.DEEPEST
      throw from_tree.TOO_DEEP
    endif
    final node: dict<any> = Take(parser, '(') ? extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {group: true}) : ReadElement(parser)
    add(parents[len(parents) - 1].children, node)
    if node.group
      add(parents, node)
      continue
    endif
    final last: dict<any> = CloseGroups(parser, parents, node)
    if Take(parser, '>')
      # In `(a)>b` the group is closed already. Its copy is marked as no group, so that `)` and `^` pass it.
      add(parents, extendnew(last, {group: false}))
    elseif !Take(parser, '+')
      if Peek(parser) !~# '\%#=1\C\v[<\^]'
        break
      endif
      while Take(parser, '^') || Take(parser, '<')
        if !parents[len(parents) - 1].group
          final unused: any = empty(parents) ? null : remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  var some: bool = false
  for parent: dict<any> in parents[1 :]
    if parent.group
      some = true
      break
    endif
  endfor
  if !some
    return parents[0].children
  endif
  if Peek(parser) == ''
    throw 'unclosed ( in the abbreviation'
  endif
  Unexpected(parser)
  return []
enddef

export def Parse(source: string, given: dict<any>): dict<any>
  var jsx: bool = given.jsx
  var braceValues: bool = given.braceValues
  if source == ''
    throw 'the abbreviation is empty'
  endif
  final parser: dict<any> = {source: source, position: 0, dottedNames: jsx, braceValues: braceValues}
  final nodes: list<dict<any>> = ReadTree(parser)
  final filters: list<string> = []
  while Take(parser, '|')
    add(filters, ReadWord(parser))
  endwhile
  if Peek(parser) != ''
    Unexpected(parser)
  endif
  return {nodes: nodes, filters: filters}
enddef
