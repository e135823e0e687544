" Generated from ts-src/lists/editor/perform.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Asks the engine to split or join the list at the cursor, and makes its edit.

let s:USUAL_PADDING = '{'

function! s:Padding() abort
  let brackets = get(g:, 'tagalong_list_padding', s:USUAL_PADDING)
  if type(brackets) == v:t_string && brackets =~# '\%#=1\C\v^[([{]*$'
    return brackets
  endif
  call tagalong#editor#settings#Reject('g:tagalong_list_padding', "opening brackets, such as '{[('")
  return s:USUAL_PADDING
endfunction

function! tagalong#lists#editor#perform#RunListAction(language, action) abort
  let result = tagalong#editor#engine#RunEngine('lists#commands#PlanList', extend(copy(copy(tagalong#editor#engine#BufferQuery())), {
        \   'language': a:language,
        \   'action': a:action,
        \   'padding': s:Padding(),
        \   'shiftwidth': shiftwidth(),
        \   'spaces': &expandtab ? v:true : v:false,
        \ }))
  if result isnot v:null
    call tagalong#elements#editor#perform#ApplyResult(result)
  endif
  return result isnot v:null
endfunction

let &cpoptions = s:cpoptions
