" Generated from ts-src/elements/editor/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The element commands, and the mappings that run them.

" Whether a callback did the work or failed. The buffer's go before those for bracketed lists.
function! s:RunCallbacks(command) abort
  let variable = 'tagalong_' . a:command . '_callbacks'
  let own = get(b:, variable, [])
  if type(own) != v:t_list
    call tagalong#editor#settings#Reject('b:' . variable, 'a list of function names')
  endif
  let callbacks = (type(own) == v:t_list ? own : []) + tagalong#lists#editor#filetypes#ListCallbacks(a:command)
  " Legacy script cannot put a function in a variable of ours, so they are reached by index.
  let index = 0
  while index < len(callbacks)
    try
      if index(['1', 'v:true'], string(call(callbacks[index], []))) >= 0
        return 1
      endif
    catch /^\%(Vim:Interrupt\)\@!/
      let error = v:exception
      call tagalong#editor#messages#Warn(string(callbacks[index]) . ' in b:' . variable . ' failed: ' . ('' . error))
      return 1
    endtry
    let index += 1
  endwhile
  return 0
endfunction

function! tagalong#elements#editor#commands#Run(command, ...) abort
  let argument = get(a:, 1, '')
  if !tagalong#elements#editor#perform#BeginCommand()
    return
  endif
  if (a:command ==# 'split' || a:command ==# 'join') && s:RunCallbacks(a:command)
    call tagalong#editor#tracking#requests#IgnoreEdits()
  else
    let request = extend(copy(tagalong#editor#engine#BufferQuery()), {
          \   'command': a:command,
          \   'argument': argument,
          \   'indenting': tagalong#elements#editor#perform#BufferIndenting(),
          \ })
    if !tagalong#elements#editor#perform#ApplyResult(tagalong#editor#engine#RunEngine('elements#PlanCommand', request))
      return
    endif
  endif
  call tagalong#elements#editor#perform#RepeatWith('tagalong#elements#editor#commands#Run', [a:command, argument])
endfunction

function! tagalong#elements#editor#commands#PromptForName() abort
  let name = input('Name: ')
  if name !=# ''
    call tagalong#elements#editor#commands#Run('rename', name)
  endif
endfunction

let &cpoptions = s:cpoptions
