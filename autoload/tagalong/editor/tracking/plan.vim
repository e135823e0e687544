" Generated from ts-src/editor/tracking/plan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Asks the engine which partners an edit changes. Nothing is written here.

function! tagalong#editor#tracking#plan#EditFrom(state, look, typed) abort
  let noted = get(a:state, 'note', v:null) isnot v:null && !tagalong#editor#tracking#state#IsWatched(a:state) ? a:state.note.place : v:null
  return {
        \   'look': a:look,
        \   'links': a:state.links,
        \   'noted': noted,
        \   'typed': a:typed ? v:true : v:false,
        \   'partners': [],
        \ }
endfunction

" A quick test, so that most edits never reach the engine: typing `Hello` in `<p></p>` leaves the
" brackets and names as they were.
function! tagalong#editor#tracking#plan#MayRename(look, state) abort
  if !a:look.edited || !&modifiable
    return 0
  endif
  for hunk in a:look.hunks
    let was = join(hunk.before, "\n")
    if hunk.count == 0 || stridx(was, '<') < 0
      continue
    endif
    let is_ = join(getline(hunk.first + 1, hunk.first + hunk.count), "\n")
    if strlen(was) + strlen(is_) > 2000
      return 1
    endif
    if substitute(was, "\\%#=1\\C\\v[^<>]+|\\<[#%?]|(\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*|\\>)", '\1', 'g') !=# substitute(is_, "\\%#=1\\C\\v[^<>]+|\\<[#%?]|(\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*|\\>)", '\1', 'g')
      return 1
    endif
  endfor
  for link in a:state.links
    if link.broken || link.name ==# ''
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#editor#tracking#plan#PlanFor(state, edit) abort
  let request = {
        \   'filetypes': tagalong#editor#settings#FiletypeParts(),
        \   'timeout': tagalong#editor#settings#Amount('timeout', 'milliseconds', 500),
        \   'hunks': a:edit.look.hunks,
        \   'typed': a:edit.typed ? v:true : v:false,
        \   'links': a:edit.links,
        \   'habits': a:state.habits,
        \   'noted': get(a:edit, 'noted', v:null),
        \ }
  return tagalong#editor#engine#RunEngine('rename#plan#PlanRename', request)
endfunction

" What following the pending changes now would write.
function! tagalong#editor#tracking#plan#Foresee(state) abort
  let look = tagalong#editor#changes#hunks#Peek(a:state.copy)
  return tagalong#editor#tracking#plan#MayRename(look, a:state) ? tagalong#editor#tracking#plan#PlanFor(a:state, tagalong#editor#tracking#plan#EditFrom(a:state, look, 1)).edits : []
endfunction

let &cpoptions = s:cpoptions
