vim9script
# Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.

import '../elements/element.vim' as from_element
import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './escape.vim' as from_escape
import './expand.vim' as from_expand
import './fetched_page.vim' as from_fetched_page
import './markup/tree.vim' as from_tree

# Makes a link or a quotation of the address at the cursor.

final ADDRESS: string = "\\%#=1\\C\\v(https?://|ftp://|mailto:|www\\.)[^\t \"<>`{|}\\\\\\^]*"
final HOLDS_NO_TAGS: list<string> = ['script', 'style', 'textarea', 'title']

# Leaves out the punctuation of the sentence around it.
def WithoutPunctuation(text: string): string
  var address: string = text
  while address =~# '\%#=1\C\v[!''*,.:;?]$' || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, '\%#=1\C\V)', 1)) > len(split(address, '\%#=1\C\V(', 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    address = strpart(address, 0, strlen(address) - 1 - 0)
  endwhile
  return address
enddef

# The address as it stands in the buffer. The cursor may be just past it, as after typing it.
def AddressAt(cursor: number): dict<any>
  final start: number = tagalong#vim9#elements#layout#LineStart(cursor)
  final line: string = tagalong#vim9#text#reader#TextBetween(start, tagalong#vim9#elements#layout#LineEnd(cursor))
  var end: number = start
  for item: list<any> in tagalong#vim9#runtime#library#AllMatches(line, ADDRESS, [[1, 0]])
    final word: any = get(item, 0, null)
    final scheme: any = get(item, 1, null)
    final from: number = start + stridx(line, word, end - start)
    final text: string = WithoutPunctuation(word)
    end = from + strlen(word)
    if from <= cursor && cursor <= end && strlen(text) > strlen(scheme)
      return {from: from, to: from + strlen(text), text: text}
    endif
  endfor
  for _ in [0]
    throw 'no address at the cursor'
  endfor
  return {}
enddef

def TargetOf(text: string): string
  return (stridx(text, 'www.') == 0 ? 'https://' : '') .. tagalong#vim9#elements#strings#ReplaceAll(text, '&amp;', '&')
enddef

export def FindAddress(language: dict<any>, cursor: number, dialect: dict<any>): string
  final address: dict<any> = AddressAt(cursor)
  tagalong#vim9#emmet#dialect#CheckHasElements(dialect)
  if dialect.output == 'tags'
    if !empty(get(tagalong#vim9#emmet#document#SurroundingsOf(language, address), 'inTag', null))
      throw 'the address is inside a tag'
    endif
    final ancestors: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, address.from, address.from, from_reader.END)
    var some: bool = false
    for item: dict<any> in ancestors
      var opener: dict<any> = item.opener
      if opener.key == 'a'
        some = true
        break
      endif
    endfor
    if some
      throw 'the address is in a link already'
    endif
    final found: any = get(ancestors, 0, null)
    final parent: any = found != null ? found.opener.key : null
    if !empty(parent) && index(HOLDS_NO_TAGS, parent) >= 0
      throw '<' .. parent .. '> cannot hold a link'
    endif
    if tagalong#vim9#emmet#document#IsInString(language, address.from)
      throw 'the address is in a string'
    endif
  endif
  return TargetOf(address.text)
enddef

def ElementWith(name: string, attribute: string, address: dict<any>): dict<any>
  final value: string = tagalong#vim9#emmet#escape#EscapeMarkup(TargetOf(address.text))
  return extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {
    name: name,
    attributes: tagalong#vim9#runtime#primitives#AsListDictAny([{name: attribute, value: value, form: 'text'}]),
  })
enddef

def LinkNode(address: dict<any>, page: any): dict<any>
  final title: any = !empty(page) ? tagalong#vim9#emmet#fetched_page#PageTitle(page) : page
  final text: string = !empty(title) ? title : tagalong#vim9#emmet#escape#EscapeCode(tagalong#vim9#emmet#escape#EscapeMarkup(tagalong#vim9#elements#strings#ReplaceAll(address.text, '&amp;', '&')))
  return extendnew(ElementWith('a', 'href', address), {text: text})
enddef

export def MakeLink(cursor: number, page: any, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  # Haml, Pug and Slim take a tag amid text as well.
  final plain: dict<any> = extendnew(dialect, {
    output: 'tags',
    filters: tagalong#vim9#runtime#primitives#AsListString([]),
  })
  final whole: dict<any> = tagalong#vim9#emmet#expand#PrintNodes([LinkNode(address, page)], plain, address.from)
  final text: string = whole.text
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([extendnew(address, {text: text})]),
    cursor: strlen(text),
  }
enddef

export def MakeQuotation(cursor: number, page: any, dialect: dict<any>): dict<any>
  final address: dict<any> = AddressAt(cursor)
  final quotation: dict<any> = ElementWith('blockquote', 'cite', address)
  final description: any = !empty(page) ? tagalong#vim9#emmet#fetched_page#PageDescription(page) : page
  add(quotation.children, extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: 'p', text: type(description) != v:t_none ? description : ''}))
  add(quotation.children, extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {
    name: 'cite',
    children: tagalong#vim9#runtime#primitives#AsListDictAny([LinkNode(address, page)]),
  }))
  final printed: dict<any> = tagalong#vim9#emmet#expand#PrintNodes([quotation], extendnew(dialect, {filters: tagalong#vim9#runtime#primitives#AsListString([])}), address.from)
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([extendnew(address, {text: printed.text})]),
    cursor: printed.point,
  }
enddef
