" Generated from ts-src/editor/writing/undo.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Makes `u` and CTRL-R treat a rename as one step, and leave the cursor at the end that was edited.

" To be called once the partners of the changes in `look` are written.
function! tagalong#editor#writing#undo#RememberRename(look, partners, links) abort
  let above = len(a:partners) == 1 && len(a:links) == 1 && a:partners[0].row < a:links[0].place.row
  let rename = {
        \   'before': a:look.change,
        \   'first': a:look.newestChange + 1,
        \   'after': changenr(),
        \   'jump': above ? {'fromRow': a:partners[0].row, 'to': a:links[0].place} : v:null,
        \ }
  " A macro renames many times within one change.
  if rename.after == rename.before || !above && rename.first >= rename.after
    return
  endif
  if get(b:, 'tagalong_undo', v:null) is v:null
    let b:tagalong_undo = {'seen': 0, 'renames': []}
  endif
  let b:tagalong_undo.seen = rename.after
  call add(b:tagalong_undo.renames, rename)
endfunction

" To be called after each command. If `u` or CTRL-R has stopped with only one end renamed, this
" goes on in the same direction.
function! tagalong#editor#writing#undo#PassOverHalfRename() abort
  let history = get(b:, 'tagalong_undo', v:null)
  if history is v:null
    return
  endif
  let from = history.seen
  let renames = history.renames
  let landed = changenr()
  let index = len(renames) - 1
  while index >= 0 && landed != from
    let rename = renames[index]
    if rename.after < min([from, landed])
      break
    endif
    let halfway = rename.first <= landed && landed < rename.after
    if halfway
      execute 'silent! undo ' . (landed < from ? rename.before : rename.after)
    endif
    let crossed = halfway || rename.after == max([from, landed])
    let jump = get(rename, 'jump', v:null)
    if crossed && (jump isnot v:null ? jump.fromRow : v:null) is# (line('.') - 1)
      call cursor(jump.to.row + 1, jump.to.column + 3)
    endif
    let index -= 1
  endwhile
  let history.seen = changenr()
  if landed >= from
    return
  endif
  " `:undo!` forgets changes, whose numbers are then used again.
  let newest = undotree().seq_last
  while 1
    let found = get(renames, -1, v:null)
    if (found isnot v:null ? found.after : 0) <= newest
      break
    endif
    let unused = empty(renames) ? v:null : remove(renames, -1)
  endwhile
endfunction

let &cpoptions = s:cpoptions
