" Generated from ts-src/engine/describe.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

function! s:Label(tag) abort
  let place = tagalong#legacy#engine#reader#PlaceOf(a:tag.start)
  return tagalong#legacy#engine#reader#TextBetween(a:tag.start, a:tag.nameEnd) . '> at line ' . (place.row + 1) . ', column ' . (place.column + 1)
endfunction

function! s:DescribeTag(language, place) abort
  call tagalong#legacy#engine#locate#ScanFrom(0, a:language, [a:place], 'enough')
  if len(g:tagalong#legacy#engine#tag#soughtTags) == 0
    return {'language': a:language.name, 'tag': 'none', 'partner': 'none'}
  endif
  " A tag in another's attribute ends first.
  let tag = g:tagalong#legacy#engine#tag#soughtTags[0]
  let reason = tagalong#legacy#engine#bonds#ReasonForNoPartner(tag)
  let partner = reason ==# '' ? s:Label(tagalong#legacy#engine#nesting#TagAt(tag.partner)) : 'none, since ' . reason
  return {'language': a:language.name, 'tag': s:Label(tag), 'partner': partner}
endfunction

function! tagalong#legacy#engine#describe#Describe(query) abort
  let language = tagalong#legacy#engine#languages#LanguageFor(a:query.filetypes)
  call tagalong#legacy#engine#deadline#StartClock(a:query.timeout)
  try
    return s:DescribeTag(language, a:query.place)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {
          \   'language': language.name,
          \   'tag': 'unknown, since ' . ('' . error),
          \   'partner': 'unknown',
          \ }
  finally
    call tagalong#legacy#engine#scanner#ReleaseText()
  endtry
endfunction

let &cpoptions = s:cpoptions
