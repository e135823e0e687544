" Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for bracketed lists: from the cursor to the edit that splits or joins one.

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

function! s:PlanFor(request) abort
  let language = a:request.language
  let filetypes = a:request.filetypes
  let place = a:request.place
  let padding = a:request.padding
  let shiftwidth = a:request.shiftwidth
  let spaces = a:request.spaces
  let excerpt = language ==# 'elm' ? tagalong#legacy#lists#elm_source#DeclarationAt(place) : tagalong#legacy#lists#attribute_value#ValueAt(tagalong#legacy#languages#table#LanguageFor(filetypes), tagalong#legacy#text#reader#OffsetOf(place))
  if excerpt is v:null
    return v:null
  endif
  let from = excerpt.from
  let mask = excerpt.mask
  let cursor = excerpt.cursor
  let text = tagalong#legacy#text#reader#TextBetween(from, from + strlen(mask))
  let rewrite = s:RewriteOf({
        \   'text': text,
        \   'mask': mask,
        \   'cursor': cursor,
        \   'padding': padding,
        \   'shiftwidth': shiftwidth,
        \   'spaces': spaces ? v:true : v:false,
        \ }, a:request)
  if rewrite is v:null
    return v:null
  endif
  let splice = extend(copy(rewrite), {'from': from + rewrite.from, 'to': from + rewrite.to})
  " The cursor goes to the list's start.
  return tagalong#legacy#elements#change#ResultOf({
        \   'splices': [splice],
        \   'cursor': tagalong#legacy#lists#source#LeadLength(splice.text, "\\%#=1\\C\\v^\n *"),
        \ }, place)
endfunction

" Nothing, if there is no list to act on.
function! tagalong#legacy#lists#commands#PlanList(request) abort
  call tagalong#legacy#elements#scanning#BeginReading(a:request.timeout)
  try
    return s:PlanFor(a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return tagalong#legacy#elements#change#Failed(error)
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
  return v:null
endfunction

let &cpoptions = s:cpoptions
