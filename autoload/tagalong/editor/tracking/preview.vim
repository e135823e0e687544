" Generated from ts-src/editor/tracking/preview.ts by `npm run build`. Do not edit.

" Writes a partner's name before the Insert has ended: at each key in live mode, and otherwise once
" the name is done, so that both ends get into one undo step. At the end it is taken back, and the
" Insert is judged as a whole. So a preview never changes what an Insert comes to.

let s:TAGS = "(\\<[^ \t<>]*|\\>)|[^<>]+"
let s:NEARBY_BYTES = 1000

" Notes where the edit stands now.
function! s:Pin(preview, edit) abort
  let lnum = a:edit.row + 1
  let a:preview.edits = [a:edit]
  let a:preview.rowsBelow = line('$') - lnum
  let a:preview.bytesAfter = strlen(getline(lnum)) - a:edit.column
  let a:preview.ahead = lnum > line('.') || lnum == line('.') && a:edit.column >= col('.')
endfunction

" The edit where the user's typing has moved it, as a list of one; or none if the user changed it.
function! s:Located(preview) abort
  let edit = a:preview.edits[0]
  let moved = line('$') - a:preview.rowsBelow - 1
  let head = edit.bracket . edit.newName
  for row in a:preview.ahead ? [moved, edit.row] : [edit.row, moved]
    let text = getline(row + 1)
    let shifted = strlen(text) - a:preview.bytesAfter
    for column in a:preview.ahead ? [shifted, edit.column] : [edit.column, shifted]
      let start = column - strlen(edit.bracket)
      if start < 0 || strpart(text, start, start + strlen(head) - start) !=# head
        continue
      endif
      if match(strpart(text, start + strlen(head), 1), '\%#=1\C\v[-0-9A-Za-z_]') < 0
        return [extend(copy(edit), {'row': row, 'column': column})]
      endif
    endfor
  endfor
  return []
endfunction

function! tagalong#editor#tracking#preview#Withdraw(state) abort
  let preview = a:state.preview
  let a:state.preview = tagalong#editor#tracking#state#NoPreview()
  for edit in s:Located(preview)
    call tagalong#editor#writing#edits#ApplyEdits([extend(copy(edit), {'oldName': edit.newName, 'newName': edit.oldName})])
  endfor
endfunction

function! s:Show(preview, edit, shown) abort
  call tagalong#editor#writing#edits#ApplyEdit(extend(copy(a:edit), {'oldName': a:shown}))
  call s:Pin(a:preview, a:edit)
  let text = getline(line('.'))
  let start = strridx(strpart(text, 0, col('.') - 1), '<') + (a:edit.bracket ==# '<' ? 2 : 1)
  let end = start + strlen(a:edit.newName)
  let typed = start > 0 && strpart(text, start, end - start) ==# a:edit.newName && strpart(text, end, 1) !=# ''
  let a:preview.around = typed ? [strpart(text, 0, start), strpart(text, end)] : []
endfunction

" The short way for a key that only turned one plain name into another. Returns whether it did.
function! s:EchoKey(preview) abort
  if len(a:preview.around) == 0
    return 0
  endif
  let before = a:preview.around[0]
  let after = a:preview.around[1]
  let text = getline(line('.'))
  let name = strpart(text, strlen(before), max([strlen(before), strlen(text) - strlen(after)]) - strlen(before))
  if text !=# before . name . after || match(name, '\%#=1\C\v^\a[-:.0-9A-Za-z_]*$') < 0
    return 0
  endif
  let edit = a:preview.edits[0]
  if name !=# edit.newName
    call s:Show(a:preview, extend(copy(edit), {'newName': name}), edit.newName)
  endif
  return 1
endfunction

function! s:Plan(state) abort
  if len(a:state.preview.edits) > 0
    call tagalong#editor#tracking#preview#Withdraw(a:state)
  endif
  let look = tagalong#editor#tracking#hunks#Peek(a:state.copy)
  let edits = tagalong#editor#tracking#follow#PlanFor(look.edited ? look.hunks : [], a:state.links, tagalong#editor#tracking#state#NotedIn(a:state)).edits
  " Vim measures the first line of a block to learn what was typed.
  if len(edits) == 1 && !(edits[0].row + 1 == line('.') && tagalong#editor#tracking#state#MayBeBlockInsert())
    call s:Show(a:state.preview, edits[0], edits[0].oldName)
  endif
endfunction

" `settled` says that the name is done for now, and `undoEnded` that the undo step has been ended.
function! tagalong#editor#tracking#preview#Refresh(state, settled, undoEnded) abort
  let preview = a:state.preview
  if len(preview.edits) > 0
    let found = s:Located(preview)
    let preview.edits = []
    let preview.around = len(found) > 0 ? preview.around : []
    for edit in found
      call s:Pin(preview, edit)
    endfor
  endif
  if preview.tick == b:changedtick || !a:settled || tagalong#editor#tracking#completion#IsCompletingAfterPartner()
    return
  endif
  let from = max([0, col('.') - s:NEARBY_BYTES])
  let text = strpart(getline(line('.')), from, from + s:NEARBY_BYTES * 2 - from)
  let tags = line('.') . substitute(text, '\%#=1\C\v' . s:TAGS, '\1', 'g')
  if tags !=# preview.tags
    " Asked only now, since undotree() costs as much as the history is long.
    if !a:undoEnded && undotree().synced
      return
    endif
    if !s:EchoKey(preview)
      call s:Plan(a:state)
    endif
    let a:state.preview.tags = tags
    " Joining the edit to the last undo step has opened that again.
    if a:undoEnded
      noautocmd let &l:undolevels = &l:undolevels
    endif
  endif
  let a:state.preview.tick = b:changedtick
endfunction
