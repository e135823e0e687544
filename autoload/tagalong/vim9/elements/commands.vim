vim9script
# Generated from ts-src/elements/engine/commands.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../text/reader.vim' as from_reader
import './change.vim' as from_change
import './comment.vim' as from_comment
import './element.vim' as from_element
import './join.vim' as from_join
import './layout.vim' as from_layout
import './range.vim' as from_range
import './remove.vim' as from_remove
import './rename.vim' as from_rename
import './scanning.vim' as from_scanning
import './split.vim' as from_split
import './toggle_empty.vim' as from_toggle_empty
import './unwrap.vim' as from_unwrap

# The entry for the element commands: from a command to the edits that carry it out.

def ChangeFor(request: dict<any>, buffer: dict<any>, cursor: number): dict<any>
  final command: string = request.command
  final range: any = get(request, 'range', null)
  final count: number = request.count
  if type(range) != v:t_none
    return tagalong#vim9#elements#comment#ToggleCommentIn(buffer, range)
  endif
  if command == 'comment'
    return tagalong#vim9#elements#comment#ToggleComment(buffer, cursor, count)
  endif
  final element: dict<any> = tagalong#vim9#elements#element#ElementAt(buffer, cursor, count)
  # These may need no more than the opening tag.
  if command == 'split'
    return tagalong#vim9#elements#split#Split(element, buffer, cursor)
  endif
  if command == 'join'
    return tagalong#vim9#elements#join#Join(element, buffer, cursor)
  endif

  tagalong#vim9#elements#element#RequireWhole(element)
  final language: dict<any> = tagalong#vim9#elements#element#LanguageOf(element.opener, buffer)
  if command == 'rename'
    return tagalong#vim9#elements#rename#Rename(element, trim(request.argument, " \t\n\r\f\x0b", 0), language)
  endif
  if command == 'unwrap'
    return tagalong#vim9#elements#unwrap#Unwrap(element, buffer)
  endif
  tagalong#vim9#elements#range#CheckWholeBlocks(buffer, element.opener.start, element.end)
  return command == 'remove' ? tagalong#vim9#elements#remove#Remove(element, buffer) : tagalong#vim9#elements#toggle_empty#ToggleEmpty(element, language)
enddef

export def PlanCommand(request: dict<any>): dict<any>
  tagalong#vim9#elements#scanning#BeginReading(request.timeout)
  tagalong#vim9#elements#layout#SetIndenting(request.indenting)
  for _ in [0]
    try
      final cursor: number = tagalong#vim9#elements#layout#PastIndent(tagalong#vim9#text#reader#OffsetOf(request.place))
      final change: dict<any> = ChangeFor(request, tagalong#vim9#languages#table#LanguageFor(request.filetypes), cursor)
      final result: dict<any> = tagalong#vim9#elements#change#ResultOf(change, request.place)
      return len(result.edits) > 0 ? result : tagalong#vim9#elements#change#Failed('there is nothing to ' .. request.command)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return tagalong#vim9#elements#change#Failed(error)
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
