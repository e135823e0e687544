" Generated from ts-src/editor/messages.ts by `npm run build`. Do not edit.

let s:said = {}

function! tagalong#editor#messages#Say(message) abort
  echomsg 'Tagalong: ' . a:message
endfunction

function! tagalong#editor#messages#Warn(message) abort
  echohl WarningMsg
  call tagalong#editor#messages#Say(a:message)
  echohl None
endfunction

" For what would otherwise be said at every key.
function! tagalong#editor#messages#WarnOnce(message) abort
  if has_key(s:said, a:message)
    return
  endif
  let s:said[a:message] = v:true
  call tagalong#editor#messages#Warn(a:message)
endfunction

" An error of ours is told, not raised, so that the user's keys go on.
function! tagalong#editor#messages#ReportError(error) abort
  call tagalong#editor#messages#WarnOnce('internal error: ' . a:error)
endfunction
