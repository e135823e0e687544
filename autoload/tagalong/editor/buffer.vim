" Generated from ts-src/editor/buffer.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Turns the plugin on and off in a buffer.

" Not local to a buffer, since `:bufdo` and `:cdo` are typed in another.
if tagalong#editor#features#HasEvent('CmdlineLeave')
  augroup tagalong_command_line
  autocmd! CmdlineLeave : call tagalong#editor#tracking#events#OnCommandLineLeave()
  augroup END
endif

function! s:Listen(events, handler) abort
  for event in a:events
    if tagalong#editor#features#HasEvent(event)
      execute 'autocmd tagalong_buffer ' . event . ' <buffer> call ' . a:handler . '()'
    endif
  endfor
endfunction

" The autocommand itself tests the setting, so that the code of a feature which is off is never
" loaded.
function! s:ListenIfSet(events, setting, handler) abort
  let value = "get(b:, 'tagalong_" . a:setting . "', get(g:, 'tagalong_" . a:setting . "'))"
  execute 'autocmd tagalong_buffer ' . a:events . ' <buffer> if !empty(' . value . ') | call ' . a:handler . '() | endif'
endfunction

function! s:ForgetAutocommands() abort
  augroup tagalong_buffer
  autocmd! * <buffer>
  augroup END
endfunction

function! tagalong#editor#buffer#TurnOn(automatic) abort
  if !g:tagalong#editor#features#SUPPORTED || has_key(b:, 'tagalong_initialized') && get(b:, 'tagalong_setup', v:null) isnot v:null
    return
  endif
  let b:tagalong_initialized = 1
  call tagalong#editor#keys#mappings#MapKeys()
  let b:tagalong_setup = {
        \   'automatic': a:automatic ? v:true : v:false,
        \   'leaderUnmaps': has_key(g:, 'tagalong_leader_key') ? tagalong#emmet#editor#leader#MapForRenaming() : [],
        \ }
  let state = tagalong#editor#tracking#state#BufferState()
  if state.copy.listening
    call tagalong#editor#tracking#requests#FlushEdits()
  endif
  call tagalong#editor#changes#copy#StartCopy(state.copy)

  " :bdelete drops a buffer's variables, but not its autocommands.
  call s:ForgetAutocommands()
  call s:Listen(['InsertEnter'], 'tagalong#editor#tracking#insert#OnInsertEnter')
  call s:Listen(['CursorMovedI'], 'tagalong#editor#tracking#insert#OnMovedInInsert')
  call s:Listen(['InsertLeavePre'], 'tagalong#editor#tracking#insert#OnInsertLeavePre')
  call s:Listen(['InsertLeave'], 'tagalong#editor#tracking#events#OnInsertLeave')
  call s:Listen(['TextChanged', 'CursorMoved', 'SafeState'], 'tagalong#editor#tracking#events#OnCommandEnd')
  call s:Listen(['CmdlineEnter'], 'tagalong#editor#tracking#events#OnCommandLineEnter')
  call s:Listen(['BufLeave'], 'tagalong#editor#tracking#requests#FlushEdits')
  call s:Listen(['BufWritePre', 'FileWritePre', 'FileAppendPre', 'FilterWritePre'], 'tagalong#editor#tracking#events#OnWrite')
  call s:Listen(['QuitPre'], 'tagalong#editor#tracking#events#OnQuit')
  call s:Listen(['BufWritePost'], 'tagalong#editor#tracking#events#OnWritten')
  call s:Listen(['TextYankPost'], 'tagalong#editor#tracking#events#OnYank')
  call s:Listen(['BufReadPre', 'BufUnload'], 'tagalong#editor#tracking#events#OnUnload')
  call s:Listen(['BufReadPost', 'BufNewFile'], 'tagalong#editor#tracking#events#OnRead')
  call s:ListenIfSet('InsertEnter', 'close', 'tagalong#closing#editor#keys#CoverKeys')
  call s:ListenIfSet('CursorMoved,TextChanged,InsertLeave,WinEnter', 'highlight', 'tagalong#highlight#editor#show#ScheduleHighlight')
endfunction

function! tagalong#editor#buffer#TurnOff() abort
  call s:ForgetAutocommands()
  if get(b:, 'tagalong_setup', v:null) isnot v:null
    call tagalong#editor#keys#mappings#UnmapKeys(b:tagalong_setup.leaderUnmaps)
  endif
  if get(b:, 'tagalong_closing', v:null) isnot v:null
    call tagalong#closing#editor#keys#ReleaseKeys()
  endif
  if has_key(b:, 'tagalong_highlighted')
    call tagalong#highlight#editor#show#HideHighlight()
  endif
  if has_key(b:, 'tagalong_initialized')
    call remove(b:, 'tagalong_initialized')
  endif
  if has_key(b:, 'tagalong_setup')
    call remove(b:, 'tagalong_setup')
  endif
  if has_key(b:, 'tagalong_keys')
    call remove(b:, 'tagalong_keys')
  endif
  " vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  if has_key(b:, 'visual_multi')
    return
  endif
  if get(b:, 'tagalong_state', v:null) isnot v:null
    call tagalong#editor#changes#copy#StopCopy(b:tagalong_state.copy)
  endif
  if has_key(b:, 'tagalong_state')
    call remove(b:, 'tagalong_state')
  endif
  if has_key(b:, 'tagalong_undo')
    call remove(b:, 'tagalong_undo')
  endif
  if has_key(b:, 'tagalong_preview')
    call remove(b:, 'tagalong_preview')
  endif
endfunction

function! tagalong#editor#buffer#TurnOffIfAutomatic() abort
  if !empty(get(b:, 'tagalong_setup', v:null) isnot v:null ? b:tagalong_setup.automatic : v:null)
    call tagalong#editor#buffer#TurnOff()
  endif
endfunction

let &cpoptions = s:cpoptions
