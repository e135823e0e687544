vim9script
# Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.

import '../../elements/layout.vim' as from_layout
import '../../runtime/library.vim' as from_library
import '../output.vim' as from_output
import './attributes.vim' as from_attributes
import './names.vim' as from_names
import './tree.vim' as from_tree

# Writes unrolled elements as tags, laid out as Emmet lays them out.

# So many inline elements in a row go on lines of their own.
final INLINE_BREAK: number = 3

def IsInline(node: dict<any>, dialect: dict<any>): bool
  if get(node, 'snippet', null) != null
    return stridx(node.snippet.before .. node.snippet.after, "\n") < 0
  endif
  return node.name == '' || tagalong#vim9#emmet#markup#names#IsInlineName(node.name, dialect)
enddef

# JSX drops the spaces beside a line break, so none may come among these siblings.
def MustTouch(before: string, nodes: list<dict<any>>, dialect: dict<any>): bool
  if !dialect.traits.react
    return false
  endif
  var holds: bool = strpart(before, strlen(before) - 1) ==# ' '
  if !holds
    var some: bool = false
    for node: dict<any> in nodes
      if tagalong#vim9#emmet#markup#tree#IsText(node) && node.text =~# '\%#=1\C\v^ | $'
        some = true
        break
      endif
    endfor
    holds = some
  endif
  return holds
enddef

# For each of some siblings, whether it starts a line. At the `top`, a first one never does.
def LineBreaks(before: string, nodes: list<dict<any>>, top: bool, dialect: dict<any>): list<bool>
  final touching: bool = MustTouch(before, nodes, dialect)
  final inline: list<bool> = []
  for node: dict<any> in nodes
    add(inline, IsInline(node, dialect))
  endfor
  final mapped2: list<bool> = []
  var index: number = -1
  for node: dict<any> in nodes
    index += 1
    var first: number = index
    while index - first < INLINE_BREAK && !empty((first - 1) < 0 ? null : get(inline, first - 1, null))
      first -= 1
    endwhile
    var last: number = index
    while last - index < INLINE_BREAK && !empty((last + 1) < 0 ? null : get(inline, last + 1, null))
      last += 1
    endwhile
    final besideText: bool = first < index && tagalong#vim9#emmet#markup#tree#IsText(nodes[index - 1]) || last > index && tagalong#vim9#emmet#markup#tree#IsText(nodes[index + 1])
    final afterBlock: bool = index == 0 ? index(inline, false) >= 0 : first == index
    final crowded: bool = last - first + 1 >= INLINE_BREAK || tagalong#vim9#emmet#markup#tree#IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    final broken: bool = empty(index < 0 ? null : get(inline, index, null)) || afterBlock || crowded || index(LineBreaks(node.text, node.children, top, dialect), true) >= 0
    final afterBreak: bool = index > 0 && tagalong#vim9#emmet#markup#tree#IsText(nodes[index - 1]) && strpart(nodes[index - 1].text, strlen(nodes[index - 1].text) - 1) ==# "\n"
    add(mapped2, broken && !touching && !afterBreak && (index > 0 || !top))
  endfor
  return mapped2
enddef

def NeedsOwnLines(text: string, dialect: dict<any>): bool
  final found: any = tagalong#vim9#runtime#library#MatchFrom(text, "\\%#=1\\c\\v^\\<(\\a[^\t\n />]*)", 0, [[1, 0]])
  final name: any = type(found) != v:t_none ? get(found, 1, null) : null
  return stridx(text, "\n") >= 0 || type(name) != v:t_none && !tagalong#vim9#emmet#markup#names#IsInlineName(name, dialect)
enddef

# Wrapped text keeps the indent that it had, which is relative to the base.
def WriteText(out: dict<any>, text: string, level: number, dialect: dict<any>)
  tagalong#vim9#emmet#output#Write(out, index(dialect.filters, 's') >= 0 ? text : tagalong#vim9#elements#layout#ShiftText(text, tagalong#vim9#elements#layout#Levels(level)))
enddef

# What the `c` filter calls an element, if it gets a comment.
def CommentLabel(node: dict<any>, dialect: dict<any>): any
  if index(dialect.filters, 'c') < 0 || tagalong#vim9#emmet#markup#tree#IsClosedAtOnce(node)
    return null
  endif
  final items: list<any> = node.attributes
  var id: any = null
  var index: number = len(items)
  while index > 0
    index -= 1
    final item: dict<any> = items[index]
    var name: string = item.name
    if name == 'id'
      id = item
      break
    endif
  endwhile
  final items2: list<any> = node.attributes
  var classes: any = null
  var index2: number = len(items2)
  while index2 > 0
    index2 -= 1
    final item2: dict<any> = items2[index2]
    var name: string = item2.name
    if name == 'class'
      classes = item2
      break
    endif
  endwhile
  final value: string = (id != null ? '#' .. id.value : '') .. (classes != null ? '.' .. classes.value : '')
  return value != '' ? value : null
enddef

def WriteComment(out: dict<any>, text: string, dialect: dict<any>)
  tagalong#vim9#emmet#output#Write(out, dialect.traits.comment[0] .. ' ' .. text .. ' ' .. dialect.traits.comment[1])
enddef

def EmptyEnd(name: string, dialect: dict<any>): string
  final needsSlash: bool = dialect.wellFormed || index(dialect.traits.voidNames, name) < 0
  final usual: string = dialect.traits.name == 'xml' ? '/>' : needsSlash ? ' />' : '>'
  final chosen: string = get(dialect.options, 'empty_element_suffix', usual)
  # HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
enddef

# Writes all that comes before an element's children.
def OpenElement(out: dict<any>, node: dict<any>, level: number, dialect: dict<any>)
  final label: any = CommentLabel(node, dialect)
  if !empty(label) && get(dialect.options, 'comment_type', null) == 'both'
    WriteComment(out, label, dialect)
    tagalong#vim9#emmet#output#BreakLine(out, level)
  endif
  tagalong#vim9#emmet#output#Write(out, '<' .. node.name)
  for attribute: dict<any> in node.attributes
    final text: string = tagalong#vim9#emmet#markup#attributes#PrintAttribute(attribute, dialect)
    tagalong#vim9#emmet#output#Write(out, ' ' .. text)
    if text =~# '\%#=1\C\v\=%(""|''''|\{\})$'
      tagalong#vim9#emmet#output#NotePoint(out, 1)
    endif
  endfor
  tagalong#vim9#emmet#output#Write(out, tagalong#vim9#emmet#markup#tree#IsClosedAtOnce(node) ? EmptyEnd(node.name, dialect) : '>')
  if tagalong#vim9#emmet#markup#tree#IsClosedAtOnce(node)
    return
  endif
  final verbatim: bool = node.name == 'pre' || node.name == 'textarea'
  final opensBlocks: bool = get(dialect.options, 'indent_blockelement', null) == '1'
  final opens: bool = node.name == 'body' || opensBlocks && !IsInline(node, dialect)
  final framed: bool = !verbatim && (NeedsOwnLines(node.text, dialect) || opens && tagalong#vim9#emmet#markup#tree#IsEmpty(node))
  if framed
    tagalong#vim9#emmet#output#BreakLine(out, level + 1)
  endif
  if tagalong#vim9#emmet#markup#tree#IsEmpty(node)
    tagalong#vim9#emmet#output#NotePoint(out, 0)
  endif
  WriteText(out, node.text, verbatim ? 0 : level + 1, dialect)
  if framed && len(node.children) == 0
    tagalong#vim9#emmet#output#BreakLine(out, level)
  endif
enddef

def CloseElement(out: dict<any>, node: dict<any>, level: number, dialect: dict<any>)
  if !tagalong#vim9#emmet#markup#tree#IsClosedAtOnce(node)
    tagalong#vim9#emmet#output#Write(out, '</' .. node.name .. '>')
  endif
  final label: any = CommentLabel(node, dialect)
  if empty(label)
    return
  endif
  final trails: bool = get(dialect.options, 'comment_type', null) == 'lastonly'
  if !trails
    tagalong#vim9#emmet#output#BreakLine(out, level)
  endif
  WriteComment(out, trails ? label : '/' .. label, dialect)
enddef

# `outer` is the level of the parent's closing tag, if one follows.
def WriteNodes(out: dict<any>, before: string, nodes: list<dict<any>>, level: number, dialect: dict<any>, outer: any = null)
  final breaks: list<bool> = LineBreaks(before, nodes, type(outer) == v:t_none, dialect)
  var index: number = -1
  for node: dict<any> in nodes
    index += 1
    if !empty(index < 0 ? null : get(breaks, index, null))
      tagalong#vim9#emmet#output#BreakLine(out, level)
    endif
    if tagalong#vim9#emmet#markup#tree#IsText(node)
      WriteText(out, node.text, level, dialect)
    elseif get(node, 'snippet', null) != null
      final inner: number = tagalong#vim9#emmet#output#WriteSnippet(out, node.snippet.before, level)
      if tagalong#vim9#emmet#markup#tree#IsEmpty(node) && node.snippet.after != ''
        tagalong#vim9#emmet#output#NotePoint(out, 0)
      endif
      WriteText(out, node.text, inner, dialect)
      WriteNodes(out, node.text, node.children, inner, dialect)
      tagalong#vim9#emmet#output#WriteSnippet(out, node.snippet.after, level)
    else
      OpenElement(out, node, level, dialect)
      final inner: number = node.name == 'html' ? level : level + 1
      WriteNodes(out, node.text, node.children, inner, dialect, level)
      CloseElement(out, node, level, dialect)
    endif
  endfor
  if type(outer) != v:t_none && !empty(get(breaks, -1, null))
    tagalong#vim9#emmet#output#BreakLine(out, outer)
  endif
enddef

export def WriteTags(out: dict<any>, nodes: list<dict<any>>, dialect: dict<any>)
  WriteNodes(out, '', nodes, 0, dialect)
enddef
