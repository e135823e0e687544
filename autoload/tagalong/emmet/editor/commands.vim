" Generated from ts-src/emmet/editor/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Emmet's commands, and the mappings that run them.

" Reads what the engine cannot read by itself. Throws the reason if it is not to be had.
function! s:TaskFor(action, argument, ...) abort
  let range = get(a:, 1, v:null)
  if a:action ==# 'image-size'
    return {
          \   'action': a:action,
          \   'size': tagalong#emmet#editor#image#ImageSize(tagalong#emmet#editor#plan#Find('find-image')),
          \ }
  elseif a:action ==# 'link' || a:action ==# 'quote'
    return {
          \   'action': a:action,
          \   'page': tagalong#emmet#editor#fetch#FetchPage(tagalong#emmet#editor#plan#Find('find-address')),
          \ }
  elseif a:action ==# 'highlight'
    return {
          \   'action': a:action,
          \   'runs': range isnot v:null ? tagalong#emmet#editor#highlight#HighlightedRuns(range[0].row, range[1].row, a:argument) : [],
          \ }
  else
    return {'action': a:action}
  endif
endfunction

function! tagalong#emmet#editor#commands#Perform(action, argument, ...) abort
  let range = get(a:, 1, v:null)
  if !tagalong#elements#editor#perform#BeginCommand()
    return
  endif
  try
    if !tagalong#elements#editor#perform#ApplyResult(tagalong#emmet#editor#plan#Plan(s:TaskFor(a:action, a:argument, range), a:argument, range).result)
      return
    endif
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#Warn(error)
    return
  endtry
  call tagalong#elements#editor#perform#RepeatWith('tagalong#emmet#editor#commands#RunOnLines', [
        \   a:action, a:argument,
        \   range isnot v:null ? range[1].row - range[0].row + 1 : 0,
        \ ])
endfunction

" Acts on so many lines from the cursor, or with 0 at the cursor.
function! tagalong#emmet#editor#commands#RunOnLines(action, argument, lineCount) abort
  call tagalong#emmet#editor#commands#Perform(a:action, a:argument, a:lineCount > 0 ? tagalong#elements#editor#selection#LinesFromCursor(a:lineCount) : v:null)
endfunction

function! tagalong#emmet#editor#commands#WrapRange(abbreviation, ranged, first, last) abort
  call tagalong#emmet#editor#commands#Perform('wrap', a:abbreviation, a:ranged ? tagalong#elements#editor#selection#CommandRange(a:first, a:last) : v:null)
endfunction

" Asks for the abbreviation. `selected` says that the mapping was used in Visual mode.
function! tagalong#emmet#editor#commands#Prompt(action, selected) abort
  let argument = input('Abbreviation: ')
  if argument !=# ''
    call tagalong#emmet#editor#commands#Perform(a:action, argument, a:selected ? tagalong#elements#editor#selection#VisualRange() : v:null)
  endif
endfunction

" Returns nothing to insert, so that `<C-R>=` can call it.
function! tagalong#emmet#editor#commands#ExpandTyped(action, inserting) abort
  if !tagalong#elements#editor#perform#BeginCommand()
    return ''
  endif
  let whole = tagalong#emmet#editor#plan#Plan({'action': a:action, 'inserting': a:inserting ? v:true : v:false})
  let result = whole.result
  let found = get(whole, 'found', v:null)
  if a:inserting && !empty(get(result, 'failure', v:null))
    call tagalong#emmet#editor#inserting#MakeRoomForMessage()
  endif
  if tagalong#elements#editor#perform#ApplyResult(result) && !empty(found)
    call tagalong#elements#editor#perform#RepeatWith('tagalong#emmet#editor#commands#RunOnLines', ['expand', found, 0])
  endif
  return ''
endfunction

let &cpoptions = s:cpoptions
