vim9script
# Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

import '../elements/change.vim' as from_change
import '../elements/scanning.vim' as from_scanning
import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './attribute_lists.vim' as from_attribute_lists
import './elm_lists.vim' as from_elm_lists
import './elm_pipelines.vim' as from_elm_pipelines
import './elm_source.vim' as from_elm_source
import './source.vim' as from_source

# The entry for bracketed lists: from the cursor to the edit that splits or joins one.

def RewriteOf(source: dict<any>, given: dict<any>): any
  var language: string = given.language
  var action: string = given.action
  if language == 'attribute'
    return action == 'split' ? tagalong#vim9#lists#attribute_lists#SplitAttributeList(source) : tagalong#vim9#lists#attribute_lists#JoinAttributeList(source)
  endif
  if action == 'split'
    final found: any = tagalong#vim9#lists#elm_lists#SplitElmList(source)
    return found != null ? found : tagalong#vim9#lists#elm_pipelines#SplitElmCall(source)
  endif
  final found2: any = tagalong#vim9#lists#elm_pipelines#JoinElmPipeline(source, true)
  final found3: any = found2 != null ? found2 : tagalong#vim9#lists#elm_lists#JoinElmList(source)
  return found3 != null ? found3 : tagalong#vim9#lists#elm_pipelines#JoinElmPipeline(source, false)
enddef

def PlanFor(request: dict<any>): any
  final language: string = request.language
  final filetypes: list<string> = request.filetypes
  final place: dict<any> = request.place
  final padding: string = request.padding
  final shiftwidth: number = request.shiftwidth
  final spaces: bool = request.spaces
  final excerpt: any = language == 'elm' ? tagalong#vim9#lists#elm_source#DeclarationAt(place) : call('tagalong#vim9#lists#attribute_value#ValueAt', [tagalong#vim9#languages#table#LanguageFor(filetypes), tagalong#vim9#text#reader#OffsetOf(place)])
  if excerpt == null
    return null
  endif
  final from: number = excerpt.from
  final mask: string = excerpt.mask
  final cursor: number = excerpt.cursor
  final text: string = tagalong#vim9#text#reader#TextBetween(from, from + strlen(mask))
  final rewrite: any = RewriteOf({
    text: text,
    mask: mask,
    cursor: cursor,
    padding: padding,
    shiftwidth: shiftwidth,
    spaces: spaces,
  }, request)
  if rewrite == null
    return null
  endif
  final splice: dict<any> = extendnew(rewrite, {from: from + rewrite.from, to: from + rewrite.to})
  # The cursor goes to the list's start.
  return tagalong#vim9#elements#change#ResultOf({
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([splice]),
    cursor: tagalong#vim9#lists#source#LeadLength(splice.text, "\\%#=1\\C\\v^\n *"),
  }, place)
enddef

# Nothing, if there is no list to act on.
export def PlanList(request: dict<any>): any
  tagalong#vim9#elements#scanning#BeginReading(request.timeout)
  for _ in [0]
    try
      return PlanFor(request)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return tagalong#vim9#elements#change#Failed(error)
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return null
enddef
