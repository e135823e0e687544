" Generated from ts-src/tagalong.ts by `npm run build`. Do not edit.

" The public functions. See :help tagalong-internals.

function! tagalong#Init() abort
  call tagalong#editor#buffer#TurnOn(0)
endfunction

function! tagalong#Deinit() abort
  call tagalong#editor#buffer#TurnOff()
endfunction

function! tagalong#Trigger(...) abort
  let keys = get(a:, 1, '')
  let l:count = get(a:, 2, 0)
  if keys !=# ''
    let register = v:register ==# '"' ? '' : '"' . v:register
    call feedkeys(register . (l:count > 0 ? '' . l:count : '') . keys, 'in')
  endif
  call tagalong#editor#tracking#requests#NoteTag(keys ==# '' ? 'trigger' : 'key')
endfunction

" Private: what a mapped key evaluates. It notes the tag at the cursor, and returns keys that make
" `lhs` act as Vim's own `native`.
function! tagalong#TriggerKey(lhs, ...) abort
  let native = get(a:, 1, v:null)
  call tagalong#editor#tracking#requests#NoteTag('key')
  return !empty(native) ? tagalong#editor#keys#mappings#KeysToRun(a:lhs, native) : tagalong#editor#keys#mappings#KeysOfOldView(a:lhs)
endfunction

function! tagalong#Apply() abort
  call tagalong#editor#tracking#requests#ApplyNow()
endfunction

function! tagalong#Reapply() abort
  call tagalong#editor#tracking#requests#RepeatChange(v:count > 0 ? '' . v:count : '')
  call tagalong#editor#writing#repeat#OfferRepeat('<Plug>TagalongReapply')
endfunction

function! tagalong#CanExpand() abort
  return tagalong#emmet#editor#plan#CanExpand() ? 1 : 0
endfunction
