" Generated from ts-src/lists/engine/elm-lists.ts by `npm run build`. Do not edit.

" Splits and joins Elm's lists, tuples and records, with leading commas.

" What may stand before an item on its line.
let g:tagalong#legacy#lists#elm_lists#ITEM_LEAD = '\%#=1\C\v^\s*%([(,[{|] +)*'
let s:BINDING_LEAD = '\%#=1\C\v^\s*%([(,[{|] +)*%(let +)?'

" Its commas, and the `|` of a record's update.
function! s:SeparatorsOf(source, group) abort
  if a:group.bracket !=# '{'
    return a:group.commas
  endif
  let bar = matchend(tagalong#legacy#lists#brackets#Flattened(strpart(a:source.mask, a:group.open + 1, a:group.close - (a:group.open + 1))), '\%#=1\C\v^[^,:=|]*\|')
  return bar < 0 ? a:group.commas : [a:group.open + bar] + a:group.commas
endfunction

function! s:SplitGroup(source, group) abort
  let start = tagalong#legacy#lists#source#LineStart(a:source.text, a:group.open)
  let before = strpart(a:source.mask, start, a:group.open - start)
  let inPlace = tagalong#legacy#lists#source#LeadLength(before, g:tagalong#legacy#lists#elm_lists#ITEM_LEAD) == strlen(before)
  let column = tagalong#legacy#lists#source#LeadLength(before, s:BINDING_LEAD)
  let lineBreak = "\n" . (inPlace ? repeat(' ', strlen(before)) : tagalong#legacy#lists#source#NextStop(a:source, column))
  let text = inPlace ? '' : lineBreak
  let sign = a:group.open
  for next in s:SeparatorsOf(a:source, a:group) + [a:group.close]
    let text = text . strpart(a:source.text, sign, 1) . ' ' . tagalong#legacy#lists#source#Trimmed(a:source, sign + 1, next) . lineBreak
    let sign = next
  endfor
  let text .= strpart(a:source.text, a:group.close, 1)
  let from = inPlace ? a:group.open : tagalong#legacy#lists#source#TrimmedEnd(a:source, start, a:group.open)
  " The children of an element go under its attributes.
  let end = tagalong#legacy#lists#source#LineEnd(a:source.text, a:group.close)
  let following = tagalong#legacy#lists#source#TrimmedStart(a:source, a:group.close + 1, end)
  if strpart(a:source.mask, following, 1) ==# '['
    return {'from': from, 'to': following, 'text': text . lineBreak}
  endif
  return {'from': from, 'to': a:group.close + 1, 'text': text}
endfunction

" The outermost one that is on one line and has two items or more.
function! tagalong#legacy#lists#elm_lists#SplitElmList(source) abort
  let items = tagalong#legacy#lists#brackets#GroupsAround(a:source)
  let group = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let each = items[index]
    if !tagalong#legacy#lists#brackets#SpansLines(a:source, each) && len(s:SeparatorsOf(a:source, each)) > 0
      let group = each
      break
    endif
  endwhile
  return group isnot v:null ? s:SplitGroup(a:source, group) : group
endfunction

" The innermost one that spans lines.
function! tagalong#legacy#lists#elm_lists#JoinElmList(source) abort
  let group = v:null
  for each in tagalong#legacy#lists#brackets#GroupsAround(a:source)
    if tagalong#legacy#lists#brackets#SpansLines(a:source, each) && (each.bracket !=# '(' || len(each.commas) > 0)
      let group = each
      break
    endif
  endfor
  if group is v:null
    return v:null
  endif
  if strpart(a:source.mask, group.open, group.close - group.open) =~# "\\%#=1\\C\\v[^.0-9A-Z_a-z]%(let|of)%([\t\n ].*)?\n"
    throw 'the list holds a let or a case, whose line breaks matter'
  endif
  return tagalong#legacy#lists#brackets#JoinGroup(a:source, group, 0)
endfunction
