" Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

function! s:Label(place) abort
  let whole = tagalong#legacy#pairing#layout#TagLine(a:place)
  let closing = whole.closing
  let stem = whole.stem
  return '<' . (closing ? '/' : '') . stem . '> at line ' . (a:place.row + 1) . ', column ' . (a:place.column + 1)
endfunction

function! s:DescribeTag(language, given) abort
  let place = a:given.place
  let timeout = a:given.timeout
  let scan = tagalong#legacy#elements#tag_at#ScanToPlace(a:language, tagalong#legacy#elements#tag_at#StartForTag(a:language, place.row), place, tagalong#legacy#text#deadline#DeadlineIn(timeout))
  if len(scan.sought) == 0
    return {'language': a:language.name, 'tag': 'none', 'partner': 'none'}
  endif
  " In `<A b={<C />}>`, the cursor can be in two tags. The inner one ends first, so it is listed
  " first.
  let start = tagalong#legacy#text#reader#PlaceOf(scan.sought[0].start)
  let whole = tagalong#legacy#pairing#partners#FindPartners(a:language, timeout, [start])
  let whole2 = get(whole, 0, v:null)
  let kind = whole2.kind
  let partner = get(whole2, 'partner', v:null)
  let found = partner isnot v:null ? s:Label(partner) . ', ' . g:tagalong#legacy#pairing#verdict#REASONS[kind] : 'none, since ' . g:tagalong#legacy#pairing#verdict#REASONS[kind]
  return {'language': a:language.name, 'tag': s:Label(start), 'partner': found}
endfunction

function! tagalong#legacy#info#describe#Describe(query) abort
  let language = tagalong#legacy#languages#table#LanguageFor(a:query.filetypes)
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
