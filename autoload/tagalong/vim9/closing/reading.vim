vim9script
# Generated from ts-src/closing/engine/reading.ts by `npm run build`. Do not edit.

import '../elements/starts.vim' as from_starts
import '../elements/tag_at.vim' as from_tag_at
import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import '../text/reader.vim' as from_reader

# What the scanner makes of the text up to the cursor. What follows may not be written yet, so it is cut off.

# These end a value or a string that is still being typed, which would otherwise count as none.
final QUOTES: string = ' "''`'
# Each start is so many times as far up as the last.
final GROWTH: number = 4

# Reads as if the text ended at the cursor with `ending`, and seeks the tag that holds the last typed byte.
def ScanToCursor(given: dict<any>, start: dict<any>, ending: string): dict<any>
  var language: dict<any> = given.language
  var deadline: dict<any> = given.deadline
  var cursor: dict<any> = given.cursor
  final row: number = cursor.row
  final column: number = cursor.column
  final last: string = strpart(join(getline(row + 1, row + 1), "\n"), 0, column) .. ending .. QUOTES
  tagalong#vim9#text#old_text#SetHunks([
    {
      first: row,
      count: line('$') - row,
      oldFirst: row,
      before: tagalong#vim9#runtime#primitives#AsListString([last]),
      replaced: false,
    },
  ])
  final scan: dict<any> = tagalong#vim9#elements#tag_at#ScanToPlace(language, start, {row: row, column: column - 1}, deadline)
  tagalong#vim9#text#old_text#SetHunks([])
  return scan
enddef

# The opener or the empty tag that ends at the cursor, once `ending` is added. It must stand in the page itself.
export def TagAtCursor(typed: dict<any>, ending: string): any
  final language: dict<any> = typed.language
  final cursor: dict<any> = typed.cursor
  final tag: any = get(ScanToCursor(typed, tagalong#vim9#elements#tag_at#StartForTag(language, cursor.row), ending).sought, 0, null)
  if (tag != null ? tag.end : null) != (tagalong#vim9#text#reader#OffsetOf(cursor) + strlen(ending)) || tag.kind == 'close'
    return null
  endif
  return tag.realm == 'markup' && tag.jsx == language.jsx ? tag : null
enddef

# The last opener that is still open. An `<li>` that a later one has ended is not.
def InnermostOpener(given: dict<any>, language: dict<any>): any
  var frames: list<dict<any>> = given.frames
  var tags: list<dict<any>> = given.tags
  final kept: list<dict<any>> = []
  for frame: dict<any> in frames
    if frame.kind == 'markup'
      add(kept, frame)
    endif
  endfor
  final mapped: list<dict<any>> = []
  for item: dict<any> in kept
    var nest: dict<any> = item.nest
    var controls: dict<any> = item.controls
    extend(mapped, nest.open + controls.open)
  endfor
  final open: list<dict<any>> = sort(mapped, (one2, other2) => other2.start - one2.start)
  for tag: dict<any> in open
    var key: string = tag.key
    var start: number = tag.start
    var holds2: bool = index(language.omittedClosers, key) >= 0
    if holds2
      var some: bool = false
      for tag2: dict<any> in tags
        var holds: bool = tag2.key == key && tag2.start > start && tag2.kind == 'open'
        if holds
          var some2: bool = false
          for inner: dict<any> in open
            if inner.start > start && inner.start < tag2.start
              some2 = true
              break
            endif
          endfor
          holds = !some2
        endif
        if holds
          some = true
          break
        endif
      endfor
      holds2 = some
    endif
    if !holds2
      return tag
    endif
  endfor
  return null
enddef

# The element that a closer would end, whose `</` stands before the cursor.
export def OpenElement(typed: dict<any>): any
  final language: dict<any> = typed.language
  final cursor: dict<any> = typed.cursor
  var row: number = cursor.row
  while true
    final start: dict<any> = tagalong#vim9#elements#starts#StartAbove(language, row, cursor.row)
    # No element has this name, so the closer ends none.
    final scan: dict<any> = ScanToCursor(typed, start, 'x:_>')
    final closer: any = get(scan.sought, 0, null)
    if (closer != null ? closer.kind : null) != 'close' || closer.realm == 'string' || closer.realm == 'comment'
      return null
    endif
    final opener: any = InnermostOpener(scan, language)
    final isSure: bool = opener != null && (opener.nest != closer.nest || opener.strays == closer.strays)
    if isSure || tagalong#vim9#elements#starts#IsOutermost(language, start, closer.strays)
      return closer.realm == 'markup' || index(language.rawNames, opener != null ? opener.key : '') >= 0 ? opener : null
    endif
    row = cursor.row - 1 - (cursor.row - start.row) * GROWTH
  endwhile
  return null
enddef
