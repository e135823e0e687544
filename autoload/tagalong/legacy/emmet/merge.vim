" Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Merges lines into one. Words keep a space between them, and tags need none.

let s:PREFORMATTED_OPENER = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext)[\t\n\r >]"

function! s:Touch(before, after) abort
  if a:after =~# '\%#=1\C\v^%(\</|\>)'
    return 1
  endif
  if stridx(a:after, '<') == 0
    return a:before =~# '\%#=1\C\v[^=]\>$'
  endif
  return a:before =~# '\%#=1\c\v\<\a%([^<>]*[^/<=>])?\>$'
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
  if text =~# s:PREFORMATTED_OPENER
    throw 'the lines hold text whose line breaks matter'
  endif
  let indent = tagalong#legacy#emmet#text#Leading(text, '\%#=1\C\v^\s*')
  let mapped = []
  for line in lines
    call add(mapped, substitute(line, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'))
  endfor
  let filled = []
  for line in mapped
    if line !=# ''
      call add(filled, line)
    endif
  endfor
  let some = 0
  for line in tagalong#legacy#runtime#library#SliceList(filled, 0, -1)
    if line =~# "\\%#=1\\C\\v%(^|[\t ;])//"
      let some = 1
      break
    endif
  endfor
  if some
    throw 'a // comment would swallow the rest of the merged line'
  endif
  let pieces = []
  let index = -1
  for line in filled
    let index += 1
    call add(pieces, index == 0 || s:Touch(filled[index - 1], line) ? line : ' ' . line)
  endfor
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': indent . join(pieces, '')}],
        \   'cursor': strlen(indent),
        \ }
endfunction

let &cpoptions = s:cpoptions
