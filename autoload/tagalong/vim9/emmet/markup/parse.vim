vim9script
# Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.

import '../text.vim' as from_text
import './template_code.vim' as from_template_code
import './tree.vim' as from_tree

# Reads Emmet's markup syntax into a tree. Text keeps its `$` and its backslashes for unroll.ts.

final WORD_END: string = printf('\%%#=1\C[%s]', escape(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%", '\]^-'))
final ATTRIBUTE_NAME_END: string = printf('\%%#=1\C[%s]', escape(" \t\n=[]{}<>\"'", '\]^-'))
final VALUE_END: string = printf('\%%#=1\C[%s]', escape(" \t]{<", '\]^-'))
final NOT_DIGIT: string = printf('\%%#=1\C[^%s]', escape('0123456789', '\]^-'))

var source: string = ''
var position: number = 0
var dottedNames: bool = false
var braceValues: bool = false

def Fail(problem: string)
  throw problem .. ' at character ' .. (position + 1) .. ' of the abbreviation'
enddef

def Unexpected()
  if position >= strlen(source)
    throw 'the abbreviation ends too soon'
  endif
  final character: string = tagalong#vim9#emmet#text#Leading(strpart(source, position), '^%([ -~]|[^ -~]+)')
  Fail('unexpected "' .. character .. '"')
enddef

def Take(text: string): bool
  final found: bool = strpart(source, position, position + strlen(text) - position) == text
  if found
    position += strlen(text)
  endif
  return found
enddef

def ReadUntil(ends: string): string
  final start: number = position
  final end: number = match(source, ends, start)
  position = end < 0 ? strlen(source) : end
  return strpart(source, start, position - start)
enddef

def ReadCode(): string
  final code: string = tagalong#vim9#emmet#markup#template_code#LeadingCode(strpart(source, position))
  position += strlen(code)
  return code
enddef

# The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
def ReadWord(): string
  var word: string = ReadUntil(WORD_END)
  while strpart(word, strlen(word) - 1) ==# '$' ? Take('#') : word != '' && strpart(source, position - 1) =~# '\%#=1\C\v^\d/\d' && Take('/')
    word ..= strpart(source, position - 1, 1)
    word ..= ReadUntil(WORD_END)
  endwhile
  return word
enddef

# A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
def ReadSelector(): string
  var word: string = ReadWord()
  while strpart(source, position, 1) == '<' || word =~# '\%#=1\C\v^$|[:>_}\-]$'
    final code: string = ReadCode()
    if code == ''
      break
    endif
    word = word .. code .. ReadWord()
  endwhile
  return word
enddef

# Utility classes hold dots and brackets, as `p-1.5` and `w-[9px]` do.
def ReadClass(): string
  var word: string = ReadSelector()
  while word != ''
    final rest: string = strpart(source, position)
    var piece: string = ''
    if word =~# '\%#=1\C\v-\d+$'
      piece = tagalong#vim9#emmet#text#Leading(rest, '^\.\d+')
    elseif strpart(word, strlen(word) - 1) ==# '-'
      piece = tagalong#vim9#emmet#text#Leading(rest, '^\[[^\] ="]+\]')
    endif
    if piece == ''
      break
    endif
    position += strlen(piece)
    word = word .. piece .. ReadWord()
  endwhile
  return word
enddef

# Reads up to the `close` that matches an `open` just taken.
def ReadEnclosed(open: string, close: string): string
  final start: number = position
  var depth: number = 1
  while position < strlen(source)
    final character: string = strpart(source, position, 1)
    # Code in a quoted value may hold the quote.
    if open == close && stridx('{<', character) >= 0 && ReadCode() != ''
      continue
    endif
    position += character == '\' ? 2 : 1
    if character == close
      depth -= 1
    elseif character == open
      depth += 1
    endif
    if depth == 0
      return strpart(source, start, position - 1 - start)
    endif
  endwhile
  position = start - 1
  Fail('unclosed ' .. open)
  return ''
enddef

def ReadValue(): string
  final quote: string = strpart(source, position, 1)
  if Take('"') || Take("'")
    return ReadEnclosed(quote, quote)
  endif
  final start: number = position
  ReadUntil(VALUE_END)
  while strpart(source, position, 1) =~# '\%#=1\C\v[<{]'
    if ReadCode() == ''
      if Take('{')
        ReadEnclosed('{', '}')
      else
        position += 1
      endif
    endif
    ReadUntil(VALUE_END)
  endwhile
  return strpart(source, start, position - start)
enddef

def ReadAttribute(): dict<string>
  final rest: string = strpart(source, position)
  if rest =~# '\%#=1\C\v^%(["'']|[^ <={\]]*[/?])'
    return {name: '', value: ReadValue(), form: 'lone'}
  endif
  if tagalong#vim9#emmet#markup#template_code#LeadingCode(rest) != ''
    return {name: ReadCode(), value: '', form: 'flag'}
  endif
  if braceValues && Take('{')
    return {name: '{' .. ReadEnclosed('{', '}') .. '}', value: '', form: 'flag'}
  endif
  final name: string = ReadUntil(ATTRIBUTE_NAME_END)
  if name == ''
    Unexpected()
  endif
  if !Take('=')
    return strpart(name, strlen(name) - 1) ==# '.' ? {name: strpart(name, 0, strlen(name) - 1), value: '', form: 'flag'} : {name: name, value: '', form: 'bare'}
  endif
  final template: bool = !braceValues && tagalong#vim9#emmet#markup#template_code#LeadingCode(strpart(source, position)) != ''
  if !template && Take('{')
    return {name: name, value: ReadEnclosed('{', '}'), form: 'code'}
  endif
  return {name: name, value: ReadValue(), form: 'text'}
enddef

def ReadAttributes(node: dict<any>)
  while !Take(']')
    if position >= strlen(source)
      throw 'unclosed [ in the abbreviation'
    endif
    if !Take(' ')
      add(node.attributes, ReadAttribute())
    endif
  endwhile
enddef

def ReadShorthand(sign: string): dict<string>
  final name: string = sign == '.' ? 'class' : 'id'
  if braceValues && Take('{')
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
  return digits == '' ? from_tree.EACH_LINE : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

def ReadName(): string
  var name: string = ReadWord()
  # In JSX, `Ui.Box` is a name and `Box.wide` has a class.
  while dottedNames && name =~# '\%#=1\C\v^\u' && strpart(source, position) =~# '\%#=1\C\v^\.\u'
    position += 1
    name = name .. '.' .. ReadWord()
  endwhile
  return name
enddef

def ReadElement(): dict<any>
  final start: number = position
  final node: dict<any> = tagalong#vim9#emmet#markup#tree#NewNode()
  node.name = ReadName()
  while position < strlen(source)
    final character: string = strpart(source, position, 1)
    if Take('.') || Take('#')
      add(node.attributes, ReadShorthand(character))
    elseif Take('[')
      ReadAttributes(node)
    elseif Take('{')
      node.text ..= ReadEnclosed('{', '}')
    elseif position > start && node.repeat == 0 && Take('*')
      node.repeat = ReadRepeat()
    elseif position > start && Take('/')
      node.selfClosing = true
    elseif node.name != '' && strpart(source, position) =~# '\%#=1\C\v^\+%([)*+>|\^]|$)'
      # With no sibling after it, a `+` asks for the usual children.
      position += 1
      node.name ..= '+'
    else
      break
    endif
  endwhile
  if position == start
    Unexpected()
  endif
  return node
enddef

# Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
def CloseGroups(parents: list<dict<any>>, last: dict<any>): dict<any>
  var node: dict<any> = last
  while strpart(source, position, 1) == ')'
    while !parents[len(parents) - 1].group
      final unused: any = empty(parents) ? null : remove(parents, -1)
    endwhile
    if len(parents) == 1
      Unexpected()
    endif
    position += 1
    node = parents[len(parents) - 1]
    final unused2: any = empty(parents) ? null : remove(parents, -1)
    if Take('*')
      node.repeat = ReadRepeat()
    endif
  endwhile
  return node
enddef

def ReadTree(): list<dict<any>>
  final parents: list<dict<any>> = [extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {group: true})]
  var more: bool = true
  while more
    if len(parents) > from_tree.DEEPEST
      throw from_tree.TOO_DEEP
    endif
    final node: dict<any> = Take('(') ? extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {group: true}) : ReadElement()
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
      more = strpart(source, position, 1) =~# '\%#=1\C\v[<\^]'
      while Take('^') || Take('<')
        if !parents[len(parents) - 1].group
          final unused: any = empty(parents) ? null : remove(parents, -1)
        endif
      endwhile
    endif
  endwhile
  for parent: dict<any> in parents[1 :]
    if parent.group && position >= strlen(source)
      throw 'unclosed ( in the abbreviation'
    endif
    if parent.group
      Unexpected()
    endif
  endfor
  return parents[0].children
enddef

export def Parse(abbreviation: string, traits: dict<any>): dict<any>
  source = abbreviation
  position = 0
  dottedNames = traits.jsx
  braceValues = traits.braceValues
  if source == ''
    throw 'the abbreviation is empty'
  endif
  final nodes: list<dict<any>> = ReadTree()
  final filters: list<string> = []
  while Take('|')
    add(filters, ReadWord())
  endwhile
  if position < strlen(source)
    Unexpected()
  endif
  return {nodes: nodes, filters: filters}
enddef
