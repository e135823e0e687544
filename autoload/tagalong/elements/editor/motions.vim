" Generated from ts-src/elements/editor/motions.ts by `npm run build`. Do not edit.

" The motions and text objects.

function! s:IsTextObject(motion) abort
  return a:motion !=# 'jump' && !(strpart(a:motion, strlen(a:motion) - strlen('point')) ==# 'point')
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
  let found = tagalong#editor#engine#RunEngine('elements#PlanMotion', extend(copy(query), {'place': range[0], 'end': range[1], 'motion': a:motion, 'count': a:count}))
  if found.failure !=# ''
    call tagalong#editor#messages#Warn(found.failure)
  endif
  return found
endfunction

function! s:IsEmpty(found) abort
  return a:found.from.row == a:found.to.row && a:found.from.column == a:found.to.column
endfunction

" Returns nothing to insert, so that Insert mode can call it.
function! tagalong#elements#editor#motions#Move(motion, count, visual) abort
  let object = s:IsTextObject(a:motion)
  if a:visual && !object
    normal! gv
  endif
  let found = s:Find(a:motion, a:count, a:visual && object)
  if found.failure !=# '' || object && s:IsEmpty(found)
    if a:visual && object
      normal! gv
    endif
  elseif object
    call tagalong#elements#editor#selection#Select(found.from, found.to)
  else
    if a:motion ==# 'jump'
      normal! m'
    endif
    call cursor(found.from.row + 1, found.from.column + 1)
  endif
  return ''
endfunction

" The keys for a mapping in any mode. An operator is dropped when there is nothing to act on.
function! tagalong#elements#editor#motions#KeysFor(motion) abort
  let l:count = v:count1
  let pending = stridx(mode(1), 'no') == 0
  let visual = !(stridx(mode(1), 'n') == 0)
  if pending
    let found = s:Find(a:motion, l:count, 0)
    if found.failure !=# ''
      return eval('"' . escape('<Esc>', '"\<') . '"')
    endif
    if s:IsTextObject(a:motion) && s:IsEmpty(found)
      let enter = ':call cursor(' . (found.from.row + 1) . ', ' . (found.from.column + 1) . ')<CR>i'
      return eval('"' . escape(v:operator ==# 'c' ? '<Esc>' . enter : '<Esc>', '"\<') . '"')
    endif
  endif
  return eval('"' . escape(":<C-U>call tagalong#elements#editor#motions#Move('" . a:motion . "', " . l:count . ', ' . (visual ? 1 : 0) . ')<CR>', '"\<') . '"')
endfunction
