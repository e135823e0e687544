" Generated from ts-src/emmet/editor/highlight.ts by `npm run build`. Do not edit.

" Has Vim's syntax files highlight some lines, in a scratch window.

" Without the indent that they share.
function! s:Dedented(lines) abort
  let mapped = []
  for text in a:lines
    call add(mapped, match(text, '\%#=1\C\v\S'))
  endfor
  let indents = []
  for indent in mapped
    if indent >= 0
      call add(indents, indent)
    endif
  endfor
  if len(indents) == 0
    throw 'there is no code to highlight'
  endif
  let least = min(indents)
  let mapped2 = []
  for text in a:lines
    call add(mapped2, strpart(text, least))
  endfor
  return mapped2
endfunction

function! s:BufferRuns() abort
  let runs = []
  let lnum = 1
  while lnum <= line('$')
    if lnum > 1
      call add(runs, {'text': "\n"})
    endif
    let ids = map(range(1, strlen(getline(lnum))), 'synIDtrans(synID(' . lnum . ', v:val, 1))')
    let start = 0
    let end = 1
    while end <= len(ids)
      if end < len(ids) && (end < 0 ? v:null : get(ids, end, v:null)) is# (start < 0 ? v:null : get(ids, start, v:null))
        let end += 1
        continue
      endif
      let group = (start < 0 ? v:null : get(ids, start, v:null)) is# 0 ? v:null : synIDattr(ids[start], 'name')
      call add(runs, {'text': strpart(getline(lnum), start, end - start), 'group': group})
      let start = end
      let end += 1
    endwhile
    let lnum += 1
  endwhile
  return runs
endfunction

function! tagalong#emmet#editor#highlight#HighlightedRuns(firstRow, lastRow, filetype) abort
  let script = 'syntax/' . a:filetype . '.vim'
  if a:filetype !~# '\%#=1\C\v^\w+$' || len(globpath(&runtimepath, script, 1, 1)) == 0
    throw 'there is no syntax named "' . a:filetype . '"'
  endif
  let lines = s:Dedented(getline(a:firstRow + 1, a:lastRow + 1))
  let window = win_getid()
  let previous = win_getid(winnr('#'))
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
    for each in [previous, window]
      execute 'noautocmd call win_gotoid(' . each . ')'
    endfor
    execute sizes
    call winrestview(view)
  endtry
endfunction
