" Generated from ts-src/elements/editor/leader.ts by `npm run build`. Do not edit.

" Where a buffer that is turned on asks for Emmet's keys.

" Returns the commands that remove the mappings.
function! tagalong#elements#editor#leader#MapLeaderKeys() abort
  return tagalong#emmet#editor#leader#MapForRenaming()
endfunction
