" Generated from ts-src/editor/buffer.ts by `npm run build`. Do not edit.

" Turns the plugin on and off in a buffer.

function! s:Listen(events, handler) abort
  for event in a:events
    if tagalong#editor#features#HasEvent(event)
      execute 'autocmd tagalong_buffer ' . event . ' <buffer> call ' . a:handler . '()'
    endif
  endfor
endfunction

function! s:ForgetAutocommands() abort
  augroup tagalong_buffer
  autocmd! * <buffer>
  augroup END
endfunction

function! tagalong#editor#buffer#TurnOn(automatic) abort
  if !g:tagalong#editor#features#SUPPORTED || has_key(b:, 'tagalong_initialized') && tagalong#editor#state#HasState()
    return
  endif
  let b:tagalong_initialized = 1
  let state = tagalong#editor#state#BufferState()
  let state.on = 1
  let state.automatic = a:automatic
  let state.keys = tagalong#editor#mappings#MapKeys()
  if has_key(g:, 'tagalong_leader_key')
    let state.leaderUnmaps = tagalong#elements#editor#leader#MapLeaderKeys()
  endif
  if state.mirror.listener != 0
    call tagalong#editor#events#WhenIdle()
  endif
  call tagalong#editor#mirror#StartMirror(state.mirror)

  " :bdelete drops a buffer's variables, but not its autocommands.
  call s:ForgetAutocommands()
  call s:Listen(['InsertEnter'], 'tagalong#editor#events#OnInsertEnter')
  call s:Listen(['InsertLeave'], 'tagalong#editor#events#OnInsertLeave')
  call s:Listen(['TextChangedI', 'TextChangedP'], 'tagalong#editor#events#OnTyped')
  call s:Listen(['TextChanged', 'CursorMoved', 'SafeState'], 'tagalong#editor#events#OnCommandEnd')
  call s:Listen(['BufWritePre', 'BufLeave'], 'tagalong#editor#pending#FlushEdits')
  call s:Listen(['BufWritePost'], 'tagalong#editor#events#OnWritten')
  call s:Listen(['TextYankPost'], 'tagalong#editor#events#OnYank')
  call s:Listen(['BufReadPre', 'BufUnload'], 'tagalong#editor#events#OnUnload')
  call s:Listen(['BufReadPost', 'BufNewFile'], 'tagalong#editor#events#OnRead')
endfunction

function! tagalong#editor#buffer#TurnOff() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  call s:ForgetAutocommands()
  call tagalong#editor#mappings#UnmapKeys(state.keys, state.leaderUnmaps)
  if has_key(b:, 'tagalong_initialized')
    call remove(b:, 'tagalong_initialized')
  endif
  let state.on = 0
  " vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  if has_key(b:, 'visual_multi')
    return
  endif
  call tagalong#editor#mirror#StopMirror(state.mirror)
  call remove(b:, 'tagalong_state')
endfunction

function! tagalong#editor#buffer#TurnOffIfAutomatic() abort
  if tagalong#editor#state#HasState() && tagalong#editor#state#BufferState().automatic
    call tagalong#editor#buffer#TurnOff()
  endif
endfunction
