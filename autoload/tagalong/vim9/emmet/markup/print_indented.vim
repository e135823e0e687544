vim9script
# Generated from ts-src/emmet/engine/markup/print-indented.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../output.vim' as from_output
import '../text.vim' as from_text
import './attributes.vim' as from_attributes
import './tree.vim' as from_tree

# Writes unrolled elements as Haml, Pug or Slim.

# Other classes, such as `w-1/2`, cannot follow a dot.
final PLAIN_NAMES: string = '\%#=1\c\v^\h[ 0-9A-Z_a-z\-]*$'

def AttributeText(attribute: dict<any>, dialect: dict<any>): string
  final name: string = tagalong#vim9#emmet#markup#attributes#AttributeName(attribute, dialect)
  final output: string = dialect.output
  if tagalong#vim9#emmet#markup#attributes#IsFlag(attribute)
    return output == 'pug' ? name : name .. '=true'
  endif
  if attribute.form != 'code'
    return name .. '=' .. tagalong#vim9#emmet#markup#attributes#Quoted(attribute.value, dialect)
  endif
  if output == 'pug' || attribute.value =~# '\%#=1\C\v^\@?\w+$'
    return name .. '=' .. attribute.value
  endif
  return output == 'haml' ? name .. '="#{' .. attribute.value .. '}"' : name .. '=(' .. attribute.value .. ')'
enddef

def WriteHead(out: dict<any>, node: dict<any>, dialect: dict<any>)
  final output: string = dialect.output
  var selector: string = ''
  final texts: list<string> = []
  for each: dict<any> in node.attributes
    final plain: bool = each.form == 'text' && each.value =~# PLAIN_NAMES
    if plain && each.name == 'class'
      selector = selector .. '.' .. join(tagalong#vim9#emmet#text#WordsOf(each.value), '.')
    elseif plain && each.name == 'id' && stridx(each.value, ' ') < 0
      selector = selector .. '#' .. each.value
    else
      add(texts, AttributeText(each, dialect))
    endif
  endfor
  if node.name != 'div' || selector == ''
    tagalong#vim9#emmet#output#Write(out, output == 'haml' ? '%' .. node.name : node.name)
  endif
  tagalong#vim9#emmet#output#Write(out, selector)
  var index: number = -1
  for text: string in texts
    index += 1
    if index == 0 && output != 'slim'
      tagalong#vim9#emmet#output#Write(out, '(')
    else
      tagalong#vim9#emmet#output#Write(out, output == 'pug' ? ', ' : ' ')
    endif
    tagalong#vim9#emmet#output#Write(out, text)
    if text =~# '\%#=1\C\v\=%(""|'''')$'
      tagalong#vim9#emmet#output#NotePoint(out, 1)
    endif
  endfor
  if len(texts) > 0 && output != 'slim'
    tagalong#vim9#emmet#output#Write(out, ')')
  endif
  if tagalong#vim9#emmet#markup#tree#IsClosedAtOnce(node) && output != 'pug'
    tagalong#vim9#emmet#output#Write(out, '/')
  endif
enddef

def TextLine(text: string, dialect: dict<any>): string
  if text == '<!DOCTYPE html>'
    return dialect.output == 'haml' ? '!!! 5' : 'doctype html'
  endif
  if stridx(text, '<!') == 0
    return text
  endif
  if dialect.output != 'haml'
    return '| ' .. text
  endif
  return text =~# '\%#=1\C\v^[!#%&./:=~\-\\]' ? '\' .. text : text
enddef

def WriteLines(out: dict<any>, text: string, level: number, dialect: dict<any>)
  final lines: list<string> = []
  for line: string in tagalong#vim9#elements#strings#LinesOf(text)
    add(lines, trim(line, " \t\n\r\f\x0b", 0))
  endfor
  final kept: list<string> = []
  for each: string in lines
    if each != ''
      add(kept, each)
    endif
  endfor
  var index: number = -1
  for line: string in kept
    index += 1
    if index > 0
      tagalong#vim9#emmet#output#BreakLine(out, level)
    endif
    tagalong#vim9#emmet#output#Write(out, TextLine(line, dialect))
  endfor
enddef

# Writes an element's own line and text. Returns the children that are left to write.
def WriteElement(out: dict<any>, node: dict<any>, level: number, dialect: dict<any>): list<dict<any>>
  final onlyText: bool = len(node.children) == 1 && tagalong#vim9#emmet#markup#tree#IsText(node.children[0])
  final text: string = onlyText ? node.text .. node.children[0].text : node.text
  final children: list<dict<any>> = onlyText ? [] : node.children
  WriteHead(out, node, dialect)
  if tagalong#vim9#emmet#markup#tree#IsEmpty(node) && !node.selfClosing
    tagalong#vim9#emmet#output#NotePoint(out, 0)
  endif
  # Haml and Slim take no children after text on the element's line.
  final fitsLine: bool = stridx(text, "\n") < 0 && (len(children) == 0 || dialect.output == 'pug')
  if text != '' && fitsLine
    tagalong#vim9#emmet#output#Write(out, ' ' .. text)
  elseif text != ''
    tagalong#vim9#emmet#output#BreakLine(out, level + 1)
    WriteLines(out, text, level + 1, dialect)
  endif
  return children
enddef

# A first node continues the line unless it is `nested`.
def WriteLevel(out: dict<any>, nodes: list<dict<any>>, level: number, nested: bool, dialect: dict<any>)
  var index: number = -1
  for node: dict<any> in nodes
    index += 1
    if nested || index > 0
      tagalong#vim9#emmet#output#BreakLine(out, level)
    endif
    if tagalong#vim9#emmet#markup#tree#IsText(node)
      WriteLines(out, node.text, level, dialect)
    elseif get(node, 'snippet', null) != null
      final inner: number = tagalong#vim9#emmet#output#WriteSnippet(out, node.snippet.before, level)
      tagalong#vim9#emmet#output#WriteSnippet(out, node.text, inner)
      WriteLevel(out, node.children, inner, false, dialect)
      tagalong#vim9#emmet#output#WriteSnippet(out, node.snippet.after, level)
    else
      WriteLevel(out, WriteElement(out, node, level, dialect), level + 1, true, dialect)
    endif
  endfor
enddef

export def WriteIndented(out: dict<any>, nodes: list<dict<any>>, dialect: dict<any>)
  WriteLevel(out, nodes, 0, false, dialect)
enddef
