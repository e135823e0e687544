" Generated from ts-src/emmet/editor/plan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Asks Emmet's engine for a plan.

" In Normal mode an abbreviation ends here, past the cursor's word, which must not be cut in two.
function! s:AfterWord(place) abort
  let length = matchend(strpart(getline(a:place.row + 1), a:place.column), '\%#=1\C\v^\w+')
  return length < 0 ? tagalong#elements#editor#selection#AfterCharacter(a:place) : {'row': a:place.row, 'column': a:place.column + length}
endfunction

function! tagalong#emmet#editor#plan#Plan(action, argument, range, data, ...) abort
  let inserting = get(a:, 1, 0)
  let query = tagalong#editor#engine#BufferQuery()
  let typed = a:action ==# 'expand-typed' || a:action ==# 'expand-word'
  return tagalong#editor#engine#RunEngine('emmet#commands#PlanEmmet', extend(copy(copy(query)), {
        \   'place': typed && !inserting ? s:AfterWord(query.place) : query.place,
        \   'action': a:action,
        \   'argument': a:argument,
        \   'inserting': inserting ? 1 : 0,
        \   'range': a:range,
        \   'data': a:data,
        \   'settings': tagalong#emmet#editor#settings#BufferSettings(),
        \   'styleSettings': tagalong#emmet#editor#settings#SettingsFor(['css']),
        \ }))
endfunction

" What a `find-` action finds at the cursor. Throws the reason if there is nothing.
function! tagalong#emmet#editor#plan#Find(action) abort
  let found = tagalong#emmet#editor#plan#Plan(a:action, '', [], [])
  if found.result.failure !=# ''
    throw found.result.failure
  endif
  return found.found
endfunction

let &cpoptions = s:cpoptions
