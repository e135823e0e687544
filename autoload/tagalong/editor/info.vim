" Generated from ts-src/editor/info.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" `:TagalongInfo` answers "why did it not rename?".

function! s:Row(label, value) abort
  return printf('%-12s %s', a:label . ':', a:value)
endfunction

function! s:Watching(state) abort
  if !g:tagalong#editor#features#LISTENERS
    return 'no, since this editor does not tell of changes'
  endif
  if a:state.mirror.tooLarge
    return 'no, since the buffer is over g:tagalong_watch_max_lines'
  endif
  if !tagalong#editor#settings#WantsWatch()
    return 'no, by g:tagalong_watch or g:tagalong_mappings'
  endif
  return tagalong#editor#settings#Flag('live', 0) ? 'yes, live' : 'yes'
endfunction

function! s:MappedKeys(state) abort
  let names = []
  for key in a:state.keys
    let ours = stridx(get(maparg(key.lhs, 'n', 0, 1), 'rhs', ''), 'tagalong#Trigger') >= 0
    call add(names, ours ? key.lhs : key.lhs . ' (since remapped)')
  endfor
  return len(names) == 0 ? 'none' : join(names, ' ')
endfunction

function! s:BufferRows() abort
  if !tagalong#editor#state#HasState() || !tagalong#editor#state#BufferState().on
    return [s:Row('Buffer', 'off; :TagalongInit turns it on')]
  endif
  let state = tagalong#editor#state#BufferState()
  return [
        \   s:Row('Buffer', &modifiable ? 'on' : "on, but not 'modifiable'"),
        \   s:Row('Watched', s:Watching(state)),
        \   s:Row('Mapped keys', s:MappedKeys(state)),
        \   s:Row('Last edit', state.outcome),
        \ ]
endfunction

function! tagalong#editor#info#ShowInfo() abort
  let found = tagalong#editor#engine#RunEngine('engine#Describe', tagalong#editor#engine#BufferQuery())
  let plugin = [
        \   s:Row('Version', '1.0.0'),
        \   s:Row('Engine', tagalong#editor#engine#EngineName()),
        \   s:Row('Language', found.language . ' (filetype "' . &filetype . '")'),
        \ ]
  echo join((plugin + s:BufferRows()) + [s:Row('Tag', found.tag), s:Row('Partner', found.partner)], "\n")
endfunction

let &cpoptions = s:cpoptions
