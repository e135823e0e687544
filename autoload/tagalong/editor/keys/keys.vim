" Generated from ts-src/editor/keys/keys.ts by `npm run build`. Do not edit.

" The keys that are mapped in a buffer.

" At each press, these are mapped to the native key and to what the key did before. They are made
" of function keys, since 'langmap' would translate letters.
let g:tagalong#editor#keys#keys#NATIVE_PLUG = '<Plug><F37><F33>'
let g:tagalong#editor#keys#keys#EARLIER_PLUG = '<Plug><F37><F34>'

function! tagalong#editor#keys#keys#MappedKeys() abort
  return get(b:, 'tagalong_keys', v:null) isnot v:null ? b:tagalong_keys : []
endfunction

" Keys such as `<Space>c`, as a string within a mapping's expression.
function! tagalong#editor#keys#keys#Quoted(keys) abort
  return substitute(string(a:keys), '\%#=1\C\v\<', '<lt>', 'g')
endfunction
