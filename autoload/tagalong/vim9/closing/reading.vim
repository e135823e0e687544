vim9script
# Generated from ts-src/closing/engine/reading.ts by `npm run build`. Do not edit.

import '../elements/starts.vim' as from_starts
import '../elements/tag_at.vim' as from_tag_at
import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import '../text/reader.vim' as from_reader

# What the scanner makes of the text up to the cursor. What follows may not be written yet, so it is cut off.

# In `<a title="<b>`, the quote is not closed yet, and the scanner would take it for plain text.
# These are added after the cursor, to end any such value, string or pattern.
final QUOTES: string = ' "''`]/'
# If the open element is not found, the search starts again this many times as far up.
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

# The innermost element that is still open at a closer. In `<li>a<li>b</li></`, the first `<li>` is
# not, since the second has ended it.
def InnermostOpener(given: dict<any>, closer: dict<any>, language: dict<any>): any
  var tags: list<dict<any>> = given.tags
  final kept: list<dict<any>> = []
  for item: dict<any> in tags
    var kind: string = item.kind
    if kind == 'open'
      add(kept, item)
    endif
  endfor
  final openers: list<dict<any>> = sort(kept, (one2, other2) => other2.start - one2.start)
  var index: number = -1
  for tag: dict<any> in openers
    index += 1
    # In `{% if a %}<b>{% else %}</`, the `<b>` is open only in the other branch.
    final isMet: bool = tag.nest != closer.nest || tag.start <= closer.reach
    final isEnded: bool = index > 0 && openers[index - 1].key == tag.key && index(language.omittedClosers, tag.key) >= 0
    if type(get(tag, 'partner', null)) == v:t_none && tag.reach > closer.start && isMet && !isEnded
      return tag
    endif
  endfor
  return null
enddef

# The element that the `</` before the cursor would close.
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
    final opener: any = InnermostOpener(scan, closer, language)
    final isSure: bool = opener != null && (opener.nest != closer.nest || opener.strays == closer.strays)
    if isSure || tagalong#vim9#elements#starts#IsOutermost(language, start, closer.strays)
      return closer.realm == 'markup' || index(language.rawNames, opener != null ? opener.key : '') >= 0 ? opener : null
    endif
    row = cursor.row - 1 - (cursor.row - start.row) * GROWTH
  endwhile
  return null
enddef
