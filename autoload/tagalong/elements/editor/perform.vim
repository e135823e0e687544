" Generated from ts-src/elements/editor/perform.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What every command that edits does before and after its engine plans the edits.

" The call that `.` repeats.
let s:repeated = {'args': []}

function! tagalong#elements#editor#perform#BufferIndenting() abort
  return {
        \   'shiftwidth': shiftwidth(),
        \   'tabstop': &tabstop,
        \   'spaces': &expandtab ? v:true : v:false,
        \ }
endfunction

" Returns whether the buffer may be edited.
function! tagalong#elements#editor#perform#BeginCommand() abort
  if &modifiable
    call tagalong#editor#tracking#requests#FlushEdits()
  else
    call tagalong#editor#messages#Warn("the buffer is not 'modifiable'")
  endif
  return &modifiable
endfunction

" Makes the edits, which are no rename, or says why there are none. Returns whether it made them.
function! tagalong#elements#editor#perform#ApplyResult(result) abort
  if !empty(get(a:result, 'failure', v:null))
    call tagalong#editor#messages#Warn(a:result.failure)
    return 0
  endif
  call tagalong#elements#editor#text_edits#MakeEdits(a:result.edits)
  if get(a:result, 'cursor', v:null) isnot v:null
    call cursor(a:result.cursor.row + 1, a:result.cursor.column + 1)
  endif
  call tagalong#editor#tracking#requests#IgnoreEdits()
  return 1
endfunction

function! tagalong#elements#editor#perform#RepeatWith(functionName, args) abort
  let s:repeated.functionName = a:functionName
  let s:repeated.args = a:args
  let s:repeated.width = get(g:tagalong#elements#editor#selection#widths, 'last', v:null)
  call tagalong#editor#writing#repeat#OfferRepeat('<Plug>(tagalong-repeat)')
endfunction

function! tagalong#elements#editor#perform#RepeatLast() abort
  if empty(get(s:repeated, 'functionName', v:null))
    call tagalong#editor#messages#Warn('there is no command to repeat')
    return
  endif
  let owner = g:tagalong#elements#editor#selection#widths
  let owner.repeated = get(s:repeated, 'width', v:null)
  try
    call call(s:repeated.functionName, s:repeated.args)
  finally
    let owner2 = g:tagalong#elements#editor#selection#widths
    let owner2.repeated = v:null
  endtry
endfunction

let &cpoptions = s:cpoptions
