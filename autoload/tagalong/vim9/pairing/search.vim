vim9script
# Generated from ts-src/engine/pairing/search.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/deadline.vim' as from_deadline
import '../text/old_text.vim' as from_old_text

# What the searches of one request share, and how they read the text.

export final FIRST_ROWS: number = 12
final MOST_ROWS: number = 768

export def NewSearch(language: dict<any>, timeout: number): dict<any>
  return {
    language: language,
    deadline: tagalong#vim9#text#deadline#DeadlineIn(timeout),
    needsTwins: false,
    chunks: tagalong#vim9#runtime#primitives#AsDictString({}),
    bytes: 0,
    balanced: tagalong#vim9#runtime#primitives#AsDictBool({}),
  }
enddef

# Ever more rows are read at once, so that a search costs what its distance does.
export def MoreRows(rows: number): number
  return min([rows * 4, MOST_ROWS])
enddef

# A line feed precedes each row.
export def ReadChunk(search: dict<any>, first: number, end: number): string
  tagalong#vim9#text#deadline#CheckDeadline(search.deadline)
  final key: string = first .. ':' .. end
  final found: any = get(search.chunks, key, null)
  final chunk: string = type(found) != v:t_none ? found : "\n" .. tagalong#vim9#text#old_text#OldText(first, end)
  search.chunks[key] = chunk
  search.bytes += strlen(chunk)
  return chunk
enddef
