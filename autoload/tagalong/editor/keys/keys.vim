" Generated from ts-src/editor/keys/keys.ts by `npm run build`. Do not edit.

" The keys that are mapped in a buffer.

function! tagalong#editor#keys#keys#MappedKeys() abort
  return get(b:, 'tagalong_keys', [])
endfunction

" The names are made of function keys, since 'langmap' would translate letters.
function! tagalong#editor#keys#keys#NativePlug(index) abort
  return '<Plug><F37>' . repeat('<F35>', a:index) . '<F36>'
endfunction

function! tagalong#editor#keys#keys#EarlierPlug(index) abort
  return '<Plug><F37>' . repeat('<F35>', a:index) . '<F34>'
endfunction
