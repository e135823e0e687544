" Generated from ts-src/elements/editor/motions.ts by `npm run build`. Do not edit.

" Runs the motions and text objects, in each mode.

" What an operator's mapping has just found, so that its keys need not search again.
let s:lastQuestion = ''
let s:lastAnswer = []

function! s:IsTextObject(motion) abort
  return a:motion !=# 'jump' && strpart(a:motion, strlen(a:motion) - 5) !=# 'point'
endfunction

function! s:Find(motion, count, selected) abort
  let query = tagalong#editor#engine#BufferQuery()
  let range = a:selected ? tagalong#elements#editor#selection#SelectedRange() : [query.place, query.place]
  " One character is where Visual mode starts, and selects nothing in particular. Outward must grow.
  let next = tagalong#elements#editor#selection#AfterCharacter(range[0])
  let single = range[1].row == next.row && range[1].column <= next.column
  if single && a:motion !=# 'outward'
    let range = [range[0], range[0]]
  endif
  let found = tagalong#editor#engine#RunEngine('elements#motions#PlanMotion', extend(copy(query), {'place': range[0], 'end': range[1], 'motion': a:motion, 'count': a:count}))
  let ends = tagalong#elements#editor#selection#Selectable(found.from, found.to)
  return {'from': ends[0], 'to': ends[1], 'failure': found.failure}
endfunction

function! s:Question(motion, count) abort
  return a:motion . ' ' . a:count . ' ' . bufnr('%') . ' ' . b:changedtick . ' ' . line('.') . ' ' . col('.')
endfunction

function! s:IsEmpty(found) abort
  return a:found.from.row == a:found.to.row && a:found.from.column == a:found.to.column
endfunction

function! s:Go(motion, found) abort
  if s:IsTextObject(a:motion)
    call tagalong#elements#editor#selection#Select(a:found.from, a:found.to)
    return
  endif
  if a:motion ==# 'jump'
    normal! m'
  endif
  call cursor(a:found.from.row + 1, a:found.from.column + 1)
endfunction

function! tagalong#elements#editor#motions#Move(motion, count, visual) abort
  let object = s:IsTextObject(a:motion)
  if a:visual && !object
    call tagalong#elements#editor#selection#StartVisual('gv')
  endif
  let found = s:Find(a:motion, a:count, a:visual && object)
  if found.failure !=# ''
    call tagalong#editor#messages#Warn(found.failure)
  endif
  if found.failure ==# '' && !(object && s:IsEmpty(found))
    call s:Go(a:motion, found)
  elseif a:visual && object
    call tagalong#elements#editor#selection#StartVisual('gv')
  endif
endfunction

" Returns a command to run. Only an error drops an operator that `.` has repeated.
function! tagalong#elements#editor#motions#MoveForOperator(motion, count) abort
  let found = s:lastQuestion ==# s:Question(a:motion, a:count) ? s:lastAnswer[0] : s:Find(a:motion, a:count, 0)
  let s:lastQuestion = ''
  if found.failure !=# ''
    return 'echoerr ' . string('Tagalong: ' . found.failure)
  endif
  if !s:IsTextObject(a:motion)
    call s:Go(a:motion, found)
  elseif !s:IsEmpty(found)
    call tagalong#elements#editor#virtual_edit#AllowLineBreakAt(found.to)
    call tagalong#elements#editor#selection#Select(found.from, found.to)
  elseif v:operator ==# 'c' && &modifiable
    call tagalong#elements#editor#placeholder#SelectPlaceholder(found.from)
  endif
  return ''
endfunction

" The keys for a mapping in any mode. An operator is dropped when there is nothing to act on.
function! tagalong#elements#editor#motions#KeysFor(motion) abort
  let l:count = v:count1
  " Under `vim -e`, mode() hides whether there is a selection or an operator.
  if stridx(mode(1), 'c') == 0
    call tagalong#editor#messages#Warn('motions do not work in Ex mode')
    return eval('"' . escape('<Esc>', '"\<') . '"')
  endif
  if stridx(mode(1), 'no') != 0
    let visual = stridx(mode(1), 'n') == 0 ? 0 : 1
    return eval('"' . escape(":<C-U>call tagalong#elements#editor#motions#Move('" . a:motion . "', " . l:count . ', ' . visual . ')<CR>', '"\<') . '"')
  endif
  let found = s:Find(a:motion, l:count, 0)
  if found.failure !=# ''
    call tagalong#editor#messages#Warn(found.failure)
  endif
  let nothing = s:IsTextObject(a:motion) && s:IsEmpty(found) && v:operator !=# 'c'
  if found.failure !=# '' || nothing
    return eval('"' . escape('<Esc>', '"\<') . '"')
  endif
  let s:lastQuestion = s:Question(a:motion, l:count)
  let s:lastAnswer = [found]
  return eval('"' . escape(":<C-U>execute tagalong#elements#editor#motions#MoveForOperator('" . a:motion . "', " . l:count . ')<CR>', '"\<') . '"')
endfunction
