vim9script
# Generated from ts-src/emmet/engine/expand.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import '../elements/wrap.vim' as from_wrap
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './css/context.vim' as from_context
import './css/declarations.vim' as from_declarations
import './css/snippets.vim' as from_snippets
import './dialect.vim' as from_dialect
import './indented.vim' as from_indented
import './markup/bem.vim' as from_bem
import './markup/parse.vim' as from_parse
import './markup/print_indented.vim' as from_print_indented
import './markup/print_tags.vim' as from_print_tags
import './markup/tree.vim' as from_tree
import './markup/unroll.vim' as from_unroll
import './output.vim' as from_output

# Writes what an abbreviation stands for into the text, alone or around something.

# `from` is where the text will start, and so gives it its indent.
export def PrintNodes(nodes: list<dict<any>>, dialect: dict<any>, from: number): dict<any>
  if dialect.output != 'tags' && index(dialect.filters, 's') >= 0
    throw dialect.output .. ' cannot be kept to one line'
  endif
  final out: dict<any> = tagalong#vim9#emmet#output#StartOutput(dialect.filters, tagalong#vim9#elements#layout#IndentAt(from))
  if dialect.output == 'tags'
    tagalong#vim9#emmet#markup#print_tags#WriteTags(out, nodes, dialect)
  else
    tagalong#vim9#emmet#markup#print_indented#WriteIndented(out, nodes, dialect)
  endif
  return tagalong#vim9#emmet#output#FinishOutput(out)
enddef

# The elements to write, and the dialect with the filters that they ask for.
def Build(site: dict<any>, abbreviation: string, wrapped: any = null): list<any>
  final parsed: dict<any> = tagalong#vim9#emmet#markup#parse#Parse(abbreviation, site.dialect.traits)
  final typed: dict<any> = tagalong#vim9#emmet#dialect#WithFilters(site.dialect, parsed.filters)
  final whole: dict<any> = tagalong#vim9#emmet#markup#unroll#Unroll(parsed.nodes, typed, site, wrapped)
  final nodes: list<dict<any>> = whole.nodes
  final filters: list<string> = whole.filters
  final dialect: dict<any> = tagalong#vim9#emmet#dialect#WithFilters(typed, filters)
  if index(dialect.filters, 'bem') >= 0
    tagalong#vim9#emmet#markup#bem#ApplyBem(nodes)
  endif
  return [nodes, dialect]
enddef

def PrintMarkup(site: dict<any>, abbreviation: string): dict<any>
  final whole: list<any> = Build(site, abbreviation)
  final nodes: list<dict<any>> = whole[0]
  final dialect: dict<any> = whole[1]
  return PrintNodes(nodes, dialect, site.from)
enddef

def PrintCss(site: dict<any>, abbreviation: string, inserting: bool): dict<any>
  final from: number = site.from
  final to: number = site.to
  final property: any = tagalong#vim9#emmet#css#context#PropertyBefore(from)
  var text: string = type(property) == v:t_none ? tagalong#vim9#emmet#css#declarations#DeclarationsText(abbreviation, site.dialect, type(get(site, 'quote', null)) != v:t_none) : tagalong#vim9#emmet#css#declarations#ValueText(abbreviation, property)
  if inserting
    text = tagalong#vim9#emmet#css#snippets#WithoutSampleColor(text)
  endif
  if !empty(get(site, 'quote', null))
    text = tagalong#vim9#elements#strings#ReplaceAll(text, site.quote, site.quote == '"' ? "'" : '"')
  endif
  if strpart(text, strlen(text) - 1) ==# ';' && tagalong#vim9#text#reader#CharAt(to) == ';'
    text = strpart(text, 0, strlen(text) - 1 - 0)
  endif
  final out: dict<any> = tagalong#vim9#emmet#output#StartOutput([], tagalong#vim9#elements#layout#IndentAt(from))
  tagalong#vim9#emmet#output#WriteSnippet(out, text, 0)
  return tagalong#vim9#emmet#output#FinishOutput(out)
enddef

# Replaces the site's text.
export def Expand(site: dict<any>, abbreviation: string, inserting: bool): dict<any>
  if abbreviation == ''
    throw 'the abbreviation is empty'
  endif
  if !empty(get(site, 'inTag', null))
    throw 'markup cannot stand inside a tag'
  endif
  final printed: dict<any> = tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect) ? PrintCss(site, abbreviation, inserting) : PrintMarkup(site, abbreviation)
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([{from: site.from, to: site.to, text: printed.text}]),
    cursor: printed.point,
  }
enddef

export def Wrap(site: dict<any>, abbreviation: string, target: dict<any>): dict<any>
  if tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect)
    throw 'CSS cannot be wrapped in an abbreviation'
  endif
  final oneLine: bool = target.inline && site.dialect.output == 'tags'
  final laidOut: dict<any> = extendnew(site, {
    dialect: tagalong#vim9#emmet#dialect#WithFilters(site.dialect, oneLine ? ['s'] : []),
  })
  final whole: list<any> = Build(laidOut, abbreviation, target.text)
  final nodes: list<dict<any>> = whole[0]
  final dialect: dict<any> = whole[1]
  final printed: dict<any> = PrintNodes(nodes, dialect, target.from)
  final whole2: dict<any> = tagalong#vim9#elements#wrap#FinishWrap(target, printed.text, len(nodes))
  final splices: list<dict<any>> = whole2.splices
  # The first splice is what goes before the text.
  return {
    splices: splices,
    cursor: printed.point < strlen(splices[0].text) ? printed.point : 0,
  }
enddef

# Whether the abbreviation says where text goes, and so takes what it wraps for text.
export def TakesText(dialect: dict<any>, abbreviation: string): bool
  return tagalong#vim9#emmet#markup#unroll#PlacesText(tagalong#vim9#emmet#markup#parse#Parse(abbreviation, dialect.traits).nodes, true)
enddef

# Nests lines of Haml, Pug or Slim as they are. The site runs from the first to the last.
export def WrapBlocks(site: dict<any>, abbreviation: string): dict<any>
  final whole: list<any> = Build(site, abbreviation)
  final nodes: list<dict<any>> = whole[0]
  final dialect: dict<any> = whole[1]
  final branch: list<dict<any>> = tagalong#vim9#emmet#markup#tree#LastBranch(nodes)
  final holder: dict<any> = branch[len(branch) - 1]
  if holder.selfClosing || tagalong#vim9#emmet#markup#tree#IsText(holder) || get(holder, 'snippet', null) != null
    throw 'the abbreviation must end in an element that can hold the lines'
  endif
  if holder.text != '' && dialect.output != 'pug'
    throw 'in ' .. dialect.output .. ', an element with text cannot hold the lines'
  endif
  return tagalong#vim9#emmet#indented#NestBlocks(PrintNodes(nodes, dialect, site.from).text, len(branch), site.from, site.to)
enddef
