" Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

let s:NEAR_VALUES = 10
let s:JSX_NAME = "\\%#=1\\C\\v[\t\n ]\\a[0-:A-Z_a-z\\-]*$"
let s:VUE_NAME = "\\%#=1\\C\\v[\t\n ]%([#:@]|v-)[^\t\n \"'<=>]*$"

" The mask of the value after the `=` at an offset, if that is an attribute's code.
function! s:ValueMask(text, equals) abort
  let name = strpart(a:text, max([0, a:equals - 100]), a:equals - max([0, a:equals - 100]))
  let opener = strpart(a:text, a:equals + 1, 1)
  if opener ==# '{'
    return name =~# s:JSX_NAME ? tagalong#legacy#lists#script_mask#MaskScript(strpart(a:text, a:equals + 2)) : v:null
  endif
  if opener !~# '\%#=1\C\v["'']' || name !~# s:VUE_NAME
    return v:null
  endif
  let end = max([a:equals + 2, stridx(a:text, opener, a:equals + 2)])
  return tagalong#legacy#lists#script_mask#MaskScript(strpart(a:text, a:equals + 2, end - (a:equals + 2)))
endfunction

" Masks all but the innermost value that holds the cursor.
function! tagalong#legacy#lists#attribute_lists#WithinValue(source) abort
  let pieces = split(strpart(a:source.text, 0, a:source.cursor), '\%#=1\C\V=', 1)
  let equals = a:source.cursor
  let unclosed = 0
  let index = len(pieces) - 1
  while index > 0
    let piece = pieces[index]
    let equals -= strlen(piece) + 1
    let unclosed += s:Count__(piece, '{') - s:Count__(piece, '}')
    " Masking is slow, so a far value is read only if a count of braces says that it is still open.
    let near = len(pieces) - index <= s:NEAR_VALUES
    let open = stridx(piece, '{') == 0 ? unclosed > 0 : piece =~# '\%#=1\C\v^%("[^"]*|''[^'']*)$'
    let mask = near || open ? s:ValueMask(a:source.text, equals) : v:null
    let from = equals + 2
    " The value's own braces count as the list's.
    if !empty(mask) && a:source.cursor <= from + strlen(mask)
      let cursor = min([max([a:source.cursor, from]), from + strlen(mask) - 1])
      return extend(copy(a:source), {
            \   'mask': repeat(g:tagalong#legacy#lists#source#STRING, from - 1) . '=' . mask,
            \   'cursor': cursor,
            \ })
    endif
    let index -= 1
  endwhile
  return v:null
endfunction

" Neither an index, nor a block, nor a call's arguments.
function! s:IsList(source, group) abort
  let before = strpart(a:source.mask, 0, a:group.open)
  let isBody = a:group.bracket ==# '{' && before =~# "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$"
  return a:group.bracket !=# '(' && tagalong#legacy#lists#script_mask#ExpectsValue(before) && !isBody
endfunction

function! s:SplitGroup(source, group) abort
  let indent = tagalong#legacy#lists#source#IndentAt(a:source, a:group.open)
  let level = a:source.spaces ? repeat(' ', a:source.shiftwidth) : "\t"
  let text = a:group.bracket
  let sign = a:group.open
  for next in a:group.commas + [a:group.close]
    let item = tagalong#legacy#lists#source#Trimmed(a:source, sign + 1, next)
    if next < a:group.close
      let text = text . "\n" . indent . level . item . ','
    elseif item !=# ''
      let text = text . "\n" . indent . level . item
    endif
    let sign = next
  endfor
  return {
        \   'from': a:group.open,
        \   'to': a:group.close + 1,
        \   'text': text . "\n" . indent . strpart(a:source.text, a:group.close, 1),
        \ }
endfunction

" The outermost one that is on one line.
function! tagalong#legacy#lists#attribute_lists#SplitAttributeList(source) abort
  let items = tagalong#legacy#lists#brackets#GroupsAround(a:source)
  let group = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let each = items[index]
    let open = each.open
    let close = each.close
    if tagalong#legacy#lists#source#Trimmed(a:source, open + 1, close) !=# '' && s:IsList(a:source, each) && !tagalong#legacy#lists#brackets#SpansLines(a:source, each)
      let group = each
      break
    endif
  endwhile
  return group isnot v:null ? s:SplitGroup(a:source, group) : group
endfunction

" The innermost one that spans lines.
function! tagalong#legacy#lists#attribute_lists#JoinAttributeList(source) abort
  let group = v:null
  for each in tagalong#legacy#lists#brackets#GroupsAround(a:source)
    if s:IsList(a:source, each) && tagalong#legacy#lists#brackets#SpansLines(a:source, each)
      let group = each
      break
    endif
  endfor
  if group is v:null
    return v:null
  endif
  " A statement may end with its line.
  if strpart(a:source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^\n}]*\n"
    throw 'the list holds a block, whose line breaks matter'
  endif
  return tagalong#legacy#lists#brackets#JoinGroup(a:source, group, 1)
endfunction

let &cpoptions = s:cpoptions
