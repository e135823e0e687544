" Generated from ts-src/emmet/editor/plan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Asks Emmet's engine for a plan.

" In Normal mode an abbreviation ends here, past the cursor's word, which must not be cut in two.
function! s:AfterWord(place) abort
  let length = matchend(strpart(getline(a:place.row + 1), a:place.column), '\%#=1\C\v^\w+')
  return length < 0 ? tagalong#elements#editor#selection#AfterCharacter(a:place) : {'row': a:place.row, 'column': a:place.column + length}
endfunction

function! tagalong#emmet#editor#plan#Plan(task, ...) abort
  let argument = get(a:, 1, '')
  let range = get(a:, 2, v:null)
  let query = tagalong#editor#engine#BufferQuery()
  let typed = a:task.action ==# 'expand-typed' || a:task.action ==# 'expand-word'
  return tagalong#editor#engine#RunEngine('emmet#commands#PlanEmmet', extend(copy(copy(query)), {
        \   'place': typed && !a:task.inserting ? s:AfterWord(query.place) : query.place,
        \   'task': a:task,
        \   'argument': argument,
        \   'range': range,
        \   'settings': tagalong#emmet#editor#settings#BufferSettings(),
        \   'styleSettings': tagalong#emmet#editor#settings#SettingsFor(['css']),
        \ }))
endfunction

" Changes nothing, so that an `<expr>` mapping can ask.
function! tagalong#emmet#editor#plan#CanExpand() abort
  " Unless some InsertCharPre autocommand exists, Vim evaluates the mapping before a macro's earlier keys are
  " in the line. So an empty one is added.
  if !exists('#InsertCharPre')
    autocmd tagalong InsertCharPre * :
  endif
  let inserting = mode(1) =~# '\%#=1\C\v^[Ri]'
  return &modifiable && len(tagalong#emmet#editor#plan#Plan({'action': 'try-typed', 'inserting': inserting ? v:true : v:false}).result.edits) > 0
endfunction

" Throws the reason if there is none at the cursor.
function! tagalong#emmet#editor#plan#Find(action) abort
  let whole = tagalong#emmet#editor#plan#Plan({'action': a:action})
  let result = whole.result
  let found = get(whole, 'found', v:null)
  if found is v:null
    throw get(result, 'failure', v:null)
  endif
  return found
endfunction

let &cpoptions = s:cpoptions
