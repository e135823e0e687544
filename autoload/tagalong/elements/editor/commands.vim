" Generated from ts-src/elements/editor/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The element commands, and the mappings that run them.

" What `.` repeats. A range is repeated over as many lines.
let s:lastCommand = 'unwrap'
let s:lastArgument = ''
let s:lastLineCount = 0

function! s:OwnAliases() abort
  let aliases = get(g:, 'tagalong_aliases', {})
  let pairs = []
  if type(aliases) != v:t_dict || !tagalong#editor#settings#AreStrings(values(aliases))
    call tagalong#editor#settings#Reject('g:tagalong_aliases', 'a dictionary from name to abbreviation')
    return pairs
  endif
  for name in keys(aliases)
    call add(pairs, [name, get(aliases, name, '')])
  endfor
  return pairs
endfunction

" Whether one of the buffer's callbacks did the work, or none can be tried.
function! s:RunCallbacks(variable) abort
  let callbacks = get(b:, a:variable, [])
  if type(callbacks) != v:t_list
    call tagalong#editor#settings#Reject('b:' . a:variable, 'a list of function names')
    return 0
  endif
  " Legacy script cannot put a function in a variable of ours, so they are reached by index.
  let index = 0
  while index < len(callbacks)
    try
      if index(['1', 'v:true'], string(call(callbacks[index], []))) >= 0
        return 1
      endif
    catch /^\%(Vim:Interrupt\)\@!/
      let error = v:exception
      call tagalong#editor#messages#Warn(string(callbacks[index]) . ' in b:' . a:variable . ' failed: ' . ('' . error))
      return 1
    endtry
    let index += 1
  endwhile
  return 0
endfunction

" Returns the argument to repeat it with, as a list of one, or none if it failed.
function! s:Edit(command, argument, place, range) abort
  if (a:command ==# 'split' || a:command ==# 'join') && s:RunCallbacks('tagalong_' . a:command . '_callbacks')
    return ['']
  endif
  let indenting = {
        \   'shiftwidth': shiftwidth(),
        \   'tabstop': &tabstop,
        \   'spaces': &expandtab ? 1 : 0,
        \ }
  let result = tagalong#editor#engine#RunEngine('elements#PlanCommand', extend(copy(tagalong#editor#engine#BufferQuery()), {
        \   'place': a:place,
        \   'command': a:command,
        \   'argument': a:argument,
        \   'range': a:range,
        \   'indenting': indenting,
        \   'aliases': s:OwnAliases(),
        \ }))
  if result.failure !=# ''
    call tagalong#editor#messages#Warn(result.failure)
    return []
  endif
  call tagalong#elements#editor#text_edits#MakeEdits(result.edits)
  call cursor(result.cursor.row + 1, result.cursor.column + 1)
  return [result.typed ==# '' ? a:argument : result.typed]
endfunction

function! s:Perform(command, argument, range, pastCursor) abort
  if !&modifiable
    call tagalong#editor#messages#Warn("the buffer is not 'modifiable'")
    return
  endif
  call tagalong#editor#pending#FlushEdits()
  let here = tagalong#editor#engine#BufferQuery().place
  let done = s:Edit(a:command, a:argument, a:pastCursor ? tagalong#elements#editor#selection#AfterCharacter(here) : here, a:range)
  call tagalong#editor#pending#IgnoreEdits()
  if len(done) == 0
    return
  endif
  let s:lastCommand = (stridx(a:command, 'expand') == 0) ? 'expand' : a:command
  let s:lastArgument = done[0]
  let s:lastLineCount = len(a:range) == 0 ? 0 : a:range[1].row - a:range[0].row + 1
  call tagalong#editor#repeat#OfferRepeat('<Plug>(tagalong-repeat)')
endfunction

function! s:LineRange(first, last) abort
  return [
        \   {'row': a:first - 1, 'column': 0},
        \   {'row': a:last - 1, 'column': strlen(getline(a:last))},
        \ ]
endfunction

function! tagalong#elements#editor#commands#Run(command, ...) abort
  let argument = get(a:, 1, '')
  call s:Perform(a:command, argument, [], 0)
endfunction

function! tagalong#elements#editor#commands#RepeatLast() abort
  let last = min([line('$'), line('.') + s:lastLineCount - 1])
  call s:Perform(s:lastCommand, s:lastArgument, s:lastLineCount == 0 ? [] : s:LineRange(line('.'), last), 0)
endfunction

" A range of just the selected lines means the selection, unless it was typed as numbers.
function! tagalong#elements#editor#commands#WrapRange(abbreviation, given, first, last) abort
  let typedLines = matchend(histget(':'), printf('\%%#=1\C\v%s', "^[^'T]+TagalongW")) >= 0
  let selected = a:first == line("'<") && a:last == line("'>") && visualmode() ==# 'v' && !typedLines
  call s:Perform('wrap', a:abbreviation, a:given == 0 ? [] : selected ? tagalong#elements#editor#selection#SelectedRange() : s:LineRange(a:first, a:last), 0)
endfunction

" Asks for the argument. `selected` says that the mapping was used in Visual mode.
function! tagalong#elements#editor#commands#Prompt(command, selected) abort
  let argument = input(a:command ==# 'rename' ? 'Name: ' : 'Abbreviation: ')
  let range = !a:selected ? [] : visualmode() ==# 'v' ? tagalong#elements#editor#selection#SelectedRange() : s:LineRange(line("'<"), line("'>"))
  if argument !=# ''
    call s:Perform(a:command, argument, range, 0)
  endif
endfunction

" In Normal mode the abbreviation ends with the cursor's character. Returns nothing to insert.
function! tagalong#elements#editor#commands#ExpandTyped(command, inserting) abort
  call s:Perform(a:command, '', [], !a:inserting)
  return ''
endfunction

let &cpoptions = s:cpoptions
