" Generated from ts-src/editor/tracking/state.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What is remembered of a buffer between edits, in one b: variable. To "follow" an edit is to
" rename the partners of the tags that it renamed. A "watched" buffer follows every edit; any other
" follows only the tag that a mapped key or Trigger() has noted.

function! tagalong#editor#tracking#state#FreshState(copy) abort
  return {
        \   'phase': 'idle',
        \   'note': v:null,
        \   'copy': a:copy,
        \   'links': [],
        \   'habits': {'written': []},
        \   'ending': v:null,
        \   'skipped': v:null,
        \   'outcome': 'no rename has been seen',
        \ }
endfunction

function! tagalong#editor#tracking#state#BufferState() abort
  if get(b:, 'tagalong_state', v:null) is v:null
    let b:tagalong_state = tagalong#editor#tracking#state#FreshState(tagalong#editor#changes#copy#NewCopy())
  endif
  return b:tagalong_state
endfunction

function! tagalong#editor#tracking#state#NoteCursor(state, by) abort
  let a:state.note = {'place': {'row': line('.') - 1, 'column': col('.') - 1}, 'by': a:by}
endfunction

function! tagalong#editor#tracking#state#IsWatched(state) abort
  return a:state.copy.listening && tagalong#editor#settings#WantsWatch()
endfunction

function! tagalong#editor#tracking#state#IsFollowed(state) abort
  return get(a:state, 'note', v:null) isnot v:null || tagalong#editor#tracking#state#IsWatched(a:state)
endfunction

function! tagalong#editor#tracking#state#IsLive(state) abort
  " match-up's transmute is a live mode too, and the two would move the cursor twice.
  return tagalong#editor#settings#Flag('live', 0) && a:state.copy.listening && empty(get(g:, 'matchup_transmute_enabled', 0))
endfunction

let &cpoptions = s:cpoptions
