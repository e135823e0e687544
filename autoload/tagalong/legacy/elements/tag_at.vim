" Generated from ts-src/elements/engine/tag-at.ts by `npm run build`. Do not edit.

" Scans up to one place, from as near as the language allows.

" In JSX, a line may be code or an element's text. Only a scan from an ancestor's line can tell which.
function! tagalong#legacy#elements#tag_at#StartForTag(language, row) abort
  return a:language.jsx ? tagalong#legacy#elements#starts#StartAbove(a:language, a:row, a:row) : tagalong#legacy#scanner#start#StartNear(a:language, a:row, '')
endfunction

" Opens the reader. The first tag that is `sought` is the innermost that holds the place.
function! tagalong#legacy#elements#tag_at#ScanToPlace(language, start, place, deadline) abort
  call tagalong#legacy#text#reader#OpenReader(a:start.row)
  let offset = tagalong#legacy#text#reader#OffsetOf(a:place)
  let scan = tagalong#legacy#scanner#scan#NewScan([offset], a:deadline)
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language, a:start)
  call tagalong#legacy#scanner#scanner#ScanTo(scan, offset + 1)
  return scan
endfunction
