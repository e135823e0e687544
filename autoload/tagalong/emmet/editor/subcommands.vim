" Generated from ts-src/emmet/editor/subcommands.ts by `npm run build`. Do not edit.

" `:TagalongEmmet`.

let s:SUBCOMMANDS = ['highlight', 'image-size', 'keys', 'link', 'merge', 'quote']

function! tagalong#emmet#editor#subcommands#Subcommands(_lead, _line, _position) abort
  return join(s:SUBCOMMANDS, "\n")
endfunction

function! tagalong#emmet#editor#subcommands#RunSubcommand(words, ranged, first, last) abort
  let parts = matchlist(a:words, printf('\C\v%s', '^(\S*)\s*(.{-})\s*$'))
  let name = parts[1]
  if index(s:SUBCOMMANDS, name) < 0
    call tagalong#editor#messages#Warn(':TagalongEmmet takes one of ' . join(s:SUBCOMMANDS, ', '))
  elseif name ==# 'highlight'
    let filetype = parts[2] ==# '' ? input('Filetype: ') : parts[2]
    let lines = a:ranged ? tagalong#elements#editor#selection#LineRange(a:first, a:last) : tagalong#elements#editor#selection#LineRange(line('.'), line('.'))
    if filetype !=# ''
      call tagalong#emmet#editor#commands#Perform(name, filetype, lines)
    endif
  elseif parts[2] !=# ''
    call tagalong#editor#messages#Warn(':TagalongEmmet ' . name . ' takes no argument')
  elseif name ==# 'keys'
    call tagalong#emmet#editor#leader#MapOnRequest()
  elseif name ==# 'merge' && !a:ranged
    TagalongJoin
  else
    call tagalong#emmet#editor#commands#Perform(name, '', name ==# 'merge' ? tagalong#elements#editor#selection#LineRange(a:first, a:last) : [])
  endif
endfunction
