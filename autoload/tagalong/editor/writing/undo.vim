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
        \   'partnerLine': above ? a:partners[0].row + 1 : 0,
        \   'cursor': above ? [a:links[0].place.row + 1, a:links[0].place.column + 3] : [],
        \ }
  " A macro renames many times within one change.
  if rename.after == rename.before || !above && rename.first >= rename.after
    return
  endif
  let history = get(b:, 'tagalong_undo', {'seen': 0, 'renames': []})
  let history.seen = rename.after
  call add(history.renames, rename)
  let b:tagalong_undo = history
endfunction

" To be called after each command. An undo that has stopped on half a rename goes on.
function! tagalong#editor#writing#undo#PassOverHalfRename() abort
  if !has_key(b:, 'tagalong_undo')
    return
  endif
  let history = b:tagalong_undo
  let from = history.seen
  let landed = changenr()
  let renames = history.renames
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
    if crossed && rename.partnerLine == line('.')
      call cursor(rename.cursor[0], rename.cursor[1])
    endif
    let index -= 1
  endwhile
  let history.seen = changenr()
  " `:undo!` forgets changes, whose numbers are then used again.
  let newest = landed < from ? undotree().seq_last : -1
  while newest >= 0 && len(renames) > 0 && renames[len(renames) - 1].after > newest
    let unused = empty(renames) ? v:null : remove(renames, -1)
  endwhile
endfunction

let &cpoptions = s:cpoptions
