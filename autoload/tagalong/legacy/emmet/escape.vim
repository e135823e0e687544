" Generated from ts-src/emmet/engine/escape.ts by `npm run build`. Do not edit.

" Makes text safe to stand in markup.

function! tagalong#legacy#emmet#escape#EscapeMarkup(text) abort
  return tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(a:text, '&', '&amp;'), '<', '&lt;'), '>', '&gt;')
endfunction

" Hides what would start code in a template language, in JSX or in a template literal.
function! tagalong#legacy#emmet#escape#EscapeCode(text) abort
  let braced = tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(a:text, '{', '&#123;'), '}', '&#125;')
  return tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(braced, '@', '&#64;'), '`', '&#96;')
endfunction
