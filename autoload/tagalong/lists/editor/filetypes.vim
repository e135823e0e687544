" Generated from ts-src/lists/editor/filetypes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Which of the callbacks for bracketed lists a buffer gets.

let s:CODE_IN_ATTRIBUTES = split('javascript javascriptreact typescriptreact jsx tsx vue svelte astro mdx', '\%#=1\C\V ', 1)

" Elm has no tags to fall back on.
function! tagalong#lists#editor#filetypes#RefuseElm() abort
  call tagalong#editor#messages#Warn('no list, tuple, record or call to act on at the cursor')
  return 1
endfunction

function! tagalong#lists#editor#filetypes#ListCallbacks(command) abort
  let splits = a:command ==# 'split'
  for filetype in tagalong#editor#settings#FiletypeParts()
    if filetype ==# 'elm'
      return [
            \   splits ? 'tagalong#lists#SplitElm' : 'tagalong#lists#JoinElm',
            \   'tagalong#lists#editor#filetypes#RefuseElm',
            \ ]
    endif
    if index(s:CODE_IN_ATTRIBUTES, filetype) >= 0
      return [
            \   splits ? 'tagalong#lists#SplitAttribute' : 'tagalong#lists#JoinAttribute',
            \ ]
    endif
  endfor
  return []
endfunction

let &cpoptions = s:cpoptions
