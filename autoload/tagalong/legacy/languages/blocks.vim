" Generated from ts-src/engine/languages/blocks.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" How each language writes its conditionals. The strings are Vim patterns, for steer() in scanner/blocks.ts.

let s:SPACE = "[ \t\n]*"
let s:WORD = '%([$.:>@0-9A-Za-z_])@1<!'
let g:tagalong#legacy#languages#blocks#STRINGS = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
let s:PARENTHESES = s:SPACE . '\([^()]*%(\([^()]*%(\([^()]*%(\([^()]*\)[^()]*)*\)[^()]*)*\)[^()]*)*\)'

function! s:JinjaStretch(kind, word) abort
  let mapped = []
  for open in ['{% ', '{%- ', '{%', '{%-']
    call add(mapped, open . a:word)
  endfor
  return {'kind': a:kind, 'opens': mapped, 'close': 'end' . a:word}
endfunction

let g:tagalong#legacy#languages#blocks#BRACE_BLOCKS = {
      \   'noise': g:tagalong#legacy#languages#blocks#STRINGS . "|/\\*.{-}\\*/|//[^\n%]*",
      \   'open': '\{',
      \   'fork': "\\}[ \t\n']*else[^{};]*\\{",
      \   'end': '\}',
      \ }
let g:tagalong#legacy#languages#blocks#PHP_BLOCKS = {
      \   'noise': g:tagalong#legacy#languages#blocks#STRINGS . "|/\\*.{-}\\*/|%(//|#)[^\n]*",
      \   'open': '\{|' . s:WORD . '%(if|for|foreach|while|switch)' . s:PARENTHESES . s:SPACE . ':',
      \   'fork': g:tagalong#legacy#languages#blocks#BRACE_BLOCKS.fork . '|' . s:WORD . '%(else|default|else *if' . s:PARENTHESES . '|case[ ''"][^:;]*)' . s:SPACE . ':',
      \   'end': '\}|' . s:WORD . 'end%(if|for|foreach|while|switch)\W',
      \ }
let g:tagalong#legacy#languages#blocks#BLADE_BLOCKS = extend(copy(g:tagalong#legacy#languages#blocks#PHP_BLOCKS), {
      \   'open': g:tagalong#legacy#languages#blocks#PHP_BLOCKS.open . '|^\@%(if|hasSection|sectionMissing|empty) *\(',
      \   'fork': g:tagalong#legacy#languages#blocks#PHP_BLOCKS.fork . '|^\@%(else\w*|empty$|case|default)',
      \   'end': g:tagalong#legacy#languages#blocks#PHP_BLOCKS.end . '|^\@end%(section|php|verbatim)@!\w+$',
      \   'custom': '\%#=1\C\v^\@%(section|php|end)@!\w+',
      \   'stretches': [{'kind': 'verbatim', 'opens': ['@verbatim'], 'close': 'endverbatim'}],
      \ })

let s:RUBY_START = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
let g:tagalong#legacy#languages#blocks#RUBY_BLOCKS = {
      \   'noise': g:tagalong#legacy#languages#blocks#STRINGS . "|#[^\n]*",
      \   'open': '\{|' . s:RUBY_START . "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" . s:WORD . 'do%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
      \   'end': '\}|' . s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ }
let g:tagalong#legacy#languages#blocks#ELIXIR_BLOCKS = extend(copy(g:tagalong#legacy#languages#blocks#RUBY_BLOCKS), {
      \   'open': s:WORD . '%(do|fn)%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
      \   'end': s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ })
let g:tagalong#legacy#languages#blocks#JINJA_BLOCKS = {
      \   'open': '^\W*%(if\w*|unless|for|case|switch)\W',
      \   'fork': '^\W*%(else|elif|else?if|when|empty)\W',
      \   'end': '^\W*end%(if\w*|unless|for|case|switch)\W',
      \   'stretches': [
      \     s:JinjaStretch('comment', 'comment'), s:JinjaStretch('verbatim', 'raw'),
      \     s:JinjaStretch('verbatim', 'verbatim'),
      \   ],
      \ }
let g:tagalong#legacy#languages#blocks#SMARTY_BLOCKS = {
      \   'open': '^\{%(if|foreach|for|section|while)\W',
      \   'fork': '^\{%(foreach|for|section)?else',
      \   'end': '^\{/%(if|foreach|for|section|while)\W',
      \ }

let s:GO_START = "^\\{\\{[- \t\n]*"
let g:tagalong#legacy#languages#blocks#GO_BLOCKS = {
      \   'open': s:GO_START . '%(if|range|with|block|define)\W',
      \   'fork': s:GO_START . 'else\W',
      \   'end': s:GO_START . 'end\W',
      \ }
let g:tagalong#legacy#languages#blocks#MUSTACHE_BLOCKS = {
      \   'open': '^\{+\~? *%(#|\^\w)',
      \   'fork': '^\{+\~? *%(else\W|\^\W|:)',
      \   'end': '^\{+\~? */',
      \ }
let g:tagalong#legacy#languages#blocks#JSP_BLOCKS = extend(copy(g:tagalong#legacy#languages#blocks#BRACE_BLOCKS), {
      \   'open': g:tagalong#legacy#languages#blocks#BRACE_BLOCKS.open . '|^\<c:choose\W',
      \   'fork': g:tagalong#legacy#languages#blocks#BRACE_BLOCKS.fork . '|^\<c:%(when|otherwise)\W',
      \   'end': g:tagalong#legacy#languages#blocks#BRACE_BLOCKS.end . '|^\</c:choose\W',
      \ })

" Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
let g:tagalong#legacy#languages#blocks#GUESSED_BLOCKS = {
      \   'open': g:tagalong#legacy#languages#blocks#JINJA_BLOCKS.open . '|' . g:tagalong#legacy#languages#blocks#GO_BLOCKS.open . '|^\{\{#',
      \   'fork': g:tagalong#legacy#languages#blocks#JINJA_BLOCKS.fork,
      \   'stretches': [s:JinjaStretch('comment', 'comment')],
      \   'end': g:tagalong#legacy#languages#blocks#JINJA_BLOCKS.end . '|' . g:tagalong#legacy#languages#blocks#GO_BLOCKS.end . '|^\{\{/\w',
      \ }

let &cpoptions = s:cpoptions
