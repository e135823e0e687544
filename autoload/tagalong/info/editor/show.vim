" Generated from ts-src/info/editor/show.ts by `npm run build`. Do not edit.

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
  for key in tagalong#editor#keys#keys#MappedKeys()
    let ours = stridx(get(maparg(key.lhs, 'n', 0, 1), 'rhs', ''), 'tagalong#Trigger') >= 0
    call add(names, ours ? key.lhs : key.lhs . ' (since remapped)')
  endfor
  return len(names) == 0 ? 'none' : join(names, ' ')
endfunction

function! s:FilePattern() abort
  return expand('%:e') ==# '' ? fnameescape(expand('%:t')) : '*.' . fnameescape(expand('%:e'))
endfunction

function! s:WhyOff() abort
  let off = s:Row('Buffer', 'off; :TagalongInit turns it on')
  let filetype = &filetype
  if !exists('g:did_load_filetypes') && filetype ==# ''
    return [
          \   off,
          \   s:Row('For vimrc', 'filetype plugin on   " filetype detection is off'),
          \ ]
  endif
  if filetype ==# ''
    return [
          \   off,
          \   s:Row('For vimrc', 'autocmd BufNewFile,BufRead ' . s:FilePattern() . ' TagalongInit'),
          \ ]
  endif
  if tagalong#editor#filetypes#IsExcluded(filetype)
    let kept = []
    for each in tagalong#editor#settings#ExcludedFiletypes()
      if tagalong#editor#filetypes#Combination(each) !=# tagalong#editor#filetypes#Combination(filetype)
        call add(kept, each)
      endif
    endfor
    return [
          \   off,
          \   s:Row('For vimrc', 'let g:tagalong_excluded_filetype_combinations = ' . string(kept)),
          \ ]
  endif
  if tagalong#editor#filetypes#IsEnabled(filetype)
    return [off]
  endif
  let wanted = tagalong#editor#settings#AdditionalFiletypes() + [split(filetype, '\%#=1\C\V.', 1)[0]]
  return [
        \   off,
        \   s:Row('For vimrc', 'let g:tagalong_additional_filetypes = ' . string(wanted)),
        \ ]
endfunction

function! s:BufferRows() abort
  if !has_key(b:, 'tagalong_setup')
    return s:WhyOff()
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  return [
        \   s:Row('Buffer', &modifiable ? 'on' : "on, but not 'modifiable'"),
        \   s:Row('Watched', s:Watching(state)), s:Row('Mapped keys', s:KeyNames()),
        \   s:Row('Last edit', state.outcome),
        \ ]
endfunction

function! tagalong#info#editor#show#ShowInfo() abort
  let found = tagalong#editor#engine#RunEngine('info#describe#Describe', tagalong#editor#engine#BufferQuery())
  let plugin = [
        \   s:Row('Version', '1.0.0'),
        \   s:Row('Engine', tagalong#editor#engine#EngineName()),
        \   s:Row('Language', found.language . ' (filetype "' . &filetype . '")'),
        \ ]
  echo join((plugin + s:BufferRows()) + [s:Row('Tag', found.tag), s:Row('Partner', found.partner)], "\n")
endfunction

let &cpoptions = s:cpoptions
