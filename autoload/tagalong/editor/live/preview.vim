" Generated from ts-src/editor/live/preview.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Live mode writes the partner's name at each key, as a preview. When the Insert ends that is taken
" back, and the Insert is judged as a whole. So a preview never changes what an Insert comes to.

let s:TAGS = "(\\<[^ \t<>]*|\\>)|[^<>]+"
let s:NEARBY_BYTES = 1000

" Notes where the edit stands now.
function! s:Pin(preview, edit) abort
  let lnum = a:edit.row + 1
  let a:preview.edits = [a:edit]
  let a:preview.rowsBelow = line('$') - lnum
  let a:preview.bytesAfter = strlen(getline(lnum)) - a:edit.column
  let a:preview.ahead = (lnum > line('.') || lnum == line('.') && a:edit.column >= col('.')) ? v:true : v:false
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
      if strpart(text, start + strlen(head), 1) !~# '\%#=1\C\v[0-9A-Z_a-z\-]'
        return [extend(copy(edit), {'row': row, 'column': column})]
      endif
    endfor
  endfor
  return []
endfunction

function! s:Hide(preview) abort
  for edit in len(a:preview.edits) > 0 ? tagalong#editor#writing#edits#Reversed(s:Located(a:preview)) : []
    call tagalong#editor#writing#edits#ApplyEdit(edit)
  endfor
  let a:preview.edits = []
  let a:preview.around = []
endfunction

function! tagalong#editor#live#preview#WithdrawPreview() abort
  let preview = b:tagalong_preview
  call remove(b:, 'tagalong_preview')
  call s:Hide(preview)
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
  if text !=# before . name . after || name !~# '\%#=1\C\v^\a[.0-:A-Z_a-z\-]*$'
    return 0
  endif
  let edit = a:preview.edits[0]
  if name !=# edit.newName
    call s:Show(a:preview, extend(copy(edit), {'newName': name}), edit.newName)
  endif
  return 1
endfunction

function! s:Plan(preview) abort
  call s:Hide(a:preview)
  let edits = tagalong#editor#tracking#plan#Foresee(tagalong#editor#tracking#state#BufferState())
  if len(edits) != 1 || edits[0].putBack == 1 || tagalong#editor#moment#IsUnderHands(edits[0])
    return
  endif
  " Vim measures the first line of a block to learn what was typed.
  if edits[0].row + 1 != line('.') || !tagalong#editor#moment#MayBeBlockInsert()
    call s:Show(a:preview, edits[0], edits[0].oldName)
  endif
endfunction

function! s:Refresh(preview) abort
  if len(a:preview.edits) > 0
    call tagalong#editor#live#completion#SkipEchoedMatch(a:preview.edits[0].newName, a:preview.ahead)
    let found = s:Located(a:preview)
    let a:preview.edits = []
    if len(found) == 0
      let a:preview.around = []
    else
      call s:Pin(a:preview, found[0])
    endif
    if len(found) > 0 && tagalong#editor#moment#IsUnderHands(found[0])
      return
    endif
  endif
  if a:preview.tick == b:changedtick
    return
  endif
  let from = max([0, col('.') - s:NEARBY_BYTES])
  let text = strpart(getline(line('.')), from, from + s:NEARBY_BYTES * 2 - from)
  let tags = line('.') . substitute(text, '\%#=1\C\v' . s:TAGS, '\1', 'g')
  if tags !=# a:preview.tags && !s:EchoKey(a:preview)
    call s:Plan(a:preview)
  endif
  let a:preview.tags = tags
  let a:preview.tick = b:changedtick
endfunction

function! tagalong#editor#live#preview#OnKey() abort
  let state = tagalong#editor#tracking#state#BufferState()
  if !has_key(b:, 'tagalong_preview')
    if state.phase !=# 'inserting' || !tagalong#editor#tracking#state#IsLive(state) || !tagalong#editor#tracking#state#IsFollowed(state)
      return
    endif
    let preview = {
          \   'edits': [],
          \   'rowsBelow': 0,
          \   'bytesAfter': 0,
          \   'ahead': v:false,
          \   'around': [],
          \   'tick': -1,
          \   'tags': '',
          \ }
    let b:tagalong_preview = preview
  endif
  try
    call s:Refresh(b:tagalong_preview)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError(error)
  endtry
endfunction

" Until this is called, a typed key costs a buffer nothing.
function! tagalong#editor#live#preview#StartPreviews() abort
  autocmd! tagalong_buffer TextChangedI,TextChangedP <buffer> call tagalong#editor#live#preview#OnKey()
endfunction

let &cpoptions = s:cpoptions
