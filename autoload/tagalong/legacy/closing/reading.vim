" Generated from ts-src/closing/engine/reading.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What the scanner makes of the text up to the cursor. What follows may not be written yet, so it is cut off.

" In `<a title="<b>`, the quote is not closed yet, and the scanner would take it for plain text.
" These are added after the cursor, to end any such value, string or pattern.
let s:QUOTES = ' "''`]/'
" If the open element is not found, the search starts again this many times as far up.
let s:GROWTH = 4

" Reads as if the text ended at the cursor with `ending`, and seeks the tag that holds the last typed byte.
function! s:ScanToCursor(given, start, ending) abort
  let language = a:given.language
  let deadline = a:given.deadline
  let cursor = a:given.cursor
  let row = cursor.row
  let column = cursor.column
  let last = strpart(join(getline(row + 1, row + 1), "\n"), 0, column) . a:ending . s:QUOTES
  call tagalong#legacy#text#old_text#SetHunks([
        \   {
        \     'first': row,
        \     'count': line('$') - row,
        \     'oldFirst': row,
        \     'before': [last],
        \     'replaced': v:false,
        \   },
        \ ])
  let scan = tagalong#legacy#elements#tag_at#ScanToPlace(language, a:start, {'row': row, 'column': column - 1}, deadline)
  call tagalong#legacy#text#old_text#SetHunks([])
  return scan
endfunction

" The opener or the empty tag that ends at the cursor, once `ending` is added. It must stand in the page itself.
function! tagalong#legacy#closing#reading#TagAtCursor(typed, ending) abort
  let language = a:typed.language
  let cursor = a:typed.cursor
  let tag = get(s:ScanToCursor(a:typed, tagalong#legacy#elements#tag_at#StartForTag(language, cursor.row), a:ending).sought, 0, v:null)
  if (tag isnot v:null ? tag.end : v:null) isnot# (tagalong#legacy#text#reader#OffsetOf(cursor) + strlen(a:ending)) || tag.kind ==# 'close'
    return v:null
  endif
  return tag.realm ==# 'markup' && !tag.jsx == !language.jsx ? tag : v:null
endfunction

" The innermost element that is still open at a closer. In `<li>a<li>b</li></`, the first `<li>` is
" not, since the second has ended it.
function! s:InnermostOpener(given, closer, language) abort
  let tags = a:given.tags
  let kept = []
  for item in tags
    let kind = item.kind
    if kind ==# 'open'
      call add(kept, item)
    endif
  endfor
  let openers = sort(kept, {one2, other2 -> other2.start - one2.start})
  let index = -1
  for tag in openers
    let index += 1
    " In `{% if a %}<b>{% else %}</`, the `<b>` is open only in the other branch.
    let isMet = tag.nest != a:closer.nest || tag.start <= a:closer.reach
    let isEnded = index > 0 && openers[index - 1].key ==# tag.key && index(a:language.omittedClosers, tag.key) >= 0
    if get(tag, 'partner', v:null) is v:null && tag.reach > a:closer.start && isMet && !isEnded
      return tag
    endif
  endfor
  return v:null
endfunction

" The element that the `</` before the cursor would close.
function! tagalong#legacy#closing#reading#OpenElement(typed) abort
  let language = a:typed.language
  let cursor = a:typed.cursor
  let row = cursor.row
  while 1
    let start = tagalong#legacy#elements#starts#StartAbove(language, row, cursor.row)
    " No element has this name, so the closer ends none.
    let scan = s:ScanToCursor(a:typed, start, 'x:_>')
    let closer = get(scan.sought, 0, v:null)
    if (closer isnot v:null ? closer.kind : v:null) isnot# 'close' || closer.realm ==# 'string' || closer.realm ==# 'comment'
      return v:null
    endif
    let opener = s:InnermostOpener(scan, closer, language)
    let isSure = opener isnot v:null && (opener.nest != closer.nest || opener.strays == closer.strays)
    if isSure || tagalong#legacy#elements#starts#IsOutermost(language, start, closer.strays)
      return closer.realm ==# 'markup' || index(language.rawNames, opener isnot v:null ? opener.key : '') >= 0 ? opener : v:null
    endif
    let row = cursor.row - 1 - (cursor.row - start.row) * s:GROWTH
  endwhile
  return v:null
endfunction

let &cpoptions = s:cpoptions
