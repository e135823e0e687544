vim9script
# Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './attribute_lists.vim' as from_attribute_lists
import './elm_lists.vim' as from_elm_lists
import './elm_pipelines.vim' as from_elm_pipelines
import './elm_source.vim' as from_elm_source
import './source.vim' as from_source

# The entry for bracketed lists: from the cursor to the edit that splits or joins one.

# How many lines an attribute's value may reach from the cursor, either way.
final REACH: number = 200

def Unmasked(request: dict<any>, given: dict<any>): dict<any>
  var firstRow: number = given.firstRow
  var lines: list<string> = given.lines
  final row: number = request.row
  final column: number = request.column
  final padding: string = request.padding
  final shiftwidth: number = request.shiftwidth
  final spaces: bool = request.spaces
  final above: list<string> = slice(lines, 0, row - firstRow)
  var cursor: number = column
  for line: string in above
    cursor = cursor + strlen(line) + 1
  endfor
  return {
    firstRow: firstRow,
    text: join(lines, "\n"),
    cursor: cursor,
    padding: padding,
    shiftwidth: shiftwidth,
    spaces: spaces,
  }
enddef

def LinesAround(row: number): dict<any>
  final firstRow: number = max([0, row - REACH])
  return {
    firstRow: firstRow,
    lines: tagalong#vim9#runtime#primitives#AsListString(getline(firstRow + 1, min([line('$'), row + REACH]))),
  }
enddef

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

def PlaceOf(given: dict<any>, offset: number): dict<any>
  var firstRow: number = given.firstRow
  var text: string = given.text
  final row: number = firstRow + count(strpart(text, 0, offset), "\n")
  return {
    row: row,
    column: offset - tagalong#vim9#lists#source#LineStart(text, offset),
  }
enddef

def PlanFor(request: dict<any>): any
  final elm: any = request.language == 'elm' ? tagalong#vim9#lists#elm_source#DeclarationAt(request.row) : null
  final read: dict<any> = elm != null ? elm : LinesAround(request.row)
  final plain: dict<any> = Unmasked(request, read)
  final source: any = elm != null ? extendnew(plain, {mask: elm.mask}) : tagalong#vim9#lists#attribute_lists#WithinValue(plain)
  if source == null
    return null
  endif
  # A NUL reads as a line feed, and would put every row after it out by one.
  if stridx(join(read.lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
  final rewrite: any = RewriteOf(source, request)
  if rewrite == null
    return null
  endif
  final from: dict<any> = PlaceOf(source, rewrite.from)
  final to: dict<any> = PlaceOf(source, rewrite.to)
  final lines: list<string> = split(rewrite.text, "\\%#=1\\C\\V\n", 1)
  # The cursor goes to the list's start.
  final cursor: dict<any> = !empty(get(lines, 0, null)) ? from : {
    row: from.row + 1,
    column: tagalong#vim9#lists#source#LeadLength(lines[1], '\%#=1\C\v^ *'),
  }
  return {
    edits: tagalong#vim9#runtime#primitives#AsListDictAny([{from: from, to: to, lines: lines}]),
    cursor: cursor,
  }
enddef

# Nothing, if there is no list to act on.
export def PlanList(request: dict<any>): any
  for _ in [0]
    try
      return PlanFor(request)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {
        edits: tagalong#vim9#runtime#primitives#AsListDictAny([]),
        failure: error,
      }
    endtry
  endfor
  return null
enddef
