vim9script
# Generated from ts-src/elements/engine/change.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './strings.vim' as from_strings

# A command's change in offsets, and the edits and the cursor that the editor gets for it.

export def Cut(from: number, to: number): dict<any>
  return {from: from, to: to, text: ''}
enddef

# A change that leaves the cursor on a tag's name, which no splice comes before.
export def AtName(tag: dict<any>, splices: list<dict<any>>): dict<any>
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([Cut(tag.start, tag.start)] + splices),
    cursor: 1,
  }
enddef

# Where a text ends that is put at a place.
def PlacePast(start: dict<any>, text: string): dict<any>
  final lines: list<string> = tagalong#vim9#elements#strings#LinesOf(text)
  final added: number = len(lines) - 1
  return {
    row: start.row + added,
    column: (added == 0 ? start.column : 0) + strlen(lines[added]),
  }
enddef

# Where the character at a place is once the splices are made.
def Followed(place: dict<any>, splices: list<dict<any>>): dict<any>
  final offset: number = tagalong#vim9#text#reader#OffsetOf(place)
  var moved: dict<any> = place
  for splice: dict<any> in reverse(copy(splices))
    if splice.from >= offset
      continue
    endif
    final start: dict<any> = tagalong#vim9#text#reader#PlaceOf(splice.from)
    if offset < splice.to
      final kept: number = max([0, min([offset - splice.from, strlen(splice.text) - 1])])
      moved = PlacePast(start, strpart(splice.text, 0, kept))
    else
      final oldEnd: dict<any> = tagalong#vim9#text#reader#PlaceOf(splice.to)
      final newEnd: dict<any> = PlacePast(start, splice.text)
      final shift: number = moved.row == oldEnd.row ? newEnd.column - oldEnd.column : 0
      moved = {row: moved.row + newEnd.row - oldEnd.row, column: moved.column + shift}
    endif
  endfor
  return moved
enddef

def EditsOf(splices: list<dict<any>>): list<dict<any>>
  final edits: list<dict<any>> = []
  for splice: dict<any> in reverse(copy(splices))
    final from: dict<any> = tagalong#vim9#text#reader#PlaceOf(splice.from)
    final to: dict<any> = tagalong#vim9#text#reader#PlaceOf(splice.to)
    final old: string = tagalong#vim9#text#reader#TextBetween(splice.from, splice.to)
    # A NUL reads as a line feed here, and would come back as one.
    final garbles: bool = splice.text != '' && len(tagalong#vim9#elements#strings#LinesOf(old)) != to.row - from.row + 1
    if garbles
      throw 'the text holds a NUL byte'
    endif
    if old != splice.text
      add(edits, {
        from: from,
        to: to,
        lines: tagalong#vim9#runtime#primitives#AsListString(tagalong#vim9#elements#strings#LinesOf(splice.text)),
      })
    endif
  endfor
  return edits
enddef

export def ResultOf(given: dict<any>, place: dict<any>): dict<any>
  var splices: list<dict<any>> = given.splices
  var cursor: any = get(given, 'cursor', null)
  final edits: list<dict<any>> = EditsOf(splices)
  if type(cursor) == v:t_none
    return {edits: edits, cursor: Followed(place, splices)}
  endif
  return {
    edits: edits,
    cursor: PlacePast(tagalong#vim9#text#reader#PlaceOf(splices[0].from), strpart(splices[0].text, 0, cursor)),
  }
enddef

export def Failed(failure: string): dict<any>
  return {
    edits: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    failure: failure,
  }
enddef
