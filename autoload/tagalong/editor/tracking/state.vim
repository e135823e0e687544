" Generated from ts-src/editor/tracking/state.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" All that tracking knows of a buffer, but for its lines. It lives in one b: variable.

function! tagalong#editor#tracking#state#HasState() abort
  return has_key(b:, 'tagalong_state')
endfunction

function! tagalong#editor#tracking#state#NoPreview() abort
  return {
        \   'edits': [],
        \   'rowsBelow': 0,
        \   'bytesAfter': 0,
        \   'ahead': 0,
        \   'around': [],
        \   'tick': -1,
        \   'tags': '',
        \   'typed': [],
        \ }
endfunction

function! tagalong#editor#tracking#state#FreshState(copy) abort
  return {
        \   'phase': 'idle',
        \   'noted': {'row': -1, 'column': 0},
        \   'copy': a:copy,
        \   'links': [],
        \   'preview': tagalong#editor#tracking#state#NoPreview(),
        \   'cancelled': [],
        \   'cancelledLinks': [],
        \   'outcome': 'no name has changed yet',
        \ }
endfunction

function! tagalong#editor#tracking#state#BufferState() abort
  if !has_key(b:, 'tagalong_state')
    let b:tagalong_state = tagalong#editor#tracking#state#FreshState(tagalong#editor#tracking#copy#NewCopy())
  endif
  return b:tagalong_state
endfunction

function! tagalong#editor#tracking#state#IsWatched(state) abort
  return a:state.copy.listener != 0 && tagalong#editor#settings#WantsWatch()
endfunction

function! tagalong#editor#tracking#state#IsLive(state) abort
  " match-up's transmute is a live mode too, and the two would move the cursor twice.
  return tagalong#editor#settings#Flag('live', 0) && a:state.copy.listener != 0 && empty(get(g:, 'matchup_transmute_enabled', 0))
endfunction

" The place whose tag is followed. In a watched buffer its row is -1, for every tag.
function! tagalong#editor#tracking#state#NotedIn(state) abort
  return a:state.noted.row < 0 || tagalong#editor#tracking#state#IsWatched(a:state) ? {'row': -1, 'column': 0} : a:state.noted
endfunction

" Vim copies a block's first line to the others only after InsertLeave.
function! tagalong#editor#tracking#state#MayBeBlockInsert() abort
  return line("'<") == line('.') && line("'>") > line('.') && visualmode() ==# eval('"' . escape('<C-V>', '"\<') . '"')
endfunction

let &cpoptions = s:cpoptions
