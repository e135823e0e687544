" Generated from ts-src/engine/pairing/tag-layout.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What the layout shows of the tags that a scan has found.

" The one other twin on a tag's line; or with none, the lone twin on the next line that is lined up with it. @rare
function! tagalong#legacy#pairing#tag_layout#LinedUpTwin(search, start) abort
  let twin = '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:start.stem, '/?')
  let own = split(a:start.line, twin, 1)
  let whole = a:start.place
  let ownRow = whole.row
  let column = whole.column
  if len(own) > 3
    return v:null
  endif
  if len(own) == 3
    return {
          \   'row': ownRow,
          \   'column': strlen(own[0]) + (column == strlen(own[0]) ? strlen(own[1]) + 1 : 0),
          \ }
  endif
  let row = tagalong#legacy#pairing#layout#NextRow(a:search, ownRow, a:start.closing, tagalong#legacy#pairing#layout#ShallowLine(strlen(a:start.indent)))
  let line = tagalong#legacy#text#old_text#OldText(row, row + 1)
  let pieces = split(line, twin, 1)
  let isLinedUp = tagalong#legacy#pairing#layout#IndentIn(line) ==# a:start.indent && len(pieces) == 2
  return isLinedUp ? {'row': row, 'column': strlen(pieces[0])} : v:null
endfunction

function! tagalong#legacy#pairing#tag_layout#IndentOf(tag) abort
  return tagalong#legacy#pairing#layout#IndentAt(tagalong#legacy#text#reader#PlaceOf(a:tag.start).row)
endfunction

function! tagalong#legacy#pairing#tag_layout#HasLinedUpPartner(tag) abort
  return get(a:tag, 'partner', v:null) isnot v:null && tagalong#legacy#pairing#layout#IndentAt(tagalong#legacy#text#reader#PlaceOf(a:tag.partner).row) ==# tagalong#legacy#pairing#tag_layout#IndentOf(a:tag)
endfunction

function! tagalong#legacy#pairing#tag_layout#IsBetween(one, other, pattern) abort
  let to = max([a:one.start, a:other.start])
  let value = tagalong#legacy#text#reader#TextBetween(min([to, a:one.end, a:other.end]), to)
  return value =~# a:pattern
endfunction

" Whether two tags stand on one line, or in the strings of one statement.
function! tagalong#legacy#pairing#tag_layout#AreTogether(one, other) abort
  return !tagalong#legacy#pairing#tag_layout#IsBetween(a:one, a:other, a:one.realm ==# 'string' ? "\\%#=1\\C\\v[;>{}][\t\r ]*\n" : "\\%#=1\\C\\v\n")
endfunction

" Whether no line between two tags is indented by less than both of theirs.
function! tagalong#legacy#pairing#tag_layout#IsOneBlock(one, other) abort
  let width = min([strlen(tagalong#legacy#pairing#tag_layout#IndentOf(a:one)), strlen(tagalong#legacy#pairing#tag_layout#IndentOf(a:other))])
  return width == 0 || !tagalong#legacy#pairing#tag_layout#IsBetween(a:one, a:other, '\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(width - 1))
endfunction

" One function may begin a list and the next end it. Strings further apart than that must be lined
" up. A separator is put somewhere else, so it reaches no further than its block of code.
function! tagalong#legacy#pairing#tag_layout#AreApart(opener, closer, separator) abort
  if a:closer.realm !=# 'string'
    return a:closer.realm ==# 'text' && !tagalong#legacy#pairing#tag_layout#AreTogether(a:opener, a:closer)
  endif
  if tagalong#legacy#pairing#tag_layout#IsOneBlock(a:opener, a:closer)
    return a:separator && tagalong#legacy#pairing#tag_layout#IsBetween(a:opener, a:closer, '\%#=1\C\v[%?]\>')
  endif
  let linedUp = tagalong#legacy#pairing#tag_layout#IndentOf(a:opener) ==# tagalong#legacy#pairing#tag_layout#IndentOf(a:closer)
  return a:separator || !linedUp && tagalong#legacy#pairing#tag_layout#IsBetween(a:opener, a:closer, '\%#=1\C\v\Wfunction[ (].*\Wfunction[ (]')
endfunction

let &cpoptions = s:cpoptions
