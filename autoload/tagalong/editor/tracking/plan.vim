" Generated from ts-src/editor/tracking/plan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Asks the engine which partners an edit changes. Nothing is written here.

function! tagalong#editor#tracking#plan#EditFrom(state, look, typed) abort
  let everyTag = a:state.notedBy ==# 'nobody' || tagalong#editor#tracking#state#IsWatched(a:state)
  let noted = everyTag ? {'row': -1, 'column': 0} : a:state.noted
  return {
        \   'look': a:look,
        \   'links': a:state.links,
        \   'noted': noted,
        \   'typed': a:typed ? v:true : v:false,
        \   'partners': [],
        \ }
endfunction

" A glance that spares most edits the engine.
function! tagalong#editor#tracking#plan#MayRename(look, state) abort
  if !a:look.edited || !&modifiable
    return 0
  endif
  for link in a:state.links
    if link.broken == 1 || link.name ==# ''
      return 1
    endif
  endfor
  for hunk in a:look.hunks
    let was = join(hunk.before, "\n")
    if hunk.count == 0 || stridx(was, '<') < 0
      continue
    endif
    let is_ = join(getline(hunk.first + 1, hunk.first + hunk.count), "\n")
    if strlen(was) + strlen(is_) > 2000
      return 1
    endif
    if substitute(was, "\\%#=1\\C\\v[^<>]+|\\<[?%#]|(\\</?%(\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}|[$@]?[^ \t\n\r\f<>=\"'{}%$@\\\\]*)%(%(\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*|\\>)", '\1', 'g') !=# substitute(is_, "\\%#=1\\C\\v[^<>]+|\\<[?%#]|(\\</?%(\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}|[$@]?[^ \t\n\r\f<>=\"'{}%$@\\\\]*)%(%(\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*|\\>)", '\1', 'g')
      return 1
    endif
  endfor
  return 0
endfunction

function! tagalong#editor#tracking#plan#PlanFor(state, edit) abort
  let filetypes = tagalong#editor#settings#FiletypeParts()
  let fragments = 0
  for part in filetypes
    if index([
          \   'jsx', 'javascriptreact', 'typescriptreact', 'jsx', 'tsx', 'javascript',
          \   'js', 'typescript', 'typescript', 'ts', 'astro', 'astro', 'mdx', 'mdx',
          \ ], part) >= 0
      let fragments = 1
    endif
  endfor
  let request = {
        \   'filetypes': filetypes,
        \   'fragments': fragments,
        \   'timeout': tagalong#editor#settings#Amount('timeout', 'milliseconds', 500),
        \   'hunks': a:edit.look.hunks,
        \   'typed': a:edit.typed ? 1 : 0,
        \   'links': a:edit.links,
        \   'habits': a:state.habits,
        \   'noted': a:edit.noted,
        \ }
  let nearby = tagalong#editor#engine#RunEngine('rename#near_plan#PlanNearby', request)
  return len(nearby) > 0 ? nearby[0] : tagalong#editor#engine#RunEngine('rename#whole_plan#PlanWhole', request)
endfunction

" What following the pending changes now would write.
function! tagalong#editor#tracking#plan#Foresee(state) abort
  let look = tagalong#editor#changes#hunks#Peek(a:state.copy)
  return tagalong#editor#tracking#plan#MayRename(look, a:state) ? tagalong#editor#tracking#plan#PlanFor(a:state, tagalong#editor#tracking#plan#EditFrom(a:state, look, 1)).edits : []
endfunction

let &cpoptions = s:cpoptions
