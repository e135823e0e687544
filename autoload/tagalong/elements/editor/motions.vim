" Generated from ts-src/elements/editor/motions.ts by `npm run build`. Do not edit.

" Runs the motions and text objects, in each mode.

" What an operator's mapping has just found, so that its keys need not search again.
let s:pending = {}

function! s:IsTextObject(motion) abort
  return a:motion !=# 'jump' && strpart(a:motion, strlen(a:motion) - 5) !=# 'point'
endfunction

function! s:Find(motion, count, selected) abort
  let query = tagalong#editor#engine#BufferQuery()
  let whole = a:selected ? tagalong#elements#editor#selection#SelectedRange() : [query.place, query.place]
  let place = whole[0]
  let last = whole[1]
  " One character is where Visual mode starts, and selects nothing in particular. Outward must grow.
  let next = tagalong#elements#editor#selection#AfterCharacter(place)
  let single = last.row == next.row && last.column <= next.column
  let end = single && a:motion !=# 'outward' ? place : last
  let found = tagalong#editor#engine#RunEngine('elements#motions#PlanMotion', extend(copy(query), {'place': place, 'end': end, 'motion': a:motion, 'count': a:count}))
  return get(found, 'range', v:null) isnot v:null ? {'range': tagalong#elements#editor#selection#Selectable(found.range)} : found
endfunction

function! s:Question(motion, count) abort
  return a:motion . ' ' . a:count . ' ' . bufnr('%') . ' ' . b:changedtick . ' ' . line('.') . ' ' . col('.')
endfunction

function! s:IsEmpty(given) abort
  let from = a:given[0]
  let to = a:given[1]
  return from.row == to.row && from.column == to.column
endfunction

function! s:Go(motion, given) abort
  let from = a:given[0]
  let to = a:given[1]
  if a:motion ==# 'jump'
    normal! m'
  endif
  if s:IsTextObject(a:motion)
    call tagalong#elements#editor#selection#Select(from, to)
  else
    call cursor(from.row + 1, from.column + 1)
  endif
endfunction

function! tagalong#elements#editor#motions#Move(motion, count, visual) abort
  let object = s:IsTextObject(a:motion)
  if a:visual && !object
    call tagalong#elements#editor#selection#StartVisual('gv')
  endif
  let whole = s:Find(a:motion, a:count, a:visual && object)
  let range = get(whole, 'range', v:null)
  let failure = get(whole, 'failure', v:null)
  if !empty(failure)
    call tagalong#editor#messages#Warn(failure)
  endif
  if range isnot v:null && !(object && s:IsEmpty(range))
    call s:Go(a:motion, range)
  elseif a:visual && object
    call tagalong#elements#editor#selection#StartVisual('gv')
  endif
endfunction

" Returns a command to run. Only an error drops an operator that `.` has repeated.
function! tagalong#elements#editor#motions#MoveForOperator(motion, count) abort
  let known = get(s:pending, 'question', v:null) is# s:Question(a:motion, a:count) ? get(s:pending, 'answer', v:null) : v:null
  let whole = known isnot v:null ? known : s:Find(a:motion, a:count, 0)
  let range = get(whole, 'range', v:null)
  let failure = get(whole, 'failure', v:null)
  let s:pending.question = v:null
  if range is v:null
    return 'echoerr ' . string('Tagalong: ' . failure)
  endif
  let from = range[0]
  let to = range[1]
  if !s:IsTextObject(a:motion)
    call s:Go(a:motion, range)
  elseif !s:IsEmpty(range)
    call tagalong#elements#editor#virtual_edit#AllowLineBreakAt(to)
    call tagalong#elements#editor#selection#Select(from, to)
  elseif v:operator ==# 'c' && &modifiable
    call tagalong#elements#editor#placeholder#SelectPlaceholder(from)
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
    let visual = stridx(mode(1), 'n') != 0 ? 1 : 0
    return eval('"' . escape(":<C-U>call tagalong#elements#editor#motions#Move('" . a:motion . "', " . l:count . ', ' . visual . ')<CR>', '"\<') . '"')
  endif
  let found = s:Find(a:motion, l:count, 0)
  if !empty(get(found, 'failure', v:null))
    call tagalong#editor#messages#Warn(found.failure)
  endif
  if get(found, 'range', v:null) is v:null || s:IsTextObject(a:motion) && s:IsEmpty(found.range) && v:operator !=# 'c'
    return eval('"' . escape('<Esc>', '"\<') . '"')
  endif
  let s:pending.question = s:Question(a:motion, l:count)
  let s:pending.answer = found
  return eval('"' . escape(":<C-U>execute tagalong#elements#editor#motions#MoveForOperator('" . a:motion . "', " . l:count . ')<CR>', '"\<') . '"')
endfunction
