" Generated from ts-src/elements/engine/strings.ts by `npm run build`. Do not edit.

" In Vim, the methods of strings pass over a character that a combining mark follows.

" Unlike split(), this splits before a combining mark too.
function! tagalong#legacy#elements#strings#LinesOf(text) abort
  let lines = []
  for piece in split(a:text, "\\%#=1\\C\\V\n", 1)
    let start = 0
    let end = stridx(piece, "\n")
    while end >= 0
      call add(lines, strpart(piece, start, end - start))
      let start = end + 1
      let end = stridx(piece, "\n", start)
    endwhile
    call add(lines, strpart(piece, start))
  endfor
  return lines
endfunction

" Unlike the method, this finds a needle before a combining mark too, as escaping must.
function! tagalong#legacy#elements#strings#ReplaceAll(text, needle, by) abort
  let replaced = ''
  let start = 0
  let hit = stridx(a:text, a:needle)
  while hit >= 0
    let replaced = replaced . strpart(a:text, start, hit - start) . a:by
    let start = hit + strlen(a:needle)
    let hit = stridx(a:text, a:needle, start)
  endwhile
  return replaced . strpart(a:text, start)
endfunction
