" Generated from ts-src/lists/editor/filetypes.ts by `npm run build`. Do not edit.

" Which of the callbacks for bracketed lists a buffer gets.

function! tagalong#lists#editor#filetypes#ListCallbacks(_command) abort
  return []
endfunction
