" Generated from ts-src/highlight/engine/names.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for the highlight: the two names that a rename at the cursor would change.

" A fragment has no name, so its `>` is shown.
function! s:NameAt(place) abort
  let whole = tagalong#legacy#pairing#layout#TagLine(a:place)
  let closing = whole.closing
  let stem = whole.stem
  return {
        \   'row': a:place.row,
        \   'column': a:place.column + (closing ? 2 : 1),
        \   'length': strlen(stem) != 0 ? strlen(stem) : 1,
        \ }
endfunction

function! s:TagAround(given) abort
  let filetypes = a:given.filetypes
  let timeout = a:given.timeout
  let place = a:given.place
  let language = tagalong#legacy#languages#table#LanguageFor(filetypes)
  let tag = get(tagalong#legacy#elements#tag_at#ScanToPlace(language, tagalong#legacy#elements#tag_at#StartForTag(language, place.row), place, tagalong#legacy#text#deadline#DeadlineIn(timeout)).sought, 0, v:null)
  return tag isnot v:null && tag.kind !=# 'empty' ? tagalong#legacy#text#reader#PlaceOf(tag.start) : v:null
endfunction

" Gives none if the cursor is on no tag with a partner, or if the time runs out.
function! tagalong#legacy#highlight#names#NamesAt(query) abort
  try
    let tag = s:TagAround(a:query)
    let partner = tag isnot v:null ? get(tagalong#legacy#pairing#partners#FindPartners(tagalong#legacy#languages#table#LanguageFor(a:query.filetypes), a:query.timeout, [tag])[0], 'partner', v:null) : tag
    return tag isnot v:null && partner isnot v:null ? [s:NameAt(tag), s:NameAt(partner)] : []
  catch /^\%(Vim:Interrupt\)\@!/
    return []
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
