" Generated from ts-src/emmet/editor/syntaxes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Which syntaxes of abbreviations a filetype has.

" What a filetype extends without being told.
let s:PARENTS = {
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

" The syntax that one extends, or nothing.
function! tagalong#emmet#editor#syntaxes#ParentSyntax(name) abort
  return get(s:PARENTS, a:name, '')
endfunction

" Whether it is a stylesheet, or markup that nests by indent.
function! tagalong#emmet#editor#syntaxes#IsTagless(filetypes) abort
  for name in a:filetypes
    if name ==# 'html'
      return 0
    endif
    if index(s:TAGLESS, name) >= 0 || index(s:TAGLESS, tagalong#emmet#editor#syntaxes#ParentSyntax(name)) >= 0
      return 1
    endif
  endfor
  return 0
endfunction

let &cpoptions = s:cpoptions
