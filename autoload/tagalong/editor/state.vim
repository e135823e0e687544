" Generated from ts-src/editor/state.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" All that the plugin knows of a buffer. It lives in one b: variable, and goes with the buffer.

function! tagalong#editor#state#HasState() abort
  return has_key(b:, 'tagalong_state')
endfunction

function! s:FreshState() abort
  return {
        \   'on': 0,
        \   'automatic': 0,
        \   'keys': [],
        \   'leaderUnmaps': [],
        \   'mirror': {
        \     'lines': [],
        \     'listener': 0,
        \     'spans': [],
        \     'changes': 0,
        \     'tick': -1,
        \     'change': 0,
        \     'newestChange': 0,
        \     'cutTag': 0,
        \     'tooLarge': 0,
        \   },
        \   'bonds': [],
        \   'note': '',
        \   'noted': {'row': -1, 'column': 0},
        \   'inserting': 0,
        \   'deferred': 0,
        \   'renamed': 0,
        \   'skipped': {'tick': -1, 'hunks': [], 'bonds': []},
        \   'outcome': 'no name has changed yet',
        \ }
endfunction

function! tagalong#editor#state#BufferState() abort
  if !has_key(b:, 'tagalong_state')
    let b:tagalong_state = s:FreshState()
  endif
  return b:tagalong_state
endfunction

let &cpoptions = s:cpoptions
