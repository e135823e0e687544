" Generated from ts-src/editor/tracking/follow.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The one path from an edit to its partner's edit, for mapped keys, Apply(), the watcher and live mode.

" A glance that spares an edit far from any tag the loading of the engine.
function! s:MayConcernTags(hunks, links) abort
  for hunk in a:hunks
    if stridx(join(hunk.before, ''), '<') >= 0
      return 1
    endif
  endfor
  for link in a:links
    if link.broken == 1
      return 1
    endif
  endfor
  return 0
endfunction

" `noted` is as in a request.
function! tagalong#editor#tracking#follow#PlanFor(hunks, links, noted) abort
  if !&modifiable || !s:MayConcernTags(a:hunks, a:links)
    return {'edits': [], 'links': [], 'outcome': '', 'failure': ''}
  endif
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
  let timeout = tagalong#editor#settings#Amount('timeout', 'milliseconds', 500)
  let request = {
        \   'filetypes': filetypes,
        \   'fragments': fragments,
        \   'timeout': timeout,
        \   'hunks': a:hunks,
        \   'links': a:links,
        \   'noted': a:noted,
        \ }
  let nearby = tagalong#editor#engine#RunEngine('near#PlanNearby', request)
  return len(nearby) > 0 ? nearby[0] : tagalong#editor#engine#RunEngine('whole#PlanWhole', request)
endfunction

" Returns the edits that were made. The copy must be up to date.
function! tagalong#editor#tracking#follow#Follow(state, hunks, noted) abort
  let links = a:state.links
  " If the search is interrupted, nothing is left over.
  let a:state.links = []
  let plan = tagalong#editor#tracking#follow#PlanFor(a:hunks, links, a:noted)
  if plan.outcome !=# ''
    let a:state.outcome = plan.outcome
  endif
  if plan.failure !=# ''
    call tagalong#editor#messages#Warn(plan.failure . '; the matching tag was NOT updated')
  endif
  let made = len(plan.edits) == 0 ? plan.edits : tagalong#editor#writing#edits#ApplyEdits(plan.edits)
  let a:state.links = plan.links
  if len(made) > 0
    call tagalong#editor#tracking#hunks#TakeEdits(a:state.copy, made)
  endif
  if len(made) == 1 && len(plan.links) == 1 && made[0].row < plan.links[0].place.row
    call tagalong#editor#writing#undo_cursor#RememberCursor(made[0], plan.links[0].place)
  endif
  return made
endfunction

let &cpoptions = s:cpoptions
