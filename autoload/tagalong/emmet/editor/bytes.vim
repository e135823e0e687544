" Generated from ts-src/emmet/editor/bytes.ts by `npm run build`. Do not edit.

" Reads a part of a binary file, in whichever way this editor has.

let s:LUA_READ = '(function(file, bytes) file:seek("set", _A[2]) local text = file:read(_A[3]) or "" file:close() for index = 1, #text do bytes[index] = text:byte(index) end return bytes end)(assert(io.open(_A[1], "rb")), {})'

" An older Vim reads by lines only, and from the start. It gives a NUL as a line feed.
function! tagalong#emmet#editor#bytes#ReadByLines(path, offset, count) abort
  let bytes = []
  let wanted = 2
  let lines = readfile(a:path, 'b', wanted)
  while len(lines) >= wanted && strlen(join(lines, "\n")) < a:offset + a:count
    let wanted = wanted * 4
    let lines = readfile(a:path, 'b', wanted)
  endwhile
  let start = 0
  for text in lines
    if start > a:offset && start <= a:offset + a:count
      call add(bytes, 10)
    endif
    let part = strpart(text, max([0, a:offset - start]), max([0, a:offset + a:count - start]) - max([0, a:offset - start]))
    for byte in tagalong#legacy#runtime#library#Characters(part)
      call add(bytes, byte ==# "\n" ? 0 : char2nr(strpart(byte, 0, 1)))
    endfor
    let start += strlen(text) + 1
  endfor
  return bytes
endfunction

" Fewer than `count` where the file ends.
function! tagalong#emmet#editor#bytes#ReadBytes(path, offset, count) abort
  if g:tagalong#editor#features#NEOVIM
    return luaeval(s:LUA_READ, [a:path, a:offset, a:count])
  endif
  if g:tagalong#editor#features#PARTIAL_READS
    return blob2list(readblob(a:path, a:offset, a:count))
  endif
  return tagalong#emmet#editor#bytes#ReadByLines(a:path, a:offset, a:count)
endfunction
