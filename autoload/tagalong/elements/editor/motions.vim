" Generated from ts-src/elements/editor/motions.ts by `npm run build`. Do not edit.

" Runs the motions and text objects, in each mode.

" Vim has no use for these keys, so they fail as its own objects do, and end a macro or mapping.
let s:FAILING_KEYS = 'g<C-B>'
" CTRL-\ CTRL-N. After CTRL-O, Esc would go back to Insert mode.
let s:NORMAL_MODE = printf('%c', 28) . printf('%c', 14)
let s:LINE_OPERATORS = ['<', '>', '=', '!', 'gq', 'gw', 'zf']

" What a mapping has just found, so that its keys need not search again.
let s:pending = {}

function! s:IsTextObject(motion) abort
  return a:motion !=# 'jump' && strpart(a:motion, strlen(a:motion) - 5) !=# 'point'
endfunction

function! s:IsSame(one, other) abort
  return a:one.row == a:other.row && a:one.column == a:other.column
endfunction

function! s:Search(motion, count, selected) abort
  let query = tagalong#editor#engine#BufferQuery()
  let whole = a:selected ? tagalong#elements#editor#selection#HeldBy('v', '.') : [query.place, query.place]
  let place = whole[0]
  let last = whole[1]
  " Just after `v`, one character is selected, and that counts as no selection. But `outward` must still give
  " more than that character.
  let end = s:IsSame(tagalong#elements#editor#selection#AfterCharacter(place), last) && a:motion !=# 'outward' ? place : last
  let found = tagalong#editor#engine#RunEngine('elements#motions#PlanMotion', extend(copy(query), {'place': place, 'end': end, 'motion': a:motion, 'count': a:count}))
  if get(found, 'range', v:null) is v:null
    return found
  endif
  let range = tagalong#elements#editor#selection#Selectable(found.range)
  let stays = a:selected && s:IsSame(range[0], place) && s:IsSame(range[1], last)
  return a:motion ==# 'inner' && stays ? s:Search('around', a:count, a:selected) : {'range': range}
endfunction

function! s:Question(motion, count) abort
  return a:motion . ' ' . a:count . ' ' . bufnr('%') . ' ' . b:changedtick . ' ' . string(tagalong#editor#engine#BufferQuery().place)
endfunction

function! s:Find(motion, count, selected) abort
  let known = get(s:pending, 'question', v:null) is# s:Question(a:motion, a:count) ? get(s:pending, 'answer', v:null) : v:null
  let s:pending.question = v:null
  return known isnot v:null ? known : s:Search(a:motion, a:count, a:selected)
endfunction

function! s:Go(motion, given) abort
  let from = a:given[0]
  let to = a:given[1]
  if strpart(a:motion, strlen(a:motion) - 5) !=# 'point'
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
  if a:visual
    call tagalong#elements#editor#selection#StartVisual('gv')
  endif
  let whole = s:Find(a:motion, a:count, a:visual && object)
  let range = get(whole, 'range', v:null)
  let failure = get(whole, 'failure', v:null)
  if !empty(failure)
    call tagalong#editor#messages#Warn(failure)
  endif
  if range is v:null || object && s:IsSame(range[0], range[1])
    return
  endif
  if a:visual && object
    execute eval('"' . escape('normal! <Esc>', '"\<') . '"')
  endif
  call s:Go(a:motion, range)
endfunction

" Selects or moves for an operator, and returns a command to run. On failure that is an `echoerr`, since
" nothing else cancels an operator that `.` has repeated.
function! tagalong#elements#editor#motions#MoveForOperator(motion, count, linewise) abort
  let whole = s:Find(a:motion, a:count, 0)
  let range = get(whole, 'range', v:null)
  let failure = get(whole, 'failure', v:null)
  if range is v:null
    return 'echoerr ' . string('Tagalong: ' . failure)
  endif
  let from = range[0]
  let to = range[1]
  " Our objects are selections, for which Vim skips its rules on lines, such as `:help d-special`.
  let takesLines = a:linewise || v:operator ==# 'd' && tagalong#elements#editor#selection#FillsLines(range)
  if !s:IsTextObject(a:motion)
    call s:Go(a:motion, range)
  elseif takesLines || index(s:LINE_OPERATORS, v:operator) >= 0
    call s:Go(a:motion, [from, {'row': to.row, 'column': max([1, to.column])}])
    if takesLines
      normal! V
    endif
  elseif !s:IsSame(from, to)
    call tagalong#elements#editor#virtual_edit#AllowLineBreakAt(to)
    call s:Go(a:motion, range)
  elseif v:operator ==# 'c' && &modifiable
    call tagalong#elements#editor#placeholder#SelectPlaceholder(from)
  endif
  return ''
endfunction

" The operator is dropped when there is nothing to act on.
function! s:OperatorKeys(motion, count, given) abort
  let from = a:given[0]
  let to = a:given[1]
  let linewise = mode(1) ==# 'noV'
  let needsText = !linewise && v:operator !=# 'c' && index(s:LINE_OPERATORS, v:operator) < 0
  if needsText && s:IsTextObject(a:motion) && s:IsSame(from, to)
    return eval('"' . escape('<Esc>', '"\<') . '"')
  endif
  " With a selection, `2>` shifts twice, but our count means the parent. So `>` is typed anew with no count.
  let restart = a:count > 1 && stridx('<>', v:operator) >= 0 ? s:NORMAL_MODE . v:operator : ''
  " `.` may bring a count of its own.
  let call_ = "tagalong#elements#editor#motions#MoveForOperator('" . a:motion . "', v:count ? v:count : " . a:count . ', ' . (linewise ? 1 : 0) . ')'
  return restart . eval('"' . escape(':<C-U>execute ' . call_ . '<CR>', '"\<') . '"')
endfunction

" The keys for a mapping in any mode.
function! tagalong#elements#editor#motions#KeysFor(motion) abort
  let l:count = v:count1
  " Under `vim -e`, mode() hides whether there is a selection or an operator.
  if stridx(mode(1), 'c') == 0
    call tagalong#editor#messages#Warn('motions do not work in Ex mode')
    return eval('"' . escape('<Esc>', '"\<') . '"')
  endif
  let visual = stridx(mode(1), 'n') != 0
  let found = s:Search(a:motion, l:count, visual && s:IsTextObject(a:motion))
  if !empty(get(found, 'failure', v:null))
    call tagalong#editor#messages#Warn(found.failure)
  endif
  if get(found, 'range', v:null) is v:null
    return eval('"' . escape(s:FAILING_KEYS, '"\<') . '"')
  endif
  let s:pending.question = s:Question(a:motion, l:count)
  let s:pending.answer = found
  if stridx(mode(1), 'no') == 0
    return s:OperatorKeys(a:motion, l:count, found.range)
  endif
  return eval('"' . escape(":<C-U>call tagalong#elements#editor#motions#Move('" . a:motion . "', " . l:count . ', ' . (visual ? 1 : 0) . ')<CR>', '"\<') . '"')
endfunction
