" Generated from ts-src/emmet/editor/highlight.ts by `npm run build`. Do not edit.

" Has Vim's syntax files highlight some lines, in a scratch window.

" Without the indent that they share.
function! s:Dedented(lines) abort
  let least = -1
  for text in a:lines
    let indent = matchend(text, '\%#=1\C\v^\s*')
    if indent < strlen(text) && (least < 0 || indent < least)
      let least = indent
    endif
  endfor
  if least < 0
    throw 'there is no code to highlight'
  endif
  let stripped = []
  for text in a:lines
    call add(stripped, strpart(text, least))
  endfor
  return stripped
endfunction

function! s:BufferRuns() abort
  let runs = []
  let lnum = 1
  while lnum <= line('$')
    if lnum > 1
      call add(runs, '')
      call add(runs, "\n")
    endif
    let ids = map(range(1, strlen(getline(lnum))), 'synIDtrans(synID(' . lnum . ', v:val, 1))')
    let start = 0
    let end = 1
    while end <= len(ids)
      if end < len(ids) && (end < 0 ? v:null : get(ids, end, v:null)) is# (start < 0 ? v:null : get(ids, start, v:null))
        let end += 1
        continue
      endif
      call add(runs, (start < 0 ? v:null : get(ids, start, v:null)) is# 0 ? '' : synIDattr(ids[start], 'name'))
      call add(runs, strpart(getline(lnum), start, end - start))
      let start = end
      let end += 1
    endwhile
    let lnum += 1
  endwhile
  return runs
endfunction

" A highlight group and its text in turn. Plain text has no group.
function! tagalong#emmet#editor#highlight#HighlightedRuns(first, last, filetype) abort
  let script = 'syntax/' . a:filetype . '.vim'
  if a:filetype !~# '\%#=1\C\v^\w+$' || len(globpath(&runtimepath, script, 1, 1)) == 0
    throw 'there is no syntax named "' . a:filetype . '"'
  endif
  let lines = s:Dedented(getline(a:first - 1 + 1, a:last))
  let window = win_getid()
  let sizes = winrestcmd()
  let view = winsaveview()
  silent noautocmd keepalt new
  try
    noautocmd setlocal buftype=nofile bufhidden=wipe noswapfile modifiable synmaxcol=0
    call append(0, lines)
    silent $delete _
    execute 'silent runtime! ' . script
    return s:BufferRuns()
  finally
    silent noautocmd close!
    execute 'noautocmd call win_gotoid(' . window . ')'
    execute sizes
    call winrestview(view)
  endtry
endfunction
