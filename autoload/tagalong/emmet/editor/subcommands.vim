" Generated from ts-src/emmet/editor/subcommands.ts by `npm run build`. Do not edit.

" `:TagalongEmmet`.

let s:SUBCOMMANDS = ['highlight', 'image-size', 'keys', 'link', 'merge', 'quote']

function! tagalong#emmet#editor#subcommands#Subcommands(_lead, _line, _position) abort
  return join(s:SUBCOMMANDS, "\n")
endfunction

function! tagalong#emmet#editor#subcommands#RunSubcommand(words, ranged, first, last) abort
  let whole = split(a:words, '\%#=1\C\v\s', 1)
  let name = get(whole, 0, v:null)
  let argument = substitute(strpart(a:words, strlen(name)), '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  if index(s:SUBCOMMANDS, name) < 0
    call tagalong#editor#messages#Warn(':TagalongEmmet takes one of ' . join(s:SUBCOMMANDS, ', '))
  elseif name is# 'highlight'
    let filetype = argument !=# '' ? argument : input('Filetype: ')
    let lines = a:ranged ? tagalong#elements#editor#selection#LineRange(a:first, a:last) : tagalong#elements#editor#selection#LinesFromCursor(1)
    if filetype !=# ''
      call tagalong#emmet#editor#commands#Perform(name, filetype, lines)
    endif
  elseif argument !=# ''
    call tagalong#editor#messages#Warn(':TagalongEmmet ' . name . ' takes no argument')
  elseif name is# 'keys'
    call tagalong#emmet#editor#leader#MapOnRequest()
  elseif name is# 'merge' && !a:ranged
    TagalongJoin
  else
    call tagalong#emmet#editor#commands#Perform(name, '', name is# 'merge' ? tagalong#elements#editor#selection#LineRange(a:first, a:last) : v:null)
  endif
endfunction
