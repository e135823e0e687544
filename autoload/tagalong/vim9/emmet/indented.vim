vim9script
# Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.

import '../elements/change.vim' as from_change
import '../elements/element.vim' as from_element
import '../elements/layout.vim' as from_layout
import '../elements/remove.vim' as from_remove
import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader

# Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

final BRACKETS: string = '\%#=1\C\v%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
final HAML_HEAD: string = '\%#=1\C\v^[#%.][#.0-:A-Z_a-z\-]+%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
final PUG_HEAD: string = '\%#=1\c\v^[#.A-Za-z][#.0-:A-Z_a-z\-]*%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
final SLIM_ATTRIBUTES: string = '(?: +[-\w:@]+=(?:"[^"]*"|''[^'']*''|[^ ]+))*'
# eslint-disable-next-line regexp/no-dupe-disjunctions -- nothing follows that could fail
final SLIM_HEAD: string = '\%#=1\c\v^[#.A-Za-z][#.0-:A-Z_a-z\-]*%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*%( +[0-:@-Z_a-z\-]+\=%("[^"]*"|''[^'']*''|[^ ]+))*'

final SYNTAXES: dict<dict<any>> = {
  haml: {head: HAML_HEAD, comment: '-# ', commented: '\%#=1\C\v^-# ?'},
  pug: {head: PUG_HEAD, comment: '//- ', commented: '\%#=1\C\v^//-? ?'},
  slim: {head: SLIM_HEAD, comment: '/', commented: '\%#=1\C\v^/!? ?'},
}

# Throws for other outputs, since `.` may repeat a command from Pug in text that has tags.
def SyntaxOf(output: string): dict<any>
  final syntax: any = get(SYNTAXES, output, null)
  if syntax == null
    throw from_element.NO_ELEMENT
  endif
  return syntax
enddef

# From the first character that is not blank.
def LineText(offset: number): string
  final start: number = tagalong#vim9#elements#layout#BlanksEnd(tagalong#vim9#elements#layout#LineStart(offset))
  return tagalong#vim9#text#reader#TextBetween(start, tagalong#vim9#elements#layout#LineEnd(start))
enddef

# The start of the nearest line above with less indent.
def ParentLine(offset: number): any
  final width: number = tagalong#vim9#elements#layout#IndentAt(offset)
  var start: number = tagalong#vim9#elements#layout#LineStart(offset)
  while start > 0 && width > 0
    start = tagalong#vim9#elements#layout#LineStart(start - 1)
    if tagalong#vim9#elements#layout#IndentAt(start) < width && LineText(start) != ''
      return start
    endif
  endwhile
  return null
enddef

export def ParentLineName(offset: number): any
  final parent: any = ParentLine(offset)
  var chosen: any
  if type(parent) == v:t_none
    chosen = null
  else
    final found: any = tagalong#vim9#runtime#library#MatchFrom(LineText(parent), '\%#=1\C\v^\%?(\l+)', 0, [[1, 0]])
    chosen = type(found) != v:t_none ? get(found, 1, null) : null
  endif
  return chosen
enddef

# The end of the last line that is nested in the line at an offset.
def BlockEnd(offset: number): number
  final width: number = tagalong#vim9#elements#layout#IndentAt(offset)
  var end: number = tagalong#vim9#elements#layout#LineEnd(offset)
  var start: number = end + 1
  while tagalong#vim9#text#reader#CharAt(start) != ''
    if LineText(start) == ''
      start = tagalong#vim9#elements#layout#LineEnd(start) + 1
      continue
    endif
    if tagalong#vim9#elements#layout#IndentAt(start) <= width
      break
    endif
    end = tagalong#vim9#elements#layout#LineEnd(start)
    start = tagalong#vim9#elements#layout#LineEnd(start) + 1
  endwhile
  return end
enddef

# Where the element on the cursor's line starts, or the one that holds that line.
def ElementStart(cursor: number, output: string): number
  final whole: dict<any> = SyntaxOf(output)
  final head: string = whole.head
  var start: any = tagalong#vim9#elements#layout#LineStart(cursor)
  while true
    var holds: bool = type(start) != v:t_none
    if holds
      final value: string = LineText(start)
      holds = value !~# head
    endif
    if !holds
      break
    endif
    start = ParentLine(start)
  endwhile
  if type(start) == v:t_none
    throw from_element.NO_ELEMENT
  endif
  return tagalong#vim9#elements#layout#BlanksEnd(start)
enddef

# Removes the comment sign that a line starts with.
def Uncommenting(offset: number, output: string): any
  final length: number = matchend(LineText(offset), SyntaxOf(output).commented)
  final from: number = tagalong#vim9#elements#layout#BlanksEnd(tagalong#vim9#elements#layout#LineStart(offset))
  return length < 0 ? null : tagalong#vim9#elements#change#Cut(from, from + length)
enddef

def Commenting(start: number, output: string): dict<any>
  return {from: start, to: start, text: SyntaxOf(output).comment}
enddef

# Where the text starts in each line of a range that is nested in no other line of it.
def BlockStarts(from: number, to: number): list<number>
  final starts: list<number> = []
  var line: number = tagalong#vim9#elements#layout#LineStart(from)
  while line <= to
    final blank: bool = LineText(line) == ''
    if !blank
      add(starts, tagalong#vim9#elements#layout#BlanksEnd(line))
    endif
    line = (blank ? tagalong#vim9#elements#layout#LineEnd(line) : BlockEnd(line)) + 1
  endwhile
  if len(starts) == 0
    throw 'the lines are blank'
  endif
  return starts
enddef

# Takes the blocks out of their comments if all are in one, and else puts each in one.
export def ToggleBlockComments(from: number, to: number, output: string): dict<any>
  final starts: list<number> = BlockStarts(from, to)
  final mapped: list<any> = []
  for start: number in starts
    add(mapped, Uncommenting(start, output))
  endfor
  final removals: list<dict<any>> = []
  for splice: any in mapped
    if splice != null
      add(removals, splice)
    endif
  endfor
  if len(removals) == len(starts)
    return {splices: removals, cursor: 0}
  endif
  final mapped2: list<dict<any>> = []
  for start: number in starts
    add(mapped2, Commenting(start, output))
  endfor
  return {splices: mapped2, cursor: 0}
enddef

# Puts `head` above the blocks of a range, and moves them in by so many levels.
export def NestBlocks(head: string, depth: number, from: number, to: number): dict<any>
  final starts: list<number> = BlockStarts(from, to)
  final first: number = starts[0]
  final last: number = starts[len(starts) - 1]
  if tagalong#vim9#elements#layout#IndentAt(last) < tagalong#vim9#elements#layout#IndentAt(first)
    throw 'the lines have different parents'
  endif
  final text: string = head .. "\n" .. tagalong#vim9#elements#layout#Indentation(tagalong#vim9#elements#layout#IndentAt(first) + tagalong#vim9#elements#layout#Levels(depth))
  final splices: list<dict<any>> = [{from: first, to: first, text: text}]
  final end: number = BlockEnd(last)
  var line: number = tagalong#vim9#elements#layout#LineEnd(first) + 1
  while line < end
    final indent: string = tagalong#vim9#elements#layout#Indentation(tagalong#vim9#elements#layout#IndentAt(line) + tagalong#vim9#elements#layout#Levels(depth))
    if LineText(line) != ''
      add(splices, {
        from: line,
        to: tagalong#vim9#elements#layout#BlanksEnd(line),
        text: indent,
      })
    endif
    line = tagalong#vim9#elements#layout#LineEnd(line) + 1
  endwhile
  return {splices: splices, cursor: 0}
enddef

# A comment takes in the lines that are nested in it.
export def ToggleIndentedComment(cursor: number, output: string): dict<any>
  var line: any = tagalong#vim9#elements#layout#LineStart(cursor)
  while type(line) != v:t_none
    final splice: any = Uncommenting(line, output)
    if splice != null
      return {
        splices: tagalong#vim9#runtime#primitives#AsListDictAny([splice]),
        cursor: 0,
      }
    endif
    line = ParentLine(line)
  endwhile
  final mark: dict<any> = Commenting(ElementStart(cursor, output), output)
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([mark]),
    cursor: strlen(mark.text),
  }
enddef

# Drops what an element holds, or makes room for text in one that holds nothing.
export def ToggleIndentedContent(cursor: number, output: string): dict<any>
  final start: number = ElementStart(cursor, output)
  final from: number = start + matchend(LineText(start), SyntaxOf(output).head)
  final to: number = BlockEnd(start)
  final value: string = tagalong#vim9#text#reader#TextBetween(from, to)
  if value =~# '\%#=1\C\v\S'
    return {
      splices: tagalong#vim9#runtime#primitives#AsListDictAny([tagalong#vim9#elements#change#Cut(from, to)]),
      cursor: 0,
    }
  endif
  final text: string = output == 'haml' ? ' ' : "\n" .. tagalong#vim9#elements#layout#Indentation(tagalong#vim9#elements#layout#IndentAt(start) + tagalong#vim9#elements#layout#Levels(1)) .. '| '
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([{from: from, to: to, text: text}]),
    cursor: strlen(text),
  }
enddef

export def RemoveIndented(cursor: number, output: string): dict<any>
  final start: number = ElementStart(cursor, output)
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([tagalong#vim9#elements#remove#Removal(start, BlockEnd(start))]),
    cursor: 0,
  }
enddef
