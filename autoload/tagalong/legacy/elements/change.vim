" Generated from ts-src/elements/engine/change.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A command's change in offsets, and the edits and the cursor that the editor gets for it.

function! tagalong#legacy#elements#change#Cut(from, to) abort
  return {'from': a:from, 'to': a:to, 'text': ''}
endfunction

" A change that leaves the cursor on a tag's name, which no splice comes before.
function! tagalong#legacy#elements#change#AtName(tag, splices) abort
  return {
        \   'splices': [tagalong#legacy#elements#change#Cut(a:tag.start, a:tag.start)] + a:splices,
        \   'cursor': 1,
        \ }
endfunction

" Where a text ends that is put at a place.
function! s:PlacePast(start, text) abort
  let lines = tagalong#legacy#elements#strings#LinesOf(a:text)
  let added = len(lines) - 1
  return {
        \   'row': a:start.row + added,
        \   'column': (added == 0 ? a:start.column : 0) + strlen(lines[added]),
        \ }
endfunction

" Where the character at a place is once the splices are made.
function! s:Followed(place, splices) abort
  let offset = tagalong#legacy#text#reader#OffsetOf(a:place)
  let moved = a:place
  for splice in reverse(copy(a:splices))
    if splice.from >= offset
      continue
    endif
    let start = tagalong#legacy#text#reader#PlaceOf(splice.from)
    if offset < splice.to
      let kept = max([0, min([offset - splice.from, strlen(splice.text) - 1])])
      let moved = s:PlacePast(start, strpart(splice.text, 0, kept))
    else
      let oldEnd = tagalong#legacy#text#reader#PlaceOf(splice.to)
      let newEnd = s:PlacePast(start, splice.text)
      let shift = moved.row == oldEnd.row ? newEnd.column - oldEnd.column : 0
      let moved = {
            \   'row': moved.row + newEnd.row - oldEnd.row,
            \   'column': moved.column + shift,
            \ }
    endif
  endfor
  return moved
endfunction

function! s:EditsOf(splices) abort
  let edits = []
  for splice in reverse(copy(a:splices))
    let from = tagalong#legacy#text#reader#PlaceOf(splice.from)
    let to = tagalong#legacy#text#reader#PlaceOf(splice.to)
    let old = tagalong#legacy#text#reader#TextBetween(splice.from, splice.to)
    " A NUL reads as a line feed here, and would come back as one.
    let garbles = splice.text !=# '' && len(tagalong#legacy#elements#strings#LinesOf(old)) != to.row - from.row + 1
    if garbles
      throw 'the text holds a NUL byte'
    endif
    if old !=# splice.text
      call add(edits, {
            \   'from': from,
            \   'to': to,
            \   'lines': tagalong#legacy#elements#strings#LinesOf(splice.text),
            \ })
    endif
  endfor
  return edits
endfunction

function! tagalong#legacy#elements#change#ResultOf(given, place) abort
  let splices = a:given.splices
  let cursor = get(a:given, 'cursor', v:null)
  let edits = s:EditsOf(splices)
  if cursor is v:null
    return {'edits': edits, 'cursor': s:Followed(a:place, splices)}
  endif
  return {
        \   'edits': edits,
        \   'cursor': s:PlacePast(tagalong#legacy#text#reader#PlaceOf(splices[0].from), strpart(splices[0].text, 0, cursor)),
        \ }
endfunction

function! tagalong#legacy#elements#change#Failed(failure) abort
  return {'edits': [], 'failure': a:failure}
endfunction

let &cpoptions = s:cpoptions
