vim9script
# Generated from ts-src/engine/scanner/markup.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../text/reader.vim' as from_reader
import './characters.vim' as from_characters
import './delimiters.vim' as from_delimiters
import './nesting.vim' as from_nesting
import './scan.vim' as from_scan
import './skip.vim' as from_skip
import './tag.vim' as from_tag

# Reads the text between tags.

final LONGEST_STATEMENTS: number = 4000

# Passes over code with no delimiter, as the `n++;` of Razor's `@if (a) { n++; }`. Returns whether it did.
def PassStatements(scan: dict<any>, frame: dict<any>): bool
  if type(get(frame.language, 'bareCode', null)) == v:t_none || !tagalong#vim9#scanner#nesting#IsDirectlyInBlock(frame.nest)
    return false
  endif
  final from: number = frame.position
  final text: string = tagalong#vim9#text#reader#TextBetween(from, min([from + LONGEST_STATEMENTS, frame.limit]))
  frame.position += matchend(text, frame.language.bareCode)
  if frame.position == from
    return false
  endif
  tagalong#vim9#scanner#scan#PassCode(scan, frame.language, from_syntaxes.PLAIN_CODE, {from: from, to: frame.position})
  return true
enddef

export def StepInMarkup(scan: dict<any>, frame: dict<any>)
  final outside: bool = frame.single && len(frame.nest.open) == 0
  if outside && frame.position > frame.start
    tagalong#vim9#scanner#scan#Leave(scan, frame, frame.position)
    return
  endif
  if PassStatements(scan, frame)
    return
  endif
  # JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  final stops: string = '<' .. frame.stops.inText .. (frame.single ? '}' : '')
  if !outside
    tagalong#vim9#scanner#skip#SkipWholeElements(scan, frame, stops)
  endif
  final hit: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet(stops), frame.position, frame.limit)
  final character: string = hit < frame.limit ? tagalong#vim9#text#reader#CharAt(hit) : ''
  if character == '' || character == '}' && frame.single
    tagalong#vim9#scanner#scan#Leave(scan, frame, hit)
    return
  endif
  # Tags come first, since no delimiter in text looks like one.
  if character == '<' && tagalong#vim9#scanner#tag#ReadTag(scan, frame, hit)
    return
  endif
  if !tagalong#vim9#scanner#delimiters#ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef
