" Generated from ts-src/elements/editor/perform.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What every command that edits does before and after its engine plans the edits.

" The call that `.` repeats.
let s:lastFunction = ''
let s:lastArguments = []
let s:lastWidth = 0

function! tagalong#elements#editor#perform#BufferIndenting() abort
  return {
        \   'shiftwidth': shiftwidth(),
        \   'tabstop': &tabstop,
        \   'spaces': &expandtab ? 1 : 0,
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
  if a:result.failure !=# ''
    call tagalong#editor#messages#Warn(a:result.failure)
    return 0
  endif
  call tagalong#elements#editor#text_edits#MakeEdits(a:result.edits)
  call cursor(a:result.cursor.row + 1, a:result.cursor.column + 1)
  call tagalong#editor#tracking#requests#IgnoreEdits()
  return 1
endfunction

function! tagalong#elements#editor#perform#RepeatWith(functionName, args) abort
  let s:lastFunction = a:functionName
  let s:lastArguments = a:args
  let s:lastWidth = tagalong#elements#editor#selection#RangeWidth()
  call tagalong#editor#writing#repeat#OfferRepeat('<Plug>(tagalong-repeat)')
endfunction

function! tagalong#elements#editor#perform#RepeatLast() abort
  if s:lastFunction ==# ''
    call tagalong#editor#messages#Warn('there is no command to repeat')
    return
  endif
  call tagalong#elements#editor#selection#SetRepeatedWidth(s:lastWidth)
  try
    call call(s:lastFunction, s:lastArguments)
  finally
    call tagalong#elements#editor#selection#SetRepeatedWidth(0)
  endtry
endfunction

let &cpoptions = s:cpoptions
