" Generated from ts-src/editor/live/preview.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Live mode writes the partner's name at each key, as a preview. When the Insert ends that is taken
" back, and the Insert is judged as a whole. So a preview never changes what an Insert comes to.

let s:NEARBY_BYTES = 1000

function! s:Pinned(edit) abort
  let lnum = a:edit.row + 1
  return {
        \   'edit': a:edit,
        \   'rowsBelow': line('$') - lnum,
        \   'bytesAfter': strlen(getline(lnum)) - a:edit.column,
        \   'ahead': (lnum > line('.') || lnum == line('.') && a:edit.column >= col('.')) ? v:true : v:false,
        \ }
endfunction

" Where the shown name is now, after more typing. Gives nothing if the user has changed that name.
function! s:Located(shown) abort
  let edit = a:shown.edit
  let moved = line('$') - a:shown.rowsBelow - 1
  let head = edit.bracket . edit.newName
  for row in a:shown.ahead ? [moved, edit.row] : [edit.row, moved]
    let text = getline(row + 1)
    let shifted = strlen(text) - a:shown.bytesAfter
    for column in a:shown.ahead ? [shifted, edit.column] : [edit.column, shifted]
      let start = column - strlen(edit.bracket)
      if start < 0 || strpart(text, start, strlen(head)) !=# head
        continue
      endif
      if strpart(text, start + strlen(head), 1) !~# '\%#=1\C\v[0-9A-Z_a-z\-]'
        return extend(copy(edit), {'row': row, 'column': column})
      endif
    endfor
  endfor
  return v:null
endfunction

function! s:Hide(preview) abort
  let edit = get(a:preview, 'shown', v:null) isnot v:null ? s:Located(a:preview.shown) : v:null
  if edit isnot v:null
    call tagalong#editor#writing#edits#ApplyEdit(tagalong#editor#writing#edits#Reversed(edit))
  endif
  let a:preview.shown = v:null
endfunction

function! tagalong#editor#live#preview#WithdrawPreview(preview) abort
  if has_key(b:, 'tagalong_preview')
    call remove(b:, 'tagalong_preview')
  endif
  call s:Hide(a:preview)
endfunction

function! s:Show(preview, edit, oldName) abort
  call tagalong#editor#writing#edits#ApplyEdit(extend(copy(a:edit), {'oldName': a:oldName}))
  let a:preview.shown = s:Pinned(a:edit)
  let text = getline(line('.'))
  let start = strridx(strpart(text, 0, col('.') - 1), '<') + (a:edit.bracket ==# '<' ? 2 : 1)
  let end = start + strlen(a:edit.newName)
  let typed = start > 0 && strpart(text, start, strlen(a:edit.newName)) ==# a:edit.newName && end < strlen(text)
  let a:preview.around = typed ? {'before': strpart(text, 0, start), 'after': strpart(text, end)} : v:null
endfunction

" From `<di>` to `<div>` the partner is the same tag, so it gets the new name with no search.
" Returns whether the key was of that kind.
function! s:EchoKey(preview) abort
  if get(a:preview, 'shown', v:null) is v:null || get(a:preview, 'around', v:null) is v:null
    return 0
  endif
  let edit = a:preview.shown.edit
  let whole = a:preview.around
  let before = whole.before
  let after = whole.after
  let text = getline(line('.'))
  let name = strpart(text, strlen(before), max([strlen(before), strlen(text) - strlen(after)]) - strlen(before))
  if text !=# before . name . after || name !~# '\%#=1\c\v^\a[.0-:A-Z_a-z\-]*$'
    return 0
  endif
  if name !=# edit.newName
    call s:Show(a:preview, extend(copy(edit), {'newName': name}), edit.newName)
  endif
  return 1
endfunction

function! s:Plan(preview) abort
  call s:Hide(a:preview)
  let edits = tagalong#editor#tracking#plan#Foresee(tagalong#editor#tracking#state#BufferState())
  if len(edits) != 1
    return
  endif
  let edit = get(edits, 0, v:null)
  if edit.putBack || tagalong#editor#moment#IsUnderHands(edit)
    return
  endif
  " In a block insert, Vim measures the first line to learn what was typed, so a partner on that
  " line must wait.
  if edit.row + 1 != line('.') || !tagalong#editor#moment#MayBeBlockInsert()
    call s:Show(a:preview, edit, edit.oldName)
  endif
endfunction

function! s:Refresh(preview) abort
  if get(a:preview, 'shown', v:null) isnot v:null
    call tagalong#editor#live#completion#SkipEchoedMatch(a:preview.shown.edit.newName, a:preview.shown.ahead)
    let edit = s:Located(a:preview.shown)
    let a:preview.shown = edit isnot v:null ? s:Pinned(edit) : v:null
    if edit isnot v:null && tagalong#editor#moment#IsUnderHands(edit)
      return
    endif
  endif
  if get(a:preview, 'tick', v:null) is# b:changedtick
    return
  endif
  let from = max([0, col('.') - s:NEARBY_BYTES])
  let text = strpart(getline(line('.')), from, from + s:NEARBY_BYTES * 2 - from)
  let tags = line('.') . substitute(text, "\\%#=1\\C\\v(\\<[^\t <>]*|\\>)|[^<>]+", '\1', 'g')
  if tags isnot# get(a:preview, 'tags', v:null) && !s:EchoKey(a:preview)
    call s:Plan(a:preview)
  endif
  let a:preview.tags = tags
  let a:preview.tick = b:changedtick
endfunction

function! tagalong#editor#live#preview#OnKey() abort
  let state = tagalong#editor#tracking#state#BufferState()
  if get(b:, 'tagalong_preview', v:null) is v:null
    if state.phase !=# 'inserting' || !tagalong#editor#tracking#state#IsLive(state) || !tagalong#editor#tracking#state#IsFollowed(state)
      return
    endif
    let b:tagalong_preview = {}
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
