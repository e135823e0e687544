" Generated from ts-src/emmet/editor/fetch.ts by `npm run build`. Do not edit.

" Fetches a page through the user's own program. Nothing else here reaches the network.

" A title and a description stand early in a page.
let s:MOST_BYTES = 300000

" Nothing if no program is named.
function! tagalong#emmet#editor#fetch#FetchPage(address) abort
  let command = get(g:, 'tagalong_fetch_command', [])
  if type(command) != v:t_list || !tagalong#editor#settings#AreStrings(command)
    throw "g:tagalong_fetch_command takes a list of a program and its arguments, such as ['curl', '-fsL']"
  endif
  if len(command) == 0 || !(stridx(a:address, 'http') == 0)
    return ''
  endif
  if executable(command[0]) != 1
    throw 'g:tagalong_fetch_command names ' . command[0] . ', which cannot be run'
  endif
  let words = command + [a:address]
  " Vim's system() takes only a line for the shell.
  let escaped = []
  for word in words
    call add(escaped, shellescape(word))
  endfor
  let page = system(g:tagalong#editor#features#NEOVIM ? words : join(escaped, ' '))
  if v:shell_error != 0
    throw command[0] . ' could not fetch ' . a:address . ' (status ' . v:shell_error . ')'
  endif
  return strpart(page, 0, s:MOST_BYTES)
endfunction
