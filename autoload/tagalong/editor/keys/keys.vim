" Generated from ts-src/editor/keys/keys.ts by `npm run build`. Do not edit.

" The keys that are mapped in a buffer.

" Two spare mappings, set anew at each press: one to Vim's own key, and one to what the user had
" mapped to it. Their names are made of function keys, since 'langmap' would translate letters.
let g:tagalong#editor#keys#keys#NATIVE_PLUG = '<Plug><F37><F33>'
let g:tagalong#editor#keys#keys#EARLIER_PLUG = '<Plug><F37><F34>'

function! tagalong#editor#keys#keys#MappedKeys() abort
  return get(b:, 'tagalong_keys', v:null) isnot v:null ? b:tagalong_keys : []
endfunction

" Keys such as `<Space>c`, as a string within a mapping's expression.
function! tagalong#editor#keys#keys#Quoted(keys) abort
  return substitute(string(a:keys), '\%#=1\C\v\<', '<lt>', 'g')
endfunction
