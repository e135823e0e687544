" Generated from ts-src/closing/editor/keys.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Maps `>`, `/` and Enter. Each first does what it did before, which may be another plugin's work,
" and only then is the text looked at. So if that plugin has closed the tag, we do not.

let s:KEYS = ['>', '/', '<CR>']

" Each key runs two mappings in turn: `press` types it, and `finish` adds to it.
function! s:PlugFor(stage, lhs) abort
  return '<Plug>(tagalong-' . a:stage . '-' . index(s:KEYS, a:lhs) . ')'
endfunction

" `finish` must see the typed key in the line. Vim reads keys ahead before it puts them there, but
" not past one of these.
let s:BARRIER = g:tagalong#editor#features#IGNORE_KEY ? '<Ignore>' : '<C-G>U'

" Whether a key has been handed to the earlier mapping, which has not come to its end.
let s:press = {}

function! tagalong#closing#editor#keys#PressKey(lhs) abort
  let key = {'mode': 'i', 'lhs': a:lhs}
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  try
    " CTRL-] ends an abbreviation, as the key itself would. It would close a menu too.
    execute 'inoremap <buffer> ' . g:tagalong#editor#keys#keys#NATIVE_PLUG . ' ' . (pumvisible() ? '' : '<C-]>') . a:lhs
    " A mapping that comes back to ours must not be run again.
    if get(b:, 'tagalong_closing', v:null) isnot v:null
      let found = v:null
      for each in b:tagalong_closing
        if each.lhs ==# a:lhs
          let found = each
          break
        endif
      endfor
      let covered = found isnot v:null ? get(found, 'covered', v:null) : v:null
    else
      let covered = v:null
    endif
    let earlier = !empty(get(s:press, 'isForwarded', v:null)) ? v:null : covered isnot v:null ? covered : tagalong#editor#keys#earlier_mappings#SaveHiddenMapping(key)
    if earlier isnot v:null
      call tagalong#editor#keys#earlier_mappings#ForwardTo(earlier, key)
    endif
    let s:press.isForwarded = (earlier isnot v:null) ? v:true : v:false
    return eval('"' . escape((earlier isnot v:null ? g:tagalong#editor#keys#keys#EARLIER_PLUG : g:tagalong#editor#keys#keys#NATIVE_PLUG) . s:BARRIER . s:PlugFor('finish', a:lhs), '"\<') . '"')
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError(error)
    return eval('"' . escape(g:tagalong#editor#keys#keys#NATIVE_PLUG, '"\<') . '"')
  finally
    call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
  endtry
endfunction

function! tagalong#closing#editor#keys#EndPress(lhs) abort
  let s:press.isForwarded = v:false
  return tagalong#closing#editor#finish#FinishKey(a:lhs)
endfunction

function! s:IsOurs(lhs) abort
  return get(maparg(a:lhs, 'i', 0, 1), 'rhs', '') ==# s:PlugFor('press', a:lhs)
endfunction

" Maps the keys once, at the first Insert, when other plugins have made their buffer mappings. A
" plugin that maps a key later calls ours, so wrapping its mapping in turn would make a loop.
function! tagalong#closing#editor#keys#CoverKeys() abort
  " An earlier mapping may leave Insert mode and come back, as vim-closetag's does.
  if empty(get(s:press, 'isForwarded', v:null))
    call tagalong#closing#editor#finish#BeginInsert()
  endif
  let s:press.isForwarded = v:false
  let keys = get(b:, 'tagalong_closing', v:null) isnot v:null ? b:tagalong_closing : []
  let mode = tagalong#editor#settings#ClosingMode()
  if empty(mode) || len(keys) == len(s:KEYS)
    return
  endif
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for lhs in (mode ==# 'all' ? len(s:KEYS) : len(s:KEYS) - 1) > 0 ? s:KEYS[len(keys) : (mode ==# 'all' ? len(s:KEYS) : len(s:KEYS) - 1) - 1] : []
    let earlier = s:IsOurs(lhs) ? v:null : tagalong#editor#keys#earlier_mappings#SaveMapping({'mode': 'i', 'lhs': lhs})
    call add(keys, {
          \   'lhs': lhs,
          \   'covered': !empty(earlier isnot v:null ? earlier.buffer : v:null) ? earlier : v:null,
          \ })
    " nvim-cmp would hide the expression of a global mapping behind one of the buffer's.
    execute 'imap <buffer> ' . lhs . ' ' . s:PlugFor('press', lhs)
    execute 'imap <buffer><silent><expr> ' . s:PlugFor('press', lhs) . ' tagalong#closing#editor#keys#PressKey(' . tagalong#editor#keys#keys#Quoted(lhs) . ')'
    execute 'inoremap <buffer><silent><expr> ' . s:PlugFor('finish', lhs) . ' tagalong#closing#editor#keys#EndPress(' . tagalong#editor#keys#keys#Quoted(lhs) . ')'
  endfor
  let b:tagalong_closing = keys
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
endfunction

function! tagalong#closing#editor#keys#ReleaseKeys() abort
  let cpoptions_ = tagalong#editor#keys#mappings#ResetCpoptions()
  for item in get(b:, 'tagalong_closing', v:null) isnot v:null ? b:tagalong_closing : []
    let lhs = item.lhs
    let covered = get(item, 'covered', v:null)
    " A mapping that was made over ours stays, and may still lead to ours.
    if !s:IsOurs(lhs)
      continue
    endif
    for keys in [
          \   lhs, s:PlugFor('press', lhs), s:PlugFor('finish', lhs),
          \   g:tagalong#editor#keys#keys#NATIVE_PLUG,
          \   g:tagalong#editor#keys#keys#EARLIER_PLUG,
          \ ]
      if get(maparg(keys, 'i', 0, 1), 'buffer', 0)
        execute 'iunmap <buffer> ' . keys
      endif
    endfor
    if covered isnot v:null
      call tagalong#editor#keys#earlier_mappings#RestoreMapping({'mode': 'i', 'lhs': lhs}, covered)
    endif
  endfor
  if has_key(b:, 'tagalong_closing')
    call remove(b:, 'tagalong_closing')
  endif
  call tagalong#editor#keys#mappings#RestoreCpoptions(cpoptions_)
endfunction

let &cpoptions = s:cpoptions
