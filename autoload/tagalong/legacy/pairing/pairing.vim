" Generated from ts-src/engine/pairing/pairing.ts by `npm run build`. Do not edit.

" What a reading answers.

let g:tagalong#legacy#pairing#pairing#SELF_CLOSING = 'it is self-closing or void'

function! tagalong#legacy#pairing#pairing#UnpairedReason(closing) abort
  return a:closing ? 'it closes nothing' : 'it is not closed'
endfunction
