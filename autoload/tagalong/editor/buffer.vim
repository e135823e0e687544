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

function! s:ForgetAutocommands() abort
  augroup tagalong_buffer
  autocmd! * <buffer>
  augroup END
endfunction

function! tagalong#editor#buffer#TurnOn(automatic) abort
  if !g:tagalong#editor#features#SUPPORTED || has_key(b:, 'tagalong_initialized') && has_key(b:, 'tagalong_setup')
    return
  endif
  let b:tagalong_initialized = 1
  call tagalong#editor#keys#mappings#MapKeys()
  let setup = {
        \   'automatic': a:automatic ? v:true : v:false,
        \   'leaderUnmaps': has_key(g:, 'tagalong_leader_key') ? tagalong#emmet#editor#leader#MapForRenaming() : [],
        \ }
  let b:tagalong_setup = setup
  let state = tagalong#editor#tracking#state#BufferState()
  if state.copy.listener != 0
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
endfunction

function! tagalong#editor#buffer#TurnOff() abort
  call s:ForgetAutocommands()
  if has_key(b:, 'tagalong_setup')
    call tagalong#editor#keys#mappings#UnmapKeys(b:tagalong_setup.leaderUnmaps)
  endif
  " vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  let lasting = has_key(b:, 'visual_multi')
  if tagalong#editor#tracking#state#HasState() && !lasting
    call tagalong#editor#changes#copy#StopCopy(tagalong#editor#tracking#state#BufferState().copy)
  endif
  for name in lasting ? ['initialized', 'setup', 'keys'] : ['initialized', 'setup', 'keys', 'state', 'undo', 'preview']
    if has_key(b:, 'tagalong_' . name)
      call remove(b:, 'tagalong_' . name)
    endif
  endfor
endfunction

function! tagalong#editor#buffer#TurnOffIfAutomatic() abort
  if has_key(b:, 'tagalong_setup') && b:tagalong_setup.automatic
    call tagalong#editor#buffer#TurnOff()
  endif
endfunction

let &cpoptions = s:cpoptions
