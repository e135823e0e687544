vim9script
# Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.

import '../../elements/rename.vim' as from_rename
import '../../elements/strings.vim' as from_strings
import '../../runtime/primitives.vim' as from_primitives
import '../site.vim' as from_site
import '../snippets.vim' as from_snippets
import './aliases.vim' as from_aliases
import './attributes.vim' as from_attributes
import './limits.vim' as from_limits
import './lorem.vim' as from_lorem
import './names.vim' as from_names
import './numbering.vim' as from_numbering
import './parse.vim' as from_parse
import './tree.vim' as from_tree

# Turns a parsed abbreviation into the elements to write: repeated, numbered, named and filled.

# How deep aliases may lead to others. Each level uses up three calls of 'maxfuncdepth'.
final MOST_ALIASES: number = 10
final ADDRESS: string = "\\%#=1\\C\\v^%(https?://|mailto:)[^\t\n\f \"'<>{}]+$"
final LIST_MARKER: string = '\%#=1\C\v^%(\d+[).]|[#*+\-]+) +'

def WrittenText(given: dict<any>): string
  var name: string = given.name
  var text: string = given.text
  var attributes: list<dict<any>> = given.attributes
  final mapped: list<string> = []
  for each: dict<any> in attributes
    add(mapped, ' ' .. each.name .. '=' .. each.value)
  endfor
  return name .. text .. join(mapped, '')
enddef

# How often a node's `$#` asks for the text.
def TextUses(node: dict<any>): number
  return count(WrittenText(node), '$#') - count(WrittenText(node), '\$#')
enddef

# Whether some `$#` or bare `*` says where wrapped text goes.
export def PlacesText(nodes: list<dict<any>>, byLine: bool): bool
  for node: dict<any> in nodes
    final places: bool = TextUses(node) > 0 || byLine && [get(node, 'repeat', null)] == ['each line']
    if places || PlacesText(node.children, byLine)
      return true
    endif
  endfor
  return false
enddef

def IsUnfilled(attribute: dict<any>, name: string): bool
  return attribute.name == name && attribute.value == ''
enddef

# Puts wrapped text in the last, deepest element. An `<a>` around an address gets that as its `href` too.
def AppendText(job: dict<any>, nodes: list<dict<any>>, text: string)
  tagalong#vim9#emmet#markup#limits#Spend(job.made, 0, strlen(text))
  final branch: list<dict<any>> = tagalong#vim9#emmet#markup#tree#LastBranch(nodes)
  final node: dict<any> = branch[len(branch) - 1]
  if node.selfClosing && text != ''
    throw '<' .. node.name .. '> cannot hold the text to wrap'
  endif
  node.text ..= text
  if node.name != 'a' || text !~# ADDRESS
    return
  endif
  final href: dict<any> = {name: 'href', value: text, form: 'text'}
  final mapped: list<dict<any>> = []
  for each: dict<any> in node.attributes
    add(mapped, IsUnfilled(each, 'href') ? href : each)
  endfor
  node.attributes = mapped
enddef

def DropIfEmpty(node: dict<any>, name: string)
  final kept: list<dict<any>> = []
  for each: dict<any> in node.attributes
    if !IsUnfilled(each, name)
      add(kept, each)
    endif
  endfor
  node.attributes = kept
enddef

def FirstField(nodes: list<dict<any>>): any
  for node: dict<any> in nodes
    final found: any = index(['input', 'textarea'], node.name) >= 0 ? node : FirstField(node.children)
    if found != null
      return found
    endif
  endfor
  return null
enddef

# Drops the default attributes that an element's children make needless.
def Adopt(parent: dict<any>, children: list<dict<any>>)
  parent.children = children
  if len(children) > 0 && parent.name =~# '\%#=1\C\v^xsl:%(variable|%(with-)?param)$'
    DropIfEmpty(parent, 'select')
  endif
  final field: any = parent.name == 'label' ? FirstField(children) : null
  if field == null
    return
  endif
  DropIfEmpty(parent, 'for')
  DropIfEmpty(field, 'id')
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
  extend(job.filters, parsed.filters)
  final aliases: list<string> = scope.aliases + [element.name]
  final nodes: list<dict<any>> = UnrollAll(job, parsed.nodes, extendnew(scope, {aliases: aliases}))
  for node: dict<any> in nodes
    if tagalong#vim9#emmet#markup#tree#IsText(node)
      continue
    endif
    node.attributes = tagalong#vim9#emmet#markup#attributes#WithDefaults(element, node.attributes, job.dialect)
    tagalong#vim9#emmet#markup#attributes#PlaceLoneValues(node)
    if !node.selfClosing
      node.selfClosing = element.selfClosing
    endif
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
  tagalong#vim9#emmet#markup#limits#Spend(job.made, 1, strlen(snippet))
  final text: string = tagalong#vim9#emmet#snippets#FillSnippet(snippet, job.dialect)
  final mark: number = stridx(text, from_snippets.CHILD) >= 0 ? stridx(text, from_snippets.CHILD) : stridx(text, from_snippets.CURSOR)
  final split: number = mark < 0 ? strlen(text) : mark
  final after: string = tagalong#vim9#elements#strings#ReplaceAll(strpart(text, split), from_snippets.CHILD, '')
  return extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {
    text: element.text,
    snippet: {before: strpart(text, 0, split), after: after},
  })
enddef

# One copy of a node, without its children. An alias may make that several elements.
def UnrollHead(job: dict<any>, node: dict<any>, scope: dict<any>): list<dict<any>>
  final dialect: dict<any> = job.dialect
  final words: any = tagalong#vim9#emmet#markup#lorem#LoremLength(node.name)
  final filling: number = TextUses(node) * strlen(scope.counter.text) + (type(words) != v:t_none ? words : 0) * 6
  tagalong#vim9#emmet#markup#limits#Spend(job.made, 0, strlen(node.name) + strlen(WrittenText(node)) + filling)
  final element: dict<any> = extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {selfClosing: node.selfClosing})
  element.name = tagalong#vim9#emmet#markup#numbering#Fill(node.name, scope.counter, dialect)
  element.text = tagalong#vim9#emmet#markup#numbering#Fill(node.text, scope.counter, dialect)
  # With nothing to wrap, `$#` is the element's own text.
  final counter: dict<any> = job.wrapping ? scope.counter : extendnew(scope.counter, {text: element.text})
  element.attributes = tagalong#vim9#emmet#markup#attributes#FillAttributes(node.attributes, counter, dialect)
  if index(scope.aliases, element.name) < 0
    final snippet: any = tagalong#vim9#emmet#markup#aliases#SnippetFor(element.name, dialect)
    if !empty(snippet)
      return [SnippetNode(job, element, snippet)]
    endif
    final alias: any = tagalong#vim9#emmet#markup#aliases#AliasFor(element.name, dialect)
    if !empty(alias)
      return UnrollAlias(job, element, alias, scope)
    endif
    element.attributes = tagalong#vim9#emmet#markup#attributes#WithDefaults(element, [], dialect)
  endif
  if strpart(element.name, strlen(element.name) - 1) ==# '+'
    throw '"' .. element.name .. '" is no expando, and no sibling follows it'
  endif
  if len(scope.aliases) == 0
    tagalong#vim9#emmet#markup#names#CheckVariant(element.name, dialect)
  endif
  tagalong#vim9#emmet#markup#limits#Spend(job.made, 1, 0)
  if !empty(words)
    element.name = ''
    element.text = tagalong#vim9#emmet#markup#lorem#Lorem(words)
  endif
  final needsTag: bool = !empty(words) ? type(get(node, 'repeat', null)) != v:t_none && scope.depth > 0 : node.text == ''
  if element.name == '' && (needsTag || len(element.attributes) > 0)
    element.name = tagalong#vim9#emmet#markup#names#ImplicitName(type(get(scope, 'parent', null)) != v:t_none ? scope.parent : get(job, 'site', null) != null ? tagalong#vim9#emmet#site#ParentAt(job.site) : get(job, 'site', null))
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
    final count: number = max([1, [get(node, 'repeat', null)] == ['each line'] ? len(job.lines) : type(get(node, 'repeat', null)) != v:t_none ? node.repeat : 1])
    final copies: number = scope.copies * count
    tagalong#vim9#emmet#markup#limits#CheckCount(copies)
    final byLine: bool = [get(node, 'repeat', null)] == ['each line'] && len(job.lines) > 0
    var index: number = 0
    while index < count
      final text: string = byLine ? job.lines[index] : scope.counter.text
      final counter: dict<any> = {copy: {index: index, count: count}, text: text}
      final own: dict<any> = type(get(node, 'repeat', null)) == v:t_none ? scope : extendnew(scope, {counter: counter, copies: copies})
      final made: list<dict<any>> = node.group ? [] : UnrollHead(job, node, own)
      final branch: list<dict<any>> = tagalong#vim9#emmet#markup#tree#LastBranch(made)
      final last: any = get(branch, -1, null)
      # Text and groups have no tags, so their children stand beside them.
      final holder: any = last != null && !tagalong#vim9#emmet#markup#tree#IsText(last) ? last : null
      final children: list<dict<any>> = UnrollAll(job, node.children, extendnew(own, {
        parent: holder != null ? (holder.name =~# '\%#=1[A-Z]' ? substitute(holder.name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : holder.name) : get(scope, 'parent', null),
        depth: own.depth + max([1, len(branch)]),
      }))
      if holder != null
        Adopt(holder, children)
      else
        extend(made, children)
      endif
      if byLine && !PlacesText([node], false)
        AppendText(job, made, text)
      endif
      extend(unrolled, made)
      index += 1
    endwhile
  endfor
  return unrolled
enddef

export def Unroll(nodes: list<dict<any>>, dialect: dict<any>, site: any = null, wrapped: any = null): dict<any>
  final trims: bool = index(dialect.filters, 't') >= 0
  final mapped: list<string> = []
  for line: string in tagalong#vim9#elements#strings#LinesOf(type(wrapped) != v:t_none ? wrapped : '')
    add(mapped, trims ? substitute(trim(line, " \t\n\r\f\x0b", 0), LIST_MARKER, '', '') : trim(line, " \t\n\r\f\x0b", 0))
  endfor
  final lines: list<string> = []
  for line: string in mapped
    if line != ''
      add(lines, line)
    endif
  endfor
  final whole: string = trims ? join(lines, "\n") : type(wrapped) != v:t_none ? wrapped : ''
  final made: dict<number> = {elements: 0, bytes: 0}
  final job: dict<any> = {
    dialect: dialect,
    site: site,
    made: made,
    wrapping: type(wrapped) != v:t_none,
    lines: lines,
    filters: tagalong#vim9#runtime#primitives#AsListString([]),
  }
  final top: dict<any> = {
    depth: 0,
    copies: 1,
    counter: {text: whole},
    aliases: tagalong#vim9#runtime#primitives#AsListString([]),
  }
  final unrolled: list<dict<any>> = UnrollAll(job, nodes, top)
  if !PlacesText(nodes, true)
    AppendText(job, unrolled, whole)
  endif
  return {nodes: unrolled, filters: job.filters}
enddef
