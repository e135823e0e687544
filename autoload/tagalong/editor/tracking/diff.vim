" Generated from ts-src/editor/tracking/diff.ts by `npm run build`. Do not edit.

" Tells diff mode's `do` and `dp` from edits.

" Whether another window of the diff has these lines.
function! tagalong#editor#tracking#diff#IsFromDiff(hunk) abort
  let lines = "\n" . join(getline(a:hunk.first + 1, a:hunk.first + a:hunk.count), "\n") . "\n"
  let window = 1
  while window <= winnr('$')
    let other = winbufnr(window)
    if other == bufnr('%') || empty(getwinvar(window, '&diff'))
      let window += 1
      continue
    endif
    if stridx("\n" . join(getbufline(other, 1, '$'), "\n") . "\n", lines) >= 0
      return 1
    endif
    let window += 1
  endwhile
  return 0
endfunction
