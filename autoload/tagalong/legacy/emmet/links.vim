" Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Makes a link or a quotation of the address at the cursor.

let s:SCHEME = '%(https?://|ftp://|mailto:|www\.)'
let s:HOLDS_NO_TAGS = ['script', 'style', 'textarea', 'title']
let s:REST = "^[^ \t<>\"`{}|\\\\^]+"

" Leaves out the punctuation of the sentence around it.
function! s:WithoutPunctuation(text) abort
  let address = a:text
  while address =~# '\%#=1\C\v[!''*,.:;?]$' || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, '\%#=1\C\V)', 1)) > len(split(address, '\%#=1\C\V(', 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    let address = strpart(address, 0, strlen(address) - 1)
  endwhile
  return address
endfunction

" The address as it stands in the buffer. The cursor may be just past it, as after typing it.
function! s:AddressAt(cursor) abort
  let offset = tagalong#legacy#elements#layout#LineStart(a:cursor)
  let rest = tagalong#legacy#text#reader#TextBetween(offset, tagalong#legacy#elements#layout#LineEnd(a:cursor))
  let hit = matchend(rest, '\%#=1\C\v' . s:SCHEME)
  while hit >= 0
    let start = hit - 1
    while strpart(rest, start, hit - start) !~# ('\%#=1\C\v^' . s:SCHEME)
      let start -= 1
    endwhile
    let word = tagalong#legacy#emmet#text#Leading(strpart(rest, start), s:REST)
    let text = s:WithoutPunctuation(word)
    let from = offset + start
    if from <= a:cursor && a:cursor <= from + strlen(word) && strlen(text) > hit - start
      return {'from': from, 'to': from + strlen(text), 'text': text}
    endif
    let offset = from + strlen(word)
    let rest = strpart(rest, start + strlen(word))
    let hit = matchend(rest, '\%#=1\C\v' . s:SCHEME)
  endwhile
  throw 'no address at the cursor'
endfunction

function! s:TargetOf(text) abort
  return (stridx(a:text, 'www.') == 0 ? 'https://' : '') . tagalong#legacy#elements#strings#ReplaceAll(a:text, '&amp;', '&')
endfunction

function! tagalong#legacy#emmet#links#FindAddress(cursor, dialect) abort
  let address = s:AddressAt(a:cursor)
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
    throw 'a stylesheet has no elements'
  endif
  if a:dialect.output ==# 'tags'
    let around = tagalong#legacy#emmet#document#SurroundingsOf(address.from, address.to)
    if around.inTag !=# ''
      throw 'the address is inside a tag'
    endif
    if index(around.parentNames, 'a') >= 0
      throw 'the address is in a link already'
    endif
    let parent = get(around.parentNames, 0, '')
    if index(s:HOLDS_NO_TAGS, parent) >= 0
      throw '<' . parent . '> cannot hold a link'
    endif
    if tagalong#legacy#emmet#document#IsInString(address.from)
      throw 'the address is in a string'
    endif
  endif
  return s:TargetOf(address.text)
endfunction

function! s:ElementWith(name, attribute, address) abort
  let node = tagalong#legacy#emmet#markup#tree#NewNode()
  let node.name = a:name
  call add(node.attributes, {
        \   'name': a:attribute,
        \   'value': tagalong#legacy#emmet#escape#EscapeMarkup(s:TargetOf(a:address.text)),
        \   'form': 'text',
        \ })
  return node
endfunction

function! s:LinkNode(address, page) abort
  let title = tagalong#legacy#emmet#fetched_page#PageTitle(a:page)
  let node = s:ElementWith('a', 'href', a:address)
  let node.text = title ==# '' ? tagalong#legacy#emmet#escape#EscapeCode(tagalong#legacy#emmet#escape#EscapeMarkup(tagalong#legacy#elements#strings#ReplaceAll(a:address.text, '&amp;', '&'))) : title
  return node
endfunction

" `page` is what was fetched, or nothing.
function! tagalong#legacy#emmet#links#MakeLink(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  " Haml, Pug and Slim take a tag amid text as well.
  let plain = extend(copy(a:dialect), {'output': 'tags', 'filters': []})
  let text = tagalong#legacy#emmet#expand#PrintNodes([s:LinkNode(address, a:page)], plain, address.from).text
  return {
        \   'splices': [extend(copy(address), {'text': text})],
        \   'cursor': strlen(text),
        \ }
endfunction

function! tagalong#legacy#emmet#links#MakeQuotation(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  let quotation = s:ElementWith('blockquote', 'cite', address)
  call add(quotation.children, extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {
        \   'name': 'p',
        \   'text': tagalong#legacy#emmet#fetched_page#PageDescription(a:page),
        \ }))
  call add(quotation.children, extend(copy(copy(tagalong#legacy#emmet#markup#tree#NewNode())), {'name': 'cite', 'children': [s:LinkNode(address, a:page)]}))
  let printed = tagalong#legacy#emmet#expand#PrintNodes([quotation], extend(copy(a:dialect), {'filters': []}), address.from)
  return {
        \   'splices': [extend(copy(address), {'text': printed.text})],
        \   'cursor': printed.point,
        \ }
endfunction

let &cpoptions = s:cpoptions
