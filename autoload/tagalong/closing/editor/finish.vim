" Generated from ts-src/closing/editor/finish.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" After the `>` of `<p>`, this sends the keys that type `</p>` and move back. They are keys, and
" not a change to the line, so that `u`, `.` and a block insert take them as typed.

let s:insert = {'closers': [], 'isCounted': v:false}

function! tagalong#closing#editor#finish#BeginInsert() abort
  if empty(get(s:insert, 'goesOn', v:null))
    let s:insert.closers = []
  endif
  let s:insert.isCounted = (v:count > 1) ? v:true : v:false
  let s:insert.goesOn = v:false
  let s:insert.completed = v:null
endfunction

function! s:Repeated(keys, text) abort
  return repeat(eval('"' . escape(a:keys, '"\<') . '"'), strchars(a:text, 1))
endfunction

" Whatever the indent options have made of the line's start, this replaces it.
function! s:IndentKeys(indent) abort
  return '0' . eval('"' . escape('<C-D>', '"\<') . '"') . substitute(a:indent, "\\%#=1\\C\\v\t", escape(eval('"' . escape('<C-V><Tab>', '"\<') . '"'), '\&'), 'g')
endfunction

" <Del> joins lines only if 'backspace' lets it.
function! s:AllowJoins() abort
  let saved = &backspace
  if saved =~# '\%#=1\C\veol|[123]'
    return
  endif
  let &backspace = strlen(saved) > 1 ? saved . ',eol' : 'eol'
  augroup tagalong_backspace
  execute 'autocmd InsertLeave * let &backspace = ' . string(saved) . ' | autocmd! tagalong_backspace'
  augroup END
endfunction

function! s:KeysFor(given) abort
  let found = get(a:given, 'erased', v:null)
  let erased = found isnot v:null ? found : ''
  let found2 = get(a:given, 'deleted', v:null)
  let deleted = found2 isnot v:null ? found2 : ''
  let indent = get(a:given, 'indent', v:null)
  let found3 = get(a:given, 'typed', v:null)
  let typed = found3 isnot v:null ? found3 : ''
  let found4 = get(a:given, 'ahead', v:null)
  let ahead = found4 isnot v:null ? found4 : ''
  let opensLine = get(a:given, 'opensLine', v:null)
  if stridx(erased . deleted, "\n") >= 0
    call s:AllowJoins()
  endif
  let lines = []
  for each in split(erased, "\\%#=1\\C\\V\n", 1)
    call add(lines, s:Repeated('<BS>', each))
  endfor
  let keys = [
        \   join(reverse(lines), s:IndentKeys('') . eval('"' . escape('<BS>', '"\<') . '"')),
        \   s:Repeated('<Del>', deleted),
        \ ]
  if indent isnot v:null
    call add(keys, s:IndentKeys(indent))
  endif
  call extend(keys, [typed, ahead, s:Repeated('<C-G>U<Left>', ahead)])
  if !empty(opensLine)
    let level = &expandtab || shiftwidth() != &tabstop ? repeat(' ', shiftwidth()) : "\t"
    call extend(keys, [
          \   eval('"' . escape('<C-Bslash><C-O>O', '"\<') . '"'),
          \   s:IndentKeys((indent isnot v:null ? indent : '') . level),
          \ ])
  endif
  return join(keys, '')
endfunction

" A quick test, so that most keys never reach the engine: the `/` of `a/b` cannot matter, and that
" of `</` can. Returns the key if it can.
function! s:KeyBeforeCursor(lhs) abort
  let text = getline(line('.'))
  let column = col('.') - 1
  let before = strpart(text, max([0, column - 200]), column - max([0, column - 200]))
  if a:lhs ==# '>'
    return strpart(before, strlen(before) - 1) ==# '>' ? '>' : v:null
  endif
  if a:lhs ==# '<CR>'
    return before =~# '\%#=1\C\v^[[:space:]]*$' && strpart(text, column, strlen('</')) ==# '</' ? 'enter' : v:null
  endif
  if strpart(before, strlen(before) - 2) ==# '</'
    return '</'
  endif
  return strpart(before, strlen(before) - 1) ==# '/' && strpart(text, column, strlen('></')) ==# '></' ? '/' : v:null
endfunction

function! tagalong#closing#editor#finish#FinishKey(lhs) abort
  let closes = get(b:, 'tagalong_closing', v:null) isnot v:null && mode(0) ==# 'i' ? tagalong#editor#settings#ClosingMode() : v:null
  let key = !empty(closes) ? s:KeyBeforeCursor(a:lhs) : closes
  if empty(key)
    return ''
  endif
  let typing = tagalong#editor#engine#RunEngine('closing#typing#PlanTyping', extend(copy(copy(tagalong#editor#engine#BufferQuery())), {
        \   'key': key,
        \   'slashOnly': (closes ==# 'slash' || s:insert.isCounted) ? v:true : v:false,
        \   'added': get(s:insert.closers, -1, v:null),
        \   'completed': get(s:insert, 'completed', v:null),
        \ }))
  " Some styles put a closer's `>` on the next line, so Enter does not end a closer that is being
  " typed.
  if key !=# 'enter'
    let s:insert.completed = typing isnot v:null ? get(typing, 'completed', v:null) : v:null
  endif
  " A name comes from the buffer, and an unprintable byte in it would be run as a key.
  if typing isnot v:null
    let found = get(typing, 'typed', v:null)
    let chosen = found isnot v:null ? found : ''
  else
    let chosen = ''
  endif
  if typing isnot v:null
    let found2 = get(typing, 'ahead', v:null)
    let chosen2 = found2 isnot v:null ? found2 : ''
  else
    let chosen2 = ''
  endif
  let name = chosen . chosen2
  if typing is v:null || strtrans(name) !=# name
    return ''
  endif
  " `<div>` retyped as `<main>` looks unclosed, but its `</div>` is about to follow. It needs no
  " second closer.
  let isRenamed = key ==# '>' && get(typing, 'ahead', v:null) isnot v:null && len(tagalong#editor#tracking#plan#Foresee(tagalong#editor#tracking#state#BufferState())) > 0
  if isRenamed
    return s:KeysFor({'deleted': get(typing, 'deleted', v:null)})
  endif
  if !empty(get(typing, 'deleted', v:null) isnot v:null ? stridx(typing.deleted, '</') >= 0 : v:null)
    let unused = empty(s:insert.closers) ? v:null : remove(s:insert.closers, -1)
  endif
  if !empty(get(typing, 'added', v:null))
    call add(s:insert.closers, typing.added)
  endif
  let flag = get(typing, 'opensLine', v:null)
  let s:insert.goesOn = flag isnot v:null ? (flag ? v:true : v:false) : v:null
  return s:KeysFor(typing)
endfunction

let &cpoptions = s:cpoptions
