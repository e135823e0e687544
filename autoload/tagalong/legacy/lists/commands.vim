" Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" The entry for bracketed lists: from the cursor to the edit that splits or joins one.

" How many lines an attribute's value may reach from the cursor, either way.
let s:REACH = 200

function! s:Unmasked(request, given) abort
  let firstRow = a:given.firstRow
  let lines = a:given.lines
  let row = a:request.row
  let column = a:request.column
  let padding = a:request.padding
  let shiftwidth = a:request.shiftwidth
  let spaces = a:request.spaces
  let above = (row - firstRow) > 0 ? lines[0 : row - firstRow - 1] : []
  let cursor = column
  for line in above
    let cursor = cursor + strlen(line) + 1
  endfor
  return {
        \   'firstRow': firstRow,
        \   'text': join(lines, "\n"),
        \   'cursor': cursor,
        \   'padding': padding,
        \   'shiftwidth': shiftwidth,
        \   'spaces': spaces ? v:true : v:false,
        \ }
endfunction

function! s:LinesAround(row) abort
  let firstRow = max([0, a:row - s:REACH])
  return {
        \   'firstRow': firstRow,
        \   'lines': getline(firstRow + 1, min([line('$'), a:row + s:REACH])),
        \ }
endfunction

function! s:RewriteOf(source, given) abort
  let language = a:given.language
  let action = a:given.action
  if language ==# 'attribute'
    return action ==# 'split' ? tagalong#legacy#lists#attribute_lists#SplitAttributeList(a:source) : tagalong#legacy#lists#attribute_lists#JoinAttributeList(a:source)
  endif
  if action ==# 'split'
    let found = tagalong#legacy#lists#elm_lists#SplitElmList(a:source)
    return found isnot v:null ? found : tagalong#legacy#lists#elm_pipelines#SplitElmCall(a:source)
  endif
  let found2 = tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(a:source, 1)
  let found3 = found2 isnot v:null ? found2 : tagalong#legacy#lists#elm_lists#JoinElmList(a:source)
  return found3 isnot v:null ? found3 : tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(a:source, 0)
endfunction

function! s:PlaceOf(given, offset) abort
  let firstRow = a:given.firstRow
  let text = a:given.text
  let row = firstRow + s:Count__(strpart(text, 0, a:offset), "\n")
  return {
        \   'row': row,
        \   'column': a:offset - tagalong#legacy#lists#source#LineStart(text, a:offset),
        \ }
endfunction

function! s:PlanFor(request) abort
  let elm = a:request.language ==# 'elm' ? tagalong#legacy#lists#elm_source#DeclarationAt(a:request.row) : v:null
  let read = elm isnot v:null ? elm : s:LinesAround(a:request.row)
  let plain = s:Unmasked(a:request, read)
  let source = elm isnot v:null ? extend(copy(plain), {'mask': elm.mask}) : tagalong#legacy#lists#attribute_lists#WithinValue(plain)
  if source is v:null
    return v:null
  endif
  " A NUL reads as a line feed, and would put every row after it out by one.
  if stridx(join(read.lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
  let rewrite = s:RewriteOf(source, a:request)
  if rewrite is v:null
    return v:null
  endif
  let from = s:PlaceOf(source, rewrite.from)
  let to = s:PlaceOf(source, rewrite.to)
  let lines = split(rewrite.text, "\\%#=1\\C\\V\n", 1)
  " The cursor goes to the list's start.
  let cursor = !empty(get(lines, 0, v:null)) ? from : {
        \   'row': from.row + 1,
        \   'column': tagalong#legacy#lists#source#LeadLength(lines[1], '\%#=1\C\v^ *'),
        \ }
  return {'edits': [{'from': from, 'to': to, 'lines': lines}], 'cursor': cursor}
endfunction

" Nothing, if there is no list to act on.
function! tagalong#legacy#lists#commands#PlanList(request) abort
  try
    return s:PlanFor(a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'edits': [], 'failure': error}
  endtry
  return v:null
endfunction

let &cpoptions = s:cpoptions
