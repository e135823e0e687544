" Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for bracketed lists: from the cursor to the edit that splits or joins one.

" How many lines an attribute's value may reach from the cursor, either way.
let s:REACH = 200

function! s:SourceOf(request, firstRow, lines, mask) abort
  let cursor = a:request.column
  for line in (a:request.row - a:firstRow) > 0 ? a:lines[0 : a:request.row - a:firstRow - 1] : []
    let cursor += strlen(line) + 1
  endfor
  return {
        \   'firstRow': a:firstRow,
        \   'text': join(a:lines, "\n"),
        \   'mask': a:mask,
        \   'cursor': cursor,
        \   'padding': a:request.padding,
        \   'shiftwidth': a:request.shiftwidth,
        \   'spaces': a:request.spaces,
        \ }
endfunction

function! s:ElmRewrites(source, action) abort
  let found = a:action ==# 'split' ? tagalong#legacy#lists#elm_lists#SplitElmList(a:source) : tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(a:source, 1)
  if len(found) == 0
    let found = a:action ==# 'split' ? tagalong#legacy#lists#elm_pipelines#SplitElmCall(a:source) : tagalong#legacy#lists#elm_lists#JoinElmList(a:source)
  endif
  return len(found) == 0 && a:action ==# 'join' ? tagalong#legacy#lists#elm_pipelines#JoinElmPipeline(a:source, 0) : found
endfunction

function! s:EditOf(source, rewrite) abort
  let text = a:source.text
  let firstRow = a:source.firstRow + len(split(strpart(text, 0, a:rewrite.from), "\\%#=1\\C\\V\n", 1)) - 1
  let lastRow = a:source.firstRow + len(split(strpart(text, 0, a:rewrite.to), "\\%#=1\\C\\V\n", 1)) - 1
  return {
        \   'from': {
        \     'row': firstRow,
        \     'column': a:rewrite.from - tagalong#legacy#lists#source#LineStart(text, a:rewrite.from),
        \   },
        \   'to': {
        \     'row': lastRow,
        \     'column': a:rewrite.to - tagalong#legacy#lists#source#LineStart(text, a:rewrite.to),
        \   },
        \   'lines': split(a:rewrite.text, "\\%#=1\\C\\V\n", 1),
        \ }
endfunction

function! s:EditsFor(request) abort
  let edits = []
  if a:request.language ==# 'elm'
    let declaration = tagalong#legacy#lists#elm_source#DeclarationAt(a:request.row)
    call s:CheckLines(declaration.lines)
    let elm = s:SourceOf(a:request, declaration.firstRow, declaration.lines, declaration.mask)
    for rewrite in s:ElmRewrites(elm, a:request.action)
      call add(edits, s:EditOf(elm, rewrite))
    endfor
    return edits
  endif
  let firstRow = max([0, a:request.row - s:REACH])
  let lines = getline(firstRow + 1, min([line('$'), a:request.row + s:REACH]))
  for source in tagalong#legacy#lists#attribute_lists#WithinValue(s:SourceOf(a:request, firstRow, lines, ''))
    call s:CheckLines(lines)
    let rewrites = a:request.action ==# 'split' ? tagalong#legacy#lists#attribute_lists#SplitAttributeList(source) : tagalong#legacy#lists#attribute_lists#JoinAttributeList(source)
    for rewrite in rewrites
      call add(edits, s:EditOf(source, rewrite))
    endfor
  endfor
  return edits
endfunction

" A NUL reads as a line feed, and would put every row after it out by one.
function! s:CheckLines(lines) abort
  if stridx(join(a:lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
endfunction

" The cursor goes to the list's start.
function! tagalong#legacy#lists#commands#PlanList(request) abort
  let here = {'row': a:request.row, 'column': a:request.column}
  try
    let edits = s:EditsFor(a:request)
    if len(edits) == 0
      return {'edits': edits, 'cursor': here, 'failure': ''}
    endif
    let edit = edits[0]
    if get(edit.lines, 0, v:null) isnot# ''
      return {'edits': edits, 'cursor': edit.from, 'failure': ''}
    endif
    return {
          \   'edits': edits,
          \   'cursor': {
          \     'row': edit.from.row + 1,
          \     'column': tagalong#legacy#lists#source#LeadLength(edit.lines[1], '^ *'),
          \   },
          \   'failure': '',
          \ }
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'edits': [], 'cursor': here, 'failure': error}
  endtry
endfunction

let &cpoptions = s:cpoptions
