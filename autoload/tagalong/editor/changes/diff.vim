" Generated from ts-src/editor/changes/diff.ts by `npm run build`. Do not edit.

" `do` and `dp` may turn `<b>` into `<em>`, but they copy a line, and must rename nothing else.

" Whether some rows of a buffer hold a tag, and another window of the diff has the same lines.
function! tagalong#editor#changes#diff#IsFromDiff(buffer, first, end) abort
  let lines = "\n" . join(getbufline(a:buffer, a:first + 1, a:end), "\n") . "\n"
  if stridx(lines, '<') < 0 || stridx('iR', mode(0)) >= 0
    return 0
  endif
  let window = 1
  while window <= winnr('$')
    let other = winbufnr(window)
    if other == a:buffer || empty(getwinvar(window, '&diff'))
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
