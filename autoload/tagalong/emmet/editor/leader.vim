" Generated from ts-src/emmet/editor/leader.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Emmet's keys, under g:tagalong_leader_key.

" A key, its mapping, and the modes that have one.
let s:KEYS = [
      \   [',', 'expand', 'ni'], [',', 'wrap', 'x'], [';', 'expand-word', 'ni'],
      \   ['u', 'update', 'ni'], ['d', 'inward', 'nxi'], ['D', 'outward', 'nxi'],
      \   ['n', 'next-point', 'ni'], ['N', 'previous-point', 'ni'],
      \   ['m', 'join', 'ni'], ['k', 'remove', 'ni'], ['j', 'toggle-empty', 'ni'],
      \   ['/', 'comment', 'ni'],
      \ ]

" What an Insert-mode key needs before a mapping that Insert mode lacks.
function! s:WayOut(action) abort
  if (stridx(a:action, 'expand') == 0) || strpart(a:action, strlen(a:action) - strlen('point')) ==# 'point'
    return ''
  endif
  return strpart(a:action, strlen(a:action) - strlen('ward')) ==# 'ward' ? '<Plug>(tagalong-escape)' : '<Plug>(tagalong-one-command)'
endfunction

" Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone.
function! tagalong#emmet#editor#leader#MapForRenaming() abort
  let leader = get(g:, 'tagalong_leader_key', '')
  let undo = []
  if type(leader) != v:t_string
    call tagalong#editor#settings#Reject('g:tagalong_leader_key', "keys, such as '<C-y>'")
  endif
  if type(leader) != v:t_string || leader ==# ''
    return undo
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  inoremap <buffer> <Plug>(tagalong-escape) <Esc>
  inoremap <buffer> <Plug>(tagalong-one-command) <C-\><C-O>
  call add(undo, 'iunmap <buffer> <Plug>(tagalong-escape)')
  call add(undo, 'iunmap <buffer> <Plug>(tagalong-one-command)')
  for row in s:KEYS
    let lhs = tagalong#editor#keys#mappings#Notation(leader) . row[0]
    for mode in ['n', 'x', 'i']
      if !(stridx(row[2], mode) >= 0) || get(maparg(lhs, mode, 0, 1), 'buffer', 0)
        continue
      endif
      execute mode . 'map <buffer> ' . lhs . ' ' . (mode ==# 'i' ? s:WayOut(row[1]) : '') . '<Plug>(tagalong-' . row[1] . ')'
      call add(undo, mode . 'unmap <buffer> ' . lhs)
    endfor
  endfor
  noautocmd let &cpoptions = cpoptions_
  return undo
endfunction

let &cpoptions = s:cpoptions
