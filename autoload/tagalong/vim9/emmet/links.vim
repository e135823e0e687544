vim9script
# Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './escape.vim' as from_escape
import './expand.vim' as from_expand
import './fetched_page.vim' as from_fetched_page
import './markup/tree.vim' as from_tree
import './text.vim' as from_text

# Makes a link or a quotation of the address at the cursor.

final SCHEME: string = '%(https?://|ftp://|mailto:|www\.)'
final HOLDS_NO_TAGS: list<string> = ['script', 'style', 'textarea', 'title']
final REST: string = "^[^ \t<>\"`{}|\\\\^]+"

# Leaves out the punctuation of the sentence around it.
def WithoutPunctuation(text: string): string
  var address: string = text
  while address =~# '\%#=1\C\v[!''*,.:;?]$' || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, '\%#=1\C\V)', 1)) > len(split(address, '\%#=1\C\V(', 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
enddef

# The address as it stands in the buffer. The cursor may be just past it, as after typing it.
def AddressAt(cursor: number): dict<any>
  var offset: number = tagalong#vim9#elements#layout#LineStart(cursor)
  var rest: string = tagalong#vim9#text#reader#TextBetween(offset, tagalong#vim9#elements#layout#LineEnd(cursor))
  var hit: number = matchend(rest, '\%#=1\C\v' .. SCHEME)
  while hit >= 0
    var start: number = hit - 1
    while strpart(rest, start, hit - start) !~# ('\%#=1\C\v^' .. SCHEME)
      start -= 1
    endwhile
    final word: string = tagalong#vim9#emmet#text#Leading(strpart(rest, start), REST)
    final text: string = WithoutPunctuation(word)
    final from: number = offset + start
    if from <= cursor && cursor <= from + strlen(word) && strlen(text) > hit - start
      return {from: from, to: from + strlen(text), text: text}
    endif
    offset = from + strlen(word)
    rest = strpart(rest, start + strlen(word))
    hit = matchend(rest, '\%#=1\C\v' .. SCHEME)
  endwhile
  for _ in [0]
    throw 'no address at the cursor'
  endfor
  return {}
enddef

def TargetOf(text: string): string
  return (stridx(text, 'www.') == 0 ? 'https://' : '') .. tagalong#vim9#elements#strings#ReplaceAll(text, '&amp;', '&')
enddef

export def FindAddress(cursor: number, dialect: dict<any>): string
  final address: dict<any> = AddressAt(cursor)
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    throw 'a stylesheet has no elements'
  endif
  if dialect.output == 'tags'
    final around: dict<any> = tagalong#vim9#emmet#document#SurroundingsOf(address.from, address.to)
    if around.inTag != ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
    final parent: string = get(around.parentNames, 0, '')
    if index(HOLDS_NO_TAGS, parent) >= 0
      throw '<' .. parent .. '> cannot hold a link'
    endif
    if tagalong#vim9#emmet#document#IsInString(address.from)
      throw 'the address is in a string'
    endif
  endif
  return TargetOf(address.text)
enddef

def ElementWith(name: string, attribute: string, address: dict<any>): dict<any>
  final node: dict<any> = tagalong#vim9#emmet#markup#tree#NewNode()
  node.name = name
  add(node.attributes, {
    name: attribute,
    value: tagalong#vim9#emmet#escape#EscapeMarkup(TargetOf(address.text)),
    form: 'text',
  })
  return node
enddef

def LinkNode(address: dict<any>, page: string): dict<any>
  final title: string = tagalong#vim9#emmet#fetched_page#PageTitle(page)
  final node: dict<any> = ElementWith('a', 'href', address)
  node.text = title == '' ? tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeMarkup(tagalong#vim9#elements#strings#ReplaceAll(address.text, '&amp;', '&'))) : title
  return node
enddef

# `page` is what was fetched, or nothing.
export def MakeLink(cursor: number, page: string, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  # Haml, Pug and Slim take a tag amid text as well.
  final plain: dict<any> = extendnew(dialect, {output: 'tags', filters: tagalong#vim9#runtime#library#AsListString([])})
  final text: string = tagalong#vim9#emmet#expand#PrintNodes([LinkNode(address, page)], plain, address.from).text
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny([extendnew(address, {text: text})]),
    cursor: strlen(text),
  }
enddef

export def MakeQuotation(cursor: number, page: string, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  final quotation: dict<any> = ElementWith('blockquote', 'cite', address)
  add(quotation.children, extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: 'p', text: tagalong#vim9#emmet#fetched_page#PageDescription(page)}))
  add(quotation.children, extendnew(extend({}, tagalong#vim9#emmet#markup#tree#NewNode()), {
    name: 'cite',
    children: tagalong#vim9#runtime#library#AsListDictAny([LinkNode(address, page)]),
  }))
  final printed: dict<any> = tagalong#vim9#emmet#expand#PrintNodes([quotation], extendnew(dialect, {filters: tagalong#vim9#runtime#library#AsListString([])}), address.from)
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny([extendnew(address, {text: printed.text})]),
    cursor: printed.point,
  }
enddef
