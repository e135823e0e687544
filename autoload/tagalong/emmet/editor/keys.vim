" Generated from ts-src/emmet/editor/keys.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What each of Emmet's keys does in each mode.

" `remove-key` and the like also act on the CSS or Pug within a page. They have names of their own, so that
" the plain `<Plug>(tagalong-remove)` keeps to the page's elements there.
let s:KEYS = [
      \   {'key': ',', 'name': 'expand', 'modes': 'ni'},
      \   {'key': ';', 'name': 'expand-word', 'modes': 'ni'},
      \   {'key': 'u', 'name': 'update', 'modes': 'ni'},
      \   {'key': 'd', 'name': 'inward', 'modes': 'nxo'},
      \   {'key': 'D', 'name': 'outward', 'modes': 'nxo'},
      \   {'key': 'n', 'name': 'next-point', 'modes': 'nxoi'},
      \   {'key': 'N', 'name': 'previous-point', 'modes': 'nxoi'},
      \   {'key': 'i', 'name': 'image-size', 'modes': 'ni'},
      \   {'key': 'a', 'name': 'link', 'modes': 'ni'},
      \   {'key': 'A', 'name': 'quote', 'modes': 'ni'},
      \   {'key': 'c', 'name': 'highlight', 'modes': 'nxi'},
      \   {'key': 'm', 'name': 'merge', 'modes': 'nxi'},
      \   {'key': 'k', 'name': 'remove-key', 'modes': 'ni'},
      \   {'key': 'j', 'name': 'toggle-empty-key', 'modes': 'ni'},
      \   {'key': '/', 'name': 'comment-key', 'modes': 'nxi'},
      \ ]

" Every key is mapped in every mode, so that none is left with Vim's meaning.
let s:MODES = ['n', 'x', 's', 'o', 'i']

function! s:Plug(name) abort
  return '<Plug>(tagalong-' . a:name . ')'
endfunction

function! s:Bind(mode, name, rhs) abort
  return {'mode': a:mode, 'lhs': s:Plug(a:name), 'rhs': a:rhs}
endfunction

function! s:FromNormal(command) abort
  return ':<C-U>' . a:command . '<CR>'
endfunction

function! s:FromInsert(command) abort
  return '<C-R>=tagalong#emmet#editor#inserting#RunInserting("' . a:command . '")<CR>'
endfunction

" For what prompts or moves, since `<C-R>=` would move the cursor without undo's knowledge.
function! s:AfterCtrlO(command) abort
  return '<C-\><C-O>:call tagalong#emmet#editor#inserting#RunInserting("' . a:command . '")<CR>'
endfunction

function! s:LineCommandBindings(tagless) abort
  let onSelection = a:tagless ? 'tagalong#emmet#editor#tagless#CommentSelectedLines' : 'tagalong#emmet#editor#tagless#CommentSelectionInPage'
  let bindings = [s:Bind('x', 'comment-key', s:FromNormal('call ' . onSelection . '()'))]
  for name in ['comment', 'remove', 'toggle-empty']
    let onLine = "call tagalong#emmet#editor#commands#RunOnLines('" . name . "', '', 0)"
    let counted = a:tagless ? onLine : "call tagalong#emmet#editor#tagless#RunInPage('" . name . "', v:count)"
    let single = a:tagless ? onLine : "call tagalong#emmet#editor#tagless#RunInPage('" . name . "', 0)"
    call add(bindings, s:Bind('n', name . '-key', s:FromNormal(counted)))
    call add(bindings, s:Bind('i', name . '-key', s:FromInsert(single)))
    if a:tagless
      call add(bindings, s:Bind('n', name, s:FromNormal(onLine)))
    endif
  endfor
  return bindings
endfunction

function! s:PointBindings(name, tagless) abort
  if !a:tagless
    return [
          \   s:Bind('i', a:name, s:AfterCtrlO("call tagalong#elements#editor#motions#Move('" . a:name . "', 1, 0)")),
          \ ]
  endif
  let command = 'call tagalong#emmet#editor#tagless#MoveToEmptyValue(' . (a:name ==# 'next-point' ? 1 : 0) . ')'
  return [
        \   s:Bind('i', a:name, s:AfterCtrlO(command)),
        \   s:Bind('n', a:name, s:FromNormal(command)),
        \ ]
endfunction

" The buffer's own `<Plug>` mappings. With no tags, some cover those that plugin.ts defines.
function! tagalong#emmet#editor#keys#PlugBindings(tagless) abort
  let mapped = []
  for name in ['image-size', 'link', 'quote', 'merge']
    call add(mapped, s:Bind('i', name, s:FromInsert('TagalongEmmet ' . name)))
  endfor
  return ((([
        \   s:Bind('i', 'escape', '<Esc>g`^'), s:Bind('x', 'escape', '<Esc>'),
        \   s:Bind('o', 'escape', '<Esc>'), s:Bind('s', 'visual', '<C-G>'),
        \   s:Bind('i', 'update', s:AfterCtrlO("call tagalong#emmet#editor#commands#Prompt('update', 0)")),
        \   s:Bind('i', 'highlight', s:AfterCtrlO('TagalongEmmet highlight')),
        \ ] + mapped) + s:LineCommandBindings(a:tagless)) + s:PointBindings('next-point', a:tagless)) + s:PointBindings('previous-point', a:tagless)
endfunction

function! s:KeysFor(key, mode) abort
  if stridx(a:key.modes, a:mode) >= 0
    return s:Plug(a:key.name)
  endif
  if a:mode ==# 's'
    return s:Plug('visual') . s:KeysFor(a:key, 'x')
  endif
  if a:mode ==# 'o'
    return s:Plug('escape')
  endif
  if a:mode ==# 'x' && stridx(a:key.name, 'expand') == 0
    return s:Plug('wrap')
  endif
  return s:Plug('escape') . s:Plug(a:key.name)
endfunction

function! tagalong#emmet#editor#keys#KeyBindings(leader) abort
  let mapped = []
  for key in s:KEYS
    let mapped2 = []
    for mode in s:MODES
      call add(mapped2, {'mode': mode, 'lhs': a:leader . key.key, 'rhs': s:KeysFor(key, mode)})
    endfor
    call extend(mapped, mapped2)
  endfor
  return mapped
endfunction

let &cpoptions = s:cpoptions
