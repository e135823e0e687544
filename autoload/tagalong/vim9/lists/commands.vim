vim9script
# Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import './attribute_lists.vim' as from_attribute_lists
import './elm_lists.vim' as from_elm_lists
import './elm_pipelines.vim' as from_elm_pipelines
import './elm_source.vim' as from_elm_source
import './source.vim' as from_source

# The entry for bracketed lists: from the cursor to the edit that splits or joins one.

# How many lines an attribute's value may reach from the cursor, either way.
final REACH: number = 200

def SourceOf(request: dict<any>, firstRow: number, lines: list<string>, mask: string): dict<any>
  var cursor: number = request.column
  for line: string in slice(lines, 0, request.row - firstRow)
    cursor += strlen(line) + 1
  endfor
  return {
    firstRow: firstRow,
    text: join(lines, "\n"),
    mask: mask,
    cursor: cursor,
    padding: request.padding,
    shiftwidth: request.shiftwidth,
    spaces: request.spaces,
  }
enddef

def ElmRewrites(source: dict<any>, action: string): list<dict<any>>
  var found: list<dict<any>> = action == 'split' ? tagalong#vim9#lists#elm_lists#SplitElmList(source) : tagalong#vim9#lists#elm_pipelines#JoinElmPipeline(source, true)
  if len(found) == 0
    found = action == 'split' ? tagalong#vim9#lists#elm_pipelines#SplitElmCall(source) : tagalong#vim9#lists#elm_lists#JoinElmList(source)
  endif
  return len(found) == 0 && action == 'join' ? tagalong#vim9#lists#elm_pipelines#JoinElmPipeline(source, false) : found
enddef

def EditOf(source: dict<any>, rewrite: dict<any>): dict<any>
  final text: string = source.text
  final firstRow: number = source.firstRow + len(split(strpart(text, 0, rewrite.from), "\\%#=1\\C\\V\n", 1)) - 1
  final lastRow: number = source.firstRow + len(split(strpart(text, 0, rewrite.to), "\\%#=1\\C\\V\n", 1)) - 1
  return {
    from: {
      row: firstRow,
      column: rewrite.from - tagalong#vim9#lists#source#LineStart(text, rewrite.from),
    },
    to: {
      row: lastRow,
      column: rewrite.to - tagalong#vim9#lists#source#LineStart(text, rewrite.to),
    },
    lines: tagalong#vim9#runtime#library#AsListString(split(rewrite.text, "\\%#=1\\C\\V\n", 1)),
  }
enddef

def EditsFor(request: dict<any>): list<dict<any>>
  final edits: list<dict<any>> = []
  if request.language == 'elm'
    final declaration: dict<any> = tagalong#vim9#lists#elm_source#DeclarationAt(request.row)
    CheckLines(declaration.lines)
    final elm: dict<any> = SourceOf(request, declaration.firstRow, declaration.lines, declaration.mask)
    for rewrite: dict<any> in ElmRewrites(elm, request.action)
      add(edits, EditOf(elm, rewrite))
    endfor
    return edits
  endif
  final firstRow: number = max([0, request.row - REACH])
  final lines: list<string> = getline(firstRow + 1, min([line('$'), request.row + REACH]))
  for source: dict<any> in tagalong#vim9#lists#attribute_lists#WithinValue(SourceOf(request, firstRow, lines, ''))
    CheckLines(lines)
    final rewrites: list<dict<any>> = request.action == 'split' ? tagalong#vim9#lists#attribute_lists#SplitAttributeList(source) : tagalong#vim9#lists#attribute_lists#JoinAttributeList(source)
    for rewrite: dict<any> in rewrites
      add(edits, EditOf(source, rewrite))
    endfor
  endfor
  return edits
enddef

# A NUL reads as a line feed, and would put every row after it out by one.
def CheckLines(lines: list<string>)
  if stridx(join(lines, ''), "\n") >= 0
    throw 'the text holds a NUL byte'
  endif
enddef

# The cursor goes to the list's start.
export def PlanList(request: dict<any>): dict<any>
  final here: dict<any> = {row: request.row, column: request.column}
  for _ in [0]
    try
      final edits: list<dict<any>> = EditsFor(request)
      if len(edits) == 0
        return {edits: edits, cursor: here, failure: ''}
      endif
      final edit: dict<any> = edits[0]
      if [get(edit.lines, 0, null)] != ['']
        return {edits: edits, cursor: edit.from, failure: ''}
      endif
      return {
        edits: edits,
        cursor: {
          row: edit.from.row + 1,
          column: tagalong#vim9#lists#source#LeadLength(edit.lines[1], '^ *'),
        },
        failure: '',
      }
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {
        edits: tagalong#vim9#runtime#library#AsListDictAny([]),
        cursor: here,
        failure: error,
      }
    endtry
  endfor
  return {}
enddef
