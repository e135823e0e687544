" Generated from ts-src/engine/pairing/search.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What the searches of one request share, and how they read the text.

let g:tagalong#legacy#pairing#search#FIRST_ROWS = 12
let s:MOST_ROWS = 768

function! tagalong#legacy#pairing#search#NewSearch(language, timeout) abort
  return {
        \   'language': a:language,
        \   'deadline': tagalong#legacy#text#deadline#DeadlineIn(a:timeout),
        \   'needsTwins': v:false,
        \   'chunks': {},
        \   'bytes': 0,
        \   'balanced': {},
        \ }
endfunction

" Ever more rows are read at once, so that a search costs what its distance does.
function! tagalong#legacy#pairing#search#MoreRows(rows) abort
  return min([a:rows * 4, s:MOST_ROWS])
endfunction

" A line feed precedes each row.
function! tagalong#legacy#pairing#search#ReadChunk(search, first, end) abort
  call tagalong#legacy#text#deadline#CheckDeadline(a:search.deadline)
  let key = a:first . ':' . a:end
  let found = get(a:search.chunks, key, v:null)
  let chunk = found isnot v:null ? found : "\n" . tagalong#legacy#text#old_text#OldText(a:first, a:end)
  let a:search.chunks[key] = chunk
  let a:search.bytes += strlen(chunk)
  return chunk
endfunction

let &cpoptions = s:cpoptions
