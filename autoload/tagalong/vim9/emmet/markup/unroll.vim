vim9script
# Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.

import '../../elements/rename.vim' as from_rename
import '../../elements/strings.vim' as from_strings
import '../../runtime/library.vim' as from_library
import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './aliases.vim' as from_aliases
import './attributes.vim' as from_attributes
import './limits.vim' as from_limits
import './lorem.vim' as from_lorem
import './names.vim' as from_names
import './numbering.vim' as from_numbering
import './parse.vim' as from_parse
import './tree.vim' as from_tree

# Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

# Each takes three calls of 'maxfuncdepth'.
final MOST_ALIASES: number = 10
final ADDRESS: string = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
final LIST_MARKER: string = '^%(\d+[.)]|[*#+-]+) +'

# Whether some `$#` or bare `*` says where wrapped text goes.
export def PlacesText(nodes: list<dict<any>>, byLine: bool): bool
  for node: dict<any> in nodes
    var marks: string = node.name .. node.text
    for attribute: dict<string> in node.attributes
      marks = marks .. ' ' .. attribute.value
    endfor
    if marks =~# '\%#=1\C\v%(^|[^\\])\$#' || byLine && node.repeat == from_tree.EACH_LINE
      return true
    endif
    if PlacesText(node.children, byLine)
      return true
    endif
  endfor
  return false
enddef

# A link around an address leads to it.
def AppendText(nodes: list<dict<any>>, text: string)
  final branch: list<dict<any>> = tagalong#vim9#emmet#markup#tree#LastBranch(nodes)
  final node: dict<any> = branch[len(branch) - 1]
  if node.selfClosing && text != ''
    throw '<' .. node.name .. '> cannot hold the text to wrap'
  endif
  node.text ..= text
  if node.name != 'a' || text !~# ('\%#=1\C\v' .. ADDRESS)
    return
  endif
  final href: dict<string> = {name: 'href', value: text, form: 'text'}
  final attributes: list<dict<string>> = []
  for each: dict<string> in node.attributes
    add(attributes, each.name == 'href' && each.value == '' ? href : each)
  endfor
  node.attributes = attributes
enddef

def DropIfEmpty(node: dict<any>, name: string)
  final attributes: list<dict<string>> = node.attributes
  node.attributes = []
  for each: dict<string> in attributes
    if each.name != name || each.value != ''
      add(node.attributes, each)
    endif
  endfor
enddef

def FirstField(nodes: list<dict<any>>): list<dict<any>>
  for node: dict<any> in nodes
    final found: list<dict<any>> = node.name == 'input' || node.name == 'textarea' ? [node] : FirstField(node.children)
    if len(found) > 0
      return found
    endif
  endfor
  return []
enddef

# Drops the default attributes that an element's children make needless.
def Adopt(parent: dict<any>, children: list<dict<any>>)
  parent.children = children
  if len(children) > 0 && parent.name =~# '\%#=1\C\v^xsl:%(variable|%(with-)?param)$'
    DropIfEmpty(parent, 'select')
  endif
  if parent.name != 'label'
    return
  endif
  for field: dict<any> in FirstField(children)
    DropIfEmpty(parent, 'for')
    DropIfEmpty(field, 'id')
  endfor
enddef

def ParseAlias(name: string, alias: string, dialect: dict<any>): dict<any>
  var caught: string = ''
  try
    return tagalong#vim9#emmet#markup#parse#Parse(alias, dialect.traits)
  catch /^\%(Vim:Interrupt\)\@!/
    caught = v:exception
  endtry
  if caught != ''
    var error: any = caught
    throw 'in the alias "' .. name .. '", ' .. error
  endif
  return {}
enddef

def UnrollAlias(job: dict<any>, element: dict<any>, alias: string, scope: dict<any>): list<dict<any>>
  if len(scope.aliases) >= MOST_ALIASES
    throw 'the alias "' .. scope.aliases[0] .. '" leads through more than ' .. MOST_ALIASES .. ' others'
  endif
  final parsed: dict<any> = ParseAlias(element.name, alias, job.dialect)
  for filter: string in parsed.filters
    add(job.filters, filter)
  endfor
  job.budget.elements += 1
  tagalong#vim9#emmet#markup#limits#Spend(job.budget, parsed.nodes, 1, scope.depth)
  final nodes: list<dict<any>> = UnrollAll(job, parsed.nodes, extendnew(scope, {
    aliases: tagalong#vim9#runtime#library#AsListString(scope.aliases + [element.name]),
  }))
  for node: dict<any> in nodes
    if tagalong#vim9#emmet#markup#tree#IsText(node)
      continue
    endif
    node.attributes = tagalong#vim9#emmet#markup#attributes#MergeAttributes(node.attributes + element.attributes)
    tagalong#vim9#emmet#markup#attributes#PlaceLoneValues(node)
    node.selfClosing = node.selfClosing || element.selfClosing
    if element.text != ''
      node.text = element.text
    endif
  endfor
  return nodes
enddef

# With no `${child}`, what the snippet holds goes to its cursor, or else after it.
def SnippetNode(job: dict<any>, element: dict<any>, snippet: string): dict<any>
  if len(element.attributes) > 0
    throw 'the snippet "' .. element.name .. '" takes no attributes'
  endif
  tagalong#vim9#emmet#markup#limits#SpendBytes(job.budget, strlen(snippet))
  final text: string = tagalong#vim9#emmet#snippets#FillSnippet(snippet, job.dialect)
  final mark: number = stridx(text, from_snippets.CHILD) >= 0 ? stridx(text, from_snippets.CHILD) : stridx(text, from_snippets.CURSOR)
  final split: number = mark < 0 ? strlen(text) : mark
  final after: string = tagalong#vim9#elements#strings#ReplaceAll(strpart(text, split), from_snippets.CHILD, '')
  return extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {
    text: element.text,
    snippet: tagalong#vim9#runtime#library#AsListString([strpart(text, 0, split), after]),
  })
enddef

# One copy of a node, without its children. An alias may make that several elements.
def UnrollHead(job: dict<any>, node: dict<any>, scope: dict<any>): list<dict<any>>
  final dialect: dict<any> = job.dialect
  final element: dict<any> = tagalong#vim9#emmet#markup#tree#NewNode()
  element.name = tagalong#vim9#emmet#markup#numbering#Fill(node.name, scope.counter, dialect)
  element.text = tagalong#vim9#emmet#markup#numbering#Fill(node.text, scope.counter, dialect)
  element.selfClosing = node.selfClosing
  # With nothing to wrap, `$#` is the element's own text.
  final counter: dict<any> = job.wrapping ? scope.counter : extendnew(scope.counter, {text: element.text})
  final own: list<dict<string>> = tagalong#vim9#emmet#markup#attributes#FillAttributes(node.attributes, counter, dialect)
  element.attributes = tagalong#vim9#emmet#markup#attributes#MergeAttributes(tagalong#vim9#emmet#markup#attributes#DefaultAttributes(element.name, dialect) + own)
  if index(scope.aliases, element.name) < 0
    final snippet: string = tagalong#vim9#emmet#markup#aliases#SnippetFor(element.name, dialect)
    if snippet != ''
      return [SnippetNode(job, element, snippet)]
    endif
    final alias: string = tagalong#vim9#emmet#markup#aliases#AliasFor(element.name, dialect)
    if alias != ''
      return UnrollAlias(job, element, alias, scope)
    endif
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
    throw '"' .. element.name .. '" is no expando, and no sibling follows it'
  endif
  if len(scope.aliases) == 0
    tagalong#vim9#emmet#markup#names#CheckVariant(element.name, dialect)
  endif

  final words: number = tagalong#vim9#emmet#markup#lorem#LoremLength(node.name)
  if words > 0
    element.name = ''
    element.text = tagalong#vim9#emmet#markup#lorem#Lorem(words)
  endif
  final needsTag: bool = words > 0 ? node.repeat != 0 && scope.depth > 0 : node.text == ''
  if element.name == '' && (needsTag || len(element.attributes) > 0)
    element.name = tagalong#vim9#emmet#markup#names#ImplicitName(scope.parent)
  endif
  if element.name != ''
    tagalong#vim9#elements#rename#CheckName(element.name)
  endif
  if tagalong#vim9#emmet#markup#names#IsVoid(element.name, dialect)
    element.selfClosing = true
  endif
  tagalong#vim9#emmet#markup#attributes#PlaceLoneValues(element)
  return [element]
enddef

def UnrollAll(job: dict<any>, nodes: list<dict<any>>, scope: dict<any>): list<dict<any>>
  if len(nodes) > 0 && scope.depth >= from_tree.DEEPEST
    throw from_tree.TOO_DEEP
  endif
  final unrolled: list<dict<any>> = []
  for node: dict<any> in nodes
    final count: number = tagalong#vim9#emmet#markup#limits#RepeatCount(node, job.budget)
    final byLine: bool = node.repeat == from_tree.EACH_LINE && len(job.lines) > 0
    var index: number = 0
    while index < count
      final text: string = byLine ? job.lines[index] : scope.counter.text
      final own: dict<any> = node.repeat == 0 ? scope : extendnew(scope, {counter: {index: index, count: count, text: text}})
      var copy: list<dict<any>> = node.group ? [] : UnrollHead(job, node, own)
      final branch: list<dict<any>> = tagalong#vim9#emmet#markup#tree#LastBranch(copy)
      # Text and groups have no tags, so their children stand beside them.
      final holds: bool = len(branch) > 0 && !tagalong#vim9#emmet#markup#tree#IsText(branch[len(branch) - 1])
      final children: list<dict<any>> = UnrollAll(job, node.children, extendnew(own, {
        parent: holds ? (branch[len(branch) - 1].name =~# '\%#=1[A-Z]' ? substitute(branch[len(branch) - 1].name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : branch[len(branch) - 1].name) : scope.parent,
        depth: own.depth + max([1, len(branch)]),
      }))
      if holds
        Adopt(branch[len(branch) - 1], children)
      else
        copy = copy + children
      endif
      if byLine && !PlacesText([node], false)
        AppendText(copy, text)
      endif
      for made: dict<any> in copy
        add(unrolled, made)
      endfor
      index += 1
    endwhile
  endfor
  return unrolled
enddef

# `parent` names the element that the markup goes into. `wrapped` is one text or none.
export def Unroll(nodes: list<dict<any>>, dialect: dict<any>, parent: string, wrapped: list<string>): dict<any>
  final trims: bool = index(dialect.filters, 't') >= 0
  final lines: list<string> = []
  for line: string in tagalong#vim9#elements#strings#LinesOf(join(wrapped, ''))
    final text: string = tagalong#vim9#elements#strings#Trim(line)
    final marker: string = trims ? tagalong#vim9#emmet#text#Leading(text, LIST_MARKER) : ''
    if text != ''
      add(lines, strpart(text, strlen(marker)))
    endif
  endfor
  final whole: string = trims ? join(lines, "\n") : join(wrapped, '')
  final budget: dict<number> = tagalong#vim9#emmet#markup#limits#NewBudget(len(lines))
  tagalong#vim9#emmet#markup#limits#Spend(budget, nodes, 1, 0)
  final job: dict<any> = {
    dialect: dialect,
    budget: budget,
    wrapping: len(wrapped) > 0,
    lines: lines,
    filters: tagalong#vim9#runtime#library#AsListString([]),
  }
  final counter: dict<any> = {index: 0, count: 0, text: whole}
  final unrolled: list<dict<any>> = UnrollAll(job, nodes, {
    parent: parent,
    depth: 0,
    counter: counter,
    aliases: tagalong#vim9#runtime#library#AsListString([]),
  })
  if !PlacesText(nodes, true)
    AppendText(unrolled, whole)
  endif
  return {nodes: unrolled, filters: job.filters}
enddef
