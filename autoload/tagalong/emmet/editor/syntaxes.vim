" Generated from ts-src/emmet/editor/syntaxes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Which syntaxes of abbreviations a filetype has.

" What a filetype extends without being told.
let g:tagalong#emmet#editor#syntaxes#PARENTS = {
      \   'scss': 'css',
      \   'less': 'css',
      \   'sass': 'css',
      \   'stylus': 'css',
      \   'postcss': 'css',
      \   'jade': 'pug',
      \   'xslt': 'xsl',
      \   'xsd': 'xml',
      \   'svg': 'xml',
      \   'javascript': 'jsx',
      \   'javascriptreact': 'jsx',
      \   'typescriptreact': 'jsx',
      \   'tsx': 'jsx',
      \ }

let s:TAGLESS = ['css', 'haml', 'pug', 'slim']

" Whether it is a stylesheet, or markup that nests by indent.
function! tagalong#emmet#editor#syntaxes#IsTagless(filetypes) abort
  let syntaxes = []
  for name in a:filetypes
    call add(syntaxes, get(g:tagalong#emmet#editor#syntaxes#PARENTS, name, name))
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
