" Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Makes a link or a quotation of the address at the cursor.

let s:ADDRESS = "\\%#=1\\C\\v(https?://|ftp://|mailto:|www\\.)[^\t \"<>`{|}\\\\\\^]*"
let s:HOLDS_NO_TAGS = ['script', 'style', 'textarea', 'title']

" Leaves out the punctuation of the sentence around it.
function! s:WithoutPunctuation(text) abort
  let address = a:text
  while address =~# '\%#=1\C\v[!''*,.:;?]$' || strpart(address, strlen(address) - 1) ==# ')' && len(split(address, '\%#=1\C\V)', 1)) > len(split(address, '\%#=1\C\V(', 1)) || strpart(address, strlen(address) - 1) ==# ']' && stridx(address, '[') < 0
    let address = strpart(address, 0, strlen(address) - 1 - 0)
  endwhile
  return address
endfunction

" The address as it stands in the buffer. The cursor may be just past it, as after typing it.
function! s:AddressAt(cursor) abort
  let start = tagalong#legacy#elements#layout#LineStart(a:cursor)
  let line = tagalong#legacy#text#reader#TextBetween(start, tagalong#legacy#elements#layout#LineEnd(a:cursor))
  let end = start
  for item in tagalong#legacy#runtime#library#AllMatches(line, s:ADDRESS, [[1, 0]])
    let word = get(item, 0, v:null)
    let scheme = get(item, 1, v:null)
    let from = start + stridx(line, word, end - start)
    let text = s:WithoutPunctuation(word)
    let end = from + strlen(word)
    if from <= a:cursor && a:cursor <= end && strlen(text) > strlen(scheme)
      return {'from': from, 'to': from + strlen(text), 'text': text}
    endif
  endfor
  throw 'no address at the cursor'
endfunction

function! s:TargetOf(text) abort
  return (stridx(a:text, 'www.') == 0 ? 'https://' : '') . tagalong#legacy#elements#strings#ReplaceAll(a:text, '&amp;', '&')
endfunction

function! tagalong#legacy#emmet#links#FindAddress(language, cursor, dialect) abort
  let address = s:AddressAt(a:cursor)
  call tagalong#legacy#emmet#dialect#CheckHasElements(a:dialect)
  if a:dialect.output ==# 'tags'
    if !empty(get(tagalong#legacy#emmet#document#SurroundingsOf(a:language, address), 'inTag', v:null))
      throw 'the address is inside a tag'
    endif
    let ancestors = tagalong#legacy#elements#element#NearestElements(a:language, address.from, address.from, g:tagalong#legacy#text#reader#END)
    let some = 0
    for item in ancestors
      let opener = item.opener
      if opener.key ==# 'a'
        let some = 1
        break
      endif
    endfor
    if some
      throw 'the address is in a link already'
    endif
    let found = get(ancestors, 0, v:null)
    let parent = found isnot v:null ? found.opener.key : v:null
    if !empty(parent) && index(s:HOLDS_NO_TAGS, parent) >= 0
      throw '<' . parent . '> cannot hold a link'
    endif
    if tagalong#legacy#emmet#document#IsInString(a:language, address.from)
      throw 'the address is in a string'
    endif
  endif
  return s:TargetOf(address.text)
endfunction

function! s:ElementWith(name, attribute, address) abort
  let value = tagalong#legacy#emmet#escape#EscapeMarkup(s:TargetOf(a:address.text))
  return extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {
        \   'name': a:name,
        \   'attributes': [{'name': a:attribute, 'value': value, 'form': 'text'}],
        \ })
endfunction

function! s:LinkNode(address, page) abort
  let title = !empty(a:page) ? tagalong#legacy#emmet#fetched_page#PageTitle(a:page) : a:page
  let text = !empty(title) ? title : tagalong#legacy#emmet#escape#EscapeCode(tagalong#legacy#emmet#escape#EscapeMarkup(tagalong#legacy#elements#strings#ReplaceAll(a:address.text, '&amp;', '&')))
  return extend(copy(s:ElementWith('a', 'href', a:address)), {'text': text})
endfunction

function! tagalong#legacy#emmet#links#MakeLink(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  " Haml, Pug and Slim take a tag amid text as well.
  let plain = extend(copy(a:dialect), {'output': 'tags', 'filters': []})
  let whole = tagalong#legacy#emmet#expand#PrintNodes([s:LinkNode(address, a:page)], plain, address.from)
  let text = whole.text
  return {
        \   'splices': [extend(copy(address), {'text': text})],
        \   'cursor': strlen(text),
        \ }
endfunction

function! tagalong#legacy#emmet#links#MakeQuotation(cursor, page, dialect) abort
  let address = s:AddressAt(a:cursor)
  let quotation = s:ElementWith('blockquote', 'cite', address)
  let description = !empty(a:page) ? tagalong#legacy#emmet#fetched_page#PageDescription(a:page) : a:page
  call add(quotation.children, extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': 'p', 'text': description isnot v:null ? description : ''}))
  call add(quotation.children, extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': 'cite', 'children': [s:LinkNode(address, a:page)]}))
  let printed = tagalong#legacy#emmet#expand#PrintNodes([quotation], extend(copy(a:dialect), {'filters': []}), address.from)
  return {
        \   'splices': [extend(copy(address), {'text': printed.text})],
        \   'cursor': printed.point,
        \ }
endfunction

let &cpoptions = s:cpoptions
