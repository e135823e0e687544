" Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Merges lines into one. Words keep a space between them, and tags need none.

function! s:Touch(before, after) abort
  if stridx(a:after, '</') == 0 || a:after =~# '\%#=1\C\v^\>'
    return 1
  endif
  return a:before =~# ('\%#=1\C\v' . (stridx(a:after, '<') == 0 ? '[^=]\>$' : '\<\a%([^<>]*[^<>/=])?\>$'))
endfunction

function! tagalong#legacy#emmet#merge#MergeLines(from, to, dialect) abort
  if a:dialect.output !=# 'tags' && a:dialect.output !=# 'css'
    throw 'line breaks matter in this language'
  endif
  let text = tagalong#legacy#text#reader#TextBetween(a:from, a:to)
  let lines = tagalong#legacy#elements#strings#LinesOf(text)
  if len(lines) == 1
    throw 'select two lines or more to merge'
  endif
  if text =~# '\%#=1\C\v\<%(pre|textarea)[ >]'
    throw 'the lines hold text whose line breaks matter'
  endif
  let indent = tagalong#legacy#emmet#text#Leading(lines[0], "^[ \t]*")
  let pieces = [indent]
  let previous = ''
  for line in lines
    let next = tagalong#legacy#elements#strings#Trim(line)
    if next ==# ''
      continue
    endif
    if previous =~# "\\%#=1\\C\\v%(^|[\t ;])//"
      throw 'a // comment would swallow the rest of the merged line'
    endif
    call add(pieces, previous ==# '' || s:Touch(previous, next) ? next : ' ' . next)
    let previous = next
  endfor
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': join(pieces, '')}],
        \   'cursor': strlen(indent),
        \ }
endfunction

let &cpoptions = s:cpoptions
