" Generated from ts-src/emmet/editor/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The commands that take an abbreviation, and the mappings that run them.

function! s:Perform(action, argument, range, pastCursor) abort
  if !tagalong#elements#editor#perform#BeginCommand()
    return
  endif
  let query = tagalong#editor#engine#BufferQuery()
  let plan = tagalong#editor#engine#RunEngine('emmet#PlanEmmet', extend(copy(query), {
        \   'place': a:pastCursor ? tagalong#elements#editor#selection#AfterCharacter(query.place) : query.place,
        \   'action': a:action,
        \   'argument': a:argument,
        \   'range': a:range,
        \   'indenting': tagalong#elements#editor#perform#BufferIndenting(),
        \   'aliases': tagalong#emmet#editor#settings#OwnAliases(),
        \ }))
  if !tagalong#elements#editor#perform#ApplyResult(plan.result)
    return
  endif
  let lineCount = len(a:range) == 0 ? 0 : a:range[1].row - a:range[0].row + 1
  call tagalong#elements#editor#perform#RepeatWith('tagalong#emmet#editor#commands#RunOnLines', [
        \   (stridx(a:action, 'expand') == 0) ? 'expand' : a:action,
        \   plan.abbreviation, lineCount,
        \ ])
endfunction

" Acts on so many lines from the cursor, or with 0 at the cursor.
function! tagalong#emmet#editor#commands#RunOnLines(action, argument, lineCount) abort
  let last = min([line('$'), line('.') + a:lineCount - 1])
  call s:Perform(a:action, a:argument, a:lineCount == 0 ? [] : tagalong#elements#editor#selection#LineRange(line('.'), last), 0)
endfunction

function! tagalong#emmet#editor#commands#WrapRange(abbreviation, given, first, last) abort
  call s:Perform('wrap', a:abbreviation, tagalong#elements#editor#selection#CommandRange(a:given, a:first, a:last), 0)
endfunction

" Asks for the abbreviation. `selected` says that the mapping was used in Visual mode.
function! tagalong#emmet#editor#commands#Prompt(action, selected) abort
  let argument = input('Abbreviation: ')
  if argument !=# ''
    call s:Perform(a:action, argument, a:selected ? tagalong#elements#editor#selection#VisualRange() : [], 0)
  endif
endfunction

" In Normal mode the abbreviation ends with the cursor's character. Returns nothing to insert.
function! tagalong#emmet#editor#commands#ExpandTyped(action, inserting) abort
  call s:Perform(a:action, '', [], !a:inserting)
  return ''
endfunction

let &cpoptions = s:cpoptions
