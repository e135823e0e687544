" Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Splits and joins the arrays and objects in the value of a JSX or Vue attribute.

let s:BEFORE_LIST = "\\%#=1\\C\\v%([!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$"

" Neither an index, nor a block, nor a call's arguments.
function! s:IsList(source, group) abort
  let before = strpart(a:source.mask, max([0, a:group.open - 200]), a:group.open - max([0, a:group.open - 200]))
  let isBody = a:group.bracket ==# '{' && before =~# "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$"
  return a:group.bracket !=# '(' && before =~# s:BEFORE_LIST && !isBody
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
