" Generated from ts-src/editor/echo.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The plan for a key in live mode, when all that it did was to turn one plain name into another.
" It is the plan that the engine would make, at a fraction of the cost.

" The new name, the old one, and the character after both.
let s:PLAIN_NAMES = "^\\a[-:.0-9A-Za-z_]*\n\\a[-:.0-9A-Za-z_]*\n[ \t>]?$"

" From the tag's line before and after the key. A plan without edits leaves it to the engine.
function! tagalong#editor#echo#PlanEcho(bond, before, after) abort
  let place = a:bond.place
  let oldName = a:bond.partnerName
  let closing = strpart(a:before, place.column + 1, 1) ==# '/'
  let start = place.column + (closing ? 2 : 1)
  let end = start + strlen(oldName)
  let growth = strlen(a:after) - strlen(a:before)
  let newName = strpart(a:after, start, max([start, end + growth]) - start)
  if a:bond.life !=# 'next' || len(a:bond.strays) > 0 || newName ==# oldName || a:before !=# strpart(a:after, 0, start) . oldName . strpart(a:after, start + strlen(newName)) || matchend(newName . "\n" . oldName . "\n" . strpart(a:before, end, 1), printf('\%%#=1\C\v%s', s:PLAIN_NAMES)) < 0 || index([
        \   'area', 'base', 'br', 'col', 'embed', 'hr', 'img', 'input', 'link',
        \   'meta', 'param', 'source', 'track', 'wbr',
        \ ], newName =~# '\%#=1[A-Z]' ? substitute(newName, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : newName) >= 0
    return {'edits': [], 'bonds': [], 'outcome': '', 'failure': ''}
  endif

  " Of two tags on one line, the second moves.
  let row = a:bond.partner.row
  let shift = row == place.row ? growth : 0
  let partner = {'row': row, 'column': a:bond.partner.column + (closing ? 0 : shift)}
  let moved = {'row': place.row, 'column': place.column + (closing ? shift : 0)}
  let opener = closing ? '<' : '</'
  let column = partner.column + strlen(opener)
  return {
        \   'edits': [
        \     {
        \       'row': row,
        \       'column': column,
        \       'oldName': oldName,
        \       'newName': newName,
        \       'opener': opener,
        \       'tail': a:bond.partnerTail,
        \     },
        \   ],
        \   'bonds': [
        \     extend(copy(a:bond), {'place': moved, 'partner': partner, 'partnerName': newName}),
        \   ],
        \   'outcome': '"' . oldName . '" became "' . newName . '": followed on line ' . (row + 1),
        \   'failure': '',
        \ }
endfunction

let &cpoptions = s:cpoptions
