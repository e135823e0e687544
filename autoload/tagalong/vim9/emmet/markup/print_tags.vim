vim9script
# Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.

import '../../elements/layout.vim' as from_layout
import '../output.vim' as from_output
import '../text.vim' as from_text
import './attributes.vim' as from_attributes
import './names.vim' as from_names
import './tree.vim' as from_tree

# Writes unrolled elements as tags, laid out as Emmet lays them out.

# So many inline elements in a row go on lines of their own.
final INLINE_BREAK: number = 3

def IsInline(node: dict<any>, dialect: dict<any>): bool
  if len(node.snippet) > 0
    return stridx(join(node.snippet, ''), "\n") < 0
  endif
  return node.name == '' || tagalong#vim9#emmet#markup#names#IsInlineName(node.name, dialect)
enddef

# JSX drops the spaces beside a line break, so none may come among these siblings.
def MustTouch(before: string, nodes: list<dict<any>>, dialect: dict<any>): bool
  if !dialect.traits.react
    return false
  endif
  for node: dict<any> in nodes
    if tagalong#vim9#emmet#markup#tree#IsText(node) && node.text =~# '\%#=1\C\v^ | $'
      return true
    endif
  endfor
  return strpart(before, strlen(before) - 1) ==# ' '
enddef

# For each of some siblings, whether it starts a line. At the `top`, a first one never does.
def LineBreaks(before: string, nodes: list<dict<any>>, top: bool, dialect: dict<any>): list<bool>
  final touching: bool = MustTouch(before, nodes, dialect)
  final inline: list<bool> = []
  for node: dict<any> in nodes
    add(inline, IsInline(node, dialect))
  endfor
  final breaks: list<bool> = []
  var index: number = 0
  while index < len(nodes)
    final node: dict<any> = nodes[index]
    var first: number = index
    while index - first < INLINE_BREAK && ((first - 1) < 0 ? false : get(inline, first - 1, false))
      first -= 1
    endwhile
    var last: number = index
    while last - index < INLINE_BREAK && ((last + 1) < 0 ? false : get(inline, last + 1, false))
      last += 1
    endwhile
    final besideText: bool = first < index && tagalong#vim9#emmet#markup#tree#IsText(nodes[index - 1]) || last > index && tagalong#vim9#emmet#markup#tree#IsText(nodes[index + 1])
    final afterBlock: bool = index == 0 ? index(inline, false) >= 0 : first == index
    final crowded: bool = last - first + 1 >= INLINE_BREAK || tagalong#vim9#emmet#markup#tree#IsText(node) && (besideText || stridx(node.text, "\n") >= 0)
    final broken: bool = empty(index < 0 ? null : get(inline, index, null)) || afterBlock || crowded || index(LineBreaks(node.text, node.children, top, dialect), true) >= 0
    final afterBreak: bool = index > 0 && tagalong#vim9#emmet#markup#tree#IsText(nodes[index - 1]) && strpart(nodes[index - 1].text, strlen(nodes[index - 1].text) - 1) ==# "\n"
    add(breaks, broken && !touching && !afterBreak && (index > 0 || !top))
    index += 1
  endwhile
  return breaks
enddef

def NeedsOwnLines(text: string, dialect: dict<any>): bool
  final name: string = strpart(tagalong#vim9#emmet#text#Leading(text, "^\\<[A-Za-z][^ \t\n/>]*"), 1)
  return stridx(text, "\n") >= 0 || name != '' && !tagalong#vim9#emmet#markup#names#IsInlineName(name, dialect)
enddef

# Wrapped text keeps the indent that it had, which is relative to the base.
def WriteText(text: string, level: number, dialect: dict<any>)
  tagalong#vim9#emmet#output#Write(index(dialect.filters, 's') >= 0 ? text : tagalong#vim9#elements#layout#ShiftText(text, tagalong#vim9#elements#layout#Levels(level)))
enddef

# What the `c` filter calls an element, or nothing if it gets no comment.
def CommentLabel(node: dict<any>, dialect: dict<any>): string
  var id: string = ''
  var classes: string = ''
  for attribute: dict<string> in node.attributes
    if attribute.name == 'id'
      id = '#' .. attribute.value
    endif
    if attribute.name == 'class'
      classes = '.' .. attribute.value
    endif
  endfor
  return index(dialect.filters, 'c') >= 0 && !IsClosedAtOnce(node) ? id .. classes : ''
enddef

def WriteComment(text: string, dialect: dict<any>)
  tagalong#vim9#emmet#output#Write(dialect.traits.comment[0] .. ' ' .. text .. ' ' .. dialect.traits.comment[1])
enddef

def IsClosedAtOnce(node: dict<any>): bool
  return node.selfClosing && tagalong#vim9#emmet#markup#tree#IsEmpty(node)
enddef

def EmptyEnd(name: string, dialect: dict<any>): string
  final needsSlash: bool = dialect.wellFormed || index(dialect.traits.voidNames, name) < 0
  final usual: string = dialect.traits.name == 'xml' ? '/>' : needsSlash ? ' />' : '>'
  final chosen: string = get(dialect.options, 'empty_element_suffix', usual)
  # HTML's `>` may have been inherited by a language where it would leave the element open.
  return needsSlash && stridx(chosen, '/') < 0 ? usual : chosen
enddef

# Writes all that comes before an element's children.
def OpenElement(node: dict<any>, level: number, dialect: dict<any>)
  final label: string = CommentLabel(node, dialect)
  if label != '' && get(dialect.options, 'comment_type', '') == 'both'
    WriteComment(label, dialect)
    tagalong#vim9#emmet#output#BreakLine(level)
  endif
  tagalong#vim9#emmet#output#Write('<' .. node.name)
  for attribute: dict<string> in node.attributes
    final text: string = tagalong#vim9#emmet#markup#attributes#PrintAttribute(attribute, dialect)
    tagalong#vim9#emmet#output#Write(' ' .. text)
    if text =~# '\%#=1\C\v\=%(""|''''|\{\})$'
      tagalong#vim9#emmet#output#NotePoint(1)
    endif
  endfor
  tagalong#vim9#emmet#output#Write(IsClosedAtOnce(node) ? EmptyEnd(node.name, dialect) : '>')
  if IsClosedAtOnce(node)
    return
  endif
  final verbatim: bool = node.name == 'pre' || node.name == 'textarea'
  final framed: bool = !verbatim && (NeedsOwnLines(node.text, dialect) || node.name == 'body' && tagalong#vim9#emmet#markup#tree#IsEmpty(node))
  if framed
    tagalong#vim9#emmet#output#BreakLine(level + 1)
  endif
  if tagalong#vim9#emmet#markup#tree#IsEmpty(node)
    tagalong#vim9#emmet#output#NotePoint(0)
  endif
  WriteText(node.text, verbatim ? 0 : level + 1, dialect)
  if framed && len(node.children) == 0
    tagalong#vim9#emmet#output#BreakLine(level)
  endif
enddef

def CloseElement(node: dict<any>, level: number, dialect: dict<any>)
  if !IsClosedAtOnce(node)
    tagalong#vim9#emmet#output#Write('</' .. node.name .. '>')
  endif
  final label: string = CommentLabel(node, dialect)
  if label == ''
    return
  endif
  tagalong#vim9#emmet#output#BreakLine(level)
  WriteComment('/' .. label, dialect)
enddef

# `outer` is the level of the parent's closing tag, or -1 if none follows.
def WriteNodes(before: string, nodes: list<dict<any>>, level: number, outer: number, dialect: dict<any>)
  final breaks: list<bool> = LineBreaks(before, nodes, outer < 0, dialect)
  var index: number = 0
  while index < len(nodes)
    final node: dict<any> = nodes[index]
    if !empty(index < 0 ? null : get(breaks, index, null))
      tagalong#vim9#emmet#output#BreakLine(level)
    endif
    if tagalong#vim9#emmet#markup#tree#IsText(node)
      WriteText(node.text, level, dialect)
    elseif len(node.snippet) > 0
      final inner: number = tagalong#vim9#emmet#output#WriteSnippet(node.snippet[0], level)
      if tagalong#vim9#emmet#markup#tree#IsEmpty(node) && [get(node.snippet, 1, null)] != ['']
        tagalong#vim9#emmet#output#NotePoint(0)
      endif
      WriteText(node.text, inner, dialect)
      WriteNodes(node.text, node.children, inner, -1, dialect)
      tagalong#vim9#emmet#output#WriteSnippet(node.snippet[1], level)
    else
      OpenElement(node, level, dialect)
      WriteNodes(node.text, node.children, node.name == 'html' ? level : level + 1, level, dialect)
      CloseElement(node, level, dialect)
    endif
    index += 1
  endwhile
  if outer >= 0 && ((len(breaks) - 1) < 0 ? false : get(breaks, len(breaks) - 1, false))
    tagalong#vim9#emmet#output#BreakLine(outer)
  endif
enddef

export def WriteTags(nodes: list<dict<any>>, dialect: dict<any>)
  WriteNodes('', nodes, 0, -1, dialect)
enddef
