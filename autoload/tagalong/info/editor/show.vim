" Generated from ts-src/info/editor/show.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" `:TagalongInfo` answers "why did it not rename?".

let s:CLOSING = {
      \   'all': 'on',
      \   'slash': 'on, for </ alone',
      \   'none': 'off, by g:tagalong_close',
      \ }

function! s:Row(label, value) abort
  return printf('%-12s %s', a:label . ':', a:value)
endfunction

function! s:Watching(state) abort
  if !g:tagalong#editor#features#LISTENERS
    return 'no, since this editor does not tell of changes'
  endif
  if a:state.copy.tooLarge
    return 'no, since the buffer is over g:tagalong_watch_max_lines'
  endif
  if !tagalong#editor#settings#WantsWatch()
    return 'no, by g:tagalong_watch or g:tagalong_mappings'
  endif
  return tagalong#editor#tracking#state#IsLive(a:state) ? 'yes, live' : 'yes'
endfunction

function! s:KeyNames() abort
  let names = []
  for item in tagalong#editor#keys#keys#MappedKeys()
    let lhs = item.lhs
    let ours = stridx(get(maparg(lhs, 'n', 0, 1), 'rhs', ''), 'tagalong#Trigger') >= 0
    call add(names, ours ? lhs : lhs . ' (since remapped)')
  endfor
  let value = join(names, ' ')
  return value !=# '' ? value : 'none'
endfunction

function! s:FilePattern() abort
  return expand('%:e') ==# '' ? fnameescape(expand('%:t')) : '*.' . fnameescape(expand('%:e'))
endfunction

" The line for the vimrc that would turn the plugin on in a buffer like this.
function! s:Remedy(filetype) abort
  if a:filetype ==# ''
    if !exists('g:did_load_filetypes')
      return 'filetype plugin on   " filetype detection is off'
    endif
    return 'autocmd BufNewFile,BufRead ' . s:FilePattern() . ' TagalongInit'
  endif
  if tagalong#editor#filetypes#IsExcluded(a:filetype)
    let kept = []
    for each in tagalong#editor#settings#ExcludedFiletypes()
      if tagalong#editor#filetypes#Combination(each) !=# tagalong#editor#filetypes#Combination(a:filetype)
        call add(kept, each)
      endif
    endfor
    return 'let g:tagalong_excluded_filetype_combinations = ' . string(kept)
  endif
  if tagalong#editor#filetypes#IsEnabled(a:filetype)
    return v:null
  endif
  let wanted = tagalong#editor#settings#AdditionalFiletypes() + [split(a:filetype, '\%#=1\C\V.', 1)[0]]
  return 'let g:tagalong_additional_filetypes = ' . string(wanted)
endfunction

function! s:BufferRows() abort
  if !has_key(b:, 'tagalong_setup')
    let off = s:Row('Buffer', 'off; :TagalongInit turns it on')
    let line = s:Remedy(&filetype)
    return !empty(line) ? [off, s:Row('For vimrc', line)] : [off]
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  let value = s:Row('Buffer', &modifiable ? 'on' : "on, but not 'modifiable'")
  let value2 = s:Row('Watched', s:Watching(state))
  let value3 = s:Row('Mapped keys', s:KeyNames())
  let found = tagalong#editor#settings#ClosingMode()
  return [
        \   value, value2, value3,
        \   s:Row('Closing', s:CLOSING[found isnot v:null ? found : 'none']),
        \   s:Row('Highlight', tagalong#editor#settings#Flag('highlight', 0) ? 'on' : 'off, by g:tagalong_highlight'),
        \   s:Row('Last edit', state.outcome),
        \ ]
endfunction

function! tagalong#info#editor#show#ShowInfo() abort
  let found = tagalong#editor#engine#RunEngine('info#describe#Describe', tagalong#editor#engine#BufferQuery())
  let rows = ([
        \   s:Row('Version', '1.1.0'),
        \   s:Row('Engine', tagalong#editor#engine#EngineName()),
        \   s:Row('Language', found.language . ' (filetype "' . &filetype . '")'),
        \ ] + copy(s:BufferRows())) + [s:Row('Tag', found.tag), s:Row('Partner', found.partner)]
  echo join(rows, "\n")
endfunction

let &cpoptions = s:cpoptions
