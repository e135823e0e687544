" Generated from ts-src/emmet/editor/leader.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Emmet's keys, under g:tagalong_leader_key.

" A key, its mapping, and the modes in which that mapping is used as it is.
let s:KEYS = [
      \   [',', 'expand', 'ni'], [';', 'expand-word', 'ni'],
      \   ['u', 'update', 'ni'], ['d', 'inward', 'nxo'], ['D', 'outward', 'nxo'],
      \   ['n', 'next-point', 'nxoi'], ['N', 'previous-point', 'nxoi'],
      \   ['i', 'image-size', 'ni'], ['a', 'link', 'ni'], ['A', 'quote', 'ni'],
      \   ['c', 'highlight', 'nxi'], ['m', 'merge', 'nxi'], ['k', 'remove', 'ni'],
      \   ['j', 'toggle-empty', 'ni'], ['/', 'comment-key', 'nxi'],
      \ ]

" The mappings that get a form for Insert mode here, and their commands.
let s:COMMANDS = [
      \   ['image-size', 'TagalongEmmet image-size'],
      \   ['link', 'TagalongEmmet link'], ['quote', 'TagalongEmmet quote'],
      \   ['merge', 'TagalongEmmet merge'], ['remove', 'TagalongRemove'],
      \   ['toggle-empty', 'TagalongToggleEmpty'],
      \ ]

" Every key is mapped in every mode, so that none is left with Vim's meaning.
let s:MODES = ['n', 'x', 's', 'o', 'i']

let s:USUAL_FILETYPES = split('css scss less sass stylus haml pug jade slim xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" After CTRL-O, since `<C-R>=` would move the cursor without undo's knowledge.
function! s:AsOneCommand(command) abort
  return '<C-\><C-O>:call tagalong#emmet#editor#inserting#RunInserting("' . a:command . '")<CR>'
endfunction

" Under a name of their own, so that `<Plug>(tagalong-comment)` keeps to elements in a page.
function! s:CommentHelpers(tagless) abort
  let byLine = "tagalong#emmet#editor#commands#RunOnLines('comment', '', 0)"
  let counted = a:tagless ? byLine : 'tagalong#emmet#editor#commands#CommentInPage(v:count)'
  let single = a:tagless ? byLine : 'tagalong#emmet#editor#commands#CommentInPage(0)'
  let selected = a:tagless ? "tagalong#emmet#editor#commands#RunOnSelection('comment')" : 'tagalong#elements#editor#commands#CommentSelection()'
  let rows = [
        \   ['n', 'comment-key', ':<C-U>call ' . counted . '<CR>'],
        \   ['x', 'comment-key', ':<C-U>call ' . selected . '<CR>'],
        \   [
        \     'i', 'comment-key',
        \     '<C-R>=tagalong#emmet#editor#inserting#RunInserting("call ' . single . '")<CR>',
        \   ],
        \ ]
  if a:tagless
    call add(rows, ['n', 'comment', ':<C-U>call ' . byLine . '<CR>'])
  endif
  return rows
endfunction

" The buffer's own `<Plug>` mappings, which the keys lead to: a mode, a name, and what it does.
function! s:Helpers(tagless) abort
  let rows = [
        \   ['i', 'escape', '<Esc>'], ['x', 'escape', '<Esc>'],
        \   ['o', 'escape', '<Esc>'], ['s', 'visual', '<C-G>'],
        \   [
        \     'i', 'update',
        \     s:AsOneCommand("call tagalong#emmet#editor#commands#Prompt('update', 0)"),
        \   ],
        \   ['i', 'highlight', s:AsOneCommand('TagalongEmmet highlight')],
        \ ]
  for pair in s:COMMANDS
    let own = a:tagless && !(stridx(pair[1], 'TagalongEmmet') == 0)
    let command = own ? "call tagalong#emmet#editor#commands#RunOnLines('" . pair[0] . "', '', 0)" : pair[1]
    call add(rows, [
          \   'i', pair[0],
          \   '<C-R>=tagalong#emmet#editor#inserting#RunInserting("' . command . '")<CR>',
          \ ])
    " Here the buffer's own mappings stand in for those that read tags.
    if own
      call add(rows, ['n', pair[0], ':<C-U>' . command . '<CR>'])
    endif
  endfor
  for way in ['next', 'previous']
    let command = a:tagless ? 'call tagalong#emmet#editor#points#MoveToPoint(' . (way ==# 'next' ? 1 : 0) . ')' : "call tagalong#elements#editor#motions#Move('" . way . "-point', 1, 0)"
    if a:tagless
      call add(rows, ['n', way . '-point', ':<C-U>' . command . '<CR>'])
    endif
    call add(rows, ['i', way . '-point', s:AsOneCommand(command)])
  endfor
  return rows + s:CommentHelpers(a:tagless)
endfunction

function! s:Plug(name) abort
  return '<Plug>(tagalong-' . a:name . ')'
endfunction

function! s:KeysFor(row, mode) abort
  let action = a:row[1]
  if stridx(a:row[2], a:mode) >= 0
    return s:Plug(action)
  endif
  if a:mode ==# 's'
    return s:Plug('visual') . s:KeysFor(a:row, 'x')
  endif
  if a:mode ==# 'o'
    return s:Plug('escape')
  endif
  if a:mode ==# 'x' && (stridx(action, 'expand') == 0)
    return s:Plug('wrap')
  endif
  return s:Plug('escape') . s:Plug(action)
endfunction

" Given raw, a tab, a line feed or a return would end the keys, and CTRL-V quote the next.
function! s:WithNamedControls(keys) abort
  let named = a:keys
  for code in [9, 13, 22]
    let named = substitute(named, '\%d' . code, '<Char-' . code . '>', 'g')
  endfor
  return substitute(named, "\n", '<NL>', 'g')
endfunction

function! s:LeaderKey() abort
  let leader = get(g:, 'tagalong_leader_key', '')
  if type(leader) == v:t_string
    return s:WithNamedControls(tagalong#editor#keys#mappings#Notation(leader))
  endif
  call tagalong#editor#settings#Reject('g:tagalong_leader_key', "keys, such as '<C-y>'")
  return ''
endfunction

" Returns the commands that remove the mappings. Keys that the buffer has mapped are left alone.
function! s:MapKeys() abort
  let leader = s:LeaderKey()
  let unmaps = []
  if leader ==# ''
    return unmaps
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for row in s:Helpers(tagalong#emmet#editor#syntaxes#IsTagless(split(&filetype, printf('\%%#=1\C\V%s', escape('.', '\')), 1)))
    execute row[0] . 'noremap <buffer><silent> ' . s:Plug(row[1]) . ' ' . row[2]
    call add(unmaps, row[0] . 'unmap <buffer> ' . s:Plug(row[1]))
  endfor
  for row in s:KEYS
    let lhs = leader . row[0]
    for mode in s:MODES
      if get(maparg(lhs, mode, 0, 1), 'buffer', 0)
        continue
      endif
      execute mode . 'map <buffer> ' . lhs . ' ' . s:KeysFor(row, mode)
      call add(unmaps, mode . 'unmap <buffer> ' . lhs)
    endfor
  endfor
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  return unmaps
endfunction

function! s:DropOwnKeys() abort
  if !has_key(b:, 'tagalong_leader')
    return
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for command in b:tagalong_leader.unmaps
    execute 'silent! ' . command
  endfor
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  call remove(b:, 'tagalong_leader')
endfunction

function! s:MapOwnKeys(automatic) abort
  call s:DropOwnKeys()
  if a:automatic && has_key(b:, 'tagalong_initialized')
    return
  endif
  let b:tagalong_leader = {'unmaps': s:MapKeys(), 'automatic': a:automatic}
endfunction

" For a buffer that is being turned on, which removes the keys when it is turned off.
function! tagalong#emmet#editor#leader#MapForRenaming() abort
  call s:DropOwnKeys()
  return s:MapKeys()
endfunction

function! tagalong#emmet#editor#leader#MapOnRequest() abort
  if s:LeaderKey() ==# ''
    call tagalong#editor#messages#Warn("set g:tagalong_leader_key first, to keys such as '<C-y>'")
  else
    call s:MapOwnKeys(0)
  endif
endfunction

function! s:IsListed(filetype) abort
  let given = get(g:, 'tagalong_leader_filetypes', s:USUAL_FILETYPES)
  let valid = type(given) == v:t_list && tagalong#editor#settings#AreStrings(given)
  if !valid
    call tagalong#editor#settings#Reject('g:tagalong_leader_filetypes', 'a list of strings')
  endif
  let filetypes = valid ? given : s:USUAL_FILETYPES
  for part in split(a:filetype, printf('\%%#=1\C\V%s', escape('.', '\')), 1) + ['*']
    if index(filetypes, part) >= 0
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#emmet#editor#leader#MapForFiletype() abort
  let requested = has_key(b:, 'tagalong_leader') && !b:tagalong_leader.automatic
  if requested || s:IsListed(&filetype)
    call s:MapOwnKeys(!requested)
  else
    call s:DropOwnKeys()
  endif
endfunction

let &cpoptions = s:cpoptions
