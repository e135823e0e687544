" Generated from ts-src/emmet/editor/syntaxes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Which syntaxes of abbreviations a filetype has.

" Each syntax, and the filetypes that extend it without being told.
let s:HEIRS = [
      \   ['css', 'scss less sass stylus postcss'], ['pug', 'jade'],
      \   ['xsl', 'xslt'], ['xml', 'xsd svg'],
      \   ['jsx', 'javascript javascriptreact typescriptreact tsx'],
      \ ]

function! tagalong#emmet#editor#syntaxes#ParentOf(filetype) abort
  let found = v:null
  for item in s:HEIRS
    let heirs = item[1]
    if index(split(heirs, '\%#=1\C\V ', 1), a:filetype) >= 0
      let found = item
      break
    endif
  endfor
  return found isnot v:null ? get(found, 0, v:null) : v:null
endfunction

let s:TAGLESS = ['css', 'haml', 'pug', 'slim']

" Whether it is a stylesheet, or markup that nests by indent.
function! tagalong#emmet#editor#syntaxes#IsTagless(filetypes) abort
  let syntaxes = []
  for name in a:filetypes
    let found = tagalong#emmet#editor#syntaxes#ParentOf(name)
    call add(syntaxes, found isnot v:null ? found : name)
  endfor
  let first = v:null
  for name in syntaxes
    if name ==# 'html' || index(s:TAGLESS, name) >= 0
      let first = name
      break
    endif
  endfor
  return first isnot v:null && first !=# 'html'
endfunction

let &cpoptions = s:cpoptions
