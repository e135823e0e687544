" Generated from ts-src/emmet/editor/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Emmet's commands, and the mappings that run them.

" What the engine cannot read by itself. Throws the reason if it is not to be had.
function! s:DataFor(action, argument, range) abort
  if a:action ==# 'image-size'
    return tagalong#emmet#editor#image#ImageSize(tagalong#emmet#editor#plan#Find('find-image'))
  endif
  if a:action ==# 'link' || a:action ==# 'quote'
    return [
          \   tagalong#emmet#editor#fetch#FetchPage(tagalong#emmet#editor#plan#Find('find-address')),
          \ ]
  endif
  if a:action ==# 'highlight'
    return tagalong#emmet#editor#highlight#HighlightedRuns(a:range[0].row + 1, a:range[1].row + 1, a:argument)
  endif
  return []
endfunction

function! tagalong#emmet#editor#commands#Perform(action, argument, range) abort
  if !tagalong#elements#editor#perform#BeginCommand()
    return
  endif
  try
    let data = s:DataFor(a:action, a:argument, a:range)
    if !tagalong#elements#editor#perform#ApplyResult(tagalong#emmet#editor#plan#Plan(a:action, a:argument, a:range, data).result)
      return
    endif
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#Warn(error)
    return
  endtry
  let lineCount = len(a:range) == 0 ? 0 : a:range[1].row - a:range[0].row + 1
  call tagalong#elements#editor#perform#RepeatWith('tagalong#emmet#editor#commands#RunOnLines', [a:action, a:argument, lineCount])
endfunction

" Acts on so many lines from the cursor, or with 0 at the cursor.
function! tagalong#emmet#editor#commands#RunOnLines(action, argument, lineCount) abort
  let last = min([line('$'), line('.') + a:lineCount - 1])
  call tagalong#emmet#editor#commands#Perform(a:action, a:argument, a:lineCount == 0 ? [] : tagalong#elements#editor#selection#LineRange(line('.'), last))
endfunction

function! tagalong#emmet#editor#commands#WrapRange(abbreviation, ranged, first, last) abort
  call tagalong#emmet#editor#commands#Perform('wrap', a:abbreviation, tagalong#elements#editor#selection#CommandRange(a:ranged, a:first, a:last))
endfunction

" Asks for the abbreviation. `selected` says that the mapping was used in Visual mode.
function! tagalong#emmet#editor#commands#Prompt(action, selected) abort
  let argument = input('Abbreviation: ')
  if argument !=# ''
    call tagalong#emmet#editor#commands#Perform(a:action, argument, a:selected ? tagalong#elements#editor#selection#VisualRange() : [])
  endif
endfunction

" Returns nothing to insert, so that `<C-R>=` can call it.
function! tagalong#emmet#editor#commands#ExpandTyped(action, inserting) abort
  if !tagalong#elements#editor#perform#BeginCommand()
    return ''
  endif
  let planned = tagalong#emmet#editor#plan#Plan(a:action, '', [], [], a:inserting)
  if a:inserting && planned.result.failure !=# ''
    call tagalong#emmet#editor#inserting#MakeRoomForMessage()
  endif
  if tagalong#elements#editor#perform#ApplyResult(planned.result)
    call tagalong#elements#editor#perform#RepeatWith('tagalong#emmet#editor#commands#RunOnLines', ['expand', planned.found, 0])
  endif
  return ''
endfunction

let &cpoptions = s:cpoptions
