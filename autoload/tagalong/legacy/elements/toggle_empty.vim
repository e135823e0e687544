" Generated from ts-src/elements/engine/toggle-empty.ts by `npm run build`. Do not edit.

" Makes an element self-closing, or gives one that is a closing tag.

function! tagalong#legacy#elements#toggle_empty#ToggleEmpty(element, language) abort
  let opener = a:element.opener
  let name = tagalong#legacy#scanner#nesting#NameOfTag(opener)
  if name ==# ''
    throw 'a fragment cannot be self-closing'
  endif
  if index(a:language.voidNames, opener.key) >= 0
    throw '<' . name . '> is void, and takes no closing tag'
  endif
  let parts = tagalong#legacy#elements#attributes#PartsOf(opener, a:language)
  let ownLine = tagalong#legacy#scanner#characters#StartsLine(parts.tailStart)
  let from = ownLine ? parts.tailStart : tagalong#legacy#elements#attributes#AttributesEnd(parts)
  let text = get(a:element, 'closer', v:null) is v:null ? '></' . name . '>' : ownLine ? '/>' : ' />'
  return tagalong#legacy#elements#change#AtName(opener, [{'from': from, 'to': a:element.end, 'text': text}])
endfunction
