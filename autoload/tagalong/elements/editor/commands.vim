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
  let callbacks = copy(type(own) == v:t_list ? own : []) + tagalong#lists#editor#filetypes#ListCallbacks(a:command)
  " Legacy script cannot put a function in a variable of ours, so they are reached by index.
  for index in range(max([0, len(callbacks)]))
    try
      if index(['1', 'v:true'], string(call(callbacks[index], []))) >= 0
        return 1
      endif
    catch /^\%(Vim:Interrupt\)\@!/
      let error = v:exception
      call tagalong#editor#messages#Warn(string(callbacks[index]) . ' in b:' . variable . ' failed: ' . error)
      return 1
    endtry
  endfor
  return 0
endfunction

" The edit to announce after a rename: that of the tag which the cursor is not on, at its new place.
function! s:RenamedPartner(edits, cursor) abort
  let closer = a:edits[0]
  let opener = a:edits[len(a:edits) - 1]
  let lead = strpart(getline(closer.from.row + 1), 0, closer.from.column)
  let atCloser = a:cursor.row == closer.from.row && (a:cursor.column >= strlen(lead) - 2 || lead =~# '\%#=1\C\v^\s*\</$')
  let closing = len(a:edits) > 1 && !atCloser
  let far = closing ? closer : opener
  let oldName = strpart(getline(far.from.row + 1), far.from.column, far.to.column - far.from.column)
  let newName = far.lines[0]
  let shift = closing && opener.from.row == closer.from.row ? strlen(newName) - strlen(oldName) : 0
  let bracket = closing ? '</' : '<'
  let whole = far.from
  let row = whole.row
  let column = whole.column
  return {
        \   'row': row,
        \   'column': column + shift,
        \   'bracket': bracket,
        \   'oldName': oldName,
        \   'newName': newName,
        \   'putBack': v:false,
        \ }
endfunction

" Returns whether the text has changed.
function! s:Edit(command, count, argument, ...) abort
  let range = get(a:, 1, v:null)
  let query = tagalong#editor#engine#BufferQuery()
  let request = extend(copy(query), {
        \   'command': a:command,
        \   'argument': a:argument,
        \   'count': a:count,
        \   'range': range,
        \   'indenting': tagalong#elements#editor#perform#BufferIndenting(),
        \ })
  let result = tagalong#editor#engine#RunEngine('elements#commands#PlanCommand', request)
  let renames = a:command ==# 'rename' && empty(get(result, 'failure', v:null))
  let renamed = renames ? s:RenamedPartner(result.edits, query.place) : v:null
  if !tagalong#elements#editor#perform#ApplyResult(result)
    return 0
  endif
  if renamed isnot v:null
    call tagalong#editor#writing#announce#Announce([renamed])
  endif
  return 1
endfunction

" `count` is 2 for the parent, and so on. 0 is none.
function! tagalong#elements#editor#commands#Run(command, ...) abort
  let l:count = get(a:, 1, 0)
  let argument = get(a:, 2, '')
  if !tagalong#elements#editor#perform#BeginCommand()
    return
  endif
  if l:count <= 1 && (a:command ==# 'split' || a:command ==# 'join') && s:RunCallbacks(a:command)
    call tagalong#editor#tracking#requests#IgnoreEdits()
  elseif !s:Edit(a:command, max([1, l:count]), argument)
    return
  endif
  call tagalong#elements#editor#perform#RepeatWith('tagalong#elements#editor#commands#Run', [a:command, l:count, argument])
endfunction

" An older Vim takes the last line of a selection for a command's count. A newer one gives E16.
function! s:IsRange(count) abort
  if !tagalong#elements#editor#selection#TakeSelectionMarks() || a:count == 0 || a:count != line("'>")
    return 0
  endif
  call tagalong#editor#messages#Warn('this command takes a count, and no range')
  return 1
endfunction

" For an Ex command, whose count may be a range in disguise.
function! tagalong#elements#editor#commands#RunEx(command, count) abort
  if !s:IsRange(a:count)
    call tagalong#elements#editor#commands#Run(a:command, a:count)
  endif
endfunction

function! tagalong#elements#editor#commands#Rename(count, given) abort
  if s:IsRange(a:count)
    return
  endif
  let name = a:given !=# '' ? a:given : input('Name: ', '', 'custom,tagalong#elements#editor#completion#TagNames')
  if name !=# ''
    call tagalong#elements#editor#commands#Run('rename', a:count, name)
  endif
endfunction

function! s:CommentRange(range) abort
  if tagalong#elements#editor#perform#BeginCommand() && s:Edit('comment', 1, '', a:range)
    call tagalong#elements#editor#perform#RepeatWith('tagalong#elements#editor#commands#CommentLines', [a:range[1].row - a:range[0].row + 1])
  endif
endfunction

function! tagalong#elements#editor#commands#CommentLines(count) abort
  call s:CommentRange(tagalong#elements#editor#selection#LinesFromCursor(a:count))
endfunction

function! tagalong#elements#editor#commands#CommentSelection() abort
  call s:CommentRange(tagalong#elements#editor#selection#VisualRange())
endfunction

" `:TagalongComment`, whose count comes after it since a number in front is a line.
function! tagalong#elements#editor#commands#Comment(count, ranged, first, last) abort
  if a:ranged && a:count ==# ''
    call s:CommentRange(tagalong#elements#editor#selection#CommandRange(a:first, a:last))
  elseif !a:ranged && a:count =~# '\%#=1\C\v^\d*$'
    call tagalong#elements#editor#commands#Run('comment', str2nr(a:count, 10))
  else
    call tagalong#editor#messages#Warn(':TagalongComment takes a range or a count')
  endif
endfunction

let &cpoptions = s:cpoptions
