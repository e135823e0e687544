" Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

function! s:Label(place) abort
  let head = tagalong#legacy#text#tag_text#ReadHead(strpart(tagalong#legacy#pairing#layout#TagLine(a:place).line, a:place.column))
  let name = (head.closing ? '/' : '') . head.stem
  return '<' . name . '> at line ' . (a:place.row + 1) . ', column ' . (a:place.column + 1)
endfunction

" The `<` of the tag that holds a place: as the language reads it, or else as it looks.
function! s:TagAround(language, given) abort
  let place = a:given.place
  let timeout = a:given.timeout
  let scan = tagalong#legacy#scanner#scanner#ScanText(a:language, [tagalong#legacy#text#reader#OffsetOf(place)], tagalong#legacy#text#deadline#DeadlineIn(timeout))
  " A tag in another's attribute ends first.
  if len(scan.sought) > 0
    return tagalong#legacy#text#reader#PlaceOf(scan.sought[0].start)
  endif
  let line = tagalong#legacy#pairing#layout#TagLine(place).line
  let column = strridx(strpart(line, 0, place.column + 1), '<')
  let tag = column < 0 ? '' : tagalong#legacy#text#tag_text#WholeTag(strpart(line, column))
  let holds = column + strlen(tag) > place.column && tagalong#legacy#text#tag_text#IsName(tagalong#legacy#text#tag_text#ReadHead(tag).stem)
  return holds ? {'row': place.row, 'column': column} : v:null
endfunction

function! s:DescribeTag(language, query) abort
  let place = s:TagAround(a:language, a:query)
  if place is v:null
    return {'language': a:language.name, 'tag': 'none', 'partner': 'none'}
  endif
  let found2 = tagalong#legacy#pairing#near#NearPartner(tagalong#legacy#pairing#search#NewSearch(a:query.timeout), place)
  let found = found2 isnot v:null ? found2 : tagalong#legacy#pairing#whole#WholePartners(a:query, [place])[0]
  let partner = get(found, 'partner', v:null) isnot v:null ? s:Label(found.partner) . ', ' . found.reason : 'none, since ' . found.reason
  return {'language': a:language.name, 'tag': s:Label(place), 'partner': partner}
endfunction

function! tagalong#legacy#info#describe#Describe(query) abort
  let language = tagalong#legacy#languages#table#LanguageFor(a:query.filetypes)
  call tagalong#legacy#text#reader#OpenReader()
  try
    return s:DescribeTag(language, a:query)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {
          \   'language': language.name,
          \   'tag': 'unknown, since ' . error,
          \   'partner': 'unknown',
          \ }
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
